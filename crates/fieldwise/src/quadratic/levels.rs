//! The monomials of each weight and level, grouped by profile.
//!
//! A monomial's *profile* says how many of the four variables x_j^(2^i) it has, for each i. A term of
//! the top degree 2l has two for each. So between levels k and 2l - k, the rows of one profile meet
//! only the columns of the complementary one, and a profile with a 3 or a 4 meets nothing.

use std::ops::Range;
use std::sync::OnceLock;

/// The monomials of one weight and level.
pub(super) struct Level {
    /// Those of each profile without a 3 or a 4, in order, and then the *idle* ones.
    pub(super) monomials: Vec<u32>,
    /// Where each of those profiles starts, and where the idle monomials do.
    starts: Vec<usize>,
}

impl Level {
    pub(super) fn idle(&self) -> Range<usize> {
        self.starts[self.starts.len() - 1]..self.monomials.len()
    }

    fn profiles(&self) -> impl DoubleEndedIterator<Item = Range<usize>> {
        self.starts.windows(2).map(|pair| pair[0]..pair[1])
    }

    /// The rows and columns of each diagonal block, which is called a *cell*, given the level of the
    /// opposite weight that makes up the top degree. The complement reverses the order of profiles.
    pub(super) fn cells(&self, columns: &Self) -> Vec<(Range<usize>, Range<usize>)> {
        self.profiles().zip(columns.profiles().rev()).collect()
    }
}

pub(super) struct Levels {
    positions: u32,
    /// By weight and level: the profiles in base 5, and their monomials once they are needed.
    groups: Vec<Vec<(Vec<u32>, OnceLock<Level>)>>,
}

impl Levels {
    /// For GF(2^`positions`).
    pub(super) fn new(positions: u32) -> Self {
        let period = (1 << positions) - 1;
        let of_weight = |_| (0..=2 * positions).map(|_| Default::default()).collect();
        let mut levels = Self { positions, groups: (0..period).map(of_weight).collect() };
        for profile in 0..5u32.pow(positions) {
            let weight: u32 = counts(profile).map(|(position, count)| count << position).sum();
            let level: u32 = counts(profile).map(|(_, count)| count).sum();
            if let Some((profiles, _)) =
                levels.groups[(weight % period) as usize].get_mut(level as usize)
            {
                profiles.push(profile);
            }
        }
        levels
    }

    pub(super) fn get(&self, weight: u32, level: u32) -> &Level {
        let (profiles, known) = &self.groups[weight as usize][level as usize];
        known.get_or_init(|| {
            let is_idle = |&&profile: &&u32| counts(profile).any(|(_, count)| count > 2);
            let (idle, active): (Vec<&u32>, Vec<_>) = profiles.iter().partition(is_idle);
            let mut level = Level { monomials: Vec::new(), starts: vec![0] };
            for &profile in active {
                level.monomials.extend(self.monomials(profile));
                level.starts.push(level.monomials.len());
            }
            level.monomials.extend(idle.into_iter().flat_map(|&profile| self.monomials(profile)));
            level
        })
    }

    fn monomials(&self, profile: u32) -> Vec<u32> {
        let spread = |cells: u32| {
            (0..4).map(|cell| (cells >> cell & 1) << (cell * self.positions)).sum::<u32>()
        };
        counts(profile).fold(vec![0], |monomials, (position, count)| {
            let choices = (0..16u32).filter(|cells| cells.count_ones() == count).map(spread);
            choices
                .flat_map(|choice| monomials.iter().map(move |rest| rest | choice << position))
                .collect()
        })
    }
}

/// Each position with its digit, up to the last that is not zero.
fn counts(profile: u32) -> impl Iterator<Item = (u32, u32)> {
    let rests = std::iter::successors(Some(profile), |rest| Some(rest / 5));
    (0..).zip(rests.take_while(|&rest| rest > 0).map(|rest| rest % 5))
}
