//! Long runs under `nohup`, without locks, and through the Slurm script with a stand-in for Slurm.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

use super::*;

#[test]
fn a_hang_up_that_was_ignored_stays_ignored() {
    let folder = tempfile::tempdir().unwrap();
    let state = folder.path().join("state");
    let line = "trap '' HUP INT; exec \"$0\" census -n 12 -b 1 --sample 1000000000 --threads 1 --save \"$1\"";
    let mut shell = std::process::Command::new("sh");
    let mut child =
        shell.args(["-c", line, BENT]).arg(&state).stderr(Stdio::null()).spawn().unwrap();
    while !state.exists() {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(Duration::from_millis(5));
    }
    let send = |name: &str, id: u32| {
        drop(Command::new("sh").arg("-c").arg(format!("kill -{name} {id}")).assert().success())
    };
    send("HUP", child.id());
    // A census that heeds it stops after its round, a fraction of a second.
    std::thread::sleep(Duration::from_millis(700));
    assert!(child.try_wait().unwrap().is_none());
    send("INT", child.id());
    assert_eq!(child.wait().unwrap().code(), Some(2));
}

#[test]
fn a_census_can_be_checked_and_saved_without_a_lock() {
    let folder = tempfile::tempdir().unwrap();
    let census = format!("census -n 8 -b 1 --save {}", folder.path().join("state").display());
    let files = || fs::read_dir(folder.path()).unwrap().count();
    assert_eq!((text(&format!("{census} --check"), ""), files()), (String::new(), 0));
    assert_eq!(
        (text(&format!("{census} --no-lock"), ""), files()),
        (text("census -n 8 -b 1", ""), 1)
    );
    assert_refused(&format!("{census} --direct --check"), "", "another job");
    assert_refused("census -n 16 -b 1 --check", "", "too many");
}

/// Runs each task of a job at once, in its folder.
const SBATCH: &str = r#"#!/usr/bin/env bash
last=1
while [[ $1 == --* ]]; do
    case $1 in --chdir=*) cd "${1#*=}" ;; --array=*) last=${1##*-} ;; --output=*) echo "${1#*=}" >>"$0.log" ;; esac
    shift
done
for ((i = 1; i <= last; i++)); do SLURM_ARRAY_TASK_ID=$i bash "$@" >/dev/null || exit 0; done
echo 1
"#;

#[cfg(target_os = "linux")]
#[test]
fn the_slurm_script_checks_its_job_first() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    for (name, script) in [("sbatch", SBATCH), ("scontrol", "#!/bin/sh\necho 'MaxArraySize = 4'\n")]
    {
        fs::write(path(name), script).unwrap();
        fs::set_permissions(path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    let submit = |arguments: &str| {
        let output = Command::new("bash")
            .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../slurm/census.sh"))
            .arg(path("50%j"))
            .args(arguments.split(' '))
            .env("PATH", format!("{}:{}", folder.path().display(), std::env::var("PATH").unwrap()))
            .env("BENT", BENT)
            .output()
            .unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    };
    let refuses = |arguments: &str, cause: &str| {
        let (status, message) = submit(arguments);
        assert!(status == Some(2) && message.contains(cause), "{arguments}: {message}");
    };
    refuses("2 -n 8 -b 1 --threads 2", "--cpus-per-task");
    refuses("2 -n 7 -b 1", "even");
    refuses("2 -n 8 -b 1 --plot ranks.png", ".svg");
    refuses("4 -n 8 -b 1", "MaxArraySize");
    assert!(!path("sbatch.log").exists());

    assert_eq!(submit("3 -n 8 -b 1 --plot ranks.svg").0, Some(0));
    assert_eq!(fs::read_to_string(path("50%j/result.txt")).unwrap(), text("census -n 8 -b 1", ""));
    assert!(fs::read_to_string(path("50%j/ranks.svg")).unwrap().contains("24310 functions\n"));
    assert!(fs::read_to_string(path("sbatch.log")).unwrap().contains("50%%j/shard-%a.log"));
    refuses("3 -n 8 -b 2", "another job");
    refuses("2 -n 8 -b 1", "another job");

    (1..=3).for_each(|shard| fs::remove_file(path(&format!("50%j/shard-{shard}.census"))).unwrap());
    fs::write(path("sbatch"), "#!/bin/sh\necho 1\n").unwrap();
    assert_eq!(submit("2 -n 8 -b 2").0, Some(0));
    assert!(!path("50%j/result.txt").exists() && path("50%j/previous-result.txt").exists());
}

#[test]
fn a_check_tries_the_lock() {
    let folder = tempfile::tempdir().unwrap();
    let check =
        format!("census -n 8 -b 1 --check --save {}", folder.path().join("state").display());
    let held = fs::File::create(folder.path().join(".state.lock")).unwrap();
    held.lock().unwrap();
    assert_refused(&check, "", "in use");
    assert_eq!(text(&format!("{check} --no-lock"), ""), "");
    assert_refused(&format!("{check}/no/folder"), "", "No such file");
}

#[test]
fn no_run_touches_the_temporary_file_of_another() {
    let folder = tempfile::tempdir().unwrap();
    let other = folder.path().join(".state.tmp");
    fs::write(&other, "half a state").unwrap();
    text(&format!("census -n 8 -b 1 --save {}", folder.path().join("state").display()), "");
    assert_eq!(fs::read_to_string(other).unwrap(), "half a state");
}

#[cfg(target_os = "linux")]
#[test]
fn the_slurm_script_runs_a_survey() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    // Only the checks reach the program, as the shards would take an hour.
    let program = format!(
        "#!/bin/sh\necho \"$*\" >>\"$0.log\"\ncase $* in *--check) exec {BENT} \"$@\";; esac\n"
    );
    for (name, script) in [("sbatch", SBATCH), ("scontrol", "#!/bin/sh\n"), ("bent", &program)] {
        fs::write(path(name), script).unwrap();
        fs::set_permissions(path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    let submit = |n: &str| {
        Command::new("bash")
            .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../slurm/census.sh"))
            .arg(path("run"))
            .args(["2", "survey", "-n", n])
            .env("PATH", format!("{}:{}", folder.path().display(), std::env::var("PATH").unwrap()))
            .env("BENT", path("bent"))
            .assert()
    };
    submit("6").code(2);
    submit("8").success();
    let log = fs::read_to_string(path("bent.log")).unwrap();
    assert!(log.contains("\nsurvey -n 8 --shard 2/2 --save shard-2.census --threads "), "{log}");
    assert!(log.contains("\nmerge shard-1.census shard-2.census\n"), "{log}");
}
