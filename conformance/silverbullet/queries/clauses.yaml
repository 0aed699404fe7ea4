format: 1
snapshot: true
defaults:
  dialect: silverbullet
  feature: columns
  origin: { engine: SilverBullet, version: "0.10.4" }
  vault: space
cases:
  - name: "pages: limit"
    feature: limits
    source: page where pages > 90 limit 2
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md]
  - name: template in query text
    feature: templates
    this: Projects/Lighthouse.md
    source: task where page = "{{@page.name}}" select name
    paths: [Projects/Lighthouse.md, Projects/Lighthouse.md, Projects/Lighthouse.md]
    columns: [name]
    rows: [[Order glass], [Oil the gears], ["Ask [[People/Ana Quill]] for the old plans"]]
  - name: two wheres
    source: book where owned where year > 1990 select name
    paths: [Books/Amber Tide.md, Books/Copper Winter.md, Books/Étude in Fog.md]
    columns: [name]
    rows: [[Books/Amber Tide], [Books/Copper Winter], [Books/Étude in Fog]]
  - name: any order
    source: book select name limit 2 order by pages desc where owned
    paths: [Books/Copper Winter.md, Books/Amber Tide.md]
    columns: [name]
    rows: [[Books/Copper Winter], [Books/Amber Tide]]
  - name: two orders
    source: book order by author order by year desc select author, year
    paths:
      [Books/Amber Tide.md, Books/Copper Winter.md, Books/Brass Orchard.md, Books/Dust Atlas.md, Books/eel weather.md,
       Books/Étude in Fog.md]
    columns: [author, year]
    rows:
      [[Ines Varga, 1998], [Olu Marsh, 2014], [Olu Marsh, 2011], [Pia Lindqvist, 1975], [ines varga, 2020],
       [Émile Roux, 2011]]
  - name: two selects
    source: project select name select status
    paths: [Projects/Almanac.md, Projects/Ferry Map.md, Projects/Lighthouse.md, Projects/Old Well.md]
    columns: [name, status]
    rows:
      [[Projects/Almanac, active], [Projects/Ferry Map, paused], [Projects/Lighthouse, active],
       [Projects/Old Well, done]]
  - name: last limit wins
    feature: limits
    source: book limit 1 limit 3
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md]
  - { name: limit zero, feature: limits, source: book limit 0, paths: [] }
  - name: limit expression
    feature: limits
    source: book limit 1 + 1
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md]
  - name: limit beyond
    feature: limits
    source: journal limit 50
    paths: [Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md]
  - name: distinct
    source: book select status
    paths: [Books/Amber Tide.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/eel weather.md]
    columns: [status]
    rows: [[read], [reading], [unread], [abandoned]]
  - name: limit before distinct
    feature: limits
    source: book limit 3 select author
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md]
    columns: [author]
    rows: [[Ines Varga], [Olu Marsh]]
  - name: limit after distinct
    feature: limits
    source: book order by year limit 4 select year
    paths: [Books/Dust Atlas.md, Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md]
    columns: [year]
    rows: [[1975], [1998], [2011], [2014]]
  - name: select sees no alias
    source: journal select date, mood * 2 as twice, twice as again
    paths: [Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md]
    columns: [date, twice, again]
    rows: [["2026-06-08", 6, null], ["2026-06-09", 10, null], ["2026-06-10", 8, null]]
  - name: where sees no alias
    source: journal where twice > 0 select mood * 2 as twice
    paths: []
    columns: [twice]
    rows: []
  - name: select calls no function
    source: journal select date, today, today as called
    paths: [Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md]
    columns: [date, today, called]
    rows: [["2026-06-08", null, "2026-06-10"], ["2026-06-09", null, "2026-06-10"], ["2026-06-10", null, "2026-06-10"]]
  - name: subquery in where
    feature: subqueries
    source: project where count({task where not done}) > priority * 5 select name
    paths: [Projects/Almanac.md, Projects/Lighthouse.md, Projects/Old Well.md]
    columns: [name]
    rows: [[Projects/Almanac], [Projects/Lighthouse], [Projects/Old Well]]
  - name: subquery in select
    feature: subqueries
    source: journal select date, count({book}) as books
    paths: [Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md]
    columns: [date, books]
    rows: [["2026-06-08", 6], ["2026-06-09", 6], ["2026-06-10", 6]]
  - name: comment last
    source: "book where owned # mine"
    paths: [Books/Amber Tide.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/Étude in Fog.md]
