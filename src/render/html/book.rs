//! The pages of one edition of one book.

use std::collections::BTreeMap;
use std::sync::Mutex;

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;
use tera::{Context, Value};

use super::body::Body;
use super::navigation::Navigation;
use super::{Catalogue, Templates, search, words};
use crate::diagnostic::Result;
use crate::docbook::{Id, Image, Role};
use crate::locale::Locale;
use crate::model::{Edition, Name, Root, encode_address, fragment};
use crate::render::document::{Anchor, Block, Division, DivisionKind, Document, Entry, plain};
use crate::render::{File, Look, Output};

pub struct Page<'a> {
    /// Without `.html`.
    pub name: String,
    /// Nothing for the page that opens the edition.
    pub division: Option<&'a Division>,
    pub parent: Option<usize>,
}

impl Page<'_> {
    pub fn href(&self) -> String {
        format!("{}.html", encode_address(&self.name))
    }
}

pub struct Book<'a> {
    pub(super) document: &'a Document,
    pub(super) locale: &'a Locale,
    pub(super) templates: &'a Templates,
    pub(super) catalogue: &'a Catalogue,
    pub(super) look: &'a Look,
    pub(super) words: Value,
    /// The first opens the edition.
    pub(super) pages: Vec<Page<'a>>,
    /// The page of each division.
    pub(super) page_of: FxHashMap<&'a Id, usize>,
    /// The entries of units, which the pages of their fields show again.
    pub(super) shared: FxHashMap<&'a Id, &'a Entry>,
    /// For each field, the fields whose text links to it.
    referrers: FxHashMap<&'a Root, Vec<&'a Division>>,
    pub(super) images: Mutex<BTreeMap<String, Image>>,
    navigation: Navigation,
    /// The files of this book that the site offers, by edition.
    pub downloads: Vec<(Name, Output)>,
    /// Where the forms that edit this book are; set only by the registry.
    pub editor: Option<String>,
}

impl<'a> Book<'a> {
    pub fn new(
        document: &'a Document,
        locale: &'a Locale,
        templates: &'a Templates,
        look: &'a Look,
        catalogue: &'a Catalogue,
    ) -> Result<Self> {
        let is_full = document.meta.edition == Edition::full_name();
        let first = Page {
            name: if is_full { "index".to_owned() } else { document.meta.edition.to_string() },
            division: None,
            parent: None,
        };
        let mut book = Self {
            document,
            locale,
            templates,
            catalogue,
            look,
            words: words(locale, &["web-"]),
            pages: vec![first],
            page_of: FxHashMap::default(),
            shared: FxHashMap::default(),
            referrers: FxHashMap::default(),
            images: Mutex::default(),
            navigation: Navigation::default(),
            downloads: Vec::new(),
            editor: None,
        };
        let mut taken = FxHashSet::from_iter(["index".to_owned()]);
        book.divide(&document.divisions, 0, is_full && !document.meta.is_short, &mut taken);
        for unit in document.walk().filter(|division| division.is(Role::Unit)) {
            unit.walk().for_each(|division| gather_entries(&division.blocks, &mut book.shared));
        }
        for field in document.walk().filter(|division| division.is(Role::Field) || division.is(Role::Leader)) {
            let targets = field.walk().filter(|part| !part.is(Role::History)).flat_map(|part| &part.links);
            for root in targets.filter_map(|id| Some(&document.targets.get(id)?.anchor.path()?.root)) {
                let referrers = book.referrers.entry(root).or_default();
                if field.anchor.path().is_some_and(|own| own.root != *root)
                    && referrers.last().is_none_or(|last| !std::ptr::eq(*last, field))
                {
                    referrers.push(field);
                }
            }
        }
        book.navigation = Navigation::new(&book)?;
        Ok(book)
    }

    /// Gives a page to each chapter, block, field and unit, if `splits`.
    fn divide(&mut self, divisions: &'a [Division], page: usize, splits: bool, taken: &mut FxHashSet<String>) {
        for division in divisions {
            let root = division.anchor.path().filter(|path| path.is_root());
            let mut own = page;
            if splits && (root.is_some() || !matches!(division.kind, DivisionKind::Section | DivisionKind::Minor)) {
                let id = &division.anchor.id;
                let given = Some(id.as_str()).filter(|id| !id.starts_with("division.")).map(str::to_owned);
                let wanted = root
                    .map(ToString::to_string)
                    .or(id.page_name())
                    .or(given)
                    .unwrap_or_else(|| fragment(&division.heading.text()));
                // Someone else's ids must not steer where files go.
                let safe: String = wanted
                    .chars()
                    .take(80)
                    .map(|c| if c.is_control() || "/\\:*?\"<>|".contains(c) { '-' } else { c })
                    .collect();
                let safe = Some(safe.trim_start_matches('.')).filter(|safe| !safe.is_empty()).unwrap_or("page");
                let mut names = std::iter::once(safe.to_owned()).chain((2..).map(|number| format!("{safe}-{number}")));
                let name = names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default();
                own = self.pages.len();
                self.pages.push(Page { name, division: Some(division), parent: Some(page) });
            }
            self.page_of.insert(&division.anchor.id, own);
            self.divide(&division.inner, own, splits, taken);
        }
    }

    /// The book's folder in the site.
    pub fn folder(&self) -> String {
        self.document.meta.id.as_ref().map(|id| id.folder()).unwrap_or_default()
    }

    pub(super) fn is_split(&self) -> bool {
        self.pages.len() > 1
    }

    /// Whether `division` has a page of its own.
    pub(super) fn opens_page(&self, division: &Division) -> bool {
        self.page_of
            .get(&division.anchor.id)
            .and_then(|page| self.pages[*page].division)
            .is_some_and(|own| std::ptr::eq(own, division))
    }

    /// The link to `id` from the page `from`, or from outside the pages.
    pub(super) fn href(&self, id: &Id, from: Option<usize>) -> Option<String> {
        let target = self.document.targets.get(id)?;
        let index = target.division.as_ref().and_then(|division| self.page_of.get(division)).copied().unwrap_or(0);
        let page = &self.pages[index];
        let is_whole = target.anchor.urn.is_none() && page.division.is_some_and(|division| division.anchor.id == *id);
        let anchor = if target.anchor.path().is_some() {
            anchor_name(&target.anchor)
        } else {
            encode_address(&anchor_name(&target.anchor))
        };
        Some(match from {
            _ if is_whole => page.href(),
            Some(from) if from == index => format!("#{anchor}"),
            _ => format!("{}#{anchor}", page.href()),
        })
    }

    /// Every file of the edition.
    pub fn files(&self) -> Result<Vec<File>> {
        let mut files = (0..self.pages.len())
            .map(|index| Ok((format!("{}.html", self.pages[index].name), self.page(index)?.into_bytes())))
            .collect::<Result<Vec<_>>>()?;
        files.extend(self.other_files()?);
        let folder = self.folder();
        Ok(files.into_iter().map(|(name, bytes)| (format!("{folder}{name}"), bytes)).collect())
    }

    /// One file by its name in the book's folder, without the work of making the others.
    pub fn file(&self, name: &str) -> Result<Option<Vec<u8>>> {
        if let Some(index) = self.pages.iter().position(|page| name.strip_suffix(".html") == Some(&page.name)) {
            return Ok(Some(self.page(index)?.into_bytes()));
        }
        let wanted = format!("{}{name}", self.folder());
        Ok(self.files()?.into_iter().find(|(path, _)| *path == wanted).map(|(_, bytes)| bytes))
    }

    /// The images that the pages made so far show, the search index, and Koha's name for the record label.
    fn other_files(&self) -> Result<Vec<File>> {
        let images = self.images.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        let mut files: Vec<File> = images.iter().map(|(name, image)| (name.clone(), image.data.to_vec())).collect();
        if self.pages[0].name == "index" {
            files.push((search::FILE.to_owned(), search::index(self).into_bytes()));
        }
        let has = |name: &str| self.pages.iter().any(|page| page.name == name);
        if has("leader") && !has("000") {
            let page = super::site::redirect(self.templates, &self.words, &self.document.meta.language, "leader.html")?;
            files.push(("000.html".to_owned(), page.into_bytes()));
        }
        Ok(files)
    }

    fn page(&self, index: usize) -> Result<String> {
        let mut context = self.frame(index);
        context.insert("navigation", &self.navigation.at(self, index)?);
        let mut body = Body::new(self, index);
        let template = match self.pages[index].division {
            Some(division) => {
                self.division_page(division, &mut body, &mut context);
                "page.html"
            }
            None => {
                self.front_page(&mut body, &mut context);
                if self.is_split() { "contents.html" } else { "edition.html" }
            }
        };
        context.insert("footnotes", &body.finish()?);
        self.templates.render(template, &context)
    }

    fn front_page(&self, body: &mut Body<'a, '_>, context: &mut Context) {
        let (document, meta) = (self.document, &self.document.meta);
        context.insert("heading", &body.inlines(&meta.title));
        context.insert("subtitle", &body.inlines(&meta.subtitle));
        context.insert("imprint", &body.blocks(&meta.imprint));
        let sections: String = document
            .divisions
            .iter()
            .filter(|division| !self.opens_page(division))
            .map(|division| body.section(division, 2))
            .collect();
        context.insert("content", &(body.blocks(&document.opening) + &sections));
        let publisher = meta.publisher.iter().filter(|publisher| !meta.authors.contains(publisher));
        let byline: Vec<_> = meta
            .authors
            .iter()
            .chain(publisher)
            .chain(&meta.date)
            .cloned()
            .chain(meta.isbn.iter().map(|isbn| format!("ISBN {isbn}")))
            .collect();
        context.insert("byline", &byline);
        let chapters = self.pages.iter().filter(|page| page.parent == Some(0)).filter_map(|page| {
            let division = page.division?;
            let group = match (division.role, division.kind) {
                (Some(Role::Leader | Role::Block | Role::Fields | Role::Units | Role::FieldList), _) => "format",
                (Some(Role::List), _) => "lists",
                (_, DivisionKind::Appendix | DivisionKind::Index) => "back",
                _ => "front",
            };
            Some((
                group,
                json!({ "href": page.href(), "key": division.heading.key, "title": plain(&division.heading.words), "language": division.language() }),
            ))
        });
        let mut groups: BTreeMap<_, Vec<_>> =
            ["front", "format", "lists", "back"].map(|group| (group, Vec::new())).into();
        chapters.for_each(|(group, chapter)| groups.entry(group).or_default().push(chapter));
        context.insert("chapters", &groups);
    }

    fn division_page(&self, division: &'a Division, body: &mut Body<'a, '_>, context: &mut Context) {
        let path = division.anchor.path();
        context.insert("section", &body.section_head(division, 1));
        context.insert("summary", &body.summary(division));
        context.insert("content", &body.section_body(division, 1));
        let referrers = path
            .and_then(|path| self.referrers.get(&path.root))
            .filter(|_| division.is(Role::Field) || division.is(Role::Leader));
        let link = |other: &Division| json!({ "href": self.href(&other.anchor.id, None), "key": other.heading.key, "title": plain(&other.heading.words), "language": other.language() });
        context.insert("referrers", &referrers.into_iter().flatten().map(|other| link(other)).collect::<Vec<_>>());
        // A part whose chapters have pages of their own would otherwise be an empty page.
        let lists_itself = division.blocks.iter().any(|block| matches!(block, Block::Contents(_)));
        context.insert(
            "inner",
            &division
                .inner
                .iter()
                .filter(|inner| self.opens_page(inner) && !lists_itself)
                .map(link)
                .collect::<Vec<_>>(),
        );
    }

    /// Blocks alone, for the registry's preview.
    pub fn opening(&self) -> Result<String> {
        let mut body = Body::new(self, 0);
        let blocks = body.blocks(&self.document.opening);
        Ok(body.finish()?.into_iter().fold(blocks, |all, footnote| all + &footnote))
    }
}

/// An element's anchor is its path.
pub(super) fn anchor_name(anchor: &Anchor) -> String {
    anchor.path().map_or_else(|| anchor.id.as_str().replace(char::is_whitespace, "-"), ToString::to_string)
}

fn gather_entries<'a>(blocks: &'a [Block], into: &mut FxHashMap<&'a Id, &'a Entry>) {
    for entry in blocks
        .iter()
        .filter_map(|block| if let Block::Entries(_, entries) = block { Some(entries) } else { None })
        .flatten()
    {
        into.extend(entry.anchor.as_ref().map(|anchor| (&anchor.id, entry)));
        gather_entries(&entry.blocks, into);
    }
}
