format: 1
about: What Obsidian lacks is accepted with a warning.
defaults:
  dialect: bases
  feature: syntax
  origin: { specification: Bases Syntax Reference }
cases:
  - { name: upper, source: '"keel".upper()', value: KEEL, warnings: [not_in_obsidian] }
  - { name: icon as a method, source: '"⚓ Moorings".icon()', value: "⚓", warnings: [not_in_obsidian] }

  - name: two units in one duration
    source: date("2020-01-10") + "2y 3M"
    value: { $date: 2022-04-10 }
    warnings: [not_in_obsidian]

  - name: an object literal
    origin: { specification: Obsidian's help }
    source: '{"a": 4}.keys()'
    value: [a]
    warnings: [not_in_obsidian]

  - name: a method straight after a number
    origin: { specification: Obsidian's help }
    source: 7.toString()
    value: "7"
    warnings: [not_in_obsidian]

  - name: group_by
    vault: harbour
    source: |
      filters: insured
      views:
        - type: table
          group_by: status
    groups: [{ key: afloat, count: 2 }]
    warnings: [not_in_obsidian]

  - name: a summary in lower case
    vault: harbour
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: sum
    summaries: { price: 80 }
    warnings: [not_in_obsidian]

  - name: a summary written in the view
    vault: harbour
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: values.length
    summaries: { price: 5 }
    warnings: [not_in_obsidian]

  - name: a formula by its bare name
    vault: harbour
    source: |
      filters: file.name == "Albatross"
      formulas:
        feet: metres * 3
        long: feet > 30
      views:
        - type: table
          order:
            - formula.long
    rows: [[true]]
    warnings: [not_in_obsidian]

  - name: a map with lat and long
    vault: harbour
    source: |
      filters: lat
      views:
        - type: map
          lat: lat
          long: lon
          title: file.name
    paths: [North Pier.md]
    warnings: [not_in_obsidian]

  - name: min and max of a list
    feature: numbers
    source: "[min([8, -2, 5]), max([8, -2, 5])]"
    value: [-2, 8]

  - name: max of a list
    feature: syntax
    origin: { specification: Bases Syntax Reference }
    source: max([3, 9])
    value: 9
    warnings: [not_in_obsidian]

  - name: min of a list
    feature: syntax
    origin: { specification: Bases Syntax Reference }
    source: min([3, 9])
    value: 3
    warnings: [not_in_obsidian]
