//! Building bent functions.

use atlas::Plane;
use boolfn::ParseOptions;
use pyo3::prelude::*;
use spread::{MaioranaMcFarland, Parameters, PartialSpread, Slope, SpreadType, Subspace};

use crate::arguments::{self, Coordinates, Whole, given, items, parameters, point};
use crate::failure::{Failure, OrRaise, Outcome};
use crate::family::{Family, Size};
use crate::function::{Function, PyFunction};
use crate::package::{self, Object};
use crate::{source, workers};

/// The texts of polynomials or elements, and the parameters on the modulus that Sage's carry.
fn texts_over_field(
    members: &Object<'_>,
    n: u32,
    b: u32,
    modulus: Option<u32>,
) -> PyResult<(Vec<String>, Parameters)> {
    let most = 2 * parameters(n, b, modulus)?.family_size(SpreadType::Plus);
    let found = package::call(members.py(), "_foreign", "field_texts", (members, modulus, most))?;
    let (texts, modulus): (_, Option<Whole<u32>>) = found.extract()?;
    Ok((texts, parameters(n, b, given(modulus))?))
}

pub(crate) fn family_of_polynomials(
    polynomials: &Object<'_>,
    n: u32,
    b: u32,
    modulus: Option<u32>,
) -> PyResult<Family> {
    let (texts, parameters) = texts_over_field(polynomials, n, b, modulus)?;
    workers::run(polynomials.py(), move || {
        Ok(Family::of(parameters.parse_family(&texts)?, &Size::new(parameters)))
    })
}

pub(crate) fn family_of_slopes(
    slopes: &Object<'_>,
    n: u32,
    modulus: Option<u32>,
) -> PyResult<Family> {
    let (texts, parameters) = texts_over_field(slopes, n, 1, modulus)?;
    workers::run(slopes.py(), move || {
        let field = parameters.field();
        let slopes = texts.iter().map(|text| Slope::parse(field, text));
        let members = Slope::family(field, &slopes.collect::<Result<Vec<_>, _>>()?)?;
        Ok(Family::of(members, &Size::new(parameters)))
    })
}

fn build<T: Into<Function>>(
    py: Python<'_>,
    work: impl FnOnce() -> Outcome<T> + Send + 'static,
) -> PyResult<PyFunction> {
    workers::run(py, move || Ok(PyFunction::from(work()?)))
}

fn check_buildable(n: u32) -> PyResult<()> {
    parameters(n, 1, None)?.check_buildable().or_raise()
}

/// The bent function of pairwise coprime polynomials of degree at most b: 2^(n/2 - 1) of them for
/// PS-, or one more for PS+. It keeps them as its `family`.
#[pyfunction]
#[pyo3(signature = (polynomials, n, b, *, modulus=None))]
pub(crate) fn construct(
    polynomials: &Object<'_>,
    n: Whole<u32>,
    b: Whole<u32>,
    modulus: Option<Whole<u32>>,
) -> PyResult<PyFunction> {
    check_buildable(n.0)?;
    let family = family_of_polynomials(polynomials, n.0, b.0, given(modulus))?;
    build(polynomials.py(), move || Function::of_family(family))
}

/// The function x·π(y) + g(y), with x in the high half of a point: from the values `pi` and a
/// function `g` of n/2 variables, or drawn from a seed. `indicator` is the basis of a subspace whose
/// indicator is added; the sum must be bent.
#[pyfunction]
#[pyo3(signature = (n, *, pi=None, g=None, seed=None, indicator=None))]
pub(crate) fn maiorana_mcfarland(
    py: Python<'_>,
    n: Whole<u32>,
    pi: Option<Object<'_>>,
    g: Option<Object<'_>>,
    seed: Option<Whole<u64>>,
    indicator: Option<Object<'_>>,
) -> PyResult<PyFunction> {
    let (n, half) = (n.0, n.0 / 2);
    check_buildable(n)?;
    let subspace = |basis| Subspace::new(n, arguments::basis(&basis, n)?).or_raise();
    let subspace = indicator.map(subspace).transpose()?;
    let finish = move |parts: MaioranaMcFarland| match subspace {
        Some(subspace) => Ok(secondary::with_indicator(&parts, &subspace)?),
        None => Ok(parts.function()),
    };
    let pi = match (pi, &g, given(seed)) {
        (None, None, Some(seed)) => {
            return build(py, move || finish(MaioranaMcFarland::random(n, seed)?));
        }
        (Some(pi), _, None) => items(&pi, "the values of π")?.take((1 << half) + 1),
        _ => return Err(Failure::input("give either pi, with or without g, or seed").into()),
    };
    let pi = pi.map(|value| Ok(value?.extract::<Whole<u32>>()?.0)).collect::<PyResult<Vec<_>>>()?;
    if pi.len() != 1 << half {
        return Err(Failure::input(format_args!("n = {n} takes {} values of π", 1 << half)).into());
    }
    let mut options = ParseOptions::default();
    options.variables = Some(half);
    let g = g.map(|g| source::function(&g, &options)).transpose()?.map(|g| (*g.table).clone());
    build(py, move || finish(MaioranaMcFarland::new(pi, g)?))
}

/// The π and the g that `maiorana_mcfarland` draws from this seed.
#[pyfunction]
pub(crate) fn draw_maiorana_mcfarland(
    n: Whole<u32>,
    seed: Whole<u64>,
) -> PyResult<(Vec<u32>, PyFunction)> {
    check_buildable(n.0)?;
    let parts = MaioranaMcFarland::random(n.0, seed.0).or_raise()?;
    Ok((parts.permutation().to_vec(), parts.g().clone().into()))
}

/// A function of the Desarguesian spread: from the slopes of its lines, with "inf" for x = 0, or
/// drawn from a seed with this type, which is "minus" by default.
#[pyfunction]
#[pyo3(signature = (n, *, slopes=None, seed=None, r#type=None, modulus=None))]
pub(crate) fn desarguesian(
    py: Python<'_>,
    n: Whole<u32>,
    slopes: Option<Object<'_>>,
    seed: Option<Whole<u64>>,
    r#type: Option<&str>,
    modulus: Option<Whole<u32>>,
) -> PyResult<PyFunction> {
    check_buildable(n.0)?;
    match (slopes, given(seed), r#type) {
        (Some(slopes), None, None) => {
            let family = family_of_slopes(&slopes, n.0, given(modulus))?;
            build(py, move || Function::of_family(family))
        }
        (None, Some(seed), spread_type) => {
            let size = Size::new(parameters(n.0, 1, given(modulus))?);
            let spread_type = spread_type.unwrap_or("minus").parse().or_raise()?;
            build(py, move || {
                let members = Slope::draw_family(size.parameters.field(), spread_type, seed)?;
                Function::of_family(Family::of(members, &size))
            })
        }
        _ => Err(Failure::input("give either slopes, or seed with or without type").into()),
    }
}

/// A function of 8 variables, drawn from the spread of a translation plane of order 16.
#[pyfunction]
#[pyo3(signature = (name, *, seed, r#type="minus"))]
pub(crate) fn from_plane(
    py: Python<'_>,
    name: &str,
    seed: Whole<u64>,
    r#type: &str,
) -> PyResult<PyFunction> {
    let plane = arguments::plane(name)?;
    let spread_type = r#type.parse().or_raise()?;
    build(py, move || Ok(plane.spread().draw(spread_type, seed.0)?.function()?))
}

/// The name of a plane in the literature.
#[pyfunction]
pub(crate) fn plane_title(name: &str) -> PyResult<&'static str> {
    arguments::plane(name).map(Plane::title).or_raise()
}

/// A function drawn from a random André spread that is not Desarguesian, for a composite n/2.
#[pyfunction]
#[pyo3(signature = (n, *, seed, r#type="minus"))]
pub(crate) fn andre(
    py: Python<'_>,
    n: Whole<u32>,
    seed: Whole<u64>,
    r#type: &str,
) -> PyResult<PyFunction> {
    check_buildable(n.0)?;
    let spread_type = r#type.parse().or_raise()?;
    build(py, move || {
        Ok(PartialSpread::random_andre(n.0, seed.0)?.draw(spread_type, seed.0)?.function()?)
    })
}

/// The function of a partial spread, from a basis of each subspace. A vector is an integer, or
/// its coordinates from x0.
#[pyfunction]
pub(crate) fn partial_spread(n: Whole<u32>, subspaces: &Object<'_>) -> PyResult<PyFunction> {
    let n = n.0;
    check_buildable(n)?;
    let vector = |vector: PyResult<Object<'_>>| match vector? {
        integer if integer.hasattr("__index__")? && integer.len().is_err() => {
            Ok(integer.extract::<Whole<u32>>()?.0)
        }
        coordinates => point(&coordinates, n, Coordinates::All),
    };
    let subspace = |(basis, position): (PyResult<Object<'_>>, u32)| {
        let vectors = items(&basis?, "a basis")?.take(n as usize + 1).map(vector);
        let subspace = Subspace::new(n, vectors.collect::<PyResult<_>>()?);
        subspace
            .map_err(|cause| Failure::from(cause).at(format_args!("subspace {position}")))
            .or_raise()
    };
    // No more than a complete spread can be disjoint.
    let bases = items(subspaces, "a list of bases")?.take((1 << (n / 2)) + 2);
    let members = bases.zip(1..).map(subspace).collect::<PyResult<_>>()?;
    build(subspaces.py(), move || Ok(PartialSpread::new(n, members)?.function()?))
}
