format: 1
about: Fields, items and CSV cells written in unusual ways.
defaults:
  dialect: dataview
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - name: two spellings of a key gather under the sanitised one
    feature: properties
    files: { a.md: "---\nMy Key: 1\nmy key: 2\n---\n" }
    note: a.md
    source: "my-key"
    value: [1, 2]
  - name: a written key beats a sanitised one
    feature: properties
    files: { a.md: "---\nMy Key: 1\nmy-key: 2\n---\n" }
    note: a.md
    source: "my-key"
    value: 2
  - name: a key with an emoji below U+FFFF needs no brackets
    feature: inline-fields
    files: { a.md: "Rating ⭐:: 1\n" }
    note: a.md
    source: 'row["Rating ⭐"]'
    value: 1
  - name: a number with a thousands separator is a list
    feature: inline-fields
    files: { a.md: "a:: 1,000\n" }
    note: a.md
    source: "a"
    value: [1, 0]
  - name: durations separated by commas are one duration
    feature: inline-fields
    files: { a.md: "a:: 3d, 4h\n" }
    note: a.md
    source: "a"
    value: { $duration: "P3DT4H" }
  - name: words separated by commas stay text
    feature: inline-fields
    files: { a.md: "a:: x, y\nb:: \"x\", \"y\"\n" }
    note: a.md
    source: "[a, b]"
    value: ["x, y", ["x", "y"]]
  - name: a bracketed field hides the field of its line
    feature: inline-fields
    files: { a.md: "k:: [j:: 1]\n" }
    note: a.md
    source: "[k, j]"
    value: [null, 1]
  - name: a list of dates gives no day
    feature: files
    files: { a.md: "---\ndate: [2021-03-05]\n---\n" }
    note: a.md
    source: "file.day"
    value: null
  - name: a repeated date field gives its first as the day
    feature: files
    files: { a.md: "date:: 2021-03-05\ndate:: 2021-03-06\n" }
    note: a.md
    source: "file.day"
    value: { $date: "2021-03-05T00:00:00.000Z" }
  - name: a written due date beats the emoji
    feature: tasks
    files: { a.md: "- [ ] a [due:: 2021-03-05] 📅 2021-03-06\n" }
    note: a.md
    source: "file.tasks.due"
    value: [{ $date: "2021-03-05T00:00:00.000Z" }]
  - name: an open task under a plain item keeps its ancestor unfinished
    feature: tasks
    files: { a.md: "- [x] a\n  - b\n    - [ ] c\n" }
    note: a.md
    source: "file.tasks.fullyCompleted"
    value: [false, false]
  - name: a task query shows a rewritten text
    feature: tasks
    files: { a.md: "- [ ] one [due:: 2026-06-01]\n- [ ] two\n- [x] three\n" }
    source: "TASK FLATTEN upper(text) AS text"
    rows: [[0, " ", "ONE [DUE:: 2026-06-01]"], [1, " ", "TWO"], [2, "x", "THREE"]]
  - name: CSV booleans are in one case
    feature: sources
    files: { a.csv: "a\ntrue\nTRUE\nTrue\n" }
    source: 'TABLE WITHOUT ID a FROM csv("a.csv")'
    rows: [[true], [true], ["True"]]
