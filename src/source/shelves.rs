//! The descriptions of one format in one language, which are read when they are first needed.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use super::Descriptions;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::files::Folder;
use crate::model::{Language, Name, Root};
use crate::xml::Checked;

use super::Manual;
use super::descriptions::{Entry, read_entries};
use super::files::{parse, salvage};

pub struct Shelf {
    pub language: Language,
    pub format: Name,
    pub path: String,
    /// Files that are as an earlier reading found them.
    known: BTreeMap<String, Arc<Volume>>,
    pub read: OnceLock<Shelved>,
}

/// What one file says.
#[derive(Default)]
struct Volume {
    entries: Vec<Entry>,
    faults: Diagnostics,
    damaged: BTreeSet<Root>,
}

#[derive(Default)]
pub struct Shelved {
    pub descriptions: Descriptions,
    pub faults: Diagnostics,
    pub damaged: BTreeSet<Root>,
    volumes: BTreeMap<String, Arc<Volume>>,
}

impl Shelf {
    fn new(language: &Language, format: &Name, path: String) -> Self {
        Self { language: language.clone(), format: format.clone(), path, known: BTreeMap::new(), read: OnceLock::new() }
    }

    /// This shelf, to be read again after the file at `changed` has changed.
    pub fn without(&self, changed: &str) -> Self {
        let mut known = self.read.get().map_or(&self.known, |read| &read.volumes).clone();
        known.remove(changed);
        Self { known, ..Self::new(&self.language, &self.format, self.path.clone()) }
    }
}

impl Volume {
    fn read(folder: &Folder, name: &str) -> Self {
        let mut volume = Self::default();
        if let Some((file, root)) = salvage(parse(folder, name), &mut volume.damaged, &mut volume.faults)
            && let Some(root) = Checked::root(&root, &file, "descriptions", &mut volume.faults)
        {
            volume.entries = read_entries(root, &mut volume.faults);
        }
        volume
    }
}

impl Manual {
    pub(super) fn find_shelves(&self, faults: &mut Diagnostics) -> Vec<Arc<Shelf>> {
        let mut found = Vec::new();
        for top in ["descriptions", "book"] {
            let shared = (top == "book").then_some("common");
            for name in self.folder.folders(top) {
                let Some(language) = name.parse().ok().filter(|language| self.settings.languages.contains(language))
                else {
                    let unread = Diagnostic::warning(format!(
                        "{top}/{name}/ is not read, as `{name}` is not among the languages"
                    ));
                    faults.push(unread.hint("add it to `languages` in marcbook.toml"));
                    continue;
                };
                for inner in self.folder.folders(&format!("{top}/{name}")) {
                    let path = format!("{top}/{name}/{inner}");
                    match self.formats().into_iter().find(|format| format.as_str() == inner) {
                        Some(format) if top == "descriptions" => {
                            found.push(Arc::new(Shelf::new(&language, format, path)))
                        }
                        None if shared != Some(&inner) => faults.push(
                            Diagnostic::warning(format!("{path}/ is not read, as there is no format `{inner}`"))
                                .suggest(&inner, self.formats().into_iter().map(Name::as_str).chain(shared)),
                        ),
                        _ => {}
                    }
                }
            }
        }
        found
    }

    pub(super) fn shelved<'s>(&self, shelf: &'s Shelf) -> &'s Shelved {
        // Nothing in here may use the thread pool: a thread of it that waited there could take up a task that waits here.
        shelf.read.get_or_init(|| {
            let mut shelved = Shelved::default();
            for name in self.folder.sources(&shelf.path, &["xml"]) {
                let volume =
                    shelf.known.get(&name).cloned().unwrap_or_else(|| Volume::read(&self.folder, &name).into());
                shelved.faults.extend(volume.faults.iter().cloned());
                shelved.damaged.extend(volume.damaged.iter().cloned());
                shelved.descriptions.add(&volume.entries, &mut shelved.faults);
                shelved.volumes.insert(name, volume);
            }
            self.check_entries(&shelf.format, &shelved.descriptions, &mut shelved.faults);
            shelved
        })
    }

    fn check_entries(&self, format: &Name, descriptions: &Descriptions, faults: &mut Diagnostics) {
        for entry in &descriptions.entries {
            let versions = || self.versions_of(format).map(|version| version.id().version);
            if let Some(since) = entry.since.filter(|since| !versions().any(|version| version == *since)) {
                let fault =
                    Diagnostic::error(format!("{format} has no version {since}")).at(entry.span.narrow("since"));
                faults.push(fault.suggest("", versions().map(|version| version.to_string())));
            }
            if !self.describes(format, &entry.path) && !self.damaged.contains(&entry.path.root) {
                let siblings =
                    self.versions_of(format).filter_map(|version| version.structure.roots.get(&entry.path.root));
                let known: BTreeSet<_> = siblings.flat_map(|root| root.paths()).map(|path| path.to_string()).collect();
                let orphan =
                    Diagnostic::warning(format!("this entry is for {}, which no version of {format} has", entry.path))
                        .at(entry.span.narrow(&entry.path.to_string()))
                        .hint("correct the path, add the element to the structure, or delete the entry");
                faults.push(if known.is_empty() { orphan } else { orphan.suggest(&entry.path.to_string(), known) });
            }
        }
    }
}
