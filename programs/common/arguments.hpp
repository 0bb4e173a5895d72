#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "programs/common/exit.hpp"

namespace sudkit {

struct Option {
  std::string name;   ///< one letter for a short option
  std::string value;  ///< its name in the help, such as "N" or "auto|sat"; empty for a flag
  std::string help;

  /// If it is given twice, the lists are joined. Otherwise the last value stands.
  bool takes_list() const { return value.ends_with(",..."); }
};

/// All that `--help`, the man page and the parser know of a program.
struct Command {
  std::string name;
  std::string usage;
  std::string summary;
  std::vector<Option> options;
  std::vector<std::string> examples;
  bool makes_puzzles = false;
};

/// "auto|sat|search".
std::string choices(std::span<const std::string_view> names);

std::string help_text(const Command& command);

/// A parsed command line. Every getter throws `UsageError` for a bad value.
class Arguments {
 public:
  Arguments(const Command& command, const std::vector<std::string>& words);

  bool has(const std::string& name) const { return values_.contains(name); }
  std::optional<std::string> text(const std::string& name) const;
  std::optional<std::uint64_t> integer(const std::string& name, std::uint64_t least = 0,
                                       std::uint64_t most = UINT64_MAX) const;
  std::optional<double> real(const std::string& name, double least, double most) const;

  /// The enumerator whose position in `names` matches the value.
  template <class Enum>
  std::optional<Enum> choice(const std::string& name,
                             std::span<const std::string_view> names) const {
    return has(name) ? std::optional(static_cast<Enum>(choice_index(name, names))) : std::nullopt;
  }

  const std::vector<std::string>& inputs() const { return inputs_; }
  /// All that may name a file to read: the inputs, and each FILE but that of `-o`.
  std::vector<std::string> files_to_read() const;

  /// Refuses `name` if it was given.
  void forbid(const std::string& name, std::string_view why) const;
  [[noreturn]] void reject(const std::string& name, std::string_view expected) const;

 private:
  std::size_t choice_index(const std::string& name, std::span<const std::string_view> names) const;

  std::map<std::string, std::string> values_;
  std::vector<std::string> inputs_;
  std::vector<std::string> option_files_;
};

}  // namespace sudkit
