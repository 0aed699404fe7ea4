format: 1
defaults:
  dialect: dataview
  feature: lambdas
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: a lambda is called at once, source: ((x) => x * 2)(4), value: 8 }
  - { name: no parameters, source: (() => 7)(), value: 7 }
  - { name: a missing argument is null, source: "((x, y) => y)(1)", value: null }
  - { name: an extra argument is ignored, source: "((x) => x)(1, 2)", value: 1 }
  - { name: a closure, source: ((x) => (y) => x + y)(1)(2), value: 3 }
  - name: an inner lambda sees the outer parameter
    source: map([1, 2], (x) => map([10, 20], (y) => x + y))
    value: [[11, 21], [12, 22]]
  - { name: an inner parameter shadows, source: "map([1, 2], (x) => map([10], (x) => x))", value: [[10], [10]] }
  - { name: parameters need parentheses, source: "map([1], x => x)", error: true }
  - { name: a parameter cannot be called by name, source: ((f) => f(1))((x) => x + 1), error: true }
  - { name: nor in parentheses, source: ((f) => (f)(1))((x) => x + 1), error: true }
  - { name: a computed callee is called, source: "((f) => [f][0](1))((x) => x + 1)", value: 2 }
  - { name: a function's name is no value, source: 'map(["a"], upper)', error: true }
  - { name: a number cannot be called, source: "5(1)", error: true }
  - { name: function names are lower case, source: UPPER("a"), error: true }
  - { name: an unknown function, source: nosuchfunction(1), error: true }
  - { name: filter keeps true values, source: 'filter([0, 1, "", "a", null, [] ], (x) => x)', value: [1, a] }
  - name: filter and map of null
    source: "[filter(null, (x) => x), map(null, (x) => x), map(null, 1)]"
    value: [null, null, null]
  - { name: filter of text fails, source: 'filter("abc", (x) => true)', error: true }
  - { name: filter needs a lambda, source: "filter([1], true)", error: true }
  - { name: map of a number fails, source: "map(5, (x) => x)", error: true }
  - { name: map passes no index, source: "map([5, 6], (x, i) => i)", value: [null, null] }
  - { name: map fails with its lambda, source: "map([1, null], (x) => x + 1)", error: true }
  - { name: map of an empty list, source: "map([], (x) => x)", value: [] }
