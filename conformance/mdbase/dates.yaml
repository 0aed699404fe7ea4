format: 1
defaults:
  dialect: mdbase
  feature: dates
  origin: { specification: mdbase, version: "0.2.1" }
  now: 2025-04-15T10:20:30
cases:
  - { name: today, source: today(), value: { $date: 2025-04-15 } }
  - { name: now, source: now(), value: { $date: "2025-04-15T10:20:30Z" } }
  - { name: date, source: date("2023-05-21"), value: { $date: 2023-05-21 } }
  - { name: datetime, source: 'datetime("2023-05-21T06:40:15Z")', value: { $date: "2023-05-21T06:40:15Z" } }

  - name: the parts of a day
    source: '[date("2023-05-21").year, date("2023-05-21").month, date("2023-05-21").day]'
    value: [2023, 5, 21]

  - { name: the parts of a time, source: "[now().hour, now().minute, now().second]", value: [10, 20, 30] }
  - { name: Sunday is day 0, source: '[date("2023-05-21").dayOfWeek, date("2023-05-27").dayOfWeek]', value: [0, 6] }
  - { name: date drops the time, source: now().date(), value: { $date: 2025-04-15 } }
  - { name: time, source: now().time(), value: "10:20:30" }
  - { name: format with numbers, feature: date-formats, source: 'now().format("DD.MM.YYYY HH:mm:ss")', value: "15.04.2025 10:20:30" }
  - { name: format with a month's name, feature: date-formats, source: 'date("2023-05-02").format("MMM D, YYYY")', value: "May 2, 2023" }

  - name: offsets compare as instants
    source: datetime("2023-05-21T09:00:00+03:00") == datetime("2023-05-21T06:00:00Z")
    value: true

  - name: a datetime keeps its offset
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: datetime("2023-05-21T09:00:00+03:00").format("HH:mm")
    value: "09:00"

  - name: a day starts at local midnight
    tz: Asia/Tokyo
    source: date("2023-05-21") < datetime("2023-05-20T20:00:00Z")
    value: true

  - name: a space may precede the unit
    feature: durations
    source: today() + "5d" == today() + "5 days"
    value: true

  - { name: weeks are subtracted, feature: durations, source: today() - "2w", value: { $date: 2025-04-01 } }

  - name: additions chain
    feature: durations
    source: now() + "1M" + "2h" + "5m" + "10s"
    value: { $date: "2025-05-15T12:25:40Z" }

  - name: long unit names
    feature: durations
    source: now() + "1 year" + "2 months" + "1 week" + "3 hours" + "1 minute" + "2 seconds"
    value: { $date: "2026-06-22T13:21:32Z" }

  - { name: a month clamps, feature: durations, source: date("2023-08-31") + "1M", value: { $date: 2023-09-30 } }

  - name: a year clamps from a leap day
    feature: durations
    source: date("2020-02-29") + "1y"
    value: { $date: 2021-02-28 }

  - { name: two dates differ by milliseconds, feature: durations, source: (now() + "2h") - now(), value: 7200000 }
  - { name: days overdue, feature: durations, source: (today() - date("2025-04-18")) / 86400000, value: -3 }

  - name: a duration is scaled
    feature: durations
    source: today() + (duration("2d") * 3)
    value: { $date: 2025-04-21 }

  - name: a duration equals its milliseconds
    feature: durations
    origin: { specification: mdbase's test suite, version: "0.2.1" }
    source: duration("2m") == 120000
    value: true

  - { name: a date within the week, feature: durations, source: date("2025-04-20") < today() + "7d", value: true }
