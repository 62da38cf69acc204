use std::sync::OnceLock;

use gf::Field;
use num_bigint::BigUint;

use crate::family::check_dimension;
use crate::members::Members;
use crate::pool::PlaceClass;
use crate::profile::{Profile, profiles};
use crate::{CoprimeFamily, Error, Polynomial, Pool};

/// All the pairwise coprime families of one size in one pool.
///
/// Where speed matters, a family is handled as *positions* in [`Families::polynomials`].
#[derive(Debug)]
pub struct Families {
    pool: Pool,
    field: Field,
    degree: u32,
    size: usize,
    count: BigUint,
    pub(crate) classes: Vec<PlaceClass>,
    pub(crate) profiles: Vec<Profile>,
    members: OnceLock<Members>,
}

impl Families {
    /// The families of `size` polynomials for b = `degree`.
    pub fn new(pool: Pool, field: &Field, degree: u32, size: usize) -> Result<Self, Error> {
        check_dimension(field, degree)?;
        if pool == Pool::Preprint && !matches!((field.degree(), degree, size), (2, 2, 8 | 9)) {
            return Err(Error::NotThePreprint);
        }
        let mut families = Self {
            pool,
            field: field.clone(),
            degree,
            size,
            count: BigUint::ZERO,
            classes: pool.place_classes(field, degree),
            profiles: Vec::new(),
            members: OnceLock::new(),
        };
        if size <= families.size_bound() {
            families.profiles = profiles(pool, &families.classes, degree, size)?;
            families.count = families.profiles.iter().map(|profile| &profile.families).sum();
        }
        Ok(families)
    }

    /// The pool.
    pub fn pool(&self) -> Pool {
        self.pool
    }

    /// The field of the coefficients.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The degree b.
    pub fn degree(&self) -> u32 {
        self.degree
    }

    /// The number of polynomials in each family.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The exact number of families (Theorem 3 and its extensions), found without listing them.
    pub fn count(&self) -> &BigUint {
        &self.count
    }

    /// A size that no family in the pool exceeds: N_b, plus one for each of the places 0 and
    /// infinity that the pool allows.
    pub fn size_bound(&self) -> usize {
        self.classes.iter().filter(|c| c.can_anchor(self.degree)).map(|c| c.count).sum()
    }

    /// The pool's polynomials, in ascending order.
    pub fn polynomials(&self) -> &[Polynomial] {
        &self.members().polynomials
    }

    /// The family at these positions in [`Families::polynomials`], if it is one of this set.
    pub fn get(&self, positions: &[usize]) -> Option<CoprimeFamily> {
        let members = self.members();
        let mut used = vec![false; members.anchored.len()];
        for &position in positions {
            for &place in members.places.get(position)? {
                if std::mem::replace(&mut used[place], true) {
                    return None;
                }
            }
        }
        (positions.len() == self.size && self.obeys_pool(positions)).then(|| self.family(positions))
    }

    pub(crate) fn members(&self) -> &Members {
        self.members
            .get_or_init(|| Members::new(self.pool, &self.classes, &self.field, self.degree))
    }

    pub(crate) fn family(&self, positions: &[usize]) -> CoprimeFamily {
        let polynomials = positions.iter().map(|&i| self.polynomials()[i].clone()).collect();
        CoprimeFamily::sorted(&self.field, self.degree, polynomials)
    }

    /// Whether coprime members also meet the pool's rule on whole families.
    pub(crate) fn obeys_pool(&self, positions: &[usize]) -> bool {
        self.pool != Pool::Preprint || {
            let members = self.members();
            let products = positions.iter().filter(|&&i| members.places[i].len() > 1);
            let irreducibles =
                positions.iter().filter(|&&i| members.polynomials[i].is_irreducible());
            self.pool.allows(products.count(), irreducibles.count())
        }
    }
}
