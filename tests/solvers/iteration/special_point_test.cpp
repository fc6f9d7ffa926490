#include "tests/support/registry.h"
#include "tests/support/solving.h"

namespace rootwalk::test {

/// f tends to 0 at a switch, a kink, a hole or an edge that no binary number hits.
class SpecialPointTest : public QObject {
    Q_OBJECT

    static void addEquations(std::initializer_list<const char*> equations) {
        QTest::addColumn<QString>("equation");
        for (const char* equation : equations)
            QTest::newRow(equation) << equation;
    }

    static Run runBesideAnotherEquation(const QString& equation, const char* start) {
        return exploreText({.equations = {equation.toStdString(), "y^2 - 2"}, .x0 = start},
                           "newton")
            .run;
    }

private slots:
    void isNoRootUnlessFVanishesThere_data() {
        addEquations({"sin(x)/x - 1",
                      "x^2/x",
                      "(1 - cos(x))/x",
                      "(x - 0.3)^2/(x - 0.3)",
                      "(x - 0.3)^3/(x - 0.3)",
                      "(z - 0.3)^2/(z - 0.3)",
                      "(x - 0.3)/sqrt(x - 0.3)",
                      "(x - 0.3)/abs(x - 0.3)^0.5",
                      "x + 1e-300/x",
                      "x - 0.3 + (x > 0.3 ? 1e-200 : -1e-200)",
                      "x - 0.3 + (x > 0.3 ? 1e-500 : -1e-500)",
                      "x == 0.3 ? 1 : x - 0.3",
                      "x == 0.3 ? 1e-300 : (x - 0.3)^2",
                      "x^2 != 0.1 ? x^2 - 0.1 : 2",
                      "x > 0.3 ? x - 0.3 : 1",
                      "x - 0.3 + 1 - abs(sign(x - 0.3))",
                      "sqrt(x - 0.3) + 1e-300",
                      "sqrt(z - 0.3) + 1e-300",
                      "acos(x + 0.7) + 1e-300",
                      "abs(sin(10x)) + 1e-300",
                      "x^2 - 0.6x + 0.09 + 1e-1000"});
    }

    void isNoRootUnlessFVanishesThere() {
        QFETCH(QString, equation);
        for (const auto& [start, tolerance] :
             {std::pair("0.7", ""), std::pair("0.7", "1e-6"), std::pair("0.3", "")}) {
            ProblemText text = equationFrom(equation, start, "-1");
            text.stepTolerance = tolerance;
            const Problem problem = makeProblem(text);
            for (const MethodPtr& method : scalarMethods()) {
                if (whyNotApplicable(*method, false, problem.domain))
                    continue;
                const Run run = solve(problem, method);
                QVERIFY2(!run.converged() || run.domain != problem.domain,
                         method->info().id.c_str());
            }
        }
        if (!equation.contains('z'))
            QVERIFY(!runBesideAnotherEquation(equation, "0.3, sqrt(2)").converged());
    }

    void isARootIfItDoes_data() {
        addEquations({"sqrt(x - 0.3)", "cbrt(x - 0.3)", "(x - 0.3)^1.5", "acos(x + 0.7)",
                      "x < 0.3 ? 2(x - 0.3) : x - 0.3", "x >= 0.3 ? x - 0.3 : 1",
                      "x == 0.3 ? 0 : (x - 0.3)^2/(x - 0.3)", "(x - 0.3) sign(x - 0.3)"});
    }

    void isARootIfItDoes() {
        QFETCH(QString, equation);
        for (const Run& run : {exploreText(equationFrom(equation, "0.3"), "newton").run,
                               runBesideAnotherEquation(equation, "0.3, sqrt(2)")}) {
            QVERIFY2(run.converged(), run.verdict->message.c_str());
            QCOMPARE(rootOf(run).real(), 0.3);
        }
    }
};

ROOTWALK_TEST(SpecialPointTest)

} // namespace rootwalk::test

#include "special_point_test.moc"
