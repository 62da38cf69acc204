//! Where in its lines an input keeps its functions. The layout is decided once, from the first
//! lines, and each has a `step` that reads on and emits the functions that it finds.

mod cells;
mod detect;
mod header;
mod headless;
mod joining;
mod json;
mod labelled;
mod plain;
mod prose;
mod roles;
mod table;

pub(super) use detect::Layout;
