//! What a page can show: the shapes that every renderer knows, read from any DocBook.

mod blocks;
mod content;
mod divisions;
mod entries;
mod inlines;
mod reader;
mod table;

use std::sync::Arc;

use rustc_hash::FxHashMap;

pub use self::content::*;
use self::reader::{Outline, Reader};

use crate::diagnostic::Diagnostics;
use crate::docbook::{Element, Id, Role, Tag};
use crate::locale::Locale;
use crate::model::{BookId, Date, Language, Layout, Name, Path, Urn};

pub struct Document {
    pub meta: Meta,
    /// What stands before the first division.
    pub opening: Vec<Block>,
    pub divisions: Vec<Division>,
    /// Everything that a link can lead to.
    pub targets: FxHashMap<Id, Target>,
}

pub struct Meta {
    /// Set if the document is a book of a manual.
    pub id: Option<BookId>,
    pub language: Language,
    pub title: Vec<Inline>,
    pub subtitle: Vec<Inline>,
    pub authors: Vec<String>,
    pub publisher: Option<String>,
    /// As the title page gives it.
    pub date: Option<String>,
    /// As metadata needs it.
    pub calendar_date: Option<Date>,
    pub isbn: Option<String>,
    pub release: Option<String>,
    pub is_draft: bool,
    pub notice: Vec<Inline>,
    pub imprint: Vec<Block>,
    pub base_url: Option<String>,
    pub edition: Name,
    pub layout: Layout,
    /// It is an article or a chapter, too short for a title page and pages of its own.
    pub is_short: bool,
    /// It has definitions, notes or examples, or is no manual at all.
    pub has_prose: bool,
}

#[derive(Clone, Debug)]
pub struct Anchor {
    pub id: Id,
    pub urn: Option<Arc<Urn>>,
}

impl Anchor {
    pub fn path(&self) -> Option<&Path> {
        self.urn.as_ref()?.path.as_ref()
    }
}

pub struct Target {
    pub anchor: Anchor,
    /// The innermost division that holds it, or itself.
    pub division: Option<Id>,
    /// What running text calls it.
    pub name: Option<String>,
    pub label: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DivisionKind {
    /// A part of a book or a book of a set: its divisions are chapters.
    Part,
    Preface,
    Chapter,
    Appendix,
    Index,
    Section,
    /// A section too small for the contents.
    Minor,
}

pub struct Division {
    pub kind: DivisionKind,
    pub role: Option<Role>,
    pub anchor: Anchor,
    pub heading: Heading,
    pub mark: Mark,
    pub blocks: Vec<Block>,
    pub inner: Vec<Division>,
    /// Where its own text links to.
    pub links: Vec<Id>,
}

impl Division {
    /// The language of its title, if that is not the book's.
    pub fn language(&self) -> Option<&Language> {
        self.heading.language().or(self.mark.language.as_ref())
    }

    pub fn is(&self, role: Role) -> bool {
        self.role == Some(role)
    }

    /// This division and all inside it.
    pub fn walk(&self) -> Box<dyn Iterator<Item = &Division> + '_> {
        Box::new(std::iter::once(self).chain(self.inner.iter().flat_map(Division::walk)))
    }

    /// The facts about the element that this division is.
    pub fn facts(&self) -> &[Fact] {
        let occurrence = self.inner.iter().filter(|inner| inner.is(Role::Occurrence)).flat_map(|inner| &inner.blocks);
        let mut blocks = self.blocks.iter().chain(occurrence);
        blocks
            .find_map(|block| if let Block::Facts(facts) = block { Some(&facts[..]) } else { None })
            .unwrap_or_default()
    }
}

/// A title or a term: `200` and "Title and statement of responsibility".
#[derive(Clone, Default)]
pub struct Heading {
    pub key: Option<String>,
    pub words: Vec<Inline>,
}

impl Heading {
    /// The language of the words, if all of them are in another than the book's.
    pub fn language(&self) -> Option<&Language> {
        match &self.words[..] {
            [Inline::Marked(mark, _)] => mark.language.as_ref(),
            _ => None,
        }
    }

    pub fn text(&self) -> String {
        self.key.iter().cloned().chain([plain(&self.words)]).collect::<Vec<_>>().join(" ").trim().to_owned()
    }
}

impl Document {
    pub fn read(root: &Element, locale: &Locale, faults: &mut Diagnostics) -> Self {
        // In DocBook an empty index asks for one to be made.
        let is_empty = |index: &Element| index.elements().all(|child| matches!(child.tag, Tag::Title | Tag::Info));
        let mut indexed = root.all(Tag::Index).any(is_empty).then(|| root.clone());
        indexed.iter_mut().for_each(|book| crate::stages::index(book, locale));
        let root = indexed.as_ref().unwrap_or(root);
        Reader::new(&Outline::new(root, locale), 0, root.book_language()).document(root, faults)
    }

    /// Some blocks of DocBook, outside any book.
    pub fn fragment(blocks: Vec<Element>, locale: &Locale, faults: &mut Diagnostics) -> Self {
        Self::read(
            &Element { language: Some(locale.language.clone()), ..Element::new(Tag::Article).children(blocks) },
            locale,
            faults,
        )
    }

    pub fn walk(&self) -> impl Iterator<Item = &Division> {
        self.divisions.iter().flat_map(Division::walk)
    }

    /// The web address of another book's page, if the manual has one.
    pub fn web_address(&self, outside: &str) -> Option<String> {
        Some(format!("{}{}/{}", self.meta.base_url.as_ref()?, self.meta.language, outside.strip_prefix("../../")?))
    }
}
