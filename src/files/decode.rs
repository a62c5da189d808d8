//! Turns the bytes of a text file into one canonical form: UTF-8, LF and composed accents.

use std::borrow::Cow;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use icu_normalizer::ComposingNormalizerBorrowed;

use crate::diagnostic::{Diagnostic, Result, SourceFile};

/// The text with its accents composed.
pub fn nfc(text: &str) -> Cow<'_, str> {
    let normalizer = ComposingNormalizerBorrowed::new_nfc();
    // Most of a source is ASCII, which is passed over far quicker than the normalizer would.
    let mut rest = text;
    while let at = Encoding::ascii_valid_up_to(rest.as_bytes())
        && at < rest.len()
    {
        let end = (at + 64..rest.len()).find(|end| rest.as_bytes()[*end].is_ascii()).unwrap_or(rest.len());
        if !normalizer.is_normalized(&rest[at.saturating_sub(1)..end]) {
            return normalizer.normalize(text);
        }
        rest = &rest[end..];
    }
    Cow::Borrowed(text)
}

/// Composes an accent that has just been added to `text` with the letter before it.
pub fn compose_end(text: &mut String) {
    let tail = text.floor_char_boundary(text.len().saturating_sub(16));
    let composed = nfc(&text[tail..]).into_owned();
    text.replace_range(tail.., &composed);
}

/// The encoding of a file, and the length of its byte-order mark.
fn sniff(name: &str, bytes: &[u8]) -> Result<(&'static Encoding, usize)> {
    Ok(match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        (None, [1..=0x7f, 0, ..]) => (UTF_16LE, 0),
        (None, [0, 1..=0x7f, ..]) => (UTF_16BE, 0),
        (None, _) => (declared_encoding(name, bytes)?.unwrap_or(UTF_8), 0),
    })
}

/// Encodes `text` as `before` was: its encoding, byte-order mark and line ends.
///
/// What a legacy encoding lacks becomes a character reference; only XML can declare such an encoding.
pub fn encode_like(before: &[u8], text: &str) -> Vec<u8> {
    let (encoding, mark) = sniff("", before).unwrap_or((UTF_8, 0));
    let had_crlf = encoding.decode_without_bom_handling(&before[mark..]).0.contains("\r\n");
    let text = if had_crlf { Cow::Owned(text.replace('\n', "\r\n")) } else { Cow::Borrowed(text) };
    let mut bytes = before[..mark].to_vec();
    match encoding {
        _ if encoding == UTF_16LE => bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes)),
        _ if encoding == UTF_16BE => bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes)),
        _ => bytes.extend_from_slice(&encoding.encode(&text).0),
    }
    bytes
}

/// Decodes by byte-order mark, then by XML declaration, and otherwise as UTF-8.
pub fn decode(name: &str, bytes: &[u8]) -> Result<Arc<SourceFile>> {
    let (encoding, mark) = sniff(name, bytes)?;
    let body = &bytes[mark..];
    let (mut text, damaged) = encoding.decode_without_bom_handling(body);
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    let file = SourceFile::new(name, nfc(&text));
    if damaged {
        return Err(Diagnostic::error(format!("this file is not in the {} encoding", encoding.name()))
            .at(file.span(0..file.text.len()).narrow("\u{fffd}"))
            .hint("save it again as UTF-8"));
    }
    Ok(file)
}

/// The encoding that the XML declaration at the start of `text` names.
pub fn declared_label(text: &str) -> Option<&str> {
    text.strip_prefix("<?xml")?.split("?>").next()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

fn declared_encoding(name: &str, bytes: &[u8]) -> Result<Option<&'static Encoding>> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let Some(label) = declared_label(&head) else { return Ok(None) };
    match Encoding::for_label_no_replacement(label.as_bytes()) {
        // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
        Some(encoding) => Ok(Some(encoding.output_encoding())),
        None => Err(Diagnostic::error(format!("the encoding `{label}` is not known"))
            .at(SourceFile::new(name, &*head).span(0..head.len()).narrow(label))
            .hint("save the file as UTF-8, and write encoding=\"UTF-8\" here")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
        for bytes in
            [b"\xef\xbb\xbfa\xc3\xa9\r\n".to_vec(), "ae\u{301}\r".into(), utf16("\u{feff}aé\r\n"), utf16("aé\n")]
        {
            assert_eq!(decode("a", &bytes).unwrap().text, "aé\n");
        }
        let legacy = decode("a", b"<?xml version='1.0' encoding='windows-1251'?>\xdf").unwrap();
        assert!(legacy.text.ends_with('Я'));
    }

    #[test]
    fn an_accent_is_composed_wherever_it_stands() {
        for gap in 0..140 {
            let before = format!("é{}", "a".repeat(gap));
            assert_eq!(nfc(&format!("{before}e\u{301}")), format!("{before}é"));
        }
    }

    #[test]
    fn an_undeclared_legacy_encoding_is_refused_at_its_first_bad_byte() {
        assert_eq!(decode("a", b"fine\ncaf\xe9").unwrap_err().span.unwrap().line(), 2);
    }
}
