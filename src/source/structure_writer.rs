//! Writes elements as the structure files that a person would.

use super::VersionHeader;
use crate::model::{Element, Kind, Member, Name, Path, Root};
use crate::xml::Writer;

/// The file that `root` has by habit, among structure files and descriptions alike.
pub fn file_name(root: &Root, kind: Kind) -> String {
    match (root, kind) {
        (Root::Block(tag), _) => format!("block-{}.xml", &tag.to_string()[..1]),
        (_, Kind::Unit) => format!("unit-{root}.xml"),
        (_, Kind::List) => format!("list-{root}.xml"),
        _ => format!("{root}.xml"),
    }
}

/// A whole file, whose children `fill` writes.
pub fn structure_file(fill: impl FnOnce(&mut Writer)) -> String {
    let mut out = Writer::default();
    out.block("structure");
    fill(&mut out);
    out.end();
    out.finish() + "\n"
}

/// The `<version>` of a version of `format`.
pub fn write_header(out: &mut Writer, header: &VersionHeader, format: &Name) {
    let extends = header
        .extends
        .as_ref()
        .map(|base| if base.format == *format { base.version.to_string() } else { base.to_string() });
    out.block("version")
        .attribute("status", header.release.as_str())
        .optional("date", header.date)
        .optional("extends", extends)
        .end();
}

pub fn write_withdrawal(out: &mut Writer, path: &Path) {
    out.block("withdraw").attribute("path", &path.to_string()).end();
}

/// An element with its own children; what it takes from units is left to its `<use>`.
pub fn write_element(out: &mut Writer, element: &Element) {
    out.block(element.kind.as_str());
    match (element.kind, element.extent, &element.path.member) {
        (_, Some(extent), _) => out
            .optional("start", Some(extent.start))
            .optional("end", (extent.end != extent.start).then_some(extent.end))
            .optional("width", extent.width),
        (_, _, Some(Member::Indicator(number))) => out.optional("n", Some(number)),
        (_, _, Some(Member::Subfield(code))) => out.optional("code", Some(code)),
        (_, _, Some(Member::Variant(name))) => out.optional("name", Some(name)),
        (Kind::Block | Kind::Field, ..) => out.optional("tag", Some(&element.path)),
        (Kind::Unit | Kind::List, ..) => out.optional("name", Some(&element.path)),
        _ => out,
    };
    out.flag("required", element.occurrence.required).flag("repeatable", element.occurrence.repeatable);
    for (attribute, condition) in element.conditions() {
        out.optional(attribute, Some(condition));
    }
    out.flag("verbatim", element.verbatim).flag("everywhere", element.everywhere).optional("status", element.status);
    let values = &element.values;
    for (attribute, retired) in [("codes", false), ("retired", true)] {
        let codes = values.codes.iter().filter(|coded| coded.retired == retired);
        out.words(attribute, &codes.map(|coded| coded.code.in_list()).collect::<Vec<_>>());
    }
    out.optional("list", values.list.as_ref())
        .optional("pattern", values.pattern.as_ref().map(|pattern| pattern.as_str()));
    for unit in &element.uses {
        out.block("use")
            .optional("unit", Some(unit))
            .optional("status", element.unit_status.get(&unit.path.root))
            .end();
    }
    element.children.iter().filter(|child| child.unit.is_none()).for_each(|child| write_element(out, child));
    out.end();
}
