//! BookMARC's XPath rules, as conditions.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use crate::model::{Code, Condition, Part, Path};
use crate::xml::{self};

use super::Reader;

impl Reader {
    /// Rewrites the XPath tests that have a counterpart, and keeps the words beside the rule as notes.
    pub(super) fn condition(&mut self, node: &xml::Element, path: &Path) -> Option<Condition> {
        static TEST: LazyLock<Regex> = LazyLock::new(|| {
            let leader =
                r#"substring\(\s*\$leader\s*,\s*(?<at>\d{1,2})\s*,\s*\d+\s*\)\s*(?<is>!?=)\s*['"](?<code>[^'"]+)['"]"#;
            let field = r#"[\w:./*$]+\[\s*@tag\s*=\s*['"](?<tag>\d{3})['"]\s*\](?:/[\w:*]+\[\s*@code\s*=\s*['"](?<subfield>\w)['"]\s*\])?"#;
            Regex::new(&format!("{leader}|{field}")).expect("a fixed pattern")
        });
        node.elements()
            .filter(|child| child.name == "NOTES")
            .for_each(|notes| self.say(path, Part::Notes, &notes.children));
        let rules = node.elements().filter(|child| child.name == "RULE").map(|rule| format!("({})", rule.text()));
        let rule = Some(rules.collect::<Vec<_>>().join(" or ")).filter(|rule| !rule.is_empty())?;
        let rewritten = TEST.replace_all(&rule, |test: &Captures| match (test.name("tag"), test.name("subfield")) {
            (Some(tag), code) => {
                format!(" {}{} ", tag.as_str(), code.map(|code| format!(".{}", code.as_str())).unwrap_or_default())
            }
            _ => {
                let start = test["at"].parse::<u16>().unwrap_or(1).saturating_sub(1);
                format!(
                    " {} leader/{start}={} ",
                    if &test["is"] == "=" { "" } else { "not" },
                    Code::new(&test["code"].replace('#', " "))
                )
            }
        });
        let condition = rewritten.parse().ok();
        if condition.is_none() {
            self.losses.note(
                format!(
                    "the rule {} is left out, as a condition cannot say it",
                    rule.split_whitespace().collect::<Vec<_>>().join(" ")
                ),
                path,
            );
        }
        condition
    }

    pub(super) fn drop_broken_conditions(&mut self) {
        let whole = self.imported.structure.clone();
        let is_known = |path: &&Path| {
            whole.definition(path).is_some() || whole.find(path).is_some_and(|element| element.values.is_free())
        };
        for root in self.imported.structure.roots.values_mut() {
            root.walk_mut(&mut |element| {
                let path = element.path.clone();
                for condition in element.conditions_mut() {
                    if let Some(broken) = condition.take_if(|condition| !condition.paths().iter().all(is_known)) {
                        self.losses.note(
                            format!("the condition `{broken}` is left out, as it names what the file does not define"),
                            &path,
                        );
                    }
                }
            });
        }
    }
}
