//! State files, resuming and merging.

use std::fs;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use census::*;

fn job(method: Method, shard: &str) -> Job {
    let mut job = Job::new(
        Selection::new(Parameters::new(8, 2).unwrap(), SpreadType::Minus, Pool::Augmented).unwrap(),
    );
    (job.method, job.classes, job.shard) =
        (method, Some(Limits::default()), shard.parse().unwrap());
    job
}

const METHODS: [(&str, Method); 3] = [
    ("orbits", Method::Orbits),
    ("direct", Method::Direct),
    ("sample", Method::Sample { size: 200, seed: 7 }),
];

/// Runs on one thread, and stops once `units` are done.
fn run_saved(path: &Path, job: Job, units: u64) -> Census {
    let (file, mut census) = StateFile::open(path, job).unwrap();
    let stop = |census: &Census| {
        if census.progress().0 < units { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .build()
        .unwrap()
        .install(|| census.run(stop))
        .unwrap();
    file.save(&census).unwrap();
    census
}

fn shards(folder: &Path, method: Method, count: u32) -> Vec<PathBuf> {
    let part = |index| {
        let path = folder.join(format!("{index}-of-{count}.census"));
        run_saved(&path, job(method, &format!("{index}/{count}")), u64::MAX);
        path
    };
    (1..=count).map(part).collect()
}

#[test]
fn shards_are_balanced_and_merge_into_the_whole() {
    for ((_, method), count) in METHODS.into_iter().zip([30, 7, 3]) {
        let folder = tempfile::tempdir().unwrap();
        let mut paths = shards(folder.path(), method, count);
        let sizes: Vec<_> =
            paths.iter().map(|path| Census::load(path).unwrap().progress().0).collect();
        assert!(sizes.iter().max().unwrap() - sizes.iter().min().unwrap() <= 1);
        paths.reverse();
        assert_eq!(merge(&paths).unwrap(), Census::take(job(method, "1/1")).unwrap());
    }
}

/// The fixtures stop half way, so this also pins the numbering of the units.
#[test]
fn files_of_version_1_resume() {
    let folder = tempfile::tempdir().unwrap();
    for (name, method) in METHODS {
        let fixture =
            Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/version1/{name}.census"));
        let (copy, fresh) = (folder.path().join(name), folder.path().join(format!("fresh-{name}")));
        let stored = Census::load(&fixture).unwrap();
        assert!(!stored.is_finished() && stored.functions() > 0);
        assert_eq!(run_saved(&fresh, job(method, "1/1"), stored.progress().0), stored);
        fs::copy(fixture, &copy).unwrap();
        assert_eq!(
            run_saved(&copy, job(method, "1/1"), u64::MAX),
            Census::take(job(method, "1/1")).unwrap()
        );
    }
}

#[test]
fn a_bad_file_is_named_and_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("state.census");
    run_saved(&path, job(Method::Direct, "1/1"), 1);
    let good = fs::read(&path).unwrap();
    let refusal = |bytes: &[u8], job| {
        fs::write(&path, bytes).unwrap();
        let message = StateFile::open(&path, job).unwrap_err().to_string();
        assert!(message.contains("state.census") && fs::read(&path).unwrap() == bytes, "{message}");
        message
    };
    let same = || job(Method::Direct, "1/1");
    for position in 0..good.len() {
        let mut flipped = good.clone();
        flipped[position] ^= 0x10;
        let wanted = match position {
            0..8 => "not a saved census",
            8..12 => "newer version",
            _ => "damaged",
        };
        assert!(refusal(&flipped, same()).contains(wanted), "byte {position}");
        refusal(&good[..position], same());

        // With a valid checksum, any payload must still decode or fail without a panic.
        flipped[position] = 0xff;
        let body = flipped.len() - 4;
        let checksum = crc32fast::hash(&flipped[..body]).to_le_bytes();
        flipped[body..].copy_from_slice(&checksum);
        fs::write(&path, flipped).unwrap();
        assert!(
            Census::load(&path)
                .err()
                .is_none_or(|error| error.to_string().contains("state.census"))
        );
    }
    assert!(refusal(&good, job(Method::Orbits, "1/1")).contains("another job"));
    assert!(refusal(&good, job(Method::Direct, "1/2")).contains("another job"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn one_file_has_one_writer() {
    let folder = tempfile::tempdir().unwrap();
    let open = || StateFile::open(folder.path().join("state"), job(Method::Orbits, "1/1"));
    let first = open().unwrap();
    assert!(matches!(open(), Err(Error::Locked { .. })));
    drop(first);
    assert!(open().is_ok());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_leaves_the_last_state() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("state");
    let before = run_saved(&path, job(Method::Direct, "1/1"), 10);
    let (file, mut census) = StateFile::open(&path, job(Method::Direct, "1/1")).unwrap();
    census.run(|_| ControlFlow::Continue(())).unwrap();
    let shown = format!("{file:?}");
    let temporary = shown.split('"').find(|name| name.ends_with(".tmp")).unwrap();
    std::os::unix::fs::symlink("/dev/full", temporary).unwrap();
    assert!(
        matches!(file.save(&census), Err(Error::Io { cause, .. }) if cause.kind() == std::io::ErrorKind::StorageFull)
    );
    assert_eq!(Census::load(&path).unwrap(), before);
}

#[test]
fn a_wrong_set_of_shards_is_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let parts = shards(folder.path(), Method::Direct, 3);
    let (foreign, unfinished) =
        (shards(folder.path(), Method::Direct, 2).remove(1), folder.path().join("slow"));
    run_saved(&unfinished, job(Method::Direct, "3/3"), 1);
    for (paths, message) in [
        (vec![&parts[1]], "missing 2 of 3 shards: 1/3, 3/3"),
        (vec![&parts[0], &parts[1], &parts[0]], "shard 1/3 is repeated"),
        (vec![&parts[0], &foreign, &parts[2]], "2-of-2.census holds another job"),
        (vec![&parts[0], &parts[1], &unfinished], "slow is unfinished"),
    ] {
        let found = merge(&paths).unwrap_err().to_string();
        assert!(found.contains(message), "{found}");
    }
}
