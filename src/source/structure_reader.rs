//! Reads `<structure>` files into elements, checking all that one element alone can show.

use crate::diagnostic::{Diagnostic, Diagnostics, Span};
use crate::model::{
    Code, Coded, Codes, Date, Element, Extent, FormatVersion, Kind, Member, Name, Number, Occurrence, Path, Reference,
    Release, Root, Status, Structure, Tag, Values,
};
use crate::xml::Checked;

const OCCURRENCE: &[&str] = &["required", "repeatable", "required-if", "repeatable-if", "forbidden-if"];
const VALUE: &[&str] = &["codes", "retired", "list", "list-if", "pattern"];

/// What `<version>` says.
#[derive(Clone, Debug)]
pub struct VersionHeader {
    pub release: Release,
    pub date: Option<Date>,
    pub extends: Option<FormatVersion>,
    pub span: Option<Span>,
}

/// What the files of one version's folder declare.
#[derive(Clone, Debug, Default)]
pub struct Declarations {
    pub header: Option<VersionHeader>,
    pub structure: Structure,
    pub withdrawals: Vec<(Path, Span)>,
}

impl Declarations {
    /// Adds the children of a `<structure>` element of `format`.
    pub fn read(&mut self, root: Checked, format: &Name, faults: &mut Diagnostics) {
        root.allow(&[], faults);
        for node in root.children(&["version", "leader", "block", "field", "unit", "codelist", "withdraw"], faults) {
            match node.name() {
                "version" => self.read_header(node, format, faults),
                "withdraw" => {
                    node.allow(&["path"], faults);
                    node.children(&[], faults);
                    self.withdrawals.extend(node.required("path", faults).map(|path| (path, node.span_of("path"))));
                }
                _ => match read_element(node, None, faults) {
                    Some(element) => match self.structure.roots.get(&element.path.root) {
                        Some(first) => faults.push(defined_twice(&element, first)),
                        None => self.structure.insert(element),
                    },
                    None => continue,
                },
            }
        }
    }

    fn read_header(&mut self, node: Checked, format: &Name, faults: &mut Diagnostics) {
        node.allow(&["status", "date", "extends"], faults);
        node.children(&[], faults);
        if let Some(first) = &self.header {
            let fault = Diagnostic::error("<version> is defined twice in this folder").at(node.span());
            return faults.push(fault.also(first.span.clone(), "first defined here").hint("keep one of them"));
        }
        let extends = match node.element.get("extends") {
            Some(text) if !text.starts_with(|c: char| c.is_ascii_digit()) => node.optional("extends", faults),
            _ => node.optional("extends", faults).map(|version| FormatVersion { format: format.clone(), version }),
        };
        self.header = Some(VersionHeader {
            release: node.optional("status", faults).unwrap_or(Release::Draft),
            date: node.optional("date", faults),
            extends,
            span: Some(node.span()),
        });
    }
}

fn defined_twice(second: &Element, first: &Element) -> Diagnostic {
    Diagnostic::error(format!("{} is defined twice", second.path))
        .at(second.span.clone())
        .also(first.span.clone(), "first defined here")
        .hint("keep one of the two")
}

/// The attributes that an element of `kind` may have, apart from the one that names it.
pub fn settable_attributes(kind: Kind) -> Vec<&'static str> {
    let groups: &[&[&str]] = match kind {
        Kind::Leader | Kind::Block => &[],
        Kind::Unit => &[&["everywhere"]],
        Kind::Field | Kind::Subfield => &[OCCURRENCE, VALUE],
        Kind::Variant => &[&["when"]],
        Kind::Indicator => &[VALUE],
        Kind::Position => &[&["end", "width", "required"], VALUE],
        Kind::List => &[&["codes", "retired", "verbatim"]],
    };
    [groups, &[&["status"]]].concat().concat()
}

fn read_element(node: Checked, parent: Option<&Element>, faults: &mut Diagnostics) -> Option<Element> {
    let kind: Kind = node.name().parse().ok()?;
    let identity: &[&str] = match kind {
        Kind::Leader => &[],
        Kind::Block | Kind::Field => &["tag"],
        Kind::Variant | Kind::Unit | Kind::List => &["name"],
        Kind::Indicator => &["n"],
        Kind::Subfield => &["code"],
        Kind::Position => &["start"],
    };
    node.allow(&[identity, &settable_attributes(kind)].concat(), faults);
    let extent = (kind == Kind::Position).then(|| extent(node, parent, faults)).flatten();
    let path = path_of(node, kind, parent, extent, faults);
    // An element with a bad name is still read through, for the faults inside it.
    let mut element = Element {
        status: node.optional("status", faults),
        occurrence: Occurrence {
            required: node.flag("required", faults),
            repeatable: node.flag("repeatable", faults),
            required_if: node.optional("required-if", faults),
            repeatable_if: node.optional("repeatable-if", faults),
            forbidden_if: node.optional("forbidden-if", faults),
        },
        values: values(node, faults),
        extent,
        when: node.optional("when", faults),
        verbatim: node.flag("verbatim", faults),
        everywhere: node.flag("everywhere", faults),
        span: Some(node.span()),
        ..Element::new(kind, path.clone().unwrap_or(Root::Leader.into()))
    };
    read_children(node, &mut element, faults);
    check_code_lengths(node, &element, faults);
    path.map(|_| element)
}

fn path_of(
    node: Checked,
    kind: Kind,
    parent: Option<&Element>,
    extent: Option<Extent>,
    faults: &mut Diagnostics,
) -> Option<Path> {
    let member = match kind {
        Kind::Leader => return Some(Root::Leader.into()),
        Kind::Block => return Some(Root::Block(node.required("tag", faults)?).into()),
        Kind::Field => return Some(Root::Field(node.required("tag", faults)?).into()),
        Kind::Unit | Kind::List => {
            let name: Name = node.required("name", faults)?;
            if name.as_str() == "leader" {
                faults.push(
                    Diagnostic::error("`leader` names the record label")
                        .at(node.span_of("name"))
                        .hint("choose another name"),
                );
                return None;
            }
            return Some(Root::Named(name).into());
        }
        Kind::Position => return Some(parent?.path.with_position(extent?.start)),
        Kind::Variant => Member::Variant(node.required("name", faults)?),
        Kind::Subfield => Member::Subfield(node.required("code", faults)?),
        Kind::Indicator => match node.required("n", faults)? {
            Number(number @ (1 | 2)) => Member::Indicator(number as u8),
            Number(number) => {
                faults.push(
                    Diagnostic::error(format!("there is no indicator {number}"))
                        .at(node.span_of("n"))
                        .hint("write 1 or 2"),
                );
                return None;
            }
        },
    };
    Some(parent?.path.with_member(member))
}

fn extent(node: Checked, parent: Option<&Element>, faults: &mut Diagnostics) -> Option<Extent> {
    let Number(start) = node.required("start", faults)?;
    let end = node.optional("end", faults).map_or(start, |Number(end)| end);
    let width = node.optional("width", faults).map(|Number(width)| width);
    let mut extent = Extent { start, end: end.max(start), width };
    if end < start {
        let fault = Diagnostic::error(format!("this position ends at {end}, before it starts at {start}"));
        faults.push(
            fault.at(node.span_of("end")).hint("`end` is the last position that the element takes, not its length"),
        );
    } else if width.is_some_and(|width| width == 0 || !extent.length().is_multiple_of(width)) {
        let fault = Diagnostic::error(format!("codes of this width do not fill positions {extent}"));
        faults.push(fault.at(node.span_of("width")).hint(format!("give a width that divides {}", extent.length())));
        extent.width = None;
    }
    if let Some(outer) = parent.and_then(|parent| parent.extent).filter(|outer| start < outer.start || end > outer.end)
    {
        faults.push(
            Diagnostic::error(format!("position {extent} lies outside {outer}, which holds it"))
                .at(node.span())
                .hint("an inner position counts from the start of the subfield, as the outer one does"),
        );
    }
    Some(extent)
}

fn values(node: Checked, faults: &mut Diagnostics) -> Values {
    let mut codes = Codes::default();
    for (attribute, retired) in [("codes", false), ("retired", true)] {
        for word in node.element.get(attribute).unwrap_or_default().split_whitespace() {
            let added = word.parse::<Code>().and_then(|code| match codes.put(Coded { code, retired }) {
                true => Ok(()),
                false => Err(Diagnostic::error(format!("the code `{word}` is listed twice"))
                    .hint("list it once, in `codes` or in `retired`")),
            });
            faults.ok(added.map_err(|fault| fault.at(node.span_of(attribute))));
        }
    }
    Values {
        codes,
        list: named(node, "list", faults),
        list_if: node.optional("list-if", faults),
        pattern: node.optional("pattern", faults),
    }
}

/// A reference to a unit or a code list.
fn named(node: Checked, attribute: &str, faults: &mut Diagnostics) -> Option<Reference> {
    let reference: Reference = match attribute {
        "unit" => node.required(attribute, faults)?,
        _ => node.optional(attribute, faults)?,
    };
    if reference.path.is_root() && matches!(reference.path.root, Root::Named(_)) {
        return Some(reference);
    }
    let fault =
        Diagnostic::error(format!("`{reference}` is not the name of a {attribute}")).at(node.span_of(attribute));
    faults.push(fault.hint("write the name alone, or after its format and version, as in bibliographic:2023:relators"));
    None
}

fn read_children(node: Checked, element: &mut Element, faults: &mut Diagnostics) {
    let known: &[&str] = match element.kind {
        Kind::Field => &["use", "indicator", "subfield", "position", "variant"],
        Kind::Unit => &["indicator", "subfield"],
        Kind::Leader | Kind::Variant | Kind::Subfield | Kind::Position => &["position"],
        Kind::Block | Kind::Indicator | Kind::List => &[],
    };
    for child in node.children(known, faults) {
        if let (Kind::Field, Root::Field(tag)) = (element.kind, &element.path.root)
            && let Some(fault) = misplaced_in_field(*tag, child)
        {
            faults.push(fault);
        } else if child.name() == "use" {
            child.allow(&["unit", "status"], faults);
            child.children(&[], faults);
            let (unit, status) = (named(child, "unit", faults), child.optional::<Status>("status", faults));
            element.unit_status.extend(unit.as_ref().map(|unit| unit.path.root.clone()).zip(status));
            element.uses.extend(unit.filter(|unit| !element.uses.contains(unit)));
        } else if let Some(child) = read_element(child, Some(element), faults) {
            match element.children.iter().find_map(|earlier| clash(&child, earlier)) {
                Some(fault) => faults.push(fault),
                None => element.children.push(child),
            }
        }
    }
    // Subfields and variants keep the order in which they are written.
    element.children.sort_by_key(|child| match (&child.path.member, child.extent) {
        (_, Some(extent)) => (1, extent.start),
        (Some(Member::Indicator(number)), _) => (0, u16::from(*number)),
        _ => (2, 0),
    });
}

fn misplaced_in_field(tag: Tag, child: Checked) -> Option<Diagnostic> {
    let hint = match (tag.is_control(), matches!(child.name(), "position" | "variant")) {
        (true, false) => "fields 001 to 009 have neither indicators nor subfields, only positions and variants",
        (false, true) => {
            "only fields 001 to 009 have positions and variants of their own; put positions inside a <subfield>"
        }
        _ => return None,
    };
    Some(Diagnostic::error(format!("<{}> cannot stand inside field {tag}", child.name())).at(child.span()).hint(hint))
}

fn clash(child: &Element, earlier: &Element) -> Option<Diagnostic> {
    if child.path == earlier.path {
        return Some(defined_twice(child, earlier));
    }
    let (one, other) = (child.extent?, earlier.extent?);
    (one.start <= other.end && other.start <= one.end).then(|| {
        Diagnostic::error(format!("position {one} overlaps {other}"))
            .at(child.span.clone())
            .also(earlier.span.clone(), "the other position")
            .hint("correct the numbers, or put the smaller position inside the larger")
    })
}

fn check_code_lengths(node: Checked, element: &Element, faults: &mut Diagnostics) {
    let lengths = match (element.kind, element.extent) {
        (Kind::Indicator, _) => [1, 1],
        (_, Some(extent)) => [extent.code_length(), extent.length()].map(usize::from),
        _ => return,
    };
    let fits = |code: &Code| {
        lengths.contains(&code.value().chars().count())
            || code.range().is_some_and(|(low, _)| lengths.contains(&low.len()))
    };
    if let Some(coded) = element.values.codes.iter().find(|coded| !fits(&coded.code)) {
        faults.push(
            Diagnostic::warning(format!(
                "the code `{}` does not fill {}, whose length is {}",
                coded.code.in_list(),
                element.path,
                lengths[0]
            ))
            .at(node.span_of(if coded.retired { "retired" } else { "codes" }))
            .hint("write _ for each blank in a code; where several codes fit a position, give their `width`"),
        );
    }
}
