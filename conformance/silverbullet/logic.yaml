format: 1
defaults:
  dialect: silverbullet
  feature: logic
  origin: { engine: SilverBullet, version: "0.10.4" }
  kind: expression
cases:
  - { name: and value, source: '1 and "x"', value: x }
  - { name: and falsy, feature: truth, source: '0 and "x"', value: 0 }
  - { name: or value, source: '"" or "fallback"', value: fallback }
  - { name: or last, source: null or 0, value: 0 }
  - { name: or empty list, feature: truth, source: '[] or "x"', value: [] }
  - name: not values
    feature: truth
    source: '[not 0, not "", not null, not "0", not [], not {}]'
    value: [true, true, true, false, false, false]
  - { name: bang, source: "!true", value: false }
  - { name: bang twice, source: '!!"a"', value: true }
  - { name: and short, source: "false and contains(1, 1)", value: false }
  - { name: or short, source: "true or contains(1, 1)", value: true }
  - { name: ternary falsy, feature: truth, source: '0 ? "y" : "n"', value: "n" }
  - { name: ternary empty list, feature: truth, source: '[] ? "y" : "n"', value: "y" }
  - { name: ternary eager, source: "true ? 1 : contains(1, 1)", error: true }
  - { name: coalesce null, feature: null-values, source: 'null ?? "d"', value: d }
  - { name: coalesce keeps, feature: null-values, source: '[0 ?? 1, "" ?? 1, false ?? 1]', value: [0, "", false] }
  - { name: coalesce chain, feature: null-values, source: "null ?? null ?? 3", value: 3 }
  - { name: coalesce eager, feature: null-values, source: "1 ?? contains(1, 1)", error: true }
