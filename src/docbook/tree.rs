//! The tree, and ways to build and walk it.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Class, Id, Role, Tag};
use crate::diagnostic::Span;
use crate::model::{Content, Language, Path, Urn};
use crate::xml;

#[derive(Clone, Debug)]
pub enum Node {
    Element(Box<Element>),
    Text(String),
}

impl Node {
    pub fn as_element(&self) -> Option<&Element> {
        match self {
            Self::Element(element) => Some(element),
            Self::Text(_) => None,
        }
    }
}

impl From<Element> for Node {
    fn from(element: Element) -> Self {
        Self::Element(Box::new(element))
    }
}

impl From<String> for Node {
    /// Characters that XML cannot hold are replaced here, so that a tree and its file always agree.
    fn from(text: String) -> Self {
        match xml::first_forbidden(&text).is_none() {
            true => Self::Text(text),
            false => Self::Text(text.replace(|c| !xml::is_allowed(c), "\u{fffd}")),
        }
    }
}

impl From<&str> for Node {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

/// The name of an element whose tag is [`Tag::Unknown`].
#[derive(Clone, Debug)]
pub struct Foreign {
    pub name: String,
    pub namespace: Arc<str>,
}

#[derive(Clone, Debug)]
pub struct Element {
    pub tag: Tag,
    pub id: Option<Id>,
    pub role: Option<Role>,
    /// `remap`: the element of the format that this is.
    pub urn: Option<Arc<Urn>>,
    /// `xml:lang`.
    pub language: Option<Language>,
    /// `condition`: editions that do not keep this content leave the element out.
    pub content: Option<Content>,
    /// `revision="stale"`: a translation of words that have changed since.
    pub stale: bool,
    pub linkend: Option<Id>,
    /// All other attributes, in their order.
    pub attributes: Vec<(Cow<'static, str>, String)>,
    pub children: Vec<Node>,
    pub foreign: Option<Box<Foreign>>,
    /// Where it came from, if a message may need to say.
    pub span: Option<Span>,
}

impl Element {
    pub fn new(tag: Tag) -> Self {
        Self {
            tag,
            id: None,
            role: None,
            urn: None,
            language: None,
            content: None,
            stale: false,
            linkend: None,
            attributes: Vec::new(),
            children: Vec::new(),
            foreign: None,
            span: None,
        }
    }

    /// An element with one child.
    pub fn of(tag: Tag, child: impl Into<Node>) -> Self {
        Self::new(tag).child(child)
    }

    pub fn link(to: Id) -> Self {
        Self { linkend: Some(to), ..Self::new(Tag::Link) }
    }

    pub fn role(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }

    pub fn id(self, id: impl Into<Id>) -> Self {
        Self { id: Some(id.into()), ..self }
    }

    pub fn kept_as(self, content: Content) -> Self {
        Self { content: Some(content), ..self }
    }

    pub fn at(self, span: Span) -> Self {
        Self { span: Some(span), ..self }
    }

    pub fn attribute(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.set(name, value);
        self
    }

    pub fn child(mut self, child: impl Into<Node>) -> Self {
        self.push(child);
        self
    }

    pub fn children<N: Into<Node>>(mut self, children: impl IntoIterator<Item = N>) -> Self {
        children.into_iter().for_each(|child| self.push(child));
        self
    }

    /// Adds a child; text joins the text before it.
    pub fn push(&mut self, child: impl Into<Node>) {
        match (child.into(), self.children.last_mut()) {
            (Node::Text(text), Some(Node::Text(before))) => before.push_str(&text),
            (Node::Text(text), _) if text.is_empty() => {}
            // Most elements have one child, and a vector would make room for four.
            (child, None) => self.children = vec![child],
            (child, _) => self.children.push(child),
        }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    pub fn set(&mut self, name: &'static str, value: impl Into<String>) {
        match self.attributes.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = value.into(),
            None => self.attributes.push((name.into(), value.into())),
        }
    }

    pub fn name(&self) -> &str {
        self.foreign.as_ref().map_or(self.tag.name(), |foreign| &foreign.name)
    }

    pub fn is(&self, role: Role) -> bool {
        self.role == Some(role)
    }

    pub fn is_division(&self) -> bool {
        self.tag.class() == Class::Division
    }

    pub fn path(&self) -> Option<&Path> {
        self.urn.as_ref()?.path.as_ref()
    }

    pub fn place(&self) -> Option<Span> {
        self.span.clone()
    }

    pub fn elements(&self) -> impl DoubleEndedIterator<Item = &Element> {
        self.children.iter().filter_map(Node::as_element)
    }

    pub fn elements_mut(&mut self) -> impl Iterator<Item = &mut Element> {
        self.children.iter_mut().filter_map(|child| match child {
            Node::Element(element) => Some(&mut **element),
            Node::Text(_) => None,
        })
    }

    pub fn all(&self, tag: Tag) -> impl Iterator<Item = &Element> {
        self.elements().filter(move |child| child.tag == tag)
    }

    pub fn first(&self, tag: Tag) -> Option<&Element> {
        self.all(tag).next()
    }

    pub fn with_role(&self, role: Role) -> Option<&Element> {
        self.elements().find(|child| child.is(role))
    }

    /// A child that may stand in the element itself or in its `info`, as a title may.
    pub fn described_by(&self, tag: Tag) -> Option<&Element> {
        self.first(tag).or_else(|| self.first(Tag::Info)?.first(tag))
    }

    /// The title, or the term of an entry.
    pub fn heading(&self) -> Option<&Element> {
        self.described_by(Tag::Title).or_else(|| self.first(Tag::Term)).or_else(|| self.first(Tag::GlossTerm))
    }

    /// What a cross-reference to this element says.
    pub fn reference_text(&self) -> Option<String> {
        self.get("xreflabel").map(str::to_owned).or_else(|| Some(self.heading().or(self.first(Tag::Abbrev))?.text()))
    }

    /// This element and all inside it, in document order.
    pub fn walk(&self) -> impl Iterator<Item = &Element> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.elements().rev());
            Some(next)
        })
    }

    pub fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Element)) {
        visit(self);
        self.elements_mut().for_each(|child| child.walk_mut(visit));
    }

    /// Keeps the child elements that `keep` accepts, and all text.
    pub fn retain(&mut self, mut keep: impl FnMut(&mut Element) -> bool) {
        self.children.retain_mut(|child| match child {
            Node::Element(element) => keep(element),
            Node::Text(_) => true,
        });
    }

    /// The words that a reader sees, on one line.
    pub fn text(&self) -> String {
        plain_text(&self.children)
    }

    /// The characters inside, exactly.
    pub fn raw_text(&self) -> String {
        let mut out = String::new();
        gather_text(&self.children, &mut out);
        out
    }
}

/// The words of `nodes` on one line, without footnotes and index terms.
pub fn plain_text(nodes: &[Node]) -> String {
    let mut out = String::new();
    gather_text(nodes, &mut out);
    let is_tidy =
        !out.starts_with(' ') && !out.ends_with(' ') && !out.contains(['\n', '\t', '\r']) && !out.contains("  ");
    if is_tidy { out } else { out.split_ascii_whitespace().collect::<Vec<_>>().join(" ") }
}

fn gather_text(nodes: &[Node], out: &mut String) {
    for node in nodes {
        match node {
            Node::Text(text) => out.push_str(text),
            Node::Element(element) if matches!(element.tag, Tag::IndexTerm | Tag::Footnote) => {}
            Node::Element(element) => {
                gather_text(&element.children, out);
                if !element.tag.is_inline() {
                    out.push(' ');
                }
            }
        }
    }
}
