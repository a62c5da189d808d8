// What the three layouts have in common: colours, running text, lists, tables and examples.
#import "/data.typ": *

#let accent = look.accent
#let quiet = luma(95)
#let hairline = 0.4pt + luma(175)
#let tint = accent.lighten(93%)
#let is-rtl = info.language.dir == rtl

// An inset or a stroke on the side where lines start.
#let at-start(value) = if is-rtl { (right: value) } else { (left: value) }

#let sans = text.with(font: fonts.heading, hyphenate: false)
#let mono = text.with(font: fonts.code, hyphenate: false, ligatures: false)

#let base(size, body) = {
  set document(title: info.title, author: info.authors, date: info.calendar-date, description: info.subtitle)
  set page(width: paper.width, height: paper.height, binding: if is-rtl { right } else { left })
  set text(font: fonts.text, size: size, ..info.language)
  set list(indent: 0.3em, body-indent: 0.6em, marker: text(accent, "•"))
  set enum(indent: 0.1em, body-indent: 0.6em)
  set footnote.entry(separator: line(length: 25%, stroke: hairline), indent: 0pt)
  show heading: set par(justify: false)
  body
}

// A heading of any look: `shape` is its block's, and the other arguments are its text's. Later lines start at `hang`.
#let headline(level, body, shape: (:), hang: 0pt, pad: 0pt, bookmarked: true, ..look) = {
  show heading: set text(font: fonts.heading, hyphenate: false, fill: accent, ..look)
  show heading: set block(..shape, inset: (x: pad, ..shape.at("inset", default: (:)), ..at-start(hang + pad)))
  heading(level: level, bookmarked: bookmarked, if hang == 0pt { body } else { h(-hang) + body })
}

// A tag or a code before its label. Lines that start with one are set with a hanging indent of `width`.
#let hanging(width, body) = box(width: width, body + " ")
#let upright(key) = if is-rtl { "\u{2066}" + key + "\u{2069}" } else { key }

#let linked = text.with(fill: accent, hyphenate: false)
#let literal = mono.with(size: 0.84em)
#let inline-key = mono.with(size: 0.86em, weight: "bold")
// A place where a line may end. Typst passes over a space of no width at all.
#let may-break = h(0.001pt)
#let breakable-word(pieces) = text(hyphenate: false, pieces.join(may-break))
// The page of a target, in a context. Until the target's page is known, a stand-in keeps the lines as they will be.
#let page-number(to) = if query(to) == () { "000" } else {
  let pattern = to.page-numbering()
  link-to(to, numbering(if pattern == none { "1" } else { pattern }, ..counter(page).at(to)))
}
// The same in a space of its own, which is filled last, so that the text around it is laid out only once.
#let page-of(to, side: start) = box(width: 1.7em, height: 0pt, late(context align(bottom + side, page-number(to))))

// Text in another language, or translated from words that have changed. `sign` says which, or is none.
#let badge(sign) = sans(size: 0.62em, fill: quiet, weight: "regular", style: "normal", baseline: -0.35em, sign)
#let marked-phrase(language, sign, body) = {
  text(..language, body)
  if sign != none { "\u{a0}" + badge(sign) }
}
#let marked-heading(language, sign, body) = {
  text(..language, body)
  if sign != none { context "\u{a0}" + badge(sign) }
}
#let marked-passage(language, sign, body) = {
  set text(..language)
  let side = if language.at("dir", default: info.language.dir) == rtl { "right" } else { "left" }
  if sign == none { body } else {
    block(width: 100%, stroke: ((side): 1.2pt + luma(200)), inset: ((side): 0.6em), outset: (y: 0.2em), {
      block(sticky: true, below: 0.35em, sans(size: 0.62em, fill: quiet, sign))
      body
    })
  }
}
#let marked-division(language, sign, body) = {
  set text(..language)
  body
}

#let caption(body) = block(sticky: true, above: 1.3em, below: 0.7em, par(justify: false, sans(size: 0.86em, weight: "bold", body)))
#let reference(body) = par(hanging-indent: 1.6em, justify: false, body)
#let rule() = line(length: 100%, stroke: hairline)
#let quotation(body) = quote(block: true, body)

#let note(is-warning, title, body) = {
  let colour = if is-warning { look.emphasis } else { accent }
  block(width: 100%, fill: colour.lighten(94%), stroke: at-start(2pt + colour), inset: 0.8em, {
    if title != none { block(sticky: true, below: 0.7em, sans(size: 0.86em, weight: "bold", fill: colour, title)) }
    body
  })
}

#let picture(body, title) = block(above: 1.3em, below: 1.3em, width: 100%, figure(
  body,
  caption: if title != none { sans(size: 0.84em, title) },
  numbering: none,
))
#let inline-picture(body) = box(height: 1em, baseline: 0.15em, body)

#let tabular(role, columns, head, repeats, cells) = {
  set par(justify: false)
  set text(size: 0.94em)
  let header = head.map(cell => {
    let (body, ..shape) = cell.fields()
    table.cell(fill: tint, ..shape, sans(size: 0.84em, weight: "bold", fill: accent, body))
  })
  block(above: 1em, below: 1.1em, table(
    columns: if role == "summary" { (1fr, auto, auto) } else { columns },
    stroke: (x: none, y: hairline),
    inset: (x: if columns.len() > 8 { 0.2em } else { 0.6em }, y: 0.45em),
    ..if head != () { (table.header(repeat: repeats, ..header),) },
    ..cells,
  ))
}

// Records and listings run left to right in every book.
#let verbatim(body, ..shape) = block(width: 100%, fill: luma(246), inset: (x: 0.65em, y: 0.6em), ..shape, {
  set text(font: fonts.code, size: 0.79em, hyphenate: false, ligatures: false, dir: ltr, overhang: false)
  set par(justify: false, leading: 0.6em, spacing: 0.7em)
  set align(left)
  body
})
#let listing(body) = verbatim(par(body))
#let record(lines) = verbatim(breakable: lines.len() > 8, for line in lines { par(hanging-indent: 2.41em, line) })
#let record-tag = text.with(weight: "bold", fill: accent)
#let record-indicator = text.with(fill: accent)
#let record-subfield = text.with(weight: "bold", fill: look.emphasis)
#let record-mark = text.with(fill: quiet)

// One line of a table of contents, with dots up to its page.
#let contents-line(item, key-width, indent: 0pt) = {
  let key = if item.key != none { hanging(key-width, inline-key(fill: accent, upright(item.key))) }
  let hang = indent + if key != none { key-width } else { 1em }
  par(justify: false, hanging-indent: hang, h(indent) + if item.to == none { key + item.title } else {
    link-to(item.to, key + item.title)
    " "
    box(width: 1fr, pdf.artifact(line(length: 100%, stroke: (paint: luma(130), thickness: 0.7pt, dash: (0pt, 3.5pt), cap: "round"))))
    "\u{2060}"
    page-of(item.to, side: end)
  })
}

#let index-line(level, title, places) = context par(hanging-indent: (level + 1.2) * 1em, {
  if level > 0 { h(level * 1em) }
  title
  for (index, (name, to)) in places.enumerate() {
    if index == 0 { "\u{2002}" } else { words.index-between }
    text(fill: quiet, name)
    if to != none { ",\u{a0}" + linked(page-number(to)) }
  }
})

// A fact is (role, is it short, its words). These are the roles that are printed as a letter where room is short.
#let letters = (
  mandatory: sans(weight: "bold", fill: look.emphasis, words.mandatory-letter),
  repeatable: sans(weight: "bold", fill: accent, words.repeatable-letter),
)
#let fact-style(role, body) = if role in ("mandatory", "mandatory-if") {
  text(fill: look.emphasis, weight: if role == "mandatory" { "bold" } else { "regular" }, body)
} else if role in ("retired", "provisional", "local") {
  text(fill: look.emphasis, style: "italic", body)
} else if role in ("optional", "not-repeatable") {
  text(fill: quiet, body)
} else {
  text(fill: accent, body)
}

// The short facts as letters, with nothing for what is optional or does not repeat.
#let fact-letters(facts) = {
  let shown = facts.filter(((role, short, _)) => short and role not in ("optional", "not-repeatable"))
  for (role, _, body) in shown { "\u{a0}\u{a0}" + text(size: 0.92em, letters.at(role, default: fact-style(role, body))) }
}
#let fact-sentences(facts) = facts.filter(((_, short, _)) => not short).map(((role, _, body)) => fact-style(role, body)).join(" ")
#let legend = [#letters.mandatory #words.mandatory-legend #h(1em) #letters.repeatable #words.repeatable-legend #h(1em) #inline-key("#") #words.blank-legend]
