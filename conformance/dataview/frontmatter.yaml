format: 1
defaults:
  dialect: dataview
  feature: properties
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
  note: Notes/Every Type.md
cases:
  - name: scalars
    source: "[text, quoted, int, float, hex, exp, yes-word, bool]"
    value: [plain words, "42", 42, -3.25, 31, 1000, "yes", true]
  - name: null and empty values
    source: "[nothing, tilde, blank, empty-text, empty-list, empty-map, absent]"
    value: [null, null, null, "", [], {}, null]
  - name: a blank key exists
    source: '[contains(file.frontmatter, "blank"), contains(file.frontmatter, "absent")]'
    value: [true, false]
  - name: text becomes a date
    source: "[day-only, month-only, stamp, stamp-short]"
    value:
      [{ $date: "2026-02-28" }, { $date: "2026-02-01" }, { $date: "2026-02-28T18:05:09+00:00" },
       { $date: "2026-02-28T18:05:00+00:00" }]
  - name: text that is nearly a date
    source: "[stamp-space, not-a-date, clock]"
    value: ["2026-02-28 18:05", { $date: "2026-03-02" }, "18:05"]
  - name: dates with offsets
    source: "[stamp-offset, stamp-offset.hour, stamp-utc]"
    value: [{ $date: "2026-02-28T18:05:00+05:30" }, 18, { $date: "2026-02-28T18:05:00.250+00:00" }]
  - name: text becomes a duration
    source: "[span, span-short, typeof(span-short)]"
    value: [{ $duration: P1DT3H }, { $duration: PT90M }, duration]
  - name: text becomes a link
    source: "[wiki, wiki-alias, wiki-heading, wiki-block, wiki-missing]"
    value:
      [{ $link: People/Ines Varga.md }, { $link: People/Ines Varga.md, display: Ines },
       { $link: People/Ines Varga.md, subpath: Gift ideas }, { $link: Notes/Reading Log.md, subpath: ^best },
       { $link: Nobody Yet }]
  - { name: an unquoted link is a nested list, source: wiki-unquoted, value: [[Ines Varga]] }
  - name: the items of a list are converted
    source: map(mixed, (x) => typeof(x))
    value: [number, string, boolean, "null", date, link, duration]
  - name: nested keys are not sanitised
    source: '[grid[1][0], nested["Inner Key"], nested.inner-key, nested.when, nested.deeper.list]'
    value: [3, 1, null, { $date: "2026-03-01" }, [a, b]]
  - { name: a list of objects, source: "[records.name, records.count]", value: [[pear, fig, plum], [3, null, 5]] }
  - { name: block scalars, source: "[folded, literal]", value: ["one two\n", "one\ntwo\n"] }
  - name: keys with spaces and capitals
    source: '[key-with-spaces, row["Key With Spaces"], camelCase, camelcase, CamelCase, snake_case]'
    value: [spaced, spaced, hump, hump, null, ground]
  - name: keys with symbols and other scripts
    source: '[bool-off, price-, row["Price ($)"], Größe, größe, 名前, 🎯]'
    value: [false, 5, 5, 12, 12, 型, target]
  - { name: keywords as keys, source: '[row.from, row["limit"], row]', value: [the north, 7, null] }
  - name: file.frontmatter is not converted
    source: "[file.frontmatter.day-only, file.frontmatter.wiki, file.frontmatter.span, file.frontmatter.key-with-spaces]"
    value: ["2026-02-28", "[[Ines Varga]]", "1 day, 3 hours", null]
  - name: properties through links
    source: "[wiki.city, wiki.partner.city, wiki-heading.file.name, wiki-missing.file.name]"
    value: [Graz, Valparaíso, Ines Varga, null]
  - name: links in frontmatter are outlinks
    source: file.outlinks
    value:
      [{ $link: People/Ines Varga.md }, { $link: People/Ines Varga.md, display: Ines },
       { $link: People/Ines Varga.md, subpath: Gift ideas }, { $link: Notes/Reading Log.md, subpath: ^best },
       { $link: Nobody Yet }, { $link: Home.md }]
