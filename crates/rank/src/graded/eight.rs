//! Degree 4 in eight variables, the commonest case of all, without leaving the registers.

use boolfn::transform::WEIGHT_MASKS;

use super::level::binomial;
use crate::arch::Cpu;

/// The sizes of the levels that occur. A word of the ANF has the monomials of x0 to x5, times one
/// product of x6 and x7.
const QUADRUPLES_OF_SIX: usize = binomial(6, 4);
const TRIPLES_OF_SIX: usize = binomial(6, 3);
const QUADRUPLES_OF_SEVEN: usize = binomial(7, 4);
const PAIRS_OF_SEVEN: u32 = binomial(7, 2) as u32;
const PAIRS_OF_EIGHT: usize = binomial(8, 2);
const TRIPLES_OF_EIGHT: usize = binomial(8, 3);
/// The levels 0 and 1, as rows and as columns.
const OUTER_RANK: u32 = 2 * (1 + 8);

/// For each variable, which monomials of one degree have it.
const fn containing(degree: u32) -> [u128; 8] {
    let mut masks = [0; 8];
    let (mut monomial, mut position) = (0u32, 0);
    while monomial < 256 {
        let mut variable = 0;
        while monomial.count_ones() == degree && variable < 8 {
            masks[variable] |= ((monomial >> variable & 1) as u128) << position;
            variable += 1;
        }
        position += (monomial.count_ones() == degree) as u32;
        monomial += 1;
    }
    masks
}

const PAIRS: [u128; 8] = containing(2);
const TRIPLES: [u128; 8] = containing(3);
const QUADRUPLES: [u128; 8] = containing(4);

/// The rank, if the degree is 4 and the first derivatives of the quartic part are independent:
/// 2 (1 + 8) from the outer levels, plus the rank of the 28 × 28 middle block.
pub(super) fn rank(cpu: Cpu, anf: &[u64; 4]) -> Option<u32> {
    let up_to = |degree: usize| WEIGHT_MASKS[..=degree].iter().sum::<u64>();
    let low_degree = [up_to(4), up_to(3), up_to(3), up_to(2)];
    let [_, _, pairs, triples, quadruples, ..] = WEIGHT_MASKS;
    if anf.iter().zip(low_degree).any(|(word, low)| word & !low != 0) {
        return None;
    }
    cpu.vectorize(
        #[inline(always)]
        |cpu| {
            // The quartic coefficients, in two halves.
            let without_x7 =
                cpu.extract(anf[0], quadruples) | cpu.extract(anf[1], triples) << QUADRUPLES_OF_SIX;
            let with_x7 =
                cpu.extract(anf[2], triples) | cpu.extract(anf[3], pairs) << TRIPLES_OF_SIX;
            let mut first_derivatives = [with_x7; 8];
            for (derivative, has_variable) in first_derivatives[..7].iter_mut().zip(QUADRUPLES) {
                *derivative = cpu
                    .extract(without_x7, has_variable as u64 % (1 << QUADRUPLES_OF_SEVEN))
                    | cpu.extract(with_x7, (has_variable >> QUADRUPLES_OF_SEVEN) as u64)
                        << TRIPLES_OF_SIX;
            }
            let mut middle = [0u32; 32];
            for i in 1..8 {
                for j in 0..i {
                    let second_derivative = cpu.extract(first_derivatives[i], TRIPLES[j] as u64);
                    let disjoint = !(PAIRS[i] | PAIRS[j]) as u64 % (1 << PAIRS_OF_EIGHT);
                    middle[i * (i - 1) / 2 + j] = cpu.deposit(second_derivative, disjoint) as u32;
                }
            }
            let rank = block_rank(middle);
            // With dependent first derivatives it is a quartic in seven variables.
            (rank > PAIRS_OF_SEVEN || are_independent(cpu, first_derivatives))
                .then_some(OUTER_RANK + rank)
        },
    )
}

/// Plain elimination with no branches. A row that is done stays in the vector as zero.
#[inline(always)]
fn block_rank(mut rows: [u32; 32]) -> u32 {
    let mut rank = 0u32;
    macro_rules! steps {
        ($($i:literal)*) => {$(
            let pivot = rows[$i];
            let column = pivot & pivot.wrapping_neg();
            for row in &mut rows[$i / 16 * 16..] {
                *row ^= if *row & column != 0 { pivot } else { 0 };
            }
            rank += u32::from(pivot != 0);
        )*};
    }
    steps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26);
    // A symmetric matrix with a zero diagonal has even rank, which settles the last row.
    rank.next_multiple_of(2)
}

#[inline(always)]
fn are_independent(cpu: Cpu, mut derivatives: [u64; 8]) -> bool {
    for i in 0..8 {
        let row = cpu.deposit(derivatives[i], !TRIPLES[i] as u64 % (1 << TRIPLES_OF_EIGHT));
        derivatives[i] = derivatives[..i].iter().fold(row, |row, earlier| row.min(row ^ earlier));
    }
    !derivatives.contains(&0)
}
