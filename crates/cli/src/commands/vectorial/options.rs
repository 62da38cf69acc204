//! The options that the vectorial commands share.

use std::ffi::{OsStr, OsString};

use anyhow::Result;
use vectorial::{Equivalence, TableNotation, VectorialFunction};

use crate::input::Input;
use crate::options::{TextArgs, one_of};

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Reading")]
pub(super) struct TableArgs {
    /// The number of output bits [default: from the notation, or else from the largest value]
    #[arg(short = 'm', long, value_name = "M")]
    outputs: Option<u32>,

    /// The notation [default: decided from the input]
    #[arg(long, value_name = "NOTATION", value_parser = one_of(TableNotation::ALL, TableNotation::name))]
    input_format: Option<TableNotation>,

    #[command(flatten)]
    pub(super) text: TextArgs,
}

impl TableArgs {
    pub(super) fn open<'a>(&self, argument: &'a OsStr) -> Result<Input<'a, VectorialFunction>> {
        let mut options = self.text.options(self.input_format.map(TableNotation::grammar))?;
        options.outputs = self.outputs;
        Input::open(argument, &options)
    }
}

#[derive(Debug, clap::Args)]
pub(super) struct InputArgs {
    /// A file, - for standard input, or a function as a table, a polynomial or a tuple of ANFs
    #[arg(allow_hyphen_values = true)]
    input: OsString,

    #[command(flatten)]
    pub(super) reading: TableArgs,
}

impl InputArgs {
    pub(super) fn open(&self) -> Result<Input<'_, VectorialFunction>> {
        self.reading.open(&self.input)
    }
}

#[derive(Debug, clap::Args)]
pub(super) struct EquivalenceArgs {
    /// Which affine maps of the graph count: ccz is any, ea keeps x = 0, affine also keeps y = 0, and
    /// linear also has no shift
    #[arg(long, value_name = "KIND", default_value = "ccz", value_parser = one_of(Equivalence::ALL, Equivalence::name))]
    pub(super) equivalence: Equivalence,
}
