//! Lines of text, wrapped, indented and spaced by their display width.

use textwrap::core::display_width;
use textwrap::{Options, WordSeparator, WordSplitter, WrapAlgorithm};

pub const WIDTH: usize = 78;
/// Text is never squeezed into fewer columns by indenting it.
const NARROWEST: usize = 24;

pub type Lines = Vec<String>;

/// Breaks at spaces; text that has none between its words breaks where Unicode allows.
pub fn wrap(text: &str, width: usize) -> Lines {
    if text.len() <= width && !text.contains('\n') {
        return if text.is_empty() { Vec::new() } else { vec![text.to_owned()] };
    }
    let is_unspaced = text.contains(|character| matches!(character, '\u{0e00}'..='\u{0eff}' | '\u{3000}'..='\u{9fff}'));
    let options = Options::new(width.max(2))
        .word_separator(if is_unspaced { WordSeparator::UnicodeBreakProperties } else { WordSeparator::AsciiSpace })
        .word_splitter(WordSplitter::NoHyphenation)
        .wrap_algorithm(WrapAlgorithm::FirstFit);
    textwrap::wrap(text, options).into_iter().map(Into::into).collect()
}

/// `lines` with `head` before the first and as much space before the others.
pub fn hang(head: &str, mut lines: Lines) -> Lines {
    if lines.is_empty() && !head.trim().is_empty() {
        return vec![head.to_owned()];
    }
    let space = " ".repeat(display_width(head));
    for (index, line) in lines.iter_mut().enumerate().filter(|(index, line)| *index == 0 || !line.is_empty()) {
        line.insert_str(0, if index == 0 { head } else { &space });
    }
    lines
}

pub fn pad(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(display_width(text))))
}

/// What `write` gives in the width that is left after `head`. Where too little is left, `head` gets its own line.
pub fn beside(head: &str, width: usize, write: impl FnOnce(usize) -> Lines) -> Lines {
    match width.checked_sub(display_width(head)).filter(|left| *left >= NARROWEST) {
        Some(left) => hang(head, write(left)),
        None => [wrap(head.trim(), width), write(width)].concat(),
    }
}

/// The parts with an empty line between them.
pub fn spaced(parts: Vec<Lines>) -> Lines {
    let mut out = Vec::new();
    for part in parts.into_iter().filter(|part| !part.is_empty()) {
        out.extend((!out.is_empty()).then(String::new));
        out.extend(part);
    }
    out
}

pub fn underlined(text: &str, rule: char) -> Lines {
    let mut lines = wrap(text, WIDTH);
    lines.push(rule.to_string().repeat(lines.iter().map(|line| display_width(line)).max().unwrap_or(0)));
    lines
}

pub fn indent_after_first(text: &str, indent: usize, width: usize) -> Lines {
    let Some(first) = wrap(text, width).into_iter().next() else { return Vec::new() };
    let rest = text.get(first.len()..).unwrap_or_default().trim_start();
    [vec![first], beside(&" ".repeat(indent), width, |left| wrap(rest, left))].concat()
}

/// A line of a listing, which keeps its spaces and is never lost for being empty.
pub fn verbatim(line: &str, width: usize) -> Lines {
    if display_width(line) <= width { vec![line.to_owned()] } else { wrap(line, width) }
}
