format: 1
defaults:
  dialect: dataview
  feature: errors
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: a failing cell drops its row
    source: TABLE pages / 2 FROM "Books"
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md,
       Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, pages / 2]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, 265], [{ $link: Books/A Winter of Glass.md }, 206],
       [{ $link: Books/Bread by Hand.md }, 112], [{ $link: Books/Counting Clouds.md }, 94],
       [{ $link: Books/Harbour Lights 10.md }, 175], [{ $link: Books/Harbour Lights 2.md }, 152.5],
       [{ $link: Books/The Last Cartographer.md }, 238], [{ $link: Books/The Tin Orchard.md }, 140],
       [{ $link: Books/Zero to Loom.md }, 75], [{ $link: Books/deep orbit.md }, 320],
       [{ $link: Books/Éloge du silence.md }, 48], [{ $link: Books/雨の図書館.md }, 128]]
  - name: a failure inside a call
    source: TABLE title, round(pages-read / pages * 100) AS Percent FROM "Books"
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md, Books/Zero to Loom.md,
       Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, title, Percent]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, A Summer of Ash, 100]
      - [{ $link: Books/A Winter of Glass.md }, A Winter of Glass, 100]
      - [{ $link: Books/Bread by Hand.md }, Bread by Hand, 40]
      - [{ $link: Books/Counting Clouds.md }, "Counting Clouds: A Field Guide", 100]
      - [{ $link: Books/Harbour Lights 2.md }, Harbour Lights 2, 0]
      - [{ $link: Books/The Last Cartographer.md }, The Last Cartographer, 63]
      - [{ $link: Books/The Tin Orchard.md }, The Tin Orchard, 100]
      - [{ $link: Books/Zero to Loom.md }, Zero to Loom, 100]
      - [{ $link: Books/deep orbit.md }, deep orbit, 19]
      - [{ $link: Books/Éloge du silence.md }, Éloge du silence, 100]
      - [{ $link: Books/雨の図書館.md }, 雨の図書館, 100]
  - name: null less null is null
    source: TABLE budget - spent AS Left FROM "Projects"
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md,
       Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    columns: [File, Left]
    rows:
      [[{ $link: Projects/Archive/Boat Share.md }, 4850], [{ $link: Projects/Archive/Old Website.md }, 200],
       [{ $link: Projects/Archive/Overview.md }, null], [{ $link: Projects/Billing Rewrite.md }, -1100],
       [{ $link: Projects/Café Menu.md }, 300], [{ $link: Projects/Garden Planner.md }, 339.5],
       [{ $link: Projects/Kitchen Shelves.md }, null], [{ $link: Projects/Lantern App.md }, 10800],
       [{ $link: Projects/Podcast 🎙.md }, null], [{ $link: Projects/Tax Return 2025.md }, -45]]
  - name: null less a date is null
    source: TABLE due - date(today) AS Left FROM "Projects"
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md,
       Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    columns: [File, Left]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }, { $duration: P-9M-3W-5D }]
      - [{ $link: Projects/Archive/Old Website.md }, { $duration: P-1Y-4M-1W-3D }]
      - [{ $link: Projects/Archive/Overview.md }, null]
      - [{ $link: Projects/Billing Rewrite.md }, { $duration: P-1W-5D }]
      - [{ $link: Projects/Café Menu.md }, { $duration: PT0S }]
      - [{ $link: Projects/Garden Planner.md }, { $duration: P5D }]
      - [{ $link: Projects/Kitchen Shelves.md }, null]
      - [{ $link: Projects/Lantern App.md }, { $duration: P3M2W6D }]
      - [{ $link: Projects/Podcast 🎙.md }, null]
      - [{ $link: Projects/Tax Return 2025.md }, { $duration: P-1W-3D }]
  - name: rows fail after LIMIT
    source: LIST rating + 1 FROM "Books" SORT file.name LIMIT 7
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/deep orbit.md, Books/Éloge du silence.md]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, 4.5], [{ $link: Books/A Winter of Glass.md }, 6],
       [{ $link: Books/Bread by Hand.md }, 5], [{ $link: Books/Counting Clouds.md }, 5.5],
       [{ $link: Books/deep orbit.md }, 3], [{ $link: Books/Éloge du silence.md }, 5]]
  - name: a failing sort key drops its row
    source: LIST FROM "Books" SORT 0 - rating
    paths:
      [Books/A Winter of Glass.md, Books/The Last Cartographer.md, Books/Counting Clouds.md, Books/雨の図書館.md,
       Books/Bread by Hand.md, Books/Éloge du silence.md, Books/A Summer of Ash.md, Books/The Tin Orchard.md,
       Books/deep orbit.md, Books/Zero to Loom.md]
    rows:
      [[{ $link: Books/A Winter of Glass.md }], [{ $link: Books/The Last Cartographer.md }],
       [{ $link: Books/Counting Clouds.md }], [{ $link: Books/雨の図書館.md }], [{ $link: Books/Bread by Hand.md }],
       [{ $link: Books/Éloge du silence.md }], [{ $link: Books/A Summer of Ash.md }],
       [{ $link: Books/The Tin Orchard.md }], [{ $link: Books/deep orbit.md }], [{ $link: Books/Zero to Loom.md }]]
  - name: a failing group key drops its row
    source: LIST FROM "Books" GROUP BY year % 10
    paths:
      - [Books/雨の図書館.md]
      - [Books/Counting Clouds.md]
      - [Books/A Summer of Ash.md, Books/Zero to Loom.md]
      - [Books/deep orbit.md]
      - [Books/Bread by Hand.md, Books/Harbour Lights 2.md]
      - [Books/Harbour Lights 10.md]
      - [Books/The Last Cartographer.md, Books/Éloge du silence.md]
      - [Books/A Winter of Glass.md, Books/The Tin Orchard.md]
    rows: [[0], [1], [2], [4], [5], [6], [8], [9]]
  - name: a failing FLATTEN drops its row
    source: TABLE g FROM "Books" FLATTEN filter(genres, (x) => x != "fantasy") AS g
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Counting Clouds.md, Books/Harbour Lights 2.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md,
       Books/The Last Cartographer.md, Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md,
       Books/Éloge du silence.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, g]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, dark fantasy], [{ $link: Books/A Winter of Glass.md }, adventure],
       [{ $link: Books/Bread by Hand.md }, cooking], [{ $link: Books/Counting Clouds.md }, science],
       [{ $link: Books/Counting Clouds.md }, nature], [{ $link: Books/Harbour Lights 2.md }, mystery],
       [{ $link: Books/Harbour Lights 2.md }, Science Fiction], [{ $link: Books/The Last Cartographer.md }, history],
       [{ $link: Books/The Last Cartographer.md }, adventure], [{ $link: Books/Untitled Draft.md }, null],
       [{ $link: Books/Zero to Loom.md }, craft], [{ $link: Books/deep orbit.md }, science fiction],
       [{ $link: Books/Éloge du silence.md }, essay], [{ $link: Books/Éloge du silence.md }, philosophy],
       [{ $link: Books/雨の図書館.md }, mystery]]
  - name: only rows that do not fail remain
    source: TABLE length(rating) FROM "Books"
    paths: [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/Untitled Draft.md]
    columns: [File, length(rating)]
    rows:
      - [{ $link: Books/Harbour Lights 10.md }, 0]
      - [{ $link: Books/Harbour Lights 2.md }, 0]
      - [{ $link: Books/Untitled Draft.md }, 0]
