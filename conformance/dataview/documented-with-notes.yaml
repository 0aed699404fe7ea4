format: 1
about: The examples of Dataview's reference of functions that need a note, a zone or a file's times.
defaults:
  dialect: dataview
  feature: dates
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - name: date of a link to a daily note
    files: { "2021-04-16.md": "" }
    source: date([[2021-04-16]])
    value: { $date: "2021-04-16T00:00:00.000Z" }
  - name: a note without a day has no such key
    feature: lists
    files: { Plain.md: "" }
    note: Plain.md
    source: contains(file, "day")
    value: false
  - name: dur of a duration is that duration
    feature: durations
    source: dur(dur(8 minutes)) = dur(8 minutes)
    value: true
  - name: meta tells an embed from a link
    feature: links
    source: "[meta(![[Some Link]]).embed, meta([[Some Link]]).embed]"
    value: [true, false]
  - name: default leaves a value that is there
    feature: null-values
    files: { A.md: "dateCompleted:: 2021-04-16\n" }
    note: A.md
    source: default(dateCompleted, "incomplete")
    value: { $date: "2021-04-16T00:00:00.000Z" }
  - name: choice takes the first branch from fields
    feature: logic
    files: { A.md: "x:: 5\ny:: high\nz:: low\n" }
    note: A.md
    source: choice(x > 4, y, z)
    value: high
  - name: localtime moves a fixed zone into the local one
    tz: Asia/Tokyo
    source: dateformat(localtime(date(2022-01-05T12:00:00+01:00)), "HH:mm")
    value: "20:00"
  - name: tasks under one heading
    feature: tasks
    files: { Plan.md: "# Next Actions\n- [ ] Order seeds\n\n# Later\n- [ ] Build a shed\n" }
    source: |-
      task
      where meta(section).subpath = "Next Actions"
    rows: [[1, " ", Order seeds]]
  - name: the day of creation
    feature: date-formats
    origin: { specification: Dataview's reference of functions }
    files: { A.md: { created: "2022-01-05T12:18:04Z", modified: "2014-08-06T17:07:00Z" } }
    note: A.md
    source: dateformat(file.ctime,"yyyy-MM-dd")
    value: "2022-01-05"
  - name: the time of creation
    feature: date-formats
    origin: { specification: Dataview's reference of functions }
    files: { A.md: { created: "2022-01-05T12:18:04Z", modified: "2014-08-06T17:07:00Z" } }
    note: A.md
    source: dateformat(file.ctime,"HH:mm:ss")
    value: "12:18:04"
  - name: the last change in full
    feature: date-formats
    files: { A.md: { modified: "2014-08-06T17:07:00Z" } }
    note: A.md
    tz: America/New_York
    source: dateformat(file.mtime,"ffff")
    value: Wednesday, August 6, 2014 at 1:07 PM Eastern Daylight Time
