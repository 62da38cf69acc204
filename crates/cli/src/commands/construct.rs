use std::ffi::OsString;

use anyhow::{Context, Result, bail, ensure};
use atlas::Plane;
use boolfn::{BooleanFunction, ParseOptions, VariableOrder};
use census::FamilyRanker;
use clap::ArgGroup;
use spread::{MaioranaMcFarland, Parameters, PartialSpread, Slope, SpreadType};

use super::built::Built;
use super::explain;
use crate::bases::{read_spread, read_subspace};
use crate::family::read_family;
use crate::options::{ParameterArgs, parse_integer, plane, spread_type, variable_order};
use crate::output::{Format, Printer, Value, row};
use crate::progress;

/// Build one bent function, from coprime polynomials or by another construction
#[derive(Debug, clap::Args)]
#[command(group = ArgGroup::new("construction").args(["degree", "maiorana_mcfarland", "desarguesian", "subspaces", "plane", "andre"]).required(true))]
#[command(after_help = "Examples:
  bent construct -n 4 -b 2 'X^2 + 1' 'X^2 + X + 1' --explain
  bent construct -n 6 --maiorana-mcfarland --pi 0,1,3,4,5,6,7,2 --g 'x0*x1*x2'
  bent construct -n 8 --maiorana-mcfarland --seed 1
  bent construct -n 6 --maiorana-mcfarland --pi 0,1,3,4,5,6,7,2 --indicator 1,2,4
  bent construct -n 6 --desarguesian --slopes 0,1,a^2,inf
  bent construct -n 8 --plane hall --seed 1
  bent construct -n 12 --andre --seed 1 --type plus
  bent construct -n 4 --subspaces '1010 0101; 1011 0110'")]
pub(crate) struct Args {
    /// Pairwise coprime polynomials, such as 'X^2 + 3X + 1' or 'X^2 + a^2*X + 1': 2^(m-1) of them
    /// for PS-, or one more for PS+. Or a file of them, or - for standard input
    #[arg(value_name = "POLY", conflicts_with_all = ["maiorana_mcfarland", "desarguesian", "subspaces"])]
    polynomials: Vec<String>,

    /// The number of variables, n = 2m
    #[arg(short = 'n', long, value_name = "N")]
    variables: u32,

    /// The degree b of the polynomials, which divides m; the field is GF(2^(m/b))
    #[arg(short = 'b', long, value_name = "B")]
    degree: Option<u32>,

    /// The field's modulus, such as 0xd for x^3 + x^2 + 1 [default: the Conway polynomial]
    #[arg(long, value_name = "M", value_parser = parse_integer, conflicts_with_all = ["maiorana_mcfarland", "subspaces"])]
    modulus: Option<u32>,

    /// Show the work: each polynomial's factors, matrix M_F and kernel basis, and the ANF
    #[arg(long)]
    explain: bool,

    /// Whether an ANF's first variable is the lowest bit of a point, as in Sage, or the highest
    #[arg(long, value_name = "ORDER", default_value = "lsb", value_parser = variable_order())]
    variable_order: VariableOrder,

    /// Leave out the 2-rank
    #[arg(long)]
    no_rank: bool,

    #[command(flatten)]
    other: OtherConstructions,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Other constructions")]
struct OtherConstructions {
    /// Build x·π(y) + g(y), with x in the high half of a point, from --pi or --seed
    #[arg(long)]
    maiorana_mcfarland: bool,

    /// The values π(0), π(1), ...
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = parse_integer)]
    #[arg(conflicts_with_all = ["degree", "desarguesian", "subspaces", "seed"])]
    pi: Option<Vec<u32>>,

    /// The function g of m variables [default: 0]
    #[arg(long, value_name = "FUNCTION", requires = "pi", conflicts_with_all = ["degree", "desarguesian", "subspaces", "seed"])]
    g: Option<String>,

    /// The number of the first variable of g [default: 0 if an index 0 occurs, and otherwise 1]
    #[arg(long, value_name = "0|1", requires = "g", value_parser = clap::value_parser!(u32).range(0..=1))]
    first_index: Option<u32>,

    /// Add the indicator of the span of these vectors, each as n bits or as an integer; the sum must
    /// be bent
    #[arg(long, value_name = "BASIS", conflicts_with_all = ["degree", "desarguesian", "subspaces", "plane", "andre"])]
    indicator: Option<OsString>,

    /// Build a function of the Desarguesian spread, from --slopes or --seed
    #[arg(long)]
    desarguesian: bool,

    /// The lines {(x, sx)} by their slopes s in GF(2^m), and inf for {(0, y)}
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    #[arg(conflicts_with_all = ["degree", "maiorana_mcfarland", "subspaces", "seed"])]
    slopes: Option<Vec<String>>,

    /// Build a function of 8 variables from the spread of a translation plane of order 16
    #[arg(long, value_name = "NAME", value_parser = plane(), requires = "seed")]
    #[arg(conflicts_with_all = ["polynomials", "modulus", "pi", "g", "slopes"])]
    plane: Option<Plane>,

    /// Build a function from a random André spread that is not Desarguesian, for a composite m
    #[arg(long, requires = "seed", conflicts_with_all = ["polynomials", "modulus", "pi", "g", "slopes"])]
    andre: bool,

    /// Choose π and g, or the members of the spread, uniformly at random
    #[arg(long, value_name = "S", conflicts_with_all = ["degree", "subspaces"])]
    seed: Option<u64>,

    /// The type of a random function from a spread [default: minus]
    #[arg(long = "type", value_name = "TYPE", value_parser = spread_type())]
    #[arg(conflicts_with_all = ["degree", "maiorana_mcfarland", "subspaces", "slopes"])]
    spread_type: Option<SpreadType>,

    /// Build the function of a partial spread: a file, - or text, with a basis to a line or between
    /// semicolons, and each vector as n bits or as an integer
    #[arg(long, value_name = "BASES")]
    subspaces: Option<OsString>,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let parameters = ParameterArgs {
            variables: self.variables,
            degree: self.degree.unwrap_or(1),
            modulus: self.modulus,
        };
        let sizes = parameters.parameters()?;
        if self.degree.is_none() && !self.other.desarguesian {
            sizes.check_buildable()?;
        } else if self.explain {
            sizes.check_buildable().context("--explain needs the truth table")?;
        }
        FamilyRanker::check_reach(&sizes)?;
        let built = match &self.other.subspaces {
            Some(argument) => Built::from_spread(&read_spread(self.variables, argument)?)?,
            None if self.other.maiorana_mcfarland => self.maiorana_mcfarland()?,
            None if self.other.andre || self.other.plane.is_some() => self.part_of_spread()?,
            None if self.other.desarguesian => self.desarguesian(&sizes)?,
            None => Built::from_family(read_family(&sizes, &self.polynomials)?)?,
        };
        let ranker = (!self.no_rank).then(|| FamilyRanker::new(&sizes)).transpose()?;
        let mut row = built.row(ranker.as_ref())?;
        if format == Format::Table {
            row.retain(|(_, value)| !matches!(value, Value::Null));
        }
        if let Some(function) = built.function.as_ref().filter(|_| self.explain) {
            row.push(("anf", analysis::anf_text(function, self.variable_order)?.into()));
        }
        match built.family.filter(|_| self.explain && built.shows_family) {
            Some(family) => explain::print(format, row, &family),
            None => Printer::one(format, row),
        }
    }

    fn maiorana_mcfarland(&self) -> Result<Built> {
        let half = self.variables / 2;
        let parts = match (&self.other.pi, self.other.seed) {
            (Some(pi), _) => {
                ensure!(
                    pi.len() == 1 << half,
                    "n = {} takes {} values of π, not {}",
                    self.variables,
                    1 << half,
                    pi.len()
                );
                let mut options = ParseOptions::default();
                (options.variables, options.order) = (Some(half), self.variable_order);
                options.first_index = self.other.first_index;
                let g = self.other.g.as_ref().map(|text| {
                    let (g, remarks) =
                        BooleanFunction::parse_with_remarks(text, &options).context("--g")?;
                    remarks
                        .iter()
                        .for_each(|remark| progress::notice(format_args!("--g: {remark}")));
                    anyhow::Ok(g)
                });
                MaioranaMcFarland::new(pi.clone(), g.transpose()?)?
            }
            (None, Some(seed)) => MaioranaMcFarland::random(self.variables, seed)?,
            (None, None) => bail!("--maiorana-mcfarland needs --pi LIST or --seed S"),
        };
        let mut ingredients = row! { "pi": parts.permutation(), "g": parts.g() };
        let Some(argument) = &self.other.indicator else {
            return Ok(Built::from_function(parts.function(), ingredients));
        };
        let subspace = read_subspace(self.variables, argument)?;
        ingredients.extend(row! { "indicator": subspace.basis() });
        Ok(Built::from_function(secondary::with_indicator(&parts, &subspace)?, ingredients))
    }

    fn part_of_spread(&self) -> Result<Built> {
        let (variables, seed) = (self.variables, self.other.seed.context("this needs --seed S")?);
        let spread = match self.other.plane {
            Some(plane) => plane.spread_of(variables)?,
            None => PartialSpread::random_andre(variables, seed)?,
        };
        Built::from_spread(&spread.draw(self.other.spread_type.unwrap_or_default(), seed)?)
    }

    fn desarguesian(&self, parameters: &Parameters) -> Result<Built> {
        match (&self.other.slopes, self.other.seed) {
            (Some(texts), _) => {
                let slopes = texts.iter().map(|text| Slope::parse(parameters.field(), text));
                let slopes = slopes.collect::<Result<Vec<_>, _>>().context("--slopes")?;
                let mut built = Built::from_family(Slope::family(parameters.field(), &slopes)?)?;
                built.shows_family = false;
                Ok(built)
            }
            (None, Some(seed)) => {
                let spread_type = self.other.spread_type.unwrap_or_default();
                Built::from_family(Slope::draw_family(parameters.field(), spread_type, seed)?)
            }
            (None, None) => bail!("--desarguesian needs --slopes LIST or --seed S"),
        }
    }
}
