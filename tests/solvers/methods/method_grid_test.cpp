#include "tests/support/registry.h"
#include "tests/support/solving.h"

#include <numbers>

namespace rootwalk::test {

class MethodGridTest : public QObject {
    Q_OBJECT

    struct GridProblem {
        const char* equation;
        const char* x0;
        const char* x1;
        Complex root;
        /// The methods that are known to fail from these starts.
        QStringList failures;
    };

private slots:
    void everyMethodOnEveryProblem_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("equation");
        QTest::addColumn<QString>("x0");
        QTest::addColumn<QString>("x1");
        QTest::addColumn<Complex>("root");
        QTest::addColumn<bool>("converges");
        // Roots in closed form or from mpmath.
        const std::vector<GridProblem> problems{
            {"x = cos(x)", "0.5", "1", 0.7390851332151606417, {}},
            {"x^3 - 2*x - 5", "2.1", "2", 2.0945514815423265915, {"fixed-point"}},
            {"ln(x) - 1", "2.5", "3", std::numbers::e, {}},
            {"sin(x)", "0.4", "-0.3", 0.0, {}},
            {"1e30*(x^2 - 2)",
             "1.5",
             "1",
             std::numbers::sqrt2,
             {"fixed-point", "steffensen", "kung-traub"}},
            {"1e-200*(x^2 - 2)",
             "1.5",
             "1",
             std::numbers::sqrt2,
             {"fixed-point", "steffensen", "kung-traub"}},
            {"z^3 - 1",
             "-0.45+0.9*i",
             "-0.55+0.85*i",
             {-0.5, std::numbers::sqrt3 / 2},
             {"fixed-point"}},
        };
        for (const MethodPtr& method : scalarMethods()) {
            const QString id = QString::fromStdString(method->info().id);
            for (const GridProblem& problem : problems) {
                if (problem.root.imag() != 0 && method->info().family == Family::Bracketing)
                    continue;
                QTest::addRow("%s on %s", qPrintable(id), problem.equation)
                    << id << problem.equation << problem.x0 << problem.x1 << problem.root
                    << !problem.failures.contains(id);
            }
        }
    }

    void everyMethodOnEveryProblem() {
        QFETCH(QString, method);
        QFETCH(QString, equation);
        QFETCH(QString, x0);
        QFETCH(QString, x1);
        QFETCH(Complex, root);
        QFETCH(bool, converges);
        const Run run = exploreText(equationFrom(equation, x0, x1), method).run;
        QVERIFY2(run.converged() == converges, run.verdict->message.c_str());
        if (converges)
            QVERIFY(std::abs(rootOf(run).toComplex() - root) < 2e-15);
    }

    void measuredOrderIsTheTheoreticalOne_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<double>("order");
        const std::vector<std::pair<const char*, double>> orders{{"fdwfm", 2.414},
                                                                 {"secant", 1.618},
                                                                 {"wfm", 3},
                                                                 {"newton", 2},
                                                                 {"bisection", 1},
                                                                 {"halley", 3},
                                                                 {"false-position", 1},
                                                                 {"fixed-point", 1},
                                                                 {"steffensen", 2},
                                                                 {"muller", 1.839},
                                                                 {"illinois", 1.442},
                                                                 {"ostrowski", 4},
                                                                 {"chebyshev", 3},
                                                                 {"kung-traub", 4},
                                                                 {"modified-newton", 2},
                                                                 {"inverse-quadratic", 1.839}};
        for (const auto& [method, order] : orders)
            QTest::newRow(method) << method << order;
    }

    void measuredOrderIsTheTheoreticalOne() {
        QFETCH(QString, method);
        QFETCH(double, order);
        const Result result = exploreText(equationFrom("cos(x) = x", "0.5", "1", 1000), method);
        QVERIFY(std::abs(result.run.method->info().order.value() - order) < 1e-3);
        QVERIFY(std::abs(result.analysis.coc.value() - order) < 0.01);
        QVERIFY(std::abs(result.analysis.acoc.value() - order) < 0.03);
    }

    void eachStepCostsWhatTheCatalogueSays() {
        for (const MethodPtr& method : scalarMethods()) {
            const MethodInfo& info = method->info();
            if (!info.evaluations)
                continue;
            const Run run = solve(makeProblem(equationFrom("cos(x) = x", "0.5", "1", 60)), method);
            QCOMPARE(run.evaluations.total(),
                     info.starts + *info.evaluations * static_cast<long>(run.iterations()));
        }
    }

    void bracketingMethodsStayInsideTheirBracket() {
        const QStringList equations{
            "x^9",           "exp(20*x) - 2",          "1/(x - 0.3)",   "x < 0.3 ? -1 : 2",
            "cbrt(x - 0.3)", "x*exp(-1/(x^2 + 1e-9))", "exp(800*x) - 2"};
        for (const MethodPtr& method : scalarMethods()) {
            if (method->info().family != Family::Bracketing)
                continue;
            for (const QString& equation : equations) {
                const Run run = solve(makeProblem(equationFrom(equation, "4", "-1")), method);
                for (std::size_t index = run.startCount; index < run.steps.size(); ++index) {
                    const Bracket& bracket = run.steps[index - 1]->bracket.value();
                    for (const Stage& stage : run.steps[index]->sketch.stages) {
                        const double x = stage.result.value.front().real();
                        QVERIFY(bracket.a.real() <= x && x <= bracket.b.real());
                    }
                }
            }
        }
    }

    void bracketingMethodsKnowRootsFromBreaks() {
        for (const MethodPtr& method : scalarMethods()) {
            if (method->info().family != Family::Bracketing)
                continue;
            const auto runOn = [&](const char* equation, const char* a, const char* b) {
                return solve(makeProblem(equationFrom(equation, a, b)), method);
            };
            QCOMPARE(rootOf(runOn("x + 1", "-1", "1")).real(), -1.0);
            QCOMPARE(rootOf(runOn("x - 1", "-1", "1")).real(), 1.0);
            QCOMPARE(statusOf(runOn("x - 1", "-3", "0")), "no_bracket");
            QCOMPARE(statusOf(runOn("x < 0.3 ? -1 : 2", "0", "1")), "discontinuity");
            QVERIFY(!runOn("tan(x)", "1", "2").converged());
            QVERIFY(!runOn("1/x", "-1", "2").converged());
            QVERIFY(!runOn("x < 0.3 ? x - 0.3 : 1", "0", "1").converged());
        }
    }

    void mullerLeavesTheRealLine() {
        const Run run = exploreText(equationFrom("x^3 + 8", "1", "2"), "muller").run;
        QCOMPARE(run.domain, Domain::Complex);
        QVERIFY(std::abs(rootOf(run).real() - 1) < 1e-15);
        QVERIFY(std::abs(std::abs(rootOf(run).imag()) - std::numbers::sqrt3) < 1e-15);
        QCOMPARE(run.evaluations.f, 3 + static_cast<long>(run.iterations()));
    }
};

ROOTWALK_TEST(MethodGridTest)

} // namespace rootwalk::test

#include "method_grid_test.moc"
