@imc
@member
@market-data
Feature: Indications of interest

  Background:
    Given the member on ioi is logged on

  @IMC-IOI-01
  Rule: Indications stream with their ID, side, size, price, currency, symbol and room
    Source: IMC Technical Specification Guide 1.9, Indication of Interest

    Scenario: The member holds the indications that it was sent at logon
      Then the member's indications for IWDAa in room MAIN are
        | side  | quantity | price |
        | bid   | 10000    | 80.00 |
        | offer | 10000    | 80.10 |
      And the member's indications for THINd in room MAIN are
        | side  | quantity | price  |
        | bid   | 3000     | 12.345 |
        | offer | 3000     | 12.395 |

    @uses:quote-rooms
    Scenario: Rooms are kept apart
      When the dealer offers 25000 IWDAa at 80.06 in room BLOCK
      Then the member's indications for IWDAa in room BLOCK are
        | side  | quantity | price |
        | offer | 25000    | 80.06 |
      And the member's indications for IWDAa in room MAIN are
        | side  | quantity | price |
        | bid   | 10000    | 80.00 |
        | offer | 10000    | 80.10 |

    @uses:pence
    Scenario: An indication in GBP on an instrument priced in pence is in pence
      When the dealer bids for 700 PENCl at 850.5
      Then the member's indications for PENCl in room MAIN are
        | side  | quantity | price  |
        | bid   | 700      | 850.5  |
        | offer | 20000    | 850.75 |

  @IMC-IOI-02
  Rule: A Replace or Cancel names the indication that it supersedes in IOIRefID
    Source: IMC Technical Specification Guide 1.9, Indication of Interest, tags 26 and 28

    Scenario: A Replace takes the place of the indication, and a Cancel removes it
      When the dealer offers 2000 IWDAa at 80.08
      Then the member's indications for IWDAa in room MAIN are
        | side  | quantity | price |
        | bid   | 10000    | 80.00 |
        | offer | 2000     | 80.08 |
      When the dealer withdraws its offer in IWDAa
      Then the member's indications for IWDAa in room MAIN are
        | side | quantity | price |
        | bid  | 10000    | 80.00 |
      When the dealer withdraws its bid in IWDAa
      Then the member has no indication for IWDAa in room MAIN
      When the dealer bids for 450 IWDAa at 79.97
      Then the member's indications for IWDAa in room MAIN are
        | side | quantity | price |
        | bid  | 450      | 79.97 |

    Scenario: The member follows a stream of changes and other users' trades
      When the dealer shows 20 random indications for IWDAa from 79.50 to 80.50 in room MAIN
      Then the member's indications for IWDAa in room MAIN are the venue's
      When another firm makes 5 random deals in IWDAa from 79.50 to 80.50
      Then the member's indications for IWDAa in room MAIN are the venue's

  @IMC-IOI-03
  Rule: A session that logs on again ends up with the live indications, and no others
    Source: IMC Technical Specification Guide 1.9, Indication of Interest

    @ruling
    Scenario: The indications change while the member is away
      When the member on ioi loses its connection
      And the dealer shows 4 random indications for IWDAa from 79.50 to 80.50 in room MAIN
      And the dealer withdraws its bid in IWDAa
      And the member on ioi logs on again
      Then the member's indications for IWDAa in room MAIN are the venue's
