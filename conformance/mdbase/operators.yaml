format: 1
defaults:
  dialect: mdbase
  feature: null-values
  origin: { specification: mdbase, version: "0.2.1" }
cases:
  - { name: both kinds of quotes, feature: literals, source: "[\"sow\", 'reap']", value: [sow, reap] }

  - name: an escaped line break
    feature: literals
    source: '"a\nb".split("\n")'
    value: [a, b]

  - name: whole, decimal, negative and scientific numbers
    feature: literals
    source: "[31, 0.25, -6, 2e3]"
    value: [31, 0.25, -6, 2000]

  - { name: booleans and null, feature: literals, source: "[true, false, null]", value: [true, false, null] }
  - { name: a bare name, feature: properties, note: { crop: leek }, source: crop, value: leek }
  - { name: a nested key, feature: properties, note: { bed: { soil: clay } }, source: bed.soil, value: clay }
  - { name: an index, feature: indexing, note: { tags: [winter, hardy] }, source: "tags[1]", value: hardy }

  - name: an index past the end
    feature: indexing
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    note: { tags: [winter, hardy] }
    source: tags[9]
    value: null

  - name: brackets reach a name with dashes
    feature: properties
    note: { sown-in: March }
    source: note["sown-in"]
    value: March

  - { name: brackets reach a name with dots, feature: properties, note: { a.b: 1 }, source: 'note["a.b"]', value: 1 }

  - name: a property of null is null
    feature: properties
    note: { title: Draft }
    source: absent.soil.depth
    value: null

  - { name: a method of null is null, feature: properties, note: { title: Draft }, source: absent.lower(), value: null }

  - name: the six comparisons
    feature: arithmetic
    note: { rows: 4 }
    source: "[rows == 4, rows != 4, rows > 4, rows < 5, rows >= 4, rows <= 3]"
    value: [true, false, false, true, true, false]

  - name: the five arithmetic operators
    feature: arithmetic
    note: { rows: 4 }
    source: "[rows + 1, rows - 1, rows * 2, rows / 8, rows % 3]"
    value: [5, 3, 8, 0.5, 1]

  - { name: texts join, feature: arithmetic, note: { crop: leek }, source: crop + "s", value: leeks }
  - { name: texts compare by code point, feature: arithmetic, source: '"Zucchini" < "apple"', value: true }
  - { name: not, feature: arithmetic, note: { crop: leek }, source: '!(crop == "kale")', value: true }

  - name: and gives an operand
    feature: logic
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    note: { crop: leek, rows: 4 }
    source: "[rows && crop, 0 && crop]"
    value: [leek, 0]

  - name: or gives an operand
    feature: logic
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    note: { crop: leek, rows: 4 }
    source: '["" || crop, rows || crop]'
    value: [leek, 4]

  - name: a product with null is null
    feature: arithmetic
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    note: { title: Draft }
    source: absent * 3
    value: null

  - { name: parentheses group, feature: syntax, note: { rows: 4 }, source: (rows + 1) * 2, value: 10 }
  - { name: access binds tighter than minus, feature: syntax, note: { crop: leek }, source: "-crop.length", value: -4 }
  - { name: a product binds tighter than a sum, feature: syntax, note: { rows: 4 }, source: 1 + rows * 2, value: 9 }

  - name: a sum binds tighter than a comparison
    feature: syntax
    note: { rows: 4 }
    source: rows + 1 > 4
    value: true

  - { name: a comparison binds tighter than equality, feature: syntax, source: 1 < 2 == true, value: true }
  - { name: and binds tighter than or, feature: syntax, source: true || false && false, value: true }
  - { name: coalescing binds loosest, feature: syntax, source: "0 ?? false || 7", value: 0 }
  - { name: coalescing replaces a missing field, note: { title: Draft }, source: 'absent ?? "none"', value: none }
  - { name: coalescing replaces null, note: { blank: null }, source: 'blank ?? "none"', value: none }

  - name: coalescing keeps false, zero and empty text
    source: '[false ?? 1, 0 ?? 1, "" ?? 1]'
    value: [false, 0, ""]

  - name: default
    note: { blank: null, rows: 4 }
    source: "[default(absent, 3), default(blank, 3), default(rows, 3)]"
    value: [3, 3, 4]

  - name: exists holds for a null value
    note: { crop: leek, blank: null }
    source: "[exists(crop), exists(blank), exists(absent)]"
    value: [true, true, false]

  - name: exists takes a name as text
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    note: { sown-in: March }
    source: exists("sown-in")
    value: true

  - name: isEmpty holds for null and missing fields
    note: { crop: leek, blank: null }
    source: "[blank.isEmpty(), absent.isEmpty(), crop.isEmpty()]"
    value: [true, true, false]

  - name: if chooses a branch
    feature: logic
    note: { rows: 4 }
    source: if(rows > 5, "wide", if(rows > 2, "middling", "narrow"))
    value: middling

  - name: if takes part in a sum
    feature: logic
    note: { crop: leek, rows: 4 }
    source: rows * 10 + if(crop == "leek", 50, 0)
    value: 90

  - name: exists of a nested key does not read the top level
    feature: null-values
    origin: { specification: mdbase, version: "0.2.1" }
    note: { rows: 4 }
    source: exists(absent.rows)
    value: false
