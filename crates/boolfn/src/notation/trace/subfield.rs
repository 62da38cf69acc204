//! Coordinates on a subfield.

use gf::{Element, Field};

/// GF(2^k) inside a larger field, on the powers of an element that generates it. On Conway
/// polynomials that is the root of the smaller one, so the coordinates are those of GF(2^k) itself.
pub(crate) struct Subfield {
    /// The element with each vector of coordinates.
    pub(crate) elements: Vec<Element>,
}

impl Subfield {
    /// `None` unless `degree` is a proper divisor of the field's.
    pub(crate) fn new(field: &Field, degree: u32) -> Option<Self> {
        (degree < field.degree() && field.degree().is_multiple_of(degree)).then(|| {
            let cofactor = (field.order() - 1) / ((1 << degree) - 1);
            let generator = field.pow(field.primitive_element(), cofactor.into());
            let mut elements = vec![Element::ZERO];
            for power in (0..degree).map(|i| field.pow(generator, i.into())) {
                elements.extend(elements.clone().into_iter().map(|element| element + power));
            }
            Self { elements }
        })
    }

    /// The coordinates of these elements, if all of them lie in it.
    pub(crate) fn coordinates(&self, values: &[u32]) -> Option<Vec<u32>> {
        let mut pairs: Vec<_> =
            self.elements.iter().map(|element| element.bits()).zip(0..).collect();
        pairs.sort_unstable();
        let find = |value| {
            pairs.binary_search_by_key(value, |pair| pair.0).ok().map(|place| pairs[place].1)
        };
        values.iter().map(find).collect()
    }
}
