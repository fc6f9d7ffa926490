#pragma once

#include "solvers/numbers/number.h"

#include <optional>

namespace rootwalk {

/// A root of the equation as typed, located more precisely than the run that found it.
struct Root {
    Point point;
    /// Absent where it is not a whole number, or at a system's singular root.
    std::optional<int> multiplicity;
    /// Present when interval arithmetic has proved that a true root is within this distance.
    std::optional<Magnitude> provedRadius;
    /// A system's Jacobian is singular there.
    bool isSingular = false;
    /// False where the roots form a curve, a surface or an interval.
    bool isIsolated = true;
};

} // namespace rootwalk
