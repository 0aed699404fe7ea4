format: 1
defaults:
  feature: errors
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: division by zero
    dataview: { source: 1 / 0, value: { $number: Infinity } }
    bases: { source: 1 / 0, value: { $number: Infinity } }
    bases-spec: { source: 1 / 0, value: { $number: Infinity } }
    mdbase: { source: 1 / 0, value: null }
    silverbullet: { source: 1 / 0, value: { $number: Infinity } }

  - name: a word minus a number
    dataview: { source: '"oak" - 1', error: true }
    bases: { source: '"oak" - 1', error: true, origin: model-labelled }
    bases-spec: { source: '"oak" - 1', value: { $number: NaN } }
    mdbase: { source: '"oak" - 1', value: null }
    silverbullet: { source: '"oak" - 1', value: { $number: NaN } }

  - name: a fault in the branch not taken
    dataview: { source: 'choice(true, 1, 1 - "x")', error: true }
    bases: { source: 'if(true, 1, number("x"))', value: 1, origin: model-labelled }
    mdbase: { source: 'if(true, 1, 1 - "x")', value: 1 }
    silverbullet: { source: "true ? 1 : contains(1, 1)", error: true }

  - name: a hyphen between two names
    note: { a: 5, b: 2 }
    dataview: { source: a-b, value: null }
    bases: { source: a-b, value: 3, origin: model-labelled }
    bases-spec: { source: a-b, error: missing_spaces }
    mdbase: { source: a-b, value: 3 }
    silverbullet: { source: a-b, value: null }

  - name: a filter that fails on one row
    kind: query
    files:
      number.md: |
        ---
        n: 2
        ---
      word.md: |
        ---
        n: many
        ---
    dataview: { source: LIST WHERE n - 1 > 0, paths: [number.md] }
    bases:
      source: |
        filters: n - 1 > 0
      paths: [number.md]
    mdbase:
      source: |
        where: n - 1 > 0
      paths: [number.md]
    silverbullet: { source: 'page where contains(n, "a")', error: true }

  - name: a limit of zero
    kind: query
    files: { a.md: "" }
    dataview: { source: LIST LIMIT 0, paths: [] }
    bases:
      source: |
        views:
          - type: table
            limit: 0
      paths: [a.md]
      origin: model-labelled
    mdbase:
      source: |
        limit: 0
      paths: []
    silverbullet: { source: page limit 0, paths: [] }
