//! From lines to the text of each function.

use super::error::ReadError;
use super::grid::Grid;
use super::layout::Layout;
use super::lines::{Line, Lines};
use super::lists;
use super::notes::{Event, Notes};
use super::options::ReadOptions;
use super::record::{Emit, Record};
use super::vectorial::Gatherer;
use crate::notation::text::{Grammar, Text};
use crate::notation::wrapper::unwrap;

pub(super) struct Records<'a> {
    lines: Lines<'a>,
    pub(super) layout: Layout,
    pub(super) notes: Notes<'a>,
    named: Option<Grammar>,
    grid: Option<Grid>,
    gatherer: Option<Gatherer>,
}

impl<'a> Records<'a> {
    pub(super) fn new(
        mut lines: Lines<'a>,
        options: &ReadOptions,
        mut notes: Notes<'a>,
    ) -> Result<Self, ReadError> {
        let first_lines = lines.look_ahead()?;
        let layout = Layout::detect(&first_lines.iter().collect::<Vec<_>>(), options, &mut notes)?;
        let named = options.grammar();
        let grid = matches!(named, Some(Grammar::Support | Grammar::Sbox)).then(|| {
            Grid::new(named == Some(Grammar::Sbox), options.parse.variables, options.is_vectorial)
        });
        let gatherer = options.is_vectorial.then(|| Gatherer::new(&options.parse, options.outputs));
        Ok(Self { lines, layout, notes, named, grid, gatherer })
    }

    /// The next line, if it is hex alone in a plain file. Long files are nearly all such lines,
    /// which need none of the other tests.
    #[inline]
    pub(super) fn bare_hex(&mut self) -> Result<Option<&Line>, ReadError> {
        match &mut self.layout {
            Layout::Plain(plain) => plain.bare_hex(&mut self.lines),
            _ => Ok(None),
        }
    }

    /// Reads on by a line or more, and emits the functions that this completes. False at the end.
    pub(super) fn step(&mut self, emit: &mut Emit) -> Result<bool, ReadError> {
        let (named, has_grid) = (self.named, self.grid.is_some());
        let (mut rows, mut trimmed) = (Vec::new(), None);
        let mut take = |line: u64, text: Text| match has_grid {
            true => rows.push(Record::new(line, text)),
            false => emit(line, text),
        };
        let goes_on = self.layout.step(&mut self.lines, &mut self.notes, &mut |line, text| {
            trimmed = text.context.had_properties.then_some(line);
            match lists::functions(text.body, named) {
                Some(items) => {
                    items.iter().for_each(|item| take(line, unwrap(item).within(&text.context)))
                }
                None => take(line, text),
            }
        })?;
        if let Some(line) = trimmed {
            self.notes.event(
                Event::Trimmed,
                line,
                format_args!("left out the properties after the function"),
            );
        }
        if let Some(grid) = &mut self.grid {
            for row in rows {
                match &mut self.gatherer {
                    Some(gatherer) => {
                        gatherer.push(row, self.layout.has_cells(), grid, &mut self.notes, emit)
                    }
                    None => grid.push(row, self.layout.has_cells(), &mut self.notes, emit),
                }?;
            }
            if !goes_on {
                grid.finish(&mut self.notes, emit)?;
                self.gatherer.iter_mut().try_for_each(|gatherer| gatherer.finish(emit))?;
            }
        }
        Ok(goes_on)
    }
}
