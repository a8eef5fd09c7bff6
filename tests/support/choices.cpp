#include "tests/support/choices.hpp"

#include <cstdlib>
#include <map>
#include <optional>
#include <set>

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace ordo::testing {
namespace {

constexpr int random_cases = 300;
constexpr double most_small_cases = 70'000;
constexpr std::size_t fewest_telling_cases = 10;

struct Choice {
  Index value;
  std::size_t count;
};

struct TooManyCases {};

struct Run {
  std::optional<std::size_t> size_bound;  // set in the exhaustive run
  bool is_random = false;
  bool is_shown = false;
  std::vector<Choice> script;
  Index next = 0;
  double cases_like_this = 1;
  std::size_t largest_size = 0;
  bool bound_was_felt = false;
  std::string report;
  std::map<std::string, std::set<std::size_t>, std::less<>> cases_meeting;
} current;

Index next_choice(std::size_t count) {
  if (count == 0) throw std::logic_error("there is nothing to choose from");
  if (current.next == current.script.size()) {
    const Index value = current.is_random
                            ? *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<Index>(0, count))
                            : 0;
    current.script.push_back({value, count});
  }
  return current.script[current.next++].value;
}

// The failure's message, if the case fails.
std::optional<std::string> failure_of(const std::function<void()>& run_case) {
  current.next = current.largest_size = 0;
  current.cases_like_this = 1;
  try {
    run_case();
  } catch (const rc::detail::CaseResult& result) {
    return result.description;
  } catch (const std::exception& error) {
    return std::string("exception: ") + error.what();
  }
  return std::nullopt;
}

std::string shown_failure(const std::function<void()>& run_case) {
  current.is_random = false;
  current.is_shown = true;
  const std::string message = failure_of(run_case).value_or("the failure did not repeat");
  return current.report + message;
}

// Turns the script like an odometer. False once it has been all the way round.
bool advance_script() {
  std::vector<Choice>& script = current.script;
  while (!script.empty() && ++script.back().value == script.back().count) script.pop_back();
  return !script.empty();
}

std::string search_small_cases(const std::function<void()>& run_case) {
  std::size_t bound = 0;
  try {
    do {
      current.size_bound = bound++;
      current.bound_was_felt = false;
      current.script.clear();
      do {
        if (failure_of(run_case)) return shown_failure(run_case);
      } while (advance_script());
    } while (current.bound_was_felt);
  } catch (const TooManyCases&) {
    if (bound <= 3) return "the exhaustive run cannot finish even the cases of size 2";
  }
  return "";
}

std::string search_random_cases(const std::function<void()>& run_case) {
  current.size_bound.reset();
  current.is_random = true;
  std::vector<Choice> smallest_failure;
  const auto property = [&] {
    current.script.clear();
    if (!failure_of(run_case)) return true;
    smallest_failure = current.script;  // shrinking only ever moves on to smaller failures
    return false;
  };
  const char* const seed = std::getenv("ORDO_SEED");
  rc::detail::TestParams parameters;
  parameters.seed = seed != nullptr ? std::stoull(seed) : 1908'11341;
  parameters.maxSuccess = random_cases;
  rc::detail::TestListenerAdapter silent;
  if (rc::detail::checkProperty(rc::detail::toProperty(property), {}, parameters, silent, {})
          .is<rc::detail::SuccessResult>()) {
    return "";
  }
  current.script = smallest_failure;
  return shown_failure(run_case);
}

}  // namespace

Index choose(std::size_t count) {
  current.cases_like_this *= static_cast<double>(count);
  if (current.size_bound && current.cases_like_this > most_small_cases) throw TooManyCases();
  return next_choice(count);
}

std::size_t any_size(std::size_t small, std::size_t large) {
  if (current.size_bound < small) current.bound_was_felt = true;
  const std::size_t size =
      next_choice(1 + (current.size_bound ? std::min(small, *current.size_bound) : large));
  current.largest_size = std::max(current.largest_size, size);
  return size;
}

bool is_exhaustive_run() { return current.size_bound.has_value(); }
bool is_being_shown() { return current.is_shown; }
void show_text(const std::string& text) { current.report += "with " + text + '\n'; }

void note_condition(const char* condition, bool met) {
  auto entry = current.cases_meeting.find(std::string_view(condition));
  if (entry == current.cases_meeting.end())
    entry = current.cases_meeting.try_emplace(condition).first;
  // Anything holds of structures with no or one element, so those cases do not count.
  if (!met || current.largest_size < 2 || entry->second.size() >= fewest_telling_cases) return;
  std::size_t fingerprint = 0;
  for (const Index i : indices(current.next))
    fingerprint = fingerprint * 1'000'003 + current.script[i].value + 1;
  entry->second.insert(fingerprint);
}

Search search(const std::function<void()>& run_case, bool exhaustive, bool random) {
  current = {};
  Search result;
  if (exhaustive) result.counterexample = search_small_cases(run_case);
  if (random && result.counterexample.empty())
    result.counterexample = search_random_cases(run_case);
  for (const auto& [condition, cases] : current.cases_meeting) {
    if (cases.size() < fewest_telling_cases) result.rarely_met.push_back(condition);
  }
  return result;
}

}  // namespace ordo::testing
