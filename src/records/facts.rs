//! Whether a condition holds of a record.

use super::record::{FILL, Field, Record};
use super::rules::{Rule, Rules};
use crate::model::{Condition, Member, Path, Root};

/// Tells what a record has, for conditions.
#[derive(Clone, Copy)]
pub struct Facts<'r> {
    pub rules: &'r Rules<'r>,
    pub record: &'r Record,
    /// Other fields may have been left out, so nothing follows from their absence.
    pub is_fragment: bool,
}

impl<'r> Facts<'r> {
    /// Whether `condition` holds. Paths in the field `within` mean that very occurrence.
    pub fn holds(self, condition: &Condition, within: Option<Field>) -> Option<bool> {
        condition.holds(&|path| match &path.root {
            Root::Leader => {
                let found = self.record.leader().zip(self.rules.leader.as_ref());
                found.map(|(leader, rule)| self.has_value(rule, leader, path)).or((!self.is_fragment).then_some(false))
            }
            Root::Field(tag) => match within.filter(|field| field.tag.as_bytes() == tag.bytes()) {
                Some(field) => Some(self.field_has(field, path)),
                None => self
                    .record
                    .tagged(tag.bytes())
                    .any(|field| self.field_has(self.own_part(field), path))
                    .then_some(true)
                    .or((!self.is_fragment).then_some(false)),
            },
            Root::Block(block) => {
                let is_in = |field: Field| field.parsed_tag().is_some_and(|tag| block.holds(&Root::Field(tag)));
                self.record.fields().any(is_in).then_some(true).or((!self.is_fragment).then_some(false))
            }
            Root::Named(_) => Some(false),
        })
    }

    /// Only a field that defines $1 can embed others; and in MARC 21, $1 is something else.
    pub fn embeds(self, field: Field) -> bool {
        self.rules.field(field.tag).is_some_and(|(_, rule)| rule.subfield('1').is_some())
    }

    pub fn own_part(self, field: Field<'r>) -> Field<'r> {
        if self.embeds(field) { field.split().0 } else { field }
    }

    fn field_has(self, field: Field, path: &Path) -> bool {
        let Some((_, rule)) = self.rules.field(field.tag) else { return path.is_root() };
        match &path.member {
            None => self.has_value(rule, field.value, path),
            Some(Member::Indicator(number)) => {
                let value = field.indicators[usize::from(*number) - 1];
                path.code.as_ref().map_or(value != ' ', |code| code.value().chars().eq([value]))
            }
            Some(Member::Subfield(code)) => rule.subfield(code.as_char()).is_some_and(|(_, rule)| {
                field.subfields().any(|(own, value)| own == code.as_char() && self.has_value(rule, value, path))
            }),
            // A variant's own condition may name its positions, so it is not asked here.
            Some(Member::Variant(_)) => rule
                .variants
                .iter()
                .any(|variant| variant.element.path.holds(path) && self.has_value(variant, field.value, path)),
        }
    }

    fn has_value(self, rule: &Rule, whole: &str, path: &Path) -> bool {
        let whole = rule.as_meant(whole, self.record.is_typed);
        let inner = path.positions.iter().try_fold(rule, |outer, start| {
            outer.positions.iter().find(|inner| inner.element.path.positions.last() == Some(start))
        });
        let Some((inner, value)) = inner
            .and_then(|inner| Some((inner, if path.positions.is_empty() { &*whole } else { inner.slice(&whole)? })))
        else {
            return false;
        };
        match &path.code {
            Some(code) => value == code.value() || inner.pieces(value).any(|piece| piece == code.value()),
            None => path.positions.is_empty() || !value.trim_matches([' ', FILL]).is_empty(),
        }
    }

    /// The variants of a control field that apply to this occurrence of it.
    pub fn variants<'a>(self, rule: &'a Rule<'a>, field: Field) -> impl Iterator<Item = &'a Rule<'a>> {
        rule.variants.iter().filter(move |variant| {
            variant.element.when.as_ref().is_some_and(|when| self.holds(when, Some(field)) == Some(true))
        })
    }
}
