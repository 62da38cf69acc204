use std::hint::black_box;

use anyhow::Result;
use boolfn::BooleanFunction;

use super::measure::{Ratio, Time, best};
use crate::markdown::{Table, cells};
use crate::samples;

pub(super) fn run() -> Result<()> {
    let mut table =
        Table::new(&["Transform", "n", "Ours", "boolean_function", "Ratio", "Copying the result"]);
    for n in [8, 16, 24] {
        let f = samples::polynomial(n, n)?;
        let ours =
            [best(1.0, || black_box(&f).walsh_spectrum()), best(1.0, || black_box(&f).anf())];
        let copies = [4 << n, 1 << (n - 3)].map(|bytes| {
            let source = vec![1u8; bytes];
            best(0.5, || black_box(&source).clone())
        });
        for (((name, ours), theirs), copy) in
            ["Walsh", "Möbius"].into_iter().zip(ours).zip(peer(&f)?).zip(copies)
        {
            let theirs = theirs.map_or(cells!["too slow to run", "-"], |theirs| {
                cells![Time(theirs), Ratio(theirs, ours)]
            });
            table.push([cells![name, n, Time(ours)], theirs, cells![Time(copy)]].concat());
        }
    }
    print!("{table}");
    Ok(())
}

#[cfg(feature = "boolean-function")]
fn peer(f: &BooleanFunction) -> Result<[Option<f64>; 2]> {
    use boolean_function::BooleanFunctionImpl;
    // Its time grows as 4^n, and at n = 24 it does not end within minutes.
    if f.variables() > 16 {
        return Ok([None; 2]);
    }
    let theirs = boolean_function::BooleanFunction::from_hex_string_truth_table(&f.to_hex())?;
    anyhow::ensure!(
        theirs.walsh_hadamard_values() == f.walsh_spectrum().values(),
        "the Walsh spectra differ"
    );
    Ok([best(1.0, || theirs.walsh_hadamard_values()), best(1.0, || theirs.algebraic_normal_form())]
        .map(Some))
}

#[cfg(not(feature = "boolean-function"))]
fn peer(_: &BooleanFunction) -> Result<[Option<f64>; 2]> {
    anyhow::bail!("the peer is only used with --features boolean-function")
}
