//! Reads an Avram schema. It passes on what the schema says, and reports what it cannot.

mod values;

use std::collections::HashMap;
use std::sync::Arc;

use serde_json::{Map, Value};

use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceFile};
use crate::exchange::losses::Losses;
use crate::exchange::{Imported, as_markdown};
use crate::files::{nfc, too_deep};
use crate::model::{Element, Kind, Line, Member, Name, Part, Path, Root, Status, SubfieldCode};

type Object = Map<String, Value>;

const WORDS: &[&str] = &["label", "description", "url"];
const VALUE: &[&str] = &["codes", "pattern", "groups"];
const OCCURRENCE: &[&str] = &["required", "repeatable", "deprecated"];

pub fn import(file: &Arc<SourceFile>, faults: &mut Diagnostics) -> Result<Imported> {
    let schema: Value = serde_json::from_str(&file.text).map_err(|error| {
        let at = file.span(0..file.text.len()).skip_lines(error.line().saturating_sub(1)).range.start
            + error.column().saturating_sub(1);
        let reason = error.to_string();
        let fault = match reason.split(" at line").next().unwrap_or_default() {
            "recursion limit exceeded" => too_deep("brackets"),
            reason => Diagnostic::error(format!("this is not valid JSON: {reason}"))
                .hint("an Avram schema is a JSON file; look for a missing comma or bracket"),
        };
        fault.at(file.span(at..at + 1))
    })?;
    let Some((schema, fields)) = schema.as_object().zip(schema["fields"].as_object()) else {
        return Err(Diagnostic::error(format!("{} is not an Avram schema: it has no `fields`", file.name))
            .hint("check that this is the right file"));
    };
    let mut reader = Reader { imported: Imported::default(), losses: Losses::default(), lists: HashMap::new() };
    let text = |key: &str| schema.get(key).and_then(Value::as_str);
    // A manual's URN follows from its folders, so nothing is lost with one.
    let urn: &[&str] =
        if text("uri").is_some_and(|uri| uri.parse::<crate::model::Urn>().is_ok()) { &["uri"] } else { &[] };
    reader.allow(
        schema,
        &[&["title", "description", "url", "language", "fields", "codelists", "$schema", "family"], urn],
        "the top",
    );
    let about: Vec<_> =
        [text("description").map(as_markdown), text("url").map(as_link)].into_iter().flatten().collect();
    reader.imported.about = Some(about.join("\n\n")).filter(|about| !about.is_empty());
    reader.imported.title = text("title").map(|title| nfc(title).into_owned());
    reader.imported.language = text("language").and_then(|tag| tag.parse().ok());
    for (key, list) in reader.members(schema, "codelists", "the top") {
        reader.list(key, list);
    }
    for (key, field) in fields {
        reader.field(key, field);
    }
    faults.extend(reader.losses.warnings());
    Ok(reader.imported)
}

fn as_link(url: &str) -> String {
    if url.contains([' ', '<', '>']) || !url.contains("://") { as_markdown(url) } else { format!("<{url}>") }
}

struct Reader {
    imported: Imported,
    losses: Losses,
    /// By their keys in the schema.
    lists: HashMap<String, Root>,
}

impl Reader {
    fn allow(&mut self, object: &Object, known: &[&[&str]], place: impl ToString) {
        for key in object.keys().filter(|key| !known.iter().any(|keys| keys.contains(&key.as_str()))) {
            self.losses.note(format!("`{key}` is left out, as a manual has no place for it"), place.to_string());
        }
    }

    fn wrong_type(&mut self, key: &str, place: impl ToString) {
        self.losses.note(format!("`{key}` is left out, as its value is not of the kind that Avram asks for"), place);
    }

    /// The value of `key`, if it is there and of the kind that `read` takes.
    fn typed<'a, T>(
        &mut self,
        object: &'a Object,
        key: &str,
        place: impl ToString,
        read: impl Fn(&'a Value) -> Option<T>,
    ) -> Option<T> {
        let value = read(object.get(key).filter(|value| !value.is_null())?);
        if value.is_none() {
            self.wrong_type(key, place);
        }
        value
    }

    fn members<'a>(&mut self, object: &'a Object, key: &str, place: impl ToString) -> Vec<(&'a str, &'a Object)> {
        let place = place.to_string();
        let members = self.typed(object, key, &place, Value::as_object);
        let members = members.into_iter().flat_map(|members| members.keys().map(move |name| (members, name)));
        members
            .filter_map(|(members, name)| Some((name.as_str(), self.typed(members, name, &place, Value::as_object)?)))
            .collect()
    }

    fn list(&mut self, key: &str, list: &Object) {
        let title = list.get("title").and_then(Value::as_str);
        let stem = if key.contains("://") {
            title.and_then(Name::from_words)
        } else {
            key.parse().ok().or(Name::from_words(key))
        };
        let stem = stem.unwrap_or(Name::fixed("codes"));
        let mut roots = std::iter::once(stem.to_string())
            .chain((2..).map(|number| format!("{stem:.60}-{number}")))
            .filter_map(|name| name.parse().ok());
        let is_free = |root: &Root| {
            *root != Root::Leader && root.to_string() != "index" && !self.imported.structure.roots.contains_key(root)
        };
        let Some(root) = roots.find(is_free) else { return };
        let mut element = Element::new(Kind::List, root.clone().into());
        self.allow(list, &[&["title", "codes"], WORDS], &element.path);
        self.imported.say(&element.path, Part::Label, title.unwrap_or(key));
        self.words(list, &element.path);
        if let Some(codes) = self.typed(list, "codes", &element.path, Value::as_object) {
            self.codes(codes, &mut element);
        }
        self.lists.insert(key.to_owned(), root);
        self.imported.structure.insert(element);
    }

    fn field(&mut self, key: &str, field: &Value) {
        let root =
            if Line::LEADER_NAMES.contains(&key) { Some(Root::Leader) } else { key.parse().ok().map(Root::Field) };
        let Some(root) = root.filter(|root| !self.imported.structure.roots.contains_key(root)) else {
            return self
                .losses
                .note("a field is left out, as its name is not a tag of three digits or is given twice", key);
        };
        let Some(field) = field.as_object() else { return self.wrong_type(key, "fields") };
        let mut element =
            Element::new(if root == Root::Leader { Kind::Leader } else { Kind::Field }, root.clone().into());
        let parts: &[&[&str]] = match root {
            Root::Field(tag) if tag.is_control() => &[VALUE, &["positions", "types"]],
            Root::Field(_) => &[VALUE, &["indicator1", "indicator2", "subfields"]],
            _ => &[&["positions"]],
        };
        let has = |key: &str| parts.iter().any(|keys| keys.contains(&key));
        let said: Object =
            field.iter().filter(|(_, value)| !value.is_null()).map(|(key, _)| (key.clone(), Value::Null)).collect();
        self.allow(&said, &[parts, &[&["tag"], WORDS, OCCURRENCE]].concat(), key);
        self.words(field, &element.path);
        if element.kind == Kind::Field {
            self.occurrence(field, &mut element);
            self.values(field, &mut element);
        }
        if has("positions") {
            self.positions(field, &mut element);
        }
        if has("types") {
            self.members(field, "types", key)
                .into_iter()
                .for_each(|(name, variant)| self.variant(name, variant, &mut element));
        }
        if has("subfields") {
            (1..=2).for_each(|number| self.indicator(number, field, &mut element));
            self.subfields(field, &mut element);
        }
        self.imported.structure.insert(element);
    }

    fn words(&mut self, object: &Object, path: &Path) {
        if let Some(label) = self.typed(object, "label", path, Value::as_str) {
            self.imported.say(path, Part::Label, label);
        }
        if let Some(description) = self.typed(object, "description", path, Value::as_str) {
            self.imported.say(path, Part::Definition, &as_markdown(description));
        }
        if let Some(url) = self.typed(object, "url", path, Value::as_str) {
            self.imported.say(path, Part::Notes, &as_link(url));
        }
    }

    fn occurrence(&mut self, object: &Object, element: &mut Element) {
        let mut flag = |key: &str| self.typed(object, key, &element.path, Value::as_bool).unwrap_or(false);
        let (required, repeatable, retired) = (flag("required"), flag("repeatable"), flag("deprecated"));
        (element.occurrence.required, element.occurrence.repeatable) = (required, repeatable);
        element.status = retired.then_some(Status::Retired);
    }

    fn indicator(&mut self, number: u8, field: &Object, parent: &mut Element) {
        let key = format!("indicator{number}");
        let mut element = Element::new(Kind::Indicator, parent.path.with_member(Member::Indicator(number)));
        match field.get(&key) {
            None | Some(Value::Null) => return,
            Some(Value::String(list)) => self.refer(list, &mut element),
            Some(Value::Object(indicator)) => {
                self.allow(indicator, &[WORDS, VALUE], &element.path);
                self.words(indicator, &element.path);
                self.values(indicator, &mut element);
            }
            Some(_) => return self.wrong_type(&key, &parent.path),
        }
        parent.children.push(element);
    }

    fn subfields(&mut self, field: &Object, parent: &mut Element) {
        let mut all = self.members(field, "subfields", &parent.path);
        // A code that is named wins over a range that holds it.
        all.sort_by_key(|(key, _)| key.len() > 1);
        for (key, subfield) in all {
            let codes: Vec<_> = match key.chars().collect::<Vec<_>>()[..] {
                [first, '-', last] if first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric() => {
                    self.losses.note(
                        "a range of subfield codes is written out, one subfield for each",
                        format!("{} ${key}", parent.path),
                    );
                    (first..=last).filter(char::is_ascii_alphanumeric).filter_map(SubfieldCode::new).collect()
                }
                _ => Vec::from_iter(key.parse().ok()),
            };
            if codes.is_empty() {
                self.losses.note(
                    "a subfield is left out, as its code is not one character",
                    format!("{} ${key}", parent.path),
                );
            }
            for member in codes.into_iter().map(Member::Subfield) {
                if parent.member(&member).is_none() {
                    let mut element = Element::new(Kind::Subfield, parent.path.with_member(member));
                    self.allow(subfield, &[WORDS, VALUE, OCCURRENCE, &["code", "positions"]], &element.path);
                    self.words(subfield, &element.path);
                    self.occurrence(subfield, &mut element);
                    self.values(subfield, &mut element);
                    self.positions(subfield, &mut element);
                    parent.children.push(element);
                }
            }
        }
        // JSON tools sort digits first; manuals put them last.
        parent.children.sort_by_key(|child| match &child.path.member {
            Some(Member::Subfield(code)) => 1 + u8::from(code.as_char().is_ascii_digit()),
            _ => 0,
        });
    }

    fn variant(&mut self, name: &str, variant: &Object, parent: &mut Element) {
        let Ok(name) = name.parse() else {
            return self
                .losses
                .note("a type is left out, as its name cannot be a variant's", format!("{} {name}", parent.path));
        };
        let mut element = Element::new(Kind::Variant, parent.path.with_member(Member::Variant(name)));
        self.allow(variant, &[WORDS, &["positions"]], &element.path);
        self.losses.note("Avram does not say which records a type is for, so these variants need a `when` before records are checked against them", &element.path);
        self.words(variant, &element.path);
        self.positions(variant, &mut element);
        parent.children.push(element);
    }
}
