//! The printed books, and the pitfalls of print.

use crate::support::*;

const FIELD: &str = r#"<field tag="200"><subfield code="a"/></field>"#;
const POINTS_PER_MM: f32 = 72.0 / 25.4;

fn labelled(language: &str, labels: &[&str]) -> Manual {
    let tags = (200..).zip(labels);
    let fields: String = tags.clone().map(|(tag, _)| format!("<field tag=\"{tag}\"/>")).collect();
    let entries: String =
        tags.map(|(tag, label)| format!("<entry for=\"{tag}\"><label>{label}</label></entry>")).collect();
    Manual::of(language, &fields, &entries)
}

fn with_example(language: &str, label: &str, record: &str) -> Manual {
    let entries = format!(
        "<entry for=\"200\"><label>{label}</label><example id=\"one\"><record>{record}</record>\
         <comment>{label}</comment></example></entry><entry for=\"200.a\"><label>{label}</label></entry>"
    );
    Manual::of(language, r#"<field tag="200"><indicator n="1"/><subfield code="a"/></field>"#, &entries)
}

fn bundled(name: &str) -> std::path::PathBuf {
    output(bundled_pdfs(), "unimarc", &format!("{name}.pdf"))
}

#[test]
fn the_index_follows_the_alphabet_of_its_language() {
    for (language, labels, expected) in [
        ("pt", &["Zona", "Época", "Água", "Edição"][..], "A Água, 202 E Edição, 203 Época, 201 Z Zona, 200"),
        ("ru", &["Язык", "Ёмкость", "Автор", "Единица"], "А Автор, 202 Е Единица, 203 Ёмкость, 201 Я Язык, 200"),
        ("uk", &["Індекс", "Ґрунт", "Єдність", "Дата"], "Ґ Ґрунт, 201 Д Дата, 203 Є Єдність, 202 І Індекс, 200"),
        ("el", &["Ώρα", "Έκδοση", "Αρχή"], "Α Αρχή, 202 Ε Έκδοση, 201 Ω Ώρα, 200"),
    ] {
        let manual = labelled(language, labels);
        manual.ok("build --to text,pdf --edition full");
        read(manual.output(&format!("{language} books 1 full.txt"))).has(expected);
    }
}

#[test]
fn a_language_without_messages_gets_english_and_one_warning() {
    let manual = labelled("fi", &["Nimeke"]);
    let said = manual.ok("build --to text").said;
    assert_eq!(said.matches("warning:").count(), 1, "{said}");
    read(manual.output("fi books 1 full.txt")).has("Optional.");
    manual.write("locales/fi/book.ftl", "optional = Valinnainen.\n").ok("build --to text");
    read(manual.output("fi books 1 full.txt")).has("Valinnainen. Not repeatable.");
}

#[test]
fn a_character_that_no_font_has_is_named() {
    let manual = labelled("en", &["Sign \u{10fabc}"]);
    manual.refusal("build --to pdf").has("U+10FABC").has("urn:demo:books:1:200").has("install a font");
    assert!(!manual.output("en books 1 full.pdf").exists());
}

#[test]
#[ignore = "needs poppler"]
fn a_long_table_repeats_its_header_and_never_leaves_it_alone() {
    let codes: Vec<_> = (100..600).map(|code| format!("k{code}")).collect();
    let structure = format!(r#"<field tag="200"><subfield code="a" codes="{}"/></field>"#, codes.join(" "));
    let labels: String =
        codes.iter().map(|code| format!("<entry for=\"200.a={code}\"><label>Kind</label></entry>")).collect();
    let manual = Manual::of("en", &structure, &labels);
    manual.ok("build --to pdf --edition full");
    let pages = pdf::pages(&manual.output("en books 1 full.pdf"));
    let counts = pages.iter().map(|page| (page.all("Meaning").count(), page.all("Kind").count()));
    let counts: Vec<_> = counts.filter(|counts| *counts != (0, 0)).collect();
    assert!(counts.len() > 5 && counts.iter().all(|(headers, rows)| *headers == 1 && *rows > 0), "{counts:?}");
    assert_eq!(counts.iter().map(|(_, rows)| rows).sum::<usize>(), 500);
}

#[test]
#[ignore = "needs poppler"]
fn a_long_address_wraps_inside_the_margins_without_a_hyphen() {
    let address = format!("https://example.org/{}", "international".repeat(14));
    let manual = with_example("en", "Link", &format!("200 1#$a{address}"));
    manual.ok("build --to pdf --edition full");
    let path = manual.output("en books 1 full.pdf");
    pdf::text(&path).replace(['\n', ' '], "").has(&address);
    for page in pdf::pages(&path) {
        assert!(page.all("nation").all(|word| word.right < page.width - 24.0 * POINTS_PER_MM));
    }
}

#[test]
#[ignore = "needs poppler and the Noto fonts"]
fn an_arabic_page_runs_right_to_left_and_its_example_left_to_right() {
    let manual = with_example("ar", "العنوان", "200 1#$aTitle");
    manual.ok("build --to pdf --edition full");
    let pages = pdf::pages(&manual.output("ar books 1 full.pdf"));
    let page = pages.iter().find(|page| page.all("Title").count() == 1).unwrap();
    let title = page.all("Title").next().unwrap();
    let (beside, elsewhere): (Vec<_>, Vec<_>) = page.all("200").partition(|word| (word.top - title.top).abs() < 3.0);
    assert!(beside[0].right < title.left && beside[0].left < page.width / 2.0);
    assert!(elsewhere.iter().any(|heading| heading.left > page.width * 0.75));
}

#[test]
#[ignore = "needs poppler, veraPDF and the Noto fonts"]
fn other_scripts_find_their_fonts() {
    let samples = [("zh-Hans", "题名"), ("zh-Hant", "題名"), ("he", "כותר"), ("ar", "العنوان"), ("el", "Τίτλος")];
    let manuals =
        samples.map(|(language, label)| (language, with_example(language, label, &format!("200 1#$a{label}"))));
    let pdfs = manuals.each_ref().map(|(language, manual)| {
        manual.ok("build --to pdf --edition full");
        manual.output(&format!("{language} books 1 full.pdf"))
    });
    program("pdffonts", [&pdfs[0]]).out.has("CJKsc");
    program("pdffonts", [&pdfs[1]]).out.has("CJKtc");
    pdf::verify(&pdfs);
}

#[test]
fn an_empty_heading_or_an_image_without_words_is_an_error_at_its_line() {
    for fault in ["##", "![](field.svg)"] {
        let manual = Manual::demo();
        manual.write("book/en/books/30-more.md", format!("# More\n\nText.\n\n{fault}\n\nText.\n"));
        manual.refusal("build --to pdf").has("book/en/books/30-more.md:5:");
    }
}

#[test]
#[ignore = "needs veraPDF"]
fn a_skipped_heading_level_and_untranslated_text_are_still_accessible() {
    let manual = Manual::demo();
    manual.write("book/en/books/30-more.md", "# More\n\n#### Deep\n\nText.\n").ok("build --to pdf --manual books:2");
    pdf::verify(&with_extension(&manual.path("out"), "pdf"));
}

#[test]
#[ignore = "needs poppler"]
fn the_paper_and_the_theme_change_the_book() {
    let manual = Manual::demo();
    let build = || {
        manual.ok("build --to pdf --manual books:1 --lang en --edition full");
        manual.output("en books 1 full.pdf")
    };
    let before = pdf::page_count(&build());
    pdf::info(&build(), "Page size").has("A4");
    assert_eq!(
        [pdf::info(&build(), "Title"), pdf::info(&build(), "Author")],
        ["The Demo Format", "The Demo Committee"]
    );
    manual.replace("marcbook.toml", "family", "paper = \"letter\"\nfamily");
    manual.write("themes/default/theme.toml", "fields-run-on = true\ntext-font = \"Noto Sans\"\n");
    pdf::info(&build(), "Page size").has("letter");
    assert!(pdf::page_count(&build()) < before - 5);
    program("pdffonts", [build()]).out.lacks("Libertinus");
}

#[test]
#[ignore = "needs veraPDF"]
fn every_bundled_edition_is_pdf_a_and_pdf_ua() {
    let pdfs = with_extension(bundled_pdfs(), "pdf");
    assert_eq!(pdfs.len(), 20);
    pdf::verify(&pdfs);
}

#[test]
#[ignore = "needs poppler"]
fn the_short_editions_keep_to_their_lengths() {
    for language in ["en", "pt"] {
        let pages = |edition| pdf::page_count(&bundled(&format!("{language} bibliographic 2023 {edition}")));
        assert!(pages("concise") <= 80 && pages("quick-reference") <= 12);
        assert_eq!(pages("desk-card"), 2);
    }
    assert!(bundled("en bibliographic 2023 full").metadata().unwrap().len() < 4_000_000);
}

#[test]
#[ignore = "needs poppler"]
fn nothing_runs_past_a_margin_and_no_heading_ends_a_page() {
    for (format, version) in BUNDLED_FORMATS {
        for (number, page) in pdf::pages(&bundled(&format!("en {format} {version} full"))).iter().enumerate() {
            // A thumb tab's digit stands in the margin, and punctuation may hang a little into it.
            let words = || page.words.iter().filter(|word| word.text.len() > 1);
            let margin = 23.0 * POINTS_PER_MM;
            let past = words().find(|word| word.left < margin || word.right > page.width - margin);
            assert!(past.is_none(), "{format}, page {}: {}", number + 1, past.unwrap().text);
            let body = || words().filter(|word| word.top < 272.0 * POINTS_PER_MM);
            let foot = body().map(|word| word.top).fold(0.0, f32::max);
            let last: Vec<_> = body().filter(|word| word.top > foot - 2.0).map(|word| word.text.as_str()).collect();
            let headings =
                ["Occurrence", "Indicators", "Subfields", "Examples", "Related fields", "Notes on field contents"];
            assert!(!headings.contains(&last.join(" ").as_str()), "{format}, page {}", number + 1);
        }
    }
}

#[test]
#[ignore = "needs pandoc and poppler"]
fn other_formats_come_from_other_programs() {
    let manual = Manual::demo();
    manual.ok("build --manual books:1 --lang en --edition full --to ps,docx,odt,rtf,epub");
    assert!(read(manual.output("en books 1 full.ps")).starts_with("%!PS"));
    for kind in ["docx", "odt", "rtf", "epub"] {
        program("pandoc -t plain", [manual.output(&format!("en books 1 full.{kind}"))]).out.has("Title proper");
    }
}

#[test]
fn a_missing_program_is_named() {
    let manual = Manual::of("en", FIELD, "");
    for (kind, name) in [("docx", "pandoc"), ("ps", "poppler")] {
        let run = Run::of(manual.command(&format!("build --to {kind}")).env("PATH", ""), b"");
        run.ends(1).said.has("install").has(name);
    }
}

/// What each page has at its foot as its number, if it has one.
fn folios(pages: &[pdf::Page]) -> Vec<Option<&str>> {
    let is_at_edge = |page: &pdf::Page, word: &pdf::Word| {
        word.left < 26.0 * POINTS_PER_MM || word.right > page.width - 26.0 * POINTS_PER_MM
    };
    let folios = pages.iter().map(|page| {
        let folio = page
            .words
            .iter()
            .find(|word| (275.0..285.0).contains(&(word.top / POINTS_PER_MM)) && is_at_edge(page, word));
        folio.map(|word| word.text.as_str())
    });
    folios.collect()
}

#[test]
#[ignore = "needs poppler"]
fn pages_are_numbered_through_and_every_reference_leads_to_the_page_that_it_names() {
    let path = bundled("en bibliographic 2023 full");
    let pages = pdf::pages(&path);
    let folios = folios(&pages);
    let first = folios.iter().position(|folio| *folio == Some("1")).unwrap();
    assert!(first % 2 == 0 && folios[2] == Some("iii") && folios.iter().flatten().count() > 500);
    for (number, folio) in (1..).zip(&folios[first..]) {
        assert!(folio.is_none_or(|folio| folio == number.to_string()), "{folio:?} on page {number}");
    }

    // A link of digits alone names a page, or else a field, whose tag then heads the page that it leads to.
    let links = program("pdftohtml -xml -stdout -i -q", [&path]).out;
    let link = regex::Regex::new(r##"<a href="[^"#]*#(\d+)">(\d+)</a>"##).unwrap();
    let (mut to_pages, mut to_fields) = (0, 0);
    for (_, [page, words]) in link.captures_iter(&links).map(|link| link.extract()) {
        let page = page.parse::<usize>().unwrap() - 1;
        if folios[page] == Some(words) {
            to_pages += 1;
        } else if words.len() == 3 {
            assert!(pages[page].all(words).next().is_some(), "{words} leads to {:?}", folios[page]);
            to_fields += 1;
        }
    }
    assert!(to_pages > 1500 && to_fields > 500, "{to_pages} {to_fields}");
}

#[test]
#[ignore = "needs poppler"]
fn footnotes_and_a_themes_own_counters_run_through_the_chapters() {
    let manual = Manual::demo();
    for (file, word) in [("30-one", "Alpha"), ("40-two", "Beta")] {
        manual.write(&format!("book/en/books/{file}.md"), format!("# {word}\n\n{word}[^n]\n\n[^n]: Of {word}.\n"));
    }
    manual.ok("eject themes/default/print/book.typ");
    let counting = "counter(\"own\").step()\ncontext [No #counter(\"own\").display() of #counter(\"own\").final().first() at #counter(page).display().]";
    manual.replace("themes/default/print/book.typ", "v(14mm * scale)", counting);
    manual.ok("build --to pdf,text --manual books:1 --lang en --edition full");
    let text = pdf::text(&manual.output("en books 1 full.pdf"));
    let counted = regex::Regex::new(r"No (\d+) of (\d+) at (\w+)\.").unwrap();
    let counted: Vec<_> = counted.captures_iter(&text).map(|found| found.extract::<3>().1).collect();
    assert!(counted.len() > 5 && counted[2][2] == "1" && counted[3][2] != "1", "{counted:?}");
    for (number, [own, all, _]) in (1..).zip(&counted) {
        assert_eq!((own.parse(), all.parse()), (Ok(number), Ok(counted.len())));
    }
    let plain = read(manual.output("en books 1 full.txt"));
    let numbers = ["Alpha", "Beta"].map(|word| {
        let number = regex::Regex::new(&format!(r"{word}\[(\d+)\]")).unwrap().captures(&plain).unwrap()[1].to_owned();
        plain.has(&format!("[{number}] Of {word}."));
        text.replace(' ', "").has(&format!("{number}Of{word}."));
        number.parse::<usize>().unwrap()
    });
    assert_eq!(numbers[0] + 1, numbers[1]);
}
