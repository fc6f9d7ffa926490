#pragma once

#include "solvers/evidence/root.h"
#include "solvers/iteration/status.h"
#include "solvers/methods/method.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rootwalk {

struct Verdict {
    Status status = Status::Cancelled;
    /// What happened and, after a failure, what to try.
    std::string message;
    /// When converged: the index in Run::steps of the best iterate, and the root that it is near.
    std::optional<std::size_t> best;
    std::optional<Root> root;
    /// It converged as far as rounding allows, and not merely to the user's tolerance.
    bool atFullPrecision = false;
    /// A cycle is this many of the last steps.
    std::optional<std::size_t> period;
    /// Where it went wrong: the flat point, the pole or jump, the point outside the domain.
    std::optional<Point> where;
    /// The step that could not be completed, as far as it went. It holds the flat tangent.
    Sketch failedStep;
};

/// A start or an iterate. Its x is always finite, though f there may not be.
struct Step : Move {
    Magnitude residual;
    /// The distance from the previous iterate. A start has none.
    std::optional<Magnitude> length;
};

/// One method's walk on one problem. Steps are shared, so a copy is cheap.
struct Run {
    MethodPtr method;
    /// Complex once a real run has left the real line.
    Domain domain = Domain::Real;
    Precision precision;
    /// The starts and then the iterates, so that steps[n] is xₙ.
    std::vector<std::shared_ptr<const Step>> steps;
    std::size_t startCount = 0;
    /// Absent while it is running.
    std::optional<Verdict> verdict;
    /// Includes those of a last step that failed.
    Evaluations evaluations;

    std::size_t iterations() const { return steps.size() - startCount; }
    /// The index in `steps` after this many iterations. After none it is the last start.
    std::size_t indexOfIteration(std::size_t iteration) const { return startCount - 1 + iteration; }
    bool converged() const { return verdict && verdict->status == Status::Converged; }
};

} // namespace rootwalk
