format: 1
defaults:
  dialect: dataview
  feature: dates
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - name: a day keeps the wall time in spring
    tz: Europe/Berlin
    source: date(2026-03-28T12:00) + dur(1 day)
    value: { $date: "2026-03-29T12:00:00+02:00" }
  - name: "24 hours shift the wall time in spring"
    tz: Europe/Berlin
    source: date(2026-03-28T12:00) + dur(24 hours)
    value: { $date: "2026-03-29T13:00:00+02:00" }
  - name: a skipped time moves on
    tz: Europe/Berlin
    source: date(2026-03-29T02:30)
    value: { $date: "2026-03-29T03:30:00+02:00" }
  - name: adding into a skipped time
    tz: Europe/Berlin
    source: date(2026-03-28T02:30) + dur(1 day)
    value: { $date: "2026-03-29T03:30:00+02:00" }
  - name: a short day is one day
    tz: Europe/Berlin
    source: date(2026-03-30) - date(2026-03-29)
    value: { $duration: P1D }
  - name: hours on a short day
    tz: Europe/Berlin
    source: (date(2026-03-29T12:00) - date(2026-03-29)).hours
    value: 11
  - name: adding into a repeated hour
    tz: Europe/Berlin
    source: date(2026-10-25T01:30) + dur(2 hours)
    value: { $date: "2026-10-25T02:30:00+01:00" }
  - name: a day back keeps the wall time in autumn
    tz: Europe/Berlin
    source: date(2026-10-25T12:00) - dur(1 day)
    value: { $date: "2026-10-24T12:00:00+02:00" }
  - name: offsets and the zone's name
    tz: Europe/Berlin
    source: dateformat(date(2026-01-15), "ZZ") + dateformat(date(2026-07-15), " ZZ z")
    value: "+01:00 +02:00 Europe/Berlin"
  - name: a date in UTC formats in UTC
    tz: Europe/Berlin
    source: dateformat(date(2026-07-15T10:00:00Z), "HH:mm")
    value: "10:00"
  - name: localtime moves into the zone
    tz: Europe/Berlin
    source: dateformat(localtime(date(2026-07-15T10:00:00Z)), "HH:mm")
    value: "12:00"
  - name: striptime keeps the date's own day
    tz: Europe/Berlin
    source: striptime(date(2026-07-15T23:30:00Z))
    value: { $date: "2026-07-15" }
  - name: today starts at the zone's midnight
    tz: Europe/Berlin
    source: dateformat(date(today), "X")
    value: "1781042400"
  - name: a day keeps the wall time in New York
    tz: America/New_York
    source: date(2026-03-07T12:00) + dur(1 day)
    value: { $date: "2026-03-08T12:00:00-04:00" }
  - name: "24 hours shift the wall time in New York"
    tz: America/New_York
    source: date(2026-03-07T12:00) + dur(24 hours)
    value: { $date: "2026-03-08T13:00:00-04:00" }
  - name: a skipped time moves on in New York
    tz: America/New_York
    source: date(2026-03-08T02:30)
    value: { $date: "2026-03-08T03:30:00-04:00" }
  - name: a repeated hour in New York
    tz: America/New_York
    source: date(2026-11-01T00:30) + dur(2 hours)
    value: { $date: "2026-11-01T01:30:00-05:00" }
  - name: hours on a long day
    tz: America/New_York
    source: (date(2026-11-01T06:00) - date(2026-11-01)).hours
    value: 7
  - name: whole days count 24 hours
    tz: America/New_York
    source: (date(2026-11-02) - date(2026-10-31)).hours
    value: 48
  - name: names of the zone's offsets
    tz: America/New_York
    source: dateformat(date(2026-01-15T09:00), "ZZZZ") + dateformat(date(2026-07-15T09:00), " ZZZZ, ZZZZZ")
    value: EST EDT, Eastern Daylight Time
  - name: localtime crosses midnight
    tz: America/New_York
    source: localtime(date(2026-01-01T03:00:00Z)).day
    value: 31
  - name: text keeps the date's own zone
    tz: America/New_York
    source: string(date(2026-01-01T03:00:00Z))
    value: "3:00 AM - January 01, 2026"
  - name: the epoch is read into the zone
    tz: America/New_York
    source: date("0", "X")
    value: { $date: "1969-12-31T19:00:00-05:00" }
  - name: localtime changes the wall time
    source: dateformat(localtime(date(2021-04-18T04:00:00+06:30)), "yyyy-MM-dd HH:mm")
    value: "2021-04-17 21:30"
  - name: localtime maps over a list
    source: localtime([date(2021-04-18), null])
    value: [{ $date: "2021-04-18" }, null]
  - { name: localtime of text fails, source: localtime("2021-04-18"), error: true }
