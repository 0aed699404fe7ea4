format: 1
defaults:
  dialect: dataview
  feature: indexing
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: a list by position, source: "[10, 20, 30][1]", value: 20 }
  - { name: beyond a list, source: "[10, 20, 30][3]", value: null }
  - { name: a negative position, source: "[10, 20, 30][-1]", value: null }
  - { name: a null position, source: "[10, 20][null]", value: null }
  - { name: a boolean position fails, source: "[10, 20][true]", error: true }
  - { name: length is looked up in each item, source: "[10, 20].length", value: [null, null] }
  - { name: a key across a list, source: "[{a: 1}, {a: 2}, {b: 3}].a", value: [1, 2, null] }
  - { name: items that cannot be indexed are dropped, source: '[{a: 1}, "text", 5, null].a', value: [1, null, null] }
  - { name: a key across nested lists, source: "[ [{a: 1}], [{a: 2}, {a: 3}] ].a", value: [[1], [2, 3]] }
  - { name: a nested key, source: "{a: {b: 2}}.a.b", value: 2 }
  - { name: a computed key, source: '{"a b": 1}["a" + " b"]', value: 1 }
  - { name: a chain through a missing key, source: "{a: 1}.b.c.d", value: null }
  - { name: an object by position fails, source: "{a: 1}[0]", error: true }
  - { name: text by position, source: '"abc"[1]', value: b }
  - { name: beyond a text, source: '"abc"[5]', value: null }
  - { name: text has no keys, source: '"abc".length', error: true }
  - { name: a key of a number, source: (5).a, value: null }
  - { name: a key of a boolean, source: true.a, value: null }
  - { name: a position of null, source: "null[0]", value: null }
  - { name: a key through a broken link, source: "[[Nowhere]].status", value: null }
  - { name: a link by position fails, source: "[[Nowhere]][0]", error: true }
  - { name: no number after a dot, source: "[1, 2].0", error: true }
