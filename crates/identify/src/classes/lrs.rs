//! The functions of the projective pool with b >= 2.

use spread::SpreadType;

use crate::class::{Class, Subject};
use crate::{Answer, Error};
use crate::{Match, catalogue};

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "LRS with b > 1";

    type Certificate = Match;

    fn test(subject: &Subject) -> Result<Answer<Match>, Error> {
        let half = subject.variables() / 2;
        let degrees = (2..=half).filter(|&b| half.is_multiple_of(b));
        catalogue::look_up(subject, degrees.flat_map(|b| SpreadType::ALL.map(|t| (b, t))), 12)
    }
}
