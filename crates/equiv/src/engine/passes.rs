//! Passes over tables of colours, in shapes that compilers vectorise.

const LANES: usize = 16;

#[inline(always)]
pub fn update<T: Copy>(values: &mut [i32], others: &[T], change: impl Fn(i32, T) -> i32) {
    for (value, &other) in values.iter_mut().zip(others) {
        *value = change(*value, other);
    }
}

#[inline(always)]
pub fn combine<T: Copy>(
    target: &mut [i32],
    first: &[i32],
    second: &[T],
    make: impl Fn(i32, T) -> i32,
) {
    for ((entry, &first), &second) in target.iter_mut().zip(first).zip(second) {
        *entry = make(first, second);
    }
}

/// Entry x becomes `make(target[x], source[x], source[x ^ shift])`.
#[inline(always)]
pub fn across(target: &mut [i32], source: &[i32], shift: u32, make: impl Fn(i32, i32, i32) -> i32) {
    #[inline(always)]
    fn exchange<const BIT: usize>(lanes: [i32; LANES], shift: usize) -> [i32; LANES] {
        if shift & BIT == 0 { lanes } else { std::array::from_fn(|lane| lanes[lane ^ BIT]) }
    }
    let ((targets, short), sources) =
        (target.as_chunks_mut::<LANES>(), source.as_chunks::<LANES>().0);
    let shift = shift as usize;
    for (x, entry) in short.iter_mut().enumerate() {
        *entry = make(*entry, source[x], source[x ^ shift]);
    }
    for (index, (entries, here)) in targets.iter_mut().zip(sources).enumerate() {
        let (there, here, mut new) = (sources[index ^ (shift / LANES)], *here, *entries);
        let there = exchange::<8>(
            exchange::<4>(exchange::<2>(exchange::<1>(there, shift), shift), shift),
            shift,
        );
        for lane in 0..LANES {
            new[lane] = make(new[lane], here[lane], there[lane]);
        }
        *entries = new;
    }
}
