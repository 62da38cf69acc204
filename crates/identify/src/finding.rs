use crate::certificate::Certificate;
use crate::{Answer, Datum};

/// The answer for one class, in a form that is the same for all of them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The class's field in [`Identification`](crate::Identification).
    pub key: &'static str,
    /// Its name in prose.
    pub label: &'static str,
    /// Yes, no, or `None` for undecided.
    pub holds: Option<bool>,
    /// The answer and its reason, in words.
    pub explanation: String,
    /// The parts of the certificate of a yes.
    pub certificate: Option<Vec<(&'static str, Datum)>>,
}

impl Finding {
    pub(crate) fn new(
        key: &'static str,
        label: &'static str,
        answer: &Answer<impl Certificate>,
        proof: Option<&str>,
    ) -> Self {
        let explanation = match answer {
            Answer::Yes(certificate) => format!("yes: {}", certificate.describe()),
            Answer::No(ground) => {
                format!("no: {}", proof.map_or(ground.to_string(), str::to_owned))
            }
            Answer::Undecided(limit) => limit.with_advice(),
        };
        let certificate = answer.certificate().map(Certificate::data);
        Self { key, label, holds: answer.holds(), explanation, certificate }
    }
}
