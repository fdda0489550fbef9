@imc
@venue
Feature: New orders

  @IMC-ORD-01
  Rule: An order has ClOrdID, Currency, HandlInst, OrderQty, OrdType 2, Price, Side, Symbol and TransactTime
    Source: IMC Technical Specification Guide 1.9, New Order Message

    Scenario: The required fields are enough
      When BRK1 sends a New Order Single with:
        | field        | value                       |
        | ClOrdID      | FIRST                       |
        | Currency     | EUR                         |
        | HandlInst    | 1                           |
        | OrderQty     | 100                         |
        | OrdType      | 2                           |
        | Price        | 80.10                       |
        | Side         | 1                           |
        | Symbol       | IWDAa                       |
        | TransactTime | 20250611-08:00:00.123456789 |
      Then BRK1 is sent
        | ClOrdID | ExecType |
        | FIRST   | New      |
        | FIRST   | Filled   |

    Scenario Outline: An order without <field> is refused
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | <field> |
        | (none)  |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | <tag>    | RequiredTagMissing  |

      Examples:
        | field        | tag |
        | ClOrdID      | 11  |
        | Currency     | 15  |
        | HandlInst    | 21  |
        | OrderQty     | 38  |
        | OrdType      | 40  |
        | Price        | 44  |
        | Side         | 54  |
        | Symbol       | 55  |
        | TransactTime | 60  |

    Scenario: Only a limit order is taken
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | OrdType |
        | 1       |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | 40       | ValueIncorrect      |

  @IMC-ORD-02
  Rule: A ClOrdID has at most 20 characters, and is unique for the session and the day
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 11

    Scenario: Twenty characters come back whole
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | ClOrdID              |
        | ABCDEFGHIJ0123456789 |
      Then BRK1 is sent
        | ClOrdID              | ExecType |
        | ABCDEFGHIJ0123456789 | New      |
        | ABCDEFGHIJ0123456789 | Filled   |

    @ruling
    Scenario: Twenty-one characters are refused
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | ClOrdID               |
        | ABCDEFGHIJ0123456789X |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | 11       | ValueIncorrect      |

    Scenario: A repeat is rejected, also after a new logon
      Given BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      And BRK1 logs out
      And BRK1 logs on again
      When BRK1 sends IOC order "B" to buy 200 IWDAa at 80.10 with:
        | ClOrdID |
        | "A"     |
      Then BRK1 is sent
        | ClOrdID | ExecType | OrdStatus | OrderQty | Text           |
        | "A"     | Rejected | Rejected  | 200      | /[Dd]uplicate/ |

    Scenario: Another session of the same client may use it
      Given BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      When DESK2 sends IOC order "B" to buy 100 IWDAa at 80.10 with:
        | ClOrdID |
        | "A"     |
      Then DESK2 is sent
        | ClOrdID | ExecType |
        | "A"     | New      |
        | "A"     | Filled   |

    Scenario: The next day it is free again
      Given BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      And the next trading day begins
      And BRK1 logs on again
      When BRK1 sends IOC order "B" to buy 100 IWDAa at 80.10 with:
        | ClOrdID |
        | "A"     |
      Then BRK1 is sent
        | ClOrdID | ExecType |
        | "A"     | New      |
        | "A"     | Filled   |

  @IMC-ORD-03
  Rule: TransactTime is UTC to the nanosecond, in both directions
    Source: IMC Technical Specification Guide 1.9, New Order Message and Execution Report, tag 60

    Scenario: A report gives the time in UTC with nine digits
      Given the market clock moves to "11:15:30.250125"
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | ExecType | TransactTime                |
        | New      | 20250611-09:15:30.250125000 |
        | Filled   | 20250611-09:15:30.250125000 |

    @ruling
    Scenario Outline: An order timed in <unit> is refused
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | TransactTime |
        | <time>       |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | 60       | IncorrectDataFormat |

      Examples:
        | unit         | time                     |
        | seconds      | 20250611-08:00:00        |
        | milliseconds | 20250611-08:00:00.123    |
        | microseconds | 20250611-08:00:00.123456 |

  @IMC-ORD-04
  Rule: The currency is the instrument's, and GBp for one priced in pence
    Source: IMC Technical Specification Guide 1.9, New Order Message and Execution Report, tag 15

    Scenario: An order in pence is filled in pence
      When BRK1 sends IOC order "A" to buy 500 PENCl at 850.75 with:
        | Currency |
        | GBp      |
      Then BRK1 is sent
        | ExecType | Currency | LastPx |
        | New      | GBp      | 0      |
        | Filled   | GBp      | 850.75 |

    Scenario Outline: <symbol> is not traded in <currency>
      When BRK1 sends IOC order "A" to buy 500 <symbol> at <price> with:
        | Currency   |
        | <currency> |
      Then BRK1 is sent
        | ExecType | Text       |
        | Rejected | /currency/ |

      Examples:
        | symbol | price  | currency |
        | PENCl  | 850.75 | GBP      |
        | IWDAa  | 80.10  | USD      |

  @IMC-ORD-05
  Rule: TimeInForce is IOC, which is the default, or FOK
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 59

    Scenario: An order without one is an IOC
      When BRK1 sends IOC order "A" to buy 10001 IWDAa at 80.10 with:
        | TimeInForce |
        | (none)      |
      Then BRK1 is sent
        | ExecType        | TimeInForce | CumQty |
        | New             | 3           | 0      |
        | PartiallyFilled | 3           | 10000  |
        | Cancelled       | 3           | 10000  |

    Scenario: A FOK is filled whole or not at all
      When BRK1 sends FOK order "A" to buy 10001 IWDAa at 80.10
      And BRK1 sends FOK order "B" to buy 10000 IWDAa at 80.10
      Then BRK1 is sent
        | order | ExecType  | TimeInForce | CumQty |
        | A     | New       | 4           | 0      |
        | A     | Cancelled | 4           | 0      |
        | B     | New       | 4           | 0      |
        | B     | Filled    | 4           | 10000  |

    Scenario Outline: A <kind> order is refused
      When BRK1 sends <kind> order "A" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | 59       | ValueIncorrect      |

      Examples:
        | kind |
        | Day  |
        | GTC  |

  @IMC-ORD-07
  Rule: The capacity is agency or principal, and principal by default
    Source: IMC Technical Specification Guide 1.9, New Order Message, tag 47

    Scenario Outline: An order with capacity <code> trades as <capacity>
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | OrderCapacity |
        | <code>        |
      Then BRK1 is sent
        | ExecType | 47     |
        | New      | <code> |
        | Filled   | <code> |
      And market control lists these "trades":
        | login | capacity   |
        | BRK1  | <capacity> |

      Examples:
        | code   | capacity  |
        | A      | agency    |
        | P      | principal |
        | (none) | principal |

    Scenario: Any other capacity is refused
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | OrderCapacity |
        | R             |
      Then BRK1 is sent
        | message | RefTagID | SessionRejectReason |
        | Reject  | 47       | ValueIncorrect      |

  @IMC-ORD-09
  Rule: An order is for a listed instrument, and for at least its minimum quantity
    Source: IMC Technical Specification Guide 1.9, Financial Instrument List and Trading Limits

    Scenario Outline: An order for <quantity> <symbol> is rejected
      When BRK1 sends IOC order "A" to buy <quantity> <symbol> at 900
      Then BRK1 is sent
        | ExecType | Text   |
        | Rejected | <text> |

      Examples:
        | quantity | symbol | text              |
        | 99       | IWDAa  | /minimum.* 100$/  |
        | 499      | PENCl  | /minimum.* 500$/  |
        | 100      | NONEa  | /Instrument List/ |

    @ruling
    Scenario: An instrument that is added to the list can be traded
      Given the venue has these settings:
        """
        instruments:
          - { symbol: NEWp, currency: EUR, minimumQuantity: 250, offer: 7.5, size: 900 }
        """
      When BRK1 sends IOC order "A" to buy 249 NEWp at 7.5
      And BRK1 sends IOC order "B" to buy 250 NEWp at 7.5
      Then BRK1 is sent
        | order | ExecType |
        | A     | Rejected |
        | B     | New      |
        | B     | Filled   |
