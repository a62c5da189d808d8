//! Checks one record against the rules.

use super::facts::Facts;
use super::finding::{Breach, Expected, Finding, Subject};
use super::record::{FILL, Field, Record};
use super::rules::{Rule, Rules, is_filled};
use crate::model::{Condition, Element, Kind, Status};

const LEADER_LENGTH: usize = 24;

pub struct Validator<'a> {
    rules: &'a Rules<'a>,
    /// How often the record has had each field so far.
    counts: Vec<u32>,
}

impl<'a> Validator<'a> {
    pub fn new(rules: &'a Rules<'a>) -> Self {
        Self { rules, counts: vec![0; rules.fields.len()] }
    }

    pub fn check(&mut self, record: &Record, is_fragment: bool, report: &mut dyn FnMut(Finding)) {
        let facts = Facts { rules: self.rules, record, is_fragment };
        let mut checker = Checker { facts, report, embedded_in: None, within: None };
        if let Some(rule) = &self.rules.leader {
            match record.leader() {
                Some(leader) => checker.positions(rule, &[], leader, Some(LEADER_LENGTH)),
                None if is_fragment => {}
                None => checker.note(Breach::Missing, rule.element, "", Expected::Nothing),
            }
        }
        self.counts.fill(0);
        for field in record.fields() {
            let Some((index, rule)) = checker.known(field) else { continue };
            self.counts[index] += 1;
            checker.occurrence(rule.element, self.counts[index], "", Some(facts.own_part(field)));
            checker.field(rule, field);
        }
        for &index in self.rules.wanted.iter().filter(|index| self.counts[**index] == 0 && !is_fragment) {
            checker.absence(self.rules.fields[index].element, None);
        }
    }
}

struct Checker<'r, 'c> {
    facts: Facts<'r>,
    report: &'c mut dyn FnMut(Finding),
    embedded_in: Option<&'r str>,
    /// The field being checked.
    within: Option<Field<'r>>,
}

impl<'r> Checker<'r, '_> {
    fn say(&mut self, breach: Breach, subject: Subject, value: &str, expected: Expected) {
        (self.report)(Finding { breach, subject, value, expected, embedded_in: self.embedded_in });
    }

    fn note(&mut self, breach: Breach, element: &Element, value: &str, expected: Expected) {
        self.say(breach, Subject::Element(element), value, expected);
    }

    fn known(&mut self, field: Field) -> Option<(usize, &'r Rule<'r>)> {
        let found = self.facts.rules.field(field.tag);
        if found.is_none() {
            let is_local = field.parsed_tag().is_some_and(|tag| tag.is_local());
            self.say(
                if is_local { Breach::Local } else { Breach::Unknown },
                Subject::Field(field.tag),
                "",
                Expected::Nothing,
            );
        }
        found
    }

    /// The `count`th occurrence of a field or a subfield.
    fn occurrence(&mut self, element: &Element, count: u32, value: &str, within: Option<Field>) {
        let occurrence = &element.occurrence;
        let holds = |condition: &Condition| self.facts.holds(condition, within);
        let may_repeat = count != 2
            || occurrence.repeatable
            || occurrence.repeatable_if.as_ref().is_some_and(|condition| holds(condition) != Some(false));
        let forbidden = occurrence
            .forbidden_if
            .as_ref()
            .filter(|condition| (count == 1 || element.kind == Kind::Field) && holds(condition) == Some(true));
        if !may_repeat {
            self.note(
                Breach::Repeated,
                element,
                value,
                occurrence.repeatable_if.as_ref().map_or(Expected::Nothing, Expected::Condition),
            );
        }
        if let Some(condition) = forbidden {
            self.note(Breach::Forbidden, element, value, Expected::Condition(condition));
        }
        if count == 1 && element.status == Some(Status::Retired) {
            self.note(Breach::Retired, element, "", Expected::Nothing);
        }
    }

    fn absence(&mut self, element: &Element, within: Option<Field>) {
        match &element.occurrence.required_if {
            _ if element.status == Some(Status::Retired) => {}
            _ if element.occurrence.required => self.note(Breach::Missing, element, "", Expected::Nothing),
            Some(condition) if self.facts.holds(condition, within) == Some(true) => {
                self.note(Breach::Missing, element, "", Expected::Condition(condition))
            }
            _ => {}
        }
    }

    fn field(&mut self, rule: &'r Rule<'r>, whole: Field<'r>) {
        let is_typed = self.facts.record.is_typed;
        let split = (self.embedded_in.is_none() && rule.subfield('1').is_some()).then(|| whole.split());
        let field = split.as_ref().map_or(whole, |(own, _)| *own);
        self.within = Some(field);
        if whole.tag.starts_with("00") {
            let variants: Vec<_> = self.facts.variants(rule, whole).collect();
            self.value(rule, &variants, &rule.as_meant(whole.value, is_typed));
            return whole.subfields().for_each(|(code, value)| {
                self.say(Breach::Unknown, Subject::Subfield(rule.element, code), value, Expected::Nothing)
            });
        }
        if !whole.value.trim().is_empty() {
            self.note(Breach::Pattern, rule.element, whole.value, Expected::Subfields);
        }
        self.indicators(rule, whole.indicators);
        let mut counts = [0u32; 96];
        for (code, value) in field.subfields() {
            let Some((index, subfield)) = rule.subfield(code) else {
                match self.facts.rules.anywhere(code) {
                    Some(common) => self.value(common, &[], &common.as_meant(value, is_typed)),
                    None => self.say(
                        if code == '9' { Breach::Local } else { Breach::Unknown },
                        Subject::Subfield(rule.element, code),
                        value,
                        Expected::Nothing,
                    ),
                }
                continue;
            };
            counts[index] += 1;
            self.occurrence(subfield.element, counts[index], value, Some(field));
            if code != '1' || !value.is_empty() {
                self.value(subfield, &[], &subfield.as_meant(value, is_typed));
            }
        }
        for &index in rule.wanted.iter().filter(|index| counts[**index] == 0) {
            self.absence(rule.subfields[index].1.element, Some(field));
        }
        for inner in split.into_iter().flat_map(|(_, embedded)| embedded) {
            self.embedded_in = Some(whole.tag);
            if let Some((_, rule)) = self.known(inner) {
                self.field(rule, inner);
            }
            self.embedded_in = None;
        }
    }

    fn indicators(&mut self, field: &Rule, values: [char; 2]) {
        for ((number, rule), value) in (1..).zip(&field.indicators).zip(values).filter(|(_, value)| *value != FILL) {
            let mut buffer = [0; 4];
            let value = &*value.encode_utf8(&mut buffer);
            match rule {
                Some(rule) => self.content(rule, value),
                None if value == " " => {}
                None => self.say(Breach::Code, Subject::Indicator(field.element, number), value, Expected::Blank),
            }
        }
    }

    fn value(&mut self, rule: &Rule, variants: &[&Rule], value: &str) {
        self.content(rule, value);
        // A pattern says all that there is to say of the length; and so may a variant that cannot be told.
        let is_settled = rule.element.values.pattern.is_none() && (rule.variants.is_empty() || !variants.is_empty());
        let length = variants.iter().map(|variant| variant.length()).fold(rule.length(), Ord::max);
        self.positions(
            rule,
            variants,
            value,
            length.filter(|length| {
                is_settled || rule.element.values.pattern.is_none() && value.chars().count() < *length
            }),
        );
    }

    fn positions(&mut self, rule: &Rule, variants: &[&Rule], value: &str, length: Option<usize>) {
        if let Some(length) = length.filter(|length| value.chars().count() != *length) {
            self.note(Breach::Length, rule.element, value, Expected::Length(length));
        }
        for position in std::iter::once(rule).chain(variants.iter().copied()).flat_map(|holder| &holder.positions) {
            let Some(own) = position.slice(value) else { continue };
            let element = position.element;
            if element.occurrence.required && element.values.is_free() && own.trim_matches([' ', FILL]).is_empty() {
                self.note(Breach::Missing, element, own, Expected::Nothing);
            } else if element.status == Some(Status::Retired) && !own.trim_matches([' ', FILL]).is_empty() {
                self.note(Breach::Retired, element, "", Expected::Nothing);
            }
            self.content(position, own);
            self.positions(position, &[], value, None);
        }
    }

    /// A value against its element's codes, list and pattern.
    fn content(&mut self, rule: &Rule, value: &str) {
        let (element, pattern) = (rule.element, rule.element.values.pattern.as_ref());
        let may_be_filled = !element.occurrence.required && (rule.has_codes() || element.kind == Kind::Position);
        if pattern.is_none() && !rule.has_codes() || may_be_filled && is_filled(value) {
            return;
        }
        if element
            .values
            .list_if
            .as_ref()
            .is_some_and(|condition| self.facts.holds(condition, self.within) != Some(true))
        {
            return;
        }
        match rule.coded(value) {
            Some(coded) if !coded.retired => return,
            None if pattern.is_some_and(|pattern| pattern.matches(value)) => return,
            _ => {}
        }
        if !rule.has_codes() {
            return self.note(Breach::Pattern, element, value, Expected::Values);
        }
        let is_spare = |piece: &str| piece.len() < value.len() && may_be_filled && is_filled(piece);
        for piece in rule.pieces(value).filter(|piece| !is_spare(piece)) {
            match rule.coded(piece) {
                Some(coded) if coded.retired => self.note(Breach::Retired, element, piece, Expected::Nothing),
                Some(_) => {}
                None => self.note(Breach::Code, element, piece, Expected::Values),
            }
        }
    }
}
