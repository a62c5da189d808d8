//! BookMARC's text, tables, examples and related fields, as Markdown.

use crate::exchange::as_markdown;
use crate::model::{ExampleId, Part, Path, Root};
use crate::xml::{self, Node};

use super::Reader;

pub(super) fn example_id(number: &str) -> Option<ExampleId> {
    format!("ex-{}", number.trim()).parse().ok()
}

impl Reader {
    pub(super) fn related(&mut self, node: &xml::Element, path: &Path) {
        let text = self.markdown(&node.child("DESCRIPTION").unwrap_or(node).children, path);
        let tag = node.get("tag").unwrap_or("*").trim();
        match tag.parse().ok().filter(|tag| self.tags.contains(tag)) {
            Some(tag) => self.imported.say(path, Part::Related(Path::from(Root::Field(tag)).into()), &text),
            None => {
                if tag != "*" {
                    self.losses.note(
                        "a related field is not in the file, so it is kept in the notes",
                        format!("{path} → {tag}"),
                    );
                }
                let name =
                    as_markdown(format!("{} {}", tag.trim_matches('*'), node.get("name").unwrap_or_default()).trim());
                self.imported.say(
                    path,
                    Part::Notes,
                    &if name.is_empty() { text } else { format!("**{name}** {text}") },
                );
            }
        }
    }

    pub(super) fn examples(&mut self, node: &xml::Element, path: &Path) {
        if node.child("EX").is_none() {
            return self.say(path, Part::Notes, &node.children);
        }
        for (index, example) in node.elements().enumerate() {
            let (record, comment) = split_example(example);
            let id = example_id(example.get("n").unwrap_or(&(index + 1).to_string()))
                .filter(|id| !self.imported.words.contains_key(&(path.clone(), Part::Record(id.clone()))));
            match id.filter(|_| !record.is_empty()) {
                Some(id) => {
                    self.imported.say(path, Part::Record(id.clone()), &record);
                    self.say(path, Part::Comment(id), comment);
                }
                None => {
                    self.losses
                        .note("an example has no record or no number of its own, so it is kept in the notes", path);
                    self.say(path, Part::Notes, &example.children);
                }
            }
        }
    }

    pub(super) fn example_link(&mut self, node: &xml::Element, path: &Path) -> String {
        let numbers =
            node.get("N").or(node.get("n")).unwrap_or_default().split([',', ' ']).filter(|number| !number.is_empty());
        let links = numbers.map(|number| match example_id(number).filter(|id| self.examples.contains(id)) {
            Some(id) => format!("[[{}#{id}]]", path.root),
            None => {
                self.losses.note("a reference to an example that the field does not have is kept as plain text", path);
                format!("EX {}", as_markdown(number))
            }
        });
        links.collect::<Vec<_>>().join(", ")
    }

    pub(super) fn say(&mut self, path: &Path, part: Part, nodes: &[Node]) {
        let text = self.markdown(nodes, path);
        self.imported.say(path, part, &text);
    }

    fn markdown(&mut self, nodes: &[Node], path: &Path) -> String {
        let mut out = String::new();
        for node in nodes {
            match node {
                Node::Text(text) => {
                    let edge = |has_space: bool| if has_space { " " } else { "" };
                    let words = as_markdown(&text.split_whitespace().collect::<Vec<_>>().join(" "));
                    out.extend([
                        edge(text.starts_with(char::is_whitespace)),
                        &words,
                        edge(text.ends_with(char::is_whitespace)),
                    ]);
                }
                Node::Element(inner) => match inner.name.as_str() {
                    "P" => out += &format!("\n\n{}\n\n", self.markdown(&inner.children, path)),
                    "SEEX" | "SEEEX" => out += &self.example_link(inner, path),
                    "TABLE" => out += &format!("\n\n{}\n\n", self.table(inner, path)),
                    other => {
                        self.losses.note(format!("<{other}> in text is kept as plain text"), path);
                        out += &self.markdown(&inner.children, path);
                    }
                },
            }
        }
        let paragraphs = out.split("\n\n").map(str::trim).filter(|paragraph| !paragraph.is_empty());
        paragraphs.collect::<Vec<_>>().join("\n\n")
    }

    fn table(&mut self, table: &xml::Element, path: &Path) -> String {
        let rows = table
            .elements()
            .map(|row| row.elements().map(|cell| self.markdown(&cell.children, path).replace('\n', " ")).collect());
        let mut rows: Vec<Vec<String>> = rows.collect();
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
        rows.iter_mut().for_each(|row| row.resize(columns, String::new()));
        rows.insert(rows.len().min(1), vec!["---".to_owned(); columns]);
        rows.iter().filter(|_| columns > 0).map(|row| format!("| {} |", row.join(" | "))).collect::<Vec<_>>().join("\n")
    }
}

/// An example's record lines, and what follows its first `<P/>`.
pub(super) fn split_example(example: &xml::Element) -> (String, &[Node]) {
    let at =
        example.children.iter().position(|child| matches!(child, Node::Element(_))).unwrap_or(example.children.len());
    let record = example.children[..at]
        .iter()
        .filter_map(|child| if let Node::Text(text) = child { Some(text.trim()) } else { None });
    (record.collect(), &example.children[at..])
}
