//! Each function of order k + 1 is one of order k and a subspace that misses it. So one function of
//! each class is extended in every way, and linear canonical forms sort the results.

use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering};

use equiv::{BigUint, BooleanFunction, CanonicalForm, Equivalence, Limits, Undecided};
use rayon::prelude::*;

use crate::Error;
use crate::subspaces::{self, Points};

/// The functions of one order that GL(n, 2) maps to each other. A function may be a sum of
/// subspaces in several ways, and counts once.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpreadClass {
    /// One of them.
    pub function: BooleanFunction,
    /// The order of its stabiliser in GL(n, 2).
    pub stabiliser: BigUint,
    /// The bases of subspaces whose indicators add up to it.
    pub subspaces: Vec<Vec<u32>>,
}

/// All the functions of one order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Order {
    /// The number of subspaces.
    pub order: u32,
    /// The classes, in an order that does not depend on the number of threads.
    pub classes: Vec<SpreadClass>,
    /// The number of functions, from the stabilisers.
    pub functions: BigUint,
}

/// A classification under way, on the current rayon pool.
#[derive(Debug)]
pub struct Classification {
    variables: u32,
    subspaces: Vec<(Points, [u8; 4])>,
    /// One function from each class of the latest order.
    latest: Vec<Node>,
}

/// Subspaces are given by their places in the list of all.
#[derive(Debug)]
struct Node {
    members: Vec<u32>,
    /// Those that miss the members, in ascending order.
    free: Vec<u32>,
    stabiliser: BigUint,
}

fn linear_group_order(variables: u32) -> BigUint {
    (0..variables).map(|i| BigUint::from((1u32 << variables) - (1 << i))).product()
}

impl Classification {
    /// For n = 2, 4, 6 or 8.
    pub fn new(variables: u32) -> Result<Self, Error> {
        if variables == 0 || variables % 2 == 1 {
            return Err(Error::OddVariables { variables });
        } else if variables > 8 {
            return Err(Error::TooManyVariables { variables });
        }
        let subspaces = subspaces::all(variables);
        let (free, stabiliser) =
            ((0..subspaces.len() as u32).collect(), linear_group_order(variables));
        Ok(Self {
            variables,
            subspaces,
            latest: vec![Node { members: Vec::new(), free, stabiliser }],
        })
    }

    /// The order of a complete spread, which is the last.
    pub fn last_order(&self) -> u32 {
        (1 << (self.variables / 2)) + 1
    }

    /// The order at which to stop: the one that is asked for, if it exists, or else the last.
    pub fn stop_at(&self, order: Option<u32>) -> Result<u32, Error> {
        let (variables, last) = (self.variables, self.last_order());
        match order.unwrap_or(last) {
            order if (1..=last).contains(&order) => Ok(order),
            order => Err(Error::NoSuchOrder { variables, order, last }),
        }
    }

    /// Classifies the next order, from 1. `progress` hears, from any thread, which share is done.
    pub fn next_order(&mut self, progress: impl Fn(f64) + Sync) -> Result<Option<Order>, Error> {
        let done = AtomicUsize::new(0);
        let extensions = self.latest.par_iter().map(|node| {
            let form =
                |added: u32| Ok((added, self.form(&[&node.members[..], &[added]].concat())?));
            let forms: Result<Vec<_>, Undecided> =
                self.distinct_free(node)?.into_par_iter().map(form).collect();
            progress((done.fetch_add(1, Ordering::Relaxed) + 1) as f64 / self.latest.len() as f64);
            forms
        });
        let (mut seen, mut next) = (HashSet::new(), Vec::new());
        for (node, extensions) in self.latest.iter().zip(extensions.collect::<Result<Vec<_>, _>>()?)
        {
            for (added, form) in extensions {
                if seen.insert(form.function) {
                    let misses = |&other: &u32| self.points(other).misses(self.points(added));
                    next.push(Node {
                        members: [&node.members[..], &[added]].concat(),
                        free: node.free.iter().copied().filter(misses).collect(),
                        stabiliser: form.automorphisms,
                    });
                }
            }
        }
        self.latest = next;
        let group = linear_group_order(self.variables);
        Ok(self.latest.first().map(|first| Order {
            order: first.members.len() as u32,
            classes: self.latest.iter().map(|node| self.class(node)).collect(),
            functions: self.latest.iter().map(|node| &group / &node.stabiliser).sum(),
        }))
    }

    fn points(&self, subspace: u32) -> Points {
        self.subspaces[subspace as usize].0
    }

    fn function(&self, members: &[u32]) -> BooleanFunction {
        let Points(mut words) =
            members.iter().fold(Points::default(), |all, &i| all.union(self.points(i)));
        words[0] |= members.len() as u64 % 2;
        let words = words[..1 << self.variables.saturating_sub(6)].to_vec();
        BooleanFunction::from_words(self.variables, words).expect("the points have n bits")
    }

    fn form(&self, members: &[u32]) -> Result<CanonicalForm, Undecided> {
        equiv::canonical_form_under(Equivalence::Linear, &self.function(members), Limits::default())
    }

    fn class(&self, node: &Node) -> SpreadClass {
        let basis = |&i: &u32| {
            self.subspaces[i as usize].1.into_iter().filter(|&v| v != 0).map(u32::from).collect()
        };
        SpreadClass {
            function: self.function(&node.members),
            stabiliser: node.stabiliser.clone(),
            subspaces: node.members.iter().map(basis).collect(),
        }
    }

    /// The first free subspace of each orbit of the stabiliser, where finding those can pay.
    fn distinct_free(&self, node: &Node) -> Result<Vec<u32>, Undecided> {
        if node.members.is_empty() {
            return Ok(vec![0]);
        } else if node.free.len() <= 2 || node.stabiliser == 1u32.into() {
            return Ok(node.free.clone());
        }
        let group = equiv::automorphisms(
            Equivalence::Linear,
            &self.function(&node.members),
            Limits::default(),
        )?;
        let (mut firsts, mut is_seen) = (Vec::new(), vec![false; node.free.len()]);
        for start in 0..node.free.len() {
            firsts.extend((!is_seen[start]).then_some(node.free[start]));
            let mut pending = vec![start];
            while let Some(place) = pending.pop() {
                if !std::mem::replace(&mut is_seen[place], true) {
                    let basis = self.subspaces[node.free[place] as usize].1;
                    pending.extend(group.generators.iter().map(|map| {
                        let image = Points::of(basis.map(|vector| map.turn(vector.into()) as u8));
                        let found =
                            node.free.binary_search_by_key(&image, |&other| self.points(other));
                        found.expect("an automorphism keeps the free subspaces")
                    }));
                }
            }
        }
        Ok(firsts)
    }
}
