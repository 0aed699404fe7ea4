format: 1
defaults:
  feature: durations
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: a date minus a date
    dataview: { source: date("2025-03-04") - date("2025-03-01"), value: { $duration: P3D } }
    bases: { source: date("2025-03-04") - date("2025-03-01"), value: { $duration: P3D } }
    bases-spec: { source: date("2025-03-04") - date("2025-03-01"), value: 259200000 }
    mdbase: { source: date("2025-03-04") - date("2025-03-01"), value: 259200000 }
    silverbullet: { source: '"2025-03-04" - "2025-03-01"', value: { $number: NaN } }

  - name: a month after 31 January
    dataview: { source: date("2025-01-31") + dur("1 month"), value: { $date: 2025-02-28 } }
    bases: { source: date("2025-01-31") + "1M", value: { $date: 2025-03-03 } }
    mdbase: { source: date("2025-01-31") + "1M", value: { $date: 2025-02-28 } }

  - name: a year after a leap day
    dataview: { source: date("2024-02-29") + dur("1 year"), value: { $date: 2025-02-28 } }
    bases: { source: date("2024-02-29") + "1y", value: { $date: 2025-03-01 } }
    mdbase: { source: date("2024-02-29") + "1y", value: { $date: 2025-02-28 } }

  - name: two units in one duration
    dataview: { source: date("2025-01-01") + dur("1w 2d"), value: { $date: 2025-01-10 } }
    bases-spec: { source: date("2025-01-01") + duration("1w 2d"), value: { $date: 2025-01-10 } }
    mdbase: { source: date("2025-01-01") + duration("1w 2d"), value: null }

  - name: a number times a duration
    dataview: { source: 2 * dur("1h"), value: { $duration: PT2H } }
    bases: { source: 2 * duration("1h"), error: true }
    mdbase: { source: 2 * duration("1h"), value: null }

  - name: a duration equals its milliseconds
    dataview: { source: dur("1s") = 1000, value: false }
    bases: { source: duration("1s") == 1000, value: false }
    mdbase: { source: duration("1s") == 1000, value: true }

  - name: a duration as text
    dataview: { source: string(dur("90m")), value: "1 hour, 30 minutes" }
    bases: { source: duration("90m").toString(), value: 2 hours }

  - name: the hour of a day without a time
    dataview: { source: date("2025-01-01").hour, value: 0 }
    bases: { source: date("2025-01-01").hour, value: 0, origin: model-labelled }
    bases-spec: { source: date("2025-01-01").hour, value: null }
