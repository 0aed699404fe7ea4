format: 1
defaults:
  dialect: bases
  feature: sorting
  origin: { specification: Obsidian's help }
  vault: harbour
cases:
  - name: order gives the columns
    feature: columns
    source: |
      filters: file.name == "Albatross"
      views:
        - type: table
          order:
            - status
            - file.name
            - note.metres
    rows: [[afloat, Albatross, 12]]

  - name: display names head the columns
    feature: columns
    source: |
      filters: file.name == "Albatross"
      formulas:
        f: '1'
      properties:
        status:
          displayName: State
        formula.f:
          displayName: One
        file.ext:
          displayName: Kind
      views:
        - type: table
          order:
            - status
            - formula.f
            - file.ext
    columns: [State, One, Kind]
    rows: [[afloat, 1, md]]

  - name: a display name is no name in a filter
    feature: columns
    source: |
      filters: State == "afloat"
      properties:
        status:
          displayName: State
    paths: []

  - name: a display name applies with or without the note prefix
    feature: columns
    origin: model-labelled
    source: |
      filters: file.name == "Albatross"
      properties:
        note.status:
          displayName: State
        metres:
          displayName: Length
      views:
        - type: table
          order:
            - status
            - note.metres
    columns: [State, Length]
    rows: [[afloat, 12]]

  - name: a column's name may hold a space
    feature: columns
    origin: model-labelled
    source: |
      filters: file.name == "Albatross"
      views:
        - type: table
          order:
            - home port
    rows: [[Kiel]]

  - name: without order the column is the name
    feature: columns
    origin: model-labelled
    source: |
      filters: file.name == "Albatross"
      views:
        - type: table
    rows: [[Albatross]]

  - name: the first view is the default
    feature: views
    source: |
      views:
        - type: table
          name: Sold
          filters: status == "sold"
        - type: table
          name: Crew
          filters: file.inFolder("People")
    paths: [Boats/Old/Dunlin.md]

  - name: a view is chosen by its name
    feature: views
    view: Crew
    source: |
      views:
        - type: table
          name: Sold
          filters: status == "sold"
        - type: table
          name: Crew
          filters: file.inFolder("People")
    paths: [People/Ines.md, People/Tomas.md]

  - name: a cards view has rows
    feature: views
    source: |
      filters: file.name == "Albatross"
      views:
        - type: cards
          image: note.cover
          imageFit: contain
          order:
            - file.name
            - price
    rows: [[Albatross, 40]]

  - name: a list view has rows
    feature: views
    source: |
      filters: file.name == "Albatross"
      views:
        - type: list
          order:
            - file.name
            - status
    rows: [[Albatross, afloat]]

  - name: a map view has rows
    feature: views
    source: |
      filters: file.name == "Albatross"
      views:
        - type: map
          coordinates: note.position
          order:
            - file.name
    rows: [[Albatross]]

  - name: a map takes its coordinates from a formula
    feature: views
    source: |
      filters: file.name == "Albatross"
      formulas:
        at: '[54.3, 10.1]'
      views:
        - type: map
          coordinates: formula.at
          order:
            - file.name
    rows: [[Albatross]]

  - name: a plugin's view runs as a table
    feature: views
    origin: model-labelled
    source: |
      filters: file.name == "Albatross"
      views:
        - type: kanban-board
          laneWidth: 200
          order:
            - status
    rows: [[afloat]]

  - name: a latitude beyond the pole is reported
    feature: views
    origin: model-labelled
    source: |
      filters: file.name == "Albatross"
      formulas:
        at: '[95, 10]'
      views:
        - type: map
          coordinates: formula.at
          order:
            - file.name
    rows: [[Albatross]]
    warnings: [invalid_coordinates]

  - name: ascending puts missing values last
    origin: { specification: Obsidian as reported }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: price
              direction: ASC
    paths: [Boats/Old/Dunlin.md, Boats/bittern.md, Boats/Curlew 10.md, Boats/Albatross.md, Boats/Curlew 2.md]

  - name: descending puts missing values last too
    origin: { specification: Obsidian as reported }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: price
              direction: DESC
    paths: [Boats/Albatross.md, Boats/Curlew 10.md, Boats/bittern.md, Boats/Old/Dunlin.md, Boats/Curlew 2.md]

  - name: names sort naturally and ignoring case
    origin: { specification: Obsidian as reported }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: file.name
              direction: ASC
    paths: [Boats/Albatross.md, Boats/bittern.md, Boats/Curlew 2.md, Boats/Curlew 10.md, Boats/Old/Dunlin.md]

  - name: a direction in lower case is passed over
    origin: { specification: Obsidian as reported }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: price
              direction: asc
            - property: file.name
              direction: DESC
    paths: [Boats/Old/Dunlin.md, Boats/Curlew 10.md, Boats/Curlew 2.md, Boats/bittern.md, Boats/Albatross.md]
    warnings: [ignored_sort]

  - name: a key without a direction is passed over
    origin: { specification: Obsidian as reported }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: price
            - property: file.name
              direction: DESC
    paths: [Boats/Old/Dunlin.md, Boats/Curlew 10.md, Boats/Curlew 2.md, Boats/bittern.md, Boats/Albatross.md]
    warnings: [ignored_sort]

  - name: the limit applies after the sort
    feature: limits
    origin: { specification: Obsidian as reported }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: price
              direction: ASC
          limit: 2
    paths: [Boats/Old/Dunlin.md, Boats/bittern.md]

  - name: a second key breaks ties
    origin: { specification: Bases Syntax Reference }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: metres
              direction: DESC
            - property: file.name
              direction: DESC
    paths: [Boats/Curlew 2.md, Boats/Albatross.md, Boats/Curlew 10.md, Boats/bittern.md, Boats/Old/Dunlin.md]

  - name: dates sort from oldest to newest
    origin: { specification: Bases Syntax Reference }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - property: launched
              direction: ASC
          limit: 4
    paths: [Boats/Old/Dunlin.md, Boats/Curlew 10.md, Boats/Albatross.md, Boats/bittern.md]

  - name: column is the older word for property
    origin: { specification: Bases Syntax Reference }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          sort:
            - column: metres
              direction: ASC
          limit: 1
    paths: [Boats/Old/Dunlin.md]

  - name: a formula is a sort key
    origin: model-labelled
    source: |
      filters: file.inFolder("Boats")
      formulas:
        gap: (metres - 9).abs()
      views:
        - type: table
          sort:
            - property: formula.gap
              direction: ASC
          limit: 2
    paths: [Boats/Curlew 10.md, Boats/bittern.md]

  - name: a limit of zero is no limit
    feature: limits
    origin: model-labelled
    source: |
      filters: file.inFolder("People")
      views:
        - type: table
          limit: 0
    paths: [People/Ines.md, People/Tomas.md]

  - name: groups are in order, with the missing value last
    feature: grouping
    origin: { specification: Obsidian as reported }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          groupBy:
            property: status
            direction: ASC
    paths: [Boats/Albatross.md, Boats/Curlew 10.md, Boats/bittern.md, Boats/Old/Dunlin.md, Boats/Curlew 2.md]
    groups: [{ key: afloat, count: 2 }, { key: laid up, count: 1 }, { key: sold, count: 1 }, { key: null, count: 1 }]

  - name: links group by their target
    feature: grouping
    origin: { specification: Obsidian as reported }
    source: |
      filters: skipper
      views:
        - type: table
          groupBy:
            property: skipper
            direction: ASC
    paths: [Boats/Albatross.md, Boats/Curlew 10.md, Boats/bittern.md]
    groups: [{ key: { $link: People/Ines.md }, count: 2 }, { key: { $link: People/Tomas.md }, count: 1 }]

  - name: groups may descend
    feature: grouping
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          groupBy:
            property: note.metres
            direction: DESC
    paths: [Boats/Albatross.md, Boats/Curlew 2.md, Boats/Curlew 10.md, Boats/bittern.md, Boats/Old/Dunlin.md]
    groups: [{ key: 12, count: 2 }, { key: 9, count: 1 }, { key: 7, count: 1 }, { key: 5, count: 1 }]

  - name: the sort orders the rows of each group
    feature: grouping
    origin: model-labelled
    source: |
      filters: price
      views:
        - type: table
          groupBy:
            property: insured
            direction: ASC
          sort:
            - property: price
              direction: ASC
    paths: [Boats/Old/Dunlin.md, Boats/bittern.md, Boats/Curlew 10.md, Boats/Albatross.md]
    groups: [{ key: false, count: 2 }, { key: true, count: 2 }]

  - name: a formula is a grouping key
    feature: grouping
    origin: model-labelled
    source: |
      filters: file.inFolder("Boats")
      formulas:
        size: if(metres > 8, "big", "small")
      views:
        - type: table
          groupBy:
            property: formula.size
            direction: DESC
    paths: [Boats/Old/Dunlin.md, Boats/bittern.md, Boats/Albatross.md, Boats/Curlew 10.md, Boats/Curlew 2.md]
    groups: [{ key: small, count: 2 }, { key: big, count: 3 }]
