use anyhow::Result;
use boolfn::BooleanFunction;
use census::{Answer, Ground, Identification, Match};
use equiv::membership::{MSubspaces, SpreadCertificate};

use super::equiv::undecided;
use crate::options::{InputArgs, LimitArgs};
use crate::output::{Format, Row, Style, Value, row};

/// Say which known classes hold each function, up to EA-equivalence
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent identify 'x0*x1*x2 + x0*x3 + x1*x4 + x2*x5'")]
pub(crate) struct Args {
    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

/// The answer for one class, ready to print.
struct Finding {
    key: &'static str,
    label: &'static str,
    holds: Option<bool>,
    words: String,
    certificate: Option<Row>,
}

/// A proof of membership.
trait Certificate {
    fn words(&self) -> String;
    fn data(&self) -> Row;
}

impl Finding {
    fn new(key: &'static str, label: &'static str, answer: &Answer<impl Certificate>) -> Self {
        let words = match answer {
            Answer::Yes(certificate) => format!("yes: {}", certificate.words()),
            Answer::No(Ground::Test) => "no".to_owned(),
            Answer::No(ground) => format!("no: {ground}"),
            Answer::Undecided(limit) => undecided(*limit),
        };
        Self {
            key,
            label,
            holds: answer.holds(),
            words,
            certificate: answer.certificate().map(Certificate::data),
        }
    }
}

impl Certificate for MSubspaces {
    fn words(&self) -> String {
        let count = self.count.map_or("at least 1".to_owned(), |count| count.to_string());
        let plural = if self.count > Some(1) { "s, one" } else { "," };
        format!(
            "{count} M-subspace{plural} with the basis {:?}",
            self.basis.as_deref().unwrap_or_default()
        )
    }

    fn data(&self) -> Row {
        row! { "basis": self.basis.as_deref() }
    }
}

impl Certificate for SpreadCertificate {
    fn words(&self) -> String {
        let terms = [
            (self.linear != 0).then(|| format!(" + {}·x", self.linear)),
            self.constant.then(|| " + 1".to_owned()),
        ];
        let shift = if self.shift == 0 { String::new() } else { format!(" + {}", self.shift) };
        let added: String = terms.into_iter().flatten().collect();
        format!(
            "f(x{shift}){added} comes from {} subspaces (--format json lists them)",
            self.subspaces.len()
        )
    }

    fn data(&self) -> Row {
        row! {
            "shift": self.shift,
            "linear": self.linear,
            "constant": u32::from(self.constant),
            "subspaces": Value::list(self.subspaces.iter().map(Vec::as_slice)),
        }
    }
}

impl Certificate for Match {
    fn words(&self) -> String {
        let names: Vec<_> = self.family.polynomials().iter().map(ToString::to_string).collect();
        format!("{} with b = {} from {}", self.spread_type, self.family.degree(), names.join(", "))
    }

    fn data(&self) -> Row {
        row! { "b": self.family.degree(), "type": self.spread_type.name(), "polynomials": &self.family, "witness": &self.witness }
    }
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        self.input.open()?.print(format, Style::Cards, |f, _| {
            Ok(describe(&f, &census::identify(&f, self.limits.limits())?, format))
        })
    }
}

fn describe(function: &BooleanFunction, found: &Identification, format: Format) -> Row {
    let findings = [
        Finding::new("maiorana_mcfarland", "Maiorana-McFarland", &found.maiorana_mcfarland),
        Finding::new("partial_spread_minus", "PS-", &found.partial_spread_minus),
        Finding::new("partial_spread_plus", "PS+", &found.partial_spread_plus),
        Finding::new("complete_spread", "complete spread", &found.complete_spread),
        Finding::new("desarguesian", "Desarguesian", &found.desarguesian),
        Finding::new("lrs", "LRS with b > 1", &found.lrs),
    ];
    let mut row = row! { "n": function.variables(), "hex": function, "bent": found.rank.is_some(), "rank": found.rank };
    if format == Format::Table {
        row.extend(
            findings
                .iter()
                .filter(|_| found.rank.is_some())
                .map(|finding| (finding.label, finding.words.as_str().into())),
        );
    } else {
        let m_subspaces = match &found.maiorana_mcfarland {
            Answer::Yes(subspaces) => subspaces.count,
            Answer::No(_) => found.rank.map(|_| 0),
            Answer::Undecided(_) => None,
        };
        row.extend(findings.iter().map(|finding| (finding.key, finding.holds.into())));
        let certificates: Row =
            findings.iter().filter_map(|f| Some((f.key, f.certificate.clone()?.into()))).collect();
        let reasons: Row = findings
            .iter()
            .filter(|f| f.holds != Some(true))
            .map(|f| (f.key, f.words.as_str().into()))
            .collect();
        row.extend(
            row! { "m_subspaces": m_subspaces, "certificates": certificates, "reasons": reasons },
        );
    }
    row.push(("summary", summary(found, &findings).into()));
    row
}

fn summary(found: &Identification, findings: &[Finding]) -> String {
    let labels = |holds| {
        findings.iter().filter(|f| f.holds == holds).map(|f| f.label).collect::<Vec<_>>().join("; ")
    };
    match (labels(Some(true)), labels(None)) {
        _ if found.rank.is_none() => "not bent, and so in none of the classes".to_owned(),
        (known, _) if !known.is_empty() => format!("in a known class: {known}"),
        (_, open) if !open.is_empty() => {
            format!("in none of the classes that could be tested; undecided: {open}")
        }
        _ => "in none of these classes; other constructions were not tested".to_owned(),
    }
}
