#include "formats/bytes/gunzip.hpp"

#include <zlib.h>

#include <new>
#include <utility>

namespace sudkit {

Gunzip::Gunzip(std::string packed)
    : stream_(std::make_unique<z_stream>()), packed_(std::move(packed)) {
  constexpr int gzip_header = 16;
  if (inflateInit2(stream_.get(), gzip_header + MAX_WBITS) != Z_OK) throw std::bad_alloc();
}

Gunzip::~Gunzip() { inflateEnd(stream_.get()); }

Source::Status Gunzip::read(Source& source, std::string& bytes, int milliseconds) {
  if (failure_.empty() && packed_.empty() && !has_more_output_) {
    const Source::Status status = source.read(packed_, milliseconds);
    if (status == Source::Status::failed) {
      failure_ = source.failure();
    } else if (status == Source::Status::end && !between_members_) {
      failure_ = "the gzip data ends before it is complete";
    } else if (status != Source::Status::data) {
      return status;
    }
  }
  if (!failure_.empty()) return Source::Status::failed;
  if (between_members_) packed_.erase(0, packed_.find_first_not_of('\0'));  // padding
  if (!packed_.empty() || has_more_output_) expand(bytes);
  return Source::Status::data;
}

void Gunzip::expand(std::string& bytes) {
  constexpr uInt block_size = 1 << 16;
  const std::size_t before = bytes.size();
  bytes.resize(before + block_size);
  stream_->next_in = reinterpret_cast<Bytef*>(packed_.data());
  stream_->avail_in = static_cast<uInt>(packed_.size());
  stream_->next_out = reinterpret_cast<Bytef*>(&bytes[before]);
  stream_->avail_out = block_size;
  const int result = inflate(stream_.get(), Z_SYNC_FLUSH);
  bytes.erase(bytes.size() - stream_->avail_out);
  packed_.erase(0, packed_.size() - stream_->avail_in);

  between_members_ = result == Z_STREAM_END;
  has_more_output_ = !between_members_ && stream_->avail_out == 0;
  if (between_members_) {
    inflateReset(stream_.get());
  } else if (result != Z_OK && result != Z_BUF_ERROR) {
    failure_ = "the gzip data is damaged: ";
    failure_ += stream_->msg != nullptr ? stream_->msg : zError(result);
  }
}

}  // namespace sudkit
