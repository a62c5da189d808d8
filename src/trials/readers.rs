//! Every reader of users' files, each followed by what the program goes on to do with the result.

use std::sync::{Arc, LazyLock};

use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceFile};
use crate::docbook::{self, Element};
use crate::exchange::translation::{self, Incoming, po, sheet};
use crate::exchange::{Imported, Outcome, adopt, avram, bookmarc, rdf};
use crate::files::{Edits, Folder, decode};
use crate::model::{Condition, Language, Line, Reference, Urn};
use crate::publish::{Press, errors_after};
use crate::records::{Explainer, Item, Reader, Validation, Wording, check_examples};
use crate::render::html::Catalogue;
use crate::render::{Document, text};
use crate::source::{Manual, Resolved};
use crate::stages::{self, Compiled};

/// Has a folder of inputs for each reader, and in `manual/` the manual that they are tried on.
pub const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fuzz");

pub type Read = fn(&[u8], &mut Diagnostics);

pub const ALL: [(&str, Read); 12] = [
    ("names", names),
    ("docbook", foreign),
    ("settings", |bytes, faults| source("marcbook.toml", bytes, faults)),
    ("structure", |bytes, faults| source("structure/books/2/all.xml", bytes, faults)),
    ("descriptions", |bytes, faults| source("descriptions/pt/books/all.xml", bytes, faults)),
    ("chapter", |bytes, faults| source("book/pt/books/10-more.md", bytes, faults)),
    ("records", records),
    ("avram", |bytes, faults| format(bytes, avram::import, faults)),
    ("bookmarc", |bytes, faults| format(bytes, |file, faults| Ok(bookmarc::import(file, faults)?.0), faults)),
    ("rdf", vocabulary),
    ("po", |bytes, faults| {
        let rows = po::read("in.po", bytes).map(|file| file.messages.into_iter().map(|(_, row)| row).collect());
        translate(rows, faults);
    }),
    ("csv", |bytes, faults| {
        let rows = sheet::read("in.csv", bytes).map(|sheets| sheets.into_iter().flat_map(|sheet| sheet.rows).collect());
        translate(rows, faults);
    }),
];

/// Whatever the bytes, the reader ends without a panic, and each of its faults can be shown.
pub fn try_out(read: Read, bytes: &[u8]) {
    let mut faults = Diagnostics::default();
    read(bytes, &mut faults);
    assert!(faults.iter().all(|fault| fault.render(false).contains(": ")));
}

struct Bench {
    manual: Manual,
    press: Press,
    compiled: Compiled,
    language: Language,
}

static BENCH: LazyLock<Bench> = LazyLock::new(|| {
    let (folder, faults) = (Folder::open(format!("{SAMPLES}/manual").as_ref()).unwrap(), &mut Diagnostics::default());
    let manual = Manual::load(&folder, faults).unwrap();
    let (press, language) = (Press::new(&folder, &manual.settings, faults), "pt".parse().unwrap());
    let compiled = stages::compile(&manual, newest(&manual), press.locale(&language), faults);
    assert!(!faults.has_errors(), "{faults:?}");
    Bench { manual, press, compiled, language }
});

fn newest(manual: &Manual) -> &Resolved {
    manual.versions.values().next_back().unwrap()
}

fn names(bytes: &[u8], _: &mut Diagnostics) {
    let text = String::from_utf8_lossy(bytes);
    text.parse::<Urn>().into_iter().for_each(|urn| assert_eq!(urn.to_string().parse(), Ok(urn)));
    text.parse::<Reference>().into_iter().for_each(|it| assert_eq!(it.to_string().parse(), Ok(it)));
    text.parse::<Condition>().into_iter().for_each(|it| assert_eq!(it.to_string().parse(), Ok(it)));
    assert!(text.contains(Line::DOLLAR) || Line::parse(&text).text() == text);
}

pub fn read_docbook(bytes: &[u8], faults: &mut Diagnostics) -> Option<Element> {
    let file = faults.ok(decode("book.xml", bytes))?;
    let book = docbook::read(&file, &BENCH.manual.folder, "book.xml", faults);
    faults.ok(book)
}

fn foreign(bytes: &[u8], faults: &mut Diagnostics) {
    let Some(mut book) = read_docbook(bytes, faults) else { return assert!(faults.has_errors()) };
    publish(&book, faults);
    stages::index(&mut book, BENCH.press.locale(&BENCH.language));
    stages::filter(&mut book, &BENCH.manual.settings.editions[1]);
    publish(&book, faults);
}

/// As DocBook, text and pages.
fn publish(book: &Element, faults: &mut Diagnostics) {
    let (press, locale) = (&BENCH.press, BENCH.press.locale(&BENCH.language));
    let mut said = Diagnostics::default();
    assert!(read_docbook(docbook::write(book).as_bytes(), &mut said).is_some() || is_too_deep(&said), "{said:?}");
    let document = Document::read(book, locale, faults);
    assert!(!text::render(&document, locale).is_empty());
    press.pages(&document, &Catalogue::default()).and_then(|pages| pages.files()).unwrap();
}

/// A book adds levels of its own to what is nested nearly to the limit.
fn is_too_deep(faults: &Diagnostics) -> bool {
    faults.iter().any(|fault| fault.message.contains("deeper than"))
}

fn source(path: &str, bytes: &[u8], faults: &mut Diagnostics) {
    let mut edits = Edits::default();
    edits.set(path, bytes);
    let manual = BENCH.manual.reload(&BENCH.manual.folder.with(&edits), edits.paths(), faults);
    let Some(manual) = faults.ok(manual) else { return };
    let (version, locale) = (newest(&manual), BENCH.press.locale(&BENCH.language));
    let compiled = stages::compile(&manual, version, locale, faults);
    let mut book = stages::merge(&compiled, locale);
    stages::import(&mut book, &manual.folder, faults);
    faults.extend(check_examples(&manual, &[version], &[&BENCH.language]));
    stages::index(&mut book, locale);
    publish(&book, faults);
    avram::export(&manual, version, locale);
    if !faults.has_errors() {
        // Run one by one, the stages make the same book.
        let mut said = Diagnostics::default();
        let again = Compiled::from_xml(&SourceFile::new("compiled.xml", compiled.to_xml()), &mut said).unwrap();
        let merged = |compiled: &Compiled| docbook::write(&stages::merge(compiled, locale));
        assert_eq!(merged(&again), merged(&compiled));
        assert!(!said.has_errors(), "{said:?}");
    }
}

fn records(bytes: &[u8], faults: &mut Diagnostics) {
    let wording = Wording { compiled: &BENCH.compiled, locale: BENCH.press.locale(&BENCH.language), site: "" };
    let (Ok(mut one), Ok(other)) = (Reader::new(bytes, None), Reader::new(bytes, None)) else { return };
    let explainer = Explainer::new(wording);
    let mut count = 0;
    while let Ok(Some(item)) = one.read() {
        count += 1;
        assert!(count <= bytes.len(), "the reader goes on past the end");
        match item {
            Item::Record(record, _) => assert!(explainer.explain(record).len() >= record.fields().count()),
            Item::Damaged(damage, offset) => faults.push(Diagnostic::error(damage.in_words(wording.locale, offset))),
        }
    }
    faults.ok(Validation::with(wording, |mut validation| validation.file("in", other, &mut |_| Ok(()))));
}

fn format(bytes: &[u8], read: fn(&Arc<SourceFile>, &mut Diagnostics) -> Result<Imported>, faults: &mut Diagnostics) {
    let imported = decode("in", bytes).and_then(|file| read(&file, faults));
    let target = "books:3".parse().unwrap();
    conclude(imported.and_then(|imported| adopt(&BENCH.manual, &target, &BENCH.language, imported, |_| None)), faults);
}

fn vocabulary(bytes: &[u8], faults: &mut Diagnostics) {
    let Bench { manual, language, .. } = &*BENCH;
    let outcome = decode("in", bytes).and_then(|file| rdf::import(manual, newest(manual), language, &[file], faults));
    conclude(outcome, faults);
}

fn translate(rows: Result<Vec<Incoming>>, faults: &mut Diagnostics) {
    let format = &BENCH.compiled.id.of.format;
    conclude(rows.and_then(|rows| translation::import(&BENCH.manual, format, &BENCH.language, &rows, faults)), faults);
}

/// An import may be refused for what it says, but never for XML that we wrote badly.
fn conclude(outcome: Result<Outcome>, faults: &mut Diagnostics) {
    let Some(Outcome { edits, .. }) = faults.ok(outcome).filter(|_| !faults.has_errors()) else { return };
    for path in edits.paths().filter(|path| path.ends_with(".xml")) {
        edits.get(path).into_iter().for_each(|bytes| _ = crate::xml::parse(&decode(path, bytes).unwrap()).unwrap());
    }
    faults.extend(errors_after(&BENCH.manual, &edits).unwrap());
}
