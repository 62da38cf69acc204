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

    pub(crate) fn step_budget(self) -> Budget {
        Budget { left: self.nodes.saturating_mul(1000), nodes: self.nodes }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::with_nodes(Self::DEFAULT_NODES)
    }
}

/// What one search has left.
#[derive(Debug)]
pub(crate) struct Budget {
    left: u64,
    nodes: u64,
}

impl Budget {
    #[inline]
    pub(crate) fn spend(&mut self, amount: u64) -> Result<(), Undecided> {
        self.left =
            self.left.checked_sub(amount).ok_or(Undecided::NodeLimit { nodes: self.nodes })?;
        Ok(())
    }
}
