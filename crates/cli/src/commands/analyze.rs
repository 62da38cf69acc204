use std::cell::OnceCell;

use anyhow::{Context, Result};
use boolfn::{Autocorrelation, BooleanFunction, VariableOrder, WalshSpectrum};
use clap::ValueEnum;
use equiv::Searcher;
use machine::memory;
use rayon::prelude::*;

use super::searches::Search;
use crate::options::{InputArgs, LimitArgs, ReadArgs};
use crate::output::{Format, Row, Style, Value, row};
use crate::progress::two_rank;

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
        default_value = "weight,degree,nonlinearity,bent,rank"
    )]
    properties: Vec<Property>,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

/// Lists the properties once, for the parser and for the keys.
macro_rules! properties {
    ($($variant:ident $key:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
        enum Property {
            $(#[value(name = $key)] $variant,)*
        }

        impl Property {
            fn key(self) -> &'static str {
                match self {
                    $(Self::$variant => $key,)*
                }
            }
        }
    };
}

// In the order of the columns, with the long ones last.
properties! {
    Variables "n",
    Weight "weight",
    Degree "degree",
    Nonlinearity "nonlinearity",
    Bent "bent",
    Rank "rank",
    Balanced "balanced",
    Symmetric "symmetric",
    Plateaued "plateaued",
    HyperBent "hyper_bent",
    SelfDual "self_dual",
    CorrelationImmunity "correlation_immunity",
    Resiliency "resiliency",
    AlgebraicImmunity "algebraic_immunity",
    AbsoluteIndicator "absolute_indicator",
    SumOfSquares "sum_of_squares",
    LinearityIndex "linearity_index",
    RelaxedLinearityIndex "relaxed_linearity_index",
    Normal "normal",
    WeaklyNormal "weakly_normal",
    Hex "hex",
    Dual "dual",
    Smith "smith",
    LinearStructures "linear_structures",
    Anf "anf",
    WalshSpectrum "walsh_spectrum",
    Autocorrelation "autocorrelation",
}

impl Args {
    pub(crate) fn run(mut self, format: Format) -> Result<()> {
        self.properties.extend([Property::Variables, Property::Hex]);
        self.properties.sort_unstable();
        self.properties.dedup();
        let describe = |function| {
            let (spectrum, autocorrelation) = Default::default();
            let searcher = Searcher::new(function, self.limits.limits());
            Analysis { searcher, reading: &self.input.reading, spectrum, autocorrelation }
                .row(&self.properties, format)
        };
        let input = self.input.open()?;
        if self.properties.iter().any(|property| property.search().is_some()) {
            return input.print_as_ready(format, Style::CardIfAlone, |functions| {
                functions.par_iter().with_max_len(1).cloned().map(describe).collect()
            });
        }
        input.print(format, Style::CardIfAlone, |function, _| describe(function))
    }
}

pub(super) fn anf_text(function: &BooleanFunction, order: VariableOrder) -> Result<String> {
    Ok(match order {
        VariableOrder::Lsb => function.anf().to_text()?,
        VariableOrder::Msb => function.reverse_variables().anf().to_text()?,
    })
}

impl Property {
    fn search(self) -> Option<Search> {
        match self {
            Self::LinearityIndex => Some(Search::Index),
            Self::RelaxedLinearityIndex => Some(Search::RelaxedIndex),
            Self::Normal => Some(Search::Normal),
            Self::WeaklyNormal => Some(Search::WeaklyNormal),
            _ => None,
        }
    }

    /// The memory for computing and printing it, in bytes for each point of the function. The
    /// other properties need little, or are checked by their libraries.
    fn bytes_per_point(self) -> u64 {
        match self {
            Self::Nonlinearity | Self::Bent | Self::Plateaued | Self::CorrelationImmunity => 5,
            Self::Resiliency
            | Self::SumOfSquares
            | Self::Dual
            | Self::SelfDual
            | Self::HyperBent => 5,
            Self::AbsoluteIndicator => 17,
            Self::WalshSpectrum | Self::Autocorrelation | Self::LinearStructures => 48,
            _ => 1,
        }
    }
}

/// A function, with the transforms that have been needed so far.
struct Analysis<'a> {
    searcher: Searcher,
    reading: &'a ReadArgs,
    spectrum: OnceCell<WalshSpectrum>,
    autocorrelation: OnceCell<Autocorrelation>,
}

impl Analysis<'_> {
    fn row(&self, properties: &[Property], format: Format) -> Result<Row> {
        for property in properties {
            memory::ensure(property.bytes_per_point() << self.searcher.function().variables())
                .context(property.key())?;
        }
        // Those that can be refused go first, so that a refusal comes quickly.
        let mut row: Row =
            properties.iter().map(|property| (property.key(), Value::Null)).collect();
        let may_refuse =
            |property| matches!(property, Property::Rank | Property::Smith | Property::Anf);
        for first in [true, false] {
            for (&property, (_, value)) in
                properties.iter().zip(&mut row).filter(|(p, _)| may_refuse(**p) == first)
            {
                *value = self.value(property, format).context(property.key())?;
            }
        }
        let searched =
            properties.iter().enumerate().filter_map(|(i, property)| Some((i, property.search()?)));
        let mut evidence = Row::new();
        // From the last, since a function that is not weakly normal is not normal.
        let mut lacks_affine_flat = false;
        for (position, search) in searched.rev() {
            let (answer, shown) =
                search.run(&self.searcher, row[position].0, &mut lacks_affine_flat);
            row[position].1 = answer;
            evidence.insert(0, shown);
        }
        row.extend(evidence);
        Ok(row)
    }

    fn spectrum(&self) -> &WalshSpectrum {
        self.spectrum.get_or_init(|| self.searcher.function().walsh_spectrum())
    }

    fn autocorrelation(&self) -> &Autocorrelation {
        self.autocorrelation.get_or_init(|| self.spectrum().autocorrelation())
    }

    fn value(&self, property: Property, format: Format) -> Result<Value> {
        let f = self.searcher.function();
        let or_minus_one = |value: Option<u32>| Value::from(value.map_or(-1, i64::from));
        Ok(match property {
            Property::Variables => f.variables().into(),
            Property::Weight => f.weight().into(),
            Property::Degree => or_minus_one(f.degree()),
            Property::Nonlinearity => self.spectrum().nonlinearity().into(),
            Property::Bent => self.spectrum().is_bent().into(),
            Property::Rank => two_rank(f)?.into(),
            Property::Balanced => f.is_balanced().into(),
            Property::Symmetric => f.is_symmetric().into(),
            Property::Plateaued => self.spectrum().is_plateaued().into(),
            Property::HyperBent => (self.spectrum().is_bent()
                && f.is_hyper_bent(self.reading.field(f.variables())?)?)
            .into(),
            Property::SelfDual => f.is_self_dual().into(),
            Property::CorrelationImmunity => self.spectrum().correlation_immunity().into(),
            Property::Resiliency => or_minus_one(self.spectrum().resiliency()),
            Property::AlgebraicImmunity => f.algebraic_immunity()?.into(),
            Property::AbsoluteIndicator => self.autocorrelation().absolute_indicator().into(),
            Property::SumOfSquares => Value::wide(self.spectrum().sum_of_squares()),
            // The searches fill these in.
            Property::LinearityIndex
            | Property::RelaxedLinearityIndex
            | Property::Normal
            | Property::WeaklyNormal => Value::Null,
            Property::Hex => f.into(),
            Property::Dual => self.spectrum().dual().as_ref().into(),
            Property::Smith => smith(f, format)?,
            Property::LinearStructures => Value::Integers(
                self.autocorrelation().linear_structures().map(|a| a as i32).collect(),
            ),
            Property::Anf => anf_text(f, self.reading.variable_order)?.into(),
            Property::WalshSpectrum => Value::Integers(self.spectrum().values().to_vec()),
            Property::Autocorrelation => Value::Integers(self.autocorrelation().values().to_vec()),
        })
    }
}

fn smith(function: &BooleanFunction, format: Format) -> Result<Value> {
    let divisors = match rank::smith_form(function) {
        Err(rank::Error::NotBent) => return Ok(Value::Null),
        divisors => divisors?.into_iter(),
    };
    Ok(match format {
        Format::Json => {
            Value::list(divisors.map(|d| row! { "divisor": d.divisor, "count": d.count }))
        }
        _ => Value::list(divisors.map(|d| d.to_string())),
    })
}
