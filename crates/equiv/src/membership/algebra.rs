//! The members that a Desarguesian spread must have, given some.
//!
//! In the coordinates in which three members are y = 0, x = 0 and y = x, every other is y = Mx. The
//! spread is Desarguesian exactly when those M form a field. A finite ring in which every nonzero
//! element is invertible is one, so it is enough that they are closed under sums and products.

use crate::map::{image, invert};

/// By its columns.
type Matrix = Vec<u32>;

/// The subspaces of the ring that these generate, which must meet trivially. `None` if the ring
/// shows a zero divisor; one that it hides makes two of the subspaces meet.
pub(super) fn closure(members: &[Vec<u32>]) -> Option<Vec<Vec<u32>>> {
    let [x_axis, y_axis, diagonal, others @ ..] = members else { return Some(members.to_vec()) };
    let dimension = x_axis.len();
    let low = (1 << dimension) - 1;
    let axes = [&x_axis[..], y_axis].concat();
    let split = invert(&axes)?;
    let parts = |mask: u32| {
        diagonal
            .iter()
            .map(move |&v| (v, mask))
            .map(|(v, mask)| image(&axes, image(&split, v) & mask))
    };
    let frame: Vec<_> = parts(low).chain(parts(!low)).collect();
    let coordinates = invert(&frame)?;
    let matrix_of = |basis: &Vec<u32>| {
        let (xs, ys): (Matrix, Matrix) = basis
            .iter()
            .map(|&v| image(&coordinates, v))
            .map(|v| (v & low, v >> dimension))
            .unzip();
        Some(product(&ys, &invert(&xs)?))
    };

    // Elements of a field differ in their first columns, which serve as pivots.
    let mut basis: Vec<Matrix> = Vec::new();
    let mut pending =
        [diagonal].into_iter().chain(others).map(matrix_of).collect::<Option<Vec<_>>>()?;
    while let Some(matrix) = pending.pop() {
        let reduce = |m: Matrix, row: &Matrix| if m[0] ^ row[0] < m[0] { sum(&m, row) } else { m };
        let reduced = basis.iter().fold(matrix, reduce);
        if reduced[0] != 0 {
            basis.push(reduced.clone());
            pending.extend(
                basis.iter().flat_map(|other| [product(other, &reduced), product(&reduced, other)]),
            );
        } else if reduced.iter().any(|&column| column != 0) {
            return None;
        }
    }
    let mut ring = vec![vec![0; dimension]];
    for element in &basis {
        ring.extend(ring.clone().iter().map(|other| sum(other, element)));
    }
    let graph =
        |m: &Matrix| (0..dimension).map(|i| image(&frame, 1 << i | m[i] << dimension)).collect();
    Some(ring.iter().map(graph).chain([y_axis.clone()]).collect())
}

fn sum(a: &Matrix, b: &Matrix) -> Matrix {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

fn product(a: &Matrix, b: &Matrix) -> Matrix {
    b.iter().map(|&column| image(a, column)).collect()
}
