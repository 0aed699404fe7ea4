format: 1
defaults:
  dialect: bases-spec
  feature: summaries
  origin: { specification: Bases Syntax Reference }
  vault: harbour
cases:
  - name: a filter on the line below its key
    feature: filters
    source: |
      filters:
        file.hasTag("fleet")  # both kinds

      views:
        - type: table
          order: [file.name, status, price]
    rows: [[Albatross, afloat, 40], [bittern, laid up, 15]]

  - name: or, and and not together
    feature: filters
    source: |
      filters:
        or:
          - file.hasTag("fleet/motor")
          - and:
              - file.hasTag("boat")
              - file.hasLink("North Pier")
          - not:
              - file.inFolder("Boats")
              - file.inFolder("Photos")
    paths: [Boats/Albatross.md, Boats/bittern.md, North Pier.md, People/Ines.md, People/Tomas.md]

  - name: not over or
    feature: filters
    source: |
      filters:
        and:
          - or:
              - file.hasTag("boat")
              - file.hasTag("barge")
          - not:
              - or:
                  - note.status == "sold"
                  - note.status == "afloat"
    paths: [Boats/Curlew 2.md, Boats/bittern.md]

  - name: the base's filter and the view's both apply
    feature: filters
    source: |
      filters: file.hasTag("fleet")
      views:
        - type: table
          name: Afloat
          filters: note.status == "afloat"
    paths: [Boats/Albatross.md]

  - name: this is null in a base file of its own
    feature: filters
    files:
      Crew.base: |
        views: []
    query_file: Crew.base
    source: |
      filters: this == null && role
    paths: [People/Ines.md]

  - name: notes that link to the host
    feature: filters
    this: North Pier.md
    source: |
      filters: file.hasLink(this.file.path)
    paths: [Boats/Albatross.md, People/Ines.md]

  - name: notes whose property points at the host
    feature: filters
    this: People/Ines.md
    source: |
      filters: note.skipper.linksTo(this.file)
    paths: [Boats/Albatross.md, Boats/Curlew 10.md]

  - name: all four sections together
    feature: columns
    source: |
      filters:
        and:
          - file.hasTag("boat")
          - not:
              - note.status == "sold"
              - note.launched.isEmpty()
      formulas:
        wait: note.launched - date("2019-05-05")
        early: wait < 0
      properties:
        status:
          type: select
          options:
            - afloat
            - laid up
      views:
        - type: table
          name: Fleet
          order:
            - file.name
            - formula.early
          sort:
            - column: status
              direction: DESC
            - column: launched
              direction: ASC
    rows: [[bittern, false], [Curlew 10, true], [Albatross, true]]

  - name: a view is chosen by its name
    feature: views
    view: Sold Boats
    source: |
      views:
        - type: table
          name: All
        - type: table
          name: Sold Boats
          filters: status == "sold"
    paths: [Boats/Old/Dunlin.md]

  - name: limit
    feature: limits
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          limit: 2
          sort:
            - column: metres
              direction: ASC
    paths: [Boats/Old/Dunlin.md, Boats/bittern.md]

  - name: three sort keys
    feature: sorting
    source: |
      filters: price
      views:
        - type: table
          sort:
            - column: insured
              direction: DESC
            - column: file.ext
              direction: ASC
            - column: file.name
              direction: DESC
    paths: [Boats/Curlew 10.md, Boats/Albatross.md, Boats/Old/Dunlin.md, Boats/bittern.md]

  - name: group_by
    feature: grouping
    source: |
      filters: price
      views:
        - type: table
          group_by: status
    groups: [{ key: afloat, count: 2 }, { key: laid up, count: 1 }, { key: sold, count: 1 }]

  - name: cards with an image property
    feature: views
    source: |
      views:
        - type: cards
          image: cover
          filters: file.hasTag("regatta")
    paths: [Boats/Albatross.md]

  - name: cards with an image expression
    feature: views
    source: |
      filters: file.name == "Albatross"
      views:
        - type: cards
          image: image(note.cover)
    paths: [Boats/Albatross.md]

  - name: a longitude beyond 180 is reported
    feature: views
    origin: model-labelled
    source: |
      filters: file.name == "Albatross"
      formulas:
        x: '200'
      views:
        - type: map
          lat: metres
          long: formula.x
          title: file.name
    paths: [Boats/Albatross.md]
    warnings: [invalid_coordinates]

  - name: a map with lat, long and title
    feature: views
    source: |
      views:
        - type: map
          lat: lat
          long: lon
          title: file.name
          filters: lat
    paths: [North Pier.md]

  - name: empty
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.status
          summaries:
            note.status: empty
    summaries: { note.status: 1 }

  - name: filled
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.status
          summaries:
            note.status: filled
    summaries: { note.status: 4 }

  - name: unique
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: unique
    summaries: { note.metres: 4 }

  - name: sum
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: sum
    summaries: { note.metres: 45 }

  - name: average
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: average
    summaries: { note.metres: 9 }

  - name: median
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: median
    summaries: { note.metres: 9 }

  - name: min
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: min
    summaries: { note.metres: 5 }

  - name: max
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: max
    summaries: { note.metres: 12 }

  - name: range
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: range
    summaries: { note.metres: 7 }

  - name: stddev
    origin: model-labelled
    source: |
      filters: insured
      views:
        - type: table
          summaries:
            note.price: stddev
    summaries: { note.price: 10 }

  - name: earliest
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.launched
          summaries:
            note.launched: earliest
    summaries: { note.launched: { $date: 2001-06-10 } }

  - name: latest
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.launched
          summaries:
            note.launched: latest
    summaries: { note.launched: { $date: 2021-08-30 } }

  - name: date_range
    origin: model-labelled
    source: |
      filters: insured
      views:
        - type: table
          summaries:
            launched: date_range
    summaries: { launched: 131760000000 }

  - name: checked
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.insured
          summaries:
            note.insured: checked
    summaries: { note.insured: 2 }

  - name: unchecked
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.insured
          summaries:
            note.insured: unchecked
    summaries: { note.insured: 2 }

  - name: a summary of a formula
    source: |
      filters: file.inFolder("Boats")
      formulas:
        feet: metres * 3
      views:
        - type: table
          summaries:
            formula.feet: min
    summaries: { formula.feet: 15 }

  - name: a count over values
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: values.filter(value > 8).length
    summaries: { note.metres: 3 }

  - name: max and min over values
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.metres
          summaries:
            note.metres: max(values) - min(values)
    summaries: { note.metres: 7 }

  - name: a verdict over values
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - note.status
          summaries:
            note.status: if(values.contains('sold'), 'Shrinking', 'Whole')
    summaries: { note.status: Shrinking }

  - name: values holds only the visible rows
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          limit: 2
          sort:
            - column: metres
              direction: ASC
          summaries:
            metres: values
    summaries: { metres: [5, 7] }

  - name: average is not rounded
    feature: summaries
    origin: { specification: Bases Syntax Reference }
    vault: harbour
    source: |
      filters: metres < 10
      formulas:
        t: metres / 9
      views:
        - type: table
          summaries:
            formula.t: average
    summaries: { formula.t: 0.7777777777777778 }
