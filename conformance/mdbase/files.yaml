format: 1
defaults:
  dialect: mdbase
  feature: links
  origin: { specification: mdbase, version: "0.2.1" }
  now: 2025-04-15T10:20:30
  note: crops/kale.md
cases:
  - { name: name has the extension, feature: files, vault: garden, source: file.name, value: kale.md }

  - name: basename drops only the last extension
    feature: files
    vault: garden
    note: plan.draft.md
    source: file.basename
    value: plan.draft

  - name: path, folder and ext
    feature: files
    vault: garden
    source: "[file.path, file.folder, file.ext]"
    value: [crops/kale.md, crops, md]

  - { name: size counts bytes, feature: files, vault: garden, note: plan.draft.md, source: file.size, value: 13 }

  - name: ctime and mtime are datetimes
    feature: files
    vault: garden
    files: { a.md: { text: "", created: "2024-02-03T08:00:00Z", modified: "2025-04-14T09:00:00Z" } }
    note: a.md
    source: '[file.ctime.year, file.mtime > now() - "48h"]'
    value: [2024, true]

  - name: body follows the frontmatter
    feature: files
    vault: garden
    note: people/bo.md
    source: file.body
    value: |
      Keeps bees.

  - { name: body includes code, feature: files, vault: garden, source: 'file.body.contains("[[oat]]")', value: true }

  - name: display_name reads the type's key
    feature: files
    vault: garden
    note: people/ada.md
    source: file.display_name
    value: Ada Brook

  - name: display_name falls back to the basename
    feature: files
    vault: garden
    source: file.display_name
    value: kale

  - name: properties is the frontmatter as written
    feature: files
    vault: garden
    source: "[rows, file.properties.rows, note.rows]"
    value: [4, "4", "4"]

  - name: hasProperty ignores defaults
    feature: files
    vault: garden
    source: '[file.hasProperty("rows"), file.hasProperty("water"), exists(water)]'
    value: [true, false, false]

  - name: inFolder reaches subfolders
    feature: files
    vault: garden
    note: crops/grain/oat.md
    source: '[file.inFolder("crops"), file.inFolder("crop")]'
    value: [true, false]

  - name: this reads the host
    feature: this
    vault: garden
    this: people/ada.md
    source: "[this.file.name, this.name]"
    value: [ada.md, Ada Brook]

  - name: tags has the frontmatter's and the body's, outside code
    feature: tags
    vault: garden
    source: file.tags
    value: [winter, leaf/curly]

  - name: hasTag matches a parent
    feature: tags
    vault: garden
    source: '[file.hasTag("leaf"), file.hasTag("lea")]'
    value: [true, false]

  - name: hasTag takes any of several
    feature: tags
    vault: garden
    source: file.hasTag("summer", "winter")
    value: true

  - name: links leaves out embeds and code
    vault: garden
    source: file.links.map(value.asFile().file.path)
    value: [people/ada.md, crops/leek.md]

  - { name: embeds, vault: garden, source: file.embeds.length, value: 1 }

  - name: backlinks
    vault: garden
    note: people/ada.md
    source: file.backlinks.map(value.file.path).sort()
    value: [crops/kale.md, people/bo.md]

  - name: hasLink
    vault: garden
    source: '[file.hasLink(link("crops/leek")), file.hasLink(link("crops/grain/oat"))]'
    value: [true, false]

  - { name: asLink, vault: garden, source: file.asLink("greens"), value: { $link: crops/kale.md, display: greens } }
  - { name: asFile reads the target's fields, vault: garden, source: keeper.asFile().name, value: Ada Brook }
  - { name: asFile reads the target's file, vault: garden, source: keeper.asFile().file.name, value: ada.md }
  - { name: hops chain, vault: garden, source: keeper.asFile().mentor.asFile().name, value: Bo Field }

  - name: a broken link ends the chain in null
    vault: garden
    note: crops/grain/oat.md
    source: keeper.asFile().mentor.asFile().name
    value: null

  - name: a name resolves by id
    vault: garden
    note: crops/leek.md
    source: keeper.asFile().file.path
    value: people/bo.md

  - name: an arrow follows each link
    vault: garden
    note: crops/leek.md
    source: helpers.map(h => h.asFile().team).contains("bees")
    value: true

  - name: a relative wikilink
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[../up]]"
        ---
      a/up.md: ""
      up.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: a/up.md

  - name: a wikilink with a slash starts at the root
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[c/t]]"
        ---
      c/t.md: ""
      a/b/c/t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: c/t.md

  - name: a Markdown link starts at the note
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[T](c/t.md)"
        ---
      c/t.md: ""
      a/b/c/t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: a/b/c/t.md

  - name: a leading slash starts at the root
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[T](/c/t.md)"
        ---
      c/t.md: ""
      a/b/c/t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: c/t.md

  - name: a bare path
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: ../up.md
        ---
      a/up.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: a/up.md

  - name: a name prefers the note's folder
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[t]]"
        ---
      t.md: ""
      a/b/t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: a/b/t.md

  - name: a name then prefers the shortest path
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[t]]"
        ---
      c/d/t.md: ""
      z/t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: z/t.md

  - name: a name then goes by the alphabet
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[t]]"
        ---
      d/t.md: ""
      c/t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: c/t.md

  - name: an anchor and an alias are no part of the target
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[t#Soil|that]]"
        ---
      t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: t.md

  - name: a name does not find an attachment
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[t]]"
        ---
      t.svg: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: null

  - name: an id beats a file name
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[t]]"
        ---
      t.md: ""
      x.md: |
        ---
        id: t
        ---
    note: a/b/r.md
    source: to.asFile().file.path
    value: x.md

  - name: two records with one id are ambiguous
    feature: links
    origin: { specification: mdbase, version: "0.2.1" }
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[t]]"
        ---
      x.md: |
        ---
        id: t
        ---
      y.md: |
        ---
        id: t
        ---
    note: a/b/r.md
    source: to.asFile().file.path
    value: null
    warnings: [ambiguous_link]

  - name: a link may not leave the collection
    feature: links
    origin: { specification: mdbase, version: "0.2.1" }
    files:
      mdbase.yaml: |
        spec_version: 0.2.1
      _types/t.md: |
        ---
        name: t
        fields: { to: { type: link } }
        ---
      a/b/r.md: |
        ---
        type: t
        to: "[[../../../t]]"
        ---
      t.md: ""
    note: a/b/r.md
    source: to.asFile().file.path
    value: null
    warnings: [path_traversal]
