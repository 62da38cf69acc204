//! The table of a whole survey, as CSV. `cargo xtask survey --run` writes it.

use std::fmt::Write;
use std::sync::LazyLock;

use super::state::Survey;
use crate::table::Table;
use crate::{FormCount, Quartic, RankCount};

const HEADER: &str =
    "quartic,stabiliser,functions,classes,rank:functions:classes:asymmetric:maiorana_mcfarland\n";

impl Survey {
    /// The result of the whole survey, which comes with the crate.
    pub fn stored() -> &'static Self {
        static STORED: LazyLock<Survey> = LazyLock::new(|| {
            let rows = include_str!("../../data/forms.csv").lines().skip(1).map(row);
            Survey::whole(rows.collect::<Option<_>>().expect("the tests read the table"))
        });
        &STORED
    }

    /// A line for each form, as in the stored table.
    pub fn table(&self) -> String {
        let mut text = HEADER.to_owned();
        for form in &self.counted {
            let rank = |&RankCount { rank, functions, classes, asymmetric, maiorana_mcfarland }: &RankCount| {
                format!("{rank}:{functions}:{classes}:{asymmetric}:{maiorana_mcfarland}")
            };
            let ranks = form.ranks.iter().map(rank).collect::<Vec<_>>().join(" ");
            let (quartic, stabiliser) = (form.quartic, form.stabiliser);
            writeln!(
                text,
                "{quartic},{stabiliser},{},{},{ranks}",
                form.functions(),
                form.classes()
            )
            .ok();
        }
        text
    }
}

fn row(line: &str) -> Option<FormCount> {
    let [quartic, stabiliser, _, _, ranks] = line.split(',').collect::<Vec<_>>().try_into().ok()?;
    let monomial =
        |term: &str| term.bytes().filter(u8::is_ascii_digit).map(|digit| 1 << (digit - b'0')).sum();
    let terms = quartic.split('+').filter(|&term| term != "0").map(monomial);
    let rank = |text: &str| {
        let [rank, functions, classes, asymmetric, maiorana_mcfarland] =
            text.split(':').collect::<Vec<_>>().try_into().ok()?;
        Some(RankCount {
            rank: rank.parse().ok()?,
            functions: functions.parse().ok()?,
            classes: classes.parse().ok()?,
            asymmetric: asymmetric.parse().ok()?,
            maiorana_mcfarland: maiorana_mcfarland.parse().ok()?,
        })
    };
    Some(FormCount {
        quartic: Quartic(Table::from_bits(terms).moebius()),
        stabiliser: stabiliser.parse().ok()?,
        ranks: ranks.split_whitespace().map(rank).collect::<Option<_>>()?,
    })
}
