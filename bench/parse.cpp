// The peer for audit: QuickFIX parses and validates a log of one message a line, and prints how many it read.
// Usage: parse DICTIONARY LOG
#include <quickfix/DataDictionary.h>
#include <quickfix/Message.h>

#include <fstream>
#include <iostream>

int main(int count, char** arguments) {
  if (count != 3) return std::cerr << "Usage: parse DICTIONARY LOG\n", 2;
  const FIX::DataDictionary dictionary{std::string(arguments[1])};
  std::ifstream log(arguments[2]);
  long messages = 0;
  for (std::string line; std::getline(log, line); messages++) dictionary.validate(FIX::Message(line, dictionary));
  std::cout << messages << "\n";
}
