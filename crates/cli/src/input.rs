//! INPUT: a file, standard input, or a function typed in place.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use boolfn::BooleanFunction;
use boolfn::read::{ReadError, ReadOptions, Reader};

use crate::pipeline::{self, Batch, Sink};
use crate::progress::notice;

pub(crate) struct Input<'a> {
    /// What messages call it.
    name: String,
    reader: Reader<'a>,
}

/// The named file or standard input, with its name; `None` if the argument names neither.
pub(crate) fn open_file(argument: &OsStr) -> Result<Option<(String, Box<dyn Read + Send>)>> {
    let path = Path::new(argument);
    let has_extension = path.extension().is_some_and(|extension| {
        extension.as_encoded_bytes().first().is_some_and(u8::is_ascii_alphabetic)
            && extension.len() < 8
    });
    if argument == "-" {
        Ok(Some(("standard input".to_owned(), Box::new(std::io::stdin()))))
    } else if path.exists()
        || has_extension
        || argument.to_str().is_none_or(|text| text.contains('/'))
    {
        let name = path.display().to_string();
        let file = File::open(path).with_context(|| format!("cannot open {name}"))?;
        Ok(Some((name, Box::new(file))))
    } else {
        Ok(None)
    }
}

impl<'a> Input<'a> {
    pub(crate) fn open(argument: &'a OsStr, options: &ReadOptions) -> Result<Self> {
        let (name, source) = match open_file(argument)? {
            Some(file) => file,
            None => (
                "the argument".to_owned(),
                Box::new(checked_text(argument, options)?) as Box<dyn Read + Send + 'a>,
            ),
        };
        let prefix = name.clone();
        let reader = Reader::new(source, options, move |message| {
            notice(format_args!("{prefix}: {message}"))
        });
        Ok(Self { reader: reader.context(name.clone())?, name })
    }

    /// The only function of the input.
    pub(crate) fn single(mut self) -> Result<BooleanFunction> {
        let mut next = || self.reader.next().transpose().context(self.name.clone());
        match (next()?, next()?) {
            (Some(function), None) => Ok(function),
            _ => bail!("{} holds several functions, and only one can be used here", self.name),
        }
    }

    /// Sends `work` of each function, and of its position from 1, to the sink in order.
    pub(crate) fn process<S: Sink>(
        self,
        sink: &mut S,
        work: impl Fn(BooleanFunction, u64) -> Result<S::Item> + Sync,
    ) -> Result<()> {
        let Self { name, mut reader } = self;
        let next = || {
            let batch = reader.next_batch().with_context(|| name.clone())?;
            Ok(batch.map(|content| Batch { len: content.len(), content }))
        };
        let each = |batch: &boolfn::read::Batch, index, position| {
            let function = batch.function(index).with_context(|| name.clone())?;
            work(function, position).with_context(|| format!("{name}: line {}", batch.line(index)))
        };
        pipeline::run(next, each, sink)
    }
}

/// An argument that is no file must be a function; otherwise the error mentions both.
fn checked_text<'a>(argument: &'a OsStr, options: &ReadOptions) -> Result<&'a [u8]> {
    let bytes = argument.as_encoded_bytes();
    let first =
        Reader::new(bytes, options, |_| {}).and_then(|mut reader| reader.next().transpose());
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
