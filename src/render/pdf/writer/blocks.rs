//! Paragraphs, lists, tables and the other blocks.

use super::Writer;
use crate::model::{Line, PieceKind};
use crate::render::document::{Align, Block, Cell, IndexLine, Inline, Marker, Table};

impl Writer<'_> {
    pub(super) fn statements(&mut self, blocks: &[Block]) -> &mut Self {
        for block in blocks {
            self.block(block);
            self.put("\n");
        }
        self
    }

    /// An expression for the blocks.
    pub(super) fn blocks(&mut self, blocks: &[Block]) -> &mut Self {
        if blocks.is_empty() { self.put("[]") } else { self.put("{").statements(blocks).put("}") }
    }

    pub(super) fn optional_blocks(&mut self, blocks: &[Block]) -> &mut Self {
        if blocks.is_empty() { self.put("none") } else { self.blocks(blocks) }
    }

    /// A lone paragraph is set as bare text, as a cell, an item or a footnote wants it.
    pub(super) fn tight(&mut self, blocks: &[Block]) -> &mut Self {
        match blocks {
            [Block::Para(words)] => self.inlines(words),
            _ => self.blocks(blocks),
        }
    }

    fn call(&mut self, function: &str, words: &[Inline]) -> &mut Self {
        self.put(function).put("(").inlines(words).put(")")
    }

    fn block(&mut self, block: &Block) -> &mut Self {
        match block {
            Block::Para(words) => self.call("par", words),
            Block::Aside(role, words) => self.put(format_args!("aside(\"{role}\", ")).inlines(words).put(")"),
            Block::Facts(facts) => self.put("occurrence(").facts(facts).put(")"),
            Block::Heading(words) => self.call("caption", words),
            Block::Reference(words) => self.call("reference", words),
            Block::List(marker, items) => {
                match marker {
                    Marker::Bullet => self.put("list("),
                    Marker::None => self.put("list(marker: [], "),
                    Marker::Number(start, kind) => {
                        self.put(format_args!("enum(start: {start}, numbering: \"{kind}.\", "))
                    }
                };
                self.put(format_args!("tight: {}, ", items.iter().all(|item| item.len() <= 1)));
                items.iter().for_each(|item| _ = self.tight(item).put(",\n"));
                self.put(")")
            }
            Block::Terms(role, terms) => {
                for term in terms {
                    self.put("defined(").role(*role).put(", {");
                    term.anchor.iter().for_each(|anchor| _ = self.anchor(anchor));
                    self.run(&term.words).put("}, ").optional_blocks(&term.blocks).put(")\n");
                }
                self
            }
            Block::Entries(role, entries) => self.entries(*role, entries),
            Block::Contents(items) => self.put("contents(").contents(items).put(")"),
            Block::Table(table) => self.table(table),
            Block::Figure(picture, caption) => {
                self.put("picture(").picture(picture).put(", ").optional_inlines(caption).put(")")
            }
            Block::Listing(text) => {
                self.put("listing({");
                for (index, line) in text.lines().enumerate() {
                    self.put(if index > 0 { "linebreak();" } else { "" }).text(line);
                }
                self.put("})")
            }
            Block::Record(lines) => {
                self.put("record((");
                lines.iter().for_each(|line| self.record_line(line));
                self.put("))")
            }
            Block::Example { anchor, name, blocks } => {
                self.put("example({");
                anchor.iter().for_each(|anchor| _ = self.anchor(anchor));
                self.code.string(name);
                let (record, comment) = blocks.split_at(usize::from(matches!(blocks.first(), Some(Block::Record(_)))));
                self.put("}, ").blocks(record).put(", ").optional_blocks(comment).put(")")
            }
            Block::Quote(blocks) => self.put("quotation(").blocks(blocks).put(")"),
            Block::Note { title, is_warning, blocks } => {
                self.put(format_args!("note({is_warning}, ")).optional_inlines(title).put(", ").blocks(blocks).put(")")
            }
            Block::Marked(mark, blocks) => {
                self.open_mark(mark, "marked-passage");
                self.statements(blocks).put("})")
            }
            Block::Index(lines) => {
                lines.iter().for_each(|line| self.index_line(line));
                self
            }
            Block::Anchor(anchor) => self.anchor(anchor),
            Block::Rule => self.put("rule()"),
        }
    }

    fn index_line(&mut self, line: &IndexLine) {
        self.put(format_args!("index-line({}, ", line.level)).inlines(&line.words).put(", (");
        for (id, name) in &line.places {
            self.put("({").left_to_right(&name.replace(" $", "\u{a0}$")).put("}, ").target(id).put("),");
        }
        self.put("))\n");
    }

    fn record_line(&mut self, line: &Line) {
        self.put("{");
        for piece in &line.0 {
            let function = match piece.kind {
                PieceKind::Tag => "record-tag",
                PieceKind::Indicator => "record-indicator",
                PieceKind::Subfield => "may-break;record-subfield",
                PieceKind::Mark => "record-mark",
                PieceKind::Data => {
                    self.isolated(&piece.text);
                    continue;
                }
            };
            self.code.put(function).put("(").string(&piece.text).put(");");
        }
        self.put("[]},\n");
    }

    fn table(&mut self, table: &Table) -> &mut Self {
        // The more columns, the shorter the word that one of them may have to break.
        let longest = (72 / table.columns.len()).clamp(3, self.longest_word);
        let outer = std::mem::replace(&mut self.longest_word, longest);
        self.put("tabular(").role(table.role).put(", (");
        let has_shares = table.columns.iter().any(Option::is_some);
        for share in &table.columns {
            if has_shares {
                self.put(format_args!("{}fr,", share.unwrap_or(1.0)))
            } else {
                self.put("auto,")
            };
        }
        self.put("), (");
        // PDF/UA allows no link in a header that is repeated, so there a link is its words alone.
        let was_repeated = std::mem::replace(&mut self.is_repeated, true);
        let footnotes = self.footnotes;
        table.head.iter().flatten().for_each(|cell| self.cell(cell));
        self.is_repeated = was_repeated;
        let repeats = self.footnotes == footnotes;
        self.put(format_args!("), {repeats}, ("));
        table.body.iter().flatten().for_each(|cell| self.cell(cell));
        self.longest_word = outer;
        self.put("))")
    }

    fn cell(&mut self, cell: &Cell) {
        let align = match cell.align {
            Align::Start => "start",
            Align::Centre => "center",
            Align::End => "end",
        };
        self.put(format_args!("table.cell(colspan: {}, rowspan: {}, align: {align}, ", cell.columns, cell.rows));
        self.tight(&cell.blocks).put("),\n");
    }
}
