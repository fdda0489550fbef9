@spectrum
@member
Feature: Sessions

  @SP-SES-01
  @SP-SES-02
  @SP-SES-03
  Rule: A Logon is FIXT.1.1 with FIX 5.0 SP2, carries the user's credentials, and has a HeartBtInt above 5 seconds
    Source: Spectrum FIX Rules of Engagement, sections 2 and 4, Appendix; Market Data Rules of Engagement 1.4, section D

    @trader
    @market-maker
    Scenario: The member logs on to order entry
      Given the member is logged on
      Then the member's messages keep to the rules

    @market-data
    Scenario: The member logs on to market data
      Given the member on market-data is logged on
      Then the member's messages keep to the rules

  @SP-SES-04
  Rule: The member answers test requests, since three unanswered ones end the session
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    @trader
    @market-maker
    Scenario: A Test Request comes on order entry
      Given the member is logged on
      Then the member is still logged on

    @market-data
    Scenario: A Test Request comes on market data
      Given the member on market-data is logged on
      Then the member on market-data is still logged on

  @SP-SES-05
  Rule: The member leaves with a Logout, which is answered
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    @trader
    @market-maker
    Scenario: The member logs out of order entry
      When the member logs out
      Then the member is sent a Logout

    @market-data
    Scenario: The member logs out of market data
      When the member on market-data logs out
      Then the member on market-data is sent a Logout

    @market-data
    Scenario: The market data gateway logs the member out
      When market-data logs the member out, and is answered
      Then the member on market-data is disconnected

  @SP-SES-06
  @market-data
  Rule: Market data starts again at 1, with ResetSeqNumFlag, on every logon
    Source: Spectrum FIX Rules of Engagement, section 4; Market Data Rules of Engagement 1.4, section D

    Scenario: The member comes back after losing its connection
      When the member on market-data loses its connection
      And the member on market-data logs on again
      Then the member's messages keep to the rule

  @SP-SES-07
  @ruling
  Rule: Order entry keeps its sequence numbers through the week, and starts at 1 after the weekend
    Source: Spectrum FIX Rules of Engagement, section 4

    @trader
    @market-maker
    @advisory
    Scenario: The member comes back on the same day
      When the member loses its connection
      And the member logs on again
      Then the member has sent a Logon with:
        | MsgSeqNum |
        | not 1     |

    @trader
    @market-maker
    Scenario: The member comes back after the weekend
      Given the member is logged on
      When the next trading week begins
      And the member logs on again
      Then the member has sent a Logon with:
        | MsgSeqNum |
        | 1         |

  @SP-SES-15
  @trader
  Rule: The member recovers a gap by resend, and marks what it resends
    Source: Spectrum FIX Rules of Engagement, section 4, Appendix

    Scenario: One report is lost, and the others come again
      Given the member's order "A" is filled, and all its reports are held back
      When one of the reports is lost, and the others arrive twice
      Then the member has booked each fill of order "A", once

    Scenario: The venue asks for an order again
      When the member sends 2 orders, each crossing a ResendRequest
      Then the member's messages keep to the rule

  @SP-SES-12
  Rule: The member learns what was cancelled when its session was lost
    Source: Spectrum Market Data Rules of Engagement 1.4, section D, Cancel on Disconnect

    @trader
    Scenario: An order is cancelled while the member is away
      Given the member has order "A" to buy 100 TURBO1 at 1.20
      When the member loses its connection
      And market control runs "cancel-orders"
      And the member logs on again
      Then the member shows order "A" as cancelled with 0 filled

    @market-maker
    Scenario: A quote is cancelled while the member is away
      Given the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      When the member loses its connection
      And market control runs "cancel-quotes"
      And the member logs on again
      Then the member shows that it quotes nothing in TURBO1

  @SP-SES-10
  Rule: The member sends each gateway only the message types of its roles
    Source: Spectrum FIX Rules of Engagement, section 3; Market Data Rules of Engagement 1.4, section C

    @trader
    Scenario: A broker sends an order and cancels it
      Given the member has order "A" to buy 100 TURBO1 at 1.20
      When the member cancels order "A"
      Then the member's messages keep to the rule

    @market-maker
    Scenario: A market maker quotes
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      Then the member's messages keep to the rule

    @market-data
    @uses:top-of-book
    Scenario: A market data user subscribes
      When the member subscribes to the top of book of TURBO1 on market-data
      Then the member's messages keep to the rule

  @SP-SES-11
  @trader
  Rule: An order that draws a Reject or a Business Message Reject is over
    Source: Spectrum Market Data Rules of Engagement 1.4, section C

    Scenario Outline: An order is rejected at <level> level
      Given the venue will reject the member's next request at <level> level
      When the member sends order "A" to buy 100 TURBO1 at 1.20
      Then the member shows order "A" as rejected with 0 filled
      And the member's messages keep to the rule

      Examples:
        | level    |
        | session  |
        | business |

  @SP-SES-13
  Rule: A request over the rate limit has had no effect
    Source: Spectrum Market Data Rules of Engagement 1.4, section E, Rate Limit

    @trader
    Scenario: An order is over the limit, and the next is not
      Given market control runs "throttle" with:
        | member     |
        | the member |
      When the member sends order "A" to buy 100 TURBO1 at 1.20
      Then the member is sent
        | message                 | BusinessRejectReason |
        | Business Message Reject | 4                    |
      And the member shows order "A" as rejected with 0 filled
      When the member sends order "B" to buy 100 TURBO1 at 1.20
      Then the member shows order "B" as open with 0 filled

    @market-maker
    Scenario: A new quote is over the limit, so the old one stands
      Given the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      And market control runs "throttle" with:
        | member     |
        | the member |
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 200     | 1.21     |
      Then the member shows that it quotes TURBO1 with bid 100 at 1.20

  @SP-SES-09
  @ruling
  Rule: An order or quote that meets a closed exchange is rejected
    Source: Spectrum FIX Rules of Engagement, sections 4 and 6; Market Data Rules of Engagement 1.4, section D

    Background:
      Given market control runs "refuse-next" with:
        | member     | cause  |
        | the member | closed |

    @trader
    Scenario: An order arrives just after the close
      When the member sends order "A" to buy 100 TURBO1 at 1.20
      Then the member is sent
        | ExecType | OrdRejReason   |
        | Rejected | ExchangeClosed |
      And the member shows order "A" as rejected with 0 filled

    @market-maker
    Scenario: A quote arrives just after the close
      When the member sends a mass quote:
        | symbol | bidSize | bidPrice |
        | TURBO1 | 100     | 1.20     |
      Then the member shows that it quotes nothing in TURBO1
