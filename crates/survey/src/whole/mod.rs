//! The survey of every class of quartic forms.

mod run;
mod saved;
mod state;
mod stored;

pub use run::merge;
pub use saved::is_saved_survey;
pub use state::{Job, Survey};
