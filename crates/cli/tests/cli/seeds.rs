//! What every seeded command drew when it was released: the first digits of each function, or the tally.

use super::*;

#[test]
fn a_seed_draws_what_it_always_drew() {
    for (command, wanted) in
        include_str!("seeds.txt").lines().map(|line| line.split_once(" | ").unwrap())
    {
        let describe = |row: &Value| match row["hex"].as_str() {
            Some(hex) => vec![format!("{hex:.24}")],
            None => row["ranks"]
                .as_array()
                .unwrap()
                .iter()
                .map(|r| format!("{}:{}", r["rank"], r["count"]))
                .collect(),
        };
        let found: Vec<_> = rows(command, "").iter().flat_map(describe).collect();
        assert_eq!(found.join(" "), wanted, "{command}");
    }
}
