//! A manual's folder, read and checked as a whole.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use rayon::prelude::*;

use super::files::read_structures;
use super::shelves::Shelf;
use super::versions::{self, Versions};
use super::{Descriptions, Resolved, Settings};
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::files::Folder;
use crate::model::{BookId, FormatVersion, Kind, Language, Name, Path, Reference, Root};

#[derive(Clone)]
pub struct Manual {
    pub folder: Folder,
    pub settings: Settings,
    pub versions: Arc<Versions>,
    shelves: Vec<Arc<Shelf>>,
    /// What unreadable structure files seem to define. Faults about these would only echo the first.
    pub(super) damaged: BTreeSet<Root>,
    /// Of the structure files as they were read.
    pub(super) structure_digest: blake3::Hash,
}

impl Manual {
    /// Fails only where nothing can be read; other faults go to `faults`.
    pub fn load(folder: &Folder, faults: &mut Diagnostics) -> Result<Self> {
        let manual = Self::open(folder, faults)?;
        manual.read_ahead(|_, _| true, faults);
        Ok(manual)
    }

    /// Reads the settings and the structure. The faults of descriptions are told only by [`Manual::read_ahead`].
    pub fn open(folder: &Folder, faults: &mut Diagnostics) -> Result<Self> {
        let settings = Settings::read(folder, faults)?;
        let mut damaged = BTreeSet::new();
        let (declared, structure_digest) = read_structures(folder, &mut damaged, faults);
        let versions = Arc::new(versions::resolve(&declared, &damaged, faults));
        let mut manual =
            Self { folder: folder.clone(), settings, versions, shelves: Vec::new(), damaged, structure_digest };
        manual.shelves = manual.find_shelves(faults);
        manual.check_editions(faults);
        Ok(manual)
    }

    /// Reads the descriptions that are `wanted` side by side, and tells their faults.
    pub fn read_ahead(&self, wanted: impl Fn(&Language, &Name) -> bool, faults: &mut Diagnostics) {
        let shelves: Vec<_> = self.shelves.iter().filter(|shelf| wanted(&shelf.language, &shelf.format)).collect();
        let read: Vec<_> = shelves.par_iter().with_max_len(1).map(|shelf| self.shelved(shelf)).collect();
        faults.extend(read.into_iter().flat_map(|shelved| shelved.faults.iter().cloned()));
    }

    /// Reads the descriptions that the books of `versions` in `languages` are made from.
    pub fn read_ahead_for(&self, versions: &[&Resolved], languages: &[&Language], faults: &mut Diagnostics) {
        let lends = |version: &Resolved, format: &Name| {
            version
                .structure
                .roots
                .values()
                .filter_map(|root| root.home.as_ref())
                .chain(&version.lineage)
                .any(|of| of.format == *format)
        };
        let is_read =
            |language: &Language| language == self.settings.source_language() || languages.contains(&language);
        self.read_ahead(
            |language, format| is_read(language) && versions.iter().any(|version| lends(version, format)),
            faults,
        );
    }

    /// This manual after the files at `changed` have changed in `folder`. Only what they touch is read again.
    pub fn reload<'p>(
        &self,
        folder: &Folder,
        changed: impl Iterator<Item = &'p str>,
        faults: &mut Diagnostics,
    ) -> Result<Self> {
        let mut manual = Self { folder: folder.clone(), ..self.clone() };
        for path in changed.filter(|path| !["book/", "locales/", "themes/"].iter().any(|top| path.starts_with(top))) {
            let is_its =
                |shelf: &&mut Arc<Shelf>| path.strip_prefix(&shelf.path).is_some_and(|rest| rest.starts_with('/'));
            let Some(shelf) = manual.shelves.iter_mut().find(is_its) else { return Self::load(folder, faults) };
            *shelf = Arc::new(shelf.without(path));
        }
        manual.read_ahead(|_, _| true, faults);
        Ok(manual)
    }

    pub fn formats(&self) -> Vec<&Name> {
        let mut formats: Vec<_> = self.versions.keys().map(|id| &id.format).collect();
        formats.dedup();
        formats
    }

    /// The versions of `format`, oldest first.
    pub fn versions_of(&self, format: &Name) -> impl DoubleEndedIterator<Item = &Resolved> {
        self.versions.values().filter(move |version| version.id().format == *format)
    }

    /// The newest released version of `format`, or else its newest draft.
    pub fn latest(&self, format: &Name) -> Option<&Resolved> {
        versions::latest(&self.versions, format)
    }

    /// The version that `reference` means when `from` makes it.
    pub fn version_named<'a>(&'a self, reference: &Reference, from: &'a Resolved) -> Result<&'a Resolved> {
        if let Some(family) = reference.family.as_ref().filter(|family| **family != self.settings.family) {
            return Err(Diagnostic::error(format!(
                "{reference} is in the family `{family}`, which is not this manual's"
            ))
            .hint("link to another manual by its web address, as [words](https://…)"));
        }
        versions::version_named(reference, from, &self.versions)
    }

    /// The versions that share descriptions with `format`: its own, those it extends, and those that extend it.
    pub fn kin(&self, format: &Name) -> impl Iterator<Item = &Resolved> {
        let bases: HashSet<_> = self.versions_of(format).flat_map(Resolved::formats).cloned().collect();
        self.versions
            .values()
            .filter(move |version| bases.contains(&version.id().format) || version.formats().contains(&format))
    }

    /// Whether the descriptions of `format` can describe `path`, in any version.
    pub fn describes(&self, format: &Name, path: &Path) -> bool {
        let mut heirs =
            self.versions.values().filter(|version| version.lineage.iter().any(|step| step.format == *format));
        heirs.any(|version| version.structure.definition(path).as_ref() == Some(path))
    }

    /// The kind of element that `root` is in some version of `format`.
    pub fn kind_of(&self, format: &Name, root: &Root) -> Option<Kind> {
        self.kin(format).find_map(|version| Some(version.structure.roots.get(root)?.kind))
    }

    pub fn descriptions(&self, language: &Language, format: &Name) -> Option<&Descriptions> {
        let shelf = self.shelves.iter().find(|shelf| shelf.language == *language && shelf.format == *format)?;
        Some(&self.shelved(shelf).descriptions)
    }

    pub fn is_damaged(&self, root: &Root) -> bool {
        self.damaged.contains(root)
            || self.shelves.iter().filter_map(|shelf| shelf.read.get()).any(|read| read.damaged.contains(root))
    }

    pub fn book_id(&self, of: &FormatVersion, language: &Language) -> BookId {
        BookId { family: self.settings.family.clone(), of: of.clone(), language: language.clone() }
    }

    fn check_editions(&self, faults: &mut Diagnostics) {
        for (root, span) in &self.settings.named_roots {
            if !self.versions.values().any(|version| version.structure.roots.contains_key(root))
                && !self.is_damaged(root)
            {
                let known =
                    self.versions.values().flat_map(|version| version.structure.roots.keys()).map(ToString::to_string);
                let fault =
                    Diagnostic::error(format!("this edition names {root}, which no format has")).at(span.clone());
                faults.push(fault.hint("delete it from the list").suggest(&root.to_string(), known));
            }
        }
        for (format, span) in self.settings.named_formats.iter().filter(|(format, _)| !self.formats().contains(&format))
        {
            faults.push(
                Diagnostic::error(format!("there is no format `{format}`"))
                    .at(span.clone())
                    .suggest(format.as_str(), self.formats()),
            );
        }
    }
}
