#include "solvers/numbers/decimal.h"
#include "tests/support/registry.h"
#include "tests/support/solving.h"

#include <ctime>

namespace rootwalk::test {

class DriverTest : public QObject {
    Q_OBJECT

    static Place placeOfComplaint(const ProblemText& text) {
        try {
            makeProblem(text);
        } catch (const InputError& error) {
            return error.place();
        }
        return {.field = Field::Method};
    }

private slots:
    void followsThePapersFirstRow() {
        ProblemText text = equationFrom("x^3 + 5*x - 4", "0", "1", 40);
        text.residualTolerance = "1e-15";
        const Run run = exploreText(text, "fdwfm").run;
        QCOMPARE(run.iterations(), 4U);
        QCOMPARE(run.evaluations.f, 10);
        QCOMPARE(run.evaluations.derivative, 0);
        QCOMPARE(toDecimal(run.steps[2]->x.front(), 25), "0.71875");
        QCOMPARE(toDecimal(run.steps[3]->x.front(), 25), "0.7240764238994256606678761");
    }

    void literalsAndStartsAreExactToThePrecision() {
        const Run run = exploreText(equationFrom("x^2 - 0.1", "0.3", "", 50), "newton").run;
        QCOMPARE(toDecimal(run.steps[0]->x.front(), 50), "0.3");
        QCOMPARE(toDecimal(rootOf(run), 45), "0.316227766016837933199889354443271853371955514");
    }

    void streamsEveryStepAndStopsWhenAsked() {
        std::stop_source stop;
        std::vector<std::size_t> seen;
        const Run run = solve(makeProblem(equationFrom("x^2 + 1", "0.3")),
                              findMethod("newton", false), stop.get_token(), [&](const Run& soFar) {
                                  seen.push_back(soFar.iterations());
                                  if (soFar.iterations() == 3)
                                      stop.request_stop();
                              });
        QCOMPARE(seen, (std::vector<std::size_t>{0, 1, 2, 3}));
        QCOMPARE(statusOf(run), "cancelled");
        QCOMPARE(run.iterations(), 3U);
    }

    void theFirstRuleMetStopsTheRun() {
        // Newton's steps to √2 from 1 are 0.5, 0.083, 0.0025 and 2.1e-6 long.
        const auto iterationsUnder = [](const char* step, const char* relative,
                                        const char* residual) {
            ProblemText text = equationFrom("x^2 - 2", "1");
            text.stepTolerance = step;
            text.relativeTolerance = relative;
            text.residualTolerance = residual;
            return exploreText(text, "newton").run.iterations();
        };
        QCOMPARE(iterationsUnder("0.002", "", ""), 4U);
        QCOMPARE(iterationsUnder("", "0.002", ""), 3U);
        QCOMPARE(iterationsUnder("0.002", "", "0.01"), 2U);
    }

    void aRunStopsWhenItsHistoryIsFull() {
        Problem problem = makeProblem(equationFrom("x^2 + 1", "0.3", "", 20'000));
        problem.rule.historyMegabytes = 1;
        const Run run = solve(problem, findMethod("newton", false));
        QCOMPARE(statusOf(run), "max_iterations");
        QVERIFY(run.iterations() < 100);
        QVERIFY(run.verdict->message.find("1 MB") != std::string::npos);
    }

    void refusesAMethodThatDoesNotApply() {
        QVERIFY_THROWS_EXCEPTION(InputError, exploreText(equationFrom("z^2 + 1"), "bisection"));
        QVERIFY_THROWS_EXCEPTION(InputError, exploreText(equationFrom("x^2 - 1"), "broyden"));
    }

    void complaintsPointAtTheirField() {
        QCOMPARE(placeOfComplaint(equationFrom("x - 1", "abc")).field, Field::FirstStart);
        QCOMPARE(placeOfComplaint(equationFrom("x - 1", "1", "1/0")).field, Field::SecondStart);
        QCOMPARE(placeOfComplaint({.equations = {"x"}, .residualTolerance = "-1"}).field,
                 Field::Rule);
        QCOMPARE(placeOfComplaint({.equations = {"x"}, .iterationLimit = 0}).field, Field::Rule);
        QCOMPARE(placeOfComplaint({.equations = {"x + y", "x - y"}, .x0 = "1,2,3"}).field,
                 Field::FirstStart);
    }

    void aSystemsStartMayBeBracketed() {
        for (const char* start : {"1, 2", "(1, 2)", "[1; 2]", "(1), (2)", "(1); (2)"}) {
            const Problem problem = makeProblem({.equations = {"x + y", "x - y"}, .x0 = start});
            QVERIFY2(problem.starts.front() == (Point{1.0, 2.0}), start);
        }
    }

    void typingAnEquationIsEnough_data() {
        QTest::addColumn<QString>("equation");
        for (const char* equation :
             {"cos(x) = x", "x^2 = 612", "x^2 - 4", "ln(x) - 20", "sqrt(x - 1000) - 1",
              "tan(x) = 3", "x^3 - 2*x + 2", "exp(x) = 1e50", "x^2 - 1e-30", "(x - 3)^2", "1/x - 7",
              "atan(x - 40)", "x*exp(-x)", "z^2 + 1", "exp(z) = z", "z^5 + z + 100"})
            QTest::newRow(equation) << equation;
    }

    void typingAnEquationIsEnough() {
        QFETCH(QString, equation);
        for (const char* method : {"fdwfm", "secant", "newton", "wfm"}) {
            const Run run = exploreText(equationFrom(equation), method).run;
            QVERIFY2(run.converged() && run.iterations() > 0, method);
        }
    }

    void chosenStartsBracketARootAmongCloseNeighbours() {
        for (const char* equation :
             {"x^3 - 6*x^2 + 11*x - 6", "x^3 - x", "sin(20*x)", "(x - 1)*(x - 1.01)"})
            QVERIFY2(exploreText(equationFrom(equation), "bisection").run.converged(), equation);
    }

    void chosenStartsLeadTangentsAndChordsToOneRoot() {
        for (const char* equation :
             {"z^3 - 1", "z^4 + 1", "z^5 - 1", "z^2 + 1", "z^3 - 2z + 2", "x^3 - x", "sin 5x"}) {
            const Number tangents =
                test::rootOf(test::exploreText(test::equationFrom(equation), "newton").run);
            const Number chords =
                test::rootOf(test::exploreText(test::equationFrom(equation), "fdwfm").run);
            QVERIFY2(std::abs(tangents.toComplex() - chords.toComplex()) < 1e-12, equation);
        }
    }

    void choosingStartsCostsAboutAsMuchAsARun() {
        QString equation = "-1";
        for (int term = 1; equation.size() < 9600; ++term)
            equation += QString("+sin(%1z)").arg(term);
        const auto ticksToSolve = [&](const char* x0, const char* x1) {
            const std::clock_t before = std::clock();
            exploreText(equationFrom(equation, x0, x1), "fdwfm");
            return std::clock() - before;
        };
        // A verdict on every trial would make it 60 times.
        QVERIFY(ticksToSolve("", "") < 15 * ticksToSolve("1", "1.25"));
    }

    void aMissingEndIsChosenToMakeABracket() {
        const Run run = exploreText(equationFrom("x^3 - 1000", "1"), "bisection").run;
        QCOMPARE(run.steps.front()->x.front().real(), 1.0);
        QCOMPARE(rootOf(run).real(), 10.0);
    }
};

ROOTWALK_TEST(DriverTest)

} // namespace rootwalk::test

#include "driver_test.moc"
