//! Quadratic bent functions, which form one class for each n and need no search.

use boolfn::{BooleanFunction, Field};

use super::carlet::CarletCertificate;
use super::certificate::SpreadCertificate;
use super::direct_sum::DirectSum;
use super::maiorana::MSubspaces;
use crate::EaMap;
use crate::map::dot;

/// The map that turns a quadratic bent function into x0·x1 + x2·x3 + ..., by a symplectic basis.
fn to_standard(variables: u32, f: impl Fn(u32) -> bool) -> EaMap {
    let form = |a: u32, b: u32| f(a ^ b) ^ f(a) ^ f(b) ^ f(0);
    let (mut rest, mut basis): (Vec<u32>, _) =
        ((0..variables).map(|i| 1 << i).collect(), Vec::new());
    while let Some(a) = rest.pop() {
        let b = rest.swap_remove(rest.iter().position(|&b| form(a, b)).expect("f is bent"));
        let project =
            |v: &mut u32| *v ^= (a * u32::from(form(*v, b))) ^ (b * u32::from(form(*v, a)));
        rest.iter_mut().for_each(project);
        basis.extend([a, b]);
    }
    EaMap::normalising(f, basis, 0)
}

fn witness(f: &BooleanFunction, model: impl Fn(u32) -> bool) -> EaMap {
    let (own, other) =
        (to_standard(f.variables(), |x| f.value(x)), to_standard(f.variables(), model));
    own.then(&other.inverse()).expect("both have n variables")
}

/// A map that turns f into g, if both are quadratic and bent, for any number of variables.
pub fn quadratic_witness(f: &BooleanFunction, g: &BooleanFunction) -> Option<EaMap> {
    let fits = |h: &BooleanFunction| {
        h.variables() == f.variables() && h.degree() == Some(2) && h.is_bent()
    };
    (fits(f) && fits(g)).then(|| witness(f, |x| g.value(x)))
}

fn certificate(
    f: &BooleanFunction,
    model: impl Fn(u32) -> bool,
    bases: &[Vec<u32>],
) -> SpreadCertificate {
    SpreadCertificate::from_map(
        &witness(f, model),
        &bases.iter().map(Vec::as_slice).collect::<Vec<_>>(),
    )
}

fn trace_of_product(field: &Field, x: u32, y: u32) -> bool {
    let element = |bits: u32| field.element(bits % field.order()).expect("it is below the order");
    field.trace(field.mul(element(x), element(y)))
}

/// The M-subspaces are the maximal isotropic subspaces of the symplectic form.
pub(crate) fn m_subspaces(f: &BooleanFunction) -> MSubspaces {
    let basis =
        to_standard(f.variables(), |x| f.value(x)).columns().iter().copied().step_by(2).collect();
    MSubspaces::new(Some(basis), Some((1..=f.variables() / 2).map(|i| (1u128 << i) + 1).product()))
}

/// x·y is in C, with the whole space as its subspace.
pub(crate) fn class_c(f: &BooleanFunction) -> CarletCertificate {
    let half = f.variables() / 2;
    CarletCertificate {
        witness: witness(f, |point| !dot(point >> half, point)),
        permutation: (0..1 << half).collect(),
        basis: (0..2 * half).map(|i| 1 << i).collect(),
    }
}

/// The pairs of a symplectic basis.
pub(crate) fn direct_sum(f: &BooleanFunction) -> Option<DirectSum> {
    let map = to_standard(f.variables(), |x| f.value(x));
    let pairs: Vec<_> = map.columns().chunks(2).map(<[u32]>::to_vec).collect();
    (pairs.len() > 1).then(|| DirectSum::of(f, &pairs))
}

/// Tr(xy) is Tr(s·x²), and so linear, on each line y = sx.
pub(crate) fn niho(f: &BooleanFunction) -> SpreadCertificate {
    let m = f.variables() / 2;
    let field = Field::new(m).expect("m is at most 14");
    let line = |s| field.basis().map(|x| x.bits() << m | field.mul(s, x).bits()).collect();
    let lines: Vec<_> =
        field.elements().map(line).chain([(0..m).map(|i| 1 << i).collect()]).collect();
    certificate(f, |point| trace_of_product(&field, point >> m, point), &lines)
}

/// A spread of the hyperbolic quadric, which exists for even m and for m = 1. For odd m, two
/// disjoint subspaces on the quadric are of different kinds, and there are only two kinds.
///
/// With x and y in GF(2^(m-1)) and bits a and b, Kerdock's spread of Tr(xy) + ab has x = a = 0, and
/// for each s the subspace y = s²x + s·Tr(sx) + sa, b = Tr(sx).
pub(crate) fn plus(f: &BooleanFunction) -> Option<SpreadCertificate> {
    let m = f.variables() / 2;
    if m == 1 {
        return Some(certificate(f, |point| point != 3, &[vec![1], vec![2]]));
    }
    let field = Field::new(m - 1).ok().filter(|_| m.is_multiple_of(2))?;
    let point = |a: bool, x: u32, b: bool, y: u32| {
        (u32::from(a) << (m - 1) | x) << m | u32::from(b) << (m - 1) | y
    };
    let member = |s| {
        let of_x = |x| {
            let b = field.trace(field.mul(s, x));
            point(
                false,
                x.bits(),
                b,
                field.mul(field.mul(s, s), x).bits() ^ (s.bits() * u32::from(b)),
            )
        };
        field.basis().map(of_x).chain([point(true, 0, false, s.bits())]).collect()
    };
    let members: Vec<_> =
        field.elements().map(member).chain([(0..m).map(|i| 1 << i).collect()]).collect();
    let is_singular =
        |p: u32| trace_of_product(&field, p >> m, p) == ((p >> m & p) >> (m - 1) & 1 == 1);
    Some(certificate(f, is_singular, &members))
}
