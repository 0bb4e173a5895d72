#include "formats/variants/rule_maker.hpp"

#include <algorithm>
#include <utility>

#include "engine/run/ending.hpp"

namespace sudkit::reading {

void RuleMaker::apply(StatedRules stated, Entry& entry) {
  constexpr std::size_t most_kept = 4;
  auto made = std::ranges::find(latest_, stated, &Made::stated);
  if (made == latest_.end()) {
    if (latest_.size() == most_kept) latest_.pop_back();
    made = latest_.insert(latest_.end(), make(std::move(stated)));
  }
  std::rotate(latest_.begin(), made, made + 1);
  entry.error = latest_.front().error;
  if (!entry.failed()) entry.puzzle.rules = latest_.front().rules;
}

void RuleMaker::replace_plain(Entry& entry) {
  if (!entry.failed()) apply({entry.puzzle.layout(), entry.puzzle.rules->variants()}, entry);
}

RuleMaker::Made RuleMaker::make(StatedRules stated) const {
  std::vector<Variant> variants = stated.variants;
  for (Variant& variant : variants) {
    for (const Rule& each : added_) {
      if (std::ranges::count(variant.rules, each) == 0) variant.rules.push_back(each);
    }
  }
  Made made{std::move(stated)};
  try {
    made.rules = Rules::of(made.stated.layout, std::move(variants));
  } catch (const Refusal& refusal) {
    made.error = refusal.what();
  }
  return made;
}

}  // namespace sudkit::reading
