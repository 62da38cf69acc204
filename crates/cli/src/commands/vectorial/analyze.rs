use anyhow::Result;
use rayon::prelude::*;
use vectorial::{Analyzer, Property, VectorialFunction};

use super::options::InputArgs;
use crate::options::{LimitArgs, one_of};
use crate::output::{Format, Style, Value, row};
use crate::progress::notice;

/// Compute properties of each function
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent vectorial analyze c56b90ad3ef84712
  bent vectorial analyze 'x^3 + x^10 + g*x^24' -n 6 --properties gamma_rank,ccz_permutation")]
pub(super) struct Args {
    /// The properties, separated by commas; n, m and table are always given
    #[arg(
        long,
        value_name = "LIST",
        value_delimiter = ',',
        value_parser = one_of(Property::ALL, Property::key),
        default_value = "degree,nonlinearity,differential_uniformity,permutation,apn,bent"
    )]
    properties: Vec<Property>,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(super) fn run(self, format: Format) -> Result<()> {
        let always = [Property::Inputs, Property::Outputs, Property::Table];
        let mut analyzer = Analyzer::new(self.properties.iter().copied().chain(always));
        (analyzer.limits, analyzer.modulus) =
            (self.limits.limits(), self.input.reading.text.modulus);
        let describe = |function: &VectorialFunction| {
            Ok(analyzer
                .analyze(function)?
                .into_iter()
                .map(|(key, value)| (key, printed(key, value, format)))
                .collect())
        };
        let (input, slow) = (
            self.input.open()?,
            [Property::GammaRank, Property::DeltaRank, Property::CczPermutation],
        );
        if self.properties.iter().any(|property| slow.contains(property)) {
            return input.print_as_ready(format, Style::CardIfAlone, |functions| {
                functions.par_iter().with_max_len(1).map(describe).collect()
            });
        }
        input.print(format, Style::CardIfAlone, |function, _| describe(&function))
    }
}

fn printed(key: &str, value: vectorial::Value, format: Format) -> Value {
    use vectorial::Value as Found;
    match value {
        Found::Bool(holds) => holds.into(),
        Found::Integer(number) => number.into(),
        Found::Function(function) => (&function).into(),
        Found::Spectrum(counts) => {
            Value::list(counts.into_iter().map(|(value, count)| match format {
                Format::Json => row! { "value": i64::from(value), "count": count }.into(),
                _ => Value::from(format!("{value}^{count}")),
            }))
        }
        Found::Undecided(limit) => {
            notice(format_args!("{key} is {}", limit.with_advice()));
            Value::Null
        }
        _ => Value::Null,
    }
}
