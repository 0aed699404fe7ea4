format: 1
defaults:
  dialect: dataview
  feature: sources
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: an empty folder name is everything
    source: LIST FROM ""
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
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/A Winter of Glass.md }],
       [{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/Harbour Lights 10.md }], [{ $link: Books/Harbour Lights 2.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/The Tin Orchard.md }],
       [{ $link: Books/Untitled Draft.md }], [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }],
       [{ $link: Books/Éloge du silence.md }], [{ $link: Books/雨の図書館.md }], [{ $link: Daily/2026-05-31.md }],
       [{ $link: Daily/2026-06-01.md }], [{ $link: Daily/2026-06-07.md }], [{ $link: Daily/2026-06-08.md }],
       [{ $link: Daily/2026-06-09.md }], [{ $link: Daily/2026-06-10.md }], [{ $link: Home.md }],
       [{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Meetings/Lantern Kickoff.md }],
       [{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Empty.md }], [{ $link: Notes/Every Type.md }],
       [{ $link: Notes/Inbox.md }], [{ $link: Notes/Inline Fields.md }], [{ $link: Notes/Reading Log.md }],
       [{ $link: Notes/Recipes/Flatbread.md }], [{ $link: Notes/Recipes/Lentil Soup.md }],
       [{ $link: Notes/Recipes/Plum Cake.md }], [{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }],
       [{ $link: People/Jun Takeda.md }], [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }],
       [{ $link: People/Tomás Ibarra.md }], [{ $link: People/Zoë Brandt.md }],
       [{ $link: Projects/Archive/Boat Share.md }], [{ $link: Projects/Archive/Old Website.md }],
       [{ $link: Projects/Archive/Overview.md }], [{ $link: Projects/Billing Rewrite.md }],
       [{ $link: Projects/Café Menu.md }], [{ $link: Projects/Garden Planner.md }],
       [{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Lantern App.md }],
       [{ $link: Projects/Podcast 🎙.md }], [{ $link: Projects/Tax Return 2025.md }]]
  - name: a folder and those below
    source: LIST FROM "Projects"
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md,
       Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Archive/Boat Share.md }], [{ $link: Projects/Archive/Old Website.md }],
       [{ $link: Projects/Archive/Overview.md }], [{ $link: Projects/Billing Rewrite.md }],
       [{ $link: Projects/Café Menu.md }], [{ $link: Projects/Garden Planner.md }],
       [{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Lantern App.md }],
       [{ $link: Projects/Podcast 🎙.md }], [{ $link: Projects/Tax Return 2025.md }]]
  - name: a nested folder
    source: LIST FROM "Projects/Archive"
    paths: [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Archive/Overview.md]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }]
      - [{ $link: Projects/Archive/Old Website.md }]
      - [{ $link: Projects/Archive/Overview.md }]
  - { name: a trailing slash finds nothing, source: LIST FROM "Projects/", paths: [], rows: [] }
  - { name: a folder's case matters, source: LIST FROM "projects", paths: [], rows: [] }
  - { name: no prefix of a folder, source: LIST FROM "Proj", paths: [], rows: [] }
  - { name: a folder is named from the root, source: LIST FROM "Recipes", paths: [], rows: [] }
  - name: a file without its extension
    source: LIST FROM "Books/deep orbit"
    paths: [Books/deep orbit.md]
    rows: [[{ $link: Books/deep orbit.md }]]
  - { name: a file with its extension, source: LIST FROM "Home.md", paths: [Home.md], rows: [[{ $link: Home.md }]] }
  - name: a tag
    source: "LIST FROM #project"
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Billing Rewrite.md,
       Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Lantern App.md,
       Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Archive/Boat Share.md }], [{ $link: Projects/Archive/Old Website.md }],
       [{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Café Menu.md }],
       [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Kitchen Shelves.md }],
       [{ $link: Projects/Lantern App.md }], [{ $link: Projects/Podcast 🎙.md }],
       [{ $link: Projects/Tax Return 2025.md }]]
  - name: a nested tag
    source: "LIST FROM #project/home"
    paths: [Projects/Garden Planner.md, Projects/Kitchen Shelves.md, Projects/Tax Return 2025.md]
    rows:
      - [{ $link: Projects/Garden Planner.md }]
      - [{ $link: Projects/Kitchen Shelves.md }]
      - [{ $link: Projects/Tax Return 2025.md }]
  - name: a tag covers its children
    source: "LIST FROM #recipe"
    paths: [Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md]
    rows:
      - [{ $link: Notes/Recipes/Flatbread.md }]
      - [{ $link: Notes/Recipes/Lentil Soup.md }]
      - [{ $link: Notes/Recipes/Plum Cake.md }]
  - name: a child tag alone
    source: "LIST FROM #recipe/savoury"
    paths: [Notes/Recipes/Lentil Soup.md]
    rows: [[{ $link: Notes/Recipes/Lentil Soup.md }]]
  - name: a tag's case is ignored
    source: "LIST FROM #FAVORITE"
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    rows:
      - [{ $link: Books/A Winter of Glass.md }]
      - [{ $link: Books/Counting Clouds.md }]
      - [{ $link: Books/The Last Cartographer.md }]
  - name: a tag in a note's body
    source: "LIST FROM #someday"
    paths: [Meetings/Lantern Retro.md, Notes/Inbox.md]
    rows: [[{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Inbox.md }]]
  - name: a tag in another script
    source: "LIST FROM #日本語"
    paths: [Books/雨の図書館.md]
    rows: [[{ $link: Books/雨の図書館.md }]]
  - { name: no prefix of a tag, source: "LIST FROM #boo", paths: [], rows: [] }
  - name: a tag is not a child's last part
    source: "LIST FROM #home"
    paths: [Daily/2026-06-09.md, Meetings/20260415 Garden Walk.md]
    rows: [[{ $link: Daily/2026-06-09.md }], [{ $link: Meetings/20260415 Garden Walk.md }]]
  - name: a colleague's nested tag
    source: "LIST FROM #person/colleague"
    paths: [People/Bo Achterberg.md, People/Jun Takeda.md]
    rows: [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Jun Takeda.md }]]
  - name: what only looks like a tag
    source: "LIST FROM #notatag or #alsonotatag or #42 or #top or #inbox"
    paths: [Notes/Inbox.md]
    rows: [[{ $link: Notes/Inbox.md }]]
  - name: notes that link to a note
    source: LIST FROM [[Ines Varga]]
    paths:
      [Books/Counting Clouds.md, Books/The Last Cartographer.md, Daily/2026-06-07.md, Home.md,
       Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Notes/Every Type.md, Notes/Inline Fields.md,
       People/Overview.md, People/Tomás Ibarra.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Books/Counting Clouds.md }], [{ $link: Books/The Last Cartographer.md }],
       [{ $link: Daily/2026-06-07.md }], [{ $link: Home.md }], [{ $link: Meetings/20260415 Garden Walk.md }],
       [{ $link: Meetings/Lantern Kickoff.md }], [{ $link: Notes/Every Type.md }], [{ $link: Notes/Inline Fields.md }],
       [{ $link: People/Overview.md }], [{ $link: People/Tomás Ibarra.md }], [{ $link: Projects/Garden Planner.md }],
       [{ $link: Projects/Kitchen Shelves.md }], [{ $link: Projects/Lantern App.md }],
       [{ $link: Projects/Tax Return 2025.md }]]
  - name: a link with a path and display
    source: LIST FROM [[People/Jun Takeda|Jun]]
    paths:
      [Books/Harbour Lights 2.md, Books/雨の図書館.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Retro.md, Notes/Inline Fields.md, People/Overview.md, People/Zoë Brandt.md,
       Projects/Archive/Old Website.md, Projects/Lantern App.md]
    rows:
      [[{ $link: Books/Harbour Lights 2.md }], [{ $link: Books/雨の図書館.md }], [{ $link: Daily/2026-06-08.md }],
       [{ $link: Daily/2026-06-09.md }], [{ $link: Meetings/Lantern Kickoff.md }],
       [{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Inline Fields.md }], [{ $link: People/Overview.md }],
       [{ $link: People/Zoë Brandt.md }], [{ $link: Projects/Archive/Old Website.md }],
       [{ $link: Projects/Lantern App.md }]]
  - name: a link to a block
    source: LIST FROM [[Reading Log#^best]]
    paths: [Home.md, Notes/Every Type.md]
    rows: [[{ $link: Home.md }], [{ $link: Notes/Every Type.md }]]
  - name: a link with accents
    source: LIST FROM [[Éloge du silence]]
    paths: [Daily/2026-06-01.md, Notes/Reading Log.md]
    rows: [[{ $link: Daily/2026-06-01.md }], [{ $link: Notes/Reading Log.md }]]
  - name: a link to a missing note
    source: LIST FROM [[Sailing Course]]
    paths: [Home.md, Notes/Inbox.md, Projects/Podcast 🎙.md]
    rows: [[{ $link: Home.md }], [{ $link: Notes/Inbox.md }], [{ $link: Projects/Podcast 🎙.md }]]
  - name: a link to an attachment
    source: LIST FROM [[plan.svg]]
    paths: [Home.md, Meetings/20260415 Garden Walk.md, Notes/Inline Fields.md]
    rows: [[{ $link: Home.md }], [{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Notes/Inline Fields.md }]]
  - name: notes that link to the inbox
    source: LIST FROM [[Inbox]]
    paths: [Home.md]
    rows: [[{ $link: Home.md }]]
  - name: links in code and aliases do not count
    source: LIST FROM [[Not A Link]] or [[Nor This]] or [[Ines]]
    paths: []
    rows: []
  - name: a link to one of two namesakes
    source: LIST FROM [[People/Overview]]
    paths: [People/Zoë Brandt.md]
    rows: [[{ $link: People/Zoë Brandt.md }]]
  - name: outgoing links
    source: LIST FROM outgoing([[Home]])
    paths:
      [Meetings/Lantern Retro.md, Notes/Inbox.md, Notes/Reading Log.md, People/Ines Varga.md,
       Projects/Garden Planner.md, Projects/Lantern App.md]
    rows:
      [[{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Inbox.md }], [{ $link: Notes/Reading Log.md }],
       [{ $link: People/Ines Varga.md }], [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Lantern App.md }]]
  - name: outgoing links of a project
    source: LIST FROM outgoing([[Lantern App]])
    paths: [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, Projects/Billing Rewrite.md]
    rows:
      [[{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }], [{ $link: People/Jun Takeda.md }],
       [{ $link: Projects/Billing Rewrite.md }]]
  - { name: outgoing links of a missing note, source: "LIST FROM outgoing([[Nobody Here]])", paths: [], rows: [] }
  - name: and
    source: "LIST FROM #book and #favorite"
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    rows:
      - [{ $link: Books/A Winter of Glass.md }]
      - [{ $link: Books/Counting Clouds.md }]
      - [{ $link: Books/The Last Cartographer.md }]
  - name: or
    source: "LIST FROM #daily OR #meeting"
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    rows:
      [[{ $link: Daily/2026-05-31.md }], [{ $link: Daily/2026-06-01.md }], [{ $link: Daily/2026-06-07.md }],
       [{ $link: Daily/2026-06-08.md }], [{ $link: Daily/2026-06-09.md }], [{ $link: Daily/2026-06-10.md }],
       [{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Meetings/Lantern Kickoff.md }],
       [{ $link: Meetings/Lantern Retro.md }]]
  - name: a negated folder
    source: LIST FROM "Projects" and -"Projects/Archive"
    paths:
      [Projects/Billing Rewrite.md, Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Kitchen Shelves.md,
       Projects/Lantern App.md, Projects/Podcast 🎙.md, Projects/Tax Return 2025.md]
    rows:
      [[{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Café Menu.md }],
       [{ $link: Projects/Garden Planner.md }], [{ $link: Projects/Kitchen Shelves.md }],
       [{ $link: Projects/Lantern App.md }], [{ $link: Projects/Podcast 🎙.md }],
       [{ $link: Projects/Tax Return 2025.md }]]
  - name: symbols for and and not
    source: LIST FROM "Books" & !#book/fiction
    paths:
      [Books/Bread by Hand.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/Untitled Draft.md,
       Books/Zero to Loom.md, Books/deep orbit.md, Books/Éloge du silence.md]
    rows:
      [[{ $link: Books/Bread by Hand.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/Untitled Draft.md }],
       [{ $link: Books/Zero to Loom.md }], [{ $link: Books/deep orbit.md }], [{ $link: Books/Éloge du silence.md }]]
  - name: negations alone
    source: LIST FROM -#book and -#project and -#person and -"Daily"
    paths:
      [Home.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Notes/Empty.md, Notes/Every Type.md, Notes/Inbox.md, Notes/Inline Fields.md, Notes/Reading Log.md,
       Notes/Recipes/Flatbread.md, Notes/Recipes/Lentil Soup.md, Notes/Recipes/Plum Cake.md, People/Overview.md,
       Projects/Archive/Overview.md]
    rows:
      [[{ $link: Home.md }], [{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Meetings/Lantern Kickoff.md }],
       [{ $link: Meetings/Lantern Retro.md }], [{ $link: Notes/Empty.md }], [{ $link: Notes/Every Type.md }],
       [{ $link: Notes/Inbox.md }], [{ $link: Notes/Inline Fields.md }], [{ $link: Notes/Reading Log.md }],
       [{ $link: Notes/Recipes/Flatbread.md }], [{ $link: Notes/Recipes/Lentil Soup.md }],
       [{ $link: Notes/Recipes/Plum Cake.md }], [{ $link: People/Overview.md }],
       [{ $link: Projects/Archive/Overview.md }]]
  - name: and is no tighter than or
    source: "LIST FROM #urgent or #book and #favorite"
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md]
    rows:
      - [{ $link: Books/A Winter of Glass.md }]
      - [{ $link: Books/Counting Clouds.md }]
      - [{ $link: Books/The Last Cartographer.md }]
  - name: parentheses
    source: "LIST FROM #urgent | (#book AND #favorite)"
    paths:
      [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Daily/2026-06-08.md,
       Projects/Billing Rewrite.md, Projects/Lantern App.md]
    rows:
      [[{ $link: Books/A Winter of Glass.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Daily/2026-06-08.md }],
       [{ $link: Projects/Billing Rewrite.md }], [{ $link: Projects/Lantern App.md }]]
  - name: a negated group
    source: 'LIST FROM -(#book or #project or "Notes" or "Daily")'
    paths:
      [Home.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Overview.md, People/Tomás Ibarra.md, People/Zoë Brandt.md, Projects/Archive/Overview.md]
    rows:
      [[{ $link: Home.md }], [{ $link: Meetings/20260415 Garden Walk.md }], [{ $link: Meetings/Lantern Kickoff.md }],
       [{ $link: Meetings/Lantern Retro.md }], [{ $link: People/Bo Achterberg.md }], [{ $link: People/Ines Varga.md }],
       [{ $link: People/Jun Takeda.md }], [{ $link: People/Odile Marchetti.md }], [{ $link: People/Overview.md }],
       [{ $link: People/Tomás Ibarra.md }], [{ $link: People/Zoë Brandt.md }],
       [{ $link: Projects/Archive/Overview.md }]]
  - name: double negation
    source: LIST FROM --#urgent
    paths: [Daily/2026-06-08.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    rows:
      - [{ $link: Daily/2026-06-08.md }]
      - [{ $link: Projects/Billing Rewrite.md }]
      - [{ $link: Projects/Lantern App.md }]
  - name: two links and a negation
    source: LIST FROM [[Ines Varga]] and [[Jun Takeda]] and -"People"
    paths: [Meetings/Lantern Kickoff.md, Notes/Inline Fields.md, Projects/Lantern App.md]
    rows:
      - [{ $link: Meetings/Lantern Kickoff.md }]
      - [{ $link: Notes/Inline Fields.md }]
      - [{ $link: Projects/Lantern App.md }]
  - name: outgoing links less a tag
    source: LIST FROM outgoing([[Reading Log]]) and -#favorite
    paths:
      [Books/A Summer of Ash.md, Books/Harbour Lights 10.md, Books/Zero to Loom.md, Books/Éloge du silence.md, Home.md]
    rows:
      [[{ $link: Books/A Summer of Ash.md }], [{ $link: Books/Harbour Lights 10.md }],
       [{ $link: Books/Zero to Loom.md }], [{ $link: Books/Éloge du silence.md }], [{ $link: Home.md }]]
