@equiduct
@venue
Feature: PartnerEx relationships
  A request is a U1, an update a U2, and a status a U3. In Parties, role 1 is the customer, 17 the provider and 7 the
  firm that enters the message.

  Background:
    Given the venue has these settings:
      """
      relationships:
      - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 100, priority: 1 }
      - { customer: BRK1, provider: MM2, symbol: GMBBb, quantity: 200, priority: 2 }
      - { customer: BRK2, provider: MM1, symbol: GMBBb, quantity: 300 }
      - { customer: BRK1, provider: MM1, symbol: IVVBb, quantity: 400, settlement: CREST, settlType: 3 }
      """

  @EQ-REL-01
  Rule: A request finds a firm's relationships by ID, by parties and by symbol
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.4

    Scenario: All of a firm's, and then one by its ID
      When BRK1 asks for all its relationships
      Then BRK1 is sent these relationship statuses:
        | PartnerExReqID | PartnerExID | Parties                                  | Symbol | OrderQty | LastRptRequested |
        | "R1"           | (any)       | BRK1/C/1, MM1/C/17, BRK1/C/7             | GMBBb  | 100      | (none)           |
        | "R1"           | {second}    | BRK1/C/1, MM2/C/17, BRK1/C/7             | GMBBb  | 200      | (none)           |
        | "R1"           | (any)       | BRK1/C/1, MM1/C/17, BRK1/C/7, CREST/C/10 | IVVBb  | 400      | Y                |
      When MM2 sends a PartnerEx Relationship Request with:
        | PartnerExID | Parties | Symbol | TransactTime      |
        | {second}    | MM2/C/7 | IVVBb  | 20250611-08:00:00 |
      Then MM2 is sent these relationship statuses:
        | OrderQty | PartnerExStatus | LastRptRequested |
        | 200      | OK              | Y                |

    Scenario Outline: <firm> names <parties> and <symbol>
      When <firm> sends a PartnerEx Relationship Request with:
        | Parties   | Symbol   | TransactTime      |
        | <parties> | <symbol> | 20250611-08:00:00 |
      Then <firm> is sent these relationship statuses:
        | OrderQty | LastRptRequested |
        | <first>  | (none)           |
        | <second> | Y                |

      Examples:
        | firm | parties                     | symbol | first | second |
        | BRK1 | BRK1/C/7                    | GMBBb  | 100   | 200    |
        | MM1  | MM1/C/7, MM1/C/17           | GMBBb  | 100   | 300    |
        | MM1  | MM1/C/7, BRK1/C/1, MM1/C/17 | *      | 100   | 400    |

  @EQ-REL-02
  Rule: When nothing matches, one status says that the relationship is unknown
    Source: Equiduct FIX Specification 2.8, section 4.3.4

    Scenario Outline: <case>
      When BRK2 sends a PartnerEx Relationship Request with:
        | PartnerExReqID | Parties   | Symbol   | TransactTime      |
        | R1             | <parties> | <symbol> | 20250611-08:00:00 |
      Then BRK2 is sent these relationship statuses:
        | PartnerExReqID | PartnerExStatus | Parties  | PartnerExHaltStatus | Symbol | Text                   |
        | R1             | Unknown         | BRK2/C/7 | (none)              | (none) | Relationship Not Found |

      Examples:
        | case                           | parties            | symbol |
        | None in the instrument         | BRK2/C/7           | IVVBb  |
        | Another firm's stay unrevealed | BRK2/C/7, BRK1/C/1 | *      |

  @EQ-REL-03
  Rule: An update takes effect at once, and both firms are told
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.4

    Scenario: An amendment by three parties, then a halt and a resume by ID
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      And BRK2 is logged on
      When MM1 amends the GMBBb relationship of BRK2 with MM1 to quantity 700
      Then MM1 is sent these relationship statuses:
        | PartnerExReqID | PartnerExID | OrderQty |
        | "R1"           | {id}        | 700      |
      And BRK2 is sent these relationship statuses:
        | PartnerExID | OrderQty | Parties                     |
        | {id}        | 700      | BRK2/C/1, MM1/C/17, MM1/C/7 |
      When BRK2 sends an Update PartnerEx Relationship with:
        | PartnerExID | PartnerExUpdateAction | Parties  | Symbol | TransactTime      |
        | {id}        | Halt                  | BRK2/C/7 | GMBBb  | 20250611-08:00:00 |
        | {id}        | Resume                | BRK2/C/7 | GMBBb  | 20250611-08:00:00 |
      Then MM1 is sent these relationship statuses:
        | PartnerExStatus |
        | Halted          |
        | OK              |
      When BRK2 sends IOC order "A" to buy 1000 GMBBb at market via PartnerEx
      Then BRK2 is sent
        | order | CumQty |
        | A     | 700    |

  @EQ-REL-04
  Rule: Each term is for one of the partners to set, and nobody else
    Source: Equiduct FIX Specification 2.8, section 4.3.4

    Scenario Outline: <owner> sets <field>, and <other> cannot
      When <other> sends an Update PartnerEx Relationship with:
        | PartnerExUpdateAction | Parties                         | Symbol | <field> | TransactTime      |
        | Amend                 | BRK1/C/1, MM1/C/17, <other>/C/7 | GMBBb  | 50      | 20250611-08:00:00 |
      Then <other> is sent these relationship statuses:
        | <field>  | Text   |
        | <before> | /Only/ |
      When <owner> sends an Update PartnerEx Relationship with:
        | PartnerExUpdateAction | Parties                         | Symbol | <field> | TransactTime      |
        | Amend                 | BRK1/C/1, MM1/C/17, <owner>/C/7 | GMBBb  | 50      | 20250611-08:00:00 |
      Then <owner> is sent these relationship statuses:
        | <field> | Text   |
        | 50      | (none) |

      Examples:
        | field             | owner | other | before |
        | OrderQty          | MM1   | BRK1  | 100    |
        | TickMultiplier    | MM1   | BRK1  | (none) |
        | PartnerExFeeSplit | MM1   | BRK1  | (none) |
        | PartnerExPriority | BRK1  | MM1   | (none) |

    Scenario: A third firm cannot halt it
      Given BRK1 is logged on
      When BRK2 halts the GMBBb relationship of BRK1 with MM1
      Then BRK2 is sent these relationship statuses:
        | PartnerExStatus |
        | Unknown         |
      And BRK1 is sent nothing

    Scenario: Neither partner can change the settlement
      When MM1 sends an Update PartnerEx Relationship with:
        | PartnerExUpdateAction | Parties                     | Symbol | SettlType | TransactTime      |
        | Amend                 | BRK1/C/1, MM1/C/17, MM1/C/7 | IVVBb  | 2         | 20250611-08:00:00 |
      Then MM1 is sent these relationship statuses:
        | SettlType |
        | 3         |

  @EQ-REL-05
  Rule: Taking an occupied priority moves its holder, and all below, down
    Source: Equiduct FIX Specification 2.8, section 4.3.4

    Background:
      Given the venue has these settings:
        """
        logins: { MM3: { password: demo, roles: [market-maker] } }
        """
      And BRK1 is logged on
      And market control runs "relationship BRK1 MM3 GMBBb 900 priority=7"

    Scenario: The third provider becomes the first
      When BRK1 amends the GMBBb relationship of BRK1 with MM3 to priority 1
      Then BRK1 is sent these relationship statuses:
        | OrderQty | PartnerExPriority |
        | 900      | 1                 |
        | 100      | 2                 |
        | 200      | 3                 |

    Scenario: A free priority moves nobody
      When BRK1 amends the GMBBb relationship of BRK1 with MM1 to priority 3
      Then BRK1 is sent these relationship statuses:
        | OrderQty | PartnerExPriority |
        | 100      | 3                 |

  @EQ-REL-06
  Rule: The provider never sees the priority
    Source: Equiduct FIX Specification 2.8, sections 3.2.3 and 4.3.4

    Scenario: Neither after a change nor on request
      Given MM2 is logged on
      When BRK1 amends the GMBBb relationship of BRK1 with MM2 to priority 9
      And MM2 asks for all its relationships
      Then MM2 is sent these relationship statuses:
        | OrderQty | PartnerExPriority |
        | 200      | (none)            |
        | 200      | (none)            |

  @EQ-REL-07
  Rule: The halt status tells who has halted
    Source: Equiduct FIX Specification 2.8, section 4.3.4

    Scenario: Each partner lifts only its own halt
      When BRK1 halts the GMBBb relationship of BRK1 with MM1
      And MM1 halts the GMBBb relationship of BRK1 with MM1
      And BRK1 resumes the GMBBb relationship of BRK1 with MM1
      And MM1 resumes the GMBBb relationship of BRK1 with MM1
      Then BRK1 is sent these relationship statuses:
        | PartnerExStatus | PartnerExHaltStatus |
        | 3               | 1                   |
        | 3               | 3                   |
        | 3               | 2                   |
        | 0               | 0                   |

  @EQ-REL-08
  Rule: A wildcard party or symbol halts or resumes many relationships at once
    Source: Equiduct FIX Specification 2.8, section 4.3.4

    @ruling
    Scenario Outline: Customer <customer> in <symbol>
      When MM1 sends an Update PartnerEx Relationship with:
        | PartnerExUpdateAction | Parties                           | Symbol   | TransactTime      |
        | Halt                  | <customer>/C/1, MM1/C/17, MM1/C/7 | <symbol> | 20250611-08:00:00 |
        | Resume                | <customer>/C/1, MM1/C/17, MM1/C/7 | <symbol> | 20250611-08:00:00 |
        | Amend                 | <customer>/C/1, MM1/C/17, MM1/C/7 | <symbol> | 20250611-08:00:00 |
      Then MM1 is sent these relationship statuses:
        | OrderQty | PartnerExStatus |
        | 100      | Halted          |
        | <second> | Halted          |
        | 100      | OK              |
        | <second> | OK              |
        | (none)   | Unknown         |

      Examples:
        | customer | symbol | second |
        | *        | GMBBb  | 300    |
        | BRK1     | *      | 400    |

  @EQ-REL-09
  Rule: A relationship may be for the provider's buys or its sells alone
    Source: Equiduct FIX Specification 2.8, section 4.3.4

    @ruling
    Scenario: A buy-side relationship takes the customer's sell orders
      Given MM1 opens its GMBBb quote with bid 200 at 22.30, offer 300 at 22.60
      When BRK2 asks for all its relationships
      And MM1 sends an Update PartnerEx Relationship with:
        | PartnerExUpdateAction | Parties                     | Symbol | PartnerExProviderSide | TransactTime      |
        | Amend                 | BRK2/C/1, MM1/C/17, MM1/C/7 | GMBBb  | 1                     | 20250611-08:00:00 |
      Then BRK2 is sent these relationship statuses:
        | PartnerExProviderSide |
        | 0                     |
        | 1                     |
      When BRK2 sends IOC order "A" to buy 100 GMBBb at market via PartnerEx
      And BRK2 sends IOC order "B" to sell 100 GMBBb at market via PartnerEx
      Then BRK2 is sent
        | order | OrdStatus |
        | A     | Rejected  |
        | B     | Filled    |

  @EQ-REL-10
  Rule: Market control creates, suspends and deletes relationships, and both firms are told
    Source: Equiduct FIX Specification 2.8, section 4.3.4; Trading Rules, Art. 25(4)

    Scenario: A relationship's whole life
      Given BRK2 is logged on
      And MM2 is logged on
      When market control runs "relationship BRK2 MM2 GMBBb 250"
      And market control runs "relationship-status BRK2 MM2 GMBBb suspended"
      And MM2 resumes the GMBBb relationship of BRK2 with MM2
      And market control runs "relationship-status BRK2 MM2 GMBBb ok"
      And market control runs "relationship-status BRK2 MM2 GMBBb deleted"
      And BRK2 resumes the GMBBb relationship of BRK2 with MM2
      Then MM2 is sent these relationship statuses:
        | PartnerExID | PartnerExStatus |
        | {id}        | OK              |
        | {id}        | Suspended       |
        | {id}        | Suspended       |
        | {id}        | OK              |
        | {id}        | Deleted         |
      And BRK2 is sent these relationship statuses:
        | PartnerExStatus |
        | OK              |
        | Suspended       |
        | Suspended       |
        | OK              |
        | Deleted         |
        | Unknown         |

  @EQ-REL-11
  Rule: A request or an update that fails is answered by a status with the reason
    Source: Equiduct FIX Specification 2.8, section 4.3.4

    Scenario Outline: An update with <case>
      When BRK1 sends an Update PartnerEx Relationship with:
        | PartnerExReqID | PartnerExUpdateAction | Parties   | Symbol   | PartnerExPriority | TransactTime      |
        | R1             | Amend                 | <parties> | <symbol> | <priority>        | 20250611-08:00:00 |
      Then BRK1 is sent these relationship statuses:
        | PartnerExReqID | PartnerExStatus | PartnerExPriority | Text     |
        | R1             | <status>        | <after>           | <reason> |

      Examples:
        | case              | parties                      | symbol | priority | status  | after  | reason           |
        | priority 100      | BRK1/C/1, MM1/C/17, BRK1/C/7 | GMBBb  | 100      | OK      | 1      | /1 to 99/        |
        | priority 0        | BRK1/C/1, MM1/C/17, BRK1/C/7 | GMBBb  | 0        | OK      | 1      | /1 to 99/        |
        | two parties       | BRK1/C/1, BRK1/C/7           | GMBBb  | 5        | Unknown | (none) | /three parties/  |
        | an unknown symbol | BRK1/C/1, MM1/C/17, BRK1/C/7 | NONEb  | 5        | Unknown | (none) | /Unknown symbol/ |

    Scenario: A request in another firm's name
      When BRK2 sends a PartnerEx Relationship Request with:
        | Parties  | Symbol | TransactTime      |
        | BRK1/C/7 | *      | 20250611-08:00:00 |
      Then BRK2 is sent these relationship statuses:
        | PartnerExStatus | Text            |
        | Unknown         | /entering firm/ |
