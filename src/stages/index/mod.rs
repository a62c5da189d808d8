//! The index stage: a list of the fields by tag, and an alphabetical index.

mod alphabet;

use std::collections::{BTreeMap, HashSet};

use icu_collator::CollatorBorrowed;
use rayon::prelude::*;

pub use self::alphabet::collator;
use self::alphabet::{Alphabet, Heading};
use crate::docbook::{Class, Element, Id, Node, Page, Role, Tag};
use crate::locale::Locale;
use crate::model::{Language, Root};

/// Adds both to `book`, in place of any that an earlier run made.
pub fn index(book: &mut Element, locale: &Locale) {
    book.retain(|part| {
        !(part.is(Role::FieldList)
            || part.tag == Tag::Index
                && (part.id == Some(Page::Index.into())
                    || part.first(Tag::IndexDiv).or(part.first(Tag::IndexEntry)).is_none()))
    });
    if let Some(list) = field_list(book) {
        let title = Element::of(Tag::Title, locale.text("field-list"));
        book.insert_part(Element::of(Tag::Chapter, title).id(Page::FieldList).role(Role::FieldList).child(list));
    }
    name_index_terms(book);
    let collator = collator(&locale.language);
    let mut gatherer = Gatherer { locale, collator: &collator, top: Topic::default() };
    gatherer.visit(book, "", None);
    let mut groups: Vec<(Heading, Vec<Element>)> = Vec::new();
    let alphabet = Alphabet::new(&locale.language);
    let entries =
        gatherer.top.inner.par_iter().map(|(_, topic)| (alphabet.heading(&topic.sort_as), topic.entry(locale)));
    for (heading, entry) in entries.collect::<Vec<_>>() {
        match groups.iter_mut().rfind(|(known, _)| alphabet.is_same(known, &heading)) {
            Some((_, entries)) => entries.push(entry),
            None => groups.push((heading, vec![entry])),
        }
    }
    let divisions = groups.into_iter().map(|(heading, entries)| {
        let title = match heading {
            Heading::Letter(letter) => letter,
            Heading::Symbols => locale.text("index-symbols"),
            Heading::Ideographs => locale.text("index-ideographs"),
            Heading::Strokes(count) => locale.with("index-strokes", &[("count", count.into())]),
        };
        Element::of(Tag::IndexDiv, Element::of(Tag::Title, title)).children(entries)
    });
    let index =
        Element::of(Tag::Index, Element::of(Tag::Title, locale.text("index"))).id(Page::Index).children(divisions);
    if index.first(Tag::IndexDiv).is_some() {
        book.insert_part(index);
    }
}

/// The record label, blocks and fields below `parent`, as a nested list of links.
fn field_list(parent: &Element) -> Option<Element> {
    let mut list = Element::new(Tag::ItemizedList).role(Role::Contents);
    for child in parent.elements() {
        match (child.role, &child.id, child.heading()) {
            (Some(Role::Fields), ..) => {
                list.children.extend(field_list(child).into_iter().flat_map(|inner| inner.children))
            }
            (Some(Role::Leader | Role::Block | Role::Field), Some(id), Some(title)) => {
                let link =
                    Element::link(id.clone()).children(title.children.iter().filter(|word| is_copyable(word)).cloned());
                list.push(
                    Element::of(Tag::ListItem, Element::of(Tag::Para, link))
                        .role(Role::Contents)
                        .children(field_list(child)),
                );
            }
            _ => {}
        }
    }
    Some(list).filter(|list| !list.children.is_empty())
}

fn is_copyable(node: &Node) -> bool {
    node.as_element().is_none_or(|element| element.walk().all(|inner| inner.id.is_none() && inner.tag != Tag::Footnote))
}

fn name_index_terms(book: &mut Element) {
    let taken: HashSet<Id> =
        book.walk().filter_map(|element| element.id.clone()).filter(|id| id.as_str().starts_with("term.")).collect();
    let mut free = (1..).map(|number| Id::new(&format!("term.{number}"))).filter(|id| !taken.contains(id));
    book.walk_mut(&mut |element| {
        if element.tag == Tag::IndexTerm && element.id.is_none() {
            element.id = free.next();
        }
    });
}

/// An entry of the index, with those under it by their sort keys.
#[derive(Default)]
struct Topic {
    words: String,
    sort_as: String,
    language: Option<Language>,
    places: Vec<(Id, String)>,
    see: Vec<(Tag, String)>,
    inner: BTreeMap<Vec<u8>, Topic>,
}

impl Topic {
    fn line(&self, tag: Tag, locale: &Locale) -> Element {
        let words =
            Element { language: self.language.clone(), ..Element::of(Tag::Phrase, &*self.words).role(Role::Label) };
        let separator = locale.text("index-separator");
        Element::of(tag, words).children(self.places.iter().map(|(id, name)| {
            Element::of(Tag::Phrase, &*separator).role(Role::Locator).child(Element::link(id.clone()).child(&**name))
        }))
    }

    fn entry(&self, locale: &Locale) -> Element {
        let mut entry = Element::new(Tag::IndexEntry);
        self.add_lines(&mut entry, &[Tag::PrimaryIE, Tag::SecondaryIE, Tag::TertiaryIE], locale);
        entry
    }

    fn add_lines(&self, entry: &mut Element, tags: &[Tag], locale: &Locale) {
        let [tag, deeper @ ..] = tags else { return };
        entry.push(self.line(*tag, locale));
        self.see.iter().for_each(|(tag, words)| entry.push(Element::of(*tag, &**words)));
        self.inner.values().for_each(|inner| inner.add_lines(entry, deeper, locale));
    }
}

struct Gatherer<'a> {
    locale: &'a Locale,
    collator: &'a CollatorBorrowed<'static>,
    top: Topic,
}

impl Gatherer<'_> {
    /// `section` is the name of the nearest division, and `language` that of the text if it is not the book's.
    fn visit(&mut self, element: &Element, section: &str, language: Option<&Language>) {
        let language = element.language.as_ref().or(language).filter(|language| **language != self.locale.language);
        match (element.tag, element.role, &element.id) {
            (Tag::IndexTerm, _, Some(id)) => return self.term(element, id, section, language),
            (_, Some(Role::Field | Role::Subfield | Role::Position), Some(id)) => self.name(element, id, section),
            _ => {}
        }
        let is_named =
            element.tag.class() == Class::Division && !(element.tag == Tag::SimpleSect && element.role.is_some());
        let own = is_named.then(|| element.reference_text()).flatten();
        element.elements().for_each(|child| self.visit(child, own.as_deref().unwrap_or(section), language));
    }

    /// A name that a field takes from a unit is indexed once, in the unit.
    fn name(&mut self, element: &Element, id: &Id, section: &str) {
        let is_shared = element.first(Tag::ListItem).is_some_and(|body| body.with_role(Role::Shared).is_some());
        let label = element.heading().and_then(|heading| heading.with_role(Role::Label)).filter(|_| !is_shared);
        let (Some(label), Some(mut name)) = (label, element.reference_text()) else { return };
        if element.path().is_some_and(|path| matches!(path.root, Root::Named(_))) {
            name = self.locale.name_in_unit(section, &name);
        }
        topic(&mut self.top, label, label.language.as_ref(), self.collator).places.push((id.clone(), name));
    }

    fn term(&mut self, term: &Element, id: &Id, section: &str, language: Option<&Language>) {
        let levels = [Tag::Primary, Tag::Secondary, Tag::Tertiary]
            .into_iter()
            .map_while(|tag| term.first(tag).filter(|words| !words.text().is_empty()));
        let topic = levels.fold(&mut self.top, |outer, words| topic(outer, words, language, self.collator));
        for (tag, entry_tag) in [(Tag::See, Tag::SeeIE), (Tag::SeeAlso, Tag::SeeAlsoIE)] {
            let new: Vec<_> =
                term.all(tag).map(|other| (entry_tag, other.text())).filter(|see| !topic.see.contains(see)).collect();
            topic.see.extend(new);
        }
        if term.first(Tag::See).is_none() && topic.places.last().is_none_or(|(_, last)| last != section) {
            topic.places.push((id.clone(), section.to_owned()));
        }
    }
}

/// The topic under `outer` for `words`. Marks before the first letter do not count.
fn topic<'a>(
    outer: &'a mut Topic,
    words: &Element,
    language: Option<&Language>,
    collator: &CollatorBorrowed,
) -> &'a mut Topic {
    let text = words.text();
    let sort_as = words.get("sortas").unwrap_or(&text);
    let sort_as = Some(sort_as.trim_start_matches(|c: char| !c.is_alphanumeric()))
        .filter(|rest| !rest.is_empty())
        .unwrap_or(sort_as);
    let mut key = Vec::new();
    let Ok(()) = collator.write_sort_key_to(sort_as, &mut key);
    key.push(0);
    key.extend(text.to_lowercase().bytes());
    outer.inner.entry(key).or_insert_with(|| Topic {
        sort_as: sort_as.to_owned(),
        words: text.clone(),
        language: language.cloned(),
        ..Topic::default()
    })
}
