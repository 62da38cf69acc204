//! A position in a formula, with the typesetting that both formula grammars ignore.

/// LaTeX's spaces and line break, and the commands that only size a bracket.
const SPACES: [&str; 6] = ["\\\\", "\\,", "\\;", "\\:", "\\!", "\\ "];
const SILENT_COMMANDS: [&str; 19] = [
    "left",
    "right",
    "big",
    "bigl",
    "bigr",
    "Big",
    "Bigl",
    "Bigr",
    "quad",
    "qquad",
    "enspace",
    "nonumber",
    "notag",
    "displaystyle",
    "textstyle",
    "bigg",
    "biggl",
    "biggr",
    "Bigg",
];

/// Commands whose argument is not printed.
const BLANKS: [&str; 4] = ["hspace", "phantom", "hphantom", "label"];

#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor<'a> {
    pub(super) rest: &'a str,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub(super) fn take(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).inspect(|rest| self.rest = rest).is_some()
    }

    /// The same, unless that would cut a word or a command short.
    #[inline]
    pub(super) fn take_word(&mut self, word: &str) -> bool {
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let is_whole = |rest: &&str| !(word.ends_with(is_letter) && rest.starts_with(is_letter));
        self.rest.strip_prefix(word).filter(is_whole).inspect(|rest| self.rest = rest).is_some()
    }

    pub(super) fn take_char(&mut self) -> Option<char> {
        self.rest.chars().next().inspect(|c| self.rest = &self.rest[c.len_utf8()..])
    }

    /// The text from here to a later position.
    pub(super) fn until(self, later: Self) -> &'a str {
        &self.rest[..self.rest.len() - later.rest.len()]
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
            if !(self.rest.starts_with('\\') && self.skip_typesetting() || self.take("{}")) {
                return &start[..start.len() - self.rest.len()];
            }
        }
    }

    fn skip_typesetting(&mut self) -> bool {
        let mut ahead = *self;
        let is_silent = SPACES.iter().any(|space| ahead.take(space))
            || ahead.take_command().is_some_and(|name| {
                SILENT_COMMANDS.contains(&name) || BLANKS.contains(&name) && ahead.take_argument()
            });
        if is_silent {
            *self = ahead;
        }
        is_silent
    }

    fn take_argument(&mut self) -> bool {
        let mut depth = 0;
        let closes = |byte: u8| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth <= 0
        };
        let end = self.rest.bytes().position(closes).filter(|_| self.rest.starts_with('{'));
        end.inspect(|end| self.rest = &self.rest[end + 1..]).is_some()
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

/// A line of a display from its first sign, past spacing and marks of alignment.
#[cfg(feature = "read")]
pub(crate) fn without_indentation(line: &str) -> &str {
    let mut cursor = Cursor { rest: line };
    while !cursor.skip_spacing().is_empty() || cursor.take("&") {}
    cursor.rest
}
