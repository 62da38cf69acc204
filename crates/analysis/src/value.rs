use boolfn::BooleanFunction;
use equiv::{Decompositions, Flat, Undecided};
use rank::Divisor;

/// A key, as in the program's JSON, and its value.
pub type Entry = (&'static str, Value);

/// The value of a property, or its evidence.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// There is none, as for the dual of a function that is not bent.
    #[default]
    Absent,
    /// A search met its limit.
    Undecided(Undecided),
    /// Yes or no.
    Bool(bool),
    /// A number; -1 for the degree of zero and the resiliency of an unbalanced function.
    Integer(i64),
    /// A number that may not fit in 64 bits.
    Wide(u128),
    /// A polynomial.
    Text(String),
    /// A truth table.
    Function(BooleanFunction),
    /// A list that can have an entry for every point.
    Integers(Vec<i32>),
    /// The basis of a subspace.
    Basis(Vec<u32>),
    /// An affine subspace.
    Flat(Flat),
    /// The Smith form.
    Divisors(Vec<Divisor>),
    /// How the subspaces of codimension 2 cut a bent function.
    Decompositions(Decompositions),
}
