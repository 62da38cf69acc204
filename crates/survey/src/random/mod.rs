//! Uniform bent functions. Every step from a seed to a function is a stored format.

mod exact;
mod pairs;
mod rare;
mod small;

use boolfn::BooleanFunction;
use draws::Draws;

use crate::affine::Affine;
use crate::table::{Half, Table, linear};
use crate::{Error, Survey};
use exact::below;
pub use rare::rare_classes;

/// What the catalogue of near-bent functions takes while it is made.
const CATALOGUE_BYTES: u64 = 100 << 20;

/// Independent bent functions, each exactly uniform among all with its number of variables.
#[derive(Clone, Copy, Debug)]
pub struct Uniform {
    variables: u32,
    seed: u64,
    /// The number of bent functions, for eight variables.
    functions: u128,
}

impl Uniform {
    /// For 2, 4, 6 or 8 variables.
    pub fn new(variables: u32, seed: u64) -> Result<Self, Error> {
        let functions = match variables {
            2 | 4 | 6 => 0,
            8 => machine::memory::ensure(CATALOGUE_BYTES).map(|()| Survey::stored().functions())?,
            _ => return Err(Error::NoDraws { variables }),
        };
        Ok(Self { variables, seed, functions })
    }

    /// A draw depends on the seed and its index alone, in every version and on every machine. The first of
    /// eight variables takes about a second.
    pub fn draw(&self, index: u64) -> BooleanFunction {
        let draws = &mut Draws::new(self.seed, index);
        if self.variables < 8 {
            return small::draw(self.variables, draws);
        }
        let member =
            rare::member(below(draws, self.functions)).unwrap_or_else(|| pairs::draw(draws));
        let (map, terms) = (Affine::random(draws), draws.word());
        let added =
            [8, 9].map(|bit| linear(terms as u8) ^ Half::from(terms >> bit & 1).wrapping_neg());
        (member.after(&map) ^ Table(added)).function()
    }
}
