#pragma once

#include <pybind11/pybind11.h>

#include <string_view>

#include "sudkit/sudkit.hpp"

namespace sudkit::python {

namespace py = pybind11;
using namespace api;

/// A message may quote input or a file name that is not UTF-8.
py::str to_str(std::string_view text);

/// Lets other threads run Python for as long as it lives.
class Unlocked {
 public:
  /// `settings` is the `Control` of _core.pyi.
  explicit Unlocked(const py::tuple& settings);
  ~Unlocked() { lock(); }
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;

  /// Its `progress` runs Python's signal handlers and the caller's callback, and throws what they
  /// raise.
  const Control& control() const { return control_; }

 private:
  void report(const Status& status);
  void lock();

  py::handle callback_;
  Control control_;
  PyThreadState* thread_ = nullptr;
};

/// `work` gets the control, and must not touch Python.
template <class Work>
auto without_gil(const py::tuple& settings, const Work& work) {
  const Unlocked unlocked(settings);
  return work(unlocked.control());
}

}  // namespace sudkit::python
