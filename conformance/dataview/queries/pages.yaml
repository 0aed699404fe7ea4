format: 1
defaults:
  dialect: dataview
  feature: files
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: name, folder, path and extension
    source: TABLE file.name, file.folder, file.path, file.ext FROM "Projects/Archive" or "Home"
    paths: [Home.md, Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md]
    columns: [File, file.name, file.folder, file.path, file.ext]
    rows:
      - [{ $link: Home.md }, Home, "", Home.md, md]
      - [{ $link: Projects/Archive/Boat Share.md }, Boat Share, Projects/Archive, Projects/Archive/Boat Share.md, md]
      - [{ $link: Projects/Archive/Old Website.md }, Old Website, Projects/Archive, Projects/Archive/Old Website.md, md]
      - [{ $link: Projects/Archive/Overview.md }, Overview, Projects/Archive, Projects/Archive/Overview.md, md]
  - name: size
    source: TABLE file.size FROM "Notes" SORT file.size
    paths:
      [Notes/Empty.md, Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md,
       Notes/Inbox.md, Notes/Reading Log.md, Notes/Inline Fields.md, Notes/Every Type.md]
    columns: [File, file.size]
    rows:
      [[{ $link: Notes/Empty.md }, 0], [{ $link: Notes/Recipes/Flatbread.md }, 139],
       [{ $link: Notes/Recipes/Lentil Soup.md }, 167], [{ $link: Notes/Recipes/Plum Cake.md }, 167],
       [{ $link: Notes/Inbox.md }, 287], [{ $link: Notes/Reading Log.md }, 395],
       [{ $link: Notes/Inline Fields.md }, 761], [{ $link: Notes/Every Type.md }, 1130]]
  - name: day
    source: TABLE file.day WHERE file.day
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    columns: [File, file.day]
    rows:
      - [{ $link: Daily/2026-05-31.md }, { $date: "2026-05-31" }]
      - [{ $link: Daily/2026-06-01.md }, { $date: "2026-06-01" }]
      - [{ $link: Daily/2026-06-07.md }, { $date: "2026-06-07" }]
      - [{ $link: Daily/2026-06-08.md }, { $date: "2026-06-08" }]
      - [{ $link: Daily/2026-06-09.md }, { $date: "2026-06-09" }]
      - [{ $link: Daily/2026-06-10.md }, { $date: "2026-06-10" }]
      - [{ $link: Meetings/20260415 Garden Walk.md }, { $date: "2026-04-15" }]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $date: "2026-01-12T10:00:00+00:00" }]
      - [{ $link: Meetings/Lantern Retro.md }, { $date: "2026-06-09T15:00:00+00:00" }]
  - name: tags beside etags
    feature: tags
    source: TABLE file.tags, file.etags, tags FROM "People" or "Notes"
    paths:
      [Notes/Empty.md, Notes/Every Type.md, Notes/Inbox.md, Notes/Inline Fields.md, Notes/Reading Log.md,
       Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md, People/Bo Achterberg.md,
       People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md, People/Overview.md,
       People/Tomás Ibarra.md, People/Zoë Brandt.md]
    columns: [File, file.tags, file.etags, tags]
    rows:
      - [{ $link: Notes/Empty.md }, [], [], null]
      - [{ $link: Notes/Every Type.md }, [], [], null]
      - [{ $link: Notes/Inbox.md }, ["#inbox", "#Someday", "#someday"], ["#inbox", "#Someday", "#someday"], null]
      - [{ $link: Notes/Inline Fields.md }, ["#inline/tag", "#inline"], ["#inline/tag"], null]
      - [{ $link: Notes/Reading Log.md }, ["#log", "#book-notes"], ["#log", "#book-notes"], [log, book-notes]]
      - [{ $link: Notes/Recipes/Flatbread.md }, ["#baking", "#recipe"], ["#baking", "#recipe"], null]
      - [{ $link: Notes/Recipes/Lentil Soup.md }, ["#shopping", "#recipe/savoury", "#recipe", "#recipe/savoury/soup"], ["#shopping", "#recipe/savoury", "#recipe/savoury/soup"], [recipe/savoury, recipe/savoury/soup]]
      - [{ $link: Notes/Recipes/Plum Cake.md }, ["#baking", "#recipe/sweet", "#recipe"], ["#baking", "#recipe/sweet"], [recipe/sweet]]
      - [{ $link: People/Bo Achterberg.md }, ["#person", "#person/colleague"], ["#person", "#person/colleague"], "person, person/colleague"]
      - [{ $link: People/Ines Varga.md }, ["#gift", "#person", "#person/friend"], ["#gift", "#person", "#person/friend"], [person, person/friend]]
      - [{ $link: People/Jun Takeda.md }, ["#person", "#person/colleague", "#author"], ["#person", "#person/colleague", "#author"], [person, person/colleague, author]]
      - [{ $link: People/Odile Marchetti.md }, ["#person", "#author"], ["#person", "#author"], [person, author]]
      - [{ $link: People/Overview.md }, [], [], null]
      - [{ $link: People/Tomás Ibarra.md }, ["#person", "#person/friend", "#author"], ["#person", "#person/friend", "#author"], [person, person/friend, author]]
      - [{ $link: People/Zoë Brandt.md }, ["#person", "#person/friend"], ["#person", "#person/friend"], ["#person", "#person/friend"]]
  - name: etags from the body
    feature: tags
    source: TABLE file.etags FROM "Daily" or "Meetings" or "Home"
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md, Home.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Retro.md]
    columns: [File, file.etags]
    rows:
      - [{ $link: Daily/2026-05-31.md }, ["#daily"]]
      - [{ $link: Daily/2026-06-01.md }, ["#design", "#health", "#daily"]]
      - [{ $link: Daily/2026-06-07.md }, ["#outdoors", "#daily", "#weekend"]]
      - [{ $link: Daily/2026-06-08.md }, ["#work", "#urgent", "#daily"]]
      - [{ $link: Daily/2026-06-09.md }, ["#home/garden", "#daily"]]
      - [{ $link: Daily/2026-06-10.md }, ["#daily"]]
      - [{ $link: Home.md }, ["#dashboard", "#moc"]]
      - [{ $link: Meetings/20260415 Garden Walk.md }, ["#home/garden", "#meeting"]]
      - [{ $link: Meetings/Lantern Kickoff.md }, ["#meeting"]]
      - [{ $link: Meetings/Lantern Retro.md }, ["#work", "#someday", "#meeting", "#meeting/retro"]]
  - name: aliases
    source: TABLE file.aliases, aliases WHERE file.aliases
    paths: [Books/The Last Cartographer.md, Home.md, People/Ines Varga.md, People/Jun Takeda.md]
    columns: [File, file.aliases, aliases]
    rows:
      - [{ $link: Books/The Last Cartographer.md }, [Cartographer], [Cartographer]]
      - [{ $link: Home.md }, [Start, Dashboard], [Start, Dashboard]]
      - [{ $link: People/Ines Varga.md }, [Ines, I. V.], [Ines, I. V.]]
      - [{ $link: People/Jun Takeda.md }, [Jun], Jun]
  - name: outlinks
    source: TABLE file.outlinks FROM "Home" or "Notes/Reading Log" or "Meetings"
    paths:
      [Home.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Notes/Reading Log.md]
    columns: [File, file.outlinks]
    rows:
      - [{ $link: Home.md }, [{ $link: Projects/Garden Planner.md }, { $link: People/Ines Varga.md }, { $link: Projects/Garden Planner.md }, { $link: Projects/Lantern App.md, display: the app }, { $link: Meetings/Lantern Retro.md, subpath: Action items }, { $link: Notes/Reading Log.md, subpath: ^best }, { $link: Sailing Course }, { $link: Notes/Inbox.md, display: inbox }, { $link: Notes/Reading Log.md, embed: true }, { $link: Attachments/plan.svg, embed: true }]]
      - [{ $link: Meetings/20260415 Garden Walk.md }, [{ $link: Projects/Garden Planner.md }, { $link: People/Ines Varga.md }, { $link: People/Tomás Ibarra.md }, { $link: Attachments/plan.svg, display: the plan, embed: true }]]
      - [{ $link: Meetings/Lantern Kickoff.md }, [{ $link: Projects/Lantern App.md }, { $link: People/Jun Takeda.md }, { $link: People/Ines Varga.md }, { $link: People/Bo Achterberg.md }, { $link: People/Ines Varga.md }, { $link: People/Jun Takeda.md }]]
      - [{ $link: Meetings/Lantern Retro.md }, [{ $link: Projects/Lantern App.md }, { $link: People/Jun Takeda.md }, { $link: People/Bo Achterberg.md }, { $link: People/Jun Takeda.md }, { $link: People/Bo Achterberg.md }]]
      - [{ $link: Notes/Reading Log.md }, [{ $link: Books/A Winter of Glass.md }, { $link: Books/A Summer of Ash.md }, { $link: Books/Zero to Loom.md }, { $link: Books/Éloge du silence.md }, { $link: Home.md }, { $link: Books/Harbour Lights 10.md }, { $link: Books/A Winter of Glass.md, subpath: Chapter 3, display: the third chapter }]]
  - name: inlinks of people
    source: TABLE file.inlinks FROM "People"
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md]
    columns: [File, file.inlinks]
    rows:
      - [{ $link: People/Bo Achterberg.md }, [{ $link: Meetings/Lantern Kickoff.md }, { $link: Meetings/Lantern Retro.md }, { $link: Notes/Inline Fields.md }, { $link: People/Jun Takeda.md }, { $link: Projects/Billing Rewrite.md }, { $link: Projects/Lantern App.md }]]
      - [{ $link: People/Ines Varga.md }, [{ $link: Books/Counting Clouds.md }, { $link: Books/The Last Cartographer.md }, { $link: Daily/2026-06-07.md }, { $link: Home.md }, { $link: Meetings/20260415 Garden Walk.md }, { $link: Meetings/Lantern Kickoff.md }, { $link: Notes/Every Type.md }, { $link: Notes/Inline Fields.md }, { $link: People/Overview.md }, { $link: People/Tomás Ibarra.md }, { $link: Projects/Garden Planner.md }, { $link: Projects/Kitchen Shelves.md }, { $link: Projects/Lantern App.md }, { $link: Projects/Tax Return 2025.md }]]
      - [{ $link: People/Jun Takeda.md }, [{ $link: Books/Harbour Lights 2.md }, { $link: Books/雨の図書館.md }, { $link: Daily/2026-06-08.md }, { $link: Daily/2026-06-09.md }, { $link: Meetings/Lantern Kickoff.md }, { $link: Meetings/Lantern Retro.md }, { $link: Notes/Inline Fields.md }, { $link: People/Overview.md }, { $link: People/Zoë Brandt.md }, { $link: Projects/Archive/Old Website.md }, { $link: Projects/Lantern App.md }]]
      - [{ $link: People/Odile Marchetti.md }, [{ $link: Books/A Summer of Ash.md }, { $link: Books/A Winter of Glass.md }, { $link: Books/Éloge du silence.md }, { $link: Daily/2026-06-10.md }]]
      - [{ $link: People/Overview.md }, [{ $link: People/Zoë Brandt.md }]]
      - [{ $link: People/Tomás Ibarra.md }, [{ $link: Books/Counting Clouds.md }, { $link: Books/The Last Cartographer.md }, { $link: Daily/2026-06-07.md }, { $link: Meetings/20260415 Garden Walk.md }, { $link: People/Ines Varga.md }, { $link: Projects/Archive/Boat Share.md }, { $link: Projects/Garden Planner.md }]]
      - [{ $link: People/Zoë Brandt.md }, [{ $link: Daily/2026-06-01.md }, { $link: Daily/2026-06-10.md }, { $link: People/Overview.md }, { $link: Projects/Archive/Old Website.md }, { $link: Projects/Café Menu.md }]]
  - name: counts of links
    source: TABLE length(file.inlinks), length(file.outlinks)
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Bread by Hand.md, Books/Counting Clouds.md,
       Books/Harbour Lights 10.md, Books/Harbour Lights 2.md, Books/The Last Cartographer.md, Books/The Tin Orchard.md,
       Books/Untitled Draft.md, Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md, Books/雨の図書館.md,
       Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md, Home.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Retro.md, Notes/Empty.md, Notes/Every Type.md, Notes/Inbox.md, Notes/Inline Fields.md,
       Notes/Reading Log.md, Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md,
       People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md, Projects/Archive/Boat Share.md,
       Projects/Archive/Old Website.md, Projects/Archive/Overview.md, Projects/Billing Rewrite.md,
       Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md,
       Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    columns: [File, length(file.inlinks), length(file.outlinks)]
    rows:
      [[{ $link: Books/A Summer of Ash.md }, 1, 1], [{ $link: Books/A Winter of Glass.md }, 1, 1],
       [{ $link: Books/Bread by Hand.md }, 2, 0], [{ $link: Books/Counting Clouds.md }, 1, 2],
       [{ $link: Books/Harbour Lights 10.md }, 1, 0], [{ $link: Books/Harbour Lights 2.md }, 0, 1],
       [{ $link: Books/The Last Cartographer.md }, 1, 2], [{ $link: Books/The Tin Orchard.md }, 0, 1],
       [{ $link: Books/Untitled Draft.md }, 0, 0], [{ $link: Books/Zero to Loom.md }, 1, 0],
       [{ $link: Books/deep orbit.md }, 0, 0], [{ $link: Books/Éloge du silence.md }, 2, 1],
       [{ $link: Books/雨の図書館.md }, 1, 1], [{ $link: Daily/2026-05-31.md }, 0, 1],
       [{ $link: Daily/2026-06-01.md }, 0, 3], [{ $link: Daily/2026-06-07.md }, 0, 2],
       [{ $link: Daily/2026-06-08.md }, 1, 2], [{ $link: Daily/2026-06-09.md }, 0, 3],
       [{ $link: Daily/2026-06-10.md }, 0, 3], [{ $link: Home.md }, 2, 10],
       [{ $link: Meetings/20260415 Garden Walk.md }, 0, 4], [{ $link: Meetings/Lantern Kickoff.md }, 0, 6],
       [{ $link: Meetings/Lantern Retro.md }, 2, 5], [{ $link: Notes/Empty.md }, 0, 0],
       [{ $link: Notes/Every Type.md }, 0, 6], [{ $link: Notes/Inbox.md }, 1, 1],
       [{ $link: Notes/Inline Fields.md }, 0, 4], [{ $link: Notes/Reading Log.md }, 2, 7],
       [{ $link: Notes/Recipes/Flatbread.md }, 0, 2], [{ $link: Notes/Recipes/Lentil Soup.md }, 1, 0],
       [{ $link: Notes/Recipes/Plum Cake.md }, 0, 1], [{ $link: People/Bo Achterberg.md }, 6, 1],
       [{ $link: People/Ines Varga.md }, 14, 2], [{ $link: People/Jun Takeda.md }, 11, 2],
       [{ $link: People/Odile Marchetti.md }, 4, 0], [{ $link: People/Overview.md }, 1, 3],
       [{ $link: People/Tomás Ibarra.md }, 7, 3], [{ $link: People/Zoë Brandt.md }, 5, 2],
       [{ $link: Projects/Archive/Boat Share.md }, 0, 1], [{ $link: Projects/Archive/Old Website.md }, 0, 3],
       [{ $link: Projects/Archive/Overview.md }, 0, 0], [{ $link: Projects/Billing Rewrite.md }, 3, 2],
       [{ $link: Projects/Café Menu.md }, 2, 1], [{ $link: Projects/Garden Planner.md }, 2, 3],
       [{ $link: Projects/Kitchen Shelves.md }, 0, 1], [{ $link: Projects/Lantern App.md }, 4, 5],
       [{ $link: Projects/Podcast 🎙.md }, 0, 2], [{ $link: Projects/Tax Return 2025.md }, 1, 1]]
  - name: orphans
    source: LIST WHERE !file.inlinks AND !file.outlinks
    paths: [Books/Untitled Draft.md, Books/deep orbit.md, Notes/Empty.md, Projects/Archive/Overview.md]
    rows:
      [[{ $link: Books/Untitled Draft.md }], [{ $link: Books/deep orbit.md }], [{ $link: Notes/Empty.md }],
       [{ $link: Projects/Archive/Overview.md }]]
  - name: broken links
    source: TABLE o FLATTEN file.outlinks AS o WHERE !o.file
    paths:
      [Books/The Tin Orchard.md, Home.md, Home.md, Meetings/20260415 Garden Walk.md, Notes/Every Type.md,
       Notes/Inbox.md, Notes/Inline Fields.md, Projects/Podcast 🎙.md]
    columns: [File, o]
    rows:
      - [{ $link: Books/The Tin Orchard.md }, { $link: Wren Halloway }]
      - [{ $link: Home.md }, { $link: Sailing Course }]
      - [{ $link: Home.md }, { $link: Attachments/plan.svg, embed: true }]
      - [{ $link: Meetings/20260415 Garden Walk.md }, { $link: Attachments/plan.svg, display: the plan, embed: true }]
      - [{ $link: Notes/Every Type.md }, { $link: Nobody Yet }]
      - [{ $link: Notes/Inbox.md }, { $link: Sailing Course, display: sailing }]
      - [{ $link: Notes/Inline Fields.md }, { $link: Attachments/plan.svg, embed: true }]
      - [{ $link: Projects/Podcast 🎙.md }, { $link: Sailing Course }]
  - name: frontmatter
    source: TABLE file.frontmatter FROM "Projects/Garden Planner" or "Notes/Empty"
    paths: [Notes/Empty.md, Projects/Garden Planner.md]
    columns: [File, file.frontmatter]
    rows:
      - [{ $link: Notes/Empty.md }, {}]
      - [{ $link: Projects/Garden Planner.md }, { type: project, status: active, priority: 1, owner: "[[Ines Varga]]", team: ["[[Ines Varga]]", "[[Tomás Ibarra]]"], start: "2026-03-01", due: "2026-06-15", budget: 1200, spent: 860.5, progress: 0.7, estimate: "6 weeks", area: home, code: GP-101, archived: false, tags: [project, project/home], client: { name: Allotment Society, city: Graz } }]
  - name: counts of tasks and list items
    source: TABLE length(file.tasks), length(file.lists) WHERE file.lists
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Notes/Inbox.md, Notes/Inline Fields.md, Notes/Reading Log.md, Notes/Recipes/Lentil Soup.md, People/Ines Varga.md,
       People/Jun Takeda.md]
    columns: [File, length(file.tasks), length(file.lists)]
    rows:
      [[{ $link: Daily/2026-05-31.md }, 2, 2], [{ $link: Daily/2026-06-01.md }, 2, 2],
       [{ $link: Daily/2026-06-07.md }, 0, 4], [{ $link: Daily/2026-06-08.md }, 5, 5],
       [{ $link: Daily/2026-06-09.md }, 2, 2], [{ $link: Daily/2026-06-10.md }, 2, 3],
       [{ $link: Meetings/20260415 Garden Walk.md }, 2, 2], [{ $link: Meetings/Lantern Kickoff.md }, 4, 6],
       [{ $link: Meetings/Lantern Retro.md }, 6, 9], [{ $link: Notes/Inbox.md }, 2, 3],
       [{ $link: Notes/Inline Fields.md }, 2, 3], [{ $link: Notes/Reading Log.md }, 0, 4],
       [{ $link: Notes/Recipes/Lentil Soup.md }, 1, 1], [{ $link: People/Ines Varga.md }, 0, 2],
       [{ $link: People/Jun Takeda.md }, 1, 1]]
  - name: the text of tasks
    source: TABLE file.tasks.text FROM "Daily" WHERE any(file.tasks, (t) => !t.completed)
    paths: [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md]
    columns: [File, file.tasks.text]
    rows:
      - [{ $link: Daily/2026-05-31.md }, ["Gather receipts for [[Tax Return 2025]] ✅ 2026-05-31", Swim]]
      - [{ $link: Daily/2026-06-01.md }, ["Sketch the [[Café Menu]] #design [completion:: 2026-06-02]", "Book the dentist #health"]]
      - [{ $link: Daily/2026-06-08.md }, ["Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09", "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12", Collect the changes ✅ 2026-06-08, "Ask [[Jun Takeda]] to read them", Fix the bike light]]
      - [{ $link: Daily/2026-06-09.md }, ["Water the beans #home/garden", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]]
      - [{ $link: Daily/2026-06-10.md }, ["Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu", "Birthday card for [[Odile Marchetti]] [priority:: high]"]]
  - name: starred and title
    source: TABLE file.starred, file.title FROM "Meetings"
    paths: [Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    columns: [File, file.starred, file.title]
    rows:
      - [{ $link: Meetings/20260415 Garden Walk.md }, false, null]
      - [{ $link: Meetings/Lantern Kickoff.md }, false, null]
      - [{ $link: Meetings/Lantern Retro.md }, false, null]
  - name: outlinks contain a link
    source: LIST WHERE contains(file.outlinks, [[Reading Log]])
    paths: [Home.md]
    rows: [[{ $link: Home.md }]]
  - name: outlinks by name
    source: LIST WHERE contains(file.outlinks.file.name, "Reading Log")
    paths: [Home.md, Notes/Every Type.md]
    rows: [[{ $link: Home.md }], [{ $link: Notes/Every Type.md }]]
  - name: inline fields of daily notes
    source: TABLE sleep, steps, read, met, spent, top-priority FROM "Daily"
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md]
    columns: [File, sleep, steps, read, met, spent, top-priority]
    rows:
      - [{ $link: Daily/2026-05-31.md }, { $duration: PT6H30M }, 4200, null, null, null, null]
      - [{ $link: Daily/2026-06-01.md }, { $duration: PT7H15M }, 9100, 30, { $link: People/Zoë Brandt.md }, null, null]
      - [{ $link: Daily/2026-06-07.md }, { $duration: PT9H }, 15300, 66, [{ $link: People/Ines Varga.md }, { $link: People/Tomás Ibarra.md }], 14.5, null]
      - [{ $link: Daily/2026-06-08.md }, { $duration: PT5H }, null, null, null, null, null]
      - [{ $link: Daily/2026-06-09.md }, { $duration: PT7H }, 7600, null, { $link: People/Jun Takeda.md }, null, null]
      - [{ $link: Daily/2026-06-10.md }, { $duration: PT8H }, null, null, null, null, { $link: Projects/Café Menu.md }]
  - name: fields of list items belong to the page
    source: TABLE phone, favourite-tea, cost, score, hours WHERE cost or score or hours
    paths: [Meetings/Lantern Retro.md, Notes/Reading Log.md, People/Ines Varga.md]
    columns: [File, phone, favourite-tea, cost, score, hours]
    rows:
      - [{ $link: Meetings/Lantern Retro.md }, null, null, null, null, 11]
      - [{ $link: Notes/Reading Log.md }, null, null, null, [9, 6, 2, 8], null]
      - [{ $link: People/Ines Varga.md }, "555-0101", sencha, [12, 18.5], null, null]
