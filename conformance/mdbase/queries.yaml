format: 1
defaults:
  dialect: mdbase
  feature: summaries
  origin: { specification: mdbase, version: "0.2.1" }
  vault: garden
  now: 2025-04-15T10:20:30
cases:
  - name: an empty query gives every record
    feature: filters
    source: |
      query: {}
    paths: [crops/grain/Rye.md, crops/grain/oat.md, crops/kale.md, crops/leek.md, people/ada.md, people/bo.md, plan.draft.md]

  - name: types
    feature: sources
    source: |
      query:
        types:
          - person
    paths: [people/ada.md, people/bo.md]

  - name: several types mean any of them
    feature: sources
    source: |
      query:
        types:
          - person
          - grain
    paths: [crops/grain/Rye.md, crops/grain/oat.md, people/ada.md, people/bo.md]

  - name: an undefined type has no records
    feature: sources
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: |
      query:
        types:
          - tool
    paths: []

  - name: folder includes its subfolders
    feature: sources
    source: |
      query:
        folder: crops
    paths: [crops/grain/Rye.md, crops/grain/oat.md, crops/kale.md, crops/leek.md]

  - name: untyped records
    feature: filters
    source: |
      query:
        where: types.length == 0
    paths: [plan.draft.md]

  - name: records of two types at once
    feature: filters
    source: |
      query:
        where:
          and:
            - types.contains("crop")
            - types.contains("grain")
    paths: [crops/grain/Rye.md, crops/grain/oat.md]

  - name: where as one expression
    feature: filters
    source: |
      query:
        where: stage == "sown" && rows >= 4
    paths: [crops/kale.md]

  - name: where nests and, or and not
    feature: filters
    source: |
      query:
        where:
          and:
            - rows > 0
            - or:
                - stage == "ripe"
                - sown < today() - "30d"
            - not: rows == 2
    paths: [crops/grain/Rye.md, crops/kale.md]

  - name: where searches the body
    feature: filters
    source: |
      query:
        where: file.body.lower().contains("bees")
    paths: [people/bo.md]

  - name: where follows a link
    feature: filters
    source: |
      query:
        where: keeper.asFile().team == "bees"
    paths: [crops/leek.md]

  - name: where finds the host's backlinks
    feature: this
    this: crops/leek.md
    source: |
      query:
        where: file.hasLink(this.file)
    paths: [crops/kale.md]

  - name: the query key may be left out
    feature: filters
    origin: model-labelled
    source: |
      types:
        - person
    paths: [people/ada.md, people/bo.md]

  - name: ascending puts null last
    feature: sorting
    source: |
      query:
        types:
          - crop
        order_by:
          - field: rows
            direction: asc
    paths: [crops/leek.md, crops/kale.md, crops/grain/Rye.md, crops/grain/oat.md]

  - name: descending puts null first
    feature: sorting
    source: |
      query:
        types:
          - crop
        order_by:
          - field: rows
            direction: desc
    paths: [crops/grain/oat.md, crops/grain/Rye.md, crops/kale.md, crops/leek.md]

  - name: upper case sorts before lower case
    feature: sorting
    source: |
      query:
        types:
          - crop
        order_by:
          - field: file.name
            direction: asc
    paths: [crops/grain/Rye.md, crops/kale.md, crops/leek.md, crops/grain/oat.md]

  - name: an enum sorts as it is declared
    feature: sorting
    source: |
      query:
        types:
          - crop
        order_by:
          - field: stage
            direction: asc
    paths: [crops/grain/oat.md, crops/kale.md, crops/leek.md, crops/grain/Rye.md]

  - name: ties go by ascending path, also when descending
    feature: sorting
    source: |
      query:
        types:
          - crop
        order_by:
          - field: stage
            direction: desc
    paths: [crops/grain/Rye.md, crops/kale.md, crops/leek.md, crops/grain/oat.md]

  - name: a second key breaks ties
    feature: sorting
    source: |
      query:
        types:
          - crop
        order_by:
          - field: stage
            direction: asc
          - field: rows
            direction: asc
    paths: [crops/grain/oat.md, crops/leek.md, crops/kale.md, crops/grain/Rye.md]

  - name: lists sort by length
    feature: sorting
    source: |
      query:
        where: tags
        order_by:
          - field: tags
            direction: desc
    paths: [crops/leek.md, crops/kale.md]

  - name: limit and offset make a page
    feature: limits
    source: |
      query:
        types:
          - crop
        order_by:
          - field: rows
            direction: asc
        limit: 2
        offset: 1
    paths: [crops/kale.md, crops/grain/Rye.md]

  - name: a limit of zero gives nothing
    feature: limits
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: |
      query:
        limit: 0
    paths: []

  - name: an offset past the end gives nothing
    feature: limits
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: |
      query:
        offset: 50
    paths: []

  - name: where reads a formula that reads another
    feature: formulas
    source: |
      query:
        where: formula.big
        formulas:
          big: formula.plants > 30
          plants: rows * 10
    paths: [crops/grain/Rye.md, crops/kale.md]

  - name: a formula is a sort key
    feature: formulas
    source: |
      query:
        where: rows
        formulas:
          gap: 0 - rows
        order_by:
          - field: formula.gap
            direction: asc
    paths: [crops/grain/Rye.md, crops/kale.md, crops/leek.md]

  - name: a row is the path, the formulas and the frontmatter
    feature: columns
    origin: model-labelled
    source: |
      query:
        where: id == "p1"
        formulas:
          loud: team.upper()
    rows: [[people/ada.md, SOIL, { type: person, id: p1, name: Ada Brook, team: soil, mentor: { $link: people/bo.md } }]]

  - name: a display name does not change the query
    feature: formulas
    source: |
      query:
        where: team == "bees"
        properties:
          team:
            displayName: Crew
    paths: [people/bo.md]

  - name: include_body keeps the same records
    feature: formulas
    source: |
      query:
        types:
          - person
        include_body: true
    paths: [people/ada.md, people/bo.md]

  - name: the null group is last when ascending
    feature: grouping
    source: |
      query:
        types:
          - crop
        groupBy:
          property: rows
          direction: ASC
    groups: [{ key: 2, count: 1 }, { key: 4, count: 1 }, { key: 6, count: 1 }, { key: null, count: 1 }]

  - name: the null group is first when descending
    feature: grouping
    source: |
      query:
        types:
          - crop
        groupBy:
          property: rows
          direction: DESC
    groups: [{ key: null, count: 1 }, { key: 6, count: 1 }, { key: 4, count: 1 }, { key: 2, count: 1 }]

  - name: order_by sorts inside each group
    feature: grouping
    source: |
      query:
        where: rows
        groupBy:
          property: file.folder
        order_by:
          - field: rows
            direction: asc
    paths: [crops/leek.md, crops/kale.md, crops/grain/Rye.md]
    groups: [{ key: crops, count: 2 }, { key: crops/grain, count: 1 }]

  - name: each group has its summary
    feature: grouping
    source: |
      query:
        where: rows
        groupBy:
          property: file.folder
        property_summaries:
          rows: Max
    group_summaries: [{ rows: 4 }, { rows: 6 }]

  - name: Sum
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Sum
    summaries: { rows: 12 }

  - name: Average skips null
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Average
    summaries: { rows: 4 }

  - name: Min
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Min
    summaries: { rows: 2 }

  - name: Max
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Max
    summaries: { rows: 6 }

  - name: Range
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Range
    summaries: { rows: 4 }

  - name: Median
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Median
    summaries: { rows: 4 }

  - name: Earliest
    source: |
      query:
        types:
          - crop
        property_summaries:
          sown: Earliest
    summaries: { sown: { $date: 2024-10-01 } }

  - name: Latest
    source: |
      query:
        types:
          - crop
        property_summaries:
          sown: Latest
    summaries: { sown: { $date: 2025-04-02 } }

  - name: Checked
    source: |
      query:
        types:
          - crop
        property_summaries:
          netted: Checked
    summaries: { netted: 1 }

  - name: Unchecked
    source: |
      query:
        types:
          - crop
        property_summaries:
          netted: Unchecked
    summaries: { netted: 2 }

  - name: Empty
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Empty
    summaries: { rows: 1 }

  - name: Filled
    source: |
      query:
        types:
          - crop
        property_summaries:
          rows: Filled
    summaries: { rows: 3 }

  - name: Unique skips null
    source: |
      query:
        types:
          - crop
        property_summaries:
          netted: Unique
    summaries: { netted: 2 }

  - name: a summary of a formula
    source: |
      query:
        types:
          - crop
        formulas:
          sown: stage == "sown"
        property_summaries:
          formula.sown: Checked
    summaries: { formula.sown: 2 }

  - name: values keeps nulls and the result's order
    source: |
      query:
        types:
          - crop
        order_by:
          - field: rows
            direction: desc
        summaries:
          all: values
        property_summaries:
          rows: all
    summaries: { rows: [null, 6, 4, 2] }

  - name: a custom mean
    source: |
      query:
        where: rows
        summaries:
          mean: values.reduce(acc + value, 0) / values.length
        property_summaries:
          rows: mean
    summaries: { rows: 4 }

  - name: a count of truthy values
    source: |
      query:
        types:
          - crop
        summaries:
          n: values.filter(value.isTruthy()).length
        property_summaries:
          rows: n
    summaries: { rows: 3 }
