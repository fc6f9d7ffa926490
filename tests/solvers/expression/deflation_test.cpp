#include "solvers/expression/deflation.h"
#include "tests/support/registry.h"
#include "tests/support/solving.h"

namespace rootwalk::test {

class DeflationTest : public QObject {
    Q_OBJECT

private slots:
    void writesTheFactorAsAPersonWould() {
        QCOMPARE(withRootDividedOut(readEquations({"x^3 = x"}), 0.0), "(x^3 - x)/x");
        QCOMPARE(withRootDividedOut(readEquations({"t^2 + t + 0.25"}), -0.5, 2),
                 "(t^2 + t + 0.25)/(t + 0.5)^2");
        QCOMPARE(withRootDividedOut(readEquations({"z^2 - 2z + 2"}), Complex(1, -1)),
                 "(z^2 - 2*z + 2)/(z - 1 + i)");
    }

    void leadsToEachRootInTurn() {
        std::string text = "x^3 - 6x^2 + 11x - 6";
        for (const double expected : {1.0, 2.0, 3.0}) {
            const Result result = exploreText(equationFrom(text.c_str(), "0"), "newton");
            QVERIFY2(result.run.converged(), text.c_str());
            QVERIFY(std::abs(rootOf(result.run).real() - expected) < 1e-12);
            text = withRootDividedOut(readEquations({text}), rootOf(result.run));
        }
        QCOMPARE(std::ranges::count(text, '/'), 1);
    }
};

ROOTWALK_TEST(DeflationTest)

} // namespace rootwalk::test

#include "deflation_test.moc"
