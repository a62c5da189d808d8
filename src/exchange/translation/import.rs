//! Matches the rows of a PO file or a spreadsheet to parts, and checks each before anything is changed.

use std::collections::HashMap;

use super::repair::{self, same_number};
use super::{State, Update};
use crate::diagnostic::{Diagnostic, Diagnostics, Result, Span, count};
use crate::exchange::{Outcome, bare_words};
use crate::locale::Locale;
use crate::model::{Fingerprint, Key, Language, Name, Part, Path};
use crate::source::Manual;
use crate::stages::Prose;

/// How a row says which part it is for.
pub struct Named {
    pub path: String,
    pub part: String,
}

pub struct Incoming {
    /// "row 12 of words.csv".
    pub place: String,
    pub span: Option<Span>,
    /// Nothing in a PO file from elsewhere.
    pub named: Option<Named>,
    pub source: Option<String>,
    pub translation: String,
    pub state: Option<State>,
    /// The translator's tool marks it as a guess.
    pub is_fuzzy: bool,
}

impl Incoming {
    fn fault(&self, fault: Diagnostic) -> Diagnostic {
        Diagnostic {
            message: format!("{}: {}", self.place, fault.message),
            span: self.span.clone().or(fault.span),
            ..fault
        }
    }
}

pub fn import(
    manual: &Manual,
    format: &Name,
    language: &Language,
    rows: &[Incoming],
    faults: &mut Diagnostics,
) -> Result<Outcome> {
    let locale = Locale::load(&manual.folder, language, &mut Diagnostics::default());
    let mut importer = Importer {
        manual,
        format,
        update: Update::new(manual, language, format),
        locale: &locale,
        prose: HashMap::new(),
    };
    let mut seen: HashMap<Key, &Incoming> = HashMap::new();
    let filled = || rows.iter().filter(|row| !row.translation.trim().is_empty());
    for (row, named) in filled().filter_map(|row| Some((row, row.named.as_ref()?))) {
        let Some(key) = faults.ok(importer.key(named, row).map_err(|fault| row.fault(fault))) else { continue };
        match seen.insert(key.clone(), row) {
            Some(first) if first.translation != row.translation => {
                let twice = Diagnostic::error(format!(
                    "the {} of {} has another translation in {}",
                    key.part_name(),
                    key.path,
                    first.place
                ));
                faults.push(row.fault(twice.hint("keep one of the two")));
            }
            Some(_) => {}
            None => importer.row(key, row, faults),
        }
    }
    let loose: Vec<_> = filled().filter(|row| row.named.is_none()).collect();
    let matched = (!loose.is_empty()).then(|| importer.by_source(&loose, &seen, faults));
    let mut outcome = importer.update.finish()?;
    outcome.summary.splice(0..0, matched);
    Ok(outcome)
}

struct Importer<'a> {
    manual: &'a Manual,
    format: &'a Name,
    update: Update<'a>,
    locale: &'a Locale,
    prose: HashMap<&'a crate::model::FormatVersion, Prose<'a>>,
}

impl Importer<'_> {
    fn source_keys(&self) -> impl Iterator<Item = (&Key, &crate::model::Text)> {
        self.manual
            .descriptions(self.manual.settings.source_language(), self.format)
            .into_iter()
            .flat_map(|source| &source.parts)
    }

    fn key(&self, named: &Named, row: &Incoming) -> Result<Key> {
        let (path, part) = (named.path.trim(), named.part.trim());
        if path.is_empty() || part.is_empty() {
            return Err(Diagnostic::error("this translation has no path or no part")
                .hint("fill both in as the export had them, or empty the row"));
        }
        let source = self.manual.descriptions(self.manual.settings.source_language(), self.format);
        let is_known = |key: &Key| {
            self.update.existing(key).is_some() || source.is_some_and(|source| source.parts.contains_key(key))
        };
        let exact = path.parse::<Path>().and_then(|path| Key::named(path, part));
        let is_whole_code =
            path.contains('=') && exact.as_ref().is_ok_and(|key| self.manual.describes(self.format, &key.path));
        if let Some(source) = source.filter(|_| !is_whole_code)
            && let Some(key) =
                repair::restored(named, row.source.as_deref(), exact.as_ref().ok().filter(|key| is_known(key)), source)?
        {
            return Ok(key);
        }
        let key = exact.map_err(|fault| repair::with_advice(fault, path))?;
        let is_new_original = self.update.source(&key).is_none()
            && matches!(key.part, Part::Label | Part::Definition | Part::Notes)
            && key.since.is_none();
        if is_known(&key) || is_new_original && self.manual.describes(self.format, &key.path) {
            return Ok(key);
        }
        let own: Vec<_> = self
            .source_keys()
            .filter(|(known, _)| known.path == key.path)
            .map(|(known, _)| known.part_name())
            .collect();
        Err(match own.is_empty() {
            true => Diagnostic::error(format!("{} has no element {}", self.format, key.path))
                .hint("correct the path; if the file is for another format, name that with --manual"),
            false => Diagnostic::error(format!("{} has no part `{part}`", key.path)).suggest(part, own),
        })
    }

    fn row(&mut self, key: Key, row: &Incoming, faults: &mut Diagnostics) {
        let (existing, source) = (self.update.existing(&key), self.update.source(&key));
        let today = source.map(|source| Fingerprint::of(&source.value));
        let said = row
            .source
            .as_deref()
            .filter(|said| !said.trim().is_empty() && source.is_some_and(|source| !same_number(said, &source.value)));
        let older = said.map(Fingerprint::of).filter(|said| Some(said) != today.as_ref());
        let was_stale = existing.zip(source).is_some_and(|(existing, source)| existing.is_stale(source));
        let doubted = row.is_fuzzy.then(|| {
            existing.and_then(|old| old.from.clone()).filter(|_| was_stale).unwrap_or_else(Fingerprint::unconfirmed)
        });
        if self.update.is_same(&key, &row.translation)
            || existing.is_some_and(|old| same_number(&old.value, &row.translation))
        {
            let from = match (older, today) {
                // A translation that has been confirmed since the file was made stays confirmed.
                (Some(older), _) => Some(older).filter(|_| existing.is_some_and(|old| old.from.is_none())),
                (None, Some(today)) if was_stale && row.state == Some(State::Current) => Some(today),
                (None, today) => today.and(doubted),
            };
            return match from {
                Some(from) => self.update.mark(key, from),
                None => self.update.leave(),
            };
        }
        self.check_links(&key, row, faults);
        self.update.offer(key, &row.translation, older.or(doubted));
    }

    fn check_links(&mut self, key: &Key, row: &Incoming, faults: &mut Diagnostics) {
        if let Some(character) = row.translation.chars().find(|character| !crate::xml::is_allowed(*character)) {
            faults.push(
                row.fault(
                    Diagnostic::error(format!(
                        "the translation has the control character U+{:04X}",
                        u32::from(character)
                    ))
                    .hint("delete it"),
                ),
            );
        }
        let version =
            self.manual.versions.values().rfind(|version| version.id().format == *self.format && version.shows(key));
        let Some(version) = version.filter(|_| key.part.is_markdown()) else { return };
        let prose = self.prose.entry(version.id()).or_insert_with(|| Prose::new(self.manual, version, self.locale));
        let mut found = Diagnostics::default();
        prose.blocks(&key.path, &format!("the {} of {}", key.part_name(), key.path), &row.translation, &mut found);
        faults.extend(found.into_iter().map(|fault| row.fault(fault)));
    }

    /// Matches rows that name no part by their source text. Gives a line for the summary.
    fn by_source(&mut self, rows: &[&Incoming], taken: &HashMap<Key, &Incoming>, faults: &mut Diagnostics) -> String {
        let mut by_words: HashMap<String, Vec<&Incoming>> = HashMap::new();
        for row in rows {
            by_words.entry(bare_words(row.source.as_deref().unwrap_or_default())).or_default().push(row);
        }
        by_words.remove("");
        let wanted =
            self.source_keys().filter(|(key, _)| !matches!(key.part, Part::Record(_)) && !taken.contains_key(*key));
        let wanted: Vec<_> = wanted.map(|(key, text)| (key.clone(), text.value.clone())).collect();
        let mut matched = 0;
        for (key, text) in &wanted {
            // Of several that differ only in capitals and marks, the surest and then the closest is taken.
            let closeness = |row: &&&Incoming| {
                (
                    row.is_fuzzy,
                    row.source.as_ref() != Some(text),
                    row.source.as_deref().map(|source| strsim::levenshtein(source, text)),
                )
            };
            let Some(row) = by_words.get(&bare_words(text)).and_then(|rows| rows.iter().min_by_key(closeness)) else {
                continue;
            };
            matched += 1;
            if !(row.is_fuzzy && self.update.existing(key).is_some()) {
                self.check_links(key, row, faults);
                self.update.offer(key.clone(), &row.translation, row.is_fuzzy.then(Fingerprint::unconfirmed));
            }
        }
        format!(
            "{} without a URN, matched by source text to {matched} of {}",
            count(rows.len(), "message"),
            count(wanted.len(), "part")
        )
    }
}
