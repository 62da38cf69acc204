//! Functions in JSON: one object a line, or any indented nest of arrays and objects.

use serde_json::Value;

use super::ReadError;
use super::layout::{FUNCTION_NAMES, grammar_named};
use super::lines::{Line, check_length};
use super::records::Record;
use crate::notation::bits;

/// Cuts a stream of JSON into its outermost objects and strings, so that a long array is never
/// held whole.
#[derive(Debug, Default)]
pub(super) struct Scanner {
    key: Option<String>,
    value: Line,
    depth: usize,
    in_string: bool,
    escaped: bool,
}

impl Scanner {
    pub(super) fn new(key: Option<String>) -> Self {
        Self { key, ..Self::default() }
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

    /// Takes a line, and calls `found` with each function that it completes.
    pub(super) fn feed(
        &mut self,
        line: &Line,
        found: &mut dyn FnMut(Record),
    ) -> Result<(), ReadError> {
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
                self.finish_value(found)?;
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

    pub(super) fn finish(&self) -> Result<(), ReadError> {
        if self.depth > 0 {
            Err(ReadError::at(self.value.number, "a JSON object is not closed"))
        } else {
            Ok(())
        }
    }

    fn finish_value(&mut self, found: &mut dyn FnMut(Record)) -> Result<(), ReadError> {
        let line = self.value.number;
        let value: Value = serde_json::from_str(&self.value.text).map_err(|error| {
            let message = error.to_string();
            ReadError::at(
                line,
                format!("invalid JSON: {}", message.split(" at line").next().unwrap_or_default()),
            )
        })?;
        self.value.text.clear();
        self.visit(&value, found)
    }

    fn visit(&self, value: &Value, found: &mut dyn FnMut(Record)) -> Result<(), ReadError> {
        let mut record = Record::new(self.value.number, String::new());
        let function = match (value, self.keys().find_map(|key| entry(value, key))) {
            (Value::String(_), _) => value,
            (_, Some((key, function))) => {
                record.hint = grammar_named(key);
                record.variables = value["n"].as_u64().and_then(|n| n.try_into().ok());
                function
            }
            (_, None) => {
                let lists = value
                    .as_object()
                    .into_iter()
                    .flat_map(|object| object.values())
                    .filter_map(Value::as_array);
                let has_function = |item: &Value| self.keys().any(|key| entry(item, key).is_some());
                let mut lists = lists.filter(|list| list.iter().any(has_function)).peekable();
                if lists.peek().is_none() {
                    let key = self.keys().next().unwrap_or_default();
                    return Err(ReadError::at(
                        record.line,
                        format!("the JSON object has no key \"{key}\"; --column names another"),
                    ));
                }
                return lists.flatten().try_for_each(|item| self.visit(item, found));
            }
        };
        record.text = match function {
            Value::String(text) => text.clone(),
            Value::Array(_) => function.to_string(),
            Value::Null => String::new(),
            _ => {
                return Err(ReadError::at(
                    record.line,
                    "a function in JSON must be a string or a list of values",
                ));
            }
        };
        found(record);
        Ok(())
    }

    fn keys(&self) -> impl Iterator<Item = &str> {
        let defaults = FUNCTION_NAMES.iter().copied().filter(|_| self.key.is_none());
        self.key.as_deref().into_iter().chain(defaults)
    }
}

fn entry<'a>(value: &'a Value, key: &str) -> Option<(&'a String, &'a Value)> {
    value.as_object()?.iter().find(|(name, _)| name.trim().eq_ignore_ascii_case(key))
}
