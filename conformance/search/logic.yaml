format: 1
defaults:
  dialect: search
  feature: logic
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - { name: and, source: lemon AND tart, paths: [Recipes/Lemon Tart.md] }
  - { name: or, source: lemon OR lentil, paths: [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md] }
  - name: or three
    source: lemon OR lentil OR compost
    paths: [Garden/Compost.md, Recipes/Lemon Tart.md, Recipes/Lentil Soup.md]
  - { name: lower or, source: lemon or compost, paths: [Garden/Compost.md, Recipes/Lemon Tart.md] }
  - { name: lower and, source: report and old, paths: [Work/Archive/Old Report.md] }
  - name: and binds tighter
    source: lemon OR old AND report
    paths: [Recipes/Lemon Tart.md, Work/Archive/Old Report.md]
  - name: implicit binds tighter
    source: old report OR lemon
    paths: [Recipes/Lemon Tart.md, Work/Archive/Old Report.md]
  - name: implicit right
    source: lemon OR quarterly report
    paths: [Recipes/Lemon Tart.md, Work/Quarterly Report.md]
  - { name: grouped, source: (lemon OR old) report, paths: [Work/Archive/Old Report.md] }
  - { name: grouped right, source: report AND (old OR lemon), paths: [Work/Archive/Old Report.md] }
  - name: not binds tightest
    source: "-old report OR lemon"
    paths: [Recipes/Lemon Tart.md, Work/Quarterly Report.md]
  - name: or not
    source: tags:work (old OR -report)
    paths: [Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md]
  - { name: two groups, source: (lemon OR lentil) (tart OR list), paths: [Recipes/Lemon Tart.md] }
  - name: deep
    source: ((lemon OR (old report)) OR (((compost))))
    paths: [Garden/Compost.md, Recipes/Lemon Tart.md, Work/Archive/Old Report.md]
  - name: fields
    source: status:draft OR status:planned
    paths: [Recipes/Lentil Soup.md, Travel/Lisbon Notes.md, Work/Meeting 2026-01-15.md]
  - { name: fields and, source: "tag:work AND priority:2", paths: [Work/Meeting 2026-01-15.md] }
  - { name: fields grouped, source: '(status:draft OR status:"planned") tags:recipe', paths: [Recipes/Lentil Soup.md] }
  - { name: fields grouped space, source: "( tag:foo OR tag:bar ) -status:done", paths: [Work/Meeting 2026-01-15.md] }
  - { name: word containing or, source: report, paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - { name: word starting with and, source: android OR orchard OR blank, paths: [Blank.md] }
  - name: operator as value
    source: title:and
    paths: [Garden/Tomatoes and Basil.md, Tokens/Salt AND Pepper (old).md]
  - { name: empty group, source: (), paths: [] }
  - { name: empty group or, source: () OR lemon, paths: [Recipes/Lemon Tart.md] }
