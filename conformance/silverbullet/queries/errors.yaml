format: 1
snapshot: true
defaults:
  dialect: silverbullet
  feature: errors
  origin: { engine: SilverBullet, version: "0.10.4" }
  kind: query
  vault: space
cases:
  - { name: empty, source: "", error: true }
  - { name: no source, source: where done, error: true }
  - { name: where alone, source: page where, error: true }
  - { name: order without by, source: page order name, error: true }
  - { name: expression without alias, source: book select year + 1, error: true }
  - { name: member without alias, source: book select series.title, error: true }
  - { name: upper keyword, source: page WHERE year > 1, error: true }
  - { name: from, source: select name from page, error: true }
  - { name: unknown function, source: book where shout(name), error: true }
  - { name: contains on missing, source: 'page where contains(author, "Olu")', error: true }
  - { name: order by subquery, source: "book order by count({task})", error: true }
