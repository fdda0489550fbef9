@spectrum
@venue
Feature: The trading week

  @SP-SES-08
  Rule: Connections run from Sunday 22:30 to Friday 23:15, and trading from Sunday 23:00 to Friday 23:00, Berlin time
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario Outline: A Logon at <time> draws a <reply>
      When the market clock moves to "<time>"
      And BRK1 sends a Logon
      Then BRK1 is sent a <reply>

      Examples:
        | time                | reply  |
        | 2025-06-13 23:14:59 | Logon  |
        | 2025-06-13 23:15    | Logout |
        | 2025-06-14 12:00    | Logout |
        | 2025-06-15 22:29:59 | Logout |
        | 2025-06-15 22:30    | Logon  |

    Scenario: Both gateways log their members out on Friday at 23:15
      Given BRK1 is logged on
      And BRK1 on market-data is logged on
      When the market clock moves to "2025-06-13 23:14:59"
      Then BRK1 is still logged on
      When the market clock moves to "+1s"
      Then BRK1 is disconnected
      And BRK1 on market-data is disconnected

    Scenario: In winter, 23:00 in Berlin is 22:00 UTC
      Given the market's date is 2025-01-15
      And BRK1 has order "A" to buy 100 TURBO1 at 1.20
      When the market clock moves to "23:30"
      Then BRK1 is sent
        | order | ExecType | TransactTime          |
        | A     | Expired  | 20250115-22:00:00.000 |

  @SP-SES-09
  @ruling
  Rule: Orders and quotes are rejected outside the exchange's hours, outside the product's own, and in the daily break
    Source: Spectrum FIX Rules of Engagement, sections 4 and 6; Market Data Rules of Engagement 1.4, section D

    Scenario Outline: <symbol> is closed at <time>
      When the market clock moves to "<time>"
      And BRK1 sends order "A" to buy 100 <symbol> at 1.20
      And MM1 sends a mass quote:
        | symbol   | bidSize | bidPrice |
        | <symbol> | 100     | 1.20     |
      Then BRK1 is sent
        | order | ExecType | OrdRejReason   |
        | A     | Rejected | ExchangeClosed |
      And MM1 is sent
        | message                    | QuoteStatus | QuoteRejectReason |
        | Mass Quote Acknowledgement | Rejected    | ExchangeClosed    |

      Examples:
        | symbol | time                |
        | TURBO1 | 2025-06-11 23:00    |
        | TURBO1 | 2025-06-11 23:01:59 |
        | TURBO1 | 2025-06-13 23:10    |
        | TURBO1 | 2025-06-15 22:45    |
        | TURBO1 | 2025-06-15 23:01    |
        | WARR1  | 2025-06-11 22:00    |
        | WARR1  | 2025-06-12 07:59:59 |

    Scenario Outline: <symbol> is open at <time>
      When the market clock moves to "<time>"
      And BRK1 sends order "A" to buy 100 <symbol> at 1.20
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |

      Examples:
        | symbol | time                |
        | TURBO1 | 2025-06-11 22:59:59 |
        | TURBO1 | 2025-06-11 23:02    |
        | TURBO1 | 2025-06-12 03:00    |
        | TURBO1 | 2025-06-15 23:02    |
        | WARR1  | 2025-06-11 21:59:59 |
        | WARR1  | 2025-06-12 08:00    |

    Scenario: In the break an order cannot be amended, but can be cancelled
      Given BRK1 has GTC order "A" to buy 100 TURBO1 at 1.20
      When the market clock moves to "23:01"
      And BRK1 amends order "A" to price 1.21
      And BRK1 cancels order "A"
      Then BRK1 is sent
        | message             | CxlRejReason   | ExecType  |
        | Order Cancel Reject | ExchangeOption |           |
        |                     |                | Cancelled |

    Scenario: Quotes end with the trading session
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      When the market clock moves to "23:00"
      Then MM1 is sent
        | message             | QuoteID | QuoteStatus | QuoteReqID |
        | Quote Status Report | Q1      | Cancelled   | (none)     |

  @SP-ORD-06
  @ruling
  Rule: A GTD order needs an ExpireDate, and Day and GTD orders are reported Expired
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order and Execution Reporting

    Scenario: A part-filled Day order expires at 23:00
      Given BRK1 has order "A" to buy 40 TURBO1 at 1.20
      And BRK2 sells 20 TURBO1 at 1.20
      When the market clock moves to "22:59:59"
      Then BRK1 is sent nothing
      When the market clock moves to "23:00"
      Then BRK1 is sent
        | order | ExecType | OrdStatus | OrderQty | CumQty | LeavesQty |
        | A     | Expired  | Expired   | 40       | 20     | 0         |

    Scenario Outline: An order that is good till <date> expires at <end>
      Given BRK1 sends GTD order "A" to buy 100 TURBO1 at 1.20 with:
        | ExpireDate |
        | <date>     |
      When the market clock moves to "<before>"
      Then BRK1 is sent nothing
      When the market clock moves to "<end>"
      Then BRK1 is sent
        | order | ExecType | ExpireDate | LeavesQty |
        | A     | Expired  | <date>     | 0         |

      Examples:
        | date     | before           | end              |
        | 20250612 | 2025-06-12 22:59 | 2025-06-12 23:00 |
        | 20250614 | 2025-06-13 22:59 | 2025-06-13 23:00 |

    Scenario: A GTD order without a date, or with one that has passed, is refused
      When BRK1 sends GTD order "A" to buy 100 TURBO1 at 1.20
      And BRK1 sends GTD order "B" to buy 100 TURBO1 at 1.20 with:
        | ExpireDate |
        | 20250610   |
      Then BRK1 is sent
        | message                 | order | BusinessRejectReason | ExecType |
        | Business Message Reject | A     | 5                    |          |
        |                         | B     |                      | Rejected |

  @SP-ORD-07
  @ruling
  Rule: A GTC order outlives the daily break and the weekend
    Source: Spectrum FIX Rules of Engagement, section 6, Submit New Order

    Scenario: An order from Wednesday trades on Monday, though its member cancels on disconnect
      Given the venue has these settings:
        """
        logins: { BRK1: { cancelOnDisconnect: [orders] } }
        """
      And BRK1 has GTC order "A" to buy 100 TURBO1 at 1.20
      When the next trading week begins
      And BRK1 logs on again
      And BRK2 sells 100 TURBO1 at 1.20
      Then BRK1 is sent
        | order | ExecType | OrdStatus | TradeDate |
        | A     | Trade    | Filled    | 20250616  |
