//! The compiled document: one version of a format in one language, with nothing left to look up.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::docbook::{self, Role, Tag};
use crate::locale::Locale;
use crate::model::{BookId, Change, Element, ExampleId, FormatVersion, Language, Path, Root, Structure, Urn};
use crate::source::VersionHeader;
use crate::stages::links::{Target, name_of};

#[derive(Clone, Debug)]
pub struct Label {
    pub text: String,
    /// Set where it is not the book's language.
    pub language: Option<Language>,
    pub stale: bool,
}

impl Label {
    pub fn phrase(&self) -> docbook::Element {
        let phrase = docbook::Element::of(Tag::Phrase, &*self.text).role(Role::Label);
        docbook::Element { language: self.language.clone(), stale: self.stale, ..phrase }
    }
}

/// DocBook blocks, each marked if it is untranslated or stale.
pub type Passage = Vec<docbook::Element>;

#[derive(Clone, Debug)]
pub struct Example {
    pub id: ExampleId,
    /// From 1 within its field.
    pub number: usize,
    pub record: String,
    pub comment: Passage,
}

#[derive(Clone, Debug, Default)]
pub struct Description {
    pub label: Option<Label>,
    pub definition: Passage,
    pub notes: Passage,
    /// Each a `varlistentry`.
    pub related: Vec<docbook::Element>,
    pub examples: Vec<Example>,
}

/// A change, with what its element is called in the version that has it.
#[derive(Clone, Debug)]
pub struct NamedChange {
    pub change: Change,
    pub name: String,
    pub label: Option<Label>,
}

/// How one version differs from another.
#[derive(Clone, Debug)]
pub struct Revision {
    pub old: FormatVersion,
    pub new: FormatVersion,
    pub changes: Vec<NamedChange>,
}

#[derive(Clone, Debug)]
pub struct Compiled {
    pub id: BookId,
    pub source_language: Language,
    pub base_url: Option<String>,
    pub header: VersionHeader,
    pub structure: Structure,
    /// For every path, except what a field takes from a unit with no words or changes of its own.
    pub descriptions: FxHashMap<Path, Description>,
    /// From this version back to the first that it extends.
    pub history: Vec<Revision>,
    /// Where the chapters' links lead that this book cannot resolve itself, by their targets as written.
    pub outside: BTreeMap<String, Target>,
}

impl Compiled {
    /// The words for `path`: its own, its list's, or its unit's.
    pub fn description(&self, path: &Path) -> Option<&Description> {
        self.descriptions.get(path).or_else(|| {
            let defined = self.structure.definition(path)?;
            self.descriptions.get(&defined).or_else(|| self.descriptions.get(&self.structure.in_unit(path)?))
        })
    }

    pub fn label(&self, path: &Path) -> Option<&Label> {
        self.description(path)?.label.as_ref()
    }

    /// Whether `element` is its unit's in everything, so that the book refers to the unit for it.
    pub fn is_shared(&self, element: &Element) -> bool {
        element.unit.is_some() && !self.descriptions.contains_key(&element.path)
    }

    /// A borrowed unit or list keeps the URN that it has at home.
    pub fn urn(&self, path: &Path) -> Urn {
        let home = self.structure.roots.get(&path.root).and_then(|root| root.home.as_ref());
        Urn { family: self.id.family.clone(), of: home.unwrap_or(&self.id.of).clone(), path: Some(path.clone()) }
    }

    pub fn name(&self, locale: &Locale, path: &Path, within: Option<&Root>) -> String {
        let extent = self.structure.find(path).and_then(|element| element.extent);
        name_of(locale, path, extent, within, || Some(self.label(&path.root.clone().into())?.text.clone()))
    }
}
