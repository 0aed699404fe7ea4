format: 1
defaults:
  dialect: dataview
  feature: dates
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: time since a meeting
    now: "2026-06-09T23:30:00"
    tz: America/New_York
    source: "TABLE date, date(now) - date FROM #meeting WHERE date"
    paths: [Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    columns: [File, date, date(now) - date]
    rows:
      - [{ $link: Meetings/Lantern Kickoff.md }, { $date: "2026-01-12T10:00:00-05:00" }, { $duration: P5MT13H30M }]
      - [{ $link: Meetings/Lantern Retro.md }, { $date: "2026-06-09T15:00:00-04:00" }, { $duration: PT8H30M }]
  - name: timestamps in frontmatter
    now: "2026-06-09T23:30:00"
    tz: America/New_York
    source: TABLE stamp, stamp-offset, dateformat(localtime(stamp-utc), "HH:mm") FROM "Notes/Every Type"
    paths: [Notes/Every Type.md]
    columns: [File, stamp, stamp-offset, 'dateformat(localtime(stamp-utc), "HH:mm")']
    rows:
      - [{ $link: Notes/Every Type.md }, { $date: "2026-02-28T18:05:09-05:00" }, { $date: "2026-02-28T18:05:00+05:30" }, "13:05"]
  - name: tomorrow's tasks in the zone
    now: "2026-06-09T23:30:00"
    tz: America/New_York
    source: TASK WHERE due = date(tomorrow)
    paths: [Daily/2026-06-09.md, Daily/2026-06-10.md]
    rows:
      - [10, " ", "Order twine #home/garden [due:: 2026-06-10] [priority:: low]"]
      - [9, " ", "Send the menu to [[Zoë Brandt|Zoë]] ➕ 2026-06-01 🛫 2026-06-09 📅 2026-06-10 ^menu"]
