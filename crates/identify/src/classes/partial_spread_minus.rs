//! Dillon's class PS-.

use equiv::membership::SpreadCertificate;
use spread::SpreadType;

use super::spreads;
use crate::class::{Class, Subject};
use crate::{Answer, Error};

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "PS-";

    type Certificate = SpreadCertificate;

    fn test(subject: &Subject) -> Result<Answer<SpreadCertificate>, Error> {
        spreads::or_matched(subject, spreads::searched(subject).minus.clone(), SpreadType::Minus)
    }
}
