//! The functions of the Desarguesian spread, which are those with b = 1.

use rank::RankBounds;
use spread::SpreadType;

use crate::class::{Class, Subject};
use crate::{Answer, Error};
use crate::{Match, catalogue};

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "Desarguesian";

    type Certificate = Match;

    fn test(subject: &Subject) -> Result<Answer<Match>, Error> {
        // The PS+ functions of a complete spread are the complements of its PS- functions.
        match subject.outside(RankBounds::desarguesian(subject.variables())) {
            Some(ground) => Ok(Answer::No(ground)),
            None => catalogue::look_up(subject, [(1, SpreadType::Minus)], 10),
        }
    }
}
