#include "rater/chains/closure.hpp"

#include <algorithm>
#include <cstring>
#include <type_traits>
#include <utility>

namespace sudkit::rater {
namespace {

constexpr int most_words = 12;

/// Rows come in a few widths, so that the loops over their words can be unrolled.
constexpr int words_for(int candidates) {
  return candidates <= 128 ? 2 : candidates <= 256 ? 4 : most_words;
}

template <class Work>
void with_width(int words, Work work) {
  if (words == 2) return work(std::integral_constant<int, 2>());
  if (words == 4) return work(std::integral_constant<int, 4>());
  work(std::integral_constant<int, most_words>());
}

template <int Words>
void unite(std::uint64_t* __restrict row, const std::uint64_t* __restrict other) {
#pragma GCC unroll 12
  for (int word = 0; word < Words; ++word) row[word] |= other[word];
}

}  // namespace

Closure::Closure(const Links& links)
    : links_(links), words_(words_for(links.size())), size_(links.size() * words_) {
  matrices_.reserve(8 * size_);
  matrices_.resize(size_);
  with_width(words_, [&](auto words) { fill_rivals<words()>(); });
}

template <int Words>
void Closure::fill_rivals() {
  std::array<std::array<std::uint64_t, Words>, Links::field_count> fields{};
  const int size = links_.size();
  for (int candidate = 0; candidate < size; ++candidate) {
    for (const int field : links_.fields_of(candidate)) {
      fields[field][candidate / 64] |= only(candidate % 64);
    }
  }
  for (int candidate = 0; candidate < size; ++candidate) {
    std::uint64_t* const row = &matrices_[candidate * Words];
    for (const int field : links_.fields_of(candidate)) unite<Words>(row, fields[field].data());
    row[candidate / 64] ^= only(candidate % 64);
  }
}

void Closure::start(Linking linking) {
  linking_ = linking;
  length_ = 2;
  current_ = matrices_.data();
  std::array<std::array<Id, 2>, Links::field_count + 1> pairs;
  int count = 0;
  const int end = linking == Linking::bivalue ? 81 : Links::field_count;
  for (int field = linking == Linking::one_digit ? 81 : 0; field < end; ++field) {
    std::memcpy(&pairs[count], links_.members(field).data(), sizeof pairs[count]);
    count += static_cast<int>(links_.members(field).size() == 2);
  }
  strong_links_.clear();
  strong_links_.reserve(2 * count);
  partners_.assign(links_.size(), {});
  for (const std::array<Id, 2>& pair : std::span(pairs).first(count)) {
    // Two places may be the only ones in both a box and a line.
    if (std::ranges::count(partners_of(pair[0]), pair[1]) != 0) continue;
    for (const int end_of_link : {0, 1}) {
      const StrongLink link{pair[end_of_link], pair[1 - end_of_link]};
      strong_links_.push_back(link);
      Partners& partners = partners_[link.candidate];
      partners.ids[partners.count++] = link.partner;
    }
  }
}

// A candidate's rivals make it false and its partner true, and so falsify all that the partner
// does.
template <int Words>
void Closure::spread() {
  std::uint64_t* const current = current_;
  const std::uint64_t* const previous = current - size_;
  for (const StrongLink link : strong_links_) {
    std::array<std::uint64_t, Words> victims;
    std::copy_n(previous + link.partner * Words, Words, victims.begin());
    for (const int rival : links_.rivals_of(link.candidate, linking_)) {
      unite<Words>(current + rival * Words, victims.data());
    }
  }
}

bool Closure::lengthen() {
  const int known = length_ / 2 * size_;
  if (std::ssize(matrices_) == known) matrices_.resize(known + size_);
  current_ = matrices_.data() + known;
  std::copy_n(current_ - size_, size_, current_);
  with_width(words_, [&](auto words) { spread<words()>(); });
  length_ += 2;
  return !std::equal(current_, current_ + size_, current_ - size_);
}

bool Closure::have_common_victim(std::span<const Id> candidates) const {
  for (int word = 0; word < words_; ++word) {
    std::uint64_t common = ~std::uint64_t{0};
    for (const int candidate : candidates) common &= current_[candidate * words_ + word];
    if (common != 0) return true;
  }
  return false;
}

}  // namespace sudkit::rater
