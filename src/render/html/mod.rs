//! The site, through the theme's Tera templates.
//!
//! A [`Book`] gives the pages of one edition; [`Site`] gives what stands around the books.

mod assets;
mod body;
mod book;
mod catalogue;
mod entries;
mod frame;
mod navigation;
mod search;
mod site;
mod templates;

pub use book::Book;
pub use catalogue::{Catalogue, Listing};
pub use site::{Progress, Site, common};
pub use templates::{Templates, words};

/// The one way by which text enters markup that is not a template's.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    escape_into(&mut out, text);
    out
}

fn escape_into(out: &mut String, text: &str) {
    for character in text.chars() {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            _ if character.is_control() && character != '\n' => {}
            _ => out.push(character),
        }
    }
}

/// JSON that is safe inside a `<script>` element.
fn script_json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default().replace('<', "\\u003c")
}
