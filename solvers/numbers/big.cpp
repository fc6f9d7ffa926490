#include "solvers/numbers/big.h"

#include "solvers/numbers/arb_support.h"

namespace rootwalk {
namespace {

/// Arb rounds midpoints towards zero, so results are computed with these and rounded to nearest.
constexpr long roundingGuardBits = 16;

arf_srcptr floatOf(const RealBall& ball) {
    return arb_midref(ball.get());
}

void roundToFloat(arb_ptr part, long bits) {
    arf_ptr value = arb_midref(part);
    if (mag_is_inf(arb_radref(part)) && arf_is_finite(value)) {
        arf_nan(value);
    }
    mag_zero(arb_radref(part));
    if (arf_is_special(value)) {
        return;
    }
    if (bits > 0 && arf_bits(value) > bits) {
        arf_set_round(value, value, bits, ARF_RND_NEAR);
    }
    if (fmpz_cmp_si(ARF_EXPREF(value), maxBinaryExponent) > 0) {
        (arf_sgn(value) > 0 ? arf_pos_inf : arf_neg_inf)(value);
    } else if (fmpz_cmp_si(ARF_EXPREF(value), -maxBinaryExponent) < 0) {
        arf_zero(value);
    }
}

void roundToFloat(RealBall& ball) {
    roundToFloat(ball.get(), ball.bits());
}

void roundToFloat(ComplexBall& ball) {
    roundToFloat(acb_realref(ball.get()), ball.bits());
    roundToFloat(acb_imagref(ball.get()), ball.bits());
}

int multiplyFloats(arf_ptr result, arf_srcptr a, arf_srcptr b, slong bits, arf_rnd_t rounding) {
    return arf_mul(result, a, b, bits, rounding);
}

int divideFloats(arf_ptr result, arf_srcptr a, arf_srcptr b, slong bits, arf_rnd_t rounding) {
    if (arf_is_zero(b) && !arf_is_zero(a) && !arf_is_nan(a)) {
        (arf_sgn(a) > 0 ? arf_pos_inf : arf_neg_inf)(result);
        return 0;
    }
    return arf_div(result, a, b, bits, rounding);
}

/// One operation of arithmetic in its real and its complex form.
struct FloatArithmetic {
    int (*real)(arf_ptr, arf_srcptr, arf_srcptr, slong, arf_rnd_t);
    void (*complex)(acb_ptr, acb_srcptr, acb_srcptr, slong);

    RealBall operator()(const RealBall& a, const RealBall& b) const {
        RealBall result(0, std::max(a.bits(), b.bits()));
        real(arb_midref(result.get()), floatOf(a), floatOf(b), workingBits(result.bits()),
             ARF_RND_NEAR);
        return result;
    }

    ComplexBall operator()(const ComplexBall& a, const ComplexBall& b) const {
        if (acb_is_real(a.get()) && acb_is_real(b.get())) {
            return ComplexBall((*this)(a.real(), b.real()));
        }
        ComplexBall result(0, std::max(a.bits(), b.bits()));
        complex(result.get(), a.get(), b.get(), workingBits(result.bits()) + roundingGuardBits);
        return result;
    }
};

bool areEqualFloats(const RealBall& a, const RealBall& b) {
    return !arf_is_nan(floatOf(a)) && arf_equal(floatOf(a), floatOf(b)) != 0;
}

bool areEqualFloats(const ComplexBall& a, const ComplexBall& b) {
    return areEqualFloats(a.real(), b.real()) && areEqualFloats(a.imag(), b.imag());
}

} // namespace

template <class Ball>
Big<Ball>::Big(Ball value) : value_(std::move(value)) {
    roundToFloat(value_);
}

template <class Ball>
Big<Ball> Big<Ball>::plus(const Big& other) const {
    return Big(FloatArithmetic{arf_add, acb_add}(value_, other.value_));
}

template <class Ball>
Big<Ball> Big<Ball>::minus(const Big& other) const {
    return Big(FloatArithmetic{arf_sub, acb_sub}(value_, other.value_));
}

template <class Ball>
Big<Ball> Big<Ball>::times(const Big& other) const {
    return Big(FloatArithmetic{multiplyFloats, acb_mul}(value_, other.value_));
}

template <class Ball>
Big<Ball> Big<Ball>::over(const Big& other) const {
    return Big(FloatArithmetic{divideFloats, acb_div}(value_, other.value_));
}

template <class Ball>
bool Big<Ball>::equals(const Big& other) const {
    return areEqualFloats(value_, other.value_);
}

template class Big<RealBall>;
template class Big<ComplexBall>;

std::partial_ordering operator<=>(const BigReal& a, const BigReal& b) {
    if (arf_is_nan(floatOf(a.ball())) || arf_is_nan(floatOf(b.ball()))) {
        return std::partial_ordering::unordered;
    }
    return arf_cmp(floatOf(a.ball()), floatOf(b.ball())) <=> 0;
}

BigReal abs(const BigReal& a) {
    return arf_sgn(floatOf(a.ball())) < 0 ? -a : a;
}

BigReal abs(const BigComplex& a) {
    RealBall result(0, a.ball().bits());
    acb_abs(result.get(), a.ball().get(), workingBits(result.bits()) + roundingGuardBits);
    return BigReal(std::move(result));
}

BigReal sqrt(const BigReal& a) {
    RealBall result(0, a.ball().bits());
    arf_sqrt(arb_midref(result.get()), floatOf(a.ball()), workingBits(result.bits()), ARF_RND_NEAR);
    return BigReal(std::move(result));
}

BigComplex sqrt(const BigComplex& a) {
    ComplexBall result(0, a.ball().bits());
    acb_sqrt(result.get(), a.ball().get(), workingBits(result.bits()) + roundingGuardBits);
    return BigComplex(std::move(result));
}

} // namespace rootwalk
