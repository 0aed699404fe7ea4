format: 1
defaults:
  dialect: silverbullet
  feature: this
  origin: { engine: SilverBullet, version: "0.10.4" }
  vault: space
cases:
  - { name: where, this: Data/Crew.md, source: person where page = @page.name and age > 21, paths: [Data/Crew.md] }
  - name: order
    this: Data/Crew.md
    source: person where page = @page.name order by age desc select name
    paths: [Data/Crew.md, Data/Crew.md]
    columns: [name]
    rows: [[Pete], [John]]
  - name: limit
    this: Data/Crew.md
    source: person where page = @page.name limit 1 select name
    paths: [Data/Crew.md]
    columns: [name]
    rows: [[John]]
  - name: select
    this: Data/Crew.md
    source: |-
      person
      where page = @page.name
      select name, age, age + 1 as `next year`
    paths: [Data/Crew.md, Data/Crew.md]
    columns: [name, age, next year]
    rows: [[John, 7, 8], [Pete, 25, 26]]
  - name: backlinks
    this: Projects/Almanac.md
    source: link where toPage = @page.name select page
    paths: [People/Ana Quill.md, Projects.md]
    columns: [page]
    rows: [[People/Ana Quill], [Projects]]
  - name: same owner
    this: Projects/Almanac.md
    source: project where owner = @page.owner and name != @page.name
    paths: [Projects/Old Well.md]
