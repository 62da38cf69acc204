//! A function that is affine on the cosets of X, its *fibres*, in coordinates y + 2^m·x.

use std::collections::HashMap;

use num_bigint::BigUint;

use crate::basis::Basis;
use crate::map::gather;
use crate::subspaces::space::Space;

/// The points `origin` + the span of `directions`.
#[derive(Clone, Debug)]
pub(super) struct Flat {
    pub(super) origin: u32,
    pub(super) directions: Basis,
}

impl Flat {
    pub(super) fn new(origin: u32, directions: impl IntoIterator<Item = u32>) -> Self {
        Self { origin, directions: Basis::of(directions) }
    }

    pub(super) fn holds(&self, point: u32) -> bool {
        self.directions.spans(point ^ self.origin)
    }
}

/// The function x·slopes[y] + constants[y].
pub(super) struct Fibres {
    half: u32,
    pub(super) slopes: Vec<u32>,
    constants: Vec<bool>,
}

impl Fibres {
    /// It is read only where x is zero or a unit vector.
    pub(super) fn of(half: u32, function: impl Fn(u32) -> bool) -> Self {
        let constants: Vec<_> = (0..1 << half).map(&function).collect();
        let slope = |(y, &constant): (u32, &bool)| {
            gather((half..2 * half).map(|bit| function(y | 1 << bit) != constant))
        };
        Self { half, slopes: (0..).zip(&constants).map(slope).collect(), constants }
    }

    /// Whether the slopes are a permutation.
    pub(super) fn is_bent(&self) -> bool {
        let mut seen = vec![false; self.slopes.len()];
        self.slopes.iter().all(|&slope| !std::mem::replace(&mut seen[slope as usize], true))
    }

    /// The equation `covector`·A(y) + `affine`·l(y) = `value`, in the unknown affine maps A and l.
    /// Bit 0 is the value, and each of 1, y_0, y_1, ... has m + 1 unknowns.
    fn equation(&self, y: u32, covector: u32, affine: bool, value: bool) -> u128 {
        let (factors, cell) = (y << 1 | 1, u128::from(covector | u32::from(affine) << self.half));
        let cells = (0..=self.half).filter(|i| factors >> i & 1 == 1);
        cells.fold(value.into(), |row, i| row | cell << (1 + i * (self.half + 1)))
    }

    /// The equations that make the function affine on the flat x = A(y), or their left sides.
    fn on_each_fibre(&self, has_constants: bool) -> impl Iterator<Item = u128> {
        let fibres = (0..).zip(&self.slopes).zip(&self.constants);
        fibres.map(move |((y, &slope), &constant)| {
            self.equation(y, slope, true, constant && has_constants)
        })
    }

    /// The dimension of the space of those flats, its *sections*, whenever the constants allow one.
    pub(super) fn freedom(&self) -> u32 {
        (self.half + 1).pow(2) - echelon(self.on_each_fibre(false)).len() as u32
    }

    pub(super) fn has_section(&self) -> bool {
        solve(self.on_each_fibre(true)).is_some()
    }

    /// A flat x = A(y) on which the function is affine, and which lies in `bound` on every fibre that
    /// `bound` meets. Its origin is on the fibre of that flat's origin.
    pub(super) fn section(&self, bound: &Flat) -> Option<Flat> {
        let (half, last) = (self.half, (1 << self.half) - 1);
        // Eliminating y leaves the directions of the bound within a fibre.
        let turned =
            Basis::of(bound.directions.vectors().iter().map(|v| (v & last) << half | v >> half));
        let mut covectors = Space::whole(half);
        turned.echelon().into_iter().filter(|&v| v <= last).for_each(|x| covectors.restrict(x));
        let corners = bound.directions.vectors().iter().chain(&[0]).map(|v| v ^ bound.origin);
        let within = corners.flat_map(|point| {
            let equation = move |&u: &u32| {
                self.equation(point & last, u, false, crate::map::dot(u, point >> half))
            };
            covectors.basis().iter().map(equation).collect::<Vec<_>>()
        });
        let solution = solve(within.chain(self.on_each_fibre(true)))?;
        let cell = |i: u32| (solution >> (1 + i * (half + 1))) as u32 & last;
        let point = |y: u32| {
            y | (0..half).filter(|i| y >> i & 1 == 1).fold(cell(0), |x, i| x ^ cell(i + 1)) << half
        };
        Some(Flat::new(point(bound.origin & last), (0..half).map(|i| point(1 << i) ^ point(0))))
    }

    /// `count` fibres, one or two, such that complementing them gives the function a section.
    ///
    /// Changing the section adds to the constants a word of the code that the products of 1, y_i with
    /// 1, slope_j span. So this is decoding, and it goes by syndromes.
    pub(super) fn faults(&self, count: usize) -> Option<Vec<u32>> {
        let word = |is_set: &dyn Fn(usize) -> bool| {
            let mut word = BigUint::ZERO;
            (0..self.slopes.len())
                .rev()
                .filter(|&y| is_set(y))
                .for_each(|y| word.set_bit(y as u64, true));
            word
        };
        let syndrome = |mut word: BigUint, code: &[BigUint]| {
            code.iter().for_each(|row| {
                if word.bit(row.bits() - 1) {
                    word ^= row;
                }
            });
            word
        };
        let mut code = Vec::new();
        for (i, j) in (0..=self.half).flat_map(|i| (0..=self.half).map(move |j| (i, j))) {
            let product =
                word(&|y| (y << 1 | 1) >> i & 1 == 1 && (self.slopes[y] << 1 | 1) >> j & 1 == 1);
            code.extend(Some(syndrome(product, &code)).filter(|row| *row != BigUint::ZERO));
        }
        let (wanted, mut earlier) = (syndrome(word(&|y| self.constants[y]), &code), HashMap::new());
        (0..self.slopes.len() as u32).find_map(|y| {
            let own = syndrome(BigUint::from(1u8) << y, &code);
            if count == 1 {
                return (own == wanted).then(|| vec![y]);
            }
            let partner = earlier.get(&(&own ^ &wanted)).copied();
            earlier.insert(own, y);
            partner.map(|partner| vec![partner, y])
        })
    }
}

fn echelon(equations: impl Iterator<Item = u128>) -> Vec<u128> {
    let mut rows: Vec<u128> = Vec::new();
    for equation in equations {
        rows.extend(
            Some(rows.iter().fold(equation, |rest, row| rest.min(rest ^ row)))
                .filter(|&row| row != 0),
        );
    }
    rows
}

/// A solution of linear equations whose bit 0 is the right side.
fn solve(equations: impl Iterator<Item = u128>) -> Option<u128> {
    let echelon = Some(echelon(equations)).filter(|rows| !rows.contains(&1))?;
    let assign =
        |known: u128, row: &u128| known | u128::from((known & row).count_ones() % 2) << row.ilog2();
    Some(echelon.iter().rfold(1, assign))
}
