//! The filter stage: cuts a book down to one edition, and leaves nothing pointing at what was cut.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::docbook::{Class, Element, Id, Node, Role, Tag};
use crate::model::{Content, Edition, Root};

pub fn filter(book: &mut Element, edition: &Edition) {
    let keeps_all = edition.only.is_none() && Content::ALL.iter().all(|content| edition.keep.contains(content));
    if !keeps_all || has_dead_link(book) {
        cut_down(book, edition);
    }
    book.mark_edition(edition);
}

/// A stage of the manual's own may have cut something.
fn has_dead_link(book: &Element) -> bool {
    let present = ids(book);
    book.walk().filter_map(|element| element.linkend.as_ref()).any(|id| !present.contains(id))
}

fn cut_down(book: &mut Element, edition: &Edition) {
    let mut cut = FxHashMap::default();
    let roots = wanted_roots(book, edition);
    prune(book, &mut |element| {
        let keeps = match element.path().filter(|path| path.is_root()) {
            Some(path) => roots.contains(&path.root),
            None => content_of(element).is_none_or(|content| edition.keep.contains(&content)),
        };
        if !keeps {
            note_cut(element, &mut cut);
        }
        keeps
    });
    // Dropping a list of links can empty a chapter, to which other links lead.
    let mut present = ids(book);
    loop {
        prune(book, &mut |element| !only_points_at(element, &|id| !present.contains(id)));
        let before = std::mem::replace(&mut present, ids(book));
        if before.len() == present.len() {
            break;
        }
    }
    book.walk_mut(&mut |element| {
        if let Some(id) = element.linkend.take_if(|id| !present.contains(id)) {
            unlink(element, cut.get(&id));
        }
    });
}

fn ids(book: &Element) -> FxHashSet<Id> {
    book.walk().filter_map(|element| element.id.clone()).collect()
}

fn content_of(element: &Element) -> Option<Content> {
    element.content.or(match (element.tag, element.role) {
        (Tag::Index, _) | (_, Some(Role::FieldList)) => Some(Content::Indexes),
        (Tag::Chapter, Some(Role::Fields | Role::Units)) => None,
        (Tag::Preface | Tag::Chapter, _) => Some(Content::Chapters),
        (Tag::Appendix | Tag::Glossary | Tag::Bibliography, _) => Some(Content::Appendices),
        _ => None,
    })
}

/// What `only` names, the blocks around that, and the units and lists that it needs.
fn wanted_roots(book: &Element, edition: &Edition) -> FxHashSet<Root> {
    let roots: Vec<_> = book
        .walk()
        .filter_map(|element| Some((&element.path().filter(|path| path.is_root())?.root, element)))
        .collect();
    let keeps_lists = edition.keep.contains(&Content::Appendices);
    let is_named = |root: &Root, element: &Element| {
        edition.covers(root) && (!element.is(Role::List) || keeps_lists || edition.only.is_some())
    };
    let mut wanted: FxHashSet<Root> =
        roots.iter().filter(|(root, element)| is_named(root, element)).map(|(root, _)| (*root).clone()).collect();
    for role in [Role::Shared, Role::Values].into_iter().filter(|role| *role == Role::Shared || keeps_lists) {
        let users = roots.iter().filter(|(root, element)| wanted.contains(root) && !element.is(Role::Block));
        let links = users.flat_map(|(_, element)| element.walk()).filter(|link| link.is(role));
        let needed: FxHashSet<_> = links.filter_map(|link| link.linkend.as_ref()).collect();
        let named = roots.iter().filter(|(root, _)| matches!(root, Root::Named(_)));
        let lenders = named
            .filter(|(_, element)| element.walk().any(|inner| inner.id.as_ref().is_some_and(|id| needed.contains(id))));
        wanted.extend(lenders.map(|(root, _)| (*root).clone()).collect::<Vec<_>>());
    }
    let around = roots
        .iter()
        .filter(|(root, _)| matches!(root, Root::Block(block) if wanted.iter().any(|inner| block.holds(inner))));
    wanted.extend(around.map(|(root, _)| (*root).clone()).collect::<Vec<_>>());
    wanted
}

/// Remembers what was cut by name, for cross-references that have no words of their own.
fn note_cut(element: &Element, cut: &mut FxHashMap<Id, String>) {
    let codes_apart = element.walk().filter(|inner| !inner.is(Role::Code));
    cut.extend(codes_apart.filter_map(|inner| Some((inner.id.clone()?, inner.reference_text()?))));
}

/// Drops what `keeps` refuses, and then what that leaves empty. Tells whether `element` is still worth keeping.
fn prune(element: &mut Element, keeps: &mut impl FnMut(&Element) -> bool) -> bool {
    let before = element.children.len();
    element.retain(|child| keeps(child) && prune(child, keeps));
    if element.children.len() == before {
        return true;
    }
    let is_content =
        |child: &Element| !matches!(child.tag, Tag::Title | Tag::Subtitle | Tag::TitleAbbrev | Tag::Info | Tag::Term);
    match (element.tag, element.role) {
        (_, Some(Role::Fields | Role::Units)) => element.first(Tag::Section).is_some(),
        (_, Some(Role::Users)) => element.first(Tag::SimpleList).is_some(),
        (Tag::Book, _) => true,
        _ if !matches!(element.tag.class(), Class::Division | Class::Container)
            || element.elements().any(is_content) =>
        {
            true
        }
        _ if element.tag == Tag::ListItem || element.urn.is_some() => {
            element.push(Element::new(Tag::Para));
            true
        }
        _ => false,
    }
}

/// Whether `element` is there only to lead to something that `is_gone`.
fn only_points_at(element: &Element, is_gone: &impl Fn(&Id) -> bool) -> bool {
    let is_dead = |link: &Element| link.linkend.as_ref().is_some_and(is_gone);
    let leads_nowhere = |holder: &Element| matches!(&holder.children[..], [Node::Element(link)] if is_dead(link) && link.tag == Tag::Link);
    let has_places = |line: &Element| line.elements().any(|place| place.is(Role::Locator));
    let has_live_place = |line: &Element| line.walk().any(|link| link.linkend.is_some() && !is_dead(link));
    let is_live = |line: &Element| matches!(line.tag, Tag::SeeIE | Tag::SeeAlsoIE) || has_live_place(line);
    match (element.tag, element.role) {
        (_, Some(Role::Locator)) => element.elements().any(is_dead),
        (Tag::Member, Some(Role::Contents)) => leads_nowhere(element),
        (Tag::ListItem, Some(Role::Contents)) => element.first(Tag::Para).is_some_and(leads_nowhere),
        (Tag::IndexEntry, _) => element.elements().any(has_places) && !element.elements().any(is_live),
        (Tag::SecondaryIE | Tag::TertiaryIE, _) => has_places(element) && !has_live_place(element),
        _ => false,
    }
}

fn unlink(link: &mut Element, name: Option<&String>) {
    if matches!(link.tag, Tag::Link | Tag::XRef | Tag::BiblioRef | Tag::FootnoteRef) {
        (link.tag, link.role) = (Tag::Phrase, None);
        link.attributes.clear();
        if link.children.is_empty() {
            link.children.extend(name.cloned().map(Node::from));
        }
    }
}
