People/Ada.md: |
  ---
  role: joiner
  ---
People/Bo.md: |
  ---
  role: gardener
  ---
  Helps with [[Boat]].
Projects/Boat.md: |
  ---
  tags: [project]
  status: done
  budget: 300
  spent: 150
  due: 2026-05-20
  lead: "[[Ada]]"
  topics: [wood, water]
  scores: [3, 5]
  Date Added: 2026-01-31
  ---
  Drawn by [[Ada]].
Projects/Garden.md: |
  ---
  tags: [project]
  status: active
  budget: 80
  spent: 20
  due: 2026-07-15
  lead: "[[Bo]]"
  topics: [water]
  scores: [1]
  ---
  - [ ] Dig
Projects/Lantern.md: |
  ---
  tags: [project]
  status: Active
  budget: 1200
  spent: 0
  due: 2026-06-09
  lead: "[[Ada]]"
  topics: [Woodwork]
  scores: [4, 4]
  ---
  mood:: 4
Projects/Shed.md: |
  ---
  tags: [project]
  ---
Projects/plan.png: ""
