format: 1
defaults:
  dialect: mdbase
  feature: text
  origin: { specification: mdbase, version: "0.2.1" }
  now: 2025-04-15T10:20:30
cases:
  - { name: length of text, source: '"fennel".length', value: 6 }
  - { name: contains minds case, source: '["fennel".contains("enn"), "fennel".contains("ENN")]', value: [true, false] }

  - name: every text contains the empty text
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: '"fennel".contains("")'
    value: true

  - name: containsAll on text
    source: '["fennel".containsAll("f", "l"), "fennel".containsAll("f", "x")]'
    value: [true, false]

  - { name: containsAny on text, source: '"fennel".containsAny("x", "l")', value: true }
  - { name: startsWith, source: '"fennel".startsWith("fen")', value: true }
  - { name: endsWith, source: '"fennel".endsWith("nel")', value: true }
  - { name: lower, source: '"Fennel".lower()', value: fennel }
  - { name: upper, source: '"Fennel".upper()', value: FENNEL }
  - { name: title, source: '"runner bean".title()', value: Runner Bean }
  - { name: trim, source: '" dill ".trim()', value: dill }
  - { name: slice of text, source: '["fennel".slice(0, 3), "fennel".slice(4)]', value: [fen, el] }

  - name: slice counts back from the end
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: '"fennel".slice(-2)'
    value: el

  - { name: split, source: '"a;b;c".split(";")', value: [a, b, c] }
  - { name: split with a limit, source: '"a;b;c".split(";", 2).length', value: 2 }
  - { name: replace, source: '"red kale".replace("red", "curly")', value: curly kale }
  - { name: repeat, source: '"=".repeat(4)', value: "====" }
  - { name: reverse of text, source: '"leek".reverse()', value: keel }

  - name: matches
    feature: regexes
    source: '["BED-042".matches("^BED-\\d{3}$"), "bed-042".matches("^BED")]'
    value: [true, false]

  - { name: matches looks ahead, feature: regexes, source: '"seed7".matches("seed(?=\\d)")', value: true }
  - { name: length of a list, feature: lists, source: "[3, 8].length", value: 2 }

  - name: contains on a list
    feature: lists
    source: '[["pea"].contains("pea"), ["pea"].contains("pe")]'
    value: [true, false]

  - { name: containsAll on a list, feature: lists, source: "[3, 8, 5].containsAll(5, 3)", value: true }
  - { name: containsAny on a list, feature: lists, source: "[3, 8].containsAny(1, 8)", value: true }

  - name: a list argument is one value
    feature: lists
    source: "[[3, 8].containsAll([3, 8]), [3, 8].containsAny([3])]"
    value: [false, false]

  - { name: isEmpty of a list, feature: lists, source: "[].isEmpty()", value: true }
  - { name: flat, feature: lists, source: "[[3], [8, 5]].flat()", value: [3, 8, 5] }
  - { name: reverse of a list, feature: lists, source: "[3, 8].reverse()", value: [8, 3] }
  - { name: slice of a list, feature: lists, source: "[3, 8, 5].slice(0, 2)", value: [3, 8] }
  - { name: sort of numbers, feature: lists, source: "[30, 4, 100].sort()", value: [4, 30, 100] }

  - name: sort of text goes by code point
    feature: lists
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: '["pea", "Rye", "oat"].sort()'
    value: [Rye, oat, pea]

  - { name: unique, feature: lists, source: "[8, 3, 8].unique()", value: [8, 3] }
  - { name: join, feature: lists, source: '["oat", "rye"].join(" + ")', value: oat + rye }
  - { name: filter sees value, feature: lambdas, source: "[3, 8, 5].filter(value > 4)", value: [8, 5] }

  - name: map sees index
    feature: lambdas
    source: '["oat", "rye"].map(index.toString() + ":" + value)'
    value: ["0:oat", "1:rye"]

  - { name: reduce sees acc, feature: lambdas, source: "[3, 8, 5].reduce(acc + value, 10)", value: 26 }
  - { name: reduce of nothing is its start, feature: lambdas, source: "[].reduce(acc + value, 10)", value: 10 }
  - { name: an arrow in map, feature: lambdas, source: '["Oat"].map(g => g.lower())', value: [oat] }

  - name: an arrow in filter
    feature: lambdas
    note: { beds: [{ soil: clay }, { soil: loam }] }
    source: beds.filter(b => b.soil != "clay").length
    value: 1

  - name: an inner arrow sees the outer one's name
    feature: lambdas
    origin: model-labelled
    source: "[1, 2].map(a => [10].map(b => a + b))"
    value: [[11], [12]]

  - name: value is a field outside a lambda
    feature: lambdas
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    note: { value: 9 }
    source: "[value, [1].map(value)]"
    value: [9, [1]]

  - { name: keys, feature: objects, note: { bed: { soil: clay, rows: 4 } }, source: bed.keys(), value: [soil, rows] }
  - { name: values, feature: objects, note: { bed: { soil: clay, rows: 4 } }, source: bed.values(), value: [clay, 4] }

  - name: isEmpty of an object
    feature: objects
    note: { bed: { soil: clay, rows: 4 }, bare: {} }
    source: "[bare.isEmpty(), bed.isEmpty()]"
    value: [true, false]

  - name: isType names each type
    feature: coercion
    note: { bed: { soil: clay, rows: 4 } }
    source: '["a".isType("string"), (1).isType("number"), true.isType("boolean"), today().isType("date"), [].isType("list"), bed.isType("object")]'
    value: [true, true, true, true, true, true]

  - { name: isType denies another type, feature: coercion, source: '"1".isType("number")', value: false }

  - name: isType of null is null
    feature: coercion
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    note: { title: Draft }
    source: absent.isType("string")
    value: null

  - { name: toString, feature: coercion, source: "[(12).toString(), false.toString()]", value: ["12", "false"] }

  - name: number of text and booleans
    feature: coercion
    source: '[number("2.5"), number(true), number(false)]'
    value: [2.5, 1, 0]

  - { name: number of a datetime, feature: coercion, source: 'number(datetime("1970-01-01T00:00:02Z"))', value: 2000 }

  - name: isTruthy
    feature: coercion
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: '["a".isTruthy(), "".isTruthy(), (0).isTruthy(), [].isTruthy()]'
    value: [true, false, false, false]

  - { name: list, feature: coercion, source: '[list("a"), list(["a"])]', value: [[a], [a]] }
