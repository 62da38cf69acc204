//! Files of functions.

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::PathBuf;
use std::sync::Mutex;

use boolfn::read::{Batch, Notice, ReadError, ReadOptions, Reader};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};
use rayon::prelude::*;

use crate::arguments::{Whole, parse_options, wrong_type};
use crate::failure::{Failure, Outcome};
use crate::package::Object;
use crate::stream::{Functions, Stream};

enum Input {
    Path(PathBuf),
    Content(Vec<u8>),
}

impl Input {
    fn of(file: &Object<'_>) -> PyResult<Self> {
        let wanted = "a path or an open file";
        if !file.hasattr("read")? {
            return file.extract().map(Self::Path).map_err(|_| wrong_type(wanted, file));
        }
        let content = file.call_method0("read")?;
        Ok(Self::Content(match content.cast::<PyString>() {
            Ok(text) => text.to_str()?.into(),
            Err(_) => content.cast::<PyBytes>()?.as_bytes().into(),
        }))
    }

    fn open(self) -> Outcome<(String, Box<dyn Read + Send>)> {
        match self {
            Self::Content(bytes) => Ok(("the file".to_owned(), Box::new(Cursor::new(bytes)))),
            Self::Path(path) => {
                let name = path.display().to_string();
                let file = File::open(&path).map_err(|cause| {
                    Failure::from(cause).at(format_args!("cannot open {name}")).in_file(&path)
                })?;
                Ok((name, Box::new(file)))
            }
        }
    }
}

/// The functions of a file in any notation, lazily and in order. An S-box gives its components,
/// by ascending mask.
///
/// `file` is a path, or an open file, which is read whole. The other arguments are the program's
/// flags for reading; `column` is a name, or a number from 1.
#[pyfunction]
#[pyo3(signature = (file, n=None, *, input_format=None, column=None, variable_order="lsb", first_index=None, modulus=None, r#let=None))]
pub(crate) fn read(
    file: &Object<'_>,
    n: Option<Whole<u32>>,
    input_format: Option<&str>,
    column: Option<Object<'_>>,
    variable_order: &str,
    first_index: Option<Whole<u32>>,
    modulus: Option<Whole<u32>>,
    r#let: Option<Object<'_>>,
) -> PyResult<Functions> {
    let mut options = ReadOptions::default();
    options.parse =
        parse_options(n, input_format, variable_order, first_index, modulus, r#let.as_ref())?;
    stream(file, options, column, Reader::new, |batch, index| batch.function(index).map(Into::into))
        .map(Functions)
}

type Notify = Box<dyn FnMut(Notice) + Send>;
type Open = fn(Box<dyn Read + Send>, &ReadOptions, Notify) -> Result<Reader<'static>, ReadError>;

/// What `parse` makes of each function that the reader finds.
pub(crate) fn stream<T: Send + 'static>(
    file: &Object<'_>,
    mut options: ReadOptions,
    column: Option<Object<'_>>,
    open: Open,
    parse: fn(&Batch, usize) -> Result<T, ReadError>,
) -> PyResult<Mutex<Stream<T>>> {
    let column_name = |column: Object<'_>| match column.extract::<String>() {
        Ok(name) => Ok(name),
        Err(_) => column.extract::<Whole<u32>>().map(|number| number.0.to_string()),
    };
    options.column = column.map(column_name).transpose()?;
    let input = Input::of(file)?;
    Stream::new(file.py(), move |notes| {
        let path = if let Input::Path(path) = &input { Some(path.clone()) } else { None };
        let (name, bytes) = input.open()?;
        let prefix = name.clone();
        let notify = move |notice: Notice| drop(notes.send(format!("{prefix}: {notice}")));
        let failure = move |error: ReadError| {
            path.iter().fold(Failure::from(error).at(&name), |f, path| f.in_file(path))
        };
        let mut reader = open(bytes, &options, Box::new(notify)).map_err(&failure)?;
        Ok(Box::new(move || match reader.next_batch() {
            Ok(Some(batch)) => {
                let parse = |index| parse(&batch, index).map_err(&failure);
                (0..batch.len()).into_par_iter().map(parse).collect()
            }
            Ok(None) => Vec::new(),
            Err(error) => vec![Err(failure(error))],
        }))
    })
}
