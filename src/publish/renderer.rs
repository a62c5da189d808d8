//! Turns prepared editions into batches of files in the output folder.

use std::collections::HashSet;

use super::build::BookPlan;
use super::out::{Out, Recipe};
use super::typeset::{Destination, Waiting};
use super::{Prepared, Press, Request, progress_of};
use crate::diagnostic::{Diagnostics, Result};
use crate::discard::discard;
use crate::exchange::{avram, rdf};
use crate::locale::Locale;
use crate::model::{BookId, Edition, FormatVersion, Name};
use crate::render::convert::Labels;
use crate::render::html::Catalogue;
use crate::render::{Output, text};
use crate::source::{Lookup, Manual};

pub const SITE: &str = "site";
/// The site around a book that is rendered alone. A build sweeps it away as it does any book that its manual lacks.
pub const LONE_SITE: &str = "book.home";

fn edition_batch(id: &BookId, edition: &Name) -> String {
    format!("book.{}", id.file_stem(edition))
}

fn data_batch(family: &Name, of: &FormatVersion) -> String {
    format!("book.{family}-{}-{}", of.format, of.version)
}

/// The batches that the manual has, without their extensions.
pub fn batches_of(manual: &Manual) -> HashSet<String> {
    let settings = &manual.settings;
    let batches = manual.versions.keys().flat_map(|of| {
        let books = settings.languages.iter().map(move |language| manual.book_id(of, language));
        let editions = books
            .flat_map(move |id| settings.editions_of(&of.format).map(move |edition| edition_batch(&id, &edition.name)));
        editions.chain([data_batch(&settings.family, of)])
    });
    batches.collect()
}

pub struct Renderer<'a> {
    press: &'a Press,
    /// Only a site needs it.
    catalogue: Catalogue,
    /// Of the catalogue and the theme.
    surroundings: blake3::Hash,
    request: &'a Request<'a>,
    pub out: Out,
}

impl<'a> Renderer<'a> {
    pub fn open(press: &'a Press, request: &'a Request, catalogue: impl FnOnce() -> Catalogue) -> Result<Self> {
        let out = Out::open(request.out, request.waiting)?;
        let has_site = request.outputs.contains(&Output::Html) || out.has(SITE);
        let catalogue = has_site.then(catalogue).unwrap_or_default();
        let surroundings = format!("{catalogue:?} {}", press.theme.digest(|path| !path.starts_with("print/")));
        let renderer = Self { press, catalogue, surroundings: blake3::hash(surroundings.as_bytes()), request, out };
        // The home page is written last, which would be late to find that the folder is someone else's site.
        if renderer.wants(Output::Html) {
            renderer.out.claim("index.html")?;
        }
        Ok(renderer)
    }

    /// Whether the folder has a site, or is about to.
    pub fn has_site(&self) -> bool {
        self.wants(Output::Html) || self.out.has(SITE)
    }

    pub fn wants(&self, output: Output) -> bool {
        self.request.outputs.contains(&output)
    }

    /// Writes the editions of one book. The format's Turtle goes with the `first` of its languages.
    pub fn book(
        &self,
        book: BookPlan,
        prepared: Vec<Prepared>,
        first: bool,
        faults: &mut Diagnostics,
    ) -> Vec<Waiting<'a>> {
        let planned: Vec<_> = prepared.iter().map(|prepared| prepared.edition.clone()).collect();
        if self.wants(Output::Html) && planned.contains(&Edition::full_name()) {
            faults.ok(self.request.progress.time("data", || self.data(book, first)));
        }
        prepared.into_iter().filter_map(|edition| self.edition(edition, "", &planned, faults)).collect()
    }

    /// Writes all that is quick to make, and gives the PDF that is still to be set. `planned` are the book's editions in this run.
    pub fn edition(
        &self,
        prepared: Prepared,
        name: &str,
        planned: &[Name],
        faults: &mut Diagnostics,
    ) -> Option<Waiting<'a>> {
        let Prepared { id, edition, language, docbook, document } = prepared;
        let (out, progress) = (&self.out, self.request.progress);
        let stem = id.as_ref().map_or_else(|| name.to_owned(), |id| id.file_stem(&edition));
        let destination = match &id {
            Some(id) => Destination { batch: edition_batch(id, &edition), path: id.folder() + &stem },
            None => Destination { batch: format!("document.{name}"), path: stem.clone() },
        };
        let labels = Labels { language, identifier: stem };
        let locale = self.press.locale(&labels.language);
        let recipe = docbook.as_ref().map(|docbook| Recipe::of(docbook).and(locale.digest.as_bytes()));
        for &output in self.request.outputs {
            faults.ok(match (output, &docbook, &document) {
                (Output::DocBook, Some(docbook), _) => {
                    destination.keep(out, output, recipe, || Ok(docbook.clone().into()))
                }
                (Output::Text, _, Some(document)) => progress.time("text", || {
                    destination.keep(out, output, recipe, || Ok(text::render(document, locale).into()))
                }),
                (Output::Html, _, Some(document)) => progress.time("html", || {
                    let downloads = id.as_ref().map(|id| self.downloads(id, planned)).unwrap_or_default();
                    let recipe =
                        recipe.map(|recipe| recipe.and(self.surroundings.as_bytes()).and(format!("{downloads:?}")));
                    out.keep(&destination.batch(output), recipe, || {
                        let mut pages = self.press.pages(document, &self.catalogue)?;
                        pages.downloads = downloads;
                        pages.files()
                    })
                }),
                (_, Some(docbook), _) if !output.is_rendered() => {
                    progress.time("converters", || destination.convert(out, output, docbook.as_bytes(), &labels))
                }
                _ => Ok(()),
            });
        }
        let document = document?;
        let is_printed = self.wants(Output::Pdf) || self.wants(Output::PostScript);
        let job = is_printed.then(|| progress.time("pdf", || self.press.pdf(&document, faults)));
        discard(document);
        Some(Waiting { job: job??, destination, labels })
    }

    /// The book's files that this run makes or an earlier one left.
    fn downloads(&self, id: &BookId, planned: &[Name]) -> Vec<(Name, Output)> {
        let editions = self.catalogue.books.iter().filter(|book| book.id == *id).flat_map(|book| &book.editions);
        let all = editions.flat_map(|(edition, _)| Output::downloads().map(|output| (edition.name.clone(), output)));
        let exists = |(edition, output): &(Name, Output)| {
            planned.contains(edition) && self.wants(*output)
                || self.out.has(&format!("{}.{}", edition_batch(id, edition), output.extension()))
        };
        all.filter(exists).collect()
    }

    /// The book as an Avram schema and, once for all its languages, as Turtle.
    fn data(&self, (manual, version, language): BookPlan, with_turtle: bool) -> Result<()> {
        let id = manual.book_id(version.id(), language);
        let with_words = |recipe: Recipe, locale: &Locale| {
            recipe.and(Lookup::new(manual, version, &locale.language).digest().as_bytes()).and(locale.digest.as_bytes())
        };
        let locale = self.press.locale(language);
        let title = avram::title(manual, version, locale);
        let recipe = with_words(Recipe::of(&title), locale);
        self.out.keep(&format!("{}.avram", edition_batch(&id, &Edition::full_name())), Some(recipe), || {
            Ok(vec![(id.avram_file(), avram::export_as(&title, manual, version, locale).0.into_bytes())])
        })?;
        if !with_turtle {
            return Ok(());
        }
        let locales: Vec<_> = manual.settings.languages.iter().map(|language| self.press.locale(language)).collect();
        let recipe = locales.iter().copied().fold(Recipe::of(""), with_words);
        self.out.keep(&format!("{}.ttl", data_batch(&id.family, &id.of)), Some(recipe), || {
            Ok(vec![(id.turtle_file(), rdf::export(manual, version, &locales, rdf::Syntax::Turtle)?)])
        })
    }

    pub fn site(&self, manual: Option<&Manual>, is_book: impl Fn(&str) -> bool) -> Result<()> {
        let files = self
            .press
            .site(&self.catalogue, &self.out.listing(is_book), &manual.map(progress_of).unwrap_or_default())?
            .files()?;
        self.out.put(if manual.is_some() { SITE } else { LONE_SITE }, None, &files)
    }
}
