//! Changes parts of descriptions in their files, and leaves every other byte of text as it is.

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::descriptions::parts_of;
use super::splices::Splices;
use super::{Descriptions, Manual, file_name, language_folder};
use crate::diagnostic::{Diagnostics, Result, SourceFile};
use crate::files::{Edits, encode_like};
use crate::model::{Fingerprint, Key, Kind, Language, Name, Part, Path, Root, Version};
use crate::xml::{self, Checked, escape_attribute, escape_text};

const EMPTY_FILE: &str = "<descriptions>\n</descriptions>\n";
const WIDTH: usize = 100;

/// What a part is to say.
#[derive(Clone, Debug)]
pub struct Wording {
    pub text: String,
    pub from: Option<Fingerprint>,
}

type Entry = (Path, Option<Version>);
type Parts = Vec<(Part, Option<Wording>)>;

/// Gathers changes to the descriptions of one format in one language.
pub struct Rewriter<'a> {
    manual: &'a Manual,
    language: &'a Language,
    format: &'a Name,
    entries: IndexMap<Entry, Parts>,
    /// The kinds of roots that the manual does not have yet.
    kinds: BTreeMap<Root, Kind>,
}

impl<'a> Rewriter<'a> {
    pub fn new(manual: &'a Manual, language: &'a Language, format: &'a Name) -> Self {
        Self { manual, language, format, entries: IndexMap::new(), kinds: BTreeMap::new() }
    }

    pub fn expect_root(&mut self, root: &Root, kind: Kind) {
        self.kinds.insert(root.clone(), kind);
    }

    /// Sets a part, or with `None` deletes it.
    pub fn set(&mut self, key: Key, wording: Option<Wording>) {
        let parts = self.entries.entry((key.path, key.since)).or_default();
        parts.retain(|(part, _)| *part != key.part);
        parts.push((key.part, wording));
    }

    /// Adds the changed files to `edits`.
    pub fn finish(self, edits: &mut Edits) -> Result<()> {
        let none = Descriptions::default();
        let own = self.manual.descriptions(self.language, self.format).unwrap_or(&none);
        let homes = LazyCell::new(|| self.homes(own));
        let mut files: BTreeMap<String, IndexMap<Entry, Parts>> = BTreeMap::new();
        for ((path, since), parts) in &self.entries {
            let entry = own.entries.iter().find(|entry| entry.path == *path && entry.since == *since);
            for (part, wording) in parts {
                let written = own.parts.get(&Key { path: path.clone(), since: *since, part: part.clone() });
                let name = match written.map(|text| &text.span).or(entry.map(|entry| &entry.span)) {
                    Some(span) => span.file.name.clone(),
                    None => homes.get(&path.root).cloned().unwrap_or_else(|| self.habitual_file(&path.root)),
                };
                files
                    .entry(name)
                    .or_default()
                    .entry((path.clone(), *since))
                    .or_default()
                    .push((part.clone(), wording.clone()));
            }
        }
        for (name, entries) in files {
            let folder = &self.manual.folder;
            let before = if folder.has(&name) { folder.bytes(&name)? } else { EMPTY_FILE.as_bytes().into() };
            let file = crate::files::decode(&name, &before)?;
            let after = self.rewrite(&file, entries, own)?;
            if after != file.text {
                edits.set(name, encode_like(&before, &after));
            }
        }
        Ok(())
    }

    fn folder(&self) -> String {
        format!("{}/{}", language_folder(&self.manual.folder, "descriptions", self.language), self.format)
    }

    /// For each root, the file that has its other entries, or else the namesake of the source language's.
    fn homes(&self, own: &Descriptions) -> BTreeMap<Root, String> {
        let folder = self.folder();
        let source = self.manual.descriptions(self.manual.settings.source_language(), self.format);
        let entries = source.into_iter().chain([own]).flat_map(|all| all.entries.iter().rev());
        let home = |name: &str| format!("{folder}/{}", name.splitn(4, '/').last().unwrap_or(name));
        entries.map(|entry| (entry.path.root.clone(), home(&entry.span.file.name))).collect()
    }

    fn habitual_file(&self, root: &Root) -> String {
        let kind = self.kinds.get(root).copied().or_else(|| self.manual.kind_of(self.format, root));
        format!("{}/{}", self.folder(), file_name(root, kind.unwrap_or(Kind::Field)))
    }

    fn rewrite(
        &self,
        file: &Arc<SourceFile>,
        mut entries: IndexMap<Entry, Parts>,
        own: &Descriptions,
    ) -> Result<String> {
        let root = xml::parse(file)?;
        let mut splices = Splices { text: &file.text, list: Vec::new() };
        let mut existing = Vec::new();
        for element in root.elements() {
            let entry = Checked { element, file };
            let quiet = &mut Diagnostics::default();
            let Some(path) = entry.optional::<Path>("for", quiet) else { continue };
            let id = (path, entry.optional("since", quiet));
            existing.push((id.clone(), entry));
            // A part is changed where it stands, in whichever of its element's entries that is.
            let Some(parts) = entries.get_mut(&id) else { continue };
            for (part, node) in parts_of(entry, quiet) {
                if let Some(at) = parts.iter().position(|(changed, _)| *changed == part) {
                    let now = own.parts.get(&Key { path: id.0.clone(), since: id.1, part: part.clone() });
                    match parts.remove(at).1 {
                        Some(wording) if now.is_some_and(|now| now.value == wording.text) => {
                            splices.set_from(node, wording.from)
                        }
                        Some(wording) => splices.replace_part(node, &part, &wording),
                        None => splices.remove(node.element.range.clone()),
                    }
                }
            }
        }
        for (id, parts) in entries {
            let added: Vec<_> = parts.into_iter().filter_map(|(part, wording)| Some((part, wording?))).collect();
            match existing.iter().find(|(other, _)| *other == id) {
                _ if added.is_empty() => {}
                Some((_, entry)) => splices.add_parts(*entry, added),
                None => {
                    let before = existing.iter().rev().find(|((path, _), _)| path.root == id.0.root && *path <= id.0);
                    let place = before.map(|(_, entry)| entry.element.range.end);
                    splices.add_child(&root, place, new_entry(&id, added));
                }
            }
        }
        Ok(splices.apply())
    }
}

fn part_xml(part: &Part, wording: &Wording, indent: &str) -> String {
    let (name, to) = match part {
        Part::Related(to) => ("related", format!(" to=\"{}\"", escape_attribute(&to.to_string()))),
        Part::Record(_) => ("record", String::new()),
        Part::Comment(_) => ("comment", String::new()),
        Part::Label => ("label", String::new()),
        Part::Definition => ("definition", String::new()),
        Part::Notes => ("notes", String::new()),
    };
    let from = wording.from.as_ref().map(from_attribute).unwrap_or_default();
    format!("<{name}{to}{from}>{}</{name}>", content_xml(part, &wording.text, indent))
}

fn from_attribute(from: &Fingerprint) -> String {
    format!(" from=\"{}\"", escape_attribute(&from.to_string()))
}

/// Short text stays between its tags; the rest gets lines of its own.
fn content_xml(part: &Part, text: &str, indent: &str) -> String {
    let escaped = escape_text(text);
    if !text.contains('\n') && (!part.is_markdown() || text.chars().count() < WIDTH - 30) {
        return escaped;
    }
    let lines =
        escaped.lines().map(|line| if line.is_empty() { "\n".to_owned() } else { format!("\n{indent}  {line}") });
    format!("{}\n{indent}", lines.collect::<String>())
}

/// The children that `parts` make in an entry, in their usual order.
fn children_xml(mut parts: Vec<(Part, Wording)>, indent: &str) -> Vec<String> {
    parts.sort_by_key(|(part, _)| rank(&part.to_string()));
    let mut children = Vec::new();
    let mut examples: IndexMap<_, Vec<_>> = IndexMap::new();
    for (part, wording) in &parts {
        match part.example() {
            Some(id) => examples
                .entry(id)
                .or_default()
                .push(format!("\n{indent}  {}", part_xml(part, wording, &format!("{indent}  ")))),
            None => children.push(part_xml(part, wording, indent)),
        }
    }
    children.extend(
        examples.into_iter().map(|(id, inner)| format!("<example id=\"{id}\">{}\n{indent}</example>", inner.concat())),
    );
    children
}

/// Where an element or a part of this name stands among its siblings.
fn rank(name: &str) -> usize {
    let name = name.trim_start_matches('<');
    ["label", "definition", "notes", "related", "example", "record", "comment"]
        .iter()
        .position(|known| name.starts_with(known))
        .unwrap_or(0)
}

fn new_entry((path, since): &Entry, parts: Vec<(Part, Wording)>) -> String {
    let since = since.map(|since| format!(" since=\"{since}\"")).unwrap_or_default();
    let inner = match &children_xml(parts, "    ")[..] {
        [label] if label.starts_with("<label") => label.clone(),
        children => format!("\n    {}\n  ", children.join("\n    ")),
    };
    format!("<entry for=\"{path}\"{since}>{inner}</entry>")
}

impl Splices<'_> {
    fn set_from(&mut self, node: Checked, from: Option<Fingerprint>) {
        self.set_attribute(node.element, "from", from.map(|from| from.to_string()).as_deref());
    }

    fn replace_part(&mut self, node: Checked, part: &Part, wording: &Wording) {
        let element = node.element;
        let indent = self.indent(element.range.start);
        if element.content.end == element.range.end {
            self.list.push((element.range.clone(), part_xml(part, wording, indent)));
        } else {
            let old = &self.text[element.content.clone()];
            let comments =
                old.match_indices("<!--").filter_map(|(at, _)| Some(&old[at..at + old[at..].find("-->")? + 3]));
            let content = comments.collect::<String>() + &content_xml(part, &wording.text, indent);
            self.set_from(node, wording.from.clone());
            self.list.push((element.content.clone(), content));
        }
    }

    fn add_parts(&mut self, entry: Checked, mut parts: Vec<(Part, Wording)>) {
        let indent = format!("{}  ", self.indent(entry.element.range.start));
        for example in entry.element.elements().filter(|child| child.name == "example") {
            let is_its = |(part, _): &mut (Part, Wording)| {
                part.example().is_some_and(|id| example.get("id") == Some(&id.to_string()))
            };
            for (part, wording) in parts.extract_if(.., is_its) {
                self.add_ranked(example, part_xml(&part, &wording, &format!("{indent}  ")));
            }
        }
        children_xml(parts, &indent).into_iter().for_each(|child| self.add_ranked(entry.element, child));
    }

    fn add_ranked(&mut self, parent: &xml::Element, child: String) {
        let before = parent.elements().filter(|sibling| rank(&sibling.name) <= rank(&child)).last();
        self.add_child(parent, Some(before.map_or(parent.content.start, |sibling| sibling.range.end)), child);
    }
}
