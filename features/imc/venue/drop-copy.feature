@imc
@venue
Feature: Drop copy
  BRK1 and DESK2 are sessions of one client. BRK2 is another client.

  @IMC-DC-01
  Rule: Every trade on any of a client's order sessions is sent on all of its drop copy sessions
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, notes and tags 17 and 60

    Background:
      Given BRK1 on drop-copy is logged on

    Scenario: Both of the client's drop copies get both trades, and another client's gets neither
      Given DESK2 on drop-copy is logged on
      And BRK2 on drop-copy is logged on
      When BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10
      And DESK2 sends IOC order "B" to sell 400 IWDAa at 80.00
      Then BRK1 on drop-copy is sent
        | message              | LastShares | LastPx |
        | Trade Capture Report | 300        | 80.10  |
        | Trade Capture Report | 400        | 80.00  |
      And DESK2 on drop-copy is sent
        | message              | LastShares | LastPx |
        | Trade Capture Report | 300        | 80.10  |
        | Trade Capture Report | 400        | 80.00  |
      And BRK2 on drop-copy is sent nothing

    Scenario: The copy has the ExecID and TransactTime of the Execution Report
      When BRK1 sends IOC order "A" to buy 10500 IWDAa at 80.10
      Then BRK1 is sent
        | ExecType        | ExecID | TransactTime |
        | New             |        |              |
        | PartiallyFilled | {fill} | {time}       |
        | Cancelled       |        |              |
      And BRK1 on drop-copy is sent
        | message              | ExecID | TransactTime |
        | Trade Capture Report | {fill} | {time}       |

    Scenario: An order that does not trade is not copied
      When BRK1 sends IOC order "A" to buy 300 IWDAa at 80.09
      And BRK1 sends IOC order "B" to buy 99 IWDAa at 80.10
      Then BRK1 on drop-copy is sent nothing

  @IMC-DC-02
  Rule: Trades made while a drop copy was disconnected arrive when it connects that day
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, notes

    Scenario: Trades from before the day's first logon arrive in order
      Given BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10
      And DESK2 sends IOC order "B" to sell 400 IWDAa at 80.00
      When BRK1 on drop-copy logs on
      Then BRK1 on drop-copy is sent
        | message              | LastShares |
        | Trade Capture Report | 300        |
        | Trade Capture Report | 400        |

    Scenario: Only the missed trade arrives, with the time that it was made
      Given BRK1 on drop-copy is logged on
      And BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10
      And BRK1 on drop-copy loses its connection
      And the market clock moves to "11:00"
      And BRK1 sends IOC order "B" to sell 400 IWDAa at 80.00
      And the market clock moves to "17:45"
      When BRK1 on drop-copy logs on again
      Then BRK1 on drop-copy is sent
        | message              | LastShares | TransactTime                |
        | Trade Capture Report | 400        | 20250611-09:00:00.000000000 |
      When BRK1 on drop-copy logs out
      And BRK1 on drop-copy logs on again
      Then BRK1 on drop-copy is sent nothing

    Scenario: Yesterday's trades do not arrive
      Given BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10
      And the next trading day begins
      When BRK1 on drop-copy logs on
      Then BRK1 on drop-copy is sent nothing

  @IMC-DC-03
  Rule: A Trade Capture Report has the fields of IMC's table
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report

    Background:
      Given BRK1 on drop-copy is logged on

    @ruling
    Scenario: Every field of a part-filled order's trade
      When BRK1 sends IOC order "A" to buy 12000 IWDAa at 80.25 with:
        | OrderCapacity | QuoteRoomID |
        | A             | MAIN        |
      Then BRK1 is sent an Execution Report with:
        | OrderID |
        | {order} |
      And BRK1 on drop-copy is sent a Trade Capture Report with:
        | field | value        |
        | 6     | 80.10        |
        | 15    | EUR          |
        | 17    | /^.{1,20}$/  |
        | 22    | 4            |
        | 31    | 80.10        |
        | 32    | 10000        |
        | 37    | {order}      |
        | 38    | 12000        |
        | 47    | A            |
        | 48    | IE00B4L5Y983 |
        | 55    | IWDAa        |
        | 60    | /\.\d{9}$/   |
        | 150   | 1            |
        | 207   | XAMS         |
        | 381   | 801000       |
        | 487   | 0            |
        | 571   | /^.{1,20}$/  |
        | 574   | 9            |
        | 1003  | {order}      |
        | 20000 | MAIN         |

    Scenario: What the order or the instrument lacks is left out, and each report has its own ID
      When BRK1 sends IOC order "A" to sell 7 WORLD at 101.5
      And BRK1 sends IOC order "B" to sell 7 THINd at 12.345
      Then BRK1 on drop-copy is sent
        | message              | 150 | 22     | 48           | 207    | 47     | 20000  | 381    | 571         |
        | Trade Capture Report | 2   | (none) | (none)       | (none) | (none) | (none) | 710.5  | {first}     |
        | Trade Capture Report | 2   | 4      | DE0000000025 | XETA   | (none) | (none) | 86.415 | not {first} |

    @ruling
    Scenario: A trade in pence is stated in GBP, with its price and value in pence
      When BRK1 sends IOC order "A" to buy 500 PENCl at 850.75
      Then BRK1 on drop-copy is sent
        | message              | Currency | LastPx | GrossTradeAmt |
        | Trade Capture Report | GBP      | 850.75 | 425375        |

  @IMC-DC-04
  Rule: A report has two sides, IMC's first and then the client's, which alone has the Account
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, TrdCapRptSideGrp

    @ruling
    Scenario Outline: The client is the <role>
      Given BRK1 on drop-copy is logged on
      When DESK2 sends IOC order "A" to <side> 300 IWDAa at <price> with:
        | Account   |
        | <account> |
      Then BRK1 on drop-copy is sent a Trade Capture Report with:
        | field   | value   |
        | NoSides | 2       |
        | NoSides | <sides> |

      Examples:
        | role   | side | price | account | sides                             |
        | buyer  | buy  | 80.10 | FUND-7  | 2/1/IMCT/G/1, 1/1/BRK1/D/3/FUND-7 |
        | seller | sell | 80.00 | (none)  | 1/1/IMCT/G/1, 2/1/BRK1/D/3        |

  @IMC-DC-06
  Rule: A Trade Capture Report is not acknowledged
    Source: IMC Technical Specification Guide 1.9, Trade Capture Report, notes

    Scenario: An acknowledgement is refused, and the copies go on
      Given BRK1 on drop-copy is logged on
      When BRK1 on drop-copy sends a Heartbeat with:
        | MsgType | TradeReportID |
        | AR      | R1            |
      And BRK1 sends IOC order "A" to buy 300 IWDAa at 80.10
      Then BRK1 on drop-copy is sent
        | message              | RefMsgType | SessionRejectReason |
        | Reject               | AR         | InvalidMsgType      |
        | Trade Capture Report |            |                     |
