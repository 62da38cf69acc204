//! One truth table with a value to a line.

use std::collections::VecDeque;

use super::error::ReadError;
use super::record::Record;
use super::records::Records;
use crate::notation::bits::{self, Value};
use crate::notation::text::{Grammar, Text};
use crate::{Error, MAX_VARIABLES, Notation};

/// Whether the records are the values of a single truth table.
pub(super) fn are_one_table(records: &VecDeque<Record>, notation: Option<Notation>) -> bool {
    let values = || records.iter().filter(|record| Value::read(&record.body).is_some()).count();
    let first = records[0].text().context;
    match notation {
        Some(Notation::Values) => true,
        None if first.after_anf_key || matches!(first.hint, Some(Grammar::Hex | Grammar::Anf)) => {
            false
        }
        // A few slips in a long column must be errors, not turn it into one-digit hex.
        None | Some(Notation::Bits | Notation::Booleans | Notation::Polarity) => {
            records.len() > 1 && 10 * values() > 9 * records.len()
        }
        Some(_) => false,
    }
}

/// All the values of an input as one list: those in hand, and then the rest.
pub(super) fn gather(
    mut queue: VecDeque<Record>,
    records: &mut Records,
) -> Result<Record, ReadError> {
    let (first_line, mut list, mut count) = (queue[0].line, String::new(), 0u64);
    loop {
        for Record { line, body, .. } in queue.drain(..) {
            let outcome = bits::for_each_value(&body, |value| {
                count += 1;
                list += match value {
                    Value::Zero => "0 ",
                    Value::One => "1 ",
                    Value::MinusOne => "-1 ",
                };
            });
            outcome.map_err(|cause| ReadError::Line { line, cause })?;
            if count > 1 << MAX_VARIABLES {
                let cause = Error::TooManyVariables { variables: (MAX_VARIABLES + 1).into() };
                return Err(ReadError::Line { line, cause });
            }
        }
        if !records.step(&mut |line, text| queue.push_back(Record::new(line, text)))? {
            records.layout.check_row_order()?;
            return Ok(Record::new(first_line, Text { body: &list, ..Text::default() }));
        }
    }
}
