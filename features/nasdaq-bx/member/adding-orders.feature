@nasdaq-bx
@member
@market-data
Feature: Orders that join the book

  @BX-BOOK-01
  Rule: An Add Order puts an order in its stock's book
    Source: BX TotalView-ITCH 4.0f, section 4.4.1

    Scenario Outline: Orders add up at their prices, on <feed>
      Given the member follows ACME on <feed>
      When these orders arrive in ACME:
        | side | quantity | price   |
        | buy  | 300      | 24.98   |
        | sell | 70000    | 25.0125 |
        | buy  | 250      | 24.98   |
        | buy  | 100      | 24.99   |
      And order "X" arrives to buy 900 BOLT at 8.40
      Then the member's book for ACME from <feed> is
        | side  | quantity | price   |
        | bid   | 100      | 24.99   |
        | bid   | 550      | 24.98   |
        | offer | 70000    | 25.0125 |
      When 40 random adds happen in ACME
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
    Scenario Outline: Each order is known by its reference number, on <feed>
      Given the member follows ACME on <feed>
      When order "A" arrives to sell 300 ACME at 25.02
      And order "B" arrives to buy 200 ACME at 24.97 as a flash order
      Then the member's order "A" from <feed> is
        | symbol | side | quantity | price | attribution | flash |
        | ACME   | sell | 300      | 25.02 | (none)      | no    |
      And the member's order "B" from <feed> is
        | symbol | side | quantity | price | attribution | flash |
        | ACME   | buy  | 200      | 24.97 | (none)      | yes   |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-BOOK-02
  Rule: An Add Order with MPID Attribution is an order like any other, with its participant's name
    Source: BX TotalView-ITCH 4.0f, section 4.4.2

    Scenario Outline: Attributed orders are in the book, on <feed>
      Given the member follows ACME on <feed>
      When order "A" arrives to buy 400 ACME at 24.95, attributed to MMKA
      And order "B" arrives to sell 600 ACME at 25.05, attributed to SSSS
      Then the member's book for ACME from <feed> is
        | side  | quantity | price |
        | bid   | 400      | 24.95 |
        | offer | 600      | 25.05 |
      When 20 random attributed adds happen in ACME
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
    Scenario Outline: The attribution is kept, and is not taken for a Display code, on <feed>
      Given the member follows ACME on <feed>
      When order "A" arrives to sell 600 ACME at 25.05, attributed to SBRK
      Then the member's order "A" from <feed> is
        | side | quantity | price | attribution | flash |
        | sell | 600      | 25.05 | SBRK        | no    |
      When 6 random attributed adds happen in ACME
      Then the member's latest orders in ACME from <feed> are the venue's

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |

  @BX-BOOK-03
  Rule: Order reference numbers need not increase
    Source: BX TotalView-ITCH 4.0f, section 4.4 and appendix A

    Scenario Outline: Numbers that count down, on <feed>
      Given the member follows ACME on <feed>
      And reference and match numbers count down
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

  @BX-BOOK-10
  Rule: A flash order is in the book at once, and Order Display makes it an ordinary one
    Source: BX TotalView-ITCH 4.0f, sections 4.4.1 and 4.5.6

    Scenario Outline: It counts once, before and after, on <feed>
      Given the member follows ACME on <feed>
      When order "A" arrives to buy 500 ACME at 24.99 as a flash order
      Then the member's book for ACME from <feed> is
        | side | quantity | price |
        | bid  | 500      | 24.99 |
      When the market clock moves to "+500ms"
      And 10 random adds and flash orders happen in ACME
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
    Scenario Outline: Only the order that is named stops being a flash order, on <feed>
      Given the member follows ACME on <feed>
      When order "A" arrives to buy 500 ACME at 24.99 as a flash order
      And the market clock moves to "+300ms"
      And order "B" arrives to buy 200 ACME at 24.99 as a flash order
      And the market clock moves to "+300ms"
      Then the member's order "A" from <feed> is
        | quantity | flash |
        | 500      | no    |
      And the member's order "B" from <feed> is
        | quantity | flash |
        | 200      | yes   |

      @uses:soupbintcp
      Examples:
        | feed       |
        | soupbintcp |

      @uses:moldudp64
      Examples:
        | feed      |
        | moldudp64 |
