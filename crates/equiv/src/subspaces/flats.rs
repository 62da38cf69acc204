//! The flats through an origin on which a function is constant or affine, tested 64 vectors at once.

use super::sparse::{self, Sparse};
use super::translates::{Row, Translates, for_each_part, ones};
use super::walk::Tree;

/// How many words of translates make one step.
const WORDS_PER_STEP: u64 = 16;

/// What g(x) = f(origin + x) + f(origin) must be on the nonzero vectors of a subspace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Zero,
    Linear,
    /// A linear function plus 1.
    Complemented,
}

impl Shape {
    /// In every bit: g(s) + g(x) + g(s + x), for distinct nonzero s and x in such a subspace.
    pub(crate) fn defect(self) -> u64 {
        if self == Self::Complemented { u64::MAX } else { 0 }
    }
}

/// A point origin + s of the flat so far.
#[derive(Clone, Copy)]
struct Member {
    point: u32,
    row: Row,
    /// All ones if f(point + x) must equal f(origin + x), and zero if it must differ.
    agrees: u64,
}

pub(crate) struct Flats<'a> {
    function: &'a Translates,
    /// The points that the flat may have, if not all.
    allowed: Option<&'a Translates>,
    shape: Shape,
    /// The origin first. Past `size` there is room for the next.
    members: Vec<Member>,
    size: usize,
    /// Present if the walk looks two steps ahead.
    pub(super) sparse: Option<Sparse>,
}

impl<'a> Flats<'a> {
    pub(crate) fn new(function: &'a Translates, origin: u32, shape: Shape) -> Self {
        let members = vec![Member { point: origin, row: function.row(origin), agrees: u64::MAX }];
        let pays = shape != Shape::Zero && function.words() >= sparse::MIN_WORDS;
        Self {
            function,
            allowed: None,
            shape,
            members,
            size: 1,
            sparse: pays.then(Sparse::default),
        }
    }

    pub(crate) fn within(self, allowed: Option<&'a Translates>) -> Self {
        Self { allowed, ..self }
    }

    /// Those of the candidates in one word that extend the flat, and the words read for it.
    #[inline(always)]
    fn filter(&self, index: usize, mut candidates: u64) -> (u64, usize) {
        let (origin, mut read) = (self.members[0], 0);
        let own = self.function.word(origin.row, index);
        if self.shape == Shape::Zero {
            candidates &= !(own ^ self.function.value(origin.point));
        }
        // Exits are tried only now and then, since they are hard to predict.
        for members in self.members[..self.size].chunks(8) {
            for member in members {
                candidates &= self.function.word(member.row, index) ^ own ^ member.agrees;
            }
            read += members.len();
            if candidates == 0 {
                return (0, read);
            }
        }
        if let Some(allowed) = self.allowed {
            candidates = self.members[..self.size]
                .iter()
                .fold(candidates, |kept, m| kept & allowed.word(m.row, index));
        }
        (candidates, read)
    }
}

impl Tree for Flats<'_> {
    #[inline]
    fn children(&mut self, pivots: u32, leads: u32, _: u32, children: &mut Vec<u32>) -> u64 {
        let mut read = 0;
        for_each_part::<1>(
            pivots,
            leads,
            #[inline(always)]
            |index, [candidates]| {
                let (kept, words) = self.filter(index, candidates);
                children.extend(ones(index, kept));
                read += words as u64;
            },
        );
        read / WORDS_PER_STEP
    }

    #[inline]
    fn fertile_children(
        &mut self,
        pivots: u32,
        leads: u32,
        spare: u32,
        needed: u32,
        children: &mut Vec<u32>,
    ) -> u64 {
        match (&mut self.sparse, <&[Member; sparse::POINTS]>::try_from(&self.members[..self.size]))
        {
            (Some(sparse), Ok(members)) if self.allowed.is_none() => {
                let flat = sparse::Flat {
                    function: self.function,
                    points: members.map(|member| member.point),
                    defect: self.shape.defect(),
                };
                sparse.fertile_children(&flat, pivots, leads, spare, children)
            }
            _ => self.children(pivots, leads, needed, children),
        }
    }

    #[inline]
    fn push(&mut self, vector: u32) -> u64 {
        let function = self.function;
        let (size, offset) =
            (self.size, !function.value(self.members[0].point) ^ self.shape.defect());
        if self.members.len() == size {
            self.members.extend_from_within(..);
        }
        let (old, new) = self.members.split_at_mut(size);
        let shift = function.row(vector);
        for (new, old) in new.iter_mut().zip(old) {
            let (point, row) = (old.point ^ vector, old.row.plus(shift));
            *new = Member { point, row, agrees: function.value(point) ^ offset };
        }
        self.size = 2 * size;
        size as u64 / 8
    }

    #[inline]
    fn pop(&mut self) {
        self.size /= 2;
    }
}
