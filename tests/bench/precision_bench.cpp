#include "tests/support/registry.h"
#include "tests/support/solving.h"

#include <QElapsedTimer>
#include <QProcess>

#include <algorithm>

namespace rootwalk::test {

class PrecisionBench : public QObject {
    Q_OBJECT

    static double medianSeconds(int repeats, const std::function<bool()>& converges) {
        std::vector<double> seconds;
        for (int repeat = 0; repeat < repeats; ++repeat) {
            QElapsedTimer timer;
            timer.start();
            if (!converges())
                return 0;
            seconds.push_back(static_cast<double>(timer.nsecsElapsed()) * 1e-9);
        }
        std::ranges::sort(seconds);
        return seconds[seconds.size() / 2];
    }

private slots:
    void secantBesideMpmath_data() {
        QTest::addColumn<int>("digits");
        QTest::newRow("1,000 digits") << 1000;
        QTest::newRow("10,000 digits") << 10000;
    }

    void secantBesideMpmath() {
        QFETCH(int, digits);
        const int repeats = 500'000 / digits + 1;
        QProcess python;
        python.start("/usr/bin/python3", {ROOTWALK_SOURCE_DIR "/tests/bench/mpmath_secant.py",
                                          QString::number(digits), QString::number(repeats)});
        QVERIFY(python.waitForFinished(-1));
        QVERIFY2(python.exitCode() == 0, python.readAllStandardError().constData());
        const double theirs = python.readAllStandardOutput().trimmed().toDouble();
        const ProblemText text = equationFrom("sin(x)^2 - x^2 + 1", "1", "3", digits);
        const Problem problem = makeProblem(text);
        const MethodPtr secant = findMethod("secant", false);
        const double run =
            medianSeconds(repeats, [&] { return solve(problem, secant).converged(); });
        const double whole =
            medianSeconds(repeats, [&] { return exploreText(text, "secant").run.converged(); });
        QVERIFY(run > 0 && whole > 0);
        qInfo("mpmath %.2f ms. The run with its verdict %.2f ms: %.2f times as fast (target 2)",
              1e3 * theirs, 1e3 * run, theirs / run);
        qInfo("With reading and analysis too, %.2f ms: %.2f times", 1e3 * whole, theirs / whole);
    }
};

ROOTWALK_TEST(PrecisionBench)

} // namespace rootwalk::test

#include "precision_bench.moc"
