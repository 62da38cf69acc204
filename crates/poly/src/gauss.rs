//! The closed formulas of the paper's Section 4.

use gf::Field;
use num_bigint::BigUint;

/// I_k: how many monic irreducibles of degree k have a nonzero constant term.
///
/// This is Gauss's formula (1/k) Σ μ(d) q^(k/d) over the divisors d of k, less one for X at k = 1.
pub fn irreducible_count(field: &Field, degree: u32) -> BigUint {
    if degree == 0 {
        return BigUint::ZERO;
    }
    let sum_where = |sign| {
        (1..=degree)
            .filter(|&d| degree.is_multiple_of(d) && moebius(d) == sign)
            .map(|d| BigUint::from(field.order()).pow(degree / d))
            .sum::<BigUint>()
    };
    (sum_where(1) - sum_where(-1)) / degree - u32::from(degree == 1)
}

/// N_b = I_b + I_1 + ... + I_⌊b/2⌋: the size of the largest family in the strict pool.
pub fn largest_strict_family(field: &Field, degree: u32) -> BigUint {
    (1..=degree / 2).chain([degree]).map(|k| irreducible_count(field, k)).sum()
}

/// Theorem 2's test: whether the strict pool holds the 2^(lb-1) coprime polynomials of a PS-
/// function. The theorem says that it does exactly when b is 1 or 2.
pub fn strict_family_exists(field: &Field, degree: u32) -> bool {
    largest_strict_family(field, degree) * 2u32 >= BigUint::from(field.order()).pow(degree)
}

fn moebius(mut n: u32) -> i32 {
    let (mut sign, candidates) = (1, 2..=n);
    for prime in candidates {
        if n.is_multiple_of(prime) {
            n /= prime;
            sign = if n.is_multiple_of(prime) { return 0 } else { -sign };
        }
    }
    sign
}
