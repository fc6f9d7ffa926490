#include "solvers/numbers/arb_support.h"

#include <cmath>
#include <limits>

namespace rootwalk {
namespace {

/// Far enough inside a Magnitude's range that products of such bounds do not saturate.
constexpr long widestBoundExponent = 1L << 48;

struct ArbCacheOwner {
    ~ArbCacheOwner() { flint_cleanup(); }
};

long saturatedExponent(const fmpz_t exponent) {
    if (fmpz_bits(exponent) > 61) {
        return fmpz_sgn(exponent) * (1L << 61);
    }
    return fmpz_get_si(exponent);
}

} // namespace

void freeArbCachesAtThreadExit() {
    thread_local const ArbCacheOwner owner;
}

Magnitude toMagnitude(mag_srcptr size) {
    if (mag_is_special(size)) {
        return mag_is_zero(size) ? Magnitude() : Magnitude::infinity();
    }
    return Magnitude(static_cast<double>(MAG_MAN(size)),
                     saturatedExponent(MAG_EXPREF(size)) - MAG_BITS);
}

Magnitude toUpperBound(mag_srcptr size) {
    const Magnitude bound = toMagnitude(size);
    return bound.exponent() > widestBoundExponent ? Magnitude::infinity() : bound;
}

Magnitude toLowerBound(mag_srcptr size) {
    const Magnitude bound = toMagnitude(size);
    return bound.exponent() < -widestBoundExponent ? Magnitude() : bound;
}

Magnitude toMagnitude(arf_srcptr value) {
    if (arf_is_special(value)) {
        return arf_is_zero(value) ? Magnitude() : Magnitude::infinity();
    }
    mp_limb_t leading = 0;
    ARF_GET_TOP_LIMB(leading, value);
    return Magnitude(static_cast<double>(leading),
                     saturatedExponent(ARF_EXPREF(value)) - FLINT_BITS);
}

Mag::Mag(Magnitude size) : Mag() {
    if (!size.isFinite()) {
        mag_inf(value_);
    } else if (!size.isZero()) {
        // Arb's own conversion always adds a unit, which would push [0, 1] below zero.
        const double mantissa = std::ceil(std::ldexp(size.fraction(), MAG_BITS));
        mag_set_ui_2exp_si(value_, static_cast<ulong>(mantissa), size.exponent() - MAG_BITS);
    }
}

} // namespace rootwalk
