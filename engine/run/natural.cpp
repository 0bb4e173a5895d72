#include "engine/run/natural.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include <iterator>
#include <vector>

#include "engine/run/decimal.hpp"

namespace sudkit {

struct Natural::Large {
  boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                boost::multiprecision::et_off>
      value;
};

Natural::Natural(Large value) {
  if (value.value <= UINT64_MAX) {
    small_ = value.value.convert_to<std::uint64_t>();
  } else {
    large_ = std::make_shared<const Large>(std::move(value));
  }
}

Natural::Large Natural::widened() const { return large_ ? *large_ : Large{small_}; }

std::optional<Natural> Natural::parse(std::string_view text) {
  if (text.empty()) return std::nullopt;
  Large number;
  for (const char digit : text) {
    if (digit < '0' || digit > '9') return std::nullopt;
    number.value = number.value * 10 + (digit - '0');
  }
  return Natural(std::move(number));
}

Natural Natural::operator+(const Natural& other) const {
  if (!large_ && !other.large_ && small_ <= UINT64_MAX - other.small_) return small_ + other.small_;
  return Natural(Large{widened().value + other.widened().value});
}

Natural Natural::operator<<(unsigned bits) const { return Natural(Large{widened().value << bits}); }

std::strong_ordering Natural::compare_large(const Natural& other) const {
  return widened().value.compare(other.widened().value) <=> 0;
}

double Natural::to_double() const {
  return large_ ? large_->value.convert_to<double>() : static_cast<double>(small_);
}

std::string Natural::to_string() const {
  if (!large_) return std::to_string(small_);
  std::vector<std::uint64_t> words;
  export_bits(large_->value, std::back_inserter(words), 64, /*msv_first=*/false);
  return to_decimal(words);
}

}  // namespace sudkit
