use crate::matrix::Line;

/// Instructions that apply a GF(2)-linear map to each byte of a line. Multiplying by a field
/// element is one such map, or four between two planes.
pub(super) trait Unit: Copy + Send + Sync + 'static {
    /// A linear map of bytes, in a form in which sums are XORs.
    type Map: Copy + Default + AsRef<[u8]> + AsMut<[u8]> + Send + Sync;
    /// A line in registers.
    type Sum: Copy;
    /// A line that is ready to be mapped.
    type Operand: Copy;

    /// The map that sends bit i to `images[i]`.
    fn map(images: [u8; 8]) -> Self::Map;

    /// Runs `work`, which must be inlined, with these instructions enabled.
    fn run<R>(self, work: impl FnOnce() -> R) -> R;

    fn load(self, line: &Line) -> Self::Sum;

    fn store(self, sum: Self::Sum, line: &mut Line);

    fn operand(self, line: &Line) -> Self::Operand;

    fn add_image(self, sum: Self::Sum, map: &Self::Map, operand: Self::Operand) -> Self::Sum;
}
