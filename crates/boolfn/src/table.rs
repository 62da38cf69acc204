use crate::{BooleanFunction, Error};

/// A function from n bits to m bits, as its values. Its first coordinate is their lowest bit.
///
/// ```
/// let table = boolfn::Table::new(vec![0, 1, 3, 2], Some(3))?;
/// assert_eq!(table.coordinates()[0].anf().to_string(), "x0 + x1");
/// assert_eq!((table.inputs(), table.outputs()), (2, 3));
/// # Ok::<(), boolfn::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Table {
    outputs: u32,
    values: Vec<u32>,
}

impl Table {
    /// The most input bits, and the most output bits.
    pub const MAX_BITS: u32 = 24;

    /// From the values F(0), F(1), ... Without `outputs`, the largest gives m, which is 1 at least.
    pub fn new(values: Vec<u32>, outputs: Option<u32>) -> Result<Self, Error> {
        let count = values.len();
        if !count.is_power_of_two() {
            return Err(Error::Syntax(format!(
                "{count} entries is not an S-box; their number must be a power of two"
            )));
        }
        let largest = values.iter().copied().max().unwrap_or(0);
        let outputs = outputs.unwrap_or(largest.max(1).ilog2() + 1);
        Self::check_bits(count.ilog2(), outputs)?;
        if largest >> outputs != 0 {
            return Err(Error::Syntax(format!(
                "the value {largest} does not fit in m = {outputs} bits"
            )));
        }
        Ok(Self { outputs, values })
    }

    /// From functions of the same variables, the first as the lowest bit.
    pub fn from_coordinates(coordinates: &[BooleanFunction]) -> Result<Self, Error> {
        let inputs = coordinates.first().map_or(0, BooleanFunction::variables);
        Self::check_bits(inputs, coordinates.len().try_into().unwrap_or(u32::MAX))?;
        let mut values = vec![0; 1 << inputs];
        for (coordinate, bit) in coordinates.iter().zip(0..) {
            if coordinate.variables() != inputs {
                return Err(Error::DifferentVariables {
                    left: inputs,
                    right: coordinate.variables(),
                });
            }
            coordinate.support().for_each(|point| values[point as usize] |= 1 << bit);
        }
        Ok(Self { outputs: coordinates.len() as u32, values })
    }

    pub(crate) fn check_bits(inputs: u32, outputs: u32) -> Result<(), Error> {
        if inputs.max(outputs) > Self::MAX_BITS {
            return Err(Error::TextPastLimit(format!(
                "an S-box from {inputs} to {outputs} bits is past the limit of {} bits",
                Self::MAX_BITS
            )));
        }
        (outputs > 0).then_some(()).ok_or_else(|| Error::Syntax("m must be 1 at least".into()))
    }

    /// n.
    #[inline]
    pub fn inputs(&self) -> u32 {
        self.values.len().ilog2()
    }

    /// m.
    #[inline]
    pub fn outputs(&self) -> u32 {
        self.outputs
    }

    /// F(0), F(1), ...
    #[inline]
    pub fn values(&self) -> &[u32] {
        &self.values
    }

    /// The function of each output bit, from the lowest.
    pub fn coordinates(&self) -> Vec<BooleanFunction> {
        (0..self.outputs).map(|bit| self.masked(1 << bit)).collect()
    }

    /// The component x ↦ mask·F(x), for a mask below 2^m.
    pub fn component(&self, mask: u32) -> Result<BooleanFunction, Error> {
        match mask >> self.outputs {
            0 => Ok(self.masked(mask)),
            _ => Err(Error::NotAPoint { point: mask, variables: self.outputs }),
        }
    }

    fn masked(&self, mask: u32) -> BooleanFunction {
        BooleanFunction::tabulate(self.inputs(), |x| {
            (self.values[x as usize] & mask).count_ones() % 2 == 1
        })
    }
}
