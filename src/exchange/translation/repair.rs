//! Undoes what spreadsheets do to paths that look like numbers.

use super::Named;
use crate::diagnostic::{Diagnostic, Result};
use crate::model::{Fingerprint, Key};
use crate::source::Descriptions;

/// Whether a spreadsheet would make the same number of both, as it does of `010` and `10`, or `1.40` and `1,4`.
pub fn same_number(one: &str, other: &str) -> bool {
    let number = |text: &str| {
        text.trim()
            .replace(',', ".")
            .parse::<f64>()
            .ok()
            .filter(|_| text.trim().bytes().all(|byte| b"0123456789.,".contains(&byte)))
    };
    number(one).is_some_and(|one| number(other) == Some(one))
}

/// Whether `written` is what a spreadsheet would make of `path`, or of the code at its end.
fn same_path(written: &str, path: &str) -> bool {
    match written.split_once('=').zip(path.split_once('=')) {
        Some(((element, code), (other, other_code))) => element == other && same_number(code, other_code),
        // LibreOffice reads the block `41-` as a number with its sign behind.
        None => {
            same_number(written, path)
                || written.strip_prefix('-').is_some_and(|digits| path.strip_suffix('-') == Some(digits))
        }
    }
}

/// The part that a row was for before its path became a number. `said` is its source text, and `as_written` the part
/// that it names as it stands, if there is one.
pub fn restored(
    named: &Named,
    said: Option<&str>,
    as_written: Option<&Key>,
    source: &Descriptions,
) -> Result<Option<Key>> {
    let (path, part) = (named.path.trim(), named.part.trim());
    let fits = |key: &Key| {
        said.zip(source.parts.get(key))
            .is_some_and(|(said, text)| Fingerprint::of(said) == Fingerprint::of(&text.value))
    };
    let is_number = same_path(path, path) || path.starts_with('-');
    if !is_number || as_written.is_some_and(fits) {
        return Ok(None);
    }
    let is_candidate =
        |key: &&Key| key.part_name().eq_ignore_ascii_case(part) && same_path(path, &key.path.to_string());
    let candidates: Vec<_> = source.parts.keys().filter(is_candidate).collect();
    let fitting: Vec<_> = candidates.iter().copied().filter(|key| fits(key)).collect();
    match (&fitting[..], &candidates[..]) {
        ([only], _) | ([], [only]) => Ok(Some((*only).clone())),
        (_, [_, _, ..]) if as_written.is_none() => {
            let paths = candidates.iter().map(|key| key.path.to_string()).collect::<Vec<_>>().join(" or ");
            let fault =
                Diagnostic::error(format!("the path {path} has been turned into a number, and could be {paths}"));
            Err(fault.hint("format the path column as text, and type the path again"))
        }
        _ => Ok(None),
    }
}

/// The fault of a path that cannot be read, with other advice if it looks like a date.
pub fn with_advice(fault: Diagnostic, path: &str) -> Diagnostic {
    if path.matches(['/', '-']).count() != 2 || !path.starts_with(|c: char| c.is_ascii_digit()) {
        return fault;
    }
    fault.hint("a spreadsheet may have turned the path into a date: format the column as text, and type the path again")
}
