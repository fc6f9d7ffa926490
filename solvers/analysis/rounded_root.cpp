#include "solvers/analysis/rounded_root.h"

#include "solvers/numbers/ball.h"

namespace rootwalk {

Point roundedRoot(const Root& root, Precision precision) {
    const long bits = precision.bits();
    Point point;
    for (const Number& coordinate : root.point) {
        const auto unlessNegligible = [&](const Number& part) {
            const bool isNegligible =
                part.magnitude() < Magnitude::epsilon(bits) * coordinate.magnitude();
            return isNegligible ? RealBall(0, bits) : part.toBall(bits).real();
        };
        const Number rounded(ComplexBall(unlessNegligible(coordinate.realPart()),
                                         unlessNegligible(coordinate.imagPart())),
                             coordinate.isComplex());
        if (!precision.isHardware())
            point.push_back(rounded);
        else
            point.push_back(rounded.isComplex() ? Number(rounded.toComplex())
                                                : Number(rounded.real()));
    }
    return point;
}

} // namespace rootwalk
