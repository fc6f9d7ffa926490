#pragma once

#include "solvers/evidence/ball_function.h"
#include "solvers/evidence/root.h"

#include <stop_token>

namespace rootwalk {

/// Closes in on a simple root until interval Newton has proved it to `accurateBits`, and gives up
/// as soon as progress is not quick. f′ is enclosed with `coarse`, which needs few bits.
template <class Ball>
std::optional<Root> proveSimpleRoot(BallFunction<Ball>& fine, BallFunction<Ball>& coarse, Ball x,
                                    long accurateBits, const std::stop_token& stop);

} // namespace rootwalk
