#include "programs/web/answers/answers.hpp"

#include <map>

namespace sudkit::web {

Answerer answerer_of(std::string_view name) {
  static const std::map<std::string_view, Answerer> answerers = {
      {"count", answer_count},       {"glance", answer_glance}, {"open", answer_open},
      {"rules", answer_rules},       {"solve", answer_solve},   {"rate", answer_rate},
      {"generate", answer_generate}, {"write", answer_write},   {"print", answer_print}};
  const auto found = answerers.find(name);
  return found == answerers.end() ? nullptr : found->second;
}

}  // namespace sudkit::web
