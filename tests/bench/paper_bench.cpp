#include "tests/support/registry.h"

#include <QElapsedTimer>
#include <QProcess>

#include <algorithm>

namespace rootwalk::test {

class PaperBench : public QObject {
    Q_OBJECT

    /// Of the whole process, as a script would wait for it.
    static double medianSecondsOf(const QStringList& arguments, int repeats) {
        std::vector<double> seconds;
        for (int repeat = 0; repeat < repeats; ++repeat) {
            QElapsedTimer timer;
            timer.start();
            QProcess process;
            process.start(ROOTWALK_PROGRAM_PATH, arguments);
            if (!process.waitForFinished(-1) || process.exitCode() != 0)
                return 0;
            seconds.push_back(static_cast<double>(timer.nsecsElapsed()) * 1e-9);
        }
        std::ranges::sort(seconds);
        return seconds[seconds.size() / 2];
    }

private slots:
    void allSevenTables() {
        const double seconds = medianSecondsOf({"paper"}, 3);
        QVERIFY(seconds > 0);
        qInfo("rootwalk paper: %.2f s (target 10 s)", seconds);
    }

    void oneRowFromTheCommandLine() {
        const double seconds = medianSecondsOf({"solve", "--example", "T1.1"}, 21);
        QVERIFY(seconds > 0);
        qInfo("rootwalk solve, from launch to exit: %.0f ms", 1e3 * seconds);
    }
};

ROOTWALK_TEST(PaperBench)

} // namespace rootwalk::test

#include "paper_bench.moc"
