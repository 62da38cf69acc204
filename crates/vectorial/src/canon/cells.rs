//! What a colouring leaves to choose. Every rule here is part of the canonical forms' version.

use equiv::engine::{Basis, Vertex};

use super::space::{Colouring, Space};

pub(super) enum Outlook {
    /// The chosen vectors and the points that are alone in their colours give a frame.
    Frame { origin: u32, basis: Vec<u32> },
    /// The cell to branch on, and the number of cells.
    Choice { cell: Vec<Vertex>, cells: usize },
}

impl Default for Outlook {
    fn default() -> Self {
        Self::Choice { cell: Vec::new(), cells: 0 }
    }
}

/// Each colour with its position, in the order of the colours.
fn sorted(colours: &[i32]) -> Vec<u64> {
    let mut keys: Vec<_> =
        colours.iter().zip(0..).map(|(&colour, x)| u64::from(colour as u32) << 32 | x).collect();
    keys.sort_unstable();
    keys
}

fn cells(keys: &[u64]) -> impl DoubleEndedIterator<Item = &[u64]> {
    keys.chunk_by(|a, b| a >> 32 == b >> 32)
}

fn largest(keys: &[u64]) -> Option<&[u64]> {
    cells(keys).max_by_key(|cell| cell.len())
}

fn smallest(keys: &[u64]) -> Option<&[u64]> {
    cells(keys).min_by_key(|cell| cell.len())
}

/// Points or directions with their colours, as vectors in a space of so many bits.
struct Candidates<V> {
    keys: Vec<u64>,
    vector: V,
    bits: u32,
    /// The span of the chosen vectors and of those that are alone in their colours.
    fixed: Basis,
}

impl<V: Fn(u32) -> u32> Candidates<V> {
    fn new(keys: Vec<u64>, vector: V, bits: u32, chosen: &[u32]) -> Self {
        let mut fixed = Basis::of(chosen.iter().map(|vector| vector % (1 << bits)));
        for cell in cells(&keys).filter(|cell| cell.len() == 1) {
            if fixed.dimension() == bits {
                break;
            }
            fixed.insert(vector(cell[0] as u32));
        }
        Self { keys, vector, bits, fixed }
    }

    /// A cell outside the fixed span: as a rule the smallest. But vectors within one subspace may
    /// look alike however many are chosen, so every other choice is the largest cell unless the
    /// smallest spans the space. Where all cells are small they are most likely orbits, and the
    /// largest leaves the least group.
    fn cell(&mut self, depth: usize) -> Option<&[u64]> {
        self.keys.retain(|&key| !self.fixed.spans((self.vector)(key as u32)));
        let (smallest, largest, mut hull) =
            (smallest(&self.keys)?, largest(&self.keys)?, self.fixed.clone());
        smallest.iter().for_each(|&key| _ = hull.insert((self.vector)(key as u32)));
        let is_fine = largest.len() <= 2 * self.bits as usize;
        Some(if is_fine || depth % 2 == 1 && hull.dimension() < self.bits {
            largest
        } else {
            smallest
        })
    }
}

impl Outlook {
    pub(super) fn of(space: &Space, colouring: &Colouring) -> Self {
        let (bits, keys, depth) =
            (space.frame_bits(), sorted(&colouring.points), colouring.chosen.len());
        let place = |x: u32| space.graph[x as usize] % (1 << bits);
        let (mut count, of_points) =
            (cells(&keys).count(), smallest(&keys).expect("there are points").to_vec());
        let choice = |cell: &[u64], vertex: fn(u32) -> Vertex, cells| Self::Choice {
            cell: cell.iter().map(|&key| vertex(key as u32)).collect(),
            cells,
        };
        let alone = (of_points.len() == 1).then(|| place(of_points[0] as u32));
        if let Some(origin) = colouring.origin.map(|origin| origin % (1 << bits)).or(alone) {
            let mut points = Candidates::new(keys, |x| place(x) ^ origin, bits, &colouring.chosen);
            if points.fixed.dimension() == bits {
                return Self::Frame { origin, basis: points.fixed.vectors().to_vec() };
            } else if colouring.origin.is_some() {
                return choice(
                    points.cell(depth).expect("the graph spans the space"),
                    Vertex::Point,
                    count,
                );
            }
        } else if space.uses_derivatives() {
            let keys = sorted(&space.direction_colours(&colouring.vectors));
            count += cells(&keys).count();
            let mut directions =
                Candidates::new(keys, |direction| direction, bits, &colouring.chosen);
            if let Some(cell) = directions.cell(depth).filter(|cell| cell.len() < of_points.len()) {
                return choice(cell, Vertex::Direction, count);
            }
        }
        choice(&of_points, Vertex::Point, count)
    }
}
