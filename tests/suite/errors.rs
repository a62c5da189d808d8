//! Faults in sources and themes, and the limits.

use crate::support::*;

const FIELDS: &str = "structure/books/1/fields.xml";
const WORDS: &str = "descriptions/en/books/200.xml";

#[test]
fn a_fault_names_its_place_and_says_what_to_do() {
    for (file, old, new, place, advice) in [
        (FIELDS, "required=", "requried=", ":2:20", "did you mean `required`?"),
        (FIELDS, "<subfield code=\"z\"", "<subfeld code=\"z\"", ":10:", "did you mean `subfield`?"),
        (FIELDS, "not 010.z", "not 010.y", ":9:", "010.y"),
        (FIELDS, "not 010.z", "(010.z or", ":9:", "help:"),
        (FIELDS, "\\d{8}", "[0-9", ":5:", "pattern"),
        (FIELDS, "tag=\"005\"", "tag=\"001\"", ":4:", "twice"),
        (FIELDS, "unit=\"link\"", "unit=\"lnik\"", ":", "did you mean `link`?"),
        (WORDS, "[[200.f]]", "[[200.q]]", ":13:", "200.q"),
        (WORDS, "[[200#generic]]", "[[200#generc]]", ":", "did you mean `generic`?"),
        (WORDS, "for=\"200.e\"", "for=\"200.f\"", ":", "twice"),
        (WORDS, "Title proper", "Title & proper", ":", "&amp;"),
        ("structure/local/1/profile.xml", "books:1.1", "local:1", ":2:", "circular"),
        ("marcbook.toml", "base-url", "base_url", ":5:1", "did you mean `base-url`?"),
        ("marcbook.toml", "\"examples\"", "\"exemples\"", ":8:", "did you mean `examples`?"),
        ("marcbook.toml", "format-version = 1", "format-version = 2", ":2:", "newer"),
        ("book/en/books/10-preface.md", "[[200]]", "[[299]]", ":7:", "299"),
        ("book/en/books/10-preface.md", "\"preface\"", "\"prefase\"", ":2:", "did you mean `preface`?"),
    ] {
        let manual = Manual::demo();
        manual.replace(file, old, new).refusal("check").has(&format!("{file}{place}")).has(advice);
        assert!(!manual.path("out").exists());
    }
}

#[test]
fn one_run_reports_every_fault_once() {
    let manual = Manual::demo();
    manual.replace(FIELDS, "required=", "requried=").replace(WORDS, "[[200.f]]", "[[200.q]]");
    manual.replace("book/pt/books/10-preface.md", "[[200]]", "[[299]]");
    let said = manual.refusal("build");
    assert_eq!(
        ["`requried`", "links to 200.q", "links to 299"].map(|fault| said.matches(fault).count()),
        [1; 3],
        "{said}"
    );
}

#[test]
fn a_missing_label_is_a_warning_and_the_element_is_printed() {
    let manual = Manual::of("en", "<field tag=\"200\"/>", "");
    manual.ok("build --to text").said.has("warning: 200 has no label");
    read(manual.output("en books 1 full.txt")).has("200");
    manual.refusal("check --strict");
}

#[test]
fn two_things_that_want_one_page_are_an_error() {
    for name in ["30-relators.md", "30-concise.md", "30-index.md", "30-preface.md"] {
        let manual = Manual::demo();
        manual.write(&format!("book/en/books/{name}"), "# Clash\n").refusal("check").has(name);
    }
}

#[test]
fn a_wrong_example_is_a_fault_unless_it_is_meant() {
    let manual = Manual::demo();
    manual.replace(WORDS, "200 0#", "200 7#").refusal("check").has("200.xml:").has("“7”");
    manual.replace(WORDS, "id=\"generic\"", "id=\"generic\" invalid=\"true\"").ok("check");
}

#[test]
fn each_limit_is_refused_by_name() {
    for (file, text, reason) in limits::past_each() {
        let said = Manual::demo().write(file, text).refusal("check");
        said.has(file).has(reason);
        assert!(said.len() < 5000, "{}", said.len());
    }
    for kind in ["avram", "bookmarc", "rdf", "po", "xlsx", "csv"] {
        let manual = Manual::demo();
        std::fs::File::create(manual.path("big.ttl")).unwrap().set_len(65 << 20).unwrap();
        manual.refusal(&format!("import {kind} big.ttl --manual books --lang pt")).has("larger than 64 MB");
    }
    Manual::demo().write("deep.json", "[".repeat(100_000)).refusal("import avram deep.json").has("deeper than 200");
}

#[test]
fn sources_and_themes_reach_nothing_outside_the_folder() {
    let outside = Manual::none();
    outside.write("secret.svg", Manual::demo().read("book/en/books/field.svg")).write("secret.md", "# Secret\n");
    let secret = outside.path("secret.svg").display().to_string();
    let upwards = format!("../../../../../../..{secret}");
    for reference in [&secret, &upwards, "https://example.org/a.svg"] {
        Manual::demo()
            .replace("book/en/books/20-records.md", "field.svg", reference)
            .refusal("check")
            .has("20-records.md:");
        Manual::demo()
            .write("themes/default/theme.toml", format!("logo = '{reference}'"))
            .refusal("check")
            .has("theme.toml:1");
    }
    for code in [format!("#read(\"{secret}\")"), format!("#read(\"{upwards}\")"), "#import \"@preview/a:0.1.0\"".into()]
    {
        let manual = Manual::demo();
        manual.ok("eject themes/default/print/text.typ");
        manual.replace("themes/default/print/text.typ", "#let accent", &format!("{code}\n#let accent"));
        manual.refusal("build --to pdf --manual books:1").has("text.typ:4");
    }
    #[cfg(unix)]
    {
        let manual = Manual::demo();
        std::os::unix::fs::symlink(outside.path("secret.md"), manual.path("book/en/books/30-secret.md")).unwrap();
        manual.refusal("check").has("30-secret.md leads outside the folder");
    }
}

#[test]
fn a_mistake_in_a_theme_or_a_locale_is_reported_at_its_line() {
    for (file, mistake) in [
        ("themes/default/print/book.typ", "#let broken = no-such-name"),
        ("themes/default/print/sheet.typ", "#let broken = 1 + ]"),
        ("themes/default/web/note.html", "{% if %}"),
        ("themes/default/web/base.html", "{{ no_such_name }}"),
        ("themes/default/theme.toml", "acent = \"red\""),
        ("locales/en/book.ftl", "broken = { $"),
    ] {
        let manual = Manual::demo();
        manual.ok(&format!("eject {file}"));
        manual.replace(file, "\n", &format!("\n{mistake}\n"));
        manual.refusal("build --manual books:1 --lang en").has(&format!("{file}:2:")).lacks("generated");
    }
}

#[test]
fn a_circle_of_versions_is_one_error() {
    let manual = Manual::demo();
    let said = manual.replace("structure/books/1/format.xml", "<version ", "<version extends=\"2\" ").refusal("check");
    assert_eq!(said.has("circular").matches("error:").count(), 1, "{said}");
}

#[test]
fn a_damaged_image_is_reported_under_its_heading() {
    let manual = Manual::demo();
    let long = "Words. ".repeat(20_000);
    manual
        .write("book/en/books/30-long.md", format!("# Long\n\n{long}\n"))
        .write("book/en/books/a.png", b"\x89PNG\r\n");
    manual.write("book/en/books/40-more.md", "# More\n\n## Plates\n\n![A plate](a.png)\n");
    manual.refusal("build --to pdf --manual books:1 --lang en").has("the PDF cannot be made at “Plates”");
}

#[test]
fn a_wrong_call_has_status_2() {
    let manual = Manual::demo();
    for call in ["biuld", "build --to doc", "build --lang xx", "build --manual bokks", "stage marge", "diff books:1"] {
        let run = manual.run(call).ends(2);
        assert!(run.out.is_empty() && !run.said.is_empty());
    }
    manual.run("diff 1 2").ends(2).said.has("put the format first");
    Manual::none().run("build").said.has("marcbook init");
}
