#pragma once

#include "solvers/iteration/arrival.h"
#include "solvers/iteration/problem.h"
#include "solvers/iteration/sentences.h"

namespace rootwalk {

/// Says when a run stops and with what verdict, for every method and number type. Where several
/// statuses fit, converged comes first, then diverged and cycle, and the iteration limit last.
class Judge {
public:
    /// The run has its starts, and outlives the judge.
    Judge(const Problem& problem, const Run& run, Stepper& stepper, const std::stop_token& stop);

    std::optional<Verdict> afterStarts();
    std::optional<Verdict> afterStep();
    /// The move's x is not finite, so it is not in the run.
    Verdict afterBreakdown(const Move& move);
    Verdict outOfMemory();

private:
    std::optional<Verdict> onUndefined(const Step& step);
    std::optional<Verdict> onRule(std::size_t index);
    std::optional<Verdict> onClosedBracket();
    std::optional<Verdict> onStandstill();
    std::optional<Verdict> onCycle(double tolerance);
    /// The method can take no further step, but is next to a root.
    std::optional<Verdict> onHaltNearRoot(Status otherwise);
    Verdict atLimit();

    Verdict onDivisionByZero();
    Verdict onFault(const Fault& fault);
    Verdict ruleInBracket(std::size_t index, const Bracket& bracket);
    std::optional<Verdict> discontinuityIn(const Bracket& bracket, Magnitude within);
    /// The failure, unless the run is at a root or has run away.
    Verdict unlessOutranked(Verdict failure);
    Verdict converged(const Arrival& arrival, bool atFullPrecision) const;

    bool isWithinTolerance(Magnitude length, const Point& x) const;
    bool measuresBracket(const Step& step) const;
    const Step& last() const { return *run_.steps.back(); }

    const Problem& problem_;
    const Run& run_;
    Stepper& stepper_;
    std::unique_ptr<Evidence> evidence_;
    ArrivalWatch watch_;
    Sentences sentences_;
    Magnitude epsilon_;
    bool hasLookedIntoBracket_ = false;
};

} // namespace rootwalk
