use boolfn::BooleanFunction;
use equiv::EaMap;

/// One part of a certificate, for printing or for another language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Datum {
    /// A number, or a vector as the index of a point.
    Integer(u32),
    /// Text, if there is any.
    Text(Option<String>),
    /// Several texts, such as polynomials.
    Texts(Vec<String>),
    /// The basis of a subspace.
    Basis(Vec<u32>),
    /// The bases of several subspaces.
    Bases(Vec<Vec<u32>>),
    /// A map from the function to a member of the class.
    Witness(EaMap),
    /// The values of a permutation.
    Integers(Vec<u32>),
    /// Several functions.
    Functions(Vec<BooleanFunction>),
}

/// A proof that a class holds a function.
pub(crate) trait Certificate: Clone + 'static {
    /// What it shows, in a few words.
    fn describe(&self) -> String;

    /// Its parts, by name.
    fn data(&self) -> Vec<(&'static str, Datum)>;

    /// The certificate of a function that `map` turns into the function of this one.
    fn pulled_back(&self, map: &EaMap) -> Option<Self>;
}
