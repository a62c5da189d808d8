//! All that Typst can reach: the generated code, its images, the theme and the chosen fonts.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::{LazyLock, Mutex, PoisonError};

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{DiagSpan, FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, WorldExt};

use super::code::Code;
use super::fonts::{EMBEDDED, Fonts};
use super::{late, links};
use crate::diagnostic::{Diagnostic, Severity};
use crate::theme::Theme;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| {
    let mut library = Library::default();
    links::define(library.global.scope_mut());
    late::define(library.global.scope_mut());
    LazyHash::new(library)
});

/// Loads what every PDF needs.
pub fn warm_up() {
    LazyLock::force(&LIBRARY);
    LazyLock::force(&EMBEDDED);
}

pub struct World<'a> {
    pub code: Code,
    /// Of the files of `code`.
    generated: Vec<FileId>,
    theme: &'a Theme,
    fonts: Vec<Font>,
    book: LazyHash<FontBook>,
    /// Those of the theme, and its data.
    sources: Mutex<HashMap<FileId, Source>>,
}

fn file_id(path: &str) -> FileId {
    RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).expect("a path of ours")).intern()
}

impl<'a> World<'a> {
    pub fn new(code: Code, data: String, fonts: Fonts, theme: &'a Theme) -> Self {
        let generated = (0..code.files()).map(|number| file_id(&format!("/generated-{number}.typ"))).collect();
        let data = Source::new(file_id("/data.typ"), data);
        let (book, sources) = (LazyHash::new(FontBook::from_fonts(&fonts.all)), Mutex::new([(data.id(), data)].into()));
        Self { code, generated, theme, book, fonts: fonts.all, sources }
    }

    pub fn generated(&self, number: usize) -> FileId {
        self.generated[number]
    }

    /// Where a generated file stands in the code.
    fn code_of(&self, id: FileId) -> Option<Range<usize>> {
        self.generated.iter().position(|own| *own == id).map(|number| self.code.file(number))
    }

    fn spans(found: &SourceDiagnostic) -> impl Iterator<Item = DiagSpan> {
        std::iter::once(found.span).chain(found.trace.iter().map(|step| step.span.into()))
    }

    /// The fault at its line, if a template of the manual's own has a part in it.
    pub fn theme_fault(&self, found: &SourceDiagnostic) -> Option<Diagnostic> {
        let in_own_file = |span: DiagSpan| {
            let id = span.id()?;
            let path = Some(id.vpath().get_without_slash()).filter(|path| self.theme.is_own(path))?;
            Some(self.theme.text(path)?.ok()?.span(self.range(span)?))
        };
        let is_error = found.severity == typst::diag::Severity::Error;
        // A template that lacks a function fails where the function is called, which is not in the template.
        let is_lack = is_error
            && ["unknown variable", "unresolved import", "unexpected argument", "missing argument"]
                .iter()
                .any(|start| found.message.starts_with(start));
        let any_own = || {
            self.theme
                .below("print/")
                .find(|(path, _)| self.theme.is_own(path))
                .and_then(|(path, _)| self.theme.text(path)?.ok())
        };
        let span =
            Self::spans(found).find_map(in_own_file).or_else(|| Some(any_own().filter(|_| is_lack)?.span(0..0)))?;
        let hint = found
            .hints
            .first()
            .map_or("compare it with the built-in template, which `marcbook eject` gives", |hint| hint.v.as_str());
        let severity = if is_error { Severity::Error } else { Severity::Warning };
        Some(Diagnostic::new(severity, format!("in the theme: {}", found.message)).at(span).hint(hint))
    }

    /// The fault as one in the book's content, by the URN or heading that it is under.
    pub fn content_fault(&self, found: &SourceDiagnostic) -> Diagnostic {
        let offset =
            Self::spans(found).find_map(|span| Some(self.code_of(span.id()?)?.start + self.range(span)?.start));
        let place = offset.map(|offset| format!(" at {}", self.code.place_at(offset))).unwrap_or_default();
        let hint = found
            .hints
            .first()
            .map_or("look there for a damaged image or an unusual character", |hint| hint.v.as_str());
        Diagnostic::error(format!("the PDF cannot be made{place}: {}", found.message)).hint(hint)
    }
}

/// The path of a file of the theme. Packages would come from the network.
fn local_path(id: &FileId) -> FileResult<&str> {
    match id.root() {
        VirtualRoot::Project => Ok(id.vpath().get_without_slash()),
        VirtualRoot::Package(_) => {
            Err(FileError::Other(Some("a theme cannot use packages; copy the files into it".into())))
        }
    }
}

impl typst::World for World<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.generated(self.code.files() - 1)
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        // The syntax tree is many times the size of the code, and is needed again only to place an error.
        if let Some(range) = self.code_of(id) {
            return Ok(Source::new(id, self.code.text[range].to_owned()));
        }
        let mut sources = self.sources.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(source) = sources.get(&id) {
            return Ok(source.clone());
        }
        let path = local_path(&id)?;
        let file = self
            .theme
            .text(path)
            .ok_or_else(|| FileError::NotFound(path.into()))?
            .map_err(|_| FileError::InvalidUtf8)?;
        Ok(sources.entry(id).or_insert(Source::new(id, file.text.clone())).clone())
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let path = local_path(&id)?;
        match self.code.images.get(id.vpath().get_with_slash()) {
            Some(image) => Ok(Bytes::new(image.data.clone())),
            None => self
                .theme
                .bytes(path)
                .map(|bytes| Bytes::new(bytes.to_vec()))
                .ok_or_else(|| FileError::NotFound(path.into())),
        }
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index).cloned()
    }

    /// A book that knew the day would differ from one build to the next.
    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
