#include "solvers/dynamics/kernels.h"
#include "solvers/dynamics/traced_loop.h"
#include "tests/support/registry.h"

#include <random>

namespace rootwalk::test {

/// The vector functions against the C++ library, over the whole range of double.
class VectorFunctionsTest : public QObject {
    Q_OBJECT

    static BlockProgram programFor(Op op, Domain domain) {
        Trace trace(domain);
        TracedLoop loop;
        for (int axis = 0; axis < (domain == Domain::Real ? 2 : 1); ++axis) {
            const Traced current = trace.input();
            loop.start.push_back(trace.input());
            const Traced next = op == Op::Divide ? 3.0 / current : trace.apply(op, current);
            loop.variables.push_back({current, loop.start.back(), next});
        }
        return compileLoop(trace, loop);
    }

    static PointColumns arguments() {
        std::vector<double> parts{0,   1e-300, 1e-170, 1e-9, 1,    3.14, 300,   705,
                                  708, 709.5,  712,    4e4,  1e12, 1e99, 1e160, 1e300};
        std::mt19937 random(8);
        for (int count = 0; count < 12; ++count)
            parts.push_back(std::uniform_real_distribution<double>(0, 12)(random));
        PointColumns points;
        for (const double x : parts) {
            for (const double y : parts) {
                // Adding zero turns −0 into 0, which is the side of a cut that the solver takes.
                for (const Complex point : {Complex(x, y), {-x, y}, {x, -y}, {-x, -y}})
                    points.push({point.real() + 0.0, point.imag() + 0.0});
            }
        }
        points.push({std::nan(""), 1});
        points.push({1, std::nan("")});
        return points;
    }

    static bool agree(Complex got, Complex expected, Op op) {
        const auto size = [](Complex z) { return std::abs(z.real() / 2) + std::abs(z.imag() / 2); };
        if (!std::isfinite(size(expected)))
            return !std::isfinite(size(got));
        const double floor = op == Op::Ln ? 1 : 1e-290;
        return size(got - expected) <= 4e-15 * std::max(size(expected), floor);
    }

    static void check(Op op, Domain domain, const std::function<Complex(Complex)>& reference) {
        const BlockProgram program = programFor(op, domain);
        const PointColumns given = arguments();
        for (const InstructionSet set : availableInstructionSets()) {
            Workspace workspace(program);
            PointColumns results = given;
            kernelsFor(set).stepOnce(workspace, results);
            for (std::size_t index = 0; index < given.size(); ++index) {
                const Complex got = domain == Domain::Real ? results.x[index] : results[index];
                QVERIFY2(
                    agree(got, reference(given[index]), op),
                    qPrintable(QString::asprintf("%s at %g, %g on %s gives %.17g, %.17g",
                                                 nameOf(op).data(), given.x[index], given.y[index],
                                                 nameOf(set).data(), got.real(), got.imag())));
            }
        }
    }

    static void checkBoth(Op op, const auto& function) {
        check(op, Domain::Complex, [&](Complex z) { return Complex(function(z)); });
        check(op, Domain::Real, [&](Complex z) { return Complex(function(z.real())); });
    }

private slots:
    void exponential() {
        checkBoth(Op::Exp, [](auto z) { return std::exp(z); });
    }
    void logarithm() {
        checkBoth(Op::Ln, [](auto z) { return std::log(z); });
    }
    void sine() {
        checkBoth(Op::Sin, [](auto z) { return std::sin(z); });
    }
    void cosine() {
        checkBoth(Op::Cos, [](auto z) { return std::cos(z); });
    }
    void tangent() {
        checkBoth(Op::Tan, [](auto z) { return std::tan(z); });
    }
    void squareRoot() {
        checkBoth(Op::Sqrt, [](auto z) { return std::sqrt(z); });
    }
    void modulus() {
        checkBoth(Op::Abs, [](auto z) { return std::abs(z); });
    }
    void quotient() {
        checkBoth(Op::Divide, [](auto z) { return 3.0 / z; });
    }
};

ROOTWALK_TEST(VectorFunctionsTest)

} // namespace rootwalk::test

#include "vector_functions_test.moc"
