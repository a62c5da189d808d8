//! From what each folder declares to whole structures: `extends`, `withdraw`, borrowing and units.

use std::collections::{BTreeMap, BTreeSet};

use super::{Declarations, VersionHeader};
use crate::diagnostic::{Diagnostic, Diagnostics, Result, Span};
use crate::model::{Element, FormatVersion, Key, Kind, Member, Name, Path, Reference, Release, Root, Structure};

/// One version of a format, whole.
#[derive(Clone, Debug)]
pub struct Resolved {
    pub header: VersionHeader,
    /// This version, then what it extends, and so on.
    pub lineage: Vec<FormatVersion>,
    /// As the sources put it: units are not expanded, and references are as written.
    pub declared: Structure,
    /// With borrowed units and lists added, every reference local, and units expanded.
    pub structure: Structure,
}

impl Resolved {
    pub fn id(&self) -> &FormatVersion {
        &self.lineage[0]
    }

    /// Whether it has the element that `key` describes, and is late enough for the entry.
    pub fn shows(&self, key: &Key) -> bool {
        self.structure.definition(&key.path).is_some()
            && key.since.is_none_or(|since| self.lineage.iter().any(|step| step.version == since))
    }

    /// The format itself, then the formats that it extends.
    pub fn formats(&self) -> Vec<&Name> {
        let formats: indexmap::IndexSet<_> = self.lineage.iter().map(|version| &version.format).collect();
        formats.into_iter().collect()
    }
}

pub(super) type Versions = BTreeMap<FormatVersion, Resolved>;

/// The newest released version of `format`, or else its newest draft.
pub(super) fn latest<'a>(versions: &'a Versions, format: &Name) -> Option<&'a Resolved> {
    let own = versions.values().filter(|version| version.id().format == *format);
    own.max_by_key(|version| (version.header.release, version.id().version))
}

/// Resolves every version. Faults about the `damaged` roots are left out: their files have been reported.
pub(super) fn resolve(
    declared: &BTreeMap<FormatVersion, Declarations>,
    damaged: &BTreeSet<Root>,
    faults: &mut Diagnostics,
) -> Versions {
    let mut versions = Versions::new();
    for (id, own) in declared {
        let header = own.header.clone().unwrap_or(VersionHeader {
            release: Release::Draft,
            date: None,
            extends: None,
            span: None,
        });
        let lineage = lineage(id, declared, faults);
        let mut flat = Structure::default();
        for step in lineage.iter().rev().filter_map(|step| declared.get(step)) {
            flat.roots.extend(step.structure.roots.clone());
            for (path, span) in &step.withdrawals {
                if !withdraw(&mut flat, path) && !damaged.contains(&path.root) {
                    let fault =
                        Diagnostic::error(format!("{path} cannot be withdrawn, as this version does not have it"));
                    faults.push(
                        fault
                            .at(span.clone())
                            .hint("delete this line")
                            .suggest(&path.to_string(), flat.paths().map(|path| path.to_string())),
                    );
                }
            }
        }
        versions.insert(id.clone(), Resolved { header, lineage, declared: flat, structure: Structure::default() });
    }
    let whole: Vec<_> = versions.values().map(|version| borrow(version, &versions, damaged, faults)).collect();
    for (version, mut structure) in versions.values_mut().zip(whole) {
        expand(&mut structure, faults);
        check_conditions(version.id(), &structure, damaged, faults);
        version.structure = structure;
    }
    versions
}

fn lineage(
    id: &FormatVersion,
    declared: &BTreeMap<FormatVersion, Declarations>,
    faults: &mut Diagnostics,
) -> Vec<FormatVersion> {
    let mut lineage = vec![id.clone()];
    while let Some(header) = lineage.last().and_then(|last| declared.get(last)?.header.as_ref())
        && let Some(base) = &header.extends
    {
        let span = header.span.as_ref().map(|span| span.narrow("extends"));
        if let Some(first) = lineage.iter().position(|step| step == base) {
            // Each circle is reported once and cut once, at its earliest member, so that no other fault follows.
            let earliest = (first..lineage.len()).min_by_key(|at| &lineage[*at]).unwrap_or(first);
            if earliest == 0 {
                let circle: Vec<_> = lineage.iter().chain([base]).map(ToString::to_string).collect();
                let fault = Diagnostic::error(format!("`extends` is circular: {}", circle.join(" extends ")));
                let span = declared.get(id).and_then(|own| own.header.as_ref()?.span.as_ref());
                let span = span.map(|span| span.narrow("extends"));
                faults.push(fault.at(span).hint("the earliest version extends nothing: remove its `extends`"));
            }
            lineage.truncate(earliest + 1);
            break;
        }
        if !declared.contains_key(base) {
            let fault = Diagnostic::error(format!("this version extends {base}, which does not exist")).at(span);
            faults.push(fault.suggest(&base.to_string(), declared.keys().map(ToString::to_string)));
            break;
        }
        lineage.push(base.clone());
    }
    lineage
}

/// Removes `path` from a structure whose units are not expanded, and tells whether it was there.
pub fn withdraw(structure: &mut Structure, path: &Path) -> bool {
    if path.is_root() {
        return structure.roots.remove(&path.root).is_some();
    }
    let in_unit = structure.in_unit(path).is_some_and(|shared| structure.definition(&shared).as_ref() == Some(&shared));
    let Some(root) = structure.roots.get_mut(&path.root) else { return false };
    let is_own = root.remove(path);
    let from_unit = in_unit || root.uses.iter().any(|unit| !unit.is_local());
    if from_unit {
        root.without.push(path.clone());
    }
    is_own || from_unit
}

/// The version's structure, with copies of the units and lists that it names in other versions.
fn borrow(version: &Resolved, versions: &Versions, damaged: &BTreeSet<Root>, faults: &mut Diagnostics) -> Structure {
    let mut structure = version.declared.clone();
    let mut pending: Vec<Root> = structure.roots.keys().cloned().collect();
    while let Some(root) = pending.pop() {
        let Some(mut element) = structure.roots.get(&root).cloned() else { continue };
        let home = element.home.as_ref().and_then(|home| versions.get(home)).unwrap_or(version);
        element.walk_mut(&mut |inner| {
            let span = inner.span.clone();
            let mut localise = |reference: &mut Reference, kind: Kind| {
                let name = reference.path.root.clone();
                let adopted = lender(reference, kind, home, versions).and_then(|(lender, found)| {
                    match structure.roots.get(&name) {
                        Some(own)
                            if own.kind == kind
                                && own
                                    .home
                                    .as_ref()
                                    .map_or(version.lineage.contains(lender), |home| home == lender) => {}
                        Some(own) => return Err(name_taken(reference, own)),
                        None => {
                            structure.insert(Element { home: Some(lender.clone()), ..found.clone() });
                            pending.push(name.clone());
                        }
                    }
                    Ok(())
                });
                if let Err(fault) = &adopted
                    && !damaged.contains(&name)
                {
                    faults.push(fault.clone().at(span.as_ref().map(|span| place_of(span, reference))));
                }
                *reference = Path::from(name).into();
                adopted.is_ok()
            };
            inner.uses.retain_mut(|unit| localise(unit, Kind::Unit));
            inner.values.list.take_if(|list| !localise(list, Kind::List));
        });
        structure.insert(element);
    }
    structure
}

/// Where a reference is written, in or after the start tag at `span`.
fn place_of(span: &Span, reference: &Reference) -> Span {
    let rest = span.file.span(span.range.start..span.file.text.len());
    let quoted = ['"', '\''].map(|quote| format!("{quote}{reference}{quote}"));
    quoted
        .iter()
        .find(|quoted| rest.text().contains(*quoted))
        .map_or_else(|| span.clone(), |quoted| rest.narrow(quoted))
}

fn name_taken(reference: &Reference, own: &Element) -> Diagnostic {
    Diagnostic::error(format!("{reference} wants the page {}.html, which is taken", own.path))
        .also(own.span.clone(), "this has the same name")
        .hint("rename one of the two, or refer to the same one throughout")
}

/// The version that `reference` names from within `from`.
pub(super) fn version_named<'a>(
    reference: &Reference,
    from: &'a Resolved,
    versions: &'a Versions,
) -> Result<&'a Resolved> {
    let format = reference.format.as_ref().unwrap_or(&from.id().format);
    let found = match reference.version {
        Some(version) => versions.get(&FormatVersion { format: format.clone(), version }),
        None if *format == from.id().format => Some(from),
        None => latest(versions, format),
    };
    found.ok_or_else(|| match (reference.version, latest(versions, format)) {
        (Some(version), Some(_)) => {
            Diagnostic::error(format!("{reference} names version {version}, which {format} does not have"))
                .suggest("", versions.keys().filter(|id| id.format == *format).map(|id| id.version.to_string()))
        }
        _ => Diagnostic::error(format!("{reference} names the format `{format}`, which this manual does not have"))
            .suggest(format.as_str(), versions.keys().map(|id| &id.format).collect::<BTreeSet<_>>()),
    })
}

fn lender<'a>(
    reference: &Reference,
    kind: Kind,
    from: &'a Resolved,
    versions: &'a Versions,
) -> Result<(&'a FormatVersion, &'a Element)> {
    let lender = version_named(reference, from, versions)?;
    let found = lender.declared.roots.get(&reference.path.root).filter(|found| found.kind == kind);
    found.map(|found| (lender.id(), found)).ok_or_else(|| {
        let what = if kind == Kind::Unit { "unit" } else { "code list" };
        Diagnostic::error(format!("there is no {what} `{reference}`"))
            .hint(format!("define it with <{kind} name=\"{}\">", reference.path))
            .suggest(&reference.path.to_string(), lender.declared.of_kind(kind).map(|known| known.path.to_string()))
    })
}

/// Gives each field the indicators and subfields of its units. Every reference must be local.
pub fn expand(structure: &mut Structure, faults: &mut Diagnostics) {
    let units: BTreeMap<_, _> =
        structure.of_kind(Kind::Unit).map(|unit| (unit.path.root.clone(), unit.clone())).collect();
    for field in structure.roots.values_mut().filter(|root| !root.uses.is_empty()) {
        for unit in field.uses.iter().filter_map(|unit| units.get(&unit.path.root)) {
            let Root::Named(name) = &unit.path.root else { continue };
            for part in &unit.children {
                match field.children.iter().find(|own| own.path.member == part.path.member) {
                    None => {
                        let status = field.unit_status.get(&unit.path.root).copied().or(part.status);
                        field.children.push(Element {
                            unit: Some(name.clone()),
                            status,
                            ..part.moved_to(&field.path.root)
                        })
                    }
                    Some(Element { unit: Some(other), path, .. }) => faults.push(
                        Diagnostic::error(format!("{path} is defined twice, by the units `{other}` and `{name}`"))
                            .at(field.span.clone())
                            .hint("define it in the field itself, which wins over both"),
                    ),
                    Some(_) => {}
                }
            }
        }
        field.children.sort_by_key(|child| match &child.path.member {
            Some(Member::Subfield(code)) => (
                1 + u8::from(!code.as_char().is_lowercase()) + u8::from(!code.as_char().is_alphabetic()),
                code.as_char(),
            ),
            Some(Member::Indicator(number)) => (0, char::from(*number)),
            _ => (0, '\0'),
        });
        for path in field.without.clone() {
            field.remove(&path);
        }
    }
}

fn check_conditions(id: &FormatVersion, structure: &Structure, damaged: &BTreeSet<Root>, faults: &mut Diagnostics) {
    // What a field takes from a unit is checked in the unit.
    for element in structure.roots.values().flat_map(Element::walk_own) {
        for (attribute, condition) in element.conditions() {
            for path in condition.paths().into_iter().filter(|path| !damaged.contains(&path.root)) {
                let holder = structure.find(path);
                let by_pattern = || Some(holder?.values.pattern.as_ref()?.matches(path.code.as_ref()?.value()));
                let is_free = holder.is_some_and(|holder| holder.values.is_free());
                if structure.definition(path).is_some() || is_free || by_pattern() == Some(true) {
                    continue;
                }
                let span = element.span.as_ref().map(|span| {
                    span.file.span(span.narrow(attribute).range.start..span.range.end).narrow(&path.to_string())
                });
                faults.push(
                    Diagnostic::error(format!("this condition names {path}, which {id} does not have"))
                        .at(span)
                        .hint("correct the path, or define the element")
                        .suggest(&path.to_string(), structure.paths().map(|known| known.to_string())),
                );
            }
        }
    }
}
