//! Validating and explaining records.

use serde_json::{Value, json};

use crate::support::*;

const LEADER: &str = "00000nam  2200000   450 ";
const GOOD: [&str; 3] = ["001 one", "100   $ad1572    m ", "200 1 $aPoemas e canções"];

/// As `path rule`, for each finding.
fn findings(run: &Run) -> Vec<String> {
    let found = run.json().into_iter().filter(|line| line.get("rule").is_some());
    found.map(|line| format!("{} {}", line["path"].as_str().unwrap_or("-"), line["rule"].as_str().unwrap())).collect()
}

fn validated(manual: &Manual, input: impl AsRef<[u8]>) -> Run {
    manual.feed("validate - --json --manual books:1", input)
}

fn typed(fields: &[&str]) -> String {
    format!("LDR {LEADER}\n{}\n", fields.join("\n"))
}

fn iso2709(fields: &[&str], encode: impl Fn(&str) -> Vec<u8>) -> Vec<u8> {
    let (mut directory, mut data) = (String::new(), Vec::new());
    for field in fields {
        let bytes = encode(&format!("{}\u{1e}", field[4..].replace('$', "\u{1f}")));
        directory += &format!("{}{:04}{:05}", &field[..3], bytes.len(), data.len());
        data.extend(bytes);
    }
    let base = 25 + directory.len();
    let head = format!("{:05}{}{base:05}{}{directory}\u{1e}", base + data.len() + 1, &LEADER[5..12], &LEADER[17..]);
    [head.as_bytes(), &data, b"\x1d"].concat()
}

fn utf8(text: &str) -> Vec<u8> {
    text.into()
}

#[test]
fn each_rule_is_held() {
    let manual = Manual::demo();
    assert!(findings(&validated(&manual, typed(&GOOD)).ends(0)).is_empty());
    for (field, expected) in [
        ("001 two", &["001 repeated"][..]),
        ("005 2024-1-1", &["005/0 pattern"]),
        ("010 ##$qx", &["010.q unknown", "010.a missing"]),
        ("010 ##$z1", &[]),
        ("010 1#$a1$a2", &["010/i1 code", "010.a repeated"]),
        ("204 ##$ax", &["204 retired"]),
        ("206 ##$ax\n206 ##$ay", &["206 repeated"]),
        ("410 #7$tx", &["410/i2 code"]),
        ("700 ##$ax$4999", &["700.4 code"]),
        ("700 ##$ax\n710 ##$ay", &["700 forbidden", "710 forbidden"]),
        ("345 ##$ax", &["345 unknown"]),
        ("956 ##$uftp://x", &[]),
    ] {
        assert_eq!(findings(&validated(&manual, typed(&[&GOOD[..], &[field]].concat()))), expected, "{field}");
    }
    for (old, new, expected) in [
        ("nam", "nem", &["206 missing"][..]),
        ("nam", "nbm", &["leader/6 retired"]),
        ("001 one\n", "", &["001 missing"]),
        ("d1572    m ", "d1572", &["100.a length"]),
        ("d1572    m ", "d1572    ||", &[]),
        ("d1572    m ", "|1572    ax", &["100.a/0 code", "100.a/9 code"]),
    ] {
        assert_eq!(findings(&validated(&manual, typed(&GOOD).replace(old, new))), expected, "{new}");
    }
    let local = manual.feed("validate - --json --manual local", typed(&[&GOOD[..], &["956 ##$uftp://x"]].concat()));
    assert_eq!(findings(&local), ["956.u pattern"]);
}

#[test]
fn a_finding_says_where_what_and_where_to_read() {
    let (manual, record) = (Manual::demo(), typed(&GOOD).replace("200 1", "200 7"));
    let lines = validated(&manual, &record).ends(1).json();
    for (key, value) in
        [("record", json!(1)), ("id", json!("one")), ("severity", json!("error")), ("value", json!("7"))]
    {
        assert_eq!(lines[0][key], value);
    }
    assert_eq!([&lines[1]["records"], &lines[1]["errors"], &lines[1]["warnings"]], [1, 1, 0]);
    let many = [record.as_str(); 3].join("\n") + "\n" + &typed(&GOOD[1..]);
    let report = manual.feed("validate - --manual books:1 --lang pt", &many).ends(1).out;
    report.has("Registo 3 (one)").has("https://example.org/demo/pt/books/1/200.html#200/i1");
    assert!(report.rfind("200/i1") < report.rfind("001"), "{report}");
    manual.feed("validate - --manual books:1 --html report.html", &many).ends(1);
    manual.read("report.html").has("200.html#200/i1").has("4 records, 4 errors");
}

#[test]
fn every_notation_gives_the_same_findings() {
    let fields = [GOOD[0], GOOD[1], "200 7 $aCanções$qx"];
    let xml = |names: [&str; 5], attributes: [&str; 4], namespace: &str| {
        let ([record, leader, control, data, subfield], [tag, one, two, code]) = (names, attributes);
        format!(
            "<{record} {namespace}><{leader}>{LEADER}</{leader}><{control} {tag}='001'>one</{control}>\
             <{data} {tag}='100' {one}=' ' {two}=' '><{subfield} {code}='a'>d1572    m </{subfield}></{data}>\
             <{data} {tag}='200' {one}='7' {two}=' '><{subfield} {code}='a'>Canções</{subfield}>\
             <{subfield} {code}='q'>x</{subfield}></{data}></{record}>"
        )
    };
    let marc = |namespace| {
        xml(["record", "leader", "controlfield", "datafield", "subfield"], ["tag", "ind1", "ind2", "code"], namespace)
    };
    let inputs: [Vec<u8>; 10] = [
        typed(&fields).replace('\n', "\r").into(),
        iso2709(&fields, utf8),
        [&iso2709(&fields, utf8)[..], b"\r\n"].concat(),
        format!("\u{feff}LEADER {LEADER}\r\n001 one\r\n100 __ $a d1572####m#\r\n200 7_ $a Canções $q x\r\n").into(),
        typed(&fields).replace("LDR", "000").into(),
        marc("").into(),
        marc("xmlns='info:lc/xmlns/marcxchange-v1'").into(),
        format!(
            "<OAI-PMH><record><header/><metadata>{}</metadata></record></OAI-PMH>",
            marc("xmlns='http://www.loc.gov/MARC21/slim'")
        )
        .into(),
        format!(
            "<s:response xmlns:s='urn:s'><s:record><s:recordData>{}</s:recordData></s:record></s:response>",
            marc("")
        )
        .into(),
        xml(["rec", "lab", "cf", "df", "sf"], ["t", "i1", "i2", "c"], "").into(),
    ];
    let manual = Manual::demo();
    for input in inputs {
        let run = validated(&manual, &input);
        assert_eq!(findings(&run), ["200/i1 code", "200.q unknown"], "{}", String::from_utf8_lossy(&input));
        assert_eq!(run.json()[2]["records"], 1);
        manual.feed("explain - --manual books:1", &input).ends(0).out.has("Title proper: Canções");
    }
}

#[test]
fn a_damaged_record_is_reported_with_its_offset_and_the_next_is_read() {
    let good = iso2709(&GOOD, utf8);
    let damaged = [&good[..30], b"xx", &good[32..]].concat();
    let run = validated(&Manual::demo(), [&good[..], &damaged, &good].concat()).ends(1);
    assert_eq!(findings(&run), ["- unreadable"]);
    run.out.has(&format!("at byte {}", good.len())).has("\"records\":3");
}

#[test]
fn text_is_never_garbled_in_silence() {
    let nowhere = Manual::none();
    let coded = |sets: &str| format!("100   $a20240101d1999    m  y0pory{sets}    ba");
    let iso5426 = iso2709(&[&coded("0103"), "200 1 $aCanções"], |text| {
        text.chars()
            .flat_map(|it| match it {
                'ç' => vec![0xd0, b'c'],
                'õ' => vec![0xc4, b'o'],
                _ => vec![it as u8],
            })
            .collect()
    });
    nowhere.feed("explain -", iso5426).ends(0).out.has("Canções");
    let misdeclared = iso2709(&[&coded("0103"), "200 1 $aCanções"], utf8).repeat(3);
    let run = nowhere.feed("validate - --json", misdeclared);
    assert_eq!(findings(&run).iter().filter(|finding| finding.ends_with("encoding")).count(), 1);
    let russian = iso2709(&[&coded("50  "), "200 1 $aВойна и мир"], |text| {
        encoding_rs::WINDOWS_1251.encode(text).0.into()
    });
    nowhere.feed("validate -", &russian).out.has("--encoding");
    nowhere.feed("explain - --encoding windows-1251", &russian).ends(0).out.has("Война и мир");
}

#[test]
fn embedded_fields_are_checked_and_other_kinds_of_record_get_one_message() {
    let nowhere = Manual::none();
    let run = nowhere.feed("validate - --json", typed(&["461 #1$1001set$12007#$aSet"]));
    run.out.has("embedded in 461").has("“7”");
    for (leader, kind) in [("00000nx  a2200000   45  ", "--manual authority"), ("00000nam a2200000 a 4500", "MARC 21")]
    {
        let record = format!("LDR {leader}\n001 one\n008 240101s1999\n245 10$aTitle\n\n");
        let record =
            if kind == "MARC 21" { record } else { record.replace("008 240101s1999\n245 10", "152 ##$aRDA\n200 #1") };
        let run = nowhere.feed("validate - --json", record.repeat(3)).ends(1);
        assert_eq!(findings(&run).len(), 1, "{}", run.out);
        run.out.has(kind);
    }
}

#[test]
fn a_compiled_document_is_enough() {
    let elsewhere = Manual::none();
    elsewhere.write("books.xml", Manual::demo().ok("stage compile --manual books:1").out);
    let run = elsewhere.feed("validate - --json --schema books.xml", typed(&GOOD).replace("nam", "nem"));
    assert_eq!(findings(&run), ["206 missing"]);
}

#[test]
fn explain_names_and_decodes() {
    let manual = Manual::demo();
    let record = typed(&[&GOOD[..], &["700 ##$aCamões$4070", "956 ##$ux"]].concat());
    let text = manual.feed("explain - --manual books:1 --lang pt", &record).ends(0).out;
    text.has("Título próprio: Poemas").has("Type of date: d = One year").has("First year: 1572").has("070 = Author");
    manual.feed("explain - --manual books:1", &record).out.lacks("Not in the format");
    manual.feed("explain - --manual books:1 --html out.html", &record).ends(0);
    manual.read("out.html").has("en/books/1/100.html#100.a/0");
}

#[test]
#[ignore = "needs ../shared"]
fn real_files_are_read_whole() {
    let validate = |name: &str, options: &str| {
        Manual::none().run_on(&format!("validate --json {options}"), [shared("data/records").join(name)])
    };
    for (name, options, count) in [
        ("bncf.mrc", "", 5),
        ("bncf-slim.xml", "", 5),
        ("bnf.mrc", "", 6),
        ("bnf-marcxml.xml", "", 6),
        ("bnf-sru.xml", "", 49),
        ("rusmarc-cp1251.mrc", "--encoding windows-1251", 81),
        ("authority.xml", "--manual authority", 103),
        ("holdings.xml", "--manual item", 55),
    ] {
        let run = validate(name, options);
        assert_eq!(run.json().pop().unwrap()["records"], count, "{name}");
        run.out.lacks("unreadable");
    }
    let [iso, xml] = ["bnf.mrc", "bnf-marcxml.xml"].map(|name| validate(name, "").out.replace(name, ""));
    assert_eq!(iso, xml);
}

/// The suite's fields have names where MARC has tags, so each gets a tag: a control field's if it has no subfields.
fn retagged(schema: &Value) -> (Value, Vec<(String, String)>) {
    let mut schema = schema.clone();
    let (mut fields, mut tags) = (serde_json::Map::new(), Vec::new());
    for (number, (name, field)) in (1..).zip(schema["fields"].as_object().unwrap()) {
        let is_control = field.get("subfields").is_none() && field.get("indicator1").is_none();
        let tag = format!("{}0{number}", if is_control { 0 } else { 2 });
        // A list that is named and not defined is a fault in a manual, and never reaches a record.
        if field["codes"].as_str().is_none_or(|list| schema["codelists"].get(list).is_some()) {
            fields.insert(tag.clone(), field.clone());
        } else {
            fields.insert(tag.clone(), json!({}));
        }
        tags.push((name.clone(), tag));
    }
    schema["fields"] = fields.into();
    (schema, tags)
}

#[test]
#[ignore = "needs ../shared"]
fn the_avram_suite_gives_the_expected_errors() {
    let mut tried = 0;
    for file in with_extension(&shared("data/avram/suite"), "json") {
        let suite = serde_json::from_str::<Value>(&read(&file)).unwrap()[0].take();
        let (schema, tags) = retagged(&suite["schema"]);
        let tag = |item: &Value| &tags.iter().find(|(name, _)| item["tag"] == **name).unwrap().1;
        let manual = Manual::empty("suite");
        manual.write("schema.json", schema.to_string()).ok("import avram schema.json");
        for case in suite["tests"].as_array().unwrap() {
            let record = case["record"].as_array().unwrap();
            // Left out: switching a rule off, a field that lacks an indicator, and a value longer than its positions.
            let switches_off = ["undefinedCode", "deprecatedSubfield", "ignore_codes"]
                .iter()
                .any(|it| case["options"].get(it).is_some());
            if switches_off || record.iter().any(|field| field["value"] == "axyz") {
                continue;
            }
            let lines = record.iter().map(|field| {
                let text = |value: &Value| value.as_str().unwrap_or(" ").to_owned();
                let subfields = field["subfields"].as_array().into_iter().flat_map(|parts| parts.chunks(2));
                let subfields: String =
                    subfields.map(|pair| format!("${}{}", text(&pair[0]), text(&pair[1]))).collect();
                match tag(field).starts_with('0') {
                    true => format!("{} {}", tag(field), text(&field["value"])),
                    false => format!(
                        "{} {}{}{subfields}",
                        tag(field),
                        text(&field["indicator1"]),
                        text(&field["indicator2"])
                    ),
                }
            });
            let lines: Vec<_> = lines.collect();
            let input = iso2709(&lines.iter().map(String::as_str).collect::<Vec<_>>(), utf8);
            let expected = case["errors"].as_array().into_iter().flatten().filter_map(|error| {
                let rule = match error["error"].as_str().unwrap() {
                    "undefinedCodelist" => return None,
                    "undefinedCode" | "invalidFlag" | "invalidIndicator" => "code",
                    "deprecatedField" | "deprecatedSubfield" => "retired",
                    // The only such case has codes beside its pattern, and the import keeps those that the pattern allows.
                    "patternMismatch" => "code",
                    "invalidPosition" => "length",
                    "missingSubfield" => "missing",
                    "nonrepeatableSubfield" => "repeated",
                    "undefinedSubfield" => "unknown",
                    other => panic!("{other}"),
                };
                Some(format!("{} {rule}", tag(error)))
            });
            let found = findings(&manual.feed("validate - --json", input));
            let found: Vec<_> =
                found.iter().map(|it| format!("{} {}", &it[..3], it.split_once(' ').unwrap().1)).collect();
            assert_eq!(found, expected.collect::<Vec<_>>(), "{}: {case}", file.display());
            tried += 1;
        }
    }
    assert_eq!(tried, 13);
}

#[test]
fn a_unit_may_be_retired_in_one_field() {
    let fields =
        r#"<field tag="410"><use unit="link" status="retired"/></field><field tag="461"><use unit="link"/></field>"#;
    let manual = Manual::of("en", &format!(r#"{fields}<unit name="link"><subfield code="t"/></unit>"#), "");
    manual.write("schema.xml", manual.ok("stage compile").out);
    for options in ["", "--schema schema.xml"] {
        let found = manual.feed(&format!("validate --json {options}"), "410 ##$tOne\n461 ##$tTwo\n").ends(0).json();
        assert_eq!((found.len(), &found[0]["path"], &found[0]["rule"]), (2, &"410.t".into(), &"retired".into()));
    }
}
