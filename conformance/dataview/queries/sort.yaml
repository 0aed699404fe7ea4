format: 1
defaults:
  dialect: dataview
  feature: sorting
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: ascending by default
    source: TABLE rating FROM "Books" SORT rating
    paths:
      [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/Untitled Draft.md, Books/Zero to Loom.md,
       Books/deep orbit.md, Books/The Tin Orchard.md, Books/A Summer of Ash.md, Books/Bread by Hand.md,
       Books/Éloge du silence.md, Books/Counting Clouds.md, Books/雨の図書館.md, Books/A Winter of Glass.md,
       Books/The Last Cartographer.md]
    columns: [File, rating]
    rows:
      [[{ $link: Books/Harbour Lights 10.md }, null], [{ $link: Books/Harbour Lights 2.md }, null],
       [{ $link: Books/Untitled Draft.md }, null], [{ $link: Books/Zero to Loom.md }, 1],
       [{ $link: Books/deep orbit.md }, 2], [{ $link: Books/The Tin Orchard.md }, 3],
       [{ $link: Books/A Summer of Ash.md }, 3.5], [{ $link: Books/Bread by Hand.md }, 4],
       [{ $link: Books/Éloge du silence.md }, 4], [{ $link: Books/Counting Clouds.md }, 4.5],
       [{ $link: Books/雨の図書館.md }, 4.5], [{ $link: Books/A Winter of Glass.md }, 5],
       [{ $link: Books/The Last Cartographer.md }, 5]]
  - name: descending
    source: TABLE rating FROM "Books" SORT rating DESC
    paths:
      [Books/A Winter of Glass.md, Books/The Last Cartographer.md, Books/Counting Clouds.md, Books/雨の図書館.md,
       Books/Bread by Hand.md, Books/Éloge du silence.md, Books/A Summer of Ash.md, Books/The Tin Orchard.md,
       Books/deep orbit.md, Books/Zero to Loom.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md,
       Books/Untitled Draft.md]
    columns: [File, rating]
    rows:
      [[{ $link: Books/A Winter of Glass.md }, 5], [{ $link: Books/The Last Cartographer.md }, 5],
       [{ $link: Books/Counting Clouds.md }, 4.5], [{ $link: Books/雨の図書館.md }, 4.5],
       [{ $link: Books/Bread by Hand.md }, 4], [{ $link: Books/Éloge du silence.md }, 4],
       [{ $link: Books/A Summer of Ash.md }, 3.5], [{ $link: Books/The Tin Orchard.md }, 3],
       [{ $link: Books/deep orbit.md }, 2], [{ $link: Books/Zero to Loom.md }, 1],
       [{ $link: Books/Harbour Lights 10.md }, null], [{ $link: Books/Harbour Lights 2.md }, null],
       [{ $link: Books/Untitled Draft.md }, null]]
  - name: descending in full
    source: TABLE rating WHERE rating SORT rating descending
    paths:
      [Notes/Inline Fields.md, Notes/Every Type.md, Books/A Winter of Glass.md, Books/The Last Cartographer.md,
       Notes/Recipes/Plum Cake.md, Books/Counting Clouds.md, Books/雨の図書館.md, Books/Bread by Hand.md,
       Books/Éloge du silence.md, Notes/Recipes/Lentil Soup.md, Books/A Summer of Ash.md, Books/The Tin Orchard.md,
       Books/deep orbit.md, Books/Zero to Loom.md]
    columns: [File, rating]
    rows:
      [[{ $link: Notes/Inline Fields.md }, great], [{ $link: Notes/Every Type.md }, "4"],
       [{ $link: Books/A Winter of Glass.md }, 5], [{ $link: Books/The Last Cartographer.md }, 5],
       [{ $link: Notes/Recipes/Plum Cake.md }, 5], [{ $link: Books/Counting Clouds.md }, 4.5],
       [{ $link: Books/雨の図書館.md }, 4.5], [{ $link: Books/Bread by Hand.md }, 4],
       [{ $link: Books/Éloge du silence.md }, 4], [{ $link: Notes/Recipes/Lentil Soup.md }, 4],
       [{ $link: Books/A Summer of Ash.md }, 3.5], [{ $link: Books/The Tin Orchard.md }, 3],
       [{ $link: Books/deep orbit.md }, 2], [{ $link: Books/Zero to Loom.md }, 1]]
  - name: text collates
    source: LIST FROM "Books" SORT file.name ASCENDING
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/deep orbit.md, Books/Éloge du silence.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md,
       Books/The Last Cartographer.md, Books/The Tin Orchard.md, Books/Untitled Draft.md, Books/Zero to Loom.md,
       Books/雨の図書館.md]
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }], [{ $link: Books/deep orbit.md }],
       [{ $link: Books/Éloge du silence.md }], [{ $link: Books/Harbour Lights 10.md }],
       [{ $link: Books/Harbour Lights 2.md }], [{ $link: Books/The Last Cartographer.md }],
       [{ $link: Books/The Tin Orchard.md }], [{ $link: Books/Untitled Draft.md }], [{ $link: Books/Zero to Loom.md }],
       [{ $link: Books/雨の図書館.md }]]
  - name: links
    source: LIST FROM "Books" SORT file.link DESC
    paths:
      [Books/雨の図書館.md, Books/Zero to Loom.md, Books/Untitled Draft.md, Books/The Tin Orchard.md,
       Books/The Last Cartographer.md, Books/Harbour Lights 2.md, Books/Harbour Lights 10.md, Books/Éloge du silence.md,
       Books/deep orbit.md, Books/Counting Clouds.md, Books/Bread by Hand.md, Books/A Winter of Glass.md,
       Books/A Summer of Ash.md]
    rows:
      [[{ $link: Books/雨の図書館.md }], [{ $link: Books/Zero to Loom.md }], [{ $link: Books/Untitled Draft.md }],
       [{ $link: Books/The Tin Orchard.md }], [{ $link: Books/The Last Cartographer.md }],
       [{ $link: Books/Harbour Lights 2.md }], [{ $link: Books/Harbour Lights 10.md }],
       [{ $link: Books/Éloge du silence.md }], [{ $link: Books/deep orbit.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/Bread by Hand.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/A Summer of Ash.md }]]
  - name: links among text
    source: TABLE author FROM "Books" SORT author
    paths:
      [Books/Untitled Draft.md, Books/Harbour Lights 2.md, Books/雨の図書館.md, Books/A Summer of Ash.md,
       Books/A Winter of Glass.md, Books/Éloge du silence.md, Books/Counting Clouds.md, Books/The Last Cartographer.md,
       Books/The Tin Orchard.md, Books/Harbour Lights 10.md, Books/deep orbit.md, Books/Bread by Hand.md,
       Books/Zero to Loom.md]
    columns: [File, author]
    rows:
      - [{ $link: Books/Untitled Draft.md }, null]
      - [{ $link: Books/Harbour Lights 2.md }, [Kwame Osei, Petra Lindqvist]]
      - [{ $link: Books/雨の図書館.md }, { $link: People/Jun Takeda.md }]
      - [{ $link: Books/A Summer of Ash.md }, { $link: People/Odile Marchetti.md }]
      - [{ $link: Books/A Winter of Glass.md }, { $link: People/Odile Marchetti.md }]
      - [{ $link: Books/Éloge du silence.md }, { $link: People/Odile Marchetti.md, display: O. Marchetti }]
      - [{ $link: Books/Counting Clouds.md }, { $link: People/Tomás Ibarra.md }]
      - [{ $link: Books/The Last Cartographer.md }, { $link: People/Tomás Ibarra.md }]
      - [{ $link: Books/The Tin Orchard.md }, { $link: Wren Halloway }]
      - [{ $link: Books/Harbour Lights 10.md }, Kwame Osei]
      - [{ $link: Books/deep orbit.md }, Kwame Osei]
      - [{ $link: Books/Bread by Hand.md }, Petra Lindqvist]
      - [{ $link: Books/Zero to Loom.md }, Petra Lindqvist]
  - name: lists
    source: TABLE genres FROM "Books" SORT genres
    paths:
      [Books/Untitled Draft.md, Books/Harbour Lights 10.md, Books/Bread by Hand.md, Books/Zero to Loom.md,
       Books/Éloge du silence.md, Books/A Winter of Glass.md, Books/A Summer of Ash.md, Books/雨の図書館.md,
       Books/The Last Cartographer.md, Books/Harbour Lights 2.md, Books/Counting Clouds.md, Books/deep orbit.md,
       Books/The Tin Orchard.md]
    columns: [File, genres]
    rows:
      - [{ $link: Books/Untitled Draft.md }, null]
      - [{ $link: Books/Harbour Lights 10.md }, []]
      - [{ $link: Books/Bread by Hand.md }, [cooking]]
      - [{ $link: Books/Zero to Loom.md }, [craft]]
      - [{ $link: Books/Éloge du silence.md }, [essay, philosophy]]
      - [{ $link: Books/A Winter of Glass.md }, [fantasy, adventure]]
      - [{ $link: Books/A Summer of Ash.md }, [fantasy, dark fantasy]]
      - [{ $link: Books/雨の図書館.md }, [fantasy, mystery]]
      - [{ $link: Books/The Last Cartographer.md }, [history, adventure]]
      - [{ $link: Books/Harbour Lights 2.md }, [mystery, Science Fiction]]
      - [{ $link: Books/Counting Clouds.md }, [science, nature]]
      - [{ $link: Books/deep orbit.md }, [science fiction]]
      - [{ $link: Books/The Tin Orchard.md }, fantasy]
  - name: several keys
    source: TABLE status, priority FROM "Projects" SORT priority ASC, status DESC, file.name
    paths:
      [Projects/Podcast 🎙.md, Projects/Archive/Overview.md, Projects/Billing Rewrite.md, Projects/Garden Planner.md,
       Projects/Archive/Old Website.md, Projects/Tax Return 2025.md, Projects/Lantern App.md,
       Projects/Kitchen Shelves.md, Projects/Café Menu.md, Projects/Archive/Boat Share.md]
    columns: [File, status, priority]
    rows:
      - [{ $link: Projects/Podcast 🎙.md }, idea, null]
      - [{ $link: Projects/Archive/Overview.md }, null, null]
      - [{ $link: Projects/Billing Rewrite.md }, blocked, 1]
      - [{ $link: Projects/Garden Planner.md }, active, 1]
      - [{ $link: Projects/Archive/Old Website.md }, done, 2]
      - [{ $link: Projects/Tax Return 2025.md }, done, 2]
      - [{ $link: Projects/Lantern App.md }, active, 2]
      - [{ $link: Projects/Kitchen Shelves.md }, on-hold, 3]
      - [{ $link: Projects/Café Menu.md }, active, 3]
      - [{ $link: Projects/Archive/Boat Share.md }, cancelled, 4]
  - name: the last SORT leads
    source: TABLE status, priority FROM "Projects" SORT priority SORT status
    paths:
      [Projects/Archive/Overview.md, Projects/Garden Planner.md, Projects/Lantern App.md, Projects/Café Menu.md,
       Projects/Billing Rewrite.md, Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md,
       Projects/Tax Return 2025.md, Projects/Podcast 🎙.md, Projects/Kitchen Shelves.md]
    columns: [File, status, priority]
    rows:
      - [{ $link: Projects/Archive/Overview.md }, null, null]
      - [{ $link: Projects/Garden Planner.md }, active, 1]
      - [{ $link: Projects/Lantern App.md }, active, 2]
      - [{ $link: Projects/Café Menu.md }, active, 3]
      - [{ $link: Projects/Billing Rewrite.md }, blocked, 1]
      - [{ $link: Projects/Archive/Boat Share.md }, cancelled, 4]
      - [{ $link: Projects/Archive/Old Website.md }, done, 2]
      - [{ $link: Projects/Tax Return 2025.md }, done, 2]
      - [{ $link: Projects/Podcast 🎙.md }, idea, null]
      - [{ $link: Projects/Kitchen Shelves.md }, on-hold, 3]
  - name: booleans
    source: TABLE archived FROM "Projects" SORT archived DESC
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md,
       Projects/Billing Rewrite.md, Projects/Garden Planner.md, Projects/Lantern App.md, Projects/Tax Return 2025.md,
       Projects/Café Menu.md, Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md]
    columns: [File, archived]
    rows:
      [[{ $link: Projects/Archive/Boat Share.md }, true], [{ $link: Projects/Archive/Old Website.md }, true],
       [{ $link: Projects/Archive/Overview.md }, true], [{ $link: Projects/Billing Rewrite.md }, false],
       [{ $link: Projects/Garden Planner.md }, false], [{ $link: Projects/Lantern App.md }, false],
       [{ $link: Projects/Tax Return 2025.md }, false], [{ $link: Projects/Café Menu.md }, null],
       [{ $link: Projects/Kitchen Shelves.md }, null], [{ $link: Projects/Podcast 🎙.md }, null]]
  - name: durations
    source: TABLE estimate FROM "Projects" SORT estimate DESC
    paths:
      [Projects/Lantern App.md, Projects/Billing Rewrite.md, Projects/Garden Planner.md, Projects/Tax Return 2025.md,
       Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md,
       Projects/Café Menu.md, Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md]
    columns: [File, estimate]
    rows:
      - [{ $link: Projects/Lantern App.md }, { $duration: P8M }]
      - [{ $link: Projects/Billing Rewrite.md }, { $duration: P3M }]
      - [{ $link: Projects/Garden Planner.md }, { $duration: P6W }]
      - [{ $link: Projects/Tax Return 2025.md }, { $duration: P2D }]
      - [{ $link: Projects/Archive/Boat Share.md }, null]
      - [{ $link: Projects/Archive/Old Website.md }, null]
      - [{ $link: Projects/Archive/Overview.md }, null]
      - [{ $link: Projects/Café Menu.md }, null]
      - [{ $link: Projects/Kitchen Shelves.md }, null]
      - [{ $link: Projects/Podcast 🎙.md }, null]
  - name: a default for missing values
    source: TABLE due FROM "Projects" SORT default(due, date(2999-01-01))
    paths:
      [Projects/Archive/Old Website.md, Projects/Archive/Boat Share.md, Projects/Billing Rewrite.md,
       Projects/Tax Return 2025.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Lantern App.md,
       Projects/Archive/Overview.md, Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Archive/Old Website.md }, { $date: "2025-01-31" }]
      - [{ $link: Projects/Archive/Boat Share.md }, { $date: "2025-08-15" }]
      - [{ $link: Projects/Billing Rewrite.md }, { $date: "2026-05-29" }]
      - [{ $link: Projects/Tax Return 2025.md }, { $date: "2026-05-31" }]
      - [{ $link: Projects/Café Menu.md }, { $date: "2026-06-10" }]
      - [{ $link: Projects/Garden Planner.md }, { $date: "2026-06-15" }]
      - [{ $link: Projects/Lantern App.md }, { $date: "2026-09-30" }]
      - [{ $link: Projects/Archive/Overview.md }, null]
      - [{ $link: Projects/Kitchen Shelves.md }, null]
      - [{ $link: Projects/Podcast 🎙.md }, null]
  - name: accented text
    source: TABLE city FROM "People" SORT city
    paths:
      [People/Overview.md, People/Ines Varga.md, People/Zoë Brandt.md, People/Odile Marchetti.md,
       People/Bo Achterberg.md, People/Tomás Ibarra.md, People/Jun Takeda.md]
    columns: [File, city]
    rows:
      [[{ $link: People/Overview.md }, null], [{ $link: People/Ines Varga.md }, Graz],
       [{ $link: People/Zoë Brandt.md }, Graz], [{ $link: People/Odile Marchetti.md }, Lyon],
       [{ $link: People/Bo Achterberg.md }, Utrecht], [{ $link: People/Tomás Ibarra.md }, Valparaíso],
       [{ $link: People/Jun Takeda.md }, 札幌]]
  - name: an order of one's own
    source: "TABLE status FROM #project SORT {active: 1, blocked: 2, done: 3}[status], due DESC"
    paths:
      [Projects/Archive/Boat Share.md, Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md, Projects/Lantern App.md,
       Projects/Garden Planner.md, Projects/Café Menu.md, Projects/Billing Rewrite.md, Projects/Tax Return 2025.md,
       Projects/Archive/Old Website.md]
    columns: [File, status]
    rows:
      [[{ $link: Projects/Archive/Boat Share.md }, cancelled], [{ $link: Projects/Kitchen Shelves.md }, on-hold],
       [{ $link: Projects/Podcast 🎙.md }, idea], [{ $link: Projects/Lantern App.md }, active],
       [{ $link: Projects/Garden Planner.md }, active], [{ $link: Projects/Café Menu.md }, active],
       [{ $link: Projects/Billing Rewrite.md }, blocked], [{ $link: Projects/Tax Return 2025.md }, done],
       [{ $link: Projects/Archive/Old Website.md }, done]]
  - name: by a hash
    source: LIST FROM "People" SORT hash("seed", file.name)
    paths:
      [People/Tomás Ibarra.md, People/Bo Achterberg.md, People/Jun Takeda.md, People/Ines Varga.md,
       People/Odile Marchetti.md, People/Overview.md, People/Zoë Brandt.md]
    rows:
      [[{ $link: People/Tomás Ibarra.md }], [{ $link: People/Bo Achterberg.md }], [{ $link: People/Jun Takeda.md }],
       [{ $link: People/Ines Varga.md }], [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }],
       [{ $link: People/Zoë Brandt.md }]]
  - name: a missing key keeps the order
    source: LIST FROM "People" SORT absent DESC
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    rows:
      [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }],
       [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }], [{ $link: People/Tomás Ibarra.md }],
       [{ $link: People/Zoë Brandt.md }]]
