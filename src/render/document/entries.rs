//! Reads the lists that marcbook itself makes: elements of the format, contents and index entries.

use super::{ContentsItem, Entry, Fact, IndexLine, Inline, Reader, Referral};
use crate::docbook::{Element, Node, Role, Tag};

impl Reader<'_> {
    pub(super) fn entry(&mut self, element: &Element) -> Entry {
        let anchor = self.anchor(element);
        let heading = element.first(Tag::Term).map(|term| self.heading(term)).unwrap_or_default();
        let mut entry =
            Entry { role: element.role, anchor, heading, facts: Vec::new(), shared: None, blocks: Vec::new() };
        for child in element.all(Tag::ListItem).flat_map(|item| &item.children) {
            match child.as_element() {
                Some(facts) if facts.is(Role::Facts) => entry.facts.extend(self.facts(facts)),
                Some(referral) if referral.is(Role::Shared) && referral.with_role(Role::Shared).is_some() => {
                    entry.shared = self.referral(referral)
                }
                _ => self.flow_into(std::slice::from_ref(child), &mut entry.blocks),
            }
        }
        entry
    }

    fn referral(&mut self, para: &Element) -> Option<Referral> {
        let link = para.with_role(Role::Shared)?;
        let (mut words, mut anchors) = (Vec::new(), Vec::new());
        for inline in self.line(&para.children) {
            if let Inline::Anchor(anchor) = inline { anchors.push(anchor) } else { words.push(inline) }
        }
        Some(Referral { to: link.linkend.clone()?, unit: link.text(), words, anchors })
    }

    pub(super) fn facts(&mut self, para: &Element) -> Vec<Fact> {
        let facts = para.children.iter().map(|child| Fact {
            role: child.as_element().and_then(|phrase| phrase.role),
            words: self.line(std::slice::from_ref(child)),
        });
        facts.filter(|fact| !fact.words.is_empty()).collect()
    }

    pub(super) fn contents(&mut self, list: &Element) -> Vec<ContentsItem> {
        let items = list.elements().filter_map(|item| {
            let link = item.first(Tag::Para)?.first(Tag::Link)?;
            let heading = self.heading(&Element { children: link.children.clone(), ..Element::new(Tag::Title) });
            Some(ContentsItem {
                to: link.linkend.clone()?,
                heading,
                inner: item.all(Tag::ItemizedList).flat_map(|inner| self.contents(inner)).collect(),
            })
        });
        items.collect()
    }

    pub(super) fn index_lines(&mut self, entry: &Element) -> Vec<IndexLine> {
        let mut level = 0;
        let lines = entry.elements().map(|line| {
            if matches!(line.tag, Tag::SeeIE | Tag::SeeAlsoIE) {
                return IndexLine { level: level + 1, words: self.see(line), places: Vec::new() };
            }
            level = [Tag::SecondaryIE, Tag::TertiaryIE]
                .iter()
                .position(|tag| *tag == line.tag)
                .map_or(0, |at| at as u8 + 1);
            let is_place = |node: &Node| node.as_element().is_some_and(|child| child.is(Role::Locator));
            let words =
                self.line(&line.children[..line.children.iter().position(is_place).unwrap_or(line.children.len())]);
            let links = line.elements().filter(|child| child.is(Role::Locator)).flat_map(Element::elements);
            IndexLine {
                level,
                words,
                places: links.filter_map(|link| Some((link.linkend.clone()?, link.text()))).collect(),
            }
        });
        lines.collect()
    }
}

/// Whether a list is still as the index stage made it: nothing but links, which is all that a contents list can show.
pub fn is_contents(list: &Element) -> bool {
    list.elements().all(|item| {
        let mut parts = item.elements();
        let is_link = |para: &Element| matches!(&para.children[..], [Node::Element(link)] if link.tag == Tag::Link && link.linkend.is_some());
        parts.next().is_some_and(is_link) && parts.all(|inner| inner.tag == Tag::ItemizedList && is_contents(inner))
    })
}
