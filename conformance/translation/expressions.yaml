format: 1
about: Expressions, with `--expression`
snapshot: true
defaults:
  dialect: dataview
  feature: lists
  origin: model-labelled
  vault: bench
  note: Projects/Boat.md
cases:
  - name: "`sum`"
    source: sum(scores)
    value: 8
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: "`map` and `filter`"
    feature: lambdas
    source: map(filter(scores, (n) => n > 3), (n) => n * 2)
    value: [10]
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: "`any`"
    feature: lambdas
    source: any(scores, (n) => n > 4)
    value: true
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: "`choice` and `default`"
    feature: logic
    source: choice(default(budget, 0) > 100, "large", "small")
    value: large
    translate:
      bases: exact
      mdbase: exact
      silverbullet: exact

  - name: division
    feature: arithmetic
    source: budget / spent
    value: 2
    translate:
      bases: { fidelity: differs, warnings: [missing_value], matches: true }
      mdbase: { fidelity: differs, warnings: [different_value, missing_value], matches: true }
      silverbullet: { fidelity: differs, warnings: [missing_value], matches: true }

  - name: "`regexreplace`"
    feature: regexes
    source: regexreplace(status, "[aeiou]", "_")
    value: d_n_
    translate:
      bases: exact
      mdbase: { fidelity: unsupported, error: unsupported_expression }
      silverbullet: exact

  - name: a date in Luxon's tokens
    feature: date-formats
    source: dateformat(due, "EEEE d MMMM yyyy")
    value: Wednesday 20 May 2026
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: a date in Moment's tokens
    dialect: bases
    feature: date-formats
    source: due.format("dddd D MMMM YYYY")
    value: Wednesday 20 May 2026
    translate:
      dataview: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: a time as text
    feature: coercion
    source: '"Now " + date(now)'
    value: Now 9:30 AM - June 10, 2026
    translate:
      bases: { fidelity: differs, warnings: [text_form], matches: false }
      mdbase: { fidelity: differs, warnings: [text_form], matches: false }
      silverbullet: { fidelity: differs, warnings: [value_type], matches: false }

  - name: today
    feature: dates
    source: date(today)
    value: { $date: 2026-06-10 }
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: differs, warnings: [value_type], matches: true }

  - name: the end of the month
    feature: dates
    source: dateformat(date(eom), "yyyy-MM-dd")
    value: "2026-06-30"
    translate:
      bases: exact
      mdbase: exact
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: adding days
    feature: durations
    source: due + dur(3 days)
    value: { $date: 2026-05-23 }
    translate:
      bases: { fidelity: differs, warnings: [missing_value], matches: true }
      mdbase: { fidelity: differs, warnings: [missing_value], matches: true }
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: adding a month, which overflows
    dialect: bases
    feature: durations
    source: note["Date Added"] + "1M"
    value: { $date: 2026-03-03 }
    translate:
      dataview: { fidelity: differs, warnings: [date_arithmetic, missing_value], matches: false }
      mdbase: { fidelity: differs, warnings: [date_arithmetic], matches: false }
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: text that may not be a number
    dialect: bases
    feature: errors
    source: number(status)
    kind: expression
    error: true
    translate:
      dataview: { fidelity: differs, warnings: [failing_row] }
      mdbase: { fidelity: differs, warnings: [failing_row] }
      silverbullet: { fidelity: differs, warnings: [failing_row] }

  - name: a function that only one language has
    feature: numbers
    source: hash(status, 1)
    kind: expression
    translate:
      bases: { fidelity: unsupported, error: unsupported_expression }
      mdbase: { fidelity: unsupported, error: unsupported_expression }
      silverbullet: { fidelity: unsupported, error: unsupported_expression }

  - name: a lookup in an object
    feature: objects
    note: Projects/Boat.md
    source: '{active: 1, done: 2}[status]'
    value: 2
    translate:
      bases: exact

  - name: a test of a value's type
    feature: coercion
    note: Projects/Boat.md
    source: typeof(topics) = "array"
    value: true
    translate:
      bases: exact

  - name: a month back in a comparison
    feature: dates
    note: Projects/Boat.md
    source: due < date(today) - dur(3 months)
    value: false
    translate:
      bases: { fidelity: differs, warnings: [date_arithmetic], matches: true }
