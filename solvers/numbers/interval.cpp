#include "solvers/numbers/interval.h"

#include "solvers/numbers/arb_support.h"

namespace rootwalk {
namespace {

/// Ends keep a few more bits than their ball, so that taking them costs no accuracy.
long bitsOfEnds(long bits) {
    return workingBits(bits) + MAG_BITS;
}

arf_ptr centreOf(RealBall& ball) {
    return arb_midref(ball.get());
}
arf_srcptr centreOf(const RealBall& ball) {
    return arb_midref(ball.get());
}

/// The ball whose lower end is `low`, or just under it, and that reaches at least `high`.
RealBall reachingUpFrom(arf_srcptr low, arf_srcptr high, long bits) {
    RealBall result(0, bits);
    RealBall half;
    arf_sub(centreOf(half), high, low, MAG_BITS, ARF_RND_CEIL);
    arf_mul_2exp_si(centreOf(half), centreOf(half), -1);
    const long midpointBits = bitsOfEnds(bits);
    if (arf_add(centreOf(result), low, centreOf(half), midpointBits, ARF_RND_FLOOR) != 0) {
        RealBall slack;
        arf_abs(centreOf(slack), centreOf(result));
        arf_mul_2exp_si(centreOf(slack), centreOf(slack), 2 - midpointBits);
        arf_add(centreOf(half), centreOf(half), centreOf(slack), MAG_BITS, ARF_RND_CEIL);
        arf_add(centreOf(result), low, centreOf(half), midpointBits, ARF_RND_FLOOR);
    }
    // Exact, since the half-width has no more bits than a radius.
    arf_get_mag_lower(arb_radref(result.get()), centreOf(half));
    return result;
}

const RealBall& lesserEnd(const RealBall& a, const RealBall& b) {
    return arf_cmp(centreOf(a), centreOf(b)) <= 0 ? a : b;
}

const RealBall& greaterEnd(const RealBall& a, const RealBall& b) {
    return arf_cmp(centreOf(a), centreOf(b)) >= 0 ? a : b;
}

} // namespace

RealBall lowerEnd(const RealBall& ball) {
    if (arb_is_exact(ball.get())) {
        return ball;
    }
    RealBall end(0, ball.bits());
    arb_get_lbound_arf(centreOf(end), ball.get(), bitsOfEnds(ball.bits()));
    return end;
}

RealBall upperEnd(const RealBall& ball) {
    if (arb_is_exact(ball.get())) {
        return ball;
    }
    RealBall end(0, ball.bits());
    arb_get_ubound_arf(centreOf(end), ball.get(), bitsOfEnds(ball.bits()));
    return end;
}

RealBall between(const RealBall& low, const RealBall& high) {
    const long bits = std::max(low.bits(), high.bits());
    if (!low.isFinite() || !high.isFinite()) {
        return notANumber(bits);
    }
    const RealBall a = lowerEnd(low);
    const RealBall b = upperEnd(high);
    // The radius is rounded up, and the excess goes to the end that is further from zero.
    if (arf_cmpabs(centreOf(a), centreOf(b)) <= 0) {
        return reachingUpFrom(centreOf(a), centreOf(b), bits);
    }
    return -reachingUpFrom(centreOf(-b), centreOf(-a), bits);
}

bool isWide(const RealBall& ball) {
    constexpr long narrowBits = 16;
    return !arb_is_exact(ball.get()) && arb_rel_accuracy_bits(ball.get()) < narrowBits;
}

RealBall notANumber(long bits) {
    RealBall result(0, bits);
    arb_indeterminate(result.get());
    return result;
}

RealBall absoluteValue(const RealBall& ball) {
    if (!ball.isFinite() || arb_is_nonnegative(ball.get())) {
        return ball;
    }
    if (arb_is_nonpositive(ball.get())) {
        return -ball;
    }
    return between(0, greaterEnd(-lowerEnd(ball), upperEnd(ball)));
}

RealBall minimum(const RealBall& a, const RealBall& b) {
    const long bits = std::max(a.bits(), b.bits());
    if (!a.isFinite() || !b.isFinite()) {
        return notANumber(bits);
    }
    if (isAtMost(a, b)) {
        return a.withBits(bits);
    }
    if (isAtMost(b, a)) {
        return b.withBits(bits);
    }
    return between(lesserEnd(lowerEnd(a), lowerEnd(b)).withBits(bits),
                   lesserEnd(upperEnd(a), upperEnd(b)));
}

RealBall maximum(const RealBall& a, const RealBall& b) {
    return -minimum(-a, -b);
}

RealBall pinnedToWhole(const RealBall& ball) {
    if (!ball.isFinite() || arb_is_exact(ball.get())) {
        return ball;
    }
    if (ball.containsZero()) {
        return {0, ball.bits()};
    }
    if (ball.radius() > Magnitude(0x1p-32) || !arb_contains_int(ball.get())) {
        return ball;
    }
    RealBall whole = upperEnd(ball);
    arf_floor(arb_midref(whole.get()), arb_midref(whole.get()));
    return whole;
}

ComplexBall pinnedToWhole(const ComplexBall& ball) {
    return ComplexBall(pinnedToWhole(ball.real()), pinnedToWhole(ball.imag()));
}

bool isBelow(const RealBall& a, const RealBall& b) {
    return arb_lt(a.get(), b.get()) != 0;
}

bool isAtMost(const RealBall& a, const RealBall& b) {
    return arb_le(a.get(), b.get()) != 0;
}

RealBall RealBall::hull(const RealBall& a, const RealBall& b) {
    const long bits = std::max(a.bits(), b.bits());
    if (!a.isFinite() || !b.isFinite()) {
        return notANumber(bits);
    }
    return between(lesserEnd(lowerEnd(a), lowerEnd(b)).withBits(bits),
                   greaterEnd(upperEnd(a), upperEnd(b)));
}

} // namespace rootwalk
