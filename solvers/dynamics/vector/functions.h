// Elementary functions on vectors, built on Highway's real ones. Part of kernels.cpp, which
// includes it once for each instruction set, so it has no include guard.

/// A function's value, except in the lanes that its vector form cannot take.
template <class N>
struct Guarded {
    N value;
    Flags declined;
    /// The cosine that comes with a sine.
    N second = value;
};

// The ranges of Highway's functions, and where e^x and cosh x have certainly overflowed.
constexpr double largestAngle = 39'000;
constexpr double largestExponent = 706;
constexpr double overflowingExponent = 711;
constexpr double underflowingExponent = -746;

HWY_INLINE Flags nowhere() {
    return hn::FirstN(doubles, 0);
}

HWY_INLINE Flags isHugeAngle(Reals x) {
    return hn::Abs(x) > all(largestAngle);
}

HWY_INLINE Flags isAboutToOverflow(Reals x) {
    return hn::And(x > all(largestExponent), x < all(overflowingExponent));
}

/// Keeps what is out of range from making garbage of a lane whose value is already settled.
HWY_INLINE Reals tameAngle(Reals x) {
    return hn::IfThenZeroElse(isHugeAngle(x), x);
}

HWY_INLINE Guarded<Reals> absOf(Reals x) {
    return {hn::Abs(x), nowhere()};
}

HWY_INLINE Guarded<Complexes> absOf(Complexes z) {
    const Reals size = norm(z);
    return {fromReal<Complexes>(hn::Sqrt(size)), isExtreme(size)};
}

HWY_INLINE Guarded<Reals> sqrtOf(Reals x) {
    return {hn::Sqrt(x), nowhere()};
}

HWY_INLINE Guarded<Complexes> sqrtOf(Complexes z) {
    const Reals size = norm(z);
    const Reals larger = hn::Sqrt((hn::Sqrt(size) + hn::Abs(z.re)) * all(0.5));
    const Reals smaller = hn::Abs(z.im) / (larger + larger);
    const Flags isLeft = z.re < all(0);
    const Reals height = choose(isLeft, larger, smaller);
    return {{choose(isLeft, smaller, larger), choose(z.im < all(0), hn::Neg(height), height)},
            isExtreme(size)};
}

HWY_INLINE Guarded<Reals> expOf(Reals x) {
    const Reals value = choose(x > all(largestExponent), all(infinity), hn::Exp(doubles, x));
    return {choose(lacksValue(x), x, value), isAboutToOverflow(x)};
}

HWY_INLINE Guarded<Complexes> expOf(Complexes z) {
    const Guarded<Reals> size = expOf(z.re);
    const Reals angle = tameAngle(z.im);
    const Flags angleMatters =
        hn::And(z.re > all(underflowingExponent), z.re < all(overflowingExponent));
    return {Complexes{hn::Cos(doubles, angle), hn::Sin(doubles, angle)} * size.value,
            hn::Or(size.declined, hn::And(angleMatters, isHugeAngle(z.im)))};
}

HWY_INLINE Guarded<Reals> lnOf(Reals x) {
    const Reals value = choose(x > all(0), hn::Log(doubles, x), hn::NaN(doubles));
    return {value, hn::And(x >= all(0), isExtreme(x))};
}

HWY_INLINE Guarded<Complexes> lnOf(Complexes z) {
    const Reals size = norm(z);
    const Reals acute = hn::Atan(doubles, hn::Abs(z.im / z.re));
    const Reals angle = choose(z.re < all(0), all(std::numbers::pi) - acute, acute);
    return {{hn::MulAdd(hn::Log(doubles, size), all(0.5), poison(z)),
             choose(z.im < all(0), hn::Neg(angle), angle)},
            isExtreme(size)};
}

HWY_INLINE Guarded<Reals> sinCosOf(Reals x) {
    return {hn::Sin(doubles, x), isHugeAngle(x), hn::Cos(doubles, x)};
}

HWY_INLINE Guarded<Complexes> sinCosOf(Complexes z) {
    const Reals angle = tameAngle(z.re);
    const Reals sine = hn::Sin(doubles, angle);
    const Reals cosine = hn::Cos(doubles, angle);

    const Reals height = hn::Abs(z.im);
    const Reals growth =
        choose(height <= all(largestExponent), hn::Expm1(doubles, height), height * all(infinity));
    const Reals decay = all(1) / (growth + all(1));
    const Reals unsignedSinh = growth * (all(1) + decay) * all(0.5);
    const Reals sinh = hn::CopySign(unsignedSinh, z.im);
    const Reals cosh = unsignedSinh + decay;

    const Flags angleMatters = height < all(overflowingExponent);
    return {{sine * cosh, cosine * sinh},
            hn::Or(isAboutToOverflow(height), hn::And(angleMatters, isHugeAngle(z.re))),
            {cosine * cosh, hn::Neg(sine) * sinh}};
}

HWY_INLINE Guarded<Reals> tanOf(Reals x) {
    const Guarded<Reals> parts = sinCosOf(x);
    return {parts.value / parts.second, parts.declined};
}

HWY_INLINE Guarded<Complexes> tanOf(Complexes z) {
    // Further from the axis the tangent is ±i, while its parts overflow.
    const Reals limit = all(400);
    const Reals height = choose(hn::Abs(z.im) > limit, hn::CopySign(limit, z.im), z.im);
    const Guarded<Complexes> parts = sinCosOf(Complexes{z.re, height});
    return {parts.value / parts.second, parts.declined};
}

template <BlockOp op, class N>
HWY_INLINE Guarded<N> function(N a) {
    if constexpr (op == BlockOp::Abs)
        return absOf(a);
    else if constexpr (op == BlockOp::Sqrt)
        return sqrtOf(a);
    else if constexpr (op == BlockOp::Exp)
        return expOf(a);
    else if constexpr (op == BlockOp::Ln)
        return lnOf(a);
    else if constexpr (op == BlockOp::Tan)
        return tanOf(a);
    else
        return sinCosOf(a);
}
