//! The state of a translation part by part, and its way out to translators' tools and back.

mod import;
pub mod po;
mod repair;
pub mod sheet;
mod update;

pub use import::{Incoming, Named, import};
pub use update::Update;

use crate::model::{Key, Language, Name, Part, Text, keywords};
use crate::source::{Manual, Resolved};

keywords! {
    State, "a state" {
        Current = "current",
        /// The source has changed since it was translated.
        Stale = "stale",
        Missing = "missing",
        /// It translates a part that the source lacks, or describes what no version has.
        Orphan = "orphan",
    }
}

impl State {
    /// How many of `rows` are in this state.
    pub fn count(self, rows: &[Row]) -> usize {
        rows.iter().filter(|row| row.state == self).count()
    }
}

/// One part, in the source language and in another.
pub struct Row<'a> {
    pub key: &'a Key,
    pub source: Option<&'a Text>,
    pub translation: Option<&'a Text>,
    pub state: State,
}

/// Every part that `language` has or lacks, in the order of the book. `only` leaves out what a version does not show.
///
/// Records and the labels of a `verbatim` list need no translation, and are rows only if they have one.
pub fn rows<'a>(manual: &'a Manual, language: &Language, format: &Name, only: Option<&Resolved>) -> Vec<Row<'a>> {
    let source = manual.descriptions(manual.settings.source_language(), format);
    let own = manual.descriptions(language, format).filter(|_| language != manual.settings.source_language());
    let is_verbatim = |key: &Key| {
        key.part == Part::Label
            && key.path.code.is_some()
            && manual
                .versions_of(format)
                .any(|version| version.structure.find(&key.path).is_some_and(|list| list.verbatim))
    };
    let mut rows = Vec::new();
    for (key, text) in source.iter().flat_map(|source| &source.parts) {
        let translation = own.and_then(|own| own.parts.get(key));
        let state = match translation {
            _ if !manual.describes(format, &key.path) => State::Orphan,
            Some(translation) if translation.is_stale(text) => State::Stale,
            Some(_) => State::Current,
            None if matches!(key.part, Part::Record(_)) || text.value.is_empty() || is_verbatim(key) => continue,
            None => State::Missing,
        };
        if state != State::Orphan || translation.is_some() || language == manual.settings.source_language() {
            rows.push(Row { key, source: Some(text), translation, state });
        }
    }
    let unmatched = own
        .iter()
        .flat_map(|own| &own.parts)
        .filter(|(key, _)| source.is_none_or(|source| !source.parts.contains_key(*key)));
    rows.extend(unmatched.map(|(key, text)| {
        // A national edition may have examples of its own.
        let has_record = key.part.example().is_some_and(|id| {
            own.is_some_and(|own| own.parts.contains_key(&Key { part: Part::Record(id.clone()), ..key.clone() }))
        });
        Row {
            key,
            source: None,
            translation: Some(text),
            state: if has_record && manual.describes(format, &key.path) { State::Current } else { State::Orphan },
        }
    }));
    rows.retain(|row| row.state == State::Orphan || only.is_none_or(|version| version.shows(row.key)));
    rows.sort_by_cached_key(|row| match row.key.path.root {
        crate::model::Root::Leader => (0, String::new()),
        crate::model::Root::Named(_) => (2, row.key.path.root.to_string()),
        _ => (1, row.key.path.root.to_string()),
    });
    rows
}
