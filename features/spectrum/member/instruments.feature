@spectrum
@member
@market-data
Feature: Instruments and statuses

  @SP-REF-03
  @uses:instrument-list
  Rule: A Security List is whole only with all of its fragments
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario: The list comes in several fragments
      When the member requests all instruments on market-data
      Then the member knows every instrument that market-data listed

  @SP-REF-08
  @uses:instrument-list
  Rule: Each kind of product is read with its own fields and nested groups
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario: A list holds turbos, a warrant and a factor certificate
      When the member requests all instruments on market-data
      Then the member has these definitions from market-data:
        | symbol | stage  | securityId | isin         | tick  | strike | underlying |
        | TURBO1 | listed | 1001       | DE000EX01001 | 0.01  | 17500  | INDEX40    |
        | GOLD1  | listed | 1003       | DE000EX01003 | 0.001 | 2100   | GOLD       |
        | WARR1  | listed | 2001       | DE000EX02001 | 0.005 |        | SHARE1     |
        | FACT1  | listed | 3001       | DE000EX03001 | 0.01  |        | INDEX40    |

  @SP-REF-05
  @uses:instrument-updates
  Rule: A list of one adds or changes that instrument, and leaves the others
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security List

    Scenario: A turbo is listed, and its strike then moves
      Given the member follows new and changed instruments on market-data
      When market control runs "list" with:
        | symbol | like   | strike |
        | NEW1   | TURBO1 | 17600  |
      Then the member has these definitions from market-data:
        | symbol | stage  | strike |
        | NEW1   | listed | 17600  |
        | TURBO1 | listed | 17500  |
      When market control runs "strike" with:
        | symbol | strike   |
        | NEW1   | 17602.25 |
      Then the member has these definitions from market-data:
        | symbol | strike   |
        | NEW1   | 17602.25 |

  @SP-REF-06
  Rule: The member asks for all instruments, and holds one list subscription at a time
    Source: Spectrum Market Data Rules of Engagement 1.4, section E, Security List

    @uses:instrument-updates
    Scenario: The member subscribes
      When the member follows new and changed instruments on market-data
      Then the member's messages keep to the rule

    @uses:instrument-list
    Scenario: The member asks for the list twice
      When the member requests all instruments on market-data
      And the member requests all instruments on market-data
      Then the member's messages keep to the rule

  @SP-REF-12
  Rule: The member follows an instrument through its life cycle
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Instrument
    Lifecycle

    @uses:instrument-updates
    Scenario Outline: A turbo is <first>, and then <last>
      Given the member follows new and changed instruments on market-data
      And market control runs "list" with:
        | symbol   | like   |
        | <symbol> | TURBO1 |
      When market control runs "life-cycle" with:
        | symbol   | stage   |
        | <symbol> | <first> |
      Then the member has these definitions from market-data:
        | symbol   | stage   |
        | <symbol> | <first> |
      When market control runs "life-cycle" with:
        | symbol   | stage  |
        | <symbol> | <last> |
      Then the member has these definitions from market-data:
        | symbol   | stage  |
        | <symbol> | <last> |

      Examples:
        | symbol | first        | last             |
        | NEW2   | pre-knockout | knocked-out      |
        | NEW3   | suspended    | redeemed         |
        | NEW4   | inactive     | delisted         |
        | NEW5   | listed       | terminated-early |

  @SP-REF-01
  @uses:session-status
  Rule: The member follows the exchange's status, in replies and in updates
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Trading Session
    Status

    Scenario: The exchange halts, resumes and closes
      When the member follows the exchange's status on market-data
      Then the member's status for the exchange from market-data is open
      When market control runs "halt"
      Then the member's status for the exchange from market-data is halted
      When market control runs "open"
      Then the member's status for the exchange from market-data is open
      When market control runs "close"
      Then the member's status for the exchange from market-data is closed

  @SP-REF-14
  @uses:trading-status
  Rule: The member follows each instrument's trading status, and takes only 17 for trading
    Source: Spectrum FIX Rules of Engagement, section 7; Market Data Rules of Engagement 1.4, section E, Security Status

    Scenario Outline: One of two instruments has the status <status> for a while
      Given the member follows the trading status of TURBO1 on market-data
      And the member follows the trading status of TURBO2 on market-data
      When market control runs "trading-status" with:
        | symbol | status   |
        | TURBO1 | <status> |
      Then the member's status for TURBO1 from market-data is halted with reason <code>
      And the member's status for TURBO2 from market-data is trading
      When market control resumes TURBO1
      Then the member's status for TURBO1 from market-data is trading

      Examples:
        | status            | code |
        | halted            | 2    |
        | closed            | 18   |
        | maintenance       | 100  |
        | holiday           | 101  |
        | strike-adjustment | 102  |
        | suspended         | 103  |
