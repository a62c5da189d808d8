//! Seeded property tests. `MARCBOOK_CASES` sets how many cases each tries, and a failure names its seed.

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;

use super::readers::{self, read_docbook};
use crate::diagnostic::Diagnostics;
use crate::docbook::{self, Element, Tag};
use crate::exchange::translation::{po, sheet};
use crate::model::{Code, Condition, Path, Urn};
use crate::records::{Item, Reader};
use crate::xml;

fn for_each_seed(check: impl Fn(&mut Rng)) {
    let cases = std::env::var("MARCBOOK_CASES").map_or(500, |cases| cases.parse().unwrap());
    for seed in 0..cases {
        assert!(catch_unwind(AssertUnwindSafe(|| check(&mut Rng::with_seed(seed)))).is_ok(), "seed {seed}");
    }
}

fn sample(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/{path}", readers::SAMPLES)).unwrap()
}

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

fn any_text(random: &mut Rng) -> String {
    let characters: Vec<_> = "ab1 <>&\"'#$*_@\\[]/={}`%:.-+|é題ع😀".chars().collect();
    (0..random.usize(1..12)).map(|_| pick(random, &characters)).collect()
}

fn any_path(random: &mut Rng) -> Path {
    let elements =
        ["leader/6", "2--", "41-", "200", "200.a", "200/i1", "005/0", "100.a/26.28", "008/BK/18", "link.t", "relators"];
    let path: Path = pick(random, &elements).parse().unwrap();
    let has_codes = !path.to_string().ends_with('-') && random.bool();
    if has_codes { path.with_code(&Code::new(&any_text(random))) } else { path }
}

fn any_condition(random: &mut Rng, depth: usize) -> String {
    match random.u8(..if depth == 0 { 1 } else { 5 }) {
        0 => any_path(random).to_string(),
        1 => format!("not {}", any_condition(random, depth - 1)),
        2 => format!("({})", any_condition(random, depth - 1)),
        3 => format!("{} and {}", any_condition(random, depth - 1), any_condition(random, depth - 1)),
        _ => format!("{} or {}", any_condition(random, depth - 1), any_condition(random, depth - 1)),
    }
}

fn any_inline(random: &mut Rng, tag: Tag, depth: usize) -> Element {
    let mut element = Element::of(tag, any_text(random));
    for _ in 0..random.usize(..=depth) {
        let tag = pick(random, &[Tag::Emphasis, Tag::Phrase, Tag::Literal]);
        element = element
            .child(any_inline(random, tag, depth - 1).attribute("annotations", any_text(random)))
            .child(any_text(random));
    }
    element
}

/// The sample, cut short or with a few pieces changed, dropped or doubled.
fn altered(random: &mut Rng, sample: &[u8]) -> Vec<u8> {
    let mut bytes = sample.to_vec();
    for _ in 0..random.usize(1..5) {
        let start = random.usize(..=bytes.len());
        let longest = pick(random, &[2, 3, 40]);
        let end = (start + random.usize(..longest)).min(bytes.len());
        let piece = match random.u8(..12) {
            0 => return bytes[..start].to_vec(),
            1 | 2 => vec![random.u8(..)],
            3 | 4 => any_text(random).into_bytes(),
            5 | 6 => bytes[start..end].repeat(random.usize(2..5)),
            7 => pick(random, &["0", "99999", "-1", "\u{1d}", "\u{1e}", "\u{1f}", "\n", "$1", "&#0;", "<![CDATA["])
                .into(),
            8 => sample[random.usize(..sample.len())..].iter().copied().take(60).collect(),
            _ => Vec::new(),
        };
        bytes.splice(start..end, piece);
    }
    bytes
}

#[test]
fn a_urn_is_read_as_it_was_written() {
    for_each_seed(|random| {
        let book: Urn = format!("urn:demo:books:{}.{}", random.u8(1..), random.u8(1..)).parse().unwrap();
        let urn = book.with_path(&any_path(random));
        let written = urn.to_string();
        assert!(written.bytes().all(|byte| byte.is_ascii_alphanumeric() || b":_-.+/=%".contains(&byte)), "{written}");
        assert_eq!(written.parse::<Urn>().unwrap(), urn);
    });
}

#[test]
fn a_condition_means_the_same_written_out_and_as_it_is_spoken() {
    for_each_seed(|random| {
        let condition: Condition = any_condition(random, 4).parse().unwrap();
        let present: HashSet<_> = condition.paths().into_iter().filter(|_| random.bool()).cloned().collect();
        let holds = |condition: &Condition| condition.holds(&|path| Some(present.contains(path)));
        assert_eq!(holds(&condition.to_string().parse().unwrap()), holds(&condition));
        assert_eq!(holds(&condition.spoken()), holds(&condition));
    });
}

#[test]
fn docbook_is_read_as_it_was_written() {
    for_each_seed(|random| {
        let para = any_inline(random, Tag::Para, 3);
        let book = Element::of(Tag::Article, any_inline(random, Tag::Title, 1)).child(para.clone());
        let written = docbook::write(&book);
        let read = read_docbook(written.as_bytes(), &mut Diagnostics::default()).unwrap();
        assert_eq!(read.first(Tag::Para).unwrap().text(), para.text());
        assert_eq!(docbook::write(&read), written);
    });
}

#[test]
fn another_parser_reads_what_we_escape() {
    for_each_seed(|random| {
        let text = any_text(random) + pick(random, &["", "]]>", "\t", "\n"]);
        let written = format!("<a b=\"{}\">{}</a>", xml::escape_attribute(&text), xml::escape_text(&text));
        let document = roxmltree::Document::parse(&written).unwrap();
        assert_eq!([document.root_element().attribute("b"), document.root_element().text()], [Some(&*text); 2]);
    });
}

#[test]
fn altered_translations_are_read_or_refused_by_name() {
    let (po, csv) = (sample("po/good.po"), sample("csv/good.csv"));
    for_each_seed(|random| {
        let faults =
            [po::read("in.po", &altered(random, &po)).err(), sheet::read("in.csv", &altered(random, &csv)).err()];
        assert!(faults.iter().flatten().all(|fault| fault.render(false).contains("in.")));
    });
}

#[test]
fn the_record_readers_find_every_field_and_come_to_an_end() {
    let count = |bytes: &[u8]| {
        let Ok(mut reader) = Reader::new(bytes, None) else { return 0 };
        let mut fields = 0;
        for _ in 0..=bytes.len() {
            match reader.read() {
                Ok(Some(Item::Record(record, ..))) => {
                    fields += record.fields().map(|field| 1 + field.split().1.count()).sum::<usize>()
                }
                Ok(Some(_)) => {}
                Ok(None) | Err(_) => return fields,
            }
        }
        panic!("the reader goes on past the end")
    };
    for (name, fields) in [("good.mrc", 4), ("good.txt", 6), ("good.xml", 2), ("good-slim.xml", 2)] {
        let whole = sample(&format!("records/{name}"));
        assert_eq!(count(&whole), fields, "{name}");
        (0..whole.len()).for_each(|end| assert!(count(&whole[..end]) <= fields, "{name} up to {end}"));
        for_each_seed(|random| _ = count(&altered(random, &whole.repeat(2))));
    }
}

/// The samples include every input that a fuzzer has found a fault with.
#[test]
fn every_reader_takes_its_samples_and_survives_their_alteration() {
    for (name, read) in readers::ALL {
        let folder = std::fs::read_dir(format!("{}/{name}", readers::SAMPLES)).unwrap();
        let mut paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        let samples: Vec<_> = paths.iter().map(|path| std::fs::read(path).unwrap()).collect();
        for (path, sample) in paths.iter().zip(&samples) {
            let mut faults = Diagnostics::default();
            read(sample, &mut faults);
            let is_good = path.file_name().unwrap().to_string_lossy().starts_with("good");
            assert!(!is_good || !faults.has_errors(), "{}: {faults:?}", path.display());
        }
        for_each_seed(|random| {
            let sample = random.choice(&samples).unwrap();
            readers::try_out(read, &altered(random, sample));
        });
    }
}
