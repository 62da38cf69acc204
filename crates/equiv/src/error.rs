use machine::memory::Shortage;

/// Why a search gave no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Undecided {
    #[error("the search met its limit of {nodes} nodes")]
    NodeLimit { nodes: u64 },
    #[error("{variables} variables is past the limit of {limit} for this search")]
    TooManyVariables { variables: u32, limit: u32 },
    #[error("the search ran out of room: {0}")]
    Memory(#[from] Shortage),
    #[error("it was not asked for")]
    NotAsked,
}

impl Undecided {
    /// The limit that was met, and what can be done about it.
    pub fn with_advice(self) -> String {
        let advice =
            if matches!(self, Self::NodeLimit { .. }) { "; --max-nodes raises it" } else { "" };
        format!("undecided: {self}{advice}")
    }

    pub(crate) fn check_variables(variables: u32, limit: u32) -> Result<(), Self> {
        if variables <= limit { Ok(()) } else { Err(Self::TooManyVariables { variables, limit }) }
    }
}

/// Why a map does not exist or does not apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message documents its variant")]
pub enum Error {
    #[error(
        "{columns} columns, with this shift and linear part, are not a permutation of GF(2)^{columns}"
    )]
    NotInvertible { columns: usize },
    #[error("the map is for {map} variables, and the function has {function}")]
    DifferentVariables { map: u32, function: u32 },
}
