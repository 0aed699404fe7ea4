format: 1
about: Columns, formulas and views
snapshot: true
defaults:
  dialect: bases
  feature: views
  origin: model-labelled
  vault: bench
  kind: query
cases:
  - name: columns with titles
    dialect: dataview
    feature: columns
    source: TABLE WITHOUT ID status AS "State", budget * 2 AS "Twice the budget" WHERE budget > 100 LIMIT 10
    rows: [[done, 600], [Active, 2400]]
    translate:
      bases: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: exact

  - name: a formula in a filter and a column
    feature: formulas
    source: |
      filters: formula.left > 100
      formulas: { left: budget - spent }
      properties: { formula.left: { displayName: Left over } }
      views: [{ type: table, name: All, order: [formula.left], limit: 10 }]
    rows: [[150], [1200]]
    translate:
      dataview: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: exact

  - name: several views
    source: &views |
      filters: file.inFolder("Projects") && file.ext == "md"
      views:
        - { type: table, name: Done, filters: status == "done", order: [file.name, due], limit: 10 }
        - { type: list, name: Costly, filters: budget > 1000, order: [file.name], limit: 10 }
    paths: [Projects/Boat.md]
    translate:
      dataview: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: { fidelity: differs, warnings: [value_type], matches: true }

  - name: one view, by `--view`
    source: *views
    view: Costly
    paths: [Projects/Lantern.md]
    translate:
      dataview: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: exact

  - name: a summary row
    feature: summaries
    source: |
      filters: budget > 0
      views: [{ type: table, name: All, order: [file.name, budget], summaries: { budget: Sum }, limit: 10 }]
    paths: [Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md]
    translate:
      dataview: { fidelity: differs, warnings: [decoration_dropped], matches: true }
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: { fidelity: differs, warnings: [decoration_dropped], matches: true }

  - name: cards with an image
    source: |
      filters: budget > 0
      views: [{ type: cards, name: All, order: [file.name], image: note.cover, limit: 10 }]
    paths: [Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md]
    translate:
      dataview: { fidelity: differs, warnings: [decoration_dropped], matches: true }
      mdbase: { fidelity: differs, warnings: [decoration_dropped, fixed_columns], matches: true }
      silverbullet: { fidelity: differs, warnings: [decoration_dropped], matches: true }

  - name: "`CALENDAR`"
    dialect: dataview
    source: CALENDAR due WHERE due LIMIT 10
    paths: [Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md]
    translate:
      bases: { fidelity: differs, warnings: [decoration_dropped], matches: true }
      mdbase: { fidelity: differs, warnings: [decoration_dropped, fixed_columns], matches: true }
      silverbullet: { fidelity: differs, warnings: [decoration_dropped, value_type], matches: true }

  - name: whole records
    dialect: silverbullet
    feature: columns
    source: page where budget > 100 limit 10
    paths: [Projects/Boat.md, Projects/Lantern.md]
    translate:
      bases: { fidelity: differs, warnings: [fixed_columns], matches: true }
      dataview: { fidelity: differs, warnings: [fixed_columns], matches: true }
      mdbase: exact

  - name: embeds among the links
    dialect: dataview
    feature: links
    files: { Gallery.md: "![[Projects/plan.png]]" }
    source: TABLE file.outlinks FROM "Gallery"
    paths: [Gallery.md]
    translate:
      bases: { fidelity: differs, matches: false }
