//! Reads the document as a whole: its title matter and its divisions.

use rayon::prelude::*;

use super::{Block, Division, DivisionKind, Document, Heading, Inline, Meta, Reader, plain};
use crate::diagnostic::Diagnostics;
use crate::docbook::{Element, Node, Role, Tag};
use crate::model::{Content, Release};

impl Reader<'_> {
    pub(super) fn document(mut self, root: &Element, faults: &mut Diagnostics) -> Document {
        let meta = self.meta(root);
        let mut opening = Vec::from_iter(self.anchor(root).map(Block::Anchor));
        let mut divisions = Vec::new();
        if root.is_division() {
            let own: Vec<_> = root.elements().filter(|child| child.is_division()).collect();
            let read = own.into_par_iter().enumerate().with_max_len(1).map(|(index, division)| {
                let mut reader = Reader::new(self.outline, index + 1, self.language.clone());
                (reader.division(division, root), reader)
            });
            let mut read = read.collect::<Vec<_>>().into_iter();
            let blocks;
            (blocks, divisions) = self.body(root, |reader, _| {
                let (division, other) = read.next()?;
                reader.absorb(other);
                Some(division)
            });
            opening.extend(blocks);
        } else {
            self.block(root, &mut opening);
        }
        faults.extend(self.faults.into_iter().chain(self.unknown.into_values()));
        Document { meta, opening, divisions, targets: self.targets }
    }

    fn meta(&mut self, root: &Element) -> Meta {
        let none = Element::new(Tag::Info);
        let info = root.first(Tag::Info).unwrap_or(&none);
        let text = |tag: Tag| info.first(tag).map(Element::text).filter(|text| !text.is_empty());
        let is_short = !matches!(root.tag, Tag::Book | Tag::Set);
        let mut words = |element: Option<&Element>| element.map(|element| self.words(element)).unwrap_or_default();
        let (title, subtitle, notice) = (
            words(root.described_by(Tag::Title)),
            words(root.described_by(Tag::Subtitle)),
            words(info.with_role(Role::Notice)),
        );
        let people = info.elements().chain(info.all(Tag::AuthorGroup).flat_map(Element::elements));
        let authors = people
            .filter(|person| matches!(person.tag, Tag::Author | Tag::Editor | Tag::OtherCredit | Tag::OrgName))
            .map(|person| {
                let name = person.first(Tag::PersonName).or(person.first(Tag::OrgName)).unwrap_or(person);
                plain(&self.words(name))
            });
        let authors = authors.collect();
        let date = text(Tag::PubDate).or(text(Tag::Date));
        let calendar_date = [date.clone(), root.fact(Role::Released)].into_iter().flatten().find_map(|date| {
            date.parse().ok().or_else(|| date.split(|c: char| !c.is_ascii_digit()).find_map(|year| year.parse().ok()))
        });
        let is_prose = |element: &Element| {
            matches!(element.content, Some(Content::Definitions | Content::Notes | Content::Examples))
        };
        Meta {
            id: root.book_id(),
            language: root.book_language(),
            title: if plain(&title).is_empty() { vec![self.outline.locale.text("untitled").into()] } else { title },
            subtitle,
            authors,
            publisher: info
                .first(Tag::Publisher)
                .and_then(|publisher| publisher.first(Tag::PublisherName))
                .map(Element::text)
                .or(text(Tag::PublisherName)),
            date,
            calendar_date,
            isbn: info.all(Tag::BiblioId).find(|id| id.get("class") == Some("isbn")).map(Element::text),
            release: text(Tag::ReleaseInfo).or(text(Tag::Edition)),
            is_draft: root.get("status") == Some(Release::Draft.as_str()),
            notice,
            imprint: self.imprint(info),
            base_url: root.fact(Role::BaseUrl),
            edition: root.edition(),
            layout: root.layout(),
            is_short,
            has_prose: root.urn.is_none() || root.walk().any(is_prose),
        }
    }

    /// The parts of an `info` that are read as text.
    fn imprint(&mut self, info: &Element) -> Vec<Block> {
        let mut blocks = Vec::new();
        for child in info.elements() {
            match child.tag {
                Tag::Abstract | Tag::LegalNotice | Tag::Copyright | Tag::RevHistory | Tag::MediaObject => {
                    self.block(child, &mut blocks)
                }
                Tag::Unknown => blocks.push(Block::Para(self.words(child))),
                _ => {}
            }
        }
        blocks
    }

    /// The blocks of a division, and the divisions inside it as `read` gives them.
    fn body(
        &mut self,
        element: &Element,
        mut read: impl FnMut(&mut Self, &Element) -> Option<Division>,
    ) -> (Vec<Block>, Vec<Division>) {
        let (mut blocks, mut divisions) = (Vec::new(), Vec::<Division>::new());
        for run in element.children.split_inclusive(|child| child.as_element().is_some_and(Element::is_division)) {
            let (division, before) = match run.split_last() {
                Some((Node::Element(last), before)) if last.is_division() => (Some(last), before),
                _ => (None, run),
            };
            // DocBook has no place for text after a section, so it closes the section before it.
            let mut into = &mut blocks;
            let mut inner = &mut divisions;
            while let Some(last) = inner.last_mut() {
                (into, inner) = (&mut last.blocks, &mut last.inner);
            }
            self.flow_into(before, into);
            divisions.extend(division.and_then(|division| read(self, division)));
        }
        (blocks, divisions)
    }

    fn division(&mut self, element: &Element, parent: &Element) -> Division {
        let is_top = matches!(parent.tag, Tag::Set | Tag::Book | Tag::Part | Tag::Reference);
        let kind = match element.tag {
            Tag::Index => DivisionKind::Index,
            Tag::SimpleSect | Tag::IndexDiv | Tag::GlossDiv => DivisionKind::Minor,
            _ if !is_top => DivisionKind::Section,
            Tag::Set | Tag::Book | Tag::Part | Tag::Reference => DivisionKind::Part,
            Tag::Preface | Tag::Dedication | Tag::Acknowledgements => DivisionKind::Preface,
            Tag::Appendix | Tag::Glossary | Tag::Bibliography | Tag::Colophon => DivisionKind::Appendix,
            _ => DivisionKind::Chapter,
        };
        let anchor = self.anchor(element).unwrap_or_else(|| self.made_up_anchor());
        if let Some(target) = self.targets.get_mut(&anchor.id) {
            target.division = Some(anchor.id.clone());
        }
        let outer = (self.division.replace(anchor.id.clone()), std::mem::take(&mut self.links));
        let (mark, (heading, (blocks, inner))) = self.marked(element, |reader| {
            let heading = reader.division_heading(element);
            let mut opening = Vec::from_iter(
                element.described_by(Tag::Subtitle).map(|subtitle| Block::Heading(reader.words(subtitle))),
            );
            opening.extend(element.first(Tag::Info).map(|info| reader.imprint(info)).unwrap_or_default());
            let (blocks, inner) = reader.body(element, |reader, inner| Some(reader.division(inner, element)));
            opening.extend(blocks);
            (heading, (opening, inner))
        });
        self.division = outer.0;
        Division {
            kind,
            role: element.role,
            anchor,
            heading,
            mark,
            blocks,
            inner,
            links: std::mem::replace(&mut self.links, outer.1),
        }
    }

    /// A division that has no title of its own is called by its kind.
    fn division_heading(&mut self, element: &Element) -> Heading {
        let title = element.described_by(Tag::Title).or_else(|| element.first(Tag::RefNameDiv)?.first(Tag::RefName));
        let mut heading = title.map(|title| self.heading(title)).unwrap_or_default();
        if heading.text().is_empty() {
            heading.words.push(
                self.outline
                    .locale
                    .find(element.name(), &[])
                    .unwrap_or_else(|| self.outline.locale.text("untitled"))
                    .into(),
            );
        }
        heading
    }

    pub(super) fn heading(&mut self, title: &Element) -> Heading {
        let mut words = self.words(title);
        let Some(Inline::Key(key)) = words.first().cloned() else { return Heading { key: None, words } };
        words.remove(0);
        super::inlines::trim(&mut words);
        Heading { key: Some(key), words }
    }
}
