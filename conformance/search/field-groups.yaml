format: 1
defaults:
  dialect: search
  feature: fields
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - name: any of two tags
    source: tag:(foo OR bar)
    paths: [Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: all, source: "tag:(foo bar)", paths: [Work/Archive/Old Report.md] }
  - { name: not, source: "tag:(work -bar)", paths: [Work/Quarterly Report.md] }
  - name: hash
    source: "tag:(#foo OR #winter)"
    paths: [Recipes/Lentil Soup.md, Work/Archive/Old Report.md, Work/Quarterly Report.md]
  - { name: tags and, source: "tags:(work AND meet)", paths: [Work/Meeting 2026-01-15.md] }
  - name: status
    source: status:(draft OR planned)
    paths: [Recipes/Lentil Soup.md, Travel/Lisbon Notes.md, Work/Meeting 2026-01-15.md]
  - name: phrase
    source: status:("in progress" OR draft)
    paths: [Recipes/Crème Brûlée.md, Recipes/Lentil Soup.md, Work/Meeting 2026-01-15.md]
  - { name: only not, source: "tags:recipe status:(-done)", paths: [Recipes/Crème Brûlée.md, Recipes/Lentil Soup.md] }
  - name: nested
    source: content:((custard OR cumin) -oven)
    paths: [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Travel/Lisbon Notes.md]
  - name: regex
    source: status:(/^done$/ OR /^dr/ )
    paths:
      [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Travel/Zürich Weekend.md, Work/Meeting 2026-01-15.md,
       Work/Quarterly Report.md]
  - { name: any, source: "meta:(any)", paths: [Fields/Mixed List.md, Travel/Packing List.md] }
  - { name: inner field wins, source: "tag:(work status:draft )", paths: [Work/Meeting 2026-01-15.md] }
  - name: inner group wins
    source: tag:(work author:(jon OR mira))
    paths: [Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - name: then default
    source: tag:(foo OR bar) report
    paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md]
  - name: two
    source: tag:(recipe OR travel) status:(done OR draft)
    paths: [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Travel/Zürich Weekend.md]
  - name: space detaches
    source: "status: (lemon OR old)"
    paths: [Recipes/Lemon Tart.md, Work/Archive/Old Report.md]
  - { name: empty, source: "tag:()", paths: [] }
