//! Counting families by the way in which their members factor: Theorem 3, for any b and pool.
//!
//! A member's *pattern* gives the class and the multiplicity of each of its places. A family's
//! *profile* says how many members have each pattern. For b = 2 a profile is the paper's
//! (A, B, C): so many irreducibles, squares and products.

use num_bigint::BigUint;

use crate::pool::PlaceClass;
use crate::{Error, Pool};

const MAX_STEPS: u32 = 2_000_000;

/// One place of a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Part {
    pub(crate) class: usize,
    pub(crate) multiplicity: u32,
}

/// The parts of a member, in order.
pub(crate) type Pattern = Vec<Part>;

#[derive(Clone, Debug)]
pub(crate) struct Profile {
    /// Each pattern that occurs, with its number of members.
    pub(crate) members: Vec<(Pattern, usize)>,
    /// How many families have this profile.
    pub(crate) families: BigUint,
}

/// Every profile of the families of `size` members.
pub(crate) fn profiles(
    pool: Pool,
    classes: &[PlaceClass],
    degree: u32,
    size: usize,
) -> Result<Vec<Profile>, Error> {
    let mut patterns = Vec::new();
    extend_pattern(classes, degree, &mut Vec::new(), &mut patterns);
    let mut search = Search {
        classes,
        degree,
        unused: classes.iter().map(|class| class.count).collect(),
        members: Vec::new(),
        found: Vec::new(),
        steps: 0,
    };
    search.choose(&patterns, size, &BigUint::from(1u32))?;
    search.found.retain(|profile| {
        let count = |wanted: &dyn Fn(&Pattern) -> bool| {
            profile.members.iter().filter(|(pattern, _)| wanted(pattern)).map(|(_, k)| k).sum()
        };
        pool.allows(count(&|p| p.len() > 1), count(&|p| classes[p[0].class].degree == degree))
    });
    Ok(search.found)
}

/// Appends every completion of `pattern` by parts of total degree `rest`, in order.
fn extend_pattern(
    classes: &[PlaceClass],
    rest: u32,
    pattern: &mut Pattern,
    all: &mut Vec<Pattern>,
) {
    if rest == 0 {
        return all.push(pattern.clone());
    }
    for (class, places) in classes.iter().enumerate() {
        let taken = pattern.iter().filter(|part| part.class == class).count();
        for multiplicity in 1..=rest / places.degree {
            let part = Part { class, multiplicity };
            let fits = taken < places.count && (!places.solitary || multiplicity == rest);
            if fits && pattern.last() <= Some(&part) {
                pattern.push(part);
                extend_pattern(classes, rest - multiplicity * places.degree, pattern, all);
                pattern.pop();
            }
        }
    }
}

struct Search<'a> {
    classes: &'a [PlaceClass],
    degree: u32,
    /// How many places of each class no member has yet.
    unused: Vec<usize>,
    members: Vec<(Pattern, usize)>,
    found: Vec<Profile>,
    steps: u32,
}

impl Search<'_> {
    fn choose(&mut self, patterns: &[Pattern], needed: usize, ways: &BigUint) -> Result<(), Error> {
        if needed == 0 {
            self.found.push(Profile { members: self.members.clone(), families: ways.clone() });
            return Ok(());
        }
        for (position, pattern) in patterns.iter().enumerate() {
            let later = &patterns[position + 1..];
            let least = needed.saturating_sub(self.capacity(later)).max(1);
            for members in least..=needed {
                self.steps += 1;
                interrupt::check();
                if self.steps > MAX_STEPS {
                    return Err(Error::TooManyPatterns { limit: MAX_STEPS });
                }
                let before = self.unused.clone();
                if !self.take_places(pattern, members) {
                    self.unused = before;
                    break;
                }
                if self.capacity(later) >= needed - members {
                    self.members.push((pattern.clone(), members));
                    let ways = ways * arrangements(pattern, members, before.clone());
                    self.choose(later, needed - members, &ways)?;
                    self.members.pop();
                }
                self.unused = before;
            }
        }
        Ok(())
    }

    fn take_places(&mut self, pattern: &Pattern, members: usize) -> bool {
        pattern.iter().all(|part| {
            let unused = &mut self.unused[part.class];
            unused.checked_sub(members).map(|left| *unused = left).is_some()
        })
    }

    /// A bound on the members that these patterns can add: each needs a least place of its own.
    fn capacity(&self, patterns: &[Pattern]) -> usize {
        let Some(first) = patterns.first() else { return 0 };
        (first[0].class..self.classes.len())
            .filter(|&class| self.classes[class].can_anchor(self.degree))
            .map(|class| self.unused[class])
            .sum()
    }
}

/// In how many ways `members` unordered members of one pattern can take unused places.
///
/// For each run of equal parts, choose the places and split them into equal groups. The first
/// run's groups name the members, so the groups of later runs are matched to them.
fn arrangements(pattern: &Pattern, members: usize, mut unused: Vec<usize>) -> BigUint {
    let mut ways = BigUint::from(1u32);
    for (position, run) in pattern.chunk_by(|a, b| a == b).enumerate() {
        let unused = &mut unused[run[0].class];
        ways *= binomial(*unused, members * run.len());
        *unused -= members * run.len();
        if run.len() > 1 {
            ways *= (1..=members)
                .map(|k| binomial(k * run.len() - 1, run.len() - 1))
                .product::<BigUint>();
        }
        if position > 0 {
            ways *= (1..=members).product::<BigUint>();
        }
    }
    ways
}

fn binomial(n: usize, k: usize) -> BigUint {
    (0..k.min(n - k)).fold(BigUint::from(1u32), |product, i| product * (n - i) / (i + 1))
}
