//! A record with the name of everything in it, and its codes decoded.

use serde::Serialize;

use super::facts::Facts;
use super::finding::Wording;
use super::record::{Field, Record};
use super::rules::{Rule, Rules, is_filled};
use crate::model::{Line, Path};

/// One line of an explanation.
#[derive(Serialize)]
pub struct Explained {
    /// 0 for a field, and one more for each thing that it is inside.
    pub depth: usize,
    pub key: String,
    pub label: String,
    pub url: Option<String>,
    pub value: String,
    /// What the codes in the value stand for.
    pub meaning: String,
    pub is_coded: bool,
}

pub struct Explainer<'a> {
    wording: Wording<'a>,
    rules: Rules<'a>,
}

impl<'a> Explainer<'a> {
    pub fn new(wording: Wording<'a>) -> Self {
        Self { wording, rules: Rules::new(&wording.compiled.structure) }
    }

    pub fn explain(&self, record: &Record) -> Vec<Explained> {
        let mut walk = Walk {
            wording: self.wording,
            facts: Facts { rules: &self.rules, record, is_fragment: false },
            lines: Vec::new(),
        };
        if let Some(leader) = record.leader() {
            walk.value(0, "LDR".to_owned(), self.rules.leader.as_ref(), leader);
        }
        record.fields().for_each(|field| walk.field(0, field));
        walk.lines
    }
}

struct Walk<'a> {
    wording: Wording<'a>,
    facts: Facts<'a>,
    lines: Vec<Explained>,
}

/// The value as the manual would print it.
fn printed(value: &str, is_coded: bool) -> String {
    let value = value
        .replace(['\u{88}', '\u{98}'], Line::MARKS[0])
        .replace(['\u{89}', '\u{9c}'], Line::MARKS[1])
        .replace(char::is_control, " ");
    if is_coded { value.replace(' ', "#") } else { value }
}

impl<'a> Walk<'a> {
    fn label(&self, path: &Path) -> Option<String> {
        self.wording.compiled.label(path).map(|label| label.text.clone())
    }

    fn line(&mut self, depth: usize, key: String, rule: Option<&Rule>, value: &str) {
        let path = rule.map(|rule| &rule.element.path);
        let is_local = key.trim_start_matches('$').contains('9');
        // Of a field that the format lacks, that is said once and not again for each subfield.
        let outer = self.lines.iter().rfind(|line| line.depth < depth);
        let unknown = || match outer {
            Some(outer) if outer.url.is_none() => String::new(),
            _ => self.wording.locale.text(if is_local { "explain-local" } else { "explain-unknown" }),
        };
        let is_coded = rule.is_some_and(|rule| {
            rule.has_codes()
                || rule.element.extent.is_some()
                || !rule.positions.is_empty()
                || rule.element.kind == crate::model::Kind::Indicator
        });
        self.lines.push(Explained {
            depth,
            key: printed(&key, false),
            label: path.map_or_else(unknown, |path| self.label(path).unwrap_or_default()),
            url: path.map(|path| self.wording.address(Some(path))),
            value: printed(value, is_coded),
            meaning: rule
                .filter(|_| is_coded && !value.is_empty())
                .map(|rule| self.meaning(rule, value))
                .unwrap_or_default(),
            is_coded,
        });
    }

    fn meaning(&self, rule: &Rule, value: &str) -> String {
        let locale = self.wording.locale;
        if is_filled(value) && rule.coded(value).is_none() {
            return locale.text("explain-filled");
        }
        let fits_pattern = rule.element.values.pattern.as_ref().is_some_and(|pattern| pattern.matches(value));
        // Blanks after the last code only fill the space.
        let is_spare =
            |piece: &&str| piece.trim_matches([' ', '|']).is_empty() && !value.trim_matches([' ', '|']).is_empty();
        let meanings = rule.pieces(value).filter(|piece| rule.has_codes() && !is_spare(piece)).filter_map(|piece| {
            match rule.coded(piece) {
                Some(coded) => self.label(&rule.element.path.with_code(&coded.code)),
                None => (!fits_pattern).then(|| locale.text("explain-unknown-code")),
            }
        });
        let mut meanings: Vec<_> = meanings.collect();
        meanings.dedup();
        meanings.join("; ")
    }

    fn value(&mut self, depth: usize, key: String, rule: Option<&Rule>, value: &str) {
        let is_typed = self.facts.record.is_typed;
        let value = rule.map_or(if is_typed { value.trim() } else { value }.into(), |rule| {
            rule.as_meant(value, is_typed && key != "LDR")
        });
        self.line(depth, key, rule, &value);
        rule.into_iter().for_each(|rule| self.positions(depth + 1, rule, &value));
    }

    fn positions(&mut self, depth: usize, holder: &Rule, whole: &str) {
        for (position, extent) in
            holder.positions.iter().filter_map(|position| Some((position, position.element.extent?)))
        {
            if let Some(value) = position.slice(whole) {
                self.line(depth, extent.to_string(), Some(position), value);
                self.positions(depth + 1, position, whole);
            }
        }
    }

    fn field(&mut self, depth: usize, whole: Field<'a>) {
        let rule = self.facts.rules.field(whole.tag).map(|(_, rule)| rule);
        self.value(depth, whole.tag.to_owned(), rule, whole.value);
        for variant in rule.into_iter().flat_map(|rule| self.facts.variants(rule, whole)).collect::<Vec<_>>() {
            self.positions(depth + 1, variant, &variant.as_meant(whole.value, self.facts.record.is_typed));
        }
        for (index, value) in whole.indicators.into_iter().enumerate() {
            let indicator = rule.and_then(|rule| rule.indicators[index].as_deref());
            if indicator.is_some() || value != ' ' {
                let key = self.wording.locale.with("indicator-short", &[("number", (index + 1).to_string().into())]);
                self.line(depth + 1, key, indicator, &value.to_string());
            }
        }
        let split = (depth == 0 && self.facts.embeds(whole)).then(|| whole.split());
        for (code, value) in split
            .as_ref()
            .map_or(whole, |(own, _)| *own)
            .subfields()
            .filter(|subfield| split.is_none() || *subfield != ('1', ""))
        {
            self.value(
                depth + 1,
                format!("${code}"),
                rule.and_then(|rule| rule.subfield(code)).map(|(_, rule)| rule).or(self.facts.rules.anywhere(code)),
                value,
            );
        }
        split.into_iter().flat_map(|(_, embedded)| embedded).for_each(|inner| self.field(depth + 1, inner));
    }
}
