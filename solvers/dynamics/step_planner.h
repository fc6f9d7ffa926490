#pragma once

#include "solvers/dynamics/block_program.h"
#include "solvers/dynamics/trace.h"

#include <optional>

namespace rootwalk {

using TraceNodes = std::vector<std::uint32_t>;

/// A step whose operands and results are still nodes of the trace.
struct PlannedStep {
    BlockOp op;
    TraceNodes operands;
    std::optional<std::uint32_t> result;
    std::optional<std::uint32_t> secondResult;
};

/// The steps that compute some nodes of a trace, in order, with operations fused where they can be.
std::vector<PlannedStep> planSteps(const Trace& trace, const TraceNodes& wanted);

} // namespace rootwalk
