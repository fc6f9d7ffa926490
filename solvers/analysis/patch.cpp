#include "solvers/analysis/patch.h"

#include "solvers/numbers/interval.h"

#include <algorithm>

namespace rootwalk {
namespace {

long bitsForPatch(const Patch& patch) {
    constexpr long stride = 128;
    const Magnitude size = std::max(patch.low.magnitude(), patch.high.magnitude());
    const long narrowness = (size / (patch.high - patch.low).magnitude()).exponent();
    return stride * (1 + std::clamp(narrowness / 16, 0L, 32L));
}

bool areNeighbours(const Patch& a, const Patch& b) {
    return isAtMost(a.low.real(), b.high.real()) && isAtMost(b.low.real(), a.high.real()) &&
           isAtMost(a.low.imag(), b.high.imag()) && isAtMost(b.low.imag(), a.high.imag());
}

Patch boundingPatch(const Patch& a, const Patch& b) {
    return {
        ComplexBall(minimum(a.low.real(), b.low.real()), minimum(a.low.imag(), b.low.imag())),
        ComplexBall(maximum(a.high.real(), b.high.real()), maximum(a.high.imag(), b.high.imag()))};
}

} // namespace

ComplexBall Patch::ball() const {
    const long bits = bitsForPatch(*this);
    return ComplexBall(between(low.real().withBits(bits), high.real().withBits(bits)),
                       between(low.imag().withBits(bits), high.imag().withBits(bits)));
}

std::pair<Patch, Patch> Patch::halves() const {
    const long bits = bitsForPatch(*this);
    const ComplexBall sides = high - low;
    const ComplexBall middle = ((low.withBits(bits) + high.withBits(bits)) * 0.5).midpoint();
    const bool isFlat = sides.real().magnitude() >= sides.imag().magnitude();
    const auto cutAt = [&](const ComplexBall& corner) {
        return isFlat ? ComplexBall(middle.real(), corner.imag())
                      : ComplexBall(corner.real(), middle.imag());
    };
    return {{low, cutAt(high), depth + 1}, {cutAt(low), high, depth + 1}};
}

std::vector<Patch> merged(std::vector<Patch> patches) {
    // In order from the left, a patch's neighbours are among the last few groups.
    constexpr std::ptrdiff_t recent = 16;
    std::ranges::sort(patches, [](const Patch& a, const Patch& b) {
        return arb_lt(acb_realref(a.low.get()), acb_realref(b.low.get())) != 0;
    });
    std::vector<Patch> groups;
    for (Patch& patch : patches) {
        for (auto at = groups.end() - std::min(std::ssize(groups), recent); at != groups.end();) {
            if (areNeighbours(*at, patch)) {
                patch = boundingPatch(*at, patch);
                at = groups.erase(at);
            } else {
                ++at;
            }
        }
        groups.push_back(std::move(patch));
    }
    return groups;
}

} // namespace rootwalk
