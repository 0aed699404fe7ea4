format: 1
defaults:
  dialect: search
  feature: fields
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - name: present
    source: "bookmarked:"
    paths: [Recipes/Lemon Tart.md, Travel/Zürich Weekend.md, Work/Quarterly Report.md]
  - name: any
    source: bookmarked:any
    paths: [Recipes/Lemon Tart.md, Travel/Zürich Weekend.md, Work/Quarterly Report.md]
  - name: "true"
    source: bookmarked:true
    paths: [Recipes/Lemon Tart.md, Travel/Zürich Weekend.md, Work/Quarterly Report.md]
  - name: true upper
    source: bookmarked:TRUE
    paths: [Recipes/Lemon Tart.md, Travel/Zürich Weekend.md, Work/Quarterly Report.md]
  - { name: empty, source: 'bookmarked:""', paths: [] }
  - { name: "false", source: "bookmarked:false", paths: [] }
  - name: not false
    source: "-bookmarked:false tag:work"
    paths: [Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: negated, source: "-bookmarked: tag:recipe", paths: [Recipes/Crème Brûlée.md, Recipes/Lentil Soup.md] }
  - { name: with field, source: "bookmarked: tags:travel", paths: [Travel/Zürich Weekend.md] }
  - { name: other word, source: "bookmarked:yes", paths: [] }
