//! The chores behind `cargo xtask`. This is a library only so that the benchmarks can share it.
#![forbid(unsafe_code)]

pub mod aarch64;
pub mod bench;
pub mod dist;
mod licences;
mod markdown;
pub mod peers;
pub mod planes;
mod python;
pub mod reproduce;
pub mod samples;
pub mod slurm;
pub mod survey;
mod workspace;
