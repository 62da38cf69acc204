//! Functions and flats: the points `origin` + the span of `basis`.

use crate::{BooleanFunction, Error};

impl BooleanFunction {
    /// The function of `variables` that is 1 exactly on a flat.
    pub fn indicator(variables: u32, origin: u32, basis: &[u32]) -> Result<Self, Error> {
        let mut indicator = Self::zero(variables)?;
        indicator.points_of(origin, basis)?.try_for_each(|point| indicator.set(point, true))?;
        Ok(indicator)
    }

    /// The function on a flat: its variable i is the coefficient of `basis[i]`.
    pub fn restriction(&self, origin: u32, basis: &[u32]) -> Result<Self, Error> {
        let mut points = self.points_of(origin, basis)?;
        Self::from_fn(basis.len() as u32, |_| points.next().is_some_and(|point| self.value(point)))
    }

    /// In the order of their coefficients.
    fn points_of(
        &self,
        origin: u32,
        basis: &[u32],
    ) -> Result<impl Iterator<Item = u32> + use<>, Error> {
        self.check_point(origin)?;
        // Counting up by one flips a run of low bits, which adds a sum of the first vectors.
        let (mut echelon, mut runs) = (Vec::new(), Vec::new());
        for &vector in basis {
            self.check_point(vector)?;
            match echelon.iter().fold(vector, |rest, row| rest.min(rest ^ row)) {
                0 => return Err(Error::Dependent { vector }),
                reduced => echelon.push(reduced),
            }
            runs.push(runs.last().unwrap_or(&0) ^ vector);
        }
        let later = (1..1u32 << basis.len()).scan(origin, move |point, count| {
            *point ^= runs[count.trailing_zeros() as usize];
            Some(*point)
        });
        Ok(std::iter::once(origin).chain(later))
    }
}
