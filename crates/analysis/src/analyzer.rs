use std::cell::OnceCell;

use boolfn::{Autocorrelation, BooleanFunction, VariableOrder, WalshSpectrum};
use equiv::{Limits, Searcher};
use machine::memory;

use crate::searches::Searches;
use crate::{Entry, Error, Fields, Property, Value};

type Ranking<'a> = &'a dyn Fn(&BooleanFunction) -> Result<u32, rank::Error>;

/// A choice of properties, and the conventions that they depend on.
#[derive(Debug)]
pub struct Analyzer {
    properties: Vec<Property>,
    /// The limit on each search.
    pub limits: Limits,
    /// The order of the ANF's variables.
    pub order: VariableOrder,
    /// The fields for hyper-bentness.
    pub fields: Fields,
}

impl Analyzer {
    /// The properties are given once each, in the order of [`Property::ALL`].
    pub fn new(properties: impl IntoIterator<Item = Property>) -> Self {
        let mut properties: Vec<_> = properties.into_iter().collect();
        properties.sort_unstable();
        properties.dedup();
        let (limits, order, fields) = Default::default();
        Self { properties, limits, order, fields }
    }

    /// An entry for each property, and then one for the evidence of each search.
    pub fn analyze(&self, function: BooleanFunction) -> Result<Vec<Entry>, Error> {
        self.analyze_with(function, &rank::two_rank, |_, value| value)
    }

    /// The same with another way to the 2-rank, such as one that shows its progress, and with each
    /// value converted as it is found.
    pub fn analyze_with<T: Default>(
        &self,
        function: BooleanFunction,
        ranking: Ranking,
        convert: impl Fn(&'static str, Value) -> T,
    ) -> Result<Vec<(&'static str, T)>, Error> {
        let within = |property: Property, cause: Error| Error::InProperty {
            key: property.key(),
            cause: Box::new(cause),
        };
        for &property in &self.properties {
            memory::ensure(property.bytes_per_point() << function.variables())
                .map_err(|shortage| within(property, shortage.into()))?;
        }
        let (spectrum, autocorrelation) = Default::default();
        let subject =
            Subject { analyzer: self, function: &function, ranking, spectrum, autocorrelation };
        let mut entries: Vec<_> =
            self.properties.iter().map(|property| (property.key(), T::default())).collect();
        // Those that can be refused go first, so that a refusal comes quickly.
        let may_refuse =
            |property| matches!(property, Property::Rank | Property::Smith | Property::Anf);
        for first in [true, false] {
            for (&property, (key, slot)) in self.properties.iter().zip(&mut entries) {
                if may_refuse(property) == first {
                    let value = subject.value(property).map_err(|cause| within(property, cause))?;
                    *slot = convert(key, value);
                }
            }
        }
        if self.properties.iter().any(|property| property.is_searched()) {
            let searcher = Searcher::new(function.clone(), self.limits);
            let searches = Searches::new(&searcher, &self.properties);
            for (position, &property) in self.properties.iter().enumerate() {
                if let Some((value, (key, evidence))) = searches.run(property) {
                    entries[position].1 = convert(property.key(), value);
                    entries.push((key, convert(key, evidence)));
                }
            }
        }
        if let Ok(position) = self.properties.binary_search(&Property::Hex) {
            entries[position].1 = convert(Property::Hex.key(), Value::Function(function));
        }
        Ok(entries)
    }
}

/// The bare polynomial, in which x0 is the lowest or the highest bit of a point.
pub fn anf_text(function: &BooleanFunction, order: VariableOrder) -> Result<String, boolfn::Error> {
    match order {
        VariableOrder::Lsb => function.anf().to_text(),
        VariableOrder::Msb => function.reverse_variables().anf().to_text(),
    }
}

/// A function, with the transforms that have been needed so far.
struct Subject<'a> {
    analyzer: &'a Analyzer,
    function: &'a BooleanFunction,
    ranking: Ranking<'a>,
    spectrum: OnceCell<WalshSpectrum>,
    autocorrelation: OnceCell<Autocorrelation>,
}

impl Subject<'_> {
    fn spectrum(&self) -> &WalshSpectrum {
        self.spectrum.get_or_init(|| self.function.walsh_spectrum())
    }

    fn autocorrelation(&self) -> &Autocorrelation {
        self.autocorrelation.get_or_init(|| self.spectrum().autocorrelation())
    }

    #[inline]
    fn value(&self, property: Property) -> Result<Value, Error> {
        let f = self.function;
        let number = |value: u32| Value::Integer(value.into());
        let or_minus_one = |value: Option<u32>| value.map_or(Value::Integer(-1), number);
        Ok(match property {
            Property::Variables => number(f.variables()),
            Property::Weight => number(f.weight()),
            Property::Degree => or_minus_one(f.degree()),
            Property::Nonlinearity => number(self.spectrum().nonlinearity()),
            Property::Bent => Value::Bool(self.spectrum().is_bent()),
            Property::Rank => number((self.ranking)(f)?),
            Property::Balanced => Value::Bool(f.is_balanced()),
            Property::Symmetric => Value::Bool(f.is_symmetric()),
            Property::Plateaued => Value::Bool(self.spectrum().is_plateaued()),
            Property::HyperBent => Value::Bool(
                self.spectrum().is_bent() && f.is_hyper_bent(self.analyzer.fields.of(f)?)?,
            ),
            Property::SelfDual => Value::Bool(f.is_self_dual()),
            Property::Homogeneous => Value::Bool(f.is_homogeneous()),
            Property::RotationSymmetric => Value::Bool(f.is_rotation_symmetric()),
            Property::Negabent => Value::Bool(f.is_negabent()),
            Property::Decompositions => equiv::decompositions(f, self.analyzer.limits)
                .map_or_else(Value::Undecided, |found| {
                    found.map_or(Value::Absent, Value::Decompositions)
                }),
            Property::CorrelationImmunity => number(self.spectrum().correlation_immunity()),
            Property::Resiliency => or_minus_one(self.spectrum().resiliency()),
            Property::AlgebraicImmunity => number(f.algebraic_immunity()?),
            Property::AbsoluteIndicator => number(self.autocorrelation().absolute_indicator()),
            Property::SumOfSquares => Value::Wide(self.spectrum().sum_of_squares()),
            // These are filled in last.
            Property::Hex
            | Property::LinearityIndex
            | Property::RelaxedLinearityIndex
            | Property::Normal
            | Property::WeaklyNormal => Value::Absent,
            Property::Dual => self.spectrum().dual().map_or(Value::Absent, Value::Function),
            Property::Smith => match rank::smith_form(f) {
                Err(rank::Error::NotBent) => Value::Absent,
                divisors => Value::Divisors(divisors?),
            },
            Property::LinearStructures => Value::Integers(
                self.autocorrelation().linear_structures().map(|a| a as i32).collect(),
            ),
            Property::Anf => Value::Text(anf_text(f, self.analyzer.order)?),
            Property::WalshSpectrum => Value::Integers(self.spectrum().values().to_vec()),
            Property::Autocorrelation => Value::Integers(self.autocorrelation().values().to_vec()),
        })
    }
}
