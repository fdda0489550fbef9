@equiduct
@venue
Feature: The volume-weighted best bid and offer
  XBRU is GMBBb's home market, and CEUX and TQEX are its other reference markets. The home market starts with 10,000
  on each side, at 22.45 and 22.48.

  Background:
    Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
    And market control sets up the GMBBb relationship of BRK1 with MM1 for 5000

  @EQ-VBO-01
  Rule: The VBBO is the volume-weighted price across the hybrid book and the reference markets
    Source: Equiduct Trading Rules, Art. 29, 30(1) and 30(2) i; Market Configuration, section 10

    Scenario: Three markets and the book make one price
      Given market control runs "reference-book GMBBb 22.45 100@22.48,900@22.52"
      And market control runs "reference-book GMBBb none 200@22.47 CEUX"
      And market control runs "reference-book GMBBb none 300@22.49 TQEX"
      And BRK2 offers 400 GMBBb at 22.50
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastQty | LastPx | MatchType |
        | A     | 1000    | 22.489 | PEX       |

    Scenario: A market in another currency does not count
      Given market control runs "reference-book GMBBb 1000@22.47 none CHIX"
      When BRK1 sends IOC order "A" to sell 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastPx |
        | A     | 22.45  |

    Scenario: The feed follows a change that counts, and is silent on one that does not
      When BRK2 bids for 500 GMBBb at 22.44
      Then vbbo-1 publishes nothing
      When BRK2 bids for 167 GMBBb at 22.46
      Then vbbo-1 publishes
        | message      | orderId | quantity | price   |
        | Order Cancel | /^RMS/  |          |         |
        | Add Order    | /^RMS/  | 334      | 22.455  |
        | Order Cancel | /^SMS/  |          |         |
        | Add Order    | /^SMS/  | 445      | 22.4538 |
        | Order Cancel | /^PEX/  |          |         |
        | Add Order    | /^PEX/  | 5000     | 22.4503 |

  @EQ-VBO-02
  Rule: The VBBO has four decimals
    Source: Equiduct FIX Specification 2.8, sections 5.2 and 5.2.4; Market Configuration, section 6.2

    @ruling
    Scenario Outline: The specification's example: a <side> of <quantity>
      Given the home market shows no prices for GMBBb
      And MM1 amends its GMBBb quote to bid 450 at 22.45, offer 100 at 22.49
      And MM2 opens its GMBBb quote with bid 250 at 22.44, offer 200 at 22.49
      And BRK2 bids for 300 GMBBb at 22.45
      And BRK2 bids for 400 GMBBb at 22.43
      And BRK2 offers 300 GMBBb at 22.48
      And BRK2 offers 250 GMBBb at 22.49
      And BRK2 offers 100 GMBBb at 22.51
      When BRK1 sends IOC order "A" to <side> <quantity> GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastQty    | LastPx  |
        | A     | <quantity> | <price> |

      Examples:
        | side | quantity | price   |
        | sell | 400      | 22.45   |
        | buy  | 400      | 22.4825 |
        | sell | 800      | 22.4494 |
        | buy  | 800      | 22.4863 |

  @EQ-VBO-03
  Rule: Hidden quantity in the hybrid book counts, and volume beyond the depth takes the last price
    Source: Equiduct Trading Rules, Art. 30(2) i

    The venue is told only what the reference markets show, so their hidden quantity cannot count.

    Scenario: An iceberg counts in full
      Given market control runs "reference-book GMBBb 22.45 500@22.48,500@22.52"
      And BRK2 has order "B" to sell 1000 GMBBb at 22.50 showing 100
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastQty | LastPx |
        | A     | 1000    | 22.49  |

    Scenario: The last level, the quote's offer, stands in for what is missing
      Given market control runs "reference-book GMBBb 22.45 500@22.48"
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastQty | LastPx |
        | A     | 1000    | 22.54  |

  @EQ-VBO-05
  Rule: Reference markets and their depth are set for each instrument, and can change during the day
    Source: Equiduct Trading Rules, Art. 29(2) and (4)

    Scenario: A substitute market, of which two levels count
      Given market control runs "reference-book GMBBb 22.44 100@22.49,100@22.50,800@22.51 CHIX"
      When market control runs "reference-markets GMBBb CHIX 2"
      And BRK1 sends IOC order "A" to buy 400 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastPx  |
        | A     | 22.5475 |
      And market control answers "vbbo GMBBb 100" with bid 22.44

  @EQ-VBO-12
  Rule: Better orders on the other side are swept for the provider first
    Source: Equiduct Trading Rules, Art. 30(2) ii; FIX Specification 2.8, sections 3.2.3 and 4.3.3

    Scenario: Two offers inside the VBBO are bought at their limits, and one at the VBBO or beyond stays
      Given BRK2 has order "B" to sell 100 GMBBb at 22.46
      And BRK2 has order "C" to sell 200 GMBBb at 22.47
      And BRK2 has order "D" to sell 300 GMBBb at 22.48
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then MM1 is sent
        | ExecType  | OrdStatus | TimeInForce | ClOrdID | OrderCapacity | Side | LastQty | LastPx | MatchType |
        | Triggered | Filled    | FOK         | "Q1"    | Principal     | Buy  | 100     | 22.46  | HYB       |
        | Triggered | Filled    | FOK         | "Q1"    | Principal     | Buy  | 200     | 22.47  | HYB       |
        | Trade     | Filled    |             | "Q1"    | Principal     | Sell | 1000    | 22.476 | PEX       |
      And BRK2 is sent
        | order | OrdStatus | LastPx |
        | B     | Filled    | 22.46  |
        | C     | Filled    | 22.47  |
      And hybridbook-1 publishes
        | message        | sharesTraded | tradeType | price  |
        | Order Executed | 100          |           |        |
        | Order Executed | 200          |           |        |
        | Trade          | 1000         | B         | 22.476 |

    Scenario: An offer at exactly the VBBO is not swept
      Given BRK2 offers 300 GMBBb at 22.48
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then BRK2 is sent nothing

  @EQ-VBO-13
  Rule: A better order on the same side prevents the trade
    Source: Equiduct Trading Rules, Art. 30(2) ii

    Scenario Outline: A bid of <bid> in the book, with the VBBO's offer at 22.48
      Given BRK2 bids for 10 GMBBb at <bid>
      When BRK1 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | CumQty   |
        | A     | <filled> |

      Examples:
        | bid   | filled |
        | 22.48 | 1000   |
        | 22.49 | 0      |

  @EQ-VBO-14
  Rule: A provider's price improvement sets the price
    Source: Equiduct Trading Rules, Art. 30(2) iv; FIX Specification 2.8, section 4.3.4

    @ruling
    Scenario Outline: <ticks> ticks of 0.0001 on a <side>
      Given market control runs "relationship BRK1 MM1 GMBBb 5000 improvement=<ticks>"
      When BRK1 sends IOC order "A" to <side> 1000 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | order | LastPx  |
        | A     | <price> |

      Examples:
        | ticks | side | price   |
        | 25    | buy  | 22.4775 |
        | 25    | sell | 22.4525 |
        | 900   | buy  | 22.45   |

  @EQ-VBO-15
  Rule: The provider is told of its fill under its QuoteID, and its quote stays as it was
    Source: Equiduct FIX Specification 2.8, sections 3.2.1, 3.2.3 and 4.3.3

    Scenario: A fill larger than the quote
      When BRK1 sends IOC order "A" to sell 1000 GMBBb at market via PartnerEx
      And MM1 asks for the status of its GMBBb quote
      Then MM1 is sent
        | message             | OrderID | SecondaryClOrdID | Side | LastQty | CumQty | QuoteID | BidSize | BidPx |
        | Execution Report    | {quote} | {quote}          | Buy  | 1000    | 0      |         |         |       |
        | Quote Status Report |         |                  |      |         |        | {quote} | 200     | 22.30 |
      And hybridbook-1 publishes
        | message | tradeType |
        | Trade   | S         |

  @EQ-VBO-22
  Rule: A PartnerEx trade settles as its relationship says, or else as the instrument does
    Source: Equiduct FIX Specification 2.8, sections 4.3.2 and 4.3.3

    Scenario: The instrument's clearing house
      When BRK1 sends IOC order "A" to buy 100 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | Parties                       | SettlType |
        | BRK1/C/1, EMCF/C/21, MM1/C/17 | (none)    |

    Scenario Outline: The relationship's settlement location, <location>
      Given market control runs "relationship BRK1 MM1 GMBBb 5000 settlement=<location> settlType=2"
      When BRK1 sends IOC order "A" to buy 100 GMBBb at market via PartnerEx
      Then BRK1 is sent
        | Parties                                    | SettlType |
        | BRK1/C/1, <location>/<source>/10, MM1/C/17 | 2         |
      And MM1 is sent
        | Parties                                    | SettlType |
        | MM1/C/1, <location>/<source>/10, BRK1/C/17 | 2         |

      Examples:
        | location | source |
        | CREST    | C      |
        | MGTCBEBE | B      |
