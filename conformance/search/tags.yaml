format: 1
defaults:
  dialect: search
  feature: tags
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - { name: tag, source: "tag:foo", paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - { name: tag hash, source: "tag:#foo", paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - { name: tag quoted hash, source: 'tag:"#foo"', paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - { name: tag not prefix, source: "tag:fo", paths: [] }
  - { name: tag case, source: "tag:winter", paths: [Recipes/Lentil Soup.md] }
  - { name: tag not children, source: 'tag:garden -tag:"garden/soil"', paths: [Garden/Tomatoes and Basil.md] }
  - { name: tag not leaf, source: "tag:dessert", paths: [] }
  - { name: tag nested quoted, source: 'tag:"recipe/dessert"', paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md] }
  - { name: tag nested twice, source: "tag:travel/europe/south", paths: [Travel/Lisbon Notes.md] }
  - { name: tag inline, source: "tag:todo", paths: [Travel/Lisbon Notes.md, Work/Meeting 2026-01-15.md] }
  - { name: tag inline hyphen, source: "tag:follow-up", paths: [Work/Meeting 2026-01-15.md] }
  - { name: tag inline case, source: "tag:SUMMER", paths: [Garden/Tomatoes and Basil.md] }
  - name: tag hash in frontmatter
    source: tag:travel
    paths: [Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md]
  - name: tag comma separated
    source: tag:recipe
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Recipes/Lentil Soup.md]
  - name: tags
    source: tags:foo
    paths: [Garden/Tomatoes and Basil.md, Work/Archive/Old Report.md, Work/Quarterly Report.md]
  - { name: tags leaf, source: "tags:dessert", paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md] }
  - { name: tags middle, source: "tags:EUROPE", paths: [Travel/Lisbon Notes.md, Travel/Zürich Weekend.md] }
  - { name: tags quoted parent, source: 'tags:"travel/"', paths: [Travel/Lisbon Notes.md, Travel/Zürich Weekend.md] }
