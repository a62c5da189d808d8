//! Reads DocBook, with what it includes and the images that it shows.

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use memchr::memmem;
use rayon::prelude::*;
use regex::Regex;

use super::tree::Foreign;
use super::{Element, Id, Image, NAMESPACE, Node, Role, Tag};
use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceFile};
use crate::files::{Folder, MAX_DEPTH, MAX_SIZE, compose_end, join, too_deep};
use crate::model::{Content, Urn};
use crate::xml::{self, Sink};

const XINCLUDE: &str = "http://www.w3.org/2001/XInclude";

/// Reads the document in `file`, which stands at `path` in `folder`. Faults in its images go to `faults`.
pub fn read(file: &Arc<SourceFile>, folder: &Folder, path: &str, faults: &mut Diagnostics) -> Result<Element> {
    let document = match read_side_by_side(file, folder, path) {
        Some((document, found)) => {
            faults.extend(found);
            document
        }
        None => {
            let mut builder = Builder::new(file, path, Some(folder), faults);
            xml::read(file, &mut builder)?;
            builder.finish()
        }
    };
    if document.tag.is_inline() {
        let fault = Diagnostic::error(format!(
            "this is not a DocBook document: its outermost element is <{}>",
            document.name()
        ));
        return Err(fault.at(document.place()).hint(match document.name() {
            "compiled" => "a compiled document becomes DocBook with `marcbook stage merge`",
            _ => "DocBook opens with an element such as <book>, <article> or <chapter>",
        }));
    }
    Ok(document)
}

/// Reads a long book in stretches of whole chapters. Where to cut is a guess, and nothing is given if it was wrong, or
/// if the book has a fault, or anything whose limit holds for the whole.
fn read_side_by_side(file: &Arc<SourceFile>, folder: &Folder, path: &str) -> Option<(Element, Diagnostics)> {
    const STRETCH: usize = 256 * 1024;
    static END: LazyLock<Regex> = LazyLock::new(|| Regex::new("</(?:chapter|appendix)>").expect("a fixed pattern"));
    let text = &file.text;
    if text.len() < 2 * STRETCH
        || ["<!ENTITY", XINCLUDE].iter().any(|mark| memmem::find(text.as_bytes(), mark.as_bytes()).is_some())
    {
        return None;
    }
    let next = |cut: &usize| Some(END.find_at(text, text.ceil_char_boundary(cut + STRETCH))?.end());
    let cuts: Vec<_> = std::iter::successors(Some(0), next).chain([text.len()]).collect();
    let stretches = cuts.par_windows(2).with_max_len(1).map(|ends| {
        let mut faults = Diagnostics::default();
        let mut builder = Builder::new(file, path, Some(folder), &mut faults);
        xml::read_stretch(file, ends[0]..ends[1], &mut builder).ok()?;
        Some((builder.finish(), faults))
    });
    stretches.collect::<Option<Vec<_>>>()?.into_iter().reduce(|(book, mut faults), (more, found)| {
        faults.extend(found);
        (book.children(more.children), faults)
    })
}

/// The DocBook that an element of another document holds. It may name no file.
pub fn from_xml(element: &xml::Element, file: &Arc<SourceFile>, faults: &mut Diagnostics) -> Result<Element> {
    let mut builder = Builder::new(file, "", None, faults);
    element.replay(&mut builder)?;
    Ok(builder.finish())
}

struct Builder<'a> {
    folder: Option<&'a Folder>,
    faults: &'a mut Diagnostics,
    /// The files being read, each with its path; the innermost is last.
    files: Vec<(Arc<SourceFile>, String)>,
    /// The open elements, under one that holds the document.
    open: Vec<Element>,
    /// White space that counts only if its element turns out to have other text.
    spaces: String,
    included: usize,
    /// Nearly every URN of a book is the one before it with another path.
    last_urn: Option<(String, Urn)>,
}

impl Sink for Builder<'_> {
    fn start(&mut self, name: &str, namespace: Option<&Arc<str>>, tag: Range<usize>) -> Result<()> {
        if self.open.len() > MAX_DEPTH {
            return Err(too_deep("elements"));
        }
        let namespace = namespace.map_or(NAMESPACE, |namespace| namespace);
        let mut element = Element::new(match name {
            _ if namespace != NAMESPACE => Tag::Unknown,
            "bookinfo" | "articleinfo" | "chapterinfo" | "sectioninfo" => Tag::Info,
            name => Tag::from_name(name),
        });
        if element.tag == Tag::Unknown {
            element.foreign = Some(Box::new(Foreign { name: name.to_owned(), namespace: namespace.into() }));
        }
        element.span = self.files.last().map(|(file, _)| file.span(tag));
        self.spaces.clear();
        self.open.push(element);
        Ok(())
    }

    /// Gives an attribute its type, if its value is one that marcbook understands.
    fn attribute(&mut self, name: &str, namespace: Option<&Arc<str>>, value: &str, _: Range<usize>) {
        fn set<T>(slot: &mut Option<T>, value: Option<T>) -> bool {
            *slot = value;
            slot.is_some()
        }
        let Some(element) = self.open.last_mut() else { return };
        let is_typed = match name {
            "xml:id" => set(&mut element.id, Some(Id::new(value))),
            "id" if element.foreign.is_none() => set(&mut element.id, Some(Id::new(value))),
            "linkend" => set(&mut element.linkend, Some(Id::new(value))),
            "role" => set(&mut element.role, Role::from_name(value)),
            "remap" if value.starts_with("urn:") => {
                set(&mut element.urn, urn_after(&mut self.last_urn, value).map(Arc::new))
            }
            "xml:lang" => set(&mut element.language, value.parse().ok()),
            "condition" => set(&mut element.content, Content::from_name(value)),
            "revision" => {
                element.stale = value == "stale";
                element.stale
            }
            _ => false,
        };
        if is_typed {
            return;
        }
        if let (Some((prefix, _)), Some(namespace)) = (name.split_once(':'), namespace)
            && &**namespace != xml::XLINK
            && element.get(&format!("xmlns:{prefix}")).is_none()
        {
            element.attributes.push((format!("xmlns:{prefix}").into(), namespace.to_string()));
        }
        element.attributes.push((name.to_owned().into(), value.to_owned()));
    }

    fn text(&mut self, text: &str, may_combine: bool) {
        let Some(parent) = self.open.last_mut() else { return };
        let has_text = || parent.children.iter().rev().take(2).any(|child| child.as_element().is_none());
        if parent.tag.holds_only_elements() && text.trim_ascii().is_empty() && !has_text() {
            return self.spaces.push_str(text);
        }
        parent.push(Node::Text(if self.spaces.is_empty() {
            text.to_owned()
        } else {
            std::mem::take(&mut self.spaces) + text
        }));
        if let Some(Node::Text(whole)) = parent.children.last_mut().filter(|_| may_combine) {
            compose_end(whole);
        }
    }

    fn end(&mut self, _: Range<usize>) -> Result<()> {
        self.spaces.clear();
        let Some(mut element) = self.open.pop() else { return Ok(()) };
        if element.tag == Tag::MediaObject || element.tag == Tag::InlineMediaObject {
            self.embed_images(&mut element);
        }
        if is_xinclude(&element, "include") {
            let place = element.place();
            return self.include(element).map_err(|fault| fault.or_at(place));
        }
        self.add([element.into()]);
        Ok(())
    }
}

fn is_xinclude(element: &Element, name: &str) -> bool {
    element.foreign.as_ref().is_some_and(|foreign| &*foreign.namespace == XINCLUDE && foreign.name == name)
}

fn urn_after(last: &mut Option<(String, Urn)>, text: &str) -> Option<Urn> {
    if let Some((urn, path)) = last.as_ref().and_then(|(start, urn)| Some((urn, text.strip_prefix(start)?))) {
        return Some(Urn { path: Some(path.parse().ok()?), ..urn.clone() });
    }
    let urn: Urn = text.parse().ok()?;
    let whole = Urn { path: None, ..urn.clone() };
    *last = Some((format!("{whole}:"), whole));
    Some(urn)
}

impl<'a> Builder<'a> {
    fn new(file: &Arc<SourceFile>, path: &str, folder: Option<&'a Folder>, faults: &'a mut Diagnostics) -> Self {
        let (files, open) = (vec![(file.clone(), path.to_owned())], vec![Element::new(Tag::Unknown)]);
        Self { folder, faults, files, open, spaces: String::new(), included: 0, last_urn: None }
    }

    /// The outermost element of what has just been read.
    fn finish(&mut self) -> Element {
        match self.open.pop().and_then(|mut holder| holder.children.pop()) {
            Some(Node::Element(element)) => *element,
            _ => Element::new(Tag::Unknown),
        }
    }

    fn add(&mut self, nodes: impl IntoIterator<Item = Node>) {
        if let Some(parent) = self.open.last_mut() {
            nodes.into_iter().for_each(|node| parent.push(node));
        }
    }

    fn here(&self) -> &str {
        self.files.last().map_or("", |(_, path)| path)
    }

    fn include(&mut self, include: Element) -> Result<()> {
        let fallback = include.elements().find(|child| is_xinclude(child, "fallback"));
        let (Some(folder), Some(href)) = (self.folder, include.get("href").filter(|href| !href.is_empty())) else {
            return Err(Diagnostic::error("this include names no file that can be read").hint("give it href=\"…\""));
        };
        let path = join(self.here(), &percent_encoding::percent_decode_str(href).decode_utf8_lossy())?;
        if let Some(fallback) = fallback.filter(|_| !folder.has(&path)) {
            self.add(fallback.children.clone());
            return Ok(());
        }
        let file = folder.text(&path)?;
        // Each include counts for at least a kilobyte, so that countless small ones are refused quickly too.
        self.included += file.text.len().max(1024);
        if self.included > MAX_SIZE {
            return Err(
                Diagnostic::error("includes add up to more than 64 MB, which is the limit").hint("split the document")
            );
        }
        if include.get("parse") == Some("text") {
            self.add([file.text.as_str().into()]);
            return Ok(());
        }
        if self.files.iter().any(|(_, open)| *open == path) {
            return Err(Diagnostic::error(format!("{path} includes itself")).hint("remove this include"));
        }
        self.files.push((file.clone(), path));
        self.open.push(Element::new(Tag::Unknown));
        xml::read(&file, self)?;
        self.files.pop();
        let mut wanted = self.finish();
        if let Some(pointer) = include.get("xpointer") {
            let id = Id::new(pointer.strip_prefix("element(").map_or(pointer, |rest| rest.trim_end_matches(')')));
            let missing = || {
                Diagnostic::error(format!("{} has no element with the id `{id}`", file.name))
                    .hint("`xpointer` takes the xml:id of one element")
            };
            let found = wanted.walk().find(|element| element.id.as_ref() == Some(&id)).cloned().ok_or_else(missing)?;
            wanted = found;
        }
        self.add([wanted.into()]);
        Ok(())
    }

    /// Embeds the first image that can be read. The others are alternatives to it, and are dropped.
    fn embed_images(&mut self, media: &mut Element) {
        let Some(folder) = self.folder else { return };
        let (mut embedded, mut first_fault) = (false, None);
        media.retain(|object| {
            let Some(data) =
                object.elements_mut().find(|data| data.tag == Tag::ImageData && data.get("fileref").is_some())
            else {
                return true;
            };
            if embedded {
                return false;
            }
            match Image::load(folder, self.here(), data.get("fileref").unwrap_or_default()) {
                Ok(image) => {
                    data.set("fileref", image.to_uri());
                    embedded = true;
                }
                Err(fault) => _ = first_fault.get_or_insert(fault.at(data.place())),
            }
            embedded
        });
        self.faults.extend(first_fault.filter(|_| !embedded));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_book_is_the_same_however_it_is_cut() {
        let chapter = |end: &str| format!("<chapter><para>{}é</para>{end}</chapter>\n", "words ".repeat(30_000));
        for (inside, is_cut) in [
            (chapter("").repeat(6), true),
            (chapter("<!-- </chapter> -->").repeat(6), false),
            (chapter("<screen><![CDATA[</chapter>]]></screen>").repeat(6), false),
            (format!("<part>{}</part>", chapter("").repeat(6)), false),
        ] {
            let file = SourceFile::new("a.xml", format!("<book xmlns='{NAMESPACE}' xml:lang='pt'>{inside}</book>\n"));
            let (folder, faults) = (Folder::built_in(), &mut Diagnostics::default());
            assert_eq!(read_side_by_side(&file, &folder, "").is_some(), is_cut);
            let whole = from_xml(&xml::parse(&file).unwrap(), &file, faults).unwrap();
            assert!(super::super::write(&read(&file, &folder, "", faults).unwrap()) == super::super::write(&whole));
        }
    }
}
