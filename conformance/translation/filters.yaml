format: 1
about: Conditions and properties
snapshot: true
defaults:
  dialect: dataview
  feature: filters
  origin: model-labelled
  vault: bench
  kind: query
cases:
  - name: a comparison that a missing value passes
    feature: null-values
    source: LIST FROM "Projects" WHERE due < date(today) LIMIT 10
    paths: [Projects/Boat.md, Projects/Lantern.md, Projects/Shed.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: that comparison, with `--idiomatic`
    feature: null-values
    source: LIST FROM "Projects" WHERE due < date(today) LIMIT 10
    translate:
      bases: { fidelity: differs, warnings: [attachments, missing_value], matches: false, idiomatic: true }
      mdbase: { fidelity: differs, warnings: [missing_value], matches: false, idiomatic: true }
      silverbullet: { fidelity: differs, warnings: [text_match, value_type], matches: false, idiomatic: true }

  - name: a comparison behind a test for the property
    feature: null-values
    source: LIST FROM "Projects" WHERE due AND due < date(today) LIMIT 10
    paths: [Projects/Boat.md, Projects/Lantern.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: a comparison that a missing value fails
    dialect: bases
    feature: null-values
    source: |
      filters: budget < 500
      views: [{ type: table, name: Cheap, order: [file.name], limit: 10 }]
    paths: [Projects/Boat.md, Projects/Garden.md]
    translate:
      dataview: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: exact

  - name: and, or and not
    feature: logic
    source: 'LIST FROM "Projects" WHERE (budget > 1000 OR status = "done") AND !(spent = 0) LIMIT 10'
    paths: [Projects/Boat.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: "`contains`, which minds case"
    feature: text
    source: LIST WHERE contains(status, "act") LIMIT 10
    paths: [Projects/Garden.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: "`contains`, with `--idiomatic`"
    feature: text
    source: LIST WHERE contains(status, "act") LIMIT 10
    translate:
      bases: { fidelity: differs, warnings: [text_match], matches: false, idiomatic: true }
      mdbase: { fidelity: exact, idiomatic: true }
      silverbullet: { fidelity: exact, idiomatic: true }

  - name: "`contains`, which ignores case"
    dialect: bases
    feature: text
    source: |
      filters: status.contains("act")
      views: [{ type: table, name: Active, order: [file.name], limit: 10 }]
    paths: [Projects/Garden.md, Projects/Lantern.md]
    translate:
      dataview: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: exact

  - name: an item of a list
    feature: lists
    source: LIST WHERE econtains(topics, "water") LIMIT 10
    paths: [Projects/Boat.md, Projects/Garden.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: a regex
    feature: regexes
    source: LIST WHERE regextest("^[BG]\w+t$", file.name) LIMIT 10
    paths: [Projects/Boat.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: the start of the week
    feature: dates
    source: LIST WHERE due >= date(sow) LIMIT 10
    paths: [Projects/Garden.md, Projects/Lantern.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: a link to this note
    feature: this
    source: LIST WHERE lead = this.file.link LIMIT 10
    this: People/Ada.md
    paths: [Projects/Boat.md, Projects/Lantern.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: differs, warnings: [value_type], matches: false }

  - name: a property of a linked note
    feature: links
    source: LIST WHERE lead.role = "gardener" LIMIT 10
    paths: [Projects/Garden.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: backlinks
    feature: links
    source: LIST FROM "Projects" WHERE length(file.inlinks) > 0 LIMIT 10
    paths: [Projects/Boat.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: a key by its sanitised name
    feature: properties
    source: LIST WHERE date-added LIMIT 10
    paths: [Projects/Boat.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: a key that notes spell in two ways
    feature: properties
    source: LIST WHERE date-added LIMIT 10
    files: { Projects/Well.md: "---\ndate added: 2026-02-01\n---\n" }
    paths: [Projects/Boat.md, Projects/Well.md]
    translate:
      bases: { fidelity: differs, warnings: [property_spelling], matches: false }
      mdbase: { fidelity: differs, warnings: [property_spelling], matches: false }
      silverbullet: { fidelity: differs, warnings: [property_spelling], matches: false }

  - name: an inline field
    feature: inline-fields
    source: LIST WHERE mood = 4 LIMIT 10
    paths: [Projects/Lantern.md]
    translate:
      bases: { fidelity: differs, warnings: [inline_field], matches: false }
      mdbase: { fidelity: differs, warnings: [inline_field], matches: false }
      silverbullet: { fidelity: differs, warnings: [inline_field], matches: false }

  - name: a field's default
    dialect: mdbase
    feature: types
    source: 'query: { types: [tool], where: state == "sharp", limit: 10 }'
    files:
      mdbase.yaml: "spec_version: 0.2.1\n"
      _types/tool.md: "---\nname: tool\nfields:\n  state: { type: string, default: sharp }\n---\n"
      Tools/Saw.md: "---\ntype: tool\n---\n"
    paths: [Tools/Saw.md]
    translate:
      bases: { fidelity: differs, warnings: [fixed_columns, hidden_value], matches: false }
      dataview: { fidelity: differs, warnings: [fixed_columns, hidden_value], matches: false }
      silverbullet: { fidelity: differs, warnings: [fixed_columns, hidden_value], matches: false }

  - name: text with quotes and YAML's marks
    feature: literals
    source: |
      LIST WHERE motto = "say \"no\": it's #1 \\ [x]" LIMIT 10
    files:
      Motto.md: |
        ---
        motto: 'say "no": it''s #1 \ [x]'
        ---
    paths: [Motto.md]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: a day as text against a date
    dialect: silverbullet
    feature: dates
    source: page where due > "2026-06-09" select name limit 10
    paths: [Projects/Garden.md]
    translate:
      dataview: exact
