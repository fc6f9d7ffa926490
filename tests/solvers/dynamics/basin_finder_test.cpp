#include "tests/support/basin_problems.h"
#include "tests/support/registry.h"

#include <numbers>

namespace rootwalk::test {

class BasinFinderTest : public QObject {
    Q_OBJECT

    struct Survey {
        std::vector<Fate> fates;
        BasinTally tally;
        std::vector<Complex> roots;

        Complex rootOf(std::size_t pixel) const {
            return roots.at(static_cast<std::size_t>(fates[pixel].root));
        }
        double converged() const { return tally.shareOf(tally.converged()); }
    };

    static Survey survey(const BasinProblem& problem, const PixelGrid& grid,
                         const BasinOptions& options = {}) {
        const BasinFinder finder(problem);
        Survey result{std::vector<Fate>(grid.size())};
        result.tally = finder.classify(grid, 0, result.fates, options);
        result.roots = finder.roots();
        return result;
    }

private slots:
    /// Cayley (1879): with w = (z − 1)/(z + 1), Newton's step on z² − 1 squares w.
    void aQuadraticSplitsThePlaneInHalves() {
        const PixelGrid grid = squareGrid(2, 150);
        const Survey found = survey(basinProblem("z^2 - 1", "newton"), grid);
        QCOMPARE(found.roots.size(), 2U);
        for (std::size_t pixel = 0; pixel < grid.size(); ++pixel) {
            const int index = static_cast<int>(pixel);
            const int row = index / grid.columns;
            const Complex z(grid.x(index % grid.columns), grid.y(row));
            const double root = z.real() > 0 ? 1 : -1;
            QCOMPARE(found.rootOf(pixel), Complex(root));
            int iterations = 0;
            Complex w = (z - root) / (z + root);
            do {
                w *= w;
                ++iterations;
            } while (std::abs(2.0 * w / (1.0 - w)) > 1e-6);
            QCOMPARE(found.fates[pixel].iterations(), iterations);
        }
    }

    void theShadeIsContinuous() {
        const PixelGrid line = PixelGrid::covering({1.2, 0.1}, {9, 0.1}, 2000, 1);
        const Survey found = survey(basinProblem("z^2 - 1", "newton"), line);
        QVERIFY(found.fates.back().iterations() >= found.fates.front().iterations() + 3);
        for (std::size_t pixel = 1; pixel < line.size(); ++pixel) {
            const float rise =
                found.fates[pixel].smoothIterations - found.fates[pixel - 1].smoothIterations;
            QVERIFY(std::abs(rise) < 0.05F);
        }
    }

    /// Newton's step on z² halves z, so from 1 it takes ⌈log₂ 10⁶⌉ = 20 steps.
    void theLimitIsInclusive() {
        BasinProblem problem = basinProblem("z^2", "newton");
        const PixelGrid one{1.0};
        problem.iterationLimit = 20;
        QCOMPARE(survey(problem, one).fates[0].iterations(), 20);
        problem.iterationLimit = 19;
        QVERIFY(!survey(problem, one).fates[0].converged());
    }

    void aStartOnARootBelongsToIt() {
        const Survey found = survey(basinProblem("z^2", "newton"), PixelGrid{0.0});
        QCOMPARE(found.rootOf(0), Complex(0));
        QCOMPARE(found.fates[0].iterations(), 0);
    }

    void findsMultipleRoots_data() {
        QTest::addColumn<QString>("equation");
        QTest::addColumn<QString>("method");
        QTest::newRow("double") << "(z - 1)^2"
                                << "newton";
        QTest::newRow("double, expanded") << "z^2 - 2z + 1"
                                          << "newton";
        QTest::newRow("triple") << "(z - 1)^3"
                                << "halley";
        QTest::newRow("fifth") << "(z - 1)^5"
                               << "modified-newton";
        QTest::newRow("triple, expanded") << "z^3 - 3z^2 + 3z - 1"
                                          << "modified-newton";
    }

    void findsMultipleRoots() {
        QFETCH(QString, equation);
        QFETCH(QString, method);
        const Survey found = survey(basinProblem(equation, method), squareGrid(2, 40));
        QCOMPARE(found.roots.size(), 1U);
        QVERIFY(std::abs(found.roots[0] - 1.0) < 1e-9);
        QCOMPARE(found.converged(), 1.0);
    }

    void inventsNoRoot_data() {
        QTest::addColumn<QString>("equation");
        QTest::addColumn<QString>("method");
        QTest::newRow("runaway") << "exp(-z)"
                                 << "newton";
        QTest::newRow("underflow") << "exp(-1000 z^2)"
                                   << "secant";
        QTest::newRow("pole") << "1/z"
                              << "modified-newton";
        QTest::newRow("constant") << "0z + 1"
                                  << "fdwfm";
        QTest::newRow("near miss") << "x^2 + 1e-20"
                                   << "newton";
        QTest::newRow("chaos") << "sin(x) + 2"
                               << "newton";
        QTest::newRow("system") << "x^2 + y^2 + 1; x - y"
                                << "broyden";
    }

    void inventsNoRoot() {
        QFETCH(QString, equation);
        QFETCH(QString, method);
        const Survey found = survey(basinProblem(equation, method), squareGrid(2, 40));
        QCOMPARE(found.roots.size(), 0U);
        QCOMPARE(found.converged(), 0.0);
    }

    void findsRootsOutsideTheView() {
        const Survey found = survey(basinProblem("sin(z)", "newton"), squareGrid(2, 101));
        QVERIFY(found.roots.size() > 10);
        for (const Complex root : found.roots)
            QVERIFY(std::abs(std::sin(root)) < 1e-13);
    }

    /// Beside π/2 the tangent throws every start to a root of its own.
    void listsOnlySoManyRoots() {
        const double flat = std::numbers::pi / 2;
        const PixelGrid line = PixelGrid::covering(flat + 1e-5, flat + 1e-3, 3000, 1);
        const BasinProblem problem = basinProblem("sin(x)", "newton");
        const Survey few = survey(problem, line, {.newRootLimit = 20, .threads = 1});
        QCOMPARE(few.roots.size(), 20U);
        QVERIFY(few.tally.shareOf(few.tally.unlisted) > 0.9);
        QCOMPARE(few.converged(), 1.0);
    }

    void threadsAndStripsChangeNothing() {
        const BasinProblem problem = basinProblem("z^12 - 1", "secant");
        const PixelGrid grid = squareGrid(1.5, 120);
        const Survey alone = survey(problem, grid, {.threads = 1});
        const BasinFinder finder(problem);
        std::vector<Fate> fates(grid.size());
        const std::size_t third = fates.size() / 3;
        BasinTally tally =
            finder.classify(grid, 40, std::span(fates).subspan(third), {.threads = 5});
        tally += finder.classify(grid, 0, std::span(fates).first(third), {.threads = 3});
        const Survey shared{fates, tally, finder.roots()};
        QCOMPARE(shared.tally.converged().iterations, alone.tally.converged().iterations);
        for (std::size_t pixel = 0; pixel < grid.size(); ++pixel) {
            QCOMPARE(fates[pixel].converged(), alone.fates[pixel].converged());
            if (fates[pixel].converged())
                QVERIFY(std::abs(shared.rootOf(pixel) - alone.rootOf(pixel)) < 1e-14);
        }
    }

    /// The boundary is the imaginary axis, here seen from ten units in the last place.
    void zoomsToTheLimitOfDouble() {
        BasinProblem problem = basinProblem("(z - 1)^2 - 1", "newton");
        problem.iterationLimit = 200;
        const Survey found = survey(problem, {Complex(1, 0.5), 1e-14, 1e-14, 2, 1});
        QVERIFY(std::abs(found.rootOf(0)) < 1e-15);
        QCOMPARE(found.rootOf(1), Complex(2));
    }

    void mullerLeavesTheRealLine() {
        const Survey found =
            survey(basinProblem("x^2 + 1", "muller"), PixelGrid::covering(-2, 2, 50, 1));
        QCOMPARE(found.converged(), 1.0);
        QCOMPARE(std::abs(found.roots.at(0).imag()), 1.0);
    }

    void stops() {
        BasinProblem problem = basinProblem("z^3 - 1", "newton");
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(survey(problem, squareGrid(2, 99), {.stop = source.get_token()}).tally.starts, 0);
    }

    void saysWhyThereAreNone() {
        QVERIFY(whyNoBasins(basinProblem("x^2 - 2", "brent"))->find("bracket") !=
                std::string::npos);
        QVERIFY(whyNoBasins(basinProblem("x; y; z", "newton"))->find("two") != std::string::npos);
        QVERIFY_THROWS_EXCEPTION(InputError, BasinFinder(basinProblem("z^2 - 2", "broyden")));
    }
};

ROOTWALK_TEST(BasinFinderTest)

} // namespace rootwalk::test

#include "basin_finder_test.moc"
