//! A position in a formula, with the typesetting that both formula grammars ignore.

/// LaTeX's spaces and line break, and the commands that only size a bracket.
const SPACES: [&str; 6] = ["\\\\", "\\,", "\\;", "\\:", "\\!", "\\ "];
const SILENT_COMMANDS: [&str; 12] = [
    "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "quad", "qquad", "enspace",
    "nonumber",
];

#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor<'a> {
    pub(super) rest: &'a str,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub(super) fn take(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).inspect(|rest| self.rest = rest).is_some()
    }

    pub(super) fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !test(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// The name of a LaTeX command, which is all the letters after a backslash.
    pub(super) fn take_command(&mut self) -> Option<&'a str> {
        self.take("\\").then(|| self.take_while(|c| c.is_ascii_alphabetic()))
    }

    /// Passes white space and silent typesetting, and gives what was passed.
    #[inline]
    pub(super) fn skip_spacing(&mut self) -> &'a str {
        let start = self.rest;
        loop {
            self.rest = self.rest.trim_start();
            if !self.rest.starts_with('\\') || !self.skip_typesetting() {
                return &start[..start.len() - self.rest.len()];
            }
        }
    }

    fn skip_typesetting(&mut self) -> bool {
        let mut ahead = *self;
        let is_silent = SPACES.iter().any(|space| ahead.take(space))
            || ahead.take_command().is_some_and(|name| SILENT_COMMANDS.contains(&name));
        if is_silent {
            *self = ahead;
        }
        is_silent
    }

    /// Plain or subscript digits. A huge number saturates.
    pub(super) fn take_index(&mut self) -> Option<u32> {
        let digits = self.take_while(|c| index_digit(c).is_some()).chars().filter_map(index_digit);
        digits.reduce(|number, digit| number.saturating_mul(10).saturating_add(digit))
    }
}

pub(super) fn index_digit(c: char) -> Option<u32> {
    c.to_digit(10).or((c as u32).checked_sub('₀' as u32).filter(|&digit| digit < 10))
}
