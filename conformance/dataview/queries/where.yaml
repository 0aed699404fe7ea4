format: 1
defaults:
  dialect: dataview
  feature: filters
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: a value as a condition
    source: LIST WHERE rating
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/The Last Cartographer.md, Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/deep orbit.md,
       Books/Éloge du silence.md, Books/雨の図書館.md, Notes/Every Type.md, Notes/Inline Fields.md,
       Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md]
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/The Tin Orchard.md }],
       [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }], [{ $link: Books/Éloge du silence.md }],
       [{ $link: Books/雨の図書館.md }], [{ $link: Notes/Every Type.md }], [{ $link: Notes/Inline Fields.md }],
       [{ $link: Notes/Recipes/Lentil Soup.md }], [{ $link: Notes/Recipes/Plum Cake.md }]]
  - name: text is above any number
    source: TABLE rating WHERE rating > 4
    paths:
      [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/雨の図書館.md,
       Notes/Every Type.md, Notes/Inline Fields.md, Notes/Recipes/Plum Cake.md]
    columns: [File, rating]
    rows:
      [[{ $link: Books/A Winter of Glass.md }, 5], [{ $link: Books/Counting Clouds.md }, 4.5],
       [{ $link: Books/The Last Cartographer.md }, 5], [{ $link: Books/雨の図書館.md }, 4.5],
       [{ $link: Notes/Every Type.md }, "4"], [{ $link: Notes/Inline Fields.md }, great],
       [{ $link: Notes/Recipes/Plum Cake.md }, 5]]
  - name: null is below any number
    source: TABLE rating FROM "Books" WHERE rating < 3
    paths:
      [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/Untitled Draft.md, Books/Zero to Loom.md,
       Books/deep orbit.md]
    columns: [File, rating]
    rows:
      [[{ $link: Books/Harbour Lights 10.md }, null], [{ $link: Books/Harbour Lights 2.md }, null],
       [{ $link: Books/Untitled Draft.md }, null], [{ $link: Books/Zero to Loom.md }, 1],
       [{ $link: Books/deep orbit.md }, 2]]
  - name: equality keeps types apart
    source: TABLE rating WHERE rating = 4
    paths: [Books/Bread by Hand.md, Books/Éloge du silence.md, Notes/Recipes/Lentil Soup.md]
    columns: [File, rating]
    rows:
      - [{ $link: Books/Bread by Hand.md }, 4]
      - [{ $link: Books/Éloge du silence.md }, 4]
      - [{ $link: Notes/Recipes/Lentil Soup.md }, 4]
  - name: undated notes are overdue
    source: TABLE due FROM "Projects" WHERE due < date(today)
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md,
       Projects/Billing Rewrite.md, Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }, { $date: "2025-08-15" }]
      - [{ $link: Projects/Archive/Old Website.md }, { $date: "2025-01-31" }]
      - [{ $link: Projects/Archive/Overview.md }, null]
      - [{ $link: Projects/Billing Rewrite.md }, { $date: "2026-05-29" }]
      - [{ $link: Projects/Kitchen Shelves.md }, null]
      - [{ $link: Projects/Podcast 🎙.md }, null]
      - [{ $link: Projects/Tax Return 2025.md }, { $date: "2026-05-31" }]
  - name: a guard leaves undated notes out
    source: TABLE due FROM "Projects" WHERE due AND due < date(today)
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Billing Rewrite.md,
       Projects/Tax Return 2025.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }, { $date: "2025-08-15" }]
      - [{ $link: Projects/Archive/Old Website.md }, { $date: "2025-01-31" }]
      - [{ $link: Projects/Billing Rewrite.md }, { $date: "2026-05-29" }]
      - [{ $link: Projects/Tax Return 2025.md }, { $date: "2026-05-31" }]
  - { name: a date is never above text, source: LIST FROM "Projects" WHERE due > "2026-01-01", paths: [], rows: [] }
  - name: equal to null
    source: LIST FROM "Projects" WHERE budget = null
    paths: [Projects/Archive/Overview.md, Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md]
    rows:
      - [{ $link: Projects/Archive/Overview.md }]
      - [{ $link: Projects/Kitchen Shelves.md }]
      - [{ $link: Projects/Podcast 🎙.md }]
  - name: a key that is present but empty
    source: LIST FROM "Projects" WHERE contains(file.frontmatter, "budget") AND !budget
    paths: [Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
    rows: [[{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Tax Return 2025.md }]]
  - name: a failing row is dropped
    source: LIST FROM "Books" WHERE rating * 2 < 7
    paths: [Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/deep orbit.md]
    rows: [[{ $link: Books/The Tin Orchard.md }], [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }]]
  - name: a guard does not prevent failure
    source: LIST FROM "Books" WHERE !rating OR rating * 2 < 7
    paths: [Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/deep orbit.md]
    rows: [[{ $link: Books/The Tin Orchard.md }], [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }]]
  - name: and is no tighter than or
    source: LIST FROM "Books" WHERE status = "abandoned" OR status = "read" AND rating = 5
    paths: [Books/A Winter of Glass.md]
    rows: [[{ $link: Books/A Winter of Glass.md }]]
  - name: contains matches substrings
    source: TABLE genres FROM "Books" WHERE contains(genres, "science")
    paths: [Books/Counting Clouds.md, Books/deep orbit.md]
    columns: [File, genres]
    rows:
      - [{ $link: Books/Counting Clouds.md }, [science, nature]]
      - [{ $link: Books/deep orbit.md }, [science fiction]]
  - name: econtains matches items
    source: TABLE genres FROM "Books" WHERE econtains(genres, "fantasy")
    paths: [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/The Tin Orchard.md, Books/雨の図書館.md]
    columns: [File, genres]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, [fantasy, dark fantasy]]
      - [{ $link: Books/A Winter of Glass.md }, [fantasy, adventure]]
      - [{ $link: Books/The Tin Orchard.md }, fantasy]
      - [{ $link: Books/雨の図書館.md }, [fantasy, mystery]]
  - name: a list of results is true
    source: TABLE genres FROM "Books" WHERE containsword(genres, "fiction")
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/Zero to Loom.md, Books/deep orbit.md,
       Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, genres]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, [fantasy, dark fantasy]]
      - [{ $link: Books/A Winter of Glass.md }, [fantasy, adventure]]
      - [{ $link: Books/Bread by Hand.md }, [cooking]]
      - [{ $link: Books/Counting Clouds.md }, [science, nature]]
      - [{ $link: Books/Harbour Lights 2.md }, [mystery, Science Fiction]]
      - [{ $link: Books/The Last Cartographer.md }, [history, adventure]]
      - [{ $link: Books/Zero to Loom.md }, [craft]]
      - [{ $link: Books/deep orbit.md }, [science fiction]]
      - [{ $link: Books/Éloge du silence.md }, [essay, philosophy]]
      - [{ $link: Books/雨の図書館.md }, [fantasy, mystery]]
  - name: any of a list of results
    source: TABLE genres FROM "Books" WHERE any(containsword(genres, "fiction"))
    paths: [Books/Harbour Lights 2.md, Books/deep orbit.md]
    columns: [File, genres]
    rows:
      - [{ $link: Books/Harbour Lights 2.md }, [mystery, Science Fiction]]
      - [{ $link: Books/deep orbit.md }, [science fiction]]
  - name: seeking a list is always true
    source: LIST FROM "Books" WHERE contains(genres, ["cooking", "craft"])
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md,
       Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/Harbour Lights 2.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/The Tin Orchard.md }],
       [{ $link: Books/Untitled Draft.md }], [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }],
       [{ $link: Books/Éloge du silence.md }], [{ $link: Books/雨の図書館.md }]]
  - { name: a link contains no text, source: 'LIST FROM "Books" WHERE contains(author, "Odile")', paths: [], rows: [] }
  - name: a link as text
    source: LIST FROM "Books" WHERE contains(string(author), "Odile")
    paths: [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Éloge du silence.md]
    rows:
      - [{ $link: Books/A Summer of Ash.md }]
      - [{ $link: Books/A Winter of Glass.md }]
      - [{ $link: Books/Éloge du silence.md }]
  - name: lower fails on links
    source: LIST FROM "Books" WHERE lower(author) = "kwame osei"
    paths: [Books/Harbour Lights 10.md, Books/deep orbit.md]
    rows: [[{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/deep orbit.md }]]
  - name: any with a lambda
    source: LIST FROM "Books" WHERE any(genres, (g) => g = "mystery")
    paths: [Books/Harbour Lights 2.md, Books/The Tin Orchard.md, Books/Untitled Draft.md, Books/雨の図書館.md]
    rows:
      [[{ $link: Books/Harbour Lights 2.md }], [{ $link: Books/The Tin Orchard.md }],
       [{ $link: Books/Untitled Draft.md }], [{ $link: Books/雨の図書館.md }]]
  - name: contains beside econtains on tags
    source: LIST WHERE contains(file.tags, "#book") AND !econtains(file.tags, "#book")
    paths: [Notes/Reading Log.md]
    rows: [[{ $link: Notes/Reading Log.md }]]
  - name: by type
    source: LIST WHERE typeof(rating) = "string"
    paths: [Notes/Every Type.md, Notes/Inline Fields.md]
    rows: [[{ $link: Notes/Every Type.md }], [{ $link: Notes/Inline Fields.md }]]
  - name: a key with a space
    source: LIST WHERE row["Date Added"] >= date(2026-06-01)
    paths: [Books/Harbour Lights 2.md, Books/Éloge du silence.md]
    rows: [[{ $link: Books/Harbour Lights 2.md }], [{ $link: Books/Éloge du silence.md }]]
  - name: by duration
    source: LIST FROM "Daily" WHERE sleep >= dur(7 hours 10 min)
    paths: [Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-10.md]
    rows: [[{ $link: Daily/2026-06-01.md }], [{ $link: Daily/2026-06-07.md }], [{ $link: Daily/2026-06-10.md }]]
  - name: several WHERE clauses
    source: LIST WHERE rating >= 4 WHERE pages < 250 WHERE owned
    paths: [Books/Bread by Hand.md, Books/Éloge du silence.md]
    rows: [[{ $link: Books/Bread by Hand.md }], [{ $link: Books/Éloge du silence.md }]]
  - { name: no rows, source: LIST FROM "Books" WHERE false, paths: [], rows: [] }
