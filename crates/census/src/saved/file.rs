use std::ffi::OsString;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::Resumable;
use super::lock::Lock;
use crate::{Census, Error, Job};

/// The sole right to write one state file, held until this value is dropped or the process dies.
///
/// Beside `NAME` it uses the hidden files `.NAME.lock` and `.NAME.*.tmp`. Where locks hold only
/// within one machine, two runs can overwrite each other's progress, though the file stays whole.
#[derive(Debug)]
pub struct StateFile {
    /// As the user wrote it, for messages.
    path: PathBuf,
    /// Absolute and with links resolved, so that two names for one file share a lock.
    target: PathBuf,
    temporary: PathBuf,
    _lock: Option<Lock>,
}

impl StateFile {
    /// Locks the file, and gives the job's census: the saved one, or a new one if there is no
    /// file yet. A file that holds anything else is refused and left alone.
    pub fn open(path: impl AsRef<Path>, job: Job) -> Result<(Self, Census), Error> {
        Self::resume(path.as_ref(), job, true)
    }

    /// The same without a lock, for a file system that has none. Two processes that use one file
    /// then overwrite each other's progress, though the file stays whole.
    pub fn open_unlocked(path: impl AsRef<Path>, job: Job) -> Result<(Self, Census), Error> {
        Self::resume(path.as_ref(), job, false)
    }

    /// Checks that a job is possible and that the file, if it exists, holds that job. Gives the
    /// saved census, and writes nothing.
    pub fn peek(path: impl AsRef<Path>, job: &Job) -> Result<Option<Census>, Error> {
        Self::saved(path.as_ref(), job)
    }

    /// [`StateFile::peek`] for any work.
    pub fn saved<Work: Resumable>(
        path: &Path,
        job: &Work::Job,
    ) -> Result<Option<Work>, Work::Error> {
        Work::start(job.clone())?;
        if path.symlink_metadata().is_err_and(|cause| cause.kind() == ErrorKind::NotFound) {
            return Ok(None);
        }
        let saved = Work::load(path)?;
        if saved.job() != job {
            let (found, wanted) = (saved.job().to_string(), job.to_string());
            return Err(Error::OtherJob { path: path.into(), found, wanted }.into());
        }
        Ok(Some(saved))
    }

    /// Takes the file's lock and gives it back, to learn whether [`StateFile::open`] would get it.
    pub fn try_lock(path: impl AsRef<Path>) -> Result<(), Error> {
        Lock::take(sibling(&resolved(path.as_ref())?, "lock"), path.as_ref()).map(drop)
    }

    /// [`StateFile::open`] for any work, with or without the lock.
    pub fn resume<Work: Resumable>(
        path: &Path,
        job: Work::Job,
        locks: bool,
    ) -> Result<(Self, Work), Work::Error> {
        let fresh = Work::start(job)?;
        let target = resolved(path)?;
        let lock = locks.then(|| Lock::take(sibling(&target, "lock"), path)).transpose()?;
        // A lock may hold only within one machine, so no other process may pick this name.
        let own = RandomState::new().hash_one(std::process::id());
        let temporary = sibling(&target, &format!("{own:x}.tmp"));
        let file = Self { path: path.into(), target, temporary, _lock: lock };
        match Self::saved::<Work>(path, fresh.job())? {
            Some(saved) => Ok((file, saved)),
            None => Ok(file.store(&fresh).map(|()| (file, fresh))?),
        }
    }

    /// Replaces the file in one step. If this fails, or the process dies, the last state stands.
    pub fn save(&self, census: &Census) -> Result<(), Error> {
        self.store(census)
    }

    /// [`StateFile::save`] for any work.
    pub fn store(&self, work: &impl Resumable) -> Result<(), Error> {
        let replace = || {
            let file = File::create(&self.temporary)?;
            work.write(&file)?;
            file.sync_all()?;
            drop(file);
            fs::rename(&self.temporary, &self.target)
        };
        replace().map_err(|cause| {
            fs::remove_file(&self.temporary).ok();
            Error::Io { path: self.path.clone(), cause }
        })?;
        // The new name survives a power cut only once its folder is on disk. Windows and some
        // network file systems cannot sync a folder, and there either state is whole.
        if let Some(folder) = self.target.parent() {
            File::open(folder).and_then(|folder| folder.sync_all()).ok();
        }
        Ok(())
    }
}

/// A name for the file that a change of the working folder leaves alone.
fn resolved(path: &Path) -> Result<PathBuf, Error> {
    if path.exists() && !path.is_file() || path.file_name().is_none() {
        return Err(Error::NotAState { path: path.into() });
    }
    let absolute = path.canonicalize().or_else(|_| std::path::absolute(path));
    absolute.map_err(|cause| Error::Io { path: path.into(), cause })
}

fn sibling(path: &Path, extension: &str) -> PathBuf {
    let name: OsString =
        [".".as_ref(), path.file_name().unwrap_or_default(), ".".as_ref(), extension.as_ref()]
            .into_iter()
            .collect();
    path.with_file_name(name)
}
