#include "tests/bench/plain_basins.h"

#include <numbers>

namespace rootwalk::test {
namespace {

constexpr double squaredTolerance = basinTolerance * basinTolerance;

/// `begin` takes a start and returns what gives its iterates, one a call.
template <class Begin, class RootAt>
void plainLoop(const PixelGrid& grid, std::span<Fate> fates, Begin begin, RootAt rootAt) {
    auto fate = fates.begin();
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column, ++fate) {
            auto next = begin(Complex(grid.x(column), grid.y(row)));
            *fate = {};
            for (int count = 1; count <= defaultBasinIterationLimit; ++count) {
                const Complex z = next();
                if (!std::isfinite(z.real()) || !std::isfinite(z.imag()))
                    break;
                if (const int root = rootAt(z); root != Fate::none) {
                    *fate = {root, static_cast<float>(count)};
                    break;
                }
            }
        }
    }
}

template <std::size_t count>
auto amongRoots(std::array<Complex, count> roots) {
    return [roots](Complex z) {
        for (std::size_t root = 0; root < count; ++root) {
            if (std::norm(z - roots[root]) <= squaredTolerance)
                return static_cast<int>(root);
        }
        return Fate::none;
    };
}

} // namespace

void plainNewtonOnCubic(const PixelGrid& grid, std::span<Fate> fates) {
    const double height = std::numbers::sqrt3 / 2;
    const auto begin = [](Complex z) {
        return [z]() mutable { return z -= (z * z * z - 1.0) / (3.0 * (z * z)); };
    };
    plainLoop(grid, fates, begin, amongRoots<3>({{{1, 0}, {-0.5, height}, {-0.5, -height}}}));
}

void plainFdwfmOnQuartic(const PixelGrid& grid, std::span<Fate> fates) {
    static constexpr auto f = [](Complex z) { return (z * z) * (z * z) + 1.0; };
    const auto begin = [](Complex start) {
        return [previous = start, fPrevious = f(start), z = start + 0.01]() mutable {
            const Complex fz = f(z);
            const Complex predicted = z - fz * (previous - z) / (fPrevious - fz);
            const Complex fPredicted = f(predicted);
            previous = z;
            fPrevious = fz;
            return z = fPredicted == fz ? predicted : z - fz * (predicted - z) / (fPredicted - fz);
        };
    };
    const double r = std::numbers::sqrt2 / 2;
    plainLoop(grid, fates, begin, amongRoots<4>({{{r, r}, {-r, r}, {-r, -r}, {r, -r}}}));
}

void plainNewtonOnExponential(const PixelGrid& grid, std::span<Fate> fates) {
    const auto begin = [](Complex z) {
        return [z]() mutable {
            const Complex power = std::exp(z);
            return z -= (power - 1.0) / power;
        };
    };
    const auto nearestMultiple = [](Complex z) {
        constexpr double period = 2 * std::numbers::pi;
        if (std::abs(z.real()) > 1e-3)
            return Fate::none;
        const Complex root(0, period * std::round(z.imag() / period));
        return std::norm(z - root) <= squaredTolerance * std::max(1.0, std::norm(root))
                   ? 0
                   : Fate::none;
    };
    plainLoop(grid, fates, begin, nearestMultiple);
}

} // namespace rootwalk::test
