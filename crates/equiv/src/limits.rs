use crate::Undecided;

/// How far a search may go before it gives up as [`Undecided`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    nodes: u64,
}

impl Limits {
    /// The default number of nodes.
    pub const DEFAULT_NODES: u64 = 1_000_000;

    /// A limit on the nodes of each search. A search for subspaces takes far smaller steps, and
    /// counts a thousand of them as one node.
    pub fn with_nodes(nodes: u64) -> Self {
        Self { nodes }
    }

    /// The limit on the nodes of each search.
    pub fn nodes(self) -> u64 {
        self.nodes
    }

    pub(crate) fn node_budget(self) -> Budget {
        Budget { left: self.nodes, nodes: self.nodes }
    }

    /// What one search for subspaces may spend.
    pub fn step_budget(self) -> Budget {
        Budget { left: self.nodes.saturating_mul(1000), nodes: self.nodes }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::with_nodes(Self::DEFAULT_NODES)
    }
}

/// What one search has left.
#[derive(Clone, Debug)]
pub struct Budget {
    left: u64,
    nodes: u64,
}

impl Budget {
    /// Counts steps of some ten nanoseconds each, and fails once there are too many.
    #[inline]
    pub fn spend(&mut self, amount: u64) -> Result<(), Undecided> {
        interrupt::check();
        let left = self.left.checked_sub(amount);
        self.left = left.unwrap_or(0);
        left.map(drop).ok_or(Undecided::NodeLimit { nodes: self.nodes })
    }

    pub(crate) fn left(&self) -> u64 {
        self.left
    }

    /// A separate budget of at most this much.
    pub(crate) fn part(&self, amount: u64) -> Self {
        Self { left: self.left.min(amount), ..*self }
    }

    /// Does work with part of the budget. `None` if it needs more, and there is more.
    pub(crate) fn attempt<T>(
        &mut self,
        allowance: u64,
        work: impl FnOnce(&mut Self) -> Result<T, Undecided>,
    ) -> Result<Option<T>, Undecided> {
        let mut part = self.part(allowance);
        let (granted, outcome) = (part.left, work(&mut part));
        self.left -= granted - part.left;
        match outcome {
            Err(Undecided::NodeLimit { .. }) if self.left > 0 => Ok(None),
            outcome => outcome.map(Some),
        }
    }
}
