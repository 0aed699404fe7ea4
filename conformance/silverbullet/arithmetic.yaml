format: 1
defaults:
  dialect: silverbullet
  feature: arithmetic
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - { name: "plus: fractions", feature: coercion, source: "0.1 + 0.2", value: 0.30000000000000004 }
  - { name: "plus: text number", feature: coercion, source: '"a" + 1', value: a1 }
  - { name: "plus: number text", feature: coercion, source: '1 + "2"', value: "12" }
  - { name: "plus: text fraction", feature: coercion, source: '"x" + 1 / 3', value: x0.3333333333333333 }
  - { name: "plus: text whole", feature: coercion, source: '"x" + 2.50', value: x2.5 }
  - { name: "plus: text large", feature: coercion, source: '"" + 1000000000000 * 1000000000000', value: "1e+24" }
  - { name: "plus: text boolean", feature: coercion, source: '"is " + true', value: is true }
  - { name: "plus: text null", feature: coercion, source: '"a" + null', value: anull }
  - { name: "plus: booleans", feature: coercion, source: true + true, value: 2 }
  - { name: "plus: null number", feature: coercion, source: null + 1, value: 1 }
  - { name: "plus: lists", feature: coercion, source: "[1, 2] + [3]", value: "1,23" }
  - { name: "plus: text list", feature: coercion, source: '"tags: " + ["a", "b"]', value: "tags: a,b" }
  - { name: "plus: left to right", feature: coercion, source: '1 + 2 + "3" + 4', value: "334" }
  - { name: text minus, source: '"10" - 3', value: 7 }
  - { name: word minus, source: '"a" - 1', value: { $number: NaN } }
  - { name: text times, source: '"3" * "4"', value: 12 }
  - { name: word times, source: '"ab" * 2', value: { $number: NaN } }
  - { name: empty times, source: '"" * 5', value: 0 }
  - { name: null times, source: null * 5, value: 0 }
  - { name: boolean minus, source: true - 1, value: 0 }
  - { name: dates minus, source: '"2026-06-10" - "2026-06-01"', value: { $number: NaN } }
  - { name: divide zero, source: "1 / 0", value: { $number: Infinity } }
  - { name: divide zero negative, source: "-1 / 0", value: { $number: "-Infinity" } }
  - { name: zero by zero, source: "0 / 0", value: { $number: NaN } }
  - { name: divide fraction, source: "7 / 2", value: 3.5 }
  - { name: modulo negative, source: "-7 % 3", value: -1 }
  - { name: modulo fraction, source: "5.5 % 2", value: 1.5 }
  - { name: modulo zero, source: "5 % 0", value: { $number: NaN } }
  - { name: negate text, source: '-"5"', value: -5 }
  - { name: negate twice, source: "- -3", value: 3 }
