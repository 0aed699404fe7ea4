format: 1
defaults:
  dialect: dataview
  feature: this
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: notes that link here
    this: Home.md
    source: LIST FROM [[]]
    paths: [Notes/Every Type.md, Notes/Reading Log.md]
    rows: [[{ $link: Notes/Every Type.md }], [{ $link: Notes/Reading Log.md }]]
  - name: notes linked from here
    this: Home.md
    source: LIST FROM outgoing([[]])
    paths:
      [Meetings/Lantern Retro.md, Notes/Inbox.md, Notes/Reading Log.md, People/Ines Varga.md,
       Projects/Garden Planner.md, Projects/Lantern App.md]
    rows:
      [[{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Inbox.md }], [{ $link: Notes/Reading Log.md }],
       [{ $link: People/Ines Varga.md }], [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Lantern App.md }]]
  - name: a bare hash links here
    this: Home.md
    source: LIST FROM [[#]]
    paths: [Notes/Every Type.md, Notes/Reading Log.md]
    rows: [[{ $link: Notes/Every Type.md }], [{ $link: Notes/Reading Log.md }]]
  - name: compared with this note's fields
    this: Home.md
    source: LIST FROM "Books" WHERE rating >= this.min-rating AND contains(genres, this.genre)
    paths: [Books/A Winter of Glass.md, Books/雨の図書館.md]
    rows: [[{ $link: Books/A Winter of Glass.md }], [{ $link: Books/雨の図書館.md }]]
  - name: a list and a date of this note
    this: Home.md
    source: LIST FROM "Projects" WHERE contains(this.watch, status) AND start >= this.since
    paths: [Projects/Café Menu.md, Projects/Garden Planner.md]
    rows: [[{ $link: Projects/Café Menu.md }], [{ $link: Projects/Garden Planner.md }]]
  - name: links of this note
    this: Home.md
    source: LIST WHERE owner = this.me OR file.link = this.focus
    paths: [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
    rows:
      - [{ $link: Projects/Garden Planner.md }]
      - [{ $link: Projects/Kitchen Shelves.md }]
      - [{ $link: Projects/Tax Return 2025.md }]
  - name: a limit from this note
    this: Home.md
    source: LIST FROM "People" LIMIT this.count
    paths: [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md]
    rows: [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }]]
  - name: this note as a row
    this: Home.md
    source: TABLE WITHOUT ID this.file.name, this.focus.due, this.absent WHERE file.path = this.file.path
    paths: [Home.md]
    columns: [this.file.name, this.focus.due, this.absent]
    rows: [[Home, { $date: "2026-06-15" }, null]]
  - name: this note's outlinks
    this: Home.md
    source: LIST WHERE contains(this.file.outlinks, file.link)
    paths:
      [Notes/Inbox.md, Notes/Reading Log.md, People/Ines Varga.md, Projects/Garden Planner.md, Projects/Lantern App.md]
    rows:
      [[{ $link: Notes/Inbox.md }], [{ $link: Notes/Reading Log.md }], [{ $link: People/Ines Varga.md }],
       [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Lantern App.md }]]
  - name: lists that hold this note
    this: People/Jun Takeda.md
    source: LIST WHERE contains(team, this.file.link) OR contains(attendees, [[]])
    paths:
      [Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md, Projects/Archive/Old Website.md, Projects/Lantern App.md]
    rows:
      [[{ $link: Meetings/Lantern Kickoff.md }], [{ $link: Meetings/Lantern Retro.md }],
       [{ $link: Projects/Archive/Old Website.md }], [{ $link: Projects/Lantern App.md }]]
  - name: tasks that link here
    this: People/Jun Takeda.md
    source: TASK WHERE contains(outlinks, this.file.link)
    paths: [Daily/2026-06-08.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    rows:
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
  - name: a namesake is resolved from here
    this: People/Jun Takeda.md
    source: TABLE WITHOUT ID [[Overview]].file.path, this.manager.city LIMIT 1
    paths: [Books/A Summer of Ash.md]
    columns: ["[[Overview]].file.path", this.manager.city]
    rows: [[People/Overview.md, Utrecht]]
  - name: the previous day
    this: Daily/2026-06-09.md
    source: LIST FROM "Daily" WHERE file.day < this.file.day SORT file.day DESC LIMIT 1
    paths: [Daily/2026-06-08.md]
    rows: [[{ $link: Daily/2026-06-08.md }]]
  - name: tasks due the next day
    this: Daily/2026-06-09.md
    source: TASK WHERE due = this.file.day + dur(1 day)
    paths: [Daily/2026-06-09.md, Daily/2026-06-10.md]
    rows:
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
  - name: notes of this day
    this: Daily/2026-06-09.md
    source: LIST WHERE striptime(date) = this.file.day
    paths: [Meetings/Lantern Retro.md]
    rows: [[{ $link: Meetings/Lantern Retro.md }]]
