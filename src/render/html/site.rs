//! What stands around the books: the home page and the permanent links.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::json;
use tera::{Context, Value};

use super::catalogue::front_page;
use super::{Catalogue, Listing, Templates, script_json, words};
use crate::diagnostic::Result;
use crate::locale::Locale;
use crate::model::{Language, Name, Urn, encode_address};
use crate::render::{File, Look, Output};
use crate::theme::Theme;
use crate::xml::Writer;

/// How far one format is translated into one language, in parts.
#[derive(Clone, Serialize)]
pub struct Progress {
    pub language: Language,
    pub format: Name,
    pub current: usize,
    pub stale: usize,
    pub missing: usize,
}

pub struct Site<'a> {
    pub theme: &'a Theme,
    pub look: &'a Look,
    pub templates: &'a Templates,
    /// Of the source language.
    pub locale: &'a Locale,
    pub catalogue: &'a Catalogue,
    /// The books' files, with their sizes where those are known. Only these are linked to.
    pub files: &'a BTreeMap<String, Option<u64>>,
    pub progress: &'a [Progress],
    /// Where the registry's own pages are; set only by the registry.
    pub editor: Option<&'a str>,
}

/// What every page's template knows. `root` leads from the page to the root of the site.
pub fn common(words: &Value, language: &Language, root: &str, look: &Look) -> Context {
    let mut context = Context::new();
    context.insert_value("words", words.clone());
    context.insert("language", language);
    context.insert("direction", language.direction());
    context.insert("root", root);
    context
        .insert("logo", &look.logo.as_ref().map(|logo| format!("{root}assets/{}", encode_address(&logo.file_name()))));
    context
}

pub(super) fn redirect(templates: &Templates, words: &Value, language: &Language, to: &str) -> Result<String> {
    templates.render_with(
        "redirect.html",
        words,
        &json!({ "language": language, "to": to, "to_json": script_json(&to) }),
    )
}

impl Site<'_> {
    /// Everything at the root of a manual's site, and the `latest/` folders.
    pub fn files(&self) -> Result<Vec<File>> {
        let words = words(self.locale, &["web-"]);
        let mut files = self.assets();
        for name in ["index.html", "progress.html", "resolve.html", "404.html"] {
            files.extend(self.page(name)?.map(|page| (name.to_owned(), page.into_bytes())));
        }
        files.push(("urns.json".to_owned(), self.urns().into_bytes()));
        files.extend(self.sitemap().map(|sitemap| ("sitemap.xml".to_owned(), sitemap.into_bytes())));
        for (path, book, page) in self.latest_pages() {
            let to = format!("../{}/{}", book.id.of.version, encode_address(page));
            files.push((path, redirect(self.templates, &words, &book.id.language, &to)?.into_bytes()));
        }
        Ok(files)
    }

    /// One of the pages at the root.
    pub fn page(&self, name: &str) -> Result<Option<String>> {
        let mut context = common(&words(self.locale, &["web-"]), &self.locale.language, "", self.look);
        let first = self.catalogue.books.first();
        let family = first.map(|book| self.locale.family(&book.id.family)).unwrap_or_default();
        let own = self.catalogue.books.iter().filter(|book| book.id.language == self.locale.language);
        context.insert("family", &family);
        context.insert(
            "notices",
            &own.filter_map(|book| book.notice.as_ref())
                .collect::<indexmap::IndexSet<_>>()
                .into_iter()
                .take(1)
                .collect::<Vec<_>>(),
        );
        context.insert("base_url", &self.catalogue.base_url);
        context.insert("editor", &self.editor);
        context.insert("has_progress", &!self.progress.is_empty());
        let template = match name {
            "index.html" => {
                context.insert("formats", &self.formats());
                "home.html"
            }
            "progress.html" if !self.progress.is_empty() => {
                context.insert(
                    "rows",
                    &self.progress.iter().map(|progress| self.progress_row(progress)).collect::<Vec<_>>(),
                );
                name
            }
            "resolve.html" | "404.html" => {
                let books = self.catalogue.books.iter().filter(|book| self.has_pages(book));
                let latest = books.clone().filter(|book| book.is_latest);
                context.insert("books", &latest.map(|book| json!({ "title": book.title, "language": book.id.language, "href": format!("{}index.html", book.id.folder()) })).collect::<Vec<_>>());
                let data = books.map(|book| {
                    let pages: Vec<_> = self.pages(book).filter_map(|page| page.strip_suffix(".html")).filter(|_| name == "resolve.html").collect();
                    json!({ "family": book.id.family, "format": book.id.of.format, "version": book.id.of.version, "language": book.id.language, "latest": book.is_latest, "pages": pages })
                });
                context.insert("accent", &self.look.accent.to_string());
                context.insert("accent_on_dark", &self.look.accent_on_dark.to_string());
                context.insert("data", &script_json(&data.collect::<Vec<_>>()));
                name
            }
            _ => return Ok(None),
        };
        self.templates.render(template, &context).map(Some)
    }

    /// The names of a book's pages.
    fn pages(&self, book: &Listing) -> impl Iterator<Item = &str> + Clone {
        let folder = book.id.folder();
        let inside = self.files.range(folder.clone()..).map_while(move |(path, _)| path.strip_prefix(&folder));
        inside.filter(|name| name.ends_with(".html"))
    }

    fn has_pages(&self, book: &Listing) -> bool {
        self.files.contains_key(&format!("{}index.html", book.id.folder()))
    }

    fn download(&self, kind: &str, path: String) -> Option<serde_json::Value> {
        let size = self.files.get(&path)?.map(|bytes| match bytes {
            ..1_000_000 => self.locale.with("size-kb", &[("size", bytes.div_ceil(1000).into())]),
            _ => self.locale.with(
                "size-mb",
                &[
                    ("whole", ((bytes + 50_000) / 1_000_000).into()),
                    ("tenths", ((bytes + 50_000) / 100_000 % 10).into()),
                ],
            ),
        });
        Some(json!({ "kind": kind, "href": path, "size": size }))
    }

    /// Each format, in each language, in each version, with what there is of it.
    fn formats(&self) -> Vec<serde_json::Value> {
        type Versions<'a> = Vec<(&'a Listing, serde_json::Value)>;
        let mut formats: IndexMap<&Name, IndexMap<&Language, Versions>> = IndexMap::new();
        for book in &self.catalogue.books {
            let folder = book.id.folder();
            let editions = book.editions.iter().filter_map(|(edition, name)| {
                let stem = format!("{folder}{}", book.id.file_stem(&edition.name));
                let files: Vec<_> = Output::downloads()
                    .filter_map(|kind| self.download(kind.title(), format!("{stem}.{}", kind.extension())))
                    .collect();
                let href =
                    Some(format!("{folder}{}", front_page(&edition.name))).filter(|page| self.files.contains_key(page));
                (href.is_some() || !files.is_empty()).then(|| json!({ "name": name, "href": href, "files": files }))
            });
            let editions: Vec<_> = editions.collect();
            let data = [("Avram", book.id.avram_file()), ("Turtle", book.id.turtle_file())]
                .into_iter()
                .filter_map(|(kind, path)| self.download(kind, path));
            let href = self.has_pages(book).then(|| format!("{folder}index.html"));
            if !editions.is_empty() {
                let version = json!({ "name": book.version_name, "date": book.date, "latest": book.is_latest, "href": href, "editions": editions, "data": data.collect::<Vec<_>>() });
                formats
                    .entry(&book.id.of.format)
                    .or_default()
                    .entry(&book.id.language)
                    .or_default()
                    .push((book, version));
            }
        }
        formats.sort_by_key(|format, _| {
            ["bibliographic", "authority", "item"]
                .iter()
                .position(|known| *known == format.as_str())
                .unwrap_or(usize::MAX)
        });
        let formats = formats.into_iter().map(|(format, languages)| {
            let books = languages.into_iter().filter_map(|(language, mut versions)| {
                versions.sort_by_key(|(book, _)| std::cmp::Reverse((book.is_latest, book.id.of.version)));
                let (book, shown) = versions.first()?;
                Some(json!({
                    "language": language, "direction": language.direction(), "language_name": self.catalogue.language_name(language),
                    "title": book.title, "subtitle": book.subtitle, "href": shown["href"],
                    "versions": versions.iter().map(|(_, version)| version).collect::<Vec<_>>(),
                }))
            });
            json!({ "name": self.locale.name("format", format), "books": books.collect::<Vec<_>>() })
        });
        formats.collect()
    }

    fn progress_row(&self, progress: &Progress) -> serde_json::Value {
        let total = progress.current + progress.stale + progress.missing;
        json!({
            "language": progress.language, "language_name": self.catalogue.language_name(&progress.language),
            "format": self.locale.name("format", &progress.format),
            "current": progress.current, "stale": progress.stale, "missing": progress.missing,
            "percent": (progress.current * 100).checked_div(total).unwrap_or(100),
        })
    }

    /// For each page in any version, its address under `latest/` and the book that it goes to.
    ///
    /// A page that the latest version lacks goes to the newest that has it, so that no such address ever breaks.
    pub fn latest_pages(&self) -> Vec<(String, &Listing, &str)> {
        let mut books: Vec<_> = self.catalogue.books.iter().collect();
        books.sort_by_key(|book| (book.is_latest, book.release, book.id.of.version));
        let pages = books.into_iter().flat_map(|book| {
            self.pages(book)
                .map(move |page| (format!("{}/{}/latest/{page}", book.id.language, book.id.of.format), (book, page)))
        });
        pages.collect::<BTreeMap<_, _>>().into_iter().map(|(path, (book, page))| (path, book, page)).collect()
    }

    /// Each URN with its address in the first language that has its page.
    fn urns(&self) -> String {
        let mut lines = Vec::new();
        for (of, paths) in &self.catalogue.paths {
            let Some(book) = self.catalogue.books.iter().find(|book| book.id.of == *of && self.has_pages(book)) else {
                continue;
            };
            let (urn, pages): (Urn, BTreeSet<_>) = (book.id.urn(), self.pages(book).collect());
            lines.push(format!("\"{urn}\": \"{}index.html\"", book.id.folder()));
            let shown = paths.iter().filter(|path| pages.contains(format!("{}.html", path.root).as_str()));
            lines.extend(shown.map(|path| format!("\"{urn}:{path}\": \"{}\"", book.id.address(path))));
        }
        format!("{{\n{}\n}}\n", lines.join(",\n"))
    }

    fn sitemap(&self) -> Option<String> {
        let base = self.catalogue.base_url.as_ref()?;
        let mut out = Writer::document();
        out.block("urlset").attribute("xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9");
        let pages = self.files.keys().filter(|path| path.ends_with(".html") && !path.ends_with("/000.html"));
        for page in std::iter::once("index.html").chain(pages.map(String::as_str)) {
            out.block("url").mixed("loc").text(&format!("{base}{}", encode_address(page))).end().end();
        }
        out.end();
        Some(out.finish() + "\n")
    }
}
