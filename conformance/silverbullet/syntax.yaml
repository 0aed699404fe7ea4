format: 1
defaults:
  dialect: silverbullet
  feature: syntax
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - { name: "precedence: times plus", source: "2 + 3 * 4", value: 14 }
  - { name: "precedence: parentheses", source: (2 + 3) * 4, value: 20 }
  - { name: "precedence: minus left", source: "10 - 4 - 3", value: 3 }
  - { name: "precedence: divide left", source: "100 / 10 / 5", value: 2 }
  - { name: "precedence: modulo times", source: "7 % 4 * 2", value: 6 }
  - { name: "precedence: plus compare", source: "1 + 2 = 3", value: true }
  - { name: "precedence: compare chain", source: "3 > 2 > 1", value: false }
  - { name: "precedence: equals less", source: "2 = 2 < 2", value: true }
  - { name: "precedence: in plus", source: "1 + 1 in [2]", value: true }
  - { name: "precedence: and or", source: true or false and false, value: true }
  - { name: "precedence: not equals", source: not 1 = 2, value: false }
  - { name: "precedence: not in", source: "not 3 in [1, 2]", value: false }
  - { name: "precedence: not grouped", source: "not (3 in [1, 2])", value: true }
  - { name: "precedence: not and", source: not false and false, value: false }
  - { name: "precedence: negate member", source: '-{"a": 2}.a', value: -2 }
  - { name: "precedence: ternary and", source: 'false and true ? "y" : "n"', value: false }
  - { name: "precedence: ternary or", source: '"first" or false ? "y" : "n"', value: first }
  - { name: "precedence: ternary else or", source: "true ? 0 : 1 or 2", value: 2 }
  - { name: "precedence: ternary chain", source: 'true ? "a" : false ? "b" : "c"', value: b }
  - { name: "precedence: ternary chain grouped", source: 'true ? "a" : (false ? "b" : "c")', value: a }
  - { name: "precedence: ternary middle", source: "true ? false ? 1 : 2 : 3", value: 2 }
  - { name: "precedence: ternary plus", source: "true ? 1 : 2 + 10", value: 1 }
  - { name: "precedence: coalesce compare", source: "5 ?? 0 > 3", value: 5 }
  - { name: "precedence: coalesce or", source: "0 ?? 1 or 2", value: 2 }
  - { name: "precedence: coalesce and", source: "5 ?? 1 and 2", value: 5 }
  - { name: "comment: trailing line", source: "1 + 2\n# note", value: 3 }
  - { name: "comment: in string", source: '"a # b"', value: "a # b" }
  - { name: "comment: in list", source: "[1, # one\n2]", value: [1, 2] }
  - { name: "comment: in call", source: "count( # items\n[1, 2])", value: 2 }
