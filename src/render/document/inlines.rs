//! Reads DocBook's running text.

use typst::foundations::Smart;
use typst::text::{Lang, SmartQuotes};

use super::{Destination, Inline, Picture, Reader};
use crate::diagnostic::Diagnostic;
use crate::docbook::{Class, Element, Id, Image, Node, Role, Style, Tag};

/// Whether a node breaks the run of text. An unknown element does if it holds anything that does.
pub fn is_block(node: &Node) -> bool {
    node.as_element().is_some_and(|element| match element.tag {
        Tag::Unknown => element.children.iter().any(is_block),
        Tag::SimpleList => element.get("type") != Some("inline"),
        tag => !tag.is_inline(),
    })
}

/// Removes the white space at both ends.
pub fn trim(words: &mut Vec<Inline>) {
    let is_seen =
        |word: &&mut Inline| !matches!(word, Inline::Anchor(_)) && !matches!(word, Inline::Text(text) if text == " ");
    if let Some(Inline::Text(text)) = words.iter_mut().find(is_seen) {
        text.replace_range(..text.len() - text.trim_ascii_start().len(), "");
    }
    if let Some(Inline::Text(text)) = words.iter_mut().rfind(is_seen) {
        text.truncate(text.trim_ascii_end().len());
    }
    let first = words.iter_mut().position(|word| is_seen(&word)).unwrap_or(words.len());
    let last = words.iter_mut().rposition(|word| is_seen(&word)).unwrap_or(0);
    let mut index = 0;
    words.retain(|word| {
        index += 1;
        !matches!(word, Inline::Text(text) if text.is_empty() || !(first..=last).contains(&(index - 1)))
    });
}

/// Whether the only white space in `text` is single spaces, as in most text.
fn is_tidy(text: &str) -> bool {
    let bytes = text.as_bytes();
    let has_control = bytes.iter().fold(false, |found, byte| found | (*byte < b' '));
    !has_control
        && !bytes
            .iter()
            .zip(bytes.get(1..).unwrap_or_default())
            .fold(false, |found, (one, next)| found | (*one == b' ') & (*next == b' '))
}

/// Adds text with its white space collapsed. A line break between Chinese or Japanese characters is no space.
fn push_text(out: &mut Vec<Inline>, text: &str) {
    if !matches!(out.last(), Some(Inline::Text(_))) {
        out.push(Inline::Text(String::with_capacity(text.len())));
    }
    let Some(Inline::Text(line)) = out.last_mut() else { return };
    if is_tidy(text) && !(text.starts_with(' ') && line.ends_with(' ')) {
        return line.push_str(text);
    }
    let is_unspaced = |character: char| matches!(character, '\u{3000}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}');
    let mut after_line_break = false;
    for character in text.chars() {
        if character.is_ascii_whitespace() {
            after_line_break |= character == '\n';
            if !line.ends_with(' ') {
                line.push(' ');
            }
            continue;
        }
        if std::mem::take(&mut after_line_break) && is_unspaced(character) && line.trim_end().ends_with(is_unspaced) {
            line.pop();
        }
        line.push(character);
    }
}

fn extend(out: &mut Vec<Inline>, words: Vec<Inline>) {
    for word in words {
        match word {
            Inline::Text(text) => push_text(out, &text),
            other => out.push(other),
        }
    }
}

impl Reader<'_> {
    /// The text of `nodes` as one paragraph.
    pub(super) fn line(&mut self, nodes: &[Node]) -> Vec<Inline> {
        let mut words = self.inlines(nodes);
        trim(&mut words);
        words
    }

    /// The text of a title or the like, with its own anchor and language.
    pub(super) fn words(&mut self, element: &Element) -> Vec<Inline> {
        let mut words = Vec::new();
        self.inline(element, &mut words);
        trim(&mut words);
        words
    }

    fn inlines(&mut self, nodes: &[Node]) -> Vec<Inline> {
        let mut out = Vec::with_capacity(nodes.len());
        for node in nodes {
            match node {
                Node::Text(text) => push_text(&mut out, text),
                Node::Element(element) => {
                    self.inline(element, &mut out);
                    if is_block(node) {
                        push_text(&mut out, " ");
                    }
                }
            }
        }
        out
    }

    fn inline(&mut self, element: &Element, out: &mut Vec<Inline>) {
        out.extend(self.anchor(element).map(Inline::Anchor));
        let (mark, words) = self.marked(element, |reader| reader.linked(element));
        if mark.is_none() || self.depth >= Self::DEEPEST {
            extend(out, words)
        } else {
            out.push(Inline::Marked(mark, words))
        }
    }

    /// Any element of DocBook 5 may be a link.
    fn linked(&mut self, element: &Element) -> Vec<Inline> {
        let Some(destination) = self.destination(element).filter(|_| element.tag != Tag::FootnoteRef) else {
            let words = self.styled(element);
            return if words.is_empty() && element.tag != Tag::FootnoteRef {
                self.words_for_link(element)
            } else {
                words
            };
        };
        let was_in_link = std::mem::replace(&mut self.in_link, true);
        let mut words = self.styled(element);
        self.in_link = was_in_link;
        if words.is_empty() {
            words = self.words_for_link(element);
        }
        if was_in_link {
            return words;
        }
        if let (Destination::Here(id), None) = (&destination, element.role) {
            self.links.push(id.clone());
        }
        // A footnote's mark is a link itself, so it follows the link that held it.
        let footnotes: Vec<_> = words.extract_if(.., |word| matches!(word, Inline::Footnote(_))).collect();
        std::iter::once(Inline::Link(destination, words)).chain(footnotes).collect()
    }

    fn destination(&mut self, element: &Element) -> Option<Destination> {
        let href =
            element.get("xlink:href").or(element.get("url").filter(|_| element.tag == Tag::ULink)).map(str::trim);
        if let Some(id) = element.linkend.clone().or_else(|| Some(Id::new(href?.strip_prefix('#')?))) {
            if self.outline.named(&id).is_none() {
                let dead =
                    Diagnostic::warning(format!("this link leads to `{id}`, and nothing in the document has that id"));
                self.faults
                    .push(dead.at(element.place()).hint("correct the link; until then it is shown as plain text"));
                return None;
            }
            return Some(Destination::Here(id));
        }
        if element.tag == Tag::Email {
            return Some(Destination::Web(format!("mailto:{}", element.text())));
        }
        let href = href.filter(|href| !href.is_empty())?;
        let scheme = href
            .split_once(':')
            .map(|(scheme, _)| scheme.to_lowercase())
            .filter(|scheme| !scheme.contains(['/', '?', '#']));
        match scheme.as_deref() {
            None if element.is(Role::Outside) => Some(Destination::Outside(href.to_owned())),
            // Other schemes can run scripts or open local files.
            None | Some("http" | "https" | "ftp" | "mailto" | "tel" | "urn" | "doi") => {
                Some(Destination::Web(href.to_owned()))
            }
            Some(_) => None,
        }
    }

    /// What a link says that has no words of its own.
    fn words_for_link(&self, element: &Element) -> Vec<Inline> {
        let named = |id: &Id| self.outline.named(id);
        let end_term = element.get("endterm").and_then(|id| named(&Id::new(id))).map(Element::text);
        let title = element
            .linkend
            .as_ref()
            .map(|id| named(id).and_then(Element::reference_text).unwrap_or_else(|| id.to_string()));
        let words = end_term.or(title).or(element.get("xlink:href").or(element.get("url")).map(str::to_owned));
        words.map(Inline::Text).into_iter().collect()
    }

    fn styled(&mut self, element: &Element) -> Vec<Inline> {
        self.note_if_unknown(element);
        let style = match (element.tag, element.role) {
            (Tag::IndexTerm | Tag::Anchor | Tag::Info, _) => return Vec::new(),
            (_, Some(Role::Break)) => return vec![Inline::Break],
            (Tag::Literal, Some(Role::Key)) => return vec![Inline::Key(element.text())],
            (Tag::Footnote, _) => return self.footnote(element),
            (Tag::FootnoteRef, _) => {
                let footnote =
                    element.linkend.as_ref().and_then(|id| self.outline.named(id)).filter(|_| !self.in_footnote);
                return footnote
                    .filter(|footnote| footnote.tag == Tag::Footnote)
                    .map(|footnote| self.footnote(footnote))
                    .unwrap_or_default();
            }
            (Tag::InlineMediaObject | Tag::MediaObject, _) => match self.picture(element, "") {
                Some(picture) => return vec![Inline::Picture(picture)],
                None => Style::Plain,
            },
            (Tag::SimpleList | Tag::AuthorGroup | Tag::Publisher, _) => {
                return self.apart(element, &self.outline.locale.text("index-separator"));
            }
            (Tag::PersonName | Tag::Author | Tag::Editor | Tag::Affiliation | Tag::Copyright, _) => {
                return self.apart(element, " ");
            }
            (Tag::KeyCombo, _) => return self.apart(element, "+"),
            (Tag::MenuChoice, _) => return self.apart(element, " → "),
            (Tag::Citation | Tag::Optional, _) => {
                return [vec!["[".to_owned().into()], self.inlines(&element.children), vec!["]".to_owned().into()]]
                    .concat();
            }
            (Tag::Emphasis, role) if role == Some(Role::Strong) || element.get("role") == Some("bold") => Style::Strong,
            (tag, _) => match tag.class() {
                Class::Inline(style) => style,
                Class::Verbatim => Style::Code,
                _ => Style::Plain,
            },
        };
        let styled = (style != Style::Plain).then(|| self.nested(|reader| reader.inlines(&element.children))).flatten();
        match styled {
            Some(words) if words.is_empty() => words,
            Some(words) if style == Style::Quote => self.quoted(words),
            Some(words) => vec![Inline::Styled(style, words)],
            None => self.inlines(&element.children),
        }
    }

    /// In the quotation marks of the passage's own language.
    fn quoted(&self, words: Vec<Inline>) -> Vec<Inline> {
        let language = self.language.primary().parse().unwrap_or(Lang::ENGLISH);
        let region = self.language.region().and_then(|region| region.parse().ok());
        let marks = SmartQuotes::get(&Smart::Auto, language, region, false);
        // Typst's table has the Brazilian marks for all of Portuguese.
        let is_european = matches!(self.language.as_str(), "pt" | "pt-PT");
        let (open, close) = if is_european { ("«", "»") } else { (marks.double_open, marks.double_close) };
        [vec![open.to_owned().into()], words, vec![close.to_owned().into()]].concat()
    }

    fn footnote(&mut self, footnote: &Element) -> Vec<Inline> {
        if self.in_footnote {
            return self.inlines(&footnote.children);
        }
        let was_in_link = std::mem::replace(&mut self.in_link, false);
        self.in_footnote = true;
        let blocks = self.flow(&footnote.children);
        (self.in_footnote, self.in_link) = (false, was_in_link);
        vec![Inline::Footnote(blocks)]
    }

    /// An image without a description is described by its title, or at worst by its name.
    pub(super) fn picture(&mut self, media: &Element, title: &str) -> Option<Picture> {
        let data = media.all(Tag::ImageObject).find_map(|object| object.first(Tag::ImageData))?;
        let image = self.faults.ok(Image::from_uri(data.get("fileref")?).map_err(|fault| fault.at(data.place())))?;
        let described =
            media.first(Tag::Alt).or(media.first(Tag::TextObject)).or(media.first(Tag::Caption)).map(Element::text);
        let description = described
            .into_iter()
            .chain([title.to_owned(), image.name.clone(), image.file_name()])
            .find(|text| !text.is_empty())?;
        Some(Picture { image, description })
    }

    pub(super) fn note_if_unknown(&mut self, element: &Element) {
        let name = element.name();
        if element.tag == Tag::Unknown && !self.unknown.contains_key(name) {
            let unknown =
                Diagnostic::warning(format!("marcbook does not know the element <{name}>, and shows only its text"));
            let unknown = unknown.at(element.place()).hint("use another element if it should stand out");
            self.unknown.insert(name.to_owned(), unknown.suggest(name, Tag::names()));
        }
    }
}
