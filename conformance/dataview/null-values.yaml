format: 1
defaults:
  dialect: dataview
  feature: null-values
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - name: default replaces only null
    source: '[default(null, 1), default(0, 1), default("", 1), default(false, 1), default(null, null)]'
    value: [1, 0, "", false, null]
  - { name: default of an empty list, source: 'default([], "none")', value: [] }
  - { name: an empty list as the default, source: "default(null, [])", value: [] }
  - { name: a list as the default, source: "default(null, [1, 2])", value: [1, 2] }
  - { name: default maps over defaults, source: 'default("a", [1, 2])', value: [a, a] }
  - { name: default pairs lists, source: "default([null, 2, null], [7, 8])", value: [7, 2] }
  - { name: default maps over nested lists, source: "default([ [null] ], 0)", value: [[0]] }
  - { name: default needs two arguments, source: default(1), error: true }
  - { name: default evaluates both arguments, source: "default(1, 1 + null)", error: true }
  - name: ldefault takes lists whole
    source: '[ldefault(null, []), ldefault([], 1), ldefault("a", [1, 2])]'
    value: [[], [], a]
