@imc
@venue
Feature: Fills
  Unless a scenario says otherwise, IMC indicates 10,000 IWDAa at 80.00 / 80.10 in room MAIN.

  @IMC-ORD-12
  Rule: An order fills whole or in part against the indication, and any rest is cancelled
    Source: IMC Technical Specification Guide 1.9, Execution Report, tags 39 and 150

    @ruling
    Scenario Outline: An order to <side> at <limit> trades at the indicated price
      When BRK1 sends IOC order "A" to <side> 300 IWDAa at <limit>
      Then BRK1 is sent
        | ExecType | OrdStatus | LastShares | LastPx  | CumQty | LeavesQty | AvgPx   | Price   |
        | 0        | 0         | 0          | 0       | 0      | 300       | 0       | <limit> |
        | 2        | 2         | 300        | <price> | 300    | 0         | <price> | <limit> |

      Examples:
        | side | limit | price |
        | buy  | 80.10 | 80.10 |
        | buy  | 80.25 | 80.10 |
        | sell | 80.00 | 80.00 |
        | sell | 79.50 | 80.00 |

    Scenario: An order larger than the indication trades once, and its rest is cancelled
      When BRK1 sends IOC order "A" to sell 12500 IWDAa at 80.00
      Then BRK1 is sent
        | ExecType | OrdStatus | LastShares | LastPx | CumQty | LeavesQty | AvgPx |
        | 0        | 0         | 0          | 0      | 0      | 12500     | 0     |
        | 1        | 1         | 10000      | 80.00  | 10000  | 2500      | 80.00 |
        | 4        | 4         | 0          | 0      | 10000  | 0         | 80.00 |

    Scenario Outline: An order to <side> at <limit> does not reach the indication
      When BRK1 sends IOC order "A" to <side> 300 IWDAa at <limit>
      Then BRK1 is sent
        | ExecType  | OrdStatus | CumQty | LeavesQty |
        | New       | New       | 0      | 300       |
        | Cancelled | Cancelled | 0      | 0         |

      Examples:
        | side | limit  |
        | buy  | 80.099 |
        | sell | 80.001 |

    Scenario: A withdrawn indication fills nothing, and the other side still does
      Given the dealer withdraws its offer in IWDAa
      When BRK1 sends IOC order "A" to buy 300 IWDAa at 81
      And BRK1 sends IOC order "B" to sell 300 IWDAa at 80
      Then BRK1 is sent
        | order | ExecType  |
        | A     | New       |
        | A     | Cancelled |
        | B     | New       |
        | B     | Filled    |

    @ruling
    Scenario: What one user takes is gone for the next
      Given the dealer offers 1000 IWDAa at 80.08
      And BRK2 sends IOC order "A" to buy 700 IWDAa at 80.08
      When BRK1 sends IOC order "B" to buy 700 IWDAa at 80.08
      Then BRK1 is sent
        | ExecType        | LastShares |
        | New             | 0          |
        | PartiallyFilled | 300        |
        | Cancelled       | 0          |

  @IMC-ORD-06
  Rule: MinQty is 0 by default, bounds an IOC's fill, and is ignored on a FOK
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 110

    Background:
      Given the dealer offers 600 IWDAa at 80.10

    Scenario Outline: With MinQty <least>, an IOC takes the 600 that there are
      When BRK1 sends IOC order "A" to buy 1000 IWDAa at 80.10 with:
        | MinQty  |
        | <least> |
      Then BRK1 is sent
        | ExecType        | CumQty |
        | New             | 0      |
        | PartiallyFilled | 600    |
        | Cancelled       | 600    |

      Examples:
        | least  |
        | (none) |
        | 0      |
        | 600    |

    Scenario: An IOC that needs one share more trades nothing
      When BRK1 sends IOC order "A" to buy 1000 IWDAa at 80.10 with:
        | MinQty |
        | 601    |
      Then BRK1 is sent
        | ExecType  | CumQty |
        | New       | 0      |
        | Cancelled | 0      |

    Scenario: A low MinQty does not let a FOK fill in part, and a high one does not stop it
      When BRK1 sends FOK order "A" to buy 1000 IWDAa at 80.10 with:
        | MinQty |
        | 100    |
      And BRK1 sends FOK order "B" to buy 500 IWDAa at 80.10 with:
        | MinQty |
        | 900    |
      Then BRK1 is sent
        | order | ExecType  | CumQty |
        | A     | New       | 0      |
        | A     | Cancelled | 0      |
        | B     | New       | 0      |
        | B     | Filled    | 500    |

  @IMC-ORD-08
  Rule: QuoteRoomID picks the room whose indications an order meets
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 20000

    Scenario Outline: An order with QuoteRoomID <room> trades at <price>
      Given the dealer offers 5000 IWDAa at 80.06 in room BLOCK
      When BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10 with:
        | QuoteRoomID |
        | <room>      |
      Then BRK1 is sent
        | ExecType | LastPx  |
        | New      | 0       |
        | Filled   | <price> |

      Examples:
        | room   | price |
        | BLOCK  | 80.06 |
        | MAIN   | 80.10 |
        | (none) | 80.10 |

    Scenario: Each session has its own default room
      Given the venue has these settings:
        """
        logins: { BRK1: { rooms: [BLOCK, MAIN] } }
        """
      And the dealer offers 5000 IWDAa at 80.06 in room BLOCK
      When BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10
      Then BRK1 is sent
        | ExecType | LastPx |
        | New      | 0      |
        | Filled   | 80.06  |

    @ruling
    Scenario: A room that is not the session's is rejected
      When BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10 with:
        | QuoteRoomID |
        | ATTIC       |
      Then BRK1 is sent
        | ExecType | QuoteRoomID |
        | Rejected | ATTIC       |

  @IMC-ORD-13
  Rule: A report has every field that is always present, new identifiers, and the order's optional fields echoed
    Source: IMC Technical Specification Guide 1.9, Execution Report

    Scenario: The fields that are always present
      When BRK1 sends IOC order "A" to sell 10100 IWDAa at 79.99 with:
        | HandlInst |
        | 3         |
      And BRK1 sends IOC order "B" to buy 99 IWDAa at 80.10
      Then BRK1 is sent
        | 150 | 39 | 6  | 11  | 14    | 15  | 17          | 20 | 21 | 31 | 32    | 37          | 38    | 40 | 44    | 54 | 55    | 58    | 59 | 60    | 151   |
        | 0   | 0  | 0  | "A" | 0     | EUR | /^.{1,20}$/ | 0  | 3  | 0  | 0     | /^.{1,20}$/ | 10100 | 2  | 79.99 | 2  | IWDAa | (any) | 3  | (any) | 10100 |
        | 1   | 1  | 80 | "A" | 10000 | EUR | /^.{1,20}$/ | 0  | 3  | 80 | 10000 | /^.{1,20}$/ | 10100 | 2  | 79.99 | 2  | IWDAa | (any) | 3  | (any) | 100   |
        | 4   | 4  | 80 | "A" | 10000 | EUR | /^.{1,20}$/ | 0  | 3  | 0  | 0     | /^.{1,20}$/ | 10100 | 2  | 79.99 | 2  | IWDAa | (any) | 3  | (any) | 0     |
        | 8   | 8  | 0  | "B" | 0     | EUR | /^.{1,20}$/ | 0  | 1  | 0  | 0     | /^.{1,20}$/ | 99    | 2  | 80.10 | 1  | IWDAa | (any) | 3  | (any) | 0     |

    Scenario: An order keeps its OrderID, and no identifier is given twice
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      And BRK2 sends IOC order "B" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | OrderID | ExecID    | ExecID |
        | {first} | {new}     |        |
        | {first} | not {new} | {fill} |
      And BRK2 is sent
        | OrderID     | ExecID    | ExecID     |
        | not {first} | not {new} | not {fill} |
        | not {first} | not {new} | not {fill} |

    Scenario: Optional fields are echoed when given, and only then
      When BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10 with:
        | Account | OrderCapacity | MinQty | QuoteRoomID |
        | FUND-7  | A             | 200    | MAIN        |
      And BRK1 sends IOC order "B" to buy 300 IWDAa at 80.10
      Then BRK1 is sent
        | order | 1      | 47     | 110    | 20000  |
        | A     | FUND-7 | A      | 200    | MAIN   |
        | A     | FUND-7 | A      | 200    | MAIN   |
        | B     | (none) | (none) | (none) | (none) |
        | B     | (none) | (none) | (none) | (none) |

  @IMC-ORD-14
  Rule: Tag 8013 lists a trade's waiver and deferral, separated by a space
    Source: IMC Technical Specification Guide 1.9, Execution Report and Trade Capture Report, tag 8013

    @ruling
    Scenario Outline: A trade of <quantity> <symbol> is marked <reasons>
      Given BRK1 on drop-copy is logged on
      When BRK1 sends IOC order "A" to buy <quantity> <symbol> at 110
      Then BRK1 is sent
        | ExecType | 8013      |
        | New      | (none)    |
        | Filled   | <reasons> |
      And BRK1 on drop-copy is sent
        | message              | 8013      |
        | Trade Capture Report | <reasons> |

      Examples:
        | quantity | symbol | reasons |
        | 4999     | IWDAa  | 5       |
        | 5000     | IWDAa  | 5 6     |
        | 1999     | THINd  | 4       |
        | 2000     | THINd  | 4 6     |
        | 5000     | WORLD  | (none)  |

  @IMC-ORD-16
  Rule: The test environment fills up to a set number of shares for each order
    Source: IMC Technical Specification Guide 1.9, Access

    Background:
      Given the venue has these settings:
        """
        fillCap: 400
        """

    Scenario: Each order is filled up to the cap
      When BRK1 sends IOC order "A" to buy 401 IWDAa at 80.10
      And BRK1 sends FOK order "B" to buy 401 IWDAa at 80.10
      And BRK1 sends FOK order "C" to buy 400 IWDAa at 80.10
      Then BRK1 is sent
        | order | ExecType        | CumQty |
        | A     | New             | 0      |
        | A     | PartiallyFilled | 400    |
        | A     | Cancelled       | 400    |
        | B     | New             | 0      |
        | B     | Cancelled       | 0      |
        | C     | New             | 0      |
        | C     | Filled          | 400    |

    @ruling
    Scenario: The cap never makes a trade smaller than the instrument's minimum
      When BRK1 sends IOC order "A" to buy 500 PENCl at 850.75
      Then BRK1 is sent
        | ExecType  | CumQty |
        | New       | 0      |
        | Cancelled | 0      |
