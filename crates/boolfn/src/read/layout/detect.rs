use super::json::Json;
use super::labelled::Labelled;
use super::plain::Plain;
use super::roles::{Role, Roles};
use super::table::Table;
use super::{header, headless, joining};
use crate::notation::naming::same_name;
use crate::notation::text::Grammar;
use crate::notation::wrapper::{label, unwrap};
use crate::notation::{hex, integers};
use crate::read::error::ReadError;
use crate::read::lines::{Line, Lines, without_comment};
use crate::read::lists;
use crate::read::notes::Notes;
use crate::read::options::ReadOptions;
use crate::read::record::Emit;

/// How many lines decide between plain lines and a table.
const SURVEYED: usize = 64;

pub(in crate::read) enum Layout {
    Plain(Plain),
    Labelled(Labelled),
    Table(Table),
    Json(Json),
}

impl Layout {
    pub(in crate::read) fn detect(
        lines: &[&Line],
        options: &ReadOptions,
        notes: &mut Notes,
    ) -> Result<Self, ReadError> {
        if Json::recognises(lines) {
            return Ok(Self::Json(Json::new(options)));
        }
        let surveyed = &lines[..lines.len().min(SURVEYED)];
        if let Some(labelled) = Labelled::find(surveyed, options) {
            return Ok(Self::Labelled(labelled));
        }
        if let Some(table) = header::find(lines, options) {
            return Ok(Self::Table(table));
        }
        let roles = Roles::new(lines, options);
        if let Some(name) = options.column.as_ref().filter(|_| !roles.has_key()) {
            let number = name.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
            if let Some(table) = number.and_then(|column| headless::with_column(surveyed, column)) {
                return Ok(Self::Table(table));
            }
            if number != Some(0) && !surveyed.iter().any(|line| same_name(&line.text, name)) {
                return Err(ReadError::NoColumn { name: name.clone() });
            }
        }
        let may_be_table = options.column.is_none()
            && !may_be_grid(surveyed, options)
            && !roles.has_key()
            && !are_whole_functions(surveyed, &roles);
        let table = may_be_table.then(|| headless::find(surveyed, notes)).flatten();
        if may_be_table && table.is_none() && are_rows_of_integers(surveyed) {
            let cause = format!("{}; --column reads one column of a table", integers::WHICH);
            return Err(ReadError::at(lines[0].number, cause));
        }
        Ok(table.map_or_else(|| Self::Plain(Plain::new(roles)), Self::Table))
    }

    pub(in crate::read) fn step(
        &mut self,
        lines: &mut Lines,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<bool, ReadError> {
        match self {
            Self::Plain(plain) => plain.step(lines, notes, emit),
            Self::Labelled(labelled) => labelled.step(lines, notes, emit),
            Self::Table(table) => table.step(lines, notes, emit),
            Self::Json(json) => json.step(lines, notes, emit),
        }
    }

    /// Whether something besides the end of a line shows where each text ends.
    pub(in crate::read) fn has_cells(&self) -> bool {
        !matches!(self, Self::Plain(_))
    }

    /// For a column of values: checks that the points beside them, if any, came in order.
    pub(in crate::read) fn check_row_order(&self) -> Result<(), ReadError> {
        if let Self::Table(table) = self { table.check_row_order() } else { Ok(()) }
    }
}

/// A row of a grid must not be cut into cells, but a name beside a vectorial function may be.
fn may_be_grid(lines: &[&Line], options: &ReadOptions) -> bool {
    let has_name = |line: &&Line| {
        let row = line.text.trim_end_matches([',', ';']).split_once([',', ';', '\t']);
        row.is_some_and(|(first, rest)| {
            joining::open_brackets(first) == 0
                && !(integers::is_list(first) && integers::is_list(rest))
        })
    };
    matches!(options.grammar(), Some(Grammar::Support | Grammar::Sbox))
        && !(options.is_vectorial && lines.iter().all(has_name))
}

/// Whether most lines are functions from end to end, or the first one opens a bracket.
fn are_whole_functions(lines: &[&Line], roles: &Roles) -> bool {
    let texts = || lines.iter().map(|line| without_comment(&line.text).trim());
    let is_whole = |line: &&str| {
        let text = unwrap(line);
        // In `f1 | x1*x2`, the first word is a name.
        let is_named_row = line.split_once([' ', '|']).is_some_and(|(first, _)| {
            text.label.is_empty()
                && first.ends_with(char::is_numeric)
                && label::names_function(first)
        });
        !is_named_row
            && (text.is_function()
                || lists::functions(text.body, None).is_some()
                || roles.of(line, &text) == Role::Function && joining::is_unfinished(line))
    };
    let first = texts().find(|text| roles.of(text, &unwrap(text)) == Role::Function);
    let first_opens = first.is_some_and(|text| joining::open_brackets(text) > 0);
    // `batch 2` is a subheading, but `second 7888` may be a row.
    let is_heading = |text: &&str| {
        text.rsplit_once(' ').is_some_and(|(_, last)| last.len() < 4)
            && matches!(roles.of(text, &unwrap(text)), Role::Title | Role::Property(_))
    };
    let from_first = texts().skip_while(|text| !is_whole(text)).filter(|text| !is_heading(text));
    first_opens || 2 * texts().filter(is_whole).count() > from_first.count()
}

/// Whether the lines after the first, which may be a header, each have several integers.
fn are_rows_of_integers(lines: &[&Line]) -> bool {
    let is_row = |line: &&Line| {
        integers::words(&line.text).nth(1).is_some()
            && integers::words(&line.text).all(hex::resembles)
    };
    lines.len() > 2 && lines[1..].iter().all(is_row)
}
