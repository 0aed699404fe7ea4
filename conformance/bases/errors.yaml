format: 1
snapshot: true
defaults:
  dialect: bases
  feature: errors
  origin: model-labelled
  now: 2025-04-15T10:20:30
cases:
  - name: three formulas cannot form a ring
    feature: formulas
    origin: { specification: Obsidian's help }
    kind: query
    source: |
      formulas:
        a: formula.b
        b: formula.c
        c: formula.a
    valid: false
    error: circular_formula

  - name: an unknown function
    origin: { specification: Obsidian as recorded }
    kind: expression
    source: nautical(3)
    error: unknown_function

  - name: an unknown method
    origin: { specification: Obsidian as recorded }
    kind: expression
    source: '"a".capsize()'
    error: unknown_function

  - name: an unknown field of text
    origin: { specification: Obsidian as recorded }
    kind: expression
    source: '"a".depth'
    error: type_error

  - name: an unfinished comparison
    origin: { specification: Obsidian as recorded }
    kind: expression
    source: metres >
    error: syntax_error

  - name: a text of a billion characters is refused
    kind: expression
    source: '"a".repeat(1000000000)'
    error: limit_exceeded

  - { name: too few arguments, kind: expression, source: '"a".replace("a")', error: wrong_argument_count }
  - { name: a field is not called, kind: expression, source: '"a".length()', error: wrong_argument_count }
  - { name: an unclosed regex group, kind: expression, source: /(a/.matches("a"), error: invalid_regex }
  - { name: one equals sign, kind: expression, source: status = "sold", error: syntax_error }
  - { name: and as a word, kind: expression, source: insured and price > 3, error: syntax_error }
  - { name: contains as an operator, kind: expression, source: tags contains "boat", error: syntax_error }
  - { name: a bare wikilink, kind: expression, source: "skipper == [[Ines Holm]]", error: syntax_error }
  - { name: no null coalescing, kind: expression, source: "price ?? 0", error: syntax_error }
  - { name: no arrow functions, kind: expression, source: "[1].map(x => x)", error: syntax_error }

  - name: taggedWith
    feature: syntax
    kind: query
    source: |
      filters: taggedWith(file.file, "boat")
    valid: false
    error: beta_syntax

  - name: inFolder as a function
    feature: syntax
    kind: query
    source: |
      filters: inFolder(file.file, "Boats")
    valid: false
    error: beta_syntax

  - name: contains as a function
    feature: syntax
    kind: query
    source: |
      filters: contains(property.status, "sold")
    valid: false
    error: beta_syntax

  - name: dateBefore
    feature: syntax
    kind: query
    source: |
      filters: dateBefore(launched, now())
    valid: false
    error: beta_syntax

  - name: a filter with a type key
    kind: query
    source: |
      filters:
        type: folder
    valid: false
    error: invalid_shape

  - name: a list of filters without and
    kind: query
    source: |
      filters:
        - insured
        - price > 3
    valid: false
    error: invalid_shape

  - name: a base that is a list
    kind: query
    source: |
      - table
    valid: false
    error: invalid_shape

  - name: views as a mapping
    kind: query
    source: |
      views:
        type: table
    valid: false
    error: invalid_shape

  - name: a view that is text
    kind: query
    source: |
      views:
        - table
    valid: false
    error: invalid_shape

  - name: order as text
    kind: query
    source: |
      views:
        - type: table
          order: file.name
    valid: false
    error: invalid_shape

  - name: sort as a list of names
    kind: query
    source: |
      views:
        - type: table
          sort:
            - price
    valid: false
    error: invalid_shape

  - name: a limit that is no number
    kind: query
    source: |
      views:
        - type: table
          limit: many
    valid: false
    error: invalid_shape

  - name: formulas as a list
    kind: query
    source: |
      formulas:
        - price * 2
    valid: false
    error: invalid_shape

  - name: a formula that YAML reads as a list
    kind: query
    source: |
      formulas:
        at: [lat, lon]
    valid: false
    error: invalid_shape

  - name: YAML that does not parse
    kind: query
    source: |
      filters: [a
      views: 3
    valid: false
    error: invalid_yaml

  - name: a negation that YAML reads as a tag
    kind: query
    source: |
      filters:
        and:
          - !file.hasTag("boat")
    valid: false
    error: true

  - name: an unknown summary
    kind: query
    source: |
      views:
        - type: table
          summaries:
            price: Avrage
    valid: false
    error: unknown_summary

  - name: a mistyped key
    kind: query
    source: |
      filter: insured
    valid: true
    warnings: [unknown_key]

  - name: in a plain scalar
    kind: query
    source: |
      formulas:
        a: price + nope(1)
    valid: false
    error: unknown_function

  - name: after doubled single quotes
    kind: query
    source: |
      formulas:
        a: '''it'' + ''s'' + nope(1)'
    valid: false
    error: unknown_function

  - name: after escapes in double quotes
    kind: query
    source: |
      formulas:
        a: "\"caf\u00e9\" + nope(1)"
    valid: false
    error: unknown_function

  - name: after wide characters
    kind: query
    source: |
      formulas:
        größe: '"é⚓" + nope(1)'
    valid: false
    error: unknown_function

  - name: on the third line of a folded block
    kind: query
    source: |
      formulas:
        a: >-
          if(insured,
          price,
          nope(1))
    valid: false
    error: unknown_function

  - name: in a literal block
    kind: query
    source: |
      formulas:
        a: |
          if(insured,
            nope(1))
    valid: false
    error: unknown_function

  - name: in a plain scalar over two lines
    kind: query
    source: |
      filters:
        and:
          - price > 1 &&
            nope(1)
    valid: false
    error: unknown_function

  - name: in a flow list of a view
    kind: query
    source: |
      views:
        - type: table
          filters: {or: [insured, "nope(1)"]}
    valid: false
    error: unknown_function

  - name: a view in the beta's syntax selects nothing
    feature: syntax
    files: { a.md: "---\nlast: 1\n---\n" }
    source: |
      filters: not(empty(property.last))
    paths: []
    warnings: [beta_syntax]

  - name: a file field that does not exist
    feature: files
    files: { a.md: "" }
    source: |
      filters: file.nmae == null
    paths: []
    warnings: [unknown_field, rows_dropped]
