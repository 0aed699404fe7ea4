format: 1
defaults:
  dialect: dataview
  feature: objects
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: object needs pairs, source: object("a"), error: true }
  - { name: object needs text keys, source: "object(1, 2)", error: true }
  - { name: object keeps the last repeated key, source: 'object("a", 1, "a", null)', value: { a: null } }
  - { name: extract gives null for a missing key, source: 'extract({a: 1, b: 2}, "a", "z")', value: { a: 1, z: null } }
  - { name: extract maps over a list, source: 'extract([{a: 1, b: 2}, {a: 3}], "a")', value: [{ a: 1 }, { a: 3 }] }
  - name: extract reads a date's parts
    source: extract(date(2021-04-18), "year", "day")
    value: { year: 2021, day: 18 }
  - { name: extract from null, source: 'extract(null, "a")', value: { a: null } }
  - { name: extract needs text keys, source: "extract({a: 1}, 1)", error: true }
