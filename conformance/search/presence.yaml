format: 1
defaults:
  dialect: search
  feature: properties
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - name: status present
    source: "status:"
    paths:
      [Fields/Empty String.md, Fields/Null Value.md, Fields/Only Spaces.md, Garden/Tomatoes and Basil.md,
       Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Travel/Lisbon Notes.md,
       Travel/Zürich Weekend.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - name: status empty
    source: status:""
    paths: [Fields/Empty String.md, Fields/Null Value.md, Fields/Only Spaces.md]
  - name: status any
    source: status:any
    paths:
      [Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Recipes/Lentil Soup.md,
       Travel/Lisbon Notes.md, Travel/Zürich Weekend.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md,
       Work/Quarterly Report.md]
  - name: meta present
    source: "meta:"
    paths:
      [Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md, Fields/Only Spaces.md,
       Travel/Packing List.md]
  - name: meta empty
    source: meta:""
    paths: [Fields/Empty List.md, Fields/Empty String.md, Fields/Null Value.md, Fields/Only Spaces.md]
  - { name: meta any, source: "meta:any", paths: [Fields/Mixed List.md, Travel/Packing List.md] }
  - { name: any upper, source: "meta:ANY", paths: [Fields/Mixed List.md, Travel/Packing List.md] }
  - { name: any quoted, source: 'status:"any"', paths: [Garden/Tomatoes and Basil.md] }
  - { name: any prefix, source: "status:an", paths: [Garden/Tomatoes and Basil.md, Travel/Lisbon Notes.md] }
  - name: zero is a value
    source: priority:any
    paths: [Fields/Mixed List.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: false is a value, source: "vegan:any", paths: [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md] }
  - { name: unknown present, source: "colour:", paths: [] }
  - { name: unknown empty, source: 'colour:""', paths: [] }
  - { name: unknown any, source: "colour:any", paths: [] }
  - { name: present then word, source: "status: report", paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - name: present or
    source: "vegan: OR year:"
    paths: [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Travel/Lisbon Notes.md, Travel/Zürich Weekend.md]
