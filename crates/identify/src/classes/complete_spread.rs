//! The functions of a complete spread: Desarguesian, André, semifield or any other.

use equiv::membership::SpreadCertificate;

use super::spreads;
use crate::class::{Class, Subject};
use crate::{Answer, Error};

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "complete spread";

    type Certificate = SpreadCertificate;

    fn test(subject: &Subject) -> Result<Answer<SpreadCertificate>, Error> {
        Ok(spreads::searched(subject).complete.clone().into())
    }
}
