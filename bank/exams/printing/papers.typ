#show: sheet.with(data.style.paper)
#let style = data.style
#let unit(name) = text(9.5pt, name)
#let blank(value) = box(width: 1fr, stroke: (bottom: hairline), inset: (bottom: 3pt, left: 3pt), value)

#let front(paper) = {
  align(center, {
    v(2mm)
    block(text(19pt, weight: "bold", style.title))
    if style.subtitle != "" { block(above: 0.9em, text(12pt, style.subtitle)) }
  })
  v(4mm)
  grid(
    columns: (3fr, 2fr), column-gutter: 1.5em,
    [Name #blank(strong(paper.name))], [Student ID #blank(strong(paper.student_id))],
  )
  v(2mm)
  if style.instructions != "" { for paragraph in style.instructions.split("\n\n") { par(paragraph) } }
  par(paper.rubric)
}

#let answer-box(part) = grid(
  columns: (auto, 1fr), rows: if part.kind == "formula" { 14mm } else { 10mm }, inset: 3.5pt, align: (left + top, right + bottom),
  text(9pt, weight: "bold", part.label), unit(part.unit),
)

#let diagram-box(part) = {
  set text(9pt)
  grid(
    columns: (16mm, 1fr, 1fr, 1.3fr, 1fr, 1fr),
    rows: (auto, 6.5mm), inset: 3.5pt, align: (x, y) => horizon + if x == 0 { left } else { center },
    stroke: (x, y) => (left: if x > 0 { hairline }, top: if y > 0 { hairline }),
    strong(part.label), [Start (#part.unit)], [End (#part.unit)], [Shape], [Peak, if any (#part.unit)],
    [Peak at $x$ (#part.diagram.length_unit)],
    ..part.diagram.stretches.map(name => (name, [], [], [], [], [])).flatten(),
  )
}

// A block to a question and three boxes to a row, in the order of the answer sheet's columns.
#let strip(paper) = {
  block(above: 1.6em, below: 0.7em, sticky: true, text(12pt, weight: "bold")[Answers])
  for question in paper.questions {
    let cells = question.strip.map(((index, span)) => {
      let part = question.parts.at(index)
      grid.cell(colspan: span, breakable: false, if part.diagram == none { answer-box(part) } else { diagram-box(part) })
    })
    block(spacing: 1.6mm, breakable: cells.len() > 9, grid(columns: (1fr,) * 12, stroke: 0.6pt, ..cells))
  }
}

#let asked(part) = {
  prose(part.prompt)
  if part.unit != "" and part.kind != "formula" [ #h(0.3em) #box[\[#part.unit\]]]
  if part.symbols != () [ #h(0.3em) \[in terms of #part.symbols.map(maths).join(", ")\]]
  if part.options != () {
    block(above: 0.65em)[_Choose one:_ #h(0.3em) #part.options.map(box).join[ #h(0.4em) / #h(0.4em) ]]
  }
}

// Each piece sticks to the next, so the statement, the figure, the parts and the space move to a new page together.
#let question(q) = {
  let piece = block.with(sticky: true, breakable: false, width: 100%)
  let figure = if q.figure != none { piece(above: 1.2em, below: 1.2em, picture(q.figure)) }
  let space = if q.space == none { 0mm } else { q.space * 1000mm }
  let axes = q.parts.filter(part => part.diagram != none)
  piece(above: 2em, text(12pt, weight: "bold")[Question #q.number] + h(1fr) + [\[#q.points\]])
  for paragraph in q.statement { piece(par(justify: true, prose(paragraph))) }
  if axes == () { figure }
  block(sticky: axes != () or space > 0mm, breakable: q.parts.len() > 12, grid(
    columns: (2.2em, 1fr), row-gutter: 0.8em,
    ..q.parts.map(part => ([(#part.letter)], asked(part))).flatten(),
  ))
  if axes != () { figure }
  for part in axes { block(breakable: false, width: 100%, picture(part.diagram.axes)) }
  if space > 0mm { block(height: space, width: 100%, breakable: space > 140mm) }
}

#let formulas = range(data.formula_pages).map(index => image("formulas.pdf", page: index + 1, width: 100%))

#for paper in data.versions {
  let head = if paper.name == "" { style.title } else [#style.title #h(0.4em) · #h(0.4em) #paper.name]
  booklet(paper.code, head, [This page may be used for working.], appendix: formulas, {
    front(paper)
    strip(paper)
    let is-page-taken = false
    for q in paper.questions {
      if is-page-taken or q.space == none { pagebreak(weak: true) }
      question(q)
      is-page-taken = q.space == none
    }
    block(above: 1fr, width: 100%, align(center, text(9.5pt, style: "italic")[End of questions]))
  })
}
