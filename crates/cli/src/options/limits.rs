use equiv::Limits;

#[derive(Debug, clap::Args)]
pub(crate) struct LimitArgs {
    /// Give up a search as undecided after this many nodes
    #[arg(long, value_name = "NODES", default_value_t = Limits::DEFAULT_NODES)]
    max_nodes: u64,
}

impl LimitArgs {
    pub(crate) fn limits(&self) -> Limits {
        Limits::with_nodes(self.max_nodes)
    }
}
