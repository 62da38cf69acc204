//! Small tables, as Markdown or CSV.

use std::fmt;

use anyhow::Result;

#[derive(Clone, Debug)]
pub(crate) struct Table {
    header: Vec<&'static str>,
    rows: Vec<Vec<String>>,
}

/// Makes a row from any printable values.
macro_rules! cells {
    ($($value:expr),* $(,)?) => { vec![$($value.to_string()),*] };
}
pub(crate) use cells;

impl Table {
    pub(crate) fn new(header: &[&'static str]) -> Self {
        Self { header: header.to_vec(), rows: Vec::new() }
    }

    pub(crate) fn push(&mut self, row: Vec<String>) {
        assert_eq!(row.len(), self.header.len());
        self.rows.push(row);
    }

    pub(crate) fn csv(&self) -> Result<String> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(&self.header)?;
        self.rows.iter().try_for_each(|row| writer.write_record(row))?;
        Ok(String::from_utf8(writer.into_inner()?)?)
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header: Vec<_> = self.header.iter().map(ToString::to_string).collect();
        let width = |column: usize| {
            self.rows
                .iter()
                .chain([&header])
                .map(|row| row[column].chars().count())
                .fold(3, usize::max)
        };
        let rule = (0..header.len()).map(|column| "-".repeat(width(column))).collect();
        for row in [&header, &rule].into_iter().chain(&self.rows) {
            row.iter()
                .enumerate()
                .try_for_each(|(column, cell)| write!(f, "| {cell:0$} ", width(column)))?;
            writeln!(f, "|")?;
        }
        Ok(())
    }
}
