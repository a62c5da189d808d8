//! What a record may contain: a tree of elements, without words.

use std::collections::BTreeMap;

use super::{Condition, Extent, FormatVersion, Member, Name, Path, Reference, Root, Values};
use crate::diagnostic::{Result, Span};

keywords! {
    /// The kinds of element, spelt as in structure files.
    Kind, "a kind of element" {
        Leader = "leader",
        Block = "block",
        Field = "field",
        Variant = "variant",
        Indicator = "indicator",
        Subfield = "subfield",
        Position = "position",
        Unit = "unit",
        List = "codelist",
    }
}

keywords! {
    Status, "a status" {
        /// Still described, no longer to be used.
        Retired = "retired",
        /// Not confirmed against the standard.
        Provisional = "provisional",
    }
}

keywords! {
    Release, "the status of a version" { Draft = "draft", Released = "released" }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Occurrence {
    pub required: bool,
    pub repeatable: bool,
    pub required_if: Option<Condition>,
    pub repeatable_if: Option<Condition>,
    pub forbidden_if: Option<Condition>,
}

#[derive(Clone, Debug)]
pub struct Element {
    pub path: Path,
    pub kind: Kind,
    pub status: Option<Status>,
    pub occurrence: Occurrence,
    pub values: Values,
    /// Of a position.
    pub extent: Option<Extent>,
    /// Of a variant: the records that it applies to.
    pub when: Option<Condition>,
    /// Of a code list: its labels are proper names.
    pub verbatim: bool,
    /// Of a unit: any field may have its subfields, without naming it.
    pub everywhere: bool,
    /// Of a field: the units that it takes parts from.
    pub uses: Vec<Reference>,
    /// Of a field: the status that it gives to all that it takes from a unit.
    pub unit_status: BTreeMap<Root, Status>,
    /// Of a field: the parts of its units that a later version withdrew from it.
    pub without: Vec<Path>,
    /// Of an indicator or subfield: the unit that it comes from.
    pub unit: Option<Name>,
    /// Of a unit or code list that is borrowed: where it is defined.
    pub home: Option<FormatVersion>,
    pub children: Vec<Element>,
    pub span: Option<Span>,
}

impl Element {
    pub fn new(kind: Kind, path: Path) -> Self {
        Self {
            path,
            kind,
            status: None,
            occurrence: Occurrence::default(),
            values: Values::default(),
            extent: None,
            when: None,
            verbatim: false,
            everywhere: false,
            uses: Vec::new(),
            unit_status: BTreeMap::new(),
            without: Vec::new(),
            unit: None,
            home: None,
            children: Vec::new(),
            span: None,
        }
    }

    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = &Element> {
        self.children.iter().filter(move |child| child.kind == kind)
    }

    pub fn member(&self, member: &Member) -> Option<&Element> {
        self.children.iter().find(|child| child.path.member.as_ref() == Some(member))
    }

    /// This element and all inside it, in reading order.
    pub fn walk(&self) -> impl Iterator<Item = &Element> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.children.iter().rev());
            Some(next)
        })
    }

    /// The same, without what a field takes from its units.
    pub fn walk_own(&self) -> impl Iterator<Item = &Element> {
        std::iter::once(self).chain(self.children.iter().filter(|child| child.unit.is_none()).flat_map(Element::walk))
    }

    pub fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Element)) {
        visit(self);
        self.children.iter_mut().for_each(|child| child.walk_mut(visit));
    }

    /// The paths of this element's own codes.
    pub fn code_paths(&self) -> impl Iterator<Item = Path> {
        self.values.codes.iter().map(|coded| self.path.with_code(&coded.code))
    }

    /// The paths of this element, of all inside it, and of their codes.
    pub fn paths(&self) -> impl Iterator<Item = Path> {
        self.walk().flat_map(|element| std::iter::once(element.path.clone()).chain(element.code_paths()))
    }

    /// The element at `path`, whose code if any is ignored.
    pub fn find(&self, path: &Path) -> Option<&Element> {
        if self.path.member == path.member && self.path.positions == path.positions {
            return Some(self);
        }
        self.children.iter().find(|child| child.path.holds(path))?.find(path)
    }

    pub fn find_mut(&mut self, path: &Path) -> Option<&mut Element> {
        if self.path.member == path.member && self.path.positions == path.positions {
            return Some(self);
        }
        self.children.iter_mut().find(|child| child.path.holds(path))?.find_mut(path)
    }

    /// Removes the element or code at `path`, and tells whether it was there.
    pub fn remove(&mut self, path: &Path) -> bool {
        let Some(parent) = path.parent().and_then(|parent| self.find_mut(&parent)) else { return false };
        match &path.code {
            Some(code) => parent.values.codes.remove(code),
            None => parent.children.extract_if(.., |child| child.path == *path).count() > 0,
        }
    }

    /// Each condition, with the attribute that holds it.
    pub fn conditions(&self) -> impl Iterator<Item = (&'static str, &Condition)> {
        let Occurrence { required_if, repeatable_if, forbidden_if, .. } = &self.occurrence;
        [
            ("required-if", required_if),
            ("repeatable-if", repeatable_if),
            ("forbidden-if", forbidden_if),
            ("when", &self.when),
            ("list-if", &self.values.list_if),
        ]
        .into_iter()
        .filter_map(|(name, condition)| Some((name, condition.as_ref()?)))
    }

    pub fn conditions_mut(&mut self) -> [&mut Option<Condition>; 5] {
        let Occurrence { required_if, repeatable_if, forbidden_if, .. } = &mut self.occurrence;
        [required_if, repeatable_if, forbidden_if, &mut self.when, &mut self.values.list_if]
    }

    /// A copy that belongs to the field or unit `root`, its conditions on its old neighbours moved along.
    pub fn moved_to(&self, root: &Root) -> Self {
        let moved = |path: &Path| if path.root == self.path.root { path.moved_to(root) } else { path.clone() };
        let mut copy = self.clone();
        copy.walk_mut(&mut |element| {
            element.path = moved(&element.path);
            for condition in element.conditions_mut().into_iter().flatten() {
                *condition = condition.map(&moved);
            }
        });
        copy
    }
}

/// The elements of one version of a format.
#[derive(Clone, Debug, Default)]
pub struct Structure {
    pub roots: BTreeMap<Root, Element>,
}

impl Structure {
    pub fn insert(&mut self, element: Element) {
        self.roots.insert(element.path.root.clone(), element);
    }

    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = &Element> {
        self.roots.values().filter(move |root| root.kind == kind)
    }

    pub fn walk(&self) -> impl Iterator<Item = &Element> {
        self.roots.values().flat_map(Element::walk)
    }

    pub fn paths(&self) -> impl Iterator<Item = Path> {
        self.roots.values().flat_map(Element::paths)
    }

    /// The element at `path`, whose code if any is ignored.
    pub fn find(&self, path: &Path) -> Option<&Element> {
        self.roots.get(&path.root)?.find(path)
    }

    /// The code list that `element` takes values from.
    pub fn list_of(&self, element: &Element) -> Option<&Element> {
        self.roots.get(&element.values.list.as_ref()?.path.root)
    }

    /// Where `path` is defined: itself, or in the list for a value that its element takes from a list.
    pub fn definition(&self, path: &Path) -> Option<Path> {
        let element = self.find(path)?;
        let Some(code) = &path.code else { return Some(path.clone()) };
        let holder =
            std::iter::once(element).chain(self.list_of(element)).find(|holder| holder.values.coded(code).is_some())?;
        Some(holder.path.with_code(code))
    }

    /// The same place in the unit that describes `path` where its field does not.
    pub fn in_unit(&self, path: &Path) -> Option<Path> {
        let member = path.member.as_ref()?;
        let units = self.roots.get(&path.root)?.uses.iter().filter_map(|unit| self.roots.get(&unit.path.root));
        units.into_iter().find(|unit| unit.member(member).is_some()).map(|unit| path.moved_to(&unit.path.root))
    }

    /// The fields that use the unit, or the elements that take values from the list, `root`.
    pub fn users(&self, root: &Root) -> impl Iterator<Item = &Element> {
        self.walk()
            .filter(move |element| element.uses.iter().chain(&element.values.list).any(|used| used.path.root == *root))
    }
}
