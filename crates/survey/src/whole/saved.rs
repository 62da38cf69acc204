//! Version 1 of a saved survey. The order and the types of the fields are the format.

use std::fs::File;
use std::path::Path;

use census::{Envelope, Shard};
use serde::{Deserialize, Serialize};

use super::state::{Job, Survey};
use crate::classes::FORM_KEEPING;
use crate::table::{OF_DEGREE, Table};
use crate::{Error, FormCount, LINEAR_MAPS, Quartic, RankCount};

const ENVELOPE: Envelope = Envelope::new(*b"BENTSURV", 1);
/// Far above the true counts, and low enough that no sum overflows.
const MAX_ENTRIES: usize = 1 << 10;
const MAX_CLASSES: u64 = 1 << 26;

/// The values of a form, from the lowest point.
type Values = [u128; 2];
/// The fields of a [`RankCount`].
type Rank = (u32, u128, u64, u64, u64);

#[derive(Serialize, Deserialize)]
struct State {
    shard: (u32, u32),
    /// Each with the order of its stabiliser.
    counted: Vec<(Values, u128, Vec<Rank>)>,
    waiting: Option<Vec<Values>>,
}

/// Whether a file starts as a saved survey does.
pub fn is_saved_survey(path: &Path) -> bool {
    ENVELOPE.is_kind_of(path)
}

pub(super) fn write(survey: &Survey, file: &File) -> std::io::Result<()> {
    let rank = |count: &RankCount| {
        (count.rank, count.functions, count.classes, count.asymmetric, count.maiorana_mcfarland)
    };
    let form = |form: &FormCount| {
        (form.quartic.0.0, form.stabiliser, form.ranks.iter().map(rank).collect())
    };
    let state = State {
        shard: (survey.job.shard.index(), survey.job.shard.count()),
        counted: survey.counted.iter().map(form).collect(),
        waiting: survey.waiting.as_ref().map(|forms| forms.iter().map(|form| form.0.0).collect()),
    };
    ENVELOPE.write(&state, file)
}

pub(super) fn read(path: &Path) -> Result<Survey, Error> {
    let damaged = || census::Error::Damaged {
        path: path.into(),
        cause: "its counts are impossible".to_owned(),
    };
    Ok(survey(ENVELOPE.read(path)?).ok_or_else(damaged)?)
}

fn survey(State { shard, counted, waiting }: State) -> Option<Survey> {
    let quartic = |values: Values| {
        (Table(values).keeping(OF_DEGREE[4]).0 == values).then_some(Quartic(Table(values)))
    };
    let form = |(values, stabiliser, ranks): (Values, u128, Vec<Rank>)| {
        let rank = |(rank, functions, classes, asymmetric, maiorana_mcfarland): Rank| {
            let is_possible = classes <= MAX_CLASSES
                && asymmetric.max(maiorana_mcfarland) <= classes
                && functions <= u128::from(classes) * stabiliser * FORM_KEEPING;
            is_possible.then_some(RankCount {
                rank,
                functions,
                classes,
                asymmetric,
                maiorana_mcfarland,
            })
        };
        (LINEAR_MAPS.checked_rem(stabiliser) == Some(0) && ranks.len() <= MAX_ENTRIES)
            .then_some(())?;
        Some(FormCount {
            quartic: quartic(values)?,
            stabiliser,
            ranks: ranks.into_iter().map(rank).collect::<Option<_>>()?,
        })
    };
    (counted.len() <= MAX_ENTRIES && (waiting.is_some() || counted.is_empty())).then_some(())?;
    Some(Survey {
        job: Job { shard: Shard::new(shard.0, shard.1).ok()? },
        counted: counted.into_iter().map(form).collect::<Option<_>>()?,
        waiting: match waiting {
            Some(forms) => Some(forms.into_iter().map(quartic).collect::<Option<_>>()?),
            None => None,
        },
    })
}
