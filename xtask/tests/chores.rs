//! The chores that the manual names exist.

use std::process::Command;

const PAGES: [&str; 5] = [
    include_str!("../../README.md"),
    include_str!("../../CONTRIBUTING.md"),
    include_str!("../../docs/large-censuses.md"),
    include_str!("../../docs/performance.md"),
    include_str!("../../docs/survey.md"),
];

#[test]
fn every_chore_in_the_manual_has_its_help() {
    let after = PAGES.iter().flat_map(|page| page.split("cargo xtask ").skip(1));
    let chores: Vec<_> = after.filter_map(|text| text.split([' ', '`', '\n']).next()).collect();
    assert!(chores.contains(&"reproduce"));
    for chore in chores {
        let help = Command::new(env!("CARGO_BIN_EXE_xtask")).args([chore, "--help"]).output();
        assert!(help.unwrap().status.success(), "{chore}");
    }
}
