//! Reads DocBook's block elements.

use super::entries::is_contents;
use super::inlines::{is_block, trim};
use super::{Block, Inline, Marker, Reader, Term, plain};
use crate::docbook::{Class, Element, Node, Role, Style, Tag};
use crate::model::Line;

impl Reader<'_> {
    pub(super) fn flow(&mut self, nodes: &[Node]) -> Vec<Block> {
        let mut blocks = Vec::with_capacity(nodes.len());
        self.flow_into(nodes, &mut blocks);
        blocks
    }

    /// Blocks as they are, and each run of text between them as a paragraph. Titles are their parent's to read.
    pub(super) fn flow_into(&mut self, nodes: &[Node], out: &mut Vec<Block>) {
        for run in nodes.chunk_by(|a, b| !is_block(a) && !is_block(b)) {
            match run {
                [node @ Node::Element(element)] if is_block(node) => {
                    if !matches!(element.tag, Tag::Title | Tag::Subtitle | Tag::TitleAbbrev | Tag::Info | Tag::Toc) {
                        self.block(element, out);
                    }
                }
                _ => {
                    let words = self.line(run);
                    let anchors: Option<Vec<_>> =
                        words
                            .iter()
                            .map(|word| {
                                if let Inline::Anchor(anchor) = word {
                                    Some(Block::Anchor(anchor.clone()))
                                } else {
                                    None
                                }
                            })
                            .collect();
                    out.extend(anchors.unwrap_or_else(|| vec![Block::Para(words)]));
                }
            }
        }
    }

    pub(super) fn block(&mut self, element: &Element, out: &mut Vec<Block>) {
        let (mark, blocks) = self.marked(element, |reader| {
            let mut blocks = Vec::new();
            if !(element.is(Role::Example) || matches!(element.tag, Tag::GlossEntry | Tag::QandAEntry)) {
                blocks.extend(reader.anchor(element).map(Block::Anchor));
            }
            reader.unmarked(element, &mut blocks);
            blocks
        });
        match out.last_mut() {
            _ if mark.is_none() || blocks.is_empty() => blocks.into_iter().for_each(|block| append(out, block)),
            Some(Block::Marked(before, passage)) if *before == mark => passage.extend(blocks),
            _ => out.push(Block::Marked(mark, blocks)),
        }
    }

    fn unmarked(&mut self, element: &Element, out: &mut Vec<Block>) {
        let title =
            element.described_by(Tag::Title).or(element.first(Tag::Caption).filter(|_| element.tag == Tag::Table));
        let is_note =
            matches!(element.tag, Tag::Note | Tag::Tip | Tag::Important | Tag::Caution | Tag::Warning | Tag::Sidebar);
        let is_reference = matches!(element.tag, Tag::BiblioEntry | Tag::BiblioMixed);
        let mut title = title.filter(|_| !is_reference).map(|title| self.words(title)).unwrap_or_default();
        if !(title.is_empty() || is_note || element.tag == Tag::Figure) {
            out.push(Block::Heading(std::mem::take(&mut title)));
        }
        match (element.tag, element.role) {
            (Tag::Para, Some(Role::Facts)) => out.push(Block::Facts(self.facts(element))),
            (Tag::Para, Some(Role::Rule)) => out.push(Block::Rule),
            (Tag::Para, Some(role @ (Role::Values | Role::Users | Role::Undefined))) => {
                out.push(Block::Aside(role, self.line(&element.children)))
            }
            (Tag::BridgeHead, _) => out.push(Block::Heading(self.line(&element.children))),
            (Tag::Copyright, _) => {
                out.push(Block::Para([vec!["© ".to_owned().into()], self.apart(element, " ")].concat()))
            }
            (Tag::Revision | Tag::RefNameDiv | Tag::RefMeta, _) => out.push(Block::Para(self.apart(element, " — "))),
            (Tag::BiblioEntry, _) => {
                out.push(Block::Reference([self.apart(element, ". "), vec![".".to_owned().into()]].concat()))
            }
            (Tag::BiblioMixed, _) => {
                out.extend(Some(self.line(&element.children)).filter(|words| !words.is_empty()).map(Block::Reference))
            }
            (Tag::IndexEntry, _) => out.push(Block::Index(self.index_lines(element))),
            (Tag::MediaObject, _) => self.media(element, Vec::new(), out),
            (Tag::Figure, _) => self.figure(element, title, out),
            (Tag::GlossSee | Tag::GlossSeeAlso, _) => out.push(Block::Para(self.see(element))),
            (Tag::Attribution, _) => {
                out.push(Block::Para([vec!["— ".to_owned().into()], self.line(&element.children)].concat()))
            }
            _ if element.tag.class() == Class::Verbatim => self.listing(element, out),
            _ => match self.nested(|reader| reader.container(element, &mut title)).flatten() {
                Some(blocks) => out.extend(blocks),
                None => {
                    self.note_if_unknown(element);
                    out.extend((!title.is_empty()).then_some(Block::Heading(title)));
                    self.flow_into(&element.children, out);
                }
            },
        }
    }

    /// What a list, a table or a box makes; nothing for an element that only groups its content.
    fn container(&mut self, element: &Element, title: &mut Vec<Inline>) -> Option<Vec<Block>> {
        Some(match (element.tag, element.role) {
            (Tag::ItemizedList, Some(Role::Contents)) if is_contents(element) => {
                vec![Block::Contents(self.contents(element))]
            }
            (Tag::ItemizedList | Tag::StepAlternatives, _) => self.list(element, Marker::Bullet),
            (Tag::SimpleList | Tag::CalloutList | Tag::SegmentedList, _) => self.list(element, Marker::None),
            (Tag::OrderedList | Tag::Procedure | Tag::SubSteps, _) => {
                let numerals = [("loweralpha", 'a'), ("upperalpha", 'A'), ("lowerroman", 'i'), ("upperroman", 'I')];
                let numeral = numerals
                    .iter()
                    .find(|(name, _)| element.get("numeration") == Some(name))
                    .map_or('1', |(_, numeral)| *numeral);
                let start = element
                    .get("startingnumber")
                    .and_then(|start| start.parse().ok())
                    .filter(|start| *start < 1_000_000)
                    .unwrap_or(1);
                self.list(element, Marker::Number(start, if start == 0 { '1' } else { numeral }))
            }
            (
                Tag::VariableList,
                Some(role @ (Role::Indicators | Role::Subfields | Role::Variants | Role::Positions | Role::Codes)),
            ) => {
                let mut blocks = self.all_but(element, &[Tag::VarListEntry]);
                blocks.push(Block::Entries(
                    role,
                    element.all(Tag::VarListEntry).map(|entry| self.entry(entry)).collect(),
                ));
                blocks
            }
            (Tag::VariableList, role) => {
                let mut blocks = self.all_but(element, &[Tag::VarListEntry]);
                blocks.push(Block::Terms(
                    role,
                    element.all(Tag::VarListEntry).map(|entry| self.term(entry, Tag::Term)).collect(),
                ));
                blocks
            }
            (Tag::GlossEntry, _) => vec![Block::Terms(None, vec![self.term(element, Tag::GlossTerm)])],
            (Tag::QandAEntry, _) => vec![Block::Terms(None, vec![self.term(element, Tag::Question)])],
            (Tag::Table | Tag::InformalTable | Tag::EntryTbl, _) => self.tables(element),
            (Tag::InformalExample, Some(Role::Example)) => {
                let name = element.with_role(Role::Key);
                let mut blocks = Vec::new();
                let anchor = self.anchor(element);
                element
                    .elements()
                    .filter(|child| !child.is(Role::Key))
                    .for_each(|child| self.block(child, &mut blocks));
                vec![Block::Example { anchor, name: name.map(Element::text).unwrap_or_default(), blocks }]
            }
            (Tag::BlockQuote | Tag::Epigraph, _) => {
                let mut blocks = self.all_but(element, &[Tag::Attribution]);
                element.all(Tag::Attribution).for_each(|source| self.block(source, &mut blocks));
                vec![Block::Quote(blocks)]
            }
            (Tag::Note | Tag::Tip | Tag::Important | Tag::Caution | Tag::Warning | Tag::Sidebar, _) => {
                if title.is_empty() {
                    title.extend(self.outline.locale.find(&format!("box-{}", element.name()), &[]).map(Inline::Text));
                }
                let is_warning = matches!(element.tag, Tag::Important | Tag::Caution | Tag::Warning);
                vec![Block::Note { title: std::mem::take(title), is_warning, blocks: self.flow(&element.children) }]
            }
            _ => return None,
        })
    }

    /// The content of `element` without the children that its reader takes itself.
    pub(super) fn all_but(&mut self, element: &Element, taken: &[Tag]) -> Vec<Block> {
        let mut blocks = Vec::new();
        for run in element.children.split(|child| child.as_element().is_some_and(|child| taken.contains(&child.tag))) {
            self.flow_into(run, &mut blocks);
        }
        blocks
    }

    fn list(&mut self, element: &Element, marker: Marker) -> Vec<Block> {
        const ITEMS: [Tag; 5] = [Tag::ListItem, Tag::Step, Tag::Member, Tag::Callout, Tag::SegListItem];
        let mut blocks = self.all_but(element, &ITEMS);
        let items = element.elements().filter(|child| ITEMS.contains(&child.tag)).map(|item| {
            let mut blocks = Vec::new();
            self.block(item, &mut blocks);
            blocks
        });
        blocks.extend(
            Some(items.collect::<Vec<_>>()).filter(|items| !items.is_empty()).map(|items| Block::List(marker, items)),
        );
        blocks
    }

    fn term(&mut self, entry: &Element, tag: Tag) -> Term {
        let anchor = self.anchor(entry);
        let mut words = Vec::new();
        for term in entry.elements().filter(|child| child.tag == tag || matches!(child.tag, Tag::Acronym | Tag::Abbrev))
        {
            words.extend((!words.is_empty()).then(|| self.outline.locale.text("index-separator").into()));
            words.extend(self.anchor(term).map(Inline::Anchor));
            words.extend(self.line(&term.children));
        }
        Term { anchor, words, blocks: self.all_but(entry, &[tag, Tag::Acronym, Tag::Abbrev]) }
    }

    /// "See …", or "See also …".
    pub(super) fn see(&mut self, element: &Element) -> Vec<Inline> {
        let words = match element.get("otherterm") {
            Some(id) => {
                self.line(&[Element::link(crate::docbook::Id::new(id)).children(element.children.clone()).into()])
            }
            None => self.line(&element.children),
        };
        self.outline.locale.weave(
            if matches!(element.tag, Tag::GlossSee | Tag::SeeIE) { "see" } else { "see-also" },
            &[("other", &words)],
        )
    }

    /// The words of each child, with `separator` between them.
    pub(super) fn apart(&mut self, element: &Element, separator: &str) -> Vec<Inline> {
        let mut out: Vec<Inline> = Vec::new();
        for child in &element.children {
            let mut words = self.line(std::slice::from_ref(child));
            if child.as_element().is_some_and(|child| child.tag == Tag::Title) {
                words = vec![Inline::Styled(Style::Emphasis, words)];
            }
            if !plain(&words).is_empty() && !out.is_empty() {
                let is_closed = separator.starts_with('.') && plain(&out).ends_with('.');
                out.push(if is_closed { " " } else { separator }.to_owned().into());
            }
            out.extend(words);
        }
        trim(&mut out);
        out
    }

    fn listing(&mut self, element: &Element, out: &mut Vec<Block>) {
        for inner in element.walk().skip(1) {
            self.note_if_unknown(inner);
            out.extend(self.anchor(inner).map(Block::Anchor));
        }
        let text = element.raw_text().replace('\t', "    ");
        let text = text.trim_start_matches('\n').trim_end();
        match element.get("language").map(|language| language.split_once(':').unwrap_or((language, ""))) {
            Some(("marc", format)) => {
                let mut lines: Vec<_> = text.lines().map(Line::parse).collect();
                // The tags of another format's record mean nothing in this book.
                if !format.is_empty() && self.outline.format.as_ref().is_none_or(|own| own.as_str() != format) {
                    lines.iter_mut().flat_map(|line| &mut line.0).for_each(|piece| piece.path = None);
                }
                out.push(Block::Record(lines));
            }
            _ if text.is_empty() => {}
            _ => out.push(Block::Listing(text.to_owned())),
        }
        element
            .walk()
            .filter(|inner| inner.tag == Tag::Footnote)
            .for_each(|footnote| self.flow_into(&footnote.children, out));
    }

    fn figure(&mut self, element: &Element, title: Vec<Inline>, out: &mut Vec<Block>) {
        match &element.elements().filter(|child| !matches!(child.tag, Tag::Title | Tag::Info)).collect::<Vec<_>>()[..] {
            [media] if media.tag == Tag::MediaObject => {
                out.extend(self.anchor(media).map(Block::Anchor));
                self.media(media, title, out);
            }
            _ => {
                out.push(Block::Heading(title));
                self.flow_into(&element.children, out);
            }
        }
    }

    fn media(&mut self, media: &Element, title: Vec<Inline>, out: &mut Vec<Block>) {
        match self.picture(media, &plain(&title)) {
            Some(picture) => out.push(Block::Figure(picture, title)),
            None => {
                out.extend((!title.is_empty()).then_some(Block::Heading(title)));
                media
                    .elements()
                    .filter(|child| matches!(child.tag, Tag::TextObject | Tag::Alt))
                    .for_each(|words| self.flow_into(&words.children, out));
            }
        }
        media.all(Tag::Caption).for_each(|caption| self.flow_into(&caption.children, out));
    }
}

/// Entries of a glossary or an index that follow one another make one list.
fn append(out: &mut Vec<Block>, block: Block) {
    match (out.last_mut(), block) {
        (Some(Block::Terms(None, before)), Block::Terms(None, terms)) => before.extend(terms),
        (Some(Block::Index(before)), Block::Index(lines)) => before.extend(lines),
        (_, block) => out.push(block),
    }
}
