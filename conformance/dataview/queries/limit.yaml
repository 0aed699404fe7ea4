format: 1
defaults:
  dialect: dataview
  feature: limits
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - { name: a limit of zero, source: LIST FROM "Books" LIMIT 0, paths: [], rows: [] }
  - name: a limit beyond the rows
    source: LIST FROM "People" LIMIT 100
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    rows:
      [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }],
       [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }], [{ $link: People/Tomás Ibarra.md }],
       [{ $link: People/Zoë Brandt.md }]]
  - name: a computed limit
    source: LIST FROM "Books" LIMIT 1 + 2
    paths: [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md]
    rows:
      - [{ $link: Books/A Summer of Ash.md }]
      - [{ $link: Books/A Winter of Glass.md }]
      - [{ $link: Books/Bread by Hand.md }]
  - name: LIMIT before SORT
    source: TABLE rating FROM "Books" LIMIT 4 SORT rating DESC
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/Bread by Hand.md, Books/A Summer of Ash.md]
    columns: [File, rating]
    rows:
      [[{ $link: Books/A Winter of Glass.md }, 5], [{ $link: Books/Counting Clouds.md }, 4.5],
       [{ $link: Books/Bread by Hand.md }, 4], [{ $link: Books/A Summer of Ash.md }, 3.5]]
  - name: LIMIT before WHERE
    source: TABLE rating FROM "Books" LIMIT 5 WHERE rating >= 4
    paths: [Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md]
    columns: [File, rating]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, 5]
      - [{ $link: Books/Bread by Hand.md }, 4]
      - [{ $link: Books/Counting Clouds.md }, 4.5]
  - name: two limits
    source: TABLE rating FROM "Books" SORT rating DESC LIMIT 6 SORT pages LIMIT 3
    paths: [Books/Éloge du silence.md, Books/Counting Clouds.md, Books/Bread by Hand.md]
    columns: [File, rating]
    rows:
      - [{ $link: Books/Éloge du silence.md }, 4]
      - [{ $link: Books/Counting Clouds.md }, 4.5]
      - [{ $link: Books/Bread by Hand.md }, 4]
