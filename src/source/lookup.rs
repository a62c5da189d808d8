//! Finds the words for an element, part by part, from the most specific entry that has them.

use std::fmt::Write;

use indexmap::IndexMap;

use super::{Descriptions, Manual, Resolved, StaleText};
use crate::model::{FormatVersion, Key, Language, Part, Path, Text, Version};

/// The text that a part has in one book.
#[derive(Clone, Copy)]
pub struct Found<'a> {
    pub key: &'a Key,
    pub text: &'a Text,
    pub language: &'a Language,
    /// It is a translation of words that have changed since.
    pub stale: bool,
}

/// One format's descriptions, as one version sees them.
struct Layer<'a> {
    /// The `since` values that apply, most specific first; the last is `None`.
    steps: Vec<Option<Version>>,
    translation: Option<&'a Descriptions>,
    source: Option<&'a Descriptions>,
}

/// Looks up the words of one version in one language.
pub struct Lookup<'a> {
    manual: &'a Manual,
    pub version: &'a Resolved,
    language: &'a Language,
    layers: Vec<Layer<'a>>,
}

impl<'a> Lookup<'a> {
    pub fn new(manual: &'a Manual, version: &'a Resolved, language: &'a Language) -> Self {
        let source = manual.settings.source_language();
        let layers = version.formats().into_iter().map(|format| {
            let own = version.lineage.iter().filter(|step| step.format == *format);
            Layer {
                steps: own.map(|step| Some(step.version)).chain([None]).collect(),
                translation: manual.descriptions(language, format).filter(|_| language != source),
                source: manual.descriptions(source, format),
            }
        });
        Self { manual, version, language, layers: layers.collect() }
    }

    /// The same lookup in another version.
    pub fn in_version(&self, id: &FormatVersion) -> Option<Self> {
        Some(Self::new(self.manual, self.manual.versions.get(id)?, self.language))
    }

    /// The lookup in the version that a borrowed unit or list comes from.
    pub fn home_of(&self, path: &Path) -> Option<Self> {
        self.in_version(self.version.structure.roots.get(&path.root)?.home.as_ref()?)
    }

    /// Every part that `path` has, in the order in which the source language gives them.
    pub fn parts(&self, path: &Path) -> IndexMap<&'a Part, Found<'a>> {
        let shared = self.version.structure.in_unit(path);
        let home = self.home_of(shared.as_ref().unwrap_or(path));
        let mut parts = home.map(|home| home.parts(shared.as_ref().unwrap_or(path))).unwrap_or_default();
        // From the least specific to the most, each replacing the one before.
        for layer in self.layers.iter().rev() {
            for path in shared.iter().chain([path]) {
                for since in layer.steps.iter().rev() {
                    parts.extend(self.written(layer, path, *since).map(|found| (&found.key.part, found)));
                }
            }
        }
        parts
    }

    /// Whether anything is written for `path` itself, apart from what its unit says.
    pub fn has_own_words(&self, path: &Path) -> bool {
        self.layers
            .iter()
            .any(|layer| layer.steps.iter().any(|since| self.written(layer, path, *since).next().is_some()))
    }

    pub fn label(&self, path: &Path) -> Option<Found<'a>> {
        self.parts(path).get(&Part::Label).copied()
    }

    /// Differs whenever this version's elements or their words may.
    ///
    /// Of other formats, a text can show what is borrowed from them, and the labels that its links are named by.
    pub fn digest(&self) -> blake3::Hash {
        let (manual, own) = (self.manual, self.version.formats());
        let mut text = format!("{} {:?}", manual.structure_digest, manual.settings);
        let is_shown = |key: &Key| {
            key.path.is_root() && key.part == Part::Label
                || self.version.structure.roots.get(&key.path.root).is_some_and(|root| root.home.is_some())
        };
        for format in manual.formats() {
            for language in [manual.settings.source_language(), self.language] {
                let parts = manual.descriptions(language, format).into_iter().flat_map(|all| &all.parts);
                for (key, words) in parts.filter(|(key, _)| own.contains(&format) || is_shown(key)) {
                    let _ = write!(text, "\0{format} {language} {key:?} {:?} {}", words.from, words.value);
                }
            }
        }
        blake3::hash(text.as_bytes())
    }

    /// What one entry says in the source language, and then in the book's.
    fn written(&self, layer: &Layer<'a>, path: &Path, since: Option<Version>) -> impl Iterator<Item = Found<'a>> {
        let settings = &self.manual.settings;
        let source = layer.source;
        let parts = move |descriptions: Option<&'a Descriptions>| {
            descriptions.into_iter().flat_map(move |all| all.of(path)).filter(move |(key, _)| key.since == since)
        };
        let originals = parts(source).map(move |(key, text)| Found {
            key,
            text,
            language: settings.source_language(),
            stale: false,
        });
        let language = self.language;
        let translations = parts(layer.translation).filter_map(move |(key, text)| {
            let stale = source.and_then(|source| source.parts.get(key)).is_some_and(|original| text.is_stale(original));
            (!stale || settings.stale == StaleText::Flag).then_some(Found { key, text, language, stale })
        });
        originals.chain(translations)
    }
}
