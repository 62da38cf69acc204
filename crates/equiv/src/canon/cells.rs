//! Choosing what to branch on.

use super::colouring::Colouring;
use crate::engine::Vertex;
use crate::map::span;

/// Counts colours in an open-addressed table. Colours are hashes already.
#[derive(Clone, Debug, Default)]
pub(super) struct Cells {
    /// A colour and its count; a count of zero marks a free slot.
    slots: Vec<(i32, u32)>,
    in_span: Vec<bool>,
}

impl Cells {
    /// The smallest cell of directions outside the span of the basis, or of points while there
    /// is no origin. It is empty when the frame is complete.
    pub(super) fn target(&mut self, colouring: &Colouring) -> Vec<Vertex> {
        let mut in_span = std::mem::take(&mut self.in_span);
        in_span.clear();
        in_span.resize(colouring.directions.len(), false);
        span(&colouring.basis).into_iter().for_each(|vector| in_span[vector as usize] = true);
        let directions =
            || (0..).zip(colouring.directions.iter()).filter(|&(x, _)| !in_span[x as usize]);
        let points = || (0..).zip(colouring.points.iter()).filter(|_| colouring.origin.is_none());

        let size = 2 * in_span.len();
        let of_directions = self.smallest(size, directions().map(|(_, &colour)| colour));
        let of_points = colouring
            .origin
            .map_or_else(|| self.smallest(size, colouring.points.iter().copied()), |_| None);
        let cell = match (of_directions, of_points) {
            (Some((count, colour)), _) if of_points.is_none_or(|(fewest, _)| count < fewest) => {
                directions()
                    .filter(|(_, c)| **c == colour)
                    .map(|(x, _)| Vertex::Direction(x))
                    .collect()
            }
            (_, Some((_, colour))) => {
                points().filter(|(_, c)| **c == colour).map(|(x, _)| Vertex::Point(x)).collect()
            }
            (_, None) => Vec::new(),
        };
        self.in_span = in_span;
        cell
    }

    /// The least pair of a count and a colour.
    fn smallest(&mut self, size: usize, colours: impl Iterator<Item = i32>) -> Option<(u32, i32)> {
        self.slots.clear();
        self.slots.resize(size, (0, 0));
        for colour in colours {
            let mut slot = colour as usize & (size - 1);
            while self.slots[slot].1 != 0 && self.slots[slot].0 != colour {
                slot = (slot + 1) & (size - 1);
            }
            self.slots[slot] = (colour, self.slots[slot].1 + 1);
        }
        // A free slot's count wraps round to the greatest.
        let keys = self.slots.iter().map(|&(colour, count)| {
            u64::from(count.wrapping_sub(1)) << 32 | u64::from(colour as u32)
        });
        let least = keys.min()?;
        ((least >> 32) as u32).checked_add(1).map(|count| (count, least as i32))
    }
}
