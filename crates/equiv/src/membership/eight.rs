//! A sieve for all 256 origins of eight variables at once, for functions with little symmetry.
//!
//! Each of the 200,787 subspaces is tried with a bit for each origin. An origin stays if, for some linear
//! function, its pieces reach every point that they should.

use boolfn::{Backend, BooleanFunction};

use super::origin::Target;
use crate::Undecided;
use crate::limits::Budget;
use crate::map::dot;
use crate::subspaces::flats::Shape;

/// A bit for each origin, vector or covector.
type Set = [u64; 4];
/// By its basis.
type Piece = [u8; 4];

const NOTHING: Set = [0; 4];
const ALL: Set = [u64::MAX; 4];
/// An origin whose exact cover needs more nodes stays.
const MAX_NODES: u32 = 64;

/// With fewer origins, trying each by itself is quicker.
pub(super) fn min_origins(target: Target) -> usize {
    if target == Target::Everything { 64 } else { 12 }
}

#[inline(always)]
fn zip(a: Set, b: Set, operation: impl Fn(u64, u64) -> u64) -> Set {
    [operation(a[0], b[0]), operation(a[1], b[1]), operation(a[2], b[2]), operation(a[3], b[3])]
}

#[inline(always)]
fn holds(set: &Set, member: u8) -> bool {
    set[usize::from(member / 64)] >> (member % 64) & 1 == 1
}

fn set_of(function: &BooleanFunction) -> Set {
    function.words().try_into().expect("it has eight variables")
}

#[inline(always)]
fn points(piece: Piece) -> [u8; 16] {
    std::array::from_fn(|i| {
        (0..4).fold(0, |sum, k| sum ^ piece[k] & (i as u8 >> k & 1).wrapping_neg())
    })
}

/// The pieces at every origin.
#[derive(Debug)]
pub(super) struct AllPieces {
    /// Entry v has f(u + v) for each u.
    translates: Box<[Set; 256]>,
    linear: Vec<Vec<Piece>>,
    complemented: Vec<Vec<Piece>>,
}

/// A subspace, and the origins at which it has each shape.
#[derive(Clone, Copy)]
struct Node {
    basis: Piece,
    pivots: u32,
    not_linear: Set,
    complemented: Set,
}

impl Node {
    /// The next vectors of a reduced echelon basis that leave room for the rest.
    #[inline(always)]
    fn children(&self, depth: usize) -> impl Iterator<Item = u8> + use<> {
        let (pivots, first) = (self.pivots, (self.pivots + 1).next_power_of_two());
        let vectors = std::iter::successors(Some(first), move |vector| {
            Some(((vector | pivots) + 1) & !pivots)
        });
        vectors.take_while(move |&vector| vector < 32 << depth).map(|vector| vector as u8)
    }

    /// `span` has the points of this subspace.
    #[inline(always)]
    fn child<const DEPTH: usize>(
        mut self,
        translates: &[Set; 256],
        span: &[u8; 16],
        vector: u8,
    ) -> Self {
        let at = |point: u8| translates[usize::from(point)];
        let across = zip(at(0), at(vector), |a, b| a ^ b);
        for &point in &span[1..1 << DEPTH] {
            let defect =
                zip(zip(at(point), at(point ^ vector), |a, b| a ^ b), across, |a, b| a ^ b);
            self.not_linear = zip(self.not_linear, defect, |a, b| a | b);
            self.complemented = zip(self.complemented, defect, |a, b| a & b);
        }
        self.basis[DEPTH] = vector;
        Self { pivots: self.pivots | 1 << vector.ilog2(), ..self }
    }
}

impl AllPieces {
    pub(super) fn new(
        backend: Backend,
        function: &BooleanFunction,
        budget: &mut Budget,
    ) -> Result<Self, Undecided> {
        let translate =
            |shift: usize| set_of(&function.translate(shift as u32).expect("it is a point"));
        let (translates, lists) =
            (Box::new(std::array::from_fn(translate)), || vec![Vec::new(); 256]);
        let mut all = Self { translates, linear: lists(), complemented: lists() };
        let root = Node { basis: [0; 4], pivots: 0, not_linear: NOTHING, complemented: ALL };
        for first in root.children(0) {
            let line = root.child::<0>(&all.translates, &[0; 16], first);
            for second in line.children(1) {
                let plane = line.child::<1>(&all.translates, &points(line.basis), second);
                let steps = backend.vectorize(
                    #[inline(always)]
                    || all.complete(plane),
                );
                budget.spend(steps)?;
            }
        }
        Ok(all)
    }

    /// Adds the pieces whose basis starts with two vectors, and gives the steps that this took.
    #[inline(always)]
    fn complete(&mut self, plane: Node) -> u64 {
        let (span, mut steps) = (points(plane.basis), 0);
        for third in plane.children(2) {
            let solid = plane.child::<2>(&self.translates, &span, third);
            let span = points(solid.basis);
            for fourth in solid.children(3) {
                let Node { basis, not_linear, complemented, .. } =
                    solid.child::<3>(&self.translates, &span, fourth);
                if zip(not_linear, complemented, |a, b| !a | b) != NOTHING {
                    steps += add(&mut self.linear, not_linear.map(|word| !word), basis);
                    steps += add(&mut self.complemented, complemented, basis);
                }
            }
            steps += 8;
        }
        steps
    }

    /// False if no pieces at the origin cover the target.
    pub(super) fn may_cover(&self, backend: Backend, origin: u8, target: Target) -> bool {
        let Target::Level(shape) = target else {
            let as_set = |&piece: &Piece| {
                points(piece)[1..].iter().fold(NOTHING, |mut set, &point| {
                    set[usize::from(point / 64)] |= 1 << (point % 64);
                    set
                })
            };
            let pieces: Vec<_> = self.linear[usize::from(origin)].iter().map(as_set).collect();
            return may_partition([!1, !0, !0, !0], &pieces, &mut { MAX_NODES });
        };
        backend.vectorize(
            #[inline(always)]
            || self.reach_a_level(origin, shape),
        )
    }

    #[inline(always)]
    fn reach_a_level(&self, origin: u8, shape: Shape) -> bool {
        static LINEAR: std::sync::LazyLock<[Set; 256]> = std::sync::LazyLock::new(|| {
            std::array::from_fn(|v| {
                set_of(&BooleanFunction::from_fn(8, |a| dot(a, v as u32)).expect("it is small"))
            })
        });
        let (values, is_ones) =
            (&self.translates[usize::from(origin)], shape == Shape::Complemented);
        // For each vector: the linear functions that put it in the level.
        let mut putting = *LINEAR;
        for (vector, covectors) in (0..=u8::MAX).zip(&mut putting) {
            let flip =
                u64::from((holds(values, vector) != holds(values, 0)) == is_ones).wrapping_neg();
            *covectors = zip(*covectors, [flip; 4], |a, b| a ^ b);
        }
        let mut unreached = putting;
        for &piece in &if is_ones { &self.complemented } else { &self.linear }[usize::from(origin)]
        {
            let mut serving = ALL;
            for vector in piece {
                serving = zip(serving, putting[usize::from(vector)], |a, b| a & b);
            }
            for point in points(piece).map(usize::from) {
                unreached[point] = zip(unreached[point], serving, |a, b| a & !b);
            }
        }
        let mut failing = NOTHING;
        for &covectors in &unreached[1..] {
            failing = zip(failing, covectors, |a, b| a | b);
        }
        failing != ALL
    }
}

#[inline(always)]
fn add(lists: &mut [Vec<Piece>], origins: Set, piece: Piece) -> u64 {
    let mut count = 0;
    for (lists, mut word) in lists.chunks_mut(64).zip(origins) {
        while word != 0 {
            lists[word.trailing_zeros() as usize].push(piece);
            (word, count) = (word & (word - 1), count + 1);
        }
    }
    count
}

/// False if no pieces partition the points; true if some do, or the nodes run out.
fn may_partition(points: Set, pieces: &[Set], nodes: &mut u32) -> bool {
    // The points in more than 0, 1 and 2 pieces.
    let mut beyond = [NOTHING; 3];
    for &piece in pieces {
        let with = |more: Set, fewer: Set| zip(more, zip(fewer, piece, |a, b| a & b), |a, b| a | b);
        beyond = [with(beyond[0], ALL), with(beyond[1], beyond[0]), with(beyond[2], beyond[1])];
    }
    if beyond[0] != points || points == NOTHING || *nodes == 0 {
        return beyond[0] == points;
    }
    *nodes -= 1;
    let rare = [beyond[1], beyond[2]].map(|common| zip(points, common, |a, b| a & !b));
    let rarest = rare.into_iter().find(|&set| set != NOTHING).unwrap_or(points);
    let point = (0..=u8::MAX).find(|&point| holds(&rarest, point)).expect("it is not empty");
    pieces.iter().filter(|piece| holds(piece, point)).any(|&chosen| {
        let apart =
            pieces.iter().copied().filter(|&other| zip(other, chosen, |a, b| a & b) == NOTHING);
        may_partition(zip(points, chosen, |a, b| a ^ b), &apart.collect::<Vec<_>>(), nodes)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Limits;
    use crate::group::Group;
    use crate::membership::origin::Origins;

    #[test]
    fn every_back_end_lists_the_pieces_of_the_walk_and_keeps_the_origin_of_a_spread() {
        let (minus, plus) = (Target::Level(Shape::Complemented), Target::Level(Shape::Linear));
        let niho = "Tr_1^4(x^17) + Tr_1^8(x^46)";
        for (text, target) in
            [("Tr_1^8(a^17*x^15)", minus), ("Tr_1^8(a*x^57)", plus), (niho, Target::Everything)]
        {
            let function = text.parse::<BooleanFunction>().unwrap().translate(77).unwrap();
            assert!(function.is_bent(), "{text}");
            let (group, budget) = (Group::trivial(8), &mut Limits::default().step_budget());
            let shared = Default::default();
            let origins = Origins::new(&function, &group, &shared);
            for backend in Backend::available() {
                let all = AllPieces::new(backend, &function, budget).unwrap();
                for (origin, (lists, shape)) in [0, 77, 255].into_iter().flat_map(|origin| {
                    [(&all.linear, Shape::Linear), (&all.complemented, Shape::Complemented)]
                        .map(|side| (origin, side))
                }) {
                    let walked = origins.at(origin).pieces(shape, budget).unwrap();
                    let listed =
                        lists[origin as usize].iter().map(|piece| piece.map(u32::from).to_vec());
                    assert!(listed.eq(walked.iter().map(|piece| piece.basis())), "{text}");
                }
                let kept: Vec<_> = (0..=u8::MAX)
                    .filter(|&origin| all.may_cover(backend, origin, target))
                    .collect();
                assert!(kept.contains(&77) && kept.len() < 256, "{text}");
            }
        }
    }
}
