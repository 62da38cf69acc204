use analysis::Fields;
use anyhow::Result;
use boolfn::{BooleanFunction, Notation};

use crate::options::{InputArgs, notation};
use crate::output::{self, Format, Printer, Style, Value, row};

/// Write each function in another notation, or as Sage, Magma or LaTeX source
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent convert ac60 --to latex --variable-order msb
  bent convert 0635 --input-format vbf --to sage
  bent convert 'Tr(x*y^2)' -n 4 --to support")]
pub(crate) struct Args {
    /// The notation to write
    #[arg(long, value_name = "NOTATION", value_parser = notation(Notation::WRITABLE))]
    to: Notation,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let input = self.input.open()?;
        let reading = &self.input.reading.text;
        let fields = Fields::new(reading.modulus);
        let convert = |function: BooleanFunction, position: u64| {
            let text = match self.to {
                Notation::Trace => function.trace_form(fields.of(&function)?),
                _ => {
                    function.to_named_text(&format!("f{position}"), self.to, reading.variable_order)
                }
            }?;
            let text = match self.to {
                Notation::Hex | Notation::Vbf => Value::Hex(text),
                // The apostrophe keeps a spreadsheet from reading the bits as a number.
                Notation::Bits if format == Format::Csv => Value::Text(format!("'{text}")),
                _ => Value::Text(text),
            };
            Ok(
                row! { "n": function.variables(), "hex": (format != Format::Table).then_some(&function), "text": text },
            )
        };
        if let Some(preamble) = self.to.preamble().filter(|_| format == Format::Table) {
            output::line(preamble)?;
        }
        // With a value to a line, nothing would show where one function ends.
        if self.to == Notation::Values && format == Format::Table {
            return Printer::all(format, Style::Bare, [convert(input.single()?, 1)?]);
        }
        input.print(format, Style::Bare, convert)
    }
}
