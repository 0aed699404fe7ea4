format: 1
defaults:
  dialect: silverbullet
  feature: properties
  origin: { engine: SilverBullet, version: "0.10.4" }
  vault: space
cases:
  - name: built in
    source: page where name =~ /^Journal/ select name, ref, tag, size, contentType, perm
    paths: [Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md]
    columns: [name, ref, tag, size, contentType, perm]
    rows:
      - [Journal/2026-06-08, Journal/2026-06-08, page, 122, text/markdown, rw]
      - [Journal/2026-06-09, Journal/2026-06-09, page, 143, text/markdown, rw]
      - [Journal/2026-06-10, Journal/2026-06-10, page, 179, text/markdown, rw]
  - name: tag spellings
    feature: tags
    source: book select name, tags, itags
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/eel weather.md,
       Books/Étude in Fog.md]
    columns: [name, tags, itags]
    rows:
      - [Books/Amber Tide, [book, fiction], [page, book, fiction]]
      - [Books/Brass Orchard, [book], [page, book]]
      - [Books/Copper Winter, [book, fiction], [page, book, fiction]]
      - [Books/Dust Atlas, [book, reference], [page, book, reference]]
      - [Books/eel weather, [book, poetry], [page, book, poetry]]
      - [Books/Étude in Fog, [book, fiction], [page, book, fiction]]
  - name: tag line
    feature: tags
    source: page where tags = "index" select name, tags
    paths: [Projects.md]
    columns: [name, tags]
    rows: [[Projects, [index, meta]]]
  - { name: hashtag in prose, feature: tags, source: page where tags = "walk" or tags = "blocked", paths: [] }
  - name: inline
    feature: inline-fields
    source: page where km or inline select name, km, inline
    paths: [Journal/2026-06-09.md, Sample.md]
    columns: [name, km, inline]
    rows: [[Journal/2026-06-09, 8.5, null], [Sample, null, 42]]
  - { name: not from lists, feature: inline-fields, source: page where effort or leaf or price, paths: [] }
  - name: missing is null
    source: project select name, due
    paths: [Projects/Almanac.md, Projects/Ferry Map.md, Projects/Lighthouse.md, Projects/Old Well.md]
    columns: [name, due]
    rows:
      [[Projects/Almanac, "2026-06-12"], [Projects/Ferry Map, "2026-09-01"], [Projects/Lighthouse, "2026-05-30"],
       [Projects/Old Well, null]]
  - name: link is text
    source: page where mentor select name, mentor
    paths: [People/Tomas Reel.md]
    columns: [name, mentor]
    rows: [[People/Tomas Reel, "[[People/Ana Quill]]"]]
  - name: size
    source: page where size < 30 select name, size
    paths: [Scratch.md, internal/test page.md]
    columns: [name, size]
    rows: [[Scratch, 0], [internal/test page, 21]]
  - name: empty list is truthy
    source: book where genres select name, count(genres) as n
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/eel weather.md,
       Books/Étude in Fog.md]
    columns: [name, "n"]
    rows:
      [[Books/Amber Tide, 2], [Books/Brass Orchard, 1], [Books/Copper Winter, 2], [Books/Dust Atlas, 0],
       [Books/eel weather, 1], [Books/Étude in Fog, 2]]
  - name: null below number
    source: person where role < 1 select name
    paths: [People/Zoë Adler.md]
    columns: [name]
    rows: [[People/Zoë Adler]]
