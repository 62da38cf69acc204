//! Flats, and the properties that depend on coordinates, against their definitions.

use boolfn::{BooleanFunction, Error};

fn all(n: u32) -> impl Iterator<Item = BooleanFunction> {
    (0..1 << (1 << n)).map(move |word| BooleanFunction::from_words(n, vec![word]).unwrap())
}

#[test]
fn properties_follow_their_definitions() {
    for n in 0..=4 {
        for f in all(n) {
            let is_flat = |u: u32| {
                let mut quarters = [0i32; 4];
                for x in 0..1u32 << n {
                    quarters[((x.count_ones() + 2 * (u32::from(f.value(x)) + (u & x).count_ones()))
                        % 4) as usize] += 1;
                }
                (quarters[0] - quarters[2]).pow(2) + (quarters[1] - quarters[3]).pow(2) == 1 << n
            };
            assert_eq!(f.is_negabent(), (0..1 << n).all(is_flat), "{f}");
        }
    }
    // There are 2^(necklaces) of the one kind, and the sums of monomials of each degree of the other.
    let count = |n, test: fn(&BooleanFunction) -> bool| all(n).filter(test).count();
    assert_eq!(
        [0, 1, 2, 3, 4].map(|n| count(n, BooleanFunction::is_rotation_symmetric)),
        [2, 4, 8, 16, 64]
    );
    assert_eq!(
        [0, 1, 2, 3, 4].map(|n| count(n, BooleanFunction::is_homogeneous)),
        [2, 3, 6, 17, 96]
    );
}

#[test]
fn a_flat_has_the_coordinates_of_its_basis() {
    let (f, basis): (BooleanFunction, _) = ("Tr_1^8(a*x^57)".parse().unwrap(), [77, 3, 200]);
    let point = |k: u32| (0..3).filter(|i| k >> i & 1 == 1).fold(9, |sum, i| sum ^ basis[i]);
    assert_eq!(f.restriction(9, &basis), BooleanFunction::from_fn(3, |k| f.value(point(k))));
    assert_eq!(
        BooleanFunction::indicator(8, 9, &basis),
        BooleanFunction::from_support(8, (0..8).map(point))
    );
    assert_eq!(f.restriction(9, &[]), BooleanFunction::from_fn(0, |_| f.value(9)));
    assert_eq!(f.restriction(0, &[1, 2, 3]), Err(Error::Dependent { vector: 3 }));
    assert!(f.restriction(256, &[]).is_err() && BooleanFunction::indicator(2, 0, &[4]).is_err());
}
