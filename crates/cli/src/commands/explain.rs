//! The steps from each polynomial to its subspace, for `construct --explain`.

use anyhow::Result;
use spread::{CoprimeFamily, Element, Polynomial, Recurrence};

use crate::output::{self, Format, Printer, Row, Value, row};

/// Prints the function's row with the steps.
pub(super) fn print(format: Format, mut function: Row, family: &CoprimeFamily) -> Result<()> {
    let recurrences = Recurrence::of_family(family)?;
    if format != Format::Table {
        function.push(("steps", Value::list(recurrences.iter().map(as_data))));
        return Printer::one(format, function);
    }
    Printer::one(format, function)?;
    for recurrence in &recurrences {
        output::line("")?;
        Printer::one(format, as_text(recurrence))?;
    }
    Ok(())
}

fn as_data(recurrence: &Recurrence) -> Row {
    let matrix = |rows: Vec<Vec<Element>>| {
        Value::list(rows.iter().map(|row| Value::list(row.iter().map(|x| x.bits()))))
    };
    let factors = recurrence.polynomial().factors().into_iter();
    row! {
        "polynomial": recurrence.polynomial().to_string(),
        "factors": Value::list(factors.map(|f| row! { "factor": f.polynomial.to_string(), "multiplicity": f.multiplicity })),
        "matrix": matrix(recurrence.matrix()),
        "kernel_basis": matrix(recurrence.kernel_basis()),
        "flattened_basis": recurrence.kernel().basis(),
    }
}

fn as_text(recurrence: &Recurrence) -> Row {
    let width = (recurrence.polynomial().field().order() - 1).to_string().len();
    let matrix = |name, rows: Vec<Vec<Element>>| {
        rows.into_iter().enumerate().map(move |(position, row)| {
            let entries: Vec<_> = row.iter().map(|entry| format!("{entry:width$}")).collect();
            (if position == 0 { name } else { "" }, format!("({})", entries.join(" ")).into())
        })
    };
    let kernel = recurrence.kernel();
    let bits = kernel
        .basis()
        .iter()
        .map(|vector| format!("{vector:0n$b}", n = kernel.variables() as usize));
    let mut card = row! { "polynomial": recurrence.polynomial().to_string(), "factors": factored(recurrence.polynomial()) };
    card.extend(
        matrix("M_F", recurrence.matrix()).chain(matrix("kernel basis", recurrence.kernel_basis())),
    );
    card.push(("flattened", Value::list(bits)));
    card
}

fn factored(polynomial: &Polynomial) -> String {
    let powers = polynomial.factors().into_iter().map(|factor| match factor.multiplicity {
        1 => format!("({})", factor.polynomial),
        power => format!("({})^{power}", factor.polynomial),
    });
    match polynomial.degree() {
        Some(0) => "none".to_owned(),
        _ if polynomial.is_irreducible() => "irreducible".to_owned(),
        _ => powers.collect(),
    }
}
