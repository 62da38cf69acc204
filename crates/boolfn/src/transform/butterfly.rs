//! The loop that both transforms share: one butterfly on every pair of entries whose indices
//! differ in one bit.

/// Sizes in bytes that stay in the first and the second cache level of current processors.
const CACHE_BLOCKS: [usize; 2] = [16 << 10, 256 << 10];

/// Applies `first` to each block of the smallest cache size, which must handle every stride
/// below `stride`, and then `butterfly` at all the other strides. The length is a power of two.
#[inline(always)]
pub(super) fn all_strides<T: Copy>(
    values: &mut [T],
    stride: usize,
    first: impl Fn(&mut [T]),
    butterfly: impl Fn(T, T) -> (T, T) + Copy,
) {
    assert!(values.len().is_power_of_two(), "a transform's length is a power of two");
    let (small, large) = (CACHE_BLOCKS[0] / size_of::<T>(), CACHE_BLOCKS[1] / size_of::<T>());
    let is_long = values.len() > large;
    for outer in values.chunks_mut(large) {
        if is_long {
            interrupt::check();
        }
        for inner in outer.chunks_mut(small) {
            first(inner);
            strides_from(inner, stride, butterfly);
        }
        strides_from(outer, small, butterfly);
    }
    strides_from(values, large, butterfly);
}

/// Takes two strides at a time, which halves the traffic to memory.
#[inline(always)]
fn strides_from<T: Copy>(values: &mut [T], mut stride: usize, butterfly: impl Fn(T, T) -> (T, T)) {
    while 4 * stride <= values.len() {
        for block in values.chunks_exact_mut(4 * stride) {
            let (low, high) = block.split_at_mut(2 * stride);
            let ((a, b), (c, d)) = (low.split_at_mut(stride), high.split_at_mut(stride));
            quarters(a, b, c, d, &butterfly);
        }
        stride *= 4;
    }
    if 2 * stride == values.len() {
        let (low, high) = values.split_at_mut(stride);
        for (a, b) in low.iter_mut().zip(high) {
            (*a, *b) = butterfly(*a, *b);
        }
    }
}

/// Fixed runs of 16 become whole vectors, with none of a general loop's set-up.
#[inline(always)]
fn quarters<T: Copy>(
    a: &mut [T],
    b: &mut [T],
    c: &mut [T],
    d: &mut [T],
    butterfly: &impl Fn(T, T) -> (T, T),
) {
    let square = |a, b, c, d| {
        let ((a, b), (c, d)) = (butterfly(a, b), butterfly(c, d));
        let ((a, c), (b, d)) = (butterfly(a, c), butterfly(b, d));
        (a, b, c, d)
    };
    if a.len() < 16 {
        for i in 0..a.len() {
            (a[i], b[i], c[i], d[i]) = square(a[i], b[i], c[i], d[i]);
        }
        return;
    }
    let low = a.as_chunks_mut::<16>().0.iter_mut().zip(b.as_chunks_mut::<16>().0);
    let high = c.as_chunks_mut::<16>().0.iter_mut().zip(d.as_chunks_mut::<16>().0);
    for ((a, b), (c, d)) in low.zip(high) {
        let (mut w, mut x, mut y, mut z) = (*a, *b, *c, *d);
        for i in 0..16 {
            (w[i], x[i], y[i], z[i]) = square(w[i], x[i], y[i], z[i]);
        }
        (*a, *b, *c, *d) = (w, x, y, z);
    }
}
