//! A quartic form as an alternating function of four vectors.

use crate::table::Table;

/// An alternating form of two vectors: byte i is row i of its matrix.
pub(super) type Bivector = u64;

const FIRST_COLUMN: u64 = 0x0101_0101_0101_0101;

/// Takes a hyperbolic plane off.
#[inline(always)]
fn reduced(form: Bivector) -> Bivector {
    let position = form.trailing_zeros() % 64;
    let (i, j) = (position / 8, position % 8);
    let product = |i: u32, j: u32| (form >> i & FIRST_COLUMN).wrapping_mul(form >> (8 * j) & 0xff);
    form ^ product(i, j) ^ product(j, i)
}

/// Half the rank, if that is at most 6.
#[inline(always)]
pub(super) fn half_rank(form: Bivector) -> u8 {
    let once = reduced(form);
    u8::from(form != 0) + u8::from(once != 0) + u8::from(reduced(once) != 0)
}

#[inline(always)]
pub(super) fn sum(forms: &[Bivector; 8], vector: u8) -> Bivector {
    (0..8).fold(0, |sum, i| sum ^ forms[i] & u64::from(vector >> i & 1).wrapping_neg())
}

/// The covector that is left when a vector is put into a form.
#[inline(always)]
pub(super) fn contract(form: Bivector, vector: u8) -> u8 {
    (0..8).fold(0, |sum, i| sum ^ (form >> (8 * i)) as u8 & (vector >> i & 1).wrapping_neg())
}

/// What is left when two unit vectors are put into the form.
#[derive(Clone)]
pub(super) struct Tensor([[Bivector; 8]; 8]);

impl Tensor {
    pub(super) fn new(monomials: impl Iterator<Item = u8>) -> Self {
        let mut pairs = [[0; 8]; 8];
        for mut monomial in monomials {
            let [a, b, c, d] = [(); 4].map(|()| {
                let variable = monomial.trailing_zeros() as usize;
                monomial &= monomial - 1;
                variable
            });
            for (i, j, k, l) in
                [(a, b, c, d), (a, c, b, d), (a, d, b, c), (b, c, a, d), (b, d, a, c), (c, d, a, b)]
            {
                pairs[i][j] |= 1 << (8 * k + l) | 1 << (8 * l + k);
                pairs[j][i] = pairs[i][j];
            }
        }
        Self(pairs)
    }

    /// What is left with this vector and each unit vector.
    #[inline(always)]
    pub(super) fn with(&self, vector: u8) -> [Bivector; 8] {
        std::array::from_fn(|i| sum(&self.0[i], vector))
    }
}

/// The hyperplanes of a quartic form, which are the vectors of the form with the complementary monomials.
pub(crate) struct Hyperplanes(Tensor);

impl Hyperplanes {
    pub(crate) fn new(form: Table) -> Self {
        Self(Tensor::new(
            form.moebius().ones().filter(|monomial| monomial.count_ones() == 4).map(|m| !m),
        ))
    }

    /// The covectors for which [`Self::is_generic`] holds.
    pub(crate) fn generic(&self) -> impl Iterator<Item = u8> {
        (1..=u8::MAX).filter(|&covector| self.is_generic(covector))
    }

    /// Whether the form on the kernel of a covector is in the largest class, that with the group G2(2).
    ///
    /// Whether a second covector leaves rank 6 is a quadratic function of it, and the class is the one
    /// for which that is nondegenerate on seven dimensions.
    pub(crate) fn is_generic(&self, covector: u8) -> bool {
        let forms = self.0.with(covector);
        let value = |form: Bivector| u64::from(half_rank(form) == 3);
        let (units, mut polar) = (forms.map(value), 0);
        for (i, j) in (0..8).flat_map(|i| (0..i).map(move |j| (i, j))) {
            polar |= (value(forms[i] ^ forms[j]) ^ units[i] ^ units[j])
                * (1 << (8 * i + j) | 1 << (8 * j + i));
        }
        // Where the polar form has rank 6, the elimination that shows it also gives its radical.
        let (mut rows, mut sources) = (polar.to_le_bytes(), forms);
        let mut radical = (0..8).filter_map(|i| {
            let (row, source, pivot) = (rows[i], sources[i], rows[i] & rows[i].wrapping_neg());
            for j in (i + 1..8).filter(|_| row != 0) {
                if rows[j] & pivot != 0 {
                    (rows[j], sources[j]) = (rows[j] ^ row, sources[j] ^ source);
                }
            }
            (row == 0).then_some(source)
        });
        half_rank(polar) == 3 && radical.any(|form| value(form) == 1)
    }
}

#[cfg(test)]
mod tests {
    use draws::Draws;

    use super::*;
    use crate::affine::Affine;
    use crate::form::Canonical;
    use crate::table::OF_DEGREE;

    #[test]
    fn a_hyperplane_is_generic_when_its_form_has_the_group_g2() {
        let (mut draws, mut seen) = (Draws::new(1, 0), [0; 2]);
        for _ in 0..300 {
            let form = Table::from_bits(OF_DEGREE[4].ones().filter(|_| draws.coin())).moebius();
            let covector = 1 + draws.below(255) as u8;
            let restricted = Table([form.after(&Affine::with_coordinate(7, covector)).0[0]; 2]);
            let wanted = Canonical::of(restricted.keeping(OF_DEGREE[4]), 7).order == 12_096;
            assert_eq!(Hyperplanes::new(form).is_generic(covector), wanted);
            seen[usize::from(wanted)] += 1;
        }
        assert!(seen[0] > 50 && seen[1] > 50);
    }
}
