//! What a text looks like, before it is parsed.

use super::names::Notation;
use super::text::{Grammar, Text};
use super::trace::{self, Univariate};
use super::{anf, bits, digits, family, hex};

impl Grammar {
    pub(crate) fn of(notation: Notation) -> Option<Self> {
        use Notation::*;
        match notation {
            Hex | Vbf => Some(Self::Hex),
            Bits | List | Booleans | Polarity | Values => Some(Self::Bits),
            Anf | Paper | Letters | Latex | Magma => Some(Self::Anf),
            Digits => Some(Self::Digits),
            Trace => Some(Self::Trace),
            Support => Some(Self::Support),
            Sbox => Some(Self::Sbox),
            // Sage's constructor takes several.
            Sage => None,
        }
    }

    /// Whether a text has the look of this grammar. It may still fail to parse. Supports and
    /// S-boxes look like each other, so only a flag names them.
    pub(crate) fn resembles(self, text: &Text) -> bool {
        let (body, is_keyed) = (text.body, text.context.after_anf_key);
        let is_constant = matches!(body, "0" | "1") || is_keyed && body.is_empty();
        match (self, text.context.demand) {
            (Self::Trace, Some(Self::Trace)) => trace::is_all_known(body),
            (_, Some(demand)) => self == demand,
            (Self::Bits, _) => {
                !is_keyed && !is_plain_hex(body) && bits::usage(body).is_some_and(|u| u.values > 1)
            }
            (Self::Hex, _) => !is_keyed && hex::resembles(body),
            (Self::Anf, _) if is_keyed => !digits::resembles(body),
            (Self::Anf, _) => {
                is_constant
                    || !hex::resembles(body) && (anf::resembles(text) || family::resembles(body))
            }
            (Self::Digits, _) => {
                (is_keyed || text.context.hint == Some(Self::Anf))
                    && (is_constant || digits::resembles(body))
            }
            (Self::Trace | Self::Support | Self::Sbox, _) => false,
        }
    }
}

/// Hex that is not also bits: the common case, settled without trying the other parsers.
fn is_plain_hex(body: &str) -> bool {
    body.bytes().any(|byte| byte > b'1') && hex::resembles(body)
}

impl<'a> Text<'a> {
    /// Another body in the same wrappers.
    pub(crate) fn with_body(&self, body: &'a str) -> Self {
        let mut text = Self { body, ..self.clone() };
        let is_sages_polynomial = || {
            self.context.in_constructor && trace::univariate(body) == Some(Univariate::WithPower)
        };
        if !self.context.after_anf_key && (trace::has_trace(body) || is_sages_polynomial()) {
            text.context.demand = Some(Grammar::Trace);
        }
        text
    }

    /// Whether it has the look of a function in any notation, or of one value.
    pub(crate) fn is_function(&self) -> bool {
        let grammars = [Grammar::Hex, Grammar::Bits, Grammar::Anf, Grammar::Digits, Grammar::Trace];
        grammars.iter().any(|grammar| grammar.resembles(self))
            || bits::Value::read(self.body).is_some()
    }
}

#[cfg(feature = "read")]
impl Text<'_> {
    /// Whether it has the look of an ANF or a trace form, and not of a truth table.
    pub(crate) fn is_formula(&self) -> bool {
        self.is_function()
            && ![Grammar::Hex, Grammar::Bits].iter().any(|grammar| grammar.resembles(self))
            && (self.context.after_anf_key || bits::Value::read(self.body).is_none())
    }
}
