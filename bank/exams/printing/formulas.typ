// Set once, and placed under each paper's own header and footer.
#show: sheet.with(data.paper, size: 9pt)
#set page(columns: 2)
#set columns(gutter: 7mm)
#set par(leading: 0.5em)

#place(top, scope: "parent", float: true, clearance: 1em, text(14pt, weight: "bold")[Formulae])
#for (heading, rows) in data.topics {
  block(above: 1.4em, below: 0.5em, sticky: true, width: 100%, stroke: (bottom: 0.6pt), inset: (bottom: 3pt), {
    text(10.5pt, weight: "bold", heading)
  })
  for row in rows {
    block(breakable: false, above: 0.95em, below: 0pt, {
      text(weight: "semibold", prose(row.title))
      if row.note != () [#h(0.6em)#text(8pt, fill: grey, prose(row.note))]
      block(above: 0.5em, inset: (left: 1em), layout(room => par(leading: 0.7em, {
        let equations = row.equations.map(source => box(shrunk(displayed(source), room.width)))
        equations.join[#text(spacing: 1.6em)[ ]]
      })))
    })
  }
}
