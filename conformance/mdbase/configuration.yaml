format: 1
defaults:
  dialect: mdbase
  feature: types
  origin: { specification: mdbase, version: "0.2.1" }
  now: 2025-04-15T10:20:30
cases:
  - name: only Markdown files are records
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      a.md: ""
      b.mdx: ""
      c.txt: ""
    source: |
      query: {}
    paths: [a.md]

  - name: exclude takes folders and globs
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          exclude:
            - old
            - '*.tmp.md'
      a.md: ""
      old/b.md: ""
      c.tmp.md: ""
    source: |
      query: {}
    paths: [a.md]

  - name: node_modules is excluded by default
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      a.md: ""
      node_modules/b.md: ""
    source: |
      query: {}
    paths: [a.md]

  - name: include_subfolders may be off
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          include_subfolders: false
      a.md: ""
      x/b.md: ""
    source: |
      query: {}
    paths: [a.md]

  - name: a nested collection is left out
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      a.md: ""
      x/b.md: ""
      x/mdbase.yaml: |
        spec_version: "0.2.1"
    source: |
      query: {}
    paths: [a.md]

  - name: types_folder moves the types
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          types_folder: kinds
      a.md: |
        ---
        type: t
        ---
      kinds/t.md: |
        ---
        name: t
        fields: {n: {type: integer, default: 1}}
        ---
    source: |
      query:
        where: n == 1
    paths: [a.md]

  - name: explicit_type_keys replaces type and types
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          explicit_type_keys:
            - kind
      _types/t.md: |
        ---
        name: t
        ---
      a.md: |
        ---
        kind: t
        ---
      b.md: |
        ---
        type: t
        ---
    source: |
      query:
        types:
          - t
    paths: [a.md]

  - name: id_field names the key that links resolve by
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          id_field: slug
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a.md: |
        ---
        type: t
        to: "[[x]]"
        ---
      b.md: |
        ---
        slug: x
        ---
    source: |
      query:
        where: to.asFile().slug == "x"
    paths: [a.md]

  - name: timezone decides the hour
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          timezone: Asia/Tokyo
      a.md: ""
    source: |
      query:
        where: now().hour == 19
    paths: [a.md]

  - name: a configuration needs a version
    kind: query
    files:
      mdbase.yaml: |
        name: Garden
    source: |
      query: {}
    error: invalid_config

  - name: a configuration must be YAML
    kind: query
    files:
      mdbase.yaml: |
        settings: [
    source: |
      query: {}
    error: invalid_config

  - name: a later version
    kind: query
    files:
      mdbase.yaml: |
        spec_version: "4.0.0"
    source: |
      query: {}
    error: unsupported_version

  - name: a folder without a configuration has the defaults
    origin: model-labelled
    files:
      a.md: |
        Seeds.
    source: |
      query: {}
    paths: [a.md]

  - name: extensions adds kinds of record
    feature: types
    origin: { specification: mdbase, version: "0.2.1" }
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          extensions:
            - mdx
      a.md: |
        ---
        n: 1
        ---
      b.mdx: |
        ---
        n: 1
        ---
      c.txt: ""
    source: |
      query:
        where: n == 1
    paths: [a.md, b.mdx]

  - name: a setting of the wrong type
    feature: types
    origin: { specification: mdbase, version: "0.2.1" }
    kind: query
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
        settings:
          include_subfolders:
            - 1
    source: |
      query: {}
    error: invalid_config
