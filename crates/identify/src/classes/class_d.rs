//! Carlet's class D: x·π(y) plus the indicator of a subspace that is a product of dimension n/2.

use boolfn::BooleanFunction;
use equiv::membership::{CarletCertificate, CarletClass};

use super::carlet;
use crate::Error;
use crate::class::{Class, Subject};
use crate::ruling::Ruling;

pub(crate) struct Test;

impl Class for Test {
    const LABEL: &'static str = "class D";

    type Certificate = CarletCertificate;

    fn test(subject: &Subject) -> Result<Ruling<CarletCertificate>, Error> {
        let least = subject.variables() / 2 - 1;
        if subject.degree < least {
            return Ok(Ruling::no(format!(
                "the class has degree {least} or more, and this function {}",
                subject.degree
            )));
        }
        Ok(carlet::test(subject, CarletClass::D, "a product E1 × E2 of half the dimension"))
    }

    fn check(certificate: &CarletCertificate, function: &BooleanFunction) -> bool {
        certificate.shows(CarletClass::D, function)
    }
}
