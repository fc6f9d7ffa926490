#pragma once

#include "solvers/evidence/ball_function.h"
#include "solvers/evidence/root.h"

#include <stop_token>

// Roots that interval Newton cannot reach: multiple, steep, at a kink or at the edge of the domain.
namespace rootwalk {

/// Follows f from x, as c·(x − r)^m, to where it cannot be told from zero at f's precision.
template <class Ball>
std::optional<Ball> followToZero(BallFunction<Ball>& f, Ball x, const std::stop_token& stop);

/// Whether f really vanishes at such a point, and how. An asymptote, a jump, a hole or a near miss
/// can also look like zero, so it examines f on both sides. `scale` is the size of the starts.
template <class Ball>
std::optional<Root> examineZero(BallFunction<Ball>& f, Ball x, Magnitude scale, long workingBits);

} // namespace rootwalk
