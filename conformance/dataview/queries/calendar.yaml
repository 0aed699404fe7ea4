format: 1
defaults:
  dialect: dataview
  feature: views
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: by the file's day
    source: CALENDAR file.day FROM "Daily"
    paths:
      [Daily/2026-05-31.md, Daily/2026-06-01.md, Daily/2026-06-07.md, Daily/2026-06-08.md, Daily/2026-06-09.md,
       Daily/2026-06-10.md]
    rows:
      - [{ $link: Daily/2026-05-31.md }, { $date: "2026-05-31" }]
      - [{ $link: Daily/2026-06-01.md }, { $date: "2026-06-01" }]
      - [{ $link: Daily/2026-06-07.md }, { $date: "2026-06-07" }]
      - [{ $link: Daily/2026-06-08.md }, { $date: "2026-06-08" }]
      - [{ $link: Daily/2026-06-09.md }, { $date: "2026-06-09" }]
      - [{ $link: Daily/2026-06-10.md }, { $date: "2026-06-10" }]
  - name: by a property
    source: CALENDAR due FROM "Projects" WHERE due
    paths:
      [Projects/Archive/Boat Share.md, Projects/Archive/Old Website.md, Projects/Billing Rewrite.md,
       Projects/Café Menu.md, Projects/Garden Planner.md, Projects/Lantern App.md, Projects/Tax Return 2025.md]
    rows:
      - [{ $link: Projects/Archive/Boat Share.md }, { $date: "2025-08-15" }]
      - [{ $link: Projects/Archive/Old Website.md }, { $date: "2025-01-31" }]
      - [{ $link: Projects/Billing Rewrite.md }, { $date: "2026-05-29" }]
      - [{ $link: Projects/Café Menu.md }, { $date: "2026-06-10" }]
      - [{ $link: Projects/Garden Planner.md }, { $date: "2026-06-15" }]
      - [{ $link: Projects/Lantern App.md }, { $date: "2026-09-30" }]
      - [{ $link: Projects/Tax Return 2025.md }, { $date: "2026-05-31" }]
  - name: with a title and a sort
    source: CALENDAR date AS "When" WHERE typeof(date) = "date" SORT date DESC
    paths: [Meetings/Lantern Retro.md, Meetings/Lantern Kickoff.md]
    rows:
      - [{ $link: Meetings/Lantern Retro.md }, { $date: "2026-06-09T15:00:00+00:00" }]
      - [{ $link: Meetings/Lantern Kickoff.md }, { $date: "2026-01-12T10:00:00+00:00" }]
  - name: by a computed date
    source: "CALENDAR finished + dur(1 week) FROM #favorite WHERE finished"
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md]
    rows:
      - [{ $link: Books/A Winter of Glass.md }, { $date: "2026-02-04" }]
      - [{ $link: Books/Counting Clouds.md }, { $date: "2025-11-16" }]
  - name: by a task's date
    source: CALENDAR t.due FLATTEN file.tasks AS t WHERE t.due LIMIT 4
    paths: [Daily/2026-06-08.md, Daily/2026-06-08.md, Daily/2026-06-09.md, Daily/2026-06-10.md]
    rows:
      - [{ $link: Daily/2026-06-08.md }, { $date: "2026-06-09" }]
      - [{ $link: Daily/2026-06-08.md }, { $date: "2026-06-12" }]
      - [{ $link: Daily/2026-06-09.md }, { $date: "2026-06-10" }]
      - [{ $link: Daily/2026-06-10.md }, { $date: "2026-06-10" }]
