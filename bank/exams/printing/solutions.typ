#show: sheet.with(data.style.paper, size: 10pt)

#let solution(q) = {
  let piece = block.with(sticky: true, breakable: false, width: 100%)
  piece(above: 2.2em, stroke: (bottom: hairline), inset: (bottom: 4pt), {
    text(11.5pt, weight: "bold")[Question #q.number] + h(0.8em) + emph(q.title) + h(1fr) + [\[#q.points\]]
  })
  for paragraph in q.statement { piece(par(justify: true, prose(paragraph))) }
  if q.figure != none { piece(picture(q.figure, size: 0.6pt)) }
  block(breakable: q.parts.len() > 12, fill: luma(243), inset: 7pt, grid(
    columns: (2.4em, 3fr, 2fr), align: horizon, row-gutter: 0.7em, column-gutter: (0pt, 1em),
    ..q.parts.map(part => (strong(part.label), prose(part.prompt), prose(part.key))).flatten(),
  ))
  working(q.working)
}

#for version in data.versions {
  let head = (data.style.title, "Solutions", version.name).filter(it => it != "").join[#h(0.4em) · #h(0.4em)]
  booklet(version.code, head, [This page is blank.], {
    block(text(15pt, weight: "bold")[Worked solutions])
    for q in version.questions { solution(q) }
  })
}
