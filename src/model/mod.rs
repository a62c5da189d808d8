//! Plain data: identifiers, the structure of a format, conditions and descriptions.

/// Declares an enum of keywords, with their spellings and a parser that suggests the nearest.
macro_rules! keywords {
    ($(#[$meta:meta])* $name:ident, $what:literal { $($(#[$inner:meta])* $variant:ident = $text:literal),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $name { $($(#[$inner])* $variant),+ }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// Like `parse`, without the cost of wording a fault.
            pub fn from_name(name: &str) -> Option<Self> {
                match name { $($text => Some(Self::$variant),)+ _ => None }
            }

            pub fn as_str(self) -> &'static str {
                match self { $(Self::$variant => $text),+ }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.as_str())
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::diagnostic::Diagnostic;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                Self::from_name(text).ok_or_else(|| {
                    $crate::diagnostic::Diagnostic::error(format!("`{text}` is not {}", $what))
                        .suggest(text, Self::ALL.iter().map(|known| known.as_str()))
                })
            }
        }

        $crate::model::serialize_as_text!($name);
    };
}

/// Serialises types as they are displayed.
macro_rules! serialize_as_text {
    ($($name:ty),+) => {$(
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
    )+};
}

pub(crate) use {keywords, serialize_as_text};

mod address;
mod change;
mod condition;
mod description;
mod designators;
mod edition;
mod language;
mod names;
mod notation;
mod path;
mod structure;
mod urn;
mod values;

pub use address::{BookId, encode_address, fragment};
pub use change::{Change, ChangeKind, Property, compare};
pub use condition::Condition;
pub use description::{ExampleId, Fingerprint, Key, Part, Text};
pub use designators::{BlockTag, Code, Number, SubfieldCode, Tag, VariantName};
pub use edition::{Content, Edition, Layout};
pub use language::Language;
pub use names::{Date, Name, Version};
pub use notation::{Line, PieceKind};
pub use path::{Member, Path, Root};
pub use structure::{Element, Kind, Occurrence, Release, Status, Structure};
pub use urn::{FormatVersion, Reference, Urn};
pub use values::{Coded, Codes, Extent, Pattern, Values};
