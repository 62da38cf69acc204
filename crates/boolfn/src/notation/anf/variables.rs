//! Which bit of a point each name in an ANF stands for.

use std::collections::BTreeMap;

use super::token::{Name, Token};
use super::tokens::Tokens;
use crate::function::check_variables;
use crate::notation::message::{excerpt, syntax};
use crate::notation::options::{ParseOptions, VariableOrder};
use crate::notation::text::{Context, Text};
use crate::{Error, MAX_VARIABLES};

/// Bare letters from here on, as in `x*y + z`, do not count from `a`.
const FIRST_LATE_LETTER: u8 = b'p';

/// The variables of a file, in order.
#[derive(Clone, Debug)]
pub(crate) struct Variables {
    /// Each family in lower case, and the index.
    names: Vec<(String, Option<u32>)>,
    /// At least the number of names.
    count: u32,
    run: Option<Run>,
    /// Whether late letters were left out because too many before them do not occur.
    has_gap: bool,
    order: VariableOrder,
}

/// Names that go on as far as n asks.
#[derive(Clone, Debug)]
enum Run {
    Letters,
    /// `is_settled` if something besides the lack of an index 0 shows where the numbering starts.
    Numbered {
        family: String,
        first: u32,
        is_settled: bool,
    },
}

fn names<'a>(piece: &'a str, context: &Context) -> impl Iterator<Item = Name<'a>> + use<'a> {
    Tokens::new(piece, context).filter_map(|token| match token {
        Ok(Token::Variable(name)) => Some(name),
        _ => None,
    })
}

/// The distinct names in these texts and their labels. One that would pass the limit is left out,
/// so that the error comes from its own line.
fn distinct_names<'a>(texts: &[Text<'a>], limit: u32) -> Vec<Name<'a>> {
    let mut seen = Vec::new();
    for text in texts {
        // The x and y of `f(x, y) = x1*y1` are vectors.
        let in_letters = || names(text.body, &text.context).all(|name| name.index.is_none());
        let listed = text.arguments().take(4 * MAX_VARIABLES as usize).filter(|argument| {
            argument.contains(char::is_numeric) || argument.len() == 1 && in_letters()
        });
        for name in listed.chain([text.body]).flat_map(|piece| names(piece, &text.context)) {
            if name.index.is_none_or(|index| index <= limit)
                && seen.len() <= 4 * MAX_VARIABLES as usize
                && !seen.contains(&name)
            {
                seen.push(name);
            }
        }
    }
    seen
}

impl Variables {
    /// The variables of these texts, ordered by name and then by number.
    pub(crate) fn collect(texts: &[Text], options: &ParseOptions) -> Self {
        let limit = options.variables.unwrap_or(MAX_VARIABLES);
        let seen = distinct_names(texts, limit);
        let has_zero = seen.iter().any(|name| name.index == Some(0));
        let first = options.first_index.unwrap_or(u32::from(!has_zero));
        let mut lengths: BTreeMap<(String, bool), u32> = BTreeMap::new();
        for name in &seen {
            let key = (name.family.to_ascii_lowercase(), name.index.is_some());
            let length = lengths.entry(key).or_default();
            *length = name.index.map_or(1, |index| index + 1 - first).max(*length);
        }
        let each = lengths.iter().flat_map(|((family, is_numbered), &length)| {
            (first..first + length).map(|index| (family.clone(), is_numbered.then_some(index)))
        });
        let names: Vec<_> = each.take(limit as usize).collect();
        let count = options.variables.unwrap_or(names.len() as u32);
        let mut listed = Self { names, count, run: None, has_gap: false, order: options.order };

        let letters: Vec<_> = lengths.keys().map(|key| key.0.as_bytes()[0]).collect();
        let early = letters.partition_point(|&letter| letter < FIRST_LATE_LETTER);
        let is_keyed = texts.iter().any(|text| text.context.after_anf_key);
        let all_bare = !letters.is_empty() && lengths.keys().all(|key| !key.1);
        if all_bare && (is_keyed || early > 0) {
            let reach = |used: usize| u32::from(letters[used - 1] - b'a') + 1;
            listed.has_gap = !is_keyed
                && options.variables.is_none()
                && options.notation.is_none()
                && early < letters.len()
                && reach(letters.len()) > 2 * letters.len() as u32;
            let used = if listed.has_gap { early } else { letters.len() };
            (listed.run, listed.count) =
                (Some(Run::Letters), options.variables.unwrap_or(reach(used)));
        } else if let [(family, true)] = lengths.into_keys().collect::<Vec<_>>().as_slice() {
            let is_settled = has_zero || options.first_index.is_some() || family == "$";
            listed.run = Some(Run::Numbered { family: family.clone(), first, is_settled });
        }
        listed.resized(listed.count).unwrap_or(listed)
    }

    /// The variables of a polynomial ring, in the order of its declaration.
    pub(crate) fn declared(ring: &[String], options: &ParseOptions) -> Result<Self, Error> {
        let count = options.variables.unwrap_or(check_variables(ring.len() as u64)?);
        let mut listed = Vec::new();
        for declared in ring.iter().take(count as usize) {
            let tokens: Vec<_> = Tokens::new(declared, &Context::default()).collect();
            let name = match tokens[..] {
                [Ok(Token::Variable(name))] => Some((name.family.to_ascii_lowercase(), name.index)),
                _ => None,
            };
            listed.push(name.filter(|name| !listed.contains(name)).ok_or_else(|| {
                syntax(format!("the ring's `{}` is not a new name like x or x1", excerpt(declared)))
            })?);
        }
        Ok(Self { names: listed, count, run: None, has_gap: false, order: options.order })
    }

    /// The first `count` variables of the same run, if the names are one.
    pub(crate) fn resized(&self, count: u32) -> Option<Self> {
        let names = match &self.run {
            _ if count > MAX_VARIABLES => return None,
            None if self.names.is_empty() || count == self.count => self.names.clone(),
            None => return None,
            Some(Run::Letters) => {
                ('a'..='z').take(count as usize).map(|c| (c.into(), None)).collect()
            }
            Some(Run::Numbered { family, first, .. }) => {
                (*first..first + count).map(|index| (family.clone(), Some(index))).collect()
            }
        };
        Some(Self { names, count, run: self.run.clone(), ..*self })
    }

    pub(crate) fn count(&self) -> u32 {
        self.count
    }

    pub(crate) fn knows_all(&self, text: &Text) -> bool {
        names(text.body, &text.context).all(|name| self.monomial(name).is_some())
    }

    /// The monomial that is this one variable. Magma's `$.i` is also the i-th of a declared ring.
    pub(super) fn monomial(&self, name: Name) -> Option<u32> {
        let is_it = |(family, index): &(String, _)| {
            *index == name.index && family.eq_ignore_ascii_case(name.family)
        };
        let in_ring =
            || name.index?.checked_sub(1).filter(|&i| name.family == "$" && i < self.count);
        let position = self.names.iter().position(is_it).map(|i| i as u32).or_else(in_ring)?;
        Some(self.order.monomial(position, self.count))
    }

    pub(super) fn unknown(&self, name: Name) -> Error {
        let shown = spell(name.family, name.index);
        if self.count == MAX_VARIABLES || name.index > Some(MAX_VARIABLES) {
            let cause =
                format!("the variable {shown} is past the limit of {MAX_VARIABLES} variables");
            return Error::TextPastLimit(cause);
        }
        syntax(if self.has_gap && name.index.is_none() {
            format!(
                "letters count from a, but most of those before {shown} do not occur; -n confirms \
                 the number of variables, and --input-format trace reads a polynomial over a field"
            )
        } else {
            format!(
                "the variable {shown} is not among the {} of this input ({}), which -n, a ring or \
                 its first lines fix{}",
                self.count,
                self.describe(),
                if name.index.is_some() && self.run.is_some() {
                    ""
                } else {
                    "; --let binds a parameter"
                }
            )
        })
    }

    /// What a reader could not foresee of how these texts' variables were placed.
    pub(crate) fn remark(&self, texts: &[Text]) -> Option<String> {
        match &self.run {
            Some(Run::Numbered { family, is_settled: false, .. }) => {
                let seen = distinct_names(texts, MAX_VARIABLES);
                seen.iter().all(|name| name.index < Some(self.count)).then(|| {
                    let family = excerpt(family);
                    format!(
                        "reading {family}1 as the first of {} variables; --first-index 0 reads it \
                         as the second, after {family}0, as Sage does",
                        self.count
                    )
                })
            }
            None if self.names.iter().any(|(_, index)| index.is_some()) => {
                Some(format!("the variables are, in order, {}", self.describe()))
            }
            Some(Run::Numbered { .. }) => None,
            _ => {
                let seen = distinct_names(texts, MAX_VARIABLES);
                let position = |name: Name| {
                    self.names.iter().position(|(own, _)| own.eq_ignore_ascii_case(name.family))
                };
                let reach = seen.into_iter().filter_map(position).max()? as u32 + 1;
                (reach < self.count).then(|| {
                    format!(
                        "reading each letter as one bit; {} of the {} variables come after them",
                        self.count - reach,
                        self.count
                    )
                })
            }
        }
    }

    fn describe(&self) -> String {
        let runs = self.names.chunk_by(|a, b| {
            a.0 == b.0 && a.1.is_some() && b.1 == a.1.and_then(|i| i.checked_add(1))
        });
        let spelled = runs.map(|run| match run {
            [first, .., last] => {
                format!("{}..{}", spell(&first.0, first.1), spell(&last.0, last.1))
            }
            _ => spell(&run[0].0, run[0].1),
        });
        spelled.collect::<Vec<_>>().join(", ")
    }
}

fn spell(family: &str, index: Option<u32>) -> String {
    excerpt(family) + &index.map(|index| index.to_string()).unwrap_or_default()
}
