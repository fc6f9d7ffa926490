#include "solvers/numbers/arb_support.h"
#include "solvers/numbers/ball.h"

namespace rootwalk {
namespace {

using ComplexArithmetic = void (*)(acb_ptr, acb_srcptr, acb_srcptr, slong);

ComplexBall combineRectangles(ComplexArithmetic operation, const ComplexBall& a,
                              const ComplexBall& b) {
    ComplexBall result(0, std::max(a.bits(), b.bits()));
    if (a.isFinite() && b.isFinite()) {
        operation(result.get(), a.get(), b.get(), workingBits(result.bits()));
    } else {
        acb_indeterminate(result.get());
    }
    return result;
}

RealBall partAsBall(arb_srcptr part, long bits) {
    RealBall result(0, bits);
    arb_set(result.get(), part);
    return result;
}

} // namespace

ComplexBall::ComplexBall(double value, long bits) : bits_(bits) {
    freeArbCachesAtThreadExit();
    acb_init(value_);
    if (value != 0) {
        acb_set_d(value_, value);
    }
}

ComplexBall::ComplexBall(std::complex<double> value, long bits) : ComplexBall(0, bits) {
    acb_set_d_d(value_, value.real(), value.imag());
}

ComplexBall::ComplexBall(const RealBall& real, const RealBall& imag)
    : ComplexBall(0, std::max(real.bits(), imag.bits())) {
    acb_set_arb_arb(value_, real.get(), imag.get());
}

ComplexBall::ComplexBall(const ComplexBall& other) : ComplexBall(0, other.bits_) {
    acb_set(value_, other.value_);
}

ComplexBall::ComplexBall(ComplexBall&& other) noexcept : bits_(other.bits_) {
    acb_init(value_);
    acb_swap(value_, other.value_);
}

ComplexBall& ComplexBall::operator=(const ComplexBall& other) {
    acb_set(value_, other.value_);
    bits_ = other.bits_;
    return *this;
}

ComplexBall& ComplexBall::operator=(ComplexBall&& other) noexcept {
    acb_swap(value_, other.value_);
    bits_ = other.bits_;
    return *this;
}

ComplexBall::~ComplexBall() {
    acb_clear(value_);
}

RealBall ComplexBall::real() const {
    return partAsBall(acb_realref(value_), bits_);
}

RealBall ComplexBall::imag() const {
    return partAsBall(acb_imagref(value_), bits_);
}

ComplexBall ComplexBall::withBits(long bits) const {
    ComplexBall result = *this;
    result.bits_ = bits;
    return result;
}

ComplexBall ComplexBall::midpoint() const {
    ComplexBall result(0, bits_);
    acb_get_mid(result.value_, value_);
    return result;
}

ComplexBall ComplexBall::widened(Magnitude extraRadius) const {
    ComplexBall result = *this;
    acb_add_error_mag(result.value_, Mag(extraRadius).get());
    return result;
}

Magnitude ComplexBall::radius() const {
    if (!isFinite()) {
        return Magnitude::infinity();
    }
    Mag corner;
    mag_hypot(corner.get(), arb_radref(acb_realref(value_)), arb_radref(acb_imagref(value_)));
    return toMagnitude(corner.get());
}

Magnitude ComplexBall::magnitude() const {
    const Magnitude x = toMagnitude(arb_midref(acb_realref(value_)));
    const Magnitude y = toMagnitude(arb_midref(acb_imagref(value_)));
    return x.isZero() || y.isZero() ? x + y : sqrt(x * x + y * y);
}

Magnitude ComplexBall::upperBound() const {
    Mag bound;
    acb_get_mag(bound.get(), value_);
    return toUpperBound(bound.get());
}

Magnitude ComplexBall::lowerBound() const {
    if (!isFinite()) {
        return {};
    }
    Mag bound;
    acb_get_mag_lower(bound.get(), value_);
    return toLowerBound(bound.get());
}

bool ComplexBall::isFinite() const {
    return acb_is_finite(value_) != 0;
}

bool ComplexBall::isExactlyZero() const {
    return acb_is_zero(value_) != 0;
}

bool ComplexBall::containsZero() const {
    return !isFinite() || acb_contains_zero(value_) != 0;
}

bool ComplexBall::containsInInterior(const ComplexBall& other) const {
    return isFinite() && other.isFinite() && acb_contains_interior(value_, other.value_) != 0;
}

ComplexBall operator-(const ComplexBall& a) {
    ComplexBall result(0, a.bits());
    acb_neg(result.get(), a.get());
    return result;
}

ComplexBall operator+(const ComplexBall& a, const ComplexBall& b) {
    return combineRectangles(acb_add, a, b);
}

ComplexBall operator-(const ComplexBall& a, const ComplexBall& b) {
    return combineRectangles(acb_sub, a, b);
}

ComplexBall operator*(const ComplexBall& a, const ComplexBall& b) {
    return combineRectangles(acb_mul, a, b);
}

ComplexBall operator/(const ComplexBall& a, const ComplexBall& b) {
    ComplexBall quotient = combineRectangles(acb_div, a, b);
    if (b.containsZero()) {
        acb_indeterminate(quotient.get());
    }
    return quotient;
}

} // namespace rootwalk
