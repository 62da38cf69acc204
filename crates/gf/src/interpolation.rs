//! Between a polynomial and its values on the whole field, by the additive Fourier transform of
//! Gao and Mateer (2010), in O(q log q) products.
//!
//! To evaluate f on the span of β_0, β_1, ..., write f(β_0 x) = g(x² + x) + x·h(x² + x). The points
//! x and x + 1 have one image under x² + x, so g and h are needed on a span of half the size. At
//! depth r the 2^r polynomials are interleaved, and every step works in place.

use crate::{Element, Field};

/// One depth of the recursion.
struct Level {
    /// How many polynomials are interleaved.
    stride: usize,
    /// β_0.
    pivot: Element,
    /// β_i / β_0, for i from 1.
    others: Vec<Element>,
}

impl Field {
    /// Replaces the q coefficients of a polynomial, constant first, by its values at the elements
    /// 0, 1, ..., q - 1. Panics on a slice of another length.
    pub fn evaluate_everywhere(&self, entries: &mut [Element]) {
        let levels = self.levels(entries.len());
        for level in &levels {
            interrupt::check();
            self.substitute_multiple(entries, level.stride, level.pivot);
            for quarter in taylor_quarters(entries.len(), level.stride).rev() {
                add_quarter(entries, quarter, 2);
                add_quarter(entries, quarter, 1);
            }
        }
        for level in levels.iter().rev() {
            interrupt::check();
            level.for_each_pair(entries, |x, g, h| {
                *g += self.mul(x, *h);
                *h += *g;
            });
        }
    }

    /// The inverse of [`Field::evaluate_everywhere`]: replaces q values by the coefficients of the
    /// one polynomial of degree below q that has them.
    pub fn interpolate(&self, entries: &mut [Element]) {
        let levels = self.levels(entries.len());
        for level in &levels {
            interrupt::check();
            level.for_each_pair(entries, |x, g, h| {
                *h += *g;
                *g += self.mul(x, *h);
            });
        }
        for level in levels.iter().rev() {
            interrupt::check();
            for quarter in taylor_quarters(entries.len(), level.stride) {
                add_quarter(entries, quarter, 1);
                add_quarter(entries, quarter, 2);
            }
            self.substitute_multiple(entries, level.stride, self.reciprocal(level.pivot));
        }
    }

    fn levels(&self, entries: usize) -> Vec<Level> {
        assert_eq!(entries, self.order() as usize, "there is an entry for each element");
        let mut basis: Vec<_> = self.basis().collect();
        let level = |depth: u32| {
            let (pivot, scale) = (basis[0], self.reciprocal(basis[0]));
            let others: Vec<_> = basis[1..].iter().map(|&beta| self.mul(beta, scale)).collect();
            basis = others.iter().map(|&x| self.mul(x, x) + x).collect();
            Level { stride: 1 << depth, pivot, others }
        };
        (0..self.degree()).map(level).collect()
    }

    fn reciprocal(&self, basis_vector: Element) -> Element {
        self.inverse(basis_vector).expect("a basis has no zero")
    }

    /// f(x) becomes f(factor · x).
    fn substitute_multiple(&self, entries: &mut [Element], stride: usize, factor: Element) {
        let mut power = Element::ONE;
        for coefficients in entries.chunks_exact_mut(stride) {
            coefficients.iter_mut().for_each(|c| *c = self.mul(*c, power));
            power = self.mul(power, factor);
        }
    }
}

impl Level {
    /// Calls `butterfly` with each x in the span of `others`, and the entries for x and x + 1.
    fn for_each_pair(
        &self,
        entries: &mut [Element],
        butterfly: impl Fn(Element, &mut Element, &mut Element),
    ) {
        let mut x = Element::ZERO;
        for (index, pair) in entries.chunks_exact_mut(2 * self.stride).enumerate() {
            let (low, high) = pair.split_at_mut(self.stride);
            low.iter_mut().zip(high).for_each(|(g, h)| butterfly(x, g, h));
            let changed_bits = index.trailing_ones() as usize + 1;
            self.others.iter().take(changed_bits).for_each(|&vector| x += vector);
        }
    }
}

/// The sizes k at which the expansion in x² + x divides by (x² + x)^k = x^2k + x^k.
fn taylor_quarters(entries: usize, stride: usize) -> impl DoubleEndedIterator<Item = usize> {
    (stride.ilog2()..entries.ilog2() - 1).map(|bits| 1 << bits)
}

/// In each block of four quarters, adds to the quarter `target` the one above it.
fn add_quarter(entries: &mut [Element], quarter: usize, target: usize) {
    for block in entries.chunks_exact_mut(4 * quarter) {
        let (low, high) = block[target * quarter..].split_at_mut(quarter);
        low.iter_mut().zip(high).for_each(|(a, b)| *a += *b);
    }
}
