//! The state of a walk through the DocBook. The other files of this folder give it its methods.

use indexmap::IndexMap;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Anchor, Mark, Target};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::docbook::{Element, Id, Role, Tag};
use crate::locale::Locale;
use crate::model::{Language, Name};

/// What is known of the whole document before it is read.
pub struct Outline<'a> {
    pub locale: &'a Locale,
    pub format: Option<Name>,
    source_language: Option<Language>,
    /// The first element with each id, and the stretch that it is in.
    by_id: FxHashMap<Id, (&'a Element, Stretch)>,
}

/// What one reader reads: a division of the root, by its number from 1, or for 0 all the rest.
pub type Stretch = usize;

/// An element of the format needs no id of its own to be linked to.
fn id_of(element: &Element) -> Option<Id> {
    element.id.clone().or_else(|| element.path().map(Id::element))
}

impl<'a> Outline<'a> {
    pub fn new(root: &'a Element, locale: &'a Locale) -> Self {
        let mut numbers = 1..;
        let stretches: Vec<_> = root
            .elements()
            .map(|child| {
                (child, (root.is_division() && child.is_division()).then(|| numbers.next()).flatten().unwrap_or(0))
            })
            .collect();
        let named = |element: &'a Element, stretch| Some((id_of(element)?, (element, stretch)));
        let found: Vec<Vec<_>> = stretches
            .into_par_iter()
            .map(|(child, stretch)| child.walk().filter_map(|element| named(element, stretch)).collect())
            .collect();
        let mut by_id = FxHashMap::default();
        by_id.reserve(found.iter().map(Vec::len).sum());
        for (id, place) in named(root, 0).into_iter().chain(found.into_iter().flatten()) {
            by_id.entry(id).or_insert(place);
        }
        Self {
            locale,
            by_id,
            format: root.book_id().map(|id| id.of.format),
            source_language: root.fact(Role::SourceLanguage).and_then(|tag| tag.parse().ok()),
        }
    }

    pub fn named(&self, id: &Id) -> Option<&'a Element> {
        self.by_id.get(id).map(|(element, _)| *element)
    }
}

pub struct Reader<'a> {
    pub outline: &'a Outline<'a>,
    stretch: Stretch,
    pub faults: Diagnostics,
    /// One warning for each name.
    pub unknown: IndexMap<String, Diagnostic>,
    /// The language of the text being read.
    pub language: Language,
    pub targets: FxHashMap<Id, Target>,
    pub division: Option<Id>,
    pub links: Vec<Id>,
    pub depth: usize,
    pub in_link: bool,
    pub in_footnote: bool,
}

impl<'a> Reader<'a> {
    /// Deeper nesting is flattened: no page has room to indent further.
    pub const DEEPEST: usize = 12;

    pub fn new(outline: &'a Outline<'a>, stretch: Stretch, language: Language) -> Self {
        Self {
            outline,
            stretch,
            faults: Diagnostics::default(),
            unknown: IndexMap::new(),
            language,
            targets: FxHashMap::default(),
            division: None,
            links: Vec::new(),
            depth: 0,
            in_link: false,
            in_footnote: false,
        }
    }

    /// Takes over what the reader of another stretch has found.
    pub fn absorb(&mut self, other: Self) {
        self.targets.reserve(self.outline.by_id.len().saturating_sub(self.targets.len()));
        self.targets.extend(other.targets);
        self.faults.extend(other.faults);
        other.unknown.into_iter().for_each(|(name, warning)| _ = self.unknown.entry(name).or_insert(warning));
    }

    /// The element's anchor, unless its id is an earlier element's or has been given already.
    pub fn anchor(&mut self, element: &Element) -> Option<Anchor> {
        let id = id_of(element)?;
        let is_elsewhere = self.outline.by_id.get(&id).is_some_and(|(_, stretch)| *stretch != self.stretch);
        if is_elsewhere || self.targets.contains_key(&id) {
            return None;
        }
        let anchor = Anchor { id: id.clone(), urn: element.urn.clone() };
        let heading = element.urn.as_ref().and_then(|_| element.heading());
        let label = heading.and_then(|heading| heading.with_role(Role::Label)).map(Element::text);
        let name = element.get("xreflabel").map(str::to_owned);
        self.targets.insert(id, Target { anchor: anchor.clone(), division: self.division.clone(), name, label });
        Some(anchor)
    }

    pub fn made_up_anchor(&mut self) -> Anchor {
        let mut ids = (self.targets.len()..).map(|number| Id::new(&format!("division.{}.{number}", self.stretch)));
        let id = ids.find(|id| self.outline.named(id).is_none() && !self.targets.contains_key(id));
        let anchor = Anchor { id: id.unwrap_or_else(|| Id::new("division")), urn: None };
        self.targets
            .insert(anchor.id.clone(), Target { anchor: anchor.clone(), division: None, name: None, label: None });
        anchor
    }

    /// Reads with `read` in the element's language, and tells how that differs from its surroundings.
    pub fn marked<T>(&mut self, element: &Element, read: impl FnOnce(&mut Self) -> T) -> (Mark, T) {
        let language = element.language.clone().filter(|language| *language != self.language);
        let untranslated =
            language.is_some() && language == self.outline.source_language && element.tag != Tag::ForeignPhrase;
        let outer = language.clone().map(|language| std::mem::replace(&mut self.language, language));
        let content = read(self);
        if let Some(outer) = outer {
            self.language = outer;
        }
        (Mark { language, untranslated, stale: element.stale }, content)
    }

    /// Reads one level further in, or gives nothing if that would be too deep.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.depth >= Self::DEEPEST {
            return None;
        }
        self.depth += 1;
        let content = read(self);
        self.depth -= 1;
        Some(content)
    }
}
