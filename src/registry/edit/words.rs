//! The part of an element's form that edits its descriptions in one language.

use std::sync::Arc;

use indexmap::IndexSet;
use serde_json::{Value, json};
use similar::{ChangeTag, TextDiff};

use super::{Desk, conflict, seen, without};
use crate::diagnostic::{Diagnostic, Diagnostics, SourceFile};
use crate::docbook::{Id, Role};
use crate::files::Edits;
use crate::model::{Fingerprint, Key, Language, Part, Path, Release, Text};
use crate::records::{Wording as RecordWording, check_example};
use crate::registry::http::{Outcome, Refusal, Reply};
use crate::render::Document;
use crate::render::html::{Catalogue, escape};
use crate::source::{Descriptions, Lookup, Rewriter, Wording, tidy};
use crate::stages::{Prose, compile};
use crate::xml::{self, Checked};

/// The parts that `file` has for `path`, by their names.
pub fn parts_in(file: &Arc<SourceFile>, path: &Path) -> Option<Vec<(String, String)>> {
    let descriptions =
        Descriptions::read(Checked { element: &xml::parse(file).ok()?, file }, &mut Diagnostics::default());
    Some(descriptions.of(path).map(|(key, text)| (key.part_name(), text.value.clone())).collect())
}

impl<'a> Desk<'a> {
    pub(super) fn part_title(self, part: &Part) -> String {
        let part = part.to_string();
        let (kind, name) = part.split_once(':').unwrap_or((&part, ""));
        self.locale().with(&format!("part-{kind}"), &[("name", name.into())])
    }

    /// What this format's own files say of `path` in `language`.
    pub(super) fn written(self, language: &Language, path: &Path) -> Vec<(&'a Key, &'a Text)> {
        self.manual().descriptions(language, &self.book.id.of.format).into_iter().flat_map(|all| all.of(path)).collect()
    }

    fn text(self, language: &Language, key: &Key) -> Option<&'a Text> {
        self.manual().descriptions(language, &self.book.id.of.format)?.parts.get(key)
    }

    fn own_text(self, key: &Key) -> Option<&'a Text> {
        self.text(&self.book.id.language, key)
    }

    fn source_text(self, key: &Key) -> Option<&'a Text> {
        self.text(self.manual().settings.source_language(), key).filter(|_| !self.is_source())
    }

    /// Differs whenever the entry does.
    pub(super) fn words_seen(self, path: &Path) -> String {
        seen(
            &self
                .written(&self.book.id.language, path)
                .iter()
                .map(|(key, text)| format!("{}\0{}\0", key.part_name(), text.value))
                .collect::<String>(),
        )
    }

    /// The parts that the form has: those that this version shows, and in the source language those still to be written.
    fn keys(self, path: &Path) -> Vec<Key> {
        let languages = [self.manual().settings.source_language(), &self.book.id.language];
        let written =
            languages.into_iter().flat_map(|language| self.written(language, path)).map(|(key, _)| key.clone());
        let mut keys: IndexSet<_> = written.filter(|key| self.version.shows(key)).collect();
        if self.is_source() {
            let comments: Vec<_> = keys
                .iter()
                .filter_map(|key| Some(Key { part: Part::Comment(key.part.example()?.clone()), ..key.clone() }))
                .collect();
            keys.extend(comments);
            let lacking: Vec<_> = [Part::Label, Part::Definition, Part::Notes]
                .into_iter()
                .filter(|part| keys.iter().all(|key| key.part != *part))
                .collect();
            keys.extend(lacking.into_iter().map(|part| Key { path: path.clone(), since: None, part }));
        }
        let mut keys: Vec<_> = keys.into_iter().collect();
        let examples: IndexSet<_> = keys.iter().filter_map(|key| key.part.example().cloned()).collect();
        keys.sort_by_key(|key| match &key.part {
            Part::Label => (0, None),
            Part::Definition => (1, None),
            Part::Notes => (2, None),
            Part::Related(_) => (3, None),
            Part::Record(id) | Part::Comment(id) => (4, examples.get_index_of(id)),
        });
        keys
    }

    /// What the template shows for each part. `restored` is an earlier wording to fill the form with.
    pub(super) fn parts(
        self,
        path: &Path,
        restored: Option<&[(String, String)]>,
        refusal: Option<&Refusal>,
    ) -> Vec<Value> {
        let inherited = Lookup::new(self.manual(), self.version, self.manual().settings.source_language()).parts(path);
        let parts = self.keys(path).into_iter().map(|key| {
            let (name, own, source) = (key.part_name(), self.own_text(&key), self.source_text(&key));
            let now = own.map_or("", |own| &own.value);
            let typed = self.request.form.get(&format!("part.{name}")).filter(|_| self.request.is_post);
            let earlier = restored.map(|parts| parts.iter().find(|(part, _)| *part == name).map_or("", |(_, text)| text));
            let is_stale = own.zip(source).is_some_and(|(own, source)| own.is_stale(source));
            let kind = name.split([':', '@']).next();
            json!({
                "name": name, "kind": kind, "since": key.since, "stale": is_stale,
                "title": self.part_title(&key.part),
                "value": typed.map(String::as_str).or(earlier).unwrap_or(now),
                "theirs": typed.filter(|typed| refusal.is_some_and(|refusal| refusal.status == 409) && tidy(&key.part, typed) != now).map(|_| now),
                "source": source.map(|source| &source.value),
                "from": source.map(|source| Fingerprint::of(&source.value).to_string()),
                "inherited": inherited.get(&key.part).filter(|_| own.is_none() && source.is_none()).map(|found| &found.text.value),
                "changes": own.zip(source).filter(|_| is_stale).and_then(|(own, source)| self.source_changes(&key, own, source)),
            })
        });
        parts.collect()
    }

    /// The source text, word by word against the one that `own` was translated from, if git has that.
    fn source_changes(self, key: &Key, own: &Text, source: &Text) -> Option<String> {
        let states = self.registry.history.as_ref()?.states(&source.span.file.name);
        let mut texts = states.iter().filter_map(|(_, file)| parts_in(file, &key.path)).flatten().map(|(_, text)| text);
        let old = texts.find(|text| own.from.as_ref() == Some(&Fingerprint::of(text)))?;
        let [old, new] = [&old, &source.value].map(|text| text.split_whitespace().collect::<Vec<_>>());
        let changes = TextDiff::from_slices(&old, &new);
        let words = changes.iter_all_changes().map(|change| match (change.tag(), escape(change.value())) {
            (ChangeTag::Equal, word) => word,
            (ChangeTag::Delete, word) => format!("<del>{word}</del>"),
            (ChangeTag::Insert, word) => format!("<ins>{word}</ins>"),
        });
        Some(words.collect::<Vec<_>>().join(" ").replace("</del> <del>", " ").replace("</ins> <ins>", " "))
    }

    /// The parts that the form changes, each with its new wording, or with none to delete it.
    fn changes(self, path: &Path) -> Outcome<Vec<(Key, Option<Wording>)>> {
        let request = self.request;
        let mut typed: Vec<_> = self
            .keys(path)
            .into_iter()
            .filter_map(|key| Some((request.form.get(&format!("part.{}", key.part_name()))?.as_str(), key)))
            .collect();
        let mut faults = Diagnostics::default();
        let key = |part: Part| Key { path: path.clone(), since: None, part };
        if ["new.record", "new.comment"].iter().any(|field| !request.field(field).trim().is_empty()) {
            let id = faults.ok(request.field("new.example").trim().parse::<crate::model::ExampleId>());
            typed.extend(id.into_iter().flat_map(|id| {
                [
                    (request.field("new.record"), key(Part::Record(id.clone()))),
                    (request.field("new.comment"), key(Part::Comment(id))),
                ]
            }));
        }
        if !request.field("new.related").trim().is_empty() {
            typed.extend(
                faults
                    .ok(request.field("new.to").trim().parse())
                    .map(|to| (request.field("new.related"), key(Part::Related(to)))),
            );
        }
        if let Some((_, twice)) = typed
            .iter()
            .enumerate()
            .find(|(index, (_, key))| typed[..*index].iter().any(|(_, other)| other == key))
            .map(|(_, typed)| typed)
        {
            faults.push(
                Diagnostic::error(format!("{path} has a {} already", twice.part_name()))
                    .hint("change that one, or choose another name"),
            );
        }
        without(faults.into_iter().collect())?;
        let since =
            (self.is_source() && self.version.header.release == Release::Draft && request.form.contains_key("since"))
                .then_some(self.book.id.of.version);
        let changes = typed.into_iter().filter_map(|(text, key)| {
            let (name, text, own) = (key.part_name(), tidy(&key.part, text), self.own_text(&key));
            let is_confirmed = request.form.contains_key(&format!("confirm.{name}"));
            if own.map_or("", |own| &own.value) == text && !is_confirmed {
                return None;
            }
            // It is a translation of the source that the editor saw, which may not be today's.
            let shown = request.form.get(&format!("from.{name}")).and_then(|from| from.parse().ok());
            let from = self.source_text(&key).map(|source| shown.unwrap_or_else(|| Fingerprint::of(&source.value)));
            let wording = (!text.is_empty()).then_some(Wording { text, from });
            Some((Key { since: since.filter(|_| wording.is_some()).or(key.since), ..key }, wording))
        });
        Ok(changes.collect())
    }

    /// The faults of one text, as the book would find them.
    fn faults_of(self, key: &Key, text: &str, prose: &Prose) -> (Vec<crate::docbook::Element>, Vec<Diagnostic>) {
        let (name, mut faults) = (key.part_name(), Diagnostics::default());
        let blocks =
            if key.part.is_markdown() { prose.blocks(&key.path, &name, text, &mut faults) } else { Vec::new() };
        if let Part::Related(to) = &key.part {
            prose.blocks(&key.path, &name, &format!("[[{to}]]"), &mut faults);
        }
        if !text.chars().all(xml::is_allowed) {
            faults.push(
                Diagnostic::error(format!("the {name} has a control character in it"))
                    .hint("type it again instead of pasting it"),
            );
        }
        if matches!(key.part, Part::Record(_))
            && !self.own_text(key).or(self.source_text(key)).is_some_and(|record| record.invalid)
        {
            let compiled = compile(self.manual(), self.version, self.locale(), &mut Diagnostics::default());
            let example = Text {
                value: text.to_owned(),
                from: None,
                invalid: false,
                span: SourceFile::new(name, text).span(0..text.len()),
            };
            faults.extend(check_example(
                &example,
                RecordWording { compiled: &compiled, locale: self.locale(), site: "/" },
            ));
        }
        (blocks, faults.into_iter().filter(Diagnostic::is_error).collect())
    }

    pub fn save_words(self, path: &Path) -> Outcome {
        self.may_describe()?;
        let saved = self.sources_are_sound().and_then(|()| {
            if self.request.field("seen") != self.words_seen(path) {
                return Err(conflict());
            }
            let (id, changes) = (&self.book.id, self.changes(path)?);
            let prose = Prose::unnumbered(self.manual(), self.version, self.locale());
            let faults = changes
                .iter()
                .filter_map(|(key, wording)| Some(self.faults_of(key, &wording.as_ref()?.text, &prose).1));
            let faults: Vec<_> = faults.flatten().collect();
            // Other texts may link to an example, and this one may link to an example that is new.
            let reaches_further = changes.iter().any(|(key, wording)| {
                matches!(key.part, Part::Record(_)) && (wording.is_none() || self.own_text(key).is_none())
            });
            without(
                faults
                    .into_iter()
                    .filter(|fault| !reaches_further || !fault.message.contains("has no example"))
                    .collect(),
            )?;
            let names: Vec<_> = changes.iter().map(|(key, _)| key.part_name()).collect();
            let (mut rewriter, mut edits) =
                (Rewriter::new(self.manual(), &id.language, &id.of.format), Edits::default());
            changes.into_iter().for_each(|(key, wording)| rewriter.set(key, wording));
            rewriter.finish(&mut edits)?;
            if reaches_further {
                self.try_out(&edits)?;
            }
            let on =
                if self.request.form.contains_key("next") { self.next_address(Some(path)) } else { self.address(path) };
            self.save(edits, &format!("Edit {} {path} in {}: {}", id.of.format, id.language, names.join(", ")), on)
        });
        saved.or_else(|refusal| if refusal.status == 500 { Err(refusal) } else { self.element(path, Some(&refusal)) })
    }

    /// One part as the page would show it, or what is wrong with it.
    pub fn preview_words(self, path: &Path) -> Outcome {
        self.may_describe()?;
        let key = Key::named(path.clone(), self.request.field("part")).map_err(|_| Refusal::not_found())?;
        let text = tidy(&key.part, self.request.field("text"));
        let (mut blocks, faults) = self.faults_of(&key, &text, &Prose::new(self.manual(), self.version, self.locale()));
        if matches!(key.part, Part::Record(_)) {
            blocks.push(
                crate::docbook::Element::of(crate::docbook::Tag::ProgramListing, text).attribute("language", "marc"),
            );
        }
        // There is no book around the preview for a link to lead into, so links lead to the site.
        blocks.iter_mut().for_each(|block| {
            block.walk_mut(&mut |link| {
                if let Some(id) = link.linkend.take() {
                    link.set(
                        "xlink:href",
                        Id::path(&id).map_or_else(|| format!("{}.html#{id}", path.root), |path| path.address()),
                    );
                    link.role = Some(Role::Outside);
                }
            });
        });
        let document = Document::fragment(blocks, self.locale(), &mut Diagnostics::default());
        Ok(preview(&self.view.snapshot.press.pages(&document, &Catalogue::default())?.opening()?, &faults))
    }
}

pub fn preview(html: &str, faults: &[Diagnostic]) -> Reply {
    let faults: String = faults
        .iter()
        .map(|fault| format!("<pre class=\"fault\" dir=\"ltr\">{}</pre>", escape(&fault.render(false))))
        .collect();
    Reply::file(".html", faults + html)
}
