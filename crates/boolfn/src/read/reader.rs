use std::collections::VecDeque;
use std::io::Read;
use std::sync::Arc;

use super::batch::SIZES;
use super::layout::Layout;
use super::lines::{LOOK_AHEAD_BYTES, LOOK_AHEAD_LINES, Lines};
use super::records::{Record, Records};
use super::{Batch, Notice, ReadError, ReadOptions};
use crate::notation::bits::{self, Value};
use crate::notation::decide::{Grammar, Syntax, decide};
use crate::notation::wrapping::unwrap;
use crate::{BooleanFunction, MAX_VARIABLES, Notation};

/// The functions of one input, in order, in bounded memory.
///
/// Iterate over it for one function at a time, or take batches to parse on several threads.
pub struct Reader<'a> {
    records: Records<'a>,
    syntax: Arc<Syntax>,
    /// The records from which the syntax was decided.
    ahead: VecDeque<Record>,
    /// An error that comes after the functions in hand.
    failure: Option<ReadError>,
    ended: bool,
    /// How many batches have been given, as far as that decides their size.
    batches: usize,
    /// The batch that the iterator is in, and its position there.
    current: Option<(Batch, usize)>,
}

impl<'a> Reader<'a> {
    /// Reads the start of `source` and decides how to read the rest. `notify` hears of every line
    /// that is skipped and every reading that is chosen over another.
    pub fn new(
        source: impl Read + Send + 'a,
        options: &ReadOptions,
        notify: impl FnMut(Notice) + Send + 'a,
    ) -> Result<Self, ReadError> {
        let mut lines = Lines::new(source)?;
        let layout = Layout::detect(&lines.look_ahead()?, options.column.as_deref())?;
        let mut records = Records::new(lines, layout, options.parse.notation, Box::new(notify));

        let (mut ahead, mut bytes, mut failure) = (VecDeque::new(), 0, None);
        let mut record = Record::default();
        while ahead.len() < LOOK_AHEAD_LINES && bytes < LOOK_AHEAD_BYTES {
            match records.next(&mut record) {
                Ok(true) => bytes += record.text.len(),
                end => {
                    failure = end.err();
                    break;
                }
            }
            ahead.push_back(std::mem::take(&mut record));
        }
        let Some(&Record { line, hint, .. }) = ahead.front() else {
            return Err(failure.unwrap_or(ReadError::Empty));
        };

        let mut parse = options.parse.clone();
        if is_one_table(&ahead, parse.notation, hint) {
            if let Some(failure) = failure {
                return Err(failure);
            }
            if parse.notation.is_none() {
                let message = "reading the lines as the values of one function, f(0) first; \
                               --input-format hex reads a function from each";
                records.notice(None, message.to_owned());
            }
            ahead = [Record::new(line, gather_values(ahead, &mut records)?)].into();
            parse.notation = parse.notation.or(Some(Notation::Values));
        }
        let texts: Vec<_> = ahead.iter().map(|record| unwrap(&record.text)).collect();
        let decision =
            decide(&texts, &parse, hint).map_err(|cause| ReadError::Line { line, cause })?;
        if let Some(remark) = decision.remark {
            records.notice(None, remark);
        }
        let ended = failure.is_some();
        Ok(Self {
            records,
            syntax: Arc::new(decision.syntax),
            ahead,
            failure,
            ended,
            batches: 0,
            current: None,
        })
    }

    /// The next functions, still as text, or `None` at the end.
    pub fn next_batch(&mut self) -> Result<Option<Batch>, ReadError> {
        let mut batch = Batch::new(Arc::clone(&self.syntax), SIZES[self.batches]);
        self.batches = (self.batches + 1).min(SIZES.len() - 1);
        let mut record = Record::default();
        while !batch.is_full() {
            if let Some(record) = self.ahead.pop_front() {
                batch.push(&record);
            } else if self.ended {
                break;
            } else {
                match self.records.next(&mut record) {
                    Ok(true) => batch.push(&record),
                    end => (self.ended, self.failure) = (true, end.err()),
                }
            }
        }
        if batch.is_empty() { self.failure.take().map_or(Ok(None), Err) } else { Ok(Some(batch)) }
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<BooleanFunction, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        let (batch, index) = match self.current.take().filter(|(batch, index)| *index < batch.len())
        {
            Some(current) => current,
            None => match self.next_batch().transpose()? {
                Ok(batch) => (batch, 0),
                Err(error) => return Some(Err(error)),
            },
        };
        let function = batch.function(index);
        self.current = Some((batch, index + 1));
        Some(function)
    }
}

/// Whether the records are the values of a single truth table.
fn is_one_table(
    records: &VecDeque<Record>,
    notation: Option<Notation>,
    hint: Option<Grammar>,
) -> bool {
    let values =
        || records.iter().filter(|record| Value::read(unwrap(&record.text).body).is_some()).count();
    match notation {
        Some(Notation::Values) => true,
        None if matches!(hint, Some(Grammar::Hex | Grammar::Anf)) => false,
        // A few slips in a long column must be errors, not turn it into one-digit hex.
        None | Some(Notation::Bits | Notation::Booleans | Notation::Polarity) => {
            records.len() > 1 && 10 * values() > 9 * records.len()
        }
        Some(_) => false,
    }
}

/// All the values of an input as one list.
fn gather_values(mut ahead: VecDeque<Record>, records: &mut Records) -> Result<String, ReadError> {
    let (mut list, mut count) = (String::new(), 0u64);
    let mut record = Record::default();
    while ahead.pop_front().map(|next| record = next).is_some() || records.next(&mut record)? {
        let outcome = bits::for_each_value(unwrap(&record.text).body, |value| {
            count += 1;
            list += match value {
                Value::Zero => "0 ",
                Value::One => "1 ",
                Value::MinusOne => "-1 ",
            };
        });
        outcome.map_err(|cause| ReadError::Line { line: record.line, cause })?;
        if count > 1 << MAX_VARIABLES {
            let cause = crate::Error::TooManyVariables { variables: (MAX_VARIABLES + 1).into() };
            return Err(ReadError::Line { line: record.line, cause });
        }
    }
    Ok(list)
}
