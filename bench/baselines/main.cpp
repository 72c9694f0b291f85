// The native baselines. usage: baselines tree|bitset|total MILLISECONDS < INPUT
// INPUT is 32-bit words: the modulus, n, n values, n counts. Solves again and again for that long,
// and prints the best milliseconds, the number of sums, a checksum and the peak resident bytes.
// Or: baselines count-line|count-ring MILLISECONDS MODULUS, on the columns, n and n values.
#include <chrono>
#include <cstdio>
#include <string>

#include "bitset.hpp"
#include "count.hpp"
#include "total.hpp"
#include "tree.hpp"

static bool readWords(std::vector<u32>& words) {
  return fread(words.data(), sizeof(u32), words.size(), stdin) == words.size();
}

// The high-water mark of this program alone. getrusage would include what its parent had.
static u64 peakBytes() {
  unsigned long long kibibytes = 0;
  if (FILE* status = fopen("/proc/self/status", "r")) {
    char line[256];
    while (fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %llu", &kibibytes);
    fclose(status);
  }
  return kibibytes * 1024;
}

// The least milliseconds of `work`, repeated for `budget` milliseconds.
template <class Work>
static double bestTime(double budget, Work work) {
  double best = 1e300, spent = 0;
  do {
    auto start = std::chrono::steady_clock::now();
    work();
    std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    best = std::min(best, time.count());
    spent += time.count();
  } while (spent < budget);
  return best;
}

static void timeCounts(const Input& input, bool ring, double budget, u64 modulus) {
  u64 middle = 0;
  const double best = bestTime(budget, [&] {
    middle = modulus >> 31 ? countByTotal<u64>(input.values, input.modulus, ring, modulus)
                           : countByTotal<u32>(input.values, input.modulus, ring, modulus);
  });
  printf("%.6f %llu", best, (unsigned long long)middle);
}

int main(int argc, char** argv) {
  std::vector<u32> header(2);
  if (argc < 3 || !readWords(header)) return 2;
  Input input{header[0], std::vector<u32>(header[1]), std::vector<u32>(header[1])};
  if (!readWords(input.values)) return 2;
  const std::string kind = argv[1];
  if (argc > 3) {
    timeCounts(input, kind == "count-ring", std::stod(argv[2]), std::stoull(argv[3]));
    return 0;
  }
  if (!readWords(input.counts)) return 2;

  const auto solve = kind == "tree" ? solveByTree : kind == "total" ? solveTotal : solveByBitset;
  const u64 bytesBefore = peakBytes();
  Bits sums;
  const double best = bestTime(std::stod(argv[2]), [&] { sums = solve(input); });

  u64 size = 0;
  for (u64 word : sums) size += __builtin_popcountll(word);
  u32 checksum = 0;
  for (size_t i = 0; i < (input.modulus + 31ull) / 32; i++) {
    checksum = (checksum ^ (u32)(sums[i / 2] >> (i % 2 * 32))) * 16777619u;
  }
  printf("%.6f %llu %u %llu\n", best, (unsigned long long)size, checksum,
         (unsigned long long)(peakBytes() - bytesBefore));
}
