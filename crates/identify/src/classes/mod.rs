//! One module for each known class, with a `Test` that implements [`Class`](crate::class::Class).

mod carlet;
pub(crate) mod class_c;
pub(crate) mod class_d;
pub(crate) mod class_d0;
pub(crate) mod complete_spread;
pub(crate) mod desarguesian;
pub(crate) mod direct_sum;
pub(crate) mod lrs;
pub(crate) mod maiorana_mcfarland;
pub(crate) mod monomial;
pub(crate) mod niho;
pub(crate) mod partial_spread_minus;
pub(crate) mod partial_spread_plus;
mod spreads;
