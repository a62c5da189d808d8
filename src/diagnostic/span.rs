//! Source files, and places in them.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use annotate_snippets::{AnnotationKind, Snippet};

/// A decoded file, kept so that messages can quote it.
#[derive(Debug)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
    /// Found when a line is first asked for.
    line_ends: OnceLock<Vec<usize>>,
}

impl SourceFile {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Self> {
        Arc::new(Self { name: name.into(), text: text.into(), line_ends: OnceLock::new() })
    }

    pub fn span(self: &Arc<Self>, range: Range<usize>) -> Span {
        let start = self.text.floor_char_boundary(range.start);
        let end = self.text.ceil_char_boundary(range.end).max(start);
        Span { file: self.clone(), range: start..end }
    }
}

/// A stretch of a source file.
#[derive(Clone)]
pub struct Span {
    pub file: Arc<SourceFile>,
    pub range: Range<usize>,
}

impl Span {
    pub fn text(&self) -> &str {
        &self.file.text[self.range.clone()]
    }

    /// The line on which the span starts, from 1.
    pub fn line(&self) -> usize {
        let ends = self.file.line_ends.get_or_init(|| memchr::memchr_iter(b'\n', self.file.text.as_bytes()).collect());
        ends.partition_point(|end| *end < self.range.start) + 1
    }

    /// The first `needle` inside the span, or the whole span if it has none.
    pub fn narrow(&self, needle: &str) -> Span {
        match self.text().find(needle) {
            Some(at) => self.file.span(self.range.start + at..self.range.start + at + needle.len()),
            None => self.clone(),
        }
    }

    /// What is left of the span after its first `lines` lines.
    pub fn skip_lines(&self, lines: usize) -> Span {
        let skipped: usize = self.text().split_inclusive('\n').take(lines).map(str::len).sum();
        self.file.span(self.range.start + skipped..self.range.end)
    }

    pub(super) fn snippet<'a>(
        &'a self,
        kind: AnnotationKind,
        label: Option<&'a str>,
    ) -> Snippet<'a, annotate_snippets::Annotation<'a>> {
        let text = &self.file.text;
        let start = text[..self.range.start].rfind('\n').map_or(0, |at| at + 1);
        let end = text[self.range.start..].find('\n').map_or(text.len(), |at| self.range.start + at);
        let marked = self.range.start - start..self.range.end.min(end) - start;
        Snippet::source(&text[start..end])
            .line_start(self.line())
            .path(&self.file.name)
            .annotation(kind.span(marked).label(label))
    }
}

impl std::fmt::Debug for Span {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:{}", self.file.name, self.line())
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        self.range == other.range && self.file.name == other.file.name
    }
}

impl Eq for Span {}

impl std::hash::Hash for Span {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (&self.file.name, &self.range).hash(state);
    }
}
