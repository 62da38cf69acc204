//! What each line of a plain file is. Anything that is not shown to be something else is a function.

use super::prose;
use crate::Notation;
use crate::notation::hex;
use crate::notation::naming::{Naming, same_name};
use crate::notation::text::{Grammar, Text, is_monomial, whole_number};
use crate::notation::wrapper::{label, ring, unwrap};
use crate::read::lines::{Line, without_comment};
use crate::read::options::ReadOptions;

/// Parts of the names of what files say about their functions.
const PROPERTIES: [&str; 24] = [
    "size", "count", "order", "rank", "deg", "weight", "nonlin", "stab", "orbit", "total",
    "number", "date", "year", "time", "seed", "version", "author", "source", "title", "name",
    "note", "type", "spectrum", "matrix",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Function,
    /// An import from Sage, or a line of dashes.
    Silent,
    Ring,
    /// A number after a label that the functions have, and so a function too.
    Constant,
    /// The header of the only column, with the grammar that it implies.
    Heading(Option<Grammar>),
    Title,
    /// `name = value`, with the value if the name is n.
    Property(Option<u32>),
    /// Numbers or another key, in a file whose functions have a key.
    Data,
}

/// The label that a file of records gives to its functions.
struct Key {
    name: String,
    /// Whether it was asked for or is a name like `anf`, so that other labels are not functions.
    is_exclusive: bool,
    holds_formulas: bool,
}

pub(super) struct Roles {
    key: Option<Key>,
    column: Option<String>,
    /// Whether a word like `aeg` is a monomial, and no title.
    reads_letters: bool,
    reads_integers: bool,
    /// The letters of the labels that stand before functions.
    labels: Vec<String>,
    /// The length of the longest function that has no item number.
    longest_unnumbered: usize,
}

fn letters(label: &str) -> String {
    label.chars().filter(|c| c.is_alphabetic()).collect()
}

fn first_name(line: &str) -> Option<&str> {
    label::split(line)
        .map(|(before, _)| before)
        .filter(|before| label::is_label(before))
        .map(label::name)
}

impl Roles {
    pub(super) fn new(lines: &[&Line], options: &ReadOptions) -> Self {
        let bare = lines.iter().map(|line| without_comment(&line.text).trim());
        let texts: Vec<_> = bare.map(|line| (line, unwrap(line.trim_end_matches('+')))).collect();
        let reads_integers = matches!(options.grammar(), Some(Grammar::Support | Grammar::Sbox));
        let holds_function =
            |text: &Text| reads_integers || options.column.is_some() || text.is_function();
        let labelled = texts.iter().filter(|(_, text)| holds_function(text));
        let labelled: Vec<_> =
            labelled.filter_map(|(line, text)| Some((first_name(line)?, text))).collect();
        let key = options.choose(labelled.iter().map(|(name, _)| *name)).map(|(position, _)| {
            let (name, text) = labelled[position];
            let is_exclusive =
                options.column.is_some() || Naming::of(name).is_some_and(Naming::is_specific);
            Key { name: name.to_owned(), is_exclusive, holds_formulas: text.is_formula() }
        });
        let is_sum_of_letters = |text: &Text| {
            text.is_formula()
                && text.body.contains('+')
                && !text.body.contains(|c: char| c > '1' && c.is_numeric())
                && !prose::is_title(text.body)
        };
        let reads_letters =
            matches!(options.parse.notation, Some(Notation::Anf | Notation::Letters))
                || texts.iter().any(|(_, text)| is_sum_of_letters(text));
        let functions =
            || texts.iter().filter(|(_, text)| text.is_function() && property(text).is_none());
        let labels = functions()
            .map(|(_, text)| letters(text.label))
            .filter(|l| !l.is_empty() && l != "n")
            .collect();
        let unnumbered = functions().filter(|(line, _)| label::after_item_number(line).is_none());
        let longest_unnumbered = unnumbered.map(|(_, text)| text.body.len()).max().unwrap_or(0);
        Self {
            key,
            column: options.column.clone(),
            reads_letters,
            reads_integers,
            labels,
            longest_unnumbered,
        }
    }

    pub(super) fn has_key(&self) -> bool {
        self.key.as_ref().is_some_and(|key| key.is_exclusive)
    }

    /// The role of a line without its comment, given that line unwrapped.
    pub(super) fn of(&self, line: &str, text: &Text) -> Role {
        if self.key.is_none() && starts_as_function(line) {
            return Role::Function;
        }
        let unprompted = line.strip_prefix("sage:").map_or(line, str::trim_start);
        if unprompted.starts_with("from sage.") && unprompted.contains(" import ")
            || prose::is_rule(line)
        {
            return Role::Silent;
        }
        if text.context.ring.is_none() && ring::declared_names(line).is_some() {
            return Role::Ring;
        }
        if let Some(role) = self.key.as_ref().and_then(|key| self.beside_key(key, line, text)) {
            return role;
        }
        if let Some((name, "0" | "1")) = label::split(text.body)
            && self.labels.contains(&letters(name))
        {
            return Role::Constant;
        }
        // Among functions without item numbers, `1. 28` says something about one.
        let is_number = text.body.parse::<f64>().is_ok() && !text.body.contains(['e', 'E']);
        if is_number
            && text.body.len() < self.longest_unnumbered
            && text.label.is_empty()
            && label::after_item_number(line) == Some(text.body)
        {
            return Role::Property(None);
        }
        let is_name = !line.contains(['=', ':', '+', '*', '|', '&', '^']) && text.body.len() > 1;
        let is_asked_for = self
            .column
            .as_ref()
            .is_some_and(|column| same_name(line, column) && !hex::resembles(line));
        match Naming::of(line) {
            Some(naming) if is_name && !text.is_function() && !line.ends_with(['(', '[']) => {
                Role::Heading(naming.hint)
            }
            _ if is_asked_for => Role::Heading(None),
            _ if text.body.is_empty() && !text.context.after_anf_key => Role::Title,
            _ => property(text).unwrap_or_else(|| {
                let is_term = self.reads_letters && is_monomial(text.body);
                let is_title = text.label.is_empty()
                    && !ends_in_four_digits(line)
                    && !is_term
                    && prose::is_title(line)
                    && !is_plain_function(text);
                if is_title { Role::Title } else { Role::Function }
            }),
        }
    }

    fn beside_key(&self, key: &Key, line: &str, text: &Text) -> Option<Role> {
        match first_name(line) {
            Some(name) if name.eq_ignore_ascii_case(&key.name) => {
                (!text.body.is_empty()).then_some(Role::Function)
            }
            Some(name) => {
                // `f = x1x2` beside `hex: 8888` is the same function in another notation.
                let is_alike = text.is_formula() == key.holds_formulas
                    || text.context.demand.is_some()
                    || !text.is_function();
                let is_usual_name =
                    self.column.is_none() && ["f", "g", "h"].contains(&name) && is_alike;
                let is_long_label =
                    self.column.is_none() && label::key(name).eq_ignore_ascii_case(&key.name);
                (key.is_exclusive && !is_usual_name && !is_long_label)
                    .then(|| property(text).unwrap_or(Role::Data))
            }
            None => {
                let is_numeric =
                    line.chars().all(|c| c.is_ascii_digit() || " \t,;.-[](){}".contains(c));
                let may_be_function = match key.holds_formulas {
                    true => {
                        matches!(line, "0" | "1")
                            || hex::resembles(line)
                                && line.len() >= 4
                                && line.len().is_power_of_two()
                                && line.contains(|c| c > '1')
                    }
                    false => text.is_function() || !line.contains(['[', '(']) && !key.is_exclusive,
                };
                (is_numeric && !may_be_function && !self.reads_integers).then_some(Role::Data)
            }
        }
    }
}

/// Whether a line has no label, and is hex or starts with a variable or a list of values.
fn starts_as_function(line: &str) -> bool {
    let is_list = matches!(line.as_bytes(), [b'[' | b'(', b'0' | b'1' | b'-', ..]);
    (is_list || hex::resembles(line) || label::is_variable(line) && line.len() > 4)
        && label::split(line).is_none()
}

/// Like `p = 7888`, which could be hex under any name that is not a property's.
fn ends_in_four_digits(line: &str) -> bool {
    label::split(line).is_some_and(|(_, value)| value.len() == 4 && hex::resembles(value))
}

/// Prose can have the look of a formula in letters, but not that of one with numbers or signs.
fn is_plain_function(text: &Text) -> bool {
    text.is_function()
        && (!text.is_formula() || text.context.demand.is_some() || !text.body.contains("PS+"))
}

/// The role of `name = value`, if the name or the value shows that it is no function.
fn property(text: &Text) -> Option<Role> {
    // The wrappers leave a small number with its name.
    let small = label::split(text.body).filter(|(name, _)| label::is_label(name));
    let (written, value) = small.or((!text.label.is_empty()).then_some((text.label, text.body)))?;
    let name = label::name(written);
    let lower = name.to_lowercase();
    if name.is_empty()
        || label::names_function(written)
        || label::is_truth_table(written)
        || lower.contains("modul")
    {
        return None;
    }
    if value.is_empty() {
        return Some(Role::Title);
    }
    let is_known =
        !written.ends_with(char::is_numeric) && PROPERTIES.iter().any(|part| lower.contains(part));
    let is_phrase = name.contains(' ');
    let is_property = if value.bytes().all(|byte| byte.is_ascii_digit()) {
        is_known || value.len() < 4 || !value.len().is_power_of_two() && value.len() < 15
    } else if value.starts_with(['[', '(', '{']) {
        is_known && !text.is_formula()
    } else if prose::is_title(value) && !is_plain_function(text) {
        is_known || is_phrase || value.contains(' ')
    } else {
        !prose::has_mathematics(value)
            && !prose::is_nearly_hex(value)
            && (is_known
                || is_phrase && !text.is_function()
                || value.parse::<f64>().is_ok() && !text.is_function())
    };
    is_property.then(|| Role::Property(whole_number(value).filter(|_| label::key(written) == "n")))
}
