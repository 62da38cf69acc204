//! Standard output, in the three formats.

mod layout;
mod printer;
mod value;

pub(crate) use printer::{Printer, Style};
pub(crate) use value::{Row, Value, row};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    Table,
    Json,
    Csv,
}

/// Writes free text, such as the sentences around a table.
pub(crate) fn line(text: impl std::fmt::Display) -> std::io::Result<()> {
    use std::io::Write;
    writeln!(std::io::stdout(), "{text}")
}
