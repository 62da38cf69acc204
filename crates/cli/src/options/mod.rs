//! Options that several commands share.

mod choices;
mod equivalence;
mod limits;
mod plot;
mod reading;
mod saving;
mod selection;

pub(crate) use choices::{one_of, parse_integer, plane};
pub(crate) use equivalence::EquivalenceArgs;
pub(crate) use limits::LimitArgs;
pub(crate) use plot::PlotArgs;
pub(crate) use reading::{InputArgs, ReadArgs, TextArgs, notation, variable_order};
pub(crate) use saving::SavingArgs;
pub(crate) use selection::{ParameterArgs, SampleArgs, SelectionArgs, spread_type};
