//! What an element may hold, and the positions that it takes.

use std::str::FromStr;
use std::sync::Arc;

use indexmap::IndexMap;
use regex::Regex;

use super::{Code, Condition, Reference};
use crate::diagnostic::{Diagnostic, Result};

#[derive(Clone, Debug, PartialEq)]
pub struct Coded {
    pub code: Code,
    pub retired: bool,
}

/// Codes in their order, each found at once however long the list is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Codes(IndexMap<Code, Coded>);

impl Codes {
    pub fn iter(&self) -> indexmap::map::Values<'_, Code, Coded> {
        self.0.values()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds a code at the end, or replaces it where it stands. Tells whether it is new.
    pub fn put(&mut self, coded: Coded) -> bool {
        self.0.insert(coded.code.clone(), coded).is_none()
    }

    /// Tells whether it was there.
    pub fn remove(&mut self, code: &Code) -> bool {
        self.0.shift_remove(code).is_some()
    }
}

impl<'a> IntoIterator for &'a Codes {
    type Item = &'a Coded;
    type IntoIter = indexmap::map::Values<'a, Code, Coded>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// A regular expression for a whole value.
#[derive(Clone, Debug)]
pub struct Pattern {
    text: Arc<str>,
    regex: Arc<std::sync::OnceLock<Option<Regex>>>,
}

impl Pattern {
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Whether the whole of `value` fits. The expression is compiled when first needed: books never need it.
    pub fn matches(&self, value: &str) -> bool {
        let regex = self.regex.get_or_init(|| Regex::new(&format!("^(?s:{})$", self.text)).ok());
        regex.as_ref().is_none_or(|regex| regex.is_match(value))
    }
}

impl FromStr for Pattern {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        if let Err(error) = regex_syntax::parse(text) {
            let error = error.to_string();
            let reason = error.lines().last().unwrap_or_default().trim_start_matches("error: ");
            return Err(Diagnostic::error(format!("this pattern is not a regular expression: {reason}"))
                .hint("write \\ before any of ( ) [ ] { } . * + ? | that is meant as itself"));
        }
        Ok(Self { text: text.into(), regex: Arc::default() })
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

/// What an element may hold. A value is right if any of the three allows it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values {
    pub codes: Codes,
    pub list: Option<Reference>,
    /// Where this does not hold, the codes come from elsewhere and any value is allowed.
    pub list_if: Option<Condition>,
    pub pattern: Option<Pattern>,
}

impl Values {
    pub fn is_free(&self) -> bool {
        self.codes.is_empty() && self.list.is_none() && self.pattern.is_none()
    }

    pub fn coded(&self, code: &Code) -> Option<&Coded> {
        self.codes.0.get(code)
    }
}

/// The characters that a position takes, counted from the start of its field or subfield.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub start: u16,
    pub end: u16,
    /// The length of each code, where several fit.
    pub width: Option<u16>,
}

impl Extent {
    pub fn length(self) -> u16 {
        self.end - self.start + 1
    }

    /// This extent with the width of the shortest of `codes`, if several of those fill it.
    pub fn fitted_to<'a>(self, codes: impl IntoIterator<Item = &'a Coded>) -> Self {
        let plain = codes.into_iter().filter(|coded| coded.code.range().is_none());
        let shortest = plain.filter_map(|coded| u16::try_from(coded.code.value().chars().count()).ok()).min();
        Self { width: shortest.filter(|width| *width < self.length() && self.length().is_multiple_of(*width)), ..self }
    }

    pub fn code_length(self) -> u16 {
        self.width.unwrap_or(self.length())
    }
}

impl std::fmt::Display for Extent {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.start == self.end { write!(f, "{}", self.start) } else { write!(f, "{}-{}", self.start, self.end) }
    }
}
