//! Other people's DocBook.

use crate::support::*;

const WORDS: [&str; 14] = [
    "Shelving guide",
    "The stacks team",
    "Never more than three deep.",
    "the care notes",
    "Surname first",
    "Stands upright.",
    "45 cm",
    "A bay",
    "Ladders need two people.",
    "shift(right)",
    "brass bell",
    "Large books stay in the building.",
    "One column of shelves.",
    "Room plan",
];

fn guide() -> Manual {
    Manual::copy_of(repository("tests/fixtures/foreign"))
}

#[test]
fn a_book_keeps_all_its_text_and_an_unknown_element_gets_one_warning() {
    let folder = guide();
    let said = folder.ok("render guide.xml --to html,text,pdf --out out").said;
    assert_eq!(said.matches("warning:").count(), 1, "{said}");
    said.has("bell").has("guide.xml:");
    let html: String = with_extension(&folder.path("out"), "html").iter().map(read).collect();
    let text = folder.read("out/guide.txt");
    WORDS.iter().for_each(|words| _ = (html.has(words), text.has(words)));
    html.has("colspan=\"2\"").has("rowspan=\"2\"").has("alt=\"Two shelves in a frame\"");
    text.has("as Loans explains").has("folios, Shelves");
    assert!(text.contains("    shift(right)"));
    crate::site::assert_links_hold(&folder.path("out"));
}

#[test]
#[ignore = "needs poppler and veraPDF"]
fn a_book_and_an_article_make_accessible_pdfs() {
    let folder = guide();
    let article = r#"<article xmlns="http://docbook.org/ns/docbook"><title>Memo</title><para>Closed today.</para>
        <section><title>Why</title><para>Stocktaking.</para></section></article>"#;
    folder.write("memo.xml", article).ok("render memo.xml --to pdf --out out");
    folder.ok("render guide.xml --to pdf --out out");
    let text = pdf::text(&folder.path("out/guide.pdf"));
    WORDS.iter().for_each(|words| _ = text.has(words));
    pdf::text(&folder.path("out/memo.pdf")).has("Closed today. Why Stocktaking.");
    pdf::verify(&with_extension(&folder.path("out"), "pdf"));
}

#[test]
fn an_include_stays_in_the_folder_and_has_no_loop() {
    let folder = guide();
    let book = folder.read("guide.xml");
    for (href, reason) in [("../loans.xml", "outside"), ("guide.xml", "itself")] {
        folder.write("inner/guide.xml", book.replace("loans.xml", href)).write("inner/bay.svg", folder.read("bay.svg"));
        folder.refusal("-C inner render guide.xml --to text --out out").has(reason).has("guide.xml:");
    }
}

#[test]
fn an_id_and_an_unknown_element_in_two_chapters_count_once() {
    let chapter =
        |name: &str| format!("<chapter><title>{name}</title><para xml:id='twice'><bell>{name}</bell></para></chapter>");
    let book = format!("<book>{}{}</book>", chapter("One"), chapter("Two"));
    let folder = Manual::none();
    let said = folder.feed("render --to html,pdf --out out", book).ends(0).said;
    assert_eq!(said.matches("warning:").count(), 1, "{said}");
    folder.read("out/one.html").has("id=\"twice\"");
    folder.read("out/two.html").lacks("id=\"twice\"");
}

#[test]
fn lists_have_their_kind_of_numeral_in_plain_text() {
    let list = |kind: &str| {
        format!(
            "<orderedlist numeration='{kind}' startingnumber='14'><listitem><para>x</para></listitem></orderedlist>"
        )
    };
    let lists = ["arabic", "loweralpha", "upperalpha", "lowerroman", "upperroman"].map(list).concat();
    let folder = Manual::none();
    folder.feed("render --to text --out out", format!("<article>{lists}</article>")).ends(0);
    folder.read("out/document.txt").has("14. x n. x N. x xiv. x XIV. x");
}
