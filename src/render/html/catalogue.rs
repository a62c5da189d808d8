//! The list of a manual's books, which is all that one book knows of the others.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::{BookId, Date, Edition, FormatVersion, Language, Name, Path, Release};
use crate::render::Document;
use crate::render::document::plain;

#[derive(Clone, Debug)]
pub struct Listing {
    pub id: BookId,
    pub title: String,
    pub subtitle: Option<String>,
    pub notice: Option<String>,
    /// "Version 2023", in the book's language.
    pub version_name: String,
    pub release: Release,
    pub date: Option<Date>,
    pub is_latest: bool,
    /// The pages of its elements and chapters.
    pub pages: BTreeSet<String>,
    /// Each with its name in the book's language.
    pub editions: Vec<(Edition, String)>,
}

#[derive(Clone, Debug, Default)]
pub struct Catalogue {
    pub base_url: Option<String>,
    /// By format, then version, then in the order of the languages.
    pub books: Vec<Listing>,
    /// What each language calls itself.
    pub language_names: BTreeMap<Language, String>,
    /// The paths that each version defines.
    pub paths: BTreeMap<FormatVersion, Vec<Path>>,
}

impl Catalogue {
    /// The catalogue of a document that is rendered alone.
    pub fn of(document: &Document, edition_name: String, language_name: String) -> Self {
        let meta = &document.meta;
        let Some(id) = meta.id.clone() else { return Self::default() };
        let own =
            document.targets.values().filter_map(|target| target.anchor.urn.as_deref()).filter(|urn| urn.of == id.of);
        let paths: BTreeSet<_> = own.filter_map(|urn| urn.path.clone()).collect();
        let some = |text: String| Some(text).filter(|text| !text.is_empty());
        let listing = Listing {
            id: id.clone(),
            title: plain(&meta.title),
            subtitle: some(plain(&meta.subtitle)),
            notice: some(plain(&meta.notice)),
            version_name: meta.release.clone().unwrap_or_else(|| id.of.version.to_string()),
            release: if meta.is_draft { Release::Draft } else { Release::Released },
            date: meta.calendar_date,
            is_latest: true,
            pages: BTreeSet::new(),
            editions: vec![(Edition::new(meta.edition.clone(), &[], meta.layout), edition_name)],
        };
        Self {
            base_url: meta.base_url.clone(),
            books: vec![listing],
            language_names: [(id.language, language_name)].into(),
            paths: [(id.of, paths.into_iter().collect())].into(),
        }
    }

    /// The versions of `format` in `language`, newest first.
    pub fn versions(&self, format: &Name, language: &Language) -> impl Iterator<Item = &Listing> {
        self.books.iter().rev().filter(move |book| book.id.of.format == *format && book.id.language == *language)
    }

    pub fn language_name<'a>(&'a self, language: &'a Language) -> &'a str {
        self.language_names.get(language).map_or(language.as_str(), String::as_str)
    }
}

/// The page that an edition opens with.
pub fn front_page(edition: &Name) -> String {
    if *edition == Edition::full_name() { "index.html".to_owned() } else { format!("{edition}.html") }
}
