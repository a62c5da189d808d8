//! XML as a tree that remembers where each piece stood, and a writer that indents.

mod checked;
mod entities;
mod events;
mod read;
mod write;

use std::ops::Range;
use std::sync::Arc;

pub use checked::Checked;
pub use events::{Sink, read, read_stretch};
pub use read::parse;
pub use write::{Writer, escape_attribute, escape_text, first_forbidden, is_allowed};

pub const XLINK: &str = "http://www.w3.org/1999/xlink";

#[derive(Clone, Debug, Default)]
pub struct Element {
    /// Without its prefix.
    pub name: String,
    pub namespace: Option<Arc<str>>,
    pub attributes: Vec<Attribute>,
    pub children: Vec<Node>,
    /// From the `<` of the start tag to the `>` of the end tag.
    pub range: Range<usize>,
    /// Between the tags; empty and at the end for `<a/>`.
    pub content: Range<usize>,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    /// With its prefix, which for XLink is always `xlink`.
    pub name: String,
    pub namespace: Option<Arc<str>>,
    pub value: String,
    /// The name and the quoted value.
    pub range: Range<usize>,
}

#[derive(Clone, Debug)]
pub enum Node {
    Element(Box<Element>),
    Text(String),
}

impl Element {
    pub fn attribute(&self, name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.name == name)
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.attribute(name).map(|attribute| attribute.value.as_str())
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        self.children.iter().filter_map(|child| match child {
            Node::Element(element) => Some(&**element),
            Node::Text(_) => None,
        })
    }

    pub fn child(&self, name: &str) -> Option<&Element> {
        self.elements().find(|child| child.name == name)
    }

    /// All the text inside, at any depth.
    pub fn text(&self) -> String {
        let texts = self.children.iter().map(|child| match child {
            Node::Element(element) => element.text(),
            Node::Text(text) => text.clone(),
        });
        texts.collect()
    }

    pub fn start_tag(&self) -> Range<usize> {
        self.range.start..self.content.start
    }
}
