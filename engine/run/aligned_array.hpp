#pragma once

#include <cstddef>
#include <memory>
#include <new>

namespace sudkit {

/// Room for vectors of plain numbers, on a cache line's boundary. It is not cleared, so pages that
/// are never used cost nothing.
template <class Number>
class AlignedArray {
 public:
  AlignedArray() = default;
  explicit AlignedArray(std::size_t size) : data_(new (alignment) Number[size]), size_(size) {}

  /// Grows if need be, and then loses what it held.
  Number* reserve(std::size_t size) {
    if (size > size_) *this = AlignedArray(size);
    return data();
  }

  Number* data() { return data_.get(); }
  const Number* data() const { return data_.get(); }
  std::size_t size() const { return size_; }

 private:
  static constexpr std::align_val_t alignment{64};

  struct Free {
    void operator()(Number* numbers) const { ::operator delete[](numbers, alignment); }
  };

  std::unique_ptr<Number, Free> data_;
  std::size_t size_ = 0;
};

}  // namespace sudkit
