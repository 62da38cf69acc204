//! Linear algebra on coefficients, arranged for many uses.

use std::ops::BitXor;

use equiv::engine::span;
use machine::Backend;

use crate::table::{OF_DEGREE, Table};

/// A linear map, by a table for each byte of its argument.
pub(crate) struct ByteMap<T>(Vec<[T; 256]>);

impl<T: Copy + Default + BitXor<Output = T>> ByteMap<T> {
    /// From the image of each bit.
    pub(crate) fn new(images: &[T]) -> Self {
        let table = |byte: &[T]| {
            let sums = span(byte);
            std::array::from_fn(|index| sums[index & (sums.len() - 1)])
        };
        Self(images.chunks(8).map(table).collect())
    }

    #[inline(always)]
    pub(crate) fn apply(&self, bytes: &[u8]) -> T {
        self.0
            .iter()
            .zip(bytes)
            .fold(T::default(), |sum, (table, &byte)| sum ^ table[usize::from(byte)])
    }
}

/// The terms of one degree of a function, modulo what translations add to them from the form above.
///
/// A function has a *shift*, the translation that normalises those terms, and a *key*, which says what
/// they then are. Both are linear in the function.
pub(crate) struct Reduction {
    /// The monomials that the bits of a key stand for.
    monomials: Vec<u8>,
    /// From the values to 256·key + shift.
    map: ByteMap<u64>,
}

impl Reduction {
    /// `top` has the values of a form of degree `degree` + 1, which needs all of its `variables`. The
    /// monomials that are complementary to one of its own come last in a key.
    pub(crate) fn new(top: Table, degree: usize, variables: u32) -> Self {
        let last = u8::MAX >> (8 - variables);
        let mut candidates: Vec<_> =
            OF_DEGREE[degree].ones().filter(|&monomial| monomial <= last).collect();
        candidates.sort_by_key(|monomial| top.moebius().bit(last ^ monomial));
        // Each row has a pivot that no other has, and its own coordinates.
        let mut rows: Vec<(u8, Table, u64)> = Vec::new();
        let mut insert = |terms: Table, coordinates: u64| {
            let clear = |(rest, sum): (Table, u64), &(pivot, row, own): &(u8, Table, u64)| {
                if rest.bit(pivot) { (rest ^ row, sum ^ own) } else { (rest, sum) }
            };
            let (rest, sum) = rows.iter().fold((terms, coordinates), clear);
            let pivot = rest.ones().next()?;
            rows.iter_mut()
                .for_each(|row| (row.1, row.2) = clear((row.1, row.2), &(pivot, rest, sum)));
            rows.push((pivot, rest, sum));
            Some(())
        };
        for i in 0..variables {
            let added = (top ^ top.translated(1 << i)).moebius() & OF_DEGREE[degree];
            insert(added, 1 << i).expect("the form needs all of its variables");
        }
        let mut monomials = Vec::new();
        for monomial in candidates {
            monomials
                .extend(insert(Table::unit(monomial), 256 << monomials.len()).map(|()| monomial));
        }
        let of_point = |point: u8| {
            let coefficients = Table::unit(point).moebius();
            rows.iter().filter(|row| coefficients.bit(row.0)).fold(0, |sum, row| sum ^ row.2)
        };
        Self { monomials, map: ByteMap::new(&(0..=last).map(of_point).collect::<Vec<_>>()) }
    }

    pub(crate) fn bits(&self) -> usize {
        self.monomials.len()
    }

    /// The key and the shift of a function, from the bytes of its values.
    #[inline(always)]
    pub(crate) fn reduce(&self, bytes: &[u8]) -> (u64, u8) {
        let both = self.map.apply(bytes);
        (both >> 8, both as u8)
    }

    /// The values of the terms with this key and no shift.
    pub(crate) fn terms(&self, key: u64) -> Table {
        let chosen = self.monomials.iter().enumerate().filter(|(bit, _)| key >> bit & 1 == 1);
        Table::from_bits(chosen.map(|(_, &monomial)| monomial)).moebius()
    }
}

/// Many affine maps, to be applied to one argument at once.
pub(crate) struct Images<T> {
    /// The image of zero under each map; and for each bit, what it adds under each.
    origins: Vec<T>,
    columns: Vec<Vec<T>>,
}

impl<T: Copy + BitXor<Output = T>> Images<T> {
    /// `image` gives that of the unit vector at a position, and at the position `bits` that of zero.
    pub(crate) fn new<Map>(maps: &[Map], bits: usize, image: impl Fn(&Map, usize) -> T) -> Self {
        let origins: Vec<T> = maps.iter().map(|map| image(map, bits)).collect();
        let column = |bit| {
            maps.iter().zip(&origins).map(|(map, &origin)| image(map, bit) ^ origin).collect()
        };
        Self { columns: (0..bits).map(column).collect(), origins }
    }

    pub(crate) fn of(&self, argument: u64, images: &mut Vec<T>) {
        images.clone_from(&self.origins);
        Backend::active().vectorize(
            #[inline(always)]
            || {
                let mut rest = argument;
                while rest != 0 {
                    let column = &self.columns[rest.trailing_zeros() as usize];
                    images
                        .iter_mut()
                        .zip(column)
                        .for_each(|(image, &added)| *image = *image ^ added);
                    rest &= rest - 1;
                }
            },
        );
    }
}
