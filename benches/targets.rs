//! Measures marcbook against each of its targets. `docs/performance.md` has the method and the figures.
//!
//! `cargo bench --bench targets` runs them all; `cargo bench --bench targets -- pdf text` runs some.

#[allow(dead_code)]
#[path = "../tests/suite/support/mod.rs"]
mod support;

use std::fs;
use std::process::Command;
use std::time::Instant;

use support::server::Server;
use support::*;

const XSL: &str = "/usr/share/xml/docbook/stylesheet/docbook-xsl-ns";
const BOOK: &str = "--manual bibliographic --lang en --edition full";

struct Cost {
    seconds: f64,
    processor: f64,
    megabytes: f64,
}

impl std::fmt::Display for Cost {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{:.3} s, {:.0} MB", self.seconds, self.megabytes)
    }
}

fn median<T>(mut values: Vec<T>, key: impl Fn(&T) -> f64) -> T {
    values.sort_by(|one, other| key(one).total_cmp(&key(other)));
    values.swap_remove(values.len() / 2)
}

/// The median run of a shell script, in which `$M` is marcbook. `before` runs before each, and is not timed.
fn cost(manual: &Manual, runs: usize, before: &str, script: &str) -> Cost {
    let shell = |program: &str, arguments: &[&str]| {
        let mut command = Command::new(program);
        Run::of(command.args(arguments).env("M", MARCBOOK).current_dir(manual.path("")), b"").ends(0)
    };
    let once = |_| {
        shell("sh", &["-ec", before]);
        let start = Instant::now();
        shell("time", &["-o", ".cost", "-f", "%U %S %M", "sh", "-ec", script]);
        let seconds = start.elapsed().as_secs_f64();
        let figures: Vec<f64> = manual.read(".cost").split_whitespace().map(|figure| figure.parse().unwrap()).collect();
        Cost { seconds, processor: figures[0] + figures[1], megabytes: figures[2] / 1024.0 }
    };
    median((0..runs).map(once).collect(), |cost| cost.seconds)
}

fn bundled() -> Manual {
    let manual = Manual::none();
    manual.ok("init");
    manual
}

fn render_against(kind: &str, rounds: usize, theirs: &str) {
    let manual = bundled();
    manual.ok(&format!("build {BOOK} --to docbook"));
    fs::copy(output(&manual.path("out"), "unimarc", "en bibliographic 2023 full.xml"), manual.path("book.xml"))
        .unwrap();
    // Turn and turn about, so that both meet the machine in the same state.
    let round = |_| {
        let ours = cost(&manual, 5, "rm -rf ours", &format!("$M render book.xml --to {kind} --out ours"));
        (ours, cost(&manual, 1, "", theirs))
    };
    let ratio = |(ours, theirs): &(Cost, Cost)| theirs.seconds / ours.seconds;
    let rounds: Vec<_> = (0..rounds).map(round).collect();
    let ratios: Vec<_> = rounds.iter().map(ratio).collect();
    let ((ours, theirs), bytes) = (median(rounds, ratio), manual.files("ours").values().map(Vec::len).sum::<usize>());
    println!(
        "ours {ours}, {bytes} bytes; theirs {theirs}; {:.1} times as fast, of {ratios:.1?}",
        theirs.seconds / ours.seconds
    );
}

fn pdf() {
    render_against(
        "pdf",
        5,
        &format!("xsltproc --nonet -o book.fo {XSL}/fo/docbook.xsl book.xml; fop -q -r book.fo book.pdf"),
    );
}

fn html() {
    render_against("html", 1, &format!("xsltproc --nonet -o theirs/ {XSL}/html/chunk.xsl book.xml"));
}

fn text() {
    render_against(
        "text",
        5,
        &format!("xsltproc --nonet -o book.html {XSL}/html/docbook.xsl book.xml; w3m -dump book.html > book.txt"),
    );
}

fn stages() {
    let manual = bundled();
    let once = |number| {
        let said = manual.ok(&format!("build {BOOK} --to docbook --timings --out out-{number}")).said;
        let rows = said.lines().filter_map(|line| line.split_once(' '));
        let stages = rows.filter(|(work, _)| ["read", "compile", "merge", "import", "index", "filter"].contains(work));
        stages.map(|(_, milliseconds)| milliseconds.trim().parse::<f64>().unwrap() / 1000.0).sum()
    };
    let ours: f64 = median((0..9).map(once).collect(), |seconds| *seconds);
    let theirs =
        cost(&manual, 9, "", "xmllint --noout structure/bibliographic/*/*.xml descriptions/en/bibliographic/*.xml");
    println!("ours {ours:.3} s; xmllint {theirs}; {:.1} times as long", ours / theirs.seconds);
}

fn build() {
    let manual = bundled();
    let clean = cost(&manual, 1, "", "$M build");
    println!("clean {clean}, two cores {:.0}% busy", 50.0 * clean.processor / clean.seconds);
    let again = cost(&manual, 5, "", "$M build");
    println!("nothing changed {again}; 1/{:.0} of the clean build", clean.seconds / again.seconds);
    let before = manual.files("out");
    manual.replace("descriptions/pt/bibliographic/200.xml", "</definition>", " Ver adiante.</definition>");
    let changed = cost(&manual, 1, "", "$M build");
    println!("one definition changed {changed}: {:?}", differences(&before, &manual.files("out")));
}

fn languages() {
    let manual = bundled();
    let more = ["fr", "it", "es", "de"];
    let copies: String =
        more.map(|to| format!("cp -R descriptions/pt descriptions/{to}; cp -R book/pt book/{to};")).concat();
    manual.replace("marcbook.toml", "\"pt\"", &format!("\"pt\", \"{}\"", more.join("\", \"")));
    println!("18 books in 6 languages {}", cost(&manual, 1, &copies, "$M build"));
}

/// An invented format of `count` fields, each with its words, its codes, a link and an example.
fn format_of(count: usize) -> Manual {
    let (mut structure, mut words) = (String::new(), String::new());
    for tag in 100..100 + count {
        let entry = |path: &str, more: &str| {
            let text = format!("Holds part {path} of what the resource says, as [[{tag}.a]] does. ").repeat(3);
            format!(
                "<entry for='{tag}{path}'><label>Element {tag}{path}</label><definition>{text}</definition>{more}</entry>"
            )
        };
        structure += &format!("<field tag='{tag}'><indicator n='1' codes='0 1'/>");
        words += &entry(
            "",
            &format!("<example id='a'><record>{tag} 1#$aOne$bTwo</record><comment>Two.</comment></example>"),
        );
        words += &["/i1", "/i1=0", "/i1=1"].map(|path| entry(path, "")).concat();
        for code in 'a'..='j' {
            structure += &format!("<subfield code='{code}'/>");
            words += &entry(&format!(".{code}"), "");
        }
        structure += "</field>";
    }
    Manual::of("en", &structure, &words)
}

fn size() {
    let [small, large] =
        [(80, 5), (800, 3)].map(|(fields, runs)| cost(&format_of(fields), runs, "rm -rf out", "$M build"));
    let (time, memory) = (large.seconds / small.seconds, large.megabytes / small.megabytes);
    println!("80 fields {small}; 800 fields {large}; {time:.1} times the time, {memory:.1} times the memory");
}

fn validate() {
    let folder = Manual::none();
    let file = fs::read(shared("data/records/bnf.mrc")).unwrap();
    let six = file.trim_ascii_end();
    folder.write("few.mrc", six.repeat(3_334)).write("many.mrc", six.repeat(33_334));
    let [few, many] = ["few", "many"].map(|name| cost(&folder, 3, "", &format!("$M validate {name}.mrc > /dev/null")));
    let theirs = cost(&folder, 3, "", "yaz-marcdump many.mrc > /dev/null");
    println!("20,000 records {few}; 200,000 records {many}; yaz-marcdump {theirs}");
}

fn registry() {
    let manual = bundled();
    let whole = cost(&manual, 3, "rm -rf out", "$M build --to html");
    let server = Server::start(&manual);
    let (client, form) = (server.client(), "/_/pt/bibliographic/2023/element/200.a");
    let save = |number| {
        let (opened, text) = (client.get(form), format!("Definição número {number}."));
        let start = Instant::now();
        let fields = [("token", &*opened.field("token")), ("seen", &opened.field("seen")), ("part.definition", &text)];
        client.post(form, &fields).is(303);
        let page = client.get("/pt/bibliographic/2023/200.html");
        let seconds = start.elapsed().as_secs_f64();
        page.body.has(&text);
        seconds
    };
    println!("save to page {:.3} s; build --to html {whole}", median((0..11).map(save).collect(), |seconds| *seconds));
}

fn refusals() {
    for (file, text, reason) in limits::past_each() {
        let manual = Manual::demo();
        let refusal = cost(manual.write(file, text), 3, "", &format!("$M check 2>&1 | grep -q '{reason}'"));
        println!("{file}, {reason}: {refusal}");
    }
}

fn main() {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let all: [(&str, fn()); 10] = [
        ("pdf", pdf),
        ("html", html),
        ("text", text),
        ("stages", stages),
        ("build", build),
        ("languages", languages),
        ("size", size),
        ("validate", validate),
        ("registry", registry),
        ("refusals", refusals),
    ];
    for (name, run) in all.into_iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|it| it == name)) {
        println!("{name}:");
        run();
    }
}
