format: 1
defaults:
  dialect: search
  feature: terms
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - { name: substring, source: lem, paths: [Recipes/Lemon Tart.md] }
  - { name: upper case, source: LEMON, paths: [Recipes/Lemon Tart.md] }
  - { name: not content, source: custard, paths: [] }
  - { name: not alias, source: citrus, paths: [] }
  - { name: not folder, source: recipes, paths: [] }
  - { name: not tag, source: dessert, paths: [] }
  - { name: not extension, source: ".md", paths: [] }
  - { name: digits, source: "2026", paths: [Work/Meeting 2026-01-15.md] }
  - { name: no match, source: zebra, paths: [] }
  - { name: accent typed, source: zürich, paths: [Travel/Zürich Weekend.md] }
  - { name: accent omitted, source: creme brulee, paths: [Recipes/Crème Brûlée.md] }
  - { name: accent added, source: lémon, paths: [Recipes/Lemon Tart.md] }
  - { name: accent upper, source: CRÈME, paths: [Recipes/Crème Brûlée.md] }
  - { name: dot is literal, source: l.mon, paths: [] }
  - { name: star is literal, source: lem*, paths: [] }
