//! The difference distribution: how many x have F(x + a) + F(x) = b.

use boolfn::transform::hadamard_wide;
use boolfn::{Backend, BooleanFunction};
use machine::memory;
use rayon::prelude::*;

use crate::walsh::{MAX_TABLE_BITS, Spectrum, added};
use crate::{Error, VectorialFunction};

/// The most input bits for counting pair by pair: about a minute.
const MAX_INPUTS: u32 = 18;
/// With this many more input than output bits, two transforms of the graph are quicker.
const TRANSFORM_MARGIN: u32 = 4;
/// A share of the work has about this many pairs.
const SHARE_BITS: u32 = 20;

/// The nonzero entries of a row: each b with its count.
type Row = [(u32, u32)];

impl VectorialFunction {
    /// Calls `visit` with each nonzero a and its row, in shares on all threads.
    fn fold_rows<T: Send>(
        &self,
        start: impl Fn() -> T + Sync,
        visit: impl Fn(&mut T, u32, &Row) + Sync,
        merge: impl Fn(T, T) -> T + Sync + Send,
    ) -> Result<T, Error> {
        let (n, m, values) = (self.inputs(), self.outputs(), self.values());
        if n >= m + TRANSFORM_MARGIN && self.bits() <= MAX_TABLE_BITS {
            let (counts, mut gathered, mut row) =
                (self.autocorrelation_of_graph()?, start(), Vec::new());
            for a in 1..1 << n {
                row.clear();
                row.extend(
                    (0..1 << m)
                        .map(|b| (b, counts[(a | b << n) as usize] as u32))
                        .filter(|entry| entry.1 > 0),
                );
                visit(&mut gathered, a, &row);
            }
            return Ok(gathered);
        }
        Error::check_bits("the differences", "n", n, MAX_INPUTS)?;
        let size = 1 << SHARE_BITS.saturating_sub(n).max(n.saturating_sub(8)).min(n);
        memory::ensure(rayon::current_num_threads() as u64 * (4 << m))?;
        let share = |first: u32| {
            let (mut gathered, mut counts, mut row) =
                (start(), vec![0u32; 1 << m], vec![(0, 0); values.len() / 2 + 1]);
            for a in first.max(1)..first + size {
                interrupt::check();
                // One point of each pair: the one without the leading bit of a.
                let (lead, mut length) = (a.ilog2(), 0);
                for x in (0..values.len() / 2).map(|i| i + (i >> lead << lead)) {
                    let b = values[x] ^ values[x ^ a as usize];
                    row[length].0 = b;
                    length += usize::from(counts[b as usize] == 0);
                    counts[b as usize] += 2;
                }
                row[..length]
                    .iter_mut()
                    .for_each(|(b, count)| *count = std::mem::take(&mut counts[*b as usize]));
                visit(&mut gathered, a, &row[..length]);
            }
            gathered
        };
        Ok((0..(1 << n) / size)
            .into_par_iter()
            .map(|i| share(i * size))
            .reduce_with(merge)
            .expect("there is a share"))
    }

    /// Entry a + 2^n·b is the count, as the transform of the squared transform of the graph.
    fn autocorrelation_of_graph(&self) -> Result<Vec<i64>, Error> {
        memory::ensure(8 << self.bits())?;
        let mut table = vec![0; 1 << self.bits()];
        self.graph().for_each(|point| table[point as usize] = 1);
        hadamard_wide(Backend::active(), &mut table);
        table.iter_mut().for_each(|value| *value *= *value);
        hadamard_wide(Backend::active(), &mut table);
        table.iter_mut().for_each(|value| *value >>= self.bits());
        Ok(table)
    }

    /// The greatest count for a nonzero a.
    pub fn differential_uniformity(&self) -> Result<u32, Error> {
        self.fold_rows(
            || 0,
            |most, _, row| *most = row.iter().fold(*most, |most, entry| most.max(entry.1)),
            u32::max,
        )
    }

    /// Whether it is almost perfect nonlinear: m ≥ n, and no count passes 2.
    pub fn is_apn(&self) -> Result<bool, Error> {
        Ok(self.outputs() >= self.inputs() && self.differential_uniformity()? == 2)
    }

    /// How often each count occurs, over all nonzero a and all b.
    pub fn differential_spectrum(&self) -> Result<Spectrum, Error> {
        let tally = |spectrum: &mut Spectrum, _, row: &Row| {
            let zeros = (0, (1 << self.outputs()) - row.len() as u64);
            let runs =
                row.chunk_by(|a, b| a.1 == b.1).map(|run| (run[0].1 as i32, run.len() as u64));
            runs.chain([zeros])
                .filter(|run| run.1 > 0)
                .for_each(|(value, count)| *spectrum.entry(value).or_default() += count);
        };
        self.fold_rows(Spectrum::new, tally, added)
    }

    /// Whether every b is a difference for every nonzero a.
    pub(crate) fn has_all_differences(&self) -> Result<bool, Error> {
        let is_full = |all: &mut bool, _, row: &Row| *all &= row.len() == 1 << self.outputs();
        Ok(self.outputs() < self.inputs() && self.fold_rows(|| true, is_full, |a, b| a && b)?)
    }

    /// The difference distribution table: entry a·2^m + b is the count.
    pub fn difference_distribution_table(&self) -> Result<Vec<i32>, Error> {
        let mut table = self.zero_table()?;
        table[0] = 1 << self.inputs();
        let table = std::sync::Mutex::new(table);
        let write = |(): &mut (), a: u32, row: &Row| {
            let mut table = table.lock().expect("writing a row cannot fail");
            row.iter()
                .for_each(|&(b, count)| table[(a << self.outputs() | b) as usize] = count as i32);
        };
        self.fold_rows(|| (), write, |(), ()| ())?;
        Ok(table.into_inner().expect("writing a row cannot fail"))
    }

    /// The indicator of the nonzero differences a + 2^n·b of its graph.
    pub(crate) fn difference_set(&self) -> Result<BooleanFunction, Error> {
        let (table, m) = (self.difference_distribution_table()?, self.outputs());
        let (inputs, last) = (self.inputs(), self.values().len() as u32 - 1);
        Ok(BooleanFunction::from_fn(self.bits(), |p| {
            p != 0 && table[((p & last) << m | p >> inputs) as usize] > 0
        })?)
    }
}
