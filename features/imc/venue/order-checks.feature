@imc
@venue
Feature: Order checks and outages

  @IMC-ORD-10
  Rule: The rate, price and risk limits of a user's profile reject an order
    Source: IMC Technical Specification Guide 1.9, Order Checks

    @ruling
    Scenario: An order over the rate is rejected, until the second has passed
      Given the venue has these settings:
        """
        logins: { BRK1: { limits: { ordersPerSecond: 2 } } }
        """
      And BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      When BRK1 sends IOC order "B" to buy 100 IWDAa at 80.10
      And 0.9 seconds pass
      And BRK1 sends IOC order "C" to buy 100 IWDAa at 80.10
      And 0.1 seconds pass
      And BRK1 sends IOC order "D" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | order | ExecType | Text         |
        | B     | New      |              |
        | B     | Filled   |              |
        | C     | Rejected | /per second/ |
        | D     | New      |              |
        | D     | Filled   |              |

    @ruling
    Scenario Outline: With a price band of 5%, an order to <side> at <price> is <outcome>
      Given the venue has these settings:
        """
        logins: { BRK1: { limits: { priceBandPercent: 5 } } }
        """
      When BRK1 sends IOC order "A" to <side> 100 IWDAa at <price>
      Then BRK1 is sent
        | ExecType  |
        | New       |
        | <outcome> |

      Examples:
        | side | price  | outcome  |
        | buy  | 84.105 | Filled   |
        | buy  | 84.106 | Rejected |
        | sell | 76     | Filled   |
        | sell | 75.999 | Rejected |

    @ruling
    Scenario: An order over the value limit is rejected, for that user alone
      Given the venue has these settings:
        """
        logins: { BRK1: { limits: { orderValue: 16000 } } }
        """
      When BRK1 sends IOC order "A" to sell 200 IWDAa at 80
      And BRK1 sends IOC order "B" to sell 201 IWDAa at 80
      And BRK2 sends IOC order "C" to sell 201 IWDAa at 80
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |
        | A     | Filled   |
        | B     | New      |
        | B     | Rejected |
      And BRK2 is sent
        | ExecType |
        | New      |
        | Filled   |

    @ruling
    Scenario: The day's limit counts what has traded, and starts again each day
      Given the venue has these settings:
        """
        logins: { BRK1: { limits: { dailyValue: 24000 } } }
        """
      And BRK1 sends IOC order "A" to sell 200 IWDAa at 80
      When BRK1 sends IOC order "B" to sell 101 IWDAa at 80
      And BRK1 sends IOC order "C" to sell 100 IWDAa at 80
      Then BRK1 is sent
        | order | ExecType |
        | B     | New      |
        | B     | Rejected |
        | C     | New      |
        | C     | Filled   |
      When the next trading day begins
      And BRK1 logs on again
      And BRK1 sends IOC order "D" to sell 300 IWDAa at 80
      Then BRK1 is sent a Logout
      And BRK1 is sent
        | order | ExecType |
        | D     | New      |
        | D     | Filled   |

  @IMC-ORD-11
  Rule: The first report is New or Rejected, and a Rejected may still follow a New
    Source: IMC Technical Specification Guide 1.9, Execution Report, notes

    Scenario: A rejection comes first and alone, and otherwise a New comes first
      When BRK1 sends IOC order "A" to buy 99 IWDAa at 80.10
      And BRK1 sends IOC order "B" to buy 100 IWDAa at 79
      Then BRK1 is sent
        | order | ExecType  | OrdStatus |
        | A     | Rejected  | Rejected  |
        | B     | New       | New       |
        | B     | Cancelled | Cancelled |

    Scenario: An order that fails a check after its New is rejected, and trades nothing
      Given market control runs "reject-after-new" with:
        | member |
        | BRK1   |
      And BRK1 on drop-copy is logged on
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | ExecType | OrdStatus | OrderID | CumQty | LeavesQty |
        | New      | New       | {id}    | 0      | 100       |
        | Rejected | Rejected  | {id}    | 0      | 0         |
      And BRK1 on drop-copy is sent nothing

  @IMC-ORD-15
  Rule: In an outage open orders are cancelled, and new ones are acknowledged and cancelled at once
    Source: IMC Technical Specification Guide 1.9, System Outages

    Scenario: Orders that are not yet filled are cancelled
      Given market control runs "hold-orders"
      And BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      And BRK2 sends FOK order "B" to sell 200 IWDAa at 80.00
      When market control runs "start-outage"
      Then BRK1 is sent
        | order | ExecType  | CumQty | LeavesQty |
        | A     | Cancelled | 0      | 0         |
      And BRK2 is sent
        | order | ExecType  |
        | B     | Cancelled |
      When market control runs "end-outage"
      And market control runs "release-orders"
      Then BRK1 is sent nothing

    Scenario: Without an outage, the open order is filled
      Given market control runs "hold-orders"
      And BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      When market control runs "release-orders"
      Then BRK1 is sent
        | order | ExecType |
        | A     | Filled   |

    Scenario: A valid order is acknowledged and cancelled, and an invalid one is still rejected
      Given market control runs "start-outage"
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      And BRK1 sends IOC order "B" to buy 99 IWDAa at 80.10
      Then BRK1 is sent
        | order | ExecType  | Text     |
        | A     | New       |          |
        | A     | Cancelled | /outage/ |
        | B     | Rejected  |          |
      When market control runs "end-outage"
      And BRK1 sends IOC order "C" to buy 100 IWDAa at 80.10
      Then BRK1 is sent
        | order | ExecType |
        | C     | New      |
        | C     | Filled   |
