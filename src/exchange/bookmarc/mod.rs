//! Reads BookMARC's XML manual, which has structure and words in one file a language.

mod conditions;
mod words;

use std::collections::HashSet;
use std::sync::Arc;

use self::words::{example_id, split_example};
use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceFile};
use crate::exchange::losses::Losses;
use crate::exchange::{Imported, as_markdown};
use crate::model::{Code, Coded, Element, ExampleId, Extent, Kind, Member, Name, Number, Part, Root, Version};
use crate::xml::{self};

/// The format, with the name and the version that the file gives itself.
pub fn import(file: &Arc<SourceFile>, faults: &mut Diagnostics) -> Result<(Imported, Option<Name>, Option<Version>)> {
    let root = xml::parse(file)?;
    if root.name != "FORMAT" {
        let fault = Diagnostic::error(format!(
            "this is not a BookMARC manual: its outermost element is <{}>, not <FORMAT>",
            root.name
        ));
        return Err(fault.at(file.span(root.start_tag())).hint("check that this is the right file"));
    }
    let tags = root.elements().filter_map(|field| field.get("tag")?.trim().parse().ok()).collect();
    let mut reader =
        Reader { imported: Imported::default(), losses: Losses::default(), tags, examples: HashSet::new() };
    for node in root.elements() {
        match (node.name.as_str(), node.get("tag").unwrap_or_default().trim().parse()) {
            ("LEADER", _) => reader.leader(node),
            ("FIELD", Ok(tag)) if !reader.imported.structure.roots.contains_key(&Root::Field(tag)) => {
                reader.field(node, tag)
            }
            ("FIELD", _) => reader.losses.note(
                "a field is left out, as its tag is not three digits or is given twice",
                node.get("tag").unwrap_or("?"),
            ),
            _ => reader.unknown(node, "the top"),
        }
    }
    reader.drop_broken_conditions();
    let title: Vec<_> = [root.get("name"), root.get("domain")].into_iter().flatten().collect();
    reader.imported.title = Some(title.join(" ")).filter(|title| !title.is_empty());
    faults.extend(reader.losses.warnings());
    Ok((
        reader.imported,
        root.get("domain").and_then(Name::from_words),
        root.get("version").and_then(|version| version.trim().parse().ok()),
    ))
}

struct Reader {
    imported: Imported,
    losses: Losses,
    tags: HashSet<crate::model::Tag>,
    /// Those of the field being read.
    examples: HashSet<ExampleId>,
}

fn number(node: &xml::Element, attribute: &str) -> Option<u16> {
    node.get(attribute)?.trim().parse().ok().map(|Number(number)| number)
}

impl Reader {
    fn unknown(&mut self, node: &xml::Element, place: impl ToString) {
        self.losses.note(format!("<{}> is left out, as it has no meaning here", node.name), place);
    }

    fn leader(&mut self, node: &xml::Element) {
        let mut leader = Element::new(Kind::Leader, Root::Leader.into());
        self.imported.say(&leader.path, Part::Label, node.get("name").unwrap_or("Record label"));
        for child in node.elements() {
            // The record label counts from 1, unlike subfields.
            match number(child, "start").and_then(|start| start.checked_sub(1)) {
                Some(start) => {
                    self.position(child, start, start + number(child, "length").unwrap_or(1).max(1) - 1, &mut leader)
                }
                None => self.part(child, &mut leader),
            }
        }
        self.imported.structure.insert(leader);
    }

    fn field(&mut self, node: &xml::Element, tag: crate::model::Tag) {
        let examples = node.elements().filter(|child| child.name == "EXAMPLES").flat_map(xml::Element::elements);
        let numbered = examples.enumerate().filter(|(_, example)| !split_example(example).0.is_empty());
        self.examples = numbered
            .filter_map(|(index, example)| example_id(example.get("n").unwrap_or(&(index + 1).to_string())))
            .collect();
        let mut field = Element::new(Kind::Field, Root::Field(tag).into());
        self.describe(node, &mut field);
        field.children.sort_by_key(|child| child.kind != Kind::Indicator);
        self.imported.structure.insert(field);
        self.examples.clear();
    }

    /// Reads the attributes and the children that any element may have.
    fn describe(&mut self, node: &xml::Element, element: &mut Element) {
        self.imported.say(&element.path, Part::Label, node.get("name").unwrap_or_default());
        let is = |attribute: &str, value: &str| {
            node.get(attribute).is_some_and(|said| said.trim().eq_ignore_ascii_case(value))
        };
        element.occurrence.required = is("mandatory", "y") && element.kind != Kind::Indicator;
        element.occurrence.repeatable = is("repeatable", "y") && matches!(element.kind, Kind::Field | Kind::Subfield);
        node.elements().for_each(|child| self.part(child, element));
        if is("mandatory", "c") && element.occurrence.required_if.is_none() {
            self.losses.note(
                "an element is mandatory on a condition that no rule gives, and is imported as optional",
                &element.path,
            );
        }
    }

    fn part(&mut self, node: &xml::Element, element: &mut Element) {
        let path = element.path.clone();
        let is_control = matches!(path.root, Root::Field(tag) if tag.is_control());
        match (node.name.as_str(), element.kind) {
            ("DESCRIPTION", _) => self.say(&path, Part::Definition, &node.children),
            ("NOTES", _) => self.say(&path, Part::Notes, &node.children),
            ("SEEX" | "SEEEX", _) => {
                let link = self.example_link(node, &path);
                let definition = self.imported.words.entry((path, Part::Definition)).or_default();
                *definition = match definition.strip_suffix("]])") {
                    Some(before) => format!("{before}]], {link})"),
                    None => format!("{definition} ({link})").trim_start().to_owned(),
                };
            }
            ("EXAMPLES", _) => self.examples(node, &path),
            ("RELATED", _) => self.related(node, &path),
            ("MANDATORY-CONDITION", Kind::Field | Kind::Subfield) => {
                element.occurrence.required_if = self.condition(node, &path);
                element.occurrence.required &= element.occurrence.required_if.is_none();
            }
            ("REPEATABLE-CONDITION", Kind::Field | Kind::Subfield) => {
                element.occurrence.repeatable_if = self.condition(node, &path);
                element.occurrence.repeatable &= element.occurrence.repeatable_if.is_none();
            }
            ("IND1" | "IND2", Kind::Field) => {
                let name = node.get("name").unwrap_or_default().to_lowercase();
                let has_values = node
                    .elements()
                    .any(|option| option.get("value").is_some_and(|value| !matches!(value.trim(), "" | "#")));
                if has_values || !(name.is_empty() || name.starts_with("blank")) {
                    self.member(
                        node,
                        Kind::Indicator,
                        Member::Indicator(if node.name == "IND1" { 1 } else { 2 }),
                        element,
                    );
                }
            }
            // A field without subfields has a stand-in for one, whose content is the field's own.
            ("SUBFIELD", Kind::Field) if is_control || node.get("tag") == Some("*") => {
                node.elements().for_each(|child| self.part(child, element))
            }
            ("SUBFIELD", Kind::Field) => {
                match node.get("tag").unwrap_or_default().trim().trim_start_matches('$').parse() {
                    Ok(code) => self.member(node, Kind::Subfield, Member::Subfield(code), element),
                    Err(_) => self.losses.note("a subfield is left out, as its code is not one character", &path),
                }
            }
            ("PSUBFIELD", kind) if kind == Kind::Subfield || kind == Kind::Position || is_control => {
                match number(node, "start") {
                    Some(start) => self.position(node, start, number(node, "end").unwrap_or(start).max(start), element),
                    None => self.losses.note("a position is left out, as it has no start", &path),
                }
            }
            ("VOCABULARY", kind) if kind != Kind::Leader => {
                if node.child("ITEM").is_none() {
                    let name = node.get("name").unwrap_or_default();
                    self.losses.note(
                        format!("the vocabulary `{name}` is not in the file, so it is only named in the notes"),
                        &path,
                    );
                    self.imported.say(&path, Part::Notes, &as_markdown(name));
                }
                node.elements().for_each(|child| self.part(child, element));
            }
            ("OPTION" | "ITEM", kind) if kind != Kind::Leader => self.code(node, element),
            _ => self.unknown(node, &path),
        }
    }

    fn member(&mut self, node: &xml::Element, kind: Kind, member: Member, parent: &mut Element) {
        let mut element = Element::new(kind, parent.path.with_member(member.clone()));
        if parent.member(&member).is_some() || matches!(parent.path.root, Root::Field(tag) if tag.is_control()) {
            return self.losses.note(
                "an indicator or subfield is left out, as it is given twice or in a control field",
                &element.path,
            );
        }
        self.describe(node, &mut element);
        parent.children.push(element);
    }

    fn position(&mut self, node: &xml::Element, start: u16, end: u16, parent: &mut Element) {
        let overlapping = parent
            .children
            .iter_mut()
            .filter_map(|other| Some((other.extent?, other)))
            .find(|(other, _)| other.start <= end && start <= other.end);
        match overlapping {
            Some((outer, holder))
                if outer.start <= start && end <= outer.end && (start, end) != (outer.start, outer.end) =>
            {
                self.position(node, start, end, holder)
            }
            Some(_) => {
                self.losses.note("a position is left out, as it overlaps another", parent.path.with_position(start))
            }
            None => {
                let mut element = Element::new(Kind::Position, parent.path.with_position(start));
                self.describe(node, &mut element);
                element.extent = Some(Extent { start, end, width: None }.fitted_to(&element.values.codes));
                parent.children.push(element);
            }
        }
    }

    fn code(&mut self, node: &xml::Element, element: &mut Element) {
        let value = node.get("value").or(node.get("code")).unwrap_or_default();
        let code = Code::new(&if value.is_empty() { " ".to_owned() } else { value.replace('#', " ") });
        let path = element.path.with_code(&code);
        if element.values.coded(&code).is_some() {
            return self.losses.note("a code is listed twice, and its first meaning is kept", &path);
        }
        self.describe(node, &mut Element::new(Kind::Leader, path));
        element.values.codes.put(Coded { code, retired: false });
    }
}
