//! Points, lines and linear algebra in PG(3, q). A vector is a point of GF(2)^n, in four cells.

use poly::{Element, Field};

pub(crate) type Vector = Vec<Element>;

/// Its q + 1 points, each with a lowest nonzero cell of 1.
#[derive(Clone, Debug)]
pub(crate) struct Line(Vec<u32>);

impl Line {
    /// The point through which it was drawn.
    pub(crate) fn start(&self) -> u32 {
        self.0[0]
    }

    pub(crate) fn basis(&self) -> [u32; 2] {
        [self.0[0], self.0[1]]
    }

    pub(crate) fn contains(&self, point: u32) -> bool {
        self.0.contains(&point)
    }

    pub(crate) fn meets(&self, other: &Self) -> bool {
        self.0.iter().any(|&point| other.contains(point))
    }
}

pub(crate) fn dot<'a>(
    field: &Field,
    a: &[Element],
    b: impl IntoIterator<Item = &'a Element>,
) -> Element {
    a.iter().zip(b).fold(Element::ZERO, |sum, (&a, &b)| sum + field.mul(a, b))
}

/// The vectors of this length whose first nonzero entry is 1.
pub(crate) fn projective_points(field: &Field, length: usize) -> impl Iterator<Item = Vector> {
    let with_lead = move |lead: usize| {
        let tails = 0..1u64 << (field.degree() as usize * (length - lead - 1));
        tails.map(move |tail| {
            let digits = std::iter::successors(Some(tail), |rest| Some(rest >> field.degree()));
            let entries = digits.flat_map(|digit| field.element(digit as u32 % field.order()));
            std::iter::repeat_n(Element::ZERO, lead)
                .chain([Element::ONE])
                .chain(entries)
                .take(length)
                .collect()
        })
    };
    (0..length).flat_map(with_lead)
}

pub(crate) struct Space<'a> {
    pub(crate) field: &'a Field,
    points: Vec<u32>,
}

impl<'a> Space<'a> {
    pub(crate) fn new(field: &'a Field) -> Self {
        Self {
            field,
            points: projective_points(field, 4).map(|cells| pack(field, cells)).collect(),
        }
    }

    pub(crate) fn points(&self) -> impl Iterator<Item = u32> {
        self.points.iter().copied()
    }

    /// From the lowest bits.
    pub(crate) fn cells(&self, point: u32) -> [Element; 4] {
        let cell =
            |i: u32| self.field.element((point >> (i * self.field.degree())) % self.field.order());
        [0, 1, 2, 3].map(|i| cell(i).unwrap_or_default())
    }

    fn scaled(&self, point: u32, scalar: Element) -> u32 {
        pack(self.field, self.cells(point).map(|cell| self.field.mul(scalar, cell)))
    }

    /// The lines through a point that lie in a set, which is closed under the scalars.
    pub(crate) fn lines_through(&self, point: u32, is_inside: impl Fn(u32) -> bool) -> Vec<Line> {
        let multiples: Vec<_> =
            self.field.elements().map(|scalar| self.scaled(point, scalar)).collect();
        // Each line meets the plane in which the point's leading cell vanishes once.
        let lead = (self.field.order() - 1) << point.trailing_zeros();
        let others = self.points().filter(|other| other & lead == 0);
        let normalised = |vector: u32| {
            let lead = self.cells(vector).into_iter().find_map(|cell| self.field.inverse(cell));
            self.scaled(vector, lead.unwrap_or_default())
        };
        let line = |other: u32| {
            Line(
                [point]
                    .into_iter()
                    .chain(multiples.iter().map(|m| normalised(m ^ other)))
                    .collect(),
            )
        };
        others
            .filter(|other| multiples.iter().all(|multiple| is_inside(multiple ^ other)))
            .map(line)
            .collect()
    }

    /// A basis of the combinations of these vectors on which a linear form vanishes.
    pub(crate) fn restrict(&self, mut basis: Vec<Vector>, form: &[Element]) -> Vec<Vector> {
        let field = self.field;
        let invertible = basis
            .iter()
            .enumerate()
            .find_map(|(i, v)| Some((i, field.inverse(dot(field, form, v))?)));
        let Some((position, inverse)) = invertible else { return basis };
        let pivot = basis.swap_remove(position);
        for vector in &mut basis {
            let factor = field.mul(dot(field, form, &*vector), inverse);
            vector
                .iter_mut()
                .zip(&pivot)
                .for_each(|(entry, &other)| *entry += field.mul(factor, other));
        }
        basis
    }

    /// A basis of the linear relations among vectors of one length.
    pub(crate) fn relations(&self, vectors: &[Vector]) -> Vec<Vector> {
        let unit = |i| {
            (0..vectors.len()).map(|j| if i == j { Element::ONE } else { Element::ZERO }).collect()
        };
        let column = |i: usize| vectors.iter().map(|vector| vector[i]).collect::<Vector>();
        let length = vectors.first().map_or(0, Vec::len);
        (0..length).fold((0..vectors.len()).map(unit).collect(), |basis, i| {
            self.restrict(basis, &column(i))
        })
    }
}

fn pack(field: &Field, cells: impl IntoIterator<Item = Element>) -> u32 {
    cells.into_iter().zip(0..).map(|(cell, i)| cell.bits() << (i * field.degree())).sum()
}
