//! The two kinds of function that an input can hold.

use std::io::Read;

use boolfn::BooleanFunction;
use boolfn::read::{Batch, Notice, ReadError, ReadOptions, Reader};
use vectorial::VectorialFunction;

pub(crate) trait Function: Sized {
    /// Whether `x/y` is one without a flag, and so no path.
    const MAY_BE_POLYNOMIAL: bool;

    fn reader<'a>(
        source: impl Read + Send + 'a,
        options: &ReadOptions,
        notify: impl FnMut(Notice) + Send + 'a,
    ) -> Result<Reader<'a>, ReadError>;
    fn parse(batch: &Batch, index: usize) -> Result<Self, ReadError>;
    fn next(reader: &mut Reader) -> Option<Result<Self, ReadError>>;
}

impl Function for BooleanFunction {
    const MAY_BE_POLYNOMIAL: bool = false;

    fn reader<'a>(
        source: impl Read + Send + 'a,
        options: &ReadOptions,
        notify: impl FnMut(Notice) + Send + 'a,
    ) -> Result<Reader<'a>, ReadError> {
        Reader::new(source, options, notify)
    }

    #[inline]
    fn parse(batch: &Batch, index: usize) -> Result<Self, ReadError> {
        batch.function(index)
    }

    fn next(reader: &mut Reader) -> Option<Result<Self, ReadError>> {
        reader.next()
    }
}

impl Function for VectorialFunction {
    const MAY_BE_POLYNOMIAL: bool = true;

    fn reader<'a>(
        source: impl Read + Send + 'a,
        options: &ReadOptions,
        notify: impl FnMut(Notice) + Send + 'a,
    ) -> Result<Reader<'a>, ReadError> {
        Reader::of_tables(source, options, notify)
    }

    fn parse(batch: &Batch, index: usize) -> Result<Self, ReadError> {
        batch.table(index).map(Into::into)
    }

    fn next(reader: &mut Reader) -> Option<Result<Self, ReadError>> {
        reader.next_table().map(|table| table.map(Into::into))
    }
}
