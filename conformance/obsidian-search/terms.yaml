format: 1
defaults:
  dialect: obsidian-search
  feature: terms
  origin: { specification: Obsidian's help }
  vault: workshop
cases:
  - { name: a word is found in the text, source: chisel, paths: [Projects/Bench.md, Projects/Stool.md] }
  - { name: case is ignored, source: CHISEL, paths: [Projects/Bench.md, Projects/Stool.md] }

  - name: part of a word is found
    origin: model-labelled
    source: hise
    paths: [Projects/Bench.md, Projects/Stool.md]

  - { name: a word is found in a note's name, source: stool, paths: [Projects/Stool.md] }
  - { name: each word is matched on its own, source: oak glue, paths: [Projects/Bench.md, Projects/Stool.md] }
  - { name: a phrase must stand whole, source: '"oak plank"', paths: [Projects/Bench.md] }
  - { name: a phrase may hold escaped quotes, source: '"called \"the beast\" by"', paths: [Tools/Lathe.md] }
  - { name: a canvas is searched, source: moodboard, paths: [Ideas.canvas] }
  - { name: an attachment's name is not searched by a plain word, source: joint, paths: [] }
  - { name: an attachment's text is not searched, source: polygon, paths: [] }
  - { name: an excluded file never appears, source: sawdust, paths: [] }
  - { name: an excluded file is hidden from path too, source: "path:Attic", paths: [] }

  - name: OR takes either word
    feature: logic
    source: chisel OR spindle
    paths: [Projects/Bench.md, Projects/Stool.md, Tools/Lathe.md]

  - name: words bind tighter than OR
    feature: logic
    source: oak plank OR spindle belt
    paths: [Projects/Bench.md, Tools/Lathe.md]

  - { name: parentheses group, feature: logic, source: oak (plank OR spindle) glue, paths: [Projects/Bench.md] }
  - { name: a hyphen excludes, feature: logic, source: oak -plank, paths: [Projects/Stool.md, Shop log/2024-03-09.md] }
  - { name: several exclusions, feature: logic, source: oak -plank -chisel, paths: [Shop log/2024-03-09.md] }

  - name: an excluded group needs all its words
    feature: logic
    source: oak -(chisel plank)
    paths: [Projects/Stool.md, Shop log/2024-03-09.md]

  - { name: a phrase is excluded, feature: logic, source: chisel -"oak plank", paths: [Projects/Stool.md] }
  - { name: or in lower case is a word, feature: logic, origin: model-labelled, source: spindle or chisel, paths: [] }

  - name: a regex finds a date
    feature: regexes
    source: /\d{4}-\d{2}-\d{2}/
    paths: [Shop log/2024-03-09.md, Tools/Lathe.md]

  - name: a regex follows an operator
    feature: regexes
    source: path:/\d{4}-\d{2}-\d{2}/
    paths: [Shop log/2024-03-09.md]

  - { name: a regex is JavaScript's, feature: regexes, source: "/(?<=oak )pl(?=ank)/", paths: [Projects/Bench.md] }
  - { name: a regex ignores case, feature: regexes, origin: model-labelled, source: /SPINDLE/, paths: [Tools/Lathe.md] }

  - name: an escaped quote inside a phrase
    feature: syntax
    files: { Said.md: 'Then the keeper said "aye" twice.', Plain.md: Then the keeper said aye twice. }
    source: '"keeper said \"aye\" twice"'
    paths: [Said.md]
