format: 1
snapshot: true
defaults:
  dialect: silverbullet
  feature: errors
  origin: { engine: SilverBullet, version: "0.10.4" }
  kind: expression
cases:
  - { name: empty, source: "", error: true }
  - { name: open string, source: '"abc', error: true }
  - { name: open parenthesis, source: (1 + 2, error: true }
  - { name: open list, source: "[1, 2", error: true }
  - { name: trailing comma, source: "[1, 2,]", error: true }
  - { name: dangling operator, source: "1 +", error: true }
  - { name: double equals, source: "1 == 1", error: true }
  - { name: ampersands, source: true && true, error: true }
  - { name: upper and, source: true AND true, error: true }
  - { name: unary plus, source: "+1", error: true }
  - { name: leading dot, source: ".5", error: true }
  - { name: exponent, source: "1e3", error: true }
  - { name: bare key, source: "{a: 1}", error: true }
  - { name: index, source: "[1, 2][0]", error: true }
  - { name: method, source: '"a".contains("a")', error: true }
  - { name: half ternary, source: "true ? 1", error: true }
  - { name: not in, source: "1 not in [2]", error: true }
  - { name: underscore first, source: _a, error: true }
  - { name: accent in name, source: café, error: true }
  - { name: escaped quote, source: '"a\"b"', error: true }
  - { name: two values, source: "1 2", error: true }
