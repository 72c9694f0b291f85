// The input that every C++ baseline takes.

#pragma once
#include <cstddef>
#include <cstdint>
#include <vector>

using u32 = uint32_t;
using u64 = uint64_t;
using Bits = std::vector<u64>;

struct Input {
  u32 modulus;
  std::vector<u32> values, counts;
};
