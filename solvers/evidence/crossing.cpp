#include "solvers/evidence/crossing.h"

#include "solvers/evidence/ball_function.h"
#include "solvers/numbers/sizes.h"

#include <algorithm>

namespace rootwalk {
namespace {

constexpr int crossingHalvings = 192;
/// Enough rounds of those halvings to see a jump as small as the least double.
constexpr int crossingRounds = 7;

struct CertainSample {
    RealBall x;
    RealBall y;
};

class SignChange {
public:
    SignChange(const Model& model, const Number& a, const Number& b)
        : f_(model, bitsToResolve(a, b)), a_(sample(fromNumber<RealBall>(a, f_.bits()))),
          b_(sample(fromNumber<RealBall>(b, f_.bits()))) {}

    Crossing narrow(const std::stop_token& stop) {
        for (const CertainSample& end : {a_, b_}) {
            if (end.y.isExactlyZero())
                return exactRootAt(end.x);
        }
        a_ = movedOffEdge(a_, b_);
        b_ = movedOffEdge(b_, a_);
        if (a_.y.sign() * b_.y.sign() >= 0)
            return {};

        Magnitude heightHalfway;
        for (; halvings_ < crossingHalvings; ++halvings_) {
            if (stop.stop_requested())
                return {};
            if (halvings_ == crossingHalvings / 2)
                heightHalfway = height();
            const CertainSample inner = sampleInside();
            if (inner.y.isExactlyZero())
                return exactRootAt(inner.x);
            if (!inner.y.isFinite())
                return found(Crossing::Kind::Gap, inner.x);
            if (inner.y.sign() == 0)
                break;
            (inner.y.sign() == a_.y.sign() ? a_ : b_) = inner;
        }
        return classify(heightHalfway);
    }

    /// False if f's sign was lost in rounding before the last halving.
    bool isFullyNarrowed() const { return halvings_ == crossingHalvings; }
    /// What is left, with the bits to narrow it as much again.
    SignChange remainder() const { return {f_.model(), toNumber(a_.x), toNumber(b_.x)}; }

    /// For a sign change at which |f| falls, but which is not proved to be a root.
    Crossing::Kind kindAtSpecialPoint() {
        const SpecialValue<RealBall> special = f_.atSpecialPointIn(interval());
        if (!special.value.isFinite())
            return Crossing::Kind::Gap;
        const bool skipsZero =
            !special.value.containsZero() && special.regularity == Regularity::Unknown;
        return skipsZero ? Crossing::Kind::Jump : Crossing::Kind::Root;
    }

private:
    RealBall interval() const { return RealBall::hull(a_.x, b_.x); }

    static long bitsToResolve(const Number& a, const Number& b) {
        const Magnitude size = std::max(a.magnitude(), b.magnitude());
        const long sharedBits = size.exponent() - (b - a).magnitude().exponent();
        return std::clamp(sharedBits, 0L, a.bits()) + 2L * crossingHalvings;
    }

    static Crossing found(Crossing::Kind kind, const RealBall& x) {
        return {kind, {.point = {toNumber(x)}}};
    }

    static Crossing exactRootAt(const RealBall& x) {
        return {Crossing::Kind::Root, {.point = {toNumber(x)}, .provedRadius = Magnitude()}};
    }

    CertainSample sample(const RealBall& x) {
        const RealBall point = x.withBits(f_.bits()).midpoint();
        return {point, f_.value(point)};
    }

    /// An end can be where f tends to infinity, as the logarithm does at 0.
    CertainSample movedOffEdge(const CertainSample& end, const CertainSample& other) {
        if (end.y.isFinite())
            return end;
        const long closeness = end.x.isExactlyZero() ? 4096 : 2 * crossingHalvings - 64;
        return sample(end.x + (other.x - end.x) *
                                  fromMagnitude<RealBall>(Magnitude(1, -closeness), f_.bits()));
    }

    /// Zero if it is inside, since so much happens there, and the geometric mean between ends of
    /// very different sizes.
    RealBall middle() const {
        const int signs = a_.x.sign() * b_.x.sign();
        if (signs < 0)
            return 0.0;
        const Magnitude a = a_.x.magnitude();
        const Magnitude b = b_.x.magnitude();
        if (signs > 0 && std::max(a, b) > 16 * std::min(a, b))
            return fromMagnitude<RealBall>(sqrt(a * b), f_.bits()) * a_.x.sign();
        return (a_.x + b_.x) * 0.5;
    }

    /// If the middle is the very pole, jump or root, where f has no certain sign, it moves aside.
    CertainSample sampleInside() {
        CertainSample inner = sample(middle());
        const bool isCertain = inner.y.isExactlyZero() || inner.y.sign() != 0;
        return isCertain ? inner : sample(a_.x + (b_.x - a_.x) * 0.4375);
    }

    Magnitude height() const { return std::max(a_.y.magnitude(), b_.y.magnitude()); }

    Crossing classify(Magnitude heightHalfway) {
        const RealBall whole = interval();
        Crossing crossing = found(Crossing::Kind::Root, whole);
        if (f_.regularityOver(whole) != Regularity::Unknown)
            crossing.root.provedRadius = whole.radius();
        else if (heightHalfway.isZero())
            crossing.kind = Crossing::Kind::None;
        else if (height() > 1.5 * heightHalfway)
            crossing.kind = Crossing::Kind::Pole;
        else if (height() > 1e-3 * heightHalfway)
            crossing.kind = Crossing::Kind::Jump;
        return crossing;
    }

    BallFunction<RealBall> f_;
    CertainSample a_;
    CertainSample b_;
    int halvings_ = 0;
};

bool isUnprovedRoot(const Crossing& crossing) {
    return crossing.kind == Crossing::Kind::Root && !crossing.root.provedRadius;
}

} // namespace

Crossing narrowCrossing(const Model& model, const Number& a, const Number& b,
                        const std::stop_token& stop) {
    SignChange change(model, a, b);
    Crossing crossing = change.narrow(stop);
    // Where f may not be continuous, a falling |f| can still end in a tiny jump or a hole.
    for (int round = 1; round < crossingRounds && isUnprovedRoot(crossing); ++round) {
        SignChange closer = change.remainder();
        const Crossing found = closer.narrow(stop);
        if (stop.stop_requested())
            return {};
        if (!closer.isFullyNarrowed())
            break;
        change = std::move(closer);
        crossing = found;
    }
    if (isUnprovedRoot(crossing))
        crossing.kind = change.kindAtSpecialPoint();
    return crossing;
}

} // namespace rootwalk
