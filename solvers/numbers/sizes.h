#pragma once

#include "solvers/numbers/scalar.h"

#include <algorithm>
#include <vector>

// Sizes of the six types that compute, without a detour through Number.
namespace rootwalk {

/// Infinite for what is not finite. A ball's is that of its midpoint.
template <class T>
Magnitude magnitudeOf(const T& value) {
    if constexpr (requires { value.ball(); })
        return value.ball().magnitude();
    else if constexpr (requires { value.magnitude(); })
        return value.magnitude();
    else if constexpr (isComplexType<T>)
        return Number(value).magnitude();
    else
        return Magnitude(value);
}

template <class T>
bool isFiniteValue(const T& value) {
    if constexpr (requires { value.ball(); })
        return value.ball().isFinite();
    else if constexpr (requires { value.isFinite(); })
        return value.isFinite();
    else
        return std::isfinite(std::real(value)) && std::isfinite(std::imag(value));
}

template <class T>
bool allFinite(const std::vector<T>& values) {
    return std::ranges::all_of(values, isFiniteValue<T>);
}

/// Safe from overflow and underflow.
template <class T>
Magnitude euclideanNorm(const std::vector<T>& values) {
    Magnitude sum;
    for (const T& value : values) {
        if (const Magnitude size = magnitudeOf(value); !size.isZero())
            sum = sum + size * size;
    }
    return sqrt(sum);
}

template <class T>
T fromMagnitude(Magnitude size, long bits) {
    RealBall value(size.fraction(), bits);
    arb_mul_2exp_si(value.get(), value.get(), size.exponent());
    return fromNumber<T>(toNumber(value), bits);
}

} // namespace rootwalk
