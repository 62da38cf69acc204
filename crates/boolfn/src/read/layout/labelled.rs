//! Functions after a fixed label, among lines that say other things: the paper's data files, and
//! the cards that the program prints.

use crate::notation::hex;
use crate::notation::text::{Context, Grammar, whole_number};
use crate::notation::wrapper::unwrap;
use crate::read::error::ReadError;
use crate::read::lines::{Line, Lines, without_comment};
use crate::read::notes::Notes;
use crate::read::options::ReadOptions;
use crate::read::record::Emit;

const LABELS: [&str; 4] = ["Function:", "hex  ", "representative  ", "canonical  "];
/// The label on the cards of vectorial functions.
const TABLE: &str = "table  ";

pub(in crate::read) struct Labelled {
    label: &'static str,
    /// The m of the card that is being read.
    outputs: Option<u32>,
    line: Line,
}

impl Labelled {
    pub(super) fn find(lines: &[&Line], options: &ReadOptions) -> Option<Self> {
        if options.is_vectorial {
            let is_card = lines
                .iter()
                .any(|line| after_label(&line.text, TABLE).is_some_and(|v| v.starts_with('[')));
            return (is_card && options.column.is_none()).then(|| Self::new(TABLE));
        }
        let has_label = |label: &&str| {
            let mut values = lines.iter().filter_map(|line| after_label(&line.text, label));
            values.any(|value| unwrap(value).is_function())
        };
        let label = LABELS.into_iter().find(has_label).filter(|_| options.column.is_none())?;
        Some(Self::new(label))
    }

    fn new(label: &'static str) -> Self {
        Self { label, outputs: None, line: Line::default() }
    }

    pub(super) fn step(
        &mut self,
        lines: &mut Lines,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<bool, ReadError> {
        if !lines.next(&mut self.line)? {
            return Ok(false);
        }
        let Line { number, ref text, is_comment, .. } = self.line;
        self.outputs = after_label(text, "m  ").and_then(whole_number).or(self.outputs);
        match after_label(text, self.label) {
            _ if is_comment => {}
            Some("") => notes.skipped(number, text, "which has no function"),
            Some(written) => {
                emit(
                    number,
                    unwrap(written).within(&Context {
                        hint: Some(Grammar::Hex),
                        outputs: self.outputs.take(),
                        ..Context::default()
                    }),
                );
            }
            None if text.trim_start().starts_with(['+', '⊕']) => {
                return Err(ReadError::at(number, "a labelled function must stand on one line"));
            }
            None if self.might_be_function(text) => {
                notes.skipped(number, text, "which has no label")
            }
            None => {}
        }
        Ok(true)
    }

    /// Whether a line without the label could still hold a function. A card's other lines cannot.
    fn might_be_function(&self, line: &str) -> bool {
        let is_long_hex = |word: &str| word.len() >= 4 && hex::resembles(word);
        let has_hex = self.label.ends_with(':') && line.split([' ', '\t', ':']).any(is_long_hex);
        let text = unwrap(line);
        has_hex || text.is_function() && !line.trim().contains("  ") && !text.label.contains(' ')
    }
}

/// The function on a labelled line. Hex ends at a space, where the paper's files go on.
fn after_label<'a>(line: &'a str, label: &str) -> Option<&'a str> {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '"' || c == '\u{feff}');
    let rest =
        line.get(label.len()..).filter(|_| line[..label.len()].eq_ignore_ascii_case(label))?;
    let rest = without_comment(rest).trim();
    let (first, more) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
    let has_properties = more.split_whitespace().next().is_some_and(|key| key.ends_with(':'));
    Some(if hex::resembles(first) && has_properties { first } else { rest })
}
