/// The 97.5th percentile of the normal distribution.
const Z: f64 = 1.959_963_984_540_054;

/// A share estimated from a sample, with its 95% Wilson score interval.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Share {
    /// The share in the sample, from 0 to 1.
    pub estimate: f64,
    /// The lower end of the interval.
    pub low: f64,
    /// The upper end of the interval.
    pub high: f64,
}

impl Share {
    pub(crate) fn estimate(hits: u64, draws: u64) -> Option<Self> {
        let (n, estimate) = (draws as f64, hits as f64 / draws as f64);
        let centre = estimate + Z * Z / (2.0 * n);
        let radius = Z * (estimate * (1.0 - estimate) / n + Z * Z / (4.0 * n * n)).sqrt();
        let end = |offset: f64| ((centre + offset) / (1.0 + Z * Z / n)).clamp(0.0, 1.0);
        // Rounding must not push the estimate out of its interval.
        let (low, high) = (end(-radius).min(estimate), end(radius).max(estimate));
        (draws > 0 && hits <= draws).then_some(Self { estimate, low, high })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ends_are_where_the_score_test_turns() {
        for (hits, draws) in [(1, 10), (81, 263), (999, 1000)] {
            let share = Share::estimate(hits, draws).unwrap();
            for end in [share.low, share.high] {
                let score =
                    (share.estimate - end).abs() / (end * (1.0 - end) / draws as f64).sqrt();
                assert!((score - Z).abs() < 1e-9);
            }
        }
        assert_eq!(Share::estimate(0, 0), None);
    }
}
