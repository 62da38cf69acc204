//! Random André spreads, and random parts of a spread.

use draws::Draws;
use poly::{Element, Field};

use crate::parameters::half;
use crate::recurrence::pack;
use crate::{Error, MAX_VARIABLES, PartialSpread, SpreadType, Subspace};

/// The streams of a seed.
const SPREAD: u64 = 0;
const MEMBERS: u64 = 1;

impl PartialSpread {
    /// An André spread that is not Desarguesian: x = 0, y = 0, and y = a·σ(x) for each nonzero a of
    /// GF(2^m), where the automorphism σ fixes a subfield and depends only on the norm of a in it.
    /// The seed picks a proper subfield other than GF(2), and then such a choice that is not constant.
    pub fn random_andre(variables: u32, seed: u64) -> Result<Self, Error> {
        let (m, mut draws) = (half(variables, MAX_VARIABLES)?, Draws::new(seed, SPREAD));
        let subfields: Vec<_> = (2..m).filter(|&l| m.is_multiple_of(l)).collect();
        if subfields.is_empty() {
            return Err(Error::NoAndreSpread { variables });
        }
        let l = subfields[draws.below(subfields.len() as u32) as usize];
        let twists = loop {
            let twists: Vec<_> = (1..1 << l).map(|_| l * draws.below(m / l)).collect();
            if twists.iter().any(|&twist| twist != twists[0]) {
                break twists;
            }
        };
        let field = Field::new(m)?;
        let graph = |point: &dyn Fn(Element) -> [Element; 2]| {
            Subspace::spanned_by(variables, field.basis().map(|x| pack(&field, point(x))).collect())
        };
        let axes = [graph(&|y| [Element::ZERO, y]), graph(&|x| [x, Element::ZERO])];
        // Two powers of a generator have one norm when their exponents agree modulo 2^l - 1.
        let others = (0..field.order() - 1).zip(twists.iter().cycle()).map(|(exponent, twist)| {
            let slope = field.pow(field.primitive_element(), exponent.into());
            graph(&|x| [x, field.mul(slope, field.pow(x, 1 << twist))])
        });
        Self::new(variables, axes.into_iter().chain(others).collect())
    }

    /// A uniform choice of as many members as a bent function of this type takes.
    pub fn draw(&self, spread_type: SpreadType, seed: u64) -> Result<Self, Error> {
        let mut members = self.subspaces().to_vec();
        Draws::new(seed, MEMBERS).shuffle(&mut members);
        let (variables, found) = (self.variables(), members.len());
        let minus = 1 << (variables / 2 - 1);
        let size = minus + usize::from(spread_type == SpreadType::Plus);
        if found < size {
            return Err(Error::WrongSize { variables, minus, found, members: "subspaces" });
        }
        members.truncate(size);
        Self::new(variables, members)
    }
}
