#pragma once

#include "solvers/numbers/magnitude.h"

#include <acb.h>

#include <algorithm>

// What the ball types share in their use of Arb.
namespace rootwalk {

/// Arb keeps constants and spare memory for each thread. This frees them when the thread ends.
void freeArbCachesAtThreadExit();

/// What Arb computes with. Values that have no precision of their own combine like doubles.
inline long workingBits(long bits) {
    return bits > 0 ? bits : 53;
}

Magnitude toMagnitude(mag_srcptr size);
/// Still a bound where the exponent is too wide even for a Magnitude: infinite, or zero.
Magnitude toUpperBound(mag_srcptr size);
Magnitude toLowerBound(mag_srcptr size);
Magnitude toMagnitude(arf_srcptr value);

/// Owns one of Arb's unsigned bounds.
class Mag {
public:
    Mag() { mag_init(value_); }
    /// Rounded up.
    explicit Mag(Magnitude size);
    Mag(const Mag&) = delete;
    Mag& operator=(const Mag&) = delete;
    ~Mag() { mag_clear(value_); }

    mag_ptr get() { return value_; }

private:
    mag_t value_;
};

/// Owns one of FLINT's integers.
class Integer {
public:
    explicit Integer(long value = 0) { fmpz_init_set_si(value_, value); }
    Integer(const Integer&) = delete;
    Integer& operator=(const Integer&) = delete;
    ~Integer() { fmpz_clear(value_); }

    fmpz* get() { return value_; }

private:
    fmpz_t value_;
};

} // namespace rootwalk
