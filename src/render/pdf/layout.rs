//! From the generated code to pages, on all cores and nearly always in one pass.
//!
//! This stands in for `typst::compile`, which reads on one thread, lays the whole book out at least twice, and keeps
//! all that it has worked out for the next pass.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;
use typst::World as _;
use typst::comemo::{self, Constraint, Track, Tracked};
use typst::diag::{At, SourceResult};
use typst::engine::{Engine, Route, Sink, Traced};
use typst::foundations::{Content, Context, Func, Module, NativeElement, StyleChain};
use typst::introspection::{CounterUpdateElem, EmptyIntrospector, Introspector, Location, Locator, ManualPageCounter};
use typst::model::Document;
use typst::syntax::Span;
use typst::utils::Protected;
use typst_layout::{Page, PagedDocument, PagedIntrospector};

use super::world::World;
use super::{late, parts};

/// A theme whose pages have not settled by then gets them as they are.
const MOST_PASSES: usize = 6;

/// What a part asked about the rest of the book, and was told.
type Questions = Constraint<<dyn Introspector as Track>::Call>;

/// One part as it was last laid out.
struct Laid {
    document: PagedDocument,
    questions: Questions,
    said: Sink,
}

pub struct Layout<'a> {
    world: &'a World<'a>,
    /// Warnings, and errors that did not stop the work.
    said: Mutex<Sink>,
}

impl<'a> Layout<'a> {
    pub fn new(world: &'a World<'a>) -> Self {
        Self { world, said: Mutex::default() }
    }

    pub fn said(self) -> Sink {
        self.said.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn pages(&self) -> SourceResult<PagedDocument> {
        let parts = parts::split(&self.evaluate()?);
        let mut laid: BTreeMap<usize, Laid> = BTreeMap::new();
        let (mut pages, mut book) = (Vec::new(), PagedIntrospector::new(&[]));
        for pass in 0..MOST_PASSES {
            let is_due = |index: &usize| match laid.get(index) {
                Some(part) => !part.questions.validate(&book as &dyn Introspector),
                // The last part is often an index, which asks for the page of everything before it.
                None => pass > 0 || *index + 1 < parts.len(),
            };
            let due: Vec<_> = (0..parts.len()).filter(is_due).collect();
            if due.is_empty() && pass > 0 {
                break;
            }
            let done = in_order(due.par_iter().with_max_len(1).map(|index| self.lay(&parts[*index], *index, &book)))?;
            laid.extend(due.into_iter().zip(done));
            pages = self.bind(laid.values())?;
            book = PagedIntrospector::new(&pages);
        }
        let info = laid.values().next().map(|first| first.document.info().clone()).unwrap_or_default();
        laid.into_values().for_each(|part| self.note(part.said));
        pages.par_iter_mut().for_each(|page| self.run(&book, |engine| late::fill(&mut page.frame, engine, &book)));
        rayon::spawn(move || {
            drop((parts, book));
            comemo::evict(0);
        });
        let errors = self.said.lock().unwrap_or_else(PoisonError::into_inner).delayed();
        if errors.is_empty() { Ok(PagedDocument::new(pages.into(), info)) } else { Err(errors) }
    }

    /// The main file's function, called with what the other files hold.
    fn evaluate(&self) -> SourceResult<Content> {
        let module = |file: usize| -> SourceResult<Module> {
            let source = self.world.source(self.world.generated(file)).at(Span::detached())?;
            self.run(&EmptyIntrospector, |engine| {
                let sink = comemo::TrackedMut::reborrow_mut(&mut engine.sink);
                typst_eval::eval(engine.world, engine.library, engine.traced, sink, engine.route.track(), &source)
            })
        };
        let files = self.world.code.files();
        let book: Func =
            module(files - 1)?.field("book", ()).cloned().at(Span::detached())?.cast().at(Span::detached())?;
        let contents = in_order((0..files - 1).into_par_iter().map(|file| module(file).map(Module::content)))?;
        let book = self.run(&EmptyIntrospector, |engine| book.call(engine, Context::none().track(), contents))?;
        Ok(book.display())
    }

    fn lay(&self, part: &Content, index: usize, book: &dyn Introspector) -> SourceResult<Laid> {
        let questions = Questions::new();
        let (document, said) = self.with_engine(book.track_with(&questions), |engine| {
            let locator = Locator::synthesize(Location::new(index as u128));
            typst_layout::layout_document_for_bundle(engine, part, locator, StyleChain::new(&engine.library.styles))
        });
        // Typst has one cache for all threads, several times the size of the pages, and it can only be emptied whole.
        comemo::evict(0);
        Ok(Laid { document: document?, questions, said })
    }

    /// The pages of all parts, numbered through.
    fn bind<'l>(&self, laid: impl Iterator<Item = &'l Laid>) -> SourceResult<Vec<Page>> {
        let mut counter = ManualPageCounter::new();
        self.run(&EmptyIntrospector, |engine| {
            let pages = laid.flat_map(|part| {
                let updates = part.document.introspector().query(&CounterUpdateElem::ELEM.select());
                part.document.pages().iter().map(move |page| (page, !updates.is_empty()))
            });
            let pages = pages.map(|(page, may_renumber)| {
                if may_renumber {
                    counter.visit(engine, &page.frame)?;
                }
                let number = counter.logical();
                counter.step();
                Ok(Page { number, ..page.clone() })
            });
            pages.collect()
        })
    }

    fn run<T>(&self, book: &dyn Introspector, work: impl FnOnce(&mut Engine) -> T) -> T {
        let (result, said) = self.with_engine(book.track(), work);
        self.note(said);
        result
    }

    fn with_engine<T>(&self, book: Tracked<dyn Introspector + '_>, work: impl FnOnce(&mut Engine) -> T) -> (T, Sink) {
        let (world, traced, mut said) = (self.world as &dyn typst::World, Traced::default(), Sink::new());
        let result = work(&mut Engine {
            library: world.library(),
            world: world.track(),
            introspector: Protected::new(book),
            traced: traced.track(),
            sink: said.track_mut(),
            route: Route::default(),
        });
        (result, said)
    }

    fn note(&self, said: Sink) {
        self.said.lock().unwrap_or_else(PoisonError::into_inner).extend_from_sink(said);
    }
}

/// Of several errors the first in the book, whichever thread meets its own first.
fn in_order<T: Send>(results: impl ParallelIterator<Item = SourceResult<T>>) -> SourceResult<Vec<T>> {
    results.collect::<Vec<_>>().into_iter().collect()
}
