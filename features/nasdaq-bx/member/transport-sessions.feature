@nasdaq-bx
@member
@market-data
Feature: The end of a session, and the next one

  @BX-SOUP-03
  Rule: The requested session and number pick where the stream starts, and Login Accepted says where it does
    Source: SoupBinTCP 3.00, login packets

    @uses:soupbintcp
    Scenario: The member joins a session late, and reads it from its start
      Given the member follows ACME on soupbintcp
      When the next trading day begins
      And 40 random adds and executions happen in ACME
      And the member connects to soupbintcp again
      Then the member's book for ACME from soupbintcp is the venue's

  @BX-SOUP-06
  Rule: Debug packets are ignored, and Logout Request and End of Session end the connection
    Source: SoupBinTCP 3.00, debug, logout and end of session packets

    @uses:soupbintcp
    Scenario: After End of Session the member logs in to the next one
      Given the member follows ACME on soupbintcp
      When the member joins soupbintcp at 10:00 on the next trading day
      And 10 random adds happen in ACME
      Then the member's book for ACME from soupbintcp is the venue's

  @BX-MOLD-02
  Rule: A heartbeat has the count 0, the end of session the count 0xFFFF, and neither uses a number
    Source: MoldUDP64 1.00, heartbeats and end of session

    @uses:moldudp64
    Scenario: The member asks for nothing beyond the end of session
      Given the member follows ACME on moldudp64
      And the market clock moves to "18:00"
      And order "A" arrives to buy 100 ACME at 24.99
      And the member's book for ACME from moldudp64 is
        | side | quantity | price |
        | bid  | 100      | 24.99 |
      And the member's packets are held back
      When the market clock moves to "20:00"
      And the held messages are cut into 1 part, and the member is sent "1, the end of session, the end of session, the end of session"
      Then the member's book for ACME from moldudp64 is empty
      And 0.5 seconds pass

    @uses:moldudp64
    Scenario: Only the end of session shows that the last packets are lost
      Given the member follows ACME on moldudp64
      And the market clock moves to "18:00"
      And 10 random adds happen in ACME
      And the member's book for ACME from moldudp64 is the venue's
      And the member's packets are held back
      When the market clock moves to "20:00"
      And the held messages are cut into 2 parts, and the member is sent "1, the end of session, the end of session"
      Then the member asks for every message that it has missed
      And the member's book for ACME from moldudp64 is empty
      And the member's messages keep to the rule
