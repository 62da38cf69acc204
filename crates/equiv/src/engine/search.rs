//! The walk over frames. The best leaf has the least sequence of traces, then the least form.

use std::cmp::Ordering;

use machine::memory;
use num_bigint::BigUint;

use super::automorphism::{Automorphism, Orbits};
use super::scouts::Scouts;
use super::stabiliser::Sifter;
use super::tree::{Tree, Vertex};
use crate::limits::Budget;
use crate::{EaMap, Limits, Undecided};

/// The canonical form of an object, and its group.
pub struct LeastLeaf<Form> {
    pub form: Form,
    /// From the form's coordinates to the object's.
    pub frame: EaMap,
    pub order: BigUint,
    pub generators: Vec<EaMap>,
}

struct Leaf<Form> {
    path: Vec<Vertex>,
    frame: EaMap,
    form: Form,
}

struct Search<T: Tree> {
    tree: T,
    budget: Budget,
    /// The choices that lead to the current node, and the node at each depth.
    path: Vec<Vertex>,
    nodes: Vec<T::Node>,
    /// The least traces so far. The current path always agrees with them.
    traces: Vec<u64>,
    /// `None` while the search is on its way down to a better leaf.
    best: Option<Leaf<T::Form>>,
    automorphisms: Vec<Automorphism>,
    /// For each depth on the best path, the size of the chosen vertex's orbit.
    orbit_sizes: Vec<usize>,
    sifter: Sifter,
}

/// Searches a tree. Automorphisms that are `known` beforehand shorten that, and change no form.
pub fn least_leaf<T: Tree>(
    tree: T,
    root: T::Node,
    known: Vec<EaMap>,
    limits: Limits,
) -> Result<LeastLeaf<T::Form>, Undecided> {
    let mut search = Search {
        automorphisms: known.into_iter().map(|map| Automorphism::new(map, &tree)).collect(),
        tree,
        budget: limits.node_budget(),
        path: Vec::new(),
        nodes: vec![root],
        traces: Vec::new(),
        best: None,
        orbit_sizes: Vec::new(),
        sifter: Sifter::new(),
    };
    search.explore()?;
    let Leaf { path, frame, form } = search.best.expect("the first descent ends in a leaf");
    // The orbit-stabiliser theorem, down the best path. Only the identity fixes a whole frame.
    let order = search.orbit_sizes[..path.len()].iter().copied().product();
    let generators = search.automorphisms.iter().map(|known| known.map().clone()).collect();
    Ok(LeastLeaf { form, frame, order, generators })
}

impl<T: Tree> Search<T> {
    /// Explores the current node, and returns the depth at which the search goes on.
    fn explore(&mut self) -> Result<usize, Undecided> {
        let (depth, points) = (self.path.len(), self.tree.points());
        let cell = self.tree.children(&self.nodes[depth]);
        if cell.is_empty() {
            return Ok(self.visit_leaf());
        } else if self.nodes.len() == depth + 1 {
            memory::ensure(self.tree.node_bytes())?;
            self.nodes.push(T::Node::default());
            self.orbit_sizes.push(1);
        }
        let (mut covered, mut scouts) = (Orbits::new(points), Scouts::new());
        for (position, &child) in cell.iter().enumerate() {
            if !covered.insert(child, &self.automorphisms, &self.path) {
                continue;
            }
            let later = cell[position + 1..].iter().copied().filter(|&v| !covered.contains(v));
            let known = scouts.trace(&self.tree, &self.nodes[depth], self.bound(), child, later);
            if self.enter(child, known)? {
                scouts.note_descent();
                self.path.push(child);
                let resume = self.explore()?;
                self.path.pop();
                if resume < depth {
                    return Ok(resume);
                }
            }
        }
        // Any child that is equivalent to the best one has led to an automorphism, or was
        // covered by one. So the known automorphisms give its whole orbit.
        if let Some(best) = self.best.as_ref().filter(|best| best.path.starts_with(&self.path)) {
            let mut orbit = Orbits::new(points);
            orbit.insert(best.path[depth], &self.automorphisms, &self.path);
            self.orbit_sizes[depth] = orbit.len();
        }
        Ok(depth)
    }

    /// A child of the current node with a greater trace is ruled out.
    fn bound(&self) -> u64 {
        self.traces.get(self.path.len()).copied().unwrap_or(u64::MAX)
    }

    /// Colours a child. False if its trace, which may be known already, rules it out.
    fn enter(&mut self, child: Vertex, known: Option<u64>) -> Result<bool, Undecided> {
        self.budget.spend(self.tree.node_weight())?;
        self.sifter.note_node(&self.path, child, &self.tree, &mut self.automorphisms);
        let (depth, bound) = (self.path.len(), self.bound());
        if known > Some(bound) {
            return Ok(false);
        }
        let (above, below) = self.nodes.split_at_mut(depth + 1);
        let trace = self.tree.descend(&above[depth], child, bound, &mut below[0]);
        let order = self.traces.get(depth).map_or(Ordering::Less, |best| trace.cmp(best));
        if order == Ordering::Less {
            self.traces.truncate(depth);
            self.traces.push(trace);
            self.best = None;
        }
        Ok(order != Ordering::Greater)
    }

    fn visit_leaf(&mut self) -> usize {
        let depth = self.path.len();
        let (frame, form) = self.tree.leaf(&self.nodes[depth]);
        match &self.best {
            Some(best) if form > best.form => {}
            // The automorphism maps a finished subtree onto the current one, from where the two
            // paths part.
            Some(best) if form == best.form => {
                let map = frame.then(&best.frame.inverse()).expect("the frames are of one space");
                self.automorphisms.push(Automorphism::new(map, &self.tree));
                self.sifter.note_automorphism();
                return best.path.iter().zip(&self.path).take_while(|(a, b)| a == b).count();
            }
            _ => self.best = Some(Leaf { path: self.path.clone(), frame, form }),
        }
        depth
    }
}
