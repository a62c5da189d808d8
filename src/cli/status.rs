//! `marcbook status`.

use clap::Args;
use serde_json::json;

use super::options::Books;
use super::terminal::{Terminal, table};
use crate::diagnostic::{Diagnostics, Result};
use crate::exchange::translation::{self, Row, State};
use crate::model::{Language, Name};
use crate::source::{Manual, book_files};

/// Show what is untranslated, stale or orphaned
#[derive(Args)]
#[command(after_help = "Examples:\n  marcbook status\n  marcbook status --lang pt --manual authority --details")]
pub struct Status {
    #[command(flatten)]
    books: Books,

    /// List each part that needs work
    #[arg(long)]
    details: bool,

    /// List each part that needs work, as one JSON object a line
    #[arg(long, conflicts_with = "details")]
    json: bool,
}

impl Status {
    pub fn run(self, terminal: &mut Terminal) -> Result<()> {
        let Some(manual) = terminal.manual()? else { return Ok(()) };
        let selection = self.books.selection();
        let mut summary = vec![
            ["Language", "Format", "Current", "Stale", "Missing", "Orphaned", "No fingerprint", "Chapters missing"]
                .map(String::from)
                .to_vec(),
        ];
        let mut details = Vec::new();
        let versions = selection.versions(&manual)?;
        for language in selection.languages(&manual.settings)? {
            for picked in versions.chunk_by(|a, b| a.id().format == b.id().format) {
                let format = &picked[0].id().format;
                let is_whole = picked.len() == manual.versions_of(format).count();
                let mut rows = translation::rows(&manual, language, format, None);
                rows.retain(|row| {
                    is_whole || row.state == State::Orphan || picked.iter().any(|version| version.shows(row.key))
                });
                // The source language has nothing to translate, but may describe what is gone.
                if language == manual.settings.source_language() {
                    rows.retain(|row| row.state == State::Orphan);
                    if rows.is_empty() {
                        continue;
                    }
                }
                let chapters = untranslated_chapters(&manual, format, language);
                summary.push(totals(language, format, &rows, chapters.len()));
                for Row { key, source, translation, state } in rows.iter().filter(|row| row.state != State::Current) {
                    let place =
                        translation.or(*source).map(|text| format!("{}:{}", text.span.file.name, text.span.line()));
                    if self.json {
                        let part = key.part.to_string();
                        terminal.json(&json!({ "lang": language, "format": format, "path": key.path, "part": part, "since": key.since, "state": state, "place": place }))?;
                    }
                    details.push(vec![
                        language.to_string(),
                        format.to_string(),
                        state.to_string(),
                        key.path.to_string(),
                        key.part_name(),
                        place.unwrap_or_default(),
                    ]);
                }
                details.extend(chapters.into_iter().map(|(page, file)| {
                    vec![
                        language.to_string(),
                        format.to_string(),
                        State::Missing.to_string(),
                        page,
                        "chapter".to_owned(),
                        file,
                    ]
                }));
            }
        }
        if self.json {
            return Ok(());
        }
        if summary.len() == 1 {
            terminal.say("There is no translation here to report on.");
            return Ok(());
        }
        if self.details && !details.is_empty() {
            terminal.line(table(&details).join("\n") + "\n")?;
        }
        terminal.line(table(&summary).join("\n"))?;
        if !self.details && !details.is_empty() {
            terminal.say("\nAdd --details to list the parts that need work.");
        }
        Ok(())
    }
}

fn totals(language: &Language, format: &Name, rows: &[Row], chapters: usize) -> Vec<String> {
    let in_state = [State::Current, State::Stale, State::Missing, State::Orphan].map(|state| state.count(rows));
    let unmarked = rows
        .iter()
        .filter(|row| row.source.is_some() && row.translation.is_some_and(|text| text.from.is_none()))
        .count();
    [language.to_string(), format.to_string()]
        .into_iter()
        .chain(in_state.into_iter().chain([unmarked, chapters]).map(|count| count.to_string()))
        .collect()
}

/// Each with its page and its file.
fn untranslated_chapters(manual: &Manual, format: &Name, language: &Language) -> Vec<(String, String)> {
    let matter =
        book_files(&manual.folder, &[format], language, manual.settings.source_language(), &mut Diagnostics::default());
    let untranslated = matter.into_iter().filter(|matter| matter.file.language != *language);
    untranslated
        .map(|matter| {
            (if matter.page.is_empty() { "title".to_owned() } else { matter.page }, matter.file.file.name.clone())
        })
        .collect()
}
