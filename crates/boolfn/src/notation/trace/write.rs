//! The trace form of a truth table, and the polynomial of a vectorial function.

use gf::{Element, Field};

use super::subfield::Subfield;
use crate::notation::message::syntax;
use crate::{BooleanFunction, Error, Table, memory};

impl BooleanFunction {
    /// The function as a sum of Tr_1^k(c·x^d) over `field`, which has 2^n elements.
    ///
    /// The form is unique: d is the least exponent of its cyclotomic coset, and k the size of that
    /// coset. If no k is n, the term `Tr_1^n(0)` shows the field.
    ///
    /// ```
    /// use boolfn::{BooleanFunction, Field};
    ///
    /// let f: BooleanFunction = "Tr_1^6(a^2*x^6) + 1".parse()?;
    /// assert_eq!(f.trace_form(&Field::new(6)?)?, "Tr_1^6(a*x^3) + 1");
    /// # Ok::<(), boolfn::Error>(())
    /// ```
    pub fn trace_form(&self, field: &Field) -> Result<String, Error> {
        self.check_field(field)?;
        let (n, period) = (self.variables(), field.order() - 1);
        memory::ensure(16 << n)?;
        let mut coefficients: Vec<_> =
            self.values().map(|value| if value { Element::ONE } else { Element::ZERO }).collect();
        field.interpolate(&mut coefficients);

        let (speller, mut terms, mut shows_field) = (Speller::new(field), Vec::new(), false);
        for exponent in (1..period).filter(|&d| !coefficients[d as usize].is_zero()) {
            let conjugate = |k: &u32| (exponent << k | exponent >> (n - k)) & period;
            let size =
                (1..=n).find(|k| conjugate(k) <= exponent).filter(|k| conjugate(k) == exponent);
            if let Some(size) = size {
                let factor = speller.factor(coefficients[exponent as usize]);
                terms.push(format!("Tr_1^{size}({factor}{})", power("x", exponent)));
                shows_field |= size == n;
            }
        }
        terms.extend((!shows_field).then(|| format!("Tr_1^{n}(0)")));
        // These two coefficients are their own squares.
        terms.extend((!coefficients[period as usize].is_zero()).then(|| power("x", period)));
        terms.extend((!coefficients[0].is_zero()).then(|| "1".to_owned()));
        Ok(terms.join(" + "))
    }
}

impl Table {
    /// The polynomial in x over `field`, which has 2^n elements. Where m divides n, the values are
    /// in the subfield, which `Tr_m^m` shows; for any other m below n they are the low coefficients.
    pub fn polynomial(&self, field: &Field) -> Result<String, Error> {
        let (n, m) = (self.inputs(), self.outputs());
        if field.degree() != n || m > n {
            return Err(syntax(format!(
                "no polynomial over GF(2^{}) maps {n} bits to {m}",
                field.degree()
            )));
        }
        memory::ensure(48 << n)?;
        let subfield = Subfield::new(field, m);
        let element = |&value: &u32| {
            subfield
                .as_ref()
                .map_or_else(|| field.element(value), |s| Ok(s.elements[value as usize]))
        };
        let mut coefficients = self.values().iter().map(element).collect::<Result<Vec<_>, _>>()?;
        field.interpolate(&mut coefficients);
        let speller = Speller::new(field);
        let term = |exponent: u32| match (speller.factor(coefficients[exponent as usize]), exponent)
        {
            (factor, 0) if !factor.is_empty() => factor.trim_end_matches('*').to_owned(),
            (factor, _) => factor + &power("x", exponent),
        };
        let mut terms: Vec<_> = (0..field.order())
            .rev()
            .filter(|&d| !coefficients[d as usize].is_zero())
            .map(term)
            .collect();
        // A constant alone would not show that it is a polynomial.
        terms.extend(coefficients[1..].iter().all(|c| c.is_zero()).then(|| "0*x".to_owned()));
        let sum = terms.join(" + ");
        Ok(if subfield.is_some() { format!("Tr_{m}^{m}({sum})") } else { sum })
    }
}

fn power(base: &str, exponent: u32) -> String {
    match exponent {
        0 => "1".to_owned(),
        1 => base.to_owned(),
        _ => format!("{base}^{exponent}"),
    }
}

/// Writes elements as powers of the root `a`, or as polynomials in it where it is not primitive.
struct Speller {
    logarithms: Vec<u32>,
}

impl Speller {
    const NO_LOGARITHM: u32 = u32::MAX;

    fn new(field: &Field) -> Self {
        let mut logarithms = vec![Self::NO_LOGARITHM; field.order() as usize];
        let (root, mut element, mut exponent) = (field.root(), Element::ONE, 0);
        while logarithms[element.bits() as usize] == Self::NO_LOGARITHM {
            logarithms[element.bits() as usize] = exponent;
            (element, exponent) = (field.mul(element, root), exponent + 1);
        }
        Self { logarithms }
    }

    /// A nonzero coefficient with its `*`, or nothing for 1.
    fn factor(&self, element: Element) -> String {
        match self.logarithms[element.bits() as usize] {
            0 => String::new(),
            Self::NO_LOGARITHM => {
                let bits = (0..u32::BITS).rev().filter(|i| element.bits() >> i & 1 == 1);
                format!("({})*", bits.map(|i| power("a", i)).collect::<Vec<_>>().join(" + "))
            }
            exponent => power("a", exponent) + "*",
        }
    }
}
