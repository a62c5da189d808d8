//! Takes the wording of vocabularies and element sets into one language's descriptions.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use oxrdf::Term;
use oxrdfio::RdfParser;
use regex::Regex;

use super::matching::{Fit, Labelled, agree, fit};
use super::{RDFS, SKOS, Syntax};
use crate::diagnostic::{Diagnostic, Diagnostics, Result, SourceFile, count};
use crate::exchange::losses::Losses;
use crate::exchange::translation::Update;
use crate::exchange::{Outcome, as_markdown};
use crate::files::nfc;
use crate::model::{Code, Element, Key, Kind, Language, Member, Part, Path, Root};
use crate::source::{Lookup, Manual, Resolved};

/// What the files say of one subject, each text with its language tag.
#[derive(Default)]
struct Subject {
    labels: Vec<(String, String)>,
    definitions: Vec<(String, String)>,
    notes: Vec<(String, String)>,
    notation: Option<String>,
    scheme: Option<String>,
}

pub fn import(
    manual: &Manual,
    version: &Resolved,
    language: &Language,
    files: &[Arc<SourceFile>],
    faults: &mut Diagnostics,
) -> Result<Outcome> {
    let mut subjects = BTreeMap::new();
    files.iter().for_each(|file| _ = faults.ok(read(file, &mut subjects)));
    let source = Lookup::new(manual, version, manual.settings.source_language());
    let mut importer = Importer { source, language, found: BTreeMap::new(), losses: Losses::default() };
    let mut vocabularies: BTreeMap<&str, Vec<(Code, &Subject)>> = BTreeMap::new();
    for (iri, subject) in &subjects {
        match (&subject.notation, iri.rsplit_once('#')) {
            (Some(notation), parts) => {
                let scheme = subject.scheme.as_deref().or(parts.map(|(scheme, _)| scheme)).unwrap_or(iri);
                vocabularies
                    .entry(scheme.trim_end_matches('#'))
                    .or_default()
                    .push((Code::new(&notation.replace('#', " ")), subject));
            }
            _ => importer.property(iri, subject),
        }
    }
    let places = importer.places();
    let matches: Vec<_> =
        vocabularies.iter().filter_map(|(name, concepts)| importer.vocabulary(name, concepts, &places)).collect();
    let mut update = Update::new(manual, language, &version.id().format);
    for ((path, part), text) in importer.found {
        // The wording replaces what this version shows now, under the same entry.
        let shown = importer
            .source
            .parts(&path)
            .get(&part)
            .filter(|found| found.key.path == path)
            .and_then(|found| found.key.since);
        update.offer(Key { path, since: shown, part }, &text, None);
    }
    faults.extend(importer.losses.warnings());
    let mut outcome = update.finish()?;
    outcome.summary.splice(0..0, matches);
    Ok(outcome)
}

fn read(file: &Arc<SourceFile>, subjects: &mut BTreeMap<String, Subject>) -> Result<()> {
    let syntax = Syntax::of_text(&file.text);
    if syntax == Syntax::RdfXml {
        // Our own reader holds the limits on entities and nesting.
        crate::xml::parse(file)?;
    }
    let text = match file.text.strip_prefix("<?xml ").and_then(|rest| rest.split_once("?>")) {
        Some((_, rest)) => rest,
        None => &file.text,
    };
    let parser = RdfParser::from_format(syntax.format())
        .lenient()
        .with_base_iri("https://example.org/")
        .expect("a fixed address");
    for quad in parser.for_slice(text) {
        let quad = quad.map_err(|error| {
            let span = error.location().map(|place| file.span(place.start.offset as usize..place.end.offset as usize));
            Diagnostic::error(format!("{} cannot be read as RDF: {error}", file.name))
                .at(span)
                .hint("Turtle, N-Triples, RDF/XML and JSON-LD are read")
        })?;
        let predicate = quad.predicate.as_str();
        let subject = subjects.entry(quad.subject.to_string().trim_matches(['<', '>']).to_owned()).or_default();
        match (predicate.strip_prefix(SKOS).or(predicate.strip_prefix(RDFS)), &quad.object) {
            (Some("inScheme"), Term::NamedNode(scheme)) => subject.scheme = Some(scheme.as_str().to_owned()),
            (Some("notation"), Term::Literal(notation)) => {
                subject.notation = Some(notation.value().to_owned()).filter(|code| !code.is_empty())
            }
            (Some(name), Term::Literal(text)) => {
                let texts = match name {
                    "prefLabel" | "label" => &mut subject.labels,
                    "definition" | "comment" => &mut subject.definitions,
                    "scopeNote" => &mut subject.notes,
                    _ => continue,
                };
                texts.push((text.language().unwrap_or("en").to_lowercase(), nfc(text.value()).into_owned()));
                texts.sort();
            }
            _ => {}
        }
    }
    Ok(())
}

struct Importer<'a> {
    source: Lookup<'a>,
    language: &'a Language,
    /// The first text offered for a part is the one taken.
    found: BTreeMap<(Path, Part), String>,
    losses: Losses,
}

impl<'a> Importer<'a> {
    fn in_language<'t>(&self, texts: &'t [(String, String)]) -> Option<&'t str> {
        let tags = [self.language.as_str().to_lowercase(), self.language.primary().to_owned()];
        tags.iter().find_map(|wanted| texts.iter().find(|(tag, _)| tag == wanted)).map(|(_, text)| text.as_str())
    }

    fn take(&mut self, path: &Path, label: Option<&str>, subject: &Subject) {
        let prose = [(Part::Definition, &subject.definitions), (Part::Notes, &subject.notes)]
            .map(|(part, texts)| (part, self.in_language(texts).map(as_markdown)));
        for (part, text) in [(Part::Label, label.map(str::to_owned))].into_iter().chain(prose) {
            text.into_iter().for_each(|text| _ = self.found.entry((path.clone(), part.clone())).or_insert(text));
        }
    }

    /// Each element that has codes of its own, with their labels in the source language.
    fn places(&self) -> Vec<(&'a Element, Labelled)> {
        let roots = self.source.version.structure.roots.values().filter(|root| root.home.is_none());
        let own = roots.flat_map(Element::walk_own);
        let label = |path: Path| {
            Some((path.code.clone()?, Vec::from_iter(self.source.label(&path).map(|found| found.text.value.clone()))))
        };
        own.filter(|element| !element.values.codes.is_empty())
            .map(|element| (element, element.code_paths().filter_map(label).collect()))
            .collect()
    }

    /// Gives a line for the summary, if the vocabulary has a place.
    fn vocabulary(
        &mut self,
        name: &str,
        concepts: &[(Code, &Subject)],
        places: &[(&Element, Labelled)],
    ) -> Option<String> {
        let mut matched = Vec::new();
        let mut doubtful = Vec::new();
        for (element, own) in places {
            // A code may be padded with blanks to fill its position.
            let spelt = |code: &Code| {
                own.keys().find(|known| known.value().trim_end() == code.value().trim_end()).unwrap_or(code).clone()
            };
            let overlaps = concepts
                .iter()
                .any(|(code, _)| own.contains_key(code) || own.contains_key(&Code::new(&format!("{} ", code.value()))));
            let offered = concepts
                .iter()
                .filter(|_| overlaps)
                .map(|(code, subject)| (spelt(code), subject.labels.iter().map(|(_, label)| label.clone()).collect()));
            let offered: Labelled = offered.collect();
            match fit(&offered, own) {
                Fit::None => continue,
                Fit::Doubtful => doubtful.push(element.path.to_string()),
                Fit::Sure => matched.push((
                    element,
                    own,
                    concepts.iter().map(|(code, subject)| (spelt(code), *subject)).collect::<Vec<_>>(),
                    offered,
                )),
            }
        }
        match (matched.is_empty(), doubtful.is_empty()) {
            (true, true) => self.losses.note("a vocabulary matches nothing in this format, and is left out", name),
            (_, false) => self.losses.note(
                "a vocabulary's match is in doubt, as only some codes and labels agree, and it is left out there",
                format!("{name} ({})", doubtful.join(" ")),
            ),
            (false, true) => {}
        }
        for (element, own, concepts, offered) in &matched {
            // Where nearly all agree, the rest differ in wording and not in meaning.
            let agrees =
                |code: &Code| own.get(code).zip(offered.get(code)).is_some_and(|(own, offered)| agree(own, offered));
            let common: Vec<_> = concepts.iter().filter(|(code, _)| own.contains_key(code)).collect();
            let is_same_list = common.iter().filter(|(code, _)| agrees(code)).count() * 5 >= common.len() * 4
                && common.len() * 5 >= own.len().max(offered.len()) * 3;
            for (code, subject) in common {
                let path = element.path.with_code(code);
                match is_same_list || agrees(code) {
                    true => self.take(&path, self.in_language(&subject.labels), subject),
                    false => self.losses.note(
                        "a code is in doubt, as its label differs from the vocabulary's, and is left as it is",
                        path,
                    ),
                }
            }
        }
        let paths: Vec<_> = matched.iter().map(|(element, ..)| element.path.to_string()).collect();
        (!paths.is_empty()).then(|| format!("{name} ({}) matches {}", count(concepts.len(), "code"), paths.join(", ")))
    }

    /// A property such as `U2001_a` or `U100__a09-12`, whose label reads "has Title proper in Title and … (…)".
    fn property(&mut self, iri: &str, subject: &Subject) {
        static NAME: LazyLock<Regex> = LazyLock::new(|| {
            Regex::new(r"/U(\d{3})(?:[\d_]{2})?([a-zA-Z\d])(?:(\d{2})(?:-(\d{2}))?)?$").expect("a fixed pattern")
        });
        let Some(name) = NAME.captures(iri) else { return };
        let structure = &self.source.version.structure;
        let Some((root, code)) = name[1].parse::<Root>().ok().zip(name[2].parse().ok()) else { return };
        let holder = Path::from(root).with_member(Member::Subfield(code));
        let number = |group: usize| name.get(group).and_then(|number| number.as_str().parse::<u16>().ok());
        let element = structure.find(&holder).and_then(|subfield| match number(3) {
            None => Some(subfield),
            Some(start) => subfield.walk().find(|inner| {
                inner.extent.is_some_and(|extent| (extent.start, extent.end) == (start, number(4).unwrap_or(start)))
            }),
        });
        let Some(element) = element else {
            let place = number(3).map_or(holder.clone(), |start| holder.with_position(start));
            return self.losses.note("an element of the element set is not in this format, and is left out", place);
        };
        let known =
            |path: &Path| self.source.label(path).map(|found| found.text.value.to_lowercase()).unwrap_or_default();
        let label = self.in_language(&subject.labels).map(|label| match label.strip_prefix("has ") {
            Some(whole) => {
                let element_name = before(
                    whole.split(" (").next().filter(|start| start.contains(" in ")).unwrap_or(whole),
                    " in ",
                    &known(&holder.root.clone().into()),
                );
                if element.kind == Kind::Position {
                    before(element_name, " of ", &known(&holder))
                } else {
                    element_name
                }
            }
            None => label,
        });
        // A unit is described once, by the first of its fields, unless a field has words of its own.
        let is_shared = structure.find(&holder).is_some_and(|subfield| subfield.unit.is_some())
            && !self.source.has_own_words(&element.path);
        let path = structure.in_unit(&element.path).filter(|_| is_shared).unwrap_or(element.path.clone());
        // Our own export has the bare label on its general properties, which come last by name and count most.
        if iri.contains("/general/") {
            self.found.retain(|(known, _), _| *known != path);
        }
        self.take(&path, label, subject);
    }
}

/// What stands before the `joint` that is followed by something most like `whole`.
fn before<'t>(text: &'t str, joint: &str, whole: &str) -> &'t str {
    let likeness = |at: usize| {
        let rest = &text[at + joint.len()..];
        strsim::sorensen_dice(&rest.to_lowercase(), whole)
            + if rest.starts_with(char::is_uppercase) { 0.5 } else { 0.0 }
    };
    let best = text.match_indices(joint).map(|(at, _)| at).max_by(|a, b| likeness(*a).total_cmp(&likeness(*b)));
    best.map_or(text, |at| &text[..at])
}
