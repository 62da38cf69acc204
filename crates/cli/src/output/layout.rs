//! Rows as bytes. Tables stream, so their widths come from their first rows; a later cell that is
//! wider pushes its own row out and never touches its neighbour.

use super::value::Fields;
use super::{Format, Row, Value};

const GAP: usize = 2;
/// A longer cell does not widen its column.
const WIDEST: usize = 1100;

#[derive(Clone, Debug)]
pub(super) enum Layout {
    Json,
    Csv,
    Columns(Vec<Column>),
    /// A key and a value to a line.
    Card,
    /// The last value of each row.
    Bare,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Column {
    width: usize,
    numeric: bool,
}

impl Layout {
    pub(super) fn columns(rows: &[Row]) -> Self {
        let mut columns: Vec<_> =
            rows[0].iter().map(|(key, _)| Column { width: key.len(), numeric: false }).collect();
        let mut scratch = String::new();
        for (column, (_, value)) in rows.iter().flat_map(|row| row.iter().enumerate()) {
            let Column { width, numeric } = &mut columns[column];
            *width =
                value.cell(&mut scratch, Format::Table).chars().count().max(*width).min(WIDEST);
            *numeric |= matches!(value, Value::Integer(_));
        }
        Self::Columns(columns)
    }

    pub(super) fn write_header(&self, row: &Row, bytes: &mut Vec<u8>) {
        if matches!(self, Self::Csv | Self::Columns(_)) {
            self.write(
                &row.iter().map(|&(key, _)| (key, key.into())).collect(),
                &mut String::new(),
                bytes,
            );
        }
    }

    /// `scratch` holds one cell at a time.
    pub(super) fn write(&self, row: &Row, scratch: &mut String, bytes: &mut Vec<u8>) {
        let pad = |bytes: &mut Vec<u8>, spaces: usize| (0..spaces).for_each(|_| bytes.push(b' '));
        match self {
            Self::Json => {
                serde_json::to_writer(&mut *bytes, &Fields(row)).expect("memory takes any bytes")
            }
            Self::Csv => {
                for (position, (_, value)) in row.iter().enumerate() {
                    bytes.extend((position > 0).then_some(b','));
                    write_csv_field(value.cell(scratch, Format::Csv), bytes);
                }
            }
            Self::Columns(columns) => {
                let mut owed = 0;
                for ((_, value), column) in row.iter().zip(columns) {
                    let text = value.cell(scratch, Format::Table);
                    let spare = column.width.saturating_sub(if column.numeric {
                        text.len()
                    } else {
                        text.chars().count()
                    });
                    let before = if column.numeric { spare } else { 0 };
                    pad(bytes, owed + before);
                    bytes.extend_from_slice(text.as_bytes());
                    owed = GAP + spare - before;
                }
            }
            Self::Card => {
                let width = row.iter().map(|(key, _)| key.len()).max().unwrap_or(0);
                for (position, (key, value)) in row.iter().enumerate() {
                    bytes.extend((position > 0).then_some(b'\n').into_iter().chain(key.bytes()));
                    pad(bytes, width + GAP - key.len());
                    bytes.extend_from_slice(value.cell(scratch, Format::Table).as_bytes());
                }
            }
            Self::Bare => {
                if let Some((_, value)) = row.last() {
                    bytes.extend_from_slice(value.cell(scratch, Format::Table).as_bytes());
                }
            }
        }
        bytes.push(b'\n');
    }
}

fn write_csv_field(text: &str, bytes: &mut Vec<u8>) {
    if text.contains([',', '"', '\n']) {
        let mut writer = csv::WriterBuilder::new().buffer_capacity(256).from_writer(&mut *bytes);
        writer
            .write_record([text])
            .and_then(|()| Ok(writer.flush()?))
            .expect("memory takes any bytes");
        drop(writer);
        bytes.pop();
    } else {
        bytes.extend_from_slice(text.as_bytes());
    }
}
