//! Writes one version in one language as an Avram schema.

use serde_json::{Map, Value, json};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::exchange::losses::Losses;
use crate::locale::Locale;
use crate::model::{Element, Kind, Member, Part, Path, Status, Structure};
use crate::source::{BookRole, Manual, Resolved, book_files};
use crate::stages::Prose;

type Object = Map<String, Value>;

/// The schema, and a warning for each kind of thing that Avram cannot say.
pub fn export(manual: &Manual, version: &Resolved, locale: &Locale) -> (String, Vec<Diagnostic>) {
    export_as(&title(manual, version, locale), manual, version, locale)
}

/// The book's title, which is all that a schema takes from `book/`.
pub fn title(manual: &Manual, version: &Resolved, locale: &Locale) -> String {
    let (language, source) = (&locale.language, manual.settings.source_language());
    let matter = book_files(&manual.folder, &version.formats(), language, source, &mut Diagnostics::default());
    let title =
        matter.into_iter().find(|matter| matter.role() == BookRole::Title).and_then(|matter| matter.file.title.title);
    title.unwrap_or_else(|| locale.default_title(&manual.book_id(version.id(), language)))
}

pub fn export_as(title: &str, manual: &Manual, version: &Resolved, locale: &Locale) -> (String, Vec<Diagnostic>) {
    let structure = &version.structure;
    let mut writer = Writer { structure, prose: Prose::new(manual, version, locale), losses: Losses::default() };
    let id = manual.book_id(version.id(), &locale.language);
    let (mut fields, mut lists) = (Object::new(), Object::new());
    for root in structure.roots.values() {
        match root.kind {
            Kind::Leader => _ = fields.insert("LDR".into(), writer.element(root).into()),
            Kind::Field => _ = fields.insert(root.path.to_string(), writer.element(root).into()),
            Kind::List => _ = lists.insert(root.path.to_string(), writer.list(root).into()),
            Kind::Unit if root.everywhere => writer.losses.note(
                "Avram cannot allow a subfield in every field, so only the fields that name this unit have its parts",
                &root.path,
            ),
            Kind::Unit => {
                writer.losses.note("Avram has no units, so each field has their parts as its own", &root.path)
            }
            _ => writer.losses.note("Avram has no blocks", &root.path),
        }
    }
    let mut schema = json!({ "title": title, "family": "marc", "uri": id.urn(), "language": id.language });
    if let Some(base) = &manual.settings.base_url {
        schema["url"] = format!("{base}{}index.html", id.folder()).into();
    }
    schema["fields"] = fields.into();
    if !lists.is_empty() {
        schema["codelists"] = lists.into();
    }
    (format!("{schema:#}\n"), writer.losses.warnings().collect())
}

struct Writer<'a> {
    structure: &'a Structure,
    prose: Prose<'a>,
    losses: Losses,
}

impl Writer<'_> {
    fn words(&self, path: &Path, label: &str) -> Object {
        let words = self.prose.plain(path, true);
        [(label, Part::Label), ("description", Part::Definition)]
            .into_iter()
            .filter_map(|(key, part)| Some((key.to_owned(), words(&part)?.into())))
            .collect()
    }

    fn list(&mut self, list: &Element) -> Object {
        if list.verbatim || list.status.is_some() {
            self.losses.note("Avram cannot mark a code list as verbatim, provisional or retired", &list.path);
        }
        let mut object = self.words(&list.path, "title");
        object.insert("codes".into(), self.codes(list).into());
        object
    }

    fn codes(&self, element: &Element) -> Object {
        let codes = element.values.codes.iter().map(|coded| {
            let mut words = self.words(&element.path.with_code(&coded.code), "label");
            words.extend(coded.retired.then(|| ("deprecated".to_owned(), true.into())));
            (
                coded.code.value().to_owned(),
                if words.len() == 1 { words.remove("label").unwrap_or(words.into()) } else { words.into() },
            )
        });
        codes.collect()
    }

    fn element(&mut self, element: &Element) -> Object {
        let path = &element.path;
        let mut object = Object::new();
        match (element.kind, &path.member) {
            (Kind::Field, _) => object.insert("tag".into(), path.to_string().into()),
            (Kind::Subfield, Some(Member::Subfield(code))) => object.insert("code".into(), code.to_string().into()),
            _ => None,
        };
        object.extend(self.words(path, "label"));
        self.occurrence(element, &mut object);
        object.extend(
            element
                .extent
                .into_iter()
                .flat_map(|extent| [("start".into(), extent.start.into()), ("end".into(), extent.end.into())]),
        );
        self.values(element, &mut object);
        if matches!(&path.root, crate::model::Root::Field(tag) if !tag.is_control()) && path.is_root() {
            for number in [1, 2] {
                let indicator = element.member(&Member::Indicator(number)).map(|indicator| self.element(indicator));
                object.insert(format!("indicator{number}"), indicator.into());
            }
            object.insert("subfields".into(), Object::new().into());
        }
        // Avram's positions do not nest, but may overlap.
        let positions =
            element.of_kind(Kind::Position).flat_map(Element::walk).filter(|_| element.kind != Kind::Position);
        for child in element.of_kind(Kind::Subfield).chain(element.of_kind(Kind::Variant)).chain(positions) {
            let (group, key) = match (child.extent, &child.path.member) {
                (Some(extent), _) if extent.length() == 1 => ("positions", format!("{:02}", extent.start)),
                (Some(extent), _) => ("positions", format!("{:02}-{:02}", extent.start, extent.end)),
                (_, Some(Member::Variant(name))) => ("types", name.to_string()),
                (_, Some(Member::Subfield(code))) => ("subfields", code.to_string()),
                _ => continue,
            };
            object.entry(group).or_insert_with(|| Object::new().into())[key] = self.element(child).into();
        }
        object
    }

    fn occurrence(&mut self, element: &Element, object: &mut Object) {
        let (path, occurrence) = (&element.path, &element.occurrence);
        // What a unit loses is said once, of the unit's part in the first field that has it.
        let place = element.unit.as_ref().and_then(|_| self.structure.in_unit(path)).unwrap_or_else(|| path.clone());
        for (attribute, _) in element.conditions() {
            self.losses.note(format!("Avram has no conditions, so `{attribute}` is left out"), &place);
        }
        let occurs = matches!(element.kind, Kind::Field | Kind::Subfield);
        if occurs {
            object.insert("required".into(), occurrence.required.into());
            object.insert("repeatable".into(), (occurrence.repeatable || occurrence.repeatable_if.is_some()).into());
        } else if occurrence.required {
            self.losses.note("Avram cannot say that a position is required", path);
        }
        match element.status {
            Some(Status::Retired) if occurs => _ = object.insert("deprecated".into(), true.into()),
            Some(status) => self.losses.note(format!("Avram cannot mark this as {status}"), &place),
            None => {}
        }
    }

    fn values(&mut self, element: &Element, object: &mut Object) {
        let (values, list) = (&element.values, self.structure.list_of(element));
        let mut codes = self.codes(element);
        let is_mixed = list.is_some() && (!codes.is_empty() || values.pattern.is_some());
        if let Some(list) = list.filter(|_| is_mixed) {
            self.losses.note("Avram cannot add to a code list, so the list's codes are written out", &element.path);
            codes.extend(self.codes(list));
        }
        let several = element.extent.and_then(|extent| extent.width.filter(|width| *width < extent.length()));
        if let Some(pattern) = &values.pattern {
            if !codes.is_empty() {
                self.losses.note(
                    "Avram cannot allow either a code or a pattern, so the codes become part of the pattern",
                    &element.path,
                );
            }
            let choices = codes
                .keys()
                .map(|code| regex::escape(code).replace("\\-", "-").replace("\\#", "#"))
                .collect::<Vec<_>>()
                .join("|");
            let choices = Some(choices)
                .filter(|choices| !choices.is_empty())
                .map(|choices| if several.is_some() { format!("(?:{choices})+|") } else { choices + "|" });
            object
                .insert("pattern".into(), format!("^(?:{}{})$", choices.unwrap_or_default(), pattern.as_str()).into());
        } else if let Some(value) = Some(Value::from(codes))
            .filter(|codes| *codes != json!({}))
            .or(list.map(|list| list.path.to_string().into()))
        {
            object.insert(if several.is_some() { "flags" } else { "codes" }.into(), value);
        }
    }
}
