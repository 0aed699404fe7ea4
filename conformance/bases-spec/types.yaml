format: 1
defaults:
  dialect: bases-spec
  feature: text
  origin: { specification: Bases Syntax Reference }
  now: 2025-04-15T10:20:30
cases:
  - { name: length of text, source: '"jetty".length', value: 5 }
  - { name: contains on text, source: '["jetty".contains("ett"), "jetty".contains("x")]', value: [true, false] }

  - name: containsAll on text
    source: '["jetty".containsAll("j", "y"), "jetty".containsAll("j", "x")]'
    value: [true, false]

  - name: containsAny on text
    source: '["jetty".containsAny("x", "y"), "jetty".containsAny("x", "z")]'
    value: [true, false]

  - { name: startsWith, source: '"jetty".startsWith("je")', value: true }
  - { name: endsWith, source: '"jetty".endsWith("ty")', value: true }
  - { name: isEmpty of text, source: '["".isEmpty(), "j".isEmpty()]', value: [true, false] }

  - name: lower, then contains
    note: { title: STORM warning }
    source: note.title.lower().contains('storm')
    value: true

  - { name: upper, source: '"jetty".upper()', value: JETTY }
  - { name: title, source: '"the old jetty".title()', value: The Old Jetty }
  - { name: trim, source: '" jetty  ".trim()', value: jetty }
  - { name: reverse of text, source: '"jetty".reverse()', value: yttej }
  - { name: slice of text, source: '["jetty".slice(1, 3), "jetty".slice(3)]', value: [et, ty] }
  - { name: split, source: '"a;b".split(";")', value: [a, b] }
  - { name: replace, source: '"jetty".replace("j", "p")', value: petty }
  - { name: icon takes the leading emoji, source: '"🚤 Launch".icon()', value: "🚤" }
  - { name: toString of text, source: '"jetty".toString()', value: jetty }
  - { name: abs, feature: numbers, source: (-4).abs(), value: 4 }
  - { name: ceil, feature: numbers, source: (4.2).ceil(), value: 5 }
  - { name: floor, feature: numbers, source: (4.8).floor(), value: 4 }
  - { name: round, feature: numbers, note: { score: 71.6 }, source: note.score.round(), value: 72 }
  - { name: toFixed, feature: numbers, note: { fee: 7.5 }, source: note.fee.toFixed(2), value: "7.50" }
  - { name: zero is not empty, feature: numbers, source: (0).isEmpty(), value: false }
  - { name: numbers are doubles, feature: numbers, source: 0.1 + 0.2, value: 0.30000000000000004 }

  - name: the parts of a day
    feature: dates
    note: { sailed: 2024-09-08 }
    source: "[sailed.year, sailed.month, sailed.day]"
    value: [2024, 9, 8]

  - name: the parts of a time
    feature: dates
    note: { docked: "2024-09-08T16:45:12" }
    source: "[docked.hour, docked.minute, docked.second, docked.millisecond]"
    value: [16, 45, 12, 0]

  - name: a day has no time parts
    feature: dates
    note: { sailed: 2024-09-08 }
    source: "[sailed.hour, sailed.minute, sailed.second, sailed.millisecond]"
    value: [null, null, null, null]

  - name: date drops the time
    feature: dates
    note: { docked: "2024-09-08T16:45:12" }
    source: docked.date()
    value: { $date: 2024-09-08 }

  - { name: time, feature: dates, note: { docked: "2024-09-08T16:45:12" }, source: docked.time(), value: "16:45:12" }

  - name: format with slashes
    feature: date-formats
    note: { sailed: 2024-09-08 }
    source: note.sailed.format('MM/DD/YYYY')
    value: 09/08/2024

  - name: format with a time
    feature: date-formats
    note: { docked: "2024-09-08T16:45:12" }
    source: docked.format('HH.mm.ss')
    value: "16.45.12"

  - name: relative
    feature: dates
    origin: { specification: Obsidian's help }
    source: (now() - duration('3d')).relative()
    value: 3 days ago

  - { name: a date is not empty, feature: dates, note: { sailed: 2024-09-08 }, source: sailed.isEmpty(), value: false }

  - name: date parses a time
    feature: dates
    note: { docked: "2024-09-08T16:45:12" }
    source: date("2024-09-08T16:45:12") == docked
    value: true

  - { name: today, feature: dates, source: today(), value: { $date: 2025-04-15 } }
  - { name: now, feature: dates, source: now(), value: { $date: "2025-04-15T10:20:30Z" } }
  - { name: a duration is added, feature: durations, source: today() + duration('30d'), value: { $date: 2025-05-15 } }

  - name: a duration is subtracted
    feature: durations
    note: { due: 2025-04-18 }
    source: note.due - duration('1w')
    value: { $date: 2025-04-11 }

  - name: a text is a duration beside a date
    feature: durations
    note: { sailed: 2024-09-08 }
    source: sailed + '3w'
    value: { $date: 2024-09-29 }

  - name: two units in one duration
    feature: durations
    note: { sailed: 2024-09-08 }
    source: sailed + '1y 6M'
    value: { $date: 2026-03-08 }

  - name: years in each spelling
    feature: durations
    note: { sailed: 2024-09-08 }
    source: sailed + '1y' + '1 year' + '2 years'
    value: { $date: 2028-09-08 }

  - name: months in each spelling
    feature: durations
    note: { sailed: 2024-09-08 }
    source: sailed + '1M' + '1 month' + '2 months'
    value: { $date: 2025-01-08 }

  - name: weeks in each spelling
    feature: durations
    note: { sailed: 2024-09-08 }
    source: sailed + '1w' + '1 week' + '2 weeks'
    value: { $date: 2024-10-06 }

  - name: days in each spelling
    feature: durations
    note: { sailed: 2024-09-08 }
    source: sailed + '1d' + '1 day' + '2 days'
    value: { $date: 2024-09-12 }

  - name: hours in each spelling
    feature: durations
    note: { docked: "2024-09-08T16:45:12" }
    source: (docked + '1h' + '1 hour' + '2 hours').time()
    value: "20:45:12"

  - name: minutes in each spelling
    feature: durations
    note: { docked: "2024-09-08T16:45:12" }
    source: (docked + '1m' + '1 minute' + '2 minutes').time()
    value: "16:49:12"

  - name: seconds in each spelling
    feature: durations
    note: { docked: "2024-09-08T16:45:12" }
    source: (docked + '1s' + '1 second' + '2 seconds').time()
    value: "16:45:16"

  - name: a duration is scaled
    feature: durations
    note: { sailed: 2024-09-08 }
    source: sailed + duration('2d') * 3
    value: { $date: 2024-09-14 }

  - name: two dates differ by milliseconds
    feature: durations
    note: { due: 2025-04-18 }
    source: note.due - today()
    value: 259200000

  - name: milliseconds are turned into days
    feature: durations
    note: { due: 2025-04-18 }
    source: (due - today()) / (1000 * 60 * 60 * 24)
    value: 3

  - name: a difference is a number with methods
    feature: durations
    note: { due: 2025-04-18 }
    source: (today() - due).abs()
    value: 259200000

  - name: a difference compares with a duration
    feature: order
    note: { due: 2025-04-18 }
    source: "[due - today() > duration('2d'), due - today() > duration('7d')]"
    value: [true, false]

  - name: indexes count from 0
    feature: indexing
    note: { tags: [state/open, rigging, state/late] }
    source: "[note.tags[0], note.tags[1]]"
    value: [state/open, rigging]

  - name: negative indexes count from the end
    feature: indexing
    note: { tags: [state/open, rigging, state/late] }
    source: "[note.tags[-1], note.tags[-2]]"
    value: [state/late, rigging]

  - { name: length of a list, feature: lists, note: { fees: [10, 20] }, source: fees.length, value: 2 }

  - name: contains on a list
    feature: lists
    note: { fees: [10, 20] }
    source: "[fees.contains(20), fees.contains(2)]"
    value: [true, false]

  - name: containsAll on a list
    feature: lists
    note: { fees: [10, 20] }
    source: "[fees.containsAll(20, 10), fees.containsAll(20, 5)]"
    value: [true, false]

  - name: containsAny on a list
    feature: lists
    note: { fees: [10, 20] }
    source: "[fees.containsAny(5, 10), fees.containsAny(5, 6)]"
    value: [true, false]

  - name: join
    feature: lists
    note: { tags: [state/open, rigging, state/late] }
    source: note.tags.join(', ')
    value: state/open, rigging, state/late

  - { name: "sort, then reverse", feature: lists, source: "[2, 7, 4].sort().reverse()", value: [7, 4, 2] }
  - { name: flat, feature: lists, source: "[1, [2, 3]].flat()", value: [1, 2, 3] }
  - { name: unique, feature: lists, source: "[7, 7, 2].unique()", value: [7, 2] }

  - name: slice of a list
    feature: lists
    source: "[[5, 6, 7].slice(1, 2), [5, 6, 7].slice(1)]"
    value: [[6], [6, 7]]

  - name: filter by a substring
    feature: lists
    note: { tags: [state/open, rigging, state/late] }
    source: note.tags.filter(value.contains('rig'))
    value: [rigging]

  - name: filter by a prefix
    feature: lists
    note: { tags: [state/open, rigging, state/late] }
    source: note.tags.filter(value.startsWith('state/'))
    value: [state/open, state/late]

  - name: map with arithmetic
    feature: lists
    note: { fees: [10, 20] }
    source: note.fees.map(value * 1.5)
    value: [15, 30]

  - name: map with a field
    feature: lists
    note: { stops: [2022-01-05, 2023-06-01] }
    source: note.stops.map(value.year)
    value: [2022, 2023]

  - name: map with a method
    feature: lists
    note: { marks: [1.4, 2.6] }
    source: note.marks.map(value.round())
    value: [1, 3]

  - name: an anchored pattern
    feature: regexes
    source: '[/^[A-Z]{2}-\d+$/.matches("KI-204"), /^[A-Z]{2}-\d+$/.matches("KIE-204")]'
    value: [true, false]

  - { name: the flag i ignores case, feature: regexes, source: /jetty/i.matches("Old JETTY"), value: true }
  - { name: the flag g is allowed, feature: regexes, source: /t/g.matches("jetty"), value: true }
  - { name: if with both branches, feature: logic, source: "if(91 > 80, 'fit', 'unfit')", value: fit }
  - { name: if without the last branch, feature: logic, source: "if(false, 'fit')", value: null }
  - { name: max, feature: numbers, source: "max(3, 11, 7, 2)", value: 11 }
  - { name: min, feature: numbers, source: "min(3, 11, 7, 2)", value: 2 }
  - { name: list, feature: lists, source: list("oar"), value: [oar] }

  - name: an image at an address
    feature: display
    source: image("https://example.org/buoy.png")
    value: { $image: "https://example.org/buoy.png" }

  - { name: an image that is a colour, feature: display, source: image("#20a0c0"), value: { $image: "#20a0c0" } }

  - name: an image in the vault
    feature: display
    vault: harbour
    note: Boats/Albatross.md
    source: image("Photos/sails.svg")
    value: { $image: Photos/sails.svg }

  - name: an image of a file
    feature: display
    vault: harbour
    note: Boats/Albatross.md
    source: image(file)
    value: { $image: Boats/Albatross.md }

  - name: the name has no extension
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.name
    value: Albatross

  - name: path and ext
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: "[file.path, file.ext]"
    value: [Boats/Albatross.md, md]

  - name: folder and name join
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.folder + '/' + file.name
    value: Boats/Albatross

  - name: the name is text with methods
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: "[file.name.startsWith('Alba'), file.name.upper()]"
    value: [true, ALBATROSS]

  - { name: size counts bytes, feature: files, vault: harbour, note: People/Tomas.md, source: file.size, value: 14 }

  - name: mtime is a date
    feature: files
    vault: harbour
    files: { a.md: { text: "", created: "2024-02-03T08:00:00Z", modified: "2025-04-14T09:00:00Z" } }
    note: a.md
    source: file.mtime > date("2001-01-01") && file.mtime.year == 2025
    value: true

  - name: ctime is a date
    feature: files
    vault: harbour
    files: { a.md: { text: "", created: "2024-02-03T08:00:00Z", modified: "2025-04-14T09:00:00Z" } }
    note: a.md
    source: now() - file.ctime > duration("7d")
    value: true

  - { name: links, feature: files, vault: harbour, note: Boats/bittern.md, source: file.links.length, value: 1 }
  - { name: embeds, feature: files, vault: harbour, note: Boats/Albatross.md, source: file.embeds.length, value: 1 }

  - name: hasTag takes any of several
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.hasTag("barge", "regatta")
    value: true

  - name: hasLink
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: '[file.hasLink("North Pier"), file.hasLink("Dunlin")]'
    value: [true, false]

  - name: inFolder
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: '[file.inFolder("Boats"), file.inFolder("People")]'
    value: [true, false]

  - name: asLink
    feature: files
    vault: harbour
    note: Boats/Albatross.md
    source: file.asLink("her")
    value: { $link: Boats/Albatross.md, display: her }

  - name: a link from a path
    feature: links
    vault: harbour
    note: Boats/Albatross.md
    source: link(file.path)
    value: { $link: Boats/Albatross.md }

  - name: a link with display text
    feature: links
    vault: harbour
    note: Boats/Albatross.md
    source: link('People/Ines', 'Skipper')
    value: { $link: People/Ines.md, display: Skipper }

  - name: a wikilink property is a link
    feature: links
    vault: harbour
    note: Boats/Albatross.md
    source: note.skipper
    value: { $link: People/Ines.md }

  - name: linksTo holds for the link's own target
    feature: links
    vault: harbour
    note: Boats/Albatross.md
    this: People/Ines.md
    source: note.skipper.linksTo(this.file)
    value: true

  - name: linksTo fails for a file that the target links to
    feature: links
    vault: harbour
    note: Boats/Albatross.md
    this: People/Tomas.md
    source: note.skipper.linksTo(this.file)
    value: false

  - name: this.note reads the host
    feature: this
    vault: harbour
    note: Boats/Albatross.md
    this: People/Ines.md
    source: this.note.role
    value: skipper

  - name: a row is compared with the host
    feature: this
    vault: harbour
    note: Boats/Albatross.md
    this: Boats/Curlew 10.md
    source: if(note.status == this.note.status, 'Alike', '')
    value: Alike
