use poly::{CoprimeFamily, Element, Field, Polynomial};

use crate::parameters::half;
use crate::{Error, MAX_VARIABLES, Subspace};

/// The recurrence a_0 x_i + ... + a_b x_(i+b) = 0 of a polynomial, and its linear map
/// F: GF(q)^2b → GF(q)^b, which evaluates the left side for 0 <= i < b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recurrence {
    polynomial: Polynomial,
    degree: usize,
}

impl Recurrence {
    /// The recurrence of a nonzero polynomial of degree at most b = `degree`, made monic.
    pub fn new(polynomial: &Polynomial, degree: u32) -> Result<Self, Error> {
        let family =
            CoprimeFamily::new(polynomial.field(), degree, std::slice::from_ref(polynomial))?;
        Ok(Self::of_family(&family)?.remove(0))
    }

    /// The recurrence of each member of a family.
    pub fn of_family(family: &CoprimeFamily) -> Result<Vec<Self>, Error> {
        half(variables_of(family), MAX_VARIABLES)?;
        let recurrence =
            |p: &Polynomial| Self { polynomial: p.clone(), degree: family.degree() as usize };
        Ok(family.polynomials().iter().map(recurrence).collect())
    }

    /// The feedback polynomial.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// b.
    pub fn degree(&self) -> u32 {
        self.degree as u32
    }

    /// The endless sequence that starts with these values, as many as the polynomial's degree.
    pub fn sequence(
        &self,
        initial: &[Element],
    ) -> Result<impl Iterator<Item = Element> + use<'_>, Error> {
        self.check(initial, self.order())?;
        let mut window = initial.to_vec();
        Ok(std::iter::repeat_with(move || {
            window.push(self.dot(&window));
            window.remove(0)
        }))
    }

    /// F(x), for x in GF(q)^2b.
    pub fn apply(&self, vector: &[Element]) -> Result<Vec<Element>, Error> {
        self.check(vector, 2 * self.degree)?;
        Ok((0..self.degree).map(|i| self.dot(&vector[i..])).collect())
    }

    /// The rows of M_F, the b × 2b matrix of F.
    pub fn matrix(&self) -> Vec<Vec<Element>> {
        let entry = |row: u32, column: u32| {
            column.checked_sub(row).map_or(Element::ZERO, |i| self.polynomial.coefficient(i))
        };
        (0..self.degree())
            .map(|row| (0..2 * self.degree()).map(|column| entry(row, column)).collect())
            .collect()
    }

    /// The Sylvester matrix M_H of Lemma 1: M_F above M_G. It is invertible exactly when the
    /// polynomials are coprime and one has degree b.
    pub fn sylvester_matrix(&self, other: &Self) -> Result<Vec<Vec<Element>>, Error> {
        if (self.field(), self.degree) != (other.field(), other.degree) {
            return Err(Error::DifferentRecurrences);
        }
        Ok([self.matrix(), other.matrix()].concat())
    }

    /// A basis of the kernel of F over GF(q).
    ///
    /// For a polynomial of degree e, the b equations give x_e to x_(e+b-1) from the coordinates
    /// before them. The other b coordinates are free.
    pub fn kernel_basis(&self) -> Vec<Vec<Element>> {
        let determined = self.order()..self.order() + self.degree;
        let solution = |free: usize| {
            let mut vector = vec![Element::ZERO; 2 * self.degree];
            vector[free] = Element::ONE;
            for (start, position) in determined.clone().enumerate() {
                vector[position] = self.dot(&vector[start..position]);
            }
            vector
        };
        (0..2 * self.degree)
            .filter(|position| !determined.contains(position))
            .map(solution)
            .collect()
    }

    /// The flattened kernel of F: a subspace of dimension m in GF(2)^n.
    pub fn kernel(&self) -> Subspace {
        let field = self.field();
        let mut basis = Vec::with_capacity(self.degree * field.degree() as usize);
        for vector in self.kernel_basis() {
            basis.extend(
                field.basis().map(|scale| pack(field, vector.iter().map(|&x| field.mul(scale, x)))),
            );
        }
        Subspace::spanned_by(2 * basis.len() as u32, basis)
    }

    /// F on flattened vectors.
    pub(crate) fn apply_flat(&self, point: u32) -> u32 {
        let field = self.field();
        let cell = |i: usize| field.element((point >> (i as u32 * field.degree())) % field.order());
        let vector: Vec<_> = (0..2 * self.degree).rev().flat_map(cell).collect();
        pack(field, (0..self.degree).map(|i| self.dot(&vector[i..])))
    }

    pub(crate) fn field(&self) -> &Field {
        self.polynomial.field()
    }

    fn order(&self) -> usize {
        self.polynomial.coefficients().len() - 1
    }

    /// Σ a_i x_i, as far as both go.
    fn dot(&self, values: &[Element]) -> Element {
        let terms = self.polynomial.coefficients().iter().zip(values);
        terms.fold(Element::ZERO, |sum, (&a, &x)| sum + self.field().mul(a, x))
    }

    fn check(&self, values: &[Element], wanted: usize) -> Result<(), Error> {
        check_elements(self.field(), values)?;
        if values.len() == wanted {
            Ok(())
        } else {
            Err(Error::WrongLength { wanted, found: values.len() })
        }
    }
}

/// The flattening φ: the point of GF(2)^n with x_0 in its highest l bits and the last coordinate
/// in its lowest.
pub fn flatten(field: &Field, vector: &[Element]) -> Result<u32, Error> {
    check_elements(field, vector)?;
    match u32::try_from(vector.len()).unwrap_or(u32::MAX).saturating_mul(field.degree()) {
        0..=MAX_VARIABLES => Ok(pack(field, vector.iter().copied())),
        variables => Err(Error::TooManyVariables { variables, limit: MAX_VARIABLES }),
    }
}

pub(crate) fn pack(field: &Field, vector: impl IntoIterator<Item = Element>) -> u32 {
    vector.into_iter().fold(0, |point, x| point << field.degree() | x.bits())
}

pub(crate) fn variables_of(family: &CoprimeFamily) -> u32 {
    2 * family.field().degree() * family.degree()
}

fn check_elements(field: &Field, values: &[Element]) -> Result<(), gf::Error> {
    values.iter().try_for_each(|value| field.element(value.bits()).map(drop))
}
