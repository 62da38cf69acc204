use crate::{EaMap, MAX_VARIABLES};

const SIZE: usize = MAX_VARIABLES as usize;

/// The permutation x ↦ Lx + shift. It fixes the coordinates past those of the function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Affine {
    columns: [u16; SIZE],
    shift: u16,
}

impl Affine {
    pub(crate) const IDENTITY: Self = {
        let (mut columns, mut i) = ([0; SIZE], 0);
        while i < SIZE {
            (columns[i], i) = (1 << i, i + 1);
        }
        Self { columns, shift: 0 }
    };

    /// The permutation of a map, without the affine function that it adds.
    pub(crate) fn of(map: &EaMap) -> Self {
        let mut affine = Self { shift: map.shift() as u16, ..Self::IDENTITY };
        affine
            .columns
            .iter_mut()
            .zip(map.columns())
            .for_each(|(own, &column)| *own = column as u16);
        affine
    }

    pub(crate) fn columns(&self, variables: u32) -> Vec<u32> {
        self.columns[..variables as usize].iter().map(|&column| column.into()).collect()
    }

    /// The image of a direction.
    #[inline]
    pub(crate) fn turn(&self, vector: u32) -> u32 {
        let picked =
            |(&column, &unit): (&u16, &u16)| if vector as u16 & unit != 0 { column } else { 0 };
        self.columns.iter().zip(&Self::IDENTITY.columns).map(picked).fold(0, |a, b| a ^ b).into()
    }

    /// The image of a point.
    #[inline]
    pub(crate) fn send(&self, point: u32) -> u32 {
        self.turn(point) ^ u32::from(self.shift)
    }

    /// x ↦ self(inner(x)).
    pub(crate) fn after(&self, inner: &Self) -> Self {
        let mut columns = [0; SIZE];
        for (&own, unit) in self.columns.iter().zip(Self::IDENTITY.columns) {
            for (sum, column) in columns.iter_mut().zip(inner.columns) {
                *sum ^= if column & unit != 0 { own } else { 0 };
            }
        }
        Self { columns, shift: self.send(inner.shift.into()) as u16 }
    }

    /// By Gauss-Jordan elimination on the pairs (Lx, x).
    pub(crate) fn inverse(&self) -> Self {
        let (mut images, mut sources) = (self.columns, Self::IDENTITY.columns);
        for (i, unit) in Self::IDENTITY.columns.into_iter().enumerate() {
            let pivot = (i..SIZE).find(|&j| images[j] & unit != 0).expect("L is invertible");
            images.swap(i, pivot);
            sources.swap(i, pivot);
            let (image, source) = (images[i], sources[i]);
            for (other_image, other_source) in images.iter_mut().zip(&mut sources) {
                let mask = if *other_image & unit != 0 { u16::MAX } else { 0 };
                (*other_image, *other_source) =
                    (*other_image ^ image & mask, *other_source ^ source & mask);
            }
            (images[i], sources[i]) = (image, source);
        }
        let linear = Self { columns: sources, shift: 0 };
        Self { shift: linear.turn(self.shift.into()) as u16, ..linear }
    }

    /// The power of the permutation whose order is the odd part of its own.
    pub(crate) fn odd_part(&self) -> Self {
        // A unipotent matrix of size 17 has an order that divides 32.
        (0..5).fold(*self, |power, _| power.after(&power))
    }
}
