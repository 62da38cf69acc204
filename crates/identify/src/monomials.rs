//! Every bent function Tr(c·x^d), up to the substitutions x ↦ bx and x ↦ x², found by computation.

use std::collections::{BTreeMap, HashSet};
use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use boolfn::{BooleanFunction, Field};
use poly::Element;

/// A published family of bent monomials, by its exponents d.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// 2^k + 1.
    Gold,
    /// k·(2^m - 1), with k coprime to 2^m + 1.
    Dillon,
    /// 2^2k - 2^k + 1, with k coprime to n.
    Kasami,
    /// (2^r + 1)², with n = 4r.
    Leander,
    /// 2^2r + 2^r + 1, with n = 6r.
    CanteautCharpinKyureghyan,
}

impl Family {
    /// A function in several of them gets the name of the first.
    const ALL: [Self; 5] =
        [Self::Gold, Self::Dillon, Self::Kasami, Self::Leander, Self::CanteautCharpinKyureghyan];

    /// Its name in the literature.
    pub fn name(self) -> &'static str {
        match self {
            Self::Gold => "Gold",
            Self::Dillon => "Dillon",
            Self::Kasami => "Kasami",
            Self::Leander => "Leander",
            Self::CanteautCharpinKyureghyan => "Canteaut-Charpin-Kyureghyan",
        }
    }

    fn exponents(self, n: u32) -> Vec<u32> {
        let (m, nth) = (n / 2, |parts: u32| n.is_multiple_of(parts).then(|| 1u32 << (n / parts)));
        match self {
            Self::Gold => (1..=m).map(|k| (1 << k) + 1).collect(),
            Self::Dillon => (1..=1 << m)
                .filter(|&k| gcd(k, (1 << m) + 1) == 1)
                .map(|k| k * ((1 << m) - 1))
                .collect(),
            Self::Kasami => {
                (2..m).filter(|&k| gcd(k, n) == 1).map(|k| (1 << (2 * k)) - (1 << k) + 1).collect()
            }
            Self::Leander => nth(4).map(|q| (q + 1) * (q + 1)).into_iter().collect(),
            Self::CanteautCharpinKyureghyan => nth(6).map(|q| q * q + q + 1).into_iter().collect(),
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

pub(crate) struct Entry {
    pub(crate) trace: String,
    pub(crate) family: Option<Family>,
    pub(crate) function: BooleanFunction,
    /// The order of the group of substitutions x ↦ bx that keep it.
    pub(crate) symmetry: u32,
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Tr(a^logarithm·x^exponent), as the reader takes it.
pub(crate) fn trace_form(variables: u32, logarithm: u32, exponent: u32) -> String {
    let factor = match logarithm {
        0 => String::new(),
        1 => "a*".to_owned(),
        _ => format!("a^{logarithm}*"),
    };
    format!("Tr_1^{variables}({factor}x^{exponent})")
}

/// Those of one degree, the named ones first. They are found when first needed.
pub(crate) fn bent_monomials(variables: u32, degree: u32) -> Arc<[Entry]> {
    type Cache = BTreeMap<(u32, u32), Arc<[Entry]>>;
    static CACHE: Mutex<Cache> = Mutex::new(BTreeMap::new());
    let cache = || CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    let known = cache().get(&(variables, degree)).cloned();
    known.unwrap_or_else(|| {
        let found = search(variables, degree).into();
        Arc::clone(cache().entry((variables, degree)).or_insert(found))
    })
}

/// A nonzero Tr(c·x^d) has the degree of the binary weight of d.
fn search(n: u32, degree: u32) -> Vec<Entry> {
    let field = Field::new(n).expect("n is within the reach of canonical forms");
    let period = field.order() - 1;
    let powers = std::iter::successors(Some(Element::ONE), |&x| Some(field.mul(x, field.root())));
    let powers: Vec<_> = powers.take(period as usize).collect();
    let mask: u32 = field.basis().filter(|&x| field.trace(x)).map(Element::bits).sum();
    let traces: Vec<_> = powers.iter().map(|x| (x.bits() & mask).count_ones() % 2 == 1).collect();
    let least_conjugate = |value: u32, modulus: u32| (0..n).map(|k| (value << k) % modulus).min();

    let named = Family::ALL
        .into_iter()
        .flat_map(|family| family.exponents(n).into_iter().map(move |d| (d, Some(family))));
    let (mut cosets, mut coefficients, mut entries) = (HashSet::new(), BTreeMap::new(), Vec::new());
    for (exponent, family) in named.chain((1..=period).map(|d| (d, None))) {
        if exponent.count_ones() != degree || !cosets.insert(least_conjugate(exponent, period)) {
            continue;
        }
        // The weight depends only on c and on the subgroup of the d-th powers.
        let symmetry = gcd(exponent, period);
        let has_bent_weight = |&logarithm: &u32| {
            let ones = traces[logarithm as usize..]
                .iter()
                .step_by(symmetry as usize)
                .filter(|&&one| one)
                .count();
            (symmetry * ones as u32).abs_diff(1 << (n - 1)) == 1 << (n / 2 - 1)
        };
        let classes = || (0..symmetry).filter(|&i| least_conjugate(i, symmetry) == Some(i));
        let logarithms: &Vec<_> = coefficients
            .entry(symmetry)
            .or_insert_with(|| classes().filter(has_bent_weight).collect());
        for &logarithm in logarithms {
            let images = std::iter::successors(Some(logarithm), |i| {
                Some((i + exponent).checked_sub(period).unwrap_or(i + exponent))
            });
            let mut words = vec![0; 1 << n.saturating_sub(6)];
            for (x, image) in powers.iter().map(|x| x.bits() as usize).zip(images) {
                words[x / 64] |= u64::from(traces[image as usize]) << (x % 64);
            }
            let function =
                BooleanFunction::from_words(n, words).expect("the points are the field's");
            if function.is_bent() {
                entries.push(Entry {
                    trace: trace_form(n, logarithm, exponent),
                    family,
                    function,
                    symmetry,
                });
            }
        }
    }
    entries
}
