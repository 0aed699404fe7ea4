format: 1
defaults:
  dialect: silverbullet
  feature: sorting
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - name: "pages: order number"
    vault: space
    source: page where year order by year select name, year
    paths:
      [Books/Dust Atlas.md, Books/Amber Tide.md, Books/Brass Orchard.md, Books/Étude in Fog.md, Books/Copper Winter.md,
       Books/eel weather.md]
    columns: [name, year]
    rows:
      [[Books/Dust Atlas, 1975], [Books/Amber Tide, 1998], [Books/Brass Orchard, 2011], [Books/Étude in Fog, 2011],
       [Books/Copper Winter, 2014], [Books/eel weather, 2020]]
  - name: "pages: order desc limit"
    vault: space
    source: page where rating order by rating desc limit 3 select name, rating
    paths: [Books/Brass Orchard.md, Books/Amber Tide.md, Books/Étude in Fog.md]
    columns: [name, rating]
    rows: [[Books/Brass Orchard, 5], [Books/Amber Tide, 4], [Books/Étude in Fog, 4]]
  - name: "pages: order two keys"
    vault: space
    source: page where priority order by priority desc, budget select name, priority, budget
    paths: [Projects/Ferry Map.md, Projects/Old Well.md, Projects/Lighthouse.md, Projects/Almanac.md]
    columns: [name, priority, budget]
    rows:
      [[Projects/Ferry Map, 3, 0], [Projects/Old Well, 2, 300], [Projects/Lighthouse, 2, 15000.5],
       [Projects/Almanac, 1, 1200]]
  - name: "pages: order text"
    vault: space
    source: page where city order by city, age desc
    paths: [People/Tomas Reel.md, People/Ana Quill.md, People/Zoë Adler.md]
  - name: "pages: order date"
    vault: space
    source: page where due order by due desc
    paths: [Projects/Ferry Map.md, Projects/Almanac.md, Projects/Lighthouse.md]
  - name: code units
    vault: space
    source: book order by name desc select name
    paths:
      [Books/Étude in Fog.md, Books/eel weather.md, Books/Dust Atlas.md, Books/Copper Winter.md, Books/Brass Orchard.md,
       Books/Amber Tide.md]
    columns: [name]
    rows:
      [[Books/Étude in Fog], [Books/eel weather], [Books/Dust Atlas], [Books/Copper Winter], [Books/Brass Orchard],
       [Books/Amber Tide]]
  - name: upper before lower
    vault: space
    source: book order by author asc select author
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Dust Atlas.md, Books/eel weather.md, Books/Étude in Fog.md]
    columns: [author]
    rows: [[Ines Varga], [Olu Marsh], [Pia Lindqvist], [ines varga], [Émile Roux]]
  - name: stable desc
    vault: space
    source: book order by year desc select name, year
    paths:
      [Books/eel weather.md, Books/Copper Winter.md, Books/Brass Orchard.md, Books/Étude in Fog.md, Books/Amber Tide.md,
       Books/Dust Atlas.md]
    columns: [name, year]
    rows:
      [[Books/eel weather, 2020], [Books/Copper Winter, 2014], [Books/Brass Orchard, 2011], [Books/Étude in Fog, 2011],
       [Books/Amber Tide, 1998], [Books/Dust Atlas, 1975]]
  - name: missing first
    vault: space
    source: book order by rating select name, rating
    paths:
      [Books/Dust Atlas.md, Books/eel weather.md, Books/Copper Winter.md, Books/Amber Tide.md, Books/Étude in Fog.md,
       Books/Brass Orchard.md]
    columns: [name, rating]
    rows:
      [[Books/Dust Atlas, null], [Books/eel weather, 2], [Books/Copper Winter, 3.5], [Books/Amber Tide, 4],
       [Books/Étude in Fog, 4], [Books/Brass Orchard, 5]]
  - name: missing last desc
    vault: space
    source: book order by rating desc select name, rating
    paths:
      [Books/Brass Orchard.md, Books/Amber Tide.md, Books/Étude in Fog.md, Books/Copper Winter.md, Books/eel weather.md,
       Books/Dust Atlas.md]
    columns: [name, rating]
    rows:
      [[Books/Brass Orchard, 5], [Books/Amber Tide, 4], [Books/Étude in Fog, 4], [Books/Copper Winter, 3.5],
       [Books/eel weather, 2], [Books/Dust Atlas, null]]
  - name: several missing desc
    vault: space
    source: book order by finished desc select name, finished
    paths:
      [Books/Brass Orchard.md, Books/Amber Tide.md, Books/Étude in Fog.md, Books/Copper Winter.md, Books/Dust Atlas.md,
       Books/eel weather.md]
    columns: [name, finished]
    rows:
      [[Books/Brass Orchard, "2026-03-02"], [Books/Amber Tide, "2026-01-14"], [Books/Étude in Fog, "2025-11-30"],
       [Books/Copper Winter, null], [Books/Dust Atlas, null], [Books/eel weather, null]]
  - name: booleans
    vault: space
    source: book order by owned, pages select name, owned
    paths:
      [Books/eel weather.md, Books/Brass Orchard.md, Books/Dust Atlas.md, Books/Étude in Fog.md, Books/Amber Tide.md,
       Books/Copper Winter.md]
    columns: [name, owned]
    rows:
      [[Books/eel weather, false], [Books/Brass Orchard, false], [Books/Dust Atlas, true], [Books/Étude in Fog, true],
       [Books/Amber Tide, true], [Books/Copper Winter, true]]
  - name: expression
    vault: space
    source: book order by pages % 100 desc select name
    paths:
      [Books/Dust Atlas.md, Books/Brass Orchard.md, Books/eel weather.md, Books/Copper Winter.md, Books/Amber Tide.md,
       Books/Étude in Fog.md]
    columns: [name]
    rows:
      [[Books/Dust Atlas], [Books/Brass Orchard], [Books/eel weather], [Books/Copper Winter], [Books/Amber Tide],
       [Books/Étude in Fog]]
  - name: lists as text
    vault: space
    source: book order by genres select name, genres
    paths:
      [Books/Dust Atlas.md, Books/Brass Orchard.md, Books/Copper Winter.md, Books/Amber Tide.md, Books/eel weather.md,
       Books/Étude in Fog.md]
    columns: [name, genres]
    rows:
      [[Books/Dust Atlas, []], [Books/Brass Orchard, [fantasy]], [Books/Copper Winter, [fantasy, mystery]],
       [Books/Amber Tide, [mystery, sea]], [Books/eel weather, [sea]], [Books/Étude in Fog, [sea, mystery]]]
  - name: function
    vault: space
    source: book order by count(genres) desc, name select name
    paths:
      [Books/Amber Tide.md, Books/Copper Winter.md, Books/Étude in Fog.md, Books/Brass Orchard.md, Books/eel weather.md,
       Books/Dust Atlas.md]
    columns: [name]
    rows:
      [[Books/Amber Tide], [Books/Copper Winter], [Books/Étude in Fog], [Books/Brass Orchard], [Books/eel weather],
       [Books/Dust Atlas]]
  - name: null is zero
    files:
      a.md: |
        ---
        n: 2
        ---
      b.md: |
        ---
        n: null
        ---
      c.md: |
        ---
        n: -1
        ---
      d.md: |
        ---
        other: 1
        ---
    source: page order by n select name, n
    paths: [d.md, c.md, b.md, a.md]
    columns: [name, "n"]
    rows: [[d, null], [c, -1], [b, null], [a, 2]]
