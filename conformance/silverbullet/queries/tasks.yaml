format: 1
defaults:
  dialect: silverbullet
  feature: tasks
  origin: { engine: SilverBullet, version: "0.10.4" }
  vault: space
cases:
  - name: task all
    source: task select name, done, state
    paths:
      [Books/Copper Winter.md, Inbox.md, Inbox.md, Inbox.md, Inbox.md, Inbox.md, Inbox.md, Journal/2026-06-08.md,
       Journal/2026-06-09.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md,
       Projects/Almanac.md, Projects/Almanac.md, Projects/Lighthouse.md, Projects/Lighthouse.md, Projects/Lighthouse.md]
    columns: [name, done, state]
    rows:
      - [Finish part three, false, " "]
      - [This task is not yet complete, false, " "]
      - [Return the ladder, true, x]
      - [Pay the mooring fee, true, X]
      - [Hear from the printer, false, WAITING]
      - [Parcel, false, WAITING]
      - [Repaint the shed, false, "-"]
      - [Water the ferns, true, x]
      - [Dry the boots, false, " "]
      - [Collect tide tables, false, " "]
      - [Ask the harbour office, true, x]
      - [Check the spring tides, false, " "]
      - [Choose a typeface, true, x]
      - [Send to the printer, false, " "]
      - [Order a sample, false, " "]
      - [Order glass, false, " "]
      - [Oil the gears, true, x]
      - ["Ask [[People/Ana Quill]] for the old plans", false, " "]
  - name: task open
    source: task where not done
    paths:
      [Books/Copper Winter.md, Inbox.md, Inbox.md, Inbox.md, Inbox.md, Journal/2026-06-09.md, Projects/Almanac.md,
       Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Lighthouse.md, Projects/Lighthouse.md]
  - name: task text
    source: task where tags != [] select name, text, tags
    paths: [Books/Copper Winter.md, Inbox.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Lighthouse.md]
    columns: [name, text, tags]
    rows:
      - [Finish part three, "Finish part three #reading 📅 2026-06-20", [reading]]
      - [Hear from the printer, "Hear from the printer #work", [work]]
      - [Collect tide tables, "Collect tide tables #research [effort: 3] 📅 2026-06-11", [research]]
      - [Send to the printer, "Send to the printer #work #urgent 📅 2026-06-05", [work, urgent]]
      - [Order glass, "Order glass #urgent [effort: 5] [by: Tomas]", [urgent]]
  - name: task positions
    source: task where page = "Projects/Almanac" select ref, pos, parent
    paths:
      [Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md,
       Projects/Almanac.md]
    columns: [ref, pos, parent]
    rows:
      [[Projects/Almanac@155, 155, null], [Projects/Almanac@219, 219, Projects/Almanac@153],
       [Projects/Almanac@250, 250, Projects/Almanac@153], [Projects/Almanac@321, 321, null],
       [Projects/Almanac@367, 367, null], [Projects/Almanac@486, 486, Projects/Almanac@449]]
  - name: task inherited tags
    source: task where itags = "research" or itags = "supplies" select name, tags, itags
    paths: [Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md]
    columns: [name, tags, itags]
    rows:
      - [Collect tide tables, [research], [task, project, work, research]]
      - [Ask the harbour office, [], [task, project, work, research]]
      - [Check the spring tides, [], [task, project, work, research]]
      - [Order a sample, [], [task, project, work, supplies]]
  - name: task page tags
    source: task where itags = "journal" select name
    paths: [Journal/2026-06-08.md, Journal/2026-06-09.md]
    columns: [name]
    rows: [[Water the ferns], [Dry the boots]]
  - name: task deadline
    source: task where deadline order by deadline select name, deadline
    paths: [Projects/Almanac.md, Journal/2026-06-09.md, Projects/Almanac.md, Books/Copper Winter.md]
    columns: [name, deadline]
    rows:
      [[Send to the printer, "2026-06-05"], [Dry the boots, "2026-06-10"], [Collect tide tables, "2026-06-11"],
       [Finish part three, "2026-06-20"]]
  - name: task overdue
    source: task where not done and deadline <= today select name
    paths: [Journal/2026-06-09.md, Projects/Almanac.md]
    columns: [name]
    rows: [[Dry the boots], [Send to the printer]]
  - name: task attribute
    source: task where effort >= 2 order by effort desc select name, effort, `by`
    paths: [Projects/Lighthouse.md, Projects/Almanac.md, Projects/Almanac.md]
    columns: [name, effort, by]
    rows: [[Order glass, 5, Tomas], [Collect tide tables, 3, null], [Choose a typeface, 2, Ana]]
  - name: task custom state
    source: task where state = "WAITING" select name, done
    paths: [Inbox.md, Inbox.md]
    columns: [name, done]
    rows: [[Hear from the printer, false], [Parcel, false]]
  - name: task states
    source: taskstate order by state select state, count, page
    paths: [Inbox.md, Inbox.md]
    columns: [state, count, page]
    rows: [["-", 1, Inbox], [WAITING, 2, Inbox]]
  - name: item all
    source: item select name, page
    paths:
      [Books/Amber Tide.md, Books/Amber Tide.md, Books/Étude in Fog.md, Inbox.md, Inbox.md, Projects.md, Projects.md,
       Projects.md, Projects.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md,
       Projects/Ferry Map.md, Projects/Ferry Map.md]
    columns: [name, page]
    rows:
      - [The tide keeps no ledger, Books/Amber Tide]
      - [Salt remembers, Books/Amber Tide]
      - ["Ask [[People/Zoë Adler]] about the ending", Books/Étude in Fog]
      - [First numbered, Inbox]
      - [Second numbered, Inbox]
      - ["[[Projects/Almanac]]", Projects]
      - ["[[Projects/Ferry Map|the map]]", Projects]
      - ["[Lighthouse](Projects/Lighthouse)", Projects]
      - ["[Harbour office](https://example.org/harbour)", Projects]
      - [Paper, Projects/Almanac]
      - ["Cream, 90 gram", Projects/Almanac]
      - ["White, 80 gram", Projects/Almanac]
      - [Ink, Projects/Almanac]
      - ["North pier to [[Gull Island]]", Projects/Ferry Map]
      - ["South pier to [[Gull Island]]", Projects/Ferry Map]
  - name: item text
    source: item where tags select text, tags, itags
    paths: [Books/Amber Tide.md, Books/Amber Tide.md, Inbox.md, Projects/Almanac.md, Projects/Ferry Map.md]
    columns: [text, tags, itags]
    rows:
      - ["The tide keeps no ledger #quote [leaf: 41]", [quote], [item, book, fiction, quote]]
      - ["Salt remembers #quote #favourite [leaf: 207]", [quote, favourite], [item, book, fiction, quote, favourite]]
      - ["Second numbered #idea", [idea], [item, idea]]
      - ["Paper #supplies", [supplies], [item, project, work, supplies]]
      - ["South pier to [[Gull Island]] #idea", [idea], [item, project, work/maps, idea]]
  - name: item parent
    source: item where parent select name, ref, parent, itags
    paths: [Projects/Almanac.md, Projects/Almanac.md]
    columns: [name, ref, parent, itags]
    rows:
      - ["Cream, 90 gram", Projects/Almanac@449, Projects/Almanac@429, [item, project, work, supplies]]
      - ["White, 80 gram", Projects/Almanac@507, Projects/Almanac@429, [item, project, work, supplies]]
  - name: item attribute
    source: item where price < 10 or colours = "teal" select name, price, colours
    paths: [Projects/Almanac.md, Projects/Almanac.md]
    columns: [name, price, colours]
    rows: [["White, 80 gram", 9, null], [Ink, null, [black, teal]]]
