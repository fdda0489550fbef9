@imc
@venue
Feature: Validation

  @IMC-SES-11
  Rule: An unsupported message type, a missing required field or an invalid value draws a Reject
    Source: IMC Technical Specification Guide 1.9, Session Logon

    Scenario: An order cannot be cancelled, amended or asked about
      Given BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10
      When BRK1 cancels order "A"
      And BRK1 amends order "A" to quantity 200
      And BRK1 asks for the status of order "A"
      Then BRK1 is sent
        | message | RefMsgType | SessionRejectReason |
        | Reject  | F          | InvalidMsgType      |
        | Reject  | G          | InvalidMsgType      |
        | Reject  | H          | InvalidMsgType      |
      And BRK1 is still logged on

    Scenario Outline: <endpoint> takes no order
      Given BRK1 on <endpoint> is logged on
      When BRK1 on <endpoint> sends IOC order "A" to buy 100 IWDAa at 80.10
      Then BRK1 on <endpoint> is sent
        | message | RefMsgType | SessionRejectReason |
        | Reject  | D          | InvalidMsgType      |

      Examples:
        | endpoint  |
        | ioi       |
        | drop-copy |

    Scenario: A user cannot send one of IMC's own messages
      Given BRK1 on ioi is logged on
      When BRK1 on ioi sends an Indication Of Interest with:
        | IOIid | IOITransType | Symbol | Side | IOIShares | Price | Currency | QuoteRoomID |
        | MINE  | New          | IWDAa  | Buy  | 100       | 80    | EUR      | MAIN        |
      Then BRK1 on ioi is sent
        | message | RefMsgType | SessionRejectReason |
        | Reject  | 6          | InvalidMsgType      |

    Scenario Outline: An order whose <field> is <value> is refused, and the session goes on
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | <field> |
        | <value> |
      Then BRK1 is sent
        | message | RefSeqNum | RefTagID | SessionRejectReason |
        | Reject  | 2         | <tag>    | <reason>            |
      And BRK1 is still logged on

      Examples:
        | field    | value  | tag | reason              |
        | Symbol   | (none) | 55  | RequiredTagMissing  |
        | Side     | 5      | 54  | ValueIncorrect      |
        | OrderQty | 0      | 38  | ValueIncorrect      |
        | OrderQty | 100.5  | 38  | ValueIncorrect      |
        | OrderQty | many   | 38  | IncorrectDataFormat |
        | Price    | 0      | 44  | ValueIncorrect      |
        | Price    | -80.10 | 44  | ValueIncorrect      |
        | MinQty   | -1     | 110 | ValueIncorrect      |

  @IMC-SES-12
  Rule: Tags that the document does not list are ignored
    Source: IMC Technical Specification Guide 1.9, Protocol, and the notes to New Order Message

    Scenario: Standard and custom tags on an order change nothing, and are not echoed
      When BRK1 sends IOC order "A" to buy 100 IWDAa at 80.10 with:
        | 100  | 111 | 9999     |
        | XAMS | 10  | anything |
      Then BRK1 is sent
        | ExecType | CumQty | 100    | 111    | 9999   |
        | New      | 0      | (none) | (none) | (none) |
        | Filled   | 100    | (none) | (none) | (none) |
