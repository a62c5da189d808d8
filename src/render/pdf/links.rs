//! Links that need not know where their targets fall, so that a paragraph is laid out only once.
//!
//! Typst finds a label by looking at the last pass. A numbered place has its location from the start.

use typst::foundations::{Content, NativeElement, Scope, Value, func};
use typst::introspection::{Location, MetadataElem};
use typst::model::DirectLinkElem;
use typst::syntax::Span;
use typst::utils::hash128;

pub fn define(scope: &mut Scope) {
    scope.define_func::<anchored>();
    scope.define_func::<anchor>();
    scope.define_func::<link_to>();
}

fn location(number: i64) -> Location {
    Location::new(hash128(&("anchor", number)))
}

/// The location of the anchor with this number.
#[func]
fn anchored(number: i64) -> Location {
    location(number)
}

/// Marks the place that a target leads to.
#[func]
fn anchor(number: i64) -> Content {
    let mut anchor = MetadataElem::new(Value::None).pack();
    anchor.set_location(location(number));
    anchor
}

/// A link to a target.
#[func]
fn link_to(span: Span, to: Location, body: Content) -> Content {
    // PDF/UA wants every link described.
    let words = Some(body.plain_text()).filter(|words| !words.trim().is_empty()).unwrap_or_else(|| "→".into());
    DirectLinkElem::new(to, body, Some(words)).pack().spanned(span)
}
