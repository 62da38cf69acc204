use boolfn::BooleanFunction;

use crate::EaMap;
use crate::basis::Basis;
use crate::map::dot;
use crate::membership::fibres::Fibres;

/// The functions x·π(y) plus the indicator of a subspace W, with x as the high half of a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CarletClass {
    /// W contains the subspace x = 0.
    C,
    /// W is a product E1 × E2, and has dimension n/2.
    D,
    /// W is the subspace x = 0.
    D0,
}

/// Shows that a function is equivalent to x·π(y) plus the indicator of a subspace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CarletCertificate {
    /// The map that turns the given function into that one.
    pub witness: EaMap,
    /// π(0), π(1), ...
    pub permutation: Vec<u32>,
    /// A basis of the subspace.
    pub basis: Vec<u32>,
}

impl CarletCertificate {
    /// The certificate with the coordinates of a map and this subspace, if there is one.
    pub(crate) fn in_coordinates(
        f: &BooleanFunction,
        map: &EaMap,
        basis: Vec<u32>,
    ) -> Option<Self> {
        let (half, subspace) = (f.variables() / 2, Basis::of(basis.iter().copied()));
        let plain = |z: u32| f.value(map.turn(z) ^ map.shift()) ^ subspace.spans(z);
        let affine = EaMap::normalising(plain, (0..2 * half).map(|i| 1 << i).collect(), 0);
        let (linear, constant) = (affine.linear(), affine.constant());
        let witness = EaMap::new(map.columns().to_vec(), map.shift(), linear, constant).ok()?;
        let permutation = Fibres::of(half, |z| plain(z) ^ dot(linear, z)).slopes;
        Some(Self { witness, permutation, basis }).filter(|found| found.gives(f))
    }

    /// Checks from the definition, at every point, that the class holds the function.
    pub fn shows(&self, class: CarletClass, f: &BooleanFunction) -> bool {
        let half = f.variables() / 2;
        let rank =
            |part: &dyn Fn(u32) -> u32| Basis::of(self.basis.iter().map(|&v| part(v))).dimension();
        let (whole, of_x, of_y) = (rank(&|v| v), rank(&|v| v >> half), rank(&|v| v % (1 << half)));
        let has_shape = match class {
            CarletClass::C => whole - of_x == half,
            CarletClass::D => whole == half && of_x + of_y == half,
            CarletClass::D0 => whole == half && of_x == 0,
        };
        has_shape && self.gives(f)
    }

    fn gives(&self, f: &BooleanFunction) -> bool {
        let (variables, half, mut values) =
            (f.variables(), f.variables() / 2, self.permutation.clone());
        values.sort_unstable();
        if !values.into_iter().eq(0..1 << half) {
            return false;
        }
        let product = |z: u32| dot(z >> half, self.permutation[z as usize % (1 << half)]);
        let model = BooleanFunction::indicator(variables, 0, &self.basis)
            .and_then(|indicator| BooleanFunction::from_fn(variables, product)?.xor(&indicator));
        model.is_ok_and(|model| self.witness.apply(f) == Ok(model))
    }
}
