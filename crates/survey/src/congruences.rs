//! The weights of a bent function on the coordinate subcubes through zero of dimension 6 or more are
//! multiples of 4 (Carlet and Guillot).
//!
//! For degree at most 4 those weights are even. Bit 1 of one is the sum of the products of the
//! coefficients of two monomials that together have all of the subcube's variables, so it is linear in
//! any monomials of which no two do.

use std::sync::LazyLock;

use machine::Backend;

use crate::table::Table;

/// The points of each subcube, by its variables.
static SUBCUBES: LazyLock<Vec<(u8, Table)>> = LazyLock::new(|| {
    let points = |variables: u8| Table::from_bits((0..=variables).filter(|x| x & !variables == 0));
    (0..=u8::MAX).filter(|variables| variables.count_ones() >= 6).map(|v| (v, points(v))).collect()
});

/// The functions `origin` + any sum of `directions`. Each direction has a monomial of its own, which
/// neither the origin nor another direction has.
pub(crate) struct Solutions {
    pub(crate) origin: Table,
    pub(crate) directions: Vec<(u8, Table)>,
}

/// Some of the congruences, and the monomials in which they are linear.
pub(crate) struct System {
    subcubes: Vec<Table>,
    /// Each with its values, the latest stage first.
    unknowns: Vec<(u8, Table)>,
    known: Table,
}

impl System {
    /// The direction of a monomial in one of `stages` changes no coefficient of an earlier stage.
    pub(crate) fn new(has_subcube: impl Fn(u8) -> bool, stages: &[Table]) -> Self {
        let subcubes = SUBCUBES.iter().filter(|(variables, _)| has_subcube(*variables));
        let unknowns = stages.iter().rev().flat_map(|stage| stage.ones());
        Self {
            subcubes: subcubes.map(|&(_, points)| points).collect(),
            unknowns: unknowns.map(|monomial| (monomial, Table::monomial(monomial))).collect(),
            known: stages.iter().fold(!Table::default(), |known, &stage| known ^ stage),
        }
    }

    /// The solutions that agree with a function in all other monomials, if there are any.
    pub(crate) fn solve(&self, function: Table) -> Option<Solutions> {
        Backend::active().vectorize(
            #[inline(always)]
            || {
                let origin = function.keeping(self.known);
                let (own, mut pivots, mut directions) =
                    (self.residues(origin), Vec::new(), Vec::new());
                for &(monomial, values) in &self.unknowns {
                    match reduced(&pivots, (self.residues(origin ^ values) ^ own, values)) {
                        (0, direction) => directions.push((monomial, direction)),
                        pivot => pivots.push(pivot),
                    }
                }
                let (left, origin) = reduced(&pivots, (own, origin));
                (left == 0).then_some(Solutions { origin, directions })
            },
        )
    }

    #[inline(always)]
    fn residues(&self, function: Table) -> u64 {
        let mut residues = 0;
        for (bit, &points) in self.subcubes.iter().enumerate() {
            residues |= u64::from((function & points).weight() >> 1 & 1) << bit;
        }
        residues
    }
}

#[inline(always)]
fn reduced(pivots: &[(u64, Table)], (mut residues, mut sum): (u64, Table)) -> (u64, Table) {
    for &(row, values) in pivots {
        let mask = u128::from(residues ^ row < residues).wrapping_neg();
        (residues, sum) = (residues ^ row & mask as u64, sum ^ values & Table([mask; 2]));
    }
    (residues, sum)
}
