format: 1
defaults:
  dialect: bases
  feature: durations
  origin: { specification: Obsidian as reported }
  now: 2025-04-15T10:20:30
cases:
  - name: today is the clock's day
    feature: dates
    origin: { specification: Obsidian as recorded }
    source: today()
    value: { $date: 2025-04-15 }

  - name: now has the clock's time
    feature: dates
    origin: { specification: Obsidian as recorded }
    source: now().time()
    value: "10:20:30"

  - name: the parts of a day
    feature: dates
    origin: { specification: Obsidian as recorded }
    source: '[date("2023-11-07").year, date("2023-11-07").month, date("2023-11-07").day]'
    value: [2023, 11, 7]

  - name: the parts of a time
    feature: dates
    origin: { specification: Obsidian as recorded }
    source: "[now().hour, now().minute, now().second]"
    value: [10, 20, 30]

  - name: date drops the time
    feature: dates
    origin: { specification: Obsidian as recorded }
    source: date("2023-11-07 18:05:09").date()
    value: { $date: 2023-11-07 }

  - name: a date with a time reads as ISO text
    feature: dates
    origin: { specification: Obsidian as recorded }
    source: date("2023-11-07 18:05:09").toString()
    value: 2023-11-07T18:05:09

  - name: a date is not empty
    feature: dates
    origin: { specification: Obsidian as recorded }
    source: today().isEmpty()
    value: false

  - { name: millisecond, feature: dates, source: 'date("2023-11-07 18:05:09.042").millisecond', value: 42 }

  - name: seconds may be left out
    feature: dates
    source: date("2023-11-07T18:05").toString()
    value: 2023-11-07T18:05:00

  - name: an offset is turned into local time
    feature: dates
    tz: Europe/Paris
    source: date("2023-11-07T18:05:00-03:00").toString()
    value: 2023-11-07T22:05:00

  - { name: eight digits are a date, feature: dates, source: date("20231107"), value: { $date: 2023-11-07 } }
  - { name: a month alone is no date, feature: dates, source: date("2023-11"), value: null }
  - { name: slashes make no date, feature: dates, source: date("2023/11/07"), value: null }
  - { name: a month's name makes no date, feature: dates, source: date("7 November 2023"), value: null }
  - { name: a week date is no date, feature: dates, source: date("2023-W45-2"), value: null }
  - { name: date takes no number, feature: dates, kind: expression, source: date(1700000000000), error: type_error }

  - name: a date in the frontmatter is a date
    feature: dates
    note: { launched: 2023-11-07 }
    source: launched.isType("date")
    value: true

  - { name: a duration text is added, source: date("2023-11-07") + "3 days", value: { $date: 2023-11-10 } }
  - { name: a negative duration text goes back, source: date("2023-11-01") + "-2d", value: { $date: 2023-10-30 } }
  - { name: hours give a day a time, source: date("2023-11-07") + "5h", value: { $date: "2023-11-07T05:00:00Z" } }
  - { name: a duration is subtracted, source: date("2023-11-07") - duration("2w"), value: { $date: 2023-10-24 } }
  - { name: a month overflows, source: date("2025-01-31") + "1M", value: { $date: 2025-03-03 } }
  - { name: a year overflows from a leap day, source: date("2020-02-29") + "1y", value: { $date: 2021-03-01 } }
  - { name: a number cannot be added to a date, kind: expression, source: date("2023-11-07") + 3, error: type_error }

  - name: two dates differ by a duration
    source: (date("2023-11-07") - date("2023-11-01")).isType("duration")
    value: true

  - name: a difference equals a duration
    source: date("2023-11-07") - date("2023-11-01") == duration("6d")
    value: true

  - name: a difference compares with a duration text
    source: date("2023-11-17") - date("2023-11-01") > "2w"
    value: true

  - name: a difference compares with milliseconds
    source: date("2023-11-03") - date("2023-11-01") > 86400000
    value: true

  - { name: a duration equals no number, source: duration("1s") == 1000, value: false }

  - name: days are signed and fractional
    source: (date("2023-11-01") - date("2023-11-03 06:00")).days
    value: -2.25

  - { name: years of a duration, source: duration("3y").years, value: 3 }
  - { name: months of a duration, source: duration("2y").months, value: 24 }
  - { name: weeks of a duration, source: duration("21d").weeks, value: 3 }
  - { name: days of a duration, source: duration("60h").days, value: 2.5 }
  - { name: hours of a duration, source: duration("45m").hours, value: 0.75 }
  - { name: minutes of a duration, source: duration("2h").minutes, value: 120 }
  - { name: seconds of a duration, source: duration("3m").seconds, value: 180 }
  - { name: milliseconds of a duration, source: duration("2s").milliseconds, value: 2000 }
  - { name: durations add, source: (duration("2d") + duration("6h")).hours, value: 54 }
  - { name: a duration is divided, source: (duration("3d") / 2).hours, value: 36 }
  - { name: a fraction is no duration, source: duration("2.5d"), value: null }
  - { name: a unit minds its case, source: duration("2W"), value: null }
  - { name: duration takes no number, kind: expression, source: duration(60), error: type_error }
  - { name: a duration cannot be negated, kind: expression, source: '-duration("2h")', error: type_error }

  - name: a duration is scaled from the right
    origin: { specification: Obsidian as recorded }
    source: (duration("2h") * 3).toString()
    value: 6 hours

  - name: a duration cannot be scaled from the left
    origin: { specification: Obsidian as recorded }
    kind: expression
    source: 3 * duration("2h")
    error: type_error
