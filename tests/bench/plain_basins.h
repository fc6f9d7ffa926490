#pragma once

#include "solvers/dynamics/basins.h"

// What a programmer would write instead: std::complex loops with the equation and its roots
// compiled in, on one thread. They compare squared distances and share work between f and f′, so as
// not to flatter the comparison.
namespace rootwalk::test {

void plainNewtonOnCubic(const PixelGrid& grid, std::span<Fate> fates);
void plainFdwfmOnQuartic(const PixelGrid& grid, std::span<Fate> fates);
void plainNewtonOnExponential(const PixelGrid& grid, std::span<Fate> fates);

} // namespace rootwalk::test
