//! The manual cannot go stale: its commands are run, and its reference is held to the program.

use std::path::Path;

use super::*;

fn page(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)).unwrap()
}

/// Runs a line of shell with the program on the path, and gives both of its streams.
fn shell(line: &str, folder: &Path) -> (bool, String) {
    let path = format!(
        "{}:{}",
        Path::new(BENT).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let output = Command::new("sh")
        .arg("-c")
        .arg(format!("exec 2>&1; {line}"))
        .env("PATH", path)
        .current_dir(folder)
        .output()
        .unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn every_console_block_shows_real_output() {
    for name in [
        "README.md",
        "docs/tutorial.md",
        "docs/notations.md",
        "docs/large-censuses.md",
        "docs/vectorial.md",
        "docs/survey.md",
    ] {
        let (markdown, folder) = (page(name), tempfile::tempdir().unwrap());
        let blocks: Vec<_> = markdown
            .split("```console")
            .skip(1)
            .filter_map(|rest| rest.split("\n```").next())
            .collect();
        assert!(!blocks.is_empty(), "{name}");
        for step in blocks.iter().flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
            assert_eq!(
                shell(command, folder.path()).1.trim_end(),
                shown.trim_end(),
                "{name}: {command}"
            );
        }
    }
}

/// The help of the program and of every command below it.
fn helps(command: &str) -> Vec<String> {
    let help = text(&format!("{command} --help"), "");
    let listed =
        help.split_once("Commands:\n").map_or("", |(_, rest)| rest.split("\n\n").next().unwrap());
    let names = listed
        .lines()
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    let below =
        names.filter(|&name| name != "help").flat_map(|name| helps(&format!("{command} {name}")));
    [help.clone()].into_iter().chain(below).collect()
}

#[test]
fn every_help_has_examples_that_run_and_every_flag_is_in_the_reference() {
    let (reference, all) = (page("docs/commands.md"), helps(""));
    assert!(all.len() >= 17);
    for help in all {
        let folder = tempfile::tempdir().unwrap();
        let examples: Vec<_> = help.lines().filter(|line| line.starts_with("  bent ")).collect();
        assert!(!examples.is_empty(), "{help}");
        for example in examples {
            let (succeeded, output) = shell(example, folder.path());
            assert!(succeeded, "{example}: {output}");
        }
        for flag in help
            .split(|c: char| !c.is_ascii_alphanumeric() && c != '-')
            .filter(|word| word.starts_with("--"))
        {
            assert!(reference.contains(flag), "{flag} is not in the reference");
        }
    }
}

fn keys(value: &Value) -> Vec<String> {
    match value {
        Value::Object(fields) => fields
            .iter()
            .flat_map(|(key, value)| [vec![key.clone()], keys(value)].concat())
            .collect(),
        Value::Array(items) => items.iter().flat_map(keys).collect(),
        _ => Vec::new(),
    }
}

#[test]
fn every_json_key_is_in_the_reference() {
    let reference = page("docs/commands.md");
    let help = text("analyze -h", "");
    let properties =
        help.split("[possible").nth(1).unwrap().split(']').next().unwrap().replace([' ', '\n'], "");
    for command in [
        "construct -n 4 -b 2 1 X^2 --explain",
        "construct -n 4 --maiorana-mcfarland --seed 1",
        "count -n 4 -b 2",
        "enumerate -n 4 -b 2 --orbits",
        "census -n 4 -b 2 --sample 3 --classes",
        &format!("analyze ac60 --properties {}", properties.trim_start_matches("values:")),
        "convert ac60 --to anf",
        "equiv ac60 bd71",
        "classify ac60",
        "identify ac60",
        "automata hadamard ac60",
    ] {
        for key in rows(command, "").iter().flat_map(keys) {
            assert!(
                reference.contains(&format!("`{key}`")),
                "{key} of {command} is not in the reference"
            );
        }
    }
}

#[test]
fn no_arguments_show_the_help_and_no_color_is_respected() {
    assert!(text("", "").contains("Examples:"));
    let has_colour = |no_color| {
        let output = Command::new(BENT)
            .env("CLICOLOR_FORCE", "1")
            .env("NO_COLOR", no_color)
            .arg("--help")
            .output();
        output.unwrap().stdout.contains(&0x1b)
    };
    assert!(has_colour("") && !has_colour("1"));
}
