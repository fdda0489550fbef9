@spectrum
@venue
Feature: Mass quotes
  A scenario's quote requests are Q1, Q2 and so on, and the entries of Q1 are Q1-1, Q1-2 and so on. An entry that is
  written out has QuoteEntryID/Symbol/SecurityID/SecurityIDSource/BidPx/OfferPx/BidSize/OfferSize.

  @SP-QUO-01
  Rule: A Mass Quote has a unique QuoteID, sets numbered from 1, and the total of its entries in each set
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote

    Scenario: A QuoteID is used again
      When MM1 sends a Mass Quote with:
        | QuoteID | Parties  | NoQuoteSets | QuoteSetID | TotNoQuoteEntries | NoQuoteEntries             |
        | Q1      | MM1/D/66 | 1           | 1          | 1                 | E1/TURBO1/1001/8/1.20//100 |
        | Q1      | MM1/D/66 | 1           | 1          | 1                 | E2/TURBO1/1001/8/1.21//100 |
      Then MM1 is sent
        | message                    | QuoteID | QuoteStatus | QuoteRejectReason |
        | Mass Quote Acknowledgement | Q1      | Accepted    | (none)            |
        | Mass Quote Acknowledgement | Q1      | Rejected    | 6                 |

    Scenario Outline: Two sets numbered <first> and <second>, each with a total of <total>, are <outcome>
      When MM1 sends a Mass Quote with:
        | field             | value                      |
        | QuoteID           | Q1                         |
        | Parties           | MM1/D/66                   |
        | NoQuoteSets       | 2                          |
        | QuoteSetID        | <first>                    |
        | TotNoQuoteEntries | <total>                    |
        | NoQuoteEntries    | E1/TURBO1/1001/8/1.20//100 |
        | QuoteSetID        | <second>                   |
        | TotNoQuoteEntries | <total>                    |
        | NoQuoteEntries    | E2/TURBO2/1002/8/2.20//100 |
      Then MM1 is sent
        | message                    | Symbol | QuoteStatus |
        | Mass Quote Acknowledgement | TURBO1 | <outcome>   |
        | Mass Quote Acknowledgement | TURBO2 | <outcome>   |

      Examples:
        | first | second | total | outcome  |
        | 1     | 2      | 2     | Accepted |
        | 0     | 1      | 2     | Rejected |
        | 1     | 1      | 2     | Rejected |
        | 1     | 2      | 1     | Rejected |

  @SP-QUO-02
  Rule: Each entry has its own QuoteEntryID, and a bid, an offer or both
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote

    Scenario Outline: <case> is <outcome>
      When MM1 sends a Mass Quote with:
        | QuoteID | Parties  | NoQuoteSets | QuoteSetID | TotNoQuoteEntries | NoQuoteEntries                              |
        | Q1      | MM1/D/66 | 1           | 1          | 2                 | E1/TURBO1/1001/8/1.20/1.25/100/100, <entry> |
      Then MM1 is sent
        | message                    | QuoteStatus |
        | Mass Quote Acknowledgement | <outcome>   |

      Examples:
        | case                    | entry                       | outcome  |
        | A bid alone             | E2/TURBO1/1001/8/1.19//100  | Accepted |
        | An offer alone          | E2/TURBO1/1001/8//1.26//100 | Accepted |
        | An entry with neither   | E2/TURBO1/1001/8            | Rejected |
        | A price without a size  | E2/TURBO1/1001/8/1.19       | Rejected |
        | A size without a price  | E2/TURBO1/1001/8///100      | Rejected |
        | A repeated QuoteEntryID | E1/TURBO1/1001/8/1.19//100  | Rejected |

  @SP-QUO-03
  Rule: An instrument's entries are in one set, and a message may hold any number of entries and instruments
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote

    Scenario: One instrument is split over two sets, one of which it shares
      When MM1 sends a Mass Quote with:
        | field             | value                                                                              |
        | QuoteID           | Q1                                                                                 |
        | Parties           | MM1/D/66                                                                           |
        | NoQuoteSets       | 2                                                                                  |
        | QuoteSetID        | 1                                                                                  |
        | TotNoQuoteEntries | 4                                                                                  |
        | NoQuoteEntries    | E1/TURBO1/1001/8/1.20//100                                                         |
        | QuoteSetID        | 2                                                                                  |
        | TotNoQuoteEntries | 4                                                                                  |
        | NoQuoteEntries    | E2/TURBO1/1001/8/1.19//100, E3/TURBO2/1002/8/2.20//100, E4/TURBO2/1002/8/2.19//100 |
      Then MM1 is sent
        | message                    | QuoteEntryID | QuoteStatus |
        | Mass Quote Acknowledgement | E1, E2       | Rejected    |
        | Mass Quote Acknowledgement | E3, E4       | Accepted    |

  @SP-QUO-04
  @ruling
  Rule: Each instrument succeeds or fails as a whole, and gets its own acknowledgement
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote

    Scenario: One bad entry sinks its own instrument only
      When MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.25       | 200       |
        | TURBO2 | 100     | 2.20     |            |           |
        | TURBO2 | 100     | 2.195    |            |           |
      Then MM1 is sent
        | message                    | QuoteID | QuoteStatus | QuoteSetID | TotNoQuoteEntries | QuoteEntryID | SecurityID | BidPx       | OfferSize |
        | Mass Quote Acknowledgement | Q1      | 0           | 1          | 1                 | Q1-1         | 1001       | 1.20        | 200       |
        | Mass Quote Acknowledgement | Q1      | 5           | 1          | 2                 | Q1-2, Q1-3   | 1002, 1002 | 2.20, 2.195 | (none)    |
      When BRK1 sells 100 TURBO2 at 2.20
      And BRK1 sells 100 TURBO1 at 1.20
      Then MM1 is sent
        | Symbol | LastQty |
        | TURBO1 | 100     |

  @SP-QUO-05
  Rule: A Mass Quote replaces all of the market maker's entries for that instrument
    Source: Spectrum FIX Rules of Engagement, section 6, Full Replacement Mode

    Scenario: Two levels give way to one, and another instrument is left alone
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
        | TURBO1 | 200     | 1.19     |
        | TURBO2 | 300     | 2.20     |
      And MM1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 50      | 1.18     |
      When BRK1 sells 1000 TURBO1 at 1.00
      And BRK1 sells 1000 TURBO2 at 1.00
      Then MM1 is sent
        | SecondaryClOrdID | LastQty | LastPx |
        | Q2               | 50      | 1.18   |
        | Q1               | 300     | 2.20   |

    Scenario: A new bid may stand where the old offer stood
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.20     | 1.22       | 100       |
      When MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | 1.23     | 1.25       | 100       |
      Then MM1 is sent
        | message                    | QuoteStatus |
        | Mass Quote Acknowledgement | Accepted    |

  @SP-QUO-06
  Rule: Entries that would trade with each other are rejected
    Source: Spectrum FIX Rules of Engagement, section 6, Mass Quote

    Scenario Outline: A bid at <bid> and another entry's offer at 1.22 are <outcome>
      When MM1 sends a mass quote:
        | symbol | bidSize | bidPrice | offerPrice | offerSize |
        | TURBO1 | 100     | <bid>    | 1.30       | 100       |
        | TURBO1 | 100     | 1.10     | 1.22       | 100       |
      Then MM1 is sent
        | message                    | QuoteStatus | QuoteRejectReason |
        | Mass Quote Acknowledgement | <outcome>   | <reason>          |

      Examples:
        | bid  | outcome  | reason |
        | 1.21 | Accepted | (none) |
        | 1.22 | Rejected | 7      |
        | 1.23 | Rejected | 7      |

  @SP-QUO-07
  Rule: A rejection gives its reason, and cancels the market maker's earlier quotes in the instrument
    Source: Spectrum FIX Rules of Engagement, section 6, Rejection

    Scenario: The earlier bid is gone, and another market maker's is not
      Given MM1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      And MM2 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 70      | 1.19     |
      When MM1 sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.205    |
      And BRK1 sells 500 TURBO1 at 1.10
      Then MM1 is sent
        | message                    | QuoteStatus | QuoteRejectReason |
        | Mass Quote Acknowledgement | 5           | 8                 |
      And MM2 is sent
        | LastQty |
        | 70      |

    Scenario Outline: <case> is rejected with reason <reason>
      Given the venue has these settings:
        """
        logins: { MM1: { quotes: [TURBO1] } }
        """
      When MM1 sends a mass quote:
        | symbol   | bidSize | bidPrice |
        | <symbol> | <size>  | 1.20     |
      Then MM1 is sent
        | message                    | QuoteStatus | QuoteRejectReason |
        | Mass Quote Acknowledgement | 5           | <reason>          |

      Examples:
        | case                                   | symbol | size       | reason |
        | An unknown instrument                  | NOPE   | 100        | 1      |
        | A vast size                            | TURBO1 | 1000000000 | 3      |
        | An instrument that is not its to quote | TURBO2 | 100        | 9      |
        | A size of nothing                      | TURBO1 | 0          | 99     |
