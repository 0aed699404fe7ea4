format: 1
defaults:
  dialect: dataview
  feature: columns
  origin: { engine: Dataview, version: "0.5.70" }
  kind: query
  vault: atlas
cases:
  - name: LIST alone
    source: LIST
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md,
       Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md,
       Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md, Home.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Retro.md, Notes/Empty.md, Notes/Every Type.md, Notes/Inbox.md, Notes/Inline Fields.md,
       Notes/Reading Log.md, Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md,
       People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md, Projects/Archive/Boat Share.md,
       Projects/Archive/Old Website.md, Projects/Archive/Overview.md, Projects/Billing Rewrite.md,
       Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md,
       Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/Harbour Lights 2.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/The Tin Orchard.md }],
       [{ $link: Books/Untitled Draft.md }], [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }],
       [{ $link: Books/Éloge du silence.md }], [{ $link: Books/雨の図書館.md }], [{ $link: Daily/2026-05-31.md }],
       [{ $link: Daily/2026-06-01.md }], [{ $link: Daily/2026-06-07.md }], [{ $link: Daily/2026-06-08.md }],
       [{ $link: Daily/2026-06-09.md }], [{ $link: Daily/2026-06-10.md }], [{ $link: Home.md }],
       [{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Meetings/Lantern Kickoff.md }],
       [{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Empty.md }], [{ $link: Notes/Every Type.md }],
       [{ $link: Notes/Inbox.md }], [{ $link: Notes/Inline Fields.md }], [{ $link: Notes/Reading Log.md }],
       [{ $link: Notes/Recipes/Flatbread.md }], [{ $link: Notes/Recipes/Lentil Soup.md }],
       [{ $link: Notes/Recipes/Plum Cake.md }], [{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }],
       [{ $link: People/Jun Takeda.md }], [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }],
       [{ $link: People/Tomás Ibarra.md }], [{ $link: People/Zoë Brandt.md }],
       [{ $link: Projects/Archive/Boat Share.md }], [{ $link: Projects/Archive/Old Website.md }],
       [{ $link: Projects/Archive/Overview.md }], [{ $link: Projects/Billing Rewrite.md }],
       [{ $link: Projects/Café Menu.md }], [{ $link: Projects/Garden Planner.md }],
       [{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Lantern App.md }],
       [{ $link: Projects/Podcast 🎙.md }], [{ $link: Projects/Tax Return 2025.md }]]
  - name: TABLE alone
    source: TABLE
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md,
       Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md,
       Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md, Home.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Retro.md, Notes/Empty.md, Notes/Every Type.md, Notes/Inbox.md, Notes/Inline Fields.md,
       Notes/Reading Log.md, Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md,
       People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md, Projects/Archive/Boat Share.md,
       Projects/Archive/Old Website.md, Projects/Archive/Overview.md, Projects/Billing Rewrite.md,
       Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md,
       Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    columns: [File]
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/Harbour Lights 2.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/The Tin Orchard.md }],
       [{ $link: Books/Untitled Draft.md }], [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }],
       [{ $link: Books/Éloge du silence.md }], [{ $link: Books/雨の図書館.md }], [{ $link: Daily/2026-05-31.md }],
       [{ $link: Daily/2026-06-01.md }], [{ $link: Daily/2026-06-07.md }], [{ $link: Daily/2026-06-08.md }],
       [{ $link: Daily/2026-06-09.md }], [{ $link: Daily/2026-06-10.md }], [{ $link: Home.md }],
       [{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Meetings/Lantern Kickoff.md }],
       [{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Empty.md }], [{ $link: Notes/Every Type.md }],
       [{ $link: Notes/Inbox.md }], [{ $link: Notes/Inline Fields.md }], [{ $link: Notes/Reading Log.md }],
       [{ $link: Notes/Recipes/Flatbread.md }], [{ $link: Notes/Recipes/Lentil Soup.md }],
       [{ $link: Notes/Recipes/Plum Cake.md }], [{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }],
       [{ $link: People/Jun Takeda.md }], [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }],
       [{ $link: People/Tomás Ibarra.md }], [{ $link: People/Zoë Brandt.md }],
       [{ $link: Projects/Archive/Boat Share.md }], [{ $link: Projects/Archive/Old Website.md }],
       [{ $link: Projects/Archive/Overview.md }], [{ $link: Projects/Billing Rewrite.md }],
       [{ $link: Projects/Café Menu.md }], [{ $link: Projects/Garden Planner.md }],
       [{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Lantern App.md }],
       [{ $link: Projects/Podcast 🎙.md }], [{ $link: Projects/Tax Return 2025.md }]]
  - name: keywords in lower case
    source: list from "People"
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    rows:
      [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }],
       [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }], [{ $link: People/Tomás Ibarra.md }],
       [{ $link: People/Zoë Brandt.md }]]
  - name: a table without fields
    source: TABLE FROM "People"
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    columns: [File]
    rows:
      [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }],
       [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }], [{ $link: People/Tomás Ibarra.md }],
       [{ $link: People/Zoë Brandt.md }]]
  - name: a table without any column
    source: TABLE WITHOUT ID FROM "Meetings"
    paths: [Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    columns: []
    rows: [[], [], []]
  - name: a list without id or value
    source: LIST WITHOUT ID FROM "Meetings"
    paths: [Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    rows:
      - [{ $link: Meetings/20260415 Garden Walk.md }]
      - [{ $link: Meetings/Lantern Kickoff.md }]
      - [{ $link: Meetings/Lantern Retro.md }]
  - name: a list with a value
    source: LIST city FROM "People"
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    rows:
      [[{ $link: People/Bo Achterberg.md }, Utrecht], [{ $link: People/Ines Varga.md }, Graz],
       [{ $link: People/Jun Takeda.md }, 札幌], [{ $link: People/Odile Marchetti.md }, Lyon],
       [{ $link: People/Overview.md }, null], [{ $link: People/Tomás Ibarra.md }, Valparaíso],
       [{ $link: People/Zoë Brandt.md }, Graz]]
  - name: a list of values alone
    source: LIST WITHOUT ID file.name + " (" + city + ")" FROM "People"
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    rows:
      [[Bo Achterberg (Utrecht)], [Ines Varga (Graz)], [Jun Takeda (札幌)], [Odile Marchetti (Lyon)], [Overview (\-)],
       [Tomás Ibarra (Valparaíso)], [Zoë Brandt (Graz)]]
  - name: titles by AS
    source: table without id file.link as Who, role As "What they do" from "People"
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    columns: [Who, What they do]
    rows:
      [[{ $link: People/Bo Achterberg.md }, Engineer], [{ $link: People/Ines Varga.md }, designer],
       [{ $link: People/Jun Takeda.md }, engineer], [{ $link: People/Odile Marchetti.md }, writer],
       [{ $link: People/Overview.md }, null], [{ $link: People/Tomás Ibarra.md }, writer],
       [{ $link: People/Zoë Brandt.md }, null]]
  - name: a heading is the field's text
    source: TABLE rating * 2, upper( status ), "fixed", 7 FROM "Books" WHERE rating
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/The Last Cartographer.md, Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/deep orbit.md,
       Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, rating * 2, upper( status ), '"fixed"', "7"]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, 7, READ, fixed, 7]
      - [{ $link: Books/A Winter of Glass.md }, 10, READ, fixed, 7]
      - [{ $link: Books/Bread by Hand.md }, 8, READING, fixed, 7]
      - [{ $link: Books/Counting Clouds.md }, 9, READ, fixed, 7]
      - [{ $link: Books/The Last Cartographer.md }, 10, READING, fixed, 7]
      - [{ $link: Books/The Tin Orchard.md }, 6, READ, fixed, 7]
      - [{ $link: Books/Zero to Loom.md }, 2, READ, fixed, 7]
      - [{ $link: Books/deep orbit.md }, 4, ABANDONED, fixed, 7]
      - [{ $link: Books/Éloge du silence.md }, 8, READ, fixed, 7]
      - [{ $link: Books/雨の図書館.md }, 9, READ, fixed, 7]
  - name: a heading over several lines
    source: |-
      TABLE pages +
         year, [pages,
       year] FROM "Books" WHERE pages > 500
    paths: [Books/A Summer of Ash.md, Books/deep orbit.md]
    columns: [File, pages +year, "[pages,year]"]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, 2552, [530, 2022]]
      - [{ $link: Books/deep orbit.md }, 2664, [640, 2024]]
  - name: titles in any script or none
    source: 'TABLE rating AS 評価, pages AS page-count, year AS "" FROM #favorite'
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    columns: [File, 評価, page-count, ""]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, 5, 412, 2019]
      - [{ $link: Books/Counting Clouds.md }, 4.5, 188, 2021]
      - [{ $link: Books/The Last Cartographer.md }, 5, 476, 2008]
  - name: a repeated column
    source: "TABLE rating, rating FROM #favorite"
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    columns: [File, rating, rating]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, 5, 5]
      - [{ $link: Books/Counting Clouds.md }, 4.5, 4.5]
      - [{ $link: Books/The Last Cartographer.md }, 5, 5]
  - { name: a column does not see a title, source: "TABLE rating AS r, r + 1 AS next FROM #favorite", error: true }
  - name: WHERE does not see a title
    source: TABLE rating AS r FROM "Books" WHERE r
    paths: []
    columns: [File, r]
    rows: []
  - name: blank lines and indents
    source: "\n  TABLE\n  status,\n  priority\n  FROM \"Projects\"\n\n"
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md,
       Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    columns: [File, status, priority]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }, cancelled, 4]
      - [{ $link: Projects/Archive/Old Website.md }, done, 2]
      - [{ $link: Projects/Archive/Overview.md }, null, null]
      - [{ $link: Projects/Billing Rewrite.md }, blocked, 1]
      - [{ $link: Projects/Café Menu.md }, active, 3]
      - [{ $link: Projects/Garden Planner.md }, active, 1]
      - [{ $link: Projects/Kitchen Shelves.md }, on-hold, 3]
      - [{ $link: Projects/Lantern App.md }, active, 2]
      - [{ $link: Projects/Podcast 🎙.md }, idea, null]
      - [{ $link: Projects/Tax Return 2025.md }, done, 2]
  - name: comments
    source: |-
      // who lives where
      TABLE city // the town
      FROM "People" // everyone
      // only some
      WHERE city = "Graz" // end
    paths: [People/Ines Varga.md, People/Zoë Brandt.md]
    columns: [File, city]
    rows: [[{ $link: People/Ines Varga.md }, Graz], [{ $link: People/Zoë Brandt.md }, Graz]]
  - name: clauses without FROM
    source: LIST file.folder SORT file.name DESC LIMIT 3
    paths: [Books/雨の図書館.md, People/Zoë Brandt.md, Books/Zero to Loom.md]
    rows:
      - [{ $link: Books/雨の図書館.md }, Books]
      - [{ $link: People/Zoë Brandt.md }, People]
      - [{ $link: Books/Zero to Loom.md }, Books]
  - name: LIMIT after a bare LIST
    source: |-
      LIST
      LIMIT 2
    paths: [Books/A Summer of Ash.md, Books/A Winter of Glass.md]
    rows: [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }]]
  - name: links as cells
    source: 'TABLE elink(website, "site") AS Site, link(file.path, role) AS Role FROM #author'
    paths: [People/Jun Takeda.md, People/Odile Marchetti.md, People/Tomás Ibarra.md]
    columns: [File, Site, Role]
    rows:
      - [{ $link: People/Jun Takeda.md }, null, { $link: People/Jun Takeda.md, display: engineer }]
      - [{ $link: People/Odile Marchetti.md }, { $url: "https://example.org/odile", display: site }, { $link: People/Odile Marchetti.md, display: writer }]
      - [{ $link: People/Tomás Ibarra.md }, null, { $link: People/Tomás Ibarra.md, display: writer }]
