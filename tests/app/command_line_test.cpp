#include "tests/app/program.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QProcess>
#include <QRegularExpression>

namespace rootwalk::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    static QStringList matches(const QString& text, const QString& pattern) {
        QStringList found;
        for (const auto& match :
             QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
            found << match.captured(1);
        return found;
    }

private slots:
    void readsMinusSignsAsMathematics_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<double>("value");
        QTest::newRow("equation") << QStringList{"-x^2+4", "--at", "1"} << 3.0;
        QTest::newRow("bare unknown") << QStringList{"--at", "1", "-x"} << -1.0;
        QTest::newRow("like -h") << QStringList{"-h+2", "--at", "5"} << -3.0;
        QTest::newRow("two signs") << QStringList{"--x+1", "--at", "1"} << 2.0;
        QTest::newRow("value") << QStringList{"x", "--at", "-1"} << -1.0;
        QTest::newRow("named value") << QStringList{"cos x", "--at", "-pi"} << -1.0;
        QTest::newRow("joined value") << QStringList{"a x", "--at=-2", "--set=a=-3"} << 6.0;
        QTest::newRow("after --") << QStringList{"--at", "3", "--", "-h"} << -3.0;
        QTest::newRow("square brackets") << QStringList{"[x+1]", "--at", "[2]"} << 3.0;
        QTest::newRow("last wins") << QStringList{"x", "--at", "1", "--at", "2"} << 2.0;
    }
    void readsMinusSignsAsMathematics() {
        QFETCH(QStringList, arguments);
        QFETCH(double, value);
        const Finished finished = runForJson(QStringList("eval") + arguments);
        QCOMPARE(finished.errors, "");
        QCOMPARE(finished.json()["value"].toString().toDouble(), value);
    }

    void refusesBadInput_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* line, const char* cause) {
            QTest::newRow(line) << line << cause;
        };
        row("slove x-1", "Did you mean solve?");
        row("plot x-1", "no command or file called plot");
        row("method", "Did you mean methods?");
        row("solve x-1 --metod newton", "Did you mean --method?");
        row("solve x-1 -method newton", "Did you mean --method?");
        row("solve x-1 --max_iter 3", "Did you mean --max-iter?");
        row("solve x-1 --method netwon", "Did you mean newton?");
        row("solve --example kepplr", "rootwalk examples");
        row("solve", "no equation");
        row("solve x-1 --x0", "--x0 needs a value");
        row("solve x-1 --x0 --x1 2", "--x0 needs a value");
        row("solve x-1 --x0=", "--x0 needs a value");
        row("solve x-1 --complex=no", "takes no value");
        row("solve x-1 --bracket 1", "two values");
        row("solve x-1 --bracket 0,2 --x0 1", "--bracket");
        row("solve x-1 --digits 2.5", "whole number");
        row("solve x-1 --digits nan", "whole number");
        row("solve x-1 --format xml", "markdown");
        row("solve x-1 --table all", "comparison");
        row("solve x-a --set a", "a=2");
        row("solve x-mass", "mass");
        row("solve z^2+1 --method newton,bisection", "Bisection");
        row("solve x^2-2 --method broyden", "Broyden");
        row("solve x+y-1 x-y --formula x-f(x)", "system");
        row("solve --file /nonexistent/a.rootwalk", "a.rootwalk");
        row("/nonexistent/a.rootwalk", "a.rootwalk");
        row("solve --file a --example T1.1", "not both");
        row("eval x", "--at");
        row("eval x+y x-y --at 1,", "each unknown");
        row("eval x --at 1+", "Cannot read the point in --at.");
        row("eval x --at 1/0", "The point in --at must be a finite");
        row("eval x+y x-y --at 1", "the point in --at has 1 number");
        row("roots x", "--in");
        row("roots x --in 1+,2", "Cannot read the first value of --in.");
        row("roots x --in 1,1/0", "The second value of --in must be a finite");
        row("roots x+y x-y --in 0,1", "single equation");
        row("paper --table 8", "1 to 7");
        row("methods newton", "only options");
    }
    void refusesBadInput() {
        QFETCH(QString, line);
        QFETCH(QString, cause);
        QCOMPARE(faultInRefusal(runProgram(line.split(' ')), cause), "");
    }

    void underlinesTheErrorByCharacterAndNotByByte() {
        const QStringList lines = runProgram({"solve", "π² − sinn(x)"}).errors.split('\n');
        QCOMPARE(lines.value(2).trimmed(), "^^^^");
        QCOMPARE(lines.value(2).indexOf('^'), lines.value(1).indexOf("sinn"));
    }

    void printsItsVersion() {
        QCOMPARE(runProgram({"--version"}).output, "Rootwalk " ROOTWALK_VERSION "\n");
    }

    void solvesInTheTerminalWithoutADisplay() {
        const Finished opening = runProgram({});
        QCOMPARE(opening.status, 0);
        QVERIFY(opening.errors.contains("no display"));
        QVERIFY(opening.output.contains("0.904788217873018"));
        QVERIFY(runProgram({"x^2 = 9", "--x0", "-5"}).output.contains("x = -3"));
    }

    void saysSoWhenTheDisplayCannotBeOpened() {
        QCOMPARE(faultInRefusal(runProgram({}, {{"QT_QPA_PLATFORM", "absent"}}), "display"), "");
    }

    void failsWhenItsOutputCannotBeWritten() {
        QProcess process;
        process.setStandardOutputFile("/dev/full");
        process.start(ROOTWALK_PROGRAM_PATH, {"methods"});
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 2);
        QVERIFY(process.readAllStandardError().contains("could not be written"));
    }

    void theManualsNameEveryCommandAndOption() {
        const QStringList commands =
            matches(runProgram({"--help"}).output.section("Commands:", 1).section("\n\n", 0, 0),
                    "^  (\\w+)");
        QVERIFY(commands.contains("solve"));
        QStringList words = commands;
        for (const QString& command : commands)
            words += matches(runProgram({command, "--help"}).output, "^  (?:-\\w,)?(--[\\w-]+)");
        QVERIFY(words.contains("--max-iter"));

        for (const QString page : {"docs/command-line.md", "resources/packaging/rootwalk.1"}) {
            QFile file(ROOTWALK_SOURCE_DIR "/" + page);
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QString text = QString::fromUtf8(file.readAll()).replace("\\-", "-");
            for (const QString& word : words)
                QVERIFY2(text.contains(word), qPrintable(page + " lacks " + word));
        }
    }
};

ROOTWALK_TEST(CommandLineTest)

} // namespace rootwalk::test

#include "command_line_test.moc"
