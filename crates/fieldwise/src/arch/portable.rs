use super::unit::Unit;
use crate::matrix::Line;

/// Plain Rust, which compilers turn into the vector instructions that every processor has.
#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Unit for Portable {
    type Map = [u8; 8];
    type Sum = Line;
    /// For each bit, all ones in the bytes that have it.
    type Operand = [Line; 8];

    fn map(images: [u8; 8]) -> [u8; 8] {
        images
    }

    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn load(self, line: &Line) -> Line {
        *line
    }

    #[inline(always)]
    fn store(self, sum: Line, line: &mut Line) {
        *line = sum;
    }

    #[inline(always)]
    fn operand(self, line: &Line) -> [Line; 8] {
        let mut masks = [*line; 8];
        for (bit, mask) in masks.iter_mut().enumerate() {
            mask.iter_mut()
                .for_each(|byte| *byte = if *byte & 1 << bit == 0 { 0 } else { u8::MAX });
        }
        masks
    }

    #[inline(always)]
    fn add_image(self, mut sum: Line, map: &[u8; 8], masks: [Line; 8]) -> Line {
        for (image, mask) in map.iter().zip(&masks) {
            sum.iter_mut().zip(mask).for_each(|(byte, mask)| *byte ^= mask & image);
        }
        sum
    }
}
