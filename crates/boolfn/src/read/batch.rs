use std::ops::Range;
use std::sync::Arc;

use super::error::ReadError;
use crate::notation::syntax::Syntax;
use crate::notation::text::{Context, Text};
use crate::notation::vectorial::syntax::TableSyntax;
use crate::{BooleanFunction, SBox, Table};

/// Batches start small, so that the first results come soon, and grow to spread their overhead.
pub(super) const SIZES: [usize; 4] = [1 << 9, 1 << 11, 1 << 13, 1 << 15];
/// Bounds the memory of a batch's functions, and of whatever is computed for each of their points.
const MAX_POINTS: usize = 1 << 23;

/// What an input holds, with the parser that was decided for it.
#[derive(Debug)]
#[allow(clippy::large_enum_variant, reason = "there is one for each input")]
pub(super) enum Parser {
    Functions(Syntax),
    Tables(TableSyntax),
}

/// The text of consecutive functions, which several threads can parse at once.
#[derive(Debug)]
pub struct Batch {
    syntax: Arc<Parser>,
    text: String,
    entries: Vec<Entry>,
    size: usize,
    points: usize,
    most_points: usize,
}

#[derive(Debug)]
struct Entry {
    line: u64,
    source: Source,
}

#[derive(Debug)]
enum Source {
    /// Digits that have been checked.
    BareHex(Range<usize>),
    /// The body, and the label with the context.
    Text(Range<usize>, Box<(Range<usize>, Context)>),
    Component(Arc<SBox>, u32),
}

impl Batch {
    pub(super) fn new(syntax: Arc<Parser>, size: usize) -> Self {
        Self { syntax, text: String::new(), entries: Vec::new(), size, points: 0, most_points: 0 }
    }

    /// Makes room at once, for an input that is known to be long.
    pub(super) fn reserve(&mut self) {
        self.text.reserve(64 * self.size);
        self.entries.reserve(self.size);
    }

    pub(super) fn push(&mut self, line: u64, text: Text) {
        let points = match &*self.syntax {
            Parser::Functions(syntax) => syntax.points_bound(&text),
            Parser::Tables(syntax) => syntax.size_bound(&text),
        };
        let (label, body) = (self.store(text.label), self.store(text.body));
        self.add(line, Source::Text(body, Box::new((label, text.context))), points);
        self.points += text.body.len().saturating_sub(points);
    }

    /// For a text that resembles hex, in an input that is read as hex.
    #[inline]
    pub(super) fn push_bare_hex(&mut self, line: u64, digits: &str) {
        let range = self.store(digits);
        self.add(line, Source::BareHex(range), 4 * digits.len());
    }

    #[inline]
    fn store(&mut self, body: &str) -> Range<usize> {
        self.text.push_str(body);
        self.text.len() - body.len()..self.text.len()
    }

    pub(super) fn push_component(&mut self, line: u64, sbox: &Arc<SBox>, mask: u32) {
        self.add(line, Source::Component(Arc::clone(sbox), mask), 1 << sbox.inputs());
    }

    #[inline]
    fn add(&mut self, line: u64, source: Source, points: usize) {
        self.entries.push(Entry { line, source });
        self.points += points;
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

    /// The mask of a function that is a component of an S-box. Panics if `index` is not below
    /// [`Batch::len`].
    #[inline]
    pub fn component(&self, index: usize) -> Option<u32> {
        match self.entries[index].source {
            Source::Component(_, mask) => Some(mask),
            _ => None,
        }
    }

    /// Parses a function. Panics if `index` is not below [`Batch::len`].
    #[inline]
    pub fn function(&self, index: usize) -> Result<BooleanFunction, ReadError> {
        let Entry { line, ref source } = self.entries[index];
        let Parser::Functions(syntax) = &*self.syntax else {
            return Err(ReadError::at(line, "this reader gives vectorial functions"));
        };
        let parsed = match source {
            Source::BareHex(range) => syntax.parse_bare_hex(&self.text[range.clone()]),
            Source::Text(body, wrappers) => syntax.parse(&self.text(body, wrappers)),
            Source::Component(sbox, mask) => sbox.component(*mask),
        };
        parsed.map_err(|cause| ReadError::Line { line, cause })
    }

    /// Parses a vectorial function, in a batch from [`Reader::of_tables`](super::Reader::of_tables).
    /// Panics if `index` is not below [`Batch::len`].
    pub fn table(&self, index: usize) -> Result<Table, ReadError> {
        let Entry { line, ref source } = self.entries[index];
        let (Parser::Tables(syntax), Source::Text(body, wrappers)) = (&*self.syntax, source) else {
            return Err(ReadError::at(line, "this reader gives Boolean functions"));
        };
        syntax.parse(&self.text(body, wrappers)).map_err(|cause| ReadError::Line { line, cause })
    }

    fn text(&self, body: &Range<usize>, (label, context): &(Range<usize>, Context)) -> Text<'_> {
        Text {
            label: &self.text[label.clone()],
            body: &self.text[body.clone()],
            context: context.clone(),
        }
    }
}
