format: 1
about: Every pair
snapshot: true
defaults:
  feature: translation
  origin: model-labelled
  vault: bench
  kind: query
cases:
  - name: Bases
    dialect: bases
    source: &base |
      filters:
        and:
          - file.hasTag("project")
          - status == "done"
      views:
        - { type: table, name: Done, order: [file.name] }
    paths: [Projects/Boat.md]
    translate:
      bases: exact
      bases-spec: { fidelity: differs, warnings: [text_form], matches: true }
      mdbase: { fidelity: differs, warnings: [fixed_columns, text_match], matches: true }
      dataview: exact
      silverbullet: { fidelity: differs, warnings: [row_limit], matches: true }
      search: { fidelity: differs, warnings: [decoration_dropped], matches: true }
      obsidian-search: { fidelity: differs, warnings: [decoration_dropped], matches: true }

  - name: Bases, by its specification
    dialect: bases-spec
    source: *base
    paths: [Projects/Boat.md]
    translate:
      bases: exact
      bases-spec: exact
      mdbase: { fidelity: differs, warnings: [fixed_columns, text_match], matches: true }
      dataview: exact
      silverbullet: { fidelity: differs, warnings: [row_limit], matches: true }
      search: { fidelity: differs, warnings: [decoration_dropped], matches: true }
      obsidian-search: { fidelity: differs, warnings: [decoration_dropped], matches: true }

  - name: mdbase
    dialect: mdbase
    source: |
      query:
        where: file.hasTag("project") && status == "done"
    paths: [Projects/Boat.md]
    translate:
      bases: { fidelity: differs, warnings: [fixed_columns, text_match], matches: true }
      bases-spec: { fidelity: differs, warnings: [fixed_columns, text_match], matches: true }
      mdbase: exact
      dataview: { fidelity: differs, warnings: [fixed_columns], matches: true }
      silverbullet: { fidelity: differs, warnings: [fixed_columns, row_limit, text_match], matches: true }
      search: exact
      obsidian-search: { fidelity: differs, warnings: [text_match], matches: true }

  - name: Dataview
    dialect: dataview
    source: 'LIST FROM #project WHERE status = "done"'
    paths: [Projects/Boat.md]
    translate:
      bases: exact
      bases-spec: exact
      mdbase: { fidelity: differs, warnings: [text_match], matches: true }
      dataview: exact
      silverbullet: { fidelity: differs, warnings: [row_limit], matches: true }
      search: exact
      obsidian-search: exact

  - name: SilverBullet
    dialect: silverbullet
    source: page where tags = "project" and status = "done" select name
    paths: [Projects/Boat.md]
    translate:
      bases: { fidelity: differs, warnings: [row_limit], matches: true }
      bases-spec: { fidelity: differs, warnings: [row_limit], matches: true }
      mdbase: { fidelity: differs, warnings: [fixed_columns, row_limit], matches: true }
      dataview: { fidelity: differs, warnings: [row_limit], matches: true }
      silverbullet: exact
      search: { fidelity: differs, warnings: [decoration_dropped, row_limit], matches: true }
      obsidian-search: { fidelity: differs, warnings: [decoration_dropped, row_limit, text_match], matches: true }

  - name: search
    dialect: search
    source: tag:project status:done
    paths: [Projects/Boat.md]
    translate:
      bases: { fidelity: differs, warnings: [text_match], matches: true }
      bases-spec: { fidelity: differs, warnings: [text_match], matches: true }
      mdbase: { fidelity: differs, warnings: [text_match], matches: true }
      dataview: { fidelity: differs, warnings: [text_match], matches: true }
      silverbullet: { fidelity: differs, warnings: [row_limit, text_match], matches: true }
      search: exact
      obsidian-search: { fidelity: differs, warnings: [text_match], matches: true }

  - name: Obsidian's search
    dialect: obsidian-search
    source: tag:#project [status:done]
    paths: [Projects/Boat.md]
    translate:
      bases: { fidelity: differs, warnings: [property_spelling], matches: true }
      bases-spec: { fidelity: differs, warnings: [property_spelling], matches: true }
      mdbase: { fidelity: differs, warnings: [property_spelling, text_match], matches: true }
      dataview: { fidelity: differs, warnings: [property_spelling], matches: true }
      silverbullet: { fidelity: differs, warnings: [property_spelling, row_limit], matches: true }
      search: { fidelity: differs, warnings: [property_spelling], matches: true }
      obsidian-search: exact
