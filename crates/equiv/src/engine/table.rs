use std::ops::{Deref, DerefMut};

const CACHE_LINE: usize = 64;

/// A slice that starts a cache line. Otherwise every vector of a transform lies across two.
#[derive(Debug, Default)]
pub struct Table<T> {
    storage: Vec<T>,
    start: usize,
}

impl<T: Copy + Default> Table<T> {
    pub fn zeros(length: usize) -> Self {
        let mut storage = vec![T::default(); length + CACHE_LINE / size_of::<T>()];
        let start = storage.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<T>();
        storage.truncate(start + length);
        Self { storage, start }
    }

    pub fn of(values: &[T]) -> Self {
        let mut table = Self::zeros(values.len());
        table.copy_from_slice(values);
        table
    }

    /// Gives it this length, with any entries.
    pub fn fit(&mut self, length: usize) {
        if self.len() != length {
            *self = Self::zeros(length);
        }
    }
}

impl<T: Copy + Default> Clone for Table<T> {
    fn clone(&self) -> Self {
        Self::of(self)
    }

    fn clone_from(&mut self, source: &Self) {
        self.fit(source.len());
        self.copy_from_slice(source);
    }
}

impl<T> Deref for Table<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.storage[self.start..]
    }
}

impl<T> DerefMut for Table<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.storage[self.start..]
    }
}
