#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rootwalk {

/// Decimal text, exactly: ±digits × 10^exponent.
struct DecimalLiteral {
    /// An exponent beyond ±this is held at it.
    static constexpr long exponentLimit = 1'000'000'000'000'000;

    bool negative = false;
    /// Without zeros at either end, so it is empty for zero.
    std::string digits;
    long exponent = 0;
};

/// Reads "12", "-.5" or "1.5E-3", whatever the locale.
std::optional<DecimalLiteral> readDecimalLiteral(std::string_view text);

/// Correctly rounded. Not a number if the text is not one.
double decimalToDouble(std::string_view text);

} // namespace rootwalk
