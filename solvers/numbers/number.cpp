#include "solvers/numbers/number.h"

#include "solvers/numbers/arb_support.h"
#include "solvers/numbers/sizes.h"

#include <algorithm>
#include <functional>

namespace rootwalk {
namespace {

template <class Operation>
Number combineNumbers(const Number& a, const Number& b, Operation operation) {
    const bool isComplex = a.isComplex() || b.isComplex();
    if (a.isHardware() && b.isHardware()) {
        return isComplex ? Number(operation(a.toComplex(), b.toComplex()))
                         : Number(operation(a.real(), b.real()));
    }
    const long bits = std::max(a.bits(), b.bits());
    const BigComplex result = operation(BigComplex(a.toBall(bits)), BigComplex(b.toBall(bits)));
    return {result.ball(), isComplex};
}

Magnitude gapBetween(const Number& a, const Number& b) {
    if (!a.isFinite() || !b.isFinite()) {
        return Magnitude::infinity();
    }
    // Two doubles can be further apart than the largest double.
    if (const Number gap = a.toComplex() - b.toComplex();
        a.isHardware() && b.isHardware() && gap.isFinite()) {
        return gap.magnitude();
    }
    // The operands are exact, so a few bits of their difference are right.
    constexpr long magnitudeBits = 64;
    return (a.toBall(magnitudeBits) - b.toBall(magnitudeBits)).magnitude();
}

double nearestDouble(arb_srcptr part) {
    return arf_get_d(arb_midref(part), ARF_RND_NEAR);
}

} // namespace

Number::Number(const ComplexBall& value, bool isComplex) : complex_(isComplex) {
    ComplexBall copy = value.withBits(workingBits(value.bits()));
    if (!isComplex) {
        arb_zero(acb_imagref(copy.get()));
    }
    const auto rounded = std::make_shared<const BigComplex>(std::move(copy));
    full_ = {rounded, &rounded->ball()};
    rounded_ = {nearestDouble(acb_realref(full_->get())), nearestDouble(acb_imagref(full_->get()))};
}

bool Number::isFinite() const {
    return full_ ? full_->isFinite() : std::isfinite(real()) && std::isfinite(imag());
}

bool Number::isZero() const {
    return full_ ? full_->isExactlyZero() : rounded_ == 0.0;
}

int Number::sign() const {
    if (full_) {
        const arf_srcptr value = arb_midref(acb_realref(full_->get()));
        return arf_is_nan(value) ? 0 : arf_sgn(value);
    }
    return static_cast<int>(real() > 0) - static_cast<int>(real() < 0);
}

long Number::bits() const {
    return full_ ? full_->bits() : Precision().bits();
}

Number Number::realPart() const {
    return full_ ? Number(*full_, false) : Number(real());
}

Number Number::imagPart() const {
    return full_ ? Number(ComplexBall(full_->imag()), false) : Number(imag());
}

Magnitude Number::magnitude() const {
    if (full_) {
        return full_->magnitude();
    }
    if (imag() == 0) {
        return Magnitude(real());
    }
    const double modulus = std::abs(rounded_);
    return std::isfinite(modulus) ? Magnitude(modulus) : Magnitude(std::abs(0.5 * rounded_), 1);
}

ComplexBall Number::toBall(long bits) const {
    return full_ ? full_->withBits(bits) : ComplexBall(rounded_, bits);
}

Number operator+(const Number& a, const Number& b) {
    return combineNumbers(a, b, std::plus{});
}

Number operator-(const Number& a, const Number& b) {
    return combineNumbers(a, b, std::minus{});
}

Number operator*(const Number& a, const Number& b) {
    return combineNumbers(a, b, std::multiplies{});
}

Number operator/(const Number& a, const Number& b) {
    return combineNumbers(a, b, std::divides{});
}

bool operator==(const Number& a, const Number& b) {
    if (a.rounded_ != b.rounded_) {
        return false;
    }
    return (a.isHardware() && b.isHardware()) ||
           acb_equal(a.toBall(0).get(), b.toBall(0).get()) != 0;
}

bool isFinite(const Point& point) {
    return std::ranges::all_of(point, &Number::isFinite);
}

Magnitude norm(const Point& point) {
    return point.size() == 1 ? point.front().magnitude() : euclideanNorm(point);
}

Magnitude distance(const Point& a, const Point& b) {
    const std::size_t size = std::min(a.size(), b.size());
    if (size == 1) {
        return gapBetween(a.front(), b.front());
    }
    Magnitude sum;
    for (std::size_t i = 0; i < size; ++i) {
        const Magnitude gap = gapBetween(a[i], b[i]);
        sum = sum + gap * gap;
    }
    return sqrt(sum);
}

} // namespace rootwalk
