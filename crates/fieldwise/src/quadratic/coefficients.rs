//! The coefficients of the function as a polynomial over GF(q), from the polynomials of its family.
//!
//! A monomial is an integer with the exponents of x_3, x_0, x_1 and x_2 in l bits each, from the top.
//! Its bits are then its variables x_j^(2^i), and its weight is its residue modulo q - 1. Only weight
//! zero occurs, so the values at x_3 = 0 and 1 determine the function, and the other exponents
//! determine that of x_3, except between 0 and q - 1.

use poly::{Element, Field, Polynomial};

use crate::arithmetic::Arithmetic;
use crate::matrix::Matrix;

pub(super) struct Coefficients {
    /// By the low 3l + 1 bits of a monomial, and then a zero.
    table: Vec<u8>,
}

/// Takes the values of a function of one variable to its coefficients.
pub(super) fn interpolation(arithmetic: &Arithmetic) -> Matrix {
    let (field, order) = (arithmetic.field(), arithmetic.field().order() as usize);
    let mut matrix = arithmetic.zero(order, order);
    matrix.entries_mut(0)[0] = 1;
    for power in 1..order {
        for (entry, x) in matrix.entries_mut(power).iter_mut().zip(field.elements()) {
            *entry = field.pow(x, (order - 1 - power) as u64).bits() as u8;
        }
    }
    matrix
}

/// A vector of the kernel with x_3 = 0, and another with x_3 = 1 if there is one.
fn kernel_basis(field: &Field, polynomial: &Polynomial) -> [[Element; 4]; 2] {
    let (zero, one) = (Element::ZERO, Element::ONE);
    let (a, b) = (polynomial.coefficient(0), polynomial.coefficient(1));
    let [u, v] = match polynomial.degree() {
        Some(2) => [[one, zero, a, field.mul(a, b)], [zero, one, b, a + field.mul(b, b)]],
        Some(1) => [[one, a, field.mul(a, a), zero], [zero, zero, zero, one]],
        _ => [[zero, zero, one, zero], [zero, zero, zero, one]],
    };
    let [u, v] = if v[3].is_zero() { [v, u] } else { [u, v] };
    let v = field.inverse(v[3]).map_or(v, |inverse| v.map(|x| field.mul(x, inverse)));
    [std::array::from_fn(|i| u[i] + field.mul(u[3], v[i])), v]
}

/// The sum of the kernels' indicators at x_3 = 0 and 1, in the order of x_0, x_1, x_2 and x_3.
fn values(field: &Field, polynomials: &[&Polynomial]) -> Vec<u8> {
    let mut values = vec![0; 2 << (3 * field.degree())];
    let place = |x: [Element; 4]| {
        x[..3].iter().fold(0, |place, x| place << field.degree() | x.bits()) << 1 | x[3].bits()
    };
    let multiples =
        |x: [Element; 4]| field.basis().map(move |scale| place(x.map(|x| field.mul(scale, x))));
    for polynomial in polynomials {
        let [flat, other] = kernel_basis(field, polynomial);
        let mut basis: Vec<_> = multiples(flat).collect();
        match other[3].is_zero() {
            true => basis.extend(multiples(other)),
            false => basis.push(place(other)),
        }
        let mut point = 0;
        values[0] ^= 1;
        for step in 1..1u32 << basis.len() {
            point ^= basis[step.trailing_zeros() as usize];
            values[point as usize] ^= 1;
        }
    }
    values
}

impl Coefficients {
    pub(super) fn new(
        arithmetic: &Arithmetic,
        interpolation: &Matrix,
        polynomials: &[&Polynomial],
    ) -> Self {
        let (mut table, order) = (values(arithmetic.field(), polynomials), interpolation.rows());
        let mut slices = arithmetic.zero(order, table.len() / order);
        // Each round interpolates the first coordinate, and makes it the last.
        for _ in 0..3 {
            for (row, entries) in table.chunks(slices.columns()).enumerate() {
                slices.entries_mut(row).copy_from_slice(entries);
            }
            let product = arithmetic.product(interpolation, &slices);
            let rows: Vec<_> = (0..order).map(|row| product.entries(row)).collect();
            for (column, entries) in table.chunks_mut(order).enumerate() {
                entries.iter_mut().zip(&rows).for_each(|(entry, row)| *entry = row[column]);
            }
        }
        let (even, odd) = table.split_at_mut(order.pow(3));
        let at_zero: Vec<_> = even.iter().copied().step_by(order - 1).collect();
        even.copy_from_slice(odd);
        for (place, at_zero) in (0..).step_by(order - 1).zip(at_zero) {
            (even[place], odd[place]) = (at_zero, odd[place] ^ at_zero);
        }
        table.push(0);
        Self { table }
    }

    /// Writes the entries `H[row][column]`, for monomials of opposite weights.
    #[inline]
    pub(super) fn gather(&self, row: u32, columns: &[u32], entries: &mut [u8]) {
        let zero = self.table.len() - 1;
        for (entry, &column) in entries.iter_mut().zip(columns) {
            let place = (row | column) as usize & (zero - 1);
            *entry = self.table[std::hint::select_unpredictable(row & column == 0, place, zero)];
        }
    }
}
