//! From the texts that a layout finds to the text of each vectorial function.

use super::error::ReadError;
use super::grid::Grid;
use super::notes::Notes;
use super::record::{Emit, Record};
use crate::ParseOptions;
use crate::notation::text::{Text, inside_brackets};
use crate::notation::vectorial::shape::{self, Shape};

/// Gathers the rows of a grid, and the lines that each hold one coordinate.
pub(super) struct Gatherer {
    options: ParseOptions,
    outputs: Option<u32>,
    coordinates: Vec<Record>,
}

impl Gatherer {
    pub(super) fn new(options: &ParseOptions, outputs: Option<u32>) -> Self {
        Self { options: options.clone(), outputs, coordinates: Vec::new() }
    }

    pub(super) fn push(
        &mut self,
        row: Record,
        is_cell: bool,
        grid: &mut Grid,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<(), ReadError> {
        let text = row.text();
        let is_constant = matches!(text.body, "0" | "1") && !self.coordinates.is_empty();
        let shape = if is_constant { Shape::Anfs } else { Shape::of(&text, &self.options) };
        if shape == Shape::Integers {
            self.finish(emit)?;
            return grid.push(row, is_cell, notes, emit);
        }
        grid.finish(notes, emit)?;
        if shape == Shape::Anfs && inside_brackets(text.body).is_none() {
            return self.push_coordinate(row, emit);
        }
        self.finish(emit)?;
        shape::listed(&text, shape)
            .unwrap_or_else(|| vec![text])
            .into_iter()
            .for_each(|text| emit(row.line, text));
        Ok(())
    }

    fn push_coordinate(&mut self, row: Record, emit: &mut Emit) -> Result<(), ReadError> {
        if self.outputs.is_none() && !self.coordinates.is_empty() {
            let cause = "these ANFs could be one function's coordinates or several functions; -m says how many make one";
            return Err(ReadError::at(row.line, cause));
        }
        self.coordinates.push(row);
        if self.outputs == Some(self.coordinates.len() as u32) { self.finish(emit) } else { Ok(()) }
    }

    pub(super) fn finish(&mut self, emit: &mut Emit) -> Result<(), ReadError> {
        let rows = std::mem::take(&mut self.coordinates);
        let Some(first) = rows.first() else { return Ok(()) };
        if let Some(wanted) = self.outputs.filter(|&wanted| wanted as usize != rows.len()) {
            return Err(ReadError::at(
                first.line,
                format!("{} coordinates start here, but -m says {wanted}", rows.len()),
            ));
        }
        let bodies: Vec<_> = rows.iter().map(|row| row.body.as_str()).collect();
        emit(first.line, Text { body: &format!("({})", bodies.join(", ")), ..first.text() });
        Ok(())
    }
}
