//! The search that every canonical form of the workspace shares, with its pruning and its tools.
//!
//! A `Tree` says what the nodes are. `search` finds its least leaf and the group, and is all that
//! exactness rests on; `scouts` and `stabiliser` only make it quicker.
#![allow(missing_docs, reason = "it serves the workspace's own crates, and is no promise")]

mod automorphism;
pub mod hash;
pub mod passes;
mod scouts;
mod search;
mod stabiliser;
mod table;
mod tree;

pub use search::{LeastLeaf, least_leaf};
pub use table::Table;
pub use tree::{Tree, Vertex};

pub use crate::basis::{Basis, products};
pub use crate::map::span;
pub use crate::subspaces::zeros::for_each_zero_subspace;
