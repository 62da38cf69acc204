//! Letters that stand for vectors in an ANF: `x·y`, `⟨x, y⟩` and `δ_0(x)`.
//!
//! The vector x has the coordinates x_1, x_2 and so on. A lone vector has all n of them, and two
//! have half each unless their indices show another split.

use std::collections::BTreeMap;

use super::signs::{CLOSE_ANGLE, KEYWORDS, OPEN_ANGLE};
use crate::Error;
use crate::notation::arithmetic::Integers;
use crate::notation::cursor::Cursor;
use crate::notation::message::syntax;
use crate::notation::symbol::take_delta;
use crate::notation::text::Text;

const DOTS: [&str; 4] = ["·", "⋅", "\\cdot", "•"];

#[derive(Debug)]
enum Piece<'a> {
    /// A dot between two bare letters, which may also be bits.
    Dot([&'a str; 2]),
    Angles([&'a str; 2]),
    Delta(Vec<&'a str>),
    Variable(&'a str, Option<i128>),
    Other,
}

/// An ANF, cut into what it says of its letters.
pub(super) struct Pieces<'a> {
    pieces: Vec<(Piece<'a>, &'a str)>,
    /// The arguments of a label like `f(x, y)`.
    arguments: Vec<&'a str>,
}

/// Whether a dot may stand between two bare letters. It is quick on an ANF without dots.
pub(super) fn may_have_dot(body: &str) -> bool {
    let after_letter = |(position, _): (usize, _)| {
        let mut before = body[..position].trim_end().chars().rev();
        before.next().is_some_and(|c| c.is_ascii_alphabetic()) && before.next() != Some('_')
    };
    memchr::memchr3(b'\\', 0xc2, 0xe2, body.as_bytes()).is_some()
        && DOTS.iter().any(|dot| body.match_indices(dot).any(after_letter))
}

fn take_letter<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    cursor.skip_spacing();
    let word = cursor.take_while(|c| c.is_ascii_alphabetic());
    (word.len() == 1 && !cursor.rest.starts_with(|c: char| c.is_numeric() || "_[".contains(c)))
        .then_some(word)
}

fn take_letters<'a>(cursor: &mut Cursor<'a>, close: &[&str]) -> Option<Vec<&'a str>> {
    let mut letters = vec![take_letter(cursor)?];
    while cursor.take_sign(&[","]) {
        letters.push(take_letter(cursor)?);
    }
    cursor.take_sign(close).then_some(letters)
}

fn take_dot<'a>(cursor: &mut Cursor<'a>) -> Option<[&'a str; 2]> {
    let mut ahead = *cursor;
    let left = take_letter(&mut ahead).filter(|_| ahead.take_sign(&DOTS))?;
    let right = take_letter(&mut ahead).filter(|right| !right.eq_ignore_ascii_case(left))?;
    *cursor = ahead;
    Some([left, right])
}

fn take_piece<'a>(cursor: &mut Cursor<'a>) -> Result<Piece<'a>, Error> {
    if !cursor.skip_spacing().is_empty() || KEYWORDS.iter().any(|word| cursor.take_word(word)) {
        return Ok(Piece::Other);
    }
    if take_delta(cursor) {
        let letters = cursor.take_sign(&["("]).then(|| take_letters(cursor, &[")"])).flatten();
        return letters
            .map(Piece::Delta)
            .ok_or_else(|| syntax("in an ANF, δ_0 takes vectors, as in δ_0(x) or δ_0(x, y)"));
    }
    if cursor.take_sign(&OPEN_ANGLE) {
        let pair = take_letters(cursor, &CLOSE_ANGLE).and_then(|letters| letters.try_into().ok());
        return pair
            .map(Piece::Angles)
            .ok_or_else(|| syntax("angle brackets take two vectors, as in ⟨x, y⟩"));
    }
    if let Some(pair) = take_dot(cursor) {
        return Ok(Piece::Dot(pair));
    }
    let word = cursor.take_while(|c| c.is_ascii_alphabetic());
    if word.is_empty() {
        cursor.take_command().map(drop).or_else(|| cursor.take_char().map(drop));
        return Ok(Piece::Other);
    }
    let index = match cursor.rest.starts_with('[') {
        true => Some(Integers::plain(None).atom(cursor, 0)?),
        false => Integers::plain(None).subscript(cursor, 0)?,
    };
    Ok(Piece::Variable(word, index))
}

impl<'a> Pieces<'a> {
    /// `body` is that of the text, unrolled.
    pub(super) fn new(text: &Text<'a>, body: &'a str) -> Result<Self, Error> {
        let (mut cursor, mut pieces) = (Cursor { rest: body }, Vec::new());
        while !cursor.rest.is_empty() {
            let start = cursor;
            pieces.push((take_piece(&mut cursor)?, start.until(cursor)));
        }
        let is_letter =
            |argument: &&str| matches!(argument.as_bytes(), [b'a'..=b'z' | b'A'..=b'Z']);
        Ok(Self { pieces, arguments: text.arguments().filter(is_letter).collect() })
    }

    fn any(&self, test: impl Fn(&Piece) -> bool) -> bool {
        self.pieces.iter().any(|(piece, _)| test(piece))
    }

    /// Whether a letter stands for a bit, outside any dot product.
    pub(super) fn has_bare_letter(&self) -> bool {
        self.any(|piece| matches!(piece, Piece::Variable(_, None)))
    }

    /// Whether something besides a dot shows that the letters are vectors.
    pub(super) fn shows_vectors(&self) -> bool {
        self.any(|piece| {
            matches!(piece, Piece::Angles(_) | Piece::Delta(_) | Piece::Variable(_, Some(_)))
        })
    }

    /// Each letter, with its greatest index.
    pub(super) fn letters(&self) -> BTreeMap<String, Option<i128>> {
        let mut letters = BTreeMap::<_, Option<i128>>::new();
        let mut add = |names: &[&str], index: Option<i128>| {
            for name in names {
                let greatest = letters.entry(name.to_ascii_lowercase()).or_default();
                *greatest = index.max(*greatest);
            }
        };
        add(&self.arguments, None);
        for (piece, _) in &self.pieces {
            match piece {
                Piece::Dot(pair) | Piece::Angles(pair) => add(pair, None),
                Piece::Delta(names) => add(names, None),
                Piece::Variable(name, index) => add(&[name], *index),
                Piece::Other => {}
            }
        }
        letters
    }

    /// The length of each vector.
    fn lengths(&self, n: u32, first: u32) -> Result<BTreeMap<String, u32>, Error> {
        let length =
            |index: Option<i128>| index.map_or(0, |i| i.min(99) as u32 + 1).saturating_sub(first);
        let mut lengths: BTreeMap<_, _> =
            self.letters().into_iter().map(|(name, i)| (name, length(i))).collect();
        let shown: Vec<_> = lengths.values().copied().collect();
        let each = match shown[..] {
            _ if self.has_bare_letter() => {
                return Err(syntax("beside vectors, a letter needs an index, as in x_1"));
            }
            _ if shown.iter().sum::<u32>() == n && !shown.contains(&0) => return Ok(lengths),
            [_] => n,
            [_, _] if n.is_multiple_of(2) => n / 2,
            [_, _] => {
                return Err(syntax(format!(
                    "two vectors share n = {n} variables, so n must be even; write x*y for a product of bits"
                )));
            }
            _ => {
                return Err(syntax(
                    "the lengths of the vectors are open; write the sum out with \\sum",
                ));
            }
        };
        if let Some((name, length)) =
            lengths.iter().find(|&(_, &length)| length > each || each == 0)
        {
            return Err(syntax(format!(
                "the vector {name} has {each} of the {n} variables, and needs {}",
                length.max(&1)
            )));
        }
        lengths.values_mut().for_each(|length| *length = each);
        Ok(lengths)
    }

    /// The ANF in coordinates.
    pub(super) fn written_out(
        &self,
        variables: Option<u32>,
        first_index: Option<u32>,
    ) -> Result<String, Error> {
        let n =
            variables.ok_or_else(|| syntax("vectors do not show their length; give n with -n"))?;
        let has_zero = self.any(|piece| matches!(piece, Piece::Variable(_, Some(0))));
        let first = first_index.unwrap_or(u32::from(!has_zero));
        let lengths = self.lengths(crate::function::check_variables(n.into())?, first)?;
        let indices = |name: &str| first..first + lengths[&name.to_ascii_lowercase()];
        // A zero term gives every vector its place, also one that only the label names.
        let last = |(name, length): (&String, &u32)| format!("*{name}_{}", first + length - 1);
        let zero = format!("0{}", lengths.iter().map(last).collect::<String>());
        let mut written = String::new();
        for (piece, text) in &self.pieces {
            let terms: String = match piece {
                Piece::Dot([x, y]) | Piece::Angles([x, y]) if indices(x) != indices(y) => {
                    return Err(syntax(format!("the vectors {x} and {y} differ in length")));
                }
                Piece::Dot([x, y]) | Piece::Angles([x, y]) => {
                    indices(x).map(|i| format!("{x}_{i}*{y}_{i} + ")).collect()
                }
                Piece::Delta(names) => {
                    let coordinates = names
                        .iter()
                        .flat_map(|&x| indices(x).map(move |i| format!("(1 + {x}_{i})")));
                    coordinates.collect::<String>() + " + "
                }
                Piece::Variable(..) | Piece::Other => {
                    written.push_str(text);
                    continue;
                }
            };
            written.extend(["(", &terms, &zero, ")"]);
            super::unroll::check_size(written.len())?;
        }
        Ok(written)
    }
}
