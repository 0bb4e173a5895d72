#include <algorithm>
#include <iterator>

#include "formats/characters.hpp"
#include "formats/field_names.hpp"
#include "formats/json/puzzle_finder.hpp"
#include "formats/json/record_facts.hpp"
#include "formats/variants/json_fields.hpp"
#include "formats/variants/setter_json.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit {
namespace {

using Kind = Value::Kind;

/// A record with more members than this maps names to puzzles.
constexpr std::size_t most_fields = 256;

/// The options within a record, which may call for pairs.
class Within {
 public:
  Within(const RecordFacts& facts, const FindContext& outer) : outer_(outer) {
    if (facts.pair.value_or(false) && !outer.options->pair) {
      paired_.emplace(*outer.options).pair = true;
    }
  }

  const FoldedOptions& options() const { return paired_ ? *paired_ : *outer_.options; }
  FindContext context(Role role) const { return {&options(), outer_.depth, role < Role::likely}; }

 private:
  const FindContext& outer_;
  std::optional<FoldedOptions> paired_;
};

/// Decides which members of a record are its puzzles, and what the others mean for them.
class RecordReader {
 public:
  RecordReader(const Value& record, const FindContext& context)
      : record_(record), facts_(read_facts(record)), within_(facts_, context) {}

  void read(const FoldedOptions& options, Grids& grids) {
    members_.reserve(record_.items.size());
    // Elsewhere "candidates" may be pencil marks, but in sudcount's answers they are counts.
    const bool is_our_answer = std::ranges::count(record_.items, "engine", &Value::key) > 0;
    for (const Value& value : record_.items) {
      if (is_our_answer && value.key == "candidates") continue;
      members_.push_back({&value, role_of(value.key)});
    }
    const Role best = search();
    const auto is_puzzle = [&](const Member& member) {
      return !member.grids.empty() && (member.role == best || record_.is_released);
    };
    const auto puzzles = std::ranges::count_if(members_, is_puzzle);
    if (puzzles > 1 && puzzles <= 4) drop_repeats();
    const auto chosen = std::ranges::find_if(members_, is_puzzle);
    for (const Member& member : members_) {
      if (chosen != members_.end() && !is_puzzle(member)) weigh(member, *chosen);
    }

    const bool is_map = record_.is_released || std::ranges::count_if(members_, is_puzzle) > 1;
    const std::size_t first = grids.size();
    for (Member& member : members_) {
      if (!is_puzzle(member)) continue;
      if (is_map && facts_.id == nullptr) name_after_key(*member.value, member.grids);
      std::ranges::move(member.grids, std::back_inserter(grids));
    }
    apply_facts(facts_, options, !record_.is_released, grids, first);
    if (record_.is_released) refuse_late_facts(grids);
  }

  static void name_after_key(const Value& member, Grids& grids) {
    const bool is_one = grids.size() == 1 || (grids.size() == 2 && grids.front().opens_pair);
    if (is_one && grids.front().id.empty() && !member.is_released) grids.front().id = member.key;
  }

 private:
  struct Member {
    const Value* value;
    Role role;
    Grids grids;
  };

  bool search_under(Role role) {
    bool found = false;
    for (Member& member : members_) {
      if (member.role != role) continue;
      find_puzzles(*member.value, within_.context(role), member.grids);
      found = found || !member.grids.empty();
    }
    return found;
  }

  /// Returns the role of the members that hold the puzzles.
  Role search() {
    std::optional<Role> best;
    for (const Role role : {Role::puzzle, Role::grid, Role::likely}) {
      if (search_under(role) && !best) best = role;
    }
    const bool has_unnamed = search_under(Role::unknown);
    if (best || record_.is_released) return best.value_or(Role::unknown);

    // Nothing else may be answered in the place of a puzzle that is missing.
    for (Member& member : members_) {
      const bool is_count = parse_number<int>(member.value->text).has_value();
      if (member.role >= Role::likely || is_count || member.value->key.ends_with("type")) continue;
      member.grids = {missing_puzzle(*member.value, within_.options())};
      return member.role;
    }
    if (has_unnamed) return Role::unknown;
    if (search_under(Role::remark)) return Role::remark;
    // What sat2sud writes has a solution alone.
    const bool is_result =
        std::ranges::all_of(members_,
                            [](const Member& member) { return member.role > Role::unknown; }) ||
        std::ranges::any_of(record_.items, [](const Value& value) {
          return value.key == "status" ||
                 (role_of(value.key) == Role::solution && value.kind == Kind::record);
        });
    if (is_result) search_under(Role::solution);
    return Role::solution;
  }

  /// The same puzzle in two spellings, or a solution under a name that does not say so.
  void drop_repeats() {
    for (Member& member : members_) {
      const bool is_repeat =
          !member.grids.empty() && std::ranges::any_of(members_, [&](const Member& other) {
            if (&other == &member || other.role != member.role ||
                other.value->kind == Kind::record) {
              return false;
            }
            const Kinship kinship = kinship_of(member.grids, other.grids, within_.options());
            const bool is_respelled = &other < &member && member.role < Role::likely &&
                                      !within_.options().pair &&
                                      std::ranges::none_of(member.value->key, is_digit);
            return (kinship == Kinship::solution &&
                    (member.grids.size() == 2 || !within_.options().pair)) ||
                   (kinship == Kinship::copy && is_respelled);
          });
      if (is_repeat) member = {member.value, Role::solution};
    }
  }

  /// A member beside the puzzle is harmless, gets a note, or may be a rule.
  void weigh(const Member& member, Member& chosen) {
    const Value& value = *member.value;
    if (member.role == Role::solution || value.is_released) return;
    if (member.grids.empty()) {
      if (value.is_scalar()) return;
      const bool is_single = chosen.grids.size() <= 2 && !record_.is_released;
      const bool is_column = chosen.grids.size() == 2 && !chosen.grids.front().opens_pair;
      if (const Value* const rule = find_rule(value)) return facts_.refuse_rule(*rule);
      if (is_single && !is_column && is_unexplained(value)) facts_.refuse_rule(value);
      return;
    }
    const Kinship kinship = kinship_of(member.grids, chosen.grids, within_.options());
    if (kinship == Kinship::solution || kinship == Kinship::copy) return;
    const bool may_be_rule = kinship == Kinship::none && member.role == Role::unknown &&
                             member.grids.size() == 1 && chosen.grids.size() == 1;
    if (may_be_rule && chosen.grids.front().error.empty()) return facts_.refuse_rule(value);
    chosen.grids.front().add_note("the cells under " + quoted_excerpt(value.key) +
                                  " were not read");
  }

  void refuse_late_facts(Grids& grids) const {
    for (const Member& member : members_) {
      const Value& value = *member.value;
      const bool is_fact =
          member.role >= Role::box && member.role <= Role::pair && value.text != "false";
      if (value.is_heeded || value.is_released || !member.grids.empty() ||
          (!is_fact && find_rule(value) == nullptr)) {
        continue;
      }
      return grids.push_back(RawGrid::failure(
          value.position,
          "found " + quoted_excerpt(value.key) +
              " after puzzles that were already answered without it; put it before them",
          2));
    }
  }

  const Value& record_;
  RecordFacts facts_;
  Within within_;
  std::vector<Member> members_;
};

}  // namespace

void find_in_record(const Value& record, const FindContext& context, Grids& grids) {
  if (reading::is_setter_json(record)) {
    grids.push_back(reading::variant_grid(record.position, RawGrid::Form::variant,
                                          [&] { return reading::read_setter_json(record); }));
    return apply_facts({.id = reading::find_field(record, "id")}, *context.options, true, grids,
                       grids.size() - 1);
  }
  RecordReader(record, context).read(*context.options, grids);
}

void release_from_record(std::span<Value> open, const FindContext& context, Grids& grids) {
  if (reading::is_open_setter_json(open)) return;
  Value& record = open.front();
  const Role role = open.size() > 1 ? role_of(open[1].key) : Role::unknown;
  if (role == Role::solution && record.is_released) return open[1].items.clear();
  const bool is_map = record.items.size() > most_fields;
  if (role > Role::unknown || (!is_map && (open.size() == 1 || names_its_puzzle(record)))) return;
  // A short list under "puzzle" may be the grids of one pair.
  if (!is_map && role < Role::likely && !open[1].key.ends_with('s') && !open[1].is_released &&
      open[1].items.size() <= 2 && open[1].kind == Kind::list) {
    return;
  }

  const RecordFacts facts = read_facts(record);
  const Within within(facts, context);
  Grids below;
  if (open.size() > 1) release_puzzles(open.subspan(1), within.context(role), below);
  if (below.empty() && !is_map) return;

  const std::size_t first = grids.size();
  std::erase_if(record.items, [&](const Value& member) {
    const Role its_role = role_of(member.key);
    Grids found;
    if (its_role <= Role::unknown || is_map) find_puzzles(member, within.context(its_role), found);
    if (its_role == Role::solution) found.clear();
    RecordReader::name_after_key(member, found);
    std::ranges::move(found, std::back_inserter(grids));
    return !found.empty();
  });
  std::ranges::move(below, std::back_inserter(grids));
  if (grids.size() == first) return;
  apply_facts(facts, *context.options, false, grids, first);
  // What came between two releases is late as well.
  for (Value& member : record.items) member.is_heeded = member.is_heeded || !record.is_released;
  record.is_released = true;
}

}  // namespace sudkit
