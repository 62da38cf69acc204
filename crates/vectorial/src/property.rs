//! The properties by name: what `bent vectorial analyze` prints.

use equiv::{Limits, Undecided};

use crate::{Error, Spectrum, VectorialFunction, ccz_permutation};

// In the order of the columns, with the long ones last.
analysis::properties! {
    /// What can be asked of a vectorial function.
    Property:
    Inputs "n",
    Outputs "m",
    Degree "degree",
    Nonlinearity "nonlinearity",
    DifferentialUniformity "differential_uniformity",
    Permutation "permutation",
    Apn "apn",
    Bent "bent",
    AlmostBent "almost_bent",
    BentComponents "bent_components",
    BoomerangUniformity "boomerang_uniformity",
    GammaRank "gamma_rank",
    DeltaRank "delta_rank",
    DifferentialSpectrum "differential_spectrum",
    WalshSpectrum "walsh_spectrum",
    ExtendedWalshSpectrum "extended_walsh_spectrum",
    CczPermutation "ccz_permutation",
    Table "table",
}

impl Property {
    /// Those that are given unless others are asked for.
    pub const USUAL: &[Self] = &[
        Self::Degree,
        Self::Nonlinearity,
        Self::DifferentialUniformity,
        Self::Permutation,
        Self::Apn,
        Self::Bent,
    ];
}

/// The value of a property.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// There is none, as for the boomerang uniformity of a function that is no permutation.
    Absent,
    /// A search met its limit.
    Undecided(Undecided),
    /// Yes or no.
    Bool(bool),
    /// A number; -1 for the degree of zero.
    Integer(i64),
    /// How often each value occurs.
    Spectrum(Spectrum),
    /// A table.
    Function(VectorialFunction),
}

/// A choice of properties.
#[derive(Debug)]
pub struct Analyzer {
    properties: Vec<Property>,
    /// The limit on each search.
    pub limits: Limits,
    /// A modulus on which a function may be a power function, besides the Conway polynomial.
    pub modulus: Option<u32>,
}

impl Analyzer {
    /// The properties are given once each, in the order of [`Property::ALL`].
    pub fn new(properties: impl IntoIterator<Item = Property>) -> Self {
        let mut properties: Vec<_> = properties.into_iter().collect();
        properties.sort_unstable();
        properties.dedup();
        Self { properties, limits: Limits::default(), modulus: None }
    }

    /// Each property's key and value. Those that take the most memory go first, so that a refusal
    /// comes quickly.
    pub fn analyze(
        &self,
        function: &VectorialFunction,
    ) -> Result<Vec<(&'static str, Value)>, Error> {
        let mut uniformity = None;
        let entry = |&property: &Property| {
            Ok((property.key(), self.value(property, function, &mut uniformity)?))
        };
        let mut entries =
            self.properties.iter().rev().map(entry).collect::<Result<Vec<_>, Error>>()?;
        entries.reverse();
        Ok(entries)
    }

    fn value(
        &self,
        property: Property,
        f: &VectorialFunction,
        uniformity: &mut Option<u32>,
    ) -> Result<Value, Error> {
        let number = |value: u32| Value::Integer(value.into());
        let mut uniformity = || {
            uniformity
                .map_or_else(|| f.differential_uniformity(), Ok)
                .map(|found| *uniformity.insert(found))
        };
        Ok(match property {
            Property::Inputs => number(f.inputs()),
            Property::Outputs => number(f.outputs()),
            Property::Degree => f.degree().map_or(Value::Integer(-1), number),
            Property::Nonlinearity => number(f.nonlinearity()?),
            Property::DifferentialUniformity => number(uniformity()?),
            Property::Permutation => Value::Bool(f.is_permutation()),
            Property::Apn => Value::Bool(f.outputs() >= f.inputs() && uniformity()? == 2),
            Property::Bent => Value::Bool(f.is_bent()?),
            Property::AlmostBent => Value::Bool(f.is_almost_bent()?),
            Property::BentComponents => Value::Integer(f.bent_components()? as i64),
            Property::BoomerangUniformity if !f.is_permutation() => Value::Absent,
            Property::BoomerangUniformity => number(f.boomerang_uniformity()?),
            Property::GammaRank => number(f.gamma_rank_on(self.modulus)?),
            Property::DeltaRank => number(f.delta_rank()?),
            Property::DifferentialSpectrum => Value::Spectrum(f.differential_spectrum()?),
            Property::WalshSpectrum => Value::Spectrum(f.walsh_spectrum()?),
            Property::ExtendedWalshSpectrum => Value::Spectrum(f.extended_walsh_spectrum()?),
            Property::CczPermutation => ccz_permutation(f, self.limits)
                .map_or_else(Value::Undecided, |found| {
                    found.map_or(Value::Bool(false), Value::Function)
                }),
            Property::Table => Value::Function(f.clone()),
        })
    }
}
