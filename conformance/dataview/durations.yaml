format: 1
defaults:
  dialect: dataview
  feature: durations
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - name: spellings of seconds
    source: "[dur(1 s), dur(2 sec), dur(3 secs), dur(1 second)]"
    value: [{ $duration: PT1S }, { $duration: PT2S }, { $duration: PT3S }, { $duration: PT1S }]
  - name: spellings of minutes
    source: "[dur(1 m), dur(2 min), dur(3 mins), dur(1 minute)]"
    value: [{ $duration: PT1M }, { $duration: PT2M }, { $duration: PT3M }, { $duration: PT1M }]
  - name: spellings of hours
    source: "[dur(1 h), dur(2 hr), dur(3 hrs), dur(1 hour)]"
    value: [{ $duration: PT1H }, { $duration: PT2H }, { $duration: PT3H }, { $duration: PT1H }]
  - name: spellings of days and weeks
    source: "[dur(1 d), dur(1 w), dur(2 wk), dur(3 wks)]"
    value: [{ $duration: P1D }, { $duration: P1W }, { $duration: P2W }, { $duration: P3W }]
  - name: spellings of months and years
    source: "[dur(1 mo), dur(2 mos), dur(1 yr), dur(2 yrs)]"
    value: [{ $duration: P1M }, { $duration: P2M }, { $duration: P1Y }, { $duration: P2Y }]
  - { name: units without spaces, source: dur(1h30m), value: { $duration: PT1H30M } }
  - { name: units with and without commas, source: "dur(1 day, 2 hours 3 minutes)", value: { $duration: P1DT2H3M } }
  - { name: a fractional duration, source: dur(1.5 hours), value: { $duration: PT1.5H } }
  - { name: a negative duration, source: dur(-3 days), value: { $duration: P-3D } }
  - { name: a repeated unit adds up, source: dur(1 day 1 day), value: { $duration: P2D } }
  - { name: y is no unit, source: dur(1 y), error: true }
  - { name: ms is no unit, source: dur(5 ms), error: true }
  - { name: units are lower case, source: dur(1 Day), error: true }
  - { name: a number needs a unit, source: dur(3), error: true }
  - name: fields are totals
    source: "[dur(36 hours).days, dur(36 hours).hours, dur(36 hours).minutes]"
    value: [1.5, 36, 2160]
  - name: totals of months and years
    source: "[dur(1 month).days, dur(1 month).weeks, dur(1 year).days, dur(1 year).weeks, dur(1 year).months]"
    value: [30, 4, 365, 52, 12]
  - name: singular and plural fields
    source: "[dur(14 days).weeks, dur(14 days).week, dur(14 days).day]"
    value: [2, null, 14]
  - name: totals of seconds
    source: "[dur(90 s).minute, dur(90 s).seconds, dur(90 s).milliseconds]"
    value: [1.5, 90, 90000]
  - { name: days as months and years, source: "[dur(45 days).months, dur(73 days).years]", value: [1.5, 0.2] }
  - { name: a duration by position fails, source: "dur(1 day)[0]", error: true }
  - { name: adding a month clamps, source: date(2024-01-31) + dur(1 month), value: { $date: "2024-02-29" } }
  - { name: a year after a leap day, source: date(2024-02-29) + dur(1 year), value: { $date: "2025-02-28" } }
  - { name: subtracting a month clamps, source: date(2024-03-31) - dur(1 month), value: { $date: "2024-02-29" } }
  - name: months are added before days
    source: date(2024-01-31) + dur(1 month 1 day)
    value: { $date: "2024-03-01" }
  - name: clamping is not undone
    source: date(2024-01-31) + dur(1 month) + dur(1 month)
    value: { $date: "2024-03-29" }
  - name: a fraction of a day
    source: date(2024-01-01) + dur(1.5 days)
    value: { $date: "2024-01-02T12:00:00+00:00" }
  - { name: a fraction of a month, source: date(2024-01-01) + dur(0.5 months), value: { $date: "2024-01-16" } }
  - { name: adding a negative duration, source: date(2024-01-01) + dur(-1 week), value: { $date: "2023-12-25" } }
  - { name: text is no duration, source: date(2024-01-01) + "1 day", value: "January 01, 20241 day" }
  - { name: adding a scaled duration, source: date(2024-01-01) + dur(1 day) * 10, value: { $date: "2024-01-11" } }
  - { name: a difference in weeks and days, source: date(2024-01-10) - date(2024-01-01), value: { $duration: P1W2D } }
  - { name: a negative difference, source: date(2024-01-01) - date(2024-01-10), value: { $duration: P-1W-2D } }
  - name: a difference over years
    source: date(2024-03-01T12:30) - date(2023-01-01)
    value: { $duration: P1Y2MT12H30M }
  - { name: a short difference in days, source: (date(2024-01-28) - date(2024-01-01)).days, value: 27 }
  - { name: a month's difference counts thirty days, source: (date(2024-03-01) - date(2024-02-01)).days, value: 30 }
  - { name: a year's difference counts 365 days, source: (date(2025-01-01) - date(2024-01-01)).days, value: 365 }
  - { name: an age in years, source: (date(today) - date(1988-06-21)).years, value: 37.97156656129259 }
  - { name: hours since midnight, source: (date(now) - date(today)).hours, value: 9.5 }
  - name: a negative difference as text
    source: string(date(2024-01-01) - date(2024-03-12))
    value: "-2 months, -1 week, -4 days"
  - { name: no difference is empty text, source: string(date(2024-01-01) - date(2024-01-01)), value: "" }
  - name: a difference across offsets
    source: date(2024-01-01T12:00:00+02:00) - date(2024-01-01T12:00:00Z)
    value: { $duration: PT-2H }
  - { name: a sum is normalised, source: string(dur(45 min) + dur(45 min)), value: "1 hour, 30 minutes" }
  - { name: a difference borrows, source: string(dur(1 day) - dur(1 hour)), value: "23 hours" }
  - { name: a negative difference of durations, source: string(dur(1 hour) - dur(1 day)), value: "-23 hours" }
  - { name: a quarter of a day, source: string(dur(1 day) / 4), value: "6 hours" }
  - { name: a fractional multiple, source: string(dur(1 hour) * 2.5), value: "2 hours, 30 minutes" }
  - { name: half a week, source: string(dur(1 week) / 2), value: "3 days, 12 hours" }
  - { name: a month less a day, source: string(dur(1 month) - dur(1 day)), value: "3 weeks, 6 days" }
  - { name: minutes carry into hours, source: string(dur(90 minutes)), value: "1 hour, 30 minutes" }
  - { name: a fraction of a second, source: string(dur(1.5 s)), value: "1 second, 500 milliseconds" }
  - name: every unit as text
    source: string(dur(1 yr 2 mo 3 w 4 d 5 h 6 m 7 s))
    value: "1 year, 2 months, 3 weeks, 4 days, 5 hours, 6 minutes, 7 seconds"
  - { name: thirty days apart count as 32, source: (date(2021-01-31) - date(2021-01-01)).days, value: 32 }
  - { name: four weeks carry into a month, source: string(dur(30 days)), value: "1 month, 2 days" }
  - { name: two fortnights count as thirty days, source: (dur(14 days) + dur(14 days)).days, value: 30 }
  - { name: "365 days are over thirteen months", source: string(dur(365 days)), value: "1 year, 1 month, 1 day" }
  - { name: "28 days add as a month", source: date(2021-01-01) + dur(1 day) * 28, value: { $date: "2021-02-01" } }
  - { name: dur trims text, source: dur(" 2 hours "), value: { $duration: PT2H } }
  - { name: dur of an unknown unit, source: dur("2 fortnights"), value: null }
  - { name: dur of a clock time, source: 'dur("1:30")', value: null }
  - { name: dur of null, source: dur(null), value: null }
  - { name: dur maps over a list, source: 'dur(["1 day", "x", null])', value: [{ $duration: P1D }, null, null] }
  - { name: dur of computed text, source: dur(2 + " days"), value: { $duration: P2D } }
