use boolfn::BooleanFunction;
use equiv::EaMap;
use identify::Datum;
use serde::{Serialize, Serializer};
use spread::CoprimeFamily;
use vectorial::{VectorialFunction, Witness};

use super::Format;

/// Keys and values, in the order in which they are printed.
pub(crate) type Row = Vec<(&'static str, Value)>;

/// Makes a [`Row`] from `key: value` pairs.
macro_rules! row {
    ($($key:literal: $value:expr),* $(,)?) => {
        vec![$(($key, $crate::output::Value::from($value))),*]
    };
}
pub(crate) use row;

#[derive(Clone, Debug, Default)]
pub(crate) enum Value {
    #[default]
    Null,
    Bool(bool),
    Integer(i64),
    Float(f64),
    Text(String),
    /// A truth table, which must not turn into a number in a spreadsheet.
    Hex(String),
    /// A list that can have an entry for every point, kept compact.
    Integers(Vec<i32>),
    List(Vec<Value>),
    Object(Row),
}

impl Value {
    pub(crate) fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    /// A number if every JSON reader keeps it exact, and otherwise a decimal string.
    pub(crate) fn wide(number: u128) -> Self {
        if number <= 1 << 53 {
            Self::Integer(number as i64)
        } else {
            Self::Text(number.to_string())
        }
    }

    /// The value as a cell of a table or of CSV, written in `scratch`.
    #[inline]
    pub(super) fn cell<'a>(&self, scratch: &'a mut String, format: Format) -> &'a str {
        scratch.clear();
        self.write_cell(scratch, format);
        scratch
    }

    fn write_cell(&self, cell: &mut String, format: Format) {
        let is_csv = format == Format::Csv;
        match self {
            Self::Null if is_csv => {}
            Self::Null => cell.push('-'),
            Self::Bool(value) => cell.push_str(
                [["no", "yes"], ["false", "true"]][usize::from(is_csv)][usize::from(*value)],
            ),
            Self::Integer(value) => cell.push_str(itoa::Buffer::new().format(*value)),
            Self::Float(value) => cell.push_str(&value.to_string()),
            Self::Hex(hex) if is_csv && reads_as_number(hex) => cell.extend(["0x", hex]),
            Self::Text(text)
                if is_csv
                    && cell.is_empty()
                    && text.starts_with(['=', '+', '-', '@', '\t', '\r']) =>
            {
                cell.extend(["'", text]);
            }
            Self::Text(text) | Self::Hex(text) => cell.push_str(text),
            Self::List(items)
                if !items.is_empty() && items.iter().all(|item| matches!(item, Self::Text(_))) =>
            {
                for (position, item) in items.iter().enumerate() {
                    cell.push_str(if position > 0 { ", " } else { "" });
                    item.write_cell(cell, format);
                }
            }
            nested => cell.push_str(&serde_json::to_string(nested).expect("keys are strings")),
        }
    }
}

/// Like `0110` or `1e10`.
fn reads_as_number(hex: &str) -> bool {
    hex.splitn(2, 'e')
        .all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
}

/// A row as a JSON object.
pub(super) struct Fields<'a>(pub(super) &'a Row);

impl Serialize for Fields<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_none(),
            Self::Bool(value) => value.serialize(serializer),
            Self::Integer(value) => value.serialize(serializer),
            Self::Float(value) => value.serialize(serializer),
            Self::Text(text) | Self::Hex(text) => text.serialize(serializer),
            Self::Integers(items) => items.serialize(serializer),
            Self::List(items) => items.serialize(serializer),
            Self::Object(row) => Fields(row).serialize(serializer),
        }
    }
}

macro_rules! conversions {
    ($($source:ty => |$value:ident| $conversion:expr;)*) => {
        $(impl From<$source> for Value {
            fn from($value: $source) -> Self {
                $conversion
            }
        })*
    };
}

conversions! {
    bool => |value| Self::Bool(value);
    i64 => |value| Self::Integer(value);
    u32 => |value| Self::Integer(value.into());
    u64 => |value| Self::wide(value.into());
    f64 => |value| Self::Float(value);
    String => |value| Self::Text(value);
    &str => |value| Self::Text(value.to_owned());
    Row => |value| Self::Object(value);
    &[u32] => |value| Self::list(value.iter().copied());
    &BooleanFunction => |value| Self::Hex(value.to_hex());
    &VectorialFunction => |value| Self::Integers(value.values().iter().map(|&y| y as i32).collect());
    &Witness => |map| Self::Object(row! { "columns": map.columns(), "shift": map.shift() });
    &CoprimeFamily => |value| Self::list(value.polynomials().iter().map(ToString::to_string));
    &EaMap => |map| Self::Object(row! {
        "columns": map.columns(), "shift": map.shift(), "linear": map.linear(), "constant": u32::from(map.constant()),
    });
}

impl From<&Datum> for Value {
    fn from(datum: &Datum) -> Self {
        match datum {
            Datum::Integer(value) => (*value).into(),
            Datum::Text(text) => text.clone().into(),
            Datum::Texts(texts) => Self::list(texts.iter().cloned()),
            Datum::Basis(numbers) | Datum::Integers(numbers) => numbers.as_slice().into(),
            Datum::Functions(functions) => {
                Self::list(functions.iter().map(|f| row! { "n": f.variables(), "hex": f }))
            }
            Datum::Bases(bases) => Self::list(bases.iter().map(Vec::as_slice)),
            Datum::Witness(map) => map.into(),
            _ => Self::Null,
        }
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
