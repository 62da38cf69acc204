//! The signs of a family, in all of their spellings.

use crate::notation::cursor::Cursor;

/// Words of an ANF or a trace form that are not products of letters.
pub(super) const KEYWORDS: [&str; 9] =
    ["xor", "XOR", "and", "AND", "or", "OR", "not", "NOT", "alpha"];
pub(super) const ELLIPSES: [&str; 8] =
    ["\\cdots", "\\ldots", "\\dots", "\\dotsb", "\\dotsc", "...", "…", "⋯"];
pub(super) const OPEN_ANGLE: [&str; 4] = ["\\langle", "⟨", "〈", "<"];
pub(super) const CLOSE_ANGLE: [&str; 4] = ["\\rangle", "⟩", "〉", ">"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Big {
    Sum,
    Product,
}

/// Each sign, and whether it is something else unless a range follows it.
const BIG: [(&str, Big, bool); 14] = [
    ("\\sum", Big::Sum, false),
    ("\\bigoplus", Big::Sum, false),
    ("∑", Big::Sum, false),
    ("Σ", Big::Sum, false),
    ("\\Sigma", Big::Sum, true),
    ("\\oplus", Big::Sum, true),
    ("⊕", Big::Sum, true),
    ("⨁", Big::Sum, true),
    ("sum", Big::Sum, true),
    ("\\prod", Big::Product, false),
    ("∏", Big::Product, false),
    ("Π", Big::Product, false),
    ("\\Pi", Big::Product, true),
    ("prod", Big::Product, true),
];

/// The sign of a sum or a product over a range.
pub(super) fn take_big(cursor: &mut Cursor) -> Option<Big> {
    BIG.iter().find_map(|&(sign, big, needs_range)| {
        let mut ahead = *cursor;
        ahead.take_word(sign).then_some(())?;
        ahead.take_sign(&["\\limits", "\\nolimits"]);
        ahead.skip_spacing();
        // `sum_1` is a variable.
        let has_range = ["_{", "_(", "^"].iter().any(|start| ahead.rest.starts_with(start));
        (has_range || !needs_range).then(|| *cursor = ahead).map(|()| big)
    })
}

pub(super) fn starts_ellipsis(mut cursor: Cursor) -> bool {
    ELLIPSES.iter().any(|dots| cursor.take_word(dots))
}
