use anyhow::Result;
use census::{Method, Parameters, Pool, Selection, SpreadType};
use clap::builder::TypedValueParser;
use spread::CoprimeFamily;

use super::choices::{one_of, parse_integer};
use crate::family::read_family;

pub(crate) fn spread_type() -> impl TypedValueParser<Value = SpreadType> {
    one_of(&SpreadType::ALL, SpreadType::name)
}

#[derive(Debug, clap::Args)]
pub(crate) struct ParameterArgs {
    /// The number of variables, n = 2m
    #[arg(short = 'n', long, value_name = "N")]
    pub(crate) variables: u32,

    /// The degree b of the polynomials, which divides m; the field is GF(2^(m/b))
    #[arg(short = 'b', long, value_name = "B")]
    pub(crate) degree: u32,

    /// The field's modulus, such as 0xd for x^3 + x^2 + 1 [default: the Conway polynomial]
    #[arg(long, value_name = "M", value_parser = parse_integer)]
    pub(crate) modulus: Option<u32>,
}

impl ParameterArgs {
    pub(crate) fn parameters(&self) -> Result<Parameters> {
        let parameters = Parameters::new(self.variables, self.degree)?;
        Ok(match self.modulus {
            Some(modulus) => parameters.with_modulus(modulus)?,
            None => parameters,
        })
    }

    /// A family whose truth table can be built.
    pub(crate) fn family(&self, arguments: &[String]) -> Result<CoprimeFamily> {
        let parameters = self.parameters()?;
        parameters.check_buildable()?;
        read_family(&parameters, arguments)
    }
}

#[derive(Debug, clap::Args)]
pub(crate) struct SelectionArgs {
    #[command(flatten)]
    parameters: ParameterArgs,

    /// PS- takes 2^(m-1) polynomials, and PS+ one more
    #[arg(long = "type", value_name = "TYPE", default_value = "minus", value_parser = spread_type())]
    spread_type: SpreadType,

    /// The polynomials to choose from: strict has degree b and a nonzero constant term, monic
    /// degree b, augmented adds 1 and X^b to strict, projective has any degree up to b, and
    /// preprint is the list behind the paper's Table 2
    #[arg(long, default_value = "augmented", value_parser = one_of(Pool::ALL, Pool::name))]
    pool: Pool,
}

impl SelectionArgs {
    pub(crate) fn selection(&self) -> Result<Selection> {
        Ok(Selection::new(self.parameters.parameters()?, self.spread_type, self.pool)?)
    }
}

#[derive(Debug, clap::Args)]
pub(crate) struct SampleArgs {
    /// Draw K independent uniform families instead of taking them all
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u64).range(1..=census::MAX_SAMPLE))]
    sample: Option<u64>,

    /// The seed, on which alone the sample depends [default: 0]
    #[arg(long, value_name = "S", requires = "sample")]
    seed: Option<u64>,
}

impl SampleArgs {
    pub(crate) fn method(&self) -> Option<Method> {
        self.sample.map(|size| Method::Sample { size, seed: self.seed.unwrap_or(0) })
    }
}
