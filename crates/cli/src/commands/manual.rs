//! Shell completions and man pages, made from the grammar of the command line.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap_complete::Shell;

/// Print the completion script for a shell
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent completions bash > bent.bash")]
pub(crate) struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub(crate) fn run(self, mut grammar: clap::Command) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut grammar, "bent", &mut script);
        Ok(std::io::stdout().write_all(&script)?)
    }
}

/// Write the man pages, for packaging
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  bent manpages .")]
pub(crate) struct Manpages {
    /// An existing folder
    folder: PathBuf,
}

impl Manpages {
    pub(crate) fn run(self, grammar: clap::Command) -> Result<()> {
        clap_mangen::generate_to(grammar, &self.folder)
            .with_context(|| format!("cannot write to {}", self.folder.display()))
    }
}
