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
            let rank = alternating_rank(middle);
            // A quartic in seven variables has only 21 second derivatives.
            (rank > 21 || are_independent(cpu, firsts)).then_some(18 + rank)
        },
    )
}

/// The block is symmetric with a zero diagonal, so its pivots come in pairs (i, j) and (j, i).
#[inline(always)]
fn alternating_rank(mut rows: [u32; 32]) -> u32 {
    let mut rank = 0;
    for i in 0..27 {
        let first = rows[i];
        if first != 0 {
            let j = first.trailing_zeros();
            let second = rows[j as usize % 32];
            for row in &mut rows {
                *row ^= (if *row & 1 << j != 0 { first } else { 0 })
                    ^ (if *row & 1 << i != 0 { second } else { 0 });
            }
            rank += 2;
        }
    }
    rank
}

#[inline(always)]
fn are_independent(cpu: Cpu, mut firsts: [u64; 8]) -> bool {
    for i in 0..8 {
        let row = cpu.deposit(firsts[i], !TRIPLES[i] as u64 % (1 << 56));
        firsts[i] = firsts[..i].iter().fold(row, |row, earlier| row.min(row ^ earlier));
    }
    !firsts.contains(&0)
}
