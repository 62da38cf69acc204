//! Carlet's class D0: x·π(y) plus the indicator of a subspace that is x = 0.

use boolfn::BooleanFunction;
use equiv::membership::{CarletCertificate, CarletClass};

use super::carlet;
use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "class D0";

    type Certificate = CarletCertificate;

    fn test(subject: &Subject) -> Result<Ruling<CarletCertificate>, Error> {
        if let Some(no) = subject.below_half_degree() {
            return Ok(no);
        }
        Ok(carlet::test(subject, CarletClass::D0, "x = 0"))
    }

    fn check(certificate: &CarletCertificate, function: &BooleanFunction) -> bool {
        certificate.shows(CarletClass::D0, function)
    }
}
