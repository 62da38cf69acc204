//! Finding the planes, naming them, and listing their functions.

use std::collections::{BTreeMap, BTreeSet};

use equiv::{BooleanFunction, Limits};
use rank::Matrix;
use rayon::prelude::*;

use super::Plane;
use super::frames::{Canonical, Frames};
use super::sets::{self, MEMBERS, SpreadSet};
use crate::Error;
use crate::subspaces::span;

/// The frames of one spread: 17 · 16 · 15 triples of members, and the order of GL(4, 2).
const FRAMES: u64 = 4080 * 20_160;
/// Neighbours in the enumeration are often equivalent, so it is read in steps of this prime.
const STEP: usize = 7919;

/// A plane, with the properties that name it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FoundPlane {
    /// Its name.
    pub plane: Plane,
    /// The order of its spread's stabiliser in GL(8, 2).
    pub stabiliser: u64,
    /// The lengths of that group's orbits on the members, in ascending order.
    pub orbits: Vec<usize>,
    /// The order of its kernel.
    pub kernel: usize,
    /// The 2-rank of the incidence matrix of the projective plane.
    pub incidence_rank: usize,
    /// The EA-canonical forms of its bent functions. Those of PS+ are the complements of those of PS-.
    pub classes: BTreeSet<BooleanFunction>,
    pub(super) set: SpreadSet,
}

/// The result of an exhaustive search.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlaneSearch {
    /// The planes, in the order of [`Plane::ALL`].
    pub planes: Vec<FoundPlane>,
    /// The number of spreads through three given subspaces, as counted by the search. The
    /// stabilisers account for exactly that many, which proves that no plane is missing.
    pub spreads: u64,
}

impl PlaneSearch {
    /// Finds everything afresh, in a few seconds.
    pub fn run() -> Result<Self, Error> {
        let (sets, spreads) = sets::enumerate();
        let (mut invariants, mut forms) = (BTreeSet::new(), BTreeMap::new());
        let mut scattered = (0..sets.len()).map(|i| sets[i * STEP % sets.len()]);
        while forms.values().map(|form: &Canonical| FRAMES / form.stabiliser).sum::<u64>()
            != spreads
        {
            let set = scattered.next().ok_or(Error::UnknownPlanes)?;
            // A spread and its transpose have the same invariant.
            if invariants.insert(Frames::new(set).invariant()) {
                let found = [set, set.transposed()].map(|set| Frames::new(set).canonical());
                forms.extend(found.into_iter().flatten().map(|form| (form.set, form)));
            }
        }
        let mut planes =
            forms.par_iter().map(|(_, form)| describe(form)).collect::<Result<Vec<_>, _>>()?;
        planes.sort_by_key(|found| found.plane);
        let is_complete = planes.iter().map(|found| &found.plane).eq(Plane::ALL);
        is_complete.then_some(Self { planes, spreads }).ok_or(Error::UnknownPlanes)
    }
}

/// The orbits of the stabiliser on the sets of so many members, each as its least mask and its length.
fn orbits_of_subsets(form: &Canonical, size: u32) -> Vec<(usize, usize)> {
    let (mut orbits, mut is_seen) = (Vec::new(), vec![false; 1 << MEMBERS]);
    for mask in (0..1usize << MEMBERS).filter(|mask| mask.count_ones() == size) {
        if !is_seen[mask] {
            let images =
                form.permutations.iter().map(|to| members(mask).map(|i| 1 << to[i]).sum::<usize>());
            orbits.push((
                mask,
                images.filter(|&image| !std::mem::replace(&mut is_seen[image], true)).count(),
            ));
        }
    }
    orbits
}

fn members(mask: usize) -> impl Iterator<Item = usize> {
    (0..MEMBERS).filter(move |member| mask >> member & 1 == 1)
}

/// The lines are the cosets of the members, each with a point at infinity, and the line of those.
fn incidence_rank(set: &SpreadSet) -> usize {
    let coset = |member: usize, start: u8| {
        let mut line = [0, 0, 0, 0, 1u64 << member];
        span(set.basis(member))
            .map(|x| usize::from(x ^ start))
            .into_iter()
            .for_each(|x| line[x / 64] |= 1 << (x % 64));
        line
    };
    let cosets =
        (0..MEMBERS).flat_map(|member| (0..=u8::MAX).map(move |start| coset(member, start)));
    let lines: BTreeSet<_> = cosets.chain([[0, 0, 0, 0, (1 << MEMBERS) - 1]]).collect();
    let lines = Vec::from_iter(lines);
    let matrix = Matrix::from_word_fn(lines.len(), lines.len(), |row, word| lines[row][word]);
    matrix.and_then(|matrix| matrix.rank()).expect("the matrix is small")
}

/// The orbits on the vectors of a special member, if three members form an orbit.
fn special_orbits(form: &Canonical) -> Option<Vec<usize>> {
    let orbit =
        |member: usize| form.permutations.iter().map(|to| usize::from(to[member])).collect();
    let special: BTreeSet<_> = (0..MEMBERS).map(orbit).find(|o: &BTreeSet<_>| o.len() == 3)?;
    Some(Frames::new(form.set).vector_orbits(Vec::from_iter(special).try_into().ok()?))
}

/// The names follow the orbits in Royle's table of the planes of order 16. Of the two planes with
/// the orbits 3 and 14, Lorimer-Rahilly is the one whose group of order 168 fixes a subplane of
/// order 2, and so a vector of each special member (Lorimer, Math. Chronicle 9, 1980).
fn describe(form: &Canonical) -> Result<FoundPlane, Error> {
    let mut orbits: Vec<_> =
        orbits_of_subsets(form, 1).into_iter().map(|(_, length)| length).collect();
    orbits.sort_unstable();
    let (set, kernel, incidence_rank) = (form.set, form.set.kernel(), incidence_rank(&form.set));
    let plane = match (&orbits[..], kernel, incidence_rank) {
        (_, 16, _) => Plane::Desarguesian,
        ([5, 12], ..) => Plane::Hall,
        ([1, 16], 2, _) => Plane::Semifield2,
        ([1, 16], 4, _) => Plane::Semifield4,
        ([2, 3, 12], ..) => Plane::DerivedSemifield,
        ([1, 1, 15], ..) => Plane::Dempwolff,
        ([3, 14], _, 106) if special_orbits(form) == Some(vec![1, 14]) => Plane::Twin106,
        ([3, 14], _, 100) if special_orbits(form) == Some(vec![7, 8]) => Plane::Twin100,
        _ => return Err(Error::UnknownPlanes),
    };
    let class = |(mask, _)| {
        let function = set.partial_spread(members(mask)).function().expect("eight members are PS-");
        equiv::canonical_form(&function, Limits::default()).map(|form| form.function)
    };
    let classes = orbits_of_subsets(form, 8).into_iter().map(class).collect::<Result<_, _>>()?;
    Ok(FoundPlane {
        plane,
        stabiliser: form.stabiliser,
        orbits,
        kernel,
        incidence_rank,
        classes,
        set,
    })
}
