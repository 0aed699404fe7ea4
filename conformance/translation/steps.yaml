format: 1
about: Sorting, limits, bindings and groups
snapshot: true
defaults:
  dialect: dataview
  feature: sorting
  origin: model-labelled
  vault: bench
  kind: query
cases:
  - name: a sort with missing values first
    source: LIST FROM "Projects" SORT budget LIMIT 10
    paths: [Projects/Shed.md, Projects/Garden.md, Projects/Boat.md, Projects/Lantern.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: differs, warnings: [missing_value], matches: true }

  - name: a descending sort
    source: LIST FROM "Projects" SORT due DESC LIMIT 3
    paths: [Projects/Garden.md, Projects/Lantern.md, Projects/Boat.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: differs, warnings: [missing_value], matches: true }

  - name: a sort with missing values last
    dialect: bases
    source: |
      filters: file.inFolder("Projects") && file.ext == "md"
      views:
        - { type: table, name: All, order: [file.name], sort: [{ property: budget, direction: ASC }], limit: 10 }
    paths: [Projects/Garden.md, Projects/Boat.md, Projects/Lantern.md, Projects/Shed.md]
    translate:
      dataview: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: { fidelity: differs, warnings: [missing_value], matches: true }

  - name: a sort by text
    source: LIST FROM "Projects" SORT file.name DESC LIMIT 10
    paths: [Projects/Shed.md, Projects/Lantern.md, Projects/Garden.md, Projects/Boat.md]
    translate:
      bases: { fidelity: differs, warnings: [text_order], matches: true }
      mdbase: { fidelity: differs, warnings: [text_order], matches: true }
      silverbullet: { fidelity: differs, warnings: [text_order], matches: true }

  - name: a sort after a limit
    source: LIST FROM "Projects" LIMIT 2 SORT budget
    paths: [Projects/Garden.md, Projects/Boat.md]
    translate:
      bases: { fidelity: differs, warnings: [sort_order], matches: false }
      mdbase: { fidelity: differs, warnings: [sort_order], matches: false }
      silverbullet: { fidelity: differs, warnings: [sort_order], matches: false }

  - name: a filter after a limit
    feature: limits
    source: LIST FROM "Projects" LIMIT 2 WHERE budget > 100
    paths: [Projects/Boat.md]
    translate:
      bases: { fidelity: unsupported, error: unsupported_step }
      mdbase: { fidelity: unsupported, error: unsupported_step }
      silverbullet: { fidelity: unsupported, error: unsupported_step }

  - name: an offset
    dialect: mdbase
    feature: limits
    source: "query: { folder: Projects, limit: 2, offset: 1 }"
    paths: [Projects/Garden.md, Projects/Lantern.md]
    translate:
      bases: { fidelity: unsupported, error: unsupported_step }
      dataview: { fidelity: unsupported, error: unsupported_step }
      silverbullet: { fidelity: unsupported, error: unsupported_step }

  - name: "`FLATTEN` that names a value"
    feature: flatten
    source: TABLE WITHOUT ID left WHERE budget FLATTEN budget - spent AS left WHERE left > 100 LIMIT 10
    rows: [[150], [1200]]
    translate:
      bases: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: exact

  - name: "`FLATTEN` that multiplies rows"
    feature: flatten
    source: TABLE topic WHERE topics FLATTEN topics AS topic
    paths: [Projects/Boat.md, Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md]
    translate:
      bases: { fidelity: unsupported, error: unsupported_step }
      mdbase: { fidelity: unsupported, error: unsupported_step }
      silverbullet: { fidelity: unsupported, error: unsupported_step }

  - name: "`FLATTEN` that only tests the items"
    feature: flatten
    source: LIST WHERE topics FLATTEN topics AS topic WHERE topic = "water"
    paths: [Projects/Boat.md, Projects/Garden.md]
    translate:
      bases: { fidelity: differs, warnings: [repeated_rows], matches: true }
      mdbase: { fidelity: differs, warnings: [repeated_rows], matches: true }
      silverbullet: { fidelity: unsupported, error: unsupported_step }

  - name: "`GROUP BY` that lists its rows"
    feature: grouping
    source: LIST rows.file.link WHERE lead GROUP BY lead
    paths: [[Projects/Boat.md, Projects/Lantern.md], [Projects/Garden.md]]
    translate:
      bases: { fidelity: differs, warnings: [grouped_rows, sort_order], matches: true }
      mdbase: { fidelity: differs, warnings: [grouped_rows], matches: true }
      silverbullet: { fidelity: unsupported, error: unsupported_step }

  - name: "`GROUP BY` that totals its rows"
    feature: grouping
    source: TABLE WITHOUT ID sum(rows.budget) AS Total WHERE lead GROUP BY lead
    rows: [[1500], [80]]
    translate:
      bases: { fidelity: differs, warnings: [grouped_rows, sort_order], matches: true }
      mdbase: { fidelity: differs, warnings: [grouped_rows], matches: true }
      silverbullet: { fidelity: unsupported, error: unsupported_step }

  - name: a filter on groups
    feature: grouping
    source: LIST WHERE lead GROUP BY lead WHERE length(rows) > 1
    paths: [[Projects/Boat.md, Projects/Lantern.md]]
    translate:
      bases: { fidelity: unsupported, error: unsupported_step }
      mdbase: { fidelity: unsupported, error: unsupported_step }
      silverbullet: { fidelity: unsupported, error: unsupported_step }

  - name: "`groupBy`"
    dialect: bases
    feature: grouping
    source: |
      filters: budget > 0
      views:
        - { type: table, name: All, order: [file.name], groupBy: { property: budget, direction: DESC } }
    paths: [Projects/Lantern.md, Projects/Boat.md, Projects/Garden.md]
    translate:
      dataview: { fidelity: differs, warnings: [grouped_rows], matches: true }
      mdbase: { fidelity: differs, warnings: [fixed_columns, missing_value], matches: true }
      silverbullet: { fidelity: differs, warnings: [grouped_rows, missing_value, row_limit], matches: true }

  - name: "`select` that drops equal rows"
    dialect: silverbullet
    feature: columns
    source: page where lead select lead limit 10
    rows: [["[[Ada]]"], ["[[Bo]]"]]
    translate:
      bases: { fidelity: differs, warnings: [repeated_rows, value_type], matches: false }
      dataview: { fidelity: differs, warnings: [repeated_rows, value_type], matches: false }
      mdbase: { fidelity: differs, warnings: [fixed_columns, repeated_rows], matches: false }
