#show: sheet.with(data.style.paper, size: 8.5pt)
#set page(
  columns: 2,
  margin: (x: 15mm, top: 20mm, bottom: 15mm),
  header: text(9pt, fill: grey)[#data.style.title #h(0.4em) · #h(0.4em) Keys #h(1fr) Not for students],
)
#set columns(gutter: 8mm)
#set par(leading: 0.45em)

#for version in data.versions {
  let rows = for question in version.questions {
    (grid.hline(stroke: hairline),)
    for part in question {
      let key = prose(part.key)
      let rest = if part.range == "" { (grid.cell(colspan: 2, key),) } else { (key, text(fill: grey, part.range)) }
      (strong(part.label), ..rest)
    }
  }
  block(breakable: version.lines > 55, below: 5mm, grid(
    columns: (8mm, 4fr, 5fr), align: horizon, inset: (y: 2.2pt),
    grid.header(grid.cell(colspan: 3, inset: (bottom: 4pt))[
      #text(font: "DejaVu Sans Mono", weight: "bold", size: 10pt, version.code) #h(0.6em) #version.name
      #h(1fr) #version.student_id
    ], grid.hline(stroke: 0.8pt), [], emph[Key], emph[Accept]),
    ..rows,
    grid.hline(stroke: 0.8pt),
  ))
}
