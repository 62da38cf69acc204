//! `partial-spreads.md`: the paper's functions among all partial spread functions of 8 variables.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, ensure};
use atlas::{Classification, Order, PlaneSearch};
use boolfn::BooleanFunction;
use census::Limits;
use rayon::prelude::*;

use super::classes::{Row, secondary};
use crate::markdown::{Table, cells};
use crate::planes;

/// Langevin and Hou's numbers of classes and of functions, from order 4.
const PUBLISHED: [(usize, &str); 10] = [
    (3, "64374841666437120"),
    (22, "20267057123180937216"),
    (341, "1339989812392369324032"),
    (3726, "17833337132662061531136"),
    (9316, "46056096661467073413120"),
    (5442, "24520650576127040978944"),
    (1336, "4731497045822911021056"),
    (303, "713809537614313684992"),
    (42, "38019657690425327616"),
    (6, "129740065512357888"),
];

/// EA-canonical forms.
type Forms = BTreeSet<BooleanFunction>;

fn comparison(orders: &[Order]) -> Result<Table> {
    let mut table = Table::new(&["Order", "Classes", "Published", "Functions", "Published"]);
    for Order { order, classes, functions, .. } in orders {
        let computed = (classes.len(), &*functions.to_string());
        let published = order.checked_sub(4).and_then(|index| PUBLISHED.get(index as usize));
        ensure!(
            published.is_none_or(|figures| *figures == computed),
            "order {order} differs from the published figures"
        );
        let (their_classes, their_functions) =
            published.map_or(("-".to_owned(), "-"), |(a, b)| (a.to_string(), b));
        table.push(cells![order, computed.0, their_classes, computed.1, their_functions]);
    }
    Ok(table)
}

fn forms(order: &Order) -> Result<Forms> {
    let classes = order.classes.par_iter();
    classes
        .map(|class| Ok(equiv::canonical_form(&class.function, Limits::default())?.function))
        .collect()
}

fn plane_table(search: &PlaneSearch) -> Table {
    let mut table = Table::new(&[
        "Plane",
        "Stabiliser",
        "Orbits",
        "Kernel",
        "Incidence 2-rank",
        "EA classes",
        "From no other plane",
    ]);
    for found in &search.planes {
        let is_own = |form: &&BooleanFunction| {
            search.planes.iter().filter(|other| other.classes.contains(form)).count() == 1
        };
        let orbits: Vec<_> = found.orbits.iter().map(ToString::to_string).collect();
        let (all, own) = (found.classes.len(), found.classes.iter().filter(is_own).count());
        table.push(cells![
            found.plane.title(),
            found.stabiliser,
            orbits.join(", "),
            found.kernel,
            found.incidence_rank,
            all,
            own
        ]);
    }
    table
}

/// The names and contents of the files.
pub(super) fn files(rows: &[Row]) -> Result<Vec<(&'static str, String)>> {
    let mut classification = Classification::new(8)?;
    let orders = std::iter::from_fn(|| classification.next_order(|_| {}).transpose());
    let (orders, search) = (orders.collect::<Result<Vec<_>, _>>()?, planes::checked_search()?);
    let comparison = comparison(&orders)?;
    let (minus, plus) = (forms(&orders[7])?, forms(&orders[8])?);
    let either = &minus | &plus;

    let from_planes: Forms = search.planes.iter().flat_map(|found| found.classes.clone()).collect();
    ensure!(
        from_planes.is_subset(&(&minus & &plus)),
        "a plane's function is missing from the classification"
    );
    let lrs = |degrees: &[u32]| -> Forms {
        let has_degree = |row: &&Row| degrees.contains(&row.selection.parameters().degree());
        rows.iter().filter(has_degree).map(|row| row.class.canonical.clone()).collect()
    };
    let maiorana = either.par_iter().map(|f| {
        Ok(equiv::membership::m_subspaces(f, Limits::default())?.basis.map(|_| f.clone()))
    });
    let maiorana: Forms = maiorana.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
    let held = either.par_iter().map(|f| Ok((f, secondary(f)?))).collect::<Result<Vec<_>>>()?;
    let [c, d, d0, sums]: [Forms; 4] = std::array::from_fn(|index| {
        held.iter().filter(|(_, holds)| holds[index]).map(|&(f, _)| f.clone()).collect()
    });
    let mut counts = Table::new(&["EA classes", "PS-", "PS+", "Either"]);
    for (name, kind) in [
        ("All", &either),
        ("LRS, b = 1", &lrs(&[1])),
        ("LRS, b = 2", &lrs(&[2])),
        ("LRS", &lrs(&[1, 2])),
        ("From a plane", &from_planes),
        ("Maiorana-McFarland", &maiorana),
        ("Carlet's class C", &c),
        ("Carlet's class D", &d),
        ("Carlet's class D0", &d0),
        ("Direct sums", &sums),
    ] {
        counts.push(
            [
                cells![name],
                [&minus, &plus, &either].map(|all| (all & kind).len().to_string()).to_vec(),
            ]
            .concat(),
        );
    }

    let (mut files, mut ranks) = (Vec::new(), Table::new(&["type", "rank", "classes"]));
    for (file, name, forms) in [
        ("partial-spreads-minus.svg", "PS-", &minus),
        ("partial-spreads-plus.svg", "PS+", &plus),
        ("partial-spreads-either.svg", "PS- or PS+", &either),
    ] {
        let mut tally = BTreeMap::new();
        for form in forms {
            *tally.entry(rank::two_rank(form)?).or_insert(0) += 1;
        }
        tally.iter().for_each(|(rank, count)| ranks.push(cells![name, rank, count]));
        let caption = format!("n = 8, {name}: {} EA classes", forms.len());
        files.push((file, census::rank_chart(&caption, "classes", 8, &Vec::from_iter(tally))?));
    }
    let linear =
        orders.get(7..9).context("there are 17 orders")?.iter().map(|order| order.classes.len());
    let page = format!(
        "# All partial spread functions of eight variables

Written by `cargo xtask reproduce --full`. Every figure is computed, and then compared with the
published one where there is one.

## Linear classes

A function of order k is the sum of the indicators of k disjoint subspaces of dimension 4. These are
its classes under GL(8, 2), beside the figures of P. Langevin and X.-D. Hou, *Counting partial spread
functions in eight variables* (2011). Order 8 is PS-, and order 9 is PS+.

{comparison}
## EA classes

The {linear} linear classes of those two orders are {all} classes under EA-equivalence, and {shared} of
these hold functions of both types. A class counts for a type if it holds any function of that type.

{counts}
![PS- or PS+](partial-spreads-either.svg)

By type: [PS-](partial-spreads-minus.svg), [PS+](partial-spreads-plus.svg), and the
[figures](partial-spreads-ranks.csv).

## The translation planes of order 16

An exhaustive search finds {spreads} spreads through three given subspaces, and the stabilisers of
these eight account for all of them. [The manual](../docs/spreads.md#the-planes) says how they are named.

{planes}",
        linear = linear.sum::<usize>(),
        all = either.len(),
        shared = (&minus & &plus).len(),
        spreads = search.spreads,
        planes = plane_table(&search),
    );
    files.extend([("partial-spreads-ranks.csv", ranks.csv()?), ("partial-spreads.md", page)]);
    Ok(files)
}
