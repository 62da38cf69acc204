use analysis::{Analyzer, Fields, Property};
use anyhow::Result;
use rayon::prelude::*;

use crate::options::{InputArgs, LimitArgs, one_of};
use crate::output::{Format, Style, Value, row};
use crate::progress::{notice, two_rank};

/// Compute properties of each function
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent analyze 'x1x3 ⊕ x2x3 ⊕ x2x4'
  bent analyze 'Tr(x^15)' -n 8 --properties bent,hyper_bent
  bent analyze 0113077c165e76a8 --properties dual,algebraic_immunity,smith --format json")]
pub(crate) struct Args {
    /// The properties, separated by commas; n and hex are always given
    #[arg(
        long,
        value_name = "LIST",
        value_delimiter = ',',
        value_parser = one_of(Property::ALL, Property::key),
        default_value = "weight,degree,nonlinearity,bent,rank"
    )]
    properties: Vec<Property>,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let always = [Property::Variables, Property::Hex];
        let mut analyzer = Analyzer::new(self.properties.iter().copied().chain(always));
        analyzer.limits = self.limits.limits();
        analyzer.order = self.input.reading.text.variable_order;
        analyzer.fields = Fields::new(self.input.reading.text.modulus);
        let describe = |function| {
            Ok(analyzer
                .analyze_with(function, &two_rank, |key, value| printed(key, value, format))?)
        };
        let input = self.input.open()?;
        if self.properties.iter().any(|property| property.is_searched()) {
            return input.print_as_ready(format, Style::CardIfAlone, |functions| {
                functions.par_iter().with_max_len(1).cloned().map(describe).collect()
            });
        }
        input.print(format, Style::CardIfAlone, |function, _| describe(function))
    }
}

#[inline]
fn printed(key: &str, value: analysis::Value, format: Format) -> Value {
    use analysis::Value as Found;
    match value {
        Found::Bool(holds) => holds.into(),
        Found::Integer(number) => number.into(),
        Found::Wide(number) => Value::wide(number),
        Found::Text(text) => text.into(),
        Found::Function(function) => (&function).into(),
        Found::Integers(numbers) => Value::Integers(numbers),
        Found::Basis(basis) => basis[..].into(),
        Found::Flat(flat) => row! { "origin": flat.origin, "basis": &flat.basis[..] }.into(),
        Found::Divisors(divisors) => Value::list(divisors.iter().map(|d| match format {
            Format::Json => row! { "divisor": d.divisor, "count": d.count }.into(),
            _ => Value::from(d.to_string()),
        })),
        Found::Decompositions(counts) => row! {
            "bent": counts.bent, "semi_bent": counts.semi_bent, "five_valued": counts.five_valued,
        }
        .into(),
        // The evidence is undecided with its property, and needs no notice of its own.
        Found::Undecided(limit) if key.parse::<Property>().is_ok() => {
            notice(format_args!("{key} is {}", limit.with_advice()));
            Value::Null
        }
        _ => Value::Null,
    }
}
