// The layout of printed tables. pdf.py supplies the sections.
#set text(font: "DejaVu Sans", top-edge: 0.8em, bottom-edge: -0.2em)
#set par(leading: 0.17em, spacing: 0.5em)
#let first = json(bytes(sys.inputs.first))
#set page(paper: "a4", margin: (x: 12mm, top: 11mm, bottom: 14mm), footer: context text(7pt)[
  Nautika. For teaching, not for navigating a ship. #h(1fr) #if first != none { counter(page).display() }
])
#if first != none { counter(page).update(first) }

#let one-page(it, alone) = {
  // Alone on its sheet, a long title may overhang the table, where it would otherwise stretch the last column.
  let title = if alone { block(height: 1em, place(box(width: 186mm, strong(it.title)))) } else { strong(it.title) }
  let count = it.bands.at(0).len()
  let is-argument(x) = x < it.left or x >= count - it.right
  let top = 1 + it.heads.len()
  let is-words(x) = it.bands.at(0).at(x).any(cell => cell.contains(regex("[a-z]{4}")))
  let cells(band) = band.enumerate().map(((x, lines)) => table.cell(
    align: if is-words(x) { left } else { right },
    text(weight: if is-argument(x) { "bold" } else { "regular" }, lines.map(line => line.replace(" ", "\u{a0}") + "\u{200b}").join("\n")),
  ))
  block(breakable: not it.whole, below: 0.9em, width: 100%, {
    table(
      columns: (auto,) * count,
      inset: (x: 0.42em, y: 0.2em),
      fill: (_, y) => if y >= top and calc.odd(y - top) { luma(236) },
      stroke: (x, y) => if y > 0 { (left: 0.3pt + luma(150), right: 0.3pt + luma(150), bottom: if y < top { 0.5pt }) },
      table.header(
        table.cell(colspan: count, inset: (x: 0pt, y: 0.3em), stroke: (bottom: 0.8pt), title),
        ..it.heads.map(row => row.map(((name, span)) => table.cell(colspan: span, align: center, strong(name)))).flatten(),
      ),
      ..it.bands.map(cells).flatten(),
      table.hline(stroke: 0.5pt),
    )
    for note in it.notes { par(text(0.9em, note)) }
  })
}

#set table.cell(breakable: false)
#for section in json(bytes(sys.inputs.sections)) {
  pagebreak(weak: true)
  if section.heading != "" {
    heading(text(12pt, section.heading))
    for line in section.description { par(text(8pt, line)) }
    v(4pt)
  }
  set text(section.size * 1pt)
  columns(section.across, gutter: 1.2em, section.pages.map(it => one-page(it, section.across == 1)).join())
}
