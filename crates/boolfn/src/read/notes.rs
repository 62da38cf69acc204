use std::fmt;

use crate::notation::message::excerpt;

/// A line that was skipped, or a reading that was chosen over another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notice {
    /// The line, from 1, unless the notice is about the whole input.
    pub line: Option<u64>,
    /// What was done.
    pub message: String,
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.line.iter().try_for_each(|line| write!(f, "line {line}: "))?;
        f.write_str(&self.message)
    }
}

/// What can happen on any number of lines.
#[derive(Clone, Copy)]
pub(super) enum Event {
    Skipped,
    Joined,
    Trimmed,
    Sbox,
}

impl Event {
    /// With how many are told one by one, and what the others are called.
    const ALL: [(Self, u64, &str); 4] = [
        (Self::Skipped, 3, "skipped lines"),
        (Self::Joined, 1, "functions over several lines"),
        (Self::Trimmed, 1, "functions followed by something that was left out"),
        (Self::Sbox, 1, "S-boxes"),
    ];
}

/// Passes notices on, and sums up those that repeat.
pub(super) struct Notes<'a> {
    notify: Box<dyn FnMut(Notice) + Send + 'a>,
    /// For each event, how often it happened and its last line.
    tallies: [(u64, u64); Event::ALL.len()],
}

impl<'a> Notes<'a> {
    pub(super) fn new(notify: impl FnMut(Notice) + Send + 'a) -> Self {
        Self { notify: Box::new(notify), tallies: Default::default() }
    }

    pub(super) fn remark(&mut self, message: impl Into<String>) {
        (self.notify)(Notice { line: None, message: message.into() });
    }

    pub(super) fn event(&mut self, event: Event, line: u64, message: fmt::Arguments) {
        let (count, last) = &mut self.tallies[event as usize];
        (*count, *last) = (*count + 1, line);
        if *count <= Event::ALL[event as usize].1 {
            (self.notify)(Notice { line: Some(line), message: message.to_string() });
        }
    }

    pub(super) fn skipped(&mut self, line: u64, text: &str, why: &str) {
        self.event(Event::Skipped, line, format_args!("skipped `{}` {why}", excerpt(text.trim())));
    }

    pub(super) fn sum_up(&mut self) {
        for ((_, told, name), (count, last)) in
            Event::ALL.into_iter().zip(std::mem::take(&mut self.tallies))
        {
            if count > told {
                self.remark(format!("{name}: {count} in all, the last at line {last}"));
            }
        }
    }
}
