format: 1
defaults:
  dialect: obsidian-search
  feature: tags
  origin: { specification: Obsidian's help }
  vault: workshop
cases:
  - { name: file reaches attachments, feature: files, source: "file:.svg", paths: [Drawings/joint.svg] }
  - { name: file matches part of a name, feature: files, source: "file:2024-03", paths: [Shop log/2024-03-09.md] }
  - { name: file does not match the folder, feature: files, source: "file:Projects", paths: [] }
  - { name: path takes a phrase, feature: files, source: 'path:"Shop log/2024-03"', paths: [Shop log/2024-03-09.md] }
  - { name: path reaches attachments, feature: files, source: "path:Drawings", paths: [Drawings/joint.svg] }
  - { name: path is negated, feature: files, source: "oak -path:Projects", paths: [Shop log/2024-03-09.md] }
  - { name: content takes a phrase, feature: fields, source: 'content:"loose belt"', paths: [Tools/Lathe.md] }
  - { name: content does not match the name, feature: fields, source: "content:stool", paths: [] }
  - { name: match-case finds the exact case, feature: fields, source: "match-case:WoodWorks", paths: [Tools/Lathe.md] }

  - name: match-case rejects another case
    feature: fields
    source: match-case:woodworks
    paths: [Shop log/2024-03-09.md]

  - name: ignore-case
    feature: fields
    source: ignore-case:WOODWORKS
    paths: [Shop log/2024-03-09.md, Tools/Lathe.md]

  - name: the inner case operator wins
    feature: fields
    origin: model-labelled
    source: match-case:(WoodWorks ignore-case:SPINDLE)
    paths: [Tools/Lathe.md]

  - name: tag finds a tag of the body or the frontmatter
    source: tag:#wood
    paths: [Projects/Bench.md, Projects/Stool.md]

  - { name: tag does not match the end of a nested tag, source: "tag:#metal", paths: [] }
  - { name: tag matches a nested tag whole, source: "tag:#shop/metal", paths: [Tools/Lathe.md] }
  - { name: tag matches a parent, source: "tag:#shop", paths: [Tools/Lathe.md] }
  - { name: tag ignores code, source: "tag:#draft", paths: [] }
  - { name: a plain search finds the tag in code, source: '"#draft"', paths: [Shop log/2024-03-09.md] }

  - name: the sign may be left out
    origin: model-labelled
    source: tag:wood
    paths: [Projects/Bench.md, Projects/Stool.md]

  - { name: tag does not match part of a name, origin: model-labelled, source: "tag:#woo", paths: [] }
  - { name: line needs both words on one line, feature: blocks, source: "line:(oak glue)", paths: [Projects/Bench.md] }

  - name: a negated line means that no line matches
    feature: blocks
    source: oak -line:(oak glue)
    paths: [Projects/Stool.md, Shop log/2024-03-09.md]

  - name: line takes an exclusion
    feature: blocks
    source: line:(oak -glue)
    paths: [Projects/Stool.md, Shop log/2024-03-09.md]

  - name: block spans the lines of a paragraph
    feature: blocks
    source: block:(oak chisel)
    paths: [Projects/Stool.md]

  - { name: block does not span two paragraphs, feature: blocks, source: "block:(plank chisel)", paths: [] }
  - { name: section spans paragraphs, feature: blocks, source: "section:(plank chisel)", paths: [Projects/Bench.md] }
  - { name: section ends at a heading, feature: blocks, source: "section:(plank varnish)", paths: [] }

  - name: operators nest
    feature: blocks
    origin: model-labelled
    source: section:(chisel line:(oak glue))
    paths: [Projects/Bench.md]

  - name: task finds open and finished tasks
    feature: tasks
    source: task:order
    paths: [Projects/Bench.md, Projects/Stool.md]

  - { name: task ignores other text, feature: tasks, source: "task:spindle", paths: [] }
  - { name: task-todo, feature: tasks, source: "task-todo:order", paths: [Projects/Bench.md] }
  - { name: task-done, feature: tasks, source: "task-done:order", paths: [Projects/Stool.md] }

  - name: task takes a group
    feature: tasks
    source: task:(varnish OR sweep)
    paths: [Projects/Bench.md, Shop log/2024-03-09.md]

  - { name: the words must be in one task, feature: tasks, source: "task:(order sand)", paths: [] }

  - name: the empty phrase matches any open task
    feature: tasks
    origin: model-labelled
    source: task-todo:""
    paths: [Projects/Bench.md, Shop log/2024-03-09.md]
