format: 1
defaults:
  dialect: bases
  feature: arithmetic
  origin: { specification: Obsidian as reported }
cases:
  - name: null is a literal
    feature: literals
    origin: { specification: Obsidian as recorded }
    source: "null"
    value: null

  - name: a decimal number
    feature: literals
    origin: { specification: Obsidian as recorded }
    source: "0.75"
    value: 0.75

  - name: text in single quotes
    feature: literals
    origin: { specification: Obsidian as recorded }
    source: "'quay'"
    value: quay

  - name: a list literal is indexed from 0
    feature: literals
    origin: { specification: Obsidian as recorded }
    source: '["a", "b", "c"][2]'
    value: c

  - name: a product binds tighter than a sum
    origin: { specification: Obsidian as recorded }
    source: 2 + 4 * 5
    value: 22

  - { name: parentheses group, origin: { specification: Obsidian as recorded }, source: (2 + 4) * 5, value: 30 }
  - { name: division keeps the fraction, origin: { specification: Obsidian as recorded }, source: 9 / 4, value: 2.25 }
  - { name: the remainder, origin: { specification: Obsidian as recorded }, source: 17 % 5, value: 2 }

  - name: a property is negated
    origin: { specification: Obsidian as recorded }
    note: { depth: 3 }
    source: "-depth"
    value: -3

  - { name: operators need no spaces, origin: { specification: Obsidian as recorded }, source: 6*7, value: 42 }
  - { name: division by zero is infinite, source: 3 / 0, value: { $number: Infinity } }
  - { name: a remainder by zero is NaN, source: 3 % 0, value: { $number: NaN } }
  - { name: text joins with a number, source: '"pier " + 4', value: pier 4 }
  - { name: text joins with a date, source: '"due " + date("2025-02-03")', value: due 2025-02-03 }
  - { name: lists join, source: '["a"] + ["b", "c"]', value: [a, b, c] }
  - { name: text cannot be multiplied, kind: expression, source: '"rope" * 3', error: type_error }
  - { name: null spreads through a sum, source: absent + 1, value: null }
  - { name: text that spells a number equals it, feature: equality, source: '"12" == 12', value: true }
  - { name: one equals true, feature: equality, source: true == 1, value: true }
  - { name: case matters to equality, feature: equality, source: '"Keel" == "keel"', value: false }
  - { name: lists are equal item by item, feature: equality, source: '["x", 2] == ["x", 2]', value: true }
  - { name: two texts compare as text, feature: order, source: '"100" < "20"', value: true }
  - { name: text and a number compare as numbers, feature: order, source: '"100" > 20', value: true }
  - { name: a missing property is not less, feature: order, source: absent < 1, value: null }
  - { name: a missing property is not greater, feature: order, source: absent > 1, value: null }
  - { name: a date equals its ISO text, feature: equality, source: date("2025-02-03") == "2025-02-03", value: true }
  - { name: a date compares with ISO text, feature: order, source: date("2025-02-03") > "2024-12-31", value: true }

  - name: a missing property equals null
    feature: equality
    origin: { specification: Obsidian as recorded }
    source: absent == null
    value: true

  - name: different texts are unequal
    feature: equality
    origin: { specification: Obsidian as recorded }
    source: '"port" != "starboard"'
    value: true

  - name: at least and at most include the bound
    feature: order
    origin: { specification: Obsidian as recorded }
    source: 4 >= 4 && 4 <= 4
    value: true

  - name: not inverts a comparison
    feature: logic
    origin: { specification: Obsidian as recorded }
    source: "!(2 > 3)"
    value: true

  - { name: "or gives a boolean, not its operand", feature: logic, source: absent || "spare", value: true }
  - { name: "and gives a boolean, not its operand", feature: logic, source: '"rope" && 0', value: false }
  - { name: the empty list is false, feature: logic, source: 'if([], "full", "bare")', value: bare }
  - { name: not of a missing property is true, feature: logic, origin: model-labelled, source: "!absent", value: true }

  - name: a missing property is not the empty text
    feature: logic
    origin: model-labelled
    source: absent == ""
    value: false

  - name: a field of a missing property is null
    feature: logic
    origin: model-labelled
    source: absent.length
    value: null

  - name: and skips its right side after false
    feature: logic
    origin: model-labelled
    source: false && number("x") > 1
    value: false

  - name: a list by position and an object by key
    feature: indexing
    origin: { specification: Obsidian's help }
    note: { crew: [Ada, Bo], hull: { length: 12, wood: oak } }
    source: '[crew[1], hull.wood, hull["wood"]]'
    value: [Bo, oak, oak]
