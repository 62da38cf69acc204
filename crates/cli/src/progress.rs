//! Standard error: notices, and progress bars when it is a terminal.

use std::fmt::Display;
use std::io::Write;
use std::sync::LazyLock;
use std::time::Duration;

use boolfn::BooleanFunction;
use census::FamilyRanker;
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use spread::CoprimeFamily;

static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// Ranks take seconds from here on.
const SLOW_VARIABLES: u32 = 21;

/// Writes a line. If standard error is closed, there is nobody left to tell.
pub(crate) fn say(line: impl Display) {
    BARS.suspend(|| writeln!(std::io::stderr(), "{line}").ok());
}

/// Takes the bars off the screen while something is written.
pub(crate) fn suspend<T>(write: impl FnOnce() -> T) -> T {
    BARS.suspend(write)
}

pub(crate) fn notice(message: impl Display) {
    say(format_args!("note: {message}"));
}

/// A bar that goes away when it is dropped.
pub(crate) fn bar(template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the templates are constants");
    let bar =
        BARS.add(ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(500));
    }
    bar
}

/// The 2-rank, with a bar if it will take a while.
pub(crate) fn two_rank(function: &BooleanFunction) -> Result<u32, rank::Error> {
    const STEPS: f64 = 10_000.0;
    if function.variables() < SLOW_VARIABLES {
        return rank::two_rank(function);
    }
    let bar = bar("2-rank {wide_bar} {percent}% after {elapsed}");
    bar.set_length(STEPS as u64);
    rank::Ranker::default()
        .two_rank_with_progress(function, |share| bar.set_position((share * STEPS) as u64))
}

/// The same from a family, with a spinner where it takes seconds.
pub(crate) fn family_rank(
    ranker: &FamilyRanker,
    family: &CoprimeFamily,
) -> Result<u32, census::Error> {
    let is_slow = family.degree() > 1 && family.field().degree() > 5;
    let _spinner = is_slow.then(|| bar("2-rank {spinner} after {elapsed}"));
    ranker.two_rank(family)
}
