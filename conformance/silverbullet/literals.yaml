format: 1
defaults:
  dialect: silverbullet
  feature: literals
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - { name: decimal, source: "3.25", value: 3.25 }
  - { name: leading zero, source: "007", value: 7 }
  - { name: negative, source: "-4", value: -4 }
  - { name: empty string, source: '""', value: "" }
  - { name: no escapes, source: '"a\nb"', value: a\nb }
  - { name: backslash last, source: '"dir\"', value: dir\ }
  - { name: other quote, source: '''say "hi"''', value: say "hi" }
  - { name: newline, source: "\"a\nb\"", value: "a\nb" }
  - { name: unicode, source: '"naïve 🎻"', value: naïve 🎻 }
  - { name: empty list, source: "[]", value: [] }
  - { name: empty object, source: "{}", value: {} }
  - { name: nested list, source: "[[1, 2], [3]]", value: [[1, 2], [3]] }
  - { name: spaced nested list, source: "[ [1, 2] ]", value: [[1, 2]] }
  - { name: nested object, source: '{"a": {"b": [1, null]}, ''c d'': 1 + 1}', value: { a: { b: [1, null] }, c d: 2 } }
  - { name: repeated key, source: '{"a": 1, "a": 2}', value: { a: 2 } }
  - { name: object member, source: '{"a": {"b": 5}}.a.b', value: 5 }
  - { name: object missing member, source: '{"a": 1}.b', value: null }
