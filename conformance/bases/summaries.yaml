format: 1
defaults:
  dialect: bases
  feature: summaries
  origin: { specification: Obsidian as reported }
  vault: harbour
cases:
  - name: Sum skips missing values
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: Sum
    summaries: { price: 80 }

  - name: Average divides by all rows
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: Average
    summaries: { price: 16 }

  - name: Average has two decimals
    source: |
      filters: metres < 10
      formulas:
        third: metres / 9
      views:
        - type: table
          order:
            - formula.third
          summaries:
            formula.third: Average
    summaries: { formula.third: 0.78 }

  - name: Min
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: Min
    summaries: { price: 5 }

  - name: Max
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: Max
    summaries: { price: 40 }

  - name: Median of an even count lies between the middle two
    origin: { specification: Obsidian's help }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: Median
    summaries: { price: 17.5 }

  - name: Median of an odd count
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - metres
          summaries:
            metres: Median
    summaries: { metres: 9 }

  - name: Range of numbers
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: Range
    summaries: { price: 35 }

  - name: Stddev is the population's, to two decimals
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - price
          summaries:
            price: Stddev
    summaries: { price: 12.75 }

  - name: Earliest
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - launched
          summaries:
            launched: Earliest
    summaries: { launched: { $date: 2001-06-10 } }

  - name: Latest
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - launched
          summaries:
            launched: Latest
    summaries: { launched: { $date: 2021-08-30 } }

  - name: Checked
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - insured
          summaries:
            insured: Checked
    summaries: { insured: 2 }

  - name: Unchecked does not count a missing value
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - insured
          summaries:
            insured: Unchecked
    summaries: { insured: 2 }

  - name: Filled
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - status
          summaries:
            status: Filled
    summaries: { status: 4 }

  - name: Unique counts the missing value as one
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - status
          summaries:
            status: Unique
    summaries: { status: 4 }

  - name: the Sum of nothing is null
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - tonnes
          summaries:
            tonnes: Sum
    summaries: { tonnes: null }

  - name: the Average of text is null
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - status
          summaries:
            status: Average
    summaries: { status: null }

  - name: the Earliest of nothing is null
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - tonnes
          summaries:
            tonnes: Earliest
    summaries: { tonnes: null }

  - name: Empty
    origin: { specification: Obsidian's help }
    source: |
      filters: file.inFolder("Boats")
      views:
        - type: table
          order:
            - status
          summaries:
            status: Empty
    summaries: { status: 1 }

  - name: Range of dates
    origin: { specification: Obsidian's help }
    source: |
      filters: insured
      views:
        - type: table
          order:
            - launched
          summaries:
            launched: Range
    summaries: { launched: { $duration: P1525D } }

  - name: values has an item for every row
    source: |
      filters: file.inFolder("Boats")
      summaries:
        all: values
      views:
        - type: table
          order:
            - price
          summaries:
            price: all
    summaries: { price: [40, 20, null, 5, 15] }

  - name: a summary filters values
    source: |
      filters: file.inFolder("Boats")
      summaries:
        dear: values.filter(value > 10).length
      views:
        - type: table
          order:
            - price
          summaries:
            price: dear
    summaries: { price: 3 }

  - name: a missing value spoils a reduced sum
    source: |
      filters: file.inFolder("Boats")
      summaries:
        total: values.reduce(acc + value, 0)
      views:
        - type: table
          order:
            - price
          summaries:
            price: total
    summaries: { price: null }

  - name: a summary sees only the view's rows
    source: |
      filters: file.inFolder("Boats")
      summaries:
        total: values.reduce(acc + value, 0)
      views:
        - type: table
          filters: price > 10
          order:
            - price
          summaries:
            price: total
    summaries: { price: 75 }

  - name: a summary rounds a mean
    origin: { specification: Obsidian's help }
    source: |
      filters: price > 0 && price < 30
      summaries:
        fine: values.mean().round(3)
      views:
        - type: table
          order:
            - price
          summaries:
            price: fine
    summaries: { price: 13.333 }

  - name: each group has its summary
    origin: { specification: Obsidian's help }
    source: |
      filters: price
      views:
        - type: table
          order:
            - price
          groupBy:
            property: insured
            direction: ASC
          summaries:
            price: Sum
    group_summaries: [{ price: 20 }, { price: 60 }]

  - name: each group has its custom summary
    origin: { specification: Obsidian's help }
    source: |
      filters: price
      summaries:
        spread: values.max() - values.min()
      views:
        - type: table
          order:
            - price
          groupBy:
            property: insured
            direction: DESC
          summaries:
            price: spread
    group_summaries: [{ price: 20 }, { price: 10 }]
