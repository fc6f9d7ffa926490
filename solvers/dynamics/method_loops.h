#pragma once

#include "solvers/dynamics/basins.h"
#include "solvers/dynamics/traced_loop.h"

namespace rootwalk {

/// The problem's method on its equations, traced from the code that the solver runs.
TracedLoop traceScalarMethod(Trace& trace, const BasinProblem& problem);
TracedLoop traceSystemMethod(Trace& trace, const BasinProblem& problem);

} // namespace rootwalk
