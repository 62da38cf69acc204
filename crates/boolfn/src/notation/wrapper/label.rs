//! Names before a function: `f =`, `f(x) &=`, `6 anf=`, `No. 7 - ANF:`.

use crate::notation::naming::Naming;
use crate::notation::text::nesting;
use crate::notation::{hex, trace};

const MAX_LABEL_BYTES: usize = 1000;
const OPERATORS: [char; 9] = ['+', '*', '⊕', '^', '&', '|', '·', '∧', '∨'];

/// The text on both sides of the first `=`, `:` or `:=`, unless that is in the range of a sum.
pub(crate) fn split(text: &str) -> Option<(&str, &str)> {
    let (before, after) = text.split_at(memchr::memchr2(b'=', b':', text.as_bytes())?);
    let subscript = ["_{", "_("].iter().filter_map(|open| before.rfind(open)).max();
    if subscript.is_some_and(|start| before[start..].bytes().map(nesting).sum::<i64>() > 0) {
        return None;
    }
    let after = after.strip_prefix(":=").unwrap_or(&after[1..]);
    Some((before.trim_end_matches(['&', ' ', '\t']).trim_start(), after.trim()))
}

/// The characters that no bracket encloses, if the brackets match.
fn outside_brackets(text: &str) -> Option<String> {
    let (mut outside, mut depth) = (String::new(), 0);
    for c in text.chars() {
        let change = u8::try_from(c).map_or(0, nesting);
        outside.extend((depth == 0 && change == 0).then_some(c));
        depth += change;
        if depth < 0 {
            return None;
        }
    }
    (depth == 0).then_some(outside)
}

/// Whether a text has an operator or a stray bracket. PS+ and GF(2^8) are names.
pub(crate) fn has_operator(text: &str) -> bool {
    outside_brackets(text).is_none_or(|outside| outside.contains('^'))
        || text.replace("PS+", "").contains(|c| c != '^' && OPERATORS.contains(&c))
        || ["\\oplus", "\\cdot"].iter().any(|command| text.contains(command))
}

/// Whether a word is surely a truth table: it is too long or too mixed for a number or a word.
pub(crate) fn is_truth_table(word: &str) -> bool {
    let has = |test: fn(&u8) -> bool| word.as_bytes().iter().any(test);
    let is_mixed = has(u8::is_ascii_digit) && has(u8::is_ascii_alphabetic);
    hex::resembles(word) && word.len() >= 4 && (is_mixed || word.len() > 8)
}

/// Whether a word starts like `x1` or `x_1`.
pub(crate) fn is_variable(word: &str) -> bool {
    let index = word.strip_prefix(['x', 'X']).map(|rest| rest.trim_start_matches(['_', '{', '[']));
    index.is_some_and(|index| index.starts_with(char::is_numeric))
}

/// Whether the text before a `=` or `:` only names what follows, and holds no function itself.
pub(crate) fn is_label(text: &str) -> bool {
    let has_arguments = |(name, list): &(&str, &str)| {
        name.contains(char::is_alphabetic)
            && list.strip_suffix([')', ']']).and_then(outside_brackets).is_some()
    };
    if text.len() > MAX_LABEL_BYTES || trace::has_trace(text) {
        return false;
    }
    let name = text.split_once(['(', '[']).filter(has_arguments).map_or(text, |(name, _)| name);
    let words = || name.split(|c: char| c.is_whitespace() || ",;()".contains(c));
    let holds_list = name.contains(['[', '(', '{']) && name.contains(',');
    let holds_table = words().count() > 1 && words().any(is_truth_table);
    let holds_formula = has_operator(name) || words().any(is_variable);
    let is_cut =
        name.starts_with(['[', '{', '"', '\'']) || name.ends_with(['!', '<', '>', '-', '/']);
    name.contains(char::is_alphanumeric) && !(holds_list || holds_table || holds_formula || is_cut)
}

/// The label without its arguments, and without the numbers and marks round it.
pub(crate) fn name(label: &str) -> &str {
    let before_arguments = label.split(['(', '[']).find(|part| part.contains(char::is_alphabetic));
    before_arguments.unwrap_or_default().trim_matches(|c: char| !c.is_alphabetic())
}

/// The last word of the name.
pub(crate) fn key(label: &str) -> &str {
    name(label).rsplit(|c: char| c.is_whitespace() || c == ',').next().unwrap_or_default()
}

/// Whether the label is one that only a function has, so that `f = 8` is no parameter.
pub(crate) fn names_function(label: &str) -> bool {
    let names = ["f", "g", "h", "anf", "hex", "function", "tt", "bits"];
    names.iter().any(|known| known.eq_ignore_ascii_case(key(label)))
        || Naming::of(name(label)).is_some_and(|naming| naming.is_specific())
}

/// The text after the number of an item in a list: `7. `, `7) ` or `(7) `.
pub(crate) fn after_item_number(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('(').filter(|rest| !rest.starts_with('0'));
    let number = inside.unwrap_or(text);
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let item = rest.strip_prefix(") ").or(rest.strip_prefix(". ").filter(|_| inside.is_none()))?;
    (rest.len() < number.len() && !item.starts_with(|c| OPERATORS.contains(&c))).then_some(item)
}
