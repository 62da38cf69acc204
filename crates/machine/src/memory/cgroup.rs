//! The limits that Linux control groups put on a process: a container's, a Slurm job's, or a
//! systemd unit's. A limit may stand on any ancestor of the process's own group.

use std::fs;
use std::path::{Path, PathBuf};

/// The files in which a version of the memory controller keeps its figures.
struct Version {
    /// Past a hard limit a process is killed, and past a soft one it all but stands still.
    limits: &'static [&'static str],
    usage: &'static str,
    /// The entries of `memory.stat` for cached files, which the kernel drops before it kills.
    cache: [&'static str; 2],
}

const V1: Version = Version {
    limits: &["memory.limit_in_bytes"],
    usage: "memory.usage_in_bytes",
    cache: ["total_inactive_file", "total_active_file"],
};
const V2: Version = Version {
    limits: &["memory.max", "memory.high"],
    usage: "memory.current",
    cache: ["inactive_file", "active_file"],
};

/// The least headroom in bytes over the process's groups and their ancestors, if any has a limit.
/// `root` is the root of the file system.
pub(super) fn headroom(root: &Path) -> Option<u64> {
    let read = |name: &str| {
        fs::read(root.join(name)).ok().map(|b| String::from_utf8_lossy(&b).into_owned())
    };
    let (memberships, mounts) = (read("proc/self/cgroup")?, read("proc/self/mountinfo")?);
    let of_mount = |line: &str| {
        let mount = Mount::parse(line)?;
        let top = root.join(mount.point.strip_prefix("/").ok()?);
        let own = top.join(mount.own_group(&memberships)?);
        let groups = own.ancestors().take_while(|group| group.starts_with(&top));
        groups.filter_map(|group| mount.version().headroom(group)).min()
    };
    mounts.lines().filter_map(of_mount).min()
}

/// A mounted hierarchy that can hold the memory controller.
struct Mount {
    /// The group that is mounted, which in a container need not be the top one.
    group: PathBuf,
    point: PathBuf,
    is_v2: bool,
}

impl Mount {
    fn parse(line: &str) -> Option<Self> {
        let (common, specific) = line.split_once(" - ")?;
        let path = |field: usize| Some(common.split(' ').nth(field)?.replace("\\040", " ").into());
        let is_v2 = match specific.split(' ').collect::<Vec<_>>()[..] {
            ["cgroup2", ..] => true,
            ["cgroup", _, options] if names_memory(options) => false,
            _ => return None,
        };
        Some(Self { group: path(3)?, point: path(4)?, is_v2 })
    }

    fn version(&self) -> &'static Version {
        if self.is_v2 { &V2 } else { &V1 }
    }

    /// The process's group below the mount point, from lines `ID:CONTROLLERS:PATH`.
    fn own_group<'a>(&self, memberships: &'a str) -> Option<&'a Path> {
        memberships.lines().find_map(|line| {
            let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
            let is_ours =
                if self.is_v2 { controllers.is_empty() } else { names_memory(controllers) };
            Path::new(path).strip_prefix(&self.group).ok().filter(|_| is_ours)
        })
    }
}

fn names_memory(list: &str) -> bool {
    list.split(',').any(|name| name == "memory")
}

impl Version {
    fn headroom(&self, group: &Path) -> Option<u64> {
        let read = |name: &str| fs::read_to_string(group.join(name)).ok();
        let number = |name: &str| read(name)?.trim().parse::<u64>().ok();
        let limit = self.limits.iter().filter_map(|name| number(name)).min()?;
        let statistics = read("memory.stat").unwrap_or_default();
        let statistic = |name: &str| {
            statistics
                .lines()
                .find_map(|line| line.strip_prefix(name)?.strip_prefix(' ')?.parse::<u64>().ok())
        };
        // Version 1 also reports the limits of ancestors that a container cannot see.
        let limit = statistic("hierarchical_memory_limit").map_or(limit, |above| above.min(limit));
        let cache = self.cache.iter().filter_map(|name| statistic(name)).sum();
        Some(limit.saturating_sub(number(self.usage).unwrap_or(0).saturating_sub(cache)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn headroom_of(memberships: &str, mounts: &str, files: &[(&str, &str)]) -> Option<u64> {
        let root = tempfile::tempdir().unwrap();
        let own = [("proc/self/cgroup", memberships), ("proc/self/mountinfo", mounts)];
        for (name, content) in own.iter().chain(files) {
            let path = root.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        headroom(root.path())
    }

    const UNIFIED: &str =
        "20 1 8:1 / / rw - ext4 /dev/sda rw\n30 20 0:26 / /cg rw shared:4 - cgroup2 cgroup2 rw\n";

    #[test]
    fn version_2_takes_the_least_headroom_among_the_ancestors() {
        let mut files = vec![
            ("cg/other/memory.max", "1\n"),
            ("cg/slurm/memory.max", "1000\n"),
            ("cg/slurm/memory.current", "500\n"),
            ("cg/slurm/job/memory.max", "400\n"),
            ("cg/slurm/job/memory.current", "300\n"),
            ("cg/slurm/job/memory.stat", "anon 50\nfile 250\ninactive_file 200\nactive_file 40\n"),
            ("cg/slurm/job/task/memory.max", "max\n"),
        ];
        assert_eq!(headroom_of("0::/slurm/job/task\n", UNIFIED, &files), Some(340));
        files.push(("cg/slurm/memory.current", "990\n"));
        assert_eq!(headroom_of("0::/slurm/job/task\n", UNIFIED, &files), Some(10));
        assert_eq!(headroom_of("0::/\n", UNIFIED, &files), None);
    }

    #[test]
    fn version_2_heeds_the_limit_at_which_it_throttles() {
        for (max, high, wanted) in [("max", "300", 200), ("900", "300", 200), ("150", "300", 50)] {
            let files = [
                ("cg/job/memory.max", max),
                ("cg/job/memory.high", high),
                ("cg/job/memory.current", "100"),
            ];
            assert_eq!(headroom_of("0::/job\n", UNIFIED, &files), Some(wanted));
        }
    }

    #[test]
    fn version_1_beside_version_2_and_inside_a_container() {
        let mounts = format!(
            "{UNIFIED}31 20 0:27 /box /c\\040pu rw - cgroup cgroup rw,cpu\n\
             32 20 0:28 /box /mem\\040ory rw - cgroup cgroup rw,cpuset,memory\n"
        );
        let memberships = "5:cpu:/box/wrong\n4:cpuset,memory:/box/job:7/task\n0::/\n";
        let mut files = vec![
            ("mem ory/wrong/memory.limit_in_bytes", "1\n"),
            ("mem ory/job:7/memory.limit_in_bytes", "800\n"),
            ("mem ory/job:7/memory.usage_in_bytes", "300\n"),
            ("mem ory/job:7/memory.stat", "inactive_file 7\ntotal_inactive_file 100\n"),
            ("mem ory/job:7/task/memory.limit_in_bytes", "9223372036854771712\n"),
        ];
        assert_eq!(headroom_of(memberships, &mounts, &files), Some(600));
        files.push(("mem ory/job:7/task/memory.stat", "hierarchical_memory_limit 90\n"));
        assert_eq!(headroom_of(memberships, &mounts, &files), Some(90));
    }
}
