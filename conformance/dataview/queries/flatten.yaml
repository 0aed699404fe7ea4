format: 1
defaults:
  dialect: dataview
  feature: flatten
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: a row for each item
    source: TABLE genres FROM "Books" FLATTEN genres
    paths:
      [Books/A Summer of Ash.md, Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/A Winter of Glass.md,
       Books/Bread by Hand.md, Books/Counting Clouds.md, Books/Counting Clouds.md, Books/Harbour Lights 2.md,
       Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Last Cartographer.md,
       Books/The Tin Orchard.md, Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md,
       Books/Éloge du silence.md, Books/Éloge du silence.md, Books/雨の図書館.md, Books/雨の図書館.md]
    columns: [File, genres]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, fantasy], [{ $link: Books/A Summer of Ash.md }, dark fantasy],
       [{ $link: Books/A Winter of Glass.md }, fantasy], [{ $link: Books/A Winter of Glass.md }, adventure],
       [{ $link: Books/Bread by Hand.md }, cooking], [{ $link: Books/Counting Clouds.md }, science],
       [{ $link: Books/Counting Clouds.md }, nature], [{ $link: Books/Harbour Lights 2.md }, mystery],
       [{ $link: Books/Harbour Lights 2.md }, Science Fiction], [{ $link: Books/The Last Cartographer.md }, history],
       [{ $link: Books/The Last Cartographer.md }, adventure], [{ $link: Books/The Tin Orchard.md }, fantasy],
       [{ $link: Books/Untitled Draft.md }, null], [{ $link: Books/Zero to Loom.md }, craft],
       [{ $link: Books/deep orbit.md }, science fiction], [{ $link: Books/Éloge du silence.md }, essay],
       [{ $link: Books/Éloge du silence.md }, philosophy], [{ $link: Books/雨の図書館.md }, fantasy],
       [{ $link: Books/雨の図書館.md }, mystery]]
  - name: AS keeps the list
    source: TABLE genres, g FROM "Books" WHERE year < 2016 FLATTEN genres AS g
    paths:
      [Books/Bread by Hand.md, Books/The Last Cartographer.md, Books/The Last Cartographer.md, Books/Untitled Draft.md,
       Books/Zero to Loom.md, Books/Éloge du silence.md, Books/Éloge du silence.md]
    columns: [File, genres, g]
    rows:
      - [{ $link: Books/Bread by Hand.md }, [cooking], cooking]
      - [{ $link: Books/The Last Cartographer.md }, [history, adventure], history]
      - [{ $link: Books/The Last Cartographer.md }, [history, adventure], adventure]
      - [{ $link: Books/Untitled Draft.md }, null, null]
      - [{ $link: Books/Zero to Loom.md }, [craft], craft]
      - [{ $link: Books/Éloge du silence.md }, [essay, philosophy], essay]
      - [{ $link: Books/Éloge du silence.md }, [essay, philosophy], philosophy]
  - name: in a list
    source: LIST languages FROM "People" FLATTEN languages
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Ines Varga.md, People/Ines Varga.md, People/Jun Takeda.md,
       People/Jun Takeda.md, People/Odile Marchetti.md, People/Overview.md, People/Tomás Ibarra.md,
       People/Tomás Ibarra.md]
    rows:
      [[{ $link: People/Bo Achterberg.md }, Dutch], [{ $link: People/Ines Varga.md }, German],
       [{ $link: People/Ines Varga.md }, Hungarian], [{ $link: People/Ines Varga.md }, English],
       [{ $link: People/Jun Takeda.md }, Japanese], [{ $link: People/Jun Takeda.md }, English],
       [{ $link: People/Odile Marchetti.md }, null], [{ $link: People/Overview.md }, null],
       [{ $link: People/Tomás Ibarra.md }, Spanish], [{ $link: People/Tomás Ibarra.md }, English]]
  - name: two lists
    source: TABLE a, l FROM "Meetings" FLATTEN attendees AS a FLATTEN a.languages AS l
    paths:
      [Meetings/20260415 Garden Walk.md, Meetings/20260415 Garden Walk.md, Meetings/20260415 Garden Walk.md,
       Meetings/20260415 Garden Walk.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md]
    columns: [File, a, l]
    rows:
      - [{ $link: Meetings/20260415 Garden Walk.md }, { $link: People/Ines Varga.md }, German]
      - [{ $link: Meetings/20260415 Garden Walk.md }, { $link: People/Ines Varga.md }, Hungarian]
      - [{ $link: Meetings/20260415 Garden Walk.md }, { $link: People/Ines Varga.md }, English]
      - [{ $link: Meetings/20260415 Garden Walk.md }, { $link: People/Tomás Ibarra.md }, Spanish]
      - [{ $link: Meetings/20260415 Garden Walk.md }, { $link: People/Tomás Ibarra.md }, English]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $link: People/Jun Takeda.md }, Japanese]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $link: People/Jun Takeda.md }, English]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $link: People/Ines Varga.md }, German]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $link: People/Ines Varga.md }, Hungarian]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $link: People/Ines Varga.md }, English]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $link: People/Bo Achterberg.md }, Dutch]
      - [{ $link: Meetings/Lantern Retro.md }, { $link: People/Jun Takeda.md }, Japanese]
      - [{ $link: Meetings/Lantern Retro.md }, { $link: People/Jun Takeda.md }, English]
      - [{ $link: Meetings/Lantern Retro.md }, { $link: People/Bo Achterberg.md }, Dutch]
  - name: as a binding
    source: TABLE left FROM "Books" FLATTEN pages - pages-read AS left WHERE left > 0 SORT left
    paths: [Books/Bread by Hand.md, Books/The Last Cartographer.md, Books/Harbour Lights 2.md, Books/deep orbit.md]
    columns: [File, left]
    rows:
      [[{ $link: Books/Bread by Hand.md }, 134], [{ $link: Books/The Last Cartographer.md }, 176],
       [{ $link: Books/Harbour Lights 2.md }, 305], [{ $link: Books/deep orbit.md }, 520]]
  - name: under a name with a space
    source: 'TABLE row["per page"] FROM #favorite FLATTEN round(default(price, 0) / pages, 3) AS "per page"'
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    columns: [File, 'row["per page"]']
    rows:
      - [{ $link: Books/A Winter of Glass.md }, 0.045]
      - [{ $link: Books/Counting Clouds.md }, 0]
      - [{ $link: Books/The Last Cartographer.md }, 0.053]
  - name: a nested field binds its whole text
    source: TABLE file.etags, row["file.etags"] FROM "Notes/Recipes" FLATTEN file.etags
    paths:
      [Notes/Recipes/Flatbread.md, Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md,
       Notes/Recipes/Lentil Soup.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md,
       Notes/Recipes/Plum Cake.md]
    columns: [File, file.etags, 'row["file.etags"]']
    rows:
      - [{ $link: Notes/Recipes/Flatbread.md }, ["#baking", "#recipe"], "#baking"]
      - [{ $link: Notes/Recipes/Flatbread.md }, ["#baking", "#recipe"], "#recipe"]
      - [{ $link: Notes/Recipes/Lentil Soup.md }, ["#shopping", "#recipe/savoury", "#recipe/savoury/soup"], "#shopping"]
      - [{ $link: Notes/Recipes/Lentil Soup.md }, ["#shopping", "#recipe/savoury", "#recipe/savoury/soup"], "#recipe/savoury"]
      - [{ $link: Notes/Recipes/Lentil Soup.md }, ["#shopping", "#recipe/savoury", "#recipe/savoury/soup"], "#recipe/savoury/soup"]
      - [{ $link: Notes/Recipes/Plum Cake.md }, ["#baking", "#recipe/sweet"], "#baking"]
      - [{ $link: Notes/Recipes/Plum Cake.md }, ["#baking", "#recipe/sweet"], "#recipe/sweet"]
  - name: one level at a time
    source: TABLE grid FROM "Notes/Every Type" FLATTEN grid
    paths: [Notes/Every Type.md, Notes/Every Type.md, Notes/Every Type.md]
    columns: [File, grid]
    rows:
      - [{ $link: Notes/Every Type.md }, [1, 2]]
      - [{ $link: Notes/Every Type.md }, [3, 4]]
      - [{ $link: Notes/Every Type.md }, []]
  - name: twice for nested lists
    source: TABLE grid FROM "Notes/Every Type" FLATTEN grid FLATTEN grid
    paths: [Notes/Every Type.md, Notes/Every Type.md, Notes/Every Type.md, Notes/Every Type.md]
    columns: [File, grid]
    rows:
      [[{ $link: Notes/Every Type.md }, 1], [{ $link: Notes/Every Type.md }, 2], [{ $link: Notes/Every Type.md }, 3],
       [{ $link: Notes/Every Type.md }, 4]]
  - name: a list of objects
    source: TABLE WITHOUT ID r.name, r.count FROM "Notes" FLATTEN records AS r WHERE r
    paths: [Notes/Every Type.md, Notes/Every Type.md, Notes/Every Type.md]
    columns: [r.name, r.count]
    rows: [[pear, 3], [fig, null], [plum, 5]]
  - name: a list of mixed types
    source: TABLE WITHOUT ID m, typeof(m) FROM "Notes/Every Type" FLATTEN mixed AS m SORT m
    paths:
      [Notes/Every Type.md, Notes/Every Type.md, Notes/Every Type.md, Notes/Every Type.md, Notes/Every Type.md,
       Notes/Every Type.md, Notes/Every Type.md]
    columns: [m, typeof(m)]
    rows:
      [[null, "null"], [true, boolean], [{ $date: "2026-01-01" }, date], [{ $duration: P3D }, duration],
       [{ $link: Home.md }, link], [1, number], [two, string]]
  - name: a literal list
    source: TABLE n FROM "Home" FLATTEN [1, 2, 3] AS n WHERE n != 2
    paths: [Home.md, Home.md]
    columns: [File, "n"]
    rows: [[{ $link: Home.md }, 1], [{ $link: Home.md }, 3]]
  - name: a wrapped list stays whole
    source: "TABLE genres FROM #favorite FLATTEN [genres] AS genres"
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    columns: [File, genres]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, [fantasy, adventure]]
      - [{ $link: Books/Counting Clouds.md }, [science, nature]]
      - [{ $link: Books/The Last Cartographer.md }, [history, adventure]]
  - { name: an empty list drops the row, source: 'LIST FROM "People" FLATTEN [] AS nothing', paths: [], rows: [] }
  - name: over the same name
    source: "TABLE rating FROM #favorite FLATTEN rating * 20 AS rating"
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    columns: [File, rating]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, 100]
      - [{ $link: Books/Counting Clouds.md }, 90]
      - [{ $link: Books/The Last Cartographer.md }, 100]
