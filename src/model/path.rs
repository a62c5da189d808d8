//! Paths: what names an element or a coded value within one version of a format.

use std::fmt::{self, Display};
use std::str::FromStr;

use percent_encoding::percent_decode_str;

use super::names::digits;
use super::{BlockTag, Code, Name, SubfieldCode, Tag, VariantName};
use crate::diagnostic::{Diagnostic, Result};

/// What a path starts with, and so the page that it is on.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Root {
    Leader,
    Block(BlockTag),
    Field(Tag),
    /// A unit or a code list.
    Named(Name),
}

impl FromStr for Root {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        match text.as_bytes() {
            b"leader" => Ok(Self::Leader),
            [b'a'..=b'z', ..] => text.parse().map(Self::Named),
            [.., b'-'] => text.parse().map(Self::Block),
            _ => text.parse().map(Self::Field),
        }
    }
}

impl Display for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Leader => f.write_str("leader"),
            Self::Block(tag) => tag.fmt(f),
            Self::Field(tag) => tag.fmt(f),
            Self::Named(name) => name.fmt(f),
        }
    }
}

/// A direct part of a field or unit, other than a position.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Member {
    Indicator(u8),
    Subfield(SubfieldCode),
    Variant(VariantName),
}

/// `200.a`, `leader/6=e`, `100.a/26.28`, `008/BK/18` and their like.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Path {
    pub root: Root,
    pub member: Option<Member>,
    /// The starts of a position and of the positions around it, outermost first.
    pub positions: Vec<u16>,
    pub code: Option<Code>,
}

impl Path {
    pub fn with_member(&self, member: Member) -> Self {
        Self { member: Some(member), ..self.root.clone().into() }
    }

    pub fn with_position(&self, start: u16) -> Self {
        let mut path = self.element();
        path.positions.push(start);
        path
    }

    pub fn with_code(&self, code: &Code) -> Self {
        Self { code: Some(code.clone()), ..self.clone() }
    }

    /// The same place in another field or unit.
    pub fn moved_to(&self, root: &Root) -> Self {
        Self { root: root.clone(), ..self.clone() }
    }

    /// The path without its code.
    pub fn element(&self) -> Self {
        Self { code: None, ..self.clone() }
    }

    pub fn is_root(&self) -> bool {
        self.member.is_none() && self.positions.is_empty() && self.code.is_none()
    }

    pub fn parent(&self) -> Option<Self> {
        let mut parent = self.clone();
        (parent.code.take().is_some() || parent.positions.pop().is_some() || parent.member.take().is_some())
            .then_some(parent)
    }

    /// Whether `other` is this path or lies inside it.
    pub fn holds(&self, other: &Self) -> bool {
        self.root == other.root
            && (self.is_root()
                || self.member == other.member
                    && other.positions.starts_with(&self.positions)
                    && (self.code.is_none() || self == other))
    }

    fn parse(text: &str) -> Option<Self> {
        let (element, code) = match text.split_once('=') {
            Some((element, code)) => (element, Some(code.parse().ok()?)),
            None => (text, None),
        };
        let mut steps = element.split('/').peekable();
        let head = steps.next()?;
        let (root, mut member) = match head.split_once('.') {
            Some((root, code)) => {
                (root, Some(Member::Subfield(percent_decode_str(code).decode_utf8().ok()?.parse().ok()?)))
            }
            None => (head, None),
        };
        let root: Root = root.parse().ok()?;
        if member.is_none()
            && let Some(step) = steps.next_if(|step| step.contains(|c: char| c.is_ascii_alphabetic()))
        {
            member = Some(match step {
                "i1" => Member::Indicator(1),
                "i2" => Member::Indicator(2),
                _ => Member::Variant(step.parse().ok()?),
            });
        }
        let positions = match steps.next() {
            Some(step) => step.split('.').map(digits).collect::<Option<_>>()?,
            None => Vec::new(),
        };
        steps.next().is_none().then_some(Self { root, member, positions, code })
    }
}

impl From<Root> for Path {
    fn from(root: Root) -> Self {
        Self { root, member: None, positions: Vec::new(), code: None }
    }
}

impl FromStr for Path {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text).ok_or_else(|| {
            let fault = Diagnostic::error(format!("`{text}` is not a path"));
            match Self::parse(&text.replace(' ', "").replace('$', ".")) {
                Some(meant) => fault.hint(format!("did you mean `{meant}`?")),
                None => fault.hint("paths look like 200, 200.a, 200/i1, 100.a/8, 100.a/8=d, leader/6, 2-- or relators"),
            }
        })
    }
}

impl Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root.fmt(f)?;
        match &self.member {
            Some(Member::Indicator(number)) => write!(f, "/i{number}")?,
            Some(Member::Subfield(code)) if code.as_char().is_ascii_alphanumeric() => write!(f, ".{code}")?,
            Some(Member::Subfield(code)) => write!(f, ".%{:02X}", code.as_char() as u32)?,
            Some(Member::Variant(name)) => write!(f, "/{name}")?,
            None => {}
        }
        for (depth, start) in self.positions.iter().enumerate() {
            write!(f, "{}{start}", if depth == 0 { '/' } else { '.' })?;
        }
        self.code.as_ref().map_or(Ok(()), |code| write!(f, "={code}"))
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

super::serialize_as_text!(Path, Root);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_path_reads_and_prints_alike() {
        for text in [
            "leader",
            "leader/6",
            "2--",
            "41-",
            "200",
            "200.a",
            "200/i1",
            "005/0",
            "100.a/8",
            "100.a/26.28",
            "008/BK",
            "008/BK/18",
            "007/007a/1=%7C",
            "link",
            "link.t",
            "link/i2",
            "relators=070",
            "100.a/9=_",
            "x=a%2Fb.c",
            "886.%2A",
        ] {
            assert_eq!(text.parse::<Path>().unwrap().to_string(), text);
        }
        for text in ["", "20", "200.", "200.ab", "200/", "200/i3", "100.a/8/9", "200=", "Link", "200.a/x"] {
            assert!(text.parse::<Path>().is_err(), "{text}");
        }
    }

    #[test]
    fn a_blank_is_written_as_an_underscore_and_printed_as_a_hash() {
        let code: Code = "a_%5F".parse().unwrap();
        assert_eq!((code.value(), code.printed().as_str(), code.to_string().as_str()), ("a _", "a#_", "a_%5F"));
    }
}
