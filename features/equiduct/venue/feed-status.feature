@equiduct
@venue
Feature: Trading status on the ITCHMD feeds

  @EQ-ITCH-20
  Rule: Trading Status gives an auction and a reason on the HybridBook feed only
    Source: Equiduct ITCHMD Specification 1.19, section 5.11

    Scenario: The fields of a Trading Status
      When market control runs "phase" with:
        | symbol | phase          |
        | GMBBb  | closing-freeze |
      Then the last Trading Status on hybridbook-1 has these bytes:
        | field          | offset | length | bytes         |
        | Timestamp      | 0      | 11     | "28800000000" |
        | Message type   | 11     | 1      | "H"           |
        | Instrument     | 12     | 6      | "GMBBb "      |
        | Trading status | 18     | 1      | "A"           |
        | Reason         | 19     | 4      | "ACF "        |
      And alp-1 publishes
        | message        | Instrument | Trading status | Reason  |
        | Trading Status | GMBBb      | H              | (empty) |

    Scenario: Trading has no reason
      When market control suspends GMBBb
      And market control resumes GMBBb
      Then hybridbook-1 publishes
        | message        | Instrument | Trading status | Reason  |
        | Trading Status | GMBBb      | H              | S       |
        | Trading Status | GMBBb      | T              | (empty) |
      And alp-1 publishes
        | message        | Instrument | Trading status | Reason  |
        | Trading Status | GMBBb      | H              | (empty) |
        | Trading Status | GMBBb      | T              | (empty) |

  @EQ-ITCH-21
  Rule: Each of the thirteen status reasons is sent in its phase
    Source: Equiduct ITCHMD Specification 1.19, section 5.11.1

    Scenario: The timetable runs from one day's closing to the next day's opening
      When the market clock moves to "19:30"
      Then hybridbook-1 publishes for GMBBb
        | message        | Trading status | Reason |
        | Trading Status | A              | AC     |
        | Trading Status | A              | ACF    |
        | Trading Status | H              | CC     |
        | Trading Status | H              | C      |
      When the market clock moves to "2025-06-12 08:59:59"
      Then hybridbook-1 publishes for GMBBb
        | message        | Trading status | Reason |
        | System Event   |                |        |
        | Trading Status | H              | CO     |
        | Trading Status | A              | AO     |
        | Trading Status | A              | AOF    |

    Scenario Outline: Market control runs <command>
      When market control runs "<command>" with:
        | symbol |
        | GMBBb  |
      Then hybridbook-1 publishes
        | message        | Trading status | Reason   |
        | Trading Status | <status>       | <reason> |

      Examples:
        | command | status | reason |
        | suspend | H      | S      |
        | halt    | H      | H      |
        | auction | A      | AU     |

    Scenario: The home market halts, and opens again
      When the home market's state for GMBBb becomes halted
      And the home market's state for GMBBb becomes open
      Then hybridbook-1 publishes
        | message        | Trading status | Reason |
        | Trading Status | H              | HE     |
        | Trading Status | A              | AE     |

    Scenario: A trade would be too far from the reference markets
      Given BRK1 offers 100 GMBBb at 24.00
      When BRK2 bids for 100 GMBBb at 24.00
      Then the Trading Status messages on hybridbook-1 are
        | message        | Trading status | Reason |
        | Trading Status | A              | AV     |
