use crate::notation::text::{Context, Text};

/// Takes the text of each function, and the line on which it starts.
pub(super) type Emit<'e> = dyn FnMut(u64, Text) + 'e;

/// The text of one function, kept for later.
#[derive(Clone, Debug)]
pub(super) struct Record {
    pub(super) line: u64,
    label: String,
    pub(super) body: String,
    context: Context,
}

impl Record {
    pub(super) fn new(line: u64, text: Text) -> Self {
        Self {
            line,
            label: text.label.to_owned(),
            body: text.body.to_owned(),
            context: text.context,
        }
    }

    pub(super) fn text(&self) -> Text<'_> {
        Text { label: &self.label, body: &self.body, context: self.context.clone() }
    }
}
