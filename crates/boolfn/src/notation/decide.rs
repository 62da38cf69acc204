//! Choosing one grammar for a set of texts, from their looks and before any is parsed.

use super::anf::{self, Variables};
use super::digits::{self, Numbering};
use super::family::{self, Writer};
use super::integers::{self, Radix};
use super::message::{excerpt, syntax};
use super::names::Notation;
use super::options::ParseOptions;
use super::syntax::{Choice, Syntax};
use super::text::{Grammar, Text, is_monomial};
use super::{bits, hex};
use crate::function::check_variables;
use crate::{BooleanFunction, Error};

pub(crate) struct Decision {
    pub(crate) syntax: Syntax,
    /// Which readings were taken, where others were possible.
    pub(crate) remarks: Vec<String>,
}

pub(crate) fn decide(texts: &[Text], options: &ParseOptions) -> Result<Decision, Error> {
    options.variables.map(|n| check_variables(n.into())).transpose()?;
    if options.first_index > Some(1) {
        return Err(syntax("the first index of the variables must be 0 or 1"));
    }
    let named = options.notation.and_then(Grammar::of);
    // A trace form says what it is, so it has no say in the choice for the others.
    let has_say = |text: &&Text| named.is_some() || text.context.demand != Some(Grammar::Trace);
    let families = Writer::for_input(texts, options);
    // A family that cannot be written out has no say, and its own line gives the error.
    let mut bytes = 0;
    let written = texts.iter().filter(has_say).map_while(|text| {
        let body = families.write(text, options).ok().filter(|_| bytes <= family::MAX_BYTES)?;
        bytes += body.len().saturating_sub(text.body.len());
        Some((text, body))
    });
    let written: Vec<_> = written.collect();
    let texts: Vec<_> =
        written.iter().map(|(text, body)| Text { body, ..Text::clone(text) }).collect();
    let remarks = families.remark().map(str::to_owned).into_iter().collect();
    let mut jury = Jury { texts: &texts, options, remarks };
    let bodies = texts.iter().map(|text| text.body);
    let choice = match named.map_or_else(|| jury.grammar(), Ok)? {
        Grammar::Hex => jury.hex(named.is_none()),
        Grammar::Bits => jury.bits(),
        Grammar::Anf => jury.anf(),
        Grammar::Digits => {
            if named.is_none() && bodies.clone().any(digits::has_lone_one) {
                jury.remark("reading a lone 1 as the first variable; the constant is written ()");
            }
            Choice::Digits(Numbering::collect(bodies, options))
        }
        Grammar::Trace => Choice::Trace,
        Grammar::Support => Choice::Support(jury.radix(jury.variables())),
        Grammar::Sbox => Choice::Sbox(jury.radix(None)),
    };
    Ok(Decision { syntax: Syntax::new(choice, families, options), remarks: jury.remarks })
}

struct Jury<'a> {
    texts: &'a [Text<'a>],
    options: &'a ParseOptions,
    remarks: Vec<String>,
}

impl Jury<'_> {
    fn remark(&mut self, remark: impl Into<String>) {
        self.remarks.push(remark.into());
    }

    fn variables(&self) -> Option<u32> {
        self.options.variables.or(self.texts.first()?.context.variables)
    }

    fn count(&self, grammar: Grammar) -> usize {
        self.texts.iter().filter(|text| grammar.resembles(text)).count()
    }

    /// The grammar that most texts resemble, so that the others are the ones reported.
    fn grammar(&mut self) -> Result<Grammar, Error> {
        let Some(first) = self.texts.first() else { return Ok(Grammar::Trace) };
        let grammars = [Grammar::Bits, Grammar::Hex, Grammar::Anf, Grammar::Digits];
        let [as_bits, as_hex, mut as_anf, as_digits] = grammars.map(|grammar| self.count(grammar));
        let all = |test: fn(&str) -> bool| self.texts.iter().all(|text| test(text.body));
        // Beside a sum of letters, a word like `abc` is a monomial.
        if self.texts.iter().any(|text| text.body.contains('+') && anf::resembles(text)) {
            let is_lone_word = |text: &&Text| is_monomial(text.body) && !text.context.after_anf_key;
            as_anf += self.texts.iter().filter(is_lone_word).count();
        }
        let most = as_bits.max(as_hex).max(as_anf);
        match first.context.hint.or(first.context.ring.as_ref().map(|_| Grammar::Anf)) {
            _ if as_digits > as_anf && as_digits >= most => return Ok(Grammar::Digits),
            Some(Grammar::Support) => return Err(syntax(integers::WHICH)),
            // A table of 0s and 1s is the same function either way.
            Some(Grammar::Sbox) if as_hex > 0 || as_bits < self.texts.len() => {
                return Err(syntax(
                    "the name of this is that of an S-box, which `bent vectorial` reads, and \
                     --input-format sbox splits; --input-format hex reads a truth table",
                ));
            }
            Some(Grammar::Anf) if all(|body| body.bytes().all(|b| b.is_ascii_lowercase())) => {
                return Ok(Grammar::Anf);
            }
            Some(hint) if self.count(hint) == most => return Ok(hint),
            _ if most == 0 => return nearest(first.body),
            _ => {}
        }
        if as_bits == most {
            return Ok(if as_hex == most { self.bits_or_hex(first.body) } else { Grammar::Bits });
        }
        if as_hex < most || as_anf == most && self.options.variables.is_some_and(|n| n != 2) {
            return Ok(Grammar::Anf);
        }
        if self.is_column_of_integers() {
            return Err(syntax(format!("{}; --input-format hex reads hex", integers::WHICH)));
        }
        if 2 * as_bits > most {
            self.remark("reading hex; --input-format bits reads the lines of 0 and 1 as bits");
        } else if as_anf == most || all(is_monomial) {
            self.remark("reading hex; --input-format anf reads it as an ANF");
        }
        Ok(Grammar::Hex)
    }

    fn bits_or_hex(&mut self, first: &str) -> Grammar {
        let points = |n: u32| 1usize.checked_shl(n);
        let stated = self.variables().filter(|&n| points(n) == Some(4 * first.len()));
        match self.options.variables.or(stated) {
            Some(n) if points(n) == Some(first.len()) => Grammar::Bits,
            Some(_) => Grammar::Hex,
            None => {
                self.remark(
                    "reading the digits as bits, f(0) first; --input-format hex reads them as hex",
                );
                Grammar::Bits
            }
        }
    }

    /// Short numbers of different lengths, one to a line.
    fn is_column_of_integers(&self) -> bool {
        let is_short_number = |text: &Text| {
            text.body.len() <= 3
                && hex::without_prefix(text.body) == text.body
                && !text.context.is_quoted
        };
        self.texts.len() > 2
            && self.texts.iter().all(is_short_number)
            && self.texts.iter().any(|text| text.body.len() != self.texts[0].body.len())
    }

    /// `may_doubt` unless the user has named the notation.
    fn hex(&mut self, may_doubt: bool) -> Choice {
        let texts = if may_doubt { self.texts } else { &[] };
        // One string with another digit shows that all are hex.
        let mut sages = texts.iter().filter(|text| text.context.demand.is_some());
        let doubt =
            sages.try_fold(None, |_, text| BooleanFunction::doubt_about_hex(text.body).map(Some));
        self.remarks.extend(
            doubt.flatten().filter(|_| self.options.variables.is_none()).map(str::to_owned),
        );
        if texts.iter().any(|text| integers::spells_permutation(text.body)) {
            self.remark("reading a truth table, but its digits spell a permutation; `bent vectorial` and --input-format sbox read an S-box");
        }
        let is_number =
            |text: &&Text| text.body.len() < 4 && text.body.bytes().all(|b| b.is_ascii_digit());
        if let Some(number) =
            texts.iter().find(is_number).filter(|_| texts.iter().any(|text| text.body.len() >= 8))
        {
            self.remark(format!(
                "reading `{}` as hex, though other functions are far longer",
                number.body
            ));
        }
        Choice::Hex { reversed: self.options.notation == Some(Notation::Vbf) }
    }

    fn bits(&mut self) -> Choice {
        let tables =
            || self.texts.iter().filter_map(|text| Some((text.body, bits::usage(text.body)?)));
        let first_telling =
            tables().map(|(_, usage)| usage).find(|usage| usage.zero || usage.minus_one);
        let has_sign_form =
            tables().any(|(body, _)| body.contains([' ', ',']) && body.contains('1'));
        if first_telling.is_none() && has_sign_form && self.options.notation.is_none() {
            self.remark("reading 1 as the bit 1; --input-format polarity reads it as (-1)^0");
        }
        let polarity = match self.options.notation {
            Some(Notation::Polarity) => true,
            None | Some(Notation::Values | Notation::List | Notation::Sage) => {
                first_telling.is_some_and(|usage| usage.minus_one)
            }
            Some(_) => false,
        };
        Choice::Bits { polarity }
    }

    fn anf(&mut self) -> Choice {
        let sharing = || self.texts.iter().filter(|text| text.context.ring.is_none());
        // A stray word would add its letters as variables. Left out, it is an error instead.
        let in_letters = !sharing().any(anf::has_numbered_variable);
        let is_formula = |text: &&Text| {
            self.options.notation.is_some()
                || text.context.hint == Some(Grammar::Anf)
                || Grammar::Anf.resembles(text)
                || in_letters && is_monomial(text.body)
        };
        let mut formulas: Vec<_> = sharing().filter(is_formula).cloned().collect();
        if formulas.is_empty() {
            formulas.extend(sharing().cloned());
        }
        let variables = Variables::collect(&formulas, self.options);
        // A column `n` may also number the rows, and then it does not hold their variables.
        let fitted =
            |text: &Text| variables.resized(text.context.variables?).filter(|v| v.knows_all(text));
        let follows_n =
            self.options.variables.is_none() && formulas.iter().all(|t| fitted(t).is_some());
        let widest =
            formulas.iter().max_by_key(|text| text.context.variables).filter(|_| follows_n);
        self.remarks
            .extend(widest.and_then(fitted).as_ref().unwrap_or(&variables).remark(&formulas));
        if formulas.iter().any(anf::may_mean_or) {
            self.remark("reading + as the sum modulo 2; write | for a disjunction");
        }
        Choice::Anf { variables, follows_n }
    }

    fn radix(&mut self, width: Option<u32>) -> Radix {
        let radix = Radix::of(self.texts.iter().map(|text| text.body), width);
        if radix != Radix::Decimal {
            self.remark(format!("reading the entries in {}", radix.name()));
        }
        radix
    }
}

/// The grammar whose error best explains a text that resembles none.
fn nearest(body: &str) -> Result<Grammar, Error> {
    let mostly = |test: fn(char) -> bool| {
        4 * body.chars().filter(|&c| test(c)).count() >= 3 * body.chars().count()
    };
    if body.is_empty() {
        Err(syntax("there is no function"))
    } else if body.contains([',', ';', ' ', '[']) && mostly(|c| "01-,; []()\t".contains(c)) {
        Ok(Grammar::Bits)
    } else if integers::resembles(body) {
        Err(syntax(format!(
            "`{}` is not a truth table; {}, and a row of a table --column",
            excerpt(body),
            integers::WHICH
        )))
    } else if body.contains(['+', '*', '⊕', '(', '^', '|', '&', '\\', '~']) {
        Ok(Grammar::Anf)
    } else if body.starts_with("0x") || mostly(|c| c.is_ascii_hexdigit()) {
        Ok(Grammar::Hex)
    } else {
        Err(syntax(format!("`{}` is not a function in any notation", excerpt(body))))
    }
}
