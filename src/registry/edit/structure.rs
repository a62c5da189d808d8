//! The forms that change a draft's structure.

use serde_json::{Value, json};

use super::{Desk, conflict, seen, typed, without};
use crate::diagnostic::{Diagnostic, Result, SourceFile};
use crate::model::{Code, Coded, Codes, Element, Key, Kind, Member, Number, Part, Path, Release, Root};
use crate::registry::http::{Outcome, Refusal};
use crate::registry::pages::home_of;
use crate::source::{Attributes, Restructurer, Rewriter, Wording, settable_attributes, tidy, write_element};
use crate::xml::{self, Writer};

pub fn markup(element: &Element) -> String {
    let mut out = Writer::default();
    write_element(&mut out, element);
    out.finish()
}

/// The attributes that `element` would be written with.
pub fn attributes(element: &Element) -> Vec<(String, String)> {
    let node = xml::parse(&SourceFile::new("", markup(element))).unwrap_or_default();
    let tidied = |attribute: xml::Attribute| match attribute.name.as_str() {
        "codes" | "retired" => (attribute.name, attribute.value.split_whitespace().collect::<Vec<_>>().join(" ")),
        _ => (attribute.name, attribute.value),
    };
    node.attributes.into_iter().map(tidied).collect()
}

/// What the structure says of `path` itself, without what is inside it.
pub fn start_tag(element: &Element, path: &Path) -> String {
    match &path.code {
        Some(code) => element
            .values
            .coded(code)
            .map(|coded| format!("{}=\"{}\"", if coded.retired { "retired" } else { "codes" }, code.in_list()))
            .unwrap_or_default(),
        None => markup(&Element { children: Vec::new(), ..element.clone() }),
    }
}

/// The `codes` and `retired` of `element` after `change`.
fn codes_after(element: &Element, change: impl FnOnce(&mut Codes)) -> Attributes {
    let mut codes = element.values.codes.clone();
    change(&mut codes);
    let listed = |retired: bool| {
        codes
            .iter()
            .filter(|coded| coded.retired == retired)
            .map(|coded| coded.code.in_list())
            .collect::<Vec<_>>()
            .join(" ")
    };
    vec![("codes", listed(false)), ("retired", listed(true))]
}

impl<'a> Desk<'a> {
    /// A draft is closed too once a released version extends it.
    pub(super) fn may_restructure(self) -> Outcome<()> {
        self.visitor.may_maintain()?;
        let mut released =
            self.manual().versions.values().filter(|version| version.header.release == Release::Released);
        if released.any(|version| version.lineage.contains(&self.book.id.of)) {
            Err(Refusal::new(403, "registry-released"))
        } else {
            Ok(())
        }
    }

    /// The element as its source has it, so that a reference to another format stays one.
    fn declared(self, path: &Path) -> Outcome<&'a Element> {
        self.version.declared.find(path).or(self.version.structure.find(path)).ok_or_else(Refusal::not_found)
    }

    pub(super) fn structure_form(self, path: &Path, refusal: Option<&Refusal>) -> Option<Value> {
        let element = self.declared(path).ok().filter(|_| self.may_restructure().is_ok())?;
        let was_sent = self.request.is_post && self.request.path.contains("/structure/");
        let mut now = attributes(element);
        now.push(("units".to_owned(), element.uses.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")));
        let is_data_field = matches!(path.root, Root::Field(tag) if !tag.is_control()) && path.is_root();
        let mut names = if path.code.is_some() { vec!["is-retired"] } else { settable_attributes(element.kind) };
        names.retain(|name| !is_data_field || !["codes", "retired", "list", "list-if", "pattern"].contains(name));
        names.extend(is_data_field.then_some("units"));
        now.extend(
            path.code
                .as_ref()
                .and_then(|code| element.values.coded(code))
                .filter(|coded| coded.retired)
                .map(|_| ("is-retired".to_owned(), "true".to_owned())),
        );
        let fields = names.into_iter().map(|name| {
            let value = if was_sent { self.request.field(name) } else { now.iter().find(|(known, _)| known == name).map_or("", |(_, value)| value) };
            let is_flag = ["required", "repeatable", "verbatim", "everywhere", "is-retired"].contains(&name);
            json!({ "name": name, "title": self.locale().text(&format!("attribute-{name}")), "value": value, "is_flag": is_flag })
        });
        let theirs = refusal.filter(|refusal| was_sent && refusal.status == 409).map(|_| start_tag(element, path));
        Some(json!({ "fields": fields.collect::<Vec<_>>(), "seen": seen(&start_tag(element, path)), "theirs": theirs }))
    }

    /// What can be added inside `parent`, or to the format itself.
    fn addable(self, parent: Option<&Path>) -> Vec<&'static str> {
        let Some(parent) = parent else { return vec!["field", "block", "unit", "codelist", "leader"] };
        match (
            self.version.structure.find(parent).filter(|_| parent.code.is_none()).map(|element| element.kind),
            &parent.root,
        ) {
            (Some(Kind::Field), Root::Field(tag)) if tag.is_control() => vec!["position", "variant", "code"],
            (Some(Kind::Field | Kind::Unit), _) => vec!["subfield", "indicator"],
            (Some(Kind::Subfield | Kind::Position), _) => vec!["code", "position"],
            (Some(Kind::Leader | Kind::Variant), _) => vec!["position"],
            (Some(Kind::Indicator | Kind::List), _) => vec!["code"],
            (Some(Kind::Block) | None, _) => Vec::new(),
        }
    }

    pub(super) fn add_form(self, parent: Option<&Path>) -> Option<Value> {
        let kinds: Vec<_> = self
            .addable(parent)
            .into_iter()
            .map(|kind| json!({ "name": kind, "title": self.locale().text(&format!("add-{kind}")) }))
            .collect();
        let occurs = self.addable(parent).iter().any(|kind| ["field", "subfield"].contains(kind));
        let action = format!("{}add/{}", home_of(&self.book.id), parent.map(ToString::to_string).unwrap_or_default());
        (self.may_restructure().is_ok() && !kinds.is_empty())
            .then(|| json!({ "kinds": kinds, "action": action, "occurs": occurs }))
    }

    pub fn change_structure(self, path: &Path) -> Outcome {
        self.may_restructure()?;
        let (request, element, of) = (self.request, self.declared(path)?, &self.book.id.of);
        let changed = self.sources_are_sound().and_then(|()| {
            if request.field("seen") != seen(&start_tag(element, path)) {
                return Err(conflict());
            }
            let withdraws = request.form.contains_key("withdraw");
            let mut restructurer = Restructurer::new(self.manual(), self.version);
            typed(match &path.code {
                Some(code) if withdraws => {
                    restructurer.set(path, &codes_after(element, |codes| _ = codes.remove(code)), None)
                }
                Some(code) => {
                    let retire = |codes: &mut Codes| {
                        _ = codes.put(Coded { code: code.clone(), retired: request.form.contains_key("is-retired") })
                    };
                    restructurer.set(path, &codes_after(element, retire), None)
                }
                None if withdraws => restructurer.withdraw(path),
                None => {
                    let value = |name: &'static str| {
                        (
                            name,
                            if name == "pattern" { request.field(name) } else { request.field(name).trim() }.to_owned(),
                        )
                    };
                    let units: Option<Vec<_>> =
                        request.form.get("units").map(|units| units.split_whitespace().collect());
                    restructurer.set(
                        path,
                        &settable_attributes(element.kind).into_iter().map(value).collect(),
                        units.as_deref(),
                    )
                }
            })?;
            self.try_out(&restructurer.edits)?;
            let around = path.parent().map_or_else(|| home_of(&self.book.id), |parent| self.form_for(&parent));
            let (verb, on) = if withdraws { ("Withdraw", around) } else { ("Change", self.form_for(path)) };
            self.save(restructurer.edits, &format!("{verb} {path} in {of}"), on)
        });
        changed.or_else(|refusal| if refusal.status == 500 { Err(refusal) } else { self.element(path, Some(&refusal)) })
    }

    /// The path of the element that the form names, and for a position its end.
    fn new_path(self, kind: Option<Kind>, parent: Option<&Path>) -> Result<(Path, String)> {
        let name = self.request.field("name").trim();
        let (start, end) = name.split_once(['-', '–']).unwrap_or((name, ""));
        let path = match (kind, parent) {
            (None, Some(parent)) => parent.with_code(&name.replace('#', "_").parse::<Code>()?),
            (Some(Kind::Subfield), Some(parent)) => {
                parent.with_member(Member::Subfield(name.trim_start_matches('$').parse()?))
            }
            (Some(Kind::Variant), Some(parent)) => parent.with_member(Member::Variant(name.parse()?)),
            (Some(Kind::Indicator), Some(parent)) => {
                format!("{parent}/i{name}").parse().map_err(|_| Diagnostic::error("an indicator is 1 or 2"))?
            }
            (Some(Kind::Position), Some(parent)) => {
                return Ok((parent.with_position(start.trim().parse::<Number>()?.0), end.trim().to_owned()));
            }
            (Some(Kind::Field), _) => Root::Field(name.parse()?).into(),
            (Some(Kind::Block), _) => Root::Block(name.parse()?).into(),
            (Some(Kind::Leader), _) => Root::Leader.into(),
            _ => Root::Named(name.parse()?).into(),
        };
        Ok((path, String::new()))
    }

    pub fn add_element(self, parent: Option<&Path>) -> Outcome {
        self.may_restructure()?;
        let (request, manual, of) = (self.request, self.manual(), &self.book.id.of);
        if !self.addable(parent).contains(&request.field("kind")) {
            return Err(Refusal::not_found());
        }
        let kind = request.field("kind").parse::<Kind>().ok();
        let added = self.sources_are_sound().and_then(|()| {
            let (path, end) = typed(self.new_path(kind, parent))?;
            let exists = self.version.structure.definition(&path).is_some();
            without(Vec::from_iter(
                exists.then(|| Diagnostic::error(format!("{path} exists already")).hint("open it to change it")),
            ))?;
            let mut restructurer = Restructurer::new(manual, self.version);
            typed(match (kind, &path.code) {
                (Some(kind), _) => {
                    let flags = ["required", "repeatable"]
                        .into_iter()
                        .filter(|flag| settable_attributes(kind).contains(flag))
                        .map(|flag| (flag, request.field(flag).to_owned()));
                    restructurer.add(kind, &path, &std::iter::once(("end", end)).chain(flags).collect())
                }
                (None, code) => {
                    let codes = codes_after(self.declared(&path)?, |codes| {
                        code.iter().for_each(|code| _ = codes.put(Coded { code: code.clone(), retired: false }))
                    });
                    restructurer.set(&path, &codes, None)
                }
            })?;
            let mut edits = restructurer.edits;
            let mut rewriter = Rewriter::new(manual, manual.settings.source_language(), &of.format);
            kind.filter(|_| path.is_root()).into_iter().for_each(|kind| rewriter.expect_root(&path.root, kind));
            let label = Some(tidy(&Part::Label, request.field("label"))).filter(|label| !label.is_empty());
            let since = manual.describes(&of.format, &path).then_some(of.version);
            label.into_iter().for_each(|text| {
                rewriter.set(Key { path: path.clone(), since, part: Part::Label }, Some(Wording { text, from: None }))
            });
            rewriter.finish(&mut edits)?;
            self.try_out(&edits)?;
            self.save(edits, &format!("Add {path} to {of}"), self.form_for(&path))
        });
        added.or_else(|refusal| match parent {
            _ if refusal.status == 500 => Err(refusal),
            Some(parent) => self.element(parent, Some(&refusal)),
            None => self.overview(Some(&refusal)),
        })
    }
}
