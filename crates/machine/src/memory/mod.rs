//! Refusing work that would not fit in memory, before any of it is done.

mod cgroup;

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};

use sysinfo::System;

/// Requests below this size are granted without asking the system.
const TRIVIAL: u64 = 32 << 20;

/// Work needs more memory than there is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct Shortage {
    /// The estimate, in bytes.
    pub needed: u64,
    /// The free memory in bytes, or `None` when a limit on the process stood in the way.
    pub available: Option<u64>,
}

/// The bytes that running work has announced, and may not have touched yet.
static RESERVED: AtomicU64 = AtomicU64::new(0);

/// Memory that is set aside until this value is dropped.
#[derive(Debug)]
#[must_use]
pub struct Reservation(u64);

/// Like [`ensure`], for work that fills its memory slowly while other threads may start more.
pub fn reserve(bytes: u64) -> Result<Reservation, Shortage> {
    if bytes < TRIVIAL {
        return Ok(Reservation(0));
    }
    ensure(bytes)?;
    let others = RESERVED.fetch_add(bytes, Ordering::SeqCst);
    let reservation = Reservation(bytes);
    if others > 0 {
        ensure(others + bytes)?;
    }
    Ok(reservation)
}

impl Drop for Reservation {
    fn drop(&mut self) {
        if self.0 > 0 {
            RESERVED.fetch_sub(self.0, Ordering::SeqCst);
        }
    }
}

/// Checks that `bytes` more fit in the machine, its control groups and the process's own limits.
#[inline]
pub fn ensure(bytes: u64) -> Result<(), Shortage> {
    if bytes < TRIVIAL { Ok(()) } else { ask_system(bytes) }
}

fn ask_system(bytes: u64) -> Result<(), Shortage> {
    if let Some(available) = available().filter(|&available| available < bytes) {
        return Err(Shortage { needed: bytes, available: Some(available) });
    }
    // Address space that is never touched costs nothing, and shows what `ulimit -v` allows.
    let mut probe = Vec::<u8>::new();
    let reserved = probe.try_reserve_exact(bytes.try_into().unwrap_or(usize::MAX));
    std::hint::black_box(&probe);
    reserved.map_err(|_| Shortage { needed: bytes, available: None })
}

fn available() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    // On macOS, what the system calls available includes other programs' active pages.
    let free = match cfg!(target_vendor = "apple") {
        true => system.total_memory().saturating_sub(system.used_memory()),
        false => system.available_memory(),
    };
    let machine = Some(free).filter(|&bytes| bytes > 0);
    machine.into_iter().chain(cgroup::headroom("/".as_ref())).min()
}

impl fmt::Display for Shortage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = |bytes: u64| match bytes {
            0..1_000_000_000 => format!("{} MB", bytes / 1_000_000),
            _ => format!("{:.1} GB", bytes as f64 / 1e9),
        };
        write!(f, "this needs about {} of memory, ", size(self.needed))?;
        match self.available {
            Some(available) => write!(f, "and {} is available", size(available)),
            None => f.write_str("more than this process is allowed"),
        }
    }
}
