use super::affine::Affine;

/// An action of permutations on the integers below 2^n, which may be points, directions or more.
pub(crate) trait Action: Fn(&Affine, u32) -> u32 + Copy {}

impl<F: Fn(&Affine, u32) -> u32 + Copy> Action for F {}

/// The orbit of a start, with an element that takes the start to each member.
#[derive(Clone, Debug)]
pub(crate) struct Orbit {
    members: Vec<(u32, Affine)>,
    /// One more than each member's position. Empty while the start is alone.
    positions: Vec<u32>,
    generators: Vec<Affine>,
    points: usize,
}

impl Orbit {
    pub(super) fn new(variables: u32, start: u32) -> Self {
        let members = vec![(start, Affine::IDENTITY)];
        Self { members, positions: Vec::new(), generators: Vec::new(), points: 1 << variables }
    }

    /// Each member with its element, the start first.
    pub(crate) fn members(&self) -> &[(u32, Affine)] {
        &self.members
    }

    pub(super) fn generators(&self) -> &[Affine] {
        &self.generators
    }

    /// An element that takes the start there.
    pub(crate) fn reaching(&self, member: u32) -> Option<&Affine> {
        match self.positions.get(member as usize) {
            Some(position) => Some(&self.members[position.checked_sub(1)? as usize].1),
            None => (member == self.members[0].0).then_some(&self.members[0].1),
        }
    }

    /// Closes the orbit under one more generator.
    pub(super) fn extend(&mut self, generator: Affine, act: impl Action) {
        let (old_members, old_generators) = (self.members.len(), self.generators.len());
        self.generators.push(generator);
        let mut next = 0;
        while let Some(&(member, element)) = self.members.get(next) {
            for index in if next < old_members { old_generators } else { 0 }..=old_generators {
                let image = act(&self.generators[index], member);
                if self.reaching(image).is_none() {
                    self.add(image, self.generators[index].after(&element));
                }
            }
            next += 1;
        }
    }

    fn add(&mut self, member: u32, element: Affine) {
        if self.positions.is_empty() {
            self.positions = vec![0; self.points];
            self.positions[self.members[0].0 as usize] = 1;
        }
        self.members.push((member, element));
        self.positions[member as usize] = self.members.len() as u32;
    }
}
