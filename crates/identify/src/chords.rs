//! Recognising the kernels for b = 2, which in PG(3, q) are chords of a twisted cubic.
//!
//! The kernel of a polynomial a is that of a_0 A_0 + a_1 A_1 + a_2 A_2, for three fixed 2 × 4
//! matrices. So saying which polynomial a line has puts two linear equations on a row of
//! (A_0 A_1 A_2). The search covers the points with lines, tries every polynomial for each up to
//! PGL(3, q), and stops when two rows are left: five lines usually suffice. Those rows give the
//! coordinates, in which the family can be read off and checked.

use boolfn::BooleanFunction;
use equiv::{Budget, EaMap, Undecided};
use poly::{CoprimeFamily, Element, Field, Polynomial};
use spread::Recurrence;

use crate::geometry::{Line, Space, Vector, dot, projective_points};

/// What trying one polynomial for a line, and one pair of rows, costs in steps.
const STEPS_PER_TRIAL: u64 = 32;
const STEPS_PER_PAIR: u64 = 512;

/// A family, and the map that turns the given function into its function.
type Found = Option<(CoprimeFamily, EaMap)>;

/// For a function that is invariant under the scalars of the field, with four cells.
pub(crate) fn recognise(
    function: &BooleanFunction,
    field: &Field,
    budget: &mut Budget,
) -> Result<Found, Undecided> {
    let space = Space::new(field);
    let mut points = Vec::new();
    for point in space.points().filter(|&point| function.value(point)) {
        budget.spend(u64::from(field.order()).pow(2))?;
        let lines = space.lines_through(point, |other| function.value(other));
        if lines.is_empty() {
            return Ok(None);
        }
        points.push(lines);
    }
    points.sort_by_key(Vec::len);
    let rows = (0..12)
        .map(|i| (0..12).map(|j| if i == j { Element::ONE } else { Element::ZERO }).collect());
    let mut search = Search { function, space, points, chosen: Vec::new(), budget };
    search.extend(&rows.collect::<Vec<_>>())
}

struct Search<'a> {
    function: &'a BooleanFunction,
    space: Space<'a>,
    /// For each point of the support, the lines through it within the support.
    points: Vec<Vec<Line>>,
    /// Lines with their polynomials, in the coordinates that the first of them fix.
    chosen: Vec<(Line, Vector)>,
    budget: &'a mut Budget,
}

impl Search<'_> {
    /// `rows` is a basis of the rows that suit the choices so far.
    fn extend(&mut self, rows: &[Vector]) -> Result<Found, Undecided> {
        let is_uncovered = |lines: &&Vec<Line>| {
            !self.chosen.iter().any(|(line, _)| line.contains(lines[0].start()))
        };
        let Some(lines) = self.points.iter().find(is_uncovered).filter(|_| rows.len() > 2) else {
            return self.try_pairs(rows);
        };
        let is_free = |line: &&Line| self.chosen.iter().all(|(other, _)| !line.meets(other));
        let (lines, polynomials): (Vec<_>, _) =
            (lines.iter().filter(is_free).cloned().collect(), self.next_polynomials());
        for (line, polynomial) in
            lines.iter().flat_map(|line| polynomials.iter().map(move |a| (line, a)))
        {
            self.budget.spend(STEPS_PER_TRIAL * rows.len() as u64)?;
            let field = self.space.field;
            let equation = |point: u32| -> Vector {
                let cells = self.space.cells(point);
                polynomial
                    .iter()
                    .flat_map(|&a| cells.iter().map(move |&x| field.mul(a, x)))
                    .collect()
            };
            let rows = line
                .basis()
                .into_iter()
                .fold(rows.to_vec(), |rows, point| self.space.restrict(rows, &equation(point)));
            self.chosen.push((line.clone(), polynomial.clone()));
            if self.chosen.iter().all(|(_, a)| self.has_two_rows(&rows, a))
                && let Some(found) = self.extend(&rows)?
            {
                return Ok(Some(found));
            }
            self.chosen.pop();
        }
        Ok(None)
    }

    /// The unused polynomials, one from each orbit of what fixes the chosen ones: a new unit vector,
    /// or one in their span whose entries are scaled as far as they still can be.
    fn next_polynomials(&self) -> Vec<Vector> {
        let support =
            |a: &Vector| (0..3).filter(|&i| !a[i].is_zero()).fold(0u8, |set, i| set | 1 << i);
        let supports: Vec<_> = self.chosen.iter().map(|(_, a)| support(a)).collect();
        let used = supports.iter().fold(0, |all, set| all | set);
        let tied = |set: u8| {
            supports
                .iter()
                .chain(&supports)
                .fold(set, |set, other| if set & other != 0 { set | other } else { set })
        };
        let is_scaled = |a: &Vector| {
            (0..3).all(|i| a[i] <= Element::ONE || tied(1 << i) & support(a) & ((1 << i) - 1) != 0)
        };
        let is_normal =
            |a: &Vector| support(a) == used + 1 || support(a) & !used == 0 && is_scaled(a);
        let is_unused = |a: &Vector| self.chosen.iter().all(|(_, other)| other != a);
        projective_points(self.space.field, 3).filter(is_normal).filter(is_unused).collect()
    }

    /// A row of a_0 A_0 + a_1 A_1 + a_2 A_2.
    fn combined(&self, row: &[Element], polynomial: &[Element]) -> Vector {
        let entry = |cell: usize| dot(self.space.field, polynomial, row[cell..].iter().step_by(4));
        (0..4).map(entry).collect()
    }

    fn has_two_rows(&self, rows: &[Vector], polynomial: &Vector) -> bool {
        let images: Vec<_> = rows.iter().map(|row| self.combined(row, polynomial)).collect();
        self.space.relations(&images).len() + 2 <= rows.len()
    }

    fn try_pairs(&mut self, rows: &[Vector]) -> Result<Found, Undecided> {
        let field = self.space.field;
        let row = |mix: &Vector| -> Vector {
            (0..12).map(|i| dot(field, mix, rows.iter().map(|row| &row[i]))).collect()
        };
        let lead = |mix: &Vector| mix.iter().position(|entry| !entry.is_zero()).unwrap_or(0);
        for first in projective_points(field, rows.len()) {
            let is_echelon =
                |second: &Vector| lead(second) > lead(&first) && first[lead(second)].is_zero();
            for second in projective_points(field, rows.len()).filter(is_echelon) {
                self.budget.spend(STEPS_PER_PAIR)?;
                if let Some(found) =
                    self.coordinates(&row(&first), &row(&second)).and_then(|x| self.family(&x))
                {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    /// The linear forms x_0 to x_3. For the polynomials t_0, t_1 and t_2 that are 1, X and X², the
    /// first row at t_i is x_i and the second x_(i+1).
    fn coordinates(&self, first: &Vector, second: &Vector) -> Option<[Vector; 4]> {
        let field = self.space.field;
        let forms: Vec<Vector> =
            first.chunks(4).chain(second.chunks(4)).map(<[_]>::to_vec).collect();
        // The pairs (t_1, t_0) and (t_2, t_1) span the relations between the two rows.
        let [p, q] = <[Vector; 2]>::try_from(self.space.relations(&forms)).ok()?;
        let halves = [&p[..3], &q[..3], &p[3..], &q[3..]].map(<[_]>::to_vec);
        let mixes = self.space.relations(&halves).pop()?;
        let pair = |mix: &[Element]| -> Vector {
            (0..6).map(|i| dot(field, mix, [&p[i], &q[i]])).collect()
        };
        let (lower, upper) = (pair(&mixes[..2]), pair(&mixes[2..]));
        let [t0, t1, t2] = [&lower[3..], &lower[..3], &upper[..3]];
        Some(
            [(first, t0), (first, t1), (first, t2), (second, t2)]
                .map(|(row, t)| self.combined(row, t)),
        )
    }

    /// The family whose function this is in those coordinates, if there is one. A point off the
    /// cubic is in one kernel: that of (x_1 x_3 + x_2², x_0 x_3 + x_1 x_2, x_0 x_2 + x_1²).
    fn family(&self, forms: &[Vector; 4]) -> Found {
        let field = self.space.field;
        let coordinates =
            |point: u32| forms.each_ref().map(|form| dot(field, form, &self.space.cells(point)));
        let columns = (0..self.function.variables())
            .map(|i| spread::flatten(field, &coordinates(1 << i)).ok());
        let witness = EaMap::new(columns.collect::<Option<_>>()?, 0, 0, false).ok()?.inverse();
        let mut polynomials = Vec::new();
        for x in self.points.iter().map(|lines| coordinates(lines[0].start())) {
            let minor = |i: usize, j: usize| field.mul(x[i], x[j + 1]) + field.mul(x[i + 1], x[j]);
            let polynomial = Polynomial::new(field, vec![minor(1, 2), minor(0, 2), minor(0, 1)])
                .ok()?
                .to_monic();
            if !polynomial.is_zero() && !polynomials.contains(&polynomial) {
                let kernel = Recurrence::new(&polynomial, 2).ok()?.kernel();
                kernel
                    .nonzero_vectors()
                    .all(|vector| self.function.value(witness.turn(vector)))
                    .then_some(())?;
                polynomials.push(polynomial);
            }
        }
        polynomials.sort_unstable();
        let family = CoprimeFamily::new(field, 2, &polynomials).ok()?;
        (spread::construct(&family).ok()? == witness.apply(self.function).ok()?)
            .then_some((family, witness))
    }
}
