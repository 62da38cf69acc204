//! The parser of an input of vectorial functions, with what they share.

use std::collections::BTreeMap;

use super::shape::{Shape, parts};
use crate::notation::decide::decide;
use crate::notation::family::Writer;
use crate::notation::integers::{self, Radix};
use crate::notation::message::syntax;
use crate::notation::syntax::Syntax;
use crate::notation::text::{Grammar, Text};
use crate::notation::trace::{self, FieldMap, Subfield, TraceReader};
use crate::{Error, Notation, ParseOptions, Table};

#[derive(Debug)]
pub(crate) struct TableSyntax {
    options: ParseOptions,
    /// The m that the user gave.
    outputs: Option<u32>,
    radix: Radix,
    /// For each n, the bits of the largest value in the first tables that do not state their m.
    largest: BTreeMap<u32, u32>,
    coordinates: Syntax,
    traces: TraceReader,
}

impl TableSyntax {
    /// With a remark for each reading that was chosen over another.
    pub(crate) fn decide(
        texts: &[Text],
        options: &ParseOptions,
        outputs: Option<u32>,
    ) -> Result<(Self, Vec<String>), Error> {
        Table::check_bits(options.variables.unwrap_or(0), outputs.unwrap_or(1))?;
        let shapes: Vec<_> = texts.iter().map(|text| Shape::of(text, options)).collect();
        let shaped = |shape| {
            texts.iter().zip(&shapes).filter(move |(_, own)| **own == shape).map(|(text, _)| text)
        };
        let anfs: Vec<_> = shaped(Shape::Anfs).flat_map(parts).map(as_anf).collect();
        let decision = decide(&anfs, options)?;
        let radix = match options.notation {
            Some(Notation::Hex) => Radix::Hex,
            _ => Radix::of(shaped(Shape::Integers).map(|text| text.body), None),
        };
        let mut remarks = decision.remarks;
        if radix != Radix::Decimal && options.notation != Some(Notation::Hex) {
            remarks.push(format!("reading the entries in {}", radix.name()));
        }
        let mut own = Self {
            options: options.clone(),
            outputs,
            radix,
            largest: BTreeMap::new(),
            coordinates: decision.syntax,
            traces: TraceReader::default(),
        };
        for text in
            shaped(Shape::Integers).filter(|text| outputs.or(text.context.outputs).is_none())
        {
            if let Ok(table) = own.values(text).and_then(|values| Table::new(values, None)) {
                let bits = own.largest.entry(table.inputs()).or_default();
                *bits = table.outputs().max(*bits);
            }
        }
        let sizes = own.largest.iter().map(|(n, m)| format!("reading tables from {n} to {m} bits, by their largest value; -m sets the output bits"));
        remarks.extend(sizes);
        Ok((own, remarks))
    }

    /// Whether the m of some table came from its values alone.
    pub(crate) fn infers_outputs(&self) -> bool {
        !self.largest.is_empty()
    }

    /// At least the number of entries of the function that this text is, times the bits of one.
    pub(crate) fn size_bound(&self, text: &Text) -> usize {
        match self.options.variables.or(text.context.variables) {
            Some(n) => 32 << n.min(Table::MAX_BITS),
            None if Shape::of(text, &self.options) == Shape::Integers => 32 * text.body.len(),
            None => 32 << Table::MAX_BITS,
        }
    }

    pub(crate) fn parse(&self, text: &Text) -> Result<Table, Error> {
        let stated = self.outputs.or(text.context.outputs);
        match Shape::of(text, &self.options) {
            Shape::Integers => self.table(text, stated),
            Shape::Polynomials => self.polynomials(text, stated),
            Shape::Anfs => {
                let parts = parts(text);
                Table::check_bits(0, parts.len() as u32)?;
                let coordinates =
                    parts.into_iter().map(|part| self.coordinates.parse(&as_anf(part)));
                with_outputs(
                    Table::from_coordinates(&coordinates.collect::<Result<Vec<_>, _>>()?)?,
                    stated,
                )
            }
        }
    }

    fn values(&self, text: &Text) -> Result<Vec<u32>, Error> {
        integers::parse_table(
            text.body,
            self.radix,
            self.options.variables.or(text.context.variables),
        )
    }

    fn table(&self, text: &Text, stated: Option<u32>) -> Result<Table, Error> {
        let table = Table::new(self.values(text)?, stated)?;
        let (n, own) = (table.inputs(), table.outputs());
        match (self.options.variables, self.largest.get(&n).filter(|_| stated.is_none())) {
            (Some(wanted), _) if wanted != n => {
                Err(syntax(format!("this table has {n} input bits, but -n says {wanted}")))
            }
            (_, Some(&shared)) if own > shared => Err(syntax(format!(
                "a value here has {own} bits, and those of the first tables at most {shared}; -m sets the output bits"
            ))),
            (_, shared) => with_outputs(table, shared.copied()),
        }
    }

    /// One polynomial; or Boolean ones, from the lowest bit; or the halves of a point, x first.
    fn polynomials(&self, text: &Text, stated: Option<u32>) -> Result<Table, Error> {
        let (parts, has_y) = (parts(text), text.context.takes_x_and_y || trace::has_y(text.body));
        Table::check_bits(0, parts.len() as u32)?;
        let evaluate = |part: &Text| {
            let mut part = part.clone();
            (part.context.demand, part.context.takes_x_and_y) =
                (Some(Grammar::Trace), has_y && (parts.len() > 1 || part.context.takes_x_and_y));
            self.traces.polynomial(
                &Writer::default().write(&part, &self.options)?,
                &part.context,
                &self.options,
            )
        };
        let mut maps = parts.iter().map(evaluate).collect::<Result<Vec<_>, _>>()?;
        if maps.iter().any(|map| map.values.len() != maps[0].values.len()) {
            return Err(syntax("the parts of the tuple are over different fields; give n with -n"));
        }
        let (degree, count) = (maps[0].field.degree(), maps.len() as u32);
        let width = match count {
            1 => return in_coordinates(maps.remove(0), stated),
            2 if has_y && maps.iter().any(|map| map.subfield == degree) => {
                maps.reverse();
                degree
            }
            _ if maps.iter().all(|map| map.values.iter().all(|&value| value < 2)) => 1,
            _ => {
                return Err(syntax(
                    "a tuple holds Boolean coordinates, or two polynomials in x and y",
                ));
            }
        };
        let value = |x: usize| maps.iter().rfold(0, |high, map| high << width | map.values[x]);
        with_outputs(
            Table::new((0..maps[0].values.len()).map(value).collect(), Some(width * count))?,
            stated,
        )
    }
}

/// Values in a subfield of m bits get that field's coordinates.
fn in_coordinates(
    FieldMap { field, values, subfield }: FieldMap,
    stated: Option<u32>,
) -> Result<Table, Error> {
    let outputs = stated.unwrap_or(subfield);
    let narrowed = Subfield::new(field, outputs).and_then(|inner| inner.coordinates(&values));
    Table::new(narrowed.unwrap_or(values), Some(outputs))
}

fn with_outputs(table: Table, outputs: Option<u32>) -> Result<Table, Error> {
    match outputs {
        Some(outputs) if outputs != table.outputs() => {
            Table::new(table.values().to_vec(), Some(outputs))
        }
        _ => Ok(table),
    }
}

/// A coordinate like `1` or `ab` is not hex.
fn as_anf(mut part: Text) -> Text {
    part.context.demand = Some(Grammar::Anf);
    part
}
