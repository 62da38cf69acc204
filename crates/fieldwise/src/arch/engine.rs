//! The kernel, written once for every unit.

use poly::Field;

use super::kernel::{Kernel, Pivot, Source, Target};
use super::unit::Unit;
use crate::matrix::{Line, STRIP, Segment, ZERO_SEGMENT};

/// So many lines of 64 sources stay in the second-level cache while the targets pass.
const SPAN_LINES: usize = 64;

/// Multiplication by one element: entry `[to][from]` maps one plane to another.
type Maps<U, const PLANES: usize> = [[<U as Unit>::Map; PLANES]; PLANES];

/// It holds a tile of `ROWS` by `STRIPS` in registers.
pub(super) struct Engine<U: Unit, const PLANES: usize, const ROWS: usize, const STRIPS: usize> {
    unit: U,
    field: Field,
    /// For each element.
    maps: Vec<Maps<U, PLANES>>,
}

impl<U: Unit, const PLANES: usize, const ROWS: usize, const STRIPS: usize>
    Engine<U, PLANES, ROWS, STRIPS>
{
    pub(super) fn new(unit: U, field: &Field) -> Self {
        let mut maps = vec![[[U::Map::default(); PLANES]; PLANES]];
        for factor in field.basis() {
            let mut images = [0; 16];
            for (image, x) in images.iter_mut().zip(field.basis()) {
                *image = field.mul(factor, x).bits();
            }
            let known = maps.len();
            maps.extend_from_within(..);
            for (to, from) in (0..PLANES).flat_map(|to| (0..PLANES).map(move |from| (to, from))) {
                let map =
                    U::map(std::array::from_fn(|bit| (images[8 * from + bit] >> (8 * to)) as u8));
                for sum in &mut maps[known..] {
                    sum[to][from].as_mut().iter_mut().zip(map.as_ref()).for_each(|(a, b)| *a ^= b);
                }
            }
        }
        // Any byte is then an index, with no check.
        maps.resize(maps.len().max(256), maps[0]);
        Self { unit, field: field.clone(), maps }
    }

    #[inline(always)]
    fn entry(lines: &[Line], column: usize) -> usize {
        let byte = |plane: usize| usize::from(lines[plane][column % STRIP]);
        if PLANES == 1 { byte(0) } else { byte(0) | byte(1) << 8 }
    }

    #[inline(always)]
    fn load(&self, lines: &[Line]) -> [U::Sum; PLANES] {
        let mut sum = [self.unit.load(&lines[0]); PLANES];
        (1..PLANES).for_each(
            #[inline(always)]
            |plane| sum[plane] = self.unit.load(&lines[plane]),
        );
        sum
    }

    #[inline(always)]
    fn store(&self, sum: [U::Sum; PLANES], lines: &mut [Line]) {
        for plane in 0..PLANES {
            self.unit.store(sum[plane], &mut lines[plane]);
        }
    }

    /// Adds an element times a segment.
    #[inline(always)]
    fn add(&self, sum: &mut [U::Sum; PLANES], factor: usize, lines: &[Line]) {
        let maps = &self.maps[factor];
        for from in 0..PLANES {
            let operand = self.unit.operand(&lines[from]);
            for to in 0..PLANES {
                sum[to] = self.unit.add_image(sum[to], &maps[to][from], operand);
            }
        }
    }

    /// `base` plus an element times a segment.
    #[inline(always)]
    fn combined(&self, base: &Segment, factor: usize, lines: &Segment) -> [U::Sum; PLANES] {
        let mut sum = self.load(base);
        self.add(&mut sum, factor, lines);
        sum
    }

    #[inline(always)]
    fn tile<const R: usize, const W: usize>(
        &self,
        targets: &mut [Target; R],
        sources: &[Source],
        first: usize,
    ) {
        let (unit, table) = (self.unit, &self.maps[..]);
        assert!(table.len() >= 256);
        let mut sums = [[self.load(&ZERO_SEGMENT); W]; R];
        for row in 0..R {
            let lines = &targets[row].lines[first..first + W * PLANES];
            for strip in 0..W {
                sums[row][strip] = self.load(&lines[strip * PLANES..]);
            }
        }
        for source in sources {
            let lines = &source.lines[first..first + W * PLANES];
            for from in 0..PLANES {
                let mut operands = [unit.operand(&lines[from]); W];
                for strip in 1..W {
                    operands[strip] = unit.operand(&lines[strip * PLANES + from]);
                }
                for row in 0..R {
                    let maps = &table[Self::entry(&targets[row].factors, source.column)];
                    for to in 0..PLANES {
                        for strip in 0..W {
                            let sum = &mut sums[row][strip][to];
                            *sum = unit.add_image(*sum, &maps[to][from], operands[strip]);
                        }
                    }
                }
            }
        }
        for row in 0..R {
            let lines = &mut targets[row].lines[first..first + W * PLANES];
            for strip in 0..W {
                self.store(sums[row][strip], &mut lines[strip * PLANES..]);
            }
        }
    }

    #[inline(always)]
    fn tiles<const R: usize>(
        &self,
        targets: &mut [Target; R],
        sources: &[Source],
        mut first: usize,
        end: usize,
    ) {
        while first + STRIPS * PLANES <= end {
            self.tile::<R, STRIPS>(targets, sources, first);
            first += STRIPS * PLANES;
        }
        while STRIPS > 1 && first < end {
            self.tile::<R, 1>(targets, sources, first);
            first += PLANES;
        }
    }

    #[inline(always)]
    fn first_nonzero(lines: &[Line]) -> Option<usize> {
        let word =
            |plane: usize, index: usize| u64::from_le_bytes(lines[plane].as_chunks().0[index]);
        (0..STRIP / 8).find_map(|index| {
            let bytes = word(0, index) | word(PLANES - 1, index);
            (bytes != 0).then(|| 8 * index + bytes.trailing_zeros() as usize / 8)
        })
    }

    /// Adds a pivot, if the candidate is independent of those so far.
    #[inline(always)]
    fn offer(&self, pivots: &mut Vec<Pivot>, row: usize, lines: &[Line], wants_recipes: bool) {
        if Self::first_nonzero(lines).is_none() {
            return;
        }
        let (mut sum, mut rest) = (self.load(lines), ZERO_SEGMENT);
        for pivot in pivots.iter() {
            self.add(&mut sum, Self::entry(lines, pivot.column), &pivot.reduced);
        }
        self.store(sum, &mut rest);
        let Some(column) = Self::first_nonzero(&rest) else { return };
        let lead = self.field.element(Self::entry(&rest, column) as u32).ok();
        let inverse =
            lead.and_then(|lead| self.field.inverse(lead)).expect("the entry is not zero");
        let inverse = inverse.bits() as usize;
        let mut new = Pivot { row, column, reduced: ZERO_SEGMENT, recipe: ZERO_SEGMENT };
        self.store(self.combined(&ZERO_SEGMENT, inverse, &rest), &mut new.reduced);
        if wants_recipes {
            let mut sum = self.load(&ZERO_SEGMENT);
            for pivot in pivots.iter() {
                self.add(&mut sum, Self::entry(lines, pivot.column), &pivot.recipe);
            }
            self.store(sum, &mut rest);
            rest[0][pivots.len()] = 1;
            self.store(self.combined(&ZERO_SEGMENT, inverse, &rest), &mut new.recipe);
        }
        for pivot in pivots.iter_mut() {
            let factor = Self::entry(&pivot.reduced, column);
            self.store(self.combined(&pivot.reduced, factor, &new.reduced), &mut pivot.reduced);
            if wants_recipes {
                self.store(self.combined(&pivot.recipe, factor, &new.recipe), &mut pivot.recipe);
            }
        }
        pivots.push(new);
    }
}

impl<U: Unit, const PLANES: usize, const ROWS: usize, const STRIPS: usize> Kernel
    for Engine<U, PLANES, ROWS, STRIPS>
{
    fn multiply_add(&self, targets: &mut [Target], sources: &[Source]) {
        let length = sources.first().map_or(0, |source| source.lines.len());
        self.unit.run(
            #[inline(always)]
            || {
                for first in (0..length).step_by(SPAN_LINES) {
                    let end = length.min(first + SPAN_LINES);
                    let (groups, rest) = targets.as_chunks_mut::<ROWS>();
                    for group in groups {
                        self.tiles(group, sources, first, end);
                    }
                    for single in rest.as_chunks_mut::<1>().0 {
                        self.tiles(single, sources, first, end);
                    }
                }
            },
        );
    }

    fn pivots(&self, candidates: &[Line], stride: usize, wants_recipes: bool) -> Vec<Pivot> {
        let mut pivots = Vec::with_capacity(candidates.len().div_ceil(stride).min(STRIP));
        self.unit.run(
            #[inline(always)]
            || {
                for (row, lines) in candidates.chunks(stride).enumerate() {
                    self.offer(&mut pivots, row, &lines[..PLANES], wants_recipes);
                    if pivots.len() == STRIP {
                        break;
                    }
                }
            },
        );
        pivots
    }
}
