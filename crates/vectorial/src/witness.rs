use equiv::EaMap;

use crate::{Error, VectorialFunction};

/// The affine permutation p ↦ Lp + shift of the n + m bits in which a graph lies.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Witness(pub(crate) EaMap);

impl Witness {
    /// Checks a map. `columns[i]` is L(2^i).
    pub fn new(columns: Vec<u32>, shift: u32) -> Result<Self, Error> {
        let count = columns.len();
        EaMap::new(columns, shift, 0, false)
            .map(Self)
            .map_err(|_| Error::NotInvertible { columns: count })
    }

    /// The images L(1), L(2), L(4), ...
    pub fn columns(&self) -> &[u32] {
        self.0.columns()
    }

    /// The translation.
    pub fn shift(&self) -> u32 {
        self.0.shift()
    }

    /// The image of a point.
    pub fn send(&self, point: u32) -> u32 {
        self.0.turn(point) ^ self.0.shift()
    }

    /// The function whose graph is the image of this one's.
    pub fn apply(&self, function: &VectorialFunction) -> Result<VectorialFunction, Error> {
        self.check_bits(function.bits())?;
        let mut values = vec![None; function.values().len()];
        for image in function.graph().map(|point| self.send(point)) {
            values[image as usize % function.values().len()] = Some(image >> function.inputs());
        }
        let values = values.into_iter().collect::<Option<_>>().ok_or(Error::NotAGraph)?;
        VectorialFunction::new(values, function.outputs())
    }

    /// The map that undoes this one.
    pub fn inverse(&self) -> Self {
        Self(self.0.inverse())
    }

    /// The map that applies this one, and `next` to the result.
    pub fn then(&self, next: &Self) -> Result<Self, Error> {
        self.check_bits(next.columns().len() as u32).map(|()| Self(after(&next.0, &self.0)))
    }

    fn check_bits(&self, graph: u32) -> Result<(), Error> {
        let witness = self.columns().len() as u32;
        if witness == graph { Ok(()) } else { Err(Error::WrongWitness { witness, graph }) }
    }
}

/// The map of these independent columns.
pub(crate) fn affine(columns: Vec<u32>, shift: u32) -> EaMap {
    EaMap::new(columns, shift, 0, false).expect("the columns are a basis")
}

/// p ↦ outer(inner(p)).
pub(crate) fn after(outer: &EaMap, inner: &EaMap) -> EaMap {
    outer.then(inner).expect("both maps are of one space")
}
