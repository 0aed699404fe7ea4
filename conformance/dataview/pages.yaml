format: 1
defaults:
  dialect: dataview
  feature: files
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - name: the file's own fields
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[file.name, file.path, file.folder, file.ext, file.link, file.size, file.starred, file.day]"
    value:
      [A Winter of Glass, Books/A Winter of Glass.md, Books, md, { $link: Books/A Winter of Glass.md }, 365, false,
       null]
  - name: tags and aliases
    feature: tags
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[file.tags, file.etags, file.aliases]"
    value: [["#book", "#book/fiction", "#favorite"], ["#book", "#book/fiction", "#favorite"], []]
  - name: inlinks
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: file.inlinks
    value: [{ $link: Notes/Reading Log.md }]
  - name: this is the holding note
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[this.file.name, this.file.folder, this.file.aliases, this.min-rating]"
    value: [Home, "", [Start, Dashboard], 4]
  - name: a row beside this
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: rating >= this.min-rating and contains(genres, this.genre)
    value: true
  - name: links are equal once resolved
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: '[author = [[Odile Marchetti]], author = [[odile marchetti]], author = link("People/Odile Marchetti"), author = "Odile Marchetti"]'
    value: [true, true, true, false]
  - name: resolved links as text
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: '[string(author), display(author), meta(author).path, meta([[Odile Marchetti]]).path, meta(link("Odile Marchetti")).path]'
    value:
      ["[[People/Odile Marchetti.md|Odile Marchetti]]", Odile Marchetti, People/Odile Marchetti.md, Odile Marchetti,
       People/Odile Marchetti.md]
  - name: a chain of links
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[[Lantern App]].owner.manager.city"
    value: Utrecht
  - name: a key across a list of links
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[[Lantern App]].team.city"
    value: [札幌, Graz, Utrecht]
  - name: an empty link is this note
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[[]].file.name"
    value: Home
  - name: the date of a linked note
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[date([[2026-06-08]]), date([[Lantern Retro]]), date([[20260415 Garden Walk]]), date([[Home]])]"
    value: [{ $date: "2026-06-08" }, { $date: "2026-06-09T15:00:00+00:00" }, { $date: "2026-04-15" }, null]
  - name: an alias or an attachment is no page
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[[[Ines]].city, [[Ines Varga.md]].city, [[plan.svg]].file.name]"
    value: [null, Graz, null]
  - name: links to attachments, folders and nothing
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: '[link("plan.svg"), [[Archive/Overview]], link("Sailing Course")]'
    value: [{ $link: Attachments/plan.svg }, { $link: Projects/Archive/Overview.md }, { $link: Sailing Course }]
  - name: the file's times are dates
    vault: atlas
    note: Books/A Winter of Glass.md
    this: Home.md
    source: "[typeof(file.ctime), typeof(file.mday), striptime(file.mtime) = file.mday]"
    value: [date, date, true]
  - name: this is empty without a note
    feature: this
    source: "[this, this.file.name, file.name]"
    value: [{}, null, null]
