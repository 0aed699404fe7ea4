format: 1
about: The answers are those of Moment, which Obsidian uses for dates.
defaults:
  dialect: bases
  feature: date-formats
  origin: { engine: Moment, version: "2.31.0" }
  now: 2025-04-15T10:20:30
cases:
  - { name: years, source: 'date("2021-01-03 17:04:09.087").format("YY YYYY YYYYYY Y")', value: 21 2021 +002021 2021 }
  - { name: quarters, source: 'date("2021-01-03 17:04:09.087").format("Q Qo")', value: 1 1st }
  - { name: months as numbers, source: 'date("2021-01-03 17:04:09.087").format("M Mo MM")', value: 1 1st 01 }
  - { name: months as names, source: 'date("2021-01-03 17:04:09.087").format("MMM MMMM")', value: Jan January }
  - { name: days of the month, source: 'date("2021-01-03 17:04:09.087").format("D Do DD")', value: 3 3rd 03 }
  - { name: days of the year, source: 'date("2021-01-03 17:04:09.087").format("DDD DDDo DDDD")', value: 3 3rd 003 }
  - { name: weekdays as numbers, source: 'date("2021-01-03 17:04:09.087").format("d do e E")', value: 0 0th 0 7 }
  - { name: weekdays as names, source: 'date("2021-01-03 17:04:09.087").format("dd ddd dddd")', value: Su Sun Sunday }
  - { name: local weeks, source: 'date("2021-01-03 17:04:09.087").format("w wo ww gg gggg")', value: 2 2nd 02 21 2021 }
  - { name: ISO weeks, source: 'date("2021-01-03 17:04:09.087").format("W Wo WW GG GGGG")', value: 53 53rd 53 20 2020 }
  - { name: hours, source: 'date("2021-01-03 17:04:09.087").format("H HH h hh k kk")', value: 17 17 5 05 17 17 }
  - { name: halves of the day, source: 'date("2021-01-03 17:04:09.087").format("a A")', value: pm PM }
  - { name: minutes and seconds, source: 'date("2021-01-03 17:04:09.087").format("m mm s ss")', value: 4 04 9 09 }

  - name: fractions of a second
    source: date("2021-01-03 17:04:09.087").format("S SS SSS SSSSSS")
    value: 0 08 087 087000

  - { name: offsets, source: 'date("2021-01-03 17:04:09.087").format("Z ZZ")', value: "+00:00 +0000" }
  - { name: Unix time, source: 'date("2021-01-03 17:04:09.087").format("X x")', value: 1609693449 1609693449087 }
  - { name: eras, source: 'date("2021-01-03 17:04:09.087").format("N NNNN y")', value: AD Anno Domini 2021 }
  - { name: local times, source: 'date("2021-01-03 17:04:09.087").format("LT LTS")', value: "5:04 PM 5:04:09 PM" }
  - { name: local dates, source: 'date("2021-01-03 17:04:09.087").format("L LL")', value: "01/03/2021 January 3, 2021" }

  - name: long local dates
    source: date("2021-01-03 17:04:09.087").format("LLL; LLLL")
    value: January 3, 2021 5:04 PM; Sunday, January 3, 2021 5:04 PM

  - { name: short local dates, source: 'date("2021-01-03 17:04:09.087").format("l ll")', value: "1/3/2021 Jan 3, 2021" }

  - name: short local dates with times
    source: date("2021-01-03 17:04:09.087").format("lll; llll")
    value: Jan 3, 2021 5:04 PM; Sun, Jan 3, 2021 5:04 PM

  - name: brackets keep text
    source: date("2021-01-03 17:04:09.087").format("[Day] D [of] MMMM")
    value: Day 3 of January

  - name: letters outside brackets are tokens
    source: date("2021-01-03 17:04:09.087").format("Week")
    value: "530017"

  - name: tokens need no separators
    source: date("2021-01-03 17:04:09.087").format("YYYYMMDDHHmm")
    value: "202101031704"

  - name: an ISO form
    source: date("2021-01-03 17:04:09.087").format("YYYY-MM-DDTHH:mm:ssZ")
    value: 2021-01-03T17:04:09+00:00

  - { name: midnight on each clock, source: 'date("2021-01-03 00:30:00").format("H h k a")', value: 0 12 24 am }
  - { name: noon on each clock, source: 'date("2021-01-03 12:30:00").format("H h k a")', value: 12 12 12 pm }
  - { name: the ordinal of 11, source: date("2021-03-11").format("Do"), value: 11th }
  - { name: the ordinal of 12, source: date("2021-03-12").format("Do"), value: 12th }
  - { name: the ordinal of 13, source: date("2021-03-13").format("Do"), value: 13th }
  - { name: the ordinal of 21, source: date("2021-03-21").format("Do"), value: 21st }
  - { name: the ordinal of 22, source: date("2021-03-22").format("Do"), value: 22nd }

  - name: a December day in the next year's first week
    source: date("2024-12-30").format("GGGG-[W]WW gggg-ww")
    value: 2025-W01 2025-01

  - name: 44 seconds before now
    feature: dates
    source: date("2025-04-15 10:19:46").relative()
    value: a few seconds ago

  - name: 45 seconds before now
    feature: dates
    source: date("2025-04-15 10:19:45").relative()
    value: a minute ago

  - name: 90 seconds before now
    feature: dates
    source: date("2025-04-15 10:19:00").relative()
    value: 2 minutes ago

  - name: 44 minutes before now
    feature: dates
    source: date("2025-04-15 09:36:30").relative()
    value: 44 minutes ago

  - name: 45 minutes before now
    feature: dates
    source: date("2025-04-15 09:35:30").relative()
    value: an hour ago

  - { name: 21 hours before now, feature: dates, source: 'date("2025-04-14 13:20:30").relative()', value: 21 hours ago }
  - { name: 22 hours before now, feature: dates, source: 'date("2025-04-14 12:20:30").relative()', value: a day ago }
  - { name: 36 hours before now, feature: dates, source: 'date("2025-04-13 22:20:30").relative()', value: 2 days ago }
  - { name: 25 days before now, feature: dates, source: 'date("2025-03-21 10:20:30").relative()', value: 25 days ago }
  - { name: 26 days before now, feature: dates, source: 'date("2025-03-20 10:20:30").relative()', value: a month ago }
  - { name: 50 days before now, feature: dates, source: 'date("2025-02-24 10:20:30").relative()', value: 2 months ago }

  - name: 300 days before now
    feature: dates
    source: date("2024-06-19 10:20:30").relative()
    value: 10 months ago

  - { name: 330 days before now, feature: dates, source: 'date("2024-05-20 10:20:30").relative()', value: a year ago }
  - { name: 600 days before now, feature: dates, source: 'date("2023-08-24 10:20:30").relative()', value: 2 years ago }

  - name: 10 seconds after now
    feature: dates
    source: date("2025-04-15 10:20:40").relative()
    value: in a few seconds

  - { name: 5 hours after now, feature: dates, source: 'date("2025-04-15 15:20:30").relative()', value: in 5 hours }
  - { name: 3 days after now, feature: dates, source: 'date("2025-04-18 10:20:30").relative()', value: in 3 days }
  - { name: 4000 days after now, feature: dates, source: 'date("2036-03-28 10:20:30").relative()', value: in 11 years }
  - { name: 0 seconds in words, feature: durations, source: duration("0 seconds").toString(), value: a few seconds }
  - { name: 44 seconds in words, feature: durations, source: duration("44 seconds").toString(), value: a few seconds }
  - { name: 89 seconds in words, feature: durations, source: duration("89 seconds").toString(), value: a minute }
  - { name: 44 minutes in words, feature: durations, source: duration("44 minutes").toString(), value: 44 minutes }
  - { name: 45 minutes in words, feature: durations, source: duration("45 minutes").toString(), value: an hour }
  - { name: 150 minutes in words, feature: durations, source: duration("150 minutes").toString(), value: 3 hours }
  - { name: 22 hours in words, feature: durations, source: duration("22 hours").toString(), value: a day }
  - { name: 3 weeks in words, feature: durations, source: duration("3 weeks").toString(), value: 21 days }
  - { name: 4 weeks in words, feature: durations, source: duration("4 weeks").toString(), value: a month }
  - { name: 46 days in words, feature: durations, source: duration("46 days").toString(), value: 2 months }
  - { name: 10 months in words, feature: durations, source: duration("10 months").toString(), value: 10 months }
  - { name: 11 months in words, feature: durations, source: duration("11 months").toString(), value: a year }
  - { name: 18 months in words, feature: durations, source: duration("18 months").toString(), value: 2 years }
  - { name: "-3 days in words", feature: durations, source: duration("-3 days").toString(), value: 3 days }
