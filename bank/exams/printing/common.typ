// What every document shares. Text in `data` is only ever shown: nothing but our own maths source is evaluated.
#let data = json(bytes(sys.inputs.data))
#let grey = luma(90)
#let hairline = 0.4pt + luma(130)

// Use as `#show: sheet.with("a4")`, or with "letter".
#let sheet(paper, size: 11pt, body) = {
  set document(date: none)
  set page(paper: if paper == "letter" { "us-letter" } else { "a4" }, margin: (x: 22mm, top: 25mm, bottom: 22mm))
  set text(font: "Libertinus Serif", size: size, lang: "en", region: "GB", hyphenate: false)
  set par(leading: 0.62em, spacing: 0.95em)
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"), size: 0.96em)
  body
}

#let maths(source) = eval(source, mode: "math")

#let tall = text.with(top-edge: "bounds", bottom-edge: "bounds")

#let prose(spans) = for span in spans { if type(span) == str { span } else { box(if "frac(" in span.maths { tall(maths(span.maths)) } else { maths(span.maths) }) } }

#let shrunk(body, width) = {
  let natural = measure(body).width
  if natural <= width { body } else {
    scale(width / natural * 100%, reflow: true, origin: left + horizon, box(width: natural + 1pt, body))
  }
}

#let displayed(source) = tall(maths("display(" + source + ")"))

// On one line if it fits. Else the = signs line up, sums break between terms, and a term that is still too wide shrinks.
#let equation(line) = {
  let whole = displayed(line.sides.map(terms => terms.join("/**/")).join("/**/=/**/"))
  if not line.long { return block(whole) }
  layout(room => {
    if measure(whole).width <= room.width { return whole }
    let (first, ..rest) = line.sides
    let lead = measure(displayed(first.join("/**/"))).width + 0.28em.to-absolute()
    let row(terms, indent) = pad(left: indent, par(hanging-indent: 1.5em, leading: 0.7em, {
      terms.map(term => box(shrunk(displayed(term), room.width - indent - 1.5em.to-absolute()))).join(sym.zws)
    }))
    let rows = rest.map(((term, ..others)) => ("\"\"=/**/" + term, ..others))
    if rows != () and lead < 0.2 * room.width {
      let (term, ..others) = rows.remove(0)
      first = (first.join("/**/") + "/**/" + term, ..others)
    } else { lead = 1.5em.to-absolute() }
    stack(spacing: 0.75em, row(first, 0pt), ..rows.map(terms => row(terms, lead)))
  })
}

#let picture(figure, size: 0.7pt) = align(center, image(
  bytes(figure.svg),
  format: "svg",
  width: calc.min(figure.width * size, 164mm),
))

#let tag(label) = box(stroke: 0.6pt, inset: (x: 4pt, y: 3pt), strong(label))

#let working(lines) = for line in lines {
  block(breakable: false, above: 1.15em, width: 100%, {
    prose(line.wording)
    if line.equation != none {
      block(above: 0.7em, grid(
        columns: (1.5em, 1fr, 3em),
        align: (left, left, right + bottom),
        [], equation(line.equation), line.answers.map(tag).join(" "),
      ))
    }
    if line.figure != none { picture(line.figure, size: 0.6pt) }
  })
}

// The pages of one version, an even number for two-sided printing, each with the code and its number.
// `spare` is printed on the page that is added to make them even, and `appendix` has ready-made last pages.
#let booklet(code, head, spare, appendix: (), body) = {
  let end = label("end-" + code)
  set page(
    header: {
      set text(9pt)
      grid(
        columns: (1fr, auto), align: bottom, inset: (bottom: 4pt), stroke: (bottom: hairline),
        text(fill: grey, head),
        [#h(2em) Version #h(0.2em) #text(font: "DejaVu Sans Mono", weight: "bold", size: 10pt, code)],
      )
    },
    footer: context {
      let (number, last) = (counter(page).get().first(), counter(page).at(end).first() + appendix.len())
      let note = if number > last [. #emph(spare)]
      align(center, text(9pt)[Page #number of #(last + calc.rem(last, 2))#note])
    },
  )
  counter(page).update(1)
  body
  block(spacing: 0pt)[#metadata(none)#end]
  for sheet in appendix { page(background: sheet, []) }
  pagebreak(weak: true, to: "odd")
}
