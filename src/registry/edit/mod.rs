//! The forms that change a manual, and the one way by which their changes reach the disk.

mod chapter;
mod element;
mod overview;
mod structure;
mod versions;
mod words;

use serde_json::{Value, json};

use super::Registry;
use super::access::Visitor;
use super::history::Saved;
use super::http::{Outcome, Refusal, Reply, Request};
use super::library::View;
use super::pages::{home_of, said};
use crate::diagnostic::{Diagnostic, Result};
use crate::files::Edits;
use crate::locale::Locale;
use crate::model::Path;
use crate::publish::errors_after;
use crate::render::html::Listing;
use crate::source::{Manual, Resolved};

/// One request about one book.
#[derive(Clone, Copy)]
pub struct Desk<'a> {
    pub registry: &'a Registry,
    pub view: &'a View,
    pub book: &'a Listing,
    pub version: &'a Resolved,
    pub request: &'a Request,
    pub visitor: &'a Visitor,
}

/// What a form sends back to show which text it started from.
fn seen(text: &str) -> String {
    blake3::hash(text.as_bytes()).to_hex()[..16].to_owned()
}

fn conflict() -> Refusal {
    Refusal::new(409, "registry-conflict")
}

/// Refuses a save that would bring `faults` into the manual.
fn without(faults: Vec<Diagnostic>) -> Outcome<()> {
    if faults.is_empty() { Ok(()) } else { Err(Refusal { faults, ..Refusal::new(422, "registry-not-saved") }) }
}

/// A fault in what was typed.
fn typed<T>(result: Result<T>) -> Outcome<T> {
    result.map_err(|fault| Refusal { faults: vec![fault], ..Refusal::new(422, "registry-not-saved") })
}

impl<'a> Desk<'a> {
    fn manual(self) -> &'a Manual {
        &self.view.snapshot.manual
    }

    fn locale(self) -> &'a Locale {
        self.view.snapshot.press.locale(&self.book.id.language)
    }

    fn is_source(self) -> bool {
        self.book.id.language == *self.manual().settings.source_language()
    }

    fn may_describe(self) -> Outcome<()> {
        self.visitor.may_describe(&self.book.id.language, &self.book.id.of.format)
    }

    /// The element's place in the site.
    fn address(self, path: &Path) -> String {
        format!("/{}", self.book.id.address(path))
    }

    fn form_for(self, path: &Path) -> String {
        format!("{}element/{path}", home_of(&self.book.id))
    }

    /// A page about this book. After a `refusal` it has that status, and says why.
    fn page(self, template: &str, refusal: Option<&Refusal>, mut values: Value) -> Outcome {
        let (id, source) = (&self.book.id, self.manual().settings.source_language());
        let name = |language| self.view.snapshot.catalogue.language_name(language);
        values["book"] = json!({
            "title": self.book.title, "version": self.book.version_name, "home": home_of(id), "site": format!("/{}", id.folder()),
            "language_name": name(&id.language), "is_source": self.is_source(),
            "source": source, "source_name": name(source), "source_direction": source.direction(),
            "barred": self.may_describe().err().map(|refusal| self.locale().text(refusal.message)),
        });
        values["said"] = said(refusal, self.view, &id.language);
        let page =
            self.registry.render(self.view, &id.language, (self.request, Some(self.visitor)), template, values)?;
        Ok(page.with_status(refusal.map_or(200, |refusal| refusal.status)))
    }

    /// Refuses a save while the files cannot be read, as it would be made from how they were before.
    fn sources_are_sound(self) -> Outcome<()> {
        if self.view.errors.is_empty() { Ok(()) } else { Err(Refusal::new(409, "registry-mend-first")) }
    }

    /// Tries `edits` on every book that they touch.
    fn try_out(self, edits: &Edits) -> Outcome<()> {
        without(errors_after(self.manual(), edits)?)
    }

    /// Writes and commits, and goes `on`.
    fn save(self, mut edits: Edits, message: &str, on: String) -> Outcome {
        let folder = &self.manual().folder;
        edits.prune(folder);
        let saved = |path: &str| Saved {
            path: path.to_owned(),
            before: folder.bytes(path).ok().map(Into::into),
            after: edits.get(path).map(Into::into),
        };
        let files: Vec<_> = edits.paths().map(saved).collect();
        // The last look at the disk before writing: a text editor does not wait for our lock.
        if self.registry.library.current().generation != self.view.generation {
            return Err(conflict());
        }
        edits.write(folder)?;
        let commit = || {
            self.registry
                .history
                .as_ref()
                .filter(|_| !files.is_empty())
                .map_or(Ok(()), |history| history.commit(&files, &self.visitor.role, message))
        };
        // The page that the editor goes on to is made while git works.
        let committed = std::thread::scope(|scope| {
            let committing = scope.spawn(commit);
            let full = self.book.editions.first().filter(|_| !on.starts_with("/_/"));
            full.and_then(|(full, _)| self.registry.library.current().snapshot.edition(&self.book.id, full));
            committing.join().unwrap_or(Ok(()))
        });
        committed.map_err(|fault| Refusal { faults: vec![fault], ..Refusal::new(500, "registry-not-committed") })?;
        Ok(Reply::redirect(on))
    }
}
