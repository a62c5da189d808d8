//! The import stage: adds the title page and the front and back matter.

mod chapter;
mod title;

use rustc_hash::FxHashMap;

use super::links::{Place, Target};
use super::markdown::{self, Context};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::docbook::{self, Element, Id, Image, Node, Role, Tag};
use crate::files::Folder;
use crate::model::{FormatVersion, Name, Path, Reference, fragment};
use crate::source::{BookRole, Matter, book_files, page_name};

/// Adds to `book` what `folder` has for its format and language.
pub fn import(book: &mut Element, folder: &Folder, faults: &mut Diagnostics) {
    let Some(id) = book.book_id() else {
        let fault = Diagnostic::error("this book names no format, so there is no telling which chapters belong to it");
        return faults.push(fault.at(book.place()).hint("import takes the DocBook that `marcbook stage merge` writes"));
    };
    let bases = book.facts(Role::Extends).filter_map(|base| base.text().parse::<FormatVersion>().ok());
    let formats: indexmap::IndexSet<Name> = std::iter::once(id.of).chain(bases).map(|version| version.format).collect();
    let source = book.fact(Role::SourceLanguage).and_then(|tag| tag.parse().ok()).unwrap_or(id.language.clone());
    let matter = book_files(folder, &formats.iter().collect::<Vec<_>>(), &id.language, &source, faults);
    let known = Known::in_book(book, &matter);
    book.remove_facts(Role::Outside);
    for matter in &matter {
        let scope = Scope { known: &known, folder, matter };
        let language = Some(matter.file.language.clone()).filter(|language| *language != id.language);
        let part = if matter.file.is_docbook() {
            let part = docbook::read(&matter.file.file, folder, &matter.file.file.name, faults);
            faults.ok(part.and_then(|part| chapter::adopt(part, &matter.page)))
        } else {
            let blocks = markdown::convert(matter.file.body.text(), &matter.file.body, &scope, faults);
            if matter.role() == BookRole::Title {
                title::apply(book, matter, blocks, language);
                continue;
            }
            faults.ok(chapter::build(matter, blocks))
        };
        if let Some(part) = part {
            book.insert_part(Element { language: part.language.clone().or(language), ..part });
        }
    }
    settle_links(book, &matter, faults);
}

/// What the chapters can link to.
struct Known {
    elements: FxHashMap<Path, String>,
    /// By their targets as written.
    outside: FxHashMap<String, Target>,
    pages: Vec<String>,
    /// An edition lacks elements that a link may rightly name.
    is_cut: bool,
}

impl Known {
    fn in_book(book: &Element, matter: &[Matter]) -> Self {
        let named = |element: &Element| {
            let path = element.path()?;
            Some((path.clone(), path.code.as_ref().map(|code| code.printed()).or_else(|| element.reference_text())?))
        };
        let outside = |fact: &Element| {
            let link = fact.elements().next()?;
            let address = link.get("xlink:href").map(|address| Place::There(address.to_owned()));
            let place = address.or(link.linkend.clone().map(Place::Here)).unwrap_or(Place::Nowhere);
            Some((
                fact.get("xreflabel")?.to_owned(),
                Target { place, name: link.text(), is_code: link.first(Tag::Literal).is_some() },
            ))
        };
        Self {
            elements: book.walk().filter_map(named).collect(),
            outside: book.facts(Role::Outside).filter_map(outside).collect(),
            pages: matter.iter().map(|matter| matter.page.clone()).collect(),
            is_cut: book.fact(Role::Edition).is_some(),
        }
    }
}

/// The surroundings of one file.
struct Scope<'a> {
    known: &'a Known,
    folder: &'a Folder,
    matter: &'a Matter,
}

impl Scope<'_> {
    fn chapter(&self, page: &str, section: Option<&str>) -> Option<Target> {
        let id = section.map_or_else(|| Id::page(page), |section| Id::section(page, &fragment(section)));
        self.known.pages.iter().any(|known| known == page).then(|| Target {
            place: Place::Here(id),
            name: String::new(),
            is_code: false,
        })
    }
}

fn split_fragment(address: &str) -> (&str, Option<&str>) {
    address.split_once('#').map_or((address, None), |(page, section)| (page, Some(section)))
}

impl Context for Scope<'_> {
    fn link(&self, written: &str) -> Result<Target> {
        let (name, inner) = split_fragment(written);
        if let Some(target) = self.known.outside.get(written).cloned().or_else(|| self.chapter(name, inner)) {
            return Ok(target);
        }
        let reference: Reference = name.parse()?;
        let path = &reference.path;
        match self.known.elements.get(path).filter(|_| reference.is_local() && inner.is_none()) {
            Some(name) => {
                Ok(Target { place: Place::Here(Id::element(path)), name: name.clone(), is_code: path.code.is_some() })
            }
            None if self.known.is_cut => Ok(Target { place: Place::Nowhere, name: written.to_owned(), is_code: false }),
            None => {
                let mut known: Vec<_> =
                    self.known.elements.keys().map(Path::to_string).chain(self.known.pages.clone()).collect();
                known.sort();
                let fault = Diagnostic::error(format!("this links to {written}, which the manual does not have"));
                let fault = fault.hint("correct the link, or add what it names");
                Err(if reference.is_local() && inner.is_none() { fault.suggest(name, known) } else { fault })
            }
        }
    }

    fn page(&self, address: &str) -> Option<Result<Target>> {
        let address =
            crate::files::nfc(&percent_encoding::percent_decode_str(address).decode_utf8_lossy()).into_owned();
        let (file, section) = split_fragment(&address);
        let page = match file {
            "" if section.is_some() => &self.matter.page,
            _ if file.ends_with(".md") && !file.contains(':') => page_name(file),
            _ => return None,
        };
        let missing = || {
            Diagnostic::error(format!("this links to {file}, which is no chapter of this book"))
                .suggest(page, &self.known.pages)
        };
        Some(self.chapter(page, section).ok_or_else(missing))
    }

    /// A translation shows its original's image unless it has one of its own.
    fn image(&self, reference: &str) -> Result<Image> {
        let file = &self.matter.file.file.name;
        Image::load(self.folder, file, reference).or_else(|fault| match &self.matter.original {
            Some(original) => Image::load(self.folder, &original.file.name, reference).map_err(|_| fault),
            None => Err(fault),
        })
    }
}

/// Checks ids and links now that every page is there, and names the links that have no words.
fn settle_links(book: &mut Element, matter: &[Matter], faults: &mut Diagnostics) {
    let mut names: FxHashMap<Id, Option<String>> = FxHashMap::default();
    for (id, element) in book.walk().filter_map(|element| Some((element.id.as_ref()?, element))) {
        let name = element.path().is_none().then(|| element.reference_text()).flatten();
        if names.insert(id.clone(), name).is_some() {
            let fault = Diagnostic::error(format!("the id `{id}` is defined twice in this book")).at(element.place());
            faults.push(fault.hint(
                "give this element another xml:id; if the book has been through import already, leave that stage out",
            ));
        }
    }
    let is_cut = book.fact(Role::Edition).is_some();
    // A heading's anchor changes with its translation, so a link from another language gets the top of the page.
    let mixed = matter.iter().any(|one| matter.iter().any(|other| one.file.language != other.file.language));
    let page_of =
        |id: &Id| matter.iter().find(|matter| id.as_str().starts_with(Id::section(&matter.page, "").as_str()));
    book.walk_mut(&mut |element| {
        let Some(id) = element.linkend.clone() else { return };
        if !names.contains_key(&id) {
            element.linkend = page_of(&id).filter(|_| mixed).map(|matter| Id::page(&matter.page));
            if element.linkend.is_none() {
                (element.tag, element.role) = (Tag::Phrase, None);
                let mut known: Vec<_> = names.keys().map(Id::as_str).collect();
                known.sort_unstable();
                let fault = Diagnostic::error(format!("this links to `{id}`, and nothing in the book has that id"))
                    .at(element.place());
                faults.extend((!is_cut).then(|| fault.hint("correct the link").suggest(id.as_str(), known)));
            }
        }
        if element.tag == Tag::Link && element.children.is_empty() {
            element.children.extend(element.linkend.as_ref().and_then(|id| names.get(id)?.clone()).map(Node::from));
        }
    });
}
