//! Typst code in the making. Users' text enters it through [`Code::string`] alone, as a string literal.

use std::collections::BTreeMap;
use std::fmt::{Display, Write};
use std::ops::Range;
use std::sync::Arc;

use crate::docbook::Image;

#[derive(Default)]
pub struct Code {
    pub text: String,
    /// Each character beyond ASCII, with the first place that has it.
    pub characters: BTreeMap<char, Arc<str>>,
    /// By the names that the code calls them.
    pub images: BTreeMap<String, Image>,
    /// Where the code of each place starts; a place is a URN or a heading.
    places: Vec<(usize, Arc<str>)>,
    /// Where each file starts. They are read side by side; the last is the main one.
    files: Vec<usize>,
}

impl Code {
    pub fn put(&mut self, code: impl Display) -> &mut Self {
        let _ = write!(self.text, "{code}");
        self
    }

    pub fn string(&mut self, text: &str) -> &mut Self {
        self.text.push('"');
        for character in text.chars() {
            match character {
                '"' | '\\' => self.text.extend(['\\', character]),
                '\n' => self.text.push_str("\\n"),
                // These have no shape, and PDF/A forbids them.
                '\u{feff}' | '\u{fdd0}'..='\u{fdef}' => {}
                _ if character.is_control() => {}
                _ => {
                    self.note(character);
                    self.text.push(character);
                }
            }
        }
        self.text.push('"');
        self
    }

    /// A string, or `none`.
    pub fn optional(&mut self, text: Option<&str>) -> &mut Self {
        match text {
            Some(text) => self.string(text),
            None => self.put("none"),
        }
    }

    /// The name of an image's file, as a string.
    pub fn image(&mut self, image: &Image) -> &mut Self {
        image.words().chars().for_each(|character| self.note(character));
        let name = format!("/images/{}", image.file_name());
        self.images.insert(name.clone(), image.clone());
        self.put(format_args!("\"{name}\""))
    }

    fn note(&mut self, character: char) {
        if !character.is_ascii() && !self.characters.contains_key(&character) {
            self.characters.insert(character, self.place_at(self.text.len()));
        }
    }

    pub fn start_file(&mut self) -> &mut Self {
        self.files.push(self.text.len());
        self
    }

    pub fn files(&self) -> usize {
        self.files.len()
    }

    /// Where the file with this number stands in the text.
    pub fn file(&self, number: usize) -> Range<usize> {
        self.files[number]..self.files.get(number + 1).copied().unwrap_or(self.text.len())
    }

    /// Says that the code from here on belongs to `place`.
    pub fn enter(&mut self, place: impl Into<Arc<str>>) {
        self.places.push((self.text.len(), place.into()));
    }

    pub fn place_at(&self, offset: usize) -> Arc<str> {
        let after = self.places.partition_point(|(start, _)| *start <= offset);
        after.checked_sub(1).map_or_else(|| "the title page".into(), |at| self.places[at].1.clone())
    }

    /// The code that `write` gives, apart from this code but with its characters and images noted here.
    pub fn aside(&mut self, write: impl FnOnce(&mut Self)) -> String {
        let start = self.text.len();
        write(self);
        self.text.split_off(start)
    }
}
