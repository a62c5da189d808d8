//! Reads a manual's files, keeping the position of everything, and rewrites them in place.

mod book;
mod descriptions;
mod files;
mod lookup;
mod manual;
mod restructure;
mod rewrite;
mod settings;
mod shelves;
mod splices;
mod structure_reader;
mod structure_writer;
pub mod toml;
mod versions;

pub use crate::files::SETTINGS_FILE;
pub use book::{BookRole, Matter, TitleBlock, book_files, page_name};
pub use descriptions::{Descriptions, tidy};
pub use lookup::{Found, Lookup};
pub use manual::Manual;
pub use restructure::{Attributes, Restructurer};
pub use rewrite::{Rewriter, Wording};
pub use settings::add_language;
pub use settings::{Paper, Settings, StagePlan, StaleText};
pub use structure_reader::{Declarations, VersionHeader, settable_attributes};
pub use structure_writer::{file_name, structure_file, write_element, write_header, write_withdrawal};
pub use versions::{Resolved, expand, withdraw};

/// The folder of `language` in `top`, as the disk spells it if it is there: `pt_br` serves `pt-BR`.
fn language_folder(folder: &crate::files::Folder, top: &str, language: &crate::model::Language) -> String {
    let spelt = folder.folders(top).into_iter().find(|name| name.parse().ok().as_ref() == Some(language));
    format!("{top}/{}", spelt.unwrap_or_else(|| language.to_string()))
}
