/// Where a block of H comes from and where it goes.
#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    pub(super) variables: u32,
    pub(super) row_degree: u32,
    pub(super) column_degree: u32,
    /// The coefficients of degree `row_degree + column_degree`.
    pub(super) coefficients: &'a [u64],
    pub(super) first_word: usize,
}
