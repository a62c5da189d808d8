//! The blocks and the running text inside a division.

use super::{Anchor, Heading};
use crate::docbook::{Id, Image, Role, Style};
use crate::model::{Language, Line, Path};

/// How a passage differs from the text around it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    pub language: Option<Language>,
    /// It is in the source language for want of a translation.
    pub untranslated: bool,
    pub stale: bool,
}

impl Mark {
    pub fn is_none(&self) -> bool {
        *self == Self::default()
    }
}

#[derive(Clone)]
pub enum Block {
    Para(Vec<Inline>),
    /// A generated paragraph, set more quietly.
    Aside(Role, Vec<Inline>),
    Facts(Vec<Fact>),
    /// A heading outside the hierarchy, or a caption above what follows.
    Heading(Vec<Inline>),
    List(Marker, Vec<Vec<Block>>),
    Terms(Option<Role>, Vec<Term>),
    /// Elements of the format, all of one kind.
    Entries(Role, Vec<Entry>),
    Contents(Vec<ContentsItem>),
    Table(Table),
    Figure(Picture, Vec<Inline>),
    Listing(String),
    Record(Vec<Line>),
    Example {
        anchor: Option<Anchor>,
        name: String,
        blocks: Vec<Block>,
    },
    Quote(Vec<Block>),
    Note {
        title: Vec<Inline>,
        is_warning: bool,
        blocks: Vec<Block>,
    },
    Marked(Mark, Vec<Block>),
    /// A bibliographic reference.
    Reference(Vec<Inline>),
    Index(Vec<IndexLine>),
    Anchor(Anchor),
    Rule,
}

#[derive(Clone)]
pub struct Fact {
    pub role: Option<Role>,
    pub words: Vec<Inline>,
}

impl Fact {
    /// Whether it is a word or two, and not a sentence with a condition.
    pub fn is_short(&self) -> bool {
        !matches!(self.role, None | Some(Role::MandatoryIf | Role::RepeatableIf | Role::ForbiddenIf | Role::When))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Marker {
    Bullet,
    None,
    /// The first number, and `1`, `a`, `A`, `i` or `I` for the kind of numeral.
    Number(u32, char),
}

#[derive(Clone)]
pub struct Term {
    pub anchor: Option<Anchor>,
    pub words: Vec<Inline>,
    pub blocks: Vec<Block>,
}

#[derive(Clone)]
pub struct Entry {
    pub role: Option<Role>,
    pub anchor: Option<Anchor>,
    pub heading: Heading,
    pub facts: Vec<Fact>,
    pub shared: Option<Referral>,
    pub blocks: Vec<Block>,
}

impl Entry {
    pub fn path(&self) -> Option<&Path> {
        self.anchor.as_ref()?.path()
    }
}

/// Where an entry that a field takes from a unit is defined.
#[derive(Clone)]
pub struct Referral {
    pub to: Id,
    pub unit: String,
    /// The sentence that says so.
    pub words: Vec<Inline>,
    /// Of the positions and codes inside the entry.
    pub anchors: Vec<Anchor>,
}

#[derive(Clone)]
pub struct ContentsItem {
    pub to: Id,
    pub heading: Heading,
    pub inner: Vec<ContentsItem>,
}

#[derive(Clone)]
pub struct IndexLine {
    /// From 0.
    pub level: u8,
    pub words: Vec<Inline>,
    pub places: Vec<(Id, String)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Align {
    #[default]
    Start,
    Centre,
    End,
}

/// A full grid: every place in it belongs to exactly one cell.
#[derive(Clone)]
pub struct Table {
    pub role: Option<Role>,
    /// Each column's share of the width, where the source gives one.
    pub columns: Vec<Option<f32>>,
    pub head: Vec<Vec<Cell>>,
    pub body: Vec<Vec<Cell>>,
}

#[derive(Clone)]
pub struct Cell {
    pub column: usize,
    pub columns: usize,
    pub rows: usize,
    pub align: Align,
    pub blocks: Vec<Block>,
}

#[derive(Clone)]
pub struct Picture {
    pub image: Image,
    /// Never empty.
    pub description: String,
}

#[derive(Clone)]
pub enum Inline {
    Text(String),
    Styled(Style, Vec<Inline>),
    /// A tag or a code before its label.
    Key(String),
    Link(Destination, Vec<Inline>),
    Marked(Mark, Vec<Inline>),
    Footnote(Vec<Block>),
    Anchor(Anchor),
    Picture(Picture),
    Break,
}

impl From<String> for Inline {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

#[derive(Clone)]
pub enum Destination {
    /// An id, which may turn out to be nowhere in the document.
    Here(Id),
    /// Another book of the manual, by its address from this book's folder.
    Outside(String),
    Web(String),
}

/// The words alone, without footnotes.
pub fn plain(inlines: &[Inline]) -> String {
    let words = inlines.iter().map(|inline| match inline {
        Inline::Text(text) | Inline::Key(text) => text.clone(),
        Inline::Styled(_, inner) | Inline::Link(_, inner) | Inline::Marked(_, inner) => plain(inner),
        Inline::Picture(picture) => picture.description.clone(),
        Inline::Break => " ".to_owned(),
        Inline::Footnote(_) | Inline::Anchor(_) => String::new(),
    });
    words.collect()
}

/// The words for use in a second place, such as the contents: no links, anchors or footnotes.
pub fn echo(inlines: &[Inline]) -> Vec<Inline> {
    let echoed = inlines.iter().flat_map(|inline| match inline {
        Inline::Styled(style, inner) => vec![Inline::Styled(*style, echo(inner))],
        Inline::Marked(mark, inner) => {
            vec![Inline::Marked(Mark { language: mark.language.clone(), ..Mark::default() }, echo(inner))]
        }
        Inline::Link(_, inner) => echo(inner),
        Inline::Text(_) | Inline::Key(_) => vec![inline.clone()],
        _ => vec![plain(std::slice::from_ref(inline)).into()],
    });
    echoed.collect()
}
