#pragma once

#include "solvers/numbers/ball.h"

namespace rootwalk {

/// The size as an exact number that computes with this many bits.
inline RealBall toBall(Magnitude size, long bits) {
    RealBall ball(size.fraction(), bits);
    arb_mul_2exp_si(ball.get(), ball.get(), size.exponent());
    return ball;
}

} // namespace rootwalk
