//! What a sum or a product runs over: `_{i=1}^m`, `_{i,j=1}^m` or `_{1 \le i < j \le n}`.

use crate::Error;
use crate::notation::arithmetic::Integers;
use crate::notation::cursor::Cursor;
use crate::notation::message::syntax;
use crate::notation::symbol::{self, Symbol};

const AT_MOST: [&str; 6] = ["\\leqslant", "\\leq", "\\le", "≤", "⩽", "<="];
const BELOW: [&str; 2] = ["<", "\\lt"];
const MAX_INDICES: usize = 32;

/// Indices between two integers. Those of one link of the chain are independent of each other.
pub(super) struct Range {
    pub(super) indices: Vec<Index>,
    lowest: i128,
    highest: i128,
}

pub(super) struct Index {
    pub(super) symbol: Symbol,
    /// Its link, and how many `<` stand before that.
    link: usize,
    steps: i128,
}

impl Range {
    pub(super) fn read(cursor: &mut Cursor, integers: Integers, depth: u32) -> Result<Self, Error> {
        let upper = |cursor: &mut Cursor| {
            cursor.take_sign(&["^"]).then(|| integers.atom(cursor, depth)).transpose()
        };
        let early = upper(cursor)?;
        let bracket = if cursor.take_sign(&["_"]) { cursor.open(depth)? } else { None };
        let bracket = bracket.ok_or_else(no_range)?;
        let mut ahead = *cursor;
        let Some(symbols) = names(&mut ahead, depth).filter(|_| ahead.take_sign(&["="])) else {
            let chain = Self::chain(cursor, integers, depth).filter(|_| early.is_none());
            return chain
                .ok_or_else(no_range)?
                .and_then(|chain| cursor.close(bracket).map(|()| chain));
        };
        *cursor = ahead;
        let lowest = integers.expression(cursor, depth)?;
        cursor.close(bracket)?;
        let highest = early.map_or_else(|| upper(cursor)?.ok_or_else(no_range), Ok)?;
        let indices = symbols.into_iter().map(|symbol| Index { symbol, link: 0, steps: 0 });
        Ok(Self { indices: indices.collect(), lowest, highest })
    }

    /// `None` if the text is no chain at all.
    fn chain(cursor: &mut Cursor, integers: Integers, depth: u32) -> Option<Result<Self, Error>> {
        let mut ahead = *cursor;
        // `i < j` does not say where they start.
        let is_bound = |symbol: &Symbol| {
            symbol.value_in(integers.scope).is_some() || ["n", "m"].contains(&symbol.name.as_str())
        };
        if names(&mut ahead, depth).is_some_and(|first| !is_bound(&first[0])) {
            return None;
        }
        let lowest = match integers.expression(cursor, depth) {
            Ok(lowest) => lowest,
            Err(cause) => return Some(Err(cause)),
        };
        let (mut indices, mut steps) = (Vec::new(), relation(cursor)?);
        for link in 0..MAX_INDICES {
            let mut ahead = *cursor;
            let Some((symbols, step)) = names(&mut ahead, depth).zip(relation(&mut ahead)) else {
                break;
            };
            indices.extend(symbols.into_iter().map(|symbol| Index { symbol, link, steps }));
            (*cursor, steps) = (ahead, steps + step);
        }
        let after_last = steps - indices.last()?.steps;
        let highest = integers.expression(cursor, depth);
        Some(highest.map(|highest| Self {
            indices,
            lowest,
            highest: highest.saturating_sub(after_last),
        }))
    }

    /// The values of the next index, given those before it. Each leaves room for the later ones.
    pub(super) fn values(&self, chosen: &[i128]) -> std::ops::RangeInclusive<i128> {
        let (own, last) = (&self.indices[chosen.len()], &self.indices[self.indices.len() - 1]);
        let earlier = self.indices.iter().zip(chosen).filter(|(index, _)| index.link < own.link);
        let floors = earlier.map(|(index, value)| value.saturating_add(own.steps - index.steps));
        let lowest = floors.fold(self.lowest.saturating_add(own.steps), i128::max);
        lowest..=self.highest.saturating_sub(last.steps - own.steps)
    }
}

/// The least difference that the next sign allows.
fn relation(cursor: &mut Cursor) -> Option<i128> {
    cursor.take_sign(&AT_MOST).then_some(0).or_else(|| cursor.take_sign(&BELOW).then_some(1))
}

/// Like `i`, `i, j` or `i_1`.
fn names(cursor: &mut Cursor, depth: u32) -> Option<Vec<Symbol>> {
    let mut symbols = Vec::new();
    while symbols.is_empty() || symbols.len() < MAX_INDICES && cursor.take_sign(&[","]) {
        cursor.skip_spacing();
        let name = symbol::take_name(cursor, &[])?.to_owned();
        symbols.push(Symbol { name, index: Integers::plain(None).subscript(cursor, depth).ok()? });
    }
    Some(symbols)
}

fn no_range() -> Error {
    syntax(
        "a sum or a product needs both ends of its range, as in _{i=1}^{m} or _{1 \\le i < j \\le n}",
    )
}
