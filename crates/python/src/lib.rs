//! The native half of the Python package `bentfn`: Python's objects in, the libraries' answers out.
//! The other half, in `python/bentfn`, has the classes of the results and all that knows of Sage,
//! NumPy and notebooks. Doc comments on exported items are Python's docstrings.
#![cfg(feature = "extension")]
#![allow(
    unexpected_cfgs,
    reason = "the macros of PyO3 name systems that only later compilers know"
)]
#![allow(clippy::too_many_arguments, reason = "they are Python's keyword arguments")]

mod arguments;
mod batches;
mod census;
mod combine;
mod constructions;
mod failure;
mod family;
mod function;
mod listing;
mod lists;
mod long_work;
mod methods;
mod package;
mod read;
mod results;
mod source;
mod spreads;
mod stream;
mod survey;
mod text;
mod vectorial;
mod witness;
mod workers;

#[pyo3::pymodule(gil_used = true)]
mod _native {
    use std::ffi::OsString;
    use std::io::Write;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        census::{count, merge, rank_bounds, take_census},
        combine::combine,
        constructions::{
            andre, construct, desarguesian, draw_maiorana_mcfarland, from_plane,
            maiorana_mcfarland, partial_spread, plane_title,
        },
        family::Family,
        function::PyFunction,
        listing::{enumerate, families},
        lists::{analyze, automorphisms, classify, identify_all, two_ranks},
        read::read,
        source::components,
        spreads::spreads,
        stream::{Families, Functions},
        survey::{SurveyClasses, random, stored_survey, survey_classes, take_survey},
        vectorial::{
            function::PyVectorial,
            lists::{
                Tables, vectorial_analyze, vectorial_automorphisms, vectorial_bent,
                vectorial_classify, vectorial_read,
            },
            witness::GraphWitness,
        },
        witness::Witness,
        workers::set_threads,
    };

    #[pymodule_export]
    #[allow(non_upper_case_globals, reason = "it is Python's name")]
    const __version__: &str = env!("CARGO_PKG_VERSION");

    /// Runs the program `bent`, once in a process, and gives its exit status.
    #[pyfunction]
    fn run_program(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        let status = py.detach(|| cli::run(arguments));
        std::io::stdout().flush().ok();
        status
    }

    /// The vector instructions in use, such as "avx2".
    #[pyfunction]
    fn backend() -> PyResult<String> {
        Ok(boolfn::Backend::from_env().map_err(crate::failure::Failure::from)?.to_string())
    }
}
