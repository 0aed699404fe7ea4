format: 1
defaults:
  dialect: dataview
  feature: date-formats
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: "reading month, day and year", source: 'date("12/31/2022", "MM/dd/yyyy")', value: { $date: "2022-12-31" } }
  - { name: reading a two-digit year, source: 'date("210313", "yyMMdd")', value: { $date: "2021-03-13" } }
  - { name: reading a month's name, source: 'date("5 March 2021", "d MMMM yyyy")', value: { $date: "2021-03-05" } }
  - name: reading a twelve-hour time
    source: date("Mar 5, 2021 4:07 PM", "MMM d, yyyy h:mm a")
    value: { $date: "2021-03-05T16:07:00+00:00" }
  - { name: reading an ISO week, source: 'date("2021-W10", "kkkk-''W''WW")', value: { $date: "2021-03-08" } }
  - { name: reading a day of the year, source: 'date("2021-064", "yyyy-ooo")', value: { $date: "2021-03-05" } }
  - { name: reading a time alone, source: 'date("14:30", "HH:mm")', value: { $date: "2026-06-10T14:30:00+00:00" } }
  - name: reading an offset
    source: date("2021-03-05 10:00 +02:00", "yyyy-MM-dd HH:mm ZZ")
    value: { $date: "2021-03-05T08:00:00+00:00" }
  - name: reading milliseconds since the epoch
    source: date("946778645000", "x")
    value: { $date: "2000-01-02T02:04:05+00:00" }
  - name: reading seconds since the epoch from prose
    source: date("at 946778645 s", "X")
    value: { $date: "2000-01-02T02:04:05+00:00" }
  - { name: a timestamp needs a number, source: 'date("soon", "x")', error: true }
  - { name: text that does not fit the format fails, source: 'date("31/12/2022", "MM/dd/yyyy")', error: true }
  - { name: reading null, source: 'date(null, "yyyy")', value: null }
  - { name: reading by a null format fails, source: 'date("2021", null)', error: true }
  - { name: reading does not map over a list, source: 'date(["2021"], "yyyy")', error: true }
  - name: years
    source: dateformat(date(2021-03-05T16:07:09.045), "y yy yyyy yyyyyy")
    value: "2021 21 2021 002021"
  - name: months
    source: dateformat(date(2021-03-05T16:07:09.045), "M MM MMM MMMM MMMMM")
    value: "3 03 Mar March M"
  - name: stand-alone months
    source: dateformat(date(2021-03-05T16:07:09.045), "L LL LLL LLLL LLLLL")
    value: "3 03 Mar March M"
  - name: days and quarters
    source: dateformat(date(2021-03-05T16:07:09.045), "d dd o ooo q qq")
    value: "5 05 64 064 1 01"
  - name: weekdays
    source: dateformat(date(2021-03-05T16:07:09.045), "E EEE EEEE EEEEE c ccc cccc ccccc")
    value: "5 Fri Friday F 5 Fri Friday F"
  - name: hours, minutes and seconds
    source: dateformat(date(2021-03-05T16:07:09.045), "H HH h hh a m mm s ss")
    value: "16 16 4 04 PM 7 07 9 09"
  - name: fractions of a second
    source: dateformat(date(2021-03-05T16:07:09.045), "S SSS u uu uuu")
    value: "45 045 045 04 0"
  - { name: ISO weeks, source: 'dateformat(date(2021-01-03), "W WW kk kkkk")', value: "53 53 20 2020" }
  - { name: midnight on a twelve-hour clock, source: 'dateformat(date(2021-03-05T00:07), "h:mm a")', value: "12:07 AM" }
  - { name: timestamps, source: 'dateformat(date(2021-03-05T16:07:09.045), "X x")', value: "1614960429 1614960429045" }
  - name: offsets
    source: dateformat(date(2021-03-05T16:07:09+05:30), "Z ZZ ZZZ z")
    value: "+5:30 +05:30 +0530 UTC+5:30"
  - { name: eras, source: 'dateformat(date(2021-03-05), "G GG")', value: AD Anno Domini }
  - name: preset dates
    source: dateformat(date(2021-03-05), "D | DD | DDD | DDDD")
    value: "3/5/2021 | Mar 5, 2021 | March 5, 2021 | Friday, March 5, 2021"
  - name: preset times
    source: dateformat(date(2021-03-05T16:07:09), "t | tt | T | TT")
    value: "4:07 PM | 4:07:09 PM | 16:07 | 16:07:09"
  - name: preset dates with times
    source: dateformat(date(2021-03-05T16:07:09), "f | ff | F | FF")
    value: "3/5/2021, 4:07 PM | Mar 5, 2021, 4:07 PM | 3/5/2021, 4:07:09 PM | Mar 5, 2021, 4:07:09 PM"
  - name: Moment's tokens mean something else
    source: dateformat(date(2021-03-05), "YYYY-MM-DD")
    value: YYYY-03-Mar 5, 2021
  - { name: Moment's weekday and ordinal, source: 'dateformat(date(2021-03-05), "dddd Do")', value: dddd 3/5/202164 }
  - { name: quoted words, source: 'dateformat(date(2021-03-05), "''Week'' W ''of'' yyyy")', value: Week 9 of 2021 }
  - { name: brackets do not quote, source: 'dateformat(date(2021-03-05), "yyyy-[W]WW")', value: "2021-[9]09" }
  - { name: other scripts are literal, source: 'dateformat(date(2021-03-05), "yyyy年M月d日")', value: "2021年3月5日" }
  - { name: unquoted words are tokens, source: 'dateformat(date(2021-03-05), "Today")', value: "00:00645AM2021" }
  - { name: an empty format, source: 'dateformat(date(2021-03-05), "")', value: "" }
  - { name: dateformat of null, source: 'dateformat(null, "yyyy")', value: null }
  - { name: dateformat maps over a list, source: 'dateformat([date(2021-03-05), null], "MMM")', value: [Mar, null] }
  - { name: a null format fails, source: "dateformat(date(2021-03-05), null)", error: true }
  - { name: dateformat of text fails, source: 'dateformat("2021-03-05", "yyyy")', error: true }
  - { name: dateformat needs a format, source: dateformat(date(2021-03-05)), error: true }
  - name: padded units of a duration
    source: durationformat(dur(3 days 7 hours 43 seconds), "ddd'd' hh'h' ss's'")
    value: "003d 07h 43s"
  - { name: a duration in hours and minutes, source: 'durationformat(dur(90 minutes), "h:mm")', value: "1:30" }
  - { name: the largest unit takes the rest, source: 'durationformat(dur(2 days), "hh:mm:ss")', value: "48:00:00" }
  - { name: "a duration in years, months and days", source: 'durationformat(dur(400 days), "y M d")', value: "1 1 10" }
  - { name: a duration in weeks, source: 'durationformat(dur(17 days), "w''w'' d''d''")', value: "2w 3d" }
  - { name: a duration's milliseconds, source: 'durationformat(dur(1.5 s), "s.SSS")', value: "1.500" }
  - { name: the smallest unit is cut, source: 'durationformat(dur(100 minutes), "h")', value: "1" }
  - { name: years as months, source: 'durationformat(dur(2 years), "M ''months''")', value: "24 months" }
  - { name: durationformat maps over a list, source: 'durationformat([dur(1 h), null], "m")', value: ["60", null] }
  - { name: durationformat of a number fails, source: 'durationformat(5, "m")', error: true }
