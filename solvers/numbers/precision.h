#pragma once

namespace rootwalk {

enum class Domain { Real, Complex };

/// How many digits a computation carries: hardware double, or any number of them on Arb.
class Precision {
public:
    static constexpr int maxDigits = 100'000;

    /// Hardware double.
    constexpr Precision() = default;

    /// The caller has checked that there are from 1 to `maxDigits`.
    static constexpr Precision ofDigits(int digits) { return Precision(digits); }

    constexpr bool isHardware() const { return digits_ == 0; }
    constexpr int digits() const { return isHardware() ? 16 : digits_; }

    /// One digit more than asked for, so that rounding does not reach the last one shown.
    constexpr long bits() const {
        constexpr double bitsPerDigit = 3.321928094887362;
        return isHardware() ? 53 : static_cast<long>((digits_ + 1) * bitsPerDigit) + 1;
    }

    bool operator==(const Precision&) const = default;

private:
    constexpr explicit Precision(int digits) : digits_(digits) {}

    int digits_ = 0;
};

} // namespace rootwalk
