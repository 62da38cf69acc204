//! What shows that a text is a family.

use super::signs::{CLOSE_ANGLE, KEYWORDS, OPEN_ANGLE, starts_ellipsis, take_big};
use crate::notation::cursor::Cursor;
use crate::notation::symbol::{take_delta, take_greek};
use crate::notation::text::nesting;

/// The places at which a sign of a family may start. A long plain ANF has none.
fn places(body: &str) -> impl Iterator<Item = Cursor<'_>> {
    let is_start =
        |byte: u8| matches!(byte, b'\\' | b'_' | b'[' | b'<' | b'.' | b's' | b'p' | b'd' | 0xc0..);
    // No early exit, so that the loop is vectorised.
    let searched =
        if body.bytes().fold(false, |any, byte| any | is_start(byte)) { body } else { "" };
    let starts = searched.bytes().enumerate().filter(move |&(_, byte)| is_start(byte));
    starts.map(|(position, _)| Cursor { rest: &body[position..] })
}

/// Like the `_{2i-1}` and the `_n` of a variable, but not `_{12}`.
fn starts_computed_index(Cursor { rest }: Cursor) -> bool {
    let Some(index) = ["_{", "_(", "[", "_"].iter().find_map(|open| rest.strip_prefix(open)) else {
        return false;
    };
    let after = index.trim_start_matches(|c: char| c.is_ascii_digit());
    match rest.len() - index.len() == 1 && rest.starts_with('_') {
        true => after.len() == index.len(),
        false => !after.starts_with(['}', ']']),
    }
}

fn starts_vector_sign(mut cursor: Cursor) -> bool {
    take_delta(&mut cursor) || OPEN_ANGLE.iter().any(|sign| cursor.take_word(sign))
}

/// Whether there is anything to unroll. The grammar of trace forms computes its own exponents.
pub(super) fn needs_unrolling(body: &str, over_field: bool) -> bool {
    places(body).any(|mut cursor| {
        starts_ellipsis(cursor)
            || !over_field && (starts_computed_index(cursor) || take_greek(&mut cursor).is_some())
            || take_big(&mut cursor).is_some()
    })
}

pub(super) fn has_vector_sign(body: &str) -> bool {
    places(body).any(starts_vector_sign)
}

/// Whether a text has the signs of a family, and outside its brackets neither words nor anything
/// that separates cells.
pub(crate) fn resembles(body: &str) -> bool {
    let has_sum = || body.contains(['+', '⊕', '*']) || body.contains("\\oplus");
    let is_variable =
        |cursor: &Cursor| body[..body.len() - cursor.rest.len()].ends_with(['x', 'y']);
    let has_sign = places(body).any(|mut cursor| {
        is_variable(&cursor) && starts_computed_index(cursor)
            || starts_vector_sign(cursor) && body.contains([',', '('])
            || take_big(&mut cursor).is_some() && cursor.rest.starts_with(['_', '^'])
    }) || places(body).any(|mut cursor| take_greek(&mut cursor).is_some())
        && body.contains('x')
        && has_sum();
    has_sign && body.len() > "x_{n}".len() && is_one_formula(body)
}

fn is_one_formula(body: &str) -> bool {
    let (mut cursor, mut depth) = (Cursor { rest: body }, 0);
    loop {
        let gap = cursor.skip_spacing();
        if gap.contains('\t') && depth == 0 {
            return false;
        } else if OPEN_ANGLE.iter().any(|sign| cursor.take_word(sign)) {
            depth += 1;
        } else if CLOSE_ANGLE.iter().any(|sign| cursor.take_word(sign)) {
            depth -= 1;
        } else if take_big(&mut cursor).is_none()
            && !take_delta(&mut cursor)
            && cursor.take_command().is_none()
        {
            let word = cursor.take_while(|c| c.is_ascii_alphabetic());
            let sign = if word.is_empty() { cursor.take_char() } else { Some('x') };
            let Some(sign) = sign else { return true };
            depth += u8::try_from(sign).map_or(0, nesting);
            let is_prose = word.len() > 2 && !KEYWORDS.contains(&word);
            if depth <= 0 && (is_prose || ",;|:=".contains(sign)) {
                return false;
            }
        }
    }
}
