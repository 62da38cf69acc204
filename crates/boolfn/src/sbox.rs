use crate::{BooleanFunction, Error, Table};

/// A function from GF(2)^n to GF(2)^m, kept so that its components come quickly.
///
/// ```
/// let sbox = boolfn::SBox::new(vec![0, 1, 3, 2])?;
/// assert_eq!(sbox.component(1)?.anf().to_string(), "x0 + x1");
/// # Ok::<(), boolfn::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SBox {
    /// One for each output bit.
    coordinates: Vec<BooleanFunction>,
}

impl From<&Table> for SBox {
    fn from(table: &Table) -> Self {
        Self { coordinates: table.coordinates() }
    }
}

impl SBox {
    /// The most input bits, and the most output bits.
    pub const MAX_BITS: u32 = Table::MAX_BITS;

    /// The S-box with the values S(0), S(1), ... Its largest value gives m, which is 1 at least.
    pub fn new(values: Vec<u32>) -> Result<Self, Error> {
        Table::new(values, None).map(|table| Self::from(&table))
    }

    /// n.
    pub fn inputs(&self) -> u32 {
        self.coordinates[0].variables()
    }

    /// m.
    pub fn outputs(&self) -> u32 {
        self.coordinates.len() as u32
    }

    /// The component x ↦ mask · S(x), for a mask below 2^m.
    pub fn component(&self, mask: u32) -> Result<BooleanFunction, Error> {
        if mask >> self.outputs() != 0 {
            return Err(Error::NotAPoint { point: mask, variables: self.outputs() });
        }
        let mut chosen = self.coordinates.iter().zip(0..).filter(|(_, i)| mask >> i & 1 == 1);
        chosen.try_fold(BooleanFunction::zero(self.inputs())?, |sum, (f, _)| sum.xor(f))
    }
}
