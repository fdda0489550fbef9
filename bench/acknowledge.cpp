// The peer for order entry: QuickFIX validates each order and only acknowledges it, with a memory store and no log.
// Usage: acknowledge DICTIONARY
#include "../fixtures/targets/quickfix/serve.h"

namespace Tag = FIX::FIELD;

class Acknowledger : public FIX::NullApplication {
  void fromApp(const FIX::Message& order, const FIX::SessionID& id) throw(FIX::FieldNotFound, FIX::IncorrectDataFormat,
                                                                          FIX::IncorrectTagValue,
                                                                          FIX::UnsupportedMessageType) override {
    const std::string number = std::to_string(++orders_);
    const std::pair<int, std::string> fields[] = {
        {Tag::OrderID, number}, {Tag::ExecID, number}, {Tag::ExecType, "0"}, {Tag::OrdStatus, "0"},
        {Tag::CumQty, "0"},     {Tag::AvgPx, "0"},     {Tag::LeavesQty, order.getField(Tag::OrderQty)}};
    FIX::Message report;
    report.getHeader().setField(Tag::MsgType, "8");
    for (const auto& field : fields) report.setField(field.first, field.second);
    for (const int tag : {Tag::ClOrdID, Tag::Symbol, Tag::Side, Tag::OrderQty}) report.setField(tag, order.getField(tag));
    FIX::Session::sendToTarget(report, id);
  }

  long orders_ = 0;
};

int main(int count, char** arguments) {
  if (count != 2) return std::cerr << "Usage: acknowledge DICTIONARY\n", 2;
  Acknowledger acknowledger;
  return serve(acknowledger, arguments[1], "SenderCompID=EQTX\n[SESSION]\nTargetCompID=BRK1\n");
}
