format: 1
defaults:
  dialect: silverbullet
  feature: subqueries
  origin: { engine: SilverBullet, version: "0.10.4" }
cases:
  - name: select
    vault: space
    this: Projects/Almanac.md
    source: "{book where rating >= 4 select name, rating}"
    value:
      - { name: Books/Amber Tide, rating: 4 }
      - { name: Books/Brass Orchard, rating: 5 }
      - { name: Books/Étude in Fog, rating: 4 }
  - { name: empty, vault: space, this: Projects/Almanac.md, source: "{book where year > 3000}", value: [] }
  - { name: unknown source, vault: space, this: Projects/Almanac.md, source: "{nothing-has-this-tag}", value: [] }
  - name: whole object
    vault: space
    this: Projects/Almanac.md
    source: '{task where name = "Order glass"}'
    value:
      - { ref: Projects/Lighthouse@188, tag: task, name: Order glass, text: "Order glass #urgent [effort: 5] [by: Tomas]", done: false, page: Projects/Lighthouse, pos: 188, state: " ", tags: [urgent], effort: 5, by: Tomas, itags: [task, project, urgent] }
  - name: ordered
    vault: space
    this: Projects/Almanac.md
    source: at({project order by budget desc}, 0).name
    value: Projects/Lighthouse
  - name: variable
    vault: space
    this: Projects/Almanac.md
    source: "{project where owner = @page.owner select name}"
    value: [{ name: Projects/Almanac }, { name: Projects/Old Well }]
  - name: distinct
    vault: space
    this: Projects/Almanac.md
    source: "{book select author}"
    value:
      [{ author: Ines Varga }, { author: Olu Marsh }, { author: Pia Lindqvist }, { author: ines varga },
       { author: Émile Roux }]
  - name: arithmetic
    vault: space
    this: Projects/Almanac.md
    source: count({task where done}) / count({task})
    value: 0.3333333333333333
  - name: condition
    vault: space
    this: Projects/Almanac.md
    source: 'count({task where deadline < today}) > 0 ? "late" : "fine"'
    value: late
  - name: in list
    vault: space
    this: Projects/Almanac.md
    source: "[count({book}), count({person})]"
    value: [6, 5]
  - name: nested
    vault: space
    this: Projects/Almanac.md
    source: '{person where name = at({link where page = "Books/Amber Tide"}, 0).toPage select city}'
    value: [{ city: Oslo }]
  - name: json
    vault: space
    this: Projects/Almanac.md
    source: json({journal where mood > 3 select date, mood})
    value: '[{"date":"2026-06-09","mood":5},{"date":"2026-06-10","mood":4}]'
  - name: default limit
    vault: long-list
    source: "[count({item}), count({item limit 2000})]"
    value: [1000, 1005]
