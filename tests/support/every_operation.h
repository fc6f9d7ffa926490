#pragma once

#include <array>

namespace rootwalk::test {

// clang-format off
/// Functions of x that between them use everything that can be typed.
inline constexpr std::array everyOperation{
    "sin(x)", "cos(x)", "tan(x)", "cot(x)", "sec(x)", "csc(x)",
    "asin(x)", "acos(x)", "atan(x)", "acot(x)", "asec(x)", "acsc(x)",
    "sinh(x)", "cosh(x)", "tanh(x)", "coth(x)", "sech(x)", "csch(x)",
    "asinh(x)", "acosh(x)", "atanh(x)", "acoth(x)", "asech(x)", "acsch(x)",
    "exp(x)", "ln(x)", "log10(x)", "log2(x)", "sqrt(x)", "cbrt(x)",
    "abs(x)", "sign(x)", "floor(x)", "ceil(x)", "erf(x)", "erfc(x)", "gamma(x)",
    "min(x, 1 - x)", "max(x^2, 1)", "atan2(x, x - 1)", "x < 1 ? -x : x^2",
    "x^3", "x^-2", "x^(2/3)", "x^(-1/3)", "x^1.5", "x^0.123456789", "x^pi", "x^x", "2^x",
    "x(x - 1)", "(x + 1)/(x - 2)"};
// clang-format on

} // namespace rootwalk::test
