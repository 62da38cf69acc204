//! The ranks of a census as a table with bars.

use census::Census;

use crate::output::{Row, row};

const BAR_WIDTH: u128 = 24;
/// With the lines round it, a table of this many rows fits a screen of 24.
const MAX_ROWS: usize = 16;

/// Neighbouring ranks that share a row.
struct Bin {
    lowest: u32,
    highest: u32,
    count: u64,
}

/// The narrowest bins of one width that fit. A bin never crosses one of the rank bounds.
fn bins(census: &Census) -> Vec<Bin> {
    let ranks: Vec<_> = census.ranks().collect();
    let top = ranks.last().map_or(0, |&(rank, _)| rank);
    let of_width = |width: u32| {
        let key = |rank: u32| ((top - rank) / width, census.verdict(rank));
        let bin = |ranks: &[(u32, u64)]| Bin {
            lowest: ranks[0].0,
            highest: ranks[ranks.len() - 1].0,
            count: ranks.iter().map(|&(_, count)| count).sum(),
        };
        ranks.chunk_by(|a, b| key(a.0) == key(b.0)).map(bin).collect::<Vec<_>>()
    };
    // Ranks are even, so even widths give each bin as many.
    (1..).map(|half| of_width(2 * half)).find(|bins| bins.len() <= MAX_ROWS).unwrap_or_default()
}

pub(super) fn rows(census: &Census) -> Vec<Row> {
    let bins = bins(census);
    let most = bins.iter().map(|bin| bin.count).max().unwrap_or(1).max(1);
    let has_ranges = bins.iter().any(|bin| bin.lowest < bin.highest);
    let describe = |&Bin { lowest, highest, count }: &Bin| {
        let mut row = match has_ranges {
            false => row! { "rank": lowest },
            true if lowest == highest => row! { "ranks": lowest.to_string() },
            true => row! { "ranks": format!("{lowest}-{highest}") },
        };
        row.extend(row! { "functions": count });
        row.extend(share(census, count).map(|text| ("share (95% interval)", text.into())));
        let length = (BAR_WIDTH * u128::from(count) / u128::from(most)) as usize;
        row.extend(row! {
            "histogram": if length == 0 { "▏".to_owned() } else { "█".repeat(length) },
            "proven inequivalent to": excluded(census, lowest),
        });
        row
    };
    bins.iter().map(describe).collect()
}

fn share(census: &Census, count: u64) -> Option<String> {
    let share = census.share(count)?;
    // Enough digits to show a single draw.
    let digits = (census.functions().ilog10() as usize).saturating_sub(1).max(1);
    let [estimate, low, high] = [share.estimate, share.low, share.high].map(|share| 100.0 * share);
    Some(format!("{estimate:.digits$}% ({low:.digits$} to {high:.digits$})"))
}

fn excluded(census: &Census, rank: u32) -> Option<String> {
    let verdict = census.verdict(rank);
    let classes = [
        (verdict.not_maiorana_mcfarland, "Maiorana-McFarland"),
        (verdict.not_desarguesian, "Desarguesian"),
    ];
    let names: Vec<_> =
        classes.into_iter().filter_map(|(proven, name)| proven.then_some(name)).collect();
    (!names.is_empty()).then(|| names.join(", "))
}
