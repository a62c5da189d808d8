//! Finds the files of a book's front and back matter, and reads their opening blocks.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::language_folder;
use super::toml::{self, Table};
use crate::diagnostic::{Diagnostic, Diagnostics, SourceFile, Span};
use crate::files::Folder;
use crate::model::{Language, Name, keywords};

keywords! {
    /// In the order of the book.
    BookRole, "the role of a file" {
        Title = "title",
        Preface = "preface",
        Chapter = "chapter",
        Appendix = "appendix",
        Glossary = "glossary",
        Bibliography = "bibliography",
    }
}

/// What the title file's block says.
#[derive(Clone, Debug, Default)]
pub struct TitleBlock {
    pub title: Option<String>,
    pub subtitle: Option<String>,
    pub authors: Option<Vec<String>>,
    pub publisher: Option<String>,
    pub date: Option<String>,
    pub isbn: Option<String>,
    pub notice: Option<String>,
}

#[derive(Clone, Debug)]
pub struct BookFile {
    pub file: Arc<SourceFile>,
    pub language: Language,
    /// What the file itself declares.
    pub role: Option<BookRole>,
    pub title: TitleBlock,
    /// All but the opening block.
    pub body: Span,
}

impl BookFile {
    pub fn is_docbook(&self) -> bool {
        self.file.name.to_lowercase().ends_with(".xml")
    }

    fn read(file: Arc<SourceFile>, language: &Language, faults: &mut Diagnostics) -> Self {
        let body = file.span(0..file.text.len());
        let mut read = Self { file, language: language.clone(), role: None, title: TitleBlock::default(), body };
        if let Some(block) = read.split_block(faults)
            && let Some(document) = faults.ok(toml::parse(&block))
        {
            read.read_block(Table { table: document.as_table(), place: &block }, faults);
        }
        read
    }

    fn split_block(&mut self, faults: &mut Diagnostics) -> Option<Span> {
        let mut lines = self.file.text.split_inclusive('\n').scan(0, |end, line| {
            *end += line.len();
            Some((line.trim(), *end - line.len()..*end))
        });
        let (_, opening) = lines.find(|(line, _)| !line.is_empty()).filter(|(line, _)| *line == "+++")?;
        let Some((_, closing)) = lines.find(|(line, _)| *line == "+++") else {
            let fault = Diagnostic::error("this block is never closed").at(self.file.span(opening));
            faults.push(fault.hint("add a line with +++ after its last setting"));
            return None;
        };
        self.body = self.file.span(closing.end..self.file.text.len());
        Some(self.file.span(opening.end..closing.start))
    }

    fn read_block(&mut self, table: Table, faults: &mut Diagnostics) {
        const TITLE_KEYS: [&str; 7] = ["title", "subtitle", "authors", "publisher", "date", "isbn", "notice"];
        table.allow(&[&["role"], &TITLE_KEYS[..]].concat(), faults);
        self.role = table.parsed("role", faults);
        let is_title = self.role == Some(BookRole::Title)
            || !table.table.contains_key("role") && page_name(&self.file.name) == "title";
        if is_title {
            self.role = Some(BookRole::Title);
            table.require("title", "\"The book's title\"", faults);
        } else if let Some(key) = TITLE_KEYS.into_iter().find(|key| table.table.contains_key(key)) {
            let fault = Diagnostic::error(format!("`{key}` belongs in the title file")).at(table.key_span(key));
            faults.push(
                fault.hint("a chapter takes its title from its first heading; the title file has role = \"title\""),
            );
        }
        let mut text = |key| table.text(key, faults).filter(|text| !text.trim().is_empty());
        self.title = TitleBlock {
            title: text("title"),
            subtitle: text("subtitle"),
            publisher: text("publisher"),
            date: text("date"),
            isbn: text("isbn"),
            notice: text("notice"),
            authors: table.texts("authors", faults).map(|authors| authors.into_iter().map(|(name, _)| name).collect()),
        };
    }
}

/// One page of front or back matter.
#[derive(Clone, Debug)]
pub struct Matter {
    /// The file's name without its number and extension.
    pub page: String,
    pub file: BookFile,
    /// What `file` translates.
    pub original: Option<BookFile>,
}

impl Matter {
    pub fn role(&self) -> BookRole {
        self.file.role.or(self.original.as_ref().and_then(|original| original.role)).unwrap_or(BookRole::Chapter)
    }

    /// Translations keep the order of their originals.
    fn order(&self) -> (u64, String) {
        let name = base_name(&self.original.as_ref().unwrap_or(&self.file).file.name);
        let number = name.split(|c: char| !c.is_ascii_digit()).next().and_then(|digits| digits.parse().ok());
        (number.unwrap_or(u64::MAX), name.to_owned())
    }
}

fn base_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// `book/en/common/20-records.md` gives `records`.
pub fn page_name(path: &str) -> &str {
    let name = base_name(path);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let after_number = stem.trim_start_matches(|c: char| c.is_ascii_digit());
    let words = after_number.trim_start_matches(['-', '_', '.', ' ']);
    if words.is_empty() { stem } else { words }
}

/// The matter of a book in `language`, in order. `formats` is the book's format and then those that it extends.
pub fn book_files(
    folder: &Folder,
    formats: &[&Name],
    language: &Language,
    source: &Language,
    faults: &mut Diagnostics,
) -> Vec<Matter> {
    let mut pages: BTreeMap<String, Matter> = BTreeMap::new();
    for format in formats.iter().map(|format| format.as_str()).chain(["common"]).rev() {
        let mut originals = files_in(folder, source, format, faults);
        let translations =
            if language == source { BTreeMap::new() } else { files_in(folder, language, format, faults) };
        let paired: Vec<_> = translations
            .into_iter()
            .map(|(page, file)| Matter { original: originals.remove(&page), page, file })
            .collect();
        let untranslated = originals.into_iter().map(|(page, file)| Matter { page, file, original: None });
        pages.extend(untranslated.chain(paired).map(|matter| (matter.page.clone(), matter)));
    }
    let mut matter: Vec<_> = pages.into_values().collect();
    matter.sort_by_cached_key(Matter::order);
    matter
}

/// By page. The title file, whatever its name, has the empty page name.
fn files_in(
    folder: &Folder,
    language: &Language,
    format: &str,
    faults: &mut Diagnostics,
) -> BTreeMap<String, BookFile> {
    let mut files: BTreeMap<String, BookFile> = BTreeMap::new();
    let path = format!("{}/{format}", language_folder(folder, "book", language));
    // Folders below hold what chapters include.
    for name in folder.sources(&path, &["md", "xml"]).iter().filter(|name| name.matches('/').count() <= 3) {
        let Some(file) = faults.ok(folder.text(name)) else { continue };
        let file = BookFile::read(file, language, faults);
        let page = if file.role == Some(BookRole::Title) { "" } else { page_name(name) };
        if let Some(first) = files.get(page) {
            let wanted =
                if page.is_empty() { "to be the title file".to_owned() } else { format!("the page {page}.html") };
            let fault = Diagnostic::error(format!("{name} and {} both want {wanted}", first.file.name));
            faults.push(fault.at(file.file.span(0..0)).hint("rename or delete one of them"));
        } else {
            files.insert(page.to_owned(), file);
        }
    }
    files
}
