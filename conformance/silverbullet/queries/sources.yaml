format: 1
defaults:
  dialect: silverbullet
  feature: sources
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - name: tag
    vault: space
    source: book
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md, Books/Dust Atlas.md, Books/eel weather.md,
       Books/Étude in Fog.md]
  - name: nested tag
    vault: space
    source: work/maps select name
    paths: [Projects/Ferry Map.md]
    columns: [name]
    rows: [[Projects/Ferry Map]]
  - name: mixed kinds
    vault: space
    source: work select tag, name
    paths: [Inbox.md, Projects/Almanac.md, Projects/Almanac.md]
    columns: [tag, name]
    rows: [[task, Hear from the printer], [page, Projects/Almanac], [task, Send to the printer]]
  - name: pages and data
    vault: space
    source: person select name, age, page
    paths: [Data/Crew.md, Data/Crew.md, People/Ana Quill.md, People/Tomas Reel.md, People/Zoë Adler.md]
    columns: [name, age, page]
    rows:
      [[John, 7, Data/Crew], [Pete, 25, Data/Crew], [People/Ana Quill, 34, null], [People/Tomas Reel, 61, null],
       [People/Zoë Adler, 9, null]]
  - name: item tag
    vault: space
    source: quote select name, leaf
    paths: [Books/Amber Tide.md, Books/Amber Tide.md]
    columns: [name, leaf]
    rows: [[The tide keeps no ledger, 41], [Salt remembers, 207]]
  - name: task tag
    vault: space
    source: urgent select name, page
    paths: [Projects/Almanac.md, Projects/Lighthouse.md]
    columns: [name, page]
    rows: [[Send to the printer, Projects/Almanac], [Order glass, Projects/Lighthouse]]
  - name: across pages
    vault: space
    source: idea select name
    paths: [Inbox.md, Projects/Ferry Map.md]
    columns: [name]
    rows: [[Second numbered], ["South pier to [[Gull Island]]"]]
  - name: header tag
    vault: space
    source: planning select tag, name, level
    paths: [Projects/Almanac.md]
    columns: [tag, name, level]
    rows: [[header, Tasks, 2]]
  - name: paragraph tag
    vault: space
    source: blocked select tag, text
    paths: [Projects/Ferry Map.md]
    columns: [tag, text]
    rows: [[paragraph, "Waiting for the new timetable. #blocked"]]
  - name: table tag
    vault: space
    source: restock select item, note
    paths: [Data/Pantry.md, Data/Pantry.md]
    columns: [item, note]
    rows: [[Tea, smoky], [Lentils, red]]
  - name: template
    vault: space
    source: template select name, description
    paths: [Library/Core/Query/Page.md, Library/Roll Call.md, template/Meeting.md]
    columns: [name, description]
    rows: [[Library/Core/Query/Page, One bullet for a page], [Library/Roll Call, null], [template/Meeting, null]]
  - name: not inherited
    vault: space
    source: fiction select tag, name
    paths: [Books/Amber Tide.md, Books/Copper Winter.md, Books/Étude in Fog.md]
    columns: [tag, name]
    rows: [[page, Books/Amber Tide], [page, Books/Copper Winter], [page, Books/Étude in Fog]]
  - { name: unknown, vault: space, source: unicorn, paths: [] }
  - { name: case sensitive, vault: space, source: Book, paths: [] }
  - name: "indexing: underscore page"
    files: { _draft.md: "* [ ] hidden page, visible task\n", open.md: "* [ ] plain\n" }
    source: page
    paths: [open.md]
  - name: "indexing: underscore task"
    files: { _draft.md: "* [ ] hidden page, visible task\n", open.md: "* [ ] plain\n" }
    source: task select name
    paths: [_draft.md, open.md]
    columns: [name]
    rows: [["hidden page, visible task"], [plain]]
  - name: "indexing: crlf"
    files: { crlf.md: "---\r\nn: 1\r\n---\r\n# Title\r\n* [ ] one\r\n" }
    source: task select name, pos
    paths: [crlf.md]
    columns: [name, pos]
    rows: [[one, 23]]
  - name: "indexing: bad frontmatter"
    files: { bad.md: "---\nn: [1\n---\n#kept\n", good.md: "---\nn: 1\n---\n" }
    source: page select name, n, tags
    paths: [bad.md, good.md]
    columns: [name, "n", tags]
    rows: [[bad, null, [kept]], [good, 1, []]]
