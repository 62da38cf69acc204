use poly::{Element, Families, Polynomial, Pool};

use crate::Error;

/// A set of forms, by their numbers.
pub(crate) type FormSet = u128;

pub(crate) fn members(mut set: FormSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}

/// A substitution, as coefficient i of a form's image.
type Rule<'a> = &'a dyn Fn(&Polynomial, u32) -> Element;

/// The binary forms of degree b, as the polynomials of the projective pool.
pub(crate) struct Forms {
    /// Irreducibles first and products last. Large families are mostly irreducibles, so this
    /// order breaks the symmetry early.
    pub(crate) polynomials: Vec<Polynomial>,
    /// The set of each form's irreducible factors, infinity included.
    pub(crate) places: Vec<u128>,
    degree: u32,
}

impl Forms {
    pub(crate) fn new(families: &Families) -> Result<Self, Error> {
        let (field, degree) = (families.field(), families.degree());
        let projective = Families::new(Pool::Projective, field, degree, 0)?;
        if projective.polynomials().len() > FormSet::BITS as usize {
            return Err(Error::TooLarge { families: families.count().clone() });
        }
        let mut known = vec![Polynomial::monomial(field, 0)];
        let mut places_of = |polynomial: &Polynomial| {
            polynomial.factors().into_iter().fold(
                u128::from(polynomial.degree() < Some(degree)),
                |set, factor| {
                    let number = known
                        .iter()
                        .position(|place| *place == factor.polynomial)
                        .unwrap_or_else(|| {
                            known.push(factor.polynomial);
                            known.len() - 1
                        });
                    set | 1 << number
                },
            )
        };
        let mut forms: Vec<_> =
            projective.polynomials().iter().map(|p| (p.clone(), places_of(p))).collect();
        forms.sort_by_key(|(p, places)| (places.count_ones(), !p.is_irreducible()));
        let (polynomials, places) = forms.into_iter().unzip();
        Ok(Self { polynomials, places, degree })
    }

    pub(crate) fn number(&self, polynomial: &Polynomial) -> usize {
        self.polynomials
            .iter()
            .position(|form| form == polynomial)
            .expect("every monic polynomial is a form")
    }

    /// The permutations by X → X + 1, X → gX, reversal, and squaring the coefficients.
    pub(crate) fn generators(&self) -> Vec<Vec<u8>> {
        let field = self.polynomials[0].field();
        let b = self.degree;
        // C(j, i) is odd when the bits of j include i's.
        let rules: [Rule; 4] = [
            &|p, i| {
                (i..=b).filter(|j| j & i == i).fold(Element::ZERO, |sum, j| sum + p.coefficient(j))
            },
            &|p, i| field.mul(p.coefficient(i), field.pow(field.primitive_element(), i.into())),
            &|p, i| p.coefficient(b - i),
            &|p, i| field.pow(p.coefficient(i), 2),
        ];
        let image = |rule: Rule, p| {
            let image = Polynomial::new(field, (0..=b).map(|i| rule(p, i)).collect());
            self.number(&image.expect("the field is closed").to_monic()) as u8
        };
        rules
            .into_iter()
            .map(|rule| self.polynomials.iter().map(|p| image(rule, p)).collect())
            .collect()
    }
}
