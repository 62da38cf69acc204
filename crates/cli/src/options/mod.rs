//! Options that several commands share.

mod plot;
mod reading;
mod selection;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use equiv::Limits;

pub(crate) use plot::PlotArgs;
pub(crate) use reading::{InputArgs, ReadArgs, notation, variable_order};
pub(crate) use selection::{ParameterArgs, SampleArgs, SelectionArgs, parse_integer, spread_type};

#[derive(Debug, clap::Args)]
pub(crate) struct LimitArgs {
    /// Give up a search as undecided after this many nodes
    #[arg(long, value_name = "NODES", default_value_t = Limits::DEFAULT_NODES)]
    max_nodes: u64,
}

impl LimitArgs {
    pub(crate) fn limits(&self) -> Limits {
        Limits::with_nodes(self.max_nodes)
    }
}

/// A parser for a library's enum, whose names also show in the help.
fn one_of<T: Copy + Send + Sync + 'static>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value))).try_map(move |text| {
        all.iter().copied().find(|&value| name(value) == text).ok_or("unknown name")
    })
}
