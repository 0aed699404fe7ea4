format: 1
defaults:
  dialect: bases
  feature: lists
  origin: { specification: Obsidian as recorded }
  now: 2025-04-15T10:20:30
cases:
  - name: if takes the second value when the test holds
    feature: logic
    source: if(3 > 2, "deep", "shallow")
    value: deep

  - { name: if without a third value gives null, feature: logic, source: 'if(3 < 2, "deep")', value: null }

  - name: escapeHTML escapes brackets and ampersands
    feature: text
    source: escapeHTML("a<b & c>d")
    value: a&lt;b &amp; c&gt;d

  - { name: number reads decimal text, feature: coercion, source: number("6.25"), value: 6.25 }
  - { name: number of a boolean, feature: coercion, source: "[number(true), number(false)]", value: [1, 0] }

  - name: number of a date counts milliseconds
    feature: coercion
    source: number(date("1970-01-03"))
    value: 172800000

  - { name: number fails on a word, feature: coercion, kind: expression, source: number("keel"), error: type_error }
  - { name: min of several numbers, feature: numbers, source: "min(8, -2, 5)", value: -2 }
  - { name: max of several numbers, feature: numbers, source: "max(8, -2, 5)", value: 8 }
  - { name: list wraps a lone value, source: list(7), value: [7] }
  - { name: list leaves a list alone, source: "list([7, 8])", value: [7, 8] }
  - { name: html keeps its source, feature: display, source: html("<i>ahoy</i>").toString(), value: "<i>ahoy</i>" }
  - { name: icon keeps its name, feature: display, source: icon("anchor").toString(), value: anchor }

  - name: an image reads as an embed
    feature: display
    source: image("https://example.org/a.png").toString()
    value: "![](https://example.org/a.png)"

  - name: random lies from 0 to 1
    feature: numbers
    origin: { specification: Obsidian's help }
    source: random() >= 0 && random() <= 1
    value: true

  - name: number reads the digits at the start
    feature: coercion
    origin: { specification: Obsidian as reported }
    source: number("40ft")
    value: 40

  - name: number ignores spaces around
    feature: coercion
    origin: { specification: Obsidian as reported }
    source: number("  8 ")
    value: 8

  - name: number fails on empty text
    feature: coercion
    origin: { specification: Obsidian as reported }
    kind: expression
    source: number("")
    error: type_error

  - name: number fails on a list
    feature: coercion
    origin: { specification: Obsidian as reported }
    kind: expression
    source: number([4])
    error: type_error

  - name: max takes no dates
    feature: numbers
    origin: { specification: Obsidian as reported }
    kind: expression
    source: max(date("2020-01-01"), date("2021-01-01"))
    error: type_error

  - name: isTruthy of numbers and text
    feature: coercion
    source: '[(2).isTruthy(), (0).isTruthy(), "".isTruthy()]'
    value: [true, false, false]

  - name: isType names the type
    feature: coercion
    source: '["a".isType("string"), false.isType("boolean"), today().isType("date"), "a".isType("number")]'
    value: [true, true, true, false]

  - { name: toString of a number, feature: coercion, source: (48).toString(), value: "48" }

  - name: null has the type null
    feature: coercion
    origin: { specification: Obsidian as reported }
    source: absent.isType("null")
    value: true

  - name: a missing property is empty
    feature: coercion
    origin: { specification: Obsidian as reported }
    source: absent.isEmpty()
    value: true

  - { name: length of text, feature: text, source: '"anchor".length', value: 6 }
  - { name: startsWith, feature: text, source: '"anchor".startsWith("anc")', value: true }
  - { name: endsWith, feature: text, source: '"anchor".endsWith("hor")', value: true }
  - { name: isEmpty of text, feature: text, source: '["".isEmpty(), "a".isEmpty()]', value: [true, false] }
  - { name: lower, feature: text, source: '"MayDay".lower()', value: mayday }
  - { name: trim, feature: text, source: '"  fog ".trim()', value: fog }
  - { name: repeat, feature: text, source: '"ho".repeat(2)', value: hoho }
  - { name: reverse of text, feature: text, source: '"keel".reverse()', value: leek }
  - { name: slice of text between two places, feature: text, source: '"starboard".slice(1, 4)', value: tar }
  - { name: slice of text to its end, feature: text, source: '"starboard".slice(4)', value: board }
  - { name: split keeps the first parts, feature: text, source: '"n/e/s/w".split("/", 3)', value: [n, "e", s] }
  - { name: split at a regex, feature: text, source: '"n1e22s".split(/\d+/)', value: [n, "e", s] }
  - { name: replace with text changes every place, feature: text, source: '"1.2.3".replace(".", "_")', value: "1_2_3" }

  - name: replace with a regex changes the first place
    feature: text
    source: '"1.2.3".replace(/\./, "_")'
    value: "1_2.3"

  - name: replace with a global regex changes every place
    feature: text
    source: '"1.2.3".replace(/\./g, "_")'
    value: "1_2_3"

  - name: a regex matches anywhere
    feature: regexes
    source: '[/ee/.matches("keel"), /oo/.matches("keel")]'
    value: [true, false]

  - name: replace refers to groups
    feature: text
    origin: { specification: Obsidian's help }
    source: '"12 knots".replace(/(\d+) (\w+)/, "$2: $1")'
    value: "knots: 12"

  - name: contains on text ignores case
    feature: text
    origin: { specification: Obsidian as reported }
    source: '"Harbour".contains("HARB")'
    value: true

  - name: containsAll on text ignores case
    feature: text
    origin: { specification: Obsidian as reported }
    source: '"Harbour".containsAll("h", "OUR")'
    value: true

  - name: containsAny on text ignores case
    feature: text
    origin: { specification: Obsidian as reported }
    source: '"Harbour".containsAny("z", "BOU")'
    value: true

  - name: no text contains the empty text
    feature: text
    origin: { specification: Obsidian as reported }
    source: '"Harbour".contains("")'
    value: false

  - name: startsWith minds case
    feature: text
    origin: { specification: Obsidian as reported }
    source: '"Harbour".startsWith("h")'
    value: false

  - name: endsWith minds case
    feature: text
    origin: { specification: Obsidian as reported }
    source: '"Harbour".endsWith("R")'
    value: false

  - name: title lowers the rest of a word and ignores hyphens
    feature: text
    origin: { specification: Obsidian as reported }
    source: '"the NORTH sea-wall".title()'
    value: The North Sea-wall

  - name: a regex with i ignores case
    feature: regexes
    origin: { specification: Obsidian as reported }
    source: /KEEL/i.matches("keel")
    value: true

  - { name: abs, feature: numbers, source: (-8.5).abs(), value: 8.5 }
  - { name: ceil, feature: numbers, source: (6.01).ceil(), value: 7 }
  - { name: floor, feature: numbers, source: (6.99).floor(), value: 6 }
  - { name: a half rounds up, feature: numbers, source: (6.5).round(), value: 7 }
  - { name: round to decimals, feature: numbers, source: (6.6666).round(2), value: 6.67 }
  - { name: toFixed gives text, feature: numbers, source: (6.5).toFixed(2), value: "6.50" }
  - { name: a number is not empty, feature: numbers, source: (6).isEmpty(), value: false }

  - name: a negative half rounds toward zero
    feature: numbers
    origin: { specification: Obsidian as reported }
    source: (-6.5).round()
    value: -6

  - { name: length of a list, source: "[4, 5].length", value: 2 }
  - { name: contains on a list, source: "[4, 5].contains(5)", value: true }

  - name: containsAll on a list
    source: "[[4, 5].containsAll(5, 4), [4, 5].containsAll(5, 6)]"
    value: [true, false]

  - name: containsAny on a list
    source: "[[4, 5].containsAny(6, 4), [4, 5].containsAny(6, 7)]"
    value: [true, false]

  - { name: filter by value, feature: lambdas, source: "[4, 9, 5].filter(value > 4)", value: [9, 5] }
  - { name: filter by index, feature: lambdas, source: "[4, 9, 5].filter(index != 1)", value: [4, 5] }
  - { name: map sees value and index, feature: lambdas, source: "[4, 9, 5].map(value * index)", value: [0, 9, 10] }
  - { name: reduce carries acc, feature: lambdas, source: "[4, 9, 5].reduce(acc * value, 1)", value: 180 }
  - { name: flat, source: "[[4], 9, [5, 6]].flat()", value: [4, 9, 5, 6] }
  - { name: join, source: '[4, "b"].join(" & ")', value: 4 & b }
  - { name: reverse of a list, source: "[4, 9, 5].reverse()", value: [5, 9, 4] }
  - { name: slice of a list, source: "[4, 9, 5, 6].slice(1, 3)", value: [9, 5] }
  - { name: unique keeps the first of each, source: "[9, 4, 9, 5, 4].unique()", value: [9, 4, 5] }
  - { name: isEmpty of a list, source: "[[].isEmpty(), [0].isEmpty()]", value: [true, false] }

  - name: reduce finds the largest number
    origin: { specification: Obsidian's help }
    source: '[3, "x", 8, 5].filter(value.isType("number")).reduce(if(acc == null || value > acc, value, acc), null)'
    value: 8

  - name: contains on a list minds case
    origin: { specification: Obsidian as reported }
    source: '["Keel"].contains("keel")'
    value: false

  - name: contains on a list converts numbers
    origin: { specification: Obsidian as reported }
    source: '[4, 5].contains("5")'
    value: true

  - name: sort reads digits as numbers
    origin: { specification: Obsidian as reported }
    source: '["berth 12", "berth 3", "Berth 7"].sort()'
    value: [berth 3, Berth 7, berth 12]

  - name: sort puts numbers before words
    origin: { specification: Obsidian as reported }
    source: '["m", 30, "C", 4].sort()'
    value: [4, 30, C, m]

  - name: sort puts null last
    origin: { specification: Obsidian as reported }
    source: "[null, 8, 2].sort()"
    value: [2, 8, null]

  - name: sort keeps the order of texts that differ in case or accent
    origin: { specification: Obsidian as reported }
    source: '["É", "e", "E", "d"].sort()'
    value: [d, É, "e", E]

  - name: sum skips what is no number
    origin: { specification: Obsidian as reported }
    source: '[3, "4", 5].sum()'
    value: 8

  - name: the sum of no numbers is null
    origin: { specification: Obsidian as reported }
    source: '["x"].sum()'
    value: null

  - name: mean divides by the count of all items
    origin: { specification: Obsidian as reported }
    source: '[9, "x", 3].mean()'
    value: 4

  - name: max of a list skips text
    origin: { specification: Obsidian as reported }
    source: '[3, "70", 5].max()'
    value: 5

  - name: min of a list skips booleans
    origin: { specification: Obsidian as reported }
    source: "[false, 3, 5].min()"
    value: 3

  - { name: median of a list, origin: model-labelled, source: "[9, 1, 4, 6].median()", value: 5 }
  - { name: stddev of a list is the population's, origin: model-labelled, source: "[1, 5].stddev()", value: 2 }

  - name: earliest of a list
    origin: model-labelled
    source: '[date("2024-05-01"), date("2023-05-01")].earliest()'
    value: { $date: 2023-05-01 }

  - name: latest of a list
    origin: model-labelled
    source: '[date("2024-05-01"), date("2023-05-01")].latest()'
    value: { $date: 2024-05-01 }

  - { name: an index past the end is null, origin: model-labelled, source: "[4][3]", value: null }

  - name: keys
    feature: objects
    origin: { specification: Obsidian's help }
    note: { hull: { beam: 3, draught: 2 } }
    source: hull.keys()
    value: [beam, draught]

  - name: values
    feature: objects
    origin: { specification: Obsidian's help }
    note: { hull: { beam: 3, draught: 2 } }
    source: hull.values()
    value: [3, 2]

  - name: a key by dot or by brackets
    feature: objects
    origin: { specification: Obsidian's help }
    note: { hull: { beam: 3, draught: 2 } }
    source: '[hull.beam, hull["draught"]]'
    value: [3, 2]

  - name: an object without keys is empty
    feature: objects
    origin: { specification: Obsidian's help }
    note: { hull: {} }
    source: hull.isEmpty()
    value: true
