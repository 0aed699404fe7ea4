format: 1
defaults:
  dialect: dataview
  feature: inline-fields
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
  note: Notes/Inline Fields.md
cases:
  - name: fields on their own line
    source: '[Basic, basic, colour, bold-key, row["Bold Key"], number, negative, flag, capital-flag]'
    value: [some text, some text, [red, blue], bold, bold, 6, -2.5, true, false]
  - name: dates, durations and links
    source: "[when, when-exactly, took, who]"
    value:
      [{ $date: "2026-04-18" }, { $date: "2026-04-18T04:19:35+00:00" }, { $duration: PT4H10M },
       { $link: People/Jun Takeda.md }]
  - name: lists by commas
    source: "[several, words, quoted-words, links]"
    value:
      - [1, 2, 3]
      - "one, two, three"
      - [one, two]
      - [{ $link: People/Ines Varga.md }, { $link: People/Bo Achterberg.md }]
  - name: tags, embeds, nulls and repeats
    source: "[label, picture, none, explicit, repeat, 🌱, version, url]"
    value:
      ["#inline/tag", { $link: Attachments/plan.svg, embed: true }, null, "null", [1, 2], sprout, "1.2.3",
       "https://example.org/a?b=c"]
  - name: fields in brackets and parentheses
    source: "[visible, hidden, nested, rating]"
    value: [10, quiet, "a [b] c", great]
  - name: fields in quotes and list items
    source: "[ignored, inner, quoted, item-key, only-task, whole-line]"
    value: [null, wins, in a quote, from a list, null, null]
  - name: inline fields are not frontmatter
    source: "[file.tags, file.frontmatter]"
    value: [["#inline/tag", "#inline"], { colour: red }]
