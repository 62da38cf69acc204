//! INPUT: a file, standard input, or a function typed in place.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::marker::PhantomData;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use boolfn::read::{self, ReadError, ReadOptions, Reader};
use boolfn::{BooleanFunction, Notation};

use crate::function::Function;
use crate::output::{Format, Printer, Row, Style};
use crate::pipeline::{self, Batch, Pace, Sink};
use crate::progress::{self, notice};

pub(crate) struct Input<'a, F = BooleanFunction> {
    /// What messages call it.
    name: String,
    reader: Reader<'a>,
    kind: PhantomData<F>,
}

/// Where a function stands in its input.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    /// From 1.
    pub(crate) position: u64,
    component: Option<u32>,
}

/// The named file or standard input, with its name; `None` if the argument names neither.
fn open_file(argument: &OsStr) -> Result<Option<(String, Box<dyn Read + Send>)>> {
    let path = Path::new(argument);
    let has_extension = path.extension().is_some_and(|extension| {
        extension.as_encoded_bytes().first().is_some_and(u8::is_ascii_alphabetic)
            && extension.len() < 8
    });
    // `Tr(x/y)` and `x^3/y` are not paths.
    let has_formula = |text: &str| text.contains(['(', '{', '^', '*', '=']);
    let looks_like_path = |text: &str| (has_extension || text.contains('/')) && !has_formula(text);
    if argument == "-" {
        Ok(Some(("standard input".to_owned(), Box::new(std::io::stdin()))))
    } else if path.exists() || argument.to_str().is_none_or(looks_like_path) {
        let name = path.display().to_string();
        let file = File::open(path).with_context(|| format!("cannot open {name}"))?;
        Ok(Some((name, Box::new(file))))
    } else {
        Ok(None)
    }
}

/// The name and the text of the short file that an argument names, if it names one.
pub(crate) fn read_text(argument: &OsStr) -> Result<Option<(String, String)>> {
    /// Holds the bases of a whole spread of 24 variables, written in binary.
    const MAX_BYTES: u64 = 16 << 20;
    let Some((name, file)) = open_file(argument)? else { return Ok(None) };
    let mut text = String::new();
    file.take(MAX_BYTES + 1).read_to_string(&mut text).context(name.clone())?;
    anyhow::ensure!(
        text.len() as u64 <= MAX_BYTES,
        "{name} is past the limit of {MAX_BYTES} bytes"
    );
    Ok(Some((name, text)))
}

impl<'a, F: Function> Input<'a, F> {
    pub(crate) fn open(argument: &'a OsStr, options: &ReadOptions) -> Result<Self> {
        let may_be_quotient =
            F::MAY_BE_POLYNOMIAL || options.parse.notation == Some(Notation::Trace);
        let file = open_file(argument).or_else(|error| match may_be_quotient {
            true => checked_text::<F>(argument, options).map(|_| None).map_err(|_| error),
            false => Err(error),
        });
        let (name, source) = match file? {
            Some(file) => file,
            None => (
                "the argument".to_owned(),
                Box::new(checked_text::<F>(argument, options)?) as Box<dyn Read + Send + 'a>,
            ),
        };
        let prefix = name.clone();
        let reader =
            F::reader(source, options, move |message| notice(format_args!("{prefix}: {message}")));
        Ok(Self { reader: reader.context(name.clone())?, name, kind: PhantomData })
    }

    /// Whether the output bits of its vectorial functions come from their values alone.
    pub(crate) fn infers_outputs(&self) -> bool {
        self.reader.infers_outputs()
    }

    /// Its functions, one at a time.
    pub(crate) fn functions(mut self) -> impl Iterator<Item = Result<F>> {
        std::iter::from_fn(move || Some(F::next(&mut self.reader)?.context(self.name.clone())))
    }

    /// The only function of the input.
    pub(crate) fn single(self) -> Result<F> {
        let (name, mut functions) = (self.name.clone(), self.functions());
        match (functions.next().transpose()?, functions.next().transpose()?) {
            (Some(function), None) => Ok(function),
            _ => bail!("{name} holds several functions, and only one can be used here"),
        }
    }

    /// Prints a row for each function, given it and its position from 1. The row of an S-box's
    /// component starts with its mask.
    pub(crate) fn print(
        self,
        format: Format,
        style: Style,
        describe: impl Fn(F, u64) -> Result<Row> + Sync,
    ) -> Result<()> {
        let work = |function, place: Place| {
            Ok(with_component(describe(function, place.position)?, place.component))
        };
        Printer::stream(format, style, |printer| self.process(printer, work))
    }

    /// The same for slow work, which gets a few functions at a time so that rows appear as they
    /// are ready. A terminal shows how many are done.
    pub(crate) fn print_as_ready(
        mut self,
        format: Format,
        style: Style,
        mut describe: impl FnMut(&[F]) -> Vec<Result<Row>>,
    ) -> Result<()> {
        let (name, bar) = (self.name, progress::bar("{spinner} {human_pos} done after {elapsed}"));
        let mut pace = Pace::new();
        Printer::stream(format, style, |printer| {
            while let Some(batch) = self.reader.next_batch().with_context(|| name.clone())? {
                let mut start = 0;
                while start < batch.len() {
                    let indices =
                        start..batch.len().min(start + pace.size(batch.variables_bound()));
                    let functions: Vec<_> =
                        indices.map_while(|index| F::parse(&batch, index).ok()).collect();
                    if functions.is_empty() {
                        F::parse(&batch, start).with_context(|| name.clone())?;
                    }
                    for (index, row) in (start..).zip(pace.time(|| describe(&functions))) {
                        let row =
                            row.with_context(|| format!("{name}: line {}", batch.line(index)))?;
                        printer.push(with_component(row, batch.component(index)));
                    }
                    progress::suspend(|| printer.take(Vec::new()))?;
                    bar.inc(functions.len() as u64);
                    start += functions.len();
                }
            }
            Ok(())
        })
    }

    /// Sends `work` of each function to the sink in order.
    pub(crate) fn process<S: Sink>(
        self,
        sink: &mut S,
        work: impl Fn(F, Place) -> Result<S::Item> + Sync,
    ) -> Result<()> {
        let Self { name, mut reader, .. } = self;
        let next = || {
            let batch = reader.next_batch().with_context(|| name.clone())?;
            Ok(batch.map(|content| Batch { len: content.len(), content }))
        };
        let each = |batch: &read::Batch, index, position| {
            let function = F::parse(batch, index).with_context(|| name.clone())?;
            let place = Place { position, component: batch.component(index) };
            work(function, place).with_context(|| format!("{name}: line {}", batch.line(index)))
        };
        pipeline::run(next, each, sink)
    }
}

#[inline]
fn with_component(mut row: Row, component: Option<u32>) -> Row {
    if let Some(mask) = component {
        row.insert(0, ("component", mask.into()));
    }
    row
}

/// An argument that is no file must be a function; otherwise the error mentions both.
fn checked_text<'a, F: Function>(argument: &'a OsStr, options: &ReadOptions) -> Result<&'a [u8]> {
    let bytes = argument.as_encoded_bytes();
    let first =
        F::reader(bytes, options, |_| {}).and_then(|mut reader| F::next(&mut reader).transpose());
    let text: String = argument.to_string_lossy().chars().take(60).collect();
    match first {
        Ok(_) => Ok(bytes),
        Err(_) if text.starts_with("--") => {
            Err(anyhow!("`{text}` is not an option of this command"))
        }
        Err(ReadError::Line { cause, .. }) => {
            Err(anyhow!("`{text}` is not a file, nor a function: {cause}"))
        }
        Err(_) => Err(anyhow!("`{text}` is not a file, nor a function")),
    }
}
