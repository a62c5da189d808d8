//! What an element of an Avram schema may hold: positions, codes and patterns.

use serde_json::Value;

use crate::exchange::as_markdown;
use crate::exchange::avram::whole_pattern;
use crate::files::nfc;
use crate::model::{Code, Coded, Element, Extent, Kind, Number, Part, Path};

use super::{Object, Reader, VALUE, WORDS};

impl Reader {
    pub(super) fn positions(&mut self, holder: &Object, parent: &mut Element) {
        let mut all = Vec::new();
        for (key, position) in self.members(holder, "positions", &parent.path) {
            let (start, end) = key.split_once('-').unwrap_or((key, key));
            match (start.parse(), end.parse()) {
                (Ok(Number(start)), Ok(Number(end))) if start <= end => {
                    all.push((Extent { start, end, width: None }, position))
                }
                _ => self
                    .losses
                    .note("a position is left out, as its numbers cannot be read", format!("{}/{key}", parent.path)),
            }
        }
        all.sort_by_key(|(extent, _)| (extent.start, std::cmp::Reverse(extent.end)));
        all.into_iter().for_each(|(extent, position)| self.position(extent, position, parent));
    }

    /// Adds a position to `parent`, or to the position in it that holds this one.
    fn position(&mut self, extent: Extent, position: &Object, parent: &mut Element) {
        if let Some((before, outer)) = parent
            .children
            .last_mut()
            .and_then(|last| Some((last.extent?, last)))
            .filter(|(before, _)| before.end >= extent.start)
        {
            return match extent.end <= before.end && extent.length() < before.length() && outer.path.positions.len() < 8
            {
                true => self.position(extent, position, outer),
                false => self.losses.note(
                    "a position is left out, as it overlaps the one before it",
                    format!("{}/{extent}", parent.path),
                ),
            };
        }
        let mut element =
            Element { extent: Some(extent), ..Element::new(Kind::Position, parent.path.with_position(extent.start)) };
        self.allow(position, &[WORDS, VALUE, &["start", "end", "flags"]], &element.path);
        if [("start", extent.start), ("end", extent.end)]
            .iter()
            .any(|(key, number)| position.get(*key).is_some_and(|said| *said != *number))
        {
            self.losses.note("`start` or `end` differs from the position's name, which is followed", &element.path);
        }
        self.words(position, &element.path);
        self.values(position, &mut element);
        self.coded(position, "flags", &mut element);
        let list = self.imported.structure.list_of(&element);
        let extent =
            extent.fitted_to(element.values.codes.iter().chain(list.into_iter().flat_map(|list| &list.values.codes)));
        if extent.width.is_some() && !position.contains_key("flags") {
            self.losses.note(
                "codes are shorter than their position, and are read as several codes side by side",
                &element.path,
            );
        }
        element.extent = Some(extent);
        parent.children.push(element);
    }

    pub(super) fn values(&mut self, object: &Object, element: &mut Element) {
        self.coded(object, "codes", element);
        let path = element.path.clone();
        if let Some(pattern) = self.typed(object, "pattern", &path, Value::as_str) {
            let length = element.extent.map(Extent::length).or((element.kind == Kind::Indicator).then_some(1));
            match whole_pattern(pattern, length).parse::<crate::model::Pattern>() {
                Err(_) => {
                    self.losses.note("a pattern is left out, as it cannot be read as a regular expression", &path)
                }
                // In Avram a value must fit both; here it may fit either.
                Ok(pattern) if !element.values.is_free() => {
                    let codes = element.values.codes.iter().map(|coded| coded.code.clone());
                    for code in codes.filter(|code| !pattern.matches(code.value())).collect::<Vec<_>>() {
                        let refused = path.with_code(&code);
                        element.values.codes.remove(&code);
                        self.imported.words.retain(|(described, _), _| *described != refused);
                        self.losses.note("a code is left out, as the pattern beside it rules it out", &refused);
                    }
                    self.losses.note("a pattern is left out, as the codes beside it say more", &path);
                }
                Ok(pattern) => element.values.pattern = Some(pattern),
            }
        }
        let groups = self.members(object, "groups", &path);
        let labels: Vec<_> = groups
            .iter()
            .filter_map(|(_, group)| Some(format!("- {}", as_markdown(group.get("label")?.as_str()?))))
            .collect();
        if !groups.is_empty() {
            self.losses.note("the `groups` of a pattern are kept only as a list in the definition", &path);
            self.imported.say(&path, Part::Definition, &labels.join("\n"));
        }
    }

    fn coded(&mut self, object: &Object, key: &str, element: &mut Element) {
        match object.get(key) {
            None | Some(Value::Null) => {}
            Some(Value::String(list)) => self.refer(list, element),
            Some(Value::Object(codes)) => self.codes(codes, element),
            Some(_) => self.wrong_type(key, &element.path),
        }
    }

    pub(super) fn refer(&mut self, list: &str, element: &mut Element) {
        match self.lists.get(list) {
            Some(root) => element.values.list = Some(Path::from(root.clone()).into()),
            None => self
                .losses
                .note(format!("the code list `{list}` is not in the file, so any value is allowed"), &element.path),
        }
    }

    pub(super) fn codes(&mut self, codes: &Object, element: &mut Element) {
        for (key, meaning) in codes {
            let code = Code::new(&nfc(key));
            if key.is_empty() || key.contains(char::is_control) || element.values.coded(&code).is_some() {
                self.losses.note(
                    "a code is left out, as it is empty, unprintable or given twice",
                    format!("{} {key:?}", element.path),
                );
                continue;
            }
            let path = element.path.with_code(&code);
            match meaning {
                Value::String(label) => self.imported.say(&path, Part::Label, label),
                Value::Object(meaning) => {
                    self.allow(meaning, &[WORDS, &["code", "deprecated"]], &path);
                    self.words(meaning, &path);
                }
                _ => self.wrong_type(key, &element.path),
            }
            element.values.codes.put(Coded { code, retired: meaning["deprecated"] == true });
        }
    }
}
