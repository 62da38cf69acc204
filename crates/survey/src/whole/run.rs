//! Taking a survey: one form after another, each on all threads.

use std::fs::File;
use std::ops::ControlFlow;
use std::path::Path;

use census::{Resumable, Shard};

use super::saved;
use super::state::{Job, Survey};
use crate::Error;

impl Resumable for Survey {
    type Job = Job;
    type Error = Error;

    fn start(job: Job) -> Result<Self, Error> {
        Ok(Self { job, counted: Vec::new(), waiting: None })
    }

    fn split(job: &Job) -> (Job, Shard) {
        (Job { shard: Shard::WHOLE }, job.shard)
    }

    fn job(&self) -> &Job {
        &self.job
    }

    fn progress(&self) -> (u64, Option<u64>) {
        let done = self.counted.len() as u64;
        (done, self.waiting.as_ref().map(|waiting| done + waiting.len() as u64))
    }

    fn run(&mut self, mut observer: impl FnMut(&Self) -> ControlFlow<()>) -> Result<(), Error> {
        while !self.is_finished() {
            if observer(self).is_break() {
                return Ok(());
            }
            match &mut self.waiting {
                None => self.waiting = Some(self.job.forms()),
                Some(waiting) => {
                    self.counted.push(waiting[0].count()?);
                    waiting.remove(0);
                }
            }
        }
        if self.job.shard == Shard::WHOLE { self.check() } else { Ok(()) }
    }

    fn load(path: &Path) -> Result<Self, Error> {
        saved::read(path)
    }

    fn write(&self, file: &File) -> std::io::Result<()> {
        saved::write(self, file)
    }
}

/// Adds up the saved shards of a survey, and checks the whole. Each must be there once, and finished.
pub fn merge(paths: &[impl AsRef<Path>]) -> Result<Survey, Error> {
    let mut placed = Vec::new();
    census::for_each_shard(paths, |part: Survey| {
        let index = part.job.shard.index();
        placed
            .extend(part.counted.into_iter().enumerate().map(|(turn, form)| ((turn, index), form)));
    })?;
    placed.sort_unstable_by_key(|&(place, _)| place);
    let whole = Survey::whole(placed.into_iter().map(|(_, form)| form).collect());
    whole.check().map(|()| whole)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shards(folder: &Path, forms: &[crate::FormCount]) -> Vec<std::path::PathBuf> {
        let save = |index: u32| {
            let counted = forms.iter().skip(index as usize - 1).step_by(7).cloned().collect();
            let part = Survey {
                job: Job { shard: Shard::new(index, 7).unwrap() },
                ..Survey::whole(counted)
            };
            let path = folder.join(index.to_string());
            part.write(&File::create(&path).unwrap()).unwrap();
            path
        };
        (1..=7).rev().map(save).collect()
    }

    #[test]
    fn shards_add_up_to_the_whole_unless_a_check_fails() {
        let (folder, whole) = (tempfile::tempdir().unwrap(), Survey::stored());
        let paths = shards(folder.path(), whole.forms());
        assert_eq!(merge(&paths).unwrap(), *whole);
        assert!(merge(&paths[1..]).unwrap_err().to_string().contains("missing 1 of 7 shards: 7/7"));

        let fails = |forms: &[crate::FormCount], cause: &str| {
            let message = Survey::whole(forms.to_vec()).check().unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        };
        let (mut forms, last) = (whole.forms().to_vec(), &whole.forms()[998]);
        fails(&forms[998..], "not 2^70");
        fails(&[last.clone(), last.clone()], "twice");
        fails(&[crate::FormCount { stabiliser: 2, ..last.clone() }], "another stabiliser");
        let is_paired = |form: &&mut crate::FormCount| {
            form.classes() > 0 && form.quartic.class() != form.quartic.complement().class()
        };
        forms.iter_mut().rev().find(is_paired).unwrap().ranks[0].classes += 1;
        assert!(
            merge(&shards(folder.path(), &forms)).unwrap_err().to_string().contains("complement")
        );
    }
}
