//! Every function of up to 3 bits, sorted into classes by brute force.

use std::collections::{HashMap, HashSet};

use super::*;

/// A function is its values, packed from F(0) with m bits each.
#[derive(Clone, Copy)]
struct Size {
    n: u32,
    m: u32,
}

fn image(columns: &[u32], x: u32) -> u32 {
    (0..).zip(columns).fold(0, |sum, (i, column)| sum ^ (column * (x >> i & 1)))
}

fn general_linear_order(bits: u32) -> u64 {
    (0..bits).map(|i| (1u64 << bits) - (1 << i)).product()
}

/// The tables of a rotation and a transvection, which generate GL(bits, 2).
fn generators(bits: u32) -> [Vec<u32>; 2] {
    let rotated = |x: u32| (x << 1 | x >> (bits.max(1) - 1)) % (1 << bits);
    [(0..1 << bits).map(rotated).collect(), (0..1 << bits).map(|x| x ^ (x >> 1 & 1)).collect()]
}

impl Size {
    fn value(self, packed: u32, x: u32) -> u32 {
        packed >> (x * self.m) & ((1 << self.m) - 1)
    }

    fn pack(self, value: impl Fn(u32) -> u32) -> u32 {
        (0..1 << self.n).fold(0, |packed, x| packed | value(x) << (x * self.m))
    }

    fn function(self, packed: u32) -> VectorialFunction {
        VectorialFunction::new((0..1 << self.n).map(|x| self.value(packed, x)).collect(), self.m)
            .unwrap()
    }

    /// The class of each function under the linear maps, and the members of each class.
    fn linear_classes(self) -> (Vec<u16>, Vec<Vec<u32>>) {
        let (inner, outer) = (generators(self.n), generators(self.m));
        let (mut labels, mut classes) = (vec![u16::MAX; 1 << (self.m << self.n)], Vec::new());
        for start in 0..labels.len() as u32 {
            let (label, mut members, mut next) = (classes.len() as u16, Vec::new(), 0);
            let mut is_new = |f: &u32| {
                labels[*f as usize] == u16::MAX && {
                    labels[*f as usize] = label;
                    true
                }
            };
            members.extend(Some(start).filter(&mut is_new));
            while let Some(&f) = members.get(next) {
                let before = inner.iter().map(|map| self.pack(|x| self.value(f, map[x as usize])));
                let after = outer.iter().map(|map| self.pack(|x| map[self.value(f, x) as usize]));
                members.extend(before.chain(after).filter(&mut is_new));
                next += 1;
            }
            classes.extend((next > 0).then_some(members));
        }
        (labels, classes)
    }

    /// Every way to read a graph as a function, once for each subspace of input covectors.
    fn readings(self, f: u32) -> Vec<u32> {
        let (Self { n, m }, mut found) = (self, Vec::new());
        let graph: Vec<_> = (0..1 << n).map(|x| x | self.value(f, x) << n).collect();
        let read = |covectors: &[u32], point| {
            (0..).zip(covectors).map(|(i, &u)| dot(u, point) << i).sum::<u32>()
        };
        for choice in 0..1u32 << (n * (n + m)) {
            let mut covectors: Vec<_> =
                (0..n).map(|i| (choice >> (i * (n + m))) % (1 << (n + m))).collect();
            let leads: Vec<_> = covectors.iter().map(|u| u.checked_ilog2()).collect();
            let is_echelon = leads.is_sorted_by(|a, b| a < b)
                && !leads.contains(&None)
                && leads
                    .iter()
                    .flatten()
                    .all(|lead| covectors.iter().filter(|&u| u >> lead & 1 == 1).count() == 1);
            if is_echelon
                && graph.iter().map(|&point| read(&covectors, point)).collect::<HashSet<_>>().len()
                    == graph.len()
            {
                covectors.extend(
                    (0..n + m).filter(|bit| !leads.contains(&Some(*bit))).map(|bit| 1 << bit),
                );
                found.push(
                    graph
                        .iter()
                        .map(|&point| read(&covectors, point))
                        .map(|p| (p >> n) << (p % (1 << n) * m))
                        .sum(),
                );
            }
        }
        found
    }
}

fn check(size: Size) {
    let (Size { n, m }, (labels, classes)) = (size, size.linear_classes());
    let mut names: Vec<usize> = (0..classes.len()).collect();
    let mut acting = general_linear_order(n) * general_linear_order(m);
    let (mut ea_names, mut ea_orders, mut draws) = (Vec::new(), HashMap::new(), Draws::new(1, 0));
    for &equivalence in Equivalence::ALL.iter().rev() {
        // Each group is the one before it times a set of maps, so those are tried on one member.
        let others = |f: u32| -> Vec<u32> {
            match equivalence {
                Equivalence::Affine => (0..1 << (n + m))
                    .map(|p| size.pack(|x| size.value(f, x ^ (p % (1 << n))) ^ p >> n))
                    .collect(),
                Equivalence::ExtendedAffine => {
                    let columns = |c: u32| Vec::from_iter((0..n).map(|i| size.value(c, i)));
                    (0..1 << (n * m))
                        .map(columns)
                        .map(|added| size.pack(|x| size.value(f, x) ^ image(&added, x)))
                        .collect()
                }
                Equivalence::Ccz => size.readings(f),
                _ => vec![f],
            }
        };
        acting <<= match equivalence {
            Equivalence::Affine => n + m,
            Equivalence::ExtendedAffine => n * m,
            _ => 0,
        };
        let reached: HashMap<_, _> = HashSet::<&usize>::from_iter(&names)
            .into_iter()
            .map(|&name| (name, others(classes[name][0])))
            .collect();
        let least = |name: &usize| {
            reached[name].iter().map(|&g| names[usize::from(labels[g as usize])]).min().unwrap()
        };
        names = names.iter().map(least).collect();

        let mut forms = HashMap::new();
        for (members, &name) in classes.iter().zip(&names) {
            let size_of_class: usize = classes
                .iter()
                .zip(&names)
                .filter(|pair| *pair.1 == name)
                .map(|pair| pair.0.len())
                .sum();
            let mut order = acting / size_of_class as u64;
            if equivalence == Equivalence::Ccz {
                let alike = reached[&name]
                    .iter()
                    .filter(|&&g| ea_names[usize::from(labels[g as usize])] == name);
                order = ea_orders[&name] * alike.count() as u64;
            } else {
                ea_orders.insert(name, order);
            }
            // All the members where the functions are few, and otherwise some of each linear class.
            let tried = if labels.len() <= 1 << 12 {
                members.clone()
            } else {
                Vec::from_iter((0..6).map(|_| members[draws.below(members.len() as u32) as usize]))
            };
            for function in tried.into_iter().map(|f| size.function(f)) {
                let form = canonical_form(equivalence, &function, Limits::default()).unwrap();
                assert_eq!(form.automorphisms, order.into(), "{equivalence}: {function:?}");
                assert_eq!(
                    *forms.entry(form.graph).or_insert(name),
                    name,
                    "{equivalence}: {function:?}"
                );
            }
        }
        let distinct = HashSet::<&usize>::from_iter(&names);
        assert_eq!(forms.len(), distinct.len(), "{equivalence}, n = {n}, m = {m}");
        if equivalence != Equivalence::Ccz {
            ea_names.clone_from(&names);
            continue;
        }
        for &name in distinct {
            let function = size.function(classes[name][0]);
            let within = || (0..names.len()).filter(|&class| names[class] == name);
            let wanted = HashSet::<usize>::from_iter(within().map(|class| ea_names[class])).len();
            assert_eq!(
                ea_classes(&function, Limits::default()).unwrap().len(),
                wanted,
                "{function:?}"
            );
            let has_permutation =
                within().any(|class| size.function(classes[class][0]).is_permutation());
            let found = ccz_permutation(&function, Limits::default()).unwrap();
            assert_eq!(found.is_some(), has_permutation, "{function:?}");
            let is_in_class = |g: &VectorialFunction| {
                names[usize::from(labels[size.pack(|x| g.values()[x as usize]) as usize])] == name
            };
            assert!(found.is_none_or(|g| g.is_permutation() && is_in_class(&g)));
        }
    }
}

#[test]
fn fewer_than_three_bits_on_either_side() {
    (0..=3)
        .flat_map(|n| (1..=3).map(move |m| Size { n, m }))
        .filter(|size| size.n + size.m < 6)
        .for_each(check);
}

#[test]
fn three_bits_to_three() {
    check(Size { n: 3, m: 3 });
}
