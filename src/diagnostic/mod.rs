//! Faults and warnings as values: a place in a source, a message and a hint.

mod span;

use std::fmt::Display;

use annotate_snippets::{AnnotationKind, Level, Renderer};
use indexmap::IndexSet;

pub use self::span::{SourceFile, Span};

/// The result of work that stops at its first fault.
pub type Result<T, E = Diagnostic> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Severity {
    Warning,
    /// A fault in the input.
    Error,
    /// A fault in the command line.
    WrongCall,
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub span: Option<Span>,
    /// A second place that the message is about, and what stands there.
    pub also: Option<Box<(Span, String)>>,
    pub hint: Option<String>,
}

impl PartialEq for Diagnostic {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Diagnostic {}

impl std::hash::Hash for Diagnostic {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl Diagnostic {
    /// A fault at one place is one fault, though each book that meets it may have other advice.
    fn identity(&self) -> (Severity, &str, Option<&Span>, Option<&str>) {
        (self.severity, &self.message, self.span.as_ref(), self.hint.as_deref().filter(|_| self.span.is_none()))
    }

    pub fn new(severity: Severity, message: impl Into<String>) -> Self {
        Self { severity, message: message.into(), span: None, also: None, hint: None }
    }

    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message)
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message)
    }

    pub fn wrong_call(message: impl Into<String>) -> Self {
        Self::new(Severity::WrongCall, message)
    }

    /// A failure of the operating system, as in "cannot write out/index.html: …".
    pub fn io(action: &str, what: impl Display, error: &std::io::Error) -> Self {
        use std::io::ErrorKind::*;
        let reason = error.to_string();
        let reason = reason.split(" (os error").next().unwrap_or_default().to_lowercase();
        let fault = Self::error(format!("cannot {action} {what}: {reason}"));
        match error.kind() {
            StorageFull | QuotaExceeded => fault.hint("free some space on the disk and run the command again"),
            PermissionDenied | ReadOnlyFilesystem => fault.hint("check who may read and write that folder"),
            NotFound => fault.hint("check the spelling of the name"),
            _ => fault,
        }
    }

    pub fn at(mut self, span: impl Into<Option<Span>>) -> Self {
        self.span = span.into();
        self
    }

    /// Places it at `span`, unless it has a place already.
    pub fn or_at(self, span: impl Into<Option<Span>>) -> Self {
        if self.span.is_some() { self } else { self.at(span) }
    }

    pub fn also(mut self, span: impl Into<Option<Span>>, label: &str) -> Self {
        self.also = span.into().map(|span| Box::new((span, label.to_owned())));
        self
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    /// Hints at the known name nearest to `found`, or else lists the known names.
    pub fn suggest<S: AsRef<str>>(self, found: &str, known: impl IntoIterator<Item = S>) -> Self {
        const MOST_LISTED: usize = 16;
        let known: Vec<S> = known.into_iter().collect();
        if let Some(name) = nearest(found, &known) {
            self.hint(format!("did you mean `{}`?", name.as_ref()))
        } else if (1..=MOST_LISTED).contains(&known.len()) {
            let names: Vec<_> = known.iter().map(|name| format!("`{}`", name.as_ref())).collect();
            self.hint(format!("the choices here are {}", names.join(", ")))
        } else {
            self
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity >= Severity::Error
    }

    /// The message as a terminal shows it, with the line that it is about.
    pub fn render(&self, coloured: bool) -> String {
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let place = self.span.iter().map(|span| span.snippet(AnnotationKind::Primary, None));
        let also = self.also.iter().map(|also| also.0.snippet(AnnotationKind::Context, Some(&also.1)));
        let renderer = if coloured { Renderer::styled() } else { Renderer::plain() };
        let title = level.primary_title(&self.message);
        // With no line to quote, a margin would only be clutter.
        if let (None, Some(hint)) = (&self.span, &self.hint) {
            return format!("{}\n  help: {hint}", renderer.render(&[title.elements(also)]));
        }
        let hint = self.hint.iter().map(|hint| Level::HELP.message(hint));
        renderer.render(&[title.elements(place).elements(also).elements(hint)])
    }
}

/// The name that `found` is most likely a misspelling of.
pub fn nearest<S: AsRef<str>>(found: &str, known: impl IntoIterator<Item = S>) -> Option<S> {
    const LONGEST_NAME: usize = 200;
    if found.len() > LONGEST_NAME {
        return None;
    }
    let found = found.to_lowercase();
    let tolerated = (found.chars().count() / 3).max(1);
    known
        .into_iter()
        .filter_map(|name| {
            let lower = name.as_ref().to_lowercase();
            let distance = strsim::damerau_levenshtein(&found, &lower);
            let shortened =
                found.len().min(lower.len()) >= 3 && (lower.starts_with(&found) || found.starts_with(&lower));
            (distance <= tolerated || shortened).then_some((distance, name))
        })
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, name)| name)
}

/// Everything that a run has to say. A fault met in several books is kept once.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics(IndexSet<Diagnostic>);

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        self.0.insert(diagnostic);
    }

    /// The value, or nothing once its fault is noted.
    pub fn ok<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|fault| self.push(fault)).ok()
    }

    pub fn has_errors(&self) -> bool {
        self.0.iter().any(Diagnostic::is_error)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.0.iter()
    }

    /// Gives every warning or error the severity `to`.
    pub fn regrade(&mut self, to: Severity) {
        let regraded = |found: Diagnostic| match found.severity {
            Severity::WrongCall => found,
            _ => Diagnostic { severity: to, ..found },
        };
        self.0 = self.0.drain(..).map(regraded).collect();
    }

    /// Warnings first, so that errors end up in view; each in the order of files and lines.
    pub fn sorted(&self) -> Vec<&Diagnostic> {
        let mut all: Vec<_> = self.0.iter().collect();
        all.sort_by_key(|found| {
            (found.severity, found.span.as_ref().map(|span| (&span.file.name, span.range.start)), &found.message)
        });
        all
    }
}

impl Extend<Diagnostic> for Diagnostics {
    fn extend<I: IntoIterator<Item = Diagnostic>>(&mut self, more: I) {
        self.0.extend(more);
    }
}

impl IntoIterator for Diagnostics {
    type Item = Diagnostic;
    type IntoIter = indexmap::set::IntoIter<Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

/// A count with its noun, for messages: "1 field", "2 fields".
pub fn count(number: usize, noun: &str) -> String {
    match (number, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{number} {stem}ies"),
        _ => format!("{number} {noun}s"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_shows_its_file_line_column_and_remedy() {
        let file = SourceFile::new("a.xml", "one\nçé twö\nthree");
        let span = file.span(0..file.text.len()).narrow("twö");
        let shown = Diagnostic::error("unknown word").at(span).suggest("twö", ["one", "two"]).render(false);
        for expected in ["a.xml:2:4", "çé twö", "did you mean `two`?"] {
            assert!(shown.contains(expected), "{shown}");
        }
    }

    #[test]
    fn a_fault_at_the_very_end_of_a_file_is_shown() {
        let file = SourceFile::new("a.xml", "one\n");
        assert!(Diagnostic::error("cut short").at(file.span(9..9)).render(false).contains("a.xml"));
    }
}
