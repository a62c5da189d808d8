//! Reads `<descriptions>` files.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::diagnostic::{Diagnostic, Diagnostics, Span};
use crate::model::{ExampleId, Key, Part, Path, Text, Version};
use crate::xml::Checked;

/// Where an `<entry>` stands.
#[derive(Clone, Debug)]
pub struct EntryPlace {
    pub path: Path,
    pub since: Option<Version>,
    pub span: Span,
}

pub(super) struct Entry {
    place: EntryPlace,
    parts: Vec<(Part, Text)>,
}

/// The words of one format in one language.
#[derive(Clone, Debug, Default)]
pub struct Descriptions {
    /// In the order of the files.
    pub parts: IndexMap<Key, Text, FxBuildHasher>,
    pub entries: Vec<EntryPlace>,
    by_path: FxHashMap<Path, Vec<usize>>,
}

impl Descriptions {
    /// The parts written for `path`, in their order.
    pub fn of<'a>(&'a self, path: &Path) -> impl Iterator<Item = (&'a Key, &'a Text)> + use<'a> {
        self.by_path.get(path).into_iter().flatten().filter_map(|index| self.parts.get_index(*index))
    }

    /// Those of one `<descriptions>` element alone.
    pub fn read(root: Checked, faults: &mut Diagnostics) -> Self {
        let mut descriptions = Self::default();
        descriptions.add(&read_entries(root, faults), faults);
        descriptions
    }

    pub(super) fn add(&mut self, entries: &[Entry], faults: &mut Diagnostics) {
        for Entry { place, parts } in entries {
            for (part, text) in parts {
                self.add_part(
                    Key { path: place.path.clone(), since: place.since, part: part.clone() },
                    text.clone(),
                    faults,
                );
            }
            self.entries.push(place.clone());
        }
    }

    fn add_part(&mut self, key: Key, text: Text, faults: &mut Diagnostics) {
        // An empty part is one that is still to be written; a related field needs no words.
        if text.value.is_empty() && !matches!(key.part, Part::Related(_)) {
            return;
        }
        match self.parts.get(&key) {
            Some(first) => faults.push(
                Diagnostic::error(format!("the {} of {} is defined twice", key.part_name(), key.path))
                    .at(text.span)
                    .also(first.span.clone(), "first defined here")
                    .hint(
                        "keep one of the two; for words that hold from a later version on, give the entry since=\"…\"",
                    ),
            ),
            None => {
                self.by_path.entry(key.path.clone()).or_default().push(self.parts.len());
                self.parts.insert(key, text);
            }
        }
    }
}

pub(super) fn read_entries(root: Checked, faults: &mut Diagnostics) -> Vec<Entry> {
    root.allow(&[], faults);
    let entries = root.children(&["entry"], faults).into_iter().filter_map(|entry| {
        entry.allow(&["for", "since"], faults);
        let (path, since) = (entry.required::<Path>("for", faults), entry.optional("since", faults));
        let parts = parts_of(entry, faults);
        let path = path.filter(|_| since.is_some() || entry.element.get("since").is_none())?;
        let parts = parts.into_iter().map(|(part, node)| {
            let mut text = text_of(node, &part, faults);
            text.invalid |= part.example().is_some_and(|id| is_marked_invalid(entry, id));
            (part, text)
        });
        Some(Entry { place: EntryPlace { path, since, span: entry.span() }, parts: parts.collect() })
    });
    entries.collect()
}

/// The parts of an `<entry>`, each with the element that holds its text.
pub(super) fn parts_of<'a>(entry: Checked<'a>, faults: &mut Diagnostics) -> Vec<(Part, Checked<'a>)> {
    let mut parts = Vec::new();
    for node in entry.children(&["label", "definition", "notes", "related", "example"], faults) {
        match node.name() {
            "example" => {
                node.allow(&["id", "invalid"], faults);
                node.flag("invalid", faults);
                let id = node.required("id", faults);
                for inner in node.children(&["record", "comment"], faults) {
                    let part = if inner.name() == "record" { Part::Record } else { Part::Comment };
                    inner.allow(if inner.name() == "record" { &["from", "invalid"] } else { &["from"] }, faults);
                    parts.extend(id.clone().map(|id| (part(id), inner)));
                }
            }
            "related" => {
                node.allow(&["to", "from"], faults);
                parts.extend(node.required("to", faults).map(|to| (Part::Related(to), node)));
            }
            name => {
                node.allow(&["from"], faults);
                parts.extend(name.parse().ok().map(|part| (part, node)));
            }
        }
    }
    parts
}

fn is_marked_invalid(entry: Checked, id: &ExampleId) -> bool {
    entry
        .element
        .elements()
        .any(|example| example.get("invalid") == Some("true") && example.get("id") == Some(&id.to_string()))
}

fn text_of(node: Checked, part: &Part, faults: &mut Diagnostics) -> Text {
    let raw = node.text(faults);
    let blank_lines = raw.split_inclusive('\n').take_while(|line| line.trim().is_empty()).count();
    let content = node.file.span(node.element.content.clone()).skip_lines(blank_lines);
    let span = if raw.trim().is_empty() { node.span() } else { content.narrow(content.text().trim()) };
    Text { value: tidy(part, &raw), from: node.optional("from", faults), invalid: node.flag("invalid", faults), span }
}

/// The text of a part as it is kept, whatever its layout in a file or a cell.
pub fn tidy(part: &Part, raw: &str) -> String {
    match part {
        Part::Label => raw.split_ascii_whitespace().collect::<Vec<_>>().join(" "),
        Part::Record(_) => {
            raw.lines().map(str::trim_ascii).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
        }
        _ => dedent(raw),
    }
}

/// Removes the indentation that the lines share. Words on the start tag's own line have none to share.
fn dedent(raw: &str) -> String {
    let (first, rest) = raw.split_once('\n').unwrap_or((raw, ""));
    let indentation = |line: &str| line.len() - line.trim_ascii_start().len();
    let common = rest.lines().filter(|line| !line.trim_ascii().is_empty()).map(indentation).min().unwrap_or(0);
    let mut text = first.trim_ascii_start().to_owned();
    for line in rest.lines() {
        text.push('\n');
        text.push_str(if line.trim_ascii().is_empty() { "" } else { &line[common..] });
    }
    text.trim_start_matches('\n').trim_ascii_end().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_shared_indentation_is_removed() {
        assert_eq!(dedent("\n    - a\n      - b\n\n    c\n  "), "- a\n  - b\n\nc");
        assert_eq!(dedent("starts here\n      and goes on"), "starts here\nand goes on");
    }
}
