//! The flats W that a subspace X allows, in coordinates y + 2^m·x whose last r bits are outside the
//! core.

use boolfn::BooleanFunction;

use super::Shape;
use super::certificate::CarletCertificate;
use crate::basis::Basis;
use crate::map::{dot, span};
use crate::membership::fibres::{Fibres, Flat};
use crate::subspaces::space::Space;
use crate::{Budget, EaMap, Undecided};

/// A function in those coordinates.
struct Frame<'a> {
    function: &'a BooleanFunction,
    half: u32,
    /// The point of each y, and of each x.
    low: Vec<u32>,
    high: Vec<u32>,
}

/// A certificate in which X is the span of `core` and `rest`, if there is one of this shape.
pub(super) fn find(
    function: &BooleanFunction,
    core: &[u32],
    rest: &[u32],
    shape: Shape,
    budget: &mut Budget,
) -> Result<Option<CarletCertificate>, Undecided> {
    let half = function.variables() / 2;
    let basis = Basis::of(core.iter().chain(rest).copied()).completed(2 * half);
    let (x, y) = basis.vectors().split_at(half as usize);
    let frame = Frame { function, half, low: span(y), high: span(x) };
    budget.spend(frame.steps())?;
    let candidates = match (shape.thickness, shape.codimension) {
        (0, 0) => vec![Flat::new(0, units(0..2 * half))],
        (0 | 1, _) => frame.on_few_fibres(shape.thickness),
        (2, 2) => return frame.with_product(budget),
        (2, _) => frame.on_four_fibres(),
        _ => Vec::from_iter(frame.intersection(shape, budget)?),
    };
    for indicator in candidates {
        budget.spend(frame.steps())?;
        let fibres = Fibres::of(half, |point| frame.value(point) ^ indicator.holds(point));
        let section = fibres.is_bent().then(|| fibres.section(&indicator)).flatten();
        if let Some(found) = section.and_then(|section| frame.certify(&section, &indicator)) {
            return Ok(Some(found));
        }
    }
    Ok(None)
}

fn units(bits: std::ops::Range<u32>) -> impl Iterator<Item = u32> + Clone {
    bits.map(|bit| 1 << bit)
}

impl Frame<'_> {
    /// Those of one linear system.
    fn steps(&self) -> u64 {
        u64::from(self.half) << self.half
    }

    fn point(&self, coordinates: u32) -> u32 {
        self.low[coordinates as usize % self.low.len()]
            ^ self.high[coordinates as usize >> self.half]
    }

    fn value(&self, coordinates: u32) -> bool {
        self.function.value(self.point(coordinates))
    }

    /// The kth vector outside the core, from the last.
    fn outer(&self, k: u32) -> u32 {
        1 << (2 * self.half - 1 - k)
    }

    /// The second derivative by two of those.
    fn bends(&self, (j, k): (u32, u32), point: u32) -> bool {
        let (a, b) = (self.outer(j), self.outer(k));
        [0, a, b, a ^ b].iter().fold(false, |sum, shift| sum != self.value(point ^ shift))
    }

    /// For r = 0, W is a fibre. For r = 1 it is half of each of two, and since the sum must be bent,
    /// its indicator exchanges their slopes.
    fn on_few_fibres(&self, thickness: u32) -> Vec<Flat> {
        let (half, fibres) = (self.half, Fibres::of(self.half, |point| self.value(point)));
        match fibres.faults(1 << thickness).as_deref() {
            Some(&[y]) => vec![Flat::new(y, units(half..2 * half))],
            Some(&[first, second]) => {
                let change = fibres.slopes[first as usize] ^ fibres.slopes[second as usize];
                let (mut core, across) = (Space::whole(half), 1 << change.ilog2() << half);
                core.restrict(change);
                let core = || core.basis().iter().map(|x| x << half);
                let flat =
                    |(start, step)| Flat::new(first | start, core().chain([first ^ second | step]));
                [(0, 0), (0, across), (across, 0), (across, across)].map(flat).into()
            }
            _ => Vec::new(),
        }
    }

    /// For r = 2 in D, the second derivative shows four fibres, and W has any quarter of three.
    fn on_four_fibres(&self) -> Vec<Flat> {
        let bent_fibres: Vec<_> = (0..1 << self.half).filter(|&y| self.bends((0, 1), y)).collect();
        let &[origin, first, second, _] = &bent_fibres[..] else { return Vec::new() };
        let quarter = |choice: u32, k: u32| (choice >> (2 * k) & 3) * self.outer(1);
        let flat = |choice| {
            let steps = [origin ^ first | quarter(choice, 1), origin ^ second | quarter(choice, 2)];
            Flat::new(origin | quarter(choice, 0), units(self.half..2 * self.half - 2).chain(steps))
        };
        (0..64).map(flat).collect()
    }

    /// For r = 2 in C, W is where the two outer coordinates are any affine functions of y. With one of
    /// those fixed the system is linear, and W is the section plus the core.
    fn with_product(&self, budget: &mut Budget) -> Result<Option<CarletCertificate>, Undecided> {
        let (half, last, second) = (self.half, self.outer(0), self.outer(1));
        for (linear, constant) in (0..1 << half).flat_map(|linear| [(linear, 0), (linear, last)]) {
            budget.spend(self.steps())?;
            let lifted = |vector: u32| if dot(vector, linear) { vector | last } else { vector };
            let hyperplane = Flat::new(constant, units(0..2 * half - 1).map(lifted));
            let product = |point: u32| point & second != 0 && dot(point ^ constant, last | linear);
            let fibres = Fibres::of(half, |point| self.value(point) ^ product(point));
            if let Some(section) = fibres.section(&hyperplane) {
                let directions = section.directions.vectors().iter().copied();
                let indicator =
                    Flat::new(section.origin, directions.chain(units(half..2 * half - 2)));
                return Ok(self.certify(&section, &indicator));
            }
        }
        Ok(None)
    }

    /// From r = 3 on, W is where the second derivatives by three outer vectors are all 1. The points
    /// of a flat, in order, have a basis at the powers of two.
    fn intersection(&self, shape: Shape, budget: &mut Budget) -> Result<Option<Flat>, Undecided> {
        let (half, core) = (self.half, self.half - shape.thickness);
        budget.spend(1 << (2 * half - core))?;
        let outside_core =
            (0..1 << (2 * half - core)).map(|k| (k % (1 << half)) | (k >> half << (half + core)));
        let is_inside =
            |&point: &u32| [(0, 1), (0, 2), (1, 2)].into_iter().all(|pair| self.bends(pair, point));
        let (points, dimension): (Vec<u32>, _) =
            (outside_core.filter(is_inside).collect(), 2 * half - shape.codimension - core);
        let steps = units(0..dimension).map(|position| points[position as usize] ^ points[0]);
        Ok((points.len() == 1 << dimension)
            .then(|| Flat::new(points[0], units(half..half + core).chain(steps))))
    }

    /// The certificate with this section as x = 0, if it holds at every point.
    fn certify(&self, section: &Flat, indicator: &Flat) -> Option<CarletCertificate> {
        let half = self.half;
        let own =
            Basis::of(section.directions.vectors().iter().copied().chain(units(half..2 * half)));
        let basis = Basis::of(indicator.directions.vectors().iter().map(|&v| own.coordinates(v)));
        let (origin, columns) =
            (self.point(section.origin), own.vectors().iter().map(|&v| self.point(v)).collect());
        let moved = EaMap::new(columns, origin, 0, false).ok()?;
        CarletCertificate::in_coordinates(self.function, &moved, basis.echelon())
    }
}
