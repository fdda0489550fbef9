@nasdaq-bx
@member
@market-data
Feature: Orders that change or leave

  @BX-BOOK-04
  Rule: Executions and cancels add up, and an order at zero shares is gone
    Source: BX TotalView-ITCH 4.0f, section 4.5

    Scenario Outline: An order is used up without a delete, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 1000 ACME at 25.01
      And order "B" arrives to sell 100 ACME at 25.02
      When order "A" trades 100
      And order "A" is reduced by 200
      And order "A" trades 300 at 25.005
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | offer | 400      | 25.01 |
        | offer | 100      | 25.02 |
      When order "A" trades 400
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | offer | 100      | 25.02 |
      When 400 random events happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:single-orders
    Scenario Outline: The order itself is forgotten, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 300 ACME at 25.01
      When order "A" is reduced by 100
      Then the member's order "A" from <feed> is
        | quantity |
        | 200      |
      When order "A" trades 200
      Then the member's order "A" from <feed> is gone

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-BOOK-05
  Rule: Order Executed takes shares from the order that it names, in a trade at that order's price
    Source: BX TotalView-ITCH 4.0f, section 4.5.1

    Scenario Outline: An order behind the first in its queue trades, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to buy 300 ACME at 24.99
      And order "B" arrives to buy 500 ACME at 24.99
      And order "C" arrives to buy 700 ACME at 24.98
      When order "B" trades 400
      And order "C" trades 50
      And order "A" trades 300
      Then the member's book for ACME from <feed> is
        | side | quantity | price |
        | bid  | 100      | 24.99 |
        | bid  | 650      | 24.98 |
      When 60 random adds and executions happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:trade-statistics
    Scenario Outline: The trade counts, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 900 ACME at 25.03
      When a buyer takes 150 ACME at 26.00 or better
      And a buyer takes 275 ACME at 26.00 or better
      Then the member's last trade for ACME from <feed> is 275 at 25.03
      And the member's volume for ACME from <feed> has grown by 425
      When 60 random adds and executions happen in ACME
      Then the member's volume for ACME from <feed> is the venue's
      And the member's last trade for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-BOOK-06
  Rule: Order Executed With Price is a trade at its own price, and the order keeps its display price
    Source: BX TotalView-ITCH 4.0f, section 4.5.2

    Scenario Outline: The rest of the order stays where it was, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 900 ACME at 25.03
      When order "A" trades 200 at 25.015
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | offer | 700      | 25.03 |
      When 30 random adds and price improvements happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:trade-statistics
    Scenario Outline: A printable execution counts at its own price, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 900 ACME at 25.03
      When order "A" trades 200 at 25.015
      Then the member's last trade for ACME from <feed> is 200 at 25.015
      And the member's volume for ACME from <feed> has grown by 200
      When 30 random adds and price improvements happen in ACME
      Then the member's volume for ACME from <feed> is the venue's
      And the member's last trade for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-BOOK-07
  Rule: Order Cancel takes some of an order's shares
    Source: BX TotalView-ITCH 4.0f, section 4.5.3

    Scenario Outline: The shares are those that go, not those that stay, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to buy 1000 ACME at 24.99
      When order "A" is reduced by 300
      Then the member's book for ACME from <feed> is
        | side | quantity | price |
        | bid  | 700      | 24.99 |
      When 40 random adds and cancels happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-BOOK-08
  Rule: Order Delete takes the whole order away
    Source: BX TotalView-ITCH 4.0f, section 4.5.4

    Scenario Outline: The other orders at its price stay, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 300 ACME at 25.01
      And order "B" arrives to sell 500 ACME at 25.01
      And order "C" arrives to buy 700 ACME at 24.99
      When order "B" is deleted
      And order "C" is deleted
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | offer | 300      | 25.01 |
      When 40 random adds and deletes happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-BOOK-09
  Rule: Order Replace gives a new reference number and new priority, and keeps side, symbol and attribution
    Source: BX TotalView-ITCH 4.0f, section 4.5.5

    Scenario Outline: A replaced sell order is still a sell order, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 300 ACME at 25.01
      And order "B" arrives to buy 400 ACME at 24.99
      When order "A" is replaced by order "C" for 800 at 25.04
      And order "B" is replaced by order "D" for 150 at 24.97
      And order "C" is replaced by order "E" for 650 at 25.02
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | bid   | 150      | 24.97 |
        | offer | 650      | 25.02 |
      When 40 random adds and replaces happen in ACME
      Then the member's book for ACME from <feed> is the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:single-orders
    Scenario Outline: The attribution carries over, and the Display code is the new one, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to sell 300 ACME at 25.01, attributed to MMKB
      And order "B" arrives to buy 400 ACME at 24.99
      When order "A" is replaced by order "C" for 800 at 25.04
      And order "B" is replaced by flash order "D" for 100 at 25.00
      Then the member's order "C" from <feed> is
        | symbol | side | quantity | price | attribution | flash |
        | ACME   | sell | 800      | 25.04 | MMKB        | no    |
      And the member's order "D" from <feed> is
        | side | quantity | flash |
        | buy  | 100      | yes   |
      And the member's order "A" from <feed> is gone

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

    @uses:queue-position
    Scenario Outline: The new order goes behind the others at its price, whatever its number, on <feed>
      Given the member follows ACME on <feed>
      And order "A" arrives to buy 300 ACME at 24.99
      And reference and match numbers count down
      And order "B" arrives to buy 300 ACME at 24.99
      And order "C" arrives to buy 300 ACME at 24.99
      When order "A" is replaced by order "D" for 200 at 24.99
      Then the member's queue to buy ACME at 24.99 from <feed> is "B", "C", "D"

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |
