//! Sources that go past a limit.

/// Each with its path in the demo manual, and the words that its refusal has.
pub fn past_each() -> [(&'static str, String, &'static str); 6] {
    let bomb: String = (1..12).map(|n| format!("<!ENTITY e{n} \"{}\">", format!("&e{};", n - 1).repeat(10))).collect();
    let labelled = |doctype: &str, label: &str| {
        format!(
            "<!DOCTYPE d [{doctype}]><descriptions><entry for=\"001\"><notes>{label}</notes></entry></descriptions>"
        )
    };
    let (descriptions, chapter) = ("descriptions/en/books/more.xml", "book/en/books/30-more.md");
    let condition = format!("<structure><field tag=\"300\" required-if=\"{}200\"/></structure>", "(".repeat(100_000));
    [
        (descriptions, " ".repeat(65 << 20), "larger than 64 MB"),
        (descriptions, "<a>".repeat(100_000), "deeper than 200"),
        (descriptions, labelled("<!ENTITY e SYSTEM \"../../../marcbook.toml\">", "&e;"), "external entity"),
        (descriptions, labelled(&format!("<!ENTITY e0 \"ha\">{bomb}"), "&e11;"), "expand past 64 MB"),
        (chapter, format!("# Deep\n\n{} text\n", ">".repeat(100_000)), "deeper than 200"),
        ("structure/books/1/more.xml", condition, "deeper than 200"),
    ]
}
