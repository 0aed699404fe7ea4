format: 1
defaults:
  dialect: bases
  feature: filters
  origin: { specification: Obsidian's help }
cases:
  - name: without filters every file is a row
    vault: harbour
    source: |
      views:
        - type: table
    paths: [Boats/Albatross.md, Boats/Curlew 10.md, Boats/Curlew 2.md, Boats/Old/Dunlin.md, Boats/bittern.md, North Pier.md, People/Ines.md, People/Tomas.md, Photos/sails.svg]

  - name: a filter may be one expression
    vault: harbour
    source: |
      filters: status == "afloat"
    paths: [Boats/Albatross.md, Boats/Curlew 10.md]

  - name: and needs every condition
    vault: harbour
    source: |
      filters:
        and:
          - file.hasTag("boat")
          - metres > 9
    paths: [Boats/Albatross.md, Boats/Curlew 2.md]

  - name: or needs one condition
    vault: harbour
    source: |
      filters:
        or:
          - status == "sold"
          - role == "skipper"
    paths: [Boats/Old/Dunlin.md, People/Ines.md]

  - name: filters nest
    vault: harbour
    source: |
      filters:
        or:
          - role == "skipper"
          - and:
              - file.hasTag("boat")
              - not:
                  - metres > 6
    paths: [Boats/Old/Dunlin.md, People/Ines.md]

  - name: the base's filter and the view's both apply
    vault: harbour
    source: |
      filters: metres > 8
      views:
        - type: table
          filters: insured
    paths: [Boats/Albatross.md, Boats/Curlew 10.md]

  - name: an attachment has file properties
    vault: harbour
    source: |
      filters: file.ext == "svg"
    paths: [Photos/sails.svg]

  - name: a filter finds the host's backlinks
    vault: harbour
    this: North Pier.md
    source: |
      filters: file.hasLink(this.file)
    paths: [Boats/Albatross.md, People/Ines.md]

  - name: a filter may use a formula
    vault: harbour
    source: |
      filters: formula.long
      formulas:
        long: metres >= 12
    paths: [Boats/Albatross.md, Boats/Curlew 2.md]

  - name: not needs every condition to fail
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: |
      filters:
        and:
          - file.hasTag("boat")
          - not:
              - status == "afloat"
              - status == "sold"
    paths: [Boats/Curlew 2.md, Boats/bittern.md]

  - name: a comparison drops the rows without the property
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: |
      filters: price < 16
    paths: [Boats/Old/Dunlin.md, Boats/bittern.md]

  - name: this is the base file when no note embeds it
    origin: { specification: Obsidian as reported }
    vault: harbour
    files:
      People/Crew.base: |
        views: []
    query_file: People/Crew.base
    source: |
      filters: file.folder == this.file.folder && file.name != this.file.name
    paths: [People/Ines.md, People/Tomas.md]

  - name: a row whose filter fails is dropped
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: |
      filters: status * 2 == 1
    paths: []

  - name: an empty list of conditions keeps every row
    origin: model-labelled
    vault: harbour
    source: |
      filters:
        and: []
      views:
        - type: table
          filters: file.inFolder("People")
    paths: [People/Ines.md, People/Tomas.md]

  - name: an empty file shows every file
    origin: model-labelled
    vault: harbour
    source: ""
    paths: [Boats/Albatross.md, Boats/Curlew 10.md, Boats/Curlew 2.md, Boats/Old/Dunlin.md, Boats/bittern.md, North Pier.md, People/Ines.md, People/Tomas.md, Photos/sails.svg]

  - name: a formula is a column
    feature: formulas
    origin: { specification: Obsidian as recorded }
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        cost: price * metres
      views:
        - type: table
          order:
            - formula.cost
    rows: [[480]]

  - name: a formula reads another
    feature: formulas
    origin: { specification: Obsidian as recorded }
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        cost: price * metres
        label: status + " " + formula.cost.toString()
      views:
        - type: table
          order:
            - formula.label
    rows: [[afloat 480]]

  - name: a formula reads one defined after it
    feature: formulas
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        twice: formula.feet * 2
        feet: metres * 3
      views:
        - type: table
          order:
            - formula.twice
    rows: [[72]]

  - name: a failing formula costs only its cell
    feature: formulas
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        bad: status * 2
      views:
        - type: table
          order:
            - metres
            - formula.bad
    rows: [[12, { $error: Invalid operator between String and Number }]]

  - name: a formula and a property may share a name
    feature: formulas
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        price: note.price + 1
      views:
        - type: table
          order:
            - price
            - formula.price
    rows: [[40, 41]]

  - name: a formula cannot read itself
    feature: formulas
    kind: query
    source: |
      formulas:
        a: formula.a + 1
    valid: false
    error: circular_formula

  - name: brackets reach a formula with a space
    feature: formulas
    origin: model-labelled
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        in feet: metres * 3
        more: formula["in feet"] + 1
      views:
        - type: table
          order:
            - formula.in feet
            - formula.more
    rows: [[36, 37]]

  - name: a ring of formulas leaves the other columns
    feature: formulas
    origin: model-labelled
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        a: formula.b
        b: formula.a
      views:
        - type: table
          order:
            - metres
    rows: [[12]]
    warnings: [circular_formula]

  - name: a column of a deleted formula is empty
    feature: formulas
    origin: model-labelled
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      views:
        - type: table
          order:
            - formula.gone
    rows: [[null]]
    warnings: [unknown_formula]

  - name: a blank formula is null
    feature: formulas
    origin: model-labelled
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        todo: ''
      views:
        - type: table
          order:
            - formula.todo
    rows: [[null]]
