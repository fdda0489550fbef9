@equiduct
@venue
Feature: What becomes of a PartnerEx order
  GMBBb's home market shows 10,000 on each side, at 22.45 and 22.48. MM1 takes up to 500 of each of BRK1's orders.

  Background:
    Given the venue has these settings:
      """
      logins: { BRK2: { whileVbboHalted: reject }, MM1: { account: HOUSE } }
      relationships:
      - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 500 }
      """
    And MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60

  @EQ-VBO-04
  Rule: Nothing trades at a VBBO that is crossed or halted, and each firm chooses whether its orders wait
    Source: Equiduct Trading Rules, Art. 30(2) i and 31

    Scenario Outline: While <state>
      Given market control runs "<start>"
      When BRK1 sends order "A" to buy 400 GMBBb at 22.48 via PartnerEx
      And BRK2 sends order "B" to buy 400 GMBBb at 22.48 via PartnerEx
      Then BRK1 is sent
        | order | ExecType |
        | A     | New      |
      And BRK2 is sent
        | order | ExecType | Text      |
        | B     | Rejected | /<state>/ |
      When market control runs "<end>"
      Then BRK1 is sent
        | order | OrdStatus | LastPx | MatchType |
        | A     | Filled    | 22.48  | PEX       |

      Examples:
        | state   | start                                | end                                 |
        | halted  | halt-vbbo GMBBb                      | resume-vbbo GMBBb                   |
        | crossed | reference-book GMBBb 22.49 none CEUX | reference-book GMBBb none none CEUX |

  @EQ-VBO-07
  Rule: A PartnerEx IOC or FOK never rests, and is rejected without an active relationship or in an auction
    Source: Equiduct FIX Specification 2.8, section 3.2.3

    Scenario: The rest of an IOC neither trades in the book nor stays there
      Given BRK2 offers 300 GMBBb at 22.49
      When BRK1 sends IOC order "A" to buy 800 GMBBb at 22.50 via PartnerEx
      Then BRK1 is sent
        | order | OrdStatus | CumQty |
        | A     | Cancelled | 500    |
      And hybridbook-1 publishes
        | message | tradeType |
        | Trade   | B         |

    Scenario Outline: <case>
      Given <event>
      When <firm> sends <kind> order "A" to buy 100 GMBBb at 22.50 via <where>
      Then <firm> is sent
        | order | ExecType |
        | A     | Rejected |

      Examples:
        | case                        | event                                              | firm | kind | where                     |
        | No relationship             | BRK2 is logged on                                  | BRK2 | IOC  | PartnerEx                 |
        | None with the firm named    | BRK1 is logged on                                  | BRK1 | FOK  | PartnerEx directed to MM2 |
        | A halted relationship       | BRK1 halts the GMBBb relationship of BRK1 with MM1 | BRK1 | IOC  | PartnerEx                 |
        | An IOC in the closing call  | the market clock moves to "17:31:00"               | BRK1 | IOC  | PartnerEx                 |
        | A FOK in a day-time auction | market control runs "auction GMBBb"                | BRK1 | FOK  | PartnerEx                 |

  @EQ-VBO-12
  Rule: A sweep is for the provider's default account
    Source: Equiduct FIX Specification 2.8, section 3.2.3

    Scenario: The account is the one that market control has recorded
      Given BRK2 bids for 100 GMBBb at 22.47
      When BRK1 sends IOC order "A" to sell 500 GMBBb at market via PartnerEx
      Then MM1 is sent
        | ExecType  | Side | LastPx | Account |
        | Triggered | Sell | 22.47  | HOUSE   |
        | Trade     | Buy  | 22.454 |         |

  @EQ-VBO-16
  Rule: The rest of a limit order waits in the book, and goes back to the provider when the EBBO reaches it
    Source: Equiduct FIX Specification 2.8, section 3.2.3; Trading Rules, Art. 34(2)

    Scenario: The rest can be traded in the book
      When BRK1 sends order "A" to buy 800 GMBBb at 22.48 via PartnerEx
      Then hybridbook-1 publishes
        | message   | quantity | price |
        | Trade     |          | 22.48 |
        | Add Order | 300      | 22.48 |
      When BRK2 sells 300 GMBBb at 22.48
      Then BRK1 is sent
        | order | OrdStatus | LastQty | MatchType |
        | A     | Filled    | 300     | HYB       |

    Scenario: It trades what has newly come within its limit, unannounced, and keeps its place
      Given BRK1 has order "A" to buy 800 GMBBb at 22.46 via PartnerEx
      And BRK2 has order "B" to buy 100 GMBBb at 22.46
      When the home market quotes GMBBb at 22.44 to 22.47
      Then BRK1 is sent nothing
      When market control runs "reference-book GMBBb 22.44 200@22.46,9000@22.47"
      Then BRK1 is sent
        | order | ExecType | LastQty | LastPx | LeavesQty | MatchType |
        | A     | Trade    | 200     | 22.46  | 600       | PEX       |
      When MM2 sells 100 GMBBb at 22.46
      Then BRK1 is sent
        | order | LastQty |
        | A     | 100     |
      And BRK2 is sent nothing

    Scenario: Two orders that the market passes both get the better price
      Given BRK1 has order "A" to sell 100 GMBBb at 22.47 via PartnerEx
      And BRK1 has order "B" to sell 100 GMBBb at 22.46 via PartnerEx
      When the home market quotes GMBBb at 22.50 to 22.52
      Then BRK1 is sent
        | order | OrdStatus | LastPx |
        | B     | Filled    | 22.50  |
        | A     | Filled    | 22.50  |

  @EQ-VBO-17
  Rule: A trade through its limit on the home market fills a resting order at the limit, up to that trade's size
    Source: Equiduct Trading Rules, Art. 34(2) b

    Background:
      Given BRK1 has order "A" to buy 200 GMBBb at 22.46 via PartnerEx
      And BRK1 has order "B" to buy 200 GMBBb at 22.46 via PartnerEx

    Scenario: A trade below the limit is shared in priority
      When the home market prints a trade of 250 GMBBb at 22.45
      Then BRK1 is sent
        | order | LastQty | LastPx | MatchType |
        | A     | 200     | 22.46  | PEX       |
        | B     | 50      | 22.46  | PEX       |

    Scenario: A trade at the limit, or on another market, fills nothing
      When the home market prints a trade of 250 GMBBb at 22.46
      And CEUX prints a trade of 250 GMBBb at 22.45
      Then BRK1 is sent nothing

  @EQ-VBO-18
  Rule: The rest of a market order waits briefly as a Safe order, is tried once more, and is then cancelled
    Source: Equiduct FIX Specification 2.8, section 3.2.3; Trading Rules, Art. 34(1)

    @ruling
    Scenario: It follows the offer for five seconds
      When BRK1 sends order "A" to buy 1200 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | OrdStatus       | LastQty |
        | A     | PartiallyFilled | 500     |
      And hybridbook-1 publishes
        | message   | quantity | price |
        | Trade     |          | 22.48 |
        | Add Order | 700      | 22.48 |
      When the home market quotes GMBBb at 22.45 to 22.49
      And the market clock moves to "10:00:04"
      Then BRK1 is sent nothing
      And hybridbook-1 publishes
        | message      | price |
        | Order Cancel |       |
        | Add Order    | 22.49 |
      When the market clock moves to "10:00:06"
      Then BRK1 is sent
        | order | ExecType  | LastQty | LastPx | CumQty |
        | A     | Trade     | 500     | 22.49  | 1000   |
        | A     | Cancelled |         |        | 1000   |

  @EQ-VBO-21
  Rule: ALP orders rest on their own feed, for Apex orders alone
    Source: Equiduct Market Configuration, sections 7 and 14; ITCHMD Specification 1.19, sections 2 and 5.8

    @extension
    @ruling
    Scenario: An Apex order takes those no worse than the VBBO before it goes to the provider
      When BRK2 sends order "B" to sell 100 GMBBb at 22.47 via ALP
      And BRK2 sends order "C" to sell 100 GMBBb at 22.48 via ALP
      And BRK2 sends order "D" to sell 100 GMBBb at 22.49 via ALP
      And MM2 sends IOC order "E" to buy 100 GMBBb at 22.49
      Then hybridbook-1 publishes nothing
      And alp-1 publishes
        | message   | price | displayFlag |
        | Add Order | 22.47 | A           |
        | Add Order | 22.48 | A           |
        | Add Order | 22.49 | A           |
      When BRK1 sends IOC order "A" to buy 400 GMBBb at market via PartnerEx
      Then hybridbook-1 publishes
        | message | tradeType | sharesTraded | price |
        | Trade   | b         | 100          | 22.47 |
        | Trade   | b         | 100          | 22.48 |
        | Trade   | B         | 200          | 22.48 |
      And alp-1 publishes
        | message      | quantityDecrement |
        | Order Cancel | 100               |
        | Order Cancel | 100               |

    @extension
    Scenario: A sale to an ALP bid prints as s
      Given BRK2 has order "B" to buy 100 GMBBb at 22.46 via ALP
      When BRK1 sends IOC order "A" to sell 60 GMBBb at market via PartnerEx
      Then hybridbook-1 publishes
        | message | tradeType | price |
        | Trade   | s         | 22.46 |

    @extension
    Scenario: An ALP order is a resting limit order worth at least EUR 10
      When BRK2 sends order "A" to buy 199 PENYe at 0.05 via ALP
      And BRK2 sends order "B" to buy 200 PENYe at 0.05 via ALP
      And BRK2 sends IOC order "C" to buy 200 PENYe at 0.05 via ALP
      Then BRK2 is sent
        | order | ExecType |
        | A     | Rejected |
        | B     | New      |
        | C     | Rejected |

    @extension
    Scenario: It can be entered in the opening freeze, and takes no part in the cross
      Given the market clock moves overnight to "2025-06-12 08:59:59"
      When BRK2 logs on
      And BRK2 sends order "A" to buy 100 GMBBb at 22.50 via ALP
      And the market clock moves to "09:00:00"
      And the home market opens GMBBb at 22.46
      And the market clock moves to "09:00:10"
      Then BRK2 is sent
        | order | ExecType |
        | A     | New      |

  @EQ-VBO-19
  Rule: Resting PartnerEx orders join the opening; afterwards limit orders stay in the book and ATO orders expire
    Source: Equiduct FIX Specification 2.8, section 3.2.3

    Scenario: One fills in the cross, one expires and one rests
      Given the market clock moves overnight to "2025-06-12 08:55:00"
      And BRK1 logs on
      And BRK1 has order "A" to buy 100 GMBBb at 22.47 via PartnerEx
      And BRK1 has ATO order "B" to buy 100 GMBBb at 22.40 via PartnerEx
      And BRK1 has order "C" to buy 100 GMBBb at 22.41 via PartnerEx
      When the market clock moves to "08:59:59"
      And BRK1 sends order "D" to buy 100 GMBBb at 22.47 via PartnerEx
      And the market clock moves to "09:00:00"
      And the home market opens GMBBb at 22.46
      And the market clock moves to "09:00:10"
      And BRK2 sells 100 GMBBb at 22.41
      Then BRK1 is sent
        | order | ExecType | LastPx |
        | D     | Rejected |        |
        | A     | Trade    | 22.46  |
        | B     | Expired  |        |
        | C     | Trade    | 22.41  |
