format: 1
about: What the reference does not have is taken to work as in Obsidian.
defaults:
  dialect: bases-spec
  feature: lists
  origin: model-labelled
  now: 2025-04-15T10:20:30
cases:
  - name: if takes the second value when the test holds
    feature: logic
    source: if(3 > 2, "deep", "shallow")
    value: deep

  - name: escapeHTML escapes brackets and ampersands
    feature: text
    source: escapeHTML("a<b & c>d")
    value: a&lt;b &amp; c&gt;d

  - { name: html keeps its source, feature: display, source: html("<i>ahoy</i>").toString(), value: "<i>ahoy</i>" }
  - { name: icon keeps its name, feature: display, source: icon("anchor").toString(), value: anchor }
  - { name: random lies from 0 to 1, feature: numbers, source: random() >= 0 && random() <= 1, value: true }

  - name: isTruthy of numbers and text
    feature: coercion
    source: '[(2).isTruthy(), (0).isTruthy(), "".isTruthy()]'
    value: [true, false, false]

  - name: isType names the type
    feature: coercion
    source: '["a".isType("string"), false.isType("boolean"), today().isType("date"), "a".isType("number")]'
    value: [true, true, true, false]

  - { name: repeat, feature: text, source: '"ho".repeat(2)', value: hoho }
  - { name: reduce carries acc, source: "[4, 9, 5].reduce(acc * value, 1)", value: 180 }
  - { name: sum skips what is no number, source: '[3, "4", 5].sum()', value: 8 }
  - { name: mean divides by the count of all items, source: '[9, "x", 3].mean()', value: 4 }
  - { name: max of a list skips text, source: '[3, "70", 5].max()', value: 5 }
  - { name: min of a list skips booleans, source: "[false, 3, 5].min()", value: 3 }
  - { name: median of a list, source: "[9, 1, 4, 6].median()", value: 5 }
  - { name: stddev of a list is the population's, source: "[1, 5].stddev()", value: 2 }

  - name: earliest of a list
    source: '[date("2024-05-01"), date("2023-05-01")].earliest()'
    value: { $date: 2023-05-01 }

  - name: latest of a list
    source: '[date("2024-05-01"), date("2023-05-01")].latest()'
    value: { $date: 2024-05-01 }

  - name: keys
    feature: objects
    note: { hull: { beam: 3, draught: 2 } }
    source: hull.keys()
    value: [beam, draught]

  - { name: values, feature: objects, note: { hull: { beam: 3, draught: 2 } }, source: hull.values(), value: [3, 2] }
  - { name: years of a duration, feature: durations, source: duration("3y").years, value: 3 }
  - { name: months of a duration, feature: durations, source: duration("2y").months, value: 24 }
  - { name: weeks of a duration, feature: durations, source: duration("21d").weeks, value: 3 }
  - { name: days of a duration, feature: durations, source: duration("60h").days, value: 2.5 }
  - { name: hours of a duration, feature: durations, source: duration("45m").hours, value: 0.75 }
  - { name: minutes of a duration, feature: durations, source: duration("2h").minutes, value: 120 }
  - { name: seconds of a duration, feature: durations, source: duration("3m").seconds, value: 180 }
  - { name: milliseconds of a duration, feature: durations, source: duration("2s").milliseconds, value: 2000 }

  - name: basename
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.basename
    value: Albatross

  - name: properties holds the frontmatter
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.properties.metres
    value: 12

  - name: backlinks
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file("Tomas").backlinks.map(value.asFile().path).sort()
    value: [Boats/Albatross.md, Boats/bittern.md, People/Ines.md]

  - name: file finds a note by its name
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file("Ines").path
    value: People/Ines.md

  - name: hasProperty
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: '[file.hasProperty("metres"), file.hasProperty("tonnes")]'
    value: [true, false]

  - name: file.file is the file
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.file.path
    value: Boats/Albatross.md

  - name: tags has the body's before the frontmatter's, with their signs
    feature: tags
    vault: harbour
    note: Boats/Albatross.md
    source: file.tags
    value: ["#regatta", "#boat", "#fleet/sail"]

  - name: fullname has the extension
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.fullname
    value: Albatross.md

  - name: asFile follows a link
    feature: links
    vault: harbour
    note: Boats/Albatross.md
    source: skipper.asFile().path
    value: People/Ines.md
