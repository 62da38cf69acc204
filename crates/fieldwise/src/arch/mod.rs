//! The two hot loops of the elimination, for each set of instructions.

mod engine;
mod kernel;
mod portable;
mod unit;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use machine::Backend;
use poly::Field;

use engine::Engine;
pub(crate) use kernel::{Kernel, Source, Target};

pub(crate) fn kernel(backend: Backend, field: &Field) -> Box<dyn Kernel> {
    /// The tiles, as rows and strips, for one plane and for two.
    macro_rules! engine {
        ($unit:expr, $rows:literal x $strips:literal, $wide_rows:literal x $wide_strips:literal) => {
            match field.degree() {
                ..=8 => Box::new(Engine::<_, 1, $rows, $strips>::new($unit, field)),
                _ => Box::new(Engine::<_, 2, $wide_rows, $wide_strips>::new($unit, field)),
            }
        };
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(unit) = x86::Avx512::new(backend) {
        return engine!(unit, 4 x 4, 4 x 2);
    } else if let Some(unit) = x86::Avx2Gfni::new(backend) {
        return engine!(unit, 6 x 1, 2 x 1);
    } else if let Some(unit) = x86::Avx2::new(backend) {
        return engine!(unit, 4 x 1, 2 x 1);
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = backend;
    engine!(portable::Portable, 4 x 1, 2 x 1)
}
