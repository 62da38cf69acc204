//! All
#![forbid(unsafe_code)]

mod affine;
mod congruences;
mod descent;
mod error;
mod form;
mod halves;
mod linear;
mod near_bent;
mod symmetry;
mod table;

pub use boolfn::BooleanFunction;
pub use error::Error;
pub use form::{LINEAR_MAPS, Quartic, quartic_classes};

/// Refuses any n but 8.
pub fn check_variables(variables: u32) -> Result<(), Error> {
    if variables == 8 { Ok(()) } else { Err(Error::NotEight { variables }) }
}
/// t
pub fn probe(q: Quartic, mode: u32) -> (u128, usize, usize, u128) {
    let c = form::Canonical::of(q.0, 8);
    let h = form::Hyperplanes::new(q.0);
    let g = (1..=255).filter(|&u| h.is_generic(u)).count();
    if q.0.weight() % 4 != 0 { return (c.order, 999, 0, 0); }
    if mode == 0 { return (c.order, g, 0, 0); }
    let all = (mode == 1).then(|| halves::classes(q.0, &c)).flatten().unwrap_or_else(|| descent::classes(q.0, &c));
    assert!(all.iter().all(|x| near_bent::is_bent(x.0)));
    (c.order, g, all.len(), all.iter().map(|x| (c.order << 17) / x.1).sum())
}
