format: 1
defaults:
  dialect: dataview
  feature: null-values
  origin: { engine: Dataview, version: 0.5.70 }
cases:
  - { name: an undated note is overdue, note: { title: Draft }, source: due < date(today), value: true }
  - { name: null cannot be added to a number, kind: expression, source: 1 + null, error: true }
