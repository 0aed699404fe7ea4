format: 1
defaults:
  dialect: dataview
  feature: numbers
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - name: halves round up
    source: "[round(0.5), round(1.5), round(2.5), round(-0.5), round(-1.5), round(-2.6)]"
    value: [1, 2, 3, 0, -1, -3]
  - name: digits round as binary floats do
    source: "[round(1.005, 2), round(1.255, 2), round(2.5, 0), round(-1.25, 1), round(0.125, 2)]"
    value: [1, 1.25, 3, -1.3, 0.13]
  - { name: negative digits round to a whole number, source: "round(1234.5, -2)", value: 1235 }
  - { name: fractional digits, source: "round(1.26, 1.9)", value: 1.3 }
  - { name: null digits, source: "round(1.6, null)", value: 2 }
  - { name: round of null, source: round(null), value: null }
  - { name: round of null with digits, source: "round(null, 2)", value: null }
  - { name: round maps over a list, source: "round([1.26, null, 3.51], 1)", value: [1.3, null, 3.5] }
  - { name: round maps over nested lists, source: "round([1.4, [2.6]])", value: [1, [3]] }
  - { name: digits are no list, source: "round(1.26, [1])", error: true }
  - { name: round of text fails, source: round("1.5"), error: true }
  - { name: round of a duration fails, source: round(dur(1 day)), error: true }
  - { name: round of infinity, source: round(1 / 0), value: { $number: Infinity } }
  - { name: trunc goes toward zero, source: "[trunc(2.7), trunc(-2.7), trunc(null)]", value: [2, -2, null] }
  - { name: floor goes down, source: "[floor(2.7), floor(-2.1), floor(null)]", value: [2, -3, null] }
  - { name: ceil goes up, source: "[ceil(2.1), ceil(-2.7), ceil(null)]", value: [3, -2, null] }
  - name: trunc, floor and ceil map over a list
    source: "[trunc([1.5, -1.5]), floor([1.5, -1.5]), ceil([1.5, -1.5])]"
    value: [[1, -1], [1, -2], [2, -1]]
  - { name: trunc of text fails, source: trunc("1"), error: true }
  - { name: floor takes no digits, source: "floor(1.5, 1)", error: true }
  - { name: ceil of a boolean fails, source: ceil(true), error: true }
  - name: dollars by default
    source: "[currencyformat(1234567.891), currencyformat(-5), currencyformat(0.005)]"
    value: ["$1,234,567.89", "-$5.00", $0.01]
  - name: currencies with a symbol
    source: '[currencyformat(1234.5, "EUR"), currencyformat(1234.5, "GBP"), currencyformat(1234.5, "JPY")]'
    value: ["€1,234.50", "£1,234.50", "¥1,235"]
  - name: currencies with a code
    source: '[currencyformat(12, "CHF"), currencyformat(12, "CAD"), currencyformat(12, "inr")]'
    value: ["CHF\u00a012.00", CA$12.00, ₹12.00]
  - { name: currencyformat of null, source: '[currencyformat(null), currencyformat(null, "EUR")]', value: [null, null] }
  - { name: currencyformat maps over a list, source: 'currencyformat([1, 2], "USD")', value: [$1.00, $2.00] }
  - { name: a list needs a currency, source: "currencyformat([1, 2])", error: true }
  - { name: a faulty currency fails, source: 'currencyformat(1, "dollars")', error: true }
  - { name: currencyformat of text fails, source: currencyformat("1"), error: true }
  - { name: hash of a seed and a variant, source: 'string(hash("seed", 1))', value: "180663221282093" }
  - { name: hash of a seed and a text, source: 'string(hash("seed", "text"))', value: "5527096208375726" }
  - { name: hash counts UTF-16 units, source: 'string(hash("2026-06-10", "雨😀", 42))', value: "3354018425839437" }
  - { name: hash of nothing, source: 'string(hash("", 0))', value: "3338908027751811" }
  - { name: hash needs two arguments, source: hash("seed"), error: true }
  - { name: hash of null fails, source: "hash(null, 1)", error: true }
