//! Canonical forms and stabilisers of quartic forms, on the search of the crate `equiv`.
//!
//! Two vectors leave an alternating form, whose rank colours the pair. Three chosen vectors leave a
//! covector, which colours every other.

use equiv::engine::hash::mix;
use equiv::engine::{self, Basis, Tree, Vertex, span};
use equiv::{EaMap, Limits};
use machine::Backend;

use super::tensor::{self, Tensor};
use crate::affine::Affine;
use crate::table::{OF_DEGREE, Table};

/// Until three vectors are chosen there is no covector, and colours pass along the pairs instead.
const PAIRED_DEPTH: usize = 2;

/// The class of a form under GL(n, 2), and its stabiliser.
pub(crate) struct Canonical {
    /// The form in `frame`.
    pub(crate) form: Table,
    pub(crate) frame: Affine,
    pub(crate) order: u128,
    pub(crate) generators: Vec<Affine>,
}

#[derive(Clone, Copy)]
struct Frames<'a> {
    form: Table,
    variables: usize,
    tensor: &'a Tensor,
    /// Half the rank for each pair, row by row.
    ranks: &'a [u8],
}

#[derive(Default)]
struct Node {
    colours: Vec<i32>,
    chosen: Basis,
}

impl Canonical {
    /// For the values of a form in the first `variables`.
    pub(crate) fn of(form: Table, variables: usize) -> Self {
        let tensor = Tensor::new(form.moebius().ones());
        let mut ranks = vec![0; 1 << (2 * variables)];
        for (vector, row) in (0..=u8::MAX).zip(ranks.chunks_mut(1 << variables)) {
            let forms = span(&tensor.with(vector)[..variables]);
            Backend::active().vectorize(
                #[inline(always)]
                || {
                    row.iter_mut()
                        .zip(&forms)
                        .for_each(|(rank, &form)| *rank = tensor::half_rank(form))
                },
            );
        }
        let frames = Frames { form, variables, tensor: &tensor, ranks: &ranks };
        let mut root = Node { colours: vec![1; 1 << variables], chosen: Basis::default() };
        (0..2).for_each(|_| frames.pass_along_pairs(&mut root.colours));
        let least = engine::least_leaf(frames, root, Vec::new(), Limits::with_nodes(u64::MAX))
            .expect("there is no limit, and a node takes a kilobyte");
        Self {
            form: least.form,
            frame: Affine::of(&least.frame),
            order: least.order.try_into().expect("GL(8, 2) has fewer than 2^64 elements"),
            generators: least.generators.iter().map(Affine::of).collect(),
        }
    }
}

impl Frames<'_> {
    fn pass_along_pairs(&self, colours: &mut [i32]) {
        let before: Vec<_> = colours.iter().map(|&colour| mix(colour, 0)).collect();
        Backend::active().vectorize(
            #[inline(always)]
            || {
                for (colour, row) in colours.iter_mut().zip(self.ranks.chunks(before.len())) {
                    let news = row
                        .iter()
                        .zip(&before)
                        .map(|(&rank, other)| other.rotate_left(7 * u32::from(rank)));
                    *colour = mix(*colour, engine::hash::sum(news));
                }
            },
        );
    }
}

impl Tree for Frames<'_> {
    type Node = Node;
    type Form = Table;

    fn points(&self) -> usize {
        1 << self.variables
    }

    fn node_bytes(&self) -> u64 {
        0
    }

    fn suits_scouts(&self) -> bool {
        false
    }

    fn children(&mut self, node: &Node) -> Vec<Vertex> {
        let mut keys: Vec<_> =
            node.colours.iter().zip(0..).map(|(&colour, v)| Some((colour, v))).collect();
        span(node.chosen.vectors()).into_iter().for_each(|vector| keys[vector as usize] = None);
        let mut keys: Vec<(i32, u32)> = keys.into_iter().flatten().collect();
        keys.sort_unstable();
        let smallest = keys.chunk_by(|a, b| a.0 == b.0).min_by_key(|cell| cell.len());
        smallest.into_iter().flatten().map(|&(_, vector)| Vertex::Direction(vector)).collect()
    }

    fn descend(&mut self, parent: &Node, vertex: Vertex, _: u64, child: &mut Node) -> u64 {
        let (Vertex::Direction(new) | Vertex::Point(new)) = vertex;
        let (forms, earlier) = (self.tensor.with(new as u8), parent.chosen.vectors());
        // For each unit vector, its value with the new vector and each pair of earlier ones.
        let mut units = [0i32; 8];
        for (position, &second) in earlier.iter().enumerate() {
            let form = tensor::sum(&forms, second as u8);
            for covector in
                earlier[..position].iter().map(|&third| tensor::contract(form, third as u8))
            {
                (0..8).for_each(|i| units[i] = units[i] << 1 | i32::from(covector >> i & 1));
            }
        }
        let (values, ranks) =
            (span(&units[..self.variables]), &self.ranks[new as usize * self.points()..]);
        let colour = |v: usize| {
            let own = values[v] << 2 | i32::from(ranks[v]);
            mix(mix(parent.colours[v], own), parent.colours[v ^ new as usize])
        };
        child.colours.clear();
        child.colours.extend((0..self.points()).map(colour));
        child.chosen.clone_from(&parent.chosen);
        child.chosen.insert(new);
        if earlier.len() < PAIRED_DEPTH {
            self.pass_along_pairs(&mut child.colours);
        }
        (engine::hash::sum(child.colours.iter().copied()) as u32).into()
    }

    fn leaf(&self, node: &Node) -> (EaMap, Table) {
        let frame = EaMap::new(node.chosen.vectors().to_vec(), 0, 0, false).expect("it is a basis");
        let form = self.form.after(&Affine::of(&frame)).keeping(OF_DEGREE[4]);
        (frame, form)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn the_orbits_of_six_variables_are_those_of_a_plain_search() {
        let transvection = |index: usize| {
            let mut map = Affine::IDENTITY;
            map.columns[index / 6] |= 1 << (index % 6);
            map
        };
        let (mut covered, mut forms) = (0, HashSet::new());
        for terms in 0..=3 {
            let form =
                Table::from_bits([0b001111, 0b110011, 0b111100].into_iter().take(terms)).moebius();
            let (mut orbit, mut pending) = (HashSet::from([form]), vec![form]);
            while let Some(known) = pending.pop() {
                let images =
                    (0..36).map(|index| known.after(&transvection(index)).keeping(OF_DEGREE[4]));
                pending.extend(images.filter(|&image| orbit.insert(image)));
            }
            let canonical = Canonical::of(form, 6);
            assert_eq!(canonical.order * orbit.len() as u128, 20_158_709_760);
            assert!(
                orbit.iter().take(50).all(|&other| Canonical::of(other, 6).form == canonical.form)
            );
            assert!(forms.insert(canonical.form));
            covered += orbit.len();
        }
        assert_eq!(covered, 1 << 15);
    }
}
