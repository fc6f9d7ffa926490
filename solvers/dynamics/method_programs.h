#pragma once

#include "solvers/dynamics/basins.h"
#include "solvers/dynamics/block_program.h"

namespace rootwalk {

/// The problem's method on its equations, traced from the code that the solver runs.
BlockProgram methodProgram(const BasinProblem& problem);

/// Newton's step, whatever the method, except that it stays where f is exactly zero. Its length
/// tells how far off a root is.
BlockProgram probeProgram(const BasinProblem& problem);

} // namespace rootwalk
