//! What every book of a manual is made with, and the run of the stages that makes one.

use std::collections::BTreeMap;

use super::Progress;
use crate::diagnostic::{Diagnostics, Result};
use crate::discard::discard;
use crate::docbook::Element;
use crate::files::Folder;
use crate::locale::Locale;
use crate::model::{BookId, Edition, Language, Name};
use crate::render::html::{self, Book, Catalogue, Site, Templates};
use crate::render::{Document, Look, Output, pdf};
use crate::source::{Manual, Resolved, Settings, StagePlan};
use crate::stages;
use crate::theme::Theme;

pub struct Press {
    pub folder: Folder,
    pub settings: Settings,
    pub theme: Theme,
    pub look: Look,
    /// Nothing if the theme has a fault, which has been reported.
    templates: Option<Templates>,
    locales: BTreeMap<Language, Locale>,
}

/// Which forms of a book are wanted.
#[derive(Clone, Copy)]
pub struct Needs {
    pub docbook: bool,
    pub document: bool,
}

impl Needs {
    pub fn of(outputs: &[Output]) -> Self {
        Self {
            docbook: outputs.iter().any(|output| !output.is_rendered()),
            document: outputs.iter().any(|output| output.is_rendered()),
        }
    }
}

/// One edition of one book, ready for the renderers.
pub struct Prepared {
    pub id: Option<BookId>,
    pub edition: Name,
    pub language: Language,
    /// There if an output is made from it, or if outputs are to be kept for as long as it is the same.
    pub docbook: Option<String>,
    /// There if an output is made from it.
    pub document: Option<Document>,
}

impl Prepared {
    pub fn new(book: &Element, needs: Needs, locale: &Locale, progress: &Progress, faults: &mut Diagnostics) -> Self {
        Self {
            id: book.book_id(),
            edition: book.edition(),
            language: book.book_language(),
            docbook: needs.docbook.then(|| progress.time("docbook", || crate::docbook::write(book))),
            document: needs.document.then(|| progress.time("docbook", || Document::read(book, locale, faults))),
        }
    }
}

impl Press {
    pub fn new(folder: &Folder, settings: &Settings, faults: &mut Diagnostics) -> Self {
        let theme = Theme::load(folder, settings.theme.as_ref(), faults);
        Self {
            folder: folder.clone(),
            settings: settings.clone(),
            look: Look::read(&theme, faults),
            templates: faults.ok(Templates::load(&theme)),
            theme,
            locales: settings
                .languages
                .iter()
                .map(|language| (language.clone(), Locale::load(folder, language, faults)))
                .collect(),
        }
    }

    /// The messages of one of the settings' languages; for any other, those of the source language.
    pub fn locale(&self, language: &Language) -> &Locale {
        self.locales.get(language).unwrap_or_else(|| &self.locales[self.settings.source_language()])
    }

    pub fn templates(&self) -> Result<&Templates> {
        self.templates.as_ref().ok_or_else(|| {
            crate::diagnostic::Diagnostic::error("no page can be made until the theme's templates are mended")
        })
    }

    pub fn pages<'a>(&'a self, document: &'a Document, catalogue: &'a Catalogue) -> Result<Book<'a>> {
        Book::new(document, self.locale(&document.meta.language), self.templates()?, &self.look, catalogue)
    }

    /// `files` are the books' files that the site may link to.
    pub fn site<'a>(
        &'a self,
        catalogue: &'a Catalogue,
        files: &'a BTreeMap<String, Option<u64>>,
        progress: &'a [html::Progress],
    ) -> Result<Site<'a>> {
        let locale = self.locale(self.settings.source_language());
        Ok(Site {
            theme: &self.theme,
            look: &self.look,
            templates: self.templates()?,
            locale,
            catalogue,
            files,
            progress,
            editor: None,
        })
    }

    pub fn pdf(&self, document: &Document, faults: &mut Diagnostics) -> Option<pdf::Job<'_>> {
        pdf::Job::new(
            document,
            self.locale(&document.meta.language),
            &self.theme,
            &self.look,
            self.settings.paper,
            faults,
        )
    }

    /// Runs all the stages for one book, and gives each edition's DocBook to `take`.
    ///
    /// What runs before the filter is the same for every edition, and runs once.
    pub fn run_stages(
        &self,
        (manual, version, language): (&Manual, &Resolved, &Language),
        editions: &[&Edition],
        progress: &Progress,
        faults: &mut Diagnostics,
        mut take: impl FnMut(Element, &mut Diagnostics),
    ) {
        let locale = self.locale(language);
        faults.extend(locale.fallback_warning());
        let compiled = progress.time("compile", || stages::compile(manual, version, locale, faults));
        let merged = progress.time("merge", || stages::merge(&compiled, locale));
        discard(compiled);
        let plan = &self.settings.stages;
        let (before, after) =
            plan.split_at(plan.iter().position(|stage| *stage == StagePlan::Filter).unwrap_or(plan.len()));
        let mut whole = self.run(merged, before, None, progress, faults);
        let mut editions = editions.iter().filter(|edition| edition.is_for(&version.id().format)).peekable();
        while let Some(edition) = editions.next() {
            let book = if editions.peek().is_some() { progress.time("filter", || whole.clone()) } else { whole.take() };
            let Some(mut book) = book.and_then(|book| self.run(book, after, Some(edition), progress, faults)) else {
                continue;
            };
            // Without the filter, or after a program that drops what it does not know, nothing else names the edition.
            if book.edition() != edition.name {
                book.mark_edition(edition);
            }
            take(book, faults);
        }
    }

    fn run(
        &self,
        mut book: Element,
        plan: &[StagePlan],
        edition: Option<&Edition>,
        progress: &Progress,
        faults: &mut Diagnostics,
    ) -> Option<Element> {
        let id = book.book_id();
        for stage in plan {
            match stage {
                StagePlan::Import => progress.time("import", || stages::import(&mut book, &self.folder, faults)),
                StagePlan::Index => progress.time("index", || {
                    let locale = self.locale(&book.book_language());
                    stages::index(&mut book, locale);
                }),
                StagePlan::Filter => progress
                    .time("filter", || edition.into_iter().for_each(|edition| stages::filter(&mut book, edition))),
                StagePlan::Command(words, span) => {
                    let result =
                        progress.time("commands", || stages::run_command(&book, words, span, &self.folder, faults));
                    book = faults.ok(result)?;
                    // The book's place in the site is not a program's to change.
                    (book.urn, book.language) = id.as_ref().map(|id| (id.urn().into(), id.language.clone())).unzip();
                }
            }
        }
        Some(book)
    }
}
