use crate::members::Members;
use crate::{CoprimeFamily, Families};

/// A family under construction. Members are added in the order of their anchors.
#[derive(Clone, Debug)]
pub(crate) struct Partial<'a> {
    members: &'a Members,
    pub(crate) chosen: Vec<usize>,
    /// For each chosen member, its turn at its anchor, and the slack before it was added.
    trail: Vec<(Step, usize)>,
    pub(crate) used: Vec<bool>,
    /// How many more anchors the family can afford to leave without a member.
    pub(crate) slack: usize,
}

/// A candidate for the next member: the `turn`-th one at `anchor`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Step {
    pub(crate) anchor: usize,
    turn: usize,
}

impl<'a> Partial<'a> {
    /// The empty family, if the set has any families at all.
    pub(crate) fn new(families: &'a Families) -> Option<Self> {
        families.profiles.first()?;
        let members = families.members();
        let anchors = (0..members.anchored.len()).filter(|&place| members.is_anchor(place)).count();
        let used = vec![false; members.anchored.len()];
        let slack = anchors - families.size();
        Some(Self { members, chosen: Vec::new(), trail: Vec::new(), used, slack })
    }

    /// The first candidate after the last member.
    pub(crate) fn first_step(&self) -> Step {
        Step { anchor: self.trail.last().map_or(0, |(step, _)| step.anchor + 1), turn: 0 }
    }

    /// Adds the first member from `step` on that is coprime to the others and leaves enough
    /// free anchors for a whole family. For b <= 2 that test is exact: there are no dead ends.
    pub(crate) fn push_from(&mut self, mut step: Step) -> bool {
        let members = self.members;
        let is_free = |place: usize| members.is_anchor(place) && !self.used[place];
        let mut passed = (self.first_step().anchor..step.anchor).filter(|&p| is_free(p)).count();
        while passed <= self.slack && step.anchor < members.anchored.len() {
            let candidates =
                if is_free(step.anchor) { &members.anchored[step.anchor][..] } else { &[] };
            for (turn, &member) in candidates.iter().enumerate().skip(step.turn) {
                let others = &members.places[member][1..];
                let spent = passed + others.iter().filter(|&&place| is_free(place)).count();
                if spent <= self.slack && others.iter().all(|&place| !self.used[place]) {
                    self.mark(member, true);
                    self.chosen.push(member);
                    self.trail.push((Step { turn, ..step }, self.slack));
                    self.slack -= spent;
                    return true;
                }
            }
            passed += usize::from(is_free(step.anchor));
            step = Step { anchor: step.anchor + 1, turn: 0 };
        }
        false
    }

    /// Removes the last member, and gives the candidate that follows it.
    pub(crate) fn pop(&mut self) -> Option<Step> {
        let (member, (step, slack)) = self.chosen.pop().zip(self.trail.pop())?;
        self.mark(member, false);
        self.slack = slack;
        Some(Step { turn: step.turn + 1, ..step })
    }

    fn mark(&mut self, member: usize, used: bool) {
        for &place in &self.members.places[member] {
            self.used[place] = used;
        }
    }
}

/// The families of a [`Families`], one after another.
#[derive(Clone, Debug)]
pub struct Listing<'a> {
    families: &'a Families,
    /// `None` once the list has ended.
    partial: Option<Partial<'a>>,
    /// Whether `partial` is a family that has been given out.
    given: bool,
}

impl<'a> Listing<'a> {
    pub(crate) fn new(families: &'a Families) -> Self {
        Self::starting_at(families, Partial::new(families))
    }

    pub(crate) fn starting_at(families: &'a Families, partial: Option<Partial<'a>>) -> Self {
        Self { families, partial, given: false }
    }

    /// The next family as positions in [`Families::polynomials`], without allocating.
    pub fn next_positions(&mut self) -> Option<&[usize]> {
        if self.advance().is_none() {
            self.partial = None;
        }
        self.partial.as_ref().map(|partial| &partial.chosen[..])
    }

    fn advance(&mut self) -> Option<()> {
        let partial = self.partial.as_mut()?;
        let mut step = if self.given { partial.pop()? } else { partial.first_step() };
        self.given = true;
        loop {
            let whole = partial.chosen.len() == self.families.size();
            if whole && self.families.obeys_pool(&partial.chosen) {
                return Some(());
            }
            step = if !whole && partial.push_from(step) {
                partial.first_step()
            } else {
                partial.pop()?
            };
        }
    }
}

impl Iterator for Listing<'_> {
    type Item = CoprimeFamily;

    fn next(&mut self) -> Option<CoprimeFamily> {
        let families = self.families;
        self.next_positions().map(|positions| families.family(positions))
    }
}

impl Families {
    /// Lists the families in a fixed order, in memory that does not grow with their number.
    pub fn iter(&self) -> Listing<'_> {
        Listing::new(self)
    }
}

impl<'a> IntoIterator for &'a Families {
    type Item = CoprimeFamily;
    type IntoIter = Listing<'a>;

    fn into_iter(self) -> Listing<'a> {
        self.iter()
    }
}
