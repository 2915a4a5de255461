// The serial baseline of NativeBenchmark: Gale-Shapley on complete lists, with no checks.
// It reads SIZE lists of the men and then SIZE of the women from stdin, as 32-bit ids, and prints the
// median time in milliseconds and then each man's position. The time covers filling the women's
// ranks, but not allocating them.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

using Clock = std::chrono::steady_clock;

static std::vector<int> propose(size_t size, const int* men, const int* women, int* ranks) {
  for (size_t row = 0; row < size * size; row += size) {
    for (size_t position = 0; position < size; position++) {
      ranks[row + women[row + position]] = position;
    }
  }
  std::vector<int> positions(size, -1), holds(size, -1), bounds(size, size);
  for (size_t newcomer = 0; newcomer < size; newcomer++) {
    int free = newcomer;
    while (free >= 0) {
      int woman = men[free * size + ++positions[free]];
      int rank = ranks[woman * size + free];
      if (rank < bounds[woman]) {
        bounds[woman] = rank;
        std::swap(free, holds[woman]);
      }
    }
  }
  return positions;
}

int main(int count, char** arguments) {
  size_t size = count == 2 ? std::stoul(arguments[1]) : 0;
  std::vector<int> lists(2 * size * size), ranks(size * size), positions;
  if (size == 0 || std::fread(lists.data(), sizeof(int), lists.size(), stdin) < lists.size()) {
    std::fputs("usage: gale_shapley SIZE < LISTS\n", stderr);
    return 2;
  }
  std::vector<double> times(5);
  for (double& time : times) {
    Clock::time_point start = Clock::now();
    positions = propose(size, lists.data(), lists.data() + size * size, ranks.data());
    time = std::chrono::duration<double, std::milli>(Clock::now() - start).count();
  }
  std::sort(times.begin(), times.end());
  std::printf("%f\n", times[times.size() / 2]);
  for (int position : positions) {
    std::printf("%d\n", position);
  }
}
