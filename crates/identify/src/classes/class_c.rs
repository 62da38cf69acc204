//! Carlet's class C: x·π(y) plus the indicator of a subspace that contains x = 0.

use boolfn::BooleanFunction;
use equiv::membership::{CarletCertificate, CarletClass};

use super::carlet;
use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "class C";

    type Certificate = CarletCertificate;

    fn test(subject: &Subject) -> Result<Ruling<CarletCertificate>, Error> {
        Ok(carlet::test(subject, CarletClass::C, "a subspace that contains x = 0"))
    }

    fn check(certificate: &CarletCertificate, function: &BooleanFunction) -> bool {
        certificate.shows(CarletClass::C, function)
    }
}
