format: 1
defaults:
  feature: coercion
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: text plus a number
    dataview: { source: '"a" + 5', value: a5 }
    bases: { source: '"a" + 5', value: a5 }
    mdbase: { source: '"a" + 5', value: null }
    silverbullet: { source: '"a" + 5', value: a5 }

  - name: numeric text plus a number
    dataview: { source: '"2" + 5', value: "25" }
    bases: { source: '"2" + 5', value: "25" }
    bases-spec: { source: '"2" + 5', value: 7 }
    mdbase: { source: '"2" + 5', value: null }
    silverbullet: { source: '"2" + 5', value: "25" }

  - name: numeric text times a number
    dataview: { source: '"2" * 3', value: "222" }
    bases: { source: '"2" * 3', error: true }
    bases-spec: { source: '"2" * 3', value: 6 }
    mdbase: { source: '"2" * 3', value: null }
    silverbullet: { source: '"2" * 3', value: 6 }

  - name: a list plus a list
    dataview: { source: "[1] + [2]", value: [1, 2] }
    bases: { source: "[1] + [2]", value: [1, 2] }
    mdbase: { source: "[1] + [2]", value: null }
    silverbullet: { source: "[1] + [2]", value: "12" }

  - name: a boolean plus a number
    dataview: { source: true + 1, error: true }
    bases-spec: { source: true + 1, value: 2 }
    mdbase: { source: true + 1, value: null }
    silverbullet: { source: true + 1, value: 2 }

  - name: the number in a word
    dataview: { source: number("oar"), value: null }
    bases: { source: number("oar"), error: true }
    bases-spec: { source: number("oar"), value: { $number: NaN } }

  - name: the number before a unit
    dataview: { source: number("12 kg"), value: 12 }
    bases: { source: number("12 kg"), value: 12 }

  - name: ISO text in the frontmatter has a year
    note: { day: 2024-09-08 }
    dataview: { source: day.year, value: 2024 }
    bases: { source: day.year, value: 2024 }
    bases-spec: { source: day.year, value: 2024 }
    silverbullet: { source: day.year, value: null }
