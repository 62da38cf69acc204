//! The chores behind `cargo xtask`. This is a library only so that the benchmarks can share it.
#![forbid(unsafe_code)]
#![cfg_attr(
    not(feature = "all-chores"),
    allow(dead_code, reason = "the chores share their helpers")
)]

#[cfg(feature = "all-chores")]
pub mod aarch64;
#[cfg(feature = "all-chores")]
pub mod bench;
#[cfg(feature = "all-chores")]
pub mod dist;
#[cfg(feature = "all-chores")]
mod licences;
mod markdown;
#[cfg(feature = "all-chores")]
pub mod peers;
pub mod planes;
#[cfg(feature = "all-chores")]
mod python;
pub mod reproduce;
#[cfg(feature = "all-chores")]
pub mod samples;
#[cfg(feature = "all-chores")]
pub mod slurm;
#[cfg(feature = "all-chores")]
pub mod survey;
mod workspace;
