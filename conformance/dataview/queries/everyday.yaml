format: 1
defaults:
  dialect: dataview
  feature: everyday
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: all books
    source: |-
      LIST
      FROM #book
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
  - name: book shelf
    source: |-
      TABLE author, year, rating
      FROM "Books"
      SORT file.name ASC
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/deep orbit.md, Books/Éloge du silence.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md,
       Books/The Last Cartographer.md, Books/The Tin Orchard.md, Books/Untitled Draft.md, Books/Zero to Loom.md,
       Books/雨の図書館.md]
    columns: [File, author, year, rating]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, { $link: People/Odile Marchetti.md }, 2022, 3.5]
      - [{ $link: Books/A Winter of Glass.md }, { $link: People/Odile Marchetti.md }, 2019, 5]
      - [{ $link: Books/Bread by Hand.md }, Petra Lindqvist, 2015, 4]
      - [{ $link: Books/Counting Clouds.md }, { $link: People/Tomás Ibarra.md }, 2021, 4.5]
      - [{ $link: Books/deep orbit.md }, Kwame Osei, 2024, 2]
      - [{ $link: Books/Éloge du silence.md }, { $link: People/Odile Marchetti.md, display: O. Marchetti }, 1998, 4]
      - [{ $link: Books/Harbour Lights 10.md }, Kwame Osei, 2026, null]
      - [{ $link: Books/Harbour Lights 2.md }, [Kwame Osei, Petra Lindqvist], 2025, null]
      - [{ $link: Books/The Last Cartographer.md }, { $link: People/Tomás Ibarra.md }, 2008, 5]
      - [{ $link: Books/The Tin Orchard.md }, { $link: Wren Halloway }, 2019, 3]
      - [{ $link: Books/Untitled Draft.md }, null, null, null]
      - [{ $link: Books/Zero to Loom.md }, Petra Lindqvist, 2012, 1]
      - [{ $link: Books/雨の図書館.md }, { $link: People/Jun Takeda.md }, 2020, 4.5]
  - name: best books
    source: |-
      TABLE author, rating
      FROM #book
      WHERE rating >= 4
      SORT rating DESC
    paths:
      [Books/A Winter of Glass.md, Books/The Last Cartographer.md, Books/Counting Clouds.md, Books/雨の図書館.md,
       Books/Bread by Hand.md, Books/Éloge du silence.md]
    columns: [File, author, rating]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, { $link: People/Odile Marchetti.md }, 5]
      - [{ $link: Books/The Last Cartographer.md }, { $link: People/Tomás Ibarra.md }, 5]
      - [{ $link: Books/Counting Clouds.md }, { $link: People/Tomás Ibarra.md }, 4.5]
      - [{ $link: Books/雨の図書館.md }, { $link: People/Jun Takeda.md }, 4.5]
      - [{ $link: Books/Bread by Hand.md }, Petra Lindqvist, 4]
      - [{ $link: Books/Éloge du silence.md }, { $link: People/Odile Marchetti.md, display: O. Marchetti }, 4]
  - name: weak books
    source: |-
      TABLE rating
      FROM "Books"
      WHERE rating < 3
    paths:
      [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/Untitled Draft.md, Books/Zero to Loom.md,
       Books/deep orbit.md]
    columns: [File, rating]
    rows:
      [[{ $link: Books/Harbour Lights 10.md }, null], [{ $link: Books/Harbour Lights 2.md }, null],
       [{ $link: Books/Untitled Draft.md }, null], [{ $link: Books/Zero to Loom.md }, 1],
       [{ $link: Books/deep orbit.md }, 2]]
  - name: weak rated books
    source: |-
      TABLE rating
      FROM "Books"
      WHERE rating AND rating <= 3
      SORT rating
    paths: [Books/Zero to Loom.md, Books/deep orbit.md, Books/The Tin Orchard.md]
    columns: [File, rating]
    rows:
      - [{ $link: Books/Zero to Loom.md }, 1]
      - [{ $link: Books/deep orbit.md }, 2]
      - [{ $link: Books/The Tin Orchard.md }, 3]
  - name: unrated books
    source: |-
      LIST
      FROM "Books"
      WHERE !rating
    paths: [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/Untitled Draft.md]
    rows:
      - [{ $link: Books/Harbour Lights 10.md }]
      - [{ $link: Books/Harbour Lights 2.md }]
      - [{ $link: Books/Untitled Draft.md }]
  - name: rating is null
    source: |-
      LIST
      FROM #book
      WHERE rating = null
    paths: [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/Untitled Draft.md]
    rows:
      - [{ $link: Books/Harbour Lights 10.md }]
      - [{ $link: Books/Harbour Lights 2.md }]
      - [{ $link: Books/Untitled Draft.md }]
  - name: has finish date
    source: |-
      TABLE finished
      FROM "Books"
      WHERE finished != null
      SORT finished DESC
    paths:
      [Books/Éloge du silence.md, Books/雨の図書館.md, Books/Zero to Loom.md, Books/A Summer of Ash.md,
       Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md]
    columns: [File, finished]
    rows:
      - [{ $link: Books/Éloge du silence.md }, { $date: "2026-06-07" }]
      - [{ $link: Books/雨の図書館.md }, { $date: "2026-05-02" }]
      - [{ $link: Books/Zero to Loom.md }, { $date: "2026-03-21" }]
      - [{ $link: Books/A Summer of Ash.md }, { $date: "2026-03-15" }]
      - [{ $link: Books/A Winter of Glass.md }, { $date: "2026-01-28" }]
      - [{ $link: Books/Counting Clouds.md }, { $date: "2025-11-09" }]
      - [{ $link: Books/The Tin Orchard.md }, { $date: "2025-08-01" }]
  - name: now reading
    source: |-
      LIST author
      FROM #book
      WHERE status = "reading"
    paths: [Books/Bread by Hand.md]
    rows: [[{ $link: Books/Bread by Hand.md }, Petra Lindqvist]]
  - name: now reading any case
    source: |-
      TABLE started
      FROM #book
      WHERE lower(status) = "reading"
    paths: [Books/Bread by Hand.md, Books/The Last Cartographer.md]
    columns: [File, started]
    rows:
      - [{ $link: Books/Bread by Hand.md }, { $date: "2026-05-20" }]
      - [{ $link: Books/The Last Cartographer.md }, { $date: "2026-05-30" }]
  - name: not yet read
    source: |-
      TABLE status
      FROM "Books"
      WHERE status != "read"
    paths:
      [Books/Bread by Hand.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md,
       Books/Untitled Draft.md, Books/deep orbit.md]
    columns: [File, status]
    rows:
      [[{ $link: Books/Bread by Hand.md }, reading], [{ $link: Books/Harbour Lights 10.md }, to-read],
       [{ $link: Books/Harbour Lights 2.md }, to-read], [{ $link: Books/The Last Cartographer.md }, Reading],
       [{ $link: Books/Untitled Draft.md }, null], [{ $link: Books/deep orbit.md }, abandoned]]
  - name: status contains
    source: |-
      TABLE status
      FROM "Books"
      WHERE contains(status, "read")
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Tin Orchard.md, Books/Zero to Loom.md,
       Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, status]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, read], [{ $link: Books/A Winter of Glass.md }, read],
       [{ $link: Books/Bread by Hand.md }, reading], [{ $link: Books/Counting Clouds.md }, read],
       [{ $link: Books/Harbour Lights 10.md }, to-read], [{ $link: Books/Harbour Lights 2.md }, to-read],
       [{ $link: Books/The Tin Orchard.md }, read], [{ $link: Books/Zero to Loom.md }, read],
       [{ $link: Books/Éloge du silence.md }, read], [{ $link: Books/雨の図書館.md }, read]]
  - name: top five
    source: |-
      TABLE rating, pages
      FROM "Books"
      SORT rating DESC, pages DESC
      LIMIT 5
    paths:
      [Books/The Last Cartographer.md, Books/A Winter of Glass.md, Books/雨の図書館.md, Books/Counting Clouds.md,
       Books/Bread by Hand.md]
    columns: [File, rating, pages]
    rows:
      [[{ $link: Books/The Last Cartographer.md }, 5, 476], [{ $link: Books/A Winter of Glass.md }, 5, 412],
       [{ $link: Books/雨の図書館.md }, 4.5, 256], [{ $link: Books/Counting Clouds.md }, 4.5, 188],
       [{ $link: Books/Bread by Hand.md }, 4, 224]]
  - name: shortest three
    source: |-
      TABLE pages
      FROM "Books"
      WHERE pages
      SORT pages ASC
      LIMIT 3
    paths: [Books/Éloge du silence.md, Books/Zero to Loom.md, Books/Counting Clouds.md]
    columns: [File, pages]
    rows:
      - [{ $link: Books/Éloge du silence.md }, 96]
      - [{ $link: Books/Zero to Loom.md }, 150]
      - [{ $link: Books/Counting Clouds.md }, 188]
  - name: oldest three
    source: |-
      TABLE year
      FROM "Books"
      SORT year ASC
      LIMIT 3
    paths: [Books/Untitled Draft.md, Books/Éloge du silence.md, Books/The Last Cartographer.md]
    columns: [File, year]
    rows:
      - [{ $link: Books/Untitled Draft.md }, null]
      - [{ $link: Books/Éloge du silence.md }, 1998]
      - [{ $link: Books/The Last Cartographer.md }, 2008]
  - name: fantasy
    source: |-
      TABLE genres
      FROM #book
      WHERE contains(genres, "fantasy")
    paths: [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/The Tin Orchard.md, Books/雨の図書館.md]
    columns: [File, genres]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, [fantasy, dark fantasy]]
      - [{ $link: Books/A Winter of Glass.md }, [fantasy, adventure]]
      - [{ $link: Books/The Tin Orchard.md }, fantasy]
      - [{ $link: Books/雨の図書館.md }, [fantasy, mystery]]
  - name: science
    source: |-
      LIST
      FROM #book
      WHERE contains(genres, "science")
    paths: [Books/Counting Clouds.md, Books/deep orbit.md]
    rows: [[{ $link: Books/Counting Clouds.md }], [{ $link: Books/deep orbit.md }]]
  - name: science exactly
    source: |-
      LIST
      FROM #book
      WHERE econtains(genres, "science")
    paths: [Books/Counting Clouds.md]
    rows: [[{ $link: Books/Counting Clouds.md }]]
  - name: science fiction any case
    source: |-
      LIST
      FROM "Books"
      WHERE icontains(genres, "science fiction")
    paths: [Books/Harbour Lights 2.md, Books/deep orbit.md]
    rows: [[{ $link: Books/Harbour Lights 2.md }], [{ $link: Books/deep orbit.md }]]
  - name: not fantasy
    source: |-
      LIST
      FROM "Books"
      WHERE !contains(genres, "fantasy")
    paths:
      [Books/Bread by Hand.md, Books/Counting Clouds.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md,
       Books/The Last Cartographer.md, Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md,
       Books/Éloge du silence.md]
    rows:
      [[{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/Harbour Lights 2.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/Untitled Draft.md }],
       [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }], [{ $link: Books/Éloge du silence.md }]]
  - name: either genre
    source: |-
      TABLE genres, rating
      FROM "Books"
      WHERE contains(genres, "mystery") OR contains(genres, "history")
    paths: [Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/雨の図書館.md]
    columns: [File, genres, rating]
    rows:
      - [{ $link: Books/Harbour Lights 2.md }, [mystery, Science Fiction], null]
      - [{ $link: Books/The Last Cartographer.md }, [history, adventure], 5]
      - [{ $link: Books/雨の図書館.md }, [fantasy, mystery], 4.5]
  - name: by linked author
    source: |-
      TABLE year
      FROM "Books"
      WHERE author = [[Odile Marchetti]]
      SORT year
    paths: [Books/Éloge du silence.md, Books/A Winter of Glass.md, Books/A Summer of Ash.md]
    columns: [File, year]
    rows:
      - [{ $link: Books/Éloge du silence.md }, 1998]
      - [{ $link: Books/A Winter of Glass.md }, 2019]
      - [{ $link: Books/A Summer of Ash.md }, 2022]
  - name: by named author
    source: |-
      LIST
      FROM "Books"
      WHERE contains(author, "Lindqvist")
    paths: [Books/Bread by Hand.md, Books/Harbour Lights 2.md, Books/Zero to Loom.md]
    rows:
      - [{ $link: Books/Bread by Hand.md }]
      - [{ $link: Books/Harbour Lights 2.md }]
      - [{ $link: Books/Zero to Loom.md }]
  - name: read this year
    source: |-
      TABLE finished, rating
      FROM #book
      WHERE finished.year = 2026
      SORT finished
    paths:
      [Books/A Winter of Glass.md, Books/A Summer of Ash.md, Books/Zero to Loom.md, Books/雨の図書館.md,
       Books/Éloge du silence.md]
    columns: [File, finished, rating]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, { $date: "2026-01-28" }, 5]
      - [{ $link: Books/A Summer of Ash.md }, { $date: "2026-03-15" }, 3.5]
      - [{ $link: Books/Zero to Loom.md }, { $date: "2026-03-21" }, 1]
      - [{ $link: Books/雨の図書館.md }, { $date: "2026-05-02" }, 4.5]
      - [{ $link: Books/Éloge du silence.md }, { $date: "2026-06-07" }, 4]
  - name: read in spring
    source: |-
      TABLE finished
      FROM #book
      WHERE finished >= date(2026-03-01) AND finished <= date(2026-05-31)
    paths: [Books/A Summer of Ash.md, Books/Zero to Loom.md, Books/雨の図書館.md]
    columns: [File, finished]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, { $date: "2026-03-15" }]
      - [{ $link: Books/Zero to Loom.md }, { $date: "2026-03-21" }]
      - [{ $link: Books/雨の図書館.md }, { $date: "2026-05-02" }]
  - name: read last month
    source: |-
      LIST finished
      FROM "Books"
      WHERE finished >= date(today) - dur(45 days)
    paths: [Books/Éloge du silence.md, Books/雨の図書館.md]
    rows:
      - [{ $link: Books/Éloge du silence.md }, { $date: "2026-06-07" }]
      - [{ $link: Books/雨の図書館.md }, { $date: "2026-05-02" }]
  - name: finish month
    source: |-
      TABLE dateformat(finished, "MMMM yyyy") AS "Finished"
      FROM "Books"
      WHERE finished
      SORT finished DESC
    paths:
      [Books/Éloge du silence.md, Books/雨の図書館.md, Books/Zero to Loom.md, Books/A Summer of Ash.md,
       Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md]
    columns: [File, Finished]
    rows:
      [[{ $link: Books/Éloge du silence.md }, June 2026], [{ $link: Books/雨の図書館.md }, May 2026],
       [{ $link: Books/Zero to Loom.md }, March 2026], [{ $link: Books/A Summer of Ash.md }, March 2026],
       [{ $link: Books/A Winter of Glass.md }, January 2026], [{ $link: Books/Counting Clouds.md }, November 2025],
       [{ $link: Books/The Tin Orchard.md }, August 2025]]
  - name: finished in march
    source: |-
      LIST
      FROM "Books"
      WHERE dateformat(finished, "yyyy-MM") = "2026-03"
    paths: [Books/A Summer of Ash.md, Books/Zero to Loom.md]
    rows: [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/Zero to Loom.md }]]
  - name: days to read
    source: |-
      TABLE (finished - started).days AS "Days"
      FROM "Books"
      WHERE finished AND started
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md,
       Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, Days]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, 44], [{ $link: Books/A Winter of Glass.md }, 25],
       [{ $link: Books/Counting Clouds.md }, 7], [{ $link: Books/The Tin Orchard.md }, 22],
       [{ $link: Books/Zero to Loom.md }, 1], [{ $link: Books/Éloge du silence.md }, 6],
       [{ $link: Books/雨の図書館.md }, 21]]
  - name: reading progress
    source: |-
      TABLE round(pages-read / pages * 100) + "%" AS Progress
      FROM "Books"
      WHERE pages-read > 0 AND pages-read < pages
    paths: [Books/Bread by Hand.md, Books/The Last Cartographer.md, Books/deep orbit.md]
    columns: [File, Progress]
    rows:
      - [{ $link: Books/Bread by Hand.md }, "40%"]
      - [{ $link: Books/The Last Cartographer.md }, "63%"]
      - [{ $link: Books/deep orbit.md }, "19%"]
  - name: pages left
    source: |-
      TABLE left AS "Pages left"
      FROM "Books"
      WHERE pages AND pages-read != null
      FLATTEN pages - pages-read AS left
      WHERE left > 0
      SORT left DESC
    paths: [Books/deep orbit.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/Bread by Hand.md]
    columns: [File, Pages left]
    rows:
      [[{ $link: Books/deep orbit.md }, 520], [{ $link: Books/Harbour Lights 2.md }, 305],
       [{ $link: Books/The Last Cartographer.md }, 176], [{ $link: Books/Bread by Hand.md }, 134]]
  - name: owned
    source: |-
      TABLE price, format
      FROM #book
      WHERE owned = true
      SORT price DESC
    paths:
      [Books/Bread by Hand.md, Books/The Last Cartographer.md, Books/A Summer of Ash.md, Books/A Winter of Glass.md,
       Books/Harbour Lights 2.md, Books/Zero to Loom.md, Books/雨の図書館.md, Books/Éloge du silence.md]
    columns: [File, price, format]
    rows:
      - [{ $link: Books/Bread by Hand.md }, 32.99, hardcover]
      - [{ $link: Books/The Last Cartographer.md }, 25, hardcover]
      - [{ $link: Books/A Summer of Ash.md }, 21, paperback]
      - [{ $link: Books/A Winter of Glass.md }, 18.5, hardcover]
      - [{ $link: Books/Harbour Lights 2.md }, 14, paperback]
      - [{ $link: Books/Zero to Loom.md }, 12.25, paperback]
      - [{ $link: Books/雨の図書館.md }, 11, paperback]
      - [{ $link: Books/Éloge du silence.md }, 7.5, paperback]
  - name: not owned
    source: |-
      LIST
      FROM #book
      WHERE !owned
    paths:
      [Books/Counting Clouds.md, Books/Harbour Lights 10.md, Books/The Tin Orchard.md, Books/Untitled Draft.md,
       Books/deep orbit.md]
    rows:
      [[{ $link: Books/Counting Clouds.md }], [{ $link: Books/Harbour Lights 10.md }],
       [{ $link: Books/The Tin Orchard.md }], [{ $link: Books/Untitled Draft.md }], [{ $link: Books/deep orbit.md }]]
  - name: owned false
    source: |-
      LIST
      FROM #book
      WHERE owned = false
    paths: [Books/Counting Clouds.md, Books/Harbour Lights 10.md, Books/The Tin Orchard.md, Books/deep orbit.md]
    rows:
      [[{ $link: Books/Counting Clouds.md }], [{ $link: Books/Harbour Lights 10.md }],
       [{ $link: Books/The Tin Orchard.md }], [{ $link: Books/deep orbit.md }]]
  - name: owned mark
    source: |-
      TABLE choice(owned, "✅", "❌") AS Owned
      FROM #book/fiction
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md,
       Books/The Tin Orchard.md, Books/雨の図書館.md]
    columns: [File, Owned]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, ✅], [{ $link: Books/A Winter of Glass.md }, ✅],
       [{ $link: Books/Harbour Lights 10.md }, ❌], [{ $link: Books/Harbour Lights 2.md }, ✅],
       [{ $link: Books/The Tin Orchard.md }, ❌], [{ $link: Books/雨の図書館.md }, ✅]]
  - name: rating or dash
    source: |-
      TABLE default(rating, "unrated") AS Rating
      FROM #book/fiction
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md,
       Books/The Tin Orchard.md, Books/雨の図書館.md]
    columns: [File, Rating]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, 3.5], [{ $link: Books/A Winter of Glass.md }, 5],
       [{ $link: Books/Harbour Lights 10.md }, unrated], [{ $link: Books/Harbour Lights 2.md }, unrated],
       [{ $link: Books/The Tin Orchard.md }, 3], [{ $link: Books/雨の図書館.md }, 4.5]]
  - name: cheap or unpriced
    source: |-
      TABLE price
      FROM "Books"
      WHERE default(price, 0) < 10
    paths:
      [Books/Counting Clouds.md, Books/Harbour Lights 10.md, Books/The Tin Orchard.md, Books/Untitled Draft.md,
       Books/deep orbit.md, Books/Éloge du silence.md]
    columns: [File, price]
    rows:
      [[{ $link: Books/Counting Clouds.md }, null], [{ $link: Books/Harbour Lights 10.md }, null],
       [{ $link: Books/The Tin Orchard.md }, 0], [{ $link: Books/Untitled Draft.md }, null],
       [{ $link: Books/deep orbit.md }, 9.99], [{ $link: Books/Éloge du silence.md }, 7.5]]
  - name: stars
    source: |-
      TABLE "⭐" * rating AS Stars
      FROM "Books"
      WHERE rating >= 4
    paths:
      [Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md, Books/The Last Cartographer.md,
       Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, Stars]
    rows:
      [[{ $link: Books/A Winter of Glass.md }, ⭐⭐⭐⭐⭐], [{ $link: Books/Bread by Hand.md }, ⭐⭐⭐⭐],
       [{ $link: Books/Counting Clouds.md }, ⭐⭐⭐⭐], [{ $link: Books/The Last Cartographer.md }, ⭐⭐⭐⭐⭐],
       [{ $link: Books/Éloge du silence.md }, ⭐⭐⭐⭐], [{ $link: Books/雨の図書館.md }, ⭐⭐⭐⭐]]
  - name: length label
    source: |-
      TABLE choice(pages > 400, "long", choice(pages > 200, "medium", "short")) AS Size
      FROM "Books"
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md,
       Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, Size]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, long], [{ $link: Books/A Winter of Glass.md }, long],
       [{ $link: Books/Bread by Hand.md }, medium], [{ $link: Books/Counting Clouds.md }, short],
       [{ $link: Books/Harbour Lights 10.md }, medium], [{ $link: Books/Harbour Lights 2.md }, medium],
       [{ $link: Books/The Last Cartographer.md }, long], [{ $link: Books/The Tin Orchard.md }, medium],
       [{ $link: Books/Untitled Draft.md }, short], [{ $link: Books/Zero to Loom.md }, short],
       [{ $link: Books/deep orbit.md }, long], [{ $link: Books/Éloge du silence.md }, short],
       [{ $link: Books/雨の図書館.md }, medium]]
  - name: several genres
    source: |-
      TABLE length(genres) AS Count
      FROM #book/nonfiction
      WHERE length(genres) > 1
    paths: [Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/Éloge du silence.md]
    columns: [File, Count]
    rows:
      - [{ $link: Books/Counting Clouds.md }, 2]
      - [{ $link: Books/The Last Cartographer.md }, 2]
      - [{ $link: Books/Éloge du silence.md }, 2]
  - name: no genres
    source: |-
      LIST
      FROM "Books"
      WHERE length(genres) = 0
    paths: [Books/Harbour Lights 10.md, Books/Untitled Draft.md]
    rows: [[{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/Untitled Draft.md }]]
  - name: genres joined
    source: |-
      TABLE join(genres, " / ") AS Genres
      FROM #book/nonfiction
    paths:
      [Books/Bread by Hand.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/Zero to Loom.md,
       Books/Éloge du silence.md]
    columns: [File, Genres]
    rows:
      - [{ $link: Books/Bread by Hand.md }, cooking]
      - [{ $link: Books/Counting Clouds.md }, science / nature]
      - [{ $link: Books/The Last Cartographer.md }, history / adventure]
      - [{ $link: Books/Zero to Loom.md }, craft]
      - [{ $link: Books/Éloge du silence.md }, essay / philosophy]
  - name: series order
    source: |-
      TABLE WITHOUT ID file.link AS Book, series AS Series, volume AS "No."
      FROM "Books"
      WHERE series
      SORT series, volume
    paths: [Books/A Winter of Glass.md, Books/A Summer of Ash.md, Books/Harbour Lights 2.md, Books/Harbour Lights 10.md]
    columns: [Book, Series, No.]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, Glass Cycle, 1]
      - [{ $link: Books/A Summer of Ash.md }, Glass Cycle, 2]
      - [{ $link: Books/Harbour Lights 2.md }, Harbour Lights, 2]
      - [{ $link: Books/Harbour Lights 10.md }, Harbour Lights, 10]
  - name: title starts
    source: |-
      LIST
      FROM "Books"
      WHERE startswith(title, "The ")
    paths: [Books/The Last Cartographer.md, Books/The Tin Orchard.md]
    rows: [[{ $link: Books/The Last Cartographer.md }], [{ $link: Books/The Tin Orchard.md }]]
  - name: name contains
    source: |-
      LIST
      WHERE contains(file.name, "Harbour")
    paths: [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md]
    rows: [[{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/Harbour Lights 2.md }]]
  - name: name ends in number
    source: |-
      LIST
      FROM "Books" OR "Projects"
      WHERE regextest("\d+$", file.name)
    paths: [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Projects/Tax Return 2025.md]
    rows:
      - [{ $link: Books/Harbour Lights 10.md }]
      - [{ $link: Books/Harbour Lights 2.md }]
      - [{ $link: Projects/Tax Return 2025.md }]
  - name: title pattern
    source: |-
      LIST
      FROM "Books"
      WHERE regexmatch("A \w+ of \w+", title)
    paths: [Books/A Summer of Ash.md, Books/A Winter of Glass.md]
    rows: [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }]]
  - name: title without article
    source: |-
      TABLE regexreplace(title, "^(The|A) ", "") AS Title
      FROM #book/fiction
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Harbour Lights 10.md, Books/Harbour Lights 2.md,
       Books/The Tin Orchard.md, Books/雨の図書館.md]
    columns: [File, Title]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, Summer of Ash]
      - [{ $link: Books/A Winter of Glass.md }, Winter of Glass]
      - [{ $link: Books/Harbour Lights 10.md }, Harbour Lights 10]
      - [{ $link: Books/Harbour Lights 2.md }, Harbour Lights 2]
      - [{ $link: Books/The Tin Orchard.md }, Tin Orchard]
      - [{ $link: Books/雨の図書館.md }, 雨の図書館]
  - name: has review
    source: |-
      TABLE review
      FROM "Books"
      WHERE review
    paths: [Books/Zero to Loom.md, Books/雨の図書館.md]
    columns: [File, review]
    rows:
      - [{ $link: Books/Zero to Loom.md }, "Mostly pictures, and few of them help."]
      - [{ $link: Books/雨の図書館.md }, "Quiet and strange, the best ending of the year."]
  - name: recommended
    source: |-
      TABLE recommended-by AS "From"
      FROM "Books"
      WHERE recommended-by
    paths: [Books/Counting Clouds.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md]
    columns: [File, From]
    rows:
      - [{ $link: Books/Counting Clouds.md }, { $link: People/Ines Varga.md }]
      - [{ $link: Books/Harbour Lights 2.md }, { $link: People/Jun Takeda.md }]
      - [{ $link: Books/The Last Cartographer.md }, { $link: People/Ines Varga.md }]
  - name: recently added
    source: |-
      TABLE date-added
      FROM "Books"
      WHERE date-added >= date(2026-03-01)
      SORT date-added DESC
    paths:
      [Books/Harbour Lights 2.md, Books/Éloge du silence.md, Books/Bread by Hand.md, Books/The Last Cartographer.md]
    columns: [File, date-added]
    rows:
      - [{ $link: Books/Harbour Lights 2.md }, { $date: "2026-06-09" }]
      - [{ $link: Books/Éloge du silence.md }, { $date: "2026-06-01" }]
      - [{ $link: Books/Bread by Hand.md }, { $date: "2026-05-18" }]
      - [{ $link: Books/The Last Cartographer.md }, { $date: "2026-03-10" }]
  - name: added by row
    source: |-
      TABLE row["Date Added"] AS Added
      FROM "Books"
      WHERE row["Date Added"]
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Harbour Lights 2.md,
       Books/The Last Cartographer.md, Books/Éloge du silence.md]
    columns: [File, Added]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, { $date: "2026-01-29" }]
      - [{ $link: Books/A Winter of Glass.md }, { $date: "2025-12-24" }]
      - [{ $link: Books/Bread by Hand.md }, { $date: "2026-05-18" }]
      - [{ $link: Books/Harbour Lights 2.md }, { $date: "2026-06-09" }]
      - [{ $link: Books/The Last Cartographer.md }, { $date: "2026-03-10" }]
      - [{ $link: Books/Éloge du silence.md }, { $date: "2026-06-01" }]
  - name: favorites
    source: |-
      LIST rating
      FROM #favorite
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, 5]
      - [{ $link: Books/Counting Clouds.md }, 4.5]
      - [{ $link: Books/The Last Cartographer.md }, 5]
  - name: fiction not wished
    source: |-
      LIST
      FROM #book/fiction AND -#wishlist
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Harbour Lights 2.md, Books/The Tin Orchard.md,
       Books/雨の図書館.md]
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/Harbour Lights 2.md }], [{ $link: Books/The Tin Orchard.md }], [{ $link: Books/雨の図書館.md }]]
  - name: tag in where
    source: |-
      LIST
      FROM "Books"
      WHERE contains(file.tags, "#book/nonfiction")
    paths:
      [Books/Bread by Hand.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/Zero to Loom.md,
       Books/Éloge du silence.md]
    rows:
      [[{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/Zero to Loom.md }],
       [{ $link: Books/Éloge du silence.md }]]
  - name: tags property
    source: |-
      LIST
      WHERE contains(tags, "urgent") AND type = "project"
    paths: [Projects/Billing Rewrite.md, Projects/Lantern App.md]
    rows: [[{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Lantern App.md }]]
  - name: format one of
    source: |-
      TABLE format
      FROM "Books"
      WHERE contains(list("ebook", "audiobook"), format)
    paths: [Books/Counting Clouds.md, Books/The Tin Orchard.md, Books/deep orbit.md]
    columns: [File, format]
    rows:
      - [{ $link: Books/Counting Clouds.md }, ebook]
      - [{ $link: Books/The Tin Orchard.md }, audiobook]
      - [{ $link: Books/deep orbit.md }, ebook]
  - name: books by status
    source: |-
      TABLE rows.file.link AS Books
      FROM "Books"
      GROUP BY status
    paths:
      - [Books/Untitled Draft.md]
      - [Books/deep orbit.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Tin Orchard.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
      - [Books/Bread by Hand.md]
      - [Books/The Last Cartographer.md]
      - [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md]
    columns: [status, Books]
    rows:
      - [null, [{ $link: Books/Untitled Draft.md }]]
      - [abandoned, [{ $link: Books/deep orbit.md }]]
      - [read, [{ $link: Books/A Summer of Ash.md }, { $link: Books/A Winter of Glass.md }, { $link: Books/Counting Clouds.md }, { $link: Books/The Tin Orchard.md }, { $link: Books/Zero to Loom.md }, { $link: Books/Éloge du silence.md }, { $link: Books/雨の図書館.md }]]
      - [reading, [{ $link: Books/Bread by Hand.md }]]
      - [Reading, [{ $link: Books/The Last Cartographer.md }]]
      - [to-read, [{ $link: Books/Harbour Lights 10.md }, { $link: Books/Harbour Lights 2.md }]]
  - name: count by format
    source: |-
      TABLE length(rows) AS Count
      FROM #book
      WHERE format
      GROUP BY format
    paths:
      - [Books/The Tin Orchard.md]
      - [Books/Counting Clouds.md, Books/deep orbit.md]
      - [Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/The Last Cartographer.md]
      - [Books/A Summer of Ash.md, Books/Harbour Lights 2.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [format, Count]
    rows: [[audiobook, 1], [ebook, 2], [hardcover, 3], [paperback, 5]]
  - name: books by year read
    source: |-
      LIST rows.file.link
      FROM "Books"
      WHERE finished
      GROUP BY finished.year
    paths:
      - [Books/Counting Clouds.md, Books/The Tin Orchard.md]
      - [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Books/雨の図書館.md]
    rows:
      - [2025, [{ $link: Books/Counting Clouds.md }, { $link: Books/The Tin Orchard.md }]]
      - [2026, [{ $link: Books/A Summer of Ash.md }, { $link: Books/A Winter of Glass.md }, { $link: Books/Zero to Loom.md }, { $link: Books/Éloge du silence.md }, { $link: Books/雨の図書館.md }]]
  - name: price per page
    source: |-
      TABLE round(each, 3) AS "Per page"
      FROM "Books"
      WHERE price
      FLATTEN price / pages AS each
      SORT each ASC
      LIMIT 4
    paths: [Books/deep orbit.md, Books/A Summer of Ash.md, Books/雨の図書館.md, Books/A Winter of Glass.md]
    columns: [File, Per page]
    rows:
      [[{ $link: Books/deep orbit.md }, 0.016], [{ $link: Books/A Summer of Ash.md }, 0.04],
       [{ $link: Books/雨の図書館.md }, 0.043], [{ $link: Books/A Winter of Glass.md }, 0.045]]
  - name: author city
    source: |-
      TABLE author.city AS City
      FROM "Books"
      WHERE author.city = "Lyon"
    paths: [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Éloge du silence.md]
    columns: [File, City]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, Lyon]
      - [{ $link: Books/A Winter of Glass.md }, Lyon]
      - [{ $link: Books/Éloge du silence.md }, Lyon]
  - name: lowercase keywords
    source: table year, pages from "Books" where year >= 2020 and pages < 400 sort year desc
    paths: [Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/Counting Clouds.md, Books/雨の図書館.md]
    columns: [File, year, pages]
    rows:
      [[{ $link: Books/Harbour Lights 10.md }, 2026, 350], [{ $link: Books/Harbour Lights 2.md }, 2025, 305],
       [{ $link: Books/Counting Clouds.md }, 2021, 188], [{ $link: Books/雨の図書館.md }, 2020, 256]]
  - name: active projects
    source: |-
      TABLE priority, due
      FROM #project
      WHERE status = "active"
      SORT priority ASC
    paths: [Projects/Garden Planner.md, Projects/Lantern App.md, Projects/Café Menu.md]
    columns: [File, priority, due]
    rows:
      - [{ $link: Projects/Garden Planner.md }, 1, { $date: "2026-06-15" }]
      - [{ $link: Projects/Lantern App.md }, 2, { $date: "2026-09-30" }]
      - [{ $link: Projects/Café Menu.md }, 3, { $date: "2026-06-10" }]
  - name: open projects
    source: |-
      TABLE status, owner
      FROM "Projects"
      WHERE status != "done" AND status != "cancelled"
    paths:
      [Projects/Archive/Overview.md, Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md,
       Projects/Kitchen Shelves.md, Projects/Lantern App.md, Projects/Podcast 🎙.md]
    columns: [File, status, owner]
    rows:
      - [{ $link: Projects/Archive/Overview.md }, null, null]
      - [{ $link: Projects/Billing Rewrite.md }, blocked, { $link: People/Bo Achterberg.md }]
      - [{ $link: Projects/Café Menu.md }, active, { $link: People/Zoë Brandt.md }]
      - [{ $link: Projects/Garden Planner.md }, active, { $link: People/Ines Varga.md }]
      - [{ $link: Projects/Kitchen Shelves.md }, on-hold, { $link: People/Ines Varga.md }]
      - [{ $link: Projects/Lantern App.md }, active, { $link: People/Jun Takeda.md }]
      - [{ $link: Projects/Podcast 🎙.md }, idea, null]
  - name: live folder
    source: |-
      LIST
      FROM "Projects" AND -"Projects/Archive"
    paths:
      [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Café Menu.md }],
       [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Kitchen Shelves.md }],
       [{ $link: Projects/Lantern App.md }], [{ $link: Projects/Podcast 🎙.md }],
       [{ $link: Projects/Tax Return 2025.md }]]
  - name: folder equals
    source: |-
      LIST
      WHERE file.folder = "Projects"
    paths:
      [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Café Menu.md }],
       [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Kitchen Shelves.md }],
       [{ $link: Projects/Lantern App.md }], [{ $link: Projects/Podcast 🎙.md }],
       [{ $link: Projects/Tax Return 2025.md }]]
  - name: path excludes
    source: |-
      LIST status
      FROM #project
      WHERE !contains(file.path, "Archive")
    paths:
      [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Billing Rewrite.md }, blocked], [{ $link: Projects/Café Menu.md }, active],
       [{ $link: Projects/Garden Planner.md }, active], [{ $link: Projects/Kitchen Shelves.md }, on-hold],
       [{ $link: Projects/Lantern App.md }, active], [{ $link: Projects/Podcast 🎙.md }, idea],
       [{ $link: Projects/Tax Return 2025.md }, done]]
  - name: not archived
    source: |-
      LIST
      FROM "Projects"
      WHERE archived != true
    paths:
      [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Café Menu.md }],
       [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Kitchen Shelves.md }],
       [{ $link: Projects/Lantern App.md }], [{ $link: Projects/Podcast 🎙.md }],
       [{ $link: Projects/Tax Return 2025.md }]]
  - name: by type
    source: |-
      TABLE status, area
      WHERE type = "project"
      SORT area, file.name
    paths:
      [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md,
       Projects/Archive/Boat Share.md, Projects/Café Menu.md, Projects/Podcast 🎙.md, Projects/Billing Rewrite.md,
       Projects/Lantern App.md, Projects/Archive/Old Website.md]
    columns: [File, status, area]
    rows:
      - [{ $link: Projects/Garden Planner.md }, active, home]
      - [{ $link: Projects/Kitchen Shelves.md }, on-hold, home]
      - [{ $link: Projects/Tax Return 2025.md }, done, home]
      - [{ $link: Projects/Archive/Boat Share.md }, cancelled, side]
      - [{ $link: Projects/Café Menu.md }, active, side]
      - [{ $link: Projects/Podcast 🎙.md }, idea, side]
      - [{ $link: Projects/Billing Rewrite.md }, blocked, work]
      - [{ $link: Projects/Lantern App.md }, active, work]
      - [{ $link: Projects/Archive/Old Website.md }, done, work]
  - name: overdue
    source: |-
      TABLE due
      FROM #project
      WHERE due < date(today) AND status != "done"
      SORT due
    paths:
      [Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md, Projects/Archive/Boat Share.md, Projects/Billing Rewrite.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Kitchen Shelves.md }, null]
      - [{ $link: Projects/Podcast 🎙.md }, null]
      - [{ $link: Projects/Archive/Boat Share.md }, { $date: "2025-08-15" }]
      - [{ $link: Projects/Billing Rewrite.md }, { $date: "2026-05-29" }]
  - name: overdue with date
    source: |-
      TABLE due
      FROM #project
      WHERE due AND due < date(today) AND !completed
    paths: [Projects/Archive/Boat Share.md, Projects/Billing Rewrite.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }, { $date: "2025-08-15" }]
      - [{ $link: Projects/Billing Rewrite.md }, { $date: "2026-05-29" }]
  - name: due today
    source: |-
      LIST
      FROM "Projects"
      WHERE due = date(today)
    paths: [Projects/Café Menu.md]
    rows: [[{ $link: Projects/Café Menu.md }]]
  - name: due in a week
    source: |-
      TABLE due
      FROM "Projects"
      WHERE due >= date(today) AND due <= date(today) + dur(7 days)
      SORT due ASC
    paths: [Projects/Café Menu.md, Projects/Garden Planner.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Café Menu.md }, { $date: "2026-06-10" }]
      - [{ $link: Projects/Garden Planner.md }, { $date: "2026-06-15" }]
  - name: due this month
    source: |-
      LIST due
      FROM #project
      WHERE due.month = date(today).month AND due.year = date(today).year
    paths: [Projects/Café Menu.md, Projects/Garden Planner.md]
    rows:
      - [{ $link: Projects/Café Menu.md }, { $date: "2026-06-10" }]
      - [{ $link: Projects/Garden Planner.md }, { $date: "2026-06-15" }]
  - name: due by month end
    source: |-
      LIST
      FROM #project
      WHERE due >= date(som) AND due <= date(eom)
    paths: [Projects/Café Menu.md, Projects/Garden Planner.md]
    rows: [[{ $link: Projects/Café Menu.md }], [{ $link: Projects/Garden Planner.md }]]
  - name: due after tomorrow
    source: |-
      TABLE due
      FROM "Projects"
      WHERE due > date(tomorrow)
    paths: [Projects/Garden Planner.md, Projects/Lantern App.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Garden Planner.md }, { $date: "2026-06-15" }]
      - [{ $link: Projects/Lantern App.md }, { $date: "2026-09-30" }]
  - name: no deadline
    source: |-
      LIST
      FROM #project
      WHERE !due
    paths: [Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md]
    rows: [[{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Podcast 🎙.md }]]
  - name: days left
    source: |-
      TABLE (due - date(today)).days AS "Days left"
      FROM #project
      WHERE due >= date(today) AND due < date(2026-07-01)
    paths: [Projects/Café Menu.md, Projects/Garden Planner.md]
    columns: [File, Days left]
    rows: [[{ $link: Projects/Café Menu.md }, 0], [{ $link: Projects/Garden Planner.md }, 5]]
  - name: due pretty
    source: |-
      TABLE dateformat(due, "EEE, d MMM") AS Due
      FROM #project/work
      SORT due
    paths: [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [File, Due]
    rows:
      - [{ $link: Projects/Archive/Old Website.md }, "Fri, 31 Jan"]
      - [{ $link: Projects/Billing Rewrite.md }, "Fri, 29 May"]
      - [{ $link: Projects/Lantern App.md }, "Wed, 30 Sep"]
  - name: next deadlines
    source: |-
      TABLE due
      FROM #project
      WHERE status = "active"
      SORT due ASC
      LIMIT 2
    paths: [Projects/Café Menu.md, Projects/Garden Planner.md]
    columns: [File, due]
    rows:
      - [{ $link: Projects/Café Menu.md }, { $date: "2026-06-10" }]
      - [{ $link: Projects/Garden Planner.md }, { $date: "2026-06-15" }]
  - name: finished late
    source: |-
      TABLE due, completed
      FROM "Projects"
      WHERE completed > due
    paths: [Projects/Tax Return 2025.md]
    columns: [File, due, completed]
    rows: [[{ $link: Projects/Tax Return 2025.md }, { $date: "2026-05-31" }, { $date: "2026-06-03" }]]
  - name: reviewed this week
    source: |-
      TABLE reviewed
      FROM "Projects"
      WHERE reviewed >= date(sow)
    paths: [Projects/Lantern App.md, Projects/Tax Return 2025.md]
    columns: [File, reviewed]
    rows:
      - [{ $link: Projects/Lantern App.md }, { $date: "2026-06-09T16:45:00+00:00" }]
      - [{ $link: Projects/Tax Return 2025.md }, { $date: "2026-06-10T08:15:00+00:00" }]
  - name: reviewed yesterday
    source: |-
      LIST
      FROM "Projects"
      WHERE striptime(reviewed) = date(yesterday)
    paths: [Projects/Lantern App.md]
    rows: [[{ $link: Projects/Lantern App.md }]]
  - name: needs review
    source: |-
      TABLE reviewed
      FROM #project
      WHERE !reviewed OR reviewed < date(today) - dur(1 week)
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Billing Rewrite.md,
       Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Podcast 🎙.md]
    columns: [File, reviewed]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }, null]
      - [{ $link: Projects/Archive/Old Website.md }, null]
      - [{ $link: Projects/Billing Rewrite.md }, { $date: "2026-05-28T09:00:00+00:00" }]
      - [{ $link: Projects/Café Menu.md }, null]
      - [{ $link: Projects/Garden Planner.md }, null]
      - [{ $link: Projects/Kitchen Shelves.md }, null]
      - [{ $link: Projects/Podcast 🎙.md }, null]
  - name: over budget
    source: |-
      TABLE budget, spent
      FROM #project
      WHERE spent > budget
    paths: [Projects/Billing Rewrite.md, Projects/Tax Return 2025.md]
    columns: [File, budget, spent]
    rows: [[{ $link: Projects/Billing Rewrite.md }, 8000, 9100], [{ $link: Projects/Tax Return 2025.md }, 0, 45]]
  - name: budget left
    source: |-
      TABLE budget - spent AS Left
      FROM #project
      WHERE budget
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Billing Rewrite.md,
       Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Lantern App.md]
    columns: [File, Left]
    rows:
      [[{ $link: Projects/Archive/Boat Share.md }, 4850], [{ $link: Projects/Archive/Old Website.md }, 200],
       [{ $link: Projects/Billing Rewrite.md }, -1100], [{ $link: Projects/Café Menu.md }, 300],
       [{ $link: Projects/Garden Planner.md }, 339.5], [{ $link: Projects/Lantern App.md }, 10800]]
  - name: budget used
    source: |-
      TABLE used + "%" AS Used
      FROM #project
      WHERE budget > 0
      FLATTEN round(spent / budget * 100) AS used
      WHERE used >= 50
      SORT used DESC
    paths: [Projects/Billing Rewrite.md, Projects/Archive/Old Website.md, Projects/Garden Planner.md]
    columns: [File, Used]
    rows:
      - [{ $link: Projects/Billing Rewrite.md }, "114%"]
      - [{ $link: Projects/Archive/Old Website.md }, "92%"]
      - [{ $link: Projects/Garden Planner.md }, "72%"]
  - name: percent done
    source: |-
      TABLE round(progress * 100) AS "%"
      FROM #project
      WHERE progress > 0 AND progress < 1
    paths:
      [Projects/Billing Rewrite.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md]
    columns: [File, "%"]
    rows:
      [[{ $link: Projects/Billing Rewrite.md }, 90], [{ $link: Projects/Garden Planner.md }, 70],
       [{ $link: Projects/Kitchen Shelves.md }, 10], [{ $link: Projects/Lantern App.md }, 35]]
  - name: high priority
    source: |-
      TABLE priority
      FROM #project
      WHERE priority <= 2
    paths:
      [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Garden Planner.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    columns: [File, priority]
    rows:
      [[{ $link: Projects/Archive/Old Website.md }, 2], [{ $link: Projects/Billing Rewrite.md }, 1],
       [{ $link: Projects/Garden Planner.md }, 1], [{ $link: Projects/Lantern App.md }, 2],
       [{ $link: Projects/Podcast 🎙.md }, null], [{ $link: Projects/Tax Return 2025.md }, 2]]
  - name: urgent or first
    source: |-
      LIST
      FROM "Projects"
      WHERE (priority = 1 OR contains(file.tags, "urgent")) AND status = "active"
    paths: [Projects/Garden Planner.md, Projects/Lantern App.md]
    rows: [[{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Lantern App.md }]]
  - name: and or unbracketed
    source: |-
      TABLE status, area
      FROM #project
      WHERE status = "active" OR status = "blocked" AND area = "home"
    paths: [Projects/Garden Planner.md]
    columns: [File, status, area]
    rows: [[{ $link: Projects/Garden Planner.md }, active, home]]
  - name: two wheres
    source: |-
      TABLE budget
      FROM #project
      WHERE area = "work"
      WHERE budget > 5000
    paths: [Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [File, budget]
    rows: [[{ $link: Projects/Billing Rewrite.md }, 8000], [{ $link: Projects/Lantern App.md }, 15000]]
  - name: owned by
    source: |-
      LIST status
      FROM #project
      WHERE owner = [[Ines Varga]]
    paths: [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
    rows:
      - [{ $link: Projects/Garden Planner.md }, active]
      - [{ $link: Projects/Kitchen Shelves.md }, on-hold]
      - [{ $link: Projects/Tax Return 2025.md }, done]
  - name: on the team
    source: |-
      LIST
      FROM "Projects"
      WHERE contains(team, [[Jun Takeda]])
    paths: [Projects/Archive/Old Website.md, Projects/Lantern App.md]
    rows: [[{ $link: Projects/Archive/Old Website.md }], [{ $link: Projects/Lantern App.md }]]
  - name: team size
    source: |-
      TABLE length(team) AS People
      FROM #project
      SORT length(team) DESC, file.name
      LIMIT 4
    paths:
      [Projects/Lantern App.md, Projects/Garden Planner.md, Projects/Archive/Old Website.md,
       Projects/Billing Rewrite.md]
    columns: [File, People]
    rows:
      [[{ $link: Projects/Lantern App.md }, 3], [{ $link: Projects/Garden Planner.md }, 2],
       [{ $link: Projects/Archive/Old Website.md }, 2], [{ $link: Projects/Billing Rewrite.md }, 1]]
  - name: links to person
    source: |-
      LIST
      FROM [[Bo Achterberg]] AND "Projects"
    paths: [Projects/Billing Rewrite.md, Projects/Lantern App.md]
    rows: [[{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Lantern App.md }]]
  - name: project links out
    source: |-
      LIST
      FROM outgoing([[Lantern App]])
    paths: [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, Projects/Billing Rewrite.md]
    rows:
      [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }],
       [{ $link: Projects/Billing Rewrite.md }]]
  - name: client name
    source: |-
      TABLE client.name AS Client, client.city AS City
      FROM "Projects"
      WHERE client
    paths: [Projects/Garden Planner.md, Projects/Lantern App.md]
    columns: [File, Client, City]
    rows:
      - [{ $link: Projects/Garden Planner.md }, Allotment Society, Graz]
      - [{ $link: Projects/Lantern App.md }, Northlight, Tromsø]
  - name: code format
    source: |-
      TABLE code
      FROM #project
      WHERE regexmatch("[A-Z]{2}-\d{3}", code)
    paths:
      [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Garden Planner.md,
       Projects/Lantern App.md, Projects/Tax Return 2025.md]
    columns: [File, code]
    rows:
      [[{ $link: Projects/Archive/Old Website.md }, OW-001], [{ $link: Projects/Billing Rewrite.md }, BR-007],
       [{ $link: Projects/Garden Planner.md }, GP-101], [{ $link: Projects/Lantern App.md }, LA-204],
       [{ $link: Projects/Tax Return 2025.md }, TX-025]]
  - name: code prefix
    source: |-
      TABLE upper(split(code, "-")[0]) AS Prefix
      FROM #project
      WHERE code
    paths:
      [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md,
       Projects/Lantern App.md, Projects/Tax Return 2025.md]
    columns: [File, Prefix]
    rows:
      [[{ $link: Projects/Archive/Old Website.md }, OW], [{ $link: Projects/Billing Rewrite.md }, BR],
       [{ $link: Projects/Café Menu.md }, CM], [{ $link: Projects/Garden Planner.md }, GP],
       [{ $link: Projects/Lantern App.md }, LA], [{ $link: Projects/Tax Return 2025.md }, TX]]
  - name: next step
    source: |-
      TABLE default(next-step, "none") AS "Next step"
      FROM #project
      WHERE status = "active" OR status = "blocked"
    paths: [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Lantern App.md]
    columns: [File, Next step]
    rows:
      - [{ $link: Projects/Billing Rewrite.md }, Ask the bank for test cards]
      - [{ $link: Projects/Café Menu.md }, Pick a typeface]
      - [{ $link: Projects/Garden Planner.md }, none]
      - [{ $link: Projects/Lantern App.md }, none]
  - name: status text
    source: |-
      LIST WITHOUT ID file.name + ": " + replace(status, "-", " ")
      FROM #project/home
    paths: [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
    rows: [["Garden Planner: active"], ["Kitchen Shelves: on hold"], ["Tax Return 2025: done"]]
  - name: home or finance
    source: |-
      TABLE area
      FROM #project/home OR #design
    paths:
      [Daily/2026-06-01.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Tax Return 2025.md]
    columns: [File, area]
    rows:
      [[{ $link: Daily/2026-06-01.md }, null], [{ $link: Projects/Café Menu.md }, side],
       [{ $link: Projects/Garden Planner.md }, home], [{ $link: Projects/Kitchen Shelves.md }, home],
       [{ $link: Projects/Tax Return 2025.md }, home]]
  - name: projects by area
    source: |-
      TABLE rows.file.link AS Projects
      FROM #project
      WHERE !archived
      GROUP BY area
    paths:
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Café Menu.md, Projects/Podcast 🎙.md]
      - [Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [area, Projects]
    rows:
      - [home, [{ $link: Projects/Garden Planner.md }, { $link: Projects/Kitchen Shelves.md }, { $link: Projects/Tax Return 2025.md }]]
      - [side, [{ $link: Projects/Café Menu.md }, { $link: Projects/Podcast 🎙.md }]]
      - [work, [{ $link: Projects/Billing Rewrite.md }, { $link: Projects/Lantern App.md }]]
  - name: budget by area
    source: |-
      TABLE sum(rows.budget) AS Total
      FROM #project
      WHERE budget
      GROUP BY area
    paths:
      - [Projects/Garden Planner.md]
      - [Projects/Archive/Boat Share.md, Projects/Café Menu.md]
      - [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [area, Total]
    rows: [[home, 1200], [side, 5300], [work, 25500]]
  - name: projects by owner
    source: |-
      LIST rows.file.name
      FROM #project
      GROUP BY owner
    paths:
      - [Projects/Podcast 🎙.md]
      - [Projects/Billing Rewrite.md]
      - [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
      - [Projects/Archive/Old Website.md, Projects/Lantern App.md]
      - [Projects/Archive/Boat Share.md]
      - [Projects/Café Menu.md]
    rows:
      - [null, [Podcast 🎙]]
      - [{ $link: People/Bo Achterberg.md }, [Billing Rewrite]]
      - [{ $link: People/Ines Varga.md }, [Garden Planner, Kitchen Shelves, Tax Return 2025]]
      - [{ $link: People/Jun Takeda.md }, [Old Website, Lantern App]]
      - [{ $link: People/Tomás Ibarra.md }, [Boat Share]]
      - [{ $link: People/Zoë Brandt.md }, [Café Menu]]
  - name: people directory
    source: |-
      TABLE WITHOUT ID file.link AS Name, email AS "E-mail", city AS City
      FROM #person
      SORT file.name
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Tomás Ibarra.md, People/Zoë Brandt.md]
    columns: [Name, E-mail, City]
    rows:
      - [{ $link: People/Bo Achterberg.md }, null, Utrecht]
      - [{ $link: People/Ines Varga.md }, ines@example.org, Graz]
      - [{ $link: People/Jun Takeda.md }, jun@example.org, 札幌]
      - [{ $link: People/Odile Marchetti.md }, null, Lyon]
      - [{ $link: People/Tomás Ibarra.md }, tomas@example.com, Valparaíso]
      - [{ $link: People/Zoë Brandt.md }, ZOE@Example.org, Graz]
  - name: same city
    source: |-
      LIST
      FROM "People"
      WHERE city = "Graz"
    paths: [People/Ines Varga.md, People/Zoë Brandt.md]
    rows: [[{ $link: People/Ines Varga.md }], [{ $link: People/Zoë Brandt.md }]]
  - name: no email
    source: |-
      LIST
      FROM #person
      WHERE !email
    paths: [People/Bo Achterberg.md, People/Odile Marchetti.md]
    rows: [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Odile Marchetti.md }]]
  - name: email domain
    source: |-
      LIST email
      FROM "People"
      WHERE endswith(lower(email), "example.org")
    paths: [People/Ines Varga.md, People/Jun Takeda.md, People/Zoë Brandt.md]
    rows:
      - [{ $link: People/Ines Varga.md }, ines@example.org]
      - [{ $link: People/Jun Takeda.md }, jun@example.org]
      - [{ $link: People/Zoë Brandt.md }, ZOE@Example.org]
  - name: birthdays this month
    source: |-
      TABLE dateformat(birthday, "MMM d") AS Birthday
      FROM #person
      WHERE birthday.month = date(today).month
      SORT birthday.day
    paths: [People/Odile Marchetti.md, People/Ines Varga.md]
    columns: [File, Birthday]
    rows: [[{ $link: People/Odile Marchetti.md }, Jun 10], [{ $link: People/Ines Varga.md }, Jun 21]]
  - name: birthday today
    source: |-
      LIST
      FROM "People"
      WHERE dateformat(birthday, "MM-dd") = dateformat(date(today), "MM-dd")
    paths: [People/Odile Marchetti.md]
    rows: [[{ $link: People/Odile Marchetti.md }]]
  - name: age this year
    source: |-
      TABLE date(today).year - birthday.year AS Age
      FROM #person
      WHERE birthday
      SORT birthday
    paths:
      [People/Odile Marchetti.md, People/Tomás Ibarra.md, People/Ines Varga.md, People/Jun Takeda.md,
       People/Zoë Brandt.md]
    columns: [File, Age]
    rows:
      [[{ $link: People/Odile Marchetti.md }, 65], [{ $link: People/Tomás Ibarra.md }, 47],
       [{ $link: People/Ines Varga.md }, 38], [{ $link: People/Jun Takeda.md }, 34],
       [{ $link: People/Zoë Brandt.md }, 25]]
  - name: out of touch
    source: |-
      TABLE last-contact
      FROM #person
      WHERE last-contact < date(today) - dur(3 months)
    paths: [People/Odile Marchetti.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    columns: [File, last-contact]
    rows:
      - [{ $link: People/Odile Marchetti.md }, null]
      - [{ $link: People/Tomás Ibarra.md }, { $date: "2026-02-17" }]
      - [{ $link: People/Zoë Brandt.md }, { $date: "2025-09-30" }]
  - name: speaks english
    source: |-
      LIST
      FROM #person
      WHERE contains(languages, "English")
    paths: [People/Ines Varga.md, People/Jun Takeda.md, People/Tomás Ibarra.md]
    rows: [[{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }], [{ $link: People/Tomás Ibarra.md }]]
  - name: meetings for project
    source: |-
      TABLE date, attendees
      FROM "Meetings"
      WHERE project = [[Lantern App]]
      SORT date DESC
    paths: [Meetings/Lantern Retro.md, Meetings/Lantern Kickoff.md]
    columns: [File, date, attendees]
    rows:
      - [{ $link: Meetings/Lantern Retro.md }, { $date: "2026-06-09T15:00:00+00:00" }, [{ $link: People/Jun Takeda.md }, { $link: People/Bo Achterberg.md }]]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $date: "2026-01-12T10:00:00+00:00" }, [{ $link: People/Jun Takeda.md }, { $link: People/Ines Varga.md }, { $link: People/Bo Achterberg.md }]]
  - name: good days
    source: |-
      TABLE mood
      FROM "Daily"
      WHERE mood >= 4
      SORT file.name DESC
    paths: [Daily/2026-06-10.md, Daily/2026-06-07.md, Daily/2026-06-01.md]
    columns: [File, mood]
    rows:
      - [{ $link: Daily/2026-06-10.md }, 4]
      - [{ $link: Daily/2026-06-07.md }, 5]
      - [{ $link: Daily/2026-06-01.md }, 4]
  - name: last few days
    source: |-
      TABLE mood
      FROM #daily
      WHERE file.day >= date(today) - dur(3 days)
    paths: [Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md]
    columns: [File, mood]
    rows:
      [[{ $link: Daily/2026-06-07.md }, 5], [{ $link: Daily/2026-06-08.md }, 2], [{ $link: Daily/2026-06-09.md }, null],
       [{ $link: Daily/2026-06-10.md }, 4]]
  - name: recipes with butter
    source: |-
      TABLE serves, rating
      FROM #recipe
      WHERE contains(ingredients, "butter")
    paths: [Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md]
    columns: [File, serves, rating]
    rows: [[{ $link: Notes/Recipes/Lentil Soup.md }, 4, 4], [{ $link: Notes/Recipes/Plum Cake.md }, 8, 5]]
  - name: my projects
    this: People/Ines Varga.md
    source: |-
      TABLE status, due
      FROM "Projects"
      WHERE owner = this.file.link
    paths: [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
    columns: [File, status, due]
    rows:
      - [{ $link: Projects/Garden Planner.md }, active, { $date: "2026-06-15" }]
      - [{ $link: Projects/Kitchen Shelves.md }, on-hold, null]
      - [{ $link: Projects/Tax Return 2025.md }, done, { $date: "2026-05-31" }]
  - name: backlinks here
    this: People/Ines Varga.md
    source: |-
      LIST
      FROM [[]] AND ("Books" OR "Projects")
    paths:
      [Books/Counting Clouds.md, Books/The Last Cartographer.md, Projects/Garden Planner.md,
       Projects/Kitchen Shelves.md, Projects/Lantern App.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Books/Counting Clouds.md }], [{ $link: Books/The Last Cartographer.md }],
       [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Kitchen Shelves.md }],
       [{ $link: Projects/Lantern App.md }], [{ $link: Projects/Tax Return 2025.md }]]
  - name: my neighbours
    this: People/Ines Varga.md
    source: |-
      LIST
      FROM "People"
      WHERE city = this.city AND file.name != this.file.name
    paths: [People/Zoë Brandt.md]
    rows: [[{ $link: People/Zoë Brandt.md }]]
  - name: meetings i attended
    this: People/Ines Varga.md
    source: |-
      LIST
      FROM #meeting
      WHERE contains(attendees, this.file.link)
    paths: [Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md]
    rows: [[{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Meetings/Lantern Kickoff.md }]]
  - name: same folder
    this: Projects/Garden Planner.md
    source: |-
      LIST
      WHERE file.folder = this.file.folder AND file.path != this.file.path
    paths:
      [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md,
       Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Café Menu.md }],
       [{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Lantern App.md }],
       [{ $link: Projects/Podcast 🎙.md }], [{ $link: Projects/Tax Return 2025.md }]]
