use std::sync::OnceLock;

use boolfn::BooleanFunction;

/// Every translate of a truth table, a word at a time. Only the 64 translates within a word are
/// stored; the others are their words in another order.
#[derive(Debug)]
pub(crate) struct Translates {
    table: Vec<u64>,
    words: usize,
    blocks: OnceLock<Vec<Block>>,
}

/// Four words, for vector instructions.
#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
pub(crate) struct Block(pub(crate) [u64; 4]);

/// The same a block at a time, from the 256 translates within a block.
#[derive(Clone, Copy)]
pub(crate) struct Blocks<'a>(&'a [Block]);

impl Blocks<'_> {
    /// The translate x ↦ f(x + shift).
    #[inline(always)]
    pub(crate) fn row(self, shift: u32) -> Row {
        let (within, blocks) = (shift as usize % 256, self.0.len() / 256);
        Row((within * blocks + shift as usize / 256) ^ stagger(within, blocks))
    }

    #[inline(always)]
    pub(crate) fn block(self, row: Row, index: usize) -> [u64; 4] {
        self.0[(row.0 ^ index) & (self.0.len() - 1)].0
    }
}

/// Where the words of one translate are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row(usize);

impl Row {
    /// That of the sum of two shifts: places are linear in the shift.
    #[inline(always)]
    pub(crate) fn plus(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

/// What is added to the places of a stored translate's words. Without it the same words of all
/// translates would compete for one set of the cache.
#[inline(always)]
fn stagger(translate: usize, words: usize) -> usize {
    (8 * translate) & (words - 1)
}

impl Translates {
    pub(crate) fn new(function: &BooleanFunction) -> Self {
        let words = function.words().len();
        let mut table = Vec::with_capacity(64 * words);
        table.extend_from_slice(function.words());
        for step in (0..6).map(|bit| 1 << bit) {
            let low = u64::MAX / ((1 << step) + 1);
            let done = table.len();
            table.extend_from_within(..);
            table[done..]
                .iter_mut()
                .for_each(|word| *word = (*word & low) << step | *word >> step & low);
        }
        let stored = |place: usize| table[place ^ stagger(place / words, words)];
        Self { table: (0..table.len()).map(stored).collect(), words, blocks: OnceLock::new() }
    }

    /// For a table of at least four words. They are made when they are first needed.
    pub(crate) fn blocks(&self) -> Blocks<'_> {
        let blocks = self.words / 4;
        let stored = |place: usize| {
            let (row, index) = (
                self.row((place / blocks) as u32),
                (place % blocks) ^ stagger(place / blocks, blocks),
            );
            Block(std::array::from_fn(|word| self.word(row, 4 * index + word)))
        };
        Blocks(self.blocks.get_or_init(|| (0..256 * blocks).map(stored).collect()))
    }

    pub(crate) fn words(&self) -> usize {
        self.words
    }

    /// The translate x ↦ f(x + shift).
    #[inline(always)]
    pub(crate) fn row(&self, shift: u32) -> Row {
        let within = shift as usize % 64;
        Row((within * self.words + shift as usize / 64) ^ stagger(within, self.words))
    }

    #[inline(always)]
    pub(crate) fn word(&self, row: Row, index: usize) -> u64 {
        self.table[(row.0 ^ index) & (self.table.len() - 1)]
    }

    /// The value at a point, in every bit.
    #[inline(always)]
    pub(crate) fn value(&self, point: u32) -> u64 {
        (self.table[point as usize / 64] >> (point % 64) & 1).wrapping_neg()
    }
}

/// The positions in a word that have none of these bits.
#[inline(always)]
pub(crate) fn without_bits(bits: u32) -> u64 {
    const TABLE: [u64; 64] = {
        let (mut table, mut pair) = ([0; 64], 0);
        while pair < 64 * 64 {
            table[pair / 64] |= (((pair / 64) & (pair % 64) == 0) as u64) << (pair % 64);
            pair += 1;
        }
        table
    };
    TABLE[bits as usize % 64]
}

/// Shows `scan` in ascending order each part of a table, of `WORDS` words, that has vectors with none of the
/// bits `pivots` and their leading bit in `leads`; and those vectors.
#[inline(always)]
pub(crate) fn for_each_part<const WORDS: usize>(
    pivots: u32,
    leads: u32,
    mut scan: impl FnMut(usize, [u64; WORDS]),
) {
    let (size, in_word) = (64 * WORDS as u32, without_bits(pivots));
    let in_part: [u64; WORDS] =
        std::array::from_fn(|word| if (64 * word as u32) & pivots == 0 { in_word } else { 0 });
    if !leads.is_multiple_of(size) {
        let with_lead = |bit: u32| u64::MAX >> (64 - (1 << bit)) << (1 << bit);
        let leading = |word: usize| match word.checked_ilog2() {
            None => (0..6).filter(|bit| leads >> bit & 1 == 1).map(with_lead).sum(),
            Some(bit) => u64::from(leads >> (6 + bit) & 1).wrapping_neg(),
        };
        scan(0, std::array::from_fn(|word| in_part[word] & leading(word)));
    }
    let mut high_leads = leads / size;
    while high_leads != 0 {
        let lead = high_leads & high_leads.wrapping_neg();
        let (free, mut lower) = ((lead - 1) & !(pivots / size), 0u32);
        loop {
            scan((lead | lower) as usize, in_part);
            lower = lower.wrapping_sub(free) & free;
            if lower == 0 {
                break;
            }
        }
        high_leads ^= lead;
    }
}

/// The vectors whose bits are set in the word at an index.
#[inline(always)]
pub(crate) fn ones(index: usize, word: u64) -> impl Iterator<Item = u32> {
    boolfn::transform::ones(word).map(move |bit| 64 * index as u32 + bit)
}
