//! A stage that is another program: DocBook in on standard input, DocBook out on standard output.

use std::io::Write;
use std::process::Command;

use crate::diagnostic::{Diagnostic, Diagnostics, Result, Span};
use crate::docbook::{self, Element};
use crate::files::{Folder, decode, run_with_input};

/// Runs the program in the manual's folder. `span` is where `marcbook.toml` names it.
pub fn run_command(
    book: &Element,
    words: &[String],
    span: &Span,
    folder: &Folder,
    faults: &mut Diagnostics,
) -> Result<Element> {
    let (Some((program, arguments)), Some(root)) = (words.split_first(), folder.root()) else {
        return Ok(book.clone());
    };
    let place = if program.contains('/') { root.join(program) } else { program.into() };
    let cannot_run = |error: std::io::Error| {
        Diagnostic::io("run the stage", format_args!("`{program}`"), &error)
            .at(span.clone())
            .hint("install the program, or correct its name")
    };
    let output = run_with_input(Command::new(place).args(arguments).current_dir(root), docbook::write(book).as_bytes())
        .map_err(cannot_run)?;
    let said = String::from_utf8_lossy(&output.stderr);
    if !output.status.success() {
        let hint = if said.trim().is_empty() {
            "it gave no reason; run it by hand on a book's DocBook".to_owned()
        } else {
            format!("it said: {}", said.trim())
        };
        return Err(Diagnostic::error(format!("the stage `{program}` failed ({})", output.status))
            .at(span.clone())
            .hint(hint));
    }
    let _ = std::io::stderr().write_all(&output.stderr);
    let not_docbook = |fault: Diagnostic| {
        Diagnostic::error(format!("the stage `{program}` did not write DocBook: {}", fault.message))
            .at(span.clone())
            .also(fault.span, "its output")
            .hint("a stage reads a book on standard input and writes the whole book on standard output")
    };
    let file = decode(&format!("the output of {program}"), &output.stdout).map_err(not_docbook)?;
    docbook::read(&file, folder, "", faults).map_err(not_docbook)
}
