#include "solvers/analysis/study.h"
#include "tests/support/registry.h"
#include "tests/support/solving.h"

namespace rootwalk::test {

class StudyTest : public QObject {
    Q_OBJECT

    const std::vector<MethodPtr> methods_ = {findMethod("newton", false),
                                             findMethod("bisection", false)};

    /// Newton's method needs one step, and bisection as many as the root has binary places.
    StudyRow lineWithRoot(const QString& root) const {
        return studyProblem({"line", equationFrom("x - " + root, "0", "1")}, methods_);
    }

private slots:
    void totalsOwnAndSharedProblems() {
        const StudyRow cycle =
            studyProblem({"cycle", equationFrom("x^3 - 2x + 2", "0", "-2")}, methods_);
        QCOMPARE(cycle.runs[0]->status, Status::Cycle);
        const StudyTotals totals =
            totalsOf({lineWithRoot("0.25"), cycle, lineWithRoot("0.125")}, 2);
        QCOMPARE(totals.sharedProblems, 2);
        QCOMPARE(totals.methods[0].solved, 2);
        QCOMPARE(totals.methods[0].failed, 1);
        QCOMPARE(totals.methods[0].own.iterations, 2);
        QCOMPARE(totals.methods[0].own.evaluations, 6);
        QCOMPARE(totals.methods[1].shared.iterations, 5);
        QCOMPARE(totals.methods[1].own.iterations, 5 + cycle.runs[1]->iterations);
    }

    void runsEachMethodInTheFormThatSuits() {
        const StudyRow row =
            studyProblem({"system", {.equations = {"x+y=3", "xy=2"}, .x0 = "0,3"}}, methods_);
        QVERIFY(row.runs[0]->converged());
        QVERIFY(!row.runs[1]);
        QCOMPARE(totalsOf({row}, 2).sharedProblems, 1);
    }

    void keepsBadInputAsTheRowsError() {
        const StudyRow row = studyProblem({"typo", equationFrom("sinn(x)")}, methods_);
        QVERIFY(row.error.find("sinn") != std::string::npos);
        QCOMPARE(totalsOf({row}, 2).methods[0].failed, 0);
    }
};

ROOTWALK_TEST(StudyTest)

} // namespace rootwalk::test

#include "study_test.moc"
