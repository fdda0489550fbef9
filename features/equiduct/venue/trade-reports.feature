@equiduct
@venue
Feature: Reporting a negotiated trade
  The market clock stands at 08:00 UTC on 11 June 2025. GMBBb's home market shows 10,000 at 22.45 and at 22.48.

  @EQ-TRD-01
  Rule: A Trade Capture Report gives the trade and its two sides, and is acknowledged with the venue's ID
    Source: Equiduct FIX Specification 2.8, sections 3.2.4 and 4.3.2

    Scenario: A report is accepted
      When BRK1 reports "T", a sale of 500 GMBBb at 22.46 to BRK2, with:
        | TransactTime      | SettlDate | TrdSubType     |
        | 20250611-07:59:30 | 20250613  | BrokerToBroker |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | field                   | value                 |
        | TradeReportID           | "T"                   |
        | TradeReportTransType    | 0                     |
        | TrdRptStatus            | 0                     |
        | TradeReportRejectReason | (none)                |
        | SecondaryTradeReportID  | /^[A-Z0-9]{12}$/      |
        | TrdType                 | 22                    |
        | TrdSubType              | 15                    |
        | Symbol                  | GMBBb                 |
        | SecurityID              | BE0233793107          |
        | LastQty                 | 500                   |
        | LastPx                  | 22.46                 |
        | TransactTime            | 20250611-08:00:00.000 |
        | SettlDate               | 20250613              |

    Scenario: The instrument is named by its ISIN
      When BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT, with:
        | Symbol | SecurityID   | SecurityIDSource | Currency |
        | [N/A]  | BE0233793107 | 4                | EUR      |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus | Symbol |
        | Accepted     | GMBBb  |

    Scenario Outline: A report without <field>
      When BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT, with:
        | <field> |
        | (none)  |
      Then BRK1 is sent
        | message | SessionRejectReason | RefTagID |
        | Reject  | 1                   | <tag>    |
      And hybridbook-1 publishes nothing

      Examples:
        | field                | tag |
        | TradeReportID        | 571 |
        | TradeReportTransType | 487 |
        | Symbol               | 55  |
        | LastQty              | 32  |
        | LastPx               | 31  |
        | TransactTime         | 60  |
        | SettlDate            | 64  |
        | NoSides              | 552 |

  @EQ-TRD-02
  @ruling
  Rule: The contra side has one party, and the entering side may add a reporting MIC
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario Outline: The sides are <own> and <contra>
      When BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT, with:
        | own parties | contra parties |
        | <own>       | <contra>       |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus | SecurityExchange |
        | <status>     | <MIC>            |

      Examples:
        | own                 | contra                 | status   | MIC  |
        | BRK1/C/1            | BRK2/C/17              | Accepted | EQTB |
        | BRK1/C/1            | EXAMBEBBXXX/B/17       | Accepted | EQTB |
        | BRK1/C/1, EQTC/G/73 | CLIENT/C/17            | Accepted | EQTC |
        | BRK1/C/1, XBRU/G/73 | CLIENT/C/17            | Rejected |      |
        | BRK1/C/1, BRK2/C/17 | CLIENT/C/17            | Rejected |      |
        | BRK1/C/1            | CLIENT/C/17, EQTA/G/73 | Rejected |      |
        | BRK1/C/1            | BRK2/C/1               | Rejected |      |
        | BRK1/C/1            | NOBODY/C/17            | Rejected |      |
        | BRK1/C/1            | 12345/B/17             | Rejected |      |

  @EQ-TRD-03
  Rule: A refusal gives its reason: an invalid TrdType, a duplicate TradeReportID, or another
    Source: Equiduct FIX Specification 2.8, sections 3.2.4 and 4.3.3

    Scenario Outline: A second report has <field> <value>
      Given BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT
      When BRK1 reports "U", a sale of 500 GMBBb at 22.46 to CLIENT, with:
        | <field> |
        | <value> |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus | TradeReportRejectReason | SecondaryTradeReportID |
        | 1            | <reason>                | (any)                  |
      And hybridbook-1 publishes nothing

      Examples:
        | field         | value                 | reason |
        | TrdType       | 0                     | 4      |
        | TradeReportID | "T"                   | 100    |
        | TradeReportID | 123456789012345678901 | 99     |
        | LastQty       | 0                     | 99     |
        | LastQty       | 10000000000           | 99     |
        | LastPx        | 22.46000001           | 99     |

  @EQ-TRD-04
  Rule: The trade date comes from TransactTime; TradeDate is ignored and SettlDate is not checked
    Source: Equiduct FIX Specification 2.8, section 4.3.2

    Scenario: Yesterday's trade claims another date, and settled long before
      When BRK1 reports "T", a sale of 500 GMBBb at 22.46 to CLIENT, with:
        | TransactTime      | TradeDate | SettlDate |
        | 20250610-14:00:00 | 20250611  | 19990101  |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus | TradeDate | SettlDate |
        | Accepted     | 20250610  | 19990101  |
      And hybridbook-1 publishes
        | message          | Trade date |
        | Trade (Extended) | 20250610   |

  @EQ-TRD-05
  @ruling
  Rule: The instrument is listed, a party is a member, and the price is within the weighted spread or a quote
    Source: Equiduct Trading Rules, Art. 37(2)

    Scenario Outline: <quantity> at <price>, where 100 are shown at 22.45 and 22.48 and more five cents away
      Given the home market quotes GMBBb at 100@22.45,900@22.40 to 100@22.48,900@22.53
      When BRK1 reports "T", a sale of <quantity> GMBBb at <price> to CLIENT
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus |
        | <status>     |

      Examples:
        | quantity | price   | status   |
        | 100      | 22.4499 | Rejected |
        | 100      | 22.45   | Accepted |
        | 100      | 22.48   | Accepted |
        | 100      | 22.4801 | Rejected |
        | 500      | 22.4099 | Rejected |
        | 500      | 22.41   | Accepted |
        | 500      | 22.52   | Accepted |
        | 500      | 22.5201 | Rejected |

    Scenario: A price outside the spread passes while it is inside an open quote
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 200 at 22.60
      When BRK1 reports "T", a sale of 100 GMBBb at 22.58 to CLIENT
      And BRK1 reports "U", a sale of 100 GMBBb at 22.61 to CLIENT
      And MM1 closes its GMBBb quote
      And BRK1 reports "V", a sale of 100 GMBBb at 22.58 to CLIENT
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TradeReportID | TrdRptStatus |
        | "T"           | Accepted     |
        | "U"           | Rejected     |
        | "V"           | Rejected     |

    Scenario: A portfolio trade may have any price
      When BRK1 reports "T", a sale of 100 GMBBb at 19.00 to CLIENT, with:
        | TrdSubType |
        | Portfolio  |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus |
        | Accepted     |

    Scenario: The instrument is not listed
      When BRK1 reports "T", a sale of 100 NONEb at 22.46 to CLIENT
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus | TradeReportRejectReason |
        | Rejected     | 99                      |

    Scenario: Neither party is the member
      When BRK1 reports "T", a sale of 100 GMBBb at 22.46 to CLIENT, with:
        | own parties     |
        | EXAMBEBBXXX/B/1 |
      Then BRK1 is sent
        | message                 | BusinessRejectReason | BusinessRejectRefID |
        | Business Message Reject | 6                    | "T"                 |

  @EQ-TRD-06
  Rule: Between members the seller reports; with a non-member, the member does
    Source: Equiduct Trading Rules, Art. 37(5) and 38(3)

    Scenario Outline: BRK1 reports <deal>
      When BRK1 reports "T", <deal>
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus |
        | <status>     |

      Examples:
        | deal                                              | status   |
        | a sale of 500 GMBBb at 22.46 to BRK2              | Accepted |
        | a purchase of 500 GMBBb at 22.46 from BRK2        | Rejected |
        | a purchase of 500 GMBBb at 22.46 from CLIENT      | Accepted |
        | a purchase of 500 GMBBb at 22.46 from EXAMBEBBXXX | Accepted |

  @EQ-TRD-07
  Rule: The reporter cancels a report by the venue's ID for it, on the same day only
    Source: Equiduct FIX Specification 2.8, sections 3.2.4 and 4.3.2; Trading Rules, Art. 37(6)

    Background:
      Given BRK1 reports "T", a sale of 500 GMBBb at 22.46 to BRK2

    Scenario: A report is cancelled, once
      When BRK1 cancels report "T"
      And BRK1 cancels report "T"
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TradeReportID | TradeReportTransType | TrdRptStatus | SecondaryTradeReportID |
        | "T2"          | Cancel               | Accepted     | {T}                    |
        | "T3"          | Cancel               | Rejected     |                        |
      And hybridbook-1 publishes
        | message          | Execution ID | Shares traded | Extended trade flags |
        | Trade (Extended) | {T}          | 500           | 1C--P--              |

    Scenario: The other party cannot cancel it
      When BRK2 cancels report "T"
      Then BRK2 is sent a Trade Capture Report Ack with:
        | TrdRptStatus |
        | Rejected     |

    Scenario: The cancellation names no report
      When BRK1 cancels report "T" with:
        | SecondaryTradeReportRefID |
        | (none)                    |
      Then BRK1 is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 5                    |

    Scenario: The next day is too late
      Given the next trading day begins
      And BRK1 logs on again
      When BRK1 cancels report "T"
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus |
        | Rejected     |

  @EQ-TRD-09
  @extension
  Rule: Under a volume cap, only a report that is flagged and found to be large in scale is accepted
    Source: Equiduct Trading Rules, Art. 38(4)

    Scenario Outline: <quantity> GMBBb, where large in scale means EUR 300,000
      Given market control runs "volume-cap" with:
        | symbol | capped   |
        | GMBBb  | <capped> |
      When BRK1 reports "T", a sale of <quantity> GMBBb at 22.46 to CLIENT, with:
        | TrdRegPublicationReason |
        | <flag>                  |
      Then BRK1 is sent a Trade Capture Report Ack with:
        | TrdRptStatus |
        | <status>     |

      Examples:
        | capped | quantity | flag         | status   |
        | true   | 20000    | (none)       | Rejected |
        | true   | 20000    | LargeInScale | Accepted |
        | true   | 500      | LargeInScale | Rejected |
        | false  | 500      | (none)       | Accepted |
