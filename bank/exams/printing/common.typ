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

#let prose(spans) = for span in spans { if type(span) == str { span } else { box(maths(span.maths)) } }

#let shrunk(body, width) = {
  let natural = measure(body).width
  if natural <= width { body } else {
    scale(width / natural * 100%, reflow: true, origin: left + horizon, box(width: natural + 1pt, body))
  }
}

// On one line if it fits; else a side to a line, each broken at its signs or, failing that, made smaller.
#let equation(line) = {
  let displayed(source) = {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    maths("display(" + source + ")")
  }
  let whole = displayed(line.sides.join(" = "))
  if not line.long { return block(whole) }
  layout(room => {
    if measure(whole).width <= room.width { return whole }
    let (first, ..rest) = line.sides
    let lead = if rest == () { [] } else { displayed(first) }
    let width = room.width - calc.min(measure(lead).width, 0.3 * room.width) - 0.3em.to-absolute()
    let fitted(source) = {
      let side = displayed(source)
      let is-breakable = measure(side, width: width).height > measure(side).height + 4pt
      if is-breakable and measure(side).width > 1.15 * width { par(hanging-indent: 2em, side) } else { shrunk(side, width) }
    }
    if rest == () { return fitted(first) }
    let rows = rest.map(side => "= " + side)
    let opening = displayed(first + " " + rows.first())
    if measure(lead).width > 0.3 * room.width { rows.insert(0, none); opening = fitted(first) }
    else if measure(opening).width > room.width { opening = fitted(first + " " + rows.first()) }
    stack(spacing: 0.75em, opening, ..rows.slice(1).map(row => pad(left: room.width - width, fitted(row))))
  })
}

#let picture(figure, size: 0.7pt) = align(center, image(
  bytes(figure.svg),
  format: "svg",
  width: calc.min(figure.width * size, 164mm),
))

#let tag(label) = box(stroke: 0.6pt, inset: (x: 4pt, y: 3pt), strong(label))

#let working(lines) = for line in lines {
  block(breakable: false, above: 1em, width: 100%, {
    prose(line.wording)
    if line.equation != none {
      block(above: 0.6em, grid(
        columns: (1.5em, 1fr, 3em),
        align: (left, left, right + bottom),
        [], equation(line.equation), line.answers.map(tag).join(" "),
      ))
    }
    if line.figure != none { picture(line.figure, size: 0.6pt) }
  })
}

// The pages of one version: its code and the page number on each, and an even number of them if it is two-sided.
#let booklet(code, left-head, two-sided: none, body) = {
  let end = label("end-" + code)
  set page(
    header: {
      set text(9pt)
      grid(
        columns: (1fr, auto), align: bottom, inset: (bottom: 4pt), stroke: (bottom: hairline),
        text(fill: grey, left-head),
        [Version #h(0.2em) #text(font: "DejaVu Sans Mono", weight: "bold", size: 10pt, code)],
      )
    },
    footer: context align(center, text(9pt)[Page #counter(page).display() of #counter(page).at(end).first()]),
  )
  counter(page).update(1)
  body
  if two-sided != none {
    context if calc.odd(here().page()) { pagebreak(); two-sided }
  }
  [#metadata(none)#end]
}
