use std::ops::Range;
use std::sync::Arc;

use super::ReadError;
use super::records::Record;
use crate::BooleanFunction;
use crate::notation::decide::Syntax;
use crate::notation::wrapping::unwrap;

/// Batches start small, so that the first results come soon, and grow to spread their overhead.
pub(super) const SIZES: [usize; 4] = [1 << 9, 1 << 11, 1 << 13, 1 << 15];
/// Bounds the memory of a batch's functions, and of whatever is computed for each of their points.
const MAX_POINTS: usize = 1 << 23;

/// The text of consecutive functions, which several threads can parse at once.
#[derive(Debug)]
pub struct Batch {
    syntax: Arc<Syntax>,
    text: String,
    entries: Vec<Entry>,
    size: usize,
    points: usize,
    most_points: usize,
}

#[derive(Debug)]
struct Entry {
    line: u64,
    text: Range<usize>,
    variables: Option<u32>,
}

impl Batch {
    pub(super) fn new(syntax: Arc<Syntax>, size: usize) -> Self {
        Self {
            syntax,
            text: String::with_capacity(64 * size),
            entries: Vec::with_capacity(size),
            size,
            points: 0,
            most_points: 0,
        }
    }

    pub(super) fn push(&mut self, record: &Record) {
        let body = unwrap(&record.text).body;
        let text = self.text.len()..self.text.len() + body.len();
        self.text.push_str(body);
        self.entries.push(Entry { line: record.line, text, variables: record.variables });
        let points = self.syntax.points_bound(body);
        self.points += points.max(body.len());
        self.most_points = self.most_points.max(points);
    }

    pub(super) fn is_full(&self) -> bool {
        self.entries.len() >= self.size || self.points >= MAX_POINTS
    }

    /// The number of functions.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are no functions, which is never so for a batch from a reader.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// A number of variables that no function here exceeds, known without parsing.
    pub fn variables_bound(&self) -> u32 {
        self.most_points.next_power_of_two().ilog2()
    }

    /// The line on which a function starts. Panics if `index` is not below [`Batch::len`].
    pub fn line(&self, index: usize) -> u64 {
        self.entries[index].line
    }

    /// Parses a function. Panics if `index` is not below [`Batch::len`].
    pub fn function(&self, index: usize) -> Result<BooleanFunction, ReadError> {
        let Entry { line, ref text, variables } = self.entries[index];
        let body = &self.text[text.clone()];
        let parsed = match (&*self.syntax, variables) {
            // Hex cannot show fewer than two variables, but an n beside it can.
            (&Syntax::Hex { variables: None, reversed }, Some(0..2))
                if body.trim_start_matches("0x").len() == 1 =>
            {
                Syntax::Hex { variables, reversed }.parse(body)
            }
            (syntax, _) => syntax.parse(body),
        };
        parsed.map_err(|cause| ReadError::Line { line, cause })
    }
}
