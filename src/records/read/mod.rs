//! Streaming readers for ISO 2709, the XML forms and the line notation, chosen by what a file starts with.

mod ahead;
mod charset;
mod iso2709;
mod lines;
mod xml;

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

pub use self::charset::Charset;
pub use self::lines::parse_line;
use super::record::Record;
use crate::files::declared_label;
use crate::locale::Locale;

/// No record is anywhere near this long, so more than this is damage, and is not kept.
const LONGEST_RECORD: usize = 4 * 1024 * 1024;
const BUFFER: usize = 256 * 1024;

/// Why a record cannot be read. Each has the message `damage-` and its name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Damage {
    Label,
    Length,
    Directory,
    CutShort,
    Markup,
    Line,
    TooLong,
}

impl Damage {
    pub fn in_words(self, locale: &Locale, offset: u64) -> String {
        let reason = locale.text(&format!("damage-{self:?}").to_lowercase());
        locale.with("finding-unreadable", &[("offset", offset.to_string().into()), ("reason", reason.into())])
    }
}

/// Something about a file's characters, which is said once.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    /// The records hold UTF-8 and declare this code, at this position of 100 $a.
    WronglyDeclared(String, u16),
    /// The bytes fit no character set that is known to apply; this one may.
    InDoubt(&'static str),
}

impl Notice {
    pub fn in_words(&self, locale: &Locale) -> String {
        match self {
            Self::WronglyDeclared(sets, _) => locale.with("encoding-declared", &[("value", sets.as_str().into())]),
            Self::InDoubt(guess) => locale.with("encoding-doubt", &[("guess", (*guess).into())]),
        }
    }
}

pub enum Item<'a> {
    Record(&'a Record, Option<Notice>),
    /// With the offset of its first byte.
    Damaged(Damage, u64),
}

/// One form of file. A record goes into `record`; damage is given with its offset.
trait Form: Send {
    fn next(&mut self, record: &mut Record) -> io::Result<Option<Result<(), (Damage, u64)>>>;

    /// Whether the last record was valid UTF-8, or else the encoding that it might have.
    fn encoding(&self) -> Verdict {
        Verdict::Unicode
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Unicode,
    Legacy,
    InDoubt(&'static str),
}

pub struct Reader<'a> {
    form: Box<dyn Form + 'a>,
    record: Record,
    has_said_declared: bool,
    has_said_doubt: bool,
}

impl<'a> Reader<'a> {
    /// `chosen` is the character set of whatever is not UTF-8.
    pub fn new(mut input: impl Read + Send + 'a, chosen: Option<Charset>) -> io::Result<Self> {
        let mut head = Vec::new();
        input.by_ref().take(BUFFER as u64).read_to_end(&mut head)?;
        let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding).or(match head[..] {
            [1..=0x7f, 0, _, 0, ..] => Some(UTF_16LE),
            [0, 1..=0x7f, 0, ..] => Some(UTF_16BE),
            _ => None,
        });
        let start = marked.unwrap_or(UTF_8).decode(&head[..head.len().min(4096)]).0.trim_start().to_owned();
        let is_xml = start.starts_with('<');
        let is_binary = marked.is_none_or(|encoding| encoding == UTF_8)
            && (memchr::memchr2(0x1d, 0x1e, &head).is_some()
                || iso2709::is_label(start.as_bytes()) && !start.contains('\n'));
        let declared = declared_label(&start)
            .and_then(|label| Encoding::for_label(label.as_bytes()))
            .map(Encoding::output_encoding)
            .filter(|encoding| *encoding != UTF_8);
        let is_utf8 = str::from_utf8(&head).err().is_none_or(|error| error.error_len().is_none());
        let input = Cursor::new(head).chain(input);
        let decoded = |input, encoding: &'static Encoding| {
            BufReader::with_capacity(
                BUFFER,
                DecodeReaderBytesBuilder::new().encoding(Some(encoding)).strip_bom(true).build(input),
            )
        };
        let form: Box<dyn Form> = match (marked, chosen) {
            (_, Some(Charset::Other(encoding))) if is_xml && !is_utf8 && marked.is_none() => {
                Box::new(xml::Xml::new(decoded(input, encoding)))
            }
            _ if is_xml => Box::new(xml::Xml::new(decoded(input, marked.or(declared).unwrap_or(UTF_8)))),
            _ if is_binary => Box::new(iso2709::Iso2709::new(BufReader::with_capacity(BUFFER, input), chosen)),
            (Some(encoding), _) => Box::new(lines::Lines::new(decoded(input, encoding), chosen)),
            (None, _) => Box::new(lines::Lines::new(BufReader::with_capacity(BUFFER, input), chosen)),
        };
        Ok(Self { form, record: Record::default(), has_said_declared: false, has_said_doubt: false })
    }

    pub fn read(&mut self) -> io::Result<Option<Item<'_>>> {
        self.record.clear();
        Ok(match self.form.next(&mut self.record)? {
            None => None,
            Some(Err((damage, offset))) => Some(Item::Damaged(damage, offset)),
            Some(Ok(())) => {
                let notice = self.notice();
                Some(Item::Record(&self.record, notice))
            }
        })
    }

    fn notice(&mut self) -> Option<Notice> {
        let doubt = match self.form.encoding() {
            Verdict::InDoubt(guess) => Some(guess),
            _ => (!self.has_said_doubt && self.record.is_garbled()).then_some("windows-1252"),
        };
        if let Some(guess) = doubt {
            return (!std::mem::replace(&mut self.has_said_doubt, true)).then_some(Notice::InDoubt(guess));
        }
        let may_be_wrong = !self.has_said_declared
            && self.form.encoding() == Verdict::Unicode
            && !self.record.is_typed
            && !self.record.is_ascii();
        let (declared, position) = charset::declared(self.record.coded_data().filter(|_| may_be_wrong)?)?;
        self.has_said_declared = !declared.starts_with("50");
        self.has_said_declared.then(|| Notice::WronglyDeclared(declared.replace(' ', "#"), position))
    }
}

/// Like `read_until`, but keeps no more than a record can have. Gives how many bytes it passed.
fn read_bounded(input: &mut impl BufRead, end: u8, into: &mut Vec<u8>) -> io::Result<usize> {
    into.clear();
    let buffered = input.fill_buf()?;
    if let Some(at) = memchr::memchr(end, buffered).filter(|at| *at < LONGEST_RECORD) {
        into.extend_from_slice(&buffered[..=at]);
        input.consume(at + 1);
        return Ok(at + 1);
    }
    let kept = input.by_ref().take(LONGEST_RECORD as u64).read_until(end, into)?;
    Ok(kept + if kept == LONGEST_RECORD && into.last() != Some(&end) { input.skip_until(end)? } else { 0 })
}
