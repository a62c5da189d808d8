//! A build over an earlier one gives what a clean build gives, and touches no more than it must.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::support::*;

const BUILD: &str = "build --manual books:1.1 --edition full,desk";

fn times(manual: &Manual) -> BTreeMap<String, SystemTime> {
    let entries = walkdir::WalkDir::new(manual.path("out")).into_iter().map(Result::unwrap);
    let files = entries.filter(|entry| entry.file_type().is_file());
    files.map(|file| (file.path().display().to_string(), file.metadata().unwrap().modified().unwrap())).collect()
}

#[track_caller]
fn assert_as_clean(manual: &Manual, build: &str) {
    let said = [manual.ok(build).said, manual.ok(&format!("{build} --out clean")).said];
    assert_same_files(&manual.files("out"), &manual.files("clean"));
    assert_eq!(said[0].split("Built").next(), said[1].split("Built").next());
    fs::remove_dir_all(manual.path("clean")).unwrap();
}

#[test]
fn with_nothing_changed_no_file_is_touched_and_warnings_are_given_again() {
    let manual = Manual::demo();
    manual.ok(BUILD);
    let before = times(&manual);
    manual.ok(BUILD).said.has("0 files written").has("untranslated");
    assert_eq!(times(&manual), before);
    manual.refusal(&format!("{BUILD} --strict"));
}

#[test]
fn one_changed_definition_remakes_only_what_shows_it() {
    let manual = Manual::demo();
    manual.ok(BUILD);
    let (before, old) = (times(&manual), manual.files("out"));
    manual.replace("descriptions/pt/books/200.xml", "Contém", "Regista").ok(BUILD);
    let changed = differences(&old, &manual.files("out"));
    let touched =
        times(&manual).into_iter().filter(|(path, time)| before[path] != *time && !path.contains(".marcbook"));
    assert_eq!(touched.count(), changed.len());
    assert!(changed.iter().any(|path| path.ends_with("pt-full.pdf")));
    assert!(!changed.iter().any(|path| path.starts_with("en/") || path.contains("desk") || path.ends_with("700.html")));
}

/// Swaps an output for other bytes, and tells its ledger that those were written. They stay until it is made again.
fn plant(manual: &Manual, ledger: &str, output: &Path) {
    let digest = |bytes: &[u8]| blake3::hash(bytes).to_hex()[..32].to_owned();
    manual.replace(
        &format!("out/.marcbook/book.{ledger}.json"),
        &digest(&fs::read(output).unwrap()),
        &digest(b"older"),
    );
    fs::write(output, "older").unwrap();
}

#[test]
fn what_a_change_cannot_show_in_is_not_even_made() {
    let manual = Manual::demo();
    manual.ok(BUILD);
    let outputs = |book: &str, edition: &str| {
        let (stem, folder) = (format!("demo-books-1.1-{book}"), format!("out/{book}/books/1.1"));
        let page = if edition == "full" { "200" } else { edition };
        let mut files = ["xml", "txt", "pdf"].map(|kind| (kind, format!("{stem}-{edition}.{kind}"))).to_vec();
        files.push(("html", format!("{page}.html")));
        files.extend((edition == "full").then(|| ("avram", format!("{stem}.avram.json"))));
        let placed = |(kind, name)| (format!("{stem}-{edition}.{kind}"), manual.path(&format!("{folder}/{name}")));
        files.into_iter().map(placed).collect::<Vec<_>>()
    };
    let (kept, remade) = ([outputs("en", "full"), outputs("pt", "desk")].concat(), outputs("pt", "full"));
    kept.iter().chain(&remade).for_each(|(ledger, output)| plant(&manual, ledger, output));
    manual.replace("descriptions/pt/books/200.xml", "Contém", "Regista").ok(BUILD);
    let is_planted = |(_, output): &(String, PathBuf)| fs::read(output).unwrap() == b"older";
    assert!(kept.iter().all(is_planted) && !remade.iter().any(is_planted));
}

#[test]
fn data_follows_the_words_that_it_takes_from_another_format() {
    let field = r#"<field tag="200"><subfield code="a" list="other:kinds"/></field>"#;
    let manual = Manual::of("en", field, r#"<entry for="200.a"><definition>See [[other:sizes]].</definition></entry>"#);
    let (words, schema) = ("descriptions/en/other/all.xml", "out/en/books/1/demo-books-1-en.avram.json");
    let lists = r#"<structure><version/><codelist name="kinds" codes="a"/><codelist name="sizes"/></structure>"#;
    manual.write("structure/other/1/all.xml", lists).write(
        words,
        r#"<descriptions><entry for="kinds=a"><label>Atlas</label></entry>
           <entry for="sizes"><label>Sizes</label></entry></descriptions>"#,
    );
    manual.ok("build --to html");
    for (old, new) in [("Atlas", "Album"), ("Sizes", "Formats")] {
        assert_as_clean(manual.replace(words, old, new), "build --to html");
        manual.read(schema).has(new);
        manual.read("out/data/demo-books-1.ttl").has(new);
    }
}

#[test]
fn no_change_to_any_kind_of_input_leaves_a_stale_result() {
    let manual = Manual::demo();
    manual.ok("eject themes/default/print/book.typ themes/default/web/page.html");
    manual.ok(BUILD);
    let fonts: Vec<_> = typst_assets::fonts().collect();
    let changes: [&dyn Fn(&Manual) -> &Manual; 14] = [
        &|m| m.replace("structure/books/1/fields.xml", "tag=\"005\"", "tag=\"005\" required=\"true\""),
        &|m| m.replace("descriptions/en/books/200.xml", "Title proper", "Title primer"),
        &|m| m.replace("book/en/books/10-preface.md", "Start", "Begin"),
        &|m| m.replace("book/en/books/field.svg", "#1f4e79", "#791f4e"),
        &|m| m.write("locales/en/own.ftl", "section-occurrence = How often\n"),
        &|m| m.write("locales/pt/own.ftl", "language-name = Lusitano\n"),
        &|m| m.write("locales/en/web.ftl", "web-search-hint = Look\n"),
        &|m| {
            m.write("structure/books/3/all.xml", "<structure><version status=\"released\" extends=\"2\"/></structure>")
        },
        &|m| m.write("themes/default/theme.toml", "accent = \"#225522\"\n"),
        &|m| m.replace("themes/default/print/book.typ", "15mm", "18mm"),
        &|m| m.replace("themes/default/web/page.html", "{% endblock", "<p>More</p>{% endblock"),
        &|m| m.write("themes/default/fonts/own.otf", changed_font(fonts[0])),
        &|m| m.replace("marcbook.toml", "family", "paper = \"b5\"\nfamily"),
        &|m| {
            fs::remove_file(m.path("book/en/books/80-characters.xml")).unwrap();
            m
        },
    ];
    for (number, change) in changes.iter().enumerate() {
        let before = manual.files("out");
        assert_as_clean(change(&manual), BUILD);
        assert!(before != manual.files("out"), "change {number} had no effect");
    }
}

/// The same family with other measures, which a theme's fonts/ folder puts in its place.
fn changed_font(font: &[u8]) -> Vec<u8> {
    let entry = font.windows(4).position(|tag| tag == b"head").unwrap();
    let head = u32::from_be_bytes(font[entry + 8..entry + 12].try_into().unwrap()) as usize;
    let mut changed = font.to_vec();
    changed[head + 18..head + 20].copy_from_slice(&1100_u16.to_be_bytes());
    changed
}

#[test]
#[cfg(target_os = "linux")]
fn what_another_version_of_the_program_made_is_made_again() {
    let manual = Manual::demo();
    manual.ok(BUILD);
    // Another program would have recorded other digests of what each file was made from, and made other bytes.
    let pdf = manual.output("en books 1.1 full.pdf");
    plant(&manual, "demo-books-1.1-en-full.pdf", &pdf);
    manual.ok(BUILD);
    assert_eq!(read(&pdf), "older", "the same program keeps its PDF");

    let (ours, program) = (env!("MARCBOOK_DIGEST"), fs::read(MARCBOOK).unwrap());
    let other =
        regex::bytes::Regex::new(ours).unwrap().replace_all(&program, "0".repeat(ours.len()).as_bytes()).into_owned();
    let elsewhere = Manual::none();
    elsewhere.write("bytes", other);
    // A copy made here could still be open for writing in a process that another test is starting.
    crate::support::program("install", [elsewhere.path("bytes"), elsewhere.path("marcbook")]);
    let mut command = std::process::Command::new(elsewhere.path("marcbook"));
    Run::of(command.current_dir(manual.path("")).args(BUILD.split(' ')), b"").ends(0);
    assert!(fs::read(&pdf).unwrap().starts_with(b"%PDF"));
}

#[test]
fn an_output_that_was_damaged_or_deleted_is_made_again() {
    let manual = Manual::demo();
    manual.ok(BUILD);
    fs::write(manual.output("en books 1.1 full.pdf"), "damaged").unwrap();
    fs::remove_file(manual.path("out/pt/books/1.1/200.html")).unwrap();
    assert_as_clean(&manual, BUILD);
}

#[test]
fn outdated_files_go_and_other_peoples_stay() {
    let manual = Manual::demo();
    manual.ok("build --to html,text");
    manual.write("out/pt/books/1/mine.txt", "mine").write("out/CNAME", "mine");
    manual.replace("marcbook.toml", ", \"pt\"", "").ok("build --to html,text");
    assert_eq!(manual.files("out/pt").into_keys().collect::<Vec<_>>(), ["books/1/mine.txt"]);
    assert_eq!(manual.read("out/CNAME"), "mine");
}
