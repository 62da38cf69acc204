use crate::{Error, MAX_VARIABLES};

/// A subspace of GF(2)^n, given by a basis. A vector is the index of a point in a truth table.
#[derive(Clone, Debug)]
pub struct Subspace {
    variables: u32,
    basis: Vec<u32>,
}

impl Subspace {
    /// The span of independent vectors of GF(2)^`variables`.
    pub fn new(variables: u32, basis: Vec<u32>) -> Result<Self, Error> {
        if variables > MAX_VARIABLES {
            return Err(Error::TooManyVariables { variables, limit: MAX_VARIABLES });
        }
        let mut echelon = Vec::new();
        for &vector in &basis {
            if vector >> variables != 0 {
                return Err(Error::NotAVector { vector, variables });
            }
            match reduce(vector, &echelon) {
                0 => return Err(Error::Dependent { vector }),
                reduced => echelon.push(reduced),
            }
        }
        Ok(Self { variables, basis })
    }

    /// For a basis that is independent by construction.
    pub(crate) fn spanned_by(variables: u32, basis: Vec<u32>) -> Self {
        Self { variables, basis }
    }

    /// The dimension n of the whole space.
    pub fn variables(&self) -> u32 {
        self.variables
    }

    /// The dimension of the subspace.
    pub fn dimension(&self) -> u32 {
        self.basis.len() as u32
    }

    /// The basis, as it was given.
    pub fn basis(&self) -> &[u32] {
        &self.basis
    }

    /// Whether the subspace holds this vector.
    pub fn contains(&self, vector: u32) -> bool {
        let mut echelon = Vec::new();
        for &next in &self.basis {
            echelon.push(reduce(next, &echelon));
        }
        reduce(vector, &echelon) == 0
    }

    /// Every vector but zero, in Gray code order.
    pub fn nonzero_vectors(&self) -> impl Iterator<Item = u32> {
        (1..1u32 << self.dimension()).scan(0, |vector, step| {
            *vector ^= self.basis[step.trailing_zeros() as usize];
            Some(*vector)
        })
    }
}

/// No vector of `echelon` may have the leading bit of an earlier one.
fn reduce(vector: u32, echelon: &[u32]) -> u32 {
    echelon.iter().fold(vector, |vector, row| vector.min(vector ^ row))
}
