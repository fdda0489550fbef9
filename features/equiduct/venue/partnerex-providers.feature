@equiduct
@venue
Feature: Who takes a PartnerEx order
  GMBBb's home market shows 10,000 on each side, at 22.45 and 22.48. In a relationship the customer is named first.

  @EQ-VBO-06
  Rule: An order trades at the VBBO only under an active relationship, with a provider that quotes, in an open market
    Source: Equiduct Trading Rules, Art. 24, 25, 28(1) and 32; Market Configuration, section 4; FIX Specification 2.8,
    section 3.2.3

    Background:
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And market control sets up the GMBBb relationship of BRK1 with MM1 for 5000

    Scenario Outline: A limit of <limit>
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at <limit> via PartnerEx
      Then BRK1 is sent
        | order | OrdStatus | CumQty   | AvgPx   |
        | A     | <status>  | <filled> | <price> |

      Examples:
        | limit | status    | filled | price |
        | 22.50 | Filled    | 1000   | 22.48 |
        | 22.47 | Cancelled | 0      | 0     |

    Scenario Outline: Nothing trades after <event>
      Given <event>
      When BRK1 sends order "A" to buy 1000 GMBBb at 22.50 via PartnerEx
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |

      Examples:
        | event                                                              |
        | MM1 closes its GMBBb quote                                         |
        | MM1 halts the GMBBb relationship of BRK1 with MM1                  |
        | market control runs "relationship-status BRK1 MM1 GMBBb suspended" |
        | the home market's state for GMBBb becomes halted                   |
        | market control runs "halt GMBBb"                                   |

    Scenario: Only a market maker in the instrument can provide
      Then market control refuses "relationship BRK1 BRK2 GMBBb 5000" because "BRK2 is not a market maker in GMBBb"

  @EQ-QUO-07
  Rule: A quote wider than the maximum spread does not count as open, unless the home market's is too wide as well
    Source: Equiduct Trading Rules, Art. 14(1) and (3); Market Configuration, section 1

    GMBBb's maximum spread is 20%.

    @ruling
    Scenario Outline: A quote of 20.25 to <offer>, with the home market at <home>
      Given market control sets up the GMBBb relationship of BRK1 with MM1 for 5000
      And the home market quotes GMBBb at <home>
      When MM1 opens its GMBBb quote with bid 200 at 20.25, offer 300 at <offer>
      Then MM1 is sent
        | message             | QuoteStatus |
        | Quote Status Report | Accepted    |
      And market control answers "alerts" with count <alerts>
      When BRK1 sends IOC order "A" to buy 100 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | CumQty   |
        | A     | <filled> |

      Examples:
        | offer | home           | alerts | filled |
        | 24.75 | 22.45 to 22.48 | 0      | 100    |
        | 24.76 | 22.45 to 22.48 | 1      | 0      |
        | 24.76 | 18.00 to 22.48 | 0      | 100    |

  @EQ-QUO-19
  Rule: A pair of limit orders flagged as market making counts as a quote
    Source: Equiduct Trading Rules, Art. 14(1)

    @extension
    @ruling
    Scenario Outline: A flagged bid, and an offer of <size> at <price> with OrderRestrictions <flag>
      Given market control sets up the GMBBb relationship of BRK1 with MM1 for 5000
      And MM1 sends order "B" to buy 100 GMBBb at 22.30 with:
        | OrderRestrictions |
        | 5                 |
      And MM1 sends order "C" to sell <size> GMBBb at <price> with:
        | OrderRestrictions |
        | <flag>            |
      When BRK1 sends IOC order "A" to buy 100 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | CumQty   |
        | A     | <filled> |

      Examples:
        | size | price | flag   | filled |
        | 100  | 22.60 | 5      | 100    |
        | 100  | 22.60 | (none) | 0      |
        | 99   | 22.60 | 5      | 0      |
        | 100  | 28.00 | 5      | 0      |

  @EQ-VBO-08
  Rule: Providers are tried in the customer's priority, each up to its maximum
    Source: Equiduct Trading Rules, Art. 26 and 28(3)

    Background:
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And MM2 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And market control sets up the GMBBb relationship of BRK1 with MM1 for 300
      And market control sets up the GMBBb relationship of BRK1 with MM2 for 500

    Scenario Outline: After <change>
      Given <change>
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | LastQty  | OrdStatus       |
        | <first>  | PartiallyFilled |
        | <second> | Cancelled       |

      Examples:
        | change                                                             | first | second |
        | MM2 amends the GMBBb relationship of BRK1 with MM2 to quantity 600 | 300   | 600    |
        | MM1 amends the GMBBb relationship of BRK1 with MM1 to quantity 400 | 500   | 400    |
        | BRK1 amends the GMBBb relationship of BRK1 with MM2 to priority 1  | 500   | 300    |

    Scenario: A firm's own liquidity comes first
      Given market control sets up the GMBBb relationship of MM2 with MM1 for 300
      And market control sets up the GMBBb relationship of MM2 with MM2 for 500
      When MM2 sends IOC order "A" to buy 500 GMBBb at market via PartnerEx
      Then MM1 is sent nothing

    Scenario: A FOK needs the providers' maximums to cover it
      When BRK1 sends FOK order "A" to buy 801 GMBBb at market via PartnerEx
      And BRK1 sends FOK order "B" to buy 800 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastQty | OrdStatus       |
        | A     | 0       | Cancelled       |
        | B     | 300     | PartiallyFilled |
        | B     | 500     | Filled          |

  @EQ-VBO-09
  Rule: A contra firm among the parties directs the order to that provider alone
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.2; Trading Rules, Art. 28(4)

    Scenario: The first provider is passed over, even for the rest
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And MM2 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And market control sets up the GMBBb relationship of BRK1 with MM1 for 5000
      And market control sets up the GMBBb relationship of BRK1 with MM2 for 500
      When BRK1 sends IOC order "A" to buy 800 GMBBb at market via PartnerEx directed to MM2
      Then BRK1 is sent
        | LastQty | OrdStatus | Parties                       |
        | 500     | Cancelled | BRK1/C/1, EMCF/C/21, MM2/C/17 |

  @EQ-VBO-10
  Rule: A provider's declaration limits what it takes
    Source: Equiduct Trading Rules, Art. 25(1)

    Background:
      Given the venue has these settings:
        """
        logins: { MM2: { allDay: false } }
        relationships:
        - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 500, daily: 800, clients: { RETAIL: 50 } }
        - { customer: BRK2, provider: MM2, symbol: GMBBb, quantity: 5000, minimum: 200 }
        """
      And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And MM2 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60

    Scenario: An all-day provider's maximum for a client, for an order and for the instrument
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx with:
        | SenderSubID |
        | RETAIL      |
      And BRK1 sends IOC order "B" to buy 1000 GMBBb at market via PartnerEx
      And BRK1 sends IOC order "C" to sell 1000 GMBBb at market via PartnerEx
      And BRK1 sends IOC order "D" to buy 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | CumQty |
        | A     | 50     |
        | B     | 500    |
        | C     | 250    |
        | D     | 0      |

    Scenario: The minimum of a provider that skips the opening and the closing
      When BRK2 sends IOC order "A" to buy 199 GMBBb at market via PartnerEx
      And BRK2 sends IOC order "B" to buy 200 GMBBb at market via PartnerEx
      Then BRK2 is sent
        | order | CumQty |
        | A     | 0      |
        | B     | 200    |
      And market control refuses "relationship BRK2 MM1 GMBBb 500 minimum=200" because "MM1 quotes GMBBb all day"

  @EQ-VBO-11
  Rule: Without a declaration, IOC and FOK orders can trade in the pool with the provider that offers most
    Source: Equiduct Trading Rules, Art. 28(2) and 35

    Background:
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And MM2 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And market control runs "pool MM1 GMBBb 400"

    @extension
    @ruling
    Scenario: One provider takes each order, on the sides that it offers
      Given market control runs "pool MM2 GMBBb 600 sell"
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via Zenith
      And BRK1 sends IOC order "B" to sell 1000 GMBBb at market via Zenith
      And BRK1 sends FOK order "C" to buy 601 GMBBb at market via Zenith
      And BRK1 sends order "D" to buy 100 GMBBb at 22.48 via Zenith
      Then BRK1 is sent
        | order | ExecType | CumQty | AvgPx | Parties                       |
        | A     | Trade    | 600    | 22.48 | BRK1/C/1, EMCF/C/21, MM2/C/17 |
        | B     | Trade    | 400    | 22.45 | BRK1/C/1, EMCF/C/21, MM1/C/17 |
        | C     | Trade    | 0      |       |                               |
        | D     | Rejected |        |       |                               |

    @extension
    @ruling
    Scenario: Chance decides between equal offers
      Given market control runs "pool MM2 GMBBb 400"
      When BRK1 sends, 40 times over, IOC order "A" to buy 10 GMBBb at market via Zenith
      Then MM1 is sent an Execution Report
      And MM2 is sent an Execution Report

  @EQ-VBO-20
  Rule: An order that breaks the fair usage limits, or comes from an excluded member, is rejected
    Source: Equiduct Trading Rules, Art. 27 and 33

    Background:
      Given the venue has these settings:
        """
        fairUsage: { orderValue: 22500, dailyValue: 50000, ordersPerMinute: 2 }
        """
      And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And market control sets up the GMBBb relationship of BRK1 with MM1 for 5000

    Scenario: The size of an order, their frequency and the day's volume
      When BRK1 sends IOC order "A" to buy 1001 GMBBb at 22.50 via PartnerEx
      And BRK1 sends IOC order "B" to buy 1000 GMBBb at 22.50 via PartnerEx
      And BRK1 sends IOC order "C" to buy 1000 GMBBb at 22.50 via PartnerEx
      And BRK1 sends IOC order "D" to buy 1 GMBBb at 22.50 via PartnerEx
      And the market clock moves to "10:01:01"
      And BRK1 sends IOC order "E" to buy 223 GMBBb at 22.50 via PartnerEx
      And BRK1 sends IOC order "F" to buy 222 GMBBb at 22.50 via PartnerEx
      Then BRK1 is sent
        | order | OrdStatus | Text       |
        | A     | Rejected  | /an order/ |
        | B     | Filled    |            |
        | C     | Filled    |            |
        | D     | Rejected  | /a minute/ |
        | E     | Rejected  | /a day/    |
        | F     | Filled    |            |

    Scenario: An excluded customer is rejected, and an excluded provider is passed over
      When market control runs "exclude BRK1"
      And BRK1 sends IOC order "A" to buy 100 GMBBb at 22.50 via PartnerEx
      And market control runs "readmit BRK1"
      And market control runs "exclude MM1 GMBBb"
      And BRK1 sends IOC order "B" to buy 100 GMBBb at 22.50 via PartnerEx
      Then BRK1 is sent
        | order | OrdStatus | CumQty |
        | A     | Rejected  | 0      |
        | B     | Cancelled | 0      |
