format: 1
defaults:
  feature: vectorization
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: a text function on a list
    dataview: { source: 'lower(["A", "B"])', value: [a, b] }
    bases: { source: '["A", "B"].lower()', error: true, origin: model-labelled }
    mdbase: { source: '["A", "B"].lower()', value: null }

  - name: a number function on a list
    dataview: { source: "round([1.4, 2.6])", value: [1, 3] }
    bases: { source: "[1.4, 2.6].round()", error: true, origin: model-labelled }

  - name: a key of a list of objects
    note: { parts: [{ n: 1 }, { n: 2 }] }
    dataview: { source: parts.n, value: [1, 2] }
    bases: { source: parts.n, error: true, origin: model-labelled }
    silverbullet: { source: parts.n, value: null }

  - name: a fallback for a list that holds null
    dataview: { source: "default([1, null], 0)", value: [1, 0] }
    mdbase: { source: "default([1, null], 0)", value: [1, null] }
    silverbullet: { source: "[1, null] ?? 0", value: [1, null] }

  - name: a negative index
    note: { pair: [1, 2] }
    dataview: { source: "pair[-1]", value: null }
    bases-spec: { source: "pair[-1]", value: 2 }
    mdbase: { source: "pair[-1]", value: null, origin: model-labelled }
    silverbullet: { source: "at(pair, -1)", value: null }

  - name: a list times a number
    dataview: { source: "[1, 2] * 2", error: true }
    bases-spec: { source: "[1, 2] * 2", value: { $number: NaN } }
    mdbase: { source: "[1, 2] * 2", value: null }
    silverbullet: { source: "[1, 2] * 2", value: { $number: NaN } }
