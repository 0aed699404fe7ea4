format: 1
defaults:
  dialect: bases-spec
  feature: null-values
  origin: { specification: Bases Syntax Reference }
cases:
  - { name: value inside map, feature: lambdas, source: '["a", "b"].map(value.upper())', value: [A, B] }
  - { name: value inside filter, feature: lambdas, source: "[40, 60].filter(value > 50)", value: [60] }
  - { name: value outside them, feature: lambdas, kind: expression, source: value.upper(), error: unknown_variable }
  - { name: null is empty, note: { blank: null }, source: "[absent.isEmpty(), blank.isEmpty()]", value: [true, true] }

  - name: null takes the false branch
    note: { title: Draft }
    source: if(note.absent, note.absent, 'unknown')
    value: unknown

  - name: a missing and a blank property equal null
    note: { blank: null }
    source: "[absent == null, blank == null]"
    value: [true, true]

  - { name: null equals the empty text, note: { title: Draft }, source: absent == "", value: true }
  - { name: null reads as the empty text, note: { title: Draft }, source: absent.toString(), value: "" }

  - name: a missing property is NaN as a number
    note: { title: Draft }
    source: number(absent)
    value: { $number: NaN }

  - name: isEmpty chooses a default
    note: { title: Draft }
    source: if(note.absent.isEmpty(), 'None', note.absent)
    value: None

  - name: a guard makes a comparison false
    note: { title: Draft }
    source: note.absent != null && note.absent > 80
    value: false

  - { name: an empty list is empty, note: { tags: [] }, source: note.tags.isEmpty(), value: true }
  - { name: an empty list is not null, note: { tags: [] }, source: note.tags == null, value: false }
  - { name: an empty list has length 0, note: { tags: [] }, source: note.tags.length, value: 0 }
  - { name: null has no length, kind: expression, note: { title: Draft }, source: note.absent.length, error: true }
  - { name: a tag matches itself, feature: tags, note: { tags: [sail] }, source: file.hasTag("sail"), value: true }
  - { name: a tag matches in any case, feature: tags, note: { tags: [Sail] }, source: file.hasTag("sail"), value: true }

  - name: a tag matches its children
    feature: tags
    note: { tags: [sail/main] }
    source: file.hasTag("sail")
    value: true

  - name: a tag does not match a longer one
    feature: tags
    note: { tags: [sails] }
    source: file.hasTag("sail")
    value: false

  - name: a tag does not match the end of another
    feature: tags
    note: { tags: [top-sail] }
    source: file.hasTag("sail")
    value: false

  - { name: a positive number by zero, feature: arithmetic, source: 4 / 0, value: { $number: Infinity } }
  - { name: a negative number by zero, feature: arithmetic, source: "-4 / 0", value: { $number: "-Infinity" } }
  - { name: zero by zero, feature: arithmetic, source: 0 / 0, value: { $number: NaN } }

  - name: a guard avoids the division
    feature: arithmetic
    note: { total: 0, done: 0 }
    source: if(total > 0, done / total, 0)
    value: 0

  - name: two links to one file
    feature: equality
    vault: harbour
    source: link("People/Ines") == link("Ines")
    value: true

  - name: broken links with one text
    feature: equality
    vault: harbour
    source: link("Wreck") == link("Wreck")
    value: true

  - name: broken links whose text differs in case
    feature: equality
    vault: harbour
    source: link("Wreck") == link("wreck")
    value: false

  - name: double quotes inside single quotes
    feature: syntax
    vault: harbour
    source: |
      filters: 'if(status == "sold", true, false)'
    paths: [Boats/Old/Dunlin.md]

  - name: escaped quotes inside double quotes
    feature: syntax
    vault: harbour
    source: |
      filters: "file.name.contains(\"Curlew\")"
    paths: [Boats/Curlew 10.md, Boats/Curlew 2.md]

  - name: two formulas cannot read each other
    feature: formulas
    kind: query
    source: |
      formulas:
        p: formula.q + 1
        q: formula.p + 1
    valid: false
    error: circular_formula

  - name: a formula cannot read itself
    feature: formulas
    kind: query
    source: |
      formulas:
        total: formula.total + 1
    valid: false
    error: circular_formula

  - name: a formula does not hide the property of its name
    feature: formulas
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        status: if(note.metres > 10, "large", "small")
        all: '[formula.status, note.status, status]'
      views:
        - type: table
          order:
            - formula.all
    rows: [[[large, afloat, afloat]]]
