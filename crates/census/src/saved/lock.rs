//! A lock file, held until it is dropped or the process dies.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::Error;

#[derive(Debug)]
pub(super) struct Lock {
    path: PathBuf,
    _file: File,
}

impl Lock {
    /// Locks `path`, on behalf of the state file `state`.
    pub(super) fn take(path: PathBuf, state: &Path) -> Result<Self, Error> {
        Self::take_with(path, state, File::try_lock)
    }

    fn take_with(
        path: PathBuf,
        state: &Path,
        try_lock: fn(&File) -> Result<(), TryLockError>,
    ) -> Result<Self, Error> {
        let io = |cause| Error::Io { path: state.into(), cause };
        loop {
            // Windows cannot lock a file that is open only for appending.
            let opened =
                File::options().read(true).write(true).create(true).truncate(false).open(&path);
            let file = opened.map_err(io)?;
            match try_lock(&file) {
                // The last holder may have removed the file between our opening it and locking it.
                Ok(()) if !is_still_at(&file, &path).map_err(io)? => {}
                Ok(()) => return Ok(Self { path, _file: file }),
                Err(TryLockError::WouldBlock) => return Err(Error::Locked { path: state.into() }),
                Err(TryLockError::Error(cause)) if means_no_locks(&cause) => {
                    fs::remove_file(&path).ok();
                    return Err(Error::NoLocks { path: state.into(), cause });
                }
                Err(TryLockError::Error(cause)) => return Err(io(cause)),
            }
        }
    }
}

/// The Linux kernel's own ENOTSUPP, which Cray's DVS lets through to programs.
#[cfg(unix)]
const ENOTSUPP: i32 = 524;

/// Lustre with `noflock` says ENOSYS, NFS without its lock daemon ENOLCK, and others ENOTSUP.
fn means_no_locks(cause: &io::Error) -> bool {
    #[cfg(unix)]
    if cause
        .raw_os_error()
        .is_some_and(|code| [libc::ENOLCK, libc::ENOTSUP, ENOTSUPP].contains(&code))
    {
        return true;
    }
    cause.kind() == ErrorKind::Unsupported
}

impl Drop for Lock {
    fn drop(&mut self) {
        if cfg!(unix) {
            fs::remove_file(&self.path).ok();
        }
    }
}

#[cfg(unix)]
fn is_still_at(file: &File, path: &Path) -> io::Result<bool> {
    use std::os::unix::fs::MetadataExt;
    let held = file.metadata()?.ino();
    Ok(path.metadata().is_ok_and(|named| named.ino() == held))
}

/// Elsewhere the lock file is never removed.
#[cfg(not(unix))]
fn is_still_at(_: &File, _: &Path) -> io::Result<bool> {
    Ok(true)
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::{Read, Seek, Write};

    use super::*;

    #[test]
    fn a_file_system_without_locks_is_named_and_left_clean() {
        let folder = tempfile::tempdir().unwrap();
        let refusals: [fn(&File) -> _; 4] = [
            |_| Err(TryLockError::Error(io::Error::from_raw_os_error(524))),
            |_| Err(TryLockError::Error(io::Error::from_raw_os_error(libc::ENOSYS))),
            |_| Err(TryLockError::Error(io::Error::from_raw_os_error(libc::ENOLCK))),
            |_| Err(TryLockError::Error(io::Error::from_raw_os_error(libc::ENOTSUP))),
        ];
        for refusal in refusals {
            let error =
                Lock::take_with(folder.path().join("lock"), "state".as_ref(), refusal).unwrap_err();
            assert!(error.to_string().contains("--no-lock"), "{error}");
        }
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    }

    #[test]
    fn the_lock_file_is_open_to_read_and_write_as_windows_needs() {
        let folder = tempfile::tempdir().unwrap();
        let lock = Lock::take(folder.path().join("lock"), "state".as_ref()).unwrap();
        let (mut file, mut content) = (&lock._file, String::new());
        for text in ["ab", "c"] {
            file.write_all(text.as_bytes()).and_then(|()| file.rewind()).unwrap();
        }
        file.read_to_string(&mut content).unwrap();
        assert_eq!(content, "cb");
    }
}
