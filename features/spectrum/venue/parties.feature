@spectrum
@venue
Feature: Parties
  Each entry is written as PartyID/PartyIDSource/PartyRole.

  @SP-PTY-01
  Rule: An end client's order names the broker, and the client by account and by national ID
    Source: Spectrum FIX Rules of Engagement, section 5, case 1

    Scenario: Case 1 is accepted
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                            |
        | BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |
      Then BRK1 is sent
        | ExecType | Parties                            |
        | New      | BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |

    @ruling
    Scenario Outline: An order without <what> is refused
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties   |
        | <parties> |
      Then BRK1 is sent
        | message                 | order | BusinessRejectReason |
        | Business Message Reject | A     | 5                    |

      Examples:
        | what            | parties                 |
        | the broker      | DBDAD/D/3, GB235235/Q/3 |
        | the account     | BRK1/D/29, GB235235/Q/3 |
        | the national ID | BRK1/D/29, DBDAD/D/3    |

  @SP-PTY-02
  Rule: A broker that trades for the client adds the executing firm and trader
    Source: Spectrum FIX Rules of Engagement, section 5, case 2

    Scenario: Case 2 is accepted
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                                                    |
        | BRK1/N/1, PL23536/Q/12, BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |
      Then BRK1 is sent
        | ExecType | Parties                                                    |
        | New      | BRK1/N/1, PL23536/Q/12, BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |

    @ruling
    Scenario Outline: <who> alone is refused
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                                     |
        | <entry>, BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |
      Then BRK1 is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 5                    |

      Examples:
        | who        | entry        |
        | The firm   | BRK1/N/1     |
        | The trader | PL23536/Q/12 |

  @SP-PTY-03
  @ruling
  Rule: An order through a router adds the router
    Source: Spectrum FIX Rules of Engagement, section 5, case 3

    Scenario: Case 3 is accepted
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                                      |
        | BRK1/D/29, HUB/N/30, DBDAD/D/3, GB235235/Q/3 |
      Then BRK1 is sent
        | ExecType | Parties                                      |
        | New      | BRK1/D/29, HUB/N/30, DBDAD/D/3, GB235235/Q/3 |

  @SP-PTY-04
  Rule: A router's own trader adds the router as executing firm, and the trader
    Source: Spectrum FIX Rules of Engagement, section 5, case 4

    Scenario: Case 4 is accepted
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                                                             |
        | HUB/N/1, PL23536/Q/12, BRK1/D/29, HUB/N/30, DBDAD/D/3, GB235235/Q/3 |
      Then BRK1 is sent
        | ExecType | Parties                                                             |
        | New      | HUB/N/1, PL23536/Q/12, BRK1/D/29, HUB/N/30, DBDAD/D/3, GB235235/Q/3 |

  @SP-PTY-05
  Rule: A market maker names itself
    Source: Spectrum FIX Rules of Engagement, section 5, case 5

    Scenario: A quote is accepted with the market maker, and refused with a broker in its place
      When MM1 sends a Mass Quote with:
        | QuoteID | Parties  | NoQuoteSets | QuoteSetID | TotNoQuoteEntries | NoQuoteEntries             |
        | Q1      | MM1/D/66 | 1           | 1          | 1                 | E1/TURBO1/1001/8/1.20//100 |
        | Q2      | MM1/D/29 | 1           | 1          | 1                 | E1/TURBO1/1001/8/1.20//100 |
      Then MM1 is sent
        | message                    | QuoteStatus | BusinessRejectRefID |
        | Mass Quote Acknowledgement | Accepted    |                     |
        | Business Message Reject    |             | Q2                  |

    Scenario: A market maker that may also send orders names only itself on them
      Given the venue has these settings:
        """
        logins: { MM1: { roles: [trader, market-maker] } }
        """
      When MM1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties  |
        | MM1/D/66 |
      Then MM1 is sent
        | ExecType | Parties  |
        | New      | MM1/D/66 |

  @SP-PTY-06
  @ruling
  Rule: Only the listed pairs of role and source are valid, and the member must be the session's own
    Source: Spectrum FIX Rules of Engagement, section 5, Supported Combinations

    Scenario Outline: Role <role> cannot have source <source>
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                                                  |
        | BRK1/D/29, DBDAD/D/3, GB235235/Q/3, BRK1/<source>/<role> |
      Then BRK1 is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 0                    |

      Examples:
        | role | source |
        | 1    | D      |
        | 1    | Q      |
        | 3    | N      |
        | 12   | D      |
        | 12   | N      |
        | 17   | D      |
        | 29   | N      |
        | 30   | Q      |
        | 66   | N      |

    Scenario: A contra firm may be named by its LEI
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                                        |
        | BRK1/D/29, DBDAD/D/3, GB235235/Q/3, OTHER/N/17 |
      Then BRK1 is sent
        | ExecType |
        | New      |

    Scenario: A session cannot act for another member
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                            |
        | BRK2/D/29, DBDAD/D/3, GB235235/Q/3 |
      Then BRK1 is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 6                    |

  @SP-PTY-07
  Rule: Every other request carries Parties too, and reports return them
    Source: Spectrum FIX Rules of Engagement, section 6

    Scenario Outline: BRK1 <acts> without Parties
      Given BRK1 has order "A" to buy 100 TURBO1 at 1.20
      When BRK1 <acts> with:
        | Parties |
        | (none)  |
      Then BRK1 is sent
        | message | RefTagID |
        | Reject  | 453      |

      Examples:
        | acts                             |
        | cancels order "A"                |
        | amends order "A"                 |
        | asks for the status of order "A" |

    Scenario: A mass quote and a quote cancel without Parties are rejected
      When MM1 sends a Mass Quote with:
        | QuoteID | NoQuoteSets | QuoteSetID | TotNoQuoteEntries | NoQuoteEntries             |
        | Q1      | 1           | 1          | 1                 | E1/TURBO1/1001/8/1.20//100 |
      And MM1 sends a Quote Cancel with:
        | QuoteReqID | QuoteCancelType | NoQuoteEntries |
        | C1         | 1               | TURBO1/1001/8  |
      Then MM1 is sent
        | message | RefMsgType | RefTagID |
        | Reject  | i          | 453      |
        | Reject  | Z          | 453      |

    Scenario: Each side of a trade gets back its own Parties, and so does a quote cancel
      Given MM1 sends a mass quote:
        | symbol | offerSize | offerPrice |
        | TURBO1 | 200       | 1.20       |
      When BRK1 sends order "A" to buy 100 TURBO1 at 1.20 with:
        | Parties                            |
        | BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |
      And MM1 cancels its quotes in TURBO1
      Then BRK1 is sent
        | ExecType | Parties                            |
        | New      | BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |
        | Trade    | BRK1/D/29, DBDAD/D/3, GB235235/Q/3 |
      And MM1 is sent
        | message             | Parties  |
        | Execution Report    | MM1/D/66 |
        | Quote Status Report | MM1/D/66 |
