format: 1
defaults:
  dialect: dataview
  feature: lists
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: min and max of arguments, source: "[min(3, 1, 2), max(3, 1, 2)]", value: [1, 3] }
  - { name: min and max skip null in a list, source: "[min([3, null, 2]), max([3, null, 2])]", value: [2, 3] }
  - name: min and max skip null arguments
    source: "[min(null, 1), min(1, null), max(null, 1), max(1, null), min(null, null)]"
    value: [1, 1, 1, 1, null]
  - name: min and max of one or none
    source: "[min(), max(), min([]), max([]), min(5), max(null)]"
    value: [null, null, null, null, 5, null]
  - { name: min and max collate text, source: '[min("b", "A", "a"), max("b", "B", "a")]', value: [a, B] }
  - { name: min and max across types, source: '[min(1, "a", true), max(1, "a", true)]', value: [true, a] }
  - { name: min and max of several lists, source: "[min([1, 5], [1, 2]), max([1, 5], 3)]", value: [[1, 2], 3] }
  - { name: max of dates, source: "max(date(2020-01-01), date(2021-01-01))", value: { $date: "2021-01-01" } }
  - { name: min of durations, source: "min(dur(2 hours), dur(1 day))", value: { $duration: PT2H } }
  - { name: max unwraps a nested list, source: "max([ [1, 9] ])", value: 9 }
  - { name: minby keeps the first of a tie, source: 'minby(["ccc", "a", "b"], (x) => length(x))', value: a }
  - { name: maxby keeps the last of a tie, source: 'maxby(["aa", "b", "cc"], (x) => length(x))', value: cc }
  - { name: minby skips null keys, source: "minby([{v: null}, {v: 2}, {v: 1}], (x) => x.v)", value: { v: 1 } }
  - { name: maxby with only null keys, source: "maxby([1, 2], (x) => null)", value: 1 }
  - name: minby and maxby of an empty list
    source: "[minby([], (x) => x), maxby([], (x) => x)]"
    value: [null, null]
  - { name: minby and maxby of null, source: "[minby(null, (x) => x), maxby(null, (x) => x)]", value: [null, null] }
  - { name: minby needs a lambda, source: "minby([1])", error: true }
  - { name: maxby of a number fails, source: "maxby(1, (x) => x)", error: true }
  - { name: sum of nothing is null, source: "sum([])", value: null }
  - { name: sum with a null fails, source: "sum([1, null])", error: true }
  - { name: sum of nulls, source: "sum([null, null])", value: null }
  - { name: sum after nonnull, source: "sum(nonnull([1, null, 2]))", value: 3 }
  - { name: sum joins text, source: 'sum(["a", 1, 2])', value: a12 }
  - { name: sum joins lists, source: "sum([ [1], [2, 3] ])", value: [1, 2, 3] }
  - { name: sum of durations, source: "sum([dur(45 min), dur(30 min)])", value: { $duration: PT1H15M } }
  - { name: sum of a single value, source: '[sum(5), sum(null), sum("a")]', value: [5, null, a] }
  - { name: sum of booleans fails, source: "sum([true, true])", error: true }
  - { name: sum takes one argument, source: "sum(1, 2)", error: true }
  - { name: product of nothing is null, source: "product([])", value: null }
  - { name: product with a null fails, source: "product([2, null])", error: true }
  - { name: product repeats text, source: 'product(["ab", 2])', value: abab }
  - { name: product of a single value, source: "[product(5), product(null)]", value: [5, null] }
  - { name: average of numbers, source: "average([1, 2, 4])", value: 2.3333333333333335 }
  - name: average of one or none
    source: "[average([]), average(null), average(5), average([null])]"
    value: [null, null, 5, null]
  - { name: average with a null fails, source: "average([1, null])", error: true }
  - { name: average of durations, source: "average([dur(1 hour), dur(2 hours)])", value: { $duration: PT1H30M } }
  - { name: average of text fails, source: 'average(["a", "b"])', error: true }
  - name: reduce by an arithmetic operator
    source: '[reduce([20, 2, 5], "+"), reduce([20, 2, 5], "-"), reduce([20, 2, 5], "*"), reduce([20, 2, 5], "/")]'
    value: [27, 13, 200, 2]
  - name: reduce by a logical operator
    source: '[reduce([1, 0], "&"), reduce([1, 0], "|"), reduce([7], "&")]'
    value: [false, true, 7]
  - { name: reduce has no remainder, source: 'reduce([1, 2], "%")', error: true }
  - { name: reduce of nothing, source: 'reduce([], "+")', value: null }
  - { name: reduce by a lambda skips null, source: "reduce([1, null, 3], (a, b) => a + b)", value: 4 }
  - { name: reduce starts from a leading null, source: "reduce([null, 3], (a, b) => a + b)", error: true }
  - { name: reduce goes from the left, source: 'reduce(["a", "b", "c"], (a, b) => b + a)', value: cba }
  - { name: reduce maps over operators, source: 'reduce([6, 3], ["+", "/"])', value: [9, 2] }
  - { name: reduce with null arguments, source: '[reduce(null, "+"), reduce([1], null)]', value: [null, null] }
  - { name: reduce of a number fails, source: 'reduce(5, "+")', error: true }
