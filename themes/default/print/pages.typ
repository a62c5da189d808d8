// The furniture of a bound book: cover, imprint, contents, running heads and thumb tabs.
#import "/print/text.typ": *

// Margins and display sizes shrink with the paper.
#let scale = calc.min(1, paper.width / 210mm)

// Each division leaves one of these, from which a page learns its running head.
#let landmark(..values) = [#metadata(values.named())<landmark>]

// The first landmark on this page, or else the last one before it.
#let current-landmark() = {
  let next = query(selector(<landmark>).after(here())).at(0, default: none)
  if next != none and next.location().page() == here().page() { return next.value + (starts-here: true) }
  let last = query(selector(<landmark>).before(here())).at(-1, default: none)
  if last != none { last.value + (starts-here: false) }
}

#let outer-side() = if calc.odd(here().page()) != is-rtl { right } else { left }

// Sets `outer` at the page's outer edge and `inner` towards the binding.
#let across(inner, outer) = {
  let side = outer-side()
  block(width: 100%, {
    place(side + bottom, outer)
    pad(..if side == right { (right: 4em) } else { (left: 4em) }, align(side.inv(), inner))
  })
}

#let shortened(words, most) = {
  let clusters = words.clusters()
  if clusters.len() > most { clusters.slice(0, most - 1).join() + "…" } else { words }
}

#let running-head = late(context {
  let mark = current-landmark()
  if mark == none { return }
  set text(font: fonts.heading, size: 8pt, fill: quiet, hyphenate: false)
  set par(justify: false)
  if mark.tab != none {
    // The header's own place is known, so the tab is put from there: at the paper's edge, lower for each block.
    let side = outer-side()
    let step = (paper.height - 60mm * scale) / 10
    place(top + side, dx: mark.margin * if side == right { 1 } else { -1 }, dy: 30mm * scale + mark.tab * step, box(
      width: 9mm, height: step - 2mm, fill: accent,
      align(center + horizon, text(fill: white, weight: "bold", size: 11pt, str(mark.tab))),
    ))
  }
  if mark.opens and mark.starts-here { return }
  let key = if mark.key != none { text(size: 12pt, weight: "bold", fill: accent, upright(mark.key)) }
  let title = shortened(mark.words, int(85 * scale))
  block(width: 100%, stroke: (bottom: hairline), inset: (bottom: 5pt), if key == none { align(outer-side(), title) } else { across(title, key) })
})

#let running-foot = late(context {
  set text(font: fonts.heading, size: 8pt, fill: quiet, hyphenate: false)
  set par(justify: false)
  let name = (shortened(info.title, int(60 * scale)), info.release, info.edition).filter(part => part != none).join(" · ")
  across(name, text(fill: black, size: 9pt, counter(page).display()))
})

// Goes on to the next right-hand page. A page left empty has no furniture.
#let to-recto = {
  pagebreak(weak: true)
  set page(header: none, footer: none)
  pagebreak(weak: true, to: "odd")
}

#let show-title(body, ..look) = {
  show title: set text(font: fonts.heading, weight: "bold", hyphenate: false, ..look)
  show title: set block(above: 0pt, below: 0pt)
  title(body)
}

#let logo(height) = if look.logo != none { pdf.artifact(image(look.logo, height: height)) }

#let cover(name, subtitle) = page(header: none, footer: none, columns: 1, margin: 0pt, {
  set par(justify: false, leading: 0.5em)
  set text(font: fonts.heading, hyphenate: false)
  let edge = 26mm * scale
  let picture = if look.cover != none { pdf.artifact(image(look.cover, width: 100%, height: 100%, fit: "cover")) }
  // Without a picture, the thumb tabs of the ten blocks are the cover's only ornament.
  let tabs = if info.is-manual { pdf.artifact(pad(x: edge, grid(columns: (1fr,) * 10, column-gutter: 2mm, ..range(10).map(digit => box(
    width: 100%, height: (16mm + 4mm * digit) * scale, fill: accent.lighten(14% + 3% * digit),
  ))))) }
  block(width: 100%, height: 32%, spacing: 0pt, fill: accent, if picture != none { picture } else { tabs })
  block(width: 100%, height: 32%, spacing: 0pt, fill: accent, outset: (top: 0.5pt), inset: (x: edge, bottom: 16mm * scale), align(bottom, {
    show-title(name, size: scale * if info.title.clusters().len() > 60 { 22pt } else { 34pt }, fill: white)
    if subtitle != none { block(above: 9mm * scale, text(size: 14pt * scale, fill: white, subtitle)) }
  }))
  block(width: 100%, height: 36%, spacing: 0pt, inset: (x: edge, top: 14mm * scale, bottom: 22mm * scale), {
    if info.release != none { block(text(size: 17pt * scale, weight: "bold", fill: accent, info.release)) }
    if info.edition != none { block(above: 5mm, text(size: 14pt * scale, fill: accent, info.edition)) }
    v(1fr)
    logo(14mm * scale)
    set text(size: 11pt * scale)
    if info.authors != () { block(info.authors.join(linebreak())) }
    let publisher = if info.publisher not in info.authors { info.publisher }
    block(text(fill: quiet, (publisher, info.date).filter(part => part != none).join(" · ")))
  })
})

#let imprint-page(imprint) = page(header: none, footer: none, columns: 1, {
  set text(size: 9.5pt)
  set par(justify: false, spacing: 1.1em)
  v(1fr)
  par(strong(info.title) + if info.release != none { linebreak() + info.release })
  if imprint != none { imprint } else if info.notice != none { par(info.notice) }
  let isbn = if info.isbn != none { "ISBN " + info.isbn }
  let lines = ((info.publisher, info.date).filter(part => part != none).join(", "), isbn, info.urn, info.address)
  par([] + lines.filter(line => line != none).join(linebreak()))
})

#let title-pages(name, subtitle, imprint) = if info.is-short {
  set par(justify: false)
  show-title(name, size: 22pt, fill: accent)
  if subtitle != none { block(above: 1.2em, sans(size: 13pt, subtitle)) }
  let byline = (..info.authors, info.publisher, info.release, info.date).filter(part => part != none)
  block(above: 1.4em, below: 2em, sans(fill: quiet, [] + byline.join(" · ")))
  imprint
} else {
  cover(name, subtitle)
  imprint-page(imprint)
}

#let contents-lines(items) = for item in items {
  if item.depth == 0 {
    block(above: if item.has-inner { 1.15em } else { 0.8em }, below: 0.62em, sticky: item.has-inner, contents-line(
      item + (title: text(weight: "semibold", item.title)), 2.7em,
    ))
  } else {
    block(spacing: 0.62em, contents-line(item, 2.7em, indent: item.depth * 1.4em))
  }
}
