//! Checks `[[links]]` against the whole manual.

use rustc_hash::FxHashMap;

use super::document::Label;
use crate::diagnostic::{Diagnostic, Result};
use crate::docbook::{Id, Image};
use crate::locale::Locale;
use crate::model::{ExampleId, Part, Path, Reference, Root};
use crate::source::{Found, Lookup, Manual, Resolved};
use crate::stages::links::{Place, Target, name_of};
use crate::stages::markdown::Context;

/// Resolves links for one book.
pub struct Linker<'a> {
    pub manual: &'a Manual,
    pub locale: &'a Locale,
    pub book: Lookup<'a>,
    /// The number of each example in the book.
    pub examples: FxHashMap<(Path, ExampleId), usize>,
}

impl<'a> Linker<'a> {
    pub fn new(manual: &'a Manual, version: &'a Resolved, locale: &'a Locale) -> Self {
        Self { manual, locale, book: Lookup::new(manual, version, &locale.language), examples: FxHashMap::default() }
    }

    fn lookup(&self, version: &'a Resolved) -> Lookup<'a> {
        Lookup::new(self.manual, version, &self.locale.language)
    }

    pub fn name(&self, version: &'a Resolved, path: &Path, within: Option<&Root>) -> String {
        let extent = version.structure.find(path).and_then(|element| element.extent);
        name_of(self.locale, path, extent, within, || Some(self.label(version, &path.root.clone().into())?.text))
    }

    pub fn label(&self, version: &'a Resolved, path: &Path) -> Option<Label> {
        self.lookup(version).label(path).map(|found| self.label_of(version, found))
    }

    /// The proper names of a `verbatim` list are in no language in particular.
    pub fn label_of(&self, version: &Resolved, found: Found) -> Label {
        let is_name =
            found.key.path.code.is_some() && version.structure.find(&found.key.path).is_some_and(|list| list.verbatim);
        let language = Some(found.language.clone()).filter(|language| *language != self.locale.language && !is_name);
        Label { text: found.text.value.clone(), language, stale: found.stale }
    }

    /// The version that has the element, its path there, and whether that is the version asked for.
    pub fn find(&self, reference: &Reference, from: &'a Resolved) -> Result<(&'a Resolved, Path, bool)> {
        let named = self.manual.version_named(reference, from)?;
        let path = &reference.path;
        if let Some(defined) = named.structure.definition(path) {
            return Ok((named, defined, true));
        }
        let mut others = self.manual.kin(&named.id().format).filter(|_| reference.version.is_none());
        match others.find_map(|other| Some((other, other.structure.definition(path)?))) {
            Some((other, defined)) => Ok((other, defined, false)),
            None if self.manual.is_damaged(&path.root) => Ok((named, path.clone(), false)),
            None => Err(broken(reference, named)),
        }
    }

    /// Where a link that the version `from` makes leads, as seen from `within` a field or unit.
    pub fn resolve(&self, written: &str, from: &'a Resolved, within: Option<&Root>) -> Result<Target> {
        let (reference, example) = match written.split_once('#') {
            Some((reference, example)) if !reference.ends_with('=') => (reference, Some(example.parse::<ExampleId>()?)),
            _ => (written, None),
        };
        let (version, path, is_there) = self.find(&reference.parse()?, from)?;
        let is_here = is_there && self.is_in_book(version, &path.root);
        let within = within.filter(|_| is_here || version.id().format == from.id().format);
        let mut name = self.name(version, &path, within);
        // A borrowed list speaks of its own format's fields, which this book's reader would take for this format's.
        if !is_here && from.id() != self.book.version.id() && matches!(path.root, Root::Field(_)) && path.code.is_none()
        {
            name = format!("{} {name}", self.locale.name("format", &version.id().format));
        }
        let Some(example) = example else {
            let place = match (is_here, is_there) {
                (true, _) => Place::Here(Id::element(&path)),
                (_, true) => there(version, &path.address()),
                _ => Place::Nowhere,
            };
            return Ok(Target { place, name, is_code: path.code.is_some() });
        };
        let numbered = |path: &Path| Some((path.clone(), *self.examples.get(&(path.clone(), example.clone()))?));
        let found = numbered(&path).or_else(|| numbered(&version.structure.in_unit(&path)?)).filter(|_| is_here);
        if let Some((path, number)) = found {
            let own = self.locale.with("example-number", &[("number", number.into())]);
            let root = self.name(version, &path.root.clone().into(), None);
            let other =
                || self.locale.with("example-elsewhere", &[("element", root.into()), ("example", own.clone().into())]);
            let name = if within == Some(&path.root) { own.clone() } else { other() };
            return Ok(Target { place: Place::Here(Id::example(&path, &example)), name, is_code: false });
        }
        let ids = |version: &'a Resolved| {
            self.lookup(version).parts(&path).into_keys().filter_map(Part::example).collect::<Vec<_>>()
        };
        let place = if is_there && !is_here && ids(version).contains(&&example) {
            there(version, &format!("{}.html#{}", path.root, Id::example(&path, &example)))
        } else if self.manual.is_damaged(&path.root)
            || self.manual.kin(&version.id().format).any(|other| ids(other).contains(&&example))
        {
            Place::Nowhere
        } else {
            let known: indexmap::IndexSet<_> = ids(version).iter().map(ToString::to_string).collect();
            let fault = Diagnostic::error(format!("{path} has no example `{example}`"))
                .hint("add the example, or link to the element itself");
            return Err(fault.suggest(&example.to_string(), known));
        };
        Ok(Target { place, name: self.locale.with("example-unnumbered", &[("element", name.into())]), is_code: false })
    }

    fn is_in_book(&self, version: &Resolved, root: &Root) -> bool {
        let home =
            |version: &Resolved| Some(version.structure.roots.get(root)?.home.as_ref().unwrap_or(version.id()).clone());
        home(version) == home(self.book.version)
    }
}

fn there(version: &Resolved, address: &str) -> Place {
    Place::There(format!("../../{}/{}/{address}", version.id().format, version.id().version))
}

fn broken(reference: &Reference, named: &Resolved) -> Diagnostic {
    let path = &reference.path;
    let fault = Diagnostic::error(format!(
        "this links to {reference}, which {} does not have",
        match reference.version {
            Some(_) => named.id().to_string(),
            None if reference.is_local() => "the format".to_owned(),
            None => named.id().format.to_string(),
        }
    ));
    let parent = path
        .parent()
        .and_then(|parent| named.structure.find(&parent).filter(|_| path.code.is_none() || parent.code.is_none()));
    match parent {
        Some(parent) => {
            let known: Vec<_> =
                parent.children.iter().map(|child| child.path.clone()).chain(parent.code_paths()).collect();
            fault
                .hint("correct the link, or add the element to the structure")
                .suggest("", known.iter().map(Path::to_string))
        }
        None => fault
            .hint(match path.root {
                Root::Named(_) => "correct the link; only a chapter can link to a chapter",
                _ => "correct the link, or add the element to the structure",
            })
            .suggest(&path.to_string(), named.structure.roots.keys().map(Root::to_string)),
    }
}

/// The surroundings of one part of a description.
pub struct Scope<'a, 'b> {
    pub linker: &'b Linker<'a>,
    pub from: &'a Resolved,
    pub within: &'b Root,
    /// The file that the text is in.
    pub file: &'b str,
}

impl Context for Scope<'_, '_> {
    fn link(&self, target: &str) -> Result<Target> {
        self.linker.resolve(target, self.from, Some(self.within))
    }

    fn image(&self, reference: &str) -> Result<Image> {
        Image::load(&self.linker.manual.folder, self.file, reference)
    }
}
