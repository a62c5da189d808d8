//! Plain text, wrapped to 78 columns by display width.

mod lines;
mod table;

use codex::numeral_systems::NamedNumeralSystem;
use rayon::prelude::*;
use textwrap::core::display_width;

use self::lines::{Lines, beside, indent_after_first, spaced, underlined, verbatim};
pub use self::lines::{WIDTH, hang, pad, wrap};

use super::document::{
    Block, ContentsItem, Destination, Division, DivisionKind, Document, Entry, Fact, Heading, Inline, Mark, Marker,
    plain,
};
use crate::docbook::{Role, Style};
use crate::locale::Locale;
use crate::model::Edition;

pub fn render(document: &Document, locale: &Locale) -> String {
    let mut writer = Writer { locale, footnotes: Vec::new(), footnotes_shown: 0, is_terse: !document.meta.has_prose };
    let mut parts = vec![
        writer.title(document),
        writer.blocks(&document.meta.imprint, WIDTH),
        writer.blocks(&document.opening, WIDTH),
    ];
    parts.push(writer.notes());
    let listed = document.divisions.iter().filter(|_| !document.meta.is_short && document.meta.has_prose);
    let contents: Lines = listed.flat_map(|division| hang("  ", wrap(&division.heading.text(), WIDTH - 2))).collect();
    if contents.len() > 1 {
        parts.extend([underlined(&locale.text("contents"), '='), contents]);
    }
    let mut out = joined(parts);

    // Footnotes are numbered through, so a chapter that has some is written again once its first number is known.
    let chapter = |division, footnotes_shown| {
        let (mut writer, mut parts) = (Writer { footnotes: Vec::new(), footnotes_shown, ..writer }, Vec::new());
        writer.division(division, 0, &mut parts);
        (joined(parts), writer.footnotes_shown - footnotes_shown)
    };
    let chapters: Vec<_> = document.divisions.par_iter().with_max_len(1).map(|division| chapter(division, 0)).collect();
    let mut shown = writer.footnotes_shown;
    for (division, (text, footnotes)) in document.divisions.iter().zip(chapters) {
        let text = if footnotes > 0 && shown > 0 { chapter(division, shown).0 } else { text };
        out.extend([if text.is_empty() { "" } else { "\n" }, &text]);
        shown += footnotes;
    }
    out
}

fn joined(parts: Vec<Lines>) -> String {
    let lines = spaced(parts);
    let mut out = String::with_capacity(lines.len() * 60);
    lines.iter().for_each(|line| out.extend([line.trim_end(), "\n"]));
    out
}

/// `number` as the kind of numeral that `kind` is the first of.
fn numeral(number: u32, kind: char) -> String {
    let system = NamedNumeralSystem::from_shorthand(&kind.to_string()).filter(|_| number < 4000);
    let written = system.and_then(|named| Some(named.system().represent(number.into()).ok()?.to_string()));
    written.unwrap_or_else(|| number.to_string())
}

struct Writer<'a> {
    locale: &'a Locale,
    /// Those that are cited and not yet shown.
    footnotes: Vec<&'a [Block]>,
    footnotes_shown: usize,
    /// An edition of labels alone needs no headings within a field.
    is_terse: bool,
}

impl<'a> Writer<'a> {
    fn title(&mut self, document: &'a Document) -> Lines {
        let meta = &document.meta;
        let edition = (meta.edition != Edition::full_name()).then(|| self.locale.name("edition", &meta.edition));
        let isbn = meta.isbn.as_ref().map(|isbn| format!("ISBN {isbn}"));
        let groups = [
            vec![Some(self.inlines(&meta.title)), Some(self.inlines(&meta.subtitle))],
            vec![meta.release.clone(), edition],
            meta.authors.iter().cloned().map(Some).collect(),
            vec![meta.publisher.clone().filter(|publisher| !meta.authors.contains(publisher)), meta.date.clone(), isbn],
            vec![Some(self.inlines(&meta.notice))],
        ];
        let centred = |line: String| format!("{}{line}", " ".repeat(WIDTH.saturating_sub(display_width(&line)) / 2));
        let groups =
            groups.map(|group| group.iter().flatten().flat_map(|text| wrap(text, WIDTH - 8)).map(centred).collect());
        let rule = vec!["=".repeat(WIDTH)];
        spaced([vec![rule.clone()], groups.into(), vec![rule]].concat())
    }

    fn division(&mut self, division: &'a Division, depth: usize, parts: &mut Vec<Lines>) {
        let title = self.heading(&division.heading, "  ") + &self.mark(&division.mark);
        let is_minor = division.kind == DivisionKind::Minor;
        let ruled = |rule: &str| {
            [vec![String::new(), rule.repeat(WIDTH)], wrap(&title, WIDTH), vec![rule.repeat(WIDTH)]].concat()
        };
        match depth {
            _ if is_minor && self.is_terse && division.role.is_some() => {}
            _ if is_minor => parts.push(wrap(&title, WIDTH)),
            0 => parts.push(ruled("=")),
            _ if division.anchor.urn.is_some() => parts.push(ruled(if division.is(Role::Block) { "=" } else { "-" })),
            _ => parts.push(underlined(&title, if depth == 1 { '-' } else { '.' })),
        }
        parts.push(beside(if is_minor { "  " } else { "" }, WIDTH, |width| self.blocks(&division.blocks, width)));
        parts.push(self.notes());
        division.inner.iter().for_each(|inner| self.division(inner, depth + 1, parts));
    }

    /// The footnotes cited since the last ones were shown.
    fn notes(&mut self) -> Lines {
        let mut lines = Vec::new();
        for footnote in std::mem::take(&mut self.footnotes) {
            self.footnotes_shown += 1;
            lines
                .extend(beside(&format!("  [{}] ", self.footnotes_shown), WIDTH, |width| self.blocks(footnote, width)));
        }
        lines
    }

    fn blocks(&mut self, blocks: &'a [Block], width: usize) -> Lines {
        spaced(blocks.iter().map(|block| self.block(block, width)).collect())
    }

    fn block(&mut self, block: &'a Block, width: usize) -> Lines {
        match block {
            Block::Para(words) | Block::Aside(_, words) | Block::Heading(words) => wrap(&self.inlines(words), width),
            Block::Facts(facts) => wrap(&self.facts(facts), width),
            Block::Reference(words) => indent_after_first(&self.inlines(words), 4, width),
            Block::List(marker, items) => self.list(*marker, items, width),
            Block::Terms(_, terms) => spaced(
                terms
                    .iter()
                    .map(|term| {
                        [
                            wrap(&self.inlines(&term.words), width),
                            beside("    ", width, |left| self.blocks(&term.blocks, left)),
                        ]
                        .concat()
                    })
                    .collect(),
            ),
            Block::Entries(role, entries) => self.entries(*role, entries, width),
            Block::Contents(items) => self.contents(items, width),
            Block::Table(table) => table::draw(table, width, &mut |blocks, width| self.blocks(blocks, width)),
            Block::Figure(picture, caption) => {
                let description = self.locale.with("picture", &[("description", picture.description.as_str().into())]);
                [wrap(&description, width), wrap(&self.inlines(caption), width)].concat()
            }
            Block::Listing(text) => {
                beside("    ", width, |left| text.lines().flat_map(|line| verbatim(line, left)).collect())
            }
            Block::Record(lines) => lines.iter().flat_map(|line| indent_after_first(&line.text(), 4, width)).collect(),
            Block::Example { name, blocks, .. } => {
                beside(&format!("{name}  "), width, |left| self.blocks(blocks, left))
            }
            Block::Quote(blocks) => beside("    ", width, |left| self.blocks(blocks, left)),
            Block::Note { title, blocks, .. } => {
                let inner = width.saturating_sub(2).max(2);
                [wrap(&self.inlines(title), inner), self.blocks(blocks, inner)]
                    .concat()
                    .iter()
                    .map(|line| format!("| {line}"))
                    .collect()
            }
            Block::Marked(mark, blocks) => {
                let (mut lines, mark) = (self.blocks(blocks, width), self.mark(mark));
                match lines.last_mut() {
                    Some(last)
                        if matches!(blocks.last(), Some(Block::Para(_)))
                            && display_width(last) + display_width(&mark) <= width =>
                    {
                        *last += &mark
                    }
                    _ => lines.extend(wrap(mark.trim(), width)),
                }
                lines
            }
            Block::Index(lines) => {
                let separator = self.locale.text("index-separator");
                let lines = lines.iter().flat_map(|line| {
                    let text =
                        line.places.iter().fold(self.inlines(&line.words), |text, (_, name)| text + &separator + name);
                    beside(&"  ".repeat(line.level.into()), width, |left| indent_after_first(&text, 4, left))
                });
                lines.collect()
            }
            Block::Rule => vec!["-".repeat(width)],
            Block::Anchor(_) => Vec::new(),
        }
    }

    fn list(&mut self, marker: Marker, items: &'a [Vec<Block>], width: usize) -> Lines {
        let heads = (0..items.len() as u32).map(|index| match marker {
            Marker::Bullet => "* ".to_owned(),
            Marker::None => "  ".to_owned(),
            Marker::Number(start, kind) => format!("{}. ", numeral(start + index, kind)),
        });
        let heads: Vec<_> = heads.collect();
        let widest = heads.iter().map(String::len).max().unwrap_or(0);
        let drawn = heads
            .iter()
            .zip(items)
            .map(|(head, item)| beside(&format!("{head:>widest$}"), width, |left| self.blocks(item, left)));
        let drawn: Vec<_> = drawn.collect();
        if items.iter().all(|item| item.len() <= 1) { drawn.concat() } else { spaced(drawn) }
    }

    fn entries(&mut self, role: Role, entries: &'a [Entry], width: usize) -> Lines {
        let key_width =
            entries.iter().filter_map(|entry| Some(display_width(entry.heading.key.as_ref()?))).max().unwrap_or(0);
        let is_tight = role == Role::Codes || self.is_terse;
        let drawn = entries.iter().map(|entry| {
            let key = entry.heading.key.as_deref().unwrap_or_default();
            let (head, lead) = if role == Role::Indicators {
                (String::new(), format!("{key}: "))
            } else {
                (pad(key, key_width + 2), String::new())
            };
            beside(&head, width, |width| {
                let mut title = lead + &self.inlines(&entry.heading.words);
                let mut facts = self.facts(&entry.facts);
                if is_tight && !facts.is_empty() {
                    title += &format!(" ({})", std::mem::take(&mut facts));
                }
                if let Some(shared) = entry.shared.as_ref().filter(|_| !self.is_terse) {
                    facts = format!("{facts} {}", self.inlines(&shared.words)).trim_start().to_owned();
                }
                let inset = if role == Role::Indicators { "    " } else { "" };
                let body = beside(inset, width, |left| {
                    let blocks: Vec<_> = entry.blocks.iter().map(|block| self.block(block, left)).collect();
                    [wrap(&facts, left), if is_tight { blocks.concat() } else { spaced(blocks) }].concat()
                });
                [wrap(&title, width), body].concat()
            })
        });
        let drawn: Vec<_> = drawn.collect();
        if is_tight { drawn.concat() } else { spaced(drawn) }
    }

    fn contents(&mut self, items: &'a [ContentsItem], width: usize) -> Lines {
        let lines = items.iter().flat_map(|item| {
            let own = indent_after_first(&self.heading(&item.heading, "  "), 5, width);
            [own, beside("  ", width, |left| self.contents(&item.inner, left))].concat()
        });
        lines.collect()
    }

    fn heading(&mut self, heading: &'a Heading, gap: &str) -> String {
        let words = self.inlines(&heading.words);
        heading.key.as_ref().map_or(words.clone(), |key| format!("{key}{gap}{words}"))
    }

    fn facts(&mut self, facts: &'a [Fact]) -> String {
        facts.iter().map(|fact| self.inlines(&fact.words)).collect::<Vec<_>>().join(" ")
    }

    fn mark(&self, mark: &Mark) -> String {
        let language = mark.language.as_ref().filter(|_| mark.untranslated).map(|language| format!(" [{language}]"));
        language.unwrap_or_default()
            + &if mark.stale { format!(" [{}]", self.locale.text("stale")) } else { String::new() }
    }

    fn inlines(&mut self, inlines: &'a [Inline]) -> String {
        let mut out = String::new();
        for inline in inlines {
            match inline {
                Inline::Text(text) | Inline::Key(text) => out += text,
                Inline::Styled(Style::Superscript, inner) => out += &format!("^{}", self.inlines(inner)),
                Inline::Link(Destination::Web(address), inner)
                    if address.trim_start_matches("mailto:") != plain(inner) =>
                {
                    out += &format!("{} <{address}>", self.inlines(inner));
                }
                Inline::Styled(_, inner) | Inline::Link(_, inner) => out += &self.inlines(inner),
                Inline::Marked(mark, inner) => out += &(self.inlines(inner) + &self.mark(mark)),
                Inline::Footnote(blocks) => {
                    let known = self.footnotes.iter().position(|known| std::ptr::eq(*known, &blocks[..]));
                    let index = known.unwrap_or_else(|| {
                        self.footnotes.push(blocks);
                        self.footnotes.len() - 1
                    });
                    out += &format!("[{}]", self.footnotes_shown + index + 1);
                }
                Inline::Picture(picture) => out += &format!("[{}]", picture.description),
                Inline::Break => out.push('\n'),
                Inline::Anchor(_) => {}
            }
        }
        // A manual shown in a terminal must not be able to steer it.
        if out.contains(|character: char| character.is_control() && character != '\n') {
            out.retain(|character| !character.is_control() || character == '\n');
        }
        out
    }
}
