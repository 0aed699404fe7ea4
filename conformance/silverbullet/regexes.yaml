format: 1
defaults:
  dialect: silverbullet
  feature: regexes
  origin: { engine: SilverBullet, version: "0.10.4" }
  kind: expression
cases:
  - { name: ignores case, source: '"HELLO" =~ /^hello$/', value: true }
  - { name: anchored miss, source: '"hello" =~ /^ell/', value: false }
  - { name: digits, source: '"room 42" =~ /\d{2}$/', value: true }
  - { name: alternation, source: '"cat" =~ /^(dog|cat)$/', value: true }
  - { name: text pattern, source: '"Hello" =~ "^h.l+o"', value: true }
  - { name: number subject, source: "2026 =~ /^20/", value: true }
  - { name: list subject, source: '["a", "b"] =~ /^a,b$/', value: true }
  - { name: lookahead, source: '"foobar" =~ /foo(?!bar)/', value: false }
  - { name: backreference, source: '"abab" =~ /^(ab)\1$/', value: true }
  - { name: lookbehind, source: '"no. 7" =~ /(?<=no\. )7/', value: true }
  - { name: dot newline, source: "\"a\nb\" =~ /a.b/", value: false }
  - { name: ascii word, source: '"é" =~ /^\w$/', value: false }
  - { name: accent case, source: '"É" =~ /é/', value: true }
  - { name: negated, source: '"hello" !=~ /ELL/', value: false }
  - { name: negated text, source: '"hello" !=~ "xyz"', value: true }
  - { name: number pattern, source: '"1" =~ 1', error: true }
  - { name: invalid, source: '"a" =~ /(/', error: true }
  - { name: flags, source: '"a" =~ /a/i', error: true }
