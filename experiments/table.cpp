#include "experiments/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <exception>
#include <span>
#include <stdexcept>

#include "formats/characters.hpp"
#include "formats/json/json_line.hpp"

namespace sudkit::lab {
namespace {

std::string spell(const Value& value) {
  return std::holds_alternative<double>(value) ? spell_number(std::get<double>(value))
                                               : std::get<std::string>(value);
}

std::string csv_field(const Value& value) {
  std::string text = spell(value);
  if (std::holds_alternative<double>(value) || text.empty()) return text;
  if (contains("=+-@\t\r", text.front())) text.insert(0, 1, '\'');  // a spreadsheet would run it
  if (text.find_first_of(",\"\r\n") == std::string::npos) return text;
  std::string quoted(1, '"');
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string markdown_row(const Record& record) {
  std::string row = "|";
  for (const Value& value : record) {
    row += ' ';
    for (const char c : spell(value)) {
      if (c == '|' || c == '<') row += '\\';
      row += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
    row += " |";
  }
  return row + '\n';
}

std::string csv_line(const Record& record) {
  std::string line;
  for (const Value& value : record) {
    line += csv_field(value) + (&value == &record.back() ? '\n' : ',');
  }
  return line;
}

}  // namespace

std::string spell_number(double number) {
  return std::abs(number) >= 1000 && std::abs(number) < 1e15 ? fmt::format("{:.0f}", number)
                                                             : fmt::format("{:.4g}", number);
}

Table::Table(const std::filesystem::path& path, std::vector<std::string> columns)
    : path_(path),
      columns_(std::move(columns)),
      header_(csv_line({columns_.begin(), columns_.end()})) {}

Table::~Table() {
  if (!records_.empty() || std::uncaught_exceptions() != 0) return;
  std::ofstream(path_) << header_;
}

void Table::add(Record record) {
  if (records_.empty()) {
    file_.open(path_);
    file_ << header_;
  }
  file_ << csv_line(records_.emplace_back(std::move(record)));
  if (!file_.flush()) throw std::runtime_error("cannot write to " + path_.string());
}

std::string markdown_table(const Record& columns, std::span<const Record> records) {
  std::string text = markdown_row(columns) + markdown_row(Record(columns.size(), "---"));
  for (const Record& record : records) text += markdown_row(record);
  return text;
}

std::string Table::markdown() const {
  return markdown_table({columns_.begin(), columns_.end()}, records_);
}

std::string Table::json_lines() const {
  std::string text;
  for (const Record& record : records_) {
    JsonLine json(text);
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      const double* number = std::get_if<double>(&record[column]);
      (number != nullptr ? json.real(columns_[column], *number)
                         : json.text(columns_[column], spell(record[column])));
    }
    json.finish();
  }
  return text;
}

Summary summarise(std::vector<double> values) {
  std::ranges::sort(values);
  const auto count = static_cast<double>(values.size());
  Summary summary{.median = (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2,
                  .least = values.front(),
                  .worst = values.back()};
  for (const double value : values) summary.mean += value;
  summary.mean /= count;
  for (const double value : values) summary.deviation += std::pow(value - summary.mean, 2);
  summary.deviation = std::sqrt(summary.deviation / std::max(1.0, count - 1));
  return summary;
}

}  // namespace sudkit::lab
