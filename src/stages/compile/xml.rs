//! The compiled document as XML. `docs/docbook.md` describes it.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::document::{Compiled, Description, Example, Label, NamedChange, Passage, Revision};
use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceFile};
use crate::docbook::{self, Id};
use crate::model::{BookId, Change, FormatVersion, Number, Path, Root};
use crate::source::{self, Declarations};
use crate::stages::links::{Place, Target};
use crate::xml::{self, Checked, Writer, XLINK};

impl Compiled {
    pub fn to_xml(&self) -> String {
        let mut out = Writer::document();
        out.block("compiled")
            .attribute("xmlns:xlink", XLINK)
            .optional("family", Some(&self.id.family))
            .optional("format", Some(&self.id.of.format))
            .optional("version", Some(self.id.of.version))
            .optional("xml:lang", Some(&self.id.language))
            .optional("source-language", Some(&self.source_language))
            .optional("base-url", self.base_url.as_ref());
        out.block("structure");
        source::write_header(&mut out, &self.header, &self.id.of.format);
        self.structure.roots.values().for_each(|root| source::write_element(&mut out, root));
        self.structure
            .roots
            .values()
            .flat_map(|root| &root.without)
            .for_each(|path| source::write_withdrawal(&mut out, path));
        out.end();
        for root in self.structure.roots.values().filter(|root| root.home.is_some()) {
            out.block("borrowed").optional("name", Some(&root.path)).optional("from", root.home.as_ref()).end();
        }
        BTreeMap::from_iter(&self.descriptions)
            .into_iter()
            .for_each(|(path, description)| write_description(&mut out, path, description));
        self.history.iter().for_each(|revision| write_revision(&mut out, revision));
        for (written, target) in &self.outside {
            let address = if let Place::There(address) = &target.place { Some(address) } else { None };
            let id = if let Place::Here(id) = &target.place { Some(id) } else { None };
            out.block("outside").attribute("target", written).attribute("name", &target.name);
            out.flag("code", target.is_code).optional("address", address).optional("linkend", id).end();
        }
        out.end();
        out.finish() + "\n"
    }

    pub fn from_xml(file: &Arc<SourceFile>, faults: &mut Diagnostics) -> Result<Self> {
        let root = xml::parse(file)?;
        let not_compiled = || {
            Diagnostic::error(format!("{} is not a compiled document", file.name))
                .at(file.span(root.start_tag()))
                .hint("make one with `marcbook stage compile`")
        };
        let root =
            Some(Checked { element: &root, file }).filter(|root| root.name() == "compiled").ok_or_else(not_compiled)?;
        read(root, faults).ok_or_else(not_compiled)
    }
}

fn write_label(out: &mut Writer, label: Option<&Label>) {
    if let Some(label) = label {
        out.mixed("label")
            .optional("xml:lang", label.language.as_ref())
            .flag("stale", label.stale)
            .text(&label.text)
            .end();
    }
}

fn write_passage(out: &mut Writer, name: &str, passage: &Passage) {
    if !passage.is_empty() {
        out.block(name);
        passage.iter().for_each(|block| docbook::write_element(out, block));
        out.end();
    }
}

fn write_description(out: &mut Writer, path: &Path, description: &Description) {
    out.block("entry").optional("for", Some(path));
    write_label(out, description.label.as_ref());
    write_passage(out, "definition", &description.definition);
    write_passage(out, "notes", &description.notes);
    write_passage(out, "related", &description.related);
    for example in &description.examples {
        out.block("example").optional("id", Some(&example.id)).optional("number", Some(example.number));
        out.mixed("record").text(&example.record).end();
        write_passage(out, "comment", &example.comment);
        out.end();
    }
    out.end();
}

fn write_revision(out: &mut Writer, revision: &Revision) {
    out.block("revision").optional("old", Some(&revision.old)).optional("new", Some(&revision.new));
    for NamedChange { change, name, label } in &revision.changes {
        out.block("change")
            .optional("path", Some(&change.path))
            .optional("kind", Some(change.kind))
            .attribute("name", name);
        out.optional("property", change.property)
            .optional("from", change.from.as_ref())
            .optional("to", change.to.as_ref());
        write_label(out, label.as_ref());
        out.end();
    }
    out.end();
}

fn read(root: Checked, faults: &mut Diagnostics) -> Option<Compiled> {
    let of = FormatVersion { format: root.required("format", faults)?, version: root.required("version", faults)? };
    let children = root.children(&["structure", "borrowed", "entry", "revision", "outside"], faults);
    let named = |name: &'static str| children.iter().copied().filter(move |child| child.name() == name);
    let mut declarations = Declarations::default();
    declarations.read(named("structure").next()?, &of.format, faults);
    let mut structure = declarations.structure;
    for (path, _) in &declarations.withdrawals {
        source::withdraw(&mut structure, path);
    }
    source::expand(&mut structure, faults);
    for borrowed in named("borrowed") {
        structure.roots.get_mut(&borrowed.required::<Root>("name", faults)?)?.home = borrowed.required("from", faults);
    }
    let mut descriptions = FxHashMap::default();
    for entry in named("entry") {
        descriptions.insert(entry.required("for", faults)?, read_description(entry, faults)?);
    }
    Some(Compiled {
        id: BookId { family: root.required("family", faults)?, of, language: root.required("xml:lang", faults)? },
        source_language: root.required("source-language", faults)?,
        base_url: root.element.get("base-url").map(str::to_owned),
        header: declarations.header?,
        structure,
        descriptions,
        history: named("revision").map(|revision| read_revision(revision, faults)).collect::<Option<_>>()?,
        outside: named("outside").map(|outside| read_outside(outside, faults)).collect::<Option<_>>()?,
    })
}

fn read_label(node: Checked, faults: &mut Diagnostics) -> Label {
    Label { text: node.text(faults), language: node.optional("xml:lang", faults), stale: node.flag("stale", faults) }
}

fn read_passage(parent: &xml::Element, file: &Arc<SourceFile>, faults: &mut Diagnostics) -> Passage {
    let blocks = parent.elements().filter_map(|block| {
        let block = docbook::from_xml(block, file, faults);
        faults.ok(block)
    });
    blocks.collect()
}

fn read_description(entry: Checked, faults: &mut Diagnostics) -> Option<Description> {
    let mut description = Description::default();
    for part in entry.children(&["label", "definition", "notes", "related", "example"], faults) {
        match part.name() {
            "label" => description.label = Some(read_label(part, faults)),
            "definition" => description.definition = read_passage(part.element, part.file, faults),
            "notes" => description.notes = read_passage(part.element, part.file, faults),
            "related" => description.related = read_passage(part.element, part.file, faults),
            _ => description.examples.push(Example {
                id: part.required("id", faults)?,
                number: part.required::<Number>("number", faults)?.0.into(),
                record: part.element.child("record")?.text(),
                comment: part
                    .element
                    .child("comment")
                    .map(|comment| read_passage(comment, part.file, faults))
                    .unwrap_or_default(),
            }),
        }
    }
    Some(description)
}

fn read_revision(node: Checked, faults: &mut Diagnostics) -> Option<Revision> {
    let mut revision =
        Revision { old: node.required("old", faults)?, new: node.required("new", faults)?, changes: Vec::new() };
    for node in node.children(&["change"], faults) {
        let text = |name| node.element.get(name).map(str::to_owned);
        let change = Change {
            path: node.required("path", faults)?,
            kind: node.required("kind", faults)?,
            property: node.optional("property", faults),
            from: text("from"),
            to: text("to"),
        };
        let label = node.children(&["label"], faults).first().map(|label| read_label(*label, faults));
        revision.changes.push(NamedChange { change, name: text("name")?, label });
    }
    Some(revision)
}

fn read_outside(node: Checked, faults: &mut Diagnostics) -> Option<(String, Target)> {
    let text = |name| node.element.get(name).map(str::to_owned);
    let place = text("address").map(Place::There).or(text("linkend").map(|id| Place::Here(Id::new(&id))));
    Some((
        text("target")?,
        Target { place: place.unwrap_or(Place::Nowhere), name: text("name")?, is_code: node.flag("code", faults) },
    ))
}
