use crate::{BooleanFunction, Error};

/// A function from GF(2)^n to GF(2)^m, as its table.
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

impl SBox {
    /// The most input bits, and the most output bits.
    pub const MAX_BITS: u32 = 24;

    /// The S-box with the values S(0), S(1), ... Its largest value gives m, which is 1 at least.
    pub fn new(values: Vec<u32>) -> Result<Self, Error> {
        let count = values.len();
        if !count.is_power_of_two() {
            return Err(Error::Syntax(format!(
                "{count} entries is not an S-box; their number must be a power of two"
            )));
        }
        let inputs = count.ilog2();
        let outputs = values.iter().fold(1, |all, value| all | value).ilog2() + 1;
        if inputs.max(outputs) > Self::MAX_BITS {
            return Err(Error::TextPastLimit(format!(
                "an S-box from {inputs} to {outputs} bits is past the limit of {} bits",
                Self::MAX_BITS
            )));
        }
        let coordinate =
            |i| BooleanFunction::tabulate(inputs, |x| values[x as usize] >> i & 1 == 1);
        Ok(Self { coordinates: (0..outputs).map(coordinate).collect() })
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
