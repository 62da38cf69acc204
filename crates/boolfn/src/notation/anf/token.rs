//! The tokens of an ANF, and the signs that spell them.

/// A variable as it is written: `x3`, `x_{3}`, `x[3]`, `x₃`, Magma's `$.3`, or a bare letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Name<'a> {
    pub(super) family: &'a str,
    pub(super) index: Option<u32>,
}

/// Spellings of one operation are apart where programs and papers bind them differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    Plus,
    /// C's sum, `^`.
    Caret,
    Times,
    /// `and` or `&&`.
    WordAnd,
    /// C's `|`.
    Pipe,
    Or,
    Not,
    WordNot,
    /// A bar, which stands before its operand in LaTeX.
    Bar,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Variable(Name<'a>),
    Constant(bool),
    Operator(Operator),
    /// A negation after its operand.
    Prime,
    /// An exponent of 2 or more, which changes nothing since x² = x.
    Power(u32),
    /// With the bracket that must close it.
    Open(char),
    Close(char),
}

impl Token<'_> {
    pub(super) fn ends_operand(self) -> bool {
        !matches!(self, Self::Operator(_) | Self::Open(_))
    }
}

/// A sign that starts another comes after it.
pub(super) const SIGNS: [(&str, Operator); 15] = [
    ("+", Operator::Plus),
    ("*", Operator::Times),
    ("⊕", Operator::Plus),
    ("⨁", Operator::Plus),
    ("^^", Operator::Caret),
    ("·", Operator::Times),
    ("⋅", Operator::Times),
    ("×", Operator::Times),
    ("∧", Operator::Times),
    ("\\&", Operator::Times),
    ("||", Operator::Or),
    ("|", Operator::Pipe),
    ("∨", Operator::Or),
    ("!", Operator::Not),
    ("¬", Operator::Not),
];

pub(super) fn command(name: &str) -> Option<Operator> {
    match name {
        "oplus" => Some(Operator::Plus),
        "cdot" | "times" | "land" | "wedge" => Some(Operator::Times),
        "lor" | "vee" => Some(Operator::Or),
        "neg" | "lnot" => Some(Operator::Not),
        "bar" | "overline" => Some(Operator::Bar),
        _ => None,
    }
}

pub(super) fn keyword(word: &str) -> Option<Operator> {
    match word {
        "xor" | "XOR" => Some(Operator::Plus),
        "and" | "AND" => Some(Operator::WordAnd),
        "or" | "OR" => Some(Operator::Or),
        "not" | "NOT" => Some(Operator::WordNot),
        _ => None,
    }
}
