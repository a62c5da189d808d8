//! The smallest names of a format: tags, subfield codes, variants, positions and coded values.

use std::fmt::{self, Display, Write};
use std::str::FromStr;
use std::sync::Arc;

use percent_encoding::percent_decode_str;

use super::Root;
use super::names::digits;
use crate::diagnostic::{Diagnostic, Result};

/// A field's tag: three digits, or capitals as some local fields have.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Tag([u8; 3]);

impl Tag {
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let bytes: [u8; 3] = bytes.try_into().ok()?;
        bytes.iter().all(|byte| byte.is_ascii_digit() || byte.is_ascii_uppercase()).then_some(Self(bytes))
    }

    pub fn bytes(self) -> [u8; 3] {
        self.0
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default()
    }

    /// Whether the field has neither indicators nor subfields.
    pub fn is_control(self) -> bool {
        self.0.starts_with(b"00")
    }

    /// Whether the tag is one of those left to national and local use.
    pub fn is_local(self) -> bool {
        self.0.iter().any(|byte| *byte == b'9' || !byte.is_ascii_digit())
    }
}

impl FromStr for Tag {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_bytes(text.as_bytes()).ok_or_else(|| {
            Diagnostic::error(format!("`{text}` is not a tag")).hint("a tag has three digits, as in 010 or 200")
        })
    }
}

impl Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// A block's tag: `2--`, or `41-` for a block within a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BlockTag([u8; 3]);

impl BlockTag {
    /// Whether the field or inner block `root` lies in this block.
    pub fn holds(self, root: &Root) -> bool {
        let inner = match root {
            Root::Field(tag) => tag.0,
            Root::Block(block) if *block != self => block.0,
            _ => return false,
        };
        self.0.iter().zip(inner).all(|(own, inner)| *own == b'-' || *own == inner)
    }
}

impl FromStr for BlockTag {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        match *text.as_bytes() {
            [first @ b'0'..=b'9', second @ (b'0'..=b'9' | b'-'), b'-'] => Ok(Self([first, second, b'-'])),
            _ => Err(Diagnostic::error(format!("`{text}` is not the tag of a block"))
                .hint("write 2-- for a block, or 41- for a block within a block")),
        }
    }
}

impl Display for BlockTag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| f.write_char(char::from(*byte)))
    }
}

/// The character after `$`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SubfieldCode(char);

impl SubfieldCode {
    pub fn new(code: char) -> Option<Self> {
        (code.is_ascii_graphic() && code != '$').then_some(Self(code))
    }

    pub fn as_char(self) -> char {
        self.0
    }
}

impl FromStr for SubfieldCode {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        text.parse().ok().and_then(Self::new).ok_or_else(|| {
            Diagnostic::error(format!("`{text}` is not a subfield code"))
                .hint("write one letter or digit, without the $")
        })
    }
}

impl Display for SubfieldCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char(self.0)
    }
}

/// The name of a variant of a control field, such as `BK`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VariantName(Arc<str>);

impl FromStr for VariantName {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        let allowed = text.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
        let like_indicator = text.strip_prefix('i').is_some_and(|rest| digits::<u8>(rest).is_some());
        if allowed && text.contains(|c: char| c.is_ascii_alphabetic()) && !like_indicator {
            return Ok(Self(text.into()));
        }
        Err(Diagnostic::error(format!("`{text}` cannot be the name of a variant"))
            .hint("use letters and digits with at least one letter, as in BK; i1 and i2 are the indicators"))
    }
}

impl Display for VariantName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A position, or a count of them. No field of ISO 2709 is longer than 9,999 bytes.
#[derive(Clone, Copy)]
pub struct Number(pub u16);

impl FromStr for Number {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        digits(text).filter(|number| *number <= 9999).map(Self).ok_or_else(|| {
            Diagnostic::error(format!("`{text}` is not a whole number from 0 to 9999")).hint("positions count from 0")
        })
    }
}

/// A coded value, held as records hold it: a blank is a space.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Code(Arc<str>);

impl Code {
    pub fn new(value: &str) -> Self {
        Self(value.into())
    }

    pub fn value(&self) -> &str {
        &self.0
    }

    /// As the manual prints it, with `#` for a blank.
    pub fn printed(&self) -> String {
        self.0.replace(' ', "#")
    }

    /// The two ends of a code that stands for a run of numbers, such as `001-999`.
    pub fn range(&self) -> Option<(&str, &str)> {
        let (low, high) = self.0.split_once('-')?;
        (low.len() == high.len() && digits::<u32>(low)? < digits(high)?).then_some((low, high))
    }

    /// As a `codes` attribute has it: only what would be misread is percent-encoded.
    pub fn in_list(&self) -> String {
        self.encoded(|c| !c.is_whitespace() && !c.is_control() && !"%_".contains(c))
    }

    fn encoded(&self, plain: impl Fn(char) -> bool) -> String {
        let mut out = String::new();
        for character in self.0.chars() {
            match character {
                ' ' => out.push('_'),
                _ if plain(character) => out.push(character),
                _ => out.extend(character.to_string().bytes().map(percent_encoding::percent_encode_byte)),
            }
        }
        out
    }
}

impl FromStr for Code {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        match percent_decode_str(&text.replace('_', " ")).decode_utf8() {
            Ok(value)
                if !value.is_empty() && !text.contains(char::is_whitespace) && !value.contains(char::is_control) =>
            {
                Ok(Self::new(&value))
            }
            _ => {
                Err(Diagnostic::error(format!("`{text}` is not a code"))
                    .hint("write the code itself, with _ for a blank"))
            }
        }
    }
}

impl Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.encoded(|c| c.is_ascii_alphanumeric() || "-.+".contains(c)))
    }
}

super::serialize_as_text!(Tag);
