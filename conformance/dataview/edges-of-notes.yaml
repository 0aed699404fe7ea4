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
  - name: a frontmatter offset without a colon stays text
    feature: properties
    files: { a.md: "---\na: 2021-03-05T10:00:00+0530\n---\n" }
    note: a.md
    source: "a"
    value: "2021-03-05T10:00:00+0530"
  - name: position is left out of the frontmatter
    feature: properties
    files: { a.md: "---\nposition: 1\nb: 2\n---\n" }
    note: a.md
    source: "[position, file.frontmatter]"
    value: [null, { b: 2 }]
  - name: a key with an emoji beyond U+FFFF needs brackets
    feature: inline-fields
    files: { a.md: "Mood 😀:: 1\n\n[Sleep 💤:: 2]\n" }
    note: a.md
    source: '[row["Mood 😀"], row["Sleep 💤"]]'
    value: [null, 2]
  - name: a task query shows the rows that a group is left with
    feature: tasks
    files: { a.md: "- [ ] one [due:: 2026-06-01]\n- [ ] two\n- [x] three\n" }
    source: "TASK GROUP BY status FLATTEN list(filter(rows, (t) => t.due)) AS rows"
    rows: [[0, " ", "one [due:: 2026-06-01]"]]
  - name: a CSV file has no tasks
    feature: sources
    files: { a.csv: "a\n1\n" }
    source: 'TASK FROM csv("a.csv")'
    rows: []
  - name: a limit that is not a number keeps nothing
    feature: limits
    files: { a.md: "- [ ] one [due:: 2026-06-01]\n- [ ] two\n- [x] three\n" }
    source: "LIST LIMIT 0/0"
    rows: []
  - name: a CSV number may have a signed exponent
    feature: sources
    files: { a.csv: "a\n1e+3\n1e3\n+1\n" }
    source: 'TABLE WITHOUT ID a FROM csv("a.csv")'
    rows: [[1000], [1000], ["+1"]]
  - name: a repeated CSV heading is numbered
    feature: sources
    files: { a.csv: "a,a\n1,2\n" }
    source: 'TABLE WITHOUT ID a, a_1 FROM csv("a.csv")'
    rows: [[1, 2]]
