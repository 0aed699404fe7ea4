format: 1
about: The six comparisons over each pair of types.
defaults:
  dialect: dataview
  feature: order
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - name: null against itself
    feature: equality
    source: list(null < null, null <= null, null = null, null != null, null >= null, null > null)
    value: [false, true, true, false, true, false]
  - name: null against a boolean
    source: list(null < true, null <= true, null = true, null != true, null >= true, null > true)
    value: [true, true, false, true, false, false]
  - name: null against a number
    source: list(null < 3, null <= 3, null = 3, null != 3, null >= 3, null > 3)
    value: [true, true, false, true, false, false]
  - name: null against text
    source: list(null < "ab", null <= "ab", null = "ab", null != "ab", null >= "ab", null > "ab")
    value: [true, true, false, true, false, false]
  - name: null against a date
    source: list(null < date(2024-03-10), null <= date(2024-03-10), null = date(2024-03-10), null != date(2024-03-10), null >= date(2024-03-10), null > date(2024-03-10))
    value: [true, true, false, true, false, false]
  - name: null against a duration
    source: list(null < dur(2 days), null <= dur(2 days), null = dur(2 days), null != dur(2 days), null >= dur(2 days), null > dur(2 days))
    value: [true, true, false, true, false, false]
  - name: null against a link
    source: list(null < [[Note]], null <= [[Note]], null = [[Note]], null != [[Note]], null >= [[Note]], null > [[Note]])
    value: [true, true, false, true, false, false]
  - name: null against a list
    source: list(null < [1, 2], null <= [1, 2], null = [1, 2], null != [1, 2], null >= [1, 2], null > [1, 2])
    value: [true, true, false, true, false, false]
  - name: null against an object
    source: "list(null < {a: 1}, null <= {a: 1}, null = {a: 1}, null != {a: 1}, null >= {a: 1}, null > {a: 1})"
    value: [true, true, false, true, false, false]
  - name: a boolean against itself
    feature: equality
    source: list(true < true, true <= true, true = true, true != true, true >= true, true > true)
    value: [false, true, true, false, true, false]
  - name: a boolean against a number
    source: list(true < 3, true <= 3, true = 3, true != 3, true >= 3, true > 3)
    value: [true, true, false, true, false, false]
  - name: a boolean against text
    source: list(true < "ab", true <= "ab", true = "ab", true != "ab", true >= "ab", true > "ab")
    value: [true, true, false, true, false, false]
  - name: a boolean against a date
    source: list(true < date(2024-03-10), true <= date(2024-03-10), true = date(2024-03-10), true != date(2024-03-10), true >= date(2024-03-10), true > date(2024-03-10))
    value: [true, true, false, true, false, false]
  - name: a boolean against a duration
    source: list(true < dur(2 days), true <= dur(2 days), true = dur(2 days), true != dur(2 days), true >= dur(2 days), true > dur(2 days))
    value: [true, true, false, true, false, false]
  - name: a boolean against a link
    source: list(true < [[Note]], true <= [[Note]], true = [[Note]], true != [[Note]], true >= [[Note]], true > [[Note]])
    value: [true, true, false, true, false, false]
  - name: a boolean against a list
    source: list(true < [1, 2], true <= [1, 2], true = [1, 2], true != [1, 2], true >= [1, 2], true > [1, 2])
    value: [false, false, false, true, true, true]
  - name: a boolean against an object
    source: "list(true < {a: 1}, true <= {a: 1}, true = {a: 1}, true != {a: 1}, true >= {a: 1}, true > {a: 1})"
    value: [true, true, false, true, false, false]
  - name: a number against itself
    feature: equality
    source: list(3 < 3, 3 <= 3, 3 = 3, 3 != 3, 3 >= 3, 3 > 3)
    value: [false, true, true, false, true, false]
  - name: a number against text
    source: list(3 < "ab", 3 <= "ab", 3 = "ab", 3 != "ab", 3 >= "ab", 3 > "ab")
    value: [true, true, false, true, false, false]
  - name: a number against a date
    source: list(3 < date(2024-03-10), 3 <= date(2024-03-10), 3 = date(2024-03-10), 3 != date(2024-03-10), 3 >= date(2024-03-10), 3 > date(2024-03-10))
    value: [false, false, false, true, true, true]
  - name: a number against a duration
    source: list(3 < dur(2 days), 3 <= dur(2 days), 3 = dur(2 days), 3 != dur(2 days), 3 >= dur(2 days), 3 > dur(2 days))
    value: [false, false, false, true, true, true]
  - name: a number against a link
    source: list(3 < [[Note]], 3 <= [[Note]], 3 = [[Note]], 3 != [[Note]], 3 >= [[Note]], 3 > [[Note]])
    value: [false, false, false, true, true, true]
  - name: a number against a list
    source: list(3 < [1, 2], 3 <= [1, 2], 3 = [1, 2], 3 != [1, 2], 3 >= [1, 2], 3 > [1, 2])
    value: [false, false, false, true, true, true]
  - name: a number against an object
    source: "list(3 < {a: 1}, 3 <= {a: 1}, 3 = {a: 1}, 3 != {a: 1}, 3 >= {a: 1}, 3 > {a: 1})"
    value: [true, true, false, true, false, false]
  - name: text against itself
    feature: equality
    source: list("ab" < "ab", "ab" <= "ab", "ab" = "ab", "ab" != "ab", "ab" >= "ab", "ab" > "ab")
    value: [false, true, true, false, true, false]
  - name: text against a date
    source: list("ab" < date(2024-03-10), "ab" <= date(2024-03-10), "ab" = date(2024-03-10), "ab" != date(2024-03-10), "ab" >= date(2024-03-10), "ab" > date(2024-03-10))
    value: [false, false, false, true, true, true]
  - name: text against a duration
    source: list("ab" < dur(2 days), "ab" <= dur(2 days), "ab" = dur(2 days), "ab" != dur(2 days), "ab" >= dur(2 days), "ab" > dur(2 days))
    value: [false, false, false, true, true, true]
  - name: text against a link
    source: list("ab" < [[Note]], "ab" <= [[Note]], "ab" = [[Note]], "ab" != [[Note]], "ab" >= [[Note]], "ab" > [[Note]])
    value: [false, false, false, true, true, true]
  - name: text against a list
    source: list("ab" < [1, 2], "ab" <= [1, 2], "ab" = [1, 2], "ab" != [1, 2], "ab" >= [1, 2], "ab" > [1, 2])
    value: [false, false, false, true, true, true]
  - name: text against an object
    source: 'list("ab" < {a: 1}, "ab" <= {a: 1}, "ab" = {a: 1}, "ab" != {a: 1}, "ab" >= {a: 1}, "ab" > {a: 1})'
    value: [false, false, false, true, true, true]
  - name: a date against itself
    feature: equality
    source: list(date(2024-03-10) < date(2024-03-10), date(2024-03-10) <= date(2024-03-10), date(2024-03-10) = date(2024-03-10), date(2024-03-10) != date(2024-03-10), date(2024-03-10) >= date(2024-03-10), date(2024-03-10) > date(2024-03-10))
    value: [false, true, true, false, true, false]
  - name: a date against a duration
    source: list(date(2024-03-10) < dur(2 days), date(2024-03-10) <= dur(2 days), date(2024-03-10) = dur(2 days), date(2024-03-10) != dur(2 days), date(2024-03-10) >= dur(2 days), date(2024-03-10) > dur(2 days))
    value: [true, true, false, true, false, false]
  - name: a date against a link
    source: list(date(2024-03-10) < [[Note]], date(2024-03-10) <= [[Note]], date(2024-03-10) = [[Note]], date(2024-03-10) != [[Note]], date(2024-03-10) >= [[Note]], date(2024-03-10) > [[Note]])
    value: [true, true, false, true, false, false]
  - name: a date against a list
    source: list(date(2024-03-10) < [1, 2], date(2024-03-10) <= [1, 2], date(2024-03-10) = [1, 2], date(2024-03-10) != [1, 2], date(2024-03-10) >= [1, 2], date(2024-03-10) > [1, 2])
    value: [false, false, false, true, true, true]
  - name: a date against an object
    source: "list(date(2024-03-10) < {a: 1}, date(2024-03-10) <= {a: 1}, date(2024-03-10) = {a: 1}, date(2024-03-10) != {a: 1}, date(2024-03-10) >= {a: 1}, date(2024-03-10) > {a: 1})"
    value: [true, true, false, true, false, false]
  - name: a duration against itself
    feature: equality
    source: list(dur(2 days) < dur(2 days), dur(2 days) <= dur(2 days), dur(2 days) = dur(2 days), dur(2 days) != dur(2 days), dur(2 days) >= dur(2 days), dur(2 days) > dur(2 days))
    value: [false, true, true, false, true, false]
  - name: a duration against a link
    source: list(dur(2 days) < [[Note]], dur(2 days) <= [[Note]], dur(2 days) = [[Note]], dur(2 days) != [[Note]], dur(2 days) >= [[Note]], dur(2 days) > [[Note]])
    value: [true, true, false, true, false, false]
  - name: a duration against a list
    source: list(dur(2 days) < [1, 2], dur(2 days) <= [1, 2], dur(2 days) = [1, 2], dur(2 days) != [1, 2], dur(2 days) >= [1, 2], dur(2 days) > [1, 2])
    value: [false, false, false, true, true, true]
  - name: a duration against an object
    source: "list(dur(2 days) < {a: 1}, dur(2 days) <= {a: 1}, dur(2 days) = {a: 1}, dur(2 days) != {a: 1}, dur(2 days) >= {a: 1}, dur(2 days) > {a: 1})"
    value: [true, true, false, true, false, false]
  - name: a link against itself
    feature: equality
    source: list([[Note]] < [[Note]], [[Note]] <= [[Note]], [[Note]] = [[Note]], [[Note]] != [[Note]], [[Note]] >= [[Note]], [[Note]] > [[Note]])
    value: [false, true, true, false, true, false]
  - name: a link against a list
    source: list([[Note]] < [1, 2], [[Note]] <= [1, 2], [[Note]] = [1, 2], [[Note]] != [1, 2], [[Note]] >= [1, 2], [[Note]] > [1, 2])
    value: [false, false, false, true, true, true]
  - name: a link against an object
    source: "list([[Note]] < {a: 1}, [[Note]] <= {a: 1}, [[Note]] = {a: 1}, [[Note]] != {a: 1}, [[Note]] >= {a: 1}, [[Note]] > {a: 1})"
    value: [true, true, false, true, false, false]
  - name: a list against itself
    feature: equality
    source: list([1, 2] < [1, 2], [1, 2] <= [1, 2], [1, 2] = [1, 2], [1, 2] != [1, 2], [1, 2] >= [1, 2], [1, 2] > [1, 2])
    value: [false, true, true, false, true, false]
  - name: a list against an object
    source: "list([1, 2] < {a: 1}, [1, 2] <= {a: 1}, [1, 2] = {a: 1}, [1, 2] != {a: 1}, [1, 2] >= {a: 1}, [1, 2] > {a: 1})"
    value: [true, true, false, true, false, false]
  - name: an object against itself
    feature: equality
    source: "list({a: 1} < {a: 1}, {a: 1} <= {a: 1}, {a: 1} = {a: 1}, {a: 1} != {a: 1}, {a: 1} >= {a: 1}, {a: 1} > {a: 1})"
    value: [false, true, true, false, true, false]
