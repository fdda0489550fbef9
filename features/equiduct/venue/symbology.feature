@equiduct
@venue
Feature: Symbols and listings

  @EQ-REF-08
  Rule: A symbol has at most six characters, and ends in its home market's letter
    Source: Equiduct Market Configuration, section 10; FIX Specification 2.8, section 2.2.4; ITCHMD Specification 1.19,
    section 3.3

    @ruling
    Scenario Outline: <home> is <letter>
      Given the venue has these settings:
        """
        instruments:
        - { symbol: ABCDE<letter>, homeMarket: <home>, isin: BE0000000001, currency: EUR, turnover: 1, dailyTrades: 1, lastClose: 10 }
        """
      When BRK1 bids for 100 ABCDE<letter> at 10
      Then hybridbook-1 publishes
        | message   | instrument    |
        | Add Order | ABCDE<letter> |

      Examples:
        | home | letter |
        | XLON | l      |
        | XPAR | p      |
        | MTAA | m      |
        | ETFP | m      |
        | XBRU | b      |
        | XLIS | u      |
        | XAMS | a      |
        | XSTO | s      |
        | XCSE | c      |
        | XMCE | e      |
        | XETR | d      |
        | XOSL | o      |
        | XHEL | h      |

    Scenario Outline: <symbol> cannot be listed from Brussels
      Given the venue has these settings:
        """
        instruments:
        - { symbol: <symbol>, homeMarket: XBRU, isin: BE0000000001, currency: EUR, turnover: 1, dailyTrades: 1, lastClose: 10 }
        """
      Then the venue refuses its settings because "<reason>"

      Examples:
        | symbol  | reason                  |
        | ABCDEp  | expected it to end in b |
        | ABCDEFb | expected up to 5        |
        | ABCDE   | expected up to 5        |

  @EQ-REF-09
  Rule: One ISIN in two currencies, or on two home markets, is two instruments
    Source: Equiduct Market Configuration, sections 10 and 10.1

    Background:
      Given the venue has these settings:
        """
        instruments:
        - { symbol: SHELl, isin: GB00BP6MXD84, currency: GBX, homeMarket: XLON, turnover: 1, dailyTrades: 9000, lastClose: 30 }
        - { symbol: SHELLa, isin: GB00BP6MXD84, currency: EUR, homeMarket: XAMS, turnover: 1, dailyTrades: 9000, lastClose: 30 }
        - { symbol: NOKIAh, isin: FI0009000681, currency: EUR, homeMarket: XHEL, turnover: 1, dailyTrades: 9000, lastClose: 4 }
        - { symbol: NOKIAp, isin: FI0009000681, currency: EUR, homeMarket: XPAR, turnover: 1, dailyTrades: 9000, lastClose: 4 }
        """

    Scenario: The currency chooses the book
      Given BRK2 offers 100 SHELl at 30
      When BRK1 sends order "A" to buy 100 SHELLa at 30 with:
        | Symbol | SecurityID   | SecurityIDSource | Currency |
        | [N/A]  | GB00BP6MXD84 | 4                | EUR      |
      And BRK1 sends order "B" to buy 100 SHELl at 30 with:
        | Symbol | SecurityID   | SecurityIDSource | Currency |
        | [N/A]  | GB00BP6MXD84 | 4                | GBX      |
      Then BRK1 is sent
        | order | ExecType | Symbol |
        | A     | New      | SHELLa |
        | B     | Trade    | SHELl  |

    @ruling
    Scenario: Only the symbol tells two listings in one currency apart
      Given BRK2 offers 100 NOKIAh at 4
      When BRK1 sends order "A" to buy 100 NOKIAh at 4 with:
        | Symbol | SecurityID   | SecurityIDSource | Currency |
        | [N/A]  | FI0009000681 | 4                | EUR      |
      And BRK1 sends order "B" to buy 100 NOKIAp at 4
      Then BRK1 is sent
        | order | ExecType |
        | A     | Rejected |
        | B     | New      |
