format: 1
snapshot: true
defaults:
  dialect: bases-spec
  feature: errors
  origin: model-labelled
cases:
  - name: a product needs spaces
    feature: syntax
    origin: { specification: Bases Syntax Reference }
    kind: expression
    note: { cost: 12, n: 4 }
    source: cost*n
    error: missing_spaces

  - { name: an unknown function, kind: expression, source: nautical(3), error: unknown_function }

  - name: a text of a billion characters is refused
    kind: expression
    source: '"a".repeat(1000000000)'
    error: limit_exceeded

  - { name: too many arguments, kind: expression, source: '"a".lower(1)', error: wrong_argument_count }
  - { name: an unclosed regex group, kind: expression, source: /(a/.matches("a"), error: invalid_regex }
  - { name: an unclosed parenthesis, kind: expression, source: (1 + 2, error: syntax_error }
  - { name: a list takes no method of dates, kind: expression, source: '[1].format("YYYY")', error: type_error }

  - name: a filter with a type key
    kind: query
    source: |
      filters:
        type: tag
    valid: false
    error: invalid_shape

  - name: YAML that does not parse
    kind: query
    source: |
      views: [a
      filters: 3
    valid: false
    error: invalid_yaml

  - name: an unknown summary
    kind: query
    source: |
      views:
        - type: table
          summaries:
            price: total
    valid: false
    error: unknown_summary

  - name: an unknown formula
    kind: query
    source: |
      filters: formula.gone
    valid: true
    warnings: [unknown_formula]

  - name: a mistyped key
    kind: query
    source: |
      veiws: []
    valid: true
    warnings: [unknown_key]

  - name: a direction that is none
    kind: query
    source: |
      views:
        - type: table
          sort:
            - column: a
              direction: UP
    valid: true
    warnings: [ignored_sort]
