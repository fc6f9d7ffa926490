#include "solvers/numbers/scalar.h"

namespace rootwalk {

template <class T>
Number toNumber(const T& value) {
    if constexpr (std::same_as<T, double> || std::same_as<T, Complex>) {
        return Number(value);
    } else if constexpr (std::same_as<T, RealBall>) {
        return Number(ComplexBall(value), false);
    } else if constexpr (std::same_as<T, ComplexBall>) {
        return Number(value, true);
    } else {
        return toNumber(value.ball());
    }
}

template <class T>
T fromNumber(const Number& value, [[maybe_unused]] long bits) {
    if constexpr (std::same_as<T, double>) {
        return value.real();
    } else if constexpr (std::same_as<T, Complex>) {
        return value.toComplex();
    } else if constexpr (isComplexType<T>) {
        return T(value.toBall(bits));
    } else {
        return T(value.toBall(bits).real());
    }
}

template Number toNumber(const double&);
template Number toNumber(const Complex&);
template Number toNumber(const BigReal&);
template Number toNumber(const BigComplex&);
template Number toNumber(const RealBall&);
template Number toNumber(const ComplexBall&);

template double fromNumber(const Number&, long);
template Complex fromNumber(const Number&, long);
template BigReal fromNumber(const Number&, long);
template BigComplex fromNumber(const Number&, long);
template RealBall fromNumber(const Number&, long);
template ComplexBall fromNumber(const Number&, long);

} // namespace rootwalk
