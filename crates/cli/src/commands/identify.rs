use anyhow::Result;
use boolfn::BooleanFunction;
use identify::{Finding, Identification, Identifier, KnownClass, Plane};

use crate::options::{InputArgs, LimitArgs, one_of};
use crate::output::{Format, Row, Style, Value, row};

/// Say which known classes hold each function, up to EA-equivalence
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent identify 'x0*x1*x2 + x0*x3 + x1*x4 + x2*x5'
  bent identify 'Tr(a*x^57)' -n 8 --format json
  bent identify 'Tr(x*y^7) + x^15' -n 8 --classes class_c,class_d,direct_sum")]
pub(crate) struct Args {
    /// Test only these classes, separated by commas
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = one_of(KnownClass::ALL, KnownClass::key))]
    classes: Option<Vec<KnownClass>>,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let mut identifier = Identifier::of_classes(self.classes.as_deref(), self.limits.limits());
        self.input.open()?.print_as_ready(format, Style::Cards, |functions| {
            let answers = functions.iter().zip(identifier.identify_all(functions));
            answers
                .map(|(function, found)| {
                    Ok(describe(function, &found?, self.classes.is_none(), format))
                })
                .collect()
        })
    }
}

fn describe(
    function: &BooleanFunction,
    found: &Identification,
    has_index: bool,
    format: Format,
) -> Row {
    let findings = found.findings();
    let mut row = row! { "n": function.variables(), "hex": function, "bent": found.rank.is_some(), "rank": found.rank };
    let name = if format == Format::Table { Plane::title } else { Plane::name };
    let planes = found.planes.as_ref().map(|planes| Value::list(planes.iter().copied().map(name)));
    if format == Format::Table {
        row.extend(found.linearity_subspace.as_ref().map(|subspace| match subspace {
            Ok(basis) => ("linearity index", (basis.len() as u32).into()),
            Err(limit) => ("linearity index", limit.with_advice().into()),
        }));
        let shown = findings.iter().filter(|_| found.rank.is_some());
        row.extend(shown.map(|finding| (finding.label, finding.explanation.as_str().into())));
        let has_planes = found.planes.as_ref().is_some_and(|planes| !planes.is_empty());
        row.extend(planes.filter(|_| has_planes).map(|planes| ("planes", planes)));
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
        row.extend(has_index.then(|| ("linearity_index", found.linearity_index().into())));
        if found.has_tested(KnownClass::MaioranaMcFarland) {
            row.push(("m_subspaces", found.m_subspace_count().map(Value::wide).into()));
        }
        row.extend(row! { "certificates": certificates, "reasons": reasons });
        row.extend(found.has_tested(KnownClass::CompleteSpread).then(|| ("planes", planes.into())));
    }
    row.push(("summary", found.summary().into()));
    row
}
