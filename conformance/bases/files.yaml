format: 1
defaults:
  dialect: bases
  feature: files
  origin: { specification: Obsidian as recorded }
  now: 2025-04-15T10:20:30
  note: Boats/Albatross.md
cases:
  - { name: a note's name has no extension, vault: harbour, source: file.name, value: Albatross }
  - { name: basename, vault: harbour, source: file.basename, value: Albatross }
  - { name: path, vault: harbour, source: file.path, value: Boats/Albatross.md }
  - { name: folder, vault: harbour, source: file.folder, value: Boats }
  - { name: ext, vault: harbour, source: file.ext, value: md }
  - { name: properties holds the frontmatter, vault: harbour, source: file.properties.metres, value: 12 }

  - name: links starts with the frontmatter's
    vault: harbour
    source: file.links[0].asFile().path
    value: People/Ines.md

  - { name: embeds, vault: harbour, source: file.embeds.map(value.asFile().path), value: [Photos/sails.svg] }

  - name: backlinks
    vault: harbour
    source: file("Tomas").backlinks.map(value.asFile().path).sort()
    value: [Boats/Albatross.md, Boats/bittern.md, People/Ines.md]

  - { name: file finds a note by its name, vault: harbour, source: file("Ines").path, value: People/Ines.md }
  - { name: file of a missing note is null, vault: harbour, source: file("Nobody").path, value: null }

  - name: hasProperty
    vault: harbour
    source: '[file.hasProperty("metres"), file.hasProperty("tonnes")]'
    value: [true, false]

  - { name: a file has no unknown field, kind: expression, vault: harbour, source: file.tonnage, error: true }

  - name: an attachment's name has its extension
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file("Photos/sails.svg").name
    value: sails.svg

  - name: the root folder is a slash
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file("North Pier").folder
    value: /

  - name: file.file is the file
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file.file.path
    value: Boats/Albatross.md

  - name: tags has the body's before the frontmatter's, with their signs
    feature: tags
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file.tags
    value: ["#regatta", "#boat", "#fleet/sail"]

  - name: contains on tags matches a parent in any case
    feature: tags
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file.tags.contains("FLEET")
    value: true

  - name: contains on the property tags matches as tags do
    feature: tags
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: tags.contains("#fleet")
    value: true

  - name: hasTag matches a parent
    feature: tags
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file.hasTag("fleet")
    value: true

  - name: hasTag matches no part of a name
    feature: tags
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file.hasTag("flee")
    value: false

  - name: hasTag takes any of several, with or without the sign
    feature: tags
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file.hasTag("barge", "#Regatta")
    value: true

  - name: inFolder reaches subfolders
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file("Dunlin").inFolder("Boats")
    value: true

  - name: inFolder allows a final slash
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file("Dunlin").inFolder("Boats/Old/")
    value: true

  - name: inFolder matches no part of a name
    origin: { specification: Obsidian as reported }
    vault: harbour
    source: file.inFolder("Boa")
    value: false

  - name: size counts bytes
    origin: { specification: Obsidian's help }
    vault: harbour
    source: file("Tomas").size
    value: 14

  - name: ctime and mtime
    origin: { specification: Obsidian's help }
    vault: harbour
    files: { a.md: { text: "", created: "2024-02-03T08:00:00Z", modified: "2025-04-14T09:00:00Z" } }
    note: a.md
    source: "[file.ctime.year, file.mtime.year]"
    value: [2024, 2025]

  - name: a file changed within the last week
    origin: { specification: Obsidian's help }
    vault: harbour
    files: { a.md: { text: "", created: "2024-02-03T08:00:00Z", modified: "2025-04-14T09:00:00Z" } }
    note: a.md
    source: file.mtime > now() - "1 week"
    value: true

  - name: fullname has the extension
    origin: model-labelled
    vault: harbour
    source: file.fullname
    value: Albatross.md

  - name: a wikilink in the frontmatter is a link
    feature: links
    vault: harbour
    source: skipper.isType("link")
    value: true

  - name: asFile follows a link
    feature: links
    vault: harbour
    source: skipper.asFile().path
    value: People/Ines.md

  - name: asFile of a broken link is null
    feature: links
    vault: harbour
    source: link("Nobody").asFile()
    value: null

  - name: a link resolves in any case
    feature: links
    vault: harbour
    source: link("north pier").asFile().path
    value: North Pier.md

  - name: a link to a heading resolves to its note
    feature: links
    vault: harbour
    source: link("Ines#Voyages").asFile().path
    value: People/Ines.md

  - name: a link reads as a wikilink
    feature: links
    vault: harbour
    source: link("Ines", "the skipper").toString()
    value: "[[Ines|the skipper]]"

  - name: asLink holds the whole path
    feature: links
    vault: harbour
    source: file.asLink("her").toString()
    value: "[[Boats/Albatross.md|her]]"

  - name: a link has no path
    feature: links
    kind: expression
    vault: harbour
    source: link("Ines").path
    error: true

  - { name: hasLink by name, feature: links, vault: harbour, source: file.hasLink("North Pier"), value: true }
  - { name: hasLink by path, feature: links, vault: harbour, source: file.hasLink("People/Tomas.md"), value: true }
  - { name: hasLink counts an embed, feature: links, vault: harbour, source: file.hasLink("sails.svg"), value: true }

  - name: hasLink of a note that is not linked
    feature: links
    vault: harbour
    source: file.hasLink("Dunlin")
    value: false

  - name: hasLink of a missing note needs the text as written
    feature: links
    vault: harbour
    source: '[file("Ines").hasLink("Lost Chart"), file("Ines").hasLink("Lost Chart.md")]'
    value: [true, false]

  - name: linksTo asks about the links of the link's target
    feature: links
    origin: { specification: Obsidian's help }
    vault: harbour
    source: '[skipper.linksTo(file("Tomas")), skipper.linksTo(file("Ines"))]'
    value: [true, false]

  - name: file takes a link with brackets
    feature: links
    origin: { specification: Obsidian's help }
    vault: harbour
    source: file(link("[[Ines]]")).path
    value: People/Ines.md

  - name: a linked note's property
    feature: links
    origin: { specification: Obsidian's help }
    vault: harbour
    source: list(crew)[0].asFile().properties.role
    value: skipper

  - name: a link to an address
    feature: links
    origin: { specification: Obsidian's help }
    vault: harbour
    source: link("https://example.org/tides", "Tides")
    value: { $url: "https://example.org/tides", display: Tides }

  - name: two spellings of one file are equal
    feature: equality
    vault: harbour
    source: link("Ines") == link("People/Ines.md")
    value: true

  - name: a heading does not matter to equality
    feature: equality
    vault: harbour
    source: link("Ines#Voyages") == link("Ines")
    value: true

  - { name: a link equals its file, feature: equality, vault: harbour, source: link("Albatross") == file, value: true }

  - name: a list of links contains a file
    feature: equality
    vault: harbour
    source: crew.contains(file("Tomas"))
    value: true

  - name: display text does not matter to contains
    feature: equality
    vault: harbour
    source: crew.contains(link("Tomas", "mate"))
    value: true

  - name: links to two files differ
    feature: equality
    origin: { specification: Obsidian's help }
    vault: harbour
    source: link("Ines") != link("Tomas")
    value: true

  - name: broken links are equal by their text
    feature: equality
    origin: { specification: Obsidian's help }
    vault: harbour
    source: '[link("Nobody") == link("Nobody"), link("Nobody") == link("Somebody")]'
    value: [true, false]

  - name: a link equals this
    feature: equality
    origin: { specification: Obsidian's help }
    vault: harbour
    this: People/Ines.md
    source: skipper == this
    value: true

  - name: a list of links contains this
    feature: equality
    origin: { specification: Obsidian's help }
    vault: harbour
    this: People/Tomas.md
    source: crew.contains(this)
    value: true

  - { name: a bare name is a property, feature: properties, vault: harbour, source: metres == note.metres, value: true }

  - name: brackets reach a name with a space
    feature: properties
    vault: harbour
    source: note["home port"]
    value: Kiel

  - { name: a missing property is null, feature: properties, vault: harbour, source: tonnes, value: null }

  - name: this reads the host's properties
    feature: this
    origin: { specification: Obsidian as reported }
    vault: harbour
    this: People/Ines.md
    source: "[this.role, this.note.role]"
    value: [skipper, skipper]

  - name: this.file is the host
    feature: this
    origin: { specification: Obsidian as reported }
    vault: harbour
    this: People/Ines.md
    source: this.file.name
    value: Ines

  - name: this takes brackets
    feature: this
    origin: { specification: Obsidian as reported }
    vault: harbour
    this: People/Ines.md
    source: this["file"].folder
    value: People

  - name: a declared number stays text if it is quoted
    feature: properties
    origin: { specification: Obsidian as reported }
    files:
      .obsidian/types.json: '{"types": {"depth": "number"}}'
      a.md: |
        ---
        depth: "3.20"
        ---
    note: a.md
    source: depth
    value: "3.20"

  - name: text under tags is not split at commas
    feature: properties
    origin: { specification: Obsidian as reported }
    note: { tags: "sail, motor" }
    source: file.tags
    value: []

  - name: a Markdown link in the frontmatter stays text
    feature: properties
    note: { chart: "[Chart](chart.md)" }
    source: chart.isType("string")
    value: true

  - name: a property declared as text is no date
    feature: properties
    origin: model-labelled
    files:
      .obsidian/types.json: '{"types": {"code": "text"}}'
      a.md: |
        ---
        code: 2024-01-02
        ---
    note: a.md
    source: code.isType("string")
    value: true

  - name: a property declared as a datetime has a time
    feature: properties
    origin: model-labelled
    files:
      .obsidian/types.json: '{"types": {"seen": "datetime"}}'
      a.md: |
        ---
        seen: 2024-01-02
        ---
    note: a.md
    source: seen.toString()
    value: 2024-01-02T00:00:00

  - name: a broken types.json is passed over
    feature: properties
    origin: model-labelled
    files:
      .obsidian/types.json: '{"types": '
      a.md: |
        ---
        seen: 2024-01-02
        ---
    note: a.md
    source: seen.year
    value: 2024
