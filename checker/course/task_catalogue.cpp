#include "checker/course/task_catalogue.hpp"

#include <cmath>
#include <map>

#include <fmt/format.h>

#include "checker/course/proof_problem.hpp"
#include "checker/course/reading_keys.hpp"
#include "checker/notation/line_reader.hpp"
#include "checker/notation/scale_request.hpp"
#include "checker/tasks/example_reader.hpp"
#include "checker/tasks/measures.hpp"
#include "checker/tasks/tasks.hpp"
#include "ordo/io/read.hpp"
#include "ordo/io/text.hpp"
#include "ordo/io/write.hpp"
#include "ordo/lattices/bounds.hpp"

namespace ordo::checker {
namespace {

std::string as_lines(const Implications& implications) {
  std::string text;
  for (const Implication& implication : implications) text += to_string(implication) + '\n';
  return text;
}

// The keys of one exercise as values of the library. It notes how to show each input that is read.
struct Setting {
  const TomlSection& keys;
  const std::optional<Instance>& instance;
  std::string shown = {};
  std::optional<Structure> figure = {};

  std::filesystem::path path() const {
    return std::filesystem::path(keys.file()).parent_path() / keys.text("input");
  }
  ReadOptions options() const { return read_options_of(keys); }
  Document document() const {
    return keys.has("data") ? Document{"data", keys.text("data")}
                            : read_document(path(), options().encoding);
  }
  Structure structure() const {
    if (instance) return std::get<Structure>(*instance);
    return keys.has("data") ? parse_structure(document(), options())
                            : read_structure(path(), options());
  }

  Context context() {
    Context read = expect_context(structure(), "the input");
    shown = format_context(read, "md");
    return read;
  }

  Poset poset(bool as_matrix = false) {
    Poset read = expect_poset(structure(), "the input");
    shown = as_matrix ? format_context(as_context(read.order()), "md") : to_string(read) + '\n';
    if (!as_matrix && keys.text("task") != "diagram") figure = read;
    return read;
  }

  Lattice lattice() {
    const Poset read = poset();
    if (!is_lattice(read)) throw InputError("the input is no lattice");
    return Lattice(read);
  }

  Relation relation() {
    Relation read = to_relation(structure());
    shown = "R = " + to_string(read) + " on " + to_string(read.source().all()) + '\n';
    figure = read;
    return read;
  }

  Graph graph() {
    Graph read = to_graph(structure());
    shown = to_string(read) + '\n';
    figure = read;
    return read;
  }

  ManyValuedContext table() {
    ManyValuedContext read = instance           ? std::get<ManyValuedContext>(*instance)
                             : keys.has("data") ? parse_many_valued(document(), options())
                                                : read_many_valued(path(), options());
    shown = format_values(read);
    return read;
  }

  ImplicationFile implications() {
    ImplicationFile read =
        instance ? std::get<ImplicationFile>(*instance) : parse_implications(document());
    shown = as_lines(read.implications);
    return read;
  }

  std::optional<std::size_t> whole(const std::string& key) const {
    const std::optional<double> number = keys.optional_number(key);
    if (number && !(*number >= 0 && *number < 1e9 && *number == std::floor(*number)))
      keys.fail(key, key + " must be a whole number");
    return number ? std::optional(static_cast<std::size_t>(*number)) : std::nullopt;
  }

  // Whether the key has the second of two values.
  bool is_second(const std::string& key, const std::string& first,
                 const std::string& second) const {
    const std::string value = keys.optional_text(key).value_or(first);
    if (value != first && value != second)
      keys.fail(key, fmt::format(R"({} must be "{}" or "{}")", key, first, second));
    return value == second;
  }
};

NameList set_in(const std::string& text, const Names& names, const std::string& noun) {
  const LineReading reading = read_line(text, set_grammar(Lexicon(names, noun)));
  if (reading.items.size() != 1)
    throw InputError(reading.faults.empty() ? excerpt(text) + " is not one set"
                                            : reading.faults[0].message);
  return reading.items[0][0];
}

Task primes(Setting& s, bool twice) {
  const Context context = s.context();
  if (s.keys.has("objects"))
    return prime_task(
        context, context.objects().at(set_in(s.keys.text("objects"), context.objects(), "object")),
        twice);
  return prime_task(
      context,
      context.attributes().at(set_in(s.keys.text("attributes"), context.attributes(), "attribute")),
      twice);
}

Task bounds(Setting& s) {
  const Poset poset = s.poset();
  std::vector<Pair> pairs;
  for (const std::string& text : s.keys.texts("pairs")) {
    const NameList pair = set_in(text, poset.elements(), "element");
    if (pair.size() != 2) throw InputError(excerpt(text) + " is not two elements");
    pairs.emplace_back(pair[0], pair[1]);
    s.shown += "Asked: the meet and the join of " + to_string(poset.elements().at(pair)) + '\n';
  }
  if (pairs.empty()) throw InputError(R"(name the pairs, as in pairs = ["a, b", "a, c"])");
  return meets_and_joins_task(poset, pairs);
}

Task blocks(Setting& s) {
  std::vector<Block> lines;
  for (const TomlSection& line : s.keys.sections("lines")) {
    Block& block = lines.emplace_back(
        Block{tidied(line.text("says")), {}, line.optional_text("fault").value_or("")});
    // By default a line rests on the one before it. Lines are counted from 1.
    const std::string after = line.optional_text("after").value_or(
        lines.size() > 1 && block.fault.empty() ? std::to_string(lines.size() - 1) : "");
    for (const std::string& number : parse_names(after))
      block.after.push_back(whole_number(number).value_or(0) - 1);
    line.refuse_other_keys();
  }
  return blocks_task(lines);
}

Task selection(Setting& s) {
  std::vector<std::string> all = s.keys.texts("wanted");
  for (const std::string& other : s.keys.texts("others")) all.push_back(other);
  std::ranges::sort(all);
  if (std::ranges::adjacent_find(all) != all.end()) throw InputError("a name is listed twice");
  return selection_task(Names(all), s.keys.texts("wanted"), s.keys.text("why_not"));
}

Task manual(Setting& s) {
  Task task{[](const Answer& answer) {
    if (without_layout(answer).empty()) return empty_answer();
    return Judgement{Verdict::wrong, 0, {{"manual", "a person marks this answer"}}, {}, "", true};
  }};
  task.guide = "Answer in your own words; a person will read it.";
  task.takes_working = false;
  for (const TomlSection& row : s.keys.sections("rubric")) {
    task.rubric.push_back({row.text("item"), row.optional_number("points").value_or(1)});
    row.refuse_other_keys();
  }
  return task;
}

Task derivation(Setting& s) {
  ImplicationFile given = s.implications();
  if (!s.instance)
    given.implications.push_back(parse_implication(s.keys.text("goal"), given.attributes));
  const Implication goal = given.implications.back();
  given.implications.pop_back();
  s.shown = as_lines(given.implications) + "Derive: " + to_string(goal) + '\n';
  return derivation_task(given, goal);
}

Task extra_dependency(Setting& s) {
  const auto [table, context] =
      s.instance
          ? std::get<std::pair<ManyValuedContext, Context>>(*s.instance)
          : std::pair{s.table(), to_context(parse_structure({"context", s.keys.text("context")}))};
  s.shown = format_values(table) + '\n' + format_context(context, "md");
  return extra_dependency_task(table, context);
}

const std::map<std::string, Task (*)(Setting&)>& task_makers() {
  static const std::map<std::string, Task (*)(Setting&)> makers = {
      {"all-posets", [](Setting& s) { return all_posets_task(s.whole("size").value_or(0)); }},
      {"antichain", [](Setting& s) { return antichain_task(s.poset()); }},
      {"blocks", blocks},
      {"bound",
       [](Setting& s) {
         return grading_the_measure_in(
             s.keys.optional_text("statement").value_or(""),
             bound_task(s.keys.text("cost"), s.keys.texts("variables"), s.keys.texts("where")));
       }},
      {"canonical-basis", [](Setting& s) { return canonical_basis_task(s.context()); }},
      {"cbo-trace",
       [](Setting& s) {
         return cbo_trace_task(s.context(), s.is_second("direction", "bottom-up", "top-down"));
       }},
      {"chain-partition", [](Setting& s) { return chain_partition_task(s.poset()); }},
      {"classes", [](Setting& s) { return classes_task(s.relation()); }},
      {"cliques", [](Setting& s) { return cliques_task(s.graph()); }},
      {"closure", [](Setting& s) { return primes(s, true); }},
      {"concepts", [](Setting& s) { return concepts_task(s.context()); }},
      {"covers", [](Setting& s) { return covers_task(s.poset(true)); }},
      {"dependencies", [](Setting& s) { return dependencies_task(s.table()); }},
      {"derivation", derivation},
      {"diagram", [](Setting& s) { return diagram_task(s.poset()); }},
      {"direct-basis", [](Setting& s) { return direct_basis_task(s.context()); }},
      {"example",
       [](Setting& s) {
         return example_task(s.keys.text("of"), s.keys.texts("has"), s.keys.texts("lacks"));
       }},
      {"expression",
       [](Setting& s) {
         return expression_task(s.keys.text("means"), s.is_second("on", "any", "families"));
       }},
      {"extra-dependency", extra_dependency},
      {"formula",
       [](Setting& s) {
         return formula_task(s.keys.text("count"), s.keys.texts("variables"),
                             s.keys.texts("where"));
       }},
      {"generator-basis", [](Setting& s) { return generator_basis_task(s.context()); }},
      {"ideals", [](Setting& s) { return ideals_task(s.poset()); }},
      {"irreducibles",
       [](Setting& s) {
         return irreducibles_task(s.lattice(), !s.is_second("of", "join", "meet"));
       }},
      {"linclosure-trace",
       [](Setting& s) {
         const ImplicationFile given = s.implications();
         return linclosure_trace_task(
             given, parse_attributes(s.keys.text("attributes"), given.attributes));
       }},
      {"linear-extension", [](Setting& s) { return linear_extension_task(s.poset()); }},
      {"manual", manual},
      {"meets-and-joins", bounds},
      {"next-closure-trace", [](Setting& s) { return next_closure_trace_task(s.context()); }},
      {"operation", [](Setting& s) { return operation_task(s.relation(), s.keys.text("of")); }},
      {"pentagon-or-diamond", [](Setting& s) { return pentagon_or_diamond_task(s.lattice()); }},
      {"prime", [](Setting& s) { return primes(s, false); }},
      {"proof", [](Setting& s) { return proof_task(read_problem(s.keys)); }},
      {"properties", [](Setting& s) { return properties_task(s.relation()); }},
      {"realizer", [](Setting& s) { return realizer_task(s.poset(), s.whole("orders")); }},
      {"reduction", [](Setting& s) { return reduction_task(s.context()); }},
      {"rules",
       [](Setting& s) {
         return rules_task(s.context(), {s.whole("min_support").value_or(1),
                                         s.keys.optional_number("min_confidence").value_or(0)});
       }},
      {"scaling",
       [](Setting& s) {
         return scaling_task(scaled_as_requested(s.table(), s.keys.texts("scales")));
       }},
      {"selection", selection},
      {"values", [](Setting& s) { return values_task(s.lattice(), s.keys.text("where")); }},
  };
  return makers;
}

}  // namespace

Question make_question(const TomlSection& exercise, const std::optional<Instance>& instance) {
  const std::string name = exercise.text("task");
  if (!task_makers().contains(name)) {
    std::vector<std::string> known;
    for (const auto& [key, maker] : task_makers()) known.push_back(key);
    exercise.fail("task", fmt::format("there is no task {}; did you mean \"{}\"?", excerpt(name),
                                      nearest(name, known).value()));
  }
  try {
    Setting setting{exercise, instance};
    Task task = task_makers().at(name)(setting);
    return {std::move(task), "", std::move(setting.shown), std::move(setting.figure)};
  } catch (const std::runtime_error& error) {
    if (instance && dynamic_cast<const UnsuitableInput*>(&error) != nullptr) throw;
    // A fault of the input is reported at the line that names it, and then at its own.
    if (std::string_view(error.what()).starts_with(exercise.file() + ':')) throw;
    exercise.fail(exercise.has("input") ? "input" : "task", with_keys_for_options(error.what()));
  }
}

Task make_task(const TomlSection& exercise) {
  Question question = make_question(exercise);
  if (!question.shown.empty()) question.task.guide = question.shown + '\n' + question.task.guide;
  return std::move(question.task);
}

}  // namespace ordo::checker
