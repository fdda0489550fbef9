CXXFLAGS := -std=c++14 -O2 -Wall -Wno-deprecated

all: build/load build/acknowledge build/parse

build/load: load.cpp
	@mkdir -p build
	$(CXX) $(CXXFLAGS) $< -o $@

build/%: %.cpp
	@mkdir -p build
	$(CXX) $(CXXFLAGS) $< -lquickfix -pthread -o $@
