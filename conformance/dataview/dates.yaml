format: 1
defaults:
  dialect: dataview
  feature: dates
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: a year and month, source: date(2021-04), value: { $date: "2021-04-01" } }
  - { name: a date with an hour, source: date(2021-04-18T04), value: { $date: "2021-04-18T04:00:00+00:00" } }
  - { name: a date with minutes, source: "date(2021-04-18T04:19)", value: { $date: "2021-04-18T04:19:00+00:00" } }
  - name: a date with milliseconds
    source: date(2021-04-18T04:19:35.123)
    value: { $date: "2021-04-18T04:19:35.123+00:00" }
  - { name: a date in UTC, source: "date(2021-04-18T04:19:35Z)", value: { $date: "2021-04-18T04:19:35+00:00" } }
  - name: a date with an offset
    source: date(2021-04-18T04:19:35+06:30)
    value: { $date: "2021-04-18T04:19:35+06:30" }
  - { name: an offset in hours, source: "date(2021-04-18T04:19:35-7)", value: { $date: "2021-04-18T04:19:35-07:00" } }
  - name: a named zone
    source: date(2021-04-18T04:19:35[Asia/Tokyo])
    value: { $date: "2021-04-18T04:19:35+09:00" }
  - { name: a zone needs seconds, source: 'date("2021-04-18T04:19Z")', value: null }
  - { name: milliseconds need three digits, source: 'date("2021-04-18T04:19:35.5")', value: null }
  - { name: a space does not separate the time, source: 'date("2021-04-18 04:19")', value: null }
  - { name: spaces around a date literal, source: date( 2024-02-29 ), value: { $date: "2024-02-29" } }
  - { name: a day beyond the month overflows, source: date("2023-02-29"), value: { $date: "2023-03-01" } }
  - { name: a thirteenth month is null, source: date("2021-13-01"), value: null }
  - { name: months and days need two digits, source: date(2021-4-8), error: true }
  - { name: a year alone is no date, source: date(2021), error: true }
  - { name: a bare date is a subtraction, source: "2021-04-18", value: 1999 }
  - { name: now, source: date(now), value: { $date: "2026-06-10T09:30:00+00:00" } }
  - { name: today, source: date(today), value: { $date: "2026-06-10" } }
  - name: yesterday and tomorrow
    source: "[date(yesterday), date(tomorrow)]"
    value: [{ $date: "2026-06-09" }, { $date: "2026-06-11" }]
  - name: start and end of the week
    source: "[date(sow), date(eow)]"
    value: [{ $date: "2026-06-08" }, { $date: "2026-06-14T23:59:59.999+00:00" }]
  - name: start and end of the month
    source: "[date(som), date(eom)]"
    value: [{ $date: "2026-06-01" }, { $date: "2026-06-30T23:59:59.999+00:00" }]
  - name: start and end of the year
    source: "[date(soy), date(eoy)]"
    value: [{ $date: "2026-01-01" }, { $date: "2026-12-31T23:59:59.999+00:00" }]
  - name: long shorthands
    source: "[date(start-of-week), date(end-of-month), date(start-of-year)]"
    value: [{ $date: "2026-06-08" }, { $date: "2026-06-30T23:59:59.999+00:00" }, { $date: "2026-01-01" }]
  - { name: a shorthand as text, source: date("today"), value: { $date: "2026-06-10" } }
  - { name: shorthands are lower case, source: date(Today), value: null }
  - { name: today alone is a name, source: today, value: null }
  - name: Sunday ends the week
    now: "2026-03-01T23:59:00"
    tz: America/New_York
    source: "[date(today), date(sow), date(eow)]"
    value: [{ $date: "2026-03-01" }, { $date: "2026-02-23" }, { $date: "2026-03-01T23:59:59.999-05:00" }]
  - name: yesterday crosses a month
    now: "2026-03-01T23:59:00"
    tz: America/New_York
    source: date(yesterday)
    value: { $date: "2026-02-28" }
  - name: now keeps the zone
    now: "2026-03-01T23:59:00"
    tz: America/New_York
    source: date(now)
    value: { $date: "2026-03-01T23:59:00-05:00" }
  - name: the week starts in the old year
    now: "2027-01-01T00:10:00"
    tz: Europe/Berlin
    source: "[date(sow), date(soy), date(yesterday)]"
    value: [{ $date: "2026-12-28" }, { $date: "2027-01-01" }, { $date: "2026-12-31" }]
  - name: New Year in week 53
    now: "2027-01-01T00:10:00"
    tz: Europe/Berlin
    source: '[date(today).weekyear, date(today).year, dateformat(date(today), "kkkk-''W''WW")]'
    value: [53, 2027, "2026-W53"]
  - name: the parts of a date
    source: ((d) => [d.year, d.month, d.day, d.hour, d.minute, d.second, d.millisecond])(date(2021-04-18T04:19:35.007))
    value: [2021, 4, 18, 4, 19, 35, 7]
  - { name: weekday counts from Monday, source: "[date(2026-06-07).weekday, date(2026-06-08).weekday]", value: [7, 1] }
  - name: week is the week of the month
    source: "[date(2026-06-06).week, date(2026-06-07).week, date(2026-06-28).week]"
    value: [1, 2, 5]
  - { name: weekyear is the ISO week, source: "[date(2021-01-03).weekyear, date(2024-12-30).weekyear]", value: [53, 1] }
  - { name: a date has no quarter, source: date(2021-04-18).quarter, value: null }
  - { name: a date by position fails, source: "date(2021-04-18)[0]", error: true }
  - { name: parts keep the date's offset, source: "date(2021-04-18T23:00:00-05:00).day", value: 18 }
  - { name: a part across a list, source: "[date(2020-01-01), date(2021-01-01)].year", value: [2020, 2021] }
  - { name: date of other text is null, source: date("nonsense"), value: null }
  - { name: date does not trim, source: date(" 2021-04-18"), value: null }
  - { name: date of a date, source: date(date(2021-04-18)), value: { $date: "2021-04-18" } }
  - { name: date of null, source: date(null), value: null }
  - name: date maps over a list
    source: date(["2021-04-18", "x", null])
    value: [{ $date: "2021-04-18" }, null, null]
  - { name: date of a link's display, source: "date([[Nowhere|2021-04-16]])", value: { $date: "2021-04-16" } }
  - { name: date of a broken link, source: "date([[Nowhere]])", value: null }
  - { name: date of a boolean fails, source: date(true), error: true }
  - { name: striptime gives midnight, source: "striptime(date(2021-04-18T23:59:59))", value: { $date: "2021-04-18" } }
  - { name: striptime maps over a list, source: "striptime([date(now), null])", value: [{ $date: "2026-06-10" }, null] }
  - { name: striptime of text fails, source: striptime("2021-04-18"), error: true }
