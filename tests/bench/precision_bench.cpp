#include "tests/support/registry.h"
#include "tests/support/solving.h"

#include <QElapsedTimer>
#include <QProcess>

#include <algorithm>

namespace rootwalk::test {

class PrecisionBench : public QObject {
    Q_OBJECT

    static constexpr int repeats = 21;

    /// From the text to the verdict and the analysis.
    static double medianSeconds(int digits) {
        std::vector<double> seconds;
        for (int repeat = 0; repeat < repeats; ++repeat) {
            QElapsedTimer timer;
            timer.start();
            if (!exploreText(equationFrom("sin(x)^2 - x^2 + 1", "1", "3", digits), "secant")
                     .run.converged())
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
        QProcess python;
        python.start("/usr/bin/python3", {ROOTWALK_SOURCE_DIR "/tests/bench/mpmath_secant.py",
                                          QString::number(digits), QString::number(repeats)});
        QVERIFY(python.waitForFinished(-1));
        QVERIFY2(python.exitCode() == 0, python.readAllStandardError().constData());
        const double theirs = python.readAllStandardOutput().trimmed().toDouble();
        const double ours = medianSeconds(digits);
        QVERIFY(ours > 0);
        qInfo("Rootwalk %.2f ms, mpmath %.2f ms: %.1f times as fast (target 2)", 1e3 * ours,
              1e3 * theirs, theirs / ours);
    }
};

ROOTWALK_TEST(PrecisionBench)

} // namespace rootwalk::test

#include "precision_bench.moc"
