format: 1
defaults:
  feature: null-values
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: a missing property is below a number
    note: { title: Draft }
    dataview: { source: absent < 5, value: true }
    bases: { source: absent < 5, value: null }
    silverbullet: { source: absent < 5, value: false }

  - name: a missing property is above a number
    note: { title: Draft }
    dataview: { source: absent > 5, value: false }
    bases: { source: absent > 5, value: null }
    silverbullet: { source: absent > 5, value: false }

  - name: a missing property equals null
    note: { title: Draft }
    dataview: { source: absent = null, value: true }
    bases: { source: absent == null, value: true }
    bases-spec: { source: absent == null, value: true }
    mdbase: { source: absent == null, value: true }
    silverbullet: { source: absent = null, value: true }

  - name: a missing property equals the empty text
    note: { title: Draft }
    dataview: { source: absent = "", value: false }
    bases: { source: absent == "", value: false, origin: model-labelled }
    bases-spec: { source: absent == "", value: true }
    silverbullet: { source: absent = "", value: false }

  - name: a missing property plus a number
    note: { title: Draft }
    dataview: { source: absent + 1, error: true }
    bases: { source: absent + 1, value: null }
    bases-spec: { source: absent + 1, value: { $number: NaN } }
    mdbase: { source: absent + 1, value: null }
    silverbullet: { source: absent + 1, value: { $number: NaN } }

  - name: null plus a number
    dataview: { source: null + 1, error: true }
    bases: { source: null + 1, value: null }
    bases-spec: { source: null + 1, value: { $number: NaN } }
    mdbase: { source: null + 1, value: null }
    silverbullet: { source: null + 1, value: 1 }

  - name: the length of a missing property
    note: { title: Draft }
    dataview: { source: length(absent), value: 0 }
    bases: { source: absent.length, value: null, origin: model-labelled }
    bases-spec: { source: absent.length, error: true }
    mdbase: { source: absent.length, value: null }
    silverbullet: { source: count(absent), error: true }

  - name: a key of a missing property
    note: { title: Draft }
    dataview: { source: absent.key, value: null }
    bases: { source: absent.key, value: null }
    mdbase: { source: absent.key, value: null }
    silverbullet: { source: absent.key, value: null }

  - name: a fallback for a missing property
    note: { title: Draft }
    dataview: { source: "default(absent, 3)", value: 3 }
    bases: { source: "if(absent, absent, 3)", value: 3 }
    mdbase: { source: "absent ?? 3", value: 3 }
    silverbullet: { source: "absent ?? 3", value: 3 }

  - name: an undated note is overdue
    note: { title: Draft }
    dataview: { source: due < date(today), value: true }
    bases: { source: due < today(), value: null }
    silverbullet: { source: due < today(), value: false }
