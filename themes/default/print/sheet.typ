// A quick-reference sheet: no title page, narrow columns, and nothing smaller than 7 points.
#import "/print/text.typ": *
#import "/print/pages.typ": logo, show-title

#let size = 7pt

// Nothing on a sheet is set smaller than its text.
#let literal = mono
#let inline-key = mono.with(weight: "bold")
#let badge(sign) = text(fill: quiet, weight: "regular", "[" + sign + "]")
#let marked-phrase(language, sign, body) = text(..language, body) + if sign != none { "\u{a0}" + badge(sign) }
#let marked-heading(language, sign, body) = text(..language, body) + if sign != none { context "\u{a0}" + badge(sign) }
#let marked-passage(language, sign, body) = {
  set text(..language)
  body
  if sign != none { par(badge(sign)) }
}
#let caption(body) = block(sticky: true, strong(body))
#let record(lines) = verbatim(inset: 2pt, text(size: size, for line in lines { par(hanging-indent: 1.2em, spacing: 0.45em, leading: 0.45em, line) }))
#let listing(body) = record((body,))
#let plain-tabular = tabular
#let tabular(..arguments) = {
  show table.cell: set text(size: size)
  text(size: size / 0.94, plain-tabular(..arguments))
}
#let fact-letters(facts) = for (role, short, body) in facts {
  if role not in ("optional", "not-repeatable") { if short { "\u{a0}\u{a0}" } else { " " } + letters.at(str(role), default: fact-style(role, body)) }
}

#let setup(body) = base(size, {
  set text(font: fonts.heading, hyphenate: false)
  set par(leading: 0.44em, spacing: 0.52em)
  set columns(gutter: 4.5mm)
  show footnote.entry: set text(size: size)
  set page(
    margin: (x: 10mm, top: 10mm, bottom: 14mm),
    columns: calc.max(1, int(paper.width / 65mm)),
    numbering: "1",
    footer-descent: 3mm,
    footer: late(context block(stroke: (top: hairline), inset: (top: 4pt), grid(
      columns: (1fr, auto), column-gutter: 2em,
      [#letters.mandatory #words.mandatory-legend #h(1em) #letters.repeatable #words.repeatable-legend #h(1em) #inline-key("#") #words.blank-legend],
      text(fill: quiet, (info.title, info.release).filter(part => part != none).join(" · ")) + h(1em) + strong(counter(page).display("1/1", both: true)),
    ))),
  )
  body
})

#let title-pages(name, subtitle, imprint) = place(top, float: true, scope: "parent", clearance: 3.5mm, block(
  width: 100%, stroke: (bottom: 1.2pt + accent), inset: (bottom: 2.2mm), {
    grid(
      columns: (1fr, auto, auto), column-gutter: 3mm, align: bottom,
      show-title(name, size: 14pt, fill: accent),
      text(size: 9pt, fill: accent, [] + (info.edition, info.release).filter(part => part != none).join(" · ")),
      logo(6mm),
    )
    if info.notice != none { block(above: 2.2mm, text(fill: quiet, info.notice)) }
  },
))

#let main-matter(body) = body

#let key-column = 3 * size

#let division(item, own, sections) = {
  let is-banner = item.kind != "section" or item.role == "block"
  let title = if item.key != none { hanging(key-column, upright(item.key)) } + item.title
  let facts = fact-letters(item.facts.filter(((_, short, _)) => short))
  let hang = if item.key != none { key-column } else { 0pt }
  if is-banner {
    headline(item.level, title, hang: hang, pad: 2.6pt, size: 8pt, fill: white, shape: (width: 100%, fill: accent, inset: (y: 2.6pt), above: 7pt, below: 3pt))
  } else {
    headline(item.level, title + context text(weight: "regular", [] + facts), hang: hang, size: size, shape: (
      width: 100%, fill: tint, inset: (y: 1.7pt), outset: (x: 1pt), above: 4pt, below: 2.4pt, sticky: item.role != "field" or item.has-parts,
    ))
  }
  own
  sections
}

#let minor(item, body) = {
  if item.role == none { caption(item.title) }
  body
}

#let occurrence(facts) = {
  let conditions = fact-sentences(facts)
  if conditions != none { pad(..at-start(key-column), par(conditions)) }
}

#let aside(role, body) = if role != "undefined" { par(text(fill: quiet, body)) }
#let contents(items) = for item in items { contents-line(item, key-column) }

#let entries(role, count, items, units) = {
  let width = if role == "indicators" { key-column } else { calc.max(key-column, (count * 0.6 + 0.7) * size) }
  let referrals(units) = for unit in units {
    par(hanging-indent: key-column, {
      if role == "indicators" { text(fill: accent, unit.keys) } else { inline-key(fill: accent, unit.keys) }
      " " + mono(fill: quiet, if is-rtl { "←" } else { "→" }) + "\u{a0}"
      emph(if unit.to == none { unit.unit } else { link-to(unit.to, unit.unit) })
    })
  }
  referrals(units.filter(unit => unit.leads))
  for item in items {
    let key = if role == "indicators" { text(fill: accent, item.key) } else { inline-key(fill: accent, item.key) }
    let line = par(hanging-indent: width, hanging(width, key) + item.title + fact-letters(item.facts))
    if item.body == none { line } else {
      block(sticky: true, spacing: 0.52em, line)
      block(width: 100%, inset: at-start(if role == "subfields" { 0.5 * width } else { width }), spacing: 0.52em, item.body)
    }
  }
  referrals(units.filter(unit => not unit.leads))
}

// Codes run on in one paragraph, unless they have text of their own.
#let codes(count, items) = {
  let line(item) = inline-key(item.key) + "\u{a0}" + text(fill: luma(60), item.title) + fact-letters(item.facts)
  if items.all(item => item.body == none) { par(items.map(line).join("\u{2002} ")) } else {
    for item in items { par(line(item)) + item.body }
  }
}
#let code-list(count, items, lines) = codes(count, items)

#let defined(role, term, body) = block(sticky: body != none, par(term)) + if body != none { pad(..at-start(1em), body) }
#let example(name, record, comment) = block(spacing: 3pt, place(hide(name)) + record) + if comment != none { emph(comment) }
