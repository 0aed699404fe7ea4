format: 1
defaults:
  feature: order
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: lower-case a is below upper-case B
    dataview: { source: '"a" < "B"', value: true }
    mdbase: { source: '"a" < "B"', value: false }
    silverbullet: { source: '"a" < "B"', value: false }

  - name: numeric text is above a smaller number
    dataview: { source: '"10" > 9', value: true }
    bases: { source: '"10" > 9', value: true }
    mdbase: { source: '"10" > 9', value: null }
    silverbullet: { source: '"10" > 9', value: true }

  - name: numeric text is above a larger number
    dataview: { source: '"1" > 9', value: true }
    bases: { source: '"1" > 9', value: false }
    mdbase: { source: '"1" > 9', value: null }
    silverbullet: { source: '"1" > 9', value: false }

  - name: texts with numbers are sorted
    dataview: { source: 'sort(["n10", "n9"])', value: [n10, n9] }
    bases: { source: '["n10", "n9"].sort()', value: [n9, n10] }
    mdbase: { source: '["n10", "n9"].sort()', value: [n10, n9] }

  - name: texts in both cases are sorted
    dataview: { source: 'sort(["b", "C", "a"])', value: [a, b, C] }
    bases: { source: '["b", "C", "a"].sort()', value: [a, b, C] }
    mdbase: { source: '["b", "C", "a"].sort()', value: [C, a, b] }

  - name: a list with null is sorted
    dataview: { source: "sort([2, null, 1])", value: [null, 1, 2] }
    bases: { source: "[2, null, 1].sort()", value: [1, 2, null] }

  - name: a list loses its repeats
    dataview: { source: "unique([3, 1, 3])", value: [1, 3] }
    bases: { source: "[3, 1, 3].unique()", value: [3, 1] }
    mdbase: { source: "[3, 1, 3].unique()", value: [3, 1] }

  - name: rows with a missing key ascend
    kind: query
    files:
      none.md: ""
      one.md: |
        ---
        n: 1
        ---
      two.md: |
        ---
        n: 2
        ---
    dataview: { source: LIST FROM "" SORT n ASC, paths: [none.md, one.md, two.md] }
    bases:
      source: |
        views:
          - type: table
            sort:
              - property: n
                direction: ASC
      paths: [one.md, two.md, none.md]
    mdbase:
      source: |
        order_by:
          - field: n
            direction: asc
      paths: [one.md, two.md, none.md]
    silverbullet: { source: page order by n, paths: [none.md, one.md, two.md] }

  - name: rows with a missing key descend
    kind: query
    files:
      none.md: ""
      one.md: |
        ---
        n: 1
        ---
      two.md: |
        ---
        n: 2
        ---
    dataview: { source: LIST FROM "" SORT n DESC, paths: [two.md, one.md, none.md] }
    bases:
      source: |
        views:
          - type: table
            sort:
              - property: n
                direction: DESC
      paths: [two.md, one.md, none.md]
    mdbase:
      source: |
        order_by:
          - field: n
            direction: desc
      paths: [none.md, two.md, one.md]
    silverbullet: { source: page order by n desc, paths: [two.md, one.md, none.md] }
