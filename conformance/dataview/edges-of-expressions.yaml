format: 1
about: Odd arguments, formats and patterns.
defaults:
  dialect: dataview
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - name: an offset may be one digit
    feature: dates
    source: 'date("2021-03-05T10:00:00+5")'
    value: { $date: "2021-03-05T10:00:00.000+05:00" }
  - name: a zone in brackets keeps the wall time
    feature: dates
    source: 'date("2021-03-05T10:00:00[Asia/Tokyo]")'
    value: { $date: "2021-03-05T10:00:00.000+09:00" }
  - name: a space does not separate date and time
    feature: dates
    source: 'date("2021-03-05 10:00")'
    value: null
  - name: a day added into the spring gap moves forward
    feature: durations
    tz: Europe/Berlin
    source: "date(2026-03-28T02:30) + dur(1 day)"
    value: { $date: "2026-03-29T03:30:00.000+02:00" }
  - name: a difference across the autumn change counts calendar days
    feature: durations
    tz: Europe/Berlin
    source: "string(date(2025-10-29) - date(2025-10-01))"
    value: "1 month"
  - name: hours and minutes alone take the day from the clock
    feature: date-formats
    source: 'date("3:07 PM", "h:mm a")'
    value: { $date: "2026-06-10T15:07:00.000Z" }
  - name: a week date is read
    feature: date-formats
    source: 'date("2021-W44-3", "kkkk-''W''WW-c")'
    value: { $date: "2021-11-03T00:00:00.000Z" }
  - name: a weekday that contradicts the date fails
    feature: date-formats
    source: 'date("Mon 2021-03-05", "EEE yyyy-MM-dd")'
    kind: expression
    error: true
  - name: Moment's YYYY is no token and its DD is a whole date
    feature: date-formats
    source: 'dateformat(date(2021-01-03), "YYYY-MM-DD")'
    value: "YYYY-01-Jan 3, 2021"
  - name: durationformat carries into the largest unit named
    feature: durations
    source: 'durationformat(dur(2 days, 90 minutes), "hh:mm")'
    value: "49:30"
  - name: round takes the binary value of a decimal
    feature: numbers
    source: "[round(1.005, 2), round(-2.5), round(1234.5, -1)]"
    value: [1, -2, 1235]
  - name: number reads neither exponents nor separators
    feature: numbers
    source: 'number(["1e5", "1,234.5", ".5"])'
    value: [1, 1, 5]
  - name: the dinar has three decimals and the won none
    feature: numbers
    source: '[currencyformat(1234.5, "KWD"), currencyformat(1234.5, "KRW")]'
    value: ["KWD\u00a01,234.500", "₩1,235"]
  - name: a lookbehind may vary in length
    feature: regexes
    source: 'regexreplace("foo: bar", "(?<=\w+:\s*)b", "X")'
    value: "foo: Xar"
  - name: a class of emoji matches halves of pairs
    feature: regexes
    source: 'regexreplace("a😀b📅", "[😀📅]", "")'
    value: "ab"
  - name: an unknown group in a replacement
    feature: regexes
    source: 'regexreplace("ab", "(?<n>a)", "$<n>$<m>$2$01$$")'
    value: "a$2a$b"
  - name: regexmatch anchors only the outer alternatives
    feature: regexes
    source: 'regexmatch("a|b", "ax")'
    value: true
  - name: split keeps groups that did not match
    feature: regexes
    source: 'split("a1b", "(\d)|(x)")'
    value: ["a", "1", "", "b"]
  - name: a lambda reads a field by a computed name
    feature: lambdas
    files: { a.md: "a:: 1\nb:: 2\n" }
    note: a.md
    source: 'map(["a", "b"], (key) => row[key])'
    value: [1, 2]
  - name: a lambda may return a lambda
    feature: lambdas
    source: "((x) => (y) => x + y)(1)(2)"
    value: 3
  - name: display keeps an underscore inside a word
    feature: display
    source: 'display("snake_case and _x_.")'
    value: "snake_case and x."
  - name: an offset without a colon is no date
    feature: dates
    source: 'date("2021-03-05T10:00:00+0530")'
    value: null
  - name: minutes and seconds alone take the hour from the clock
    feature: date-formats
    source: 'date("07:09", "mm:ss")'
    value: { $date: "2026-06-10T09:07:09.000Z" }
  - name: a long duration has no thousands separator
    feature: durations
    source: "string(dur(1200 years))"
    value: "1200 years"
  - name: a rounded thousand of milliseconds has no separator
    feature: durations
    source: "string(dur(1 day, 13 hours, 3 seconds) / 7)"
    value: "5 hours, 17 minutes, 8 seconds, 1000 milliseconds"
  - name: display keeps the mark of an embed
    feature: display
    source: 'display("![[e.png]]")'
    value: "!e.png"
  - name: display drops a footnote mark
    feature: display
    source: 'display("so[^1] it is")'
    value: "so it is"
  - name: display drops anything in angle brackets
    feature: display
    source: 'display("a < b > c")'
    value: "a  c"
