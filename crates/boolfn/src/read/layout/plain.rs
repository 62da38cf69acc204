//! A function to a line, or to several where it is wrapped, among titles and properties.

use super::joining::{self, Joined};
use super::prose;
use super::roles::{Role, Roles};
use crate::notation::hex;
use crate::notation::text::{Context, Text};
use crate::notation::wrapper::{label, ring, unwrap};
use crate::read::error::ReadError;
use crate::read::lines::{Line, Lines, without_comment};
use crate::read::notes::Notes;
use crate::read::record::Emit;

pub(in crate::read) struct Plain {
    roles: Roles,
    line: Line,
    /// What the lines so far say about the functions to come.
    ambient: Context,
    first_title: Option<String>,
    /// Whether a function has been seen, after which a title must look like a subheading.
    started: bool,
    /// Whether the first function started with `+`.
    allows_sign: bool,
    /// The length of the last function, if it was hex with a label.
    labelled_width: Option<usize>,
}

impl Plain {
    pub(super) fn new(roles: Roles) -> Self {
        let (line, ambient) = Default::default();
        Self {
            roles,
            line,
            ambient,
            first_title: None,
            started: false,
            allows_sign: false,
            labelled_width: None,
        }
    }

    #[inline]
    pub(in crate::read) fn bare_hex(
        &mut self,
        lines: &mut Lines,
    ) -> Result<Option<&Line>, ReadError> {
        // What earlier lines say matters only to hex of one digit.
        if self.roles.has_key() || !lines.next(&mut self.line)? {
            return Ok(None);
        }
        if self.line.text.len() >= 4 && hex::resembles(&self.line.text) {
            return Ok(Some(&self.line));
        }
        lines.put_back(std::mem::take(&mut self.line));
        Ok(None)
    }

    pub(super) fn step(
        &mut self,
        lines: &mut Lines,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<bool, ReadError> {
        if !lines.next(&mut self.line)? {
            return Ok(false);
        }
        if !self.line.is_comment {
            let line = std::mem::take(&mut self.line);
            self.read_line(&line, lines, notes, emit)?;
            self.line = line;
        }
        Ok(true)
    }

    fn read_line(
        &mut self,
        line: &Line,
        lines: &mut Lines,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<(), ReadError> {
        let written = without_comment(&line.text)
            .trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let renamed = self.ambient.ring.as_ref().and_then(|known| ring::generators(written, known));
        if renamed.is_some() {
            self.ambient.ring = renamed;
            return Ok(());
        }
        let text = unwrap(written);
        let why = match self.roles.of(written, &text) {
            Role::Silent => return Ok(()),
            Role::Ring => {
                self.ambient.ring = ring::declared_names(written);
                return Ok(());
            }
            Role::Constant => {
                let (label, body) = label::split(text.body).unwrap_or_default();
                let constant = Text { label, body, ..text };
                return self.read_function(line.number, written, constant, lines, notes, emit);
            }
            Role::Heading(hint)
                if !self.started || self.first_title.as_deref() == Some(written) =>
            {
                (self.ambient.hint, self.first_title) = (hint, Some(written.to_owned()));
                return Ok(());
            }
            Role::Title if self.may_be_title(written, line.follows_blank) => {
                self.first_title.get_or_insert_with(|| written.to_owned());
                "as a title"
            }
            Role::Property(variables) if !self.may_be_short_hex(written, variables) => {
                // An n that first comes after a function may belong to that one.
                if !self.started || self.ambient.variables.is_some() {
                    self.ambient.variables = variables.or(self.ambient.variables);
                }
                "as a property"
            }
            Role::Data => "which lacks the key of the functions",
            _ if !self.started && written == "f" && heads_other_entries(lines) => "as a header",
            _ => return self.read_function(line.number, written, text, lines, notes, emit),
        };
        notes.skipped(line.number, written, why);
        Ok(())
    }

    fn may_be_title(&self, written: &str, follows_blank: bool) -> bool {
        !self.started
            || self.roles.has_key()
            || prose::is_subheading(written, follows_blank, self.first_title.as_deref())
    }

    /// After `p = e8`, the line `q = 96` is more likely a function than a property.
    fn may_be_short_hex(&self, written: &str, variables: Option<u32>) -> bool {
        let value = written.rsplit(['=', ':', ' ']).next().map(str::len);
        variables.is_none()
            && !self.roles.has_key()
            && self.labelled_width.is_some_and(|w| w < 4)
            && value == self.labelled_width
    }

    fn read_function(
        &mut self,
        number: u64,
        written: &str,
        text: Text,
        lines: &mut Lines,
        notes: &mut Notes,
        emit: &mut Emit,
    ) -> Result<(), ReadError> {
        // Where the first function had no sign before it, this one is the rest of another.
        let has_sign = joining::starts_with_sum(written) && text.is_formula();
        if has_sign && self.started && !self.allows_sign {
            return Err(ReadError::at(
                number,
                "this line starts with `+`, but the line before it is no function",
            ));
        }
        (self.started, self.allows_sign) = (true, self.allows_sign || has_sign);
        self.labelled_width =
            (!text.label.is_empty() && hex::resembles(text.body)).then_some(text.body.len());
        let is_empty = text.body.is_empty() && text.context.after_anf_key;
        let Some(joined) = Joined::read(number, written, lines, &self.roles)? else {
            let is_indented_formula = |next: &Line| {
                let text = unwrap(&next.text);
                (next.text.starts_with([' ', '\t']) || !written.ends_with("anf="))
                    && text.label.is_empty()
                    && text.is_formula()
            };
            if is_empty && lines.peek().is_some_and(is_indented_formula) {
                let cause = "an empty `anf=` is the zero function, but the next line may belong to it; \
                             join them, or write `anf=0`";
                return Err(ReadError::at(number, cause));
            }
            emit(number, text.within(&self.ambient));
            return Ok(());
        };
        for (number, function) in joined.functions(notes) {
            emit(number, unwrap(function).within(&self.ambient));
        }
        Ok(())
    }
}

/// `f` is a hex digit too, so it heads a column only of longer entries or of values.
fn heads_other_entries(lines: &Lines) -> bool {
    lines.peek().is_some_and(|line| !matches!(line.text.trim().as_bytes(), [b'2'..=b'f']))
}
