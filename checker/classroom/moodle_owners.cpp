#include "checker/classroom/moodle_owners.hpp"

#include <algorithm>

#include "ordo/io/text.hpp"

namespace ordo::checker {
namespace {

// Moodle drops from a file's name what a file system might not take, and keeps "_" for itself.
std::string as_in_file_name(const std::string& name) {
  std::string kept = name;
  std::ranges::replace(kept, '_', ' ');
  std::erase_if(kept, [](char c) {
    return std::string_view(R"(&<>"`|':\/)").find(c) != std::string_view::npos;
  });
  return case_folded(tidied(kept));
}

// A site may put more before the name, or the surname first.
bool bears_name(const std::string& written, const std::string& name) {
  const std::string all = letters_of(written), own = letters_of(name);
  return !own.empty() && (all.ends_with(own) || std::ranges::is_permutation(all, own));
}

bool may_be_named(const std::string& name, const Roster::Participant& participant) {
  return participant.full_name.empty() || bears_name(name, participant.full_name) ||
         bears_name(name, participant.anonymous_name);
}

Owners members_of(const std::string& group, const Roster& roster) {
  std::set<Index> members;
  for (const auto& [number, participant] : roster.participants()) {
    if (participant.group != group) continue;
    if (const auto student = roster.find(Roster::Key::moodle_number, number))
      members.insert(*student);
  }
  return {{members.begin(), members.end()}, group};
}

}  // namespace

Owners moodle_owners(const std::string& name, const std::string& number, bool has_namesake,
                     const Roster& roster) {
  std::set<std::string> named_groups;
  for (const auto& [any_number, participant] : roster.participants()) {
    if (!participant.group.empty() && as_in_file_name(participant.group) == as_in_file_name(name))
      named_groups.insert(participant.group);
  }
  if (named_groups.size() == 1 && !has_namesake) return members_of(*named_groups.begin(), roster);

  const auto numbered = roster.participants().find(number);
  if (!named_groups.empty() || numbered == roster.participants().end()) return {};
  const Roster::Participant& participant = numbered->second;
  if (!may_be_named(name, participant)) return {};
  // Older releases name a group's files for the group and one of its members.
  if (!participant.group.empty()) {
    const bool is_of_group =
        as_in_file_name(name).starts_with(as_in_file_name(participant.group) + '-');
    return is_of_group ? members_of(participant.group, roster) : Owners();
  }
  const std::optional<Index> student = roster.find(Roster::Key::moodle_number, number);
  return student ? Owners{{*student}} : Owners();
}

}  // namespace ordo::checker
