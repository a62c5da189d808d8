//! marcbook publishes the manual of a MARC format in every language, version and edition from one set of sources.
//!
//! The library's whole public surface is [`run`], which is the command line. Behind it, a book is made in these steps:
//!
//! 1. `source` reads a manual's folder into a `Manual`: the structure of each version, and descriptions by path.
//! 2. `stages::compile` joins one version with one language into a `Compiled` document.
//! 3. `stages::merge` makes that a DocBook book, a tree of `docbook::Element`.
//! 4. `stages::import`, `stages::index` and `stages::filter` each take the book and give it back with more, or less.
//! 5. `render` reads the book as a `Document`, and makes HTML, PDF and text from that.
//! 6. `publish` runs all this for every book, and keeps `out/`.
//!
//! `exchange` trades with other formats, `records` checks and explains records, and `registry` serves and edits
//! the manual in a browser. Each module uses only those declared after it here.

mod cli;

mod registry;

mod publish;

mod exchange;

mod records;

mod render;

mod stages;

mod source;

mod theme;

mod locale;

mod docbook;

mod model;

mod xml;

mod files;

mod diagnostic;

mod discard;

#[cfg(any(test, fuzzing))]
mod trials;

use std::ffi::OsString;
use std::process::ExitCode;

/// Sources may nest 200 levels deep, and are walked by recursion.
const STACK_SIZE: usize = 64 * 1024 * 1024;

/// Runs marcbook with `arguments`, of which the first is the program's name, as in [`std::env::args_os`].
///
/// The status is 0 for success, 1 for faults in the input and 2 for a wrong call. `-C` changes the working folder of
/// the whole process.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
    cli::run(arguments.into_iter().map(Into::into).collect())
}
