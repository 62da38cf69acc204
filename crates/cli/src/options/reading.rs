use std::ffi::{OsStr, OsString};

use anyhow::Result;
use boolfn::read::ReadOptions;
use boolfn::{Notation, VariableOrder};
use clap::builder::TypedValueParser;

use super::choices::{one_of, parse_integer};
use crate::input::Input;

pub(crate) fn notation(among: &'static [Notation]) -> impl TypedValueParser<Value = Notation> {
    one_of(among, Notation::name)
}

pub(crate) fn variable_order() -> impl TypedValueParser<Value = VariableOrder> {
    one_of(&[VariableOrder::Lsb, VariableOrder::Msb], |order| {
        if order == VariableOrder::Lsb { "lsb" } else { "msb" }
    })
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Reading")]
pub(crate) struct ReadArgs {
    /// The notation [default: decided from the input]
    #[arg(long, value_name = "NOTATION", value_parser = notation(Notation::READABLE))]
    input_format: Option<Notation>,

    #[command(flatten)]
    pub(crate) text: TextArgs,
}

// What Boolean and vectorial functions share.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Reading")]
pub(crate) struct TextArgs {
    /// The number of variables, where the text cannot say
    #[arg(short = 'n', long, value_name = "N")]
    pub(crate) variables: Option<u32>,

    /// The column or JSON key with the functions: its name, or its number from 1
    #[arg(long)]
    column: Option<String>,

    /// Whether an ANF's first variable is the lowest bit of a point, as in Sage, or the highest
    #[arg(long, value_name = "ORDER", default_value = "lsb", value_parser = variable_order())]
    pub(crate) variable_order: VariableOrder,

    /// The number of an ANF's first variable [default: 0 if an index 0 occurs, and otherwise 1]
    #[arg(long, value_name = "0|1", value_parser = clap::value_parser!(u32).range(0..=1))]
    first_index: Option<u32>,

    /// The modulus of a trace form's field, such as 0x11b [default: the Conway polynomial]
    #[arg(long, value_name = "M", value_parser = parse_integer)]
    pub(crate) modulus: Option<u32>,

    /// Give a parameter of a family a value, such as k=3 or lambda=a^2; may be repeated
    #[arg(long = "let", value_name = "NAME=VALUE", value_parser = binding)]
    bindings: Vec<(String, String)>,
}

fn binding(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("write NAME=VALUE, as in k=3")?;
    Ok((name.to_owned(), value.to_owned()))
}

impl ReadArgs {
    pub(crate) fn open<'a>(&self, argument: &'a OsStr) -> Result<Input<'a>> {
        Input::open(argument, &self.text.options(self.input_format)?)
    }
}

impl TextArgs {
    pub(crate) fn options(&self, notation: Option<Notation>) -> Result<ReadOptions> {
        let mut options = ReadOptions::default();
        options.parse.notation = notation;
        options.parse.variables = self.variables;
        options.parse.order = self.variable_order;
        options.parse.first_index = self.first_index;
        options.parse.modulus = self.modulus;
        self.bindings.iter().try_for_each(|(name, value)| options.parse.bind(name, value))?;
        options.column.clone_from(&self.column);
        Ok(options)
    }
}

#[derive(Debug, clap::Args)]
pub(crate) struct InputArgs {
    /// A file, - for standard input, or a function as hex, bits, an ANF or a trace form
    #[arg(allow_hyphen_values = true)]
    input: OsString,

    #[command(flatten)]
    pub(crate) reading: ReadArgs,
}

impl InputArgs {
    pub(crate) fn open(&self) -> Result<Input<'_>> {
        self.reading.open(&self.input)
    }
}
