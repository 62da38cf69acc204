use anyhow::Result;
use atlas::{Classification, Order};

use crate::output::{Format, Printer, Row, Style, Value, row};
use crate::progress;

/// Classify the sums of disjoint subspaces of half the dimension under GL(n, 2), up to n = 8
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  bent spreads -n 6
  bent spreads -n 6 --order 4 --list | bent identify -")]
pub(crate) struct Args {
    /// The number of variables, n = 2m
    #[arg(short = 'n', long, value_name = "N")]
    variables: u32,

    /// Only the sums of K subspaces: 2^(m-1) for PS-, and one more for PS+
    #[arg(long, value_name = "K")]
    order: Option<u32>,

    /// List one function from each class, instead of counting them
    #[arg(long)]
    list: bool,
}

impl Args {
    pub(crate) fn run(self, format: Format) -> Result<()> {
        const STEPS: f64 = 1000.0;
        let mut classification = Classification::new(self.variables)?;
        let last = classification.stop_at(self.order)?;
        let (mut rows, bar) =
            (Vec::new(), progress::bar("order {msg} {wide_bar} {percent}% after {elapsed}"));
        bar.set_length(STEPS as u64);
        for number in 1..=last {
            bar.set_message(format!("{number} of {last}"));
            bar.set_position(0);
            let order =
                classification.next_order(|share| bar.set_position((share * STEPS) as u64))?;
            if self.order.is_none() || number == last {
                rows.extend(order.iter().flat_map(|order| self.rows(order)));
            }
        }
        drop(bar);
        Printer::all(format, Style::Rows, rows)
    }

    fn rows(&self, order: &Order) -> Vec<Row> {
        if !self.list {
            let (classes, functions) = (order.classes.len() as u64, order.functions.to_string());
            return vec![row! { "order": order.order, "classes": classes, "functions": functions }];
        }
        let rows = order.classes.iter().map(|class| {
            row! {
                "n": self.variables,
                "order": order.order,
                "hex": &class.function,
                "stabiliser": class.stabiliser.to_string(),
                "subspaces": Value::list(class.subspaces.iter().map(Vec::as_slice)),
            }
        });
        rows.collect()
    }
}
