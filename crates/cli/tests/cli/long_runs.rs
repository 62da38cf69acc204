//! Saved censuses, with real signals.

use std::path::Path;
use std::process::{Child, Stdio};
use std::time::{Duration, Instant};

use census::Census;

use super::*;

fn start(arguments: &str) -> Child {
    let mut command = std::process::Command::new(BENT);
    command.args(arguments.split(' ')).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap()
}

fn signal(child: &Child, name: &str) {
    Command::new("sh").arg("-c").arg(format!("kill -{name} {}", child.id())).assert().success();
}

fn done(path: &Path) -> Option<u64> {
    path.exists()
        .then(|| Census::load(path).expect("the file is whole at every moment").progress().0)
}

fn wait_until(mut condition: impl FnMut() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < Duration::from_secs(120), "the census made no progress");
        std::thread::sleep(Duration::from_millis(5));
    }
}

#[test]
fn a_killed_census_resumes_to_the_same_result() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("state.census");
    let plain = "census -n 16 -b 2 --sample 1200 --seed 3 --format json";
    let saving = format!("{plain} --threads 1 --save {}", path.display());

    let mut child = start(&saving);
    wait_until(|| done(&path).is_some());
    // While it is stopped, its timer runs on. So it saves as soon as it goes on, on any machine.
    std::thread::sleep(Duration::from_millis(100));
    signal(&child, "STOP");
    assert_refused(&saving, "", "in use by another process");
    std::thread::sleep(Duration::from_millis(2100));
    signal(&child, "CONT");
    wait_until(|| done(&path) > Some(0));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(done(&path) < Some(1200));

    for delay in [0, 2, 5, 10, 20, 60] {
        let mut child = start(&saving);
        std::thread::sleep(Duration::from_millis(delay));
        child.kill().unwrap();
        child.wait().unwrap();
    }
    let resumed = bent(&saving, "");
    assert!(resumed.err.contains("resuming"), "{}", resumed.err);
    assert_eq!(resumed.out, text(plain, ""));
    assert_eq!(text(&saving, ""), resumed.out);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn ctrl_c_and_sigterm_save_the_state() {
    for name in ["INT", "TERM"] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("state.census");
        let child =
            start(&format!("census -n 12 -b 1 --sample 1000000000 --save {}", path.display()));
        wait_until(|| done(&path).is_some());
        signal(&child, name);
        let output = child.wait_with_output().unwrap();
        assert!(
            output.status.code() == Some(2)
                && String::from_utf8_lossy(&output.stderr).contains("resumes")
        );
        // The first save comes before the units are counted, so this one is later.
        assert!(Census::load(&path).unwrap().progress().1.is_some());
    }
}

#[test]
fn shards_merge_with_their_classes_and_their_chart() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let census = "census -n 8 -b 2 --classes";
    for index in ["1", "2"] {
        text(&format!("{census} --shard {index}/2 --save {}", path(index)), "");
    }
    let merged =
        text(&format!("merge {} {} --plot {}", path("2"), path("1"), path("merged.svg")), "");
    assert_eq!(merged, text(&format!("{census} --plot {}", path("whole.svg")), ""));
    let [merged, whole] =
        ["merged.svg", "whole.svg"].map(|name| std::fs::read_to_string(path(name)).unwrap());
    assert!(merged == whole && whole.contains("Desarguesian ≤ 42"));
    assert_refused(&format!("merge {}", path("1")), "", "missing 1 of 2 shards: 2/2");
    assert_refused(
        &format!("{census} --save {}", path("whole.svg")),
        "",
        "whole.svg is not a saved census",
    );
}
