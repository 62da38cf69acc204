use std::str::FromStr;

use super::decide::decide;
use super::options::ParseOptions;
use super::wrapper::unwrap;
use crate::{BooleanFunction, Error};

impl BooleanFunction {
    /// Reads one function. Text that can be both bits and hex, like `0110`, is bits unless the
    /// options say otherwise.
    pub fn parse(text: &str, options: &ParseOptions) -> Result<Self, Error> {
        Self::parse_with_remarks(text, options).map(|(function, _)| function)
    }

    /// The same, with a remark for each reading that was chosen over another.
    pub fn parse_with_remarks(
        text: &str,
        options: &ParseOptions,
    ) -> Result<(Self, Vec<String>), Error> {
        let text = unwrap(text);
        let decision = decide(std::slice::from_ref(&text), options)?;
        Ok((decision.syntax.parse(&text)?, decision.remarks))
    }
}

/// [`BooleanFunction::parse`] with the default options.
impl FromStr for BooleanFunction {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text, &ParseOptions::default())
    }
}
