//! The licence texts of the crates that are compiled into what we distribute.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::workspace::{self, cargo, output};

pub(crate) const FILE: &str = "LICENSE-THIRD-PARTY";

/// The texts for the Python package, whose crates include all of the program's. Each text stands
/// once, under the crates that come with it.
pub(crate) fn texts() -> Result<String> {
    let ask = |arguments: &str| {
        output(
            cargo()
                .current_dir(workspace::root())
                .args(arguments.split(' '))
                .args(["--locked", "--all-features"]),
        )
    };
    let linked = ask("tree --package bentfn --edges normal,no-proc-macro --prefix none")?;
    let metadata: Value = serde_json::from_str(&ask("metadata --format-version 1")?)?;
    let (mut list, mut users) = (String::new(), BTreeMap::<String, Vec<String>>::new());
    for package in metadata["packages"].as_array().context("cargo lists no packages")? {
        let field = |key: &str| package[key].as_str().unwrap_or_default();
        let name = format!("{} v{}", field("name"), field("version"));
        let is_linked = linked.lines().any(|line| line.trim_end_matches(" (*)") == name);
        if is_linked && !package["source"].is_null() {
            ensure!(!field("license").is_empty(), "{name} states no licence");
            list += &format!("{name}: {} ({})\n", field("license"), field("repository"));
            for text in shipped_texts(Path::new(field("manifest_path")))? {
                users.entry(text).or_default().push(name.clone());
            }
        }
    }
    let section =
        |(text, names): (String, Vec<String>)| format!("\n==== {}\n\n{text}\n", names.join(", "));
    Ok(format!(
        "This software contains Rust's standard library (MIT OR Apache-2.0) and these crates.\n\n{list}{}",
        users.into_iter().map(section).collect::<String>()
    ))
}

fn shipped_texts(manifest: &Path) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(manifest.parent().context("the manifest has no folder")?)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
        if path.is_file()
            && ["LICEN", "UNLICEN", "COPY", "NOTICE"].iter().any(|start| name.starts_with(start))
        {
            texts.push(String::from_utf8_lossy(&fs::read(path)?).trim().to_owned());
        }
    }
    Ok(texts)
}
