// Counts for every total modulo a number: Bellman's recurrence, written so that it vectorises.
#pragma once
#include <algorithm>

#include "input.hpp"

template <class Cell>
static void addCells(Cell* __restrict out, const Cell* a, const Cell* b, size_t length, Cell modulus) {
  for (size_t i = 0; i < length; i++) {
    Cell sum = a[i] + b[i];
    out[i] = std::min<Cell>(sum, sum - modulus);
  }
}

// Returns the count in the middle of the table.
template <class Cell>
static u64 countByTotal(std::vector<u32> values, size_t columns, bool ring, Cell modulus) {
  std::vector<Cell> counts(columns), next(ring ? columns : 0);
  counts[0] = 1;
  size_t extent = 1;
  if (!ring) std::sort(values.begin(), values.end());
  for (size_t value : values) {
    if (ring) {
      value %= columns;
      addCells(&next[0], &counts[0], &counts[0] + columns - value, value, modulus);
      addCells(&next[0] + value, &counts[0] + value, &counts[0], columns - value, modulus);
      counts.swap(next);
      continue;
    }
    // In place, from the top down, in stretches that do not overlap their sources.
    for (size_t end = extent = std::min(extent + value, columns); end > value;) {
      const size_t start = std::max(end - value, value);
      Cell* __restrict out = &counts[start];
      const Cell* __restrict in = out - value;
      for (size_t i = 0; i < end - start; i++) {
        Cell sum = out[i] + in[i];
        out[i] = std::min<Cell>(sum, sum - modulus);
      }
      end = start;
    }
  }
  return counts[columns / 2];
}
