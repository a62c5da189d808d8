//! The build: check every book, then render each, then set the PDFs, then make the site around them.

use std::path::Path;
use std::sync::atomic::Ordering;

use rayon::prelude::*;

use super::out::Out;
use super::press::Needs;
use super::renderer::{LONE_SITE, Renderer, SITE, batches_of};
use super::shortcut::Shortcut;
use super::typeset::typeset_all;
use super::{Prepared, Press, Progress, Selection, catalogue};
use crate::diagnostic::{Diagnostic, Diagnostics, Result, Severity};
use crate::discard::discard;
use crate::docbook::Element;
use crate::files::Folder;
use crate::model::{Edition, Language};
use crate::records::check_examples;
use crate::render::html::Catalogue;
use crate::render::{Output, convert};
use crate::source::{Manual, Resolved};

/// The first books are kept from the check for rendering. Later ones are made twice, so that memory stays bounded.
const BOOKS_KEPT: usize = 8;

pub struct Request<'a> {
    pub outputs: &'a [Output],
    pub out: &'a Path,
    pub strict: bool,
    pub progress: &'a Progress,
    /// Called if another build is writing to the same folder.
    pub waiting: &'a (dyn Fn() + Sync),
}

pub struct Summary {
    pub books: usize,
    pub editions: usize,
    pub written: usize,
    pub unchanged: usize,
    pub removed: usize,
}

impl Summary {
    fn of(out: &Out, books: usize, editions: usize) -> Self {
        let [written, unchanged, removed] =
            [&out.written, &out.unchanged, &out.removed].map(|count| count.load(Ordering::Relaxed));
        Self { books, editions, written, unchanged, removed }
    }
}

pub type BookPlan<'a> = (&'a Manual, &'a Resolved, &'a Language);

struct Plan<'a> {
    books: Vec<BookPlan<'a>>,
    versions: Vec<&'a Resolved>,
    languages: Vec<&'a Language>,
    editions: Vec<&'a Edition>,
}

impl<'a> Plan<'a> {
    fn new(manual: &'a Manual, selection: &Selection, faults: &mut Diagnostics) -> Result<Self> {
        let (versions, languages) = (selection.versions(manual)?, selection.languages(&manual.settings)?);
        manual.read_ahead_for(&versions, &languages, faults);
        let mut books: Vec<_> = versions
            .iter()
            .flat_map(|version| languages.iter().map(move |language| (manual, *version, *language)))
            .collect();
        books.sort_by_cached_key(|(_, version, _)| std::cmp::Reverse(version.structure.walk().count()));
        Ok(Self { books, versions, languages, editions: selection.editions(&manual.settings)? })
    }

    fn prepare(
        &self,
        press: &Press,
        book: BookPlan,
        needs: Needs,
        progress: &Progress,
        faults: &mut Diagnostics,
    ) -> Vec<Prepared> {
        let mut prepared = Vec::new();
        let take = |edition: Element, faults: &mut Diagnostics| {
            prepared.push(Prepared::new(&edition, needs, press.locale(book.2), progress, faults));
            discard(edition);
        };
        press.run_stages(book, &self.editions, progress, faults, take);
        prepared
    }

    /// Runs `work` for each book in parallel, in order as far as may be, and gathers the faults.
    fn each<I: Send, T: Send>(
        &self,
        inputs: Vec<I>,
        progress: &Progress,
        faults: &mut Diagnostics,
        work: impl Fn(BookPlan<'a>, I, &mut Diagnostics) -> T + Sync,
    ) -> Vec<T> {
        let results = self.books.iter().zip(inputs).enumerate().par_bridge().map(|(index, (&book, input))| {
            let mut found = Diagnostics::default();
            let result = progress.step(book.0.book_id(book.1.id(), book.2), || work(book, input, &mut found));
            (index, result, found)
        });
        let mut results: Vec<_> = results.collect();
        results.sort_by_key(|(index, ..)| *index);
        results.into_iter().map(|(_, result, found)| (faults.extend(found), result).1).collect()
    }
}

/// Finds every fault that a build would, short of setting the PDFs, and writes nothing. Gives the number of books.
pub fn check(manual: &Manual, selection: &Selection, progress: &Progress, faults: &mut Diagnostics) -> Result<usize> {
    let plan = Plan::new(manual, selection, faults)?;
    let press = Press::new(&manual.folder, &manual.settings, faults);
    let catalogue = catalogue(manual, &press);
    let has_own = |folder: &str| press.theme.below(folder).any(|(path, _)| press.theme.is_own(path));
    progress.begin("Checking", plan.books.len());
    plan.each((0..plan.books.len()).collect(), progress, faults, |book, index, faults| {
        for document in plan
            .prepare(&press, book, Needs::of(&[Output::Html]), progress, faults)
            .into_iter()
            .filter_map(|prepared| prepared.document)
        {
            // A template shows its faults only when it is used, so changed ones are tried on the smallest book.
            let job = press.pdf(&document, faults).filter(|_| has_own("print/") && index + 1 == plan.books.len());
            job.and_then(|job| job.typeset(faults));
            if has_own("web/") && press.templates().is_ok() {
                faults.ok(press.pages(&document, &catalogue).and_then(|pages| pages.files()));
            }
        }
    });
    faults.extend(check_examples(manual, &plan.versions, &plan.languages));
    Ok(plan.books.len())
}

/// Gives nothing, and has written nothing, if the sources have errors.
pub fn build(
    folder: &Folder,
    selection: &Selection,
    request: &Request,
    faults: &mut Diagnostics,
) -> Result<Option<Summary>> {
    let progress = request.progress;
    let shortcut = progress.time("cache", || Shortcut::new(folder, selection, request));
    if let Some(summary) = progress.time("cache", || shortcut.take(request, faults))? {
        return Ok(Some(summary));
    }
    let manual = &progress.time("read", || Manual::open(folder, faults))?;
    let plan = progress.time("read", || Plan::new(manual, selection, faults))?;
    let press = Press::new(folder, &manual.settings, faults);
    need_programs(request.outputs, faults);
    if manual.versions.is_empty() {
        let hint = "bring one in with `marcbook import avram FILE`, or write structure/FORMAT/1/";
        faults.push(Diagnostic::warning("this manual has no format yet").hint(hint));
    }
    progress.begin("Checking", plan.books.len());
    // The DocBook tells whether what is made from it can be kept.
    let needs = Needs { docbook: true, ..Needs::of(request.outputs) };
    let kept = plan.each((0..plan.books.len()).collect(), progress, faults, |book, index, faults| {
        Some(plan.prepare(&press, book, needs, progress, faults)).filter(|_| index < BOOKS_KEPT)
    });
    // A wrong example does not keep a book from being printed.
    let mut examples = progress.time("examples", || check_examples(manual, &plan.versions, &plan.languages));
    examples.regrade(Severity::Warning);
    faults.extend(examples);
    if stops(request, faults) {
        return Ok(None);
    }

    let renderer = Renderer::open(&press, request, || catalogue(manual, &press))?;
    let current = batches_of(manual);
    let is_current = |batch: &str| current.contains(batch.rsplit_once('.').map_or(batch, |(stem, _)| stem));
    renderer.out.sweep(|batch| batch.starts_with("book.") && !is_current(batch))?;
    progress.begin("Rendering", plan.books.len());
    let rendered = plan.each(kept, progress, faults, |book, kept, faults| {
        let prepared = kept.unwrap_or_else(|| plan.prepare(&press, book, needs, progress, faults));
        renderer.book(book, prepared, book.2 == plan.languages[0], faults)
    });
    let editions = plan
        .books
        .iter()
        .map(|(_, version, _)| plan.editions.iter().filter(|edition| edition.is_for(&version.id().format)).count())
        .sum();
    faults.extend(typeset_all(rendered.into_iter().flatten().collect(), request.outputs, &renderer.out, progress));
    if renderer.has_site() {
        progress.time("site", || renderer.site(Some(manual), is_current))?;
    }
    let summary = Summary::of(&renderer.out, plan.books.len(), editions);
    progress.time("cache", || shortcut.leave(&manual.settings, request, &renderer.out, &summary, faults))?;
    Ok(Some(summary))
}

/// Renders one DocBook document. `name` names its files unless it is a book of a manual.
pub fn render_alone(
    press: &Press,
    book: Element,
    name: &str,
    request: &Request,
    faults: &mut Diagnostics,
) -> Result<Option<Summary>> {
    let locale = press.locale(&book.book_language());
    faults.extend(locale.fallback_warning());
    need_programs(request.outputs, faults);
    let prepared = Prepared::new(&book, Needs::of(request.outputs), locale, request.progress, faults);
    if stops(request, faults) {
        return Ok(None);
    }
    let (is_book, edition) = (prepared.id.is_some(), prepared.edition.clone());
    let own = |document| Catalogue::of(document, locale.name("edition", &edition), locale.language_name());
    let renderer = Renderer::open(press, request, || prepared.document.as_ref().map(own).unwrap_or_default())?;
    let waiting = renderer.edition(prepared, name, &[edition], faults);
    discard(book);
    faults.extend(typeset_all(Vec::from_iter(waiting), request.outputs, &renderer.out, request.progress));
    // The site of a whole manual knows more than this one book does, and is left as it is.
    if renderer.wants(Output::Html) && !renderer.out.has(SITE) {
        match is_book {
            true => renderer.site(None, |batch| batch.starts_with("book.") && batch != LONE_SITE)?,
            false => renderer.out.put(
                "assets",
                None,
                &press.site(&Catalogue::default(), &Default::default(), &[])?.assets(),
            )?,
        }
    }
    Ok(Some(Summary::of(&renderer.out, 1, 1)))
}

fn need_programs(outputs: &[Output], faults: &mut Diagnostics) {
    faults.extend(
        outputs
            .iter()
            .filter(|output| !Output::OWN.contains(output))
            .filter_map(|output| convert::version(*output).err()),
    );
}

fn stops(request: &Request, faults: &Diagnostics) -> bool {
    faults.has_errors() || request.strict && !faults.is_empty()
}
