//! Passing colours between the points of the graph, the vectors and the covectors.
//!
//! A colour is a hash, so a collision can slow the search but never falsify it. The sum of the
//! colours on the two sides of every hyperplane is a Walsh-Hadamard transform. A step sends colours
//! to the covectors, which gives a summary, and then takes them back.
//!
//! Every constant and every step here is part of [`CANONICAL_VERSION`](super::CANONICAL_VERSION).

use boolfn::Backend;
use boolfn::transform::hadamard;
use equiv::engine::hash::{mix, odd_mix, sum};
use equiv::engine::passes::{across, update};
use equiv::engine::{Table, Vertex};

use super::space::{Colouring, Space};
use crate::Equivalence;

/// What the sums at the covectors of all bits, of the inputs and of the outputs are hashed with.
const COVECTOR_SALT: i32 = 1;
const INPUT_SALT: i32 = 2;
const OUTPUT_SALT: i32 = 3;

#[derive(Clone, Copy)]
pub(super) enum Step {
    /// Through the graph.
    Graph,
    /// Through the graph of the derivative in a direction.
    Derivative(u32),
}

/// The function and scratch space.
#[derive(Clone)]
pub(super) struct Refiner<'a> {
    pub(super) space: &'a Space<'a>,
    backend: Backend,
    /// The colours of the covectors.
    covectors: Table<i32>,
    /// Their colours from points. Without an origin the sign of each is arbitrary.
    signed: Table<i32>,
    /// In a derivative's step: the colours of the directions, and the news for the covectors of the
    /// inputs and of the outputs.
    directions: Vec<i32>,
    of_inputs: Vec<i32>,
    of_outputs: Vec<i32>,
}

impl<'a> Refiner<'a> {
    pub(super) fn new(backend: Backend, space: &'a Space<'a>) -> Self {
        let (directions, of_inputs, of_outputs) = Default::default();
        let [covectors, signed] = [(); 2].map(|()| Table::zeros(1 << space.function.bits()));
        Self { space, backend, covectors, signed, directions, of_inputs, of_outputs }
    }

    /// The colouring before any choice: zero and the subspaces that the equivalence keeps.
    pub(super) fn root(&self) -> Colouring {
        let (points, equivalence) = (self.space.graph.len(), self.space.equivalence);
        let mut vectors = Table::zeros(self.covectors.len());
        if equivalence != Equivalence::Ccz {
            vectors.iter_mut().step_by(points).for_each(|colour| *colour = mix(0, 1));
        }
        if !equivalence.is_extended() {
            vectors[..points].fill(mix(0, 2));
        }
        vectors[0] = mix(0, 3);
        let origin = (equivalence == Equivalence::Linear).then_some(0);
        let mut root = Colouring { vectors, points: vec![1; points], origin, chosen: Vec::new() };
        self.tie_to_origin(&mut root);
        root
    }

    /// Makes `child` the colouring of `parent` with one more choice, and gives the step to start with.
    pub(super) fn individualise(
        &mut self,
        parent: &Colouring,
        vertex: Vertex,
        child: &mut Colouring,
    ) -> Step {
        child.points.clone_from(&parent.points);
        child.chosen.clone_from(&parent.chosen);
        child.origin = parent.origin;
        let graph = &self.space.graph;
        match (vertex, parent.origin) {
            (Vertex::Direction(direction), _) => {
                child.vectors.clone_from(&parent.vectors);
                child.chosen.push(direction);
                return Step::Derivative(direction);
            }
            (Vertex::Point(x), Some(origin)) => {
                child.chosen.push(graph[x as usize] ^ origin);
                self.translate(&parent.vectors, graph[x as usize] ^ origin, &mut child.vectors);
            }
            (Vertex::Point(x), None) => {
                let origin = graph[x as usize];
                child.vectors.clone_from(&parent.vectors);
                child.origin = Some(origin);
                self.tie_to_origin(child);
                // Each direction now leads to a point.
                for direction in &parent.chosen {
                    std::mem::swap(&mut child.vectors, &mut self.signed);
                    self.translate(
                        &self.signed,
                        graph[(x ^ direction) as usize] ^ origin,
                        &mut child.vectors,
                    );
                }
            }
        }
        Step::Graph
    }

    /// Lets each vector see the colour of its translate.
    fn translate(&self, colours: &[i32], shift: u32, translated: &mut Table<i32>) {
        translated.fit(colours.len());
        self.backend.vectorize(
            #[inline(always)]
            || across(translated, colours, shift, |_, here, there| mix(here, there)),
        );
    }

    /// With an origin, a point and the vector to it are the same thing.
    fn tie_to_origin(&self, colouring: &mut Colouring) {
        let Some(origin) = colouring.origin else { return };
        for (point, colour) in self.space.graph.iter().zip(&mut colouring.points) {
            let vector = &mut colouring.vectors[(point ^ origin) as usize];
            *vector = mix(*vector, *colour);
            *colour = *vector;
        }
    }

    /// The first half of a step. It gives a summary that does not depend on the coordinates.
    pub(super) fn send(&mut self, step: Step, colouring: &mut Colouring) -> u32 {
        interrupt::check();
        self.backend.vectorize(
            #[inline(always)]
            || match step {
                Step::Graph => self.send_through_graph(colouring),
                Step::Derivative(direction) => self.send_through_derivative(direction, colouring),
            },
        ) as u32
    }

    /// The second half.
    pub(super) fn receive(&mut self, step: Step, colouring: &mut Colouring) {
        self.backend.vectorize(
            #[inline(always)]
            || match step {
                Step::Graph => self.receive_through_graph(colouring),
                Step::Derivative(direction) => {
                    self.receive_through_derivative(direction, colouring)
                }
            },
        );
        self.tie_to_origin(colouring);
    }

    #[inline(always)]
    fn send_through_graph(&mut self, colouring: &Colouring) -> i32 {
        self.covectors.copy_from_slice(&colouring.vectors);
        hadamard(self.backend, &mut self.covectors);
        if colouring.origin.is_some() {
            return self.covectors.iter_mut().fold(0, |total, colour| {
                *colour = mix(COVECTOR_SALT, *colour);
                total.wrapping_add(*colour)
            });
        }
        self.transform_points(self.space.graph.iter().copied(), &colouring.points);
        for (colour, signed) in self.covectors.iter_mut().zip(self.signed.iter_mut()) {
            *colour = mix(*colour, signed.wrapping_abs());
            *signed = odd_mix(*colour, *signed);
        }
        sum(self.covectors.iter().copied())
    }

    #[inline(always)]
    fn receive_through_graph(&mut self, colouring: &mut Colouring) {
        hadamard(self.backend, &mut self.covectors);
        update(&mut colouring.vectors, &self.covectors, mix);
        if colouring.origin.is_none() {
            self.return_to_points(self.space.graph.iter().copied(), &mut colouring.points);
        }
    }

    /// The graph of a derivative. An equivalence changes it by a map of each factor.
    fn derivative(&self, direction: u32) -> impl Iterator<Item = u32> + use<'a> {
        let graph = &self.space.graph;
        (0..)
            .zip(graph)
            .map(move |(x, point)| point ^ graph[(x ^ direction) as usize] ^ direction ^ x)
    }

    #[inline(always)]
    fn send_through_derivative(&mut self, direction: u32, colouring: &mut Colouring) -> i32 {
        let (points, backend) = (self.space.graph.len(), self.backend);
        let covector_colours = |mut colours: Vec<i32>, salt: i32| {
            hadamard(backend, &mut colours);
            colours.iter_mut().for_each(|colour| *colour = mix(salt, *colour));
            colours
        };
        self.directions = self.space.direction_colours(&colouring.vectors);
        let inputs = covector_colours(self.directions.clone(), INPUT_SALT);
        let outputs = covector_colours(
            colouring.vectors.iter().copied().step_by(points).collect(),
            OUTPUT_SALT,
        );
        let before = colouring.points.clone();
        across(&mut colouring.points, &before, direction, |_, here, there| mix(here, there));
        self.transform_points(self.derivative(direction), &colouring.points);

        (self.of_inputs, self.of_outputs) = (vec![0; points], Vec::new());
        for (row, output) in self.signed.chunks_exact_mut(points).zip(outputs) {
            let mut total = 0i32;
            for ((signed, input), news) in row.iter_mut().zip(&inputs).zip(&mut self.of_inputs) {
                let colour = mix(input.wrapping_add(output), signed.wrapping_abs());
                (*signed, *news, total) = (
                    odd_mix(colour, *signed),
                    news.wrapping_add(colour),
                    total.wrapping_add(colour),
                );
            }
            self.of_outputs.push(total);
        }
        sum(self.of_outputs.iter().map(|&total| mix(OUTPUT_SALT, total)))
    }

    #[inline(always)]
    fn receive_through_derivative(&mut self, direction: u32, colouring: &mut Colouring) {
        self.return_to_points(self.derivative(direction), &mut colouring.points);
        for (colours, salt) in
            [(&mut self.of_inputs, INPUT_SALT), (&mut self.of_outputs, OUTPUT_SALT)]
        {
            colours.iter_mut().for_each(|colour| *colour = mix(salt, *colour));
            hadamard(self.backend, colours);
        }
        across(&mut self.of_inputs, &self.directions, direction, |news, _, there| mix(news, there));
        for (row, &news) in
            colouring.vectors.chunks_exact_mut(self.directions.len()).zip(&self.of_outputs)
        {
            update(row, &self.of_inputs, mix);
            row[0] = mix(row[0], news);
        }
    }

    #[inline(always)]
    fn transform_points(&mut self, places: impl Iterator<Item = u32>, colours: &[i32]) {
        self.signed.fill(0);
        places.zip(colours).for_each(|(place, &colour)| self.signed[place as usize] = colour | 1);
        hadamard(self.backend, &mut self.signed);
    }

    #[inline(always)]
    fn return_to_points(&mut self, places: impl Iterator<Item = u32>, colours: &mut [i32]) {
        hadamard(self.backend, &mut self.signed);
        places
            .zip(colours)
            .for_each(|(place, colour)| *colour = mix(*colour, self.signed[place as usize]));
    }
}
