use std::ops::BitXor;

use boolfn::BooleanFunction;

use crate::Error;

/// The transformation of f into x ↦ f(Lx + shift) + linear·x + constant, with L invertible.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EaMap {
    columns: Vec<u32>,
    shift: u32,
    linear: u32,
    constant: bool,
}

impl EaMap {
    /// Checks a map. `columns[i]` is L(2^i).
    pub fn new(columns: Vec<u32>, shift: u32, linear: u32, constant: bool) -> Result<Self, Error> {
        let n = columns.len();
        let fits = n <= boolfn::MAX_VARIABLES as usize
            && columns.iter().fold(shift | linear, |all, c| all | c) >> n == 0;
        if fits && invert(&columns).is_some() {
            Ok(Self { columns, shift, linear, constant })
        } else {
            Err(Error::NotInvertible { columns: n })
        }
    }

    /// The map with this basis and origin that makes f vanish at 0 and at the unit vectors, and
    /// so strips its affine part.
    pub(crate) fn normalising(f: impl Fn(u32) -> bool, columns: Vec<u32>, shift: u32) -> Self {
        let constant = f(shift);
        let linear = gather(columns.iter().map(|column| f(shift ^ column) != constant));
        Self { columns, shift, linear, constant }
    }

    /// The map that changes nothing. Panics past [`boolfn::MAX_VARIABLES`].
    pub fn identity(variables: u32) -> Self {
        assert!(variables <= boolfn::MAX_VARIABLES, "no function has {variables} variables");
        Self::normalising(|_| false, (0..variables).map(|i| 1 << i).collect(), 0)
    }

    /// The image Lx of a direction.
    pub fn turn(&self, vector: u32) -> u32 {
        image(&self.columns, vector)
    }

    /// The images L(1), L(2), L(4), ...
    pub fn columns(&self) -> &[u32] {
        &self.columns
    }

    /// The translation.
    pub fn shift(&self) -> u32 {
        self.shift
    }

    /// The linear function that is added.
    pub fn linear(&self) -> u32 {
        self.linear
    }

    /// The constant that is added.
    pub fn constant(&self) -> bool {
        self.constant
    }

    /// The transformed function.
    pub fn apply(&self, f: &BooleanFunction) -> Result<BooleanFunction, Error> {
        self.check_variables(f.variables())?;
        let (low, high) = self.columns.split_at(self.columns.len() / 2);
        let (low_images, high_images) = (span(low), span(high));
        let transformed = BooleanFunction::from_fn(f.variables(), |x| {
            let image = low_images[x as usize & (low_images.len() - 1)]
                ^ high_images[x as usize >> low.len()];
            f.value(image ^ self.shift) ^ dot(self.linear, x) ^ self.constant
        });
        Ok(transformed.expect("f has as many variables"))
    }

    /// The map that undoes this one.
    pub fn inverse(&self) -> Self {
        let columns = invert(&self.columns).expect("L was checked");
        let shift = image(&columns, self.shift);
        let linear = gather(columns.iter().map(|&column| dot(self.linear, column)));
        Self { columns, shift, linear, constant: self.constant ^ dot(self.linear, shift) }
    }

    /// The map that applies this one to a function, and `next` to the result.
    pub fn then(&self, next: &Self) -> Result<Self, Error> {
        self.check_variables(next.columns.len() as u32)?;
        Ok(Self {
            columns: next.columns.iter().map(|&column| image(&self.columns, column)).collect(),
            shift: image(&self.columns, next.shift) ^ self.shift,
            linear: gather(next.columns.iter().map(|&column| dot(self.linear, column)))
                ^ next.linear,
            constant: self.constant ^ dot(self.linear, next.shift) ^ next.constant,
        })
    }

    fn check_variables(&self, function: u32) -> Result<(), Error> {
        let map = self.columns.len() as u32;
        if map == function { Ok(()) } else { Err(Error::DifferentVariables { map, function }) }
    }
}

#[inline(always)]
pub(crate) fn dot(a: u32, b: u32) -> bool {
    (a & b).count_ones() % 2 == 1
}

/// Every sum of the vectors: entry x is Lx.
pub fn span<T: Copy + Default + BitXor<Output = T>>(columns: &[T]) -> Vec<T> {
    let mut sums = vec![T::default(); 1 << columns.len()];
    for (i, &column) in columns.iter().enumerate() {
        let (old, new) = sums.split_at_mut(1 << i);
        new.iter_mut().zip(old).for_each(|(sum, old)| *sum = *old ^ column);
    }
    sums
}

pub(crate) fn image(columns: &[u32], x: u32) -> u32 {
    columns.iter().enumerate().fold(0, |sum, (i, column)| sum ^ (column * (x >> i & 1)))
}

pub(crate) fn gather(bits: impl Iterator<Item = bool>) -> u32 {
    bits.enumerate().fold(0, |word, (i, bit)| word | u32::from(bit) << i)
}

/// Gauss-Jordan elimination on the pairs (Lx, x).
pub(crate) fn invert(columns: &[u32]) -> Option<Vec<u32>> {
    let mut pairs: Vec<_> =
        columns.iter().enumerate().map(|(i, &column)| (column, 1 << i)).collect();
    for bit in 0..pairs.len() {
        let found = (bit..pairs.len()).find(|&i| pairs[i].0 >> bit & 1 == 1)?;
        pairs.swap(bit, found);
        let pivot = pairs[bit];
        for pair in pairs.iter_mut().filter(|pair| pair.0 >> bit & 1 == 1) {
            *pair = (pair.0 ^ pivot.0, pair.1 ^ pivot.1);
        }
        pairs[bit] = pivot;
    }
    Some(pairs.into_iter().map(|(_, x)| x).collect())
}
