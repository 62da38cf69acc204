//! Searches for subspaces and flats on which a function is simple.
//!
//! `walk` builds reduced echelon bases, and a `Tree` says which vectors may come next: `flats`
//! those on which f stays affine, and `periods` those whose second derivatives vanish.

pub(crate) mod flats;
pub(crate) mod index;
pub(crate) mod normality;
pub(crate) mod periods;
pub(crate) mod rounds;
pub(crate) mod space;
mod sparse;
mod top_form;
pub(crate) mod translates;
pub(crate) mod walk;
pub(crate) mod zeros;
