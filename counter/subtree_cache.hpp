#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "engine/search/cover.hpp"

namespace sudkit {

/// What is known of the subtrees that a search has lately finished. Many ways through a grid leave
/// the same cells to fill with the same candidates. Whole keys are compared, so it never errs.
class SubtreeCache {
 public:
  using Value = __uint128_t;

  std::optional<Value> find(std::span<const Word> key) const {
    if (slots_.empty()) return std::nullopt;
    const Word* const slot = &slots_[slot_of(key)];
    if (slot[0] != key[0] || !std::equal(key.begin(), key.end(), slot)) return std::nullopt;
    return Value{slot[key.size()]} << 64 | slot[key.size() + 1];
  }

  /// Keys are all of one length, and not zero.
  void store(std::span<const Word> key, Value value) {
    if (++stored_ == next_growth_) grow(key.size() + 2);
    if (slots_.empty()) return;
    Word* const after_key = std::ranges::copy(key, &slots_[slot_of(key)]).out;
    after_key[0] = static_cast<Word>(value >> 64);
    after_key[1] = static_cast<Word>(value);
  }

 private:
  /// More would seldom be hit, and would no longer fit the processor's own cache.
  static constexpr std::size_t most_words = 1 << 16;

  /// It starts from nothing, so that a short search pays nothing for it.
  void grow(std::size_t slot_words) {
    index_bits_ = slots_.empty() ? 8 : index_bits_ + 1;
    slots_.assign(slot_words << index_bits_, 0);
    if (2 * slots_.size() <= most_words) next_growth_ = std::uint64_t{4} << index_bits_;
  }

  std::size_t slot_of(std::span<const Word> key) const {
    constexpr Word odd = 0x9E3779B97F4A7C15;
    Word hash = 0;
    for (const Word word : key) hash = std::rotl(hash, 23) ^ word * odd;
    return ((hash ^ hash >> 32) * odd >> (64 - index_bits_)) * (key.size() + 2);
  }

  std::vector<Word> slots_;
  int index_bits_ = 0;
  std::uint64_t stored_ = 0;
  std::uint64_t next_growth_ = 64;
};

}  // namespace sudkit
