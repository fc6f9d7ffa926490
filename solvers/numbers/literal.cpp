#include "solvers/numbers/literal.h"

#include "solvers/numbers/ball.h"

#include <algorithm>
#include <charconv>

namespace rootwalk {
namespace {

bool takeMinusSign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    return negative;
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

std::optional<long> readExponentPart(std::string_view text) {
    if (text.empty()) {
        return 0;
    }
    if (text.front() != 'e' && text.front() != 'E') {
        return std::nullopt;
    }
    text.remove_prefix(1);
    const bool negative = takeMinusSign(text);
    const std::string_view digits = takeDigits(text);
    if (digits.empty() || !text.empty()) {
        return std::nullopt;
    }
    long exponent = 0;
    for (const char digit : digits) {
        exponent = std::min(10 * exponent + (digit - '0'), 2 * DecimalLiteral::exponentLimit);
    }
    return negative ? -exponent : exponent;
}

} // namespace

std::optional<DecimalLiteral> readDecimalLiteral(std::string_view text) {
    const bool negative = takeMinusSign(text);
    std::string digits(takeDigits(text));
    const long wholeDigits = std::ssize(digits);
    if (text.starts_with('.')) {
        text.remove_prefix(1);
        digits += takeDigits(text);
    }
    const auto typedExponent = readExponentPart(text);
    if (digits.empty() || !typedExponent) {
        return std::nullopt;
    }
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.empty()) {
        return DecimalLiteral{};
    }
    constexpr long limit = DecimalLiteral::exponentLimit;
    const long exponent = *typedExponent + wholeDigits - std::ssize(digits);
    digits.erase(0, digits.find_first_not_of('0'));
    return DecimalLiteral{negative, digits, std::clamp(exponent, -limit, limit)};
}

double decimalToDouble(std::string_view text) {
    double value = 0;
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, value);
    if (error == std::errc() && end == last) {
        return value;
    }
    return RealBall::fromDecimal(text, 128).toDouble();
}

} // namespace rootwalk
