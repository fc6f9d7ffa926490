#include "tests/support/registry.h"

#include "solvers/evidence/system_evidence.h"
#include "tests/support/models.h"

namespace rootwalk::test {

class SystemEvidenceTest : public QObject {
    Q_OBJECT

    static std::optional<Root> rootNear(const QString& equations, const QString& x) {
        const Model model = modelOf(equations);
        return makeSystemEvidence(model, Domain::Real, {}, {})->rootNear(pointOf(x), Magnitude(1));
    }

private slots:
    void provesARegularRoot() {
        const Root root = rootNear("x^2+y^2=4 ; xy=1", "1.9,0.5").value();
        const Magnitude error = distance(root.point, pointOf("sqrt(2+sqrt(3)),sqrt(2-sqrt(3))"));
        QVERIFY(error <= root.provedRadius.value() && *root.provedRadius < Magnitude(1e-25));
        QVERIFY(root.multiplicity == 1 && !root.isSingular && root.isIsolated);
    }

    void tellsZeroFromTiny() {
        QVERIFY(rootNear("x+y=0.3 ; x^2+y^2=0.09", "1e-9,0.3").value().point[0].isZero());
        const Number tiny = rootNear("x=1e-200 ; y^2=2", "1e-17,1.4").value().point[0];
        QCOMPARE(tiny.real() * 1e200, 1.0);
    }

    void findsSingularRoots_data() {
        QTest::addColumn<QString>("equations");
        QTest::addColumn<QString>("near");
        QTest::addColumn<QString>("root");
        QTest::newRow("Powell") << "x1+10x2 ; sqrt(5)(x3-x4) ; (x2-2x3)^2 ; sqrt(10)(x1-x4)^2"
                                << "1e-4,-1e-5,2e-5,2e-5"
                                << "0,0,0,0";
        QTest::newRow("tangent circles") << "x^2+y^2=1 ; (x-1.2)^2+(y-1.6)^2=1"
                                         << "0.60000004,0.79999997"
                                         << "0.6,0.8";
        QTest::newRow("mixed orders") << "(x+y-0.3)^2 ; sin(x-y)^3"
                                      << "0.15001,0.14997"
                                      << "0.15,0.15";
        QTest::newRow("expanded cube") << "x^3-0.3x^2+0.03x-0.001 ; y=x^2"
                                       << "0.10001,0.01"
                                       << "0.1,0.01";
    }

    void findsSingularRoots() {
        QFETCH(QString, equations);
        QFETCH(QString, near);
        QFETCH(QString, root);
        const auto found = rootNear(equations, near);
        QVERIFY(found);
        QVERIFY(distance(found->point, pointOf(root)) < Magnitude(1e-30));
        QVERIFY(found->isSingular && found->isIsolated && !found->multiplicity);
    }

    void findsTheNearestOfACurveOfRoots() {
        const Root root = rootNear("x^2+y^2=1 ; (x^2+y^2-1)exp(x)", "0.6000006,0.8000008").value();
        QVERIFY(distance(root.point, pointOf("0.6,0.8")) < Magnitude(1e-10));
        QVERIFY(!root.isIsolated && !root.provedRadius);
    }

    void inventsNoRoot_data() {
        QTest::addColumn<QString>("equations");
        QTest::addColumn<QString>("near");
        QTest::newRow("near miss at zero") << "x^2+y^2+1e-300 ; x-y"
                                           << "1e-9,1e-9";
        QTest::newRow("near miss") << "x^2+y^2=1 ; 0.6x+0.8y=1+1e-60"
                                   << "0.6,0.8";
        QTest::newRow("parallel lines") << "x+y=1 ; x+y=1+1e-40"
                                        << "0.5,0.5";
        QTest::newRow("asymptote") << "exp(-x) ; y"
                                   << "800,0";
        QTest::newRow("hidden asymptote") << "1-tanh(x) ; y"
                                          << "1e6,0";
        QTest::newRow("pole") << "tan(x) ; y"
                              << "1.5707963267948966,0";
        QTest::newRow("jump") << "x < 1 ? x-1 : x+1 ; y"
                              << "0.9999999999999999,0";
        QTest::newRow("hole") << "(x-1)^2/(x-1) ; y"
                              << "1.0000001,0";
    }

    void inventsNoRoot() {
        QFETCH(QString, equations);
        QFETCH(QString, near);
        QVERIFY(!rootNear(equations, near));
    }
};

ROOTWALK_TEST(SystemEvidenceTest)

} // namespace rootwalk::test

#include "system_evidence_test.moc"
