#pragma once

#include <filesystem>
#include <fstream>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace sudkit::lab {

using Value = std::variant<double, std::string>;
using Record = std::vector<Value>;

/// Four significant digits, but whole numbers in full.
std::string spell_number(double number);

std::string markdown_table(const Record& columns, std::span<const Record> records);

/// A CSV file that is complete after every row, so that an interrupted run keeps what it has. An
/// earlier file stays until there is a row, or the run has gone to its end without one.
class Table {
 public:
  Table(const std::filesystem::path& path, std::vector<std::string> columns);
  Table(Table&&) noexcept = default;
  ~Table();

  void add(Record record);

  std::string markdown() const;
  std::string json_lines() const;

 private:
  std::filesystem::path path_;
  std::ofstream file_;
  std::vector<std::string> columns_;
  std::string header_;
  std::vector<Record> records_;
};

struct Summary {
  double mean = 0;
  double deviation = 0;
  double median = 0;
  double least = 0;
  double worst = 0;
};

/// Of values that are not empty.
Summary summarise(std::vector<double> values);

}  // namespace sudkit::lab
