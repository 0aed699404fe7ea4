format: 1
defaults:
  dialect: dataview
  feature: sources
  origin: { engine: Dataview, version: "0.5.70" }
  kind: query
  vault: atlas
cases:
  - name: a record's id
    source: TABLE Item, Amount FROM csv("Data/expenses.csv")
    paths: [null, null, null, null, null, null]
    columns: [File, Item, Amount]
    rows:
      [[Data/expenses.csv#0, Seeds, 12.5], [Data/expenses.csv#1, "Hose, 20 m", 34],
       [Data/expenses.csv#2, Diodes, 118.2], [Data/expenses.csv#3, Crème brûlée, 6],
       [Data/expenses.csv#4, The "big" picnic, 14.5], [Data/expenses.csv#5, Twine, null]]
  - name: cells are typed
    source: TABLE WITHOUT ID date, item, paid-by, refunded FROM csv("Data/expenses.csv")
    paths: [null, null, null, null, null, null]
    columns: [date, item, paid-by, refunded]
    rows:
      - [{ $date: "2026-05-02" }, Seeds, { $link: People/Ines Varga.md }, false]
      - [{ $date: "2026-05-09" }, "Hose, 20 m", { $link: People/Tomás Ibarra.md }, false]
      - [{ $date: "2026-05-20" }, Diodes, { $link: People/Jun Takeda.md }, true]
      - [{ $date: "2026-06-01" }, Crème brûlée, { $link: People/Ines Varga.md }, null]
      - [{ $date: "2026-06-07" }, The "big" picnic, null, false]
      - [{ $date: "2026-06-09" }, Twine, { $link: People/Ines Varga.md }, false]
  - name: records are filtered and sorted
    source: TABLE WITHOUT ID item, amount FROM csv("Data/expenses.csv") WHERE amount > 10 SORT amount DESC
    paths: [null, null, null, null]
    columns: [item, amount]
    rows: [[Diodes, 118.2], ["Hose, 20 m", 34], [The "big" picnic, 14.5], [Seeds, 12.5]]
  - name: records are grouped
    source: TABLE sum(nonnull(rows.amount)) AS Total FROM csv("Data/expenses.csv") GROUP BY category
    paths: [[null, null], [null, null, null], [null]]
    columns: [category, Total]
    rows: [[food, 20.5], [garden, 46.5], [work, 118.2]]
  - name: links in cells
    source: LIST WITHOUT ID paid-by.city FROM csv("Data/expenses.csv") WHERE date.month = 5
    paths: [null, null, null]
    rows: [[Graz], [Valparaíso], [札幌]]
  - name: a CSV file by its path alone
    source: TABLE WITHOUT ID row["Paid By"], file.name FROM "Data/expenses.csv" LIMIT 2
    paths: [null, null]
    columns: ['row["Paid By"]', file.name]
    rows: [[{ $link: People/Ines Varga.md }, null], [{ $link: People/Tomás Ibarra.md }, null]]
  - { name: a folder leaves CSV out, source: LIST FROM "Data", paths: [], rows: [] }
  - { name: a missing file fails, source: LIST FROM csv("Data/absent.csv"), error: true }
