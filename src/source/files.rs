//! Finds and parses the XML files of a manual.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

use rayon::prelude::*;
use regex::Regex;

use super::Declarations;
use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceFile};
use crate::files::Folder;
use crate::model::{FormatVersion, Root};
use crate::xml::{self, Checked};

/// What each version declares, and a digest of the files.
pub fn read_structures(
    folder: &Folder,
    damaged: &mut BTreeSet<Root>,
    faults: &mut Diagnostics,
) -> (BTreeMap<FormatVersion, Declarations>, blake3::Hash) {
    let (mut declared, mut digest) = (BTreeMap::new(), blake3::Hasher::new());
    for file in folder.sources("structure", &["xml"]).iter().filter(|file| file.matches('/').count() < 3) {
        let stray =
            Diagnostic::error(format!("{file} is in no version's folder")).hint("move it to structure/FORMAT/VERSION/");
        faults.push(folder.locate(file).err().filter(|_| folder.root().is_some()).unwrap_or(stray));
    }
    for format in folder.folders("structure") {
        for version in folder.folders(&format!("structure/{format}")) {
            let path = format!("structure/{format}/{version}");
            let named =
                format!("{format}:{version}").parse::<FormatVersion>().and_then(|id| match id.format.as_str() {
                    "common" => Err(Diagnostic::error("`common` is kept for the chapters that all formats share")
                        .hint("choose another name")),
                    _ => Ok(id),
                });
            let in_folder = |fault: Diagnostic| Diagnostic {
                message: format!("in the folder name {path}/, {}", fault.message),
                ..fault
            };
            let Some(id) = faults.ok(named.map_err(in_folder)) else { continue };
            let mut declarations = Declarations::default();
            let parsed: Vec<_> = folder.sources(&path, &["xml"]).par_iter().map(|name| parse(folder, name)).collect();
            let is_whole = parsed.iter().all(Result::is_ok);
            let files: Vec<_> = parsed.into_iter().filter_map(|parsed| salvage(parsed, damaged, faults)).collect();
            for (file, root) in &files {
                digest.update(file.name.as_bytes()).update(file.text.as_bytes());
                if let Some(root) = Checked::root(root, file, "structure", faults) {
                    declarations.read(root, &id.format, faults);
                }
            }
            if declarations.header.is_none() && is_whole {
                faults.push(
                    Diagnostic::error(format!("no file in {path}/ has a <version>"))
                        .at(files.first().map(|(file, root)| file.span(root.start_tag())))
                        .hint("add <version status=\"draft\"/> inside the <structure> of one file"),
                );
            }
            declared.insert(id, declarations);
        }
    }
    (declared, digest.finalize())
}

pub type Parsed = (Arc<SourceFile>, xml::Element);

pub fn parse(folder: &Folder, name: &str) -> Result<Parsed> {
    folder.text(name).and_then(|file| xml::parse(&file).map(|root| (file, root)))
}

/// The file if it could be parsed. If not, `damaged` gains what it seems to be about.
pub fn salvage(parsed: Result<Parsed>, damaged: &mut BTreeSet<Root>, faults: &mut Diagnostics) -> Option<Parsed> {
    static NAMED: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r#"(?:tag|name|for)\s*=\s*["']?([0-9A-Za-z_-]+)|<(leader)"#).expect("a fixed pattern")
    });
    if let Err(Diagnostic { span: Some(span), .. }) = &parsed {
        damaged.extend(
            NAMED
                .captures_iter(&span.file.text)
                .filter_map(|found| found.get(1).or(found.get(2))?.as_str().parse().ok()),
        );
    }
    faults.ok(parsed)
}
