//! Functions in JSON: one object a line, or any indented nest of arrays and objects.

use serde_json::Value;

use crate::notation::bits;
use crate::notation::text::{Context, Grammar, whole_number};
use crate::notation::wrapper::unwrap;
use crate::read::bytes::check_length;
use crate::read::error::ReadError;
use crate::read::lines::{Line, Lines};
use crate::read::notes::{Event, Notes};
use crate::read::options::ReadOptions;
use crate::read::record::Emit;

/// Cuts a stream of JSON into its outermost objects and strings, so that a long array is never
/// held whole.
#[derive(Debug, Default)]
pub(in crate::read) struct Json {
    options: ReadOptions,
    value: Line,
    depth: usize,
    in_string: bool,
    escaped: bool,
}

impl Json {
    pub(super) fn new(options: &ReadOptions) -> Self {
        Self { options: options.clone(), ..Self::default() }
    }

    /// Whether the input starts like an object, or like an array of objects or of long strings.
    pub(super) fn recognises(lines: &[&Line]) -> bool {
        let characters = lines.iter().flat_map(|line| line.text.chars());
        let start: String = characters.filter(|c| !c.is_whitespace()).take(8).collect();
        let first_string = start.strip_prefix("[\"").and_then(|rest| rest.split('"').next());
        start.starts_with("{\"")
            || start.starts_with("[{\"")
            || first_string.is_some_and(|text| bits::Value::read(text).is_none())
    }

    pub(super) fn step(
        &mut self,
        lines: &mut Lines,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<bool, ReadError> {
        let mut line = Line::default();
        match lines.next(&mut line)? {
            true if line.is_comment => Ok(true),
            true => self.feed(&line, notes, emit).map(|()| true),
            false if self.depth > 0 => {
                Err(ReadError::at(self.value.number, "a JSON object is not closed"))
            }
            false => Ok(false),
        }
    }

    fn feed(&mut self, line: &Line, notes: &mut Notes, emit: &mut Emit) -> Result<(), ReadError> {
        let mut start = 0;
        for (position, byte) in line.text.bytes().enumerate() {
            if self.depth == 0 && !self.in_string {
                match byte {
                    b'{' | b'"' => (start, self.value.number) = (position, line.number),
                    b'[' | b']' | b',' | b' ' | b'\t' | 0x1a | 0xef | 0xbb | 0xbf => continue,
                    _ => return Err(ReadError::at(line.number, "expected a JSON object")),
                }
            }
            match byte {
                _ if std::mem::take(&mut self.escaped) => {}
                b'\\' => self.escaped = self.in_string,
                b'"' => self.in_string = !self.in_string,
                b'{' if !self.in_string => self.depth += 1,
                b'}' if !self.in_string => self.depth -= 1,
                _ => {}
            }
            if self.depth == 0 && !self.in_string {
                self.value.text.push_str(&line.text[start..=position]);
                let value = self.take_value()?;
                self.visit(&value, None, notes, emit)?;
            }
        }
        if self.in_string {
            return Err(ReadError::at(line.number, "a JSON string is not closed"));
        }
        if self.depth > 0 {
            self.value.text.push_str(&line.text[start..]);
            self.value.text.push(' ');
        }
        check_length(self.value.number, self.value.text.len())
    }

    fn take_value(&mut self) -> Result<Value, ReadError> {
        let line = self.value.number;
        let value: Value = serde_json::from_str(&self.value.text).map_err(|error| {
            let message = error.to_string();
            ReadError::at(
                line,
                format!("invalid JSON: {}", message.split(" at line").next().unwrap_or_default()),
            )
        })?;
        self.value.text.clear();
        Ok(value)
    }

    /// The function of an object, and the grammar that its key implies.
    fn entry<'v>(&self, value: &'v Value) -> Option<(&'v Value, Option<Grammar>)> {
        let object = value.as_object()?;
        let (position, hint) = self.options.choose(object.keys().map(String::as_str))?;
        Some((object.values().nth(position)?, hint))
    }

    /// Emits a string, the function of an object, or those of the objects in its lists.
    fn visit(
        &self,
        value: &Value,
        outer_n: Option<u32>,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<(), ReadError> {
        let line = self.value.number;
        let size =
            |key| value.get(key).and_then(|size| whole_number(size.to_string().trim_matches('"')));
        let (variables, outputs) = (size("n").or(outer_n), size("m"));
        let own = self.entry(value).filter(|(function, _)| !function[0].is_object());
        let Some((function, hint)) = own.or(value.is_string().then_some((value, None))) else {
            let lists =
                value.as_object().into_iter().flat_map(|o| o.values()).filter_map(Value::as_array);
            let mut lists =
                lists.filter(|list| list.iter().any(|item| self.entry(item).is_some())).peekable();
            if lists.peek().is_none() {
                let key = self.options.column.as_deref().unwrap_or("hex");
                let cause = format!("the JSON object has no key \"{key}\"; --column names another");
                return Err(ReadError::at(line, cause));
            }
            return lists.flatten().try_for_each(|item| self.visit(item, variables, notes, emit));
        };
        let written = match function {
            Value::String(text) => text.clone(),
            Value::Array(_) => function.to_string(),
            Value::Null => String::new(),
            _ => {
                return Err(ReadError::at(
                    line,
                    "a function in JSON must be a string or a list of values",
                ));
            }
        };
        if written.trim().is_empty() {
            notes.event(Event::Skipped, line, format_args!("skipped an entry with no function"));
        } else {
            let mut text = unwrap(&written).within(&Context {
                hint,
                variables,
                outputs,
                ..Context::default()
            });
            text.context.is_quoted |= function.is_string();
            emit(line, text);
        }
        Ok(())
    }
}
