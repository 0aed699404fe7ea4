format: 1
about: Where rows come from
snapshot: true
defaults:
  dialect: dataview
  feature: sources
  origin: model-labelled
  vault: bench
  kind: query
cases:
  - name: a folder, without its attachments
    source: LIST FROM "Projects"
    paths: [Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md, Projects/Shed.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: differs, warnings: [row_limit], matches: true }

  - name: a folder, with `--idiomatic`
    source: LIST FROM "Projects"
    translate:
      bases: { fidelity: differs, warnings: [attachments], matches: false, idiomatic: true }

  - name: a tag
    source: "LIST FROM #project LIMIT 3"
    paths: [Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md]
    translate:
      bases: exact
      mdbase: { fidelity: differs, warnings: [text_match], matches: true }
      silverbullet: exact

  - name: sources joined and negated
    source: 'LIST FROM "People" or ("Projects" and -"Projects/Boat") LIMIT 10'
    paths: [People/Ada.md, People/Bo.md, Projects/Garden.md, Projects/Lantern.md, Projects/Shed.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: the notes that link here
    feature: this
    source: LIST FROM [[]] LIMIT 10
    this: Projects/Boat.md
    paths: [People/Bo.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: a link in frontmatter
    feature: links
    source: LIST FROM [[Bo]] LIMIT 10
    paths: [Projects/Garden.md]
    translate:
      bases: exact
      mdbase: { fidelity: differs, warnings: [text_match], matches: false }
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: "`TASK`"
    feature: tasks
    source: TASK WHERE !completed
    paths: [Projects/Garden.md]
    translate:
      bases: { fidelity: unsupported, error: unsupported_source }
      mdbase: { fidelity: unsupported, error: unsupported_source }
      silverbullet: { fidelity: unsupported, error: unsupported_source }

  - name: a CSV file
    source: TABLE item FROM csv("costs.csv")
    files: { costs.csv: "item\nNails\n" }
    translate:
      bases: { fidelity: unsupported, error: unsupported_source }
      mdbase: { fidelity: unsupported, error: unsupported_source }
      silverbullet: { fidelity: unsupported, error: unsupported_source }

  - name: a folder, with its attachments
    dialect: bases
    source: |
      filters: file.inFolder("Projects")
      views: [{ type: table, name: All, order: [file.name], limit: 10 }]
    paths: [Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md, Projects/Shed.md, Projects/plan.png]
    translate:
      dataview: { fidelity: differs, warnings: [attachments], matches: false }
      mdbase: { fidelity: differs, warnings: [attachments, fixed_columns], matches: false }
      silverbullet: { fidelity: differs, warnings: [attachments], matches: false }

  - name: a type that notes name
    dialect: mdbase
    feature: types
    source: "query: { types: [tool], limit: 10 }"
    files:
      mdbase.yaml: "spec_version: 0.2.1\n"
      _types/tool.md: "---\nname: tool\nfields:\n  state: { type: string, default: sharp }\n---\n"
      Tools/Saw.md: "---\ntype: tool\n---\n"
    paths: [Tools/Saw.md]
    translate:
      bases: { fidelity: differs, warnings: [fixed_columns], matches: true }
      dataview: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: { fidelity: differs, warnings: [fixed_columns], matches: true }

  - name: a type, without `--vault`
    dialect: mdbase
    feature: types
    source: "query: { types: [tool], limit: 10 }"
    translate:
      bases: { fidelity: differs, warnings: [fixed_columns, type_rules], from_text: true }
      dataview: { fidelity: differs, warnings: [fixed_columns, type_rules], from_text: true }
      silverbullet: { fidelity: unsupported, error: unsupported_expression, from_text: true }

  - name: a tag that only pages have
    dialect: silverbullet
    source: project select name limit 10
    paths: [Projects/Boat.md, Projects/Garden.md, Projects/Lantern.md, Projects/Shed.md]
    translate:
      bases: exact
      dataview: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }

  - name: a tag as the source, without `--vault`
    dialect: silverbullet
    source: project select name limit 10
    translate:
      bases: { fidelity: differs, warnings: [other_objects], from_text: true }
      dataview: { fidelity: differs, warnings: [other_objects], from_text: true }
      mdbase: { fidelity: differs, warnings: [fixed_columns, other_objects], from_text: true }

  - name: tasks
    dialect: silverbullet
    feature: tasks
    source: task where not done
    paths: [Projects/Garden.md]
    translate:
      bases: { fidelity: unsupported, error: unsupported_source }
      dataview: { fidelity: unsupported, error: unsupported_source }
      mdbase: { fidelity: unsupported, error: unsupported_source }
