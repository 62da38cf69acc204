use std::ffi::OsString;

use anyhow::Result;
use survey::{FormCount, Job, Quartic, RankCount, Resumable, Shard, Survey};

use crate::options::{ReadArgs, SavingArgs};
use crate::output::{self, Format, Printer, Row, Style, Value, row};
use crate::{pipeline, progress};

const BAR: &str = "{wide_bar} {pos}/{len} forms after {elapsed}";

/// Count all bent functions of 8 variables, their EA classes and their 2-ranks, by their terms of degree 4
#[derive(Debug, clap::Args)]
#[command(
    mut_arg("variables", |n| n.required(true).help("The number of variables, which must be 8").help_heading(None)),
    after_help = "Examples:
  bent survey -n 8 --stored
  bent survey -n 8 --quartic 'anf=cdeg+bdfg+aefg+adgh+aegh+begh' --list | bent analyze -
  bent survey -n 8 --shard 1/4 --save 1.survey --check"
)]
pub(crate) struct Args {
    /// Only the functions whose terms of degree 4 are those of this one
    #[arg(long, value_name = "INPUT", conflicts_with_all = ["shard", "save", "check"])]
    quartic: Option<OsString>,

    /// List one function from each EA class, instead of counting them
    #[arg(long, conflicts_with_all = ["save", "check"])]
    list: bool,

    /// Show the result of the whole survey that comes with the program, instead of computing it
    #[arg(long, conflicts_with_all = ["quartic", "list", "shard", "save", "check"])]
    stored: bool,

    #[command(flatten)]
    saving: SavingArgs,

    #[command(flatten)]
    reading: ReadArgs,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        let job = Job::new(self.reading.text.variables.unwrap_or_default(), self.saving.shard)?;
        match self.quartic()? {
            Some(quartic) if self.list => list(&[quartic], format),
            Some(quartic) => print_form(&with_spinner(|| quartic.count())?, format),
            None if self.list => list(&with_spinner(|| job.forms()), format),
            None if self.stored => print(Survey::stored(), format),
            None => self.saving.run(job, BAR)?.map_or(Ok(()), |survey| print(&survey, format)),
        }
    }

    fn quartic(&self) -> Result<Option<Quartic>> {
        let Some(input) = &self.quartic else { return Ok(None) };
        let function = self.reading.open(input)?.single()?;
        let quartic = Quartic::of(&function)?;
        if let Some(note) = Quartic::remark(&function) {
            progress::notice(note);
        }
        Ok(Some(quartic))
    }
}

fn with_spinner<T>(work: impl FnOnce() -> T) -> T {
    let _spinner = progress::bar("{spinner} after {elapsed}");
    work()
}

fn list(forms: &[Quartic], format: Format) -> Result<()> {
    Printer::stream(format, Style::Rows, |printer| {
        forms.iter().try_for_each(|form| {
            let classes = with_spinner(|| form.classes())?;
            let row = |index: u64| {
                let class = &classes[index as usize];
                row! { "n": 8u32, "hex": &class.function(), "rank": class.rank, "automorphisms": class.automorphisms.to_string() }
            };
            pipeline::numbered(classes.len() as u64, row, printer)
        })
    })
}

fn rank_row(count: &RankCount) -> Row {
    row! {
        "rank": count.rank,
        "functions": count.functions.to_string(),
        "classes": count.classes,
        "asymmetric": count.asymmetric,
        "maiorana_mcfarland": count.maiorana_mcfarland,
    }
}

fn form_row(form: &FormCount, format: Format) -> Row {
    let mut row = row! {
        "quartic": form.quartic.to_string(),
        "stabiliser": form.stabiliser.to_string(),
        "functions": form.functions().to_string(),
        "classes": form.classes(),
    };
    match format {
        // The longest cell comes last.
        Format::Table => row.rotate_left(1),
        _ => row.push(("ranks", Value::list(form.ranks.iter().map(rank_row)))),
    }
    row
}

fn print_ranks(ranks: &[RankCount]) -> Result<()> {
    if !ranks.is_empty() {
        output::line("")?;
    }
    Printer::all(Format::Table, Style::Rows, ranks.iter().map(rank_row))
}

fn print_form(form: &FormCount, format: Format) -> Result<()> {
    Printer::one(format, form_row(form, format))?;
    if format == Format::Table { print_ranks(&form.ranks) } else { Ok(()) }
}

/// A row for each form. People get the sums as well.
pub(super) fn print(survey: &Survey, format: Format) -> Result<()> {
    Printer::all(format, Style::Rows, survey.forms().iter().map(|form| form_row(form, format)))?;
    if format != Format::Table {
        return Ok(());
    }
    let part = match survey.job().shard {
        Shard::WHOLE => String::new(),
        shard => format!(", shard {shard} only"),
    };
    output::line(format_args!(
        "\nn = 8{part}: {} bent functions in {} EA classes",
        survey.functions(),
        survey.classes()
    ))?;
    print_ranks(&survey.ranks())
}
