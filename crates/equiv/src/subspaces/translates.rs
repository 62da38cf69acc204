use boolfn::BooleanFunction;

/// Every translate of a truth table, a word at a time. Only the 64 translates within a word are
/// stored; the others are their words in another order.
#[derive(Debug)]
pub(crate) struct Translates {
    table: Vec<u64>,
    words: usize,
}

/// Where the words of one translate are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row(usize);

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
        Self { table, words }
    }

    pub(crate) fn words(&self) -> usize {
        self.words
    }

    /// The translate x ↦ f(x + shift).
    #[inline(always)]
    pub(crate) fn row(&self, shift: u32) -> Row {
        Row(shift as usize % 64 * self.words + shift as usize / 64)
    }

    #[inline(always)]
    pub(crate) fn word(&self, row: Row, index: usize) -> u64 {
        self.table[row.0 ^ index]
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
