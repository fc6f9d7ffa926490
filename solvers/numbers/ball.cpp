#include "solvers/numbers/ball.h"

#include "solvers/numbers/arb_support.h"
#include "solvers/numbers/interval.h"
#include "solvers/numbers/literal.h"

namespace rootwalk {
namespace {

using RealArithmetic = void (*)(arb_ptr, arb_srcptr, arb_srcptr, slong);

RealBall combineMidpoints(RealArithmetic operation, const RealBall& a, const RealBall& b) {
    RealBall result(0, std::max(a.bits(), b.bits()));
    if (a.isFinite() && b.isFinite()) {
        operation(result.get(), a.get(), b.get(), workingBits(result.bits()));
    } else {
        arb_indeterminate(result.get());
    }
    return result;
}

/// A product or a quotient takes its extremes at the corners.
RealBall combineCorners(RealArithmetic operation, const RealBall& a, const RealBall& b) {
    const auto alongB = [&](const RealBall& end) {
        return std::pair(combineMidpoints(operation, end, lowerEnd(b)),
                         combineMidpoints(operation, end, upperEnd(b)));
    };
    const auto [p, q] = alongB(lowerEnd(a));
    const auto [r, s] = alongB(upperEnd(a));
    return between(minimum(minimum(p, q), minimum(r, s)), maximum(maximum(p, q), maximum(r, s)));
}

/// Arb's rounding of the radius can carry a sum of terms of one sign across zero.
RealBall keepingSign(RealBall sum, const RealBall& a, const RealBall& b) {
    if (!sum.isFinite() || !sum.containsZero()) {
        return sum;
    }
    if ((arb_is_nonnegative(a.get()) && arb_is_nonnegative(b.get())) ||
        (arb_is_nonpositive(a.get()) && arb_is_nonpositive(b.get()))) {
        return between(combineMidpoints(arb_add, lowerEnd(a), lowerEnd(b)),
                       combineMidpoints(arb_add, upperEnd(a), upperEnd(b)));
    }
    return sum;
}

} // namespace

RealBall::RealBall(double value, long bits) : bits_(bits) {
    freeArbCachesAtThreadExit();
    arb_init(value_);
    if (value != 0) {
        arb_set_d(value_, value);
    }
}

RealBall::RealBall(const RealBall& other) : RealBall(0, other.bits_) {
    arb_set(value_, other.value_);
}

RealBall::RealBall(RealBall&& other) noexcept : bits_(other.bits_) {
    arb_init(value_);
    arb_swap(value_, other.value_);
}

RealBall& RealBall::operator=(const RealBall& other) {
    arb_set(value_, other.value_);
    bits_ = other.bits_;
    return *this;
}

RealBall& RealBall::operator=(RealBall&& other) noexcept {
    arb_swap(value_, other.value_);
    bits_ = other.bits_;
    return *this;
}

RealBall::~RealBall() {
    arb_clear(value_);
}

RealBall RealBall::fromDecimal(std::string_view text, long bits) {
    const auto literal = readDecimalLiteral(text);
    if (!literal || literal->exponent == DecimalLiteral::exponentLimit) {
        return notANumber(bits);
    }
    RealBall result(0, bits);
    if (literal->digits.empty()) {
        return result;
    }
    Integer digits;
    fmpz_set_str(digits.get(), literal->digits.c_str(), 10);
    arb_set_fmpz(result.value_, digits.get());

    // Enough bits that a literal which is a binary fraction comes out exact.
    const long scaleBits = workingBits(bits) + 4 * std::ssize(literal->digits) + 64;
    RealBall scale;
    arb_ui_pow_ui(scale.value_, 10, static_cast<ulong>(std::abs(literal->exponent)), scaleBits);
    (literal->exponent < 0 ? arb_div : arb_mul)(result.value_, result.value_, scale.value_,
                                                workingBits(bits));
    if (literal->exponent == -DecimalLiteral::exponentLimit) {
        result = between(0, result);
    }
    return literal->negative ? -result : result;
}

RealBall RealBall::withBits(long bits) const {
    RealBall result = *this;
    result.bits_ = bits;
    return result;
}

RealBall RealBall::midpoint() const {
    RealBall result(0, bits_);
    arb_get_mid_arb(result.value_, value_);
    return result;
}

RealBall RealBall::widened(Magnitude extraRadius) const {
    RealBall result = *this;
    arb_add_error_mag(result.value_, Mag(extraRadius).get());
    return result;
}

Magnitude RealBall::radius() const {
    return isFinite() ? toMagnitude(arb_radref(value_)) : Magnitude::infinity();
}

Magnitude RealBall::magnitude() const {
    return toMagnitude(arb_midref(value_));
}

Magnitude RealBall::upperBound() const {
    Mag bound;
    arb_get_mag(bound.get(), value_);
    return toUpperBound(bound.get());
}

Magnitude RealBall::lowerBound() const {
    if (!isFinite()) {
        return {};
    }
    Mag bound;
    arb_get_mag_lower(bound.get(), value_);
    return toLowerBound(bound.get());
}

double RealBall::toDouble() const {
    return arf_get_d(arb_midref(value_), ARF_RND_NEAR);
}

bool RealBall::isFinite() const {
    return arb_is_finite(value_) != 0;
}

bool RealBall::isExactlyZero() const {
    return arb_is_zero(value_) != 0;
}

bool RealBall::containsZero() const {
    return !isFinite() || arb_contains_zero(value_) != 0;
}

bool RealBall::containsInInterior(const RealBall& other) const {
    return isFinite() && other.isFinite() && arb_contains_interior(value_, other.value_) != 0;
}

int RealBall::sign() const {
    return containsZero() ? 0 : arf_sgn(arb_midref(value_));
}

RealBall operator-(const RealBall& a) {
    RealBall result(0, a.bits());
    arb_neg(result.get(), a.get());
    return result;
}

RealBall operator+(const RealBall& a, const RealBall& b) {
    return keepingSign(combineMidpoints(arb_add, a, b), a, b);
}

RealBall operator-(const RealBall& a, const RealBall& b) {
    RealBall difference = combineMidpoints(arb_sub, a, b);
    return difference.containsZero() ? keepingSign(std::move(difference), a, -b) : difference;
}

RealBall operator*(const RealBall& a, const RealBall& b) {
    RealBall product = combineMidpoints(arb_mul, a, b);
    if (!isWide(product) || !product.isFinite()) {
        return product;
    }
    const auto hasOneSign = [](const RealBall& factor) {
        return arb_is_nonnegative(factor.get()) || arb_is_nonpositive(factor.get());
    };
    const bool losesSign = product.containsZero() && hasOneSign(a) && hasOneSign(b);
    return losesSign || (isWide(a) && isWide(b)) ? combineCorners(arb_mul, a, b) : product;
}

RealBall operator/(const RealBall& a, const RealBall& b) {
    if (b.containsZero() || !a.isFinite()) {
        return notANumber(std::max(a.bits(), b.bits()));
    }
    const bool touchesZero = isWide(a) && !(isBelow(lowerEnd(a), 0) && isBelow(0, upperEnd(a)));
    return isWide(b) || touchesZero ? combineCorners(arb_div, a, b)
                                    : combineMidpoints(arb_div, a, b);
}

} // namespace rootwalk
