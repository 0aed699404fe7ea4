format: 1
snapshot: true
defaults:
  dialect: dataview
  feature: syntax
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: a hyphen in a name, source: ((my-name) => my-name)(4), value: 4 }
  - { name: a-b is one name, source: "((a, b) => a-b)(5, 2)", value: null }
  - { name: a spaced minus subtracts, source: "((a, b) => a - b)(5, 2)", value: 3 }
  - { name: a-1 is one name, source: ((a) => a-1)(5), value: null }
  - { name: a space before the minus subtracts, source: ((a) => a -1)(5), value: 4 }
  - { name: no unary minus on a name, source: ((a) => -a)(5), error: true }
  - { name: emoji and letters of any script, source: "((🎯, größe, 名前) => 🎯 + größe + 名前)(1, 2, 3)", value: 6 }
  - { name: digits and underscores in a name, source: ((a_1) => a_1)(2), value: 2 }
  - { name: no leading underscore, source: _a, error: true }
  - { name: from is reserved, source: from, error: true }
  - { name: keywords are reserved in any case, source: Limit, error: true }
  - { name: sort is not reserved, source: sort, value: null }
  - { name: a keyword as a key, source: "{where: 1}.where", value: 1 }
  - { name: no comment in an expression, source: "1 // a comment", error: true }
  - { name: times before plus, source: "1 + 2 * 3", value: 7 }
  - { name: parentheses first, source: (1 + 2) * 3, value: 9 }
  - { name: minus goes left to right, source: "10 - 4 - 3", value: 3 }
  - { name: division goes left to right, source: "24 / 4 / 2", value: 3 }
  - { name: times and remainder go left to right, source: "2 * 7 % 4", value: 2 }
  - { name: plus before equals, source: "1 + 1 = 2", value: true }
  - { name: a rising chain of comparisons, source: "1 < 2 < 3", value: true }
  - { name: a falling chain compares a boolean, source: "3 > 2 > 1", value: false }
  - { name: a chain of equalities, source: "1 = 1 = true", value: true }
  - { name: and is no tighter than or, source: true or false and false, value: false }
  - { name: or is no tighter than and, source: false and false or true, value: true }
  - { name: parentheses group and, source: true or (false and false), value: true }
  - { name: symbols for and and or, source: true | false & false, value: false }
  - { name: and and or in any case, source: true AND 1 Or 0, value: true }
  - { name: equals before and and or, source: "1 = 2 or 2 = 2 and 3 = 3", value: true }
  - { name: negation before equals, source: "!1 = false", value: true }
  - { name: negation before plus, source: "!0 + 1", error: true }
  - { name: double negation, source: '!!"a"', value: true }
  - { name: no space after negation, source: "! true", error: true }
  - { name: no word not, source: not true, error: true }
  - { name: no double equals, source: "1 == 1", error: true }
  - { name: no double ampersand, source: true && true, error: true }
  - { name: no angle brackets for unequal, source: "1 <> 2", error: true }
  - { name: no power operator, source: "2 ^ 3", error: true }
  - { name: numbers add before text joins, source: '1 + 2 + "3"', value: "33" }
  - { name: text joins from the left, source: '"1" + 2 + 3', value: "123" }
  - { name: and gives a boolean, source: '"a" and "b"', value: true }
  - { name: or gives a boolean, source: '0 or "x"', value: true }
  - { name: and does not short-circuit, source: false and (1 + null), error: true }
  - { name: or does not short-circuit, source: true or nosuchfunction(1), error: true }
  - { name: an expression may span lines, source: "1 +\n  2", value: 3 }
  - { name: an unclosed parenthesis, source: (1 + 2, error: true }
  - { name: no space before arguments, source: length ("abc"), error: true }
