// The full edition: a field starts a page, and its keys hang in a gutter beside the text.
#import "/print/pages.typ": *

#let size = look.text-size
#let gutter = 15mm * scale
#let margin = (inside: 27mm * scale, outside: 25mm * scale, top: 28mm * scale, bottom: 26mm * scale)

#let setup(body) = base(size, {
  set page(margin: margin, numbering: if info.is-short { "1" } else { "i" }, header: running-head, footer: running-foot)
  set par(justify: true, leading: 0.62em, spacing: 1.05em)
  body
})

#let main-matter(body) = if info.is-short { body } else {
  to-recto
  set page(numbering: "1")
  counter(page).update(1)
  body
}

#let indented(body, by: gutter) = block(width: 100%, inset: at-start(by), body)
#let mark(item, opens) = landmark(key: item.key, words: item.words, tab: item.tab, opens: opens, margin: margin.outside)
#let titled(item, width) = {
  if item.key != none { hanging(width, upright(item.key)) }
  item.title
  if item.untranslated { context "\u{a0}" + badge(text.lang) }
}

#let chapter-heading(item) = {
  let width = 50pt * scale
  set par(leading: 0.5em)
  v(14mm * scale)
  headline(item.level, titled(item, width), hang: if item.key != none { width } else { 0pt }, size: 23pt * scale, shape: (
    width: 100%, below: 11mm * scale, inset: (bottom: 5mm), stroke: (bottom: 1.5pt + accent),
  ))
}

#let element-heading(item) = {
  set par(leading: 0.5em)
  headline(item.level, titled(item, gutter), hang: if item.key != none { gutter } else { 0pt }, size: 14.5pt * scale, shape: (
    width: 100%, above: 11mm, below: 6mm, inset: (bottom: 3mm), stroke: (bottom: 1pt + accent),
  ))
}

#let table-of-contents(items) = {
  let item = (level: 1, key: none, title: words.contents, words: words.contents, tab: none, untranslated: false)
  to-recto
  mark(item, true)
  chapter-heading(item)
  contents-lines(items)
}

// Lists with more lines than this get pages of their own.
#let long-list = 70

// `text` is the division's own; `sections` are its minor sections. Its other sections follow the call.
#let division(item, own, sections) = {
  let is-chapter = item.kind != "section" and not (info.is-short and item.kind == "index")
  let starts-page = item.role in ("field", "block") and not look.fields-run-on
  if item.role == "codelist" {
    if item.size > long-list { pagebreak(weak: true) }
    let whole = {
      mark(item, false)
      element-heading(item)
      own
      sections
    }
    if item.size > long-list { whole + pagebreak(weak: true) } else { block(breakable: item.size > 40 * scale, above: 12mm, whole) }
    return
  }
  if is-chapter {
    if item.kind == "appendix" { pagebreak(weak: true) } else { to-recto }
    mark(item, true)
    chapter-heading(item)
  } else if item.role in ("field", "block", "unit") {
    if starts-page { pagebreak(weak: true) }
    block(sticky: true, above: 11mm, below: 6mm, mark(item, false) + element-heading(item))
  } else {
    let sizes = (1.45, 1.2, 1.02, 0.92)
    headline(item.level, titled(item, 2.5em), size: size * sizes.at(item.level - 1, default: 0.88), shape: (above: 1.9 * size, below: 0.95 * size))
  }
  own
  if item.kind == "index" {
    set text(size: 0.88 * size)
    set par(justify: false, leading: 0.5em, spacing: 0.55em)
    columns(2, gutter: 8mm, sections)
  } else {
    sections
  }
}

#let minor(item, body) = {
  headline(item.level, item.title, bookmarked: false, size: 0.95 * size, shape: (above: 1.75 * size, below: 0.85 * size))
  if item.role in ("definition", "occurrence", "notes", "history") { indented(body) } else { body }
}

#let occurrence(facts) = par(justify: false, facts.map(((role, _, body)) => fact-style(role, body)).join(" "))

#let aside(role, body) = {
  let line = par(justify: false, text(size: 0.93em, fill: quiet, body))
  if role == "undefined" { indented(line) } else { line }
}

#let contents(items) = for (index, item) in items.enumerate() {
  block(above: if index == 0 { 2em } else if item.has-inner { 1.4em } else { 0.62em }, below: 0.62em, sticky: item.has-inner, contents-line(
    if item.has-inner { item + (title: text(weight: "semibold", item.title)) } else { item }, 2.7em,
  ))
}

// Wide enough for the longest key, which has `count` characters.
#let key-width(count) = calc.min(count, 12) * 0.53 * size + 0.9 * size

// Typst remembers what a function gave, and most entries have the same few facts.
#let short-facts(facts) = {
  let short = facts.filter(((_, short, _)) => short).map(((role, _, body)) => fact-style(role, body)).join(" ")
  if short != none { " " + h(1fr) + box(sans(size: 0.72em, short)) }
}

#let entry-line(role, width, item) = {
  let key = if role == "indicators" {
    sans(size: 0.86em, weight: "bold", fill: accent, item.key) + h(0.8em)
  } else {
    hanging(width, inline-key(size: 0.92em, fill: accent, item.key))
  }
  let title = if item.undefined { text(fill: quiet, item.title) } else if item.shared == none { text(weight: "bold", item.title) } else { item.title }
  par(justify: false, hanging-indent: width, {
    key
    if item.shared == none { title } else { link-to(item.shared, title) }
    short-facts(item.facts)
  })
}

#let entries(role, count, items, units) = {
  let width = if role == "indicators" { gutter } else { calc.max(gutter, key-width(count)) }
  for item in items {
    let conditions = fact-sentences(item.facts)
    let body = if conditions != none { par(justify: false, text(size: 0.93em, conditions)) } + item.body
    let above = if item.shared != none and body == none { 0.72em } else { 1.15em }
    block(above: above, below: 0.62em, sticky: body != none, entry-line(role, width, item))
    if body != none { block(width: 100%, inset: at-start(width), above: 0.62em, below: 1.15em, body) }
  }
  if units != () {
    block(above: 1.1em, inset: at-start(width), for unit in units {
      par(justify: false, spacing: 0.62em, hanging-indent: 1.5em, text(size: 0.93em, fill: quiet, {
        if role == "indicators" { unit.keys + ":" } else { inline-key(weight: "regular", unit.keys) }
        "\u{2002}" + unit.sentence
        if unit.to != none { " " + words.page + "\u{a0}" + page-of(unit.to) }
      }))
    })
  }
}

#let code-text(title, facts) = title + for (role, _, body) in facts { " " + text(size: 0.9em, fact-style(role, body)) }
#let code-key = inline-key.with(fill: accent)

#let code-lines(width, items) = {
  set par(justify: false, spacing: 0.6em, leading: 0.5em)
  for item in items {
    let line = par(hanging-indent: width, hanging(width, code-key(item.key)) + code-text(item.title, item.facts))
    if item.body == none { line } else {
      block(sticky: true, spacing: 0.6em, line)
      block(inset: at-start(width), spacing: 0.6em, text(size: 0.93em, item.body))
    }
  }
}

#let code-table(width, items) = {
  set text(size: 0.9em)
  set par(justify: false, spacing: 0.5em, leading: 0.5em)
  let head(body) = table.cell(stroke: (bottom: 0.6pt + accent), inset: (bottom: 0.5em), sans(size: 0.84em, weight: "bold", fill: accent, body))
  let width = calc.max(width, 3.4 * size)
  // Typst lays a row out twice to find its height, so a label that is sure to fit one line of a column is given one.
  let fits = if width >= key-width(12) { 0 } else { ((paper.width - margin.inside - margin.outside - 8mm) / 2 - width) / (0.65 * 0.9 * size) }
  let (rows, cells) = ((auto,), ())
  for (key, title, facts, body) in items {
    rows.push(if type(title) == str and title.len() < fits and facts == () and body == none { 0.66em } else { auto })
    let title = code-text(title, facts)
    cells.push(code-key(key))
    cells.push(if body == none { title } else { table.cell(breakable: false, par(text(weight: "semibold", title)) + body) })
  }
  // A gutter in place of insets saves it a container around every cell.
  table(
    columns: (width, 1fr), rows: rows, stroke: none, inset: 0pt, row-gutter: 0.58em,
    table.header(head(words.code), head(words.meaning)),
    ..cells,
  )
}

#let codes(count, items) = block(width: 100%, spacing: 0.75em, if items.len() > long-list { code-table(key-width(count), items) } else {
  code-lines(key-width(count), items)
})

// The codes of a list that is an appendix, in two columns.
#let code-list(count, items, lines) = block(width: 100%, above: 1.3em, if lines > long-list {
  columns(2, gutter: 8mm, code-table(key-width(count), items))
} else {
  let half = calc.ceil(items.len() / 2)
  grid(columns: (1fr, 1fr), column-gutter: 8mm, ..(items.slice(0, half), items.slice(half)).map(code-lines.with(key-width(count))))
})

#let defined(role, term, body) = {
  let is-related = role == "related"
  block(above: if is-related { 0.9em } else { 1.2em }, below: 0.62em, sticky: body != none, par(
    justify: false, hanging-indent: if is-related { gutter } else { 0pt }, if is-related { term } else { text(weight: "bold", term) },
  ))
  if body != none { block(width: 100%, above: 0.62em, inset: at-start(if is-related { gutter } else { 1.5em }), body) }
}

#let example(name, record, comment) = {
  block(above: 1.2em, below: 0.7em, sticky: comment != none, grid(
    columns: (gutter, 1fr), pad(top: 0.6em, sans(size: 0.76em, weight: "bold", fill: accent, name)), record,
  ))
  if comment != none { block(width: 100%, above: 0.7em, inset: at-start(gutter), comment) }
}
