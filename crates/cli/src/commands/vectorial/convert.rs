use anyhow::Result;
use vectorial::{TableNotation, VectorialFunction};

use super::options::InputArgs;
use crate::options::one_of;
use crate::output::{self, Format, Style, row};

/// Write each function in another notation, or as Sage or Magma source
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent vectorial convert c56b90ad3ef84712 --to anf
  bent vectorial convert 'x^3' -n 4 --to sage")]
pub(super) struct Args {
    /// The notation to write
    #[arg(long, value_name = "NOTATION", value_parser = one_of(TableNotation::ALL, TableNotation::name))]
    to: TableNotation,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(super) fn run(self, format: Format) -> Result<()> {
        let (input, conventions) = (self.input.open()?, &self.input.reading.text);
        if let Some(preamble) = self.to.preamble().filter(|_| format == Format::Table) {
            output::line(preamble)?;
        }
        input.print(format, Style::Bare, |function: VectorialFunction, position| {
            let text = function.to_text(self.to, &format!("F{position}"), conventions.variable_order, conventions.modulus)?;
            Ok(row! { "n": function.inputs(), "m": function.outputs(), "table": &function, "text": text })
        })
    }
}
