use std::ffi::OsString;

use anyhow::{Result, ensure};
use boolfn::memory;
use secondary::{Construction, Operands};

use crate::options::{ReadArgs, one_of};
use crate::output::{Format, Printer, row};

/// Build a function from others, by a concatenation, a sum or Rothaus's construction
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent combine direct-sum ac60 'x0*x1'
  bent combine concatenation ac60 ac60 ac60 539f
  bent enumerate -n 6 -b 1 --limit 4 | bent combine indirect-sum -")]
pub(crate) struct Args {
    /// The construction
    #[arg(value_parser = one_of(Construction::ALL, Construction::name))]
    how: Construction,

    /// The functions in order, the first for the lowest points or bits: files, - for standard input,
    /// or the functions themselves
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<OsString>,

    #[command(flatten)]
    reading: ReadArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let piped = self.inputs.iter().filter(|&input| input == "-").count();
        ensure!(piped < 2, "standard input can be read only once; it may hold several functions");
        let mut operands = Operands::new(self.how);
        for input in &self.inputs {
            for function in self.reading.open(input)?.functions() {
                operands.push(function?)?;
            }
        }
        let function = operands.combine()?;
        memory::ensure(5 << function.variables())?;
        Printer::one(
            format,
            row! { "n": function.variables(), "hex": &function, "bent": function.is_bent() },
        )
    }
}
