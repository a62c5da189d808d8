//! Turns a whole format from elsewhere into source files: a new format, a new version, or a draft written anew.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::Outcome;
use crate::diagnostic::{Diagnostic, Diagnostics, Result, count};
use crate::model::{Element, FormatVersion, Key, Kind, Language, Part, Path, Release, Root, Structure, compare};
use crate::source::{
    self, Lookup, Manual, Resolved, Rewriter, VersionHeader, Wording, file_name, structure_file, write_element,
    write_header, write_withdrawal,
};

/// A format as another model has it. It has no units.
#[derive(Default)]
pub struct Imported {
    pub structure: Structure,
    pub words: IndexMap<(Path, Part), String>,
    pub title: Option<String>,
    /// Markdown for the imprint page.
    pub about: Option<String>,
    pub language: Option<Language>,
}

impl Imported {
    pub fn say(&mut self, path: &Path, part: Part, text: &str) {
        let text = source::tidy(
            &part,
            &crate::files::nfc(&text.replace("\r\n", "\n").replace(|c: char| c.is_control() && c != '\n', " ")),
        );
        if !text.is_empty() || matches!(part, Part::Related(_)) {
            let separator = if part.is_markdown() { "\n\n" } else { " " };
            self.words
                .entry((path.clone(), part))
                .and_modify(|before| *before += &format!("{separator}{text}"))
                .or_insert(text);
        }
    }
}

/// `through` gives a version as the other model would have it, so that what that model cannot say is no difference.
pub fn adopt(
    manual: &Manual,
    target: &FormatVersion,
    language: &Language,
    mut imported: Imported,
    through: impl Fn(&Resolved) -> Option<Imported>,
) -> Result<Outcome> {
    let existing = manual.versions.get(target);
    let header = header_for(manual, target, existing)?;
    let base = header.extends.as_ref().and_then(|base| manual.versions.get(base));
    let mut outcome = Outcome::default();
    let folder = format!("structure/{}/{}", target.format, target.version);
    manual.folder.sources(&folder, &["xml"]).into_iter().for_each(|old| outcome.edits.remove(old));

    let known = base.and_then(&through);
    let mut withdrawn = Vec::new();
    let whole = imported.structure.clone();
    if let Some(base) = base {
        withdrawn = keep_differences(
            &mut imported.structure,
            base,
            known.as_ref().map_or(&base.structure, |known| &known.structure),
        );
    }
    let blocks = existing.iter().flat_map(|draft| draft.declared.of_kind(Kind::Block));
    let own_blocks: Vec<_> =
        blocks.filter(|block| base.is_none_or(|base| !base.declared.roots.contains_key(&block.path.root))).collect();
    let first_file = structure_file(|out| {
        write_header(out, &header, &target.format);
        own_blocks.iter().for_each(|block| write_element(out, block));
        withdrawn.iter().for_each(|path| write_withdrawal(out, path));
    });
    outcome.edits.set(format!("{folder}/format.xml"), first_file);
    for root in imported.structure.roots.values() {
        outcome.edits.set(
            format!("{folder}/{}", file_name(&root.path.root, root.kind)),
            structure_file(|out| write_element(out, root)),
        );
    }

    let mut rewriter = Rewriter::new(manual, language, &target.format);
    whole.roots.values().for_each(|root| rewriter.expect_root(&root.path.root, root.kind));
    let before = base.map(|base| Lookup::new(manual, base, language));
    let mut parts = 0;
    for ((path, part), text) in imported.words {
        let old = before.as_ref().filter(|before| before.version.structure.definition(&path).is_some());
        let is_same = old.is_some_and(|old| old.parts(&path).get(&part).is_some_and(|found| found.text.value == text));
        if is_same || known.as_ref().is_some_and(|known| known.words.get(&(path.clone(), part.clone())) == Some(&text))
        {
            continue;
        }
        // Words for what an earlier version has hold from this version on; the earlier book stays as it is.
        let has_past =
            manual.kin(&target.format).any(|other| other.id() != target && other.structure.definition(&path).is_some());
        rewriter.set(Key { since: has_past.then_some(target.version), path, part }, Some(Wording { text, from: None }));
        parts += 1;
    }
    rewriter.finish(&mut outcome.edits)?;
    if !manual.settings.languages.contains(language) {
        source::add_language(&manual.folder, language, &mut outcome.edits)?;
    }
    let book = format!("book/{language}/{}", target.format);
    if let Some(title) = imported.title.filter(|_| base.is_none() && manual.folder.files(&book).is_empty()) {
        let (title, about) = (
            toml_edit::Value::from(title.split_whitespace().collect::<Vec<_>>().join(" ")),
            imported.about.map(|about| format!("\n{about}\n")),
        );
        outcome.edits.set(
            format!("{book}/00-title.md"),
            format!("+++\nrole = \"title\"\ntitle = {title}\n+++\n{}", about.unwrap_or_default()),
        );
    }
    let amounts = [(Kind::Field, "field"), (Kind::List, "code list")]
        .map(|(kind, noun)| count(imported.structure.of_kind(kind).count(), noun));
    outcome.summary.push(match base {
        Some(base) => format!(
            "{target} extends {}: {} and {} differ, {} withdrawn",
            base.id(),
            amounts[0],
            amounts[1],
            withdrawn.len()
        ),
        None => format!("{target}: {} and {}", amounts[0], amounts[1]),
    });
    outcome.summary.extend(existing.map(|_| format!("This takes the place of all that the draft had in {folder}/")));
    outcome.summary.push(format!("{} of descriptions in `{language}`", count(parts, "part")));
    Ok(outcome)
}

fn header_for(manual: &Manual, target: &FormatVersion, existing: Option<&Resolved>) -> Result<VersionHeader> {
    let newest = manual.versions_of(&target.format).next_back().map(Resolved::id);
    let next = || {
        format!(
            "import into a new version, with --manual {}:{}",
            target.format,
            newest.map_or(1, |newest| newest.version.edition + 1)
        )
    };
    let is_under_release =
        |other: &Resolved| other.header.release == Release::Released && other.lineage.contains(target);
    match existing {
        Some(_) if manual.versions.values().any(is_under_release) => {
            Err(Diagnostic::error(format!("{target} is released, and is never overwritten")).hint(next()))
        }
        Some(draft) => Ok(draft.header.clone()),
        None if newest.is_some_and(|newest| newest > target) => {
            Err(Diagnostic::error(format!("{target} would be older than the version that it extends")).hint(next()))
        }
        None => Ok(VersionHeader { release: Release::Draft, date: None, extends: newest.cloned(), span: None }),
    }
}

/// Leaves in `new` only the roots that differ from `seen`, which is `base` as the other model has it. Gives what is withdrawn.
fn keep_differences(new: &mut Structure, base: &Resolved, seen: &Structure) -> Vec<Path> {
    let changed: BTreeSet<Root> = compare(seen, new).into_iter().map(|change| change.path.root).collect();
    let is_gone = |root: &&Element| {
        !matches!(root.kind, Kind::Block | Kind::Unit)
            && seen.roots.contains_key(&root.path.root)
            && !new.roots.contains_key(&root.path.root)
    };
    let withdrawn: Vec<_> = base.declared.roots.values().filter(is_gone).map(|root| root.path.clone()).collect();
    let mut whole = base.structure.clone();
    withdrawn.iter().for_each(|path| _ = whole.roots.remove(&path.root));
    new.roots.retain(|root, _| changed.contains(root));
    for root in new.roots.values_mut() {
        carry_over(root, base, seen);
    }
    whole.roots.extend(new.roots.clone());
    source::expand(&mut whole, &mut Diagnostics::default());
    // A condition may name what has just been withdrawn, in a field that is otherwise the same.
    let is_broken = |condition: &crate::model::Condition| {
        condition
            .paths()
            .iter()
            .any(|path| base.structure.definition(path).is_some() && whole.definition(path).is_none())
    };
    for root in base.declared.roots.values().filter(|root| whole.roots.contains_key(&root.path.root)) {
        if root.walk().any(|element| element.conditions().any(|(_, condition)| is_broken(condition))) {
            new.roots.entry(root.path.root.clone()).or_insert_with(|| root.clone());
        }
    }
    for root in new.roots.values_mut() {
        root.walk_mut(&mut |element| {
            for condition in element.conditions_mut() {
                condition.take_if(|condition| is_broken(condition));
            }
        });
    }
    withdrawn
}

/// Gives a changed root back what its old self had and the other model cannot say: conditions, status and units.
fn carry_over(root: &mut Element, base: &Resolved, seen: &Structure) {
    let Some(old) = base.structure.roots.get(&root.path.root).filter(|old| old.kind == root.kind) else { return };
    let alone = |element: &Element| Structure { roots: [(element.path.root.clone(), element.clone())].into() };
    let is_unchanged = |child: &Element| {
        seen.find(&child.path).is_some_and(|before| compare(&alone(before), &alone(child)).is_empty())
    };
    let has_all = |unit: &Element| {
        unit.children.iter().all(|part| root.children.iter().any(|child| child.path.member == part.path.member))
    };
    let declared = base.declared.roots.get(&root.path.root).unwrap_or(old);
    let uses: Vec<_> = declared
        .uses
        .iter()
        .filter(|unit| base.structure.roots.get(&unit.path.root).is_some_and(has_all))
        .cloned()
        .collect();
    let is_inherited = |child: &Element| {
        let unit = old.find(&child.path).and_then(|before| before.unit.clone());
        unit.is_some_and(|unit| uses.iter().any(|used| used.path.root == Root::Named(unit.clone())))
            && is_unchanged(child)
    };
    root.children.retain(|child| !is_inherited(child));
    (root.uses, root.unit_status) = (uses, declared.unit_status.clone());
    root.walk_mut(&mut |element| {
        let Some((before, as_seen)) = old.find(&element.path).zip(seen.find(&element.path)) else { return };
        let occurrence = &mut element.occurrence;
        occurrence.required |= before.occurrence.required && !as_seen.occurrence.required;
        occurrence.repeatable &= before.occurrence.repeatable || !as_seen.occurrence.repeatable;
        occurrence.required_if = occurrence.required_if.take().or(before.occurrence.required_if.clone());
        occurrence.repeatable_if = occurrence.repeatable_if.take().or(before.occurrence.repeatable_if.clone());
        occurrence.forbidden_if = before.occurrence.forbidden_if.clone();
        (element.when, element.verbatim) = (before.when.clone(), before.verbatim);
        if element.status == as_seen.status {
            element.status = before.status;
        }
        if element.values == as_seen.values {
            element.values = declared.find(&element.path).unwrap_or(before).values.clone();
        }
    });
}
