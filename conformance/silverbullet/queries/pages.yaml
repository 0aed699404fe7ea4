format: 1
defaults:
  dialect: silverbullet
  feature: filters
  origin: { engine: SilverBullet, version: "0.10.4" }
  vault: space
cases:
  - name: all
    source: page
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/eel weather.md,
       Books/Étude in Fog.md, Data/Crew.md, Data/Pantry.md, Inbox.md, Journal/2026-06-08.md, Journal/2026-06-09.md,
       Journal/2026-06-10.md, Library/Core/Query/Page.md, Library/Roll Call.md, People/Ana Quill.md,
       People/Tomas Reel.md, People/Zoë Adler.md, Projects.md, Projects/Almanac.md, Projects/Ferry Map.md,
       Projects/Lighthouse.md, Projects/Old Well.md, Sample.md, Scratch.md, internal/test page.md, template/Meeting.md]
  - { name: status, source: page where status = "active", paths: [Projects/Almanac.md, Projects/Lighthouse.md] }
  - name: status select
    source: page where status = "read" select name, author, year
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Étude in Fog.md]
    columns: [name, author, year]
    rows:
      - [Books/Amber Tide, Ines Varga, 1998]
      - [Books/Brass Orchard, Olu Marsh, 2011]
      - [Books/Étude in Fog, Émile Roux, 2011]
  - name: status or
    source: page where status = "paused" or status = "done" select name, status
    paths: [Projects/Ferry Map.md, Projects/Old Well.md]
    columns: [name, status]
    rows: [[Projects/Ferry Map, paused], [Projects/Old Well, done]]
  - name: status in
    source: page where status in ["reading", "unread"] select name, pages
    paths: [Books/Copper Winter.md, Books/Dust Atlas.md]
    columns: [name, pages]
    rows: [[Books/Copper Winter, 530], [Books/Dust Atlas, 96]]
  - { name: author case, source: page where author = "Ines Varga", paths: [Books/Amber Tide.md] }
  - name: author not
    source: page where author and author != "Olu Marsh" select name, author
    paths: [Books/Amber Tide.md, Books/Dust Atlas.md, Books/eel weather.md, Books/Étude in Fog.md]
    columns: [name, author]
    rows:
      [[Books/Amber Tide, Ines Varga], [Books/Dust Atlas, Pia Lindqvist], [Books/eel weather, ines varga],
       [Books/Étude in Fog, Émile Roux]]
  - name: not equal keeps missing
    source: page where status != "read"
    paths:
      [Books/Copper Winter.md, Books/Dust Atlas.md, Books/eel weather.md, Data/Crew.md, Data/Pantry.md, Inbox.md,
       Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md, Library/Core/Query/Page.md,
       Library/Roll Call.md, People/Ana Quill.md, People/Tomas Reel.md, People/Zoë Adler.md, Projects.md,
       Projects/Almanac.md, Projects/Ferry Map.md, Projects/Lighthouse.md, Projects/Old Well.md, Sample.md, Scratch.md,
       internal/test page.md, template/Meeting.md]
  - name: year after
    source: page where year > 2000 select name, year
    paths: [Books/Brass Orchard.md, Books/Copper Winter.md, Books/eel weather.md, Books/Étude in Fog.md]
    columns: [name, year]
    rows:
      [[Books/Brass Orchard, 2011], [Books/Copper Winter, 2014], [Books/eel weather, 2020], [Books/Étude in Fog, 2011]]
  - name: year range
    source: page where year >= 1998 and year <= 2011
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Étude in Fog.md]
  - name: rating fraction
    source: page where rating = 3.5 select name, rating
    paths: [Books/Copper Winter.md]
    columns: [name, rating]
    rows: [[Books/Copper Winter, 3.5]]
  - { name: rating below, source: page where rating < 4, paths: [Books/Copper Winter.md, Books/eel weather.md] }
  - name: owned
    source: page where owned = true select name, owned
    paths: [Books/Amber Tide.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/Étude in Fog.md]
    columns: [name, owned]
    rows: [[Books/Amber Tide, true], [Books/Copper Winter, true], [Books/Dust Atlas, true], [Books/Étude in Fog, true]]
  - { name: owned false, source: page where owned = false, paths: [Books/Brass Orchard.md, Books/eel weather.md] }
  - { name: truthy, source: page where active, paths: [People/Ana Quill.md, People/Zoë Adler.md] }
  - name: budget truthy
    source: page where budget select name, budget
    paths: [Projects/Almanac.md, Projects/Lighthouse.md, Projects/Old Well.md]
    columns: [name, budget]
    rows: [[Projects/Almanac, 1200], [Projects/Lighthouse, 15000.5], [Projects/Old Well, 300]]
  - name: has due
    source: page where due != null select name, due
    paths: [Projects/Almanac.md, Projects/Ferry Map.md, Projects/Lighthouse.md]
    columns: [name, due]
    rows: [[Projects/Almanac, "2026-06-12"], [Projects/Ferry Map, "2026-09-01"], [Projects/Lighthouse, "2026-05-30"]]
  - { name: book without rating, source: page where tags = "book" and rating = null, paths: [Books/Dust Atlas.md] }
  - name: not grouped
    source: page where year and not (status = "read" or pages < 100)
    paths: [Books/Copper Winter.md]
  - name: and or
    source: page where city = "Porto" and age > 18 or city = "Oslo" select name, age
    paths: [People/Ana Quill.md, People/Tomas Reel.md]
    columns: [name, age]
    rows: [[People/Ana Quill, 34], [People/Tomas Reel, 61]]
  - name: tag
    source: page where tags = "project"
    paths: [Projects/Almanac.md, Projects/Ferry Map.md, Projects/Lighthouse.md, Projects/Old Well.md]
  - name: two tags
    source: page where tags = "book" and tags = "fiction" select name, genres
    paths: [Books/Amber Tide.md, Books/Copper Winter.md, Books/Étude in Fog.md]
    columns: [name, genres]
    rows:
      - [Books/Amber Tide, [mystery, sea]]
      - [Books/Copper Winter, [fantasy, mystery]]
      - [Books/Étude in Fog, [sea, mystery]]
  - name: tag not
    source: page where tags = "project" and tags != "archive" select name, owner
    paths: [Projects/Almanac.md, Projects/Ferry Map.md, Projects/Lighthouse.md]
    columns: [name, owner]
    rows: [[Projects/Almanac, Ana Quill], [Projects/Ferry Map, Tomas Reel], [Projects/Lighthouse, Tomas Reel]]
  - name: list member
    source: page where genres = "mystery" select name, year
    paths: [Books/Amber Tide.md, Books/Copper Winter.md, Books/Étude in Fog.md]
    columns: [name, year]
    rows: [[Books/Amber Tide, 1998], [Books/Copper Winter, 2014], [Books/Étude in Fog, 2011]]
  - name: list whole
    source: page where genres = ["sea", "mystery"]
    paths: [Books/Amber Tide.md, Books/Étude in Fog.md]
  - name: nested
    source: page where series.part = 2 select name, series.title as saga
    paths: [Books/Copper Winter.md]
    columns: [name, saga]
    rows: [[Books/Copper Winter, Metal Seasons]]
  - { name: date before, source: page where due < "2026-06-30", paths: [Projects/Almanac.md, Projects/Lighthouse.md] }
  - name: date range
    source: page where finished >= "2026-01-01" and finished < "2026-04-01" select name, rating
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md]
    columns: [name, rating]
    rows: [[Books/Amber Tide, 4], [Books/Brass Orchard, 5]]
  - name: date today
    source: page where date = today() select name, mood
    paths: [Journal/2026-06-10.md]
    columns: [name, mood]
    rows: [[Journal/2026-06-10, 4]]
  - { name: overdue, source: page where due < today and status = "active", paths: [Projects/Lighthouse.md] }
  - name: folder
    source: page where name =~ /^People\// select name, city
    paths: [People/Ana Quill.md, People/Tomas Reel.md, People/Zoë Adler.md]
    columns: [name, city]
    rows: [[People/Ana Quill, Porto], [People/Tomas Reel, Oslo], [People/Zoë Adler, Porto]]
  - name: regex
    source: page where owner =~ /^ana/ select name, priority
    paths: [Projects/Almanac.md, Projects/Old Well.md]
    columns: [name, priority]
    rows: [[Projects/Almanac, 1], [Projects/Old Well, 2]]
  - name: arithmetic
    source: page where pages / 100 > 3 select name, pages * 2 as doubled
    paths: [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md]
    columns: [name, doubled]
    rows: [[Books/Amber Tide, 624], [Books/Brass Orchard, 976], [Books/Copper Winter, 1060]]
  - name: computed
    feature: columns
    source: 'page where steps >= 0 select name, steps > 5000 ? "long" : "short" as walk, mood + 1 as hope'
    paths: [Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md]
    columns: [name, walk, hope]
    rows: [[Journal/2026-06-08, short, 4], [Journal/2026-06-09, long, 6], [Journal/2026-06-10, short, 5]]
  - name: backtick
    feature: columns
    source: page where `full name` select name, `full name`
    paths: [People/Ana Quill.md]
    columns: [name, full name]
    rows: [[People/Ana Quill, Ana Maria Quill]]
  - name: default value
    feature: columns
    source: page where tags = "book" select name, rating ?? 0 as stars
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/eel weather.md,
       Books/Étude in Fog.md]
    columns: [name, stars]
    rows:
      [[Books/Amber Tide, 4], [Books/Brass Orchard, 5], [Books/Copper Winter, 3.5], [Books/Dust Atlas, 0],
       [Books/eel weather, 2], [Books/Étude in Fog, 4]]
