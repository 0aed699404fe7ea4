format: 1
defaults:
  dialect: bases-spec
  feature: syntax
  origin: { specification: Bases Syntax Reference }
cases:
  - { name: text in single quotes, feature: literals, source: "'high tide'", value: high tide }
  - { name: text in double quotes, feature: literals, source: '"low tide"', value: low tide }
  - { name: escapes for quotes and the backslash, feature: literals, source: "\"\\\"\\'\\\\\"", value: "\"'\\" }
  - { name: escapes for white space, feature: literals, source: '"a\nb\rc\td"', value: "a\nb\rc\td" }

  - name: whole, decimal and negative numbers
    feature: literals
    source: "[64, 2.71828, -3.5]"
    value: [64, 2.71828, -3.5]

  - { name: booleans and null, feature: literals, source: "[true, false, null]", value: [true, false, null] }

  - name: an object with bare keys
    feature: literals
    source: '{beam: 3, name: "Tern"}'
    value: { beam: 3, name: Tern }

  - name: a list of properties
    feature: literals
    note: { status: open, rank: 2 }
    source: "[note.status, rank]"
    value: [open, 2]

  - { name: access binds tighter than not, source: '!"".isEmpty()', value: false }
  - { name: not binds tighter than equality, source: "!0 == true", value: true }
  - { name: a product binds tighter than a sum, source: 1 + 6 / 2, value: 4 }
  - { name: subtraction goes from the left, source: 10 - 4 - 3, value: 3 }
  - { name: division and remainder go from the left, source: 40 / 4 % 3, value: 1 }
  - { name: a sum binds tighter than a comparison, source: 1 + 2 < 4, value: true }
  - { name: a comparison binds tighter than equality, source: 1 < 2 == 3 < 4, value: true }
  - { name: equality binds tighter than and, source: 1 == 1 && 2 != 3, value: true }
  - { name: and binds tighter than or, source: true || true && false, value: true }

  - name: spaced operators
    note: { cost: 12, n: 4 }
    source: "[cost * n, cost - n, n + 1, cost / 8, cost % 10]"
    value: [48, 8, 5, 1.5, 2]

  - name: a difference needs spaces
    kind: expression
    note: { cost: 12, n: 4 }
    source: cost-n
    error: missing_spaces

  - { name: a sum needs spaces, kind: expression, note: { n: 4 }, source: n+1, error: missing_spaces }
  - { name: a quotient needs spaces, kind: expression, note: { cost: 12, n: 4 }, source: cost/n, error: missing_spaces }

  - name: a remainder needs spaces
    kind: expression
    note: { cost: 12, n: 4 }
    source: cost%n
    error: missing_spaces

  - name: one space is not enough
    kind: expression
    note: { cost: 12, n: 4 }
    source: cost *n
    error: missing_spaces

  - { name: a comparison needs none, note: { cost: 12, n: 4 }, source: cost>n, value: true }

  - name: a bare name is the note's
    feature: properties
    note: { status: open }
    source: "[status, note.status]"
    value: [open, open]

  - name: brackets reach a name with spaces
    feature: properties
    note: { Berth Number: 4 }
    source: note['Berth Number']
    value: 4

  - name: brackets reach a name with hyphens
    feature: properties
    note: { last-refit: 2020 }
    source: note['last-refit']
    value: 2020

  - name: brackets reach a name that starts with a digit
    feature: properties
    note: { 2nd-mate: Ola }
    source: note['2nd-mate']
    value: Ola

  - { name: this is null when the base is not embedded, feature: this, source: this, value: null }
