#pragma once

#include "solvers/numbers/big.h"
#include "solvers/numbers/number.h"
#include "solvers/numbers/precision.h"

#include <cmath>
#include <concepts>
#include <type_traits>

namespace rootwalk {

/// What a method computes with: one number, or a block of them that move in step.
template <class T>
concept Scalar = requires(T a) {
    a + a;
    a - a;
    a / a;
    -a;
};

template <class T>
inline constexpr bool isComplexType =
    std::same_as<T, Complex> || std::same_as<T, BigComplex> || std::same_as<T, ComplexBall>;

using std::abs;
using std::sqrt;

/// Stands for a branch on a number, so that the same code can run on a block.
template <class T>
T select(bool condition, const T& ifTrue, const T& ifFalse) {
    return condition ? ifTrue : ifFalse;
}

/// For double, Complex, BigReal, BigComplex, RealBall and ComplexBall. A ball gives its midpoint.
template <class T>
Number toNumber(const T& value);

/// For the same types. A real type takes the real part. A big number is rounded to `bits`, and a
/// ball is exact and computes with them.
template <class T>
T fromNumber(const Number& value, long bits);

/// Calls `action` with the std::type_identity of the type that iterates in this arithmetic.
template <class Action>
auto withScalarType(Domain domain, Precision precision, Action&& action) {
    if (precision.isHardware()) {
        return domain == Domain::Real ? action(std::type_identity<double>{})
                                      : action(std::type_identity<Complex>{});
    }
    return domain == Domain::Real ? action(std::type_identity<BigReal>{})
                                  : action(std::type_identity<BigComplex>{});
}

} // namespace rootwalk
