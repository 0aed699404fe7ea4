format: 1
snapshot: true
defaults:
  dialect: dataview
  feature: grouping
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: a list of keys
    source: LIST FROM "Projects" GROUP BY status
    paths:
      - [Projects/Archive/Overview.md]
      - [Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Lantern App.md]
      - [Projects/Billing Rewrite.md]
      - [Projects/Archive/Boat Share.md]
      - [Projects/Archive/Old Website.md, Projects/Tax Return 2025.md]
      - [Projects/Podcast 🎙.md]
      - [Projects/Kitchen Shelves.md]
    rows: [[null], [active], [blocked], [cancelled], [done], [idea], [on-hold]]
  - name: a list of members
    source: LIST rows.file.link FROM "Projects" GROUP BY area
    paths:
      - [Projects/Archive/Overview.md]
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Boat Share.md, Projects/Café Menu.md, Projects/Podcast 🎙.md]
      - [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    rows:
      - [null, [{ $link: Projects/Archive/Overview.md }]]
      - [home, [{ $link: Projects/Garden Planner.md }, { $link: Projects/Kitchen Shelves.md }, { $link: Projects/Tax Return 2025.md }]]
      - [side, [{ $link: Projects/Archive/Boat Share.md }, { $link: Projects/Café Menu.md }, { $link: Projects/Podcast 🎙.md }]]
      - [work, [{ $link: Projects/Archive/Old Website.md }, { $link: Projects/Billing Rewrite.md }, { $link: Projects/Lantern App.md }]]
  - name: a list of counts alone
    source: LIST WITHOUT ID length(rows) FROM "Projects" GROUP BY area
    paths:
      - [Projects/Archive/Overview.md]
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Boat Share.md, Projects/Café Menu.md, Projects/Podcast 🎙.md]
      - [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    rows: [[1], [3], [3], [3]]
  - name: a table of keys
    source: TABLE FROM "Books" GROUP BY status
    paths:
      - [Books/Untitled Draft.md]
      - [Books/deep orbit.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
      - [Books/Bread by Hand.md]
      - [Books/The Last Cartographer.md]
      - [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md]
    columns: [status]
    rows: [[null], [abandoned], [read], [reading], [Reading], [to-read]]
  - name: the key under two names
    source: TABLE key, status, length(rows) FROM "Books" GROUP BY status
    paths:
      - [Books/Untitled Draft.md]
      - [Books/deep orbit.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
      - [Books/Bread by Hand.md]
      - [Books/The Last Cartographer.md]
      - [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md]
    columns: [status, key, status, length(rows)]
    rows:
      [[null, null, null, 1], [abandoned, abandoned, abandoned, 1], [read, read, read, 7],
       [reading, reading, reading, 1], [Reading, Reading, Reading, 1], [to-read, to-read, to-read, 2]]
  - name: a computed key with a title
    source: TABLE rows.title FROM "Books" GROUP BY lower(status) AS State
    paths:
      - [Books/Untitled Draft.md]
      - [Books/deep orbit.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
      - [Books/Bread by Hand.md, Books/The Last Cartographer.md]
      - [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md]
    columns: [State, rows.title]
    rows:
      - [null, [null]]
      - [abandoned, [deep orbit]]
      - [read, [A Summer of Ash, A Winter of Glass, "Counting Clouds: A Field Guide", The Tin Orchard, Zero to Loom, Éloge du silence, 雨の図書館]]
      - [reading, [Bread by Hand, The Last Cartographer]]
      - [to-read, [Harbour Lights 10, Harbour Lights 2]]
  - name: a title with a space
    source: 'TABLE WITHOUT ID row["The owner"], rows.code FROM #project GROUP BY owner AS "The owner"'
    paths:
      - [Projects/Podcast 🎙.md]
      - [Projects/Billing Rewrite.md]
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Old Website.md, Projects/Lantern App.md]
      - [Projects/Archive/Boat Share.md]
      - [Projects/Café Menu.md]
    columns: ['row["The owner"]', rows.code]
    rows:
      - [null, [null]]
      - [{ $link: People/Bo Achterberg.md }, [BR-007]]
      - [{ $link: People/Ines Varga.md }, [GP-101, null, TX-025]]
      - [{ $link: People/Jun Takeda.md }, [OW-001, LA-204]]
      - [{ $link: People/Tomás Ibarra.md }, [null]]
      - [{ $link: People/Zoë Brandt.md }, [cm-12]]
  - name: links as keys
    source: TABLE length(rows) FROM "Books" GROUP BY author
    paths:
      - [Books/Untitled Draft.md]
      - [Books/Harbour Lights 2.md]
      - [Books/雨の図書館.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Éloge du silence.md]
      - [Books/Counting Clouds.md, Books/The Last Cartographer.md]
      - [Books/The Tin Orchard.md]
      - [Books/Harbour Lights 10.md, Books/deep orbit.md]
      - [Books/Bread by Hand.md, Books/Zero to Loom.md]
    columns: [author, length(rows)]
    rows:
      [[null, 1], [[Kwame Osei, Petra Lindqvist], 1], [{ $link: People/Jun Takeda.md }, 1],
       [{ $link: People/Odile Marchetti.md }, 3], [{ $link: People/Tomás Ibarra.md }, 2], [{ $link: Wren Halloway }, 1],
       [Kwame Osei, 2], [Petra Lindqvist, 2]]
  - name: lists as keys
    source: TABLE rows.file.name FROM "Books" GROUP BY genres
    paths:
      [[Books/Untitled Draft.md], [Books/Harbour Lights 10.md], [Books/Bread by Hand.md], [Books/Zero to Loom.md],
       [Books/Éloge du silence.md], [Books/A Winter of Glass.md], [Books/A Summer of Ash.md], [Books/雨の図書館.md],
       [Books/The Last Cartographer.md], [Books/Harbour Lights 2.md], [Books/Counting Clouds.md], [Books/deep orbit.md],
       [Books/The Tin Orchard.md]]
    columns: [genres, rows.file.name]
    rows:
      [[null, [Untitled Draft]], [[], [Harbour Lights 10]], [[cooking], [Bread by Hand]], [[craft], [Zero to Loom]],
       [[essay, philosophy], [Éloge du silence]], [[fantasy, adventure], [A Winter of Glass]],
       [[fantasy, dark fantasy], [A Summer of Ash]], [[fantasy, mystery], [雨の図書館]],
       [[history, adventure], [The Last Cartographer]], [[mystery, Science Fiction], [Harbour Lights 2]],
       [[science, nature], [Counting Clouds]], [[science fiction], [deep orbit]], [fantasy, [The Tin Orchard]]]
  - name: the largest groups after FLATTEN
    source: TABLE length(rows) AS n FROM "Books" FLATTEN genres GROUP BY genres SORT length(rows) DESC LIMIT 4
    paths:
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/The Tin Orchard.md, Books/雨の図書館.md]
      - [Books/A Winter of Glass.md, Books/The Last Cartographer.md]
      - [Books/Harbour Lights 2.md, Books/雨の図書館.md]
      - [Books/Untitled Draft.md]
    columns: [genres, "n"]
    rows: [[fantasy, 4], [adventure, 2], [mystery, 2], [null, 1]]
  - name: a nested field as the key
    source: TABLE file.folder, key, length(rows) GROUP BY file.folder
    paths:
      - [Home.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md, Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md]
      - [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md]
      - [Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
      - [Notes/Empty.md, Notes/Every Type.md, Notes/Inbox.md, Notes/Inline Fields.md, Notes/Reading Log.md]
      - [Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md]
      - [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md, People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
      - [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md]
    columns: [file.folder, file.folder, key, length(rows)]
    rows:
      [["", null, "", 1], [Books, null, Books, 13], [Daily, null, Daily, 6], [Meetings, null, Meetings, 3],
       [Notes, null, Notes, 5], [Notes/Recipes, null, Notes/Recipes, 3], [People, null, People, 7],
       [Projects, null, Projects, 7], [Projects/Archive, null, Projects/Archive, 3]]
  - name: one group of everything
    source: TABLE sum(rows.pages), average(rows.rating), max(rows.finished) FROM "Books" WHERE status = "read" GROUP BY true
    paths:
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: ["true", sum(rows.pages), average(rows.rating), max(rows.finished)]
    rows: [[true, 1912, 3.642857142857143, { $date: "2026-06-07" }]]
  - name: a sum with null drops the group
    source: "TABLE sum(rows.budget) FROM #project GROUP BY area"
    paths: [[Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]]
    columns: [area, sum(rows.budget)]
    rows: [[work, 25500]]
  - name: a sum with defaults
    source: "TABLE sum(default(rows.budget, 0)) AS Budget FROM #project GROUP BY area"
    paths:
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Boat Share.md, Projects/Café Menu.md, Projects/Podcast 🎙.md]
      - [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [area, Budget]
    rows: [[home, 1200], [side, 5300], [work, 25500]]
  - name: members keep their order
    source: TABLE rows.rating FROM "Books" SORT rating DESC GROUP BY format
    paths:
      - [Books/Harbour Lights 10.md, Books/Untitled Draft.md]
      - [Books/The Tin Orchard.md]
      - [Books/Counting Clouds.md, Books/deep orbit.md]
      - [Books/A Winter of Glass.md, Books/The Last Cartographer.md, Books/Bread by Hand.md]
      - [Books/雨の図書館.md, Books/Éloge du silence.md, Books/A Summer of Ash.md, Books/Zero to Loom.md, Books/Harbour Lights 2.md]
    columns: [format, rows.rating]
    rows:
      [[null, [null, null]], [audiobook, [3]], [ebook, [4.5, 2]], [hardcover, [5, 5, 4]],
       [paperback, [4.5, 4, 3.5, 1, null]]]
  - name: a condition as the key
    source: TABLE length(rows) FROM "Books" GROUP BY rating >= 4
    paths:
      - [Books/A Summer of Ash.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Tin Orchard.md, Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md]
      - [Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [rating >= 4, length(rows)]
    rows: [[false, 7], [true, 6]]
  - name: months as keys
    source: TABLE length(rows) FROM "Books" GROUP BY dateformat(finished, "yyyy-MM") AS Month SORT Month DESC
    paths:
      - [Books/Éloge du silence.md]
      - [Books/雨の図書館.md]
      - [Books/A Summer of Ash.md, Books/Zero to Loom.md]
      - [Books/A Winter of Glass.md]
      - [Books/Counting Clouds.md]
      - [Books/The Tin Orchard.md]
      - [Books/Bread by Hand.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/Untitled Draft.md, Books/deep orbit.md]
    columns: [Month, length(rows)]
    rows: [["2026-06", 1], ["2026-05", 1], ["2026-03", 2], ["2026-01", 1], ["2025-11", 1], ["2025-08", 1], [null, 6]]
  - name: WHERE after GROUP BY
    source: TABLE rows.file.link FROM "Books" GROUP BY year WHERE length(rows) > 1
    paths: [[Books/A Winter of Glass.md, Books/The Tin Orchard.md]]
    columns: [year, rows.file.link]
    rows: [[2019, [{ $link: Books/A Winter of Glass.md }, { $link: Books/The Tin Orchard.md }]]]
  - name: single members
    source: TABLE rows[0].title, maxby(rows, (r) => r.pages).title FROM "Books" GROUP BY format
    paths:
      - [Books/Harbour Lights 10.md, Books/Untitled Draft.md]
      - [Books/The Tin Orchard.md]
      - [Books/Counting Clouds.md, Books/deep orbit.md]
      - [Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/The Last Cartographer.md]
      - [Books/A Summer of Ash.md, Books/Harbour Lights 2.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [format, "rows[0].title", "maxby(rows, (r) => r.pages).title"]
    rows:
      [[null, Harbour Lights 10, Harbour Lights 10], [audiobook, The Tin Orchard, The Tin Orchard],
       [ebook, "Counting Clouds: A Field Guide", deep orbit], [hardcover, A Winter of Glass, The Last Cartographer],
       [paperback, A Summer of Ash, A Summer of Ash]]
  - name: a group has no fields of its members
    source: TABLE title, rating FROM "Books" GROUP BY owned
    paths:
      - [Books/Untitled Draft.md]
      - [Books/Counting Clouds.md, Books/Harbour Lights 10.md, Books/The Tin Orchard.md, Books/deep orbit.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [owned, title, rating]
    rows: [[null, null, null], [false, null, null], [true, null, null]]
  - name: lists of members
    source: "TABLE rows.genres, flat(rows.genres) FROM #book/fiction GROUP BY series"
    paths:
      - [Books/The Tin Orchard.md, Books/雨の図書館.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md]
      - [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md]
    columns: [series, rows.genres, flat(rows.genres)]
    rows:
      - [null, [fantasy, [fantasy, mystery]], [fantasy, fantasy, mystery]]
      - [Glass Cycle, [[fantasy, dark fantasy], [fantasy, adventure]], [fantasy, dark fantasy, fantasy, adventure]]
      - [Harbour Lights, [[], [mystery, Science Fiction]], [mystery, Science Fiction]]
  - name: FLATTEN undoes a group
    source: "TABLE r.file.name, length(rows) FROM #project GROUP BY area FLATTEN rows AS r WHERE r.priority = 1"
    paths:
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [area, r.file.name, length(rows)]
    rows: [[home, Garden Planner, 3], [work, Billing Rewrite, 3]]
  - name: a total as a binding
    source: TABLE total FROM "Daily" GROUP BY weather FLATTEN sum(nonnull(rows.steps)) AS total SORT total DESC
    paths:
      - [Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-10.md]
      - [Daily/2026-06-09.md]
      - [Daily/2026-05-31.md]
      - [Daily/2026-06-08.md]
    columns: [weather, total]
    rows: [[sun, 24400], [null, 7600], [rain, 4200], [fog, null]]
  - name: groups of groups
    source: "TABLE rows.key, rows.rows.file.name FROM #project GROUP BY status GROUP BY length(rows) AS size"
    paths:
      - [[Projects/Billing Rewrite.md], [Projects/Archive/Boat Share.md], [Projects/Podcast 🎙.md], [Projects/Kitchen Shelves.md]]
      - [[Projects/Archive/Old Website.md, Projects/Tax Return 2025.md]]
      - [[Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Lantern App.md]]
    columns: [size, rows.key, rows.rows.file.name]
    rows:
      - [1, [blocked, cancelled, idea, on-hold], [[Billing Rewrite], [Boat Share], [Podcast 🎙], [Kitchen Shelves]]]
      - [2, [done], [[Old Website, Tax Return 2025]]]
      - [3, [active], [[Café Menu, Garden Planner, Lantern App]]]
  - name: counting tags
    source: TABLE length(rows) FLATTEN file.etags AS tag GROUP BY tag SORT length(rows) DESC, tag LIMIT 12
    paths:
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md, Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md]
      - [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Tin Orchard.md, Books/雨の図書館.md]
      - [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md]
      - [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
      - [Books/Bread by Hand.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/Zero to Loom.md, Books/Éloge du silence.md]
      - [People/Jun Takeda.md, People/Odile Marchetti.md, People/Tomás Ibarra.md]
      - [Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
      - [People/Ines Varga.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
      - [Daily/2026-06-08.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [tag, length(rows)]
    rows:
      [["#book", 13], ["#project", 9], ["#book/fiction", 6], ["#daily", 6], ["#person", 6], ["#book/nonfiction", 5],
       ["#author", 3], ["#meeting", 3], ["#person/friend", 3], ["#project/home", 3], ["#project/work", 3],
       ["#urgent", 3]]
  - name: a sum of durations
    source: "TABLE string(sum(rows.duration)) FROM #meeting GROUP BY project"
    paths: [[Meetings/20260415 Garden Walk.md], [Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]]
    columns: [project, string(sum(rows.duration))]
    rows:
      - [{ $link: Projects/Garden Planner.md }, "2 hours"]
      - [{ $link: Projects/Lantern App.md }, "2 hours, 15 minutes"]
  - { name: no rows make no groups, source: "LIST FROM #absent GROUP BY status", paths: [], rows: [] }
  - name: two fields as one key
    source: TABLE rows.file.name FROM "People" LIMIT 4 GROUP BY [city, role]
    paths: [[People/Ines Varga.md], [People/Odile Marchetti.md], [People/Bo Achterberg.md], [People/Jun Takeda.md]]
    columns: ["[city, role]", rows.file.name]
    rows:
      [[[Graz, designer], [Ines Varga]], [[Lyon, writer], [Odile Marchetti]], [[Utrecht, Engineer], [Bo Achterberg]],
       [[札幌, engineer], [Jun Takeda]]]
