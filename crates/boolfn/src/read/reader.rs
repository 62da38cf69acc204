use std::collections::VecDeque;
use std::io::Read;
use std::ops::Range;
use std::sync::Arc;

use super::batch::{Batch, Parser, SIZES};
use super::error::ReadError;
use super::lines::{LOOK_AHEAD_BYTES, LOOK_AHEAD_LINES, Lines};
use super::notes::{Event, Notes, Notice};
use super::options::ReadOptions;
use super::record::Record;
use super::records::Records;
use super::values;
use crate::notation::decide::decide;
use crate::notation::syntax::{Choice, Syntax};
use crate::notation::vectorial::syntax::TableSyntax;
use crate::{BooleanFunction, Notation, SBox, Table};

/// The functions of one input, in order, in bounded memory.
///
/// Iterate over it for one function at a time, or take batches to parse on several threads. An
/// S-box gives its components, for the nonzero masks in ascending order.
pub struct Reader<'a> {
    records: Records<'a>,
    syntax: Arc<Parser>,
    /// The records from which the syntax was decided, and later those that overflowed a batch.
    queue: VecDeque<Record>,
    components: Option<Components>,
    /// An error that comes after the functions in hand.
    failure: Option<ReadError>,
    ended: bool,
    /// How many batches have been given, as far as that decides their size.
    batches: usize,
    /// The batch that the iterator is in, and its position there.
    current: Option<(Batch, usize)>,
}

/// An S-box, with the masks that are still to come.
struct Components {
    line: u64,
    sbox: Arc<SBox>,
    masks: Range<u32>,
}

impl<'a> Reader<'a> {
    /// Reads the start of `source` and decides how to read the rest. `notify` hears of the readings
    /// that are chosen over others, and of skipped lines: the first few, and in the end their number.
    pub fn new(
        source: impl Read + Send + 'a,
        options: &ReadOptions,
        notify: impl FnMut(Notice) + Send + 'a,
    ) -> Result<Self, ReadError> {
        let mut records = Records::new(Lines::new(source)?, options, Notes::new(notify))?;
        let (mut queue, mut bytes, mut outcome) = (VecDeque::new(), 0, Ok(true));
        while matches!(outcome, Ok(true))
            && queue.len() < LOOK_AHEAD_LINES
            && bytes < LOOK_AHEAD_BYTES
        {
            outcome = records.step(&mut |line, text| {
                bytes += text.body.len();
                queue.push_back(Record::new(line, text));
            });
        }
        let Some(line) = queue.front().map(|record| record.line) else {
            records.notes.sum_up();
            return Err(outcome.err().unwrap_or(ReadError::Empty));
        };

        let mut parse = options.parse.clone();
        if !options.is_vectorial && values::are_one_table(&queue, parse.notation) {
            outcome?;
            (queue, outcome) = ([values::gather(queue, &mut records)?].into(), Ok(false));
            if parse.notation.is_none() {
                parse.notation = Some(Notation::Values);
                records.notes.remark(
                    "reading the lines as the values of one function, f(0) first; \
                     --input-format hex reads a function from each",
                );
            }
        }
        let texts: Vec<_> = queue.iter().map(Record::text).collect();
        let decision = match options.is_vectorial {
            true => TableSyntax::decide(&texts, &parse, options.outputs)
                .map(|(syntax, remarks)| (Parser::Tables(syntax), remarks)),
            false => decide(&texts, &parse)
                .map(|decision| (Parser::Functions(decision.syntax), decision.remarks)),
        };
        let (syntax, remarks) = decision.map_err(|cause| ReadError::Line { line, cause })?;
        remarks.into_iter().for_each(|remark| records.notes.remark(remark));
        Ok(Self {
            records,
            syntax: Arc::new(syntax),
            queue,
            components: None,
            ended: !matches!(outcome, Ok(true)),
            failure: outcome.err(),
            batches: 0,
            current: None,
        })
    }

    /// The same for vectorial functions, which [`Batch::table`] and [`Reader::next_table`] parse.
    pub fn of_tables(
        source: impl Read + Send + 'a,
        options: &ReadOptions,
        notify: impl FnMut(Notice) + Send + 'a,
    ) -> Result<Self, ReadError> {
        Self::new(source, &ReadOptions { is_vectorial: true, ..options.clone() }, notify)
    }

    /// Whether the output bits of its vectorial functions come from their values alone.
    pub fn infers_outputs(&self) -> bool {
        matches!(&*self.syntax, Parser::Tables(syntax) if syntax.infers_outputs())
    }

    /// The next vectorial function, from a reader that [`Reader::of_tables`] made.
    pub fn next_table(&mut self) -> Option<Result<Table, ReadError>> {
        self.next_with(Batch::table)
    }

    fn next_with<T>(
        &mut self,
        parse: fn(&Batch, usize) -> Result<T, ReadError>,
    ) -> Option<Result<T, ReadError>> {
        let (batch, index) = match self.current.take().filter(|(batch, index)| *index < batch.len())
        {
            Some(current) => current,
            None => match self.next_batch().transpose()? {
                Ok(batch) => (batch, 0),
                Err(error) => return Some(Err(error)),
            },
        };
        let parsed = parse(&batch, index);
        self.current = Some((batch, index + 1));
        Some(parsed)
    }

    fn boolean_syntax(&self) -> Option<&Syntax> {
        if let Parser::Functions(syntax) = &*self.syntax { Some(syntax) } else { None }
    }

    /// The next functions, still as text, or `None` at the end.
    pub fn next_batch(&mut self) -> Result<Option<Batch>, ReadError> {
        let mut batch = Batch::new(Arc::clone(&self.syntax), SIZES[self.batches]);
        self.batches = (self.batches + 1).min(SIZES.len() - 1);
        if !self.ended {
            batch.reserve();
        }
        if let Err(failure) = self.fill(&mut batch) {
            (self.ended, self.failure) = (true, Some(failure));
            self.queue.clear();
        }
        if self.ended && self.queue.is_empty() {
            self.records.notes.sum_up();
        }
        if batch.is_empty() { self.failure.take().map_or(Ok(None), Err) } else { Ok(Some(batch)) }
    }

    fn fill(&mut self, batch: &mut Batch) -> Result<(), ReadError> {
        let choice = self.boolean_syntax().map(|syntax| &syntax.choice);
        let reads_sboxes = matches!(choice, Some(Choice::Sbox(_)));
        let reads_hex = matches!(choice, Some(Choice::Hex { .. }));
        while !batch.is_full() {
            if let Some(Components { line, sbox, masks }) = &mut self.components {
                match masks.next() {
                    Some(mask) => batch.push_component(*line, sbox, mask),
                    None => self.components = None,
                }
            } else if let Some(record) = self.queue.pop_front() {
                match reads_sboxes {
                    true => self.components = Some(self.open_sbox(&record)?),
                    false => batch.push(record.line, record.text()),
                }
            } else if self.ended {
                break;
            } else if reads_hex && let Some(line) = self.records.bare_hex()? {
                batch.push_bare_hex(line.number, &line.text);
            } else {
                let outcome =
                    self.records.step(&mut |line, text| match reads_sboxes || batch.is_full() {
                        true => self.queue.push_back(Record::new(line, text)),
                        false => batch.push(line, text),
                    });
                (self.ended, self.failure) = (!matches!(outcome, Ok(true)), outcome.err());
            }
        }
        Ok(())
    }

    fn open_sbox(
        &mut self,
        &Record { line, ref body, .. }: &Record,
    ) -> Result<Components, ReadError> {
        let syntax = self.boolean_syntax().expect("S-boxes are split for Boolean functions alone");
        let sbox = syntax.parse_sbox(body).map_err(|cause| ReadError::Line { line, cause })?;
        let (inputs, outputs) = (sbox.inputs(), sbox.outputs());
        let size = format_args!(
            "an S-box from {inputs} to {outputs} bits; `bent vectorial` takes it whole"
        );
        self.records.notes.event(Event::Sbox, line, size);
        Ok(Components { line, sbox: Arc::new(sbox), masks: 1..1 << outputs })
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<BooleanFunction, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(Batch::function)
    }
}
