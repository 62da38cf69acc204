use std::sync::OnceLock;

use boolfn::{BooleanFunction, Field, MAX_VARIABLES};

use crate::Error;

/// The fields GF(2^n) whose elements are the points of functions. Each is made once.
#[derive(Debug, Default)]
pub struct Fields {
    modulus: Option<u32>,
    made: Box<[OnceLock<Field>; MAX_VARIABLES as usize + 1]>,
}

impl Fields {
    /// On this modulus, which suits one n only, or else on the Conway polynomials.
    pub fn new(modulus: Option<u32>) -> Self {
        Self { modulus, ..Self::default() }
    }

    /// The field of a function's points.
    pub fn of(&self, function: &BooleanFunction) -> Result<&Field, Error> {
        let variables = function.variables();
        let slot = &self.made[variables as usize];
        if let Some(field) = slot.get() {
            return Ok(field);
        }
        let field = self.modulus.map_or_else(|| Field::new(variables), Field::with_modulus)?;
        if field.degree() != variables {
            return Err(Error::ModulusDegree { variables, degree: field.degree() });
        }
        Ok(slot.get_or_init(|| field))
    }
}
