//! Avram, the JSON schema language for field-based formats.

mod export;
mod import;

pub use export::{export, export_as, title};
pub use import::import;

/// An Avram pattern matches anywhere in a value; ours match the whole. `length` is the value's, if it is fixed.
fn whole_pattern(pattern: &str, length: Option<u16>) -> String {
    use regex_syntax::hir::{HirKind, Look};
    let Ok(parsed) = regex_syntax::parse(pattern) else { return pattern.to_owned() };
    let properties = parsed.properties();
    let fills = length.is_some_and(|length| properties.minimum_len() == Some(length.into()));
    let starts = fills || properties.look_set_prefix().contains(Look::Start);
    let ends = fills || properties.look_set_suffix().contains(Look::End);
    let is_choice = matches!(parsed.kind(), HirKind::Alternation(_));
    let inner = pattern
        .strip_prefix('^')
        .and_then(|rest| rest.strip_suffix('$'))
        .filter(|inner| !is_choice && regex_syntax::parse(inner).is_ok());
    let ungrouped = inner
        .and_then(|inner| inner.strip_prefix("(?:")?.strip_suffix(')'))
        .filter(|bare| regex_syntax::parse(bare).is_ok());
    match (starts, ends) {
        (true, true) => ungrouped.or(inner).unwrap_or(pattern).to_owned(),
        _ => format!("{}(?:{pattern}){}", if starts { "" } else { ".*" }, if ends { "" } else { ".*" }),
    }
}

#[cfg(test)]
mod tests {
    use super::whole_pattern;

    #[test]
    fn a_pattern_keeps_its_meaning() {
        assert_eq!(whole_pattern("^(?:a|b)$", None), "a|b");
        assert_eq!(whole_pattern("^(?:a)(?:b)$", None), "(?:a)(?:b)");
        assert_eq!(whole_pattern("^a|bb$", None), ".*(?:^a|bb$).*");
        assert_eq!(whole_pattern(r"^a\$", Some(2)), r"^a\$");
        assert_eq!(whole_pattern("[0-9]", Some(1)), "[0-9]");
        assert_eq!(whole_pattern("^http", None), "(?:^http).*");
    }
}
