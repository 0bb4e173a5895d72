#include "library/python/calls.hpp"

#include <unistd.h>

namespace sudkit::python {

py::str to_str(std::string_view text) {
  PyObject* decoded = PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace");
  if (decoded == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::str>(decoded);
}

Unlocked::Unlocked(const py::tuple& settings)
    : callback_(settings[2].ptr()),
      control_{.seconds = settings[0].cast<double>(),
               .threads = settings[1].cast<int>(),
               .progress = [this](const Status& status) { report(status); }},
      thread_(PyEval_SaveThread()) {}

void Unlocked::report(const Status& status) {
  lock();
  const bool has_raised =
      PyErr_CheckSignals() != 0 ||
      (!callback_.is_none() &&
       !py::reinterpret_steal<py::object>(PyObject_CallFunction(
           callback_.ptr(), "Kd", static_cast<unsigned long long>(status.finished), status.found)));
  const std::exception_ptr raised =
      has_raised ? std::make_exception_ptr(py::error_already_set()) : nullptr;
  thread_ = PyEval_SaveThread();
  if (raised) std::rethrow_exception(raised);
}

/// While Python shuts down, it ends a daemon thread that asks for the lock by unwinding its stack,
/// which would abort the process from a destructor. Such a thread sleeps until the exit instead.
[[gnu::noinline]] void Unlocked::lock() {
  struct SleepIfEnded {
    bool has_lock = false;
    ~SleepIfEnded() {
      while (!has_lock) ::pause();
    }
  } guard;
  PyEval_RestoreThread(thread_);
  guard.has_lock = true;
}

}  // namespace sudkit::python
