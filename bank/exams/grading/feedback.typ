#show: sheet.with(data.paper, size: 10pt)
#set document(title: data.title + ": feedback")
#set page(
  margin: (x: 20mm, y: 20mm),
  footer: context text(8.5pt, fill: grey)[
    #data.student #h(1fr) Version #data.version #h(1em) Page #counter(page).display("1 of 1", both: true)
  ],
)
#set par(leading: 0.5em, spacing: 0.6em)
// A long run of typed characters may break anywhere, and so stays in its column.
#let wrapped(typed) = typed.replace(regex("\\S{16}"), run => run.text + "\u{200b}")

#grid(
  columns: (1fr, auto), align: (left + bottom, right + bottom), column-gutter: 8mm, row-gutter: 3mm,
  text(16pt, weight: "bold", data.title), text(16pt, weight: "bold", data.score),
  text(11pt)[Feedback for #data.student],
  if data.pending != "" [so far, with #data.pending still to be marked],
)
#v(3mm)

#let rows = for question in data.questions {
  (
    grid.header(
      level: 2, repeat: false,
      grid.cell(colspan: 4, inset: (top: 10pt, bottom: 4pt), strong[Question #question.number. #question.title]),
      grid.cell(inset: (top: 10pt, bottom: 4pt), strong(question.score)),
    ),
  )
  for part in question.parts {
    let answer = if part.typed == "" { text(fill: grey, emph[no answer]) } else {
      wrapped(part.typed)
      if part.reading != "" and not part.is_full { linebreak(); text(8.5pt, fill: grey)[read as #part.reading] }
    }
    let asked = {
      prose(part.prompt)
      if part.comment != "" { parbreak(); text(9pt, fill: rgb("#8a1c1c"), emph(part.comment)) }
    }
    let score = if part.is_full { part.score } else { text(fill: rgb("#8a1c1c"), part.score) }
    (grid.hline(stroke: hairline), ..(part.label, asked, answer, prose(part.key), score).map(grid.cell.with(breakable: false)))
  }
}
#grid(
  columns: (7mm, 5fr, 3fr, 3fr, 19mm), inset: (y: 4pt, right: 5pt), align: (left, left, left, left, right),
  grid.header(grid.hline(stroke: 0.8pt), [], emph[Part], emph[Your answer], emph[Key], emph[Marks], grid.hline(stroke: 0.5pt)),
  ..rows,
  grid.hline(stroke: 0.8pt),
)
