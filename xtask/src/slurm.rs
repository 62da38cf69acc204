//! `cargo xtask slurm-test`: the shipped script on a real Slurm that listens on loopback only.

use std::fs::{self, File};
use std::net::TcpListener;
use std::path::PathBuf;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use census::Census;

use crate::workspace::{self, output};

const PATIENCE: Duration = Duration::from_secs(120);
/// Slurm would expand this name, unless the script escapes it.
const RESULTS: &str = "results-%j";
const SHARDS: &str = "3";
/// Long enough for a shard to be requeued while it runs.
const CENSUS: [&str; 8] = ["-n", "16", "-b", "2", "--sample", "24000", "--seed", "7"];

/// Runs a job array with one requeue, and compares its merged result with a plain run.
pub fn run() -> Result<()> {
    let bent = workspace::build_bent()?;
    let mut cluster = Cluster::new()?;
    let outcome = cluster.start().and_then(|()| exercise(&cluster, &bent));
    if outcome.is_err() {
        cluster.show_logs();
    }
    outcome
}

fn exercise(cluster: &Cluster, bent: &PathBuf) -> Result<()> {
    let results = cluster.path(RESULTS);
    let script = workspace::root().join("slurm/census.sh");
    let mut submit = cluster.client("bash");
    output(
        submit
            .env("BENT", bent)
            .env_remove("SBATCH_OPTIONS")
            .arg(script)
            .arg(&results)
            .arg(SHARDS)
            .args(CENSUS),
    )?;

    let state = results.join("shard-1.census");
    wait_for("the first shard to start", || state.exists())?;
    let array =
        output(cluster.client("squeue").args(["--noheader", "--name=bent-shard", "--format=%F"]))?;
    let task = format!("{}_1", array.lines().next().context("the array is not in the queue")?);
    output(cluster.client("scontrol").args(["requeue", &task]))?;
    let log = || fs::read_to_string(results.join("shard-1.log")).unwrap_or_default();
    wait_for("the first shard to be interrupted", || log().contains("interrupted"))?;
    ensure!(!Census::load(&state)?.is_finished(), "the shard finished before it was requeued");

    wait_for("the merge", || results.join("result.json").exists())?;
    let plain = output(Command::new(bent).arg("census").args(CENSUS).args(["--format", "json"]))?;
    let merged = fs::read_to_string(results.join("result.json"))?;
    ensure!(merged == plain, "Slurm gave\n{merged}and a plain run\n{plain}");
    println!(
        "{SHARDS} shards on Slurm, one of them requeued, merged into the result of a plain run."
    );
    Ok(())
}

fn wait_for(what: &str, mut condition: impl FnMut() -> bool) -> Result<()> {
    let start = Instant::now();
    while !condition() {
        if start.elapsed() > PATIENCE {
            bail!("gave up waiting for {what}");
        }
        std::thread::sleep(Duration::from_millis(50));
    }
    Ok(())
}

/// The daemons run in the foreground as our children, and stop when this is dropped.
struct Cluster {
    folder: tempfile::TempDir,
    daemons: Vec<Child>,
}

impl Cluster {
    fn new() -> Result<Self> {
        ensure!(output(Command::new("id").arg("-u"))?.trim() == "0", "Slurm's daemons need root");
        Ok(Self { folder: tempfile::tempdir()?, daemons: Vec::new() })
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn client(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env("SLURM_CONF", self.path("slurm.conf"));
        command
    }

    fn start(&mut self) -> Result<()> {
        let folder = self.folder.path().display().to_string();
        let advice = "install the packages munge, slurmctld, slurmd and slurm-client";
        output(
            Command::new("mungekey").args(["--create", &format!("--keyfile={folder}/munge.key")]),
        )
        .context(advice)?;
        fs::write(self.path("slurm.conf"), configuration(&folder)?)?;
        let files = [
            "key-file=munge.key",
            "socket=munge.socket",
            "pid-file=munge.pid",
            "seed-file=munge.seed",
        ];
        let files =
            files.map(|option| format!("--{}", option.replace('=', &format!("={folder}/"))));
        self.spawn(
            "munged",
            &[&["--foreground".to_owned(), "--force".to_owned()], &files[..]].concat(),
        )?;
        wait_for("munged", || self.path("munge.socket").exists())?;
        self.spawn("slurmctld", &["-D".to_owned()]).context(advice)?;
        self.spawn("slurmd", &["-D".to_owned()]).context(advice)?;
        let state = || self.client("sinfo").args(["--noheader", "--format=%t"]).output();
        wait_for("the node to be idle", || {
            state().is_ok_and(|done| done.stdout.trim_ascii() == b"idle")
        })
    }

    fn spawn(&mut self, program: &str, arguments: &[String]) -> Result<()> {
        let log = File::create(self.path(&format!("{program}.log")))?;
        let child =
            self.client(program).args(arguments).stdout(log.try_clone()?).stderr(log).spawn();
        self.daemons.push(child.with_context(|| format!("cannot run {program}"))?);
        Ok(())
    }

    fn show_logs(&self) {
        for name in [
            "munged.log",
            "slurmctld.log",
            "slurmd.log",
            &format!("{RESULTS}/shard-1.log"),
            &format!("{RESULTS}/merge.log"),
        ] {
            eprintln!("--- {name}\n{}", fs::read_to_string(self.path(name)).unwrap_or_default());
        }
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        // Jobs go first, since their processes would outlive the daemons.
        if self.daemons.len() == 3
            && self
                .client("scancel")
                .arg("--user=root")
                .status()
                .is_ok_and(|status| status.success())
        {
            let is_empty = || {
                self.client("squeue")
                    .arg("--noheader")
                    .output()
                    .is_ok_and(|done| done.stdout.is_empty())
            };
            wait_for("the queue to drain", is_empty).ok();
        }
        for daemon in self.daemons.iter_mut().rev() {
            Command::new("kill").arg(daemon.id().to_string()).status().ok();
            if wait_for("a daemon to stop", || !matches!(daemon.try_wait(), Ok(None))).is_err() {
                daemon.kill().and_then(|()| daemon.wait()).ok();
            }
        }
    }
}

fn configuration(folder: &str) -> Result<String> {
    let host = output(Command::new("hostname").arg("-s"))?.trim().to_owned();
    let listeners = [TcpListener::bind("127.0.0.1:0")?, TcpListener::bind("127.0.0.1:0")?];
    let (controller, node) = (listeners[0].local_addr()?.port(), listeners[1].local_addr()?.port());
    // A requeued job waits for its credential to expire, so that is kept short.
    Ok(format!(
        "ClusterName=bent
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={controller}
SlurmdPort={node}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket={folder}/munge.socket,cred_expire=10
SlurmUser=root
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
NodeName={host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes={host} Default=YES State=UP
"
    ))
}
