#include "checker/proofs/proof.hpp"

#include <algorithm>
#include <utility>

#include "checker/proofs/citations.hpp"
#include "checker/proofs/parser.hpp"
#include "checker/proofs/read_back.hpp"
#include "checker/proofs/restating.hpp"
#include "ordo/core/names.hpp"

namespace ordo::logic {
namespace {

Expr always() { return Expr::make(Expr::conjunction, {}); }

void gather_labels(const std::vector<ProofLine>& lines, std::set<std::string>& labels) {
  for (const ProofLine& line : lines) {
    labels.insert(line.label);
    gather_labels(line.body, labels);
  }
}

std::string reasons_for(const Expr& claim, const std::vector<LawUse>& uses,
                        const Problem& problem) {
  std::vector<std::string> reasons;
  for (const auto& [source, instance] : uses) {
    const auto law = std::ranges::find(problem.citable, source, &Law::formula);
    reasons.push_back((law == problem.citable.end() ? "what is known" : law->names[0]) + " [" +
                      to_string(instance) + ']');
  }
  return to_string(claim) + " holds by " +
         (reasons.empty() ? "logic and what needs no citing" : joined(reasons, ", "));
}

bool has_mark(const ProofReport& report, LineReport::Mark mark) {
  return std::ranges::count(report.lines, mark, &LineReport::mark) > 0;
}

struct OutOfScope : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Which steps count, of those that follow from what they cite.
enum class Counting { all_but_restatements, all, all_but_arguments };

class ProofChecker {
 public:
  ProofChecker(const Problem& problem, Counting counting)
      : problem_(problem),
        counting_(counting),
        language_(problem.theory.language()),
        deriver_(problem),
        scope_(deriver_.outermost()),
        goal_(open_scope()) {}

  ProofReport check(const std::vector<ProofLine>& script) {
    gather_labels(script, all_labels_);
    report_.read_as = read_back(script, language_);
    try {
      check_all(script);
    } catch (const Undecided& reason) {
      report_.lines.push_back({LineReport::undecided, 0, reason.what()});
      report_.parts = {Standing::unsound};
    }
    return report_;
  }

 private:
  void check_all(const std::vector<ProofLine>& script) {
    const std::size_t depth = scope_.depth();
    check_block(script, goal_);
    // The goal as a whole first, since it need not have been shown part by part.
    const Standing whole = best_closing(goal_, depth).standing();
    if (whole != Standing::sound) {
      for (const Expr& part : those_that_count(parts_of(goal_, problem_.theory), depth))
        report_.parts.push_back(std::min(whole, best_closing(part, depth).standing()));
    }
    if (report_.parts.empty()) report_.parts = {whole};
    if (whole != Standing::unsound) return;
    if (has_mark(report_, LineReport::restates)) {
      report_.is_partly_argued = std::ranges::any_of(
          those_that_count(pieces_of(goal_, problem_.theory), depth), [&](const Expr& piece) {
            return best_closing(piece, depth).standing() != Standing::unsound;
          });
    }
    if (!closes(goal_, depth, Standing::unsound)) report_unfinished(0, goal_, depth);
  }

  // A goal that needs no step counts only if a line states it, or any line at all would earn it.
  std::vector<Expr> those_that_count(std::vector<Expr> goals, std::size_t depth) {
    std::erase_if(goals, [&](const Expr& goal) {
      const auto states_it = [&](const Fact& fact) {
        return fact.formula() == goal && fact.theorem.standing() == Standing::sound;
      };
      return std::ranges::none_of(scope_.facts(), states_it) &&
             follows_from(scope_.context_at(depth).conjoin({}), goal, depth, Standing::sound)
                 .has_value();
    });
    return goals;
  }

  // Brings in the variables of the problem and what is given, and gives the goal in their terms.
  Expr open_scope() {
    std::vector<Expr> all = problem_.given;
    all.push_back(problem_.goal);
    add_variables(Fact::given, free_variables(Expr::make(Expr::conjunction, all)), always(), "");
    for (const Expr& given : problem_.given) scope_.assume(Fact::given, {}, given, "");
    return scope_.resolved(problem_.goal);
  }

  void check_block(const std::vector<ProofLine>& lines, const std::optional<Expr>& goal) {
    for (const ProofLine& line : lines) {
      const std::size_t depth = scope_.depth();
      try {
        check_line(line, goal);
        continue;
      } catch (const SyntaxError& error) {
        report_.lines.push_back({LineReport::unreadable, line.number, error.what(), error.column});
      } catch (const OutOfScope& error) {
        report_.lines.push_back({LineReport::out_of_scope, line.number, error.what()});
      }
      end_block(depth);
      scope_.add_unreadable(line.label);
    }
  }

  void check_line(const ProofLine& line, const std::optional<Expr>& goal) {
    switch (line.kind) {
      case ProofLine::step:
      case ProofLine::continuation: return check_chain(line);
      case ProofLine::take:
      case ProofLine::assume: return suppose(line, goal);
      case ProofLine::obtain: return obtain(line);
      case ProofLine::show:
        return show(line, with_arbitrary(parse_statement(line.formula, language_).formula));
      default: return show(line, direction_of(line, goal));
    }
  }

  Expr in_scope(const Expr& parsed) const {
    const std::vector<Expr> unknown = scope_.unknown_in(parsed);
    if (unknown.empty()) return scope_.resolved(parsed);
    const std::string& name = unknown[0].name();
    throw OutOfScope(ended_.contains(name)
                         ? name + " belongs to a block that has ended, and means nothing outside it"
                         : name + " has not been introduced; write \"take " + name +
                               "\" for an arbitrary one, or \"obtain " + name +
                               " with ...\" for one that exists");
  }

  // A new letter is taken here, just as "take y" would, unless it may be meant as one that has
  // ended.
  Expr with_arbitrary(const Expr& parsed) {
    std::vector<Expr> unknown = scope_.unknown_in(parsed);
    std::erase_if(unknown, [&](const Expr& v) { return ended_.contains(v.name()); });
    if (unknown.empty()) return in_scope(parsed);
    const Fact before = scope_.facts().back();
    add_variables(Fact::assumed, unknown, always(), "");
    for (const Expr& v : scope_.facts().back().variables) arbitrary_.insert(v);
    if (before.is_step() && before.is_readable)
      scope_.add(Fact::repeated, before.theorem, before.label);
    return in_scope(parsed);
  }

  void require_new(const std::vector<Expr>& letters) const {
    for (const Expr& v : letters) {
      const bool is_taken =
          scope_.unknown_in(v).empty() && !arbitrary_.contains(scope_.resolved(v));
      if (is_taken || std::ranges::count(letters, v) > 1) {
        throw SyntaxError(v.name() + " already stands for something here; use another letter, or " +
                              v.name().substr(0, 1) + "1",
                          0);
      }
    }
  }

  void end_block(std::size_t depth) {
    for (const Index i : indices(depth, scope_.depth())) {
      for (const Expr& v : scope_.facts()[i].variables) {
        if (arbitrary_.erase(v) == 0) ended_.insert(v.name());
      }
    }
    scope_.leave(depth);
  }

  // The letters of the blocks before it are free again within a block.
  void check_body(const ProofLine& line, const std::optional<Expr>& goal) {
    std::set<std::string> before = std::exchange(ended_, {});
    check_block(line.body, goal);
    ended_.merge(before);
  }

  std::string note_on_arbitrary(const Expr& claim) const {
    for (const Expr& v : free_variables(claim)) {
      if (arbitrary_.contains(v))
        return " (" + v.name() + " has not been introduced, so it is arbitrary; write \"obtain " +
               v.name() + " with ...\" for one that exists)";
    }
    return "";
  }

  void add_variables(Fact::Role role, const std::vector<Expr>& variables, const Expr& condition,
                     const std::string& label) {
    require_new(variables);
    in_scope(Expr::quantified(Expr::for_all, variables, condition));
    scope_.assume(role, variables, condition, label);
  }

  Introduction introduction_in(const ProofLine& line) const {
    Introduction found = parse_introduction(line.formula, language_);
    if (found.variables.empty()) found.variables = scope_.unknown_in(found.condition);
    return found;
  }

  void suppose(const ProofLine& line, const std::optional<Expr>& goal) {
    const std::size_t depth = scope_.depth();
    Introduction what = line.kind == ProofLine::take
                            ? introduction_in(line)
                            : Introduction{{}, parse_statement(line.formula, language_).formula};
    // The variables of the problem are arbitrary already, so to take them changes nothing.
    std::erase_if(what.variables, [&](const Expr& v) {
      return std::ranges::count(scope_.facts().front().variables, scope_.resolved(v)) > 0;
    });
    // "Assume a R b" may bring in a and b, which are then arbitrary.
    for (const Expr& v :
         line.kind == ProofLine::assume ? scope_.unknown_in(what.condition) : std::vector<Expr>())
      what.variables.push_back(v);
    add_variables(Fact::assumed, what.variables, what.condition, line.label);
    if (!line.is_block) return;
    check_body(line, goal);
    // What is sound in the block stands by itself, whatever else went wrong there.
    std::vector<Theorem> summaries;
    for (const Standing worst : {Standing::sound, Standing::slipped, Standing::unsound}) {
      const Theorem summary = scope_.summary(depth, worst);
      if (summary.standing() == worst) summaries.push_back(summary);
    }
    const Expr condition = scope_.facts()[depth].formula();
    end_block(depth);
    for (const Theorem& summary : summaries) {
      if (line.is_case && what.variables.empty()) {
        scope_.add_case(condition, summary, line.label);
      } else {
        scope_.add(Fact::block, summary, line.label);
      }
    }
  }

  void obtain(const ProofLine& line) {
    const Introduction what = introduction_in(line);
    const Theorem existence = check_claim(
        line, in_scope(Expr::quantified(Expr::exists, what.variables, what.condition)), {});
    require_new(what.variables);
    if (what.variables.empty()) return scope_.add(Fact::obtained, existence, line.label);
    scope_.obtain(existence, line.label);
  }

  void check_chain(const ProofLine& line) {
    const bool goes_on = line.kind == ProofLine::continuation;
    if (goes_on && (tail_.empty() || !scope_.facts().back().is_step()))
      throw SyntaxError("there is no chain before this line for it to go on with", 0);
    const Statement statement =
        parse_statement(with_start_of_chain(line, std::exchange(tail_, {})), language_);
    with_arbitrary(statement.formula);
    std::vector<Theorem> links;
    for (const Expr& link : statement.links)
      links.push_back(check_claim(line, in_scope(link), links));
    tail_ = statement.tail;
    const Theorem chain = scope_.context().conjoin(links);
    if (!goes_on) return scope_.add(Fact::step, chain, line.label);
    // The label of a chain stands for all its lines so far.
    const Fact start = scope_.facts().back();
    scope_.add(Fact::step, scope_.context().conjoin({start.theorem, chain}),
               line.label.empty() ? start.label : line.label);
  }

  // Only numbered steps need citing; one without a number serves the line after it.
  bool is_at_hand(Index position, const ProofLine& line, const Expr& claim) const {
    const Fact& fact = scope_.facts()[position];
    const bool is_bare_contradiction =
        line.citations.empty() && claim == Expr::make(Expr::disjunction, {});
    const bool serves_next =
        fact.label.empty() || line.follows_on || line.kind == ProofLine::continuation;
    return !fact.is_step() ||
           (fact.is_readable &&
            (is_bare_contradiction || (serves_next && position + 1 == scope_.depth())));
  }

  struct Ruling {
    Theorem theorem;
    std::vector<LawUse> uses = {};
    std::optional<Refusal> refusal = {};
  };

  Theorem check_claim(const ProofLine& line, const Expr& claim,
                      const std::vector<Theorem>& earlier_links) {
    const Citations cited = citations_of(line, scope_, problem_, all_labels_);
    Step step{scope_.context(),   claim, {}, {}, cited.laws, scope_.hypotheses(),
              problem_.step_bound};
    for (const Theorem& link : earlier_links) step.cited.push_back({link});
    step.cases = scope_.last_cases();
    bool cites_unreadable = false;
    for (const Index i : indices(scope_.depth())) {
      const Fact& fact = scope_.facts()[i];
      const bool is_cited = is_at_hand(i, line, claim) || cited.facts.contains(i);
      (is_cited ? step.cited : step.uncited)
          .push_back({fact.theorem, fact.role == Fact::block ? Premise::proved : Premise::counted});
      if (fact.role == Fact::given) {
        step.given.push_back({fact.theorem});
      } else {
        std::ranges::copy(fact.variables, std::back_inserter(step.own_variables));
      }
      cites_unreadable = cites_unreadable || (is_cited && !fact.is_readable);
    }
    const auto [theorem, uses, refusal] = decide(step, cites_unreadable);
    if (refusal) {
      ++refusals_;
      report_refusal(line, cited, claim, cites_unreadable, *refusal);
    } else {
      // A wrong citation that the step does not need costs nothing.
      if (earlier_links.empty()) report_.lines.push_back({LineReport::accepted, line.number});
      report_.reasons.push_back({line.number, reasons_for(claim, uses, problem_)});
    }
    if (theorem.standing() == Standing::sound)
      report_.established.push_back(
          implying(Expr::make(Expr::conjunction, step.hypotheses), claim));
    return theorem;
  }

  Ruling decide(const Step& step, bool cites_unreadable) {
    const Derivation derivation = try_step(step, deriver_);
    if (derivation.theorem) return counted(step, {*derivation.theorem, derivation.uses});
    // A step may sum up what has been shown of arbitrary things, though no block has ended.
    if (const auto taken = scope_.first_taken_apart_from(step.claim);
        taken && closes(step.claim, *taken, Standing::unsound))
      return {best_closing(step.claim, *taken)};
    if (cites_unreadable) {
      return {step.context.admit(step.claim),
              {},
              Refusal{Refusal::not_from_cited, "not from what could be read"}};
    }
    const Refusal refusal = explain_refusal(step, derivation.outcome, deriver_);
    if (!refusal.mended) return {step.context.admit(step.claim), {}, refusal};
    // No citation is advised that would stand in for an argument.
    return counted(
        citing_everything(step, problem_),
        {refusal.mended->theorem->demoted(Standing::slipped), refusal.mended->uses, refusal});
  }

  Ruling counted(const Step& step, Ruling ruling) {
    if (counting_ == Counting::all_but_arguments && is_argument(step, ruling.uses, goal_, deriver_))
      return {ruling.theorem.demoted(Standing::unsound)};
    const std::optional<Expr> piece = restated_by(step, ruling.uses, goal_, deriver_);
    if (!piece) return ruling;
    if (const std::optional<std::string> gap = half_shown(step, deriver_))
      return {ruling.theorem.demoted(Standing::unsound), {}, Refusal{Refusal::restates, *gap}};
    if (counting_ != Counting::all_but_restatements) return ruling;
    return {ruling.theorem.demoted(Standing::unsound),
            {},
            Refusal{Refusal::restates,
                    "too big a step: " + (*piece == step.claim ? "this" : to_string(*piece)) +
                        " is what you are asked to prove, and no line before shows why it holds"}};
  }

  void report_refusal(const ProofLine& line, const Citations& cited, const Expr& claim,
                      bool cites_unreadable, const Refusal& refusal) {
    report_.lines.insert(report_.lines.end(), cited.faults.begin(), cited.faults.end());
    // A citation that is at fault explains why a true step does not follow.
    const bool is_explained =
        (!cited.faults.empty() || cites_unreadable) &&
        (refusal.kind == Refusal::not_from_cited || refusal.kind == Refusal::too_big);
    if (!is_explained) {
      const auto mark =
          static_cast<LineReport::Mark>(LineReport::is_false + static_cast<int>(refusal.kind));
      report_.lines.push_back(
          {mark, line.number,
           to_string(claim) + " is " + refusal.message +
               (refusal.kind == Refusal::is_false ? note_on_arbitrary(claim) : ""),
           0, refusal.countermodel});
    }
  }

  Expr direction_of(const ProofLine& line, const std::optional<Expr>& goal) const {
    const bool has_two_ways =
        goal && (goal->kind() == Expr::equivalence || goal->kind() == Expr::equality);
    const std::vector<Expr> parts =
        has_two_ways ? parts_of(*goal, problem_.theory) : std::vector<Expr>();
    if (parts.size() != 2)
      throw SyntaxError(
          "what is to be shown here has no two directions; write \"show ...:\" with the statement",
          0);
    const bool is_first = line.kind == ProofLine::forward ||
                          (line.kind == ProofLine::ascii_half && goal->kind() == Expr::equality);
    return parts[is_first ? 0 : 1];
  }

  void show(const ProofLine& line, const Expr& claim) {
    const std::size_t outside = scope_.depth();
    Expr goal = claim;
    for (; goal.kind() == Expr::implication; goal = Expr(goal[1]))
      scope_.assume(Fact::assumed, {}, goal[0], "");
    const std::size_t depth = scope_.depth();
    check_body(line, goal);
    Theorem shown = best_closing(goal, depth);
    if (shown.standing() == Standing::unsound && !closes(goal, depth, Standing::unsound))
      report_unfinished(line.number, goal, depth);
    for (std::size_t inner = depth; inner > outside; --inner)
      shown = scope_.context_at(inner).discharge(shown);
    end_block(outside);
    scope_.add(Fact::block, shown, line.label);
  }

  // The goal, if the lines after `depth` amount to it by logic and the goal's own definition.
  std::optional<Theorem> closes(const Expr& goal, std::size_t depth, Standing worst) {
    return follows_from(scope_.summary(depth, worst), goal, depth, worst);
  }

  std::optional<Theorem> follows_from(const Theorem& shown, const Expr& goal, std::size_t depth,
                                      Standing worst) {
    Grounds grounds = {{shown, Premise::proved}};
    for (const Index i : indices(depth)) {
      const Fact& fact = scope_.facts()[i];
      if (fact.theorem.standing() <= worst)
        grounds.push_back(
            {fact.theorem, fact.role == Fact::block ? Premise::proved : Premise::opaque});
    }
    for (const Law& law : problem_.citable) {
      if (law.is_free) grounds.push_back(deriver_.ground(law));
    }
    return deriver_
        .derive(scope_.context_at(depth), grounds, unfolded_with_membership(goal, problem_.theory),
                problem_.step_bound)
        .theorem;
  }

  Theorem best_closing(const Expr& goal, std::size_t depth) {
    std::optional<Theorem> theorem = closes(goal, depth, Standing::sound);
    if (!theorem && refusals_ > 0) theorem = closes(goal, depth, Standing::slipped);
    return theorem.value_or(scope_.context_at(depth).admit(goal));
  }

  void report_unfinished(std::size_t line, const Expr& goal, std::size_t depth) {
    std::vector<Expr> open = parts_of(goal, problem_.theory);
    std::erase_if(
        open, [&](const Expr& part) { return closes(part, depth, Standing::unsound).has_value(); });
    const Expr& wanted = open.empty() ? goal : open.front();
    std::string message = "the steps do not yet show that " + to_string(wanted);
    if (const auto meaning = wanted.is_atom() ? meaning_of(wanted, problem_.theory) : std::nullopt)
      message += ", which means " + to_string(*meaning);
    if (const auto gap = gap_in_cases(scope_.last_cases(), scope_.hypotheses(), deriver_))
      message += "; " + *gap;
    for (const Index i : indices(depth, scope_.depth())) {
      const Fact& fact = scope_.facts()[i];
      if (fact.role == Fact::assumed && fact.formula() != always())
        message += "; they assume " + to_string(fact.formula());
    }
    end_block(depth);
    if (auto model = line > 0 ? deriver_.countermodel(scope_.hypotheses(), wanted) : std::nullopt) {
      report_.lines.push_back({LineReport::is_false, line,
                               to_string(wanted) + " is false: " + model->description, 0, model});
    } else {
      report_.lines.push_back({LineReport::unfinished, line, message});
    }
  }

  const Problem& problem_;
  Counting counting_;
  const Language& language_;
  Deriver deriver_;
  Scope scope_;
  Expr goal_;
  std::set<std::string> all_labels_;
  std::set<std::string> ended_;  // the letters brought in by blocks that have ended within this one
  std::set<Expr> arbitrary_;     // the variables that no line has brought in
  Words tail_;
  std::size_t refusals_ = 0;
  ProofReport report_;
};

}  // namespace

double share_proved(const ProofReport& report) {
  double parts = 0;
  for (const Standing part : report.parts)
    parts += part == Standing::sound ? 1 : part == Standing::slipped ? 0.5 : 0;
  return parts / static_cast<double>(report.parts.size());
}

ProofReport check_proof(const Problem& problem, const std::vector<NumberedLine>& lines) {
  const std::vector<ProofLine> script = parse_script(lines);
  const auto checked = [&](Counting counting) {
    return ProofChecker(problem, counting).check(script);
  };
  ProofReport strict = checked(Counting::all_but_restatements);
  if (!has_mark(strict, LineReport::restates) || has_mark(strict, LineReport::undecided))
    return strict;
  // A proof may state its easy pieces, if it holds an argument that it could not do without.
  ProofReport lenient = checked(Counting::all);
  const ProofReport bare = checked(Counting::all_but_arguments);
  const bool rests_on_argument =
      !has_mark(bare, LineReport::undecided) && share_proved(lenient) > share_proved(bare);
  return rests_on_argument ? lenient : strict;
}

}  // namespace ordo::logic
