use std::io::{BufWriter, Write};

use anyhow::Result;
use spread::automata::{HadamardMatrix, LatinSquare, OrthogonalArray, check_entries};

use crate::options::{InputArgs, ParameterArgs};
use crate::output::{self, Format, Printer, Row, Value, row};

/// Show the cellular-automata view: Latin squares, orthogonal arrays and Hadamard matrices
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent automata squares -n 4 -b 2 'X^2 + 1' 'X^2 + X + 1'")]
pub(crate) struct Args {
    #[command(subcommand)]
    view: View,
}

#[derive(Debug, clap::Subcommand)]
enum View {
    /// The Latin square of each polynomial; those of coprime polynomials are orthogonal
    #[command(after_help = "Example:\n  bent automata squares -n 4 -b 2 'X^2 + 1' 'X^2 + X + 1'")]
    Squares(FamilyArgs),
    /// The orthogonal array of a family: a row for each point, and a column for each polynomial
    #[command(
        after_help = "Example:\n  bent automata array -n 4 -b 2 1 'X^2' 'X^2 + 1' 'X^2 + X + 1'"
    )]
    Array(FamilyArgs),
    /// The Hadamard matrix (-1)^f(x + y) of a bent function
    #[command(after_help = "Example:\n  bent automata hadamard ac60")]
    Hadamard(InputArgs),
}

#[derive(Debug, clap::Args)]
struct FamilyArgs {
    /// Any number of pairwise coprime polynomials
    #[arg(value_name = "POLY", required = true)]
    polynomials: Vec<String>,

    #[command(flatten)]
    parameters: ParameterArgs,
}

impl FamilyArgs {
    fn family(&self) -> Result<spread::CoprimeFamily> {
        let family = self.parameters.family(&self.polynomials)?;
        check_entries((family.polynomials().len() as u64) << self.parameters.variables)?;
        Ok(family)
    }
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let symbols = |row: Vec<u32>| row.into_iter().map(|symbol| symbol as i32).collect();
        match self.view {
            View::Squares(args) => {
                let family = args.family()?;
                for (position, (square, polynomial)) in
                    LatinSquare::of_family(&family)?.iter().zip(family.polynomials()).enumerate()
                {
                    if format != Format::Json && position > 0 {
                        output::line("")?;
                    }
                    if format == Format::Table {
                        output::line(polynomial)?;
                    }
                    let about =
                        row! { "polynomial": polynomial.to_string(), "order": square.order() };
                    print_grid(format, about, square.rows().map(symbols).collect())?;
                }
                Ok(())
            }
            View::Array(args) => {
                let family = args.family()?;
                print_grid(
                    format,
                    row! { "polynomials": &family },
                    OrthogonalArray::new(&family)?.rows().map(symbols).collect(),
                )
            }
            View::Hadamard(input) => {
                let function = input.open()?.single()?;
                check_entries(1 << (2 * function.variables()))?;
                let matrix = HadamardMatrix::new(&function)?;
                let rows = matrix.rows().map(|row| row.into_iter().map(i32::from).collect());
                print_grid(
                    format,
                    row! { "hex": &function, "order": matrix.order() },
                    rows.collect(),
                )
            }
        }
    }
}

/// JSON says what the grid is. The other formats are the bare numbers, ready to paste.
fn print_grid(format: Format, mut about: Row, rows: Vec<Vec<i32>>) -> Result<()> {
    let (width, separator) = match format {
        Format::Json => {
            about.push(("rows", Value::List(rows.into_iter().map(Value::Integers).collect())));
            return Printer::one(format, about);
        }
        Format::Csv => (0, ","),
        Format::Table => {
            let ends = [rows.iter().flatten().min(), rows.iter().flatten().max()];
            (
                ends.into_iter().flatten().map(|entry| entry.to_string().len()).max().unwrap_or(0),
                " ",
            )
        }
    };
    let mut out = BufWriter::new(std::io::stdout().lock());
    for row in rows {
        let entries: Vec<_> = row.iter().map(|entry| format!("{entry:width$}")).collect();
        writeln!(out, "{}", entries.join(separator))?;
    }
    Ok(out.flush()?)
}
