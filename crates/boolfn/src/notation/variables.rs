//! Which bit of a point each name in an ANF stands for.

use std::collections::BTreeMap;

use super::token::{Name, Token, Tokens};
use super::wrapping::Unwrapped;
use super::{VariableOrder, excerpt};
use crate::{Error, MAX_VARIABLES};

/// The variables of a file: ordered by name, then by number.
#[derive(Clone, Debug)]
pub(crate) struct Variables {
    families: Vec<Family>,
    /// The first index: 0 if an index 0 occurs, and otherwise 1.
    base: u32,
    count: u32,
    order: VariableOrder,
}

/// One bare letter, or all the numbered variables of one name.
#[derive(Clone, Debug)]
struct Family {
    name: String,
    numbered: bool,
    first: u32,
    length: u32,
}

impl Variables {
    /// Collects the variables of these texts. One that would pass the limit is left out, so
    /// that the error comes from its own line.
    pub(super) fn collect(texts: &[Unwrapped], wanted: Option<u32>, order: VariableOrder) -> Self {
        let limit = wanted.unwrap_or(MAX_VARIABLES);
        let pieces = texts.iter().flat_map(|text| text.arguments().chain([text.body]));
        let mut seen: Vec<Name> = Vec::new();
        for token in pieces.flat_map(Tokens::new) {
            if let Ok(Token::Variable(name)) = token
                && name.index.is_none_or(|index| index <= limit)
                && seen.len() <= 4 * MAX_VARIABLES as usize
                && !seen.contains(&name)
            {
                seen.push(name);
            }
        }
        let base = u32::from(seen.iter().all(|name| name.index != Some(0)));
        let mut lengths: BTreeMap<(String, bool), u32> = BTreeMap::new();
        for name in &seen {
            let length = lengths
                .entry((name.family.to_ascii_lowercase(), name.index.is_some()))
                .or_default();
            *length = name.index.map_or(1, |index| index + 1 - base).max(*length);
        }
        // Langevin's letters count from a. Letters late in the alphabet, like x, y, z, do not.
        let bare: Vec<_> =
            lengths.keys().filter(|key| !key.1).map(|key| key.0.as_bytes()[0]).collect();
        let marked = texts.iter().any(|text| text.is_langevin());
        if bare.len() == lengths.len() && bare.first().is_some_and(|&first| marked || first < b'p')
        {
            let last = wanted.map_or(bare[bare.len() - 1], |n| b'a' + n.min(26) as u8 - 1);
            lengths =
                (b'a'..=last).map(|letter| ((char::from(letter).to_string(), false), 1)).collect();
        }

        let mut families: Vec<Family> = Vec::new();
        let mut count = 0;
        for ((name, numbered), length) in lengths {
            let length = length.min(limit - count);
            families.push(Family { name, numbered, first: count, length });
            count += length;
        }
        if let [Family { numbered: true, length, .. }] = &mut families[..] {
            *length = wanted.unwrap_or(*length);
        }
        Self { families, base, count: wanted.unwrap_or(count), order }
    }

    pub(super) fn count(&self) -> u32 {
        self.count
    }

    /// The monomial that is this one variable.
    pub(super) fn monomial(&self, name: Name) -> Result<u32, Error> {
        let position = self.families.iter().find_map(|family| {
            let offset = name.index.map_or(Some(0), |index| index.checked_sub(self.base))?;
            let same = family.numbered == name.index.is_some()
                && family.name.eq_ignore_ascii_case(name.family);
            (same && offset < family.length).then(|| family.first + offset)
        });
        match (position, self.order) {
            (Some(position), VariableOrder::Lsb) => Ok(1 << position),
            (Some(position), VariableOrder::Msb) => Ok(1 << (self.count - 1 - position)),
            (None, _) => Err(self.unknown(name)),
        }
    }

    fn unknown(&self, name: Name) -> Error {
        let shown = excerpt(name.family) + &name.index.map(|i| i.to_string()).unwrap_or_default();
        Error::Syntax(if self.count == MAX_VARIABLES || name.index > Some(MAX_VARIABLES) {
            format!("the variable {shown} is past the limit of {MAX_VARIABLES} variables")
        } else {
            format!(
                "the variable {shown} is not among the {} of this input ({}), which -n or its first \
                 lines fix",
                self.count,
                self.describe()
            )
        })
    }

    /// Whether there are numbered variables beside others, so that their order is worth stating.
    pub(super) fn is_mixed(&self) -> bool {
        self.families.len() > 1 && self.families.iter().any(|family| family.numbered)
    }

    pub(super) fn describe(&self) -> String {
        let families = self.families.iter().filter(|family| family.length > 0);
        let names = families.map(|Family { name, numbered, length, .. }| {
            match (excerpt(name), numbered, length) {
                (name, false, _) => name,
                (name, true, 1) => format!("{name}{}", self.base),
                (name, true, _) => format!("{name}{}..{name}{}", self.base, self.base + length - 1),
            }
        });
        names.collect::<Vec<_>>().join(", ")
    }
}
