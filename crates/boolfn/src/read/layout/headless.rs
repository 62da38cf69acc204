//! Finding a table that has no known header, by its contents.
//!
//! Almost any text can be cut into cells of which one is a function. So the other cells must be
//! plainly something else, such as names and numbers, and not the rest of a function.

use super::cells::{Cells, Delimiter};
use super::table::Table;
use super::{joining, prose};
use crate::notation::bits::Value;
use crate::notation::hex;
use crate::notation::text::is_monomial;
use crate::notation::wrapper::{label, unwrap};
use crate::read::lines::Line;
use crate::read::notes::Notes;

const MAX_COLUMNS: usize = 64;

/// What a cell, or most of a column, holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// A name, or any other text.
    Other,
    /// Up to three decimal digits, or one value.
    Count,
    /// Up to three hex digits.
    ShortHex,
    /// Hex or bits, in decimal digits only.
    Number,
    TruthTable,
    Formula,
}

impl Kind {
    fn of(cell: &str) -> Self {
        let text = unwrap(cell);
        let digits = hex::without_prefix(text.body);
        let is_decimal = text.body.bytes().all(|byte| byte.is_ascii_digit());
        match hex::resembles(text.body) {
            _ if !text.is_function() => Self::Other,
            true if digits.len() < 4 => {
                if is_decimal {
                    Self::Count
                } else {
                    Self::ShortHex
                }
            }
            true if is_decimal => Self::Number,
            false if text.is_formula() => Self::Formula,
            false if Value::read(text.body).is_some() || text.body.len() < 4 => Self::Count,
            _ => Self::TruthTable,
        }
    }
}

/// The rows that have several cells, of which one at least could be a function.
fn data_rows<'a>(lines: &[&'a Line], delimiter: Delimiter) -> Option<Vec<Cells<'a>>> {
    let rows = lines.iter().map(|line| delimiter.split(&line.text));
    let holds_function =
        |row: &Cells| row.iter().take(MAX_COLUMNS).any(|cell| Kind::of(cell) != Kind::Other);
    let rows: Vec<_> = rows.filter(|row| row.len() > 1 && holds_function(row)).collect();
    let cuts_brackets = rows.iter().flatten().any(|cell| joining::open_brackets(cell) != 0);
    (!rows.is_empty() && !cuts_brackets && 3 * rows.len() >= lines.len()).then_some(rows)
}

/// The table that has this column, from 0.
pub(super) fn with_column(lines: &[&Line], column: usize) -> Option<Table> {
    let has_column = |&delimiter: &Delimiter| {
        let widths = lines.iter().map(|line| delimiter.split(&line.text).len());
        3 * widths.filter(|&width| width > column.max(1)).count() >= lines.len().max(1)
    };
    Delimiter::ALL.into_iter().find(has_column).map(|delimiter| Table::new(delimiter, column, None))
}

pub(super) fn find(lines: &[&Line], notes: &mut Notes) -> Option<Table> {
    Delimiter::ALL.into_iter().find_map(|delimiter| {
        let mut rows = data_rows(lines, delimiter)?;
        let first = delimiter.split(&lines[0].text);
        let has_header =
            lines.len() > 1 && first.len() > 1 && first.iter().all(|c| prose::is_column_name(c));
        if has_header && rows.len() > 1 && rows[0] == first {
            rows.remove(0);
        }
        let survey = Survey::new(delimiter, rows, has_header);
        let (column, rival) = survey.function_column()?;
        if let Some(rival) = rival {
            notes.remark(format!(
                "reading column {}; --column {} reads another that may hold functions",
                column + 1,
                rival + 1
            ));
        } else if survey.is_lone_row() {
            notes.remark(format!("reading column {} of the one row", column + 1));
        }
        Some(Table::new(delimiter, column, None))
    })
}

struct Survey<'a> {
    delimiter: Delimiter,
    rows: Vec<Cells<'a>>,
    has_header: bool,
    kinds: Vec<Kind>,
}

impl<'a> Survey<'a> {
    fn new(delimiter: Delimiter, rows: Vec<Cells<'a>>, has_header: bool) -> Self {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0).min(MAX_COLUMNS);
        let kind = |column: usize| {
            let each = |row: &Cells| row.get(column).map_or(Kind::Other, |cell| Kind::of(cell));
            let mut kinds: Vec<_> = rows.iter().map(each).collect();
            kinds.sort_unstable();
            // A column of hex also has entries that happen to be decimal.
            match (kinds[(kinds.len() - 1) / 2], kinds[kinds.len() - 1]) {
                (Kind::Number, Kind::TruthTable) => Kind::TruthTable,
                (Kind::Count, Kind::ShortHex) => Kind::ShortHex,
                (median, _) => median,
            }
        };
        Self { delimiter, kinds: (0..width).map(kind).collect(), rows, has_header }
    }

    fn is_lone_row(&self) -> bool {
        self.rows.len() == 1 && !self.has_header
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().filter_map(move |row| Some(&**row.get(column)?))
    }

    fn columns(&self, test: impl Fn(Kind) -> bool) -> Vec<usize> {
        (0..self.kinds.len()).filter(|&column| test(self.kinds[column])).collect()
    }

    /// The column with the longest functions, and another that may hold functions too.
    fn function_column(&self) -> Option<(usize, Option<usize>)> {
        let mut candidates = self.columns(|kind| kind >= Kind::Number);
        if candidates.is_empty() {
            // Short hex beside other numbers is more likely an S-box.
            let is_named = |&column: &usize| self.cells(column).all(prose::has_word);
            let has_names = self.columns(|kind| kind == Kind::Other).iter().any(is_named);
            let [column] = self.columns(|kind| kind == Kind::ShortHex)[..] else { return None };
            return (has_names && self.delimiter != Delimiter::Space).then_some((column, None));
        }
        // A column of decimal numbers yields to one of the same width with letters.
        let weight = |column: usize| {
            self.cells(column).map(str::len).sum::<usize>()
                << usize::from(self.kinds[column] > Kind::Number)
        };
        candidates.sort_by_key(|&column| std::cmp::Reverse(weight(column)));
        let column = candidates[0];
        let rivals: Vec<_> =
            candidates[1..].iter().copied().filter(|&c| 4 * weight(c) > weight(column)).collect();
        let is_plain = match self.kinds[column] {
            Kind::Formula => self.suits_formulas(column),
            _ => self.suits_truth_tables(column, &rivals),
        };
        is_plain.then_some((column, rivals.first().copied()))
    }

    fn others(&self, column: usize) -> impl Iterator<Item = &str> {
        let cells = self.rows.iter().flat_map(|row| row.iter().enumerate());
        cells
            .filter(move |&(other, cell)| other != column && !cell.is_empty())
            .map(|(_, cell)| &**cell)
    }

    fn suits_formulas(&self, column: usize) -> bool {
        let in_letters = !self.cells(column).any(|cell| cell.contains(char::is_numeric));
        let is_lone = self.is_lone_row();
        let may_be_term = |cell: &str| {
            prose::has_mathematics(cell)
                || unwrap(cell).context.demand.is_some()
                || in_letters && is_monomial(cell)
                || is_lone
                    && (cell.len() == 1 && cell < "2" || !cell.contains(char::is_alphanumeric))
        };
        let has_or = is_lone && self.delimiter == Delimiter::Sign('|') && column == 0;
        self.delimiter != Delimiter::Space && !has_or && !self.others(column).any(may_be_term)
    }

    fn suits_truth_tables(&self, column: usize, rivals: &[usize]) -> bool {
        if self.has_header {
            return true;
        }
        if self.has_piece(column) {
            return false;
        }
        if rivals.is_empty() && self.cells(column).all(|cell| cell.len() >= 16) {
            return true;
        }
        let only_numbers =
            self.kinds.iter().all(|&kind| matches!(kind, Kind::Count | Kind::Number));
        if only_numbers {
            return self.others(column).all(|cell| cell.len() < 4)
                && (self.rows.len() > 1 || self.kinds.len() == 2);
        }
        let most_rivals = usize::from(
            self.delimiter != Delimiter::Space
                || self.rows.len() > 1 && rivals.iter().all(|&c| self.kinds[c] == Kind::Number),
        );
        rivals.len() <= most_rivals && self.columns(|kind| kind == Kind::ShortHex).len() < 2
    }

    /// Whether another cell could be more of the function, cut off by a slip.
    fn has_piece(&self, column: usize) -> bool {
        let (is_lone, is_spaced) = (self.is_lone_row(), self.delimiter == Delimiter::Space);
        let is_list = self.cells(column).any(|cell| cell.contains([' ', ',', ';']));
        let is_as_wide = |cell: &str| self.cells(column).all(|own| own.len() == cell.len());
        let is_piece = |cell: &str| {
            is_spaced && label::has_operator(cell)
                || is_spaced
                    && is_lone
                    && Kind::of(cell) == Kind::ShortHex
                    && !label::names_function(cell)
                || is_lone
                    && prose::is_nearly_hex(cell)
                    && !(hex::resembles(cell) && is_as_wide(cell))
                || is_lone && is_list && cell.chars().all(|c| "01-,; ".contains(c))
        };
        self.others(column).any(is_piece)
    }
}
