#include "tests/support/registry.h"
#include "tests/support/solving.h"

namespace rootwalk::test {

class ConstructionTest : public QObject {
    Q_OBJECT

    /// How far the curve is from a point, along its dependent coordinate.
    static double missOf(const ModelCurve& curve, Vertex point) {
        const Vertex onCurve = curve.at(curve.sideways ? point.y : point.x);
        return std::hypot(onCurve.x - point.x, onCurve.y - point.y);
    }

private slots:
    void curvesPassThroughTheirPointsAndMeetTheAxisAtTheResult_data() {
        QTest::addColumn<QString>("method");
        for (const MethodPtr& method : scalarMethods()) {
            if (method->info().family != Family::Automatic)
                QTest::newRow(method->info().id.c_str())
                    << QString::fromStdString(method->info().id);
        }
    }

    void curvesPassThroughTheirPointsAndMeetTheAxisAtTheResult() {
        QFETCH(QString, method);
        ProblemText text = equationFrom("exp(x)/3 - 1", "1.6", "0.2");
        text.residualTolerance = "1e-5";
        const Run run = exploreText(text, method).run;
        QVERIFY(run.converged());
        for (std::size_t index = run.startCount; index < run.steps.size(); ++index) {
            const Step& step = *run.steps[index];
            QVERIFY(step.sketch.stages.back().result.value == step.x);
            QVERIFY(!step.sketch.stages.back().shapes.empty());
            for (const Stage& stage : step.sketch.stages) {
                for (const Shape& shape : stage.shapes) {
                    const auto* curve = std::get_if<ModelCurve>(&shape);
                    if (!curve)
                        continue;
                    QVERIFY(missOf(*curve, {stage.result.value.front().real(), 0}) < 1e-9);
                    for (const Vertex point : curve->through)
                        QVERIFY(missOf(*curve, point) < 1e-9);
                }
            }
        }
    }

    void aFlatTangentIsKeptForDrawing() {
        const Run run = exploreText(equationFrom("x^2 + 1", "0"), "newton").run;
        const auto& tangent =
            std::get<ModelCurve>(run.verdict->failedStep.stages.at(0).shapes.at(0));
        QVERIFY(!tangent.zero);
        QCOMPARE(tangent.at(5).y, 1.0);
    }
};

ROOTWALK_TEST(ConstructionTest)

} // namespace rootwalk::test

#include "construction_test.moc"
