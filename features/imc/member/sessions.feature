@imc
@member
Feature: Sessions
  Each row of a table of examples is for the role that uses that kind of session.

  @IMC-SES-01
  Rule: Order and IOI sessions speak FIX 4.2 and drop copy sessions FIX 4.4, each with the seven session messages
    Source: IMC Technical Specification Guide 1.9, Protocol and Sessions

    Scenario Outline: The member logs out of <endpoint> and on again, and answers a Logout and a Test Request
      When the member on <endpoint> logs out
      And the member on <endpoint> logs on again
      And <endpoint> logs the member out, and is answered
      And the member on <endpoint> logs on again
      Then the member on <endpoint> is still logged on
      And the member's messages keep to the rule

      @trader
      Examples:
        | endpoint    |
        | order-entry |

      @market-data
      Examples:
        | endpoint |
        | ioi      |

      @drop-copy
      Examples:
        | endpoint  |
        | drop-copy |

  @IMC-SES-03
  Rule: Connections run from 08:30 to 18:00, and fills from 09:00 to 17:30, Amsterdam time
    Source: IMC Technical Specification Guide 1.9, Operating Hours

    @trader
    @ruling
    Scenario: An order after 17:30 is acknowledged and cancelled
      When the market clock moves to "17:45"
      And the member sends IOC order "A" to buy 300 IWDAa at 80.10
      Then the member shows order "A" as cancelled with 0 filled

    @market-data
    @ruling
    Scenario: The indications end at 17:30
      Given the member on ioi is logged on
      When the market clock moves to "17:30"
      Then the member has no indication for IWDAa in room MAIN

  @IMC-SES-04
  Rule: Sequence numbers are reset each night
    Source: IMC Technical Specification Guide 1.9, Protocol

    Scenario Outline: The member starts the next day on <endpoint> at 1, in both directions
      Given the member on <endpoint> is logged on
      When the next trading day begins
      And the member on <endpoint> logs on again
      Then the member on <endpoint> has sent a Logon with:
        | MsgSeqNum |
        | 1         |
      And the member on <endpoint> is still logged on

      @trader
      Examples:
        | endpoint    |
        | order-entry |

      @market-data
      Examples:
        | endpoint |
        | ioi      |

      @drop-copy
      Examples:
        | endpoint  |
        | drop-copy |

  @IMC-SES-05
  Rule: An old sequence number that is not marked as a duplicate disconnects at once
    Source: IMC Technical Specification Guide 1.9, Protocol

    @trader
    Scenario: What the member sends again is marked as a duplicate
      Given the member sends IOC order "A" to buy 100 IWDAa at 80.10
      When the venue sends:
        | message       | BeginSeqNo | EndSeqNo |
        | ResendRequest | last       | 0        |
      Then the member is still logged on
      And the member's messages keep to the rule

  @IMC-SES-06
  Rule: A Logon has the sequence number that IMC expects
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario Outline: The member returns to <endpoint> after a lost connection, and after a logout
      When the member on <endpoint> loses its connection
      And the member on <endpoint> logs on again
      And the member on <endpoint> logs out
      And the member on <endpoint> logs on again
      Then the member's messages keep to the rule

      @trader
      Examples:
        | endpoint    |
        | order-entry |

      @market-data
      Examples:
        | endpoint |
        | ioi      |

      @drop-copy
      Examples:
        | endpoint  |
        | drop-copy |

  @IMC-SES-07
  Rule: A Logon has the assigned CompIDs, and EncryptMethod 0
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario Outline: The member's Logon to <endpoint> is right
      Given the member on <endpoint> is logged on
      Then the member's messages keep to the rule

      @trader
      Examples:
        | endpoint    |
        | order-entry |

      @market-data
      Examples:
        | endpoint |
        | ioi      |

      @drop-copy
      Examples:
        | endpoint  |
        | drop-copy |

  @IMC-SES-08
  Rule: A pair of CompIDs has one connection at a time
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario Outline: The member comes back to <endpoint> on a single connection
      When the member on <endpoint> loses its connection
      And the member on <endpoint> logs on again
      Then the member's messages keep to the rule

      @trader
      Examples:
        | endpoint    |
        | order-entry |

      @market-data
      Examples:
        | endpoint |
        | ioi      |

      @drop-copy
      Examples:
        | endpoint  |
        | drop-copy |

  @IMC-SES-09
  Rule: A Sequence Reset that is not a gap fill disconnects at once
    Source: IMC Technical Specification Guide 1.9, Session Logon

    @trader
    Scenario: The member answers a Resend Request for session messages with a gap fill
      Given the member has answered a TestRequest
      When the venue sends:
        | message       | BeginSeqNo | EndSeqNo |
        | ResendRequest | last       | 0        |
      Then the member has sent a Sequence Reset with:
        | GapFillFlag |
        | Y           |
      And the member is still logged on
      And the member's messages keep to the rule

  @IMC-SES-10
  Rule: Sequence numbers cannot be reset during the day
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario Outline: The member comes back to <endpoint> without a reset
      When the member on <endpoint> logs out
      And the member on <endpoint> logs on again
      Then the member's messages keep to the rule

      @trader
      Examples:
        | endpoint    |
        | order-entry |

      @market-data
      Examples:
        | endpoint |
        | ioi      |

      @drop-copy
      Examples:
        | endpoint  |
        | drop-copy |

  @IMC-SES-11
  Rule: An unsupported message type, a missing required field or an invalid value draws a Reject
    Source: IMC Technical Specification Guide 1.9, Session Logon

    @trader
    Scenario: An order that draws a Reject is not left working, and the next one is valid
      Given the venue will reject the member's next request at session level
      When the member sends IOC order "A" to buy 300 IWDAa at 80.10
      Then the member shows order "A" as rejected with 0 filled
      When the member sends IOC order "B" to buy 300 IWDAa at 80.10
      Then the member shows order "B" as filled with 300 filled
      And the member's messages keep to the rule

  @IMC-SES-12
  Rule: Tags that the document does not list are ignored
    Source: IMC Technical Specification Guide 1.9, Protocol

    Background:
      Given market control runs "add-tags"

    @trader
    Scenario: A fill with a standard and a custom tag more is booked
      When the member sends IOC order "A" to buy 300 IWDAa at 80.10
      Then the member is sent
        | order | ExecType | 107   | 20099 |
        | A     | Filled   | (any) | (any) |
      And the member shows order "A" as filled with 300 filled

    @market-data
    Scenario: An indication with them is held
      Given the member on ioi is logged on
      When the dealer shows 3 random indications for IWDAa from 79.50 to 80.50 in room MAIN
      Then the member's indications for IWDAa in room MAIN are the venue's

    @drop-copy
    Scenario: A drop copy with them is booked
      Given the member on drop-copy is logged on
      When DESK2 sends IOC order "A" to buy 300 IWDAa at 80.10
      Then the member has booked each trade of DESK2 from its drop copy, once
