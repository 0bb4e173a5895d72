#include "formats/bytes/binary_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

struct FileKind {
  std::string_view signature;
  std::string_view mark;  ///< further on, where the signature alone does not tell
  std::string_view name;
  std::string_view remedy;
};

constexpr std::string_view zip = "PK\x03\x04";
constexpr std::string_view save_sheet = "save the sheet as CSV";
constexpr std::string_view export_table = "export the table as CSV or JSON Lines";
constexpr std::string_view unpack = "unpack it first, as only gzip is read directly";
constexpr std::string_view type_out = "write its cells out as text";

constexpr std::array file_kinds = {
    FileKind{zip, "opendocument.spreadsheet", "an OpenDocument spreadsheet (ods)", save_sheet},
    FileKind{zip, "xl/", "an Excel workbook (xlsx)", save_sheet},
    FileKind{zip, "word/", "a Word document (docx)", "save it as plain text"},
    FileKind{zip, "[Content_Types].xml", "an Office file such as xlsx", save_sheet},
    FileKind{zip, "", "a zip archive", unpack},
    FileKind{"\xD0\xCF\x11\xE0", "", "an Office file such as xls", save_sheet},
    FileKind{"PAR1", std::string_view("\0", 1), "a Parquet file", export_table},
    FileKind{"ARROW1", std::string_view("\0", 1), "an Arrow file", export_table},
    FileKind{"SQLite format 3", "", "an SQLite database", export_table},
    FileKind{"\x93NUMPY", "", "a NumPy array (npy)", "write it with numpy.savetxt"},
    FileKind{"BZh", "1AY&SY", "a bzip2 file", unpack},
    FileKind{"\3757zXZ", "", "an xz file", unpack},
    FileKind{"\x28\xB5\x2F\xFD", "", "a zstd file", unpack},
    FileKind{"7z\xBC\xAF", "", "a 7z archive", unpack},
    FileKind{"%PDF-", "", "a PDF document", type_out},
    FileKind{"\x89PNG", "", "a PNG image", type_out},
    FileKind{"\xFF\xD8\xFF", "", "a JPEG image", type_out},
};

}  // namespace

std::optional<std::string> explain_binary_file(std::string_view head) {
  for (const FileKind& kind : file_kinds) {
    if (head.starts_with(kind.signature) && head.find(kind.mark) != head.npos) {
      return fmt::format("this is {}, not text; {}", kind.name, kind.remedy);
    }
  }
  return std::nullopt;
}

bool looks_binary(std::string_view text) {
  text = text.substr(0, 4096);
  return std::ranges::count_if(text, is_binary) > 2 + std::ssize(text) / 32;
}

}  // namespace sudkit
