#pragma once

#include "solvers/dynamics/trace.h"

#include <cstring>
#include <functional>
#include <vector>

namespace rootwalk {

using TracedValues = std::vector<Traced>;

/// One of the numbers that an iteration carries from step to step.
struct LoopVariable {
    /// The input that stands for it within a step.
    Traced current;
    /// In terms of the start.
    Traced initial;
    /// In terms of the variables' `current`.
    Traced next;
};

/// An iteration as straight-line arithmetic.
struct TracedLoop {
    /// Inputs: one complex number, or two real ones.
    TracedValues start;
    /// The first `start.size()` are the iterate.
    std::vector<LoopVariable> variables;
    int evaluationsToStart = 0;
    int evaluationsPerStep = 0;
};

/// A method's object, just constructed, with its type hidden.
struct TracedIteration {
    /// The latest start.
    TracedValues position;
    TracedValues members;
    /// Takes a step from these members, updates them, and returns the new iterate.
    std::function<TracedValues(TracedValues&)> advance;
};

/// `step` advances an Iteration and returns its iterate. An Iteration holds only its numbers.
template <class Iteration, class Step>
TracedIteration hideType(const Iteration& iteration, TracedValues position, Step step) {
    static_assert(sizeof(Iteration) % sizeof(Traced) == 0, "A method's members must all be T");
    TracedValues members(sizeof(Iteration) / sizeof(Traced));
    std::memcpy(static_cast<void*>(members.data()), &iteration, sizeof(Iteration));
    const auto advance = [iteration, step](TracedValues& state) {
        Iteration copy = iteration;
        std::memcpy(static_cast<void*>(&copy), state.data(), sizeof(Iteration));
        TracedValues iterate = step(copy);
        std::memcpy(static_cast<void*>(state.data()), &copy, sizeof(Iteration));
        return iterate;
    };
    return {std::move(position), std::move(members), advance};
}

/// Traces a step. `evaluations` is the counter of the function that the iteration calls.
///
/// A member that always holds the iterate, or `function` there, is not carried but computed at the
/// top of the step. f then shares its work with f′, and a pixel's last f is never evaluated.
TracedLoop traceLoop(Trace& trace, const Tape& function, TracedValues start,
                     const TracedIteration& iteration, const int& evaluations);

} // namespace rootwalk
