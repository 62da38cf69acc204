//! The result of a census, for `census` and `merge`.

use anyhow::Result;
use census::{Census, Class, Method, Selection, Shard};
use rank::RankBounds;

use super::histogram;
use crate::output::{self, Format, Printer, Row, Style, Value, row};
use crate::progress::notice;

pub(super) fn selection_row(selection: &Selection) -> Row {
    row! {
        "n": selection.parameters().variables(),
        "b": selection.parameters().degree(),
        "type": selection.spread_type().name(),
        "pool": selection.pool().name(),
    }
}

/// Why a selection is empty. Programs get the key either way, and people who run them a notice.
pub(super) fn note(selection: &Selection, format: Format) -> Row {
    match selection.why_empty() {
        None if format == Format::Table => Vec::new(),
        why => row! { "note": why.inspect(|why| if format != Format::Table { notice(why) }) },
    }
}

pub(super) fn print(census: &Census, format: Format) -> Result<()> {
    if census.undecided() > 0 {
        notice(format_args!(
            "the class of {} functions is undecided; raise --max-nodes",
            census.undecided()
        ));
    }
    let job = census.job();
    let (method, seed) = match job.method {
        Method::Sample { seed, .. } => ("sample", Some(seed.to_string())),
        Method::Direct => ("direct", None),
        _ => ("orbits", None),
    };
    let mut summary = selection_row(&job.selection);
    summary.extend(row! { "method": method, "seed": seed });
    let ranks = census.ranks().map(|(rank, count)| rank_row(census, rank, count));
    let classes = census.classes().map(|classes| classes.into_iter().map(class_row));
    let note = note(&job.selection, format);
    match format {
        Format::Table => print_table(census),
        Format::Csv => {
            summary.extend(
                row! { "shard": format!("{} of {}", job.shard.index(), job.shard.count()) },
            );
            let rows: Vec<_> = classes.map_or_else(|| ranks.collect(), Iterator::collect);
            Printer::all(
                format,
                Style::Rows,
                rows.into_iter().map(|row| [summary.clone(), row].concat()),
            )
        }
        Format::Json => {
            summary.extend(row! {
                "shard": job.shard.to_string(),
                "modulus": job.selection.parameters().field().modulus(),
                "families": job.selection.families().count().to_string(),
                "functions": census.functions(),
                "orbits": census.orbits(),
                "ranks": Value::list(ranks),
                "classes": classes.map(Value::list),
                "undecided": job.classes.map(|_| census.undecided()),
            });
            Printer::one(format, [summary, note].concat())
        }
    }
}

fn rank_row(census: &Census, rank: u32, count: u64) -> Row {
    let mut row = row! { "rank": rank, "count": count };
    if let Some(share) = census.share(count) {
        row.extend(row! { "share": share.estimate, "low": share.low, "high": share.high });
    }
    row
}

fn class_row(class: &Class) -> Row {
    row! {
        "rank": class.rank,
        "count": class.count,
        "automorphisms": class.automorphisms.to_string(),
        "representative": &class.representative,
        "polynomials": &class.family,
        "canonical": &class.canonical,
        "canonical_version": equiv::CANONICAL_VERSION,
    }
}

fn print_table(census: &Census) -> Result<()> {
    let (job, functions) = (census.job(), census.functions());
    if let Some(why) = job.selection.why_empty() {
        return Ok(output::line(format_args!("{}: {why}", job.selection))?);
    }
    let counted = match (job.method, census.orbits()) {
        (Method::Sample { seed, .. }, _) => {
            format!("a uniform sample of {functions} functions, with seed {seed}")
        }
        (_, Some(orbits)) => {
            format!("{} in {}", plural(functions, "function"), plural(orbits, "orbit"))
        }
        _ => plural(functions, "function"),
    };
    let part = if job.shard == Shard::WHOLE {
        String::new()
    } else {
        format!(", shard {} only", job.shard)
    };
    output::line(format_args!("{}{part}: {counted}\n", job.selection))?;
    let rows = histogram::rows(census);
    let has_ranges = rows.len() < census.ranks().count();
    Printer::all(Format::Table, Style::Rows, rows)?;
    if has_ranges {
        output::line("(--format csv gives each rank apart)")?;
    }

    let n = job.selection.parameters().variables();
    if let Some((maiorana, desarguesian)) =
        RankBounds::maiorana_mcfarland(n).zip(RankBounds::desarguesian(n))
    {
        output::line(format_args!(
            "\nMaiorana-McFarland functions have 2-ranks {maiorana}, and Desarguesian ones {desarguesian}."
        ))?;
    }
    if let Some(classes) = census.classes() {
        output::line(format_args!("\nEA classes: {}\n", classes.len()))?;
        let brief = |class| {
            class_row(class).into_iter().filter(|(key, _)| !key.starts_with("canonical")).collect()
        };
        Printer::all(Format::Table, Style::Rows, classes.into_iter().map(brief))?;
    }
    Ok(())
}

fn plural(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
