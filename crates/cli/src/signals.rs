//! Hearing that the program is asked to stop.

use anyhow::Result;

/// Calls `handler` on another thread at Ctrl-C, a hang-up or SIGTERM. A hang-up that the parent
/// set to be ignored, as `nohup` does, stays ignored. Shells ignore SIGINT in all their background
/// jobs, so that is no such request.
#[cfg(unix)]
pub(crate) fn on_stop(handler: impl FnMut() + Send + 'static) -> Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    let heeded = [SIGINT, SIGHUP, SIGTERM]
        .into_iter()
        .filter(|&signal| signal != SIGHUP || !is_ignored(signal));
    let (mut signals, mut handler) = (signal_hook::iterator::Signals::new(heeded)?, handler);
    std::thread::Builder::new().spawn(move || signals.forever().for_each(|_| handler()))?;
    Ok(())
}

/// Linux lists the ignored signals. Elsewhere asking takes `unsafe`; but a child inherits them, and
/// so survives sending one to itself.
#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    let listed = || {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        Some(u128::from_str_radix(mask.trim(), 16).ok()? >> (signal - 1) & 1 == 1)
    };
    listed().unwrap_or_else(|| {
        let child = std::process::Command::new("/bin/sh")
            .args(["-c", &format!("kill -{signal} $$")])
            .output();
        child.is_ok_and(|child| child.status.success())
    })
}

#[cfg(not(unix))]
pub(crate) fn on_stop(handler: impl FnMut() + Send + 'static) -> Result<()> {
    Ok(ctrlc::set_handler(handler)?)
}
