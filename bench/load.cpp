// Sends limit orders to an Equiduct order entry port on loopback, checks every reply, and prints orders a second.
// Usage: load PORT ORDERS IN_FLIGHT rest|trade [SESSIONS [INSTRUMENTS]]
// With more than one of each, the logins are S0, S1… and the symbols I0b, I1b…
#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <unistd.h>

#include <chrono>
#include <cstring>
#include <iostream>
#include <string>
#include <vector>

namespace {

[[noreturn]] void fail(const std::string& why) {
  std::cerr << why << "\n";
  exit(1);
}

std::string now() {
  char text[20];
  const time_t seconds = time(nullptr);
  return {text, strftime(text, sizeof text, "%Y%m%d-%H:%M:%S", gmtime(&seconds))};
}

unsigned checkSum(const char* bytes, size_t length) {
  unsigned sum = 0;
  while (length > 0) sum += static_cast<unsigned char>(bytes[--length]);
  return sum % 256;
}

class Session {
 public:
  Session(int port, const std::string& login, bool trades) : login_(login), trades_(trades) {
    sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {}};
    const int on = 1;
    setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    if (connect(socket, reinterpret_cast<sockaddr*>(&address), sizeof address)) fail("Cannot connect");
    compose("A", "98=0|108=300|141=Y|553=" + login + "|554=demo|");
    sendUpTo(1);
    while (replies_ == 0) receive();
  }

  // Resting orders lie on 36 levels on each side. Of trading ones, every second takes the one before it.
  void prepare(long orders, int instruments) {
    const std::string common = "|453=1|448=" + login_ + "|447=C|452=1|60=" + now() + "|38=100|40=2|59=0|528=A|55=";
    for (long order = 0; order < orders; order++) {
      const bool buys = order % 2 == 0;
      const long cents = trades_ ? 46 : buys ? 45 - order / 2 % 36 : 48 + order / 2 % 36;
      const std::string symbol = instruments == 1 ? "GMBBb" : "I" + std::to_string(order / 2 % instruments) + "b";
      compose("D", "11=" + std::to_string(order) + common + symbol + (buys ? "|54=1" : "|54=2") + "|44=22." + std::to_string(cents) + "|");
    }
  }

  // Each order gets one reply. A trade adds one for the order that rested.
  long answered() const { return answered_; }
  bool done() const { return replies_ - 1 == long(ends_.size() - 1) * (trades_ ? 3 : 2) / 2; }

  void sendUpTo(size_t messages) {
    for (const size_t end = ends_[std::min(messages, ends_.size()) - 1]; written_ < end;) {
      const ssize_t count = write(socket, out_.data() + written_, end - written_);
      if (count <= 0) fail("The connection closed");
      written_ += count;
    }
  }

  void receive() {
    static char chunk[1 << 18];
    const ssize_t count = read(socket, chunk, sizeof chunk);
    if (count <= 0) fail("The connection closed after " + std::to_string(replies_) + " replies");
    in_.append(chunk, count);
    size_t start = 0;
    for (size_t end; (end = in_.find("\00110=", start)) != std::string::npos && end + 8 <= in_.size(); start = end + 8) {
      check(in_.substr(start, end + 8 - start));
    }
    in_.erase(0, start);
  }

  const int socket = ::socket(AF_INET, SOCK_STREAM, 0);

 private:
  void compose(const std::string& type, const std::string& fields) {
    const std::string body = "35=" + type + "|49=" + login_ + "|56=EQTX|34=" + std::to_string(ends_.size() + 1) + "|52=" + started_ + "|" + fields;
    std::string message = "8=FIX.4.4|9=" + std::to_string(body.size()) + "|" + body;
    for (char& byte : message) byte = byte == '|' ? '\001' : byte;
    out_ += message + "10=" + std::to_string(1000 + checkSum(message.data(), message.size())).substr(1) + "\001";
    ends_.push_back(out_.size());
  }

  void check(const std::string& reply) {
    const auto has = [&](const std::string& field) { return reply.find("\001" + field + "\001") != std::string::npos; };
    bool right = has("34=" + std::to_string(++replies_)) && checkSum(reply.data(), reply.size() - 7) == unsigned(atoi(&reply[reply.size() - 4]));
    if (replies_ == 1) {
      right &= has("35=A");
    } else {
      const bool ofResting = trades_ && (replies_ - 2) % 3 == 2;
      const bool fill = trades_ && (replies_ - 2) % 3 != 0;
      right &= has("35=8") && has("11=" + std::to_string(ofResting ? answered_ - 2 : answered_++));
      right &= fill ? has("150=F") && has("32=100") && has("151=0") : has("150=0") && has("151=100");
    }
    if (!right) fail("A wrong reply: " + reply);
  }

  const std::string login_, started_ = now();
  const bool trades_;
  std::string in_, out_;
  std::vector<size_t> ends_;
  size_t written_ = 0;
  long replies_ = 0, answered_ = 0;
};

}  // namespace

int main(int count, char** arguments) {
  if (count < 5) fail("Usage: load PORT ORDERS IN_FLIGHT rest|trade [SESSIONS [INSTRUMENTS]]");
  const auto number = [&](int at) { return at < count ? atol(arguments[at]) : 1; };
  const long orders = number(2), firms = number(5), inFlight = std::max(1L, number(3) / firms);
  std::vector<Session> sessions;
  std::vector<pollfd> sockets;
  for (long firm = 0; firm < firms; firm++) {
    sessions.emplace_back(number(1), firms == 1 ? "BRK1" : "S" + std::to_string(firm), !strcmp(arguments[4], "trade"));
    sessions.back().prepare(orders / firms, number(6));
    sockets.push_back({sessions.back().socket, POLLIN, 0});
  }
  const auto start = std::chrono::steady_clock::now();
  for (Session& session : sessions) session.sendUpTo(1 + inFlight);
  for (long left = firms; left > 0;) {
    if (poll(sockets.data(), firms, 30000) <= 0) fail("No reply for 30 seconds");
    for (long firm = 0; firm < firms; firm++) {
      if (!sockets[firm].revents) continue;
      sessions[firm].receive();
      sessions[firm].sendUpTo(1 + sessions[firm].answered() + inFlight);
      if (sessions[firm].done()) sockets[firm].fd = -1, left--;
    }
  }
  std::cout << long(orders / std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()) << "\n";
}
