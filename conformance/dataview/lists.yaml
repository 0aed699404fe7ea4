format: 1
defaults:
  dialect: dataview
  feature: lists
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: array is list, source: 'array(1, "a", null)', value: [1, a, null] }
  - { name: list does not flatten, source: "list([1], [])", value: [[1], []] }
  - { name: sort puts null first, source: "sort([10, 9, null, -1])", value: [null, -1, 9, 10] }
  - name: sort orders types by name
    source: 'sort(["a", 1, null, true, [0], {a: 1}, date(2020-01-01), dur(1 day), [[x]]])'
    value: [null, [0], true, { $date: "2020-01-01" }, { $duration: P1D }, { $link: x }, 1, { a: 1 }, a]
  - name: sort by a key breaks ties by value
    source: sort(["bb", "a", "cc", "b"], (x) => length(x))
    value: [a, b, bb, cc]
  - { name: sort by a negated key, source: "sort([1, 3, 2], (x) => 0 - x)", value: [3, 2, 1] }
  - name: sort of durations
    source: sort([dur(2 days), dur(3 hours), dur(1 week)])
    value: [{ $duration: PT3H }, { $duration: P2D }, { $duration: P1W }]
  - name: sort leaves other values alone
    source: '[sort("cba"), sort(null), sort(3), sort([])]'
    value: [cba, null, 3, []]
  - { name: sort takes no direction, source: 'sort([1], "desc")', error: true }
  - { name: sort of null by a key fails, source: "sort(null, (x) => x)", error: true }
  - name: reverse of other values
    source: '[reverse("abc"), reverse(null), reverse(12), reverse([])]'
    value: [cba, null, 12, []]
  - { name: reverse is shallow, source: "reverse([ [1, 2], [3] ])", value: [[3], [1, 2]] }
  - name: length of empty values
    source: '[length(null), length(""), length([null]), length({})]'
    value: [0, 0, 1, 0]
  - { name: length does not map over a list, source: 'length(["ab", "c"])', value: 2 }
  - { name: length of a number fails, source: length(5), error: true }
  - { name: length of a link fails, source: "length([[Note]])", error: true }
  - { name: length of a date fails, source: length(date(today)), error: true }
  - name: nonnull keeps false values
    source: nonnull([null, 0, "", false, [null] ])
    value: [0, "", false, [null]]
  - { name: nonnull of arguments, source: "nonnull(1, null, 2)", value: [1, 2] }
  - { name: nonnull of one or none, source: "[nonnull(null), nonnull(5), nonnull()]", value: [[], [5], []] }
  - { name: firstvalue skips null, source: "firstvalue([null, 0, 1])", value: 0 }
  - name: firstvalue of nothing
    source: "[firstvalue([]), firstvalue([null]), firstvalue(null)]"
    value: [null, null, null]
  - { name: firstvalue takes one list, source: "firstvalue(1, 2)", error: true }
  - { name: firstvalue of text fails, source: firstvalue("a"), error: true }
  - { name: join writes null as a dash, source: 'join([1, null, "a"], "-")', value: '1-\--a' }
  - { name: join with a null separator, source: "join([1, 2], null)", value: "1, 2" }
  - { name: join of nested lists, source: 'join([ [1, 2], [3] ], ";")', value: "1, 2;3" }
  - { name: join of text, source: 'join("abc", "-")', value: abc }
  - { name: join of null, source: '[join(null), join(null, "-")]', value: [\-, \-] }
  - { name: join maps over separators, source: 'join([1, 2], ["-", "+"])', value: ["1-2", "1+2"] }
  - name: join of every type
    source: 'join([date(2021-01-02), dur(2 h), [[a]], {k: [1]}], " / ")'
    value: "January 02, 2021 / 2 hours / [[a|a]] / { k: [1] }"
  - { name: a number is no separator, source: "join([1, 2], 0)", error: true }
  - { name: flat goes one level, source: "flat([1, [2, [3, [4] ] ] ])", value: [1, 2, [3, [4]]] }
  - { name: flat to a depth, source: "flat([1, [2, [3, [4] ] ] ], 2)", value: [1, 2, 3, [4]] }
  - { name: flat to depth zero, source: "flat([1, [2] ], 0)", value: [1, [2]] }
  - { name: flat of null, source: flat(null), value: null }
  - { name: flat of null to a depth fails, source: "flat(null, 1)", error: true }
  - { name: flat of text fails, source: flat("a"), error: true }
  - { name: slice without bounds, source: "slice([1, 2, 3])", value: [1, 2, 3] }
  - { name: slice from a position, source: "slice([1, 2, 3, 4], 2)", value: [3, 4] }
  - { name: slice from the end, source: "slice([1, 2, 3, 4], -3, -1)", value: [2, 3] }
  - name: slice with odd bounds
    source: "[slice([1, 2], 5), slice([1, 2, 3], 2, 1), slice([1, 2, 3], 0.9, 2.9)]"
    value: [[], [], [1, 2]]
  - { name: slice of null, source: slice(null), value: null }
  - { name: slice of null with a bound fails, source: "slice(null, 1)", error: true }
  - { name: slice of text fails, source: 'slice("abc", 1)', error: true }
  - { name: unique sorts, source: "unique([3, 1, 3, 2, 1])", value: [1, 2, 3] }
  - { name: unique keeps case apart, source: 'unique(["b", "a", "A", "b"])', value: [a, A, b] }
  - { name: unique keeps types apart, source: 'unique([1, "1", null, null, [1], [1] ])', value: [null, [1], 1, "1"] }
  - name: unique ignores a link's display
    source: unique(list([[a|x]], [[a|y]], [[b]]))
    value: [{ $link: a, display: x }, { $link: b }]
  - { name: unique of nothing, source: "[unique([]), unique(null)]", value: [[], null] }
  - { name: unique of text fails, source: unique("aa"), error: true }
