format: 1
defaults:
  dialect: silverbullet
  feature: equality
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - { name: "equal: text case", source: '"a" = "A"', value: false }
  - { name: "equal: number text", source: '1 = "1"', value: true }
  - { name: "equal: number padded text", source: '7 = "007"', value: true }
  - { name: "equal: text text numeric", source: '"1" = "1.0"', value: false }
  - { name: "equal: zero empty", source: '0 = ""', value: true }
  - { name: "equal: true one", source: true = 1, value: true }
  - { name: "equal: true text", source: true = "true", value: false }
  - { name: "equal: false empty", source: false = "", value: true }
  - { name: "equal: null null", source: null = null, value: true }
  - { name: "equal: null zero", source: null = 0, value: false }
  - { name: "equal: null false", source: null = false, value: false }
  - { name: "equal: null empty", source: null = "", value: false }
  - { name: "equal: nan", source: "0 / 0 = 0 / 0", value: false }
  - { name: "equal: list lacks", source: "[1, 2] = 5", value: false }
  - { name: "equal: list strict", source: '[1, 2] = "1"', value: false }
  - { name: "equal: list has null", source: "[1, null] = null", value: true }
  - { name: "equal: empty list null", source: "[] = null", value: false }
  - { name: "equal: scalar left", source: "2 = [1, 2, 3]", value: false }
  - { name: "equal: scalar left single", source: '"a" = ["a"]', value: true }
  - { name: "equal: list lengths", source: "[1, 2] = [1, 2, 2]", value: false }
  - { name: "equal: list repeats", source: "[1, 1] = [1, 2]", value: true }
  - { name: "equal: list repeats swapped", source: "[1, 2] = [1, 1]", value: false }
  - { name: "equal: empty lists", source: "[] = []", value: true }
  - { name: "equal: objects", source: '{"a": 1} = {"a": 1}', value: false }
  - { name: "unequal: number text", source: '1 != "1"', value: false }
  - { name: "unequal: list member", source: "[1, 2] != 2", value: false }
  - { name: "unequal: list absent", source: "[1, 2] != 3", value: true }
  - { name: "unequal: list order", source: "[1, 2] != [2, 1]", value: false }
  - { name: "unequal: null zero", source: null != 0, value: true }
  - { name: "order: text", feature: order, source: '"apple" < "banana"', value: true }
  - { name: "order: upper first", feature: order, source: '"Zebra" < "apple"', value: true }
  - { name: "order: accent last", feature: order, source: '"é" > "z"', value: true }
  - { name: "order: digits as text", feature: order, source: '"10" < "9"', value: true }
  - { name: "order: text number", feature: order, source: '"10" < 9', value: false }
  - { name: "order: word number", feature: order, source: '["a" < 1, "a" >= 1]', value: [false, false] }
  - { name: "order: dates", feature: order, source: '"2026-01-31" < "2026-02-01"', value: true }
  - { name: "order: booleans", feature: order, source: false < true, value: true }
  - name: "order: null number"
    feature: order
    source: "[null < 1, null <= 0, null >= 0, null > -1]"
    value: [true, true, true, true]
  - { name: "order: null text", feature: order, source: '[null < "a", null >= "a"]', value: [false, false] }
  - { name: "order: prefix", feature: order, source: '"ab" <= "abc"', value: true }
  - { name: "order: utf16", feature: order, source: '"🎻" < "ﬁ"', value: true }
  - { name: "in: absent", feature: lists, source: "4 in [1, 2]", value: false }
  - { name: "in: strict", feature: lists, source: '"1" in [1, 2]', value: false }
  - { name: "in: null", feature: lists, source: "null in [1, null]", value: true }
  - { name: "in: substring", feature: lists, source: '"ell" in "hello"', value: true }
  - { name: "in: substring case", feature: lists, source: '"ELL" in "hello"', value: false }
  - { name: "in: number in text", feature: lists, source: '1 in "a1"', value: true }
  - { name: "in: empty list", feature: lists, source: "1 in []", value: false }
