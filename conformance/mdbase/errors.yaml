format: 1
snapshot: true
defaults:
  dialect: mdbase
  feature: errors
  origin: { specification: mdbase, version: "0.2.1" }
  now: 2025-04-15T10:20:30
cases:
  - { name: text and a number do not add, source: '"bed " + 4', value: null, warnings: [type_error] }
  - { name: text does not multiply, source: '"bed" * 2', value: null, warnings: [type_error] }

  - name: lists do not add
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: "[1] + [2]"
    value: null
    warnings: [type_error]

  - { name: division by zero, source: 7 / 0, value: null, warnings: [type_error] }
  - { name: a duration must be on the left, source: 2 * duration("1h"), value: null, warnings: [type_error] }
  - { name: a duration has one unit, source: today() + "2d6h", value: null, warnings: [type_error] }

  - name: a bad regex
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: '"a".matches("(a")'
    value: null

  - { name: the null of a type error is local, source: '(7 / 0) ?? "none"', value: none, warnings: [type_error] }

  - name: an unfinished sum
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: rows +
    error: invalid_expression

  - name: an unclosed text
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: "'leek"
    error: invalid_expression

  - name: an unknown function
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: harvest(1)
    error: unknown_function

  - name: an unknown method
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: '"a".prune()'
    error: unknown_function

  - { name: if needs three arguments, kind: expression, source: "if(true, 1)", error: wrong_argument_count }

  - name: too many arguments
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: '"a".trim(1)'
    error: wrong_argument_count

  - name: length is a field
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: "[1].length(0)"
    error: wrong_argument_count

  - name: an unregistered extension with colons
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: ext::ripeness(1)
    error: unknown_function

  - name: an unregistered extension with a dot
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: ext.ripeness(1)
    error: unknown_function

  - name: an extension needs a name
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: expression
    source: ext::(1)
    error: invalid_expression

  - name: 64 levels of nesting are allowed
    source: ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
    value: 1

  - name: 65 levels are too many
    kind: expression
    source: (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((1)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
    error: expression_depth_exceeded

  - name: ten hops are allowed
    source: up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up
    value: null

  - name: eleven hops are too many
    kind: expression
    source: up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up.asFile().up
    error: expression_depth_exceeded

  - name: a syntax error in where stops the query
    kind: query
    vault: garden
    source: |
      query:
        where: rows >
    error: invalid_expression

  - name: a type error in where drops only its row
    vault: garden
    source: |
      query:
        types:
          - crop
        where: 12 / (rows - 2) > 0
    paths: [crops/grain/Rye.md, crops/kale.md]
    warnings: [type_error]

  - name: a formula that does not parse
    kind: query
    vault: garden
    source: |
      query:
        formulas:
          f: (rows
    error: invalid_formula

  - name: an empty formula
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    kind: query
    vault: garden
    source: |
      query:
        formulas:
          f: ''
    error: invalid_formula

  - name: formulas in a ring
    kind: query
    vault: garden
    source: |
      query:
        formulas:
          p: formula.q
          q: formula.p
    error: circular_formula

  - name: an unknown key
    origin: model-labelled
    kind: query
    vault: garden
    source: |
      query:
        order:
          - rows
    error: unknown_key

  - name: order_by as text
    origin: model-labelled
    kind: query
    vault: garden
    source: |
      query:
        order_by: rows
    error: invalid_shape

  - name: a direction that is none
    origin: model-labelled
    kind: query
    vault: garden
    source: |
      query:
        order_by:
          - field: rows
            direction: up
    error: invalid_shape

  - name: a negative limit
    origin: model-labelled
    kind: query
    vault: garden
    source: |
      query:
        limit: -1
    error: invalid_shape

  - name: an unknown summary
    origin: model-labelled
    kind: query
    vault: garden
    source: |
      query:
        property_summaries:
          rows: Total
    error: unknown_summary

  - name: an unknown formula
    origin: model-labelled
    vault: garden
    source: |
      query:
        where: formula.gone
    paths: []
    warnings: [unknown_formula]

  - name: YAML that does not parse
    origin: model-labelled
    kind: query
    vault: garden
    source: |
      query: [a
      limit: 3
    error: invalid_yaml

  - name: a fault in a formula has its own code
    feature: errors
    origin: { specification: mdbase, version: "0.2.1" }
    vault: garden
    source: |
      query:
        folder: people
        formulas:
          f: name * 2
    paths: [people/ada.md, people/bo.md]
    warnings: [formula_evaluation_error]
