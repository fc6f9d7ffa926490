#pragma once

#include "solvers/numbers/ball.h"

#include <compare>

namespace rootwalk {

/// Beyond 2^±this, a big number overflows to infinity or underflows to zero as a double would.
inline constexpr long maxBinaryExponent = 1L << 30;

/// A floating-point number of any precision: a ball whose radius is dropped after each operation.
/// Like a double, it can be infinite or not a number.
template <class Ball>
class Big {
public:
    /// Exact, and takes the precision of what it is combined with.
    Big(double value = 0) : value_(value) {}
    /// The midpoint, rounded to the ball's precision.
    explicit Big(Ball value);

    const Ball& ball() const { return value_; }

    Big operator-() const { return Big(-value_); }
    friend Big operator+(const Big& a, const Big& b) { return a.plus(b); }
    friend Big operator-(const Big& a, const Big& b) { return a.minus(b); }
    friend Big operator*(const Big& a, const Big& b) { return a.times(b); }
    friend Big operator/(const Big& a, const Big& b) { return a.over(b); }
    friend bool operator==(const Big& a, const Big& b) { return a.equals(b); }

private:
    Big plus(const Big& other) const;
    Big minus(const Big& other) const;
    Big times(const Big& other) const;
    Big over(const Big& other) const;
    bool equals(const Big& other) const;

    Ball value_;
};

using BigReal = Big<RealBall>;
using BigComplex = Big<ComplexBall>;

std::partial_ordering operator<=>(const BigReal& a, const BigReal& b);

BigReal abs(const BigReal& a);
BigReal abs(const BigComplex& a);
BigReal sqrt(const BigReal& a);
BigComplex sqrt(const BigComplex& a);

} // namespace rootwalk
