format: 1
defaults:
  dialect: dataview
  feature: logic
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: truth of numbers, feature: truth, source: "[!0, !1, !-1, !(0 / 0)]", value: [true, false, false, false] }
  - { name: truth of text, feature: truth, source: '[!"", !" ", !"0", !"false"]', value: [true, false, false, false] }
  - name: truth of lists and objects
    feature: truth
    source: "[![], ![0], !{}, !{a: null}]"
    value: [true, false, true, false]
  - name: truth of null, durations and dates
    feature: truth
    source: "[!null, !dur(0 s), !dur(1 s), !date(2020-01-01)]"
    value: [true, true, false, false]
  - { name: the epoch is false, feature: truth, source: "!date(1970-01-01)", value: true }
  - { name: "all, any and none of an empty list", source: "[all([]), any([]), none([])]", value: [true, false, true] }
  - { name: "all, any and none without arguments", source: "[all(), any(), none()]", value: [true, false, true] }
  - { name: "all, any and none of null", source: "[all(null), any(null), none(null)]", value: [false, false, true] }
  - { name: several lists are values, source: '[all([0], [0]), any([], [0]), none(0, "")]', value: [true, true, true] }
  - name: all, any and none with a lambda
    source: "[all([], (x) => false), any([], (x) => true), none([1], (x) => x)]"
    value: [true, false, false]
  - name: null and a lambda are two values
    source: "[all(null, (x) => true), any(null, (x) => false), none(null, (x) => false)]"
    value: [false, true, false]
  - { name: text and a lambda are two values, source: 'any("text", (x) => x = "other")', value: true }
  - { name: any stops at the first hit, source: 'any([1, "a"], (x) => x * x > 0)', value: true }
  - { name: all fails with its lambda, source: "all([1, null], (x) => x + 1)", error: true }
  - name: choice goes by truth
    source: '[choice(null, 1, 2), choice("", 1, 2), choice("a", 1, 2), choice(0, 1, 2)]'
    value: [2, 2, 1, 2]
  - { name: choice maps over conditions, source: 'choice([true, false, null], "y", "n")', value: ["y", "n", "n"] }
  - { name: choice on an empty list, source: 'choice([], "y", "n")', value: [] }
  - { name: choice takes its branches whole, source: "choice(true, [1, 2], [3])", value: [1, 2] }
  - { name: choice evaluates both branches, source: "choice(true, 1, 1 + null)", error: true }
  - { name: choice needs three arguments, source: "choice(true, 1)", error: true }
