//! Running text.

use super::Writer;
use crate::docbook::Style;
use crate::render::document::{Destination, Inline, Mark, Picture, plain};
use crate::render::pdf::data::language_arguments;

pub const LONGEST_WORD: usize = 28;

fn is_right_to_left(character: char) -> bool {
    matches!(character, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
}

/// Scripts that put no spaces between words, in which Typst finds its own places to break a line.
fn is_unspaced(character: char) -> bool {
    matches!(character, '\u{e00}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' | '\u{2e80}'..='\u{d7ff}' | '\u{ff00}'..='\u{ffef}' | '\u{20000}'..)
}

impl Writer<'_> {
    /// An expression for the text.
    pub(super) fn inlines(&mut self, inlines: &[Inline]) -> &mut Self {
        match inlines {
            [] => self.put("[]"),
            [Inline::Text(text)] if text.len() <= self.longest_word || !self.has_long_word(text) => {
                self.code.string(text);
                self
            }
            _ => self.put("{[];").run(inlines).put("}"),
        }
    }

    pub(super) fn optional_inlines(&mut self, inlines: &[Inline]) -> &mut Self {
        if inlines.is_empty() { self.put("none") } else { self.inlines(inlines) }
    }

    /// Statements for the text.
    pub(super) fn run(&mut self, inlines: &[Inline]) -> &mut Self {
        inlines.iter().for_each(|inline| _ = self.inline(inline));
        self
    }

    fn inline(&mut self, inline: &Inline) -> &mut Self {
        match inline {
            Inline::Text(text) => self.text(text),
            Inline::Key(key) => self.put("inline-key({").left_to_right(key).put("});"),
            Inline::Styled(Style::Code, inner) => self.put("literal(").as_notation(inner).put(");"),
            Inline::Styled(style, inner) => {
                let function = match style {
                    Style::Emphasis => "emph",
                    Style::Strong => "strong",
                    Style::Subscript => "sub",
                    Style::Superscript => "super",
                    Style::Plain | Style::Quote | Style::Code => "text",
                };
                self.put(function).put("(").inlines(inner).put(");")
            }
            Inline::Link(destination, inner) => self.link(destination, inner),
            Inline::Marked(mark, inner) => {
                // A mark that is worked out late stays out of the heading's bookmark.
                self.open_mark(mark, if self.in_heading { "marked-heading" } else { "marked-phrase" });
                let turns =
                    mark.language.as_ref().is_some_and(|language| language.is_right_to_left() != self.is_right_to_left);
                let (before, after) = if turns { ("\"\\u{2068}\";", "\"\\u{2069}\";") } else { ("", "") };
                self.put(before).run(inner).put(after).put("});")
            }
            Inline::Footnote(blocks) => {
                self.footnotes += 1;
                self.put("footnote(").tight(blocks).put(");")
            }
            Inline::Anchor(anchor) => self.anchor(anchor),
            Inline::Picture(picture) => self.put("inline-picture(").picture(picture).put(");"),
            Inline::Break => self.put("linebreak();"),
        }
    }

    fn link(&mut self, destination: &Destination, words: &[Inline]) -> &mut Self {
        let address = match destination {
            Destination::Here(id) => self.label(id),
            Destination::Outside(address) => {
                self.document.web_address(address).map(|address| self.code.aside(|code| _ = code.string(&address)))
            }
            Destination::Web(address) => Some(address)
                .filter(|address| address.contains(':') && address.len() < 8000)
                .map(|address| self.code.aside(|code| _ = code.string(address))),
        };
        // The words in a `link-to` would be missing from a heading's bookmark.
        let link = if matches!(destination, Destination::Here(_)) && !self.in_heading { "link-to" } else { "link" };
        match address.filter(|_| !self.is_repeated && !plain(words).trim().is_empty()) {
            Some(address) => self.put(format_args!("{link}({address}, linked(")).link_words(words).put("));"),
            None => self.as_notation(words).put(";"),
        }
    }

    /// A link's words, with no end of a line between a tag and its subfield.
    fn link_words(&mut self, words: &[Inline]) -> &mut Self {
        match words {
            [Inline::Text(text)] if text.contains(" $") => {
                self.as_notation(&[Inline::Text(text.replace(" $", "\u{a0}$"))])
            }
            _ => self.as_notation(words),
        }
    }

    /// Words that may be a tag or a code: those keep their order in a book that runs right to left.
    fn as_notation(&mut self, words: &[Inline]) -> &mut Self {
        match words {
            [Inline::Text(text)] if self.is_right_to_left => self.put("{").left_to_right(text).put("}"),
            _ => self.inlines(words),
        }
    }

    pub(super) fn left_to_right(&mut self, text: &str) -> &mut Self {
        if self.is_right_to_left && !text.contains(is_right_to_left) {
            self.text(&format!("\u{2066}{text}\u{2069}"))
        } else {
            self.text(text)
        }
    }

    /// Data in a record, which must not pull the codes around it out of their order.
    pub(super) fn isolated(&mut self, text: &str) -> &mut Self {
        if text.contains(is_right_to_left) { self.text(&format!("\u{2068}{text}\u{2069}")) } else { self.text(text) }
    }

    fn is_long(&self, word: &str) -> bool {
        word.len() > self.longest_word && word.split(is_unspaced).any(|run| run.chars().count() > self.longest_word)
    }

    fn has_long_word(&self, text: &str) -> bool {
        text.split(' ').any(|word| self.is_long(word))
    }

    /// Statements for plain text. A word too long for a line is cut into pieces that a line may end between.
    pub(super) fn text(&mut self, text: &str) -> &mut Self {
        let mut done = 0;
        let mut at = 0;
        for word in text.split(' ') {
            if self.is_long(word) {
                self.code.string(&text[done..at]).put(";breakable-word((");
                let characters: Vec<_> =
                    textwrap::core::Word::from(word).break_apart((self.longest_word / 4).max(1)).collect();
                characters.iter().for_each(|piece| _ = self.code.string(piece.word).put(","));
                self.put("));");
                done = at + word.len();
            }
            at += word.len() + 1;
        }
        self.code.string(&text[done..]).put(";");
        self
    }

    /// Opens a call to `function` and its last argument, unless there is nothing to mark.
    pub(super) fn open_mark(&mut self, mark: &Mark, function: &str) -> bool {
        if mark.is_none() {
            return false;
        }
        let language = mark.language.as_ref().filter(|_| mark.untranslated).map(ToString::to_string);
        let signs: Vec<_> = language.into_iter().chain(mark.stale.then(|| self.locale.text("stale"))).collect();
        self.code.put(format_args!(
            "{function}({}, ",
            mark.language.as_ref().map_or_else(|| "(:)".to_owned(), language_arguments)
        ));
        self.code.optional(Some(signs.join(", ")).filter(|signs| !signs.is_empty()).as_deref()).put(", {[];");
        true
    }

    /// An image with its description. It is made here and not in the theme, so that its faults have a place in the book.
    pub(super) fn picture(&mut self, picture: &Picture) -> &mut Self {
        self.code.put("image(").image(&picture.image).put(", alt: ").string(&picture.description).put(")");
        self
    }
}
