format: 1
defaults:
  dialect: mdbase
  feature: types
  origin: { specification: mdbase, version: "0.2.1" }
cases:
  - name: a type key names the type
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        ---
      r.md: |
        ---
        type: t
        ---
    note: r.md
    source: types
    value: [t]

  - name: a type's name is read in lower case
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        ---
      r.md: |
        ---
        type: T
        ---
    note: r.md
    source: types
    value: [t]

  - name: types wins over type
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        ---
      _types/u.md: |
        ---
        name: u
        ---
      r.md: |
        ---
        type: t
        types: [u]
        ---
    note: r.md
    source: types
    value: [u]

  - name: a type without match rules matches nothing
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        ---
      r.md: |
        ---
        a: 1
        ---
    note: r.md
    source: types
    value: []

  - name: an explicit type turns the match rules off
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { path_glob: "*.md" }
        ---
      _types/u.md: |
        ---
        name: u
        ---
      r.md: |
        ---
        type: u
        ---
    note: r.md
    source: types
    value: [u]

  - name: a record may match two types
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { path_glob: "*.md" }
        ---
      _types/u.md: |
        ---
        name: u
        match: { fields_present: [a] }
        ---
      r.md: |
        ---
        a: 1
        ---
    note: r.md
    source: types.sort()
    value: [t, u]

  - name: a star stays in its folder
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { path_glob: x/*.md }
        ---
      x/y/r.md: |
        ---
        a: 1
        ---
    note: x/y/r.md
    source: types
    value: []

  - name: two stars cross folders
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { path_glob: x/**/*.md }
        ---
      x/y/r.md: |
        ---
        a: 1
        ---
    note: x/y/r.md
    source: types
    value: [t]

  - name: a question mark is one character
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { path_glob: "?.md" }
        ---
      r.md: |
        ---
        a: 1
        ---
    note: r.md
    source: types
    value: [t]

  - name: fields_present needs a value
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { fields_present: [a, b] }
        ---
      r.md: |
        ---
        a: 1
        b: null
        ---
    note: r.md
    source: types
    value: []

  - name: all rules must hold
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { path_glob: "*.md", fields_present: [b] }
        ---
      r.md: |
        ---
        a: 1
        ---
    note: r.md
    source: types
    value: []

  - name: a plain value must be equal
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: x } }
        ---
      r.md: |
        ---
        a: x
        ---
    note: r.md
    source: types
    value: [t]

  - name: eq and neq
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: { eq: 1 }, b: { neq: 1 } } }
        ---
      r.md: |
        ---
        a: 1
        b: 2
        ---
    note: r.md
    source: types
    value: [t]

  - name: gte and lte include the bound
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: { gte: 3, lte: 3 } } }
        ---
      _types/u.md: |
        ---
        name: u
        match: { where: { a: { gt: 3 } } }
        ---
      r.md: |
        ---
        a: 3
        ---
    note: r.md
    source: types
    value: [t]

  - name: gt and lt
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: { gt: 2, lt: 4 } } }
        ---
      _types/u.md: |
        ---
        name: u
        match: { where: { a: { lt: 3 } } }
        ---
      r.md: |
        ---
        a: 3
        ---
    note: r.md
    source: types
    value: [t]

  - name: exists
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: { exists: true }, b: { exists: false } } }
        ---
      r.md: |
        ---
        a: 1
        b: null
        ---
    note: r.md
    source: types
    value: [t]

  - name: the list operators
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: { contains: x, containsAll: [x, y], containsAny: [y, z] } } }
        ---
      _types/u.md: |
        ---
        name: u
        match: { where: { a: { containsAll: [x, z] } } }
        ---
      r.md: |
        ---
        a: [x, y]
        ---
    note: r.md
    source: types
    value: [t]

  - name: the text operators
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: { startsWith: be, endsWith: "7", matches: d-\d } } }
        ---
      r.md: |
        ---
        a: bed-7
        ---
    note: r.md
    source: types
    value: [t]

  - name: neq fails on a missing field
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { b: { neq: 1 } } }
        ---
      r.md: |
        ---
        a: 1
        ---
    note: r.md
    source: types
    value: []

  - name: a rule on the wrong type fails silently
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: { gt: 2 } } }
        ---
      r.md: |
        ---
        a: [x]
        ---
    note: r.md
    source: types
    value: []

  - name: a default fills a missing field
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer, default: 5 } }
        ---
      r.md: |
        ---
        type: t
        ---
    note: r.md
    source: "[a, note.a]"
    value: [5, null]

  - name: a default does not replace null
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer, default: 5 } }
        ---
      r.md: |
        ---
        type: t
        a: null
        ---
    note: r.md
    source: a
    value: null

  - name: two types give the fields of both
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer, default: 1 } }
        ---
      _types/u.md: |
        ---
        name: u
        fields: { b: { type: integer, default: 2 } }
        ---
      r.md: |
        ---
        types: [t, u]
        ---
    note: r.md
    source: "[a, b]"
    value: [1, 2]

  - name: a child has its parent's fields
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        extends: u
        ---
      _types/u.md: |
        ---
        name: u
        fields: { a: { type: integer, default: 1 } }
        ---
      r.md: |
        ---
        type: t
        ---
    note: r.md
    source: a
    value: 1

  - name: a child's field replaces its parent's whole
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        extends: u
        fields: { a: { type: integer } }
        ---
      _types/u.md: |
        ---
        name: u
        fields: { a: { type: integer, default: 1 } }
        ---
      r.md: |
        ---
        type: t
        ---
    note: r.md
    source: a
    value: null

  - name: a computed field is inherited
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        extends: u
        ---
      _types/u.md: |
        ---
        name: u
        fields: { b: { type: integer, computed: a * 2 } }
        ---
      r.md: |
        ---
        type: t
        a: 3
        ---
    note: r.md
    source: b
    value: 6

  - name: a number becomes a string
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: string } }
        ---
      r.md: |
        ---
        type: t
        a: 12
        ---
    note: r.md
    source: a
    value: "12"

  - name: numeric text becomes an integer
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer } }
        ---
      r.md: |
        ---
        type: t
        a: "12"
        ---
    note: r.md
    source: a
    value: 12

  - name: numeric text becomes a number
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: number } }
        ---
      r.md: |
        ---
        type: t
        a: "1.5"
        ---
    note: r.md
    source: a
    value: 1.5

  - name: words become booleans
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: boolean }, b: { type: boolean } }
        ---
      r.md: |
        ---
        type: t
        a: "yes"
        b: "false"
        ---
    note: r.md
    source: "[a, b]"
    value: [true, false]

  - name: text becomes a date
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: date } }
        ---
      r.md: |
        ---
        type: t
        a: 2023-05-21
        ---
    note: r.md
    source: a
    value: { $date: 2023-05-21 }

  - name: text becomes a datetime
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: datetime } }
        ---
      r.md: |
        ---
        type: t
        a: 2023-05-21T08:00:00+02:00
        ---
    note: r.md
    source: a
    value: { $date: "2023-05-21T06:00:00Z" }

  - name: a list's items are coerced
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: list, items: { type: integer } } }
        ---
      r.md: |
        ---
        type: t
        a: ["1", 2]
        ---
    note: r.md
    source: a
    value: [1, 2]

  - name: an object's fields are coerced
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: object, fields: { n: { type: integer } } } }
        ---
      r.md: |
        ---
        type: t
        a: { n: "1" }
        ---
    note: r.md
    source: a.n
    value: 1

  - name: what cannot be coerced stays as written
    origin: model-labelled
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer } }
        ---
      r.md: |
        ---
        type: t
        a: many
        ---
    note: r.md
    source: a
    value: many

  - name: a computed field reads stored ones
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { both: { type: string, computed: a + ' ' + b } }
        ---
      r.md: |
        ---
        type: t
        a: red
        b: kale
        ---
    note: r.md
    source: both
    value: red kale

  - name: a computed field reads defaults
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer, default: 4 }, b: { type: integer, computed: a * 2 } }
        ---
      r.md: |
        ---
        type: t
        ---
    note: r.md
    source: b
    value: 8

  - name: a computed field reads a later one
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { c: { type: integer, computed: b + 1 }, b: { type: integer, computed: a * 2 } }
        ---
      r.md: |
        ---
        type: t
        a: 3
        ---
    note: r.md
    source: c
    value: 7

  - name: a computed field overrides a stored value
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { b: { type: integer, computed: a * 2 } }
        ---
      r.md: |
        ---
        type: t
        a: 3
        b: 99
        ---
    note: r.md
    source: "[b, note.b]"
    value: [6, 99]

  - name: a missing parent
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        extends: gone
        ---
    source: |
      query: {}
    error: missing_parent_type

  - name: types that extend each other
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        extends: u
        ---
      _types/u.md: |
        ---
        name: u
        extends: t
        ---
    source: |
      query: {}
    error: circular_inheritance

  - name: computed fields in a ring
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer, computed: b }, b: { type: integer, computed: a } }
        ---
    source: |
      query: {}
    error: circular_computed

  - name: a computed field cannot be required
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer, computed: "1", required: true } }
        ---
    source: |
      query: {}
    error: invalid_type_definition

  - name: a computed field cannot have a default
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: integer, computed: "1", default: 2 } }
        ---
    source: |
      query: {}
    error: invalid_type_definition

  - name: a type needs a name
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        strict: false
        ---
    source: |
      query: {}
    error: invalid_type_definition

  - name: a match rule cannot read a computed field
    feature: types
    origin: { specification: mdbase, version: "0.2.1" }
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        match: { where: { a: 1 } }
        fields: { a: { type: integer, computed: "1" } }
        ---
    source: |
      query: {}
    error: invalid_type_definition

  - name: a path pattern cannot read a computed field
    feature: types
    origin: { specification: mdbase, version: "0.2.1" }
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        path_pattern: "{a}.md"
        fields: { a: { type: integer, computed: "1" } }
        ---
    source: |
      query: {}
    error: invalid_type_definition

  - name: an enum needs values
    feature: types
    origin: { specification: mdbase, version: "0.2.1" }
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { a: { type: enum, values: [] } }
        ---
    source: |
      query: {}
    error: invalid_type_definition
