use anyhow::Result;
use boolfn::BooleanFunction;
use identify::{Finding, Identification};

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

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        self.input.open()?.print(format, Style::Cards, |f, _| {
            Ok(describe(&f, &identify::identify(&f, self.limits.limits())?, format))
        })
    }
}

fn describe(function: &BooleanFunction, found: &Identification, format: Format) -> Row {
    let findings = found.findings();
    let mut row = row! { "n": function.variables(), "hex": function, "bent": found.rank.is_some(), "rank": found.rank };
    if format == Format::Table {
        let shown = findings.iter().filter(|_| found.rank.is_some());
        row.extend(shown.map(|finding| (finding.label, finding.explanation.as_str().into())));
    } else {
        row.extend(findings.iter().map(|finding| (finding.key, finding.holds.into())));
        let certificate = |finding: &Finding| {
            let parts = finding.certificate.as_ref()?.iter();
            Some((
                finding.key,
                Value::Object(parts.map(|(key, datum)| (*key, datum.into())).collect()),
            ))
        };
        let certificates: Row = findings.iter().filter_map(certificate).collect();
        let others = findings.iter().filter(|finding| finding.holds != Some(true));
        let reasons: Row = others.map(|f| (f.key, f.explanation.as_str().into())).collect();
        row.extend(row! { "m_subspaces": found.m_subspaces(), "certificates": certificates, "reasons": reasons });
    }
    row.push(("summary", found.summary().into()));
    row
}
