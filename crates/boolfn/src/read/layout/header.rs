//! Finding a table by a header that names its column of functions.

use super::cells::{Cells, Delimiter};
use super::joining;
use super::table::{Header, Table};
use crate::notation::integers;
use crate::notation::naming::same_name;
use crate::notation::wrapper::unwrap;
use crate::read::lines::{Line, without_comment};
use crate::read::options::ReadOptions;

/// How many lines may come before a header, and how many rows are examined.
const SURVEYED: usize = 64;

fn is_function(cell: &str) -> bool {
    let text = unwrap(cell);
    text.is_function() || integers::resembles(text.body)
}

pub(super) fn find(lines: &[&Line], options: &ReadOptions) -> Option<Table> {
    let after_titles = |&i: &usize| i == 0 || !is_function(without_comment(&lines[i - 1].text));
    let mut starts = (0..lines.len().min(SURVEYED)).take_while(after_titles);
    starts.find_map(|start| {
        Delimiter::ALL.into_iter().find_map(|delimiter| headed(&lines[start..], delimiter, options))
    })
}

/// The table whose header is the first of these lines.
fn headed(lines: &[&Line], delimiter: Delimiter, options: &ReadOptions) -> Option<Table> {
    let names = delimiter.split(&lines[0].text);
    // `f = x1 | x2` and `anf=` hold a name, but as a label.
    let (column, hint) =
        options.choose(names.iter().map(|name| &**name)).filter(|&(column, _)| {
            names.len() > 1
                && joining::open_brackets(&names[column]) == 0
                && !names[column].contains(['=', ':'])
                && !names.get(column + 1).is_some_and(|next| next.starts_with(['=', ':', '&']))
                && !integers::resembles(&lines[0].text)
        })?;
    let rows: Vec<_> =
        lines[1..].iter().take(SURVEYED).map(|line| delimiter.split(&line.text)).collect();
    // Words in a title are also separated by spaces, so those need rows to match.
    let fits = |row: &Cells| {
        row.len() == names.len()
            && (row[column].len() > 1 || names.iter().all(|name| name.len() <= 4))
            && is_function(&row[column])
    };
    let is_data =
        |row: &Cells| row.len() > 1 && row.get(column).is_some_and(|cell| is_function(cell));
    let has_function_elsewhere =
        || rows.iter().flatten().any(|cell| cell.len() > 3 && is_function(cell));
    let is_confirmed = match delimiter {
        Delimiter::Space => rows.first().is_some_and(fits),
        _ => rows.iter().any(is_data) || !rows.is_empty() && !has_function_elsewhere(),
    };
    is_confirmed.then(|| {
        let header = Header {
            line: Line::clone(lines[0]),
            width: names.len(),
            variables_column: names.iter().position(|name| same_name(name, "n")),
            outputs_column: names.iter().position(|name| same_name(name, "m")),
            hint,
        };
        Table::new(delimiter, column, Some(header))
    })
}
