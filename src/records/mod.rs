//! Reads catalogue records, checks them against a format, and puts them into words.

mod examples;
mod explain;
mod facts;
mod finding;
mod kind;
mod read;
mod record;
mod report;
mod rules;
mod validate;

pub use examples::{check_example, check_examples};
pub use explain::{Explained, Explainer};
pub use finding::Wording;
pub use kind::RecordKind;
pub use read::{Charset, Item, Reader};
pub use report::{Reported, Tally, Validation};
