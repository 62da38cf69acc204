use std::io::Write;

use anyhow::Result;

use super::layout::Layout;
use super::{Format, Row};
use crate::pipeline::Sink;

/// How the table format shows rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Rows,
    /// A card for a single row, and otherwise rows.
    CardIfAlone,
    /// A card for each row.
    Cards,
    /// Only the last value of each row.
    Bare,
}

/// Prints rows that all have the same keys.
pub(crate) struct Printer {
    format: Format,
    style: Style,
    /// Decided when the first rows are in.
    layout: Option<Layout>,
    waiting: Vec<Row>,
}

/// Consecutive rows: as bytes once the layout is known, so that threads do the formatting.
#[derive(Clone, Default)]
pub(crate) struct Piece {
    layout: Option<Layout>,
    rows: Vec<Row>,
    bytes: Vec<u8>,
    scratch: String,
}

impl Piece {
    fn push(&mut self, row: Row) {
        let Some(layout) = &self.layout else { return self.rows.push(row) };
        self.bytes.extend(matches!(layout, Layout::Card).then_some(b'\n'));
        layout.write(&row, &mut self.scratch, &mut self.bytes);
    }
}

impl Printer {
    /// Prints the rows that `fill` gives it. If `fill` fails, the rows before that still appear.
    pub(crate) fn stream(
        format: Format,
        style: Style,
        fill: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let mut printer = Self { format, style, layout: None, waiting: Vec::new() };
        let outcome = fill(&mut printer);
        outcome.and(printer.flush())
    }

    pub(crate) fn all(
        format: Format,
        style: Style,
        rows: impl IntoIterator<Item = Row>,
    ) -> Result<()> {
        Self { format, style, layout: None, waiting: rows.into_iter().collect() }.flush()
    }

    /// Adds a row to those that the next [`Sink::take`] prints.
    pub(crate) fn push(&mut self, row: Row) {
        self.waiting.push(row);
    }

    /// Prints one row, as a card in the table format.
    pub(crate) fn one(format: Format, row: Row) -> Result<()> {
        Self::all(format, Style::Cards, [row])
    }

    fn flush(&mut self) -> Result<()> {
        let rows = std::mem::take(&mut self.waiting);
        let Some(first) = rows.first() else { return Ok(()) };
        let mut piece = self.empty_piece();
        let is_start = self.layout.is_none();
        if is_start {
            let layout = match (self.format, self.style) {
                (Format::Json, _) => Layout::Json,
                (Format::Csv, _) => Layout::Csv,
                (_, Style::Bare) => Layout::Bare,
                (_, Style::Cards) => Layout::Card,
                (_, Style::CardIfAlone) if rows.len() == 1 => Layout::Card,
                _ => Layout::columns(&rows),
            };
            layout.write_header(first, &mut piece.bytes);
            self.layout = Some(layout);
            piece.layout.clone_from(&self.layout);
        }
        rows.into_iter().for_each(|row| piece.push(row));
        // A blank line comes between cards, not before the first.
        let skip = usize::from(is_start && matches!(self.layout, Some(Layout::Card)));
        Ok(std::io::stdout().write_all(&piece.bytes[skip..])?)
    }
}

impl Sink for Printer {
    type Item = Row;
    type Piece = Piece;

    fn empty_piece(&self) -> Piece {
        Piece { layout: self.layout.clone(), ..Piece::default() }
    }

    fn add(piece: &mut Piece, row: Row) {
        piece.push(row);
    }

    fn take(&mut self, pieces: Vec<Piece>) -> Result<()> {
        let mut bytes = Vec::new();
        for mut piece in pieces {
            self.waiting.append(&mut piece.rows);
            if bytes.is_empty() { bytes = piece.bytes } else { bytes.append(&mut piece.bytes) }
        }
        let may_be_alone = (self.format, self.style) == (Format::Table, Style::CardIfAlone)
            && self.layout.is_none();
        if self.waiting.len() > usize::from(may_be_alone) {
            self.flush()?;
        }
        Ok(std::io::stdout().write_all(&bytes)?)
    }
}
