//! Writes the document as calls to the theme's functions. `docs/themes.md` lists them.

mod blocks;
mod entries;
mod inlines;

use rustc_hash::{FxHashMap, FxHashSet};

use super::code::Code;
use crate::docbook::{Id, Role};
use crate::locale::Locale;
use crate::model::{Layout, Root};
use crate::render::document::{Anchor, Block, ContentsItem, Division, DivisionKind, Document, Heading, echo, plain};

/// Small enough for all cores to have their share of a book.
const FILE_SIZE: usize = 48 * 1024;

/// Which of the theme's three templates sets the document.
#[derive(Clone, Copy, PartialEq)]
enum Template {
    Book,
    /// A book of labels and codes, without prose.
    Concise,
    Sheet,
}

pub fn write(document: &Document, locale: &Locale) -> Code {
    let template = match (document.meta.layout, document.meta.has_prose) {
        (Layout::Sheet, _) => Template::Sheet,
        (Layout::Book, false) if document.meta.edition != crate::model::Edition::full_name() => Template::Concise,
        (Layout::Book, _) => Template::Book,
    };
    let slight = document.walk().filter(|division| template == Template::Sheet && entries::is_slight_unit(division));
    let in_place: FxHashSet<_> = slight.map(|unit| plain(&unit.heading.words)).collect();
    let run = |labels| {
        let mut writer = Writer {
            document,
            locale,
            template,
            in_place: &in_place,
            code: Code::default(),
            labels,
            placed: FxHashSet::default(),
            wanted: Vec::new(),
            longest_word: inlines::LONGEST_WORD,
            in_heading: false,
            is_repeated: false,
            footnotes: 0,
            open_calls: 0,
            is_right_to_left: document.meta.language.is_right_to_left(),
        };
        writer.document();
        writer
    };
    // A link needs its anchor, and each anchor costs time, so a first run finds those that are both set and used.
    let Writer { placed, wanted, .. } = run(FxHashMap::default());
    let linked: indexmap::IndexSet<_> = wanted.into_iter().filter(|id| placed.contains(id)).collect();
    run(linked.into_iter().zip(0..).collect()).code
}

struct Writer<'a> {
    document: &'a Document,
    locale: &'a Locale,
    template: Template,
    /// The names of the units that are printed in each field that uses them, and not on their own.
    in_place: &'a FxHashSet<String>,
    code: Code,
    labels: FxHashMap<Id, usize>,
    placed: FxHashSet<Id>,
    wanted: Vec<Id>,
    /// Longer words may be broken anywhere, without a hyphen.
    longest_word: usize,
    in_heading: bool,
    /// What is being written may be set again on later pages.
    is_repeated: bool,
    footnotes: usize,
    /// Of divisions. A file can end only outside them.
    open_calls: usize,
    is_right_to_left: bool,
}

impl Writer<'_> {
    fn put(&mut self, code: impl std::fmt::Display) -> &mut Self {
        self.code.put(code);
        self
    }

    fn document(&mut self) {
        let document = self.document;
        let front = document.divisions.iter().take_while(|division| division.kind == DivisionKind::Preface).count();
        self.open_file();
        document.divisions[..front].iter().for_each(|division| self.division(division, 1, None));
        let front_files = self.code.files();
        self.put("}").open_file().statements(&document.opening);
        document.divisions[front..].iter().for_each(|division| self.division(division, 1, None));

        self.put("}").start_file().put("#let book(..files) = setup({\ntitle-pages(");
        self.code.enter("the title page");
        self.inlines(&echo(&document.meta.title)).put(", ").optional_inlines(&echo(&document.meta.subtitle)).put(", ");
        self.optional_blocks(&document.meta.imprint).put(")\n");
        let contents = contents_of(&document.divisions, 0);
        if !document.meta.is_short && self.template != Template::Sheet && contents.len() > 1 {
            self.put("table-of-contents(").contents(&contents).put(")\n");
        }
        self.put(format_args!("files.pos().slice(0, {front_files}).join()\n"));
        self.put(format_args!("main-matter(files.pos().slice({front_files}).join())\n}})\n"));
    }

    fn start_file(&mut self) -> &mut Self {
        let template = match self.template {
            Template::Book => "book",
            Template::Concise => "concise",
            Template::Sheet => "sheet",
        };
        self.code.start_file().put(format_args!("#import \"/print/{template}.typ\": *;"));
        self
    }

    /// Starts a file of statements, which `}` ends.
    fn open_file(&mut self) -> &mut Self {
        self.start_file().put("#{\n")
    }

    /// `tab` is the digit of the block that the division is in.
    fn division(&mut self, division: &Division, level: usize, tab: Option<char>) {
        let is_in_place = |unit: &Division| unit.is(Role::Unit) && self.in_place.contains(&plain(&unit.heading.words));
        if is_in_place(division) || division.is(Role::Units) && division.inner.iter().all(is_in_place) {
            return;
        }
        if self.open_calls == 0 && self.code.file(self.code.files() - 1).len() > FILE_SIZE {
            self.put("}").open_file();
        }
        let path = division.anchor.path();
        let tab = tab.or(path
            .filter(|path| matches!(path.root, Root::Block(_)))
            .and_then(|path| path.to_string().chars().next()));
        if division.kind != DivisionKind::Minor {
            self.enter(&division.anchor, &division.heading);
        }
        let is_marked = self.open_mark(&division.mark, "marked-division");
        self.open_calls += 1 + usize::from(is_marked);
        let kind = format!("{:?}", division.kind).to_lowercase();
        self.put(if division.kind == DivisionKind::Minor { "minor((" } else { "division((" });
        self.put(format_args!("kind: \"{kind}\", level: {level}, role: ")).role(division.role);
        self.put(", title: {[];").anchor(&division.anchor);
        self.in_heading = true;
        self.run(&division.heading.words);
        self.in_heading = false;
        self.put("}");
        if division.kind != DivisionKind::Minor {
            self.code.put(", key: ").optional(division.heading.key.as_deref());
            self.code.put(", words: ").string(&plain(&division.heading.words));
            self.code.put(", tab: ").put(tab.map_or_else(|| "none".to_owned(), String::from));
            self.put(", untranslated: ").put(division.mark.untranslated).put(", facts: ").facts(division.facts());
            let is_entries = |block: &Block| matches!(block, Block::Entries(..));
            let has_parts = division.inner.iter().flat_map(|inner| &inner.blocks).any(is_entries);
            self.put(format_args!(", size: {}, has-parts: {has_parts}", entries::size(&division.blocks)));
        }
        self.put("), {\n");
        for block in &division.blocks {
            match block {
                Block::Entries(Role::Codes, codes) if division.is(Role::List) => {
                    self.code_list(codes, entries::size(&division.blocks))
                }
                _ => self.statements(std::slice::from_ref(block)),
            };
        }
        // Minor sections are set inside their division. The others may start pages, so they follow it.
        let inside = division
            .inner
            .iter()
            .take_while(|inner| inner.kind == DivisionKind::Minor && inner.inner.is_empty())
            .count();
        if division.kind != DivisionKind::Minor {
            self.put("}, {\n");
        }
        division.inner[..inside].iter().for_each(|inner| self.division(inner, level + 1, tab));
        self.put("})\n");
        self.open_calls -= 1;
        division.inner[inside..].iter().for_each(|inner| self.division(inner, level + 1, tab));
        if is_marked {
            self.put("})\n");
            self.open_calls -= 1;
        }
    }

    fn enter(&mut self, anchor: &Anchor, heading: &Heading) {
        self.code.enter(anchor.urn.as_ref().map_or_else(|| format!("“{}”", heading.text()), |urn| urn.to_string()));
    }

    fn role(&mut self, role: Option<Role>) -> &mut Self {
        self.code.optional(role.map(Role::as_str));
        self
    }

    /// A statement that marks the place of `anchor`, if anything links there.
    fn anchor(&mut self, anchor: &Anchor) -> &mut Self {
        if !self.is_repeated
            && self.placed.insert(anchor.id.clone())
            && let Some(label) = self.labels.get(&anchor.id)
        {
            self.code.put(format_args!("anchor({label});"));
        }
        self
    }

    /// The target that a link to `id` leads to, if the PDF has that place.
    fn label(&mut self, id: &Id) -> Option<String> {
        self.wanted.push(id.clone());
        self.labels.get(id).map(|label| format!("anchored({label})"))
    }

    /// A target, or `none`.
    fn target(&mut self, id: &Id) -> &mut Self {
        let label = self.label(id);
        self.put(label.as_deref().unwrap_or("none"))
    }

    /// An array with one item a line, each with its depth.
    fn contents(&mut self, items: &[ContentsItem]) -> &mut Self {
        fn lines(writer: &mut Writer, items: &[ContentsItem], depth: usize) {
            for item in items {
                writer
                    .code
                    .put(format_args!("(depth: {depth}, has-inner: {}, key: ", !item.inner.is_empty()))
                    .optional(item.heading.key.as_deref());
                writer.put(", title: ").inlines(&echo(&item.heading.words)).put(", to: ").target(&item.to).put("),\n");
                lines(writer, &item.inner, depth + 1);
            }
        }
        self.put("(\n");
        lines(self, items, 0);
        self.put(")")
    }
}

/// Chapters and their sections. Fields and units are left to their own lists.
fn contents_of(divisions: &[Division], depth: usize) -> Vec<ContentsItem> {
    let listed = divisions.iter().filter(|division| {
        division.kind != DivisionKind::Minor && !division.is(Role::Field) && !division.is(Role::Unit)
    });
    let items = listed.map(|division| {
        let depth = depth + usize::from(division.kind != DivisionKind::Part);
        let inner = if depth < 2 { contents_of(&division.inner, depth) } else { Vec::new() };
        ContentsItem { to: division.anchor.id.clone(), heading: division.heading.clone(), inner }
    });
    items.collect()
}
