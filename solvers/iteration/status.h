#pragma once

#include <string_view>

namespace rootwalk {

enum class Status {
    Converged,
    MaxIterations,
    Diverged,
    Cycle,
    ZeroSlope,
    LeftDomain,
    Discontinuity,
    Stalled,
    NoBracket,
    Cancelled,
};

/// As in JSON: "max_iterations".
std::string_view statusId(Status status);

} // namespace rootwalk
