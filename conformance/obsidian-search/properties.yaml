format: 1
defaults:
  dialect: obsidian-search
  feature: properties
  origin: { specification: Obsidian's help }
  vault: workshop
cases:
  - name: a property is present
    source: "[aliases]"
    paths: [Projects/Bench.md, Projects/Stool.md, Shop log/2024-03-09.md, Tools/Lathe.md]

  - { name: a property has a value, source: "[status:Planned]", paths: [Projects/Stool.md] }
  - { name: a list has the value, source: "[aliases:Workbench]", paths: [Projects/Bench.md] }
  - { name: null finds a property without a value, source: "[aliases:null]", paths: [Projects/Stool.md] }
  - { name: null does not find empty quotes, source: "[maker:null]", paths: [] }

  - name: a value takes OR
    source: "[status:Planned OR Built]"
    paths: [Projects/Bench.md, Projects/Stool.md, Tools/Lathe.md]

  - { name: a quoted value must be the whole value, source: '[status:"Built"]', paths: [Projects/Bench.md] }
  - { name: a value takes a regex, source: "[status:/^Re/]", paths: [Tools/Lathe.md] }

  - name: a value takes a group
    source: '[status:(Planned OR "Built")]'
    paths: [Projects/Bench.md, Projects/Stool.md]

  - { name: a name takes OR, source: "[maker OR hours]", paths: [Projects/Bench.md, Projects/Stool.md, Tools/Lathe.md] }
  - { name: a name takes a regex, source: "[/^mak/]", paths: [Tools/Lathe.md] }
  - { name: a quoted name must be the whole name, source: '["hour"]', paths: [] }
  - { name: less than, source: "oak [hours:<5]", paths: [Projects/Stool.md] }
  - { name: greater than, source: "oak [hours:>5]", paths: [Projects/Bench.md] }
  - { name: a comparison leaves out the bound, source: "[hours:>12]", paths: [] }
  - { name: a property is negated, source: "oak -[hours]", paths: [Shop log/2024-03-09.md] }

  - name: an unquoted value is a substring
    origin: model-labelled
    source: "[status:built]"
    paths: [Projects/Bench.md, Tools/Lathe.md]
