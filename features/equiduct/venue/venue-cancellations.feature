@equiduct
@venue
Feature: Orders and trades that the venue cancels

  @EQ-AMD-17
  @ruling
  Rule: A corporate action cancels the instrument's orders before its ex-day opens
    Source: Equiduct Trading Rules, Art. 13(1) and (2); Market Configuration, section 9; FIX Specification 2.8, section
    4.3.3

    Scenario Outline: A <action>
      Given BRK1 has GTC order "A" to buy 100 GMBBb at 22.40
      And BRK1 has GTC order "B" to buy 100 IVVBb at 41
      When market control runs "corporate-action GMBBb <action>"
      Then BRK1 is sent nothing
      When the market clock moves overnight to "07:00"
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType  | ExecRestatementReason |
        | A     | Cancelled | 0                     |
        | B     | Restated  | 99                    |

      Examples:
        | action            |
        | dividend          |
        | rights-issue      |
        | spin-off          |
        | capital-repayment |
        | split             |
        | reverse-split     |
        | bankruptcy        |
        | delisting         |
        | isin-change       |

    Scenario: A later ex-day spares the order until then
      Given BRK1 has GTC order "A" to buy 100 GMBBb at market with stop 22.60
      And market control runs "corporate-action GMBBb dividend 2025-06-13"
      When the next trading day begins
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |
      When the next trading day begins
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType  |
        | A     | Cancelled |

    Scenario: An action is over once its ex-day has begun
      Given market control runs "corporate-action GMBBb dividend"
      And the next trading day begins
      And BRK1 has GTC order "A" to buy 100 GMBBb at 22.40
      When the next trading day begins
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType |
        | A     | Restated |

    Scenario: News on the ex-day itself cancels at once
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      When market control runs "corporate-action GMBBb split 2025-06-11"
      Then BRK1 is sent
        | order | ExecType  | ExecRestatementReason | Text    |
        | A     | Cancelled | 0                     | /split/ |

  @EQ-AMD-18
  Rule: A move of the listing to an ineligible market cancels the instrument's orders
    Source: Equiduct Trading Rules, Art. 13(3); Market Configuration, section 9

    Scenario: The listing moves overnight
      Given BRK1 has GTC order "A" to buy 100 GMBBb at 22.40
      And market control runs "corporate-action GMBBb listing-change"
      When the next trading day begins
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType  |
        | A     | Cancelled |

  @EQ-AMD-19
  Rule: Market control can cancel a member's orders, or a suspended instrument's orders and quotes
    Source: Equiduct Trading Rules, Art. 13(4), 13(5) and 14(5); Market Configuration, section 9

    Background:
      Given BRK1 has order "A" to buy 100 GMBBb at 22.40
      And BRK1 has order "B" to buy 100 IVVBb at 41
      And BRK2 has ATC order "C" to buy 100 GMBBb at 22.40

    Scenario: A member's
      When market control runs "cancel-orders BRK1"
      Then BRK1 is sent
        | order | ExecType  |
        | A     | Cancelled |
        | B     | Cancelled |
      And BRK2 is sent nothing

    Scenario: An instrument's
      Given market control suspends GMBBb
      When market control runs "cancel-orders symbol=GMBBb"
      Then BRK1 is sent
        | order | ExecType  |
        | A     | Cancelled |
      And BRK2 is sent
        | order | ExecType  |
        | C     | Cancelled |

  @EQ-AMD-20
  Rule: A change of tick size cancels the orders whose price is no longer valid, and no others
    Source: Equiduct Market Configuration, section 9

    Scenario: With 1,000 trades a day, the tick becomes 0.02
      Given BRK1 has GTC order "A" to buy 100 GMBBb at 22.41
      And BRK1 has GTC order "B" to buy 100 GMBBb at 22.42
      And market control runs "tick-band GMBBb 1000"
      When the next trading day begins
      And BRK1 logs on again
      And BRK1 sends order "C" to buy 100 GMBBb at 22.41
      Then BRK1 is sent
        | order | ExecType  |
        | A     | Cancelled |
        | B     | Restated  |
        | C     | Rejected  |

    Scenario: A market order has no price to be wrong
      Given BRK1 has GTC order "A" to buy 100 GMBBb at market with stop 22.60
      And BRK1 has GTC order "B" to sell 100 GMBBb at 22.51
      And market control runs "tick-band GMBBb 1000"
      When the next trading day begins
      And BRK1 logs on again
      Then BRK1 is sent
        | order | ExecType  | Text        |
        | B     | Cancelled | /tick size/ |
        | A     | Restated  |             |

  @EQ-RPT-08
  Rule: A mistrade loses at least EUR 500, at a price over 5% from the mean of the day's last three reference trades
    Source: Equiduct Trading Rules, Art. 41(2) and (4)

    Scenario Outline: <quantity> at <price> is a mistrade, where the last three have a mean of 40
      Given the home market prints a trade of 100 IVVBb at 42
      And the home market prints a trade of 100 IVVBb at 39
      And the home market prints a trade of 100 IVVBb at 40
      And the home market prints a trade of 100 IVVBb at 41
      And BRK2 offers <quantity> IVVBb at <price>
      And BRK1 has order "A" to buy <quantity> IVVBb at <price>
      And the home market prints a trade of 100 IVVBb at <price>
      When market control runs "mistrade"
      Then BRK1 is sent
        | order | ExecType    |
        | A     | TradeCancel |

      Examples:
        | quantity | price |
        | 200      | 42.50 |
        | 1000     | 42.01 |
        | 1000     | 37.99 |

    Scenario Outline: <quantity> at <price> is none, after a single trade at 40
      Given the home market prints a trade of 100 IVVBb at 40
      And BRK2 offers <quantity> IVVBb at <price>
      When BRK1 buys <quantity> IVVBb at <price>
      Then market control refuses "mistrade" because "<reason>"

      Examples:
        | quantity | price | reason            |
        | 199      | 42.50 | less than EUR 500 |
        | 1000     | 42.00 | within 5%         |
        | 1000     | 38.00 | within 5%         |

    Scenario: Yesterday's trades do not count
      Given the home market prints a trade of 100 IVVBb at 40
      And the next trading day begins
      And BRK2 offers 1000 IVVBb at 45
      When BRK1 buys 1000 IVVBb at 45
      Then market control refuses "mistrade" because "no reference trade"

    Scenario Outline: <quantity> at <price> is none, after trades at 39 and 41
      Given the home market prints a trade of 100 IVVBb at 39
      And the home market prints a trade of 100 IVVBb at 41
      And BRK2 offers <quantity> IVVBb at <price>
      When BRK1 buys <quantity> IVVBb at <price>
      Then market control refuses "mistrade" because "<reason>"

      Examples:
        | quantity | price | reason            |
        | 199      | 37.50 | less than EUR 500 |
        | 199      | 42.50 | less than EUR 500 |
        | 1000     | 42.00 | mean, 40          |

  @EQ-RPT-09
  Rule: A mistrade request more than an hour late is refused, but the trade can be cancelled if both parties ask
    Source: Equiduct Trading Rules, Art. 41(7), 41(9) and 42

    Background:
      Given the home market prints a trade of 100 IVVBb at 40
      And BRK2 offers 1000 IVVBb at 45
      And BRK1 has order "A" to buy 1000 IVVBb at 45

    Scenario: On the hour
      Given the market clock moves to "11:00"
      When market control runs "mistrade"
      Then BRK1 is sent
        | order | ExecType    |
        | A     | TradeCancel |

    Scenario: A second later
      When the market clock moves to "11:00:01"
      Then market control refuses "mistrade" because "more than one hour"
      And BRK1 is sent nothing
      When market control cancels the last trade
      Then BRK1 is sent
        | order | ExecType    |
        | A     | TradeCancel |
