use std::ffi::OsString;
use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::envelope;
use crate::{Census, Error, Job};

/// The sole right to write one state file, held until this value is dropped or the process dies.
///
/// Beside `NAME` it uses the hidden files `.NAME.lock` and `.NAME.tmp`.
#[derive(Debug)]
pub struct StateFile {
    /// As the user wrote it, for messages.
    path: PathBuf,
    /// With links resolved, so that two names for one file share a lock.
    target: PathBuf,
    _lock: File,
}

impl StateFile {
    /// Locks the file, and gives the job's census: the saved one, or a new one if there is no
    /// file yet. A file that holds anything else is refused and left alone.
    pub fn open(path: impl AsRef<Path>, job: Job) -> Result<(Self, Census), Error> {
        let (path, fresh) = (path.as_ref(), Census::new(job)?);
        if path.exists() && !path.is_file() || path.file_name().is_none() {
            return Err(Error::NotAState { path: path.into() });
        }
        let target = path.canonicalize().unwrap_or_else(|_| path.into());
        let lock = lock(&sibling(&target, "lock")).map_err(|error| match error {
            TryLockError::WouldBlock => Error::Locked { path: path.into() },
            TryLockError::Error(cause) => Error::Io { path: path.into(), cause },
        })?;
        let file = Self { path: path.into(), target, _lock: lock };
        match Census::load(path) {
            Err(Error::Io { cause, .. })
                if cause.kind() == ErrorKind::NotFound && !path.is_symlink() =>
            {
                file.save(&fresh)?;
                Ok((file, fresh))
            }
            Ok(saved) if saved.job != fresh.job => Err(Error::OtherJob {
                path: path.into(),
                found: saved.job.to_string(),
                wanted: fresh.job.to_string(),
            }),
            saved => Ok((file, saved?)),
        }
    }

    /// Replaces the file in one step. If this fails, or the process dies, the last state stands.
    pub fn save(&self, census: &Census) -> Result<(), Error> {
        let bytes = envelope::encode(census, &self.path)?;
        let temporary = sibling(&self.target, "tmp");
        let replace = || {
            let mut file = File::create(&temporary)?;
            file.write_all(&bytes)?;
            file.sync_all()?;
            fs::rename(&temporary, &self.target)
        };
        replace().map_err(|cause| {
            fs::remove_file(&temporary).ok();
            Error::Io { path: self.path.clone(), cause }
        })
    }
}

impl Census {
    /// Reads a saved census, finished or not.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        envelope::read(path.as_ref())
    }
}

impl Drop for StateFile {
    fn drop(&mut self) {
        if cfg!(unix) {
            fs::remove_file(sibling(&self.target, "lock")).ok();
        }
    }
}

fn sibling(path: &Path, extension: &str) -> PathBuf {
    let name: OsString =
        [".".as_ref(), path.file_name().unwrap_or_default(), ".".as_ref(), extension.as_ref()]
            .into_iter()
            .collect();
    path.with_file_name(name)
}

fn lock(path: &Path) -> Result<File, TryLockError> {
    loop {
        let file =
            File::options().create(true).append(true).open(path).map_err(TryLockError::Error)?;
        file.try_lock()?;
        // The last holder may have removed the file between our opening it and locking it.
        if is_still_at(&file, path).map_err(TryLockError::Error)? {
            return Ok(file);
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
