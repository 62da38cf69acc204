//! The cellular-automata view of the construction, from the paper's last section.
//!
//! The map F of a recurrence is a linear cellular automaton on 2b cells. With the left b cells as
//! the row and the right b as the column, its output fills a square of order N = 2^m. Coprime
//! polynomials give orthogonal squares, and enough of those give a Hadamard matrix.
//!
//! Rows, columns and symbols are flattened vectors. Entries are computed on demand, so that large
//! arrays take no memory.

use boolfn::BooleanFunction;
use poly::CoprimeFamily;

use crate::{Error, Recurrence};

/// The most entries that are written out at once.
pub const MAX_ENTRIES: u64 = 1 << 24;

/// Refuses to write out squares, arrays or matrices with more than [`MAX_ENTRIES`] in all.
pub fn check_entries(entries: u64) -> Result<(), Error> {
    if entries <= MAX_ENTRIES {
        Ok(())
    } else {
        Err(Error::TooManyEntries { entries, limit: MAX_ENTRIES })
    }
}

/// A GF(2)-linear map from the 2m bits of a cell to the m bits of its symbol.
#[derive(Clone, Debug)]
struct Rule(Vec<u32>);

impl Rule {
    fn new(recurrence: &Recurrence) -> Self {
        let bits = 2 * recurrence.degree() * recurrence.field().degree();
        Self((0..bits).map(|bit| recurrence.apply_flat(1 << bit)).collect())
    }

    fn order(&self) -> u32 {
        1 << (self.0.len() / 2)
    }

    fn symbol(&self, cell: u32) -> u32 {
        self.0.iter().enumerate().fold(0, |sum, (bit, image)| sum ^ (image * (cell >> bit & 1)))
    }
}

/// The Latin square of a polynomial of degree b with a nonzero constant term.
#[derive(Clone, Debug)]
pub struct LatinSquare(Rule);

impl LatinSquare {
    /// The square of a recurrence, if it is Latin.
    pub fn new(recurrence: &Recurrence) -> Result<Self, Error> {
        let (polynomial, degree) = (recurrence.polynomial(), recurrence.degree());
        if !poly::Pool::Strict.contains(polynomial, degree) {
            return Err(Error::NotLatin { polynomial: polynomial.clone(), degree });
        }
        Ok(Self(Rule::new(recurrence)))
    }

    /// The mutually orthogonal squares of a family.
    pub fn of_family(family: &CoprimeFamily) -> Result<Vec<Self>, Error> {
        Recurrence::of_family(family)?.iter().map(Self::new).collect()
    }

    /// The number of rows, of columns and of symbols.
    pub fn order(&self) -> u32 {
        self.0.order()
    }

    /// The rows.
    pub fn rows(&self) -> impl Iterator<Item = Vec<u32>> {
        let order = self.order();
        (0..order)
            .map(move |row| (0..order).map(|column| self.0.symbol(row * order + column)).collect())
    }

    /// Whether the two squares, laid over each other, show every pair of symbols once.
    pub fn is_orthogonal_to(&self, other: &Self) -> bool {
        // Both are linear, so a pair repeats exactly when (0, 0) does.
        let differs = |cell| (self.0.symbol(cell), other.0.symbol(cell)) != (0, 0);
        self.order() == other.order() && (1..self.order().pow(2)).all(differs)
    }
}

/// The orthogonal array of strength 2 of a family: N² rows, and a column for each polynomial.
///
/// The polynomials 1 and X^b give the row and the column of a cell. The zeros of a column are its
/// polynomial's kernel, so the rows that hold a zero are the support of the bent function.
#[derive(Clone, Debug)]
pub struct OrthogonalArray {
    rows: u32,
    columns: Vec<Rule>,
}

impl OrthogonalArray {
    /// The array of a family.
    pub fn new(family: &CoprimeFamily) -> Result<Self, Error> {
        let columns = Recurrence::of_family(family)?.iter().map(Rule::new).collect();
        Ok(Self { rows: 1 << crate::recurrence::variables_of(family), columns })
    }

    /// The rows, one for each point of GF(2)^n.
    pub fn rows(&self) -> impl Iterator<Item = Vec<u32>> {
        (0..self.rows).map(|cell| self.columns.iter().map(|rule| rule.symbol(cell)).collect())
    }
}

/// The Hadamard matrix (-1)^f(x + y) of a bent function.
#[derive(Clone, Debug)]
pub struct HadamardMatrix(BooleanFunction);

impl HadamardMatrix {
    /// The matrix of a function, if it is bent.
    pub fn new(function: &BooleanFunction) -> Result<Self, Error> {
        if function.is_bent() { Ok(Self(function.clone())) } else { Err(Error::NotBent) }
    }

    /// The number of rows and of columns, 2^n.
    pub fn order(&self) -> u32 {
        1 << self.0.variables()
    }

    /// The rows, of 1 and -1.
    pub fn rows(&self) -> impl Iterator<Item = Vec<i8>> {
        let sign = |point| if self.0.value(point) { -1 } else { 1 };
        (0..self.order()).map(move |x| (0..self.order()).map(|y| sign(x ^ y)).collect())
    }
}
