//! Turns quick-xml's events into checked ones, with namespaces and entities resolved and faults worded for editors.

use std::borrow::Cow;
use std::io::BufRead;
use std::ops::Range;
use std::sync::Arc;

use quick_xml::errors::{Error, IllFormedError};
use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::BytesStart;
use quick_xml::events::Event;

use super::entities::Entities;
use super::{XLINK, first_forbidden};
use crate::diagnostic::{Diagnostic, Result, SourceFile};
use crate::files::{MAX_DEPTH, too_deep};

/// What is built from a document, as it is read.
pub trait Sink {
    /// `name` is without its prefix. The element's attributes follow.
    fn start(&mut self, name: &str, namespace: Option<&Arc<str>>, tag: Range<usize>) -> Result<()>;

    /// `name` is with its prefix, which for XLink is always `xlink`.
    fn attribute(&mut self, name: &str, namespace: Option<&Arc<str>>, value: &str, range: Range<usize>);

    /// `may_combine` says that it was a character reference, and so may be an accent for the letter before it.
    fn text(&mut self, text: &str, may_combine: bool);

    /// `tag` is empty, and at the end, for `<a/>`.
    fn end(&mut self, tag: Range<usize>) -> Result<()>;
}

/// Reads `file` into `sink`, which gets exactly one outermost element unless this fails.
pub fn read(file: &Arc<SourceFile>, sink: &mut impl Sink) -> Result<()> {
    read_stretch(file, 0..file.text.len(), sink)
}

/// Reads the outermost element with only those of its children that lie in `stretch`. This fails if the stretch does
/// not end just after one of them, or with the file; where it starts is vouched for by reading the stretch before.
pub fn read_stretch(file: &Arc<SourceFile>, stretch: Range<usize>, sink: &mut impl Sink) -> Result<()> {
    if let Some((at, character)) = first_forbidden(&file.text[stretch.clone()]) {
        return Err(forbidden(character).at(file.span(stretch.start + at..stretch.start + at + 1)));
    }
    let entities = Entities::default();
    let mut parser = Parser { file, stretch, sink, entities, open: Vec::new(), prefixes: Vec::new(), has_root: false };
    parser.events(&file.text, None)?;
    if let Some(unclosed) = parser.open.pop().map(|tag| file.span(tag)) {
        let name = unclosed.text().split(['<', '>', ' ', '\n', '\t']).nth(1).unwrap_or_default();
        let fault = Diagnostic::error(format!("<{name}> is never closed")).hint(format!("add </{name}> where it ends"));
        return Err(fault.at(unclosed));
    }
    match parser.has_root {
        true => Ok(()),
        false => Err(Diagnostic::error(format!("{} holds no XML", file.name))
            .at(file.span(0..0))
            .hint("fill the file in, or delete it")),
    }
}

fn forbidden(character: char) -> Diagnostic {
    Diagnostic::error(format!("the control character U+{:04X} cannot stand in XML", character as u32)).hint("delete it")
}

fn bare_ampersand() -> Diagnostic {
    Diagnostic::error("this `&` starts no entity").hint("write &amp; for the character &")
}

struct Parser<'a, S> {
    file: &'a Arc<SourceFile>,
    stretch: Range<usize>,
    sink: &'a mut S,
    entities: Entities,
    /// The start tags of the open elements.
    open: Vec<Range<usize>>,
    /// The namespace declarations in force, each with the depth of its element.
    prefixes: Vec<(usize, String, Arc<str>)>,
    has_root: bool,
}

impl<S: Sink> Parser<'_, S> {
    /// Reads `text`, which is the file, or the value of the entity named at `reference`.
    fn events(&mut self, text: &str, reference: Option<Range<usize>>) -> Result<()> {
        let mut reader = quick_xml::Reader::from_str(text);
        loop {
            let mut start = reader.buffer_position() as usize;
            if reference.is_none() && start >= self.stretch.end && start < text.len() {
                let is_between = start == self.stretch.end && self.open.len() == 1;
                return if is_between {
                    self.end(start..start)
                } else {
                    Err(Diagnostic::error("a stretch ends inside an element"))
                };
            }
            if reference.is_none() && start < self.stretch.start && !self.open.is_empty() {
                reader.stream().consume(self.stretch.start - start);
                start = self.stretch.start;
            }
            let event = reader.read_event();
            let range = reference.clone().unwrap_or(start..reader.buffer_position() as usize);
            let done = match event {
                Ok(Event::Eof) => return Ok(()),
                Ok(Event::Start(tag)) => self.start(&tag, &range, reference.is_none()),
                Ok(Event::Empty(tag)) => {
                    self.start(&tag, &range, reference.is_none()).and_then(|()| self.end(range.end..range.end))
                }
                Ok(Event::End(_)) => self.end(range.clone()),
                Ok(Event::Text(text)) => self.text(&text, false),
                Ok(Event::CData(text)) => self.text(&text, false),
                Ok(Event::GeneralRef(name)) => self.reference(&name, &range, reference.is_none()),
                Ok(Event::DocType(_)) => self.entities.declare(&self.file.span(range.clone())),
                Ok(Event::Comment(_) | Event::Decl(_) | Event::PI(_)) => Ok(()),
                Err(error) => Err(self.ill_formed(&error)),
            };
            if let Err(fault) = done {
                let span = self.file.span(range);
                return Err(fault.or_at(span.narrow(span.text().trim_start())));
            }
        }
    }

    fn ill_formed(&self, error: &Error) -> Diagnostic {
        match error {
            Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
                Diagnostic::error(format!("</{found}> stands where </{expected}> is due"))
                    .also(self.open.last().map(|open| self.file.span(open.clone())), "opened here")
                    .hint(format!("close <{expected}> first; to print the character <, write &lt;"))
            }
            Error::IllFormed(IllFormedError::UnmatchedEndTag(name)) => {
                Diagnostic::error(format!("</{name}> closes nothing")).hint("delete it, or add its start tag")
            }
            Error::IllFormed(IllFormedError::UnclosedReference) => bare_ampersand(),
            _ => Diagnostic::error(format!("this is not well-formed XML ({error})"))
                .hint("look for a missing >, quotation mark or -->; to print the character <, write &lt;"),
        }
    }

    fn start(&mut self, tag: &BytesStart, range: &Range<usize>, in_file: bool) -> Result<()> {
        let name = tag.name().into_inner();
        if !is_name(name) {
            return Err(Diagnostic::error("this `<` starts no element").hint("write &lt; for the character <"));
        }
        if self.open.len() >= MAX_DEPTH {
            return Err(too_deep("elements"));
        }
        if self.open.is_empty() && std::mem::replace(&mut self.has_root, true) {
            return Err(Diagnostic::error(format!("<{name}> stands after the end of the document"))
                .hint("move it inside the outermost element"));
        }
        if in_file {
            self.entities.spend(tag.attributes_raw())?;
        }
        if tag.attributes_raw().contains("xmlns") {
            for declaration in tag.attributes().flatten() {
                if let Some(prefix) = declared_prefix(declaration.key.into_inner()) {
                    self.prefixes.push((
                        self.open.len(),
                        prefix.to_owned(),
                        attribute_value(&declaration.value, &self.entities)?.into(),
                    ));
                }
            }
        }
        let (prefix, local) = name.split_once(':').unwrap_or(("", name));
        self.sink.start(local, namespace(&self.prefixes, prefix)?, range.clone())?;
        self.open.push(range.clone());
        self.attributes(tag, range, in_file)
    }

    fn attributes(&mut self, tag: &BytesStart, range: &Range<usize>, in_file: bool) -> Result<()> {
        for attribute in tag.attributes() {
            let attribute = attribute.map_err(|error| match error {
                quick_xml::events::attributes::AttrError::Duplicated(..) => {
                    Diagnostic::error("this element has the same attribute twice").hint("keep one of them")
                }
                _ => Diagnostic::error("an attribute here is not written as name=\"value\"")
                    .hint("put each value between straight quotation marks; to print the character <, write &lt;"),
            })?;
            let key = attribute.key.into_inner();
            if !is_name(key) {
                return Err(Diagnostic::error(format!("`{key}` cannot be the name of an attribute"))
                    .hint("look for a missing > or quotation mark"));
            }
            if declared_prefix(key).is_some() {
                continue;
            }
            let offset = |part: &str| (part.as_ptr() as usize).wrapping_sub(self.file.text.as_ptr() as usize);
            let range =
                if in_file { offset(key)..offset(&attribute.value) + attribute.value.len() + 1 } else { range.clone() };
            let prefixed = key.split_once(':').filter(|(prefix, _)| *prefix != "xml");
            let namespace = prefixed.map(|(prefix, _)| namespace(&self.prefixes, prefix)).transpose()?.flatten();
            let in_xlink = prefixed
                .filter(|_| namespace.is_some_and(|namespace| &**namespace == XLINK))
                .map(|(_, local)| format!("xlink:{local}"));
            self.sink.attribute(
                in_xlink.as_deref().unwrap_or(key),
                namespace,
                &attribute_value(&attribute.value, &self.entities)?,
                range,
            );
        }
        Ok(())
    }

    fn end(&mut self, tag: Range<usize>) -> Result<()> {
        self.open.pop();
        while self.prefixes.last().is_some_and(|(depth, ..)| *depth >= self.open.len()) {
            self.prefixes.pop();
        }
        self.sink.end(tag)
    }

    fn text(&mut self, text: &str, may_combine: bool) -> Result<()> {
        if !self.open.is_empty() {
            self.sink.text(text, may_combine);
        } else if !text.trim().is_empty() {
            return Err(Diagnostic::error("this text stands outside every XML element")
                .hint("move it inside an element, or check that this is an XML file"));
        }
        Ok(())
    }

    fn reference(&mut self, name: &str, range: &Range<usize>, in_file: bool) -> Result<()> {
        if let Some(text) = built_in_reference(name)? {
            return self.text(&text, !text.is_ascii());
        }
        if in_file {
            self.entities.spend(&format!("&{name};"))?;
        }
        let (value, depth) = (declared(name, &self.entities)?.to_owned(), self.open.len());
        self.events(&value, Some(range.clone()))?;
        if self.open.len() != depth {
            return Err(Diagnostic::error(format!("the entity &{name}; opens an element and does not close it"))
                .hint("close it inside the entity"));
        }
        Ok(())
    }
}

/// The prefix that an `xmlns` attribute declares; empty for the default namespace.
fn declared_prefix(attribute: &str) -> Option<&str> {
    attribute.strip_prefix("xmlns").and_then(|rest| if rest.is_empty() { Some(rest) } else { rest.strip_prefix(':') })
}

fn namespace<'p>(prefixes: &'p [(usize, String, Arc<str>)], prefix: &str) -> Result<Option<&'p Arc<str>>> {
    match prefixes.iter().rev().find(|(_, declared, _)| declared == prefix) {
        Some((_, _, namespace)) => Ok(Some(namespace).filter(|namespace| !namespace.is_empty())),
        None if prefix.is_empty() => Ok(None),
        None => Err(Diagnostic::error(format!("the prefix `{prefix}:` is not declared"))
            .hint(format!("add xmlns:{prefix}=\"…\" to the outermost element"))),
    }
}

fn declared<'e>(name: &str, entities: &'e Entities) -> Result<&'e str> {
    entities.value(name).ok_or_else(|| match is_name(name) {
        true => Diagnostic::error(format!("the entity &{name}; is not known"))
            .hint("type the character itself; XML knows only &lt; &gt; &amp; &quot; and &apos;"),
        false => bare_ampersand(),
    })
}

fn attribute_value<'v>(raw: &'v str, entities: &Entities) -> Result<Cow<'v, str>> {
    if memchr::memchr3(b'&', b'\n', b'\t', raw.as_bytes()).is_none() {
        return Ok(raw.into());
    }
    let mut pieces = raw.split('&');
    let mut value = pieces.next().unwrap_or_default().replace(['\n', '\t'], " ");
    for piece in pieces {
        let (name, rest) = piece.split_once(';').ok_or_else(bare_ampersand)?;
        value += &match built_in_reference(name)? {
            Some(text) => text.into(),
            None => attribute_value(declared(name, entities)?, entities)?,
        };
        value += &rest.replace(['\n', '\t'], " ");
    }
    Ok(value.into())
}

/// What a character reference or one of XML's five entities stands for.
fn built_in_reference(name: &str) -> Result<Option<String>> {
    if !name.starts_with('#') {
        return Ok(resolve_xml_entity(name).map(str::to_owned));
    }
    let reference = format!("&{name};");
    let text = unescape(&reference)
        .map_err(|_| Diagnostic::error(format!("{reference} is no character")).hint("type the character itself"))?;
    first_forbidden(&text).map_or_else(|| Ok(Some(text.to_string())), |(_, character)| Err(forbidden(character)))
}

fn is_name(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphabetic())
        || name.splitn(2, ':').all(|part| {
            part.starts_with(|first: char| first.is_alphabetic() || first == '_')
                && part.chars().all(|character| character.is_alphanumeric() || "_-.".contains(character))
        })
}
