//! A parser with everything decided.

use std::borrow::Cow;

use super::anf::{self, Variables};
use super::digits::{self, Numbering};
use super::family::Writer;
use super::integers::{self, Radix};
use super::message::{excerpt, syntax};
use super::options::ParseOptions;
use super::text::{Context, Grammar, Text};
use super::trace::{self, TraceReader, Univariate};
use super::{bits, hex};
use crate::{BooleanFunction, Error, SBox};

/// The grammar of a file, with what its functions share.
#[derive(Debug)]
pub(crate) enum Choice {
    Hex {
        reversed: bool,
    },
    Bits {
        polarity: bool,
    },
    /// `follows_n` if each function has the n that stands beside it.
    Anf {
        variables: Variables,
        follows_n: bool,
    },
    Digits(Numbering),
    Trace,
    Support(Radix),
    Sbox(Radix),
}

#[derive(Debug)]
pub(crate) struct Syntax {
    pub(crate) choice: Choice,
    options: ParseOptions,
    /// Whether the user named the grammar, so that no text can demand another.
    is_named: bool,
    families: Writer,
    traces: TraceReader,
}

impl Syntax {
    pub(super) fn new(choice: Choice, families: Writer, options: &ParseOptions) -> Self {
        let is_named = options.notation.and_then(Grammar::of).is_some();
        Self {
            choice,
            options: options.clone(),
            is_named,
            families,
            traces: TraceReader::default(),
        }
    }

    fn choice_for(&self, context: &Context) -> &Choice {
        match context.demand.filter(|_| !self.is_named) {
            Some(Grammar::Trace) => &Choice::Trace,
            Some(Grammar::Hex) => &Choice::Hex { reversed: false },
            _ => &self.choice,
        }
    }

    /// [`Syntax::parse`] for hex digits with no wrapper.
    #[cfg(feature = "read")]
    #[inline]
    pub(crate) fn parse_bare_hex(&self, body: &str) -> Result<BooleanFunction, Error> {
        match self.choice {
            Choice::Hex { reversed } => hex::parse_checked(body, self.options.variables, reversed),
            _ => self.parse(&Text { body, ..Text::default() }),
        }
    }

    pub(crate) fn parse(&self, text: &Text) -> Result<BooleanFunction, Error> {
        let (wanted, context) = (self.options.variables, &text.context);
        let body = &*self.written_out(text)?;
        if context.in_constructor && !self.is_named {
            check_constructor(body, context, wanted)?;
        }
        if self.is_named
            && context.demand == Some(Grammar::Trace)
            && !matches!(self.choice, Choice::Trace)
        {
            return Err(syntax("this is a trace form, which --input-format trace reads"));
        }
        match self.choice_for(context) {
            Choice::Hex { .. } | Choice::Bits { .. } if context.after_anf_key && !self.is_named => {
                Err(syntax("this is an ANF, but the other functions of the input are truth tables"))
            }
            &Choice::Hex { reversed } => {
                // Hex cannot show fewer than two variables, but an n beside it can.
                let is_digit = || hex::without_prefix(body).len() == 1;
                hex::parse(
                    body,
                    wanted.or(context.variables.filter(|&n| n < 2 && is_digit())),
                    reversed,
                )
            }
            &Choice::Bits { polarity } => bits::parse(body, wanted, polarity),
            Choice::Anf { variables, follows_n } => {
                if digits::resembles(body) {
                    return Err(digits::needs_flag(body));
                }
                let own = self.own_variables(variables, *follows_n, context)?;
                let is_certain = self.is_named || context.ring.is_some();
                anf::parse(body, context, own.as_ref().unwrap_or(variables), is_certain)
            }
            Choice::Digits(numbering) => numbering.parse(body),
            Choice::Trace => self.traces.parse(body, context, &self.options),
            &Choice::Support(radix) => {
                integers::parse_support(body, radix, wanted.or(context.variables))
            }
            Choice::Sbox(_) => match self.parse_sbox(body)? {
                sbox if sbox.outputs() == 1 => sbox.component(1),
                _ => {
                    Err(syntax("this S-box has several components, and only one can be used here"))
                }
            },
        }
    }

    fn written_out<'a>(&self, text: &Text<'a>) -> Result<Cow<'a, str>, Error> {
        match self.choice_for(&text.context) {
            Choice::Anf { .. } | Choice::Trace => self.families.write(text, &self.options),
            _ => Ok(text.body.into()),
        }
    }

    /// The variables of one ANF, where its ring or its n sets them apart from the file's.
    fn own_variables(
        &self,
        shared: &Variables,
        follows_n: bool,
        context: &Context,
    ) -> Result<Option<Variables>, Error> {
        match (&context.ring, context.variables) {
            (Some(ring), _) => Variables::declared(ring, &self.options).map(Some),
            (None, Some(n)) if follows_n && n != shared.count() => shared
                .resized(n)
                .map(Some)
                .ok_or_else(|| syntax(format!("n = {n} does not fit the variables of this input"))),
            _ => Ok(None),
        }
    }

    pub(crate) fn parse_sbox(&self, body: &str) -> Result<SBox, Error> {
        let radix = if let Choice::Sbox(radix) = self.choice { radix } else { Radix::Decimal };
        let sbox = SBox::new(integers::parse_table(body, radix, self.options.variables)?)?;
        match self.options.variables {
            Some(n) if n != sbox.inputs() => {
                Err(syntax(format!("this S-box has {} input bits, but -n says {n}", sbox.inputs())))
            }
            _ => Ok(sbox),
        }
    }

    /// At least the number of points of the function that this text is.
    #[cfg(feature = "read")]
    #[inline]
    pub(crate) fn points_bound(&self, text: &Text) -> usize {
        match self.choice_for(&text.context) {
            Choice::Hex { .. } | Choice::Bits { .. } | Choice::Sbox(_) => 4 * text.body.len(),
            _ => 1 << self.variables(text).unwrap_or(0).min(crate::MAX_VARIABLES),
        }
    }

    /// The n of a text that is no truth table, without parsing it.
    #[cfg(feature = "read")]
    fn variables(&self, text: &Text) -> Option<u32> {
        let context = &text.context;
        match self.choice_for(context) {
            Choice::Anf { variables, follows_n } => {
                let own = self.own_variables(variables, *follows_n, context).ok().flatten();
                Some(own.as_ref().unwrap_or(variables).count())
            }
            Choice::Digits(numbering) => Some(numbering.count),
            Choice::Trace => self.options.variables.or(context.variables).or_else(|| {
                TraceReader::variables(&self.written_out(text).ok()?, context, &self.options)
            }),
            Choice::Support(_) => self.options.variables.or(context.variables),
            Choice::Hex { .. } | Choice::Bits { .. } | Choice::Sbox(_) => None,
        }
    }
}

/// Refuses the arguments of Sage's constructor whose meaning lies outside the text.
fn check_constructor(body: &str, context: &Context, wanted: Option<u32>) -> Result<(), Error> {
    let is_integer = body.bytes().all(|byte| byte.is_ascii_digit()) || body.starts_with("0x");
    let is_python_name = body.len() < 4
        && body.starts_with(|c| matches!(c, 'a'..='t' | 'A'..='T'))
        && body.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let shown = excerpt(body);
    if context.ring.is_none() && is_python_name || is_integer {
        Err(syntax(format!(
            "`BooleanFunction({shown})` does not show a function; hex needs quotes"
        )))
    } else if wanted > Some(1) && trace::univariate(body) == Some(Univariate::WithoutPower) {
        Err(syntax(format!("`{shown}` needs --input-format trace or --input-format anf")))
    } else {
        Ok(())
    }
}
