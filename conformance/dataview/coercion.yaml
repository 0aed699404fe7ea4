format: 1
defaults:
  dialect: dataview
  feature: coercion
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: a float prints in its shortest form, source: string(0.1 + 0.2), value: "0.30000000000000004" }
  - { name: a third prints sixteen digits, source: string(1 / 3), value: "0.3333333333333333" }
  - { name: "1e20 prints in full", source: string(100000000000000000000), value: "100000000000000000000" }
  - { name: "1e21 prints with an exponent", source: string(1000000000000000000000), value: "1e+21" }
  - { name: a millionth prints in full, source: string(0.000001), value: "0.000001" }
  - { name: "1e-7 prints with an exponent", source: string(0.0000001), value: "1e-7" }
  - { name: a long integer prints rounded, source: string(123456789012345678901234), value: "1.2345678901234569e+23" }
  - { name: negative zero prints as zero, source: string(0 * -1), value: "0" }
  - { name: trailing zeros are not printed, source: '"" + 2.50', value: "2.5" }
  - { name: infinity and NaN print by name, source: '"" + 1 / 0 + " " + 0 / 0', value: Infinity NaN }
  - { name: null joins as a dash, source: '"a" + null', value: a\- }
  - { name: a list joins with commas, source: '"" + [1, [2, 3], "x"]', value: "1, [2, 3], x" }
  - { name: an object joins in braces, source: '"" + {a: 1, b: [2, null]}', value: '{ a: 1, b: [2, \-] }' }
  - { name: a day joins in words, source: '"" + date(2021-04-08)', value: "April 08, 2021" }
  - { name: a time joins before its day, source: '"" + date(2021-04-08T16:05)', value: "4:05 PM - April 08, 2021" }
  - { name: a link joins with its name, source: '"" + [[Folder/Note]]', value: "[[Folder/Note|Note]]" }
  - { name: a link joins with its display, source: '"" + [[Note#Part|shown]]', value: "[[Note#Part|shown]]" }
  - { name: a block link joins with its id, source: '"" + [[Note#^b]]', value: "[[Note#^b|Note > b]]" }
  - { name: text repeated by odd counts, source: '["ab" * 0, "ab" * -1, "ab" * 2.9]', value: ["", "", abab] }
  - { name: objects merge, source: "{a: 1, b: 2} + {b: 3, c: 4}", value: { a: 1, b: 3, c: 4 } }
  - { name: lists join one level deep, source: "[1] + [ [2] ]", value: [1, [2]] }
  - { name: number takes the first, source: number("-3.5 and 7"), value: -3.5 }
  - { name: number stops at a comma, source: 'number("1,234.5")', value: 1 }
  - { name: number ignores a leading point, source: number("v.5"), value: 5 }
  - { name: number ignores an exponent, source: number("1e3"), value: 1 }
  - { name: number takes a hyphen for a sign, source: number("a-1"), value: -1 }
  - { name: number of empty text, source: number(""), value: null }
  - { name: number of null, source: number(null), value: null }
  - { name: number maps over a list, source: 'number(["1a", 2, null, "x"])', value: [1, 2, null, null] }
  - { name: number of a boolean fails, source: number(true), error: true }
  - { name: number of a date fails, source: number(date(2020-01-01)), error: true }
  - { name: string of null, source: string(null), value: \- }
  - { name: string of a boolean, source: string(true), value: "true" }
  - { name: string of a list, source: 'string([1, null, "a"])', value: '1, \-, a' }
  - { name: string of an empty list, source: "string([])", value: "" }
  - { name: string of an empty object, source: "string({})", value: "{  }" }
  - name: string of a second after midnight
    source: string(date(2021-08-05T00:00:01))
    value: "12:00 AM - August 05, 2021"
  - { name: string of noon, source: "string(date(2021-08-05T12:00))", value: "12:00 PM - August 05, 2021" }
  - { name: string of an embed, source: "string(![[Note#Part]])", value: "![[Note#Part|Note > Part]]" }
  - name: string of an external link
    source: string(elink("https://example.org", "site"))
    value: "[site](https://example.org)"
  - { name: string of a lambda, source: string((x) => x), value: "<function>" }
  - { name: string needs an argument, source: string(), error: true }
  - { name: string takes one argument, source: "string(1, 2)", error: true }
  - name: typeof the remaining types
    source: '[typeof(null), typeof(true), typeof([[a]]), typeof((x) => x), typeof(elink("a"))]'
    value: ["null", boolean, link, function, widget]
  - { name: typeof NaN, source: typeof(0 / 0), value: number }
  - { name: typeof needs an argument, source: typeof(), error: true }
