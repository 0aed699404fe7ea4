format: 1
defaults:
  dialect: dataview
  feature: tasks
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: the place and parent of list items
    source: TABLE WITHOUT ID l.line, l.symbol, l.text, l.task, l.parent, l.lineCount FROM "Meetings" FLATTEN file.lists AS l
    paths:
      [Meetings/20260415 Garden Walk.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md]
    columns: [l.line, l.symbol, l.text, l.task, l.parent, l.lineCount]
    rows:
      - [10, "*", "Mark the beds #home/garden", true, null, 1]
      - [11, "*", "Test the soil #home/garden 🗓️ 2026-04-30", true, null, 1]
      - [11, "1.", Ship by autumn, false, null, 1]
      - [12, "2.", One colour only, false, null, 1]
      - [15, "-", "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]", true, null, 1]
      - [16, "-", "Order parts [owner:: [[Jun Takeda]]]", true, null, 1]
      - [17, "-", Diodes, true, 16, 1]
      - [18, "-", "Hinges [due:: 2026-02-01]", true, 16, 1]
      - [11, "-", The hinge holds, false, null, 1]
      - [12, "-", "Battery lasts [hours:: 11]", false, null, 1]
      - [15, "-", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]", true, null, 1]
      - [16, "-", use the grey card, false, 15, 1]
      - [17, "-", "Borrow a light meter [effort:: 1]", true, 15, 1]
      - [18, "-", Ask at the school, true, 17, 1]
      - [19, "-", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]", true, null, 2]
      - [21, "-", Try a warmer white, true, null, 1]
      - [24, "-", "A travel case #someday", true, null, 1]
  - name: sections and block ids of list items
    source: TABLE l.section, l.link, l.blockId, l.score FROM "Notes/Reading Log" FLATTEN file.lists AS l
    paths: [Notes/Reading Log.md, Notes/Reading Log.md, Notes/Reading Log.md, Notes/Reading Log.md]
    columns: [File, l.section, l.link, l.blockId, l.score]
    rows:
      - [{ $link: Notes/Reading Log.md }, { $link: Notes/Reading Log.md, subpath: Spring first half }, { $link: Notes/Reading Log.md, subpath: ^best }, best, 9]
      - [{ $link: Notes/Reading Log.md }, { $link: Notes/Reading Log.md, subpath: Spring first half }, { $link: Notes/Reading Log.md, subpath: Spring first half }, null, 6]
      - [{ $link: Notes/Reading Log.md }, { $link: Notes/Reading Log.md, subpath: Spring first half }, { $link: Notes/Reading Log.md, subpath: Spring first half }, null, 2]
      - [{ $link: Notes/Reading Log.md }, { $link: Notes/Reading Log.md, subpath: Summer }, { $link: Notes/Reading Log.md, subpath: Summer }, null, 8]
  - name: tags and annotations of list items
    source: TABLE l.text, l.tags, l.annotated FLATTEN file.lists AS l WHERE !l.task AND (l.tags OR l.annotated)
    paths:
      [Daily/2026-06-07.md, Daily/2026-06-07.md, Meetings/Lantern Retro.md, Notes/Inline Fields.md,
       Notes/Reading Log.md, Notes/Reading Log.md, Notes/Reading Log.md, Notes/Reading Log.md, People/Ines Varga.md,
       People/Ines Varga.md]
    columns: [File, l.text, l.tags, l.annotated]
    rows:
      - [{ $link: Daily/2026-06-07.md }, "13:30 picnic #outdoors", ["#outdoors"], false]
      - [{ $link: Daily/2026-06-07.md }, "spent:: 14.5", [], true]
      - [{ $link: Meetings/Lantern Retro.md }, "Battery lasts [hours:: 11]", [], true]
      - [{ $link: Notes/Inline Fields.md }, "item key:: from a list", [], true]
      - [{ $link: Notes/Reading Log.md }, "[[A Winter of Glass]] [score:: 9] ^best", [], true]
      - [{ $link: Notes/Reading Log.md }, "[[A Summer of Ash]] [score:: 6]", [], true]
      - [{ $link: Notes/Reading Log.md }, "[[Zero to Loom]] [score:: 2]", [], true]
      - [{ $link: Notes/Reading Log.md }, "[[éloge du silence]] [score:: 8]", [], true]
      - [{ $link: People/Ines Varga.md }, "seed tin [cost:: 12]", [], true]
      - [{ $link: People/Ines Varga.md }, "rain gauge [cost:: 18.5] #gift", ["#gift"], true]
  - name: children of list items
    source: TABLE l.text, l.children.text FLATTEN file.lists AS l WHERE l.children
    paths:
      [Daily/2026-06-07.md, Daily/2026-06-08.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md]
    columns: [File, l.text, l.children.text]
    rows:
      - [{ $link: Daily/2026-06-07.md }, "13:30 picnic #outdoors", [cheese and pears]]
      - [{ $link: Daily/2026-06-08.md }, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12", [Collect the changes ✅ 2026-06-08, "Ask [[Jun Takeda]] to read them"]]
      - [{ $link: Meetings/Lantern Kickoff.md }, "Order parts [owner:: [[Jun Takeda]]]", [Diodes, "Hinges [due:: 2026-02-01]"]]
      - [{ $link: Meetings/Lantern Retro.md }, "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]", [use the grey card, "Borrow a light meter [effort:: 1]"]]
      - [{ $link: Meetings/Lantern Retro.md }, "Borrow a light meter [effort:: 1]", [Ask at the school]]
  - name: links in tasks
    source: TABLE t.outlinks FROM "Daily" FLATTEN file.tasks AS t WHERE t.outlinks
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-10.md,
       Daily/2026-06-10.md]
    columns: [File, t.outlinks]
    rows:
      - [{ $link: Daily/2026-05-31.md }, [{ $link: Projects/Tax Return 2025.md }]]
      - [{ $link: Daily/2026-06-01.md }, [{ $link: Projects/Café Menu.md }]]
      - [{ $link: Daily/2026-06-08.md }, [{ $link: Projects/Billing Rewrite.md }]]
      - [{ $link: Daily/2026-06-08.md }, [{ $link: People/Jun Takeda.md }]]
      - [{ $link: Daily/2026-06-10.md }, [{ $link: People/Zoë Brandt.md, display: Zoë }]]
      - [{ $link: Daily/2026-06-10.md }, [{ $link: People/Odile Marchetti.md }]]
  - name: dates in tasks
    source: TABLE t.created, t.start, t.scheduled, t.due, t.completion FROM "Daily" FLATTEN file.tasks AS t
    paths:
      [Daily/2026-05-31.md, Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-01.md, Daily/2026-06-08.md,
       Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-09.md, Daily/2026-06-10.md, Daily/2026-06-10.md]
    columns: [File, t.created, t.start, t.scheduled, t.due, t.completion]
    rows:
      - [{ $link: Daily/2026-05-31.md }, null, null, null, null, { $date: "2026-05-31" }]
      - [{ $link: Daily/2026-05-31.md }, null, null, null, null, null]
      - [{ $link: Daily/2026-06-01.md }, null, null, null, null, { $date: "2026-06-02" }]
      - [{ $link: Daily/2026-06-01.md }, null, null, null, null, null]
      - [{ $link: Daily/2026-06-08.md }, null, null, null, { $date: "2026-06-09" }, null]
      - [{ $link: Daily/2026-06-08.md }, null, null, { $date: "2026-06-10" }, { $date: "2026-06-12" }, null]
      - [{ $link: Daily/2026-06-08.md }, null, null, null, null, { $date: "2026-06-08" }]
      - [{ $link: Daily/2026-06-08.md }, null, null, null, null, null]
      - [{ $link: Daily/2026-06-08.md }, null, null, null, null, null]
      - [{ $link: Daily/2026-06-09.md }, null, null, null, null, null]
      - [{ $link: Daily/2026-06-09.md }, null, null, null, { $date: "2026-06-10" }, null]
      - [{ $link: Daily/2026-06-10.md }, { $date: "2026-06-01" }, { $date: "2026-06-09" }, null, { $date: "2026-06-10" }, null]
      - [{ $link: Daily/2026-06-10.md }, null, null, null, null, null]
  - name: the states of tasks
    source: TABLE t.status, t.checked, t.completed, t.fullyCompleted FROM "Daily/2026-06-08" or "Meetings/Lantern Kickoff" FLATTEN file.tasks AS t
    paths:
      [Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md]
    columns: [File, t.status, t.checked, t.completed, t.fullyCompleted]
    rows:
      - [{ $link: Daily/2026-06-08.md }, " ", false, false, false]
      - [{ $link: Daily/2026-06-08.md }, /, true, false, false]
      - [{ $link: Daily/2026-06-08.md }, x, true, true, true]
      - [{ $link: Daily/2026-06-08.md }, " ", false, false, false]
      - [{ $link: Daily/2026-06-08.md }, ">", true, false, false]
      - [{ $link: Meetings/Lantern Kickoff.md }, x, true, true, true]
      - [{ $link: Meetings/Lantern Kickoff.md }, x, true, true, false]
      - [{ $link: Meetings/Lantern Kickoff.md }, x, true, true, true]
      - [{ $link: Meetings/Lantern Kickoff.md }, " ", false, false, false]
  - name: the path, list and header of items
    source: TABLE t.path, t.list, t.header FROM "Daily/2026-06-10" FLATTEN file.lists AS t
    paths: [Daily/2026-06-10.md, Daily/2026-06-10.md, Daily/2026-06-10.md]
    columns: [File, t.path, t.list, t.header]
    rows:
      - [{ $link: Daily/2026-06-10.md }, Daily/2026-06-10.md, 9, { $link: Daily/2026-06-10.md, subpath: Tasks }]
      - [{ $link: Daily/2026-06-10.md }, Daily/2026-06-10.md, 9, { $link: Daily/2026-06-10.md, subpath: Tasks }]
      - [{ $link: Daily/2026-06-10.md }, Daily/2026-06-10.md, 13, { $link: Daily/2026-06-10.md, subpath: Notes }]
  - name: every task
    source: TASK
    paths:
      [Daily/2026-05-31.md, Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-01.md, Daily/2026-06-08.md,
       Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-09.md, Daily/2026-06-10.md, Daily/2026-06-10.md, Meetings/20260415 Garden Walk.md,
       Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Notes/Inbox.md, Notes/Inbox.md, Notes/Inline Fields.md, Notes/Inline Fields.md, Notes/Recipes/Lentil Soup.md,
       People/Jun Takeda.md]
    rows:
      - [9, x, "Gather receipts for [[Tax Return 2025]] ✅ 2026-05-31"]
      - [10, "-", Swim]
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [12, " ", "Book the dentist #health"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [11, x, Collect the changes ✅ 2026-06-08]
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [13, ">", Fix the bike light]
      - [9, X, "Water the beans #home/garden"]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
      - [10, x, "Mark the beds #home/garden"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [15, x, "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [17, x, Diodes]
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
      - [2, " ", "Learn about [[Sailing Course|sailing]] #someday"]
      - [3, " ", Replace the kettle]
      - [36, " ", "a task [only-task:: 1]"]
      - [37, " ", "whole line:: not on a task"]
      - [10, " ", "Buy cumin #shopping"]
      - [12, " ", "Return [[雨の図書館]] to Jun 📅 2026-06-20"]
  - name: tasks in a folder
    source: TASK FROM "Meetings"
    paths:
      [Meetings/20260415 Garden Walk.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md]
    rows:
      - [10, x, "Mark the beds #home/garden"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [15, x, "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [17, x, Diodes]
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
  - name: FROM picks pages, not tasks
    source: "TASK FROM #work"
    paths:
      [Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md]
    rows:
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [11, x, Collect the changes ✅ 2026-06-08]
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [13, ">", Fix the bike light]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
  - name: open tasks
    source: TASK WHERE !completed
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md,
       Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md, Daily/2026-06-10.md,
       Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Notes/Inbox.md, Notes/Inbox.md, Notes/Inline Fields.md, Notes/Inline Fields.md,
       Notes/Recipes/Lentil Soup.md, People/Jun Takeda.md]
    rows:
      - [10, "-", Swim]
      - [12, " ", "Book the dentist #health"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [13, ">", Fix the bike light]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
      - [2, " ", "Learn about [[Sailing Course|sailing]] #someday"]
      - [3, " ", Replace the kettle]
      - [36, " ", "a task [only-task:: 1]"]
      - [37, " ", "whole line:: not on a task"]
      - [10, " ", "Buy cumin #shopping"]
      - [12, " ", "Return [[雨の図書館]] to Jun 📅 2026-06-20"]
  - name: checked but not completed
    source: TASK WHERE checked AND !completed
    paths: [Daily/2026-05-31.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Meetings/Lantern Retro.md]
    rows:
      - [10, "-", Swim]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [13, ">", Fix the bike light]
      - [21, "?", Try a warmer white]
  - name: completed with open children
    source: TASK WHERE completed AND !fullyCompleted
    paths: [Meetings/Lantern Kickoff.md]
    rows: [[16, x, "Order parts [owner:: [[Jun Takeda]]]"]]
  - name: by status character
    source: TASK WHERE status = "/"
    paths: [Daily/2026-06-08.md]
    rows: [[10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]]
  - name: by the task's tags
    source: TASK WHERE contains(tags, "#work")
    paths: [Daily/2026-06-08.md, Daily/2026-06-08.md, Meetings/Lantern Retro.md]
    rows:
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
  - name: by the page's tags
    source: TASK WHERE contains(file.tags, "#work") AND !checked
    paths:
      [Daily/2026-06-08.md, Daily/2026-06-08.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md]
    rows:
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [24, " ", "A travel case #someday"]
  - name: due by today
    source: TASK WHERE due AND due <= date(today) AND !completed SORT due
    paths:
      [Meetings/Lantern Kickoff.md, Meetings/20260415 Garden Walk.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md]
    rows:
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
  - name: undated tasks are overdue
    source: TASK FROM "Daily" WHERE due < date(today)
    paths:
      [Daily/2026-05-31.md, Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-01.md, Daily/2026-06-08.md,
       Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md]
    rows:
      - [9, x, "Gather receipts for [[Tax Return 2025]] ✅ 2026-05-31"]
      - [10, "-", Swim]
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [12, " ", "Book the dentist #health"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [11, x, Collect the changes ✅ 2026-06-08]
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [13, ">", Fix the bike light]
      - [9, X, "Water the beans #home/garden"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
  - name: by completion date
    source: TASK WHERE completion >= date(2026-06-01)
    paths: [Daily/2026-06-01.md, Daily/2026-06-08.md]
    rows:
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [11, x, Collect the changes ✅ 2026-06-08]
  - name: by other dates
    source: TASK WHERE scheduled = date(today) OR start OR created
    paths: [Daily/2026-06-08.md, Daily/2026-06-10.md]
    rows:
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
  - name: by a link field
    source: TASK WHERE owner = [[Jun Takeda]]
    paths: [Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    rows:
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
  - name: through a link field
    source: TASK WHERE owner.city = "Graz"
    paths: [Meetings/Lantern Kickoff.md]
    rows: [[15, x, "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]"]]
  - name: by an inline priority
    source: TASK WHERE priority SORT priority
    paths: [Daily/2026-06-10.md, Daily/2026-06-09.md]
    rows:
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
  - name: tasks inherit the page's fields
    source: TASK WHERE mood >= 4
    paths: [Daily/2026-06-01.md, Daily/2026-06-01.md, Daily/2026-06-10.md, Daily/2026-06-10.md]
    rows:
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [12, " ", "Book the dentist #health"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
  - name: top-level tasks of a project
    source: TASK WHERE project = [[Lantern App]] AND !parent
    paths:
      [Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md]
    rows:
      - [15, x, "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
  - name: subtasks
    source: TASK WHERE parent
    paths:
      [Daily/2026-06-08.md, Daily/2026-06-08.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md]
    rows:
      [[11, x, Collect the changes ✅ 2026-06-08], [12, " ", "Ask [[Jun Takeda]] to read them"], [17, x, Diodes],
       [18, " ", "Hinges [due:: 2026-02-01]"], [17, " ", "Borrow a light meter [effort:: 1]"],
       [18, " ", Ask at the school]]
  - name: tasks with children
    source: TASK WHERE children
    paths: [Daily/2026-06-08.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md]
    rows:
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
  - name: under a heading
    source: TASK WHERE meta(section).subpath = "Action items"
    paths:
      [Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md]
    rows:
      - [15, x, "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [17, x, Diodes]
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
  - name: by outlinks or block id
    source: TASK WHERE contains(outlinks, [[Café Menu]]) OR blockId
    paths: [Daily/2026-06-01.md, Daily/2026-06-10.md]
    rows:
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
  - name: by text
    source: TASK WHERE icontains(text, "ASK")
    paths: [Daily/2026-06-08.md, Meetings/Lantern Retro.md, Notes/Inline Fields.md, Notes/Inline Fields.md]
    rows:
      [[12, " ", "Ask [[Jun Takeda]] to read them"], [18, " ", Ask at the school], [36, " ", "a task [only-task:: 1]"],
       [37, " ", "whole line:: not on a task"]]
  - name: by the page's day
    source: TASK WHERE file.day = date(yesterday)
    paths: [Daily/2026-06-09.md, Daily/2026-06-09.md]
    rows:
      - [9, X, "Water the beans #home/garden"]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
  - name: sorted and limited
    source: TASK WHERE annotated SORT effort DESC, text LIMIT 5
    paths:
      [Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Notes/Inline Fields.md,
       Daily/2026-06-10.md]
    rows:
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [36, " ", "a task [only-task:: 1]"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
  - name: grouped by file
    source: TASK WHERE !completed GROUP BY file.link
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md,
       Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md, Daily/2026-06-10.md,
       Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Notes/Inbox.md, Notes/Inbox.md, Notes/Inline Fields.md, Notes/Inline Fields.md,
       Notes/Recipes/Lentil Soup.md, People/Jun Takeda.md]
    rows:
      - [10, "-", Swim]
      - [12, " ", "Book the dentist #health"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [13, ">", Fix the bike light]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
      - [2, " ", "Learn about [[Sailing Course|sailing]] #someday"]
      - [3, " ", Replace the kettle]
      - [36, " ", "a task [only-task:: 1]"]
      - [37, " ", "whole line:: not on a task"]
      - [10, " ", "Buy cumin #shopping"]
      - [12, " ", "Return [[雨の図書館]] to Jun 📅 2026-06-20"]
    groups:
      - { key: { $link: Daily/2026-05-31.md }, count: 1 }
      - { key: { $link: Daily/2026-06-01.md }, count: 1 }
      - { key: { $link: Daily/2026-06-08.md }, count: 4 }
      - { key: { $link: Daily/2026-06-09.md }, count: 1 }
      - { key: { $link: Daily/2026-06-10.md }, count: 2 }
      - { key: { $link: Meetings/20260415 Garden Walk.md }, count: 1 }
      - { key: { $link: Meetings/Lantern Kickoff.md }, count: 1 }
      - { key: { $link: Meetings/Lantern Retro.md }, count: 6 }
      - { key: { $link: Notes/Inbox.md }, count: 2 }
      - { key: { $link: Notes/Inline Fields.md }, count: 2 }
      - { key: { $link: Notes/Recipes/Lentil Soup.md }, count: 1 }
      - { key: { $link: People/Jun Takeda.md }, count: 1 }
  - name: grouped by section
    source: TASK FROM "Meetings" GROUP BY section
    paths:
      [Meetings/20260415 Garden Walk.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md]
    rows:
      - [10, x, "Mark the beds #home/garden"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [15, x, "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [17, x, Diodes]
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [21, "?", Try a warmer white]
      - [24, " ", "A travel case #someday"]
    groups:
      - { key: { $link: Meetings/20260415 Garden Walk.md }, count: 2 }
      - { key: { $link: Meetings/Lantern Kickoff.md, subpath: Action items }, count: 4 }
      - { key: { $link: Meetings/Lantern Retro.md, subpath: Action items }, count: 6 }
  - name: grouped by status
    source: TASK GROUP BY status
    paths:
      [Daily/2026-06-01.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md,
       Daily/2026-06-10.md, Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md,
       Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md, Meetings/Lantern Retro.md,
       Notes/Inbox.md, Notes/Inbox.md, Notes/Inline Fields.md, Notes/Inline Fields.md, Notes/Recipes/Lentil Soup.md,
       People/Jun Takeda.md, Daily/2026-05-31.md, Meetings/Lantern Retro.md, Daily/2026-06-08.md, Daily/2026-06-08.md,
       Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-08.md, Meetings/20260415 Garden Walk.md,
       Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Kickoff.md, Daily/2026-06-09.md]
    rows:
      - [12, " ", "Book the dentist #health"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [18, " ", "Hinges [due:: 2026-02-01]"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [17, " ", "Borrow a light meter [effort:: 1]"]
      - [18, " ", Ask at the school]
      - [19, " ", "Rewrite the box text,\nshorter this time [owner:: [[Bo Achterberg]]] [effort:: 2]"]
      - [24, " ", "A travel case #someday"]
      - [2, " ", "Learn about [[Sailing Course|sailing]] #someday"]
      - [3, " ", Replace the kettle]
      - [36, " ", "a task [only-task:: 1]"]
      - [37, " ", "whole line:: not on a task"]
      - [10, " ", "Buy cumin #shopping"]
      - [12, " ", "Return [[雨の図書館]] to Jun 📅 2026-06-20"]
      - [10, "-", Swim]
      - [21, "?", Try a warmer white]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [13, ">", Fix the bike light]
      - [9, x, "Gather receipts for [[Tax Return 2025]] ✅ 2026-05-31"]
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [11, x, Collect the changes ✅ 2026-06-08]
      - [10, x, "Mark the beds #home/garden"]
      - [15, x, "Draft the brief [owner:: [[Ines Varga]]] [due:: 2026-01-19] [completion:: 2026-01-18]"]
      - [16, x, "Order parts [owner:: [[Jun Takeda]]]"]
      - [17, x, Diodes]
      - [9, X, "Water the beans #home/garden"]
    groups:
      [{ key: " ", count: 19 }, { key: "-", count: 1 }, { key: "?", count: 1 }, { key: /, count: 1 },
       { key: ">", count: 1 }, { key: x, count: 7 }, { key: X, count: 1 }]
  - name: the last groups
    source: TASK WHERE due GROUP BY due SORT key DESC LIMIT 3
    paths: [People/Jun Takeda.md, Meetings/Lantern Retro.md, Daily/2026-06-08.md]
    rows:
      - [12, " ", "Return [[雨の図書館]] to Jun 📅 2026-06-20"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
    groups:
      - { key: { $date: "2026-06-20" }, count: 1 }
      - { key: { $date: "2026-06-17" }, count: 1 }
      - { key: { $date: "2026-06-12" }, count: 1 }
  - name: grouped by tag
    source: TASK FLATTEN tags AS tag GROUP BY tag
    paths:
      [Daily/2026-06-01.md, Daily/2026-06-01.md, Daily/2026-06-09.md, Daily/2026-06-09.md,
       Meetings/20260415 Garden Walk.md, Meetings/20260415 Garden Walk.md, Notes/Recipes/Lentil Soup.md,
       Meetings/Lantern Retro.md, Notes/Inbox.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md,
       Meetings/Lantern Retro.md]
    rows:
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [12, " ", "Book the dentist #health"]
      - [9, X, "Water the beans #home/garden"]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [10, x, "Mark the beds #home/garden"]
      - [11, " ", "Test the soil #home/garden 🗓️ 2026-04-30"]
      - [10, " ", "Buy cumin #shopping"]
      - [24, " ", "A travel case #someday"]
      - [2, " ", "Learn about [[Sailing Course|sailing]] #someday"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [15, " ", "Measure the glare #work [owner:: [[Jun Takeda]]] [due:: 2026-06-17] [effort:: 3]"]
    groups:
      [{ key: "#design", count: 1 }, { key: "#health", count: 1 }, { key: "#home/garden", count: 4 },
       { key: "#shopping", count: 1 }, { key: "#someday", count: 2 }, { key: "#urgent", count: 1 },
       { key: "#work", count: 3 }]
  - name: groups by size
    source: TASK FROM "Daily" SORT text GROUP BY file.name AS day SORT length(rows) DESC
    paths:
      [Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md,
       Daily/2026-05-31.md, Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-01.md, Daily/2026-06-09.md,
       Daily/2026-06-09.md, Daily/2026-06-10.md, Daily/2026-06-10.md]
    rows:
      - [12, " ", "Ask [[Jun Takeda]] to read them"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [11, x, Collect the changes ✅ 2026-06-08]
      - [13, ">", Fix the bike light]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
      - [9, x, "Gather receipts for [[Tax Return 2025]] ✅ 2026-05-31"]
      - [10, "-", Swim]
      - [12, " ", "Book the dentist #health"]
      - [11, x, "Sketch the [[Café Menu]] #design [completion:: 2026-06-02]"]
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, X, "Water the beans #home/garden"]
      - [10, " ", "Birthday card for [[Odile Marchetti]] [priority:: high]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
    groups:
      [{ key: "2026-06-08", count: 5 }, { key: "2026-05-31", count: 2 }, { key: "2026-06-01", count: 2 },
       { key: "2026-06-09", count: 2 }, { key: "2026-06-10", count: 2 }]
  - name: a task for each tag
    source: TASK FROM "Daily/2026-06-08" FLATTEN tags
    paths: [Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-08.md]
    rows:
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [9, " ", "Call the bank about [[Billing Rewrite]] #work #urgent 📅 2026-06-09"]
      - [10, /, "Write the release notes #work ⏳ 2026-06-10 📅 2026-06-12"]
  - { name: no tasks, source: TASK FROM "Books", paths: [], rows: [] }
