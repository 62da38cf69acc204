use equiv::Equivalence;

use super::choices::one_of;

#[derive(Debug, clap::Args)]
pub(crate) struct EquivalenceArgs {
    /// Which maps count: ea is f(Lx + shift) + linear·x + constant, affine is f(Lx + shift), and
    /// linear is f(Lx)
    #[arg(long, value_name = "KIND", default_value = "ea", value_parser = one_of(Equivalence::ALL, Equivalence::name))]
    pub(crate) equivalence: Equivalence,
}
