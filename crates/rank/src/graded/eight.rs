//! Degree 4 in eight variables, the commonest case of all, without leaving the registers.

use boolfn::transform::WEIGHT_MASKS;

use crate::arch::Cpu;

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
    let [w0, w1, w2, w3, w4, w5, w6] = WEIGHT_MASKS;
    let low_degree =
        [w0 | w1 | w2 | w3 | w4, w0 | w1 | w2 | w3, w0 | w1 | w2 | w3, !(w3 | w4 | w5 | w6)];
    if anf.iter().zip(low_degree).any(|(word, low)| word & !low != 0) {
        return None;
    }
    cpu.vectorize(
        #[inline(always)]
        |cpu| {
            // The 70 quartic coefficients: 35 without x7, and 35 with it.
            let without = cpu.extract(anf[0], w4) | cpu.extract(anf[1], w3) << 15;
            let with = cpu.extract(anf[2], w3) | cpu.extract(anf[3], w2) << 20;
            let mut firsts = [with; 8];
            for (first, mask) in firsts[..7].iter_mut().zip(QUADRUPLES) {
                *first = cpu.extract(without, mask as u64 % (1 << 35))
                    | cpu.extract(with, (mask >> 35) as u64) << 20;
            }
            let mut middle = [0u32; 32];
            for i in 1..8 {
                for j in 0..i {
                    let second = cpu.extract(firsts[i], TRIPLES[j] as u64);
                    let disjoint = !(PAIRS[i] | PAIRS[j]) as u64 % (1 << 28);
                    middle[i * (i - 1) / 2 + j] = cpu.deposit(second, disjoint) as u32;
                }
            }
            let rank = block_rank(middle);
            // A quartic in seven variables has only 21 second derivatives.
            (rank > 21 || are_independent(cpu, firsts)).then_some(18 + rank)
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
fn are_independent(cpu: Cpu, mut firsts: [u64; 8]) -> bool {
    for i in 0..8 {
        let row = cpu.deposit(firsts[i], !TRIPLES[i] as u64 % (1 << 56));
        firsts[i] = firsts[..i].iter().fold(row, |row, earlier| row.min(row ^ earlier));
    }
    !firsts.contains(&0)
}
