#pragma once

#include "solvers/evidence/evidence.h"

#include <functional>

namespace rootwalk {

/// Evidence about a function that can only be called, on doubles. A root is where f changes sign
/// or is exactly zero, and grows away from there. That is weaker than ball arithmetic: it proves
/// nothing, and it misses a touching root at which f is never exactly zero.
std::unique_ptr<Evidence> makeSampledEvidence(std::function<double(double)> f);

} // namespace rootwalk
