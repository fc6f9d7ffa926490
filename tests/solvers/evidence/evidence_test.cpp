#include "solvers/evidence/evidence.h"
#include "solvers/expression/model.h"
#include "tests/support/registry.h"
#include "tests/support/solving.h"

namespace rootwalk::test {

class EvidenceTest : public QObject {
    Q_OBJECT

    static std::optional<Root> rootNear(const char* equation, const Number& x) {
        const Model model = compileModel(readEquations({equation}), {});
        const Domain domain = x.isComplex() ? Domain::Complex : Domain::Real;
        return makeEvidence(model, domain, {}, {})->rootNear({x}, Magnitude(1));
    }

    static Crossing::Kind crossingOf(const char* equation, double a, double b) {
        const Model model = compileModel(readEquations({equation}), {});
        return makeEvidence(model, Domain::Real, {}, {})->crossingBetween(a, b).kind;
    }

    static bool encloses(const Root& root, const char* exact) {
        const Domain domain = root.point.front().isComplex() ? Domain::Complex : Domain::Real;
        const Number value =
            evaluateConstant(readConstant(exact), domain, Precision::ofDigits(1000));
        return distance(root.point, {value}) <= root.provedRadius.value();
    }

private slots:
    void aProvedEnclosureHoldsTheRootOfTheDecimalsAsTyped() {
        QVERIFY(encloses(rootNear("x - 0.1", 0.1).value(), "1/10"));
        QVERIFY(encloses(rootNear("x^2 - 0.1", 0.316).value(), "sqrt(1/10)"));
        QVERIFY(encloses(rootNear("(x - 0.1)^3", 0.1000001).value(), "1/10"));
        QVERIFY(encloses(rootNear("(x - 0.5)^2", 0.5000001).value(), "1/2"));
        QVERIFY(encloses(rootNear("exp(z) + 1", Complex(0.01, 3.1)).value(), "pi*i"));
        QVERIFY(*rootNear("x^2 - 0.1", 0.316)->provedRadius < Magnitude(1e-20));
    }

    void aTouchingRootThatIsNotExactStaysUnproved() {
        const Root root = rootNear("(x^2 - 2)^2", 1.4142).value();
        QCOMPARE(root.multiplicity, std::optional(2));
        QVERIFY(!root.provedRadius);
    }

    void aMultipleRootIsFoundFromJustOffAnAxis() {
        for (const double offset : {1e-17, 1e-100, 1e-155, 1e-300}) {
            QVERIFY(encloses(rootNear("(z - 1)^2*(z + 2)", Complex(1, offset)).value(), "1"));
            QVERIFY(encloses(rootNear("(z^2 + 1)^3", Complex(offset, 1)).value(), "i"));
        }
    }

    void aBranchCutIsNotCrossed() {
        // Above the cut, the logarithm only tends to the value that it has on it.
        QVERIFY(!rootNear("ln(z) + pi*i", Complex(-1, 1e-9)));
        QVERIFY(!rootNear("sqrt(z) + 1", Complex(1, 0)));
    }

    void signChangesAreToldApart() {
        QCOMPARE(crossingOf("x^2 - 2", 0, 2), Crossing::Kind::Root);
        QCOMPARE(crossingOf("atan(1e100*(x - 0.3))", 0, 1), Crossing::Kind::Root);
        QCOMPARE(crossingOf("x < 0.3 ? x - 0.3 : 2*x - 0.6", 0, 1), Crossing::Kind::Root);
        QCOMPARE(crossingOf("ln(x) + 400", 1e-300, 1), Crossing::Kind::Root);
        QCOMPARE(crossingOf("ln(x) + 400", 0, 1), Crossing::Kind::Root);
        QCOMPARE(crossingOf("1/x + 1e200", -1, -1e-300), Crossing::Kind::Root);
        QCOMPARE(crossingOf("1/cbrt(x - 0.3)", 0, 1), Crossing::Kind::Pole);
        QCOMPARE(crossingOf("atan(1/(x - 0.3))", 0, 1), Crossing::Kind::Jump);
        QCOMPARE(crossingOf("x < 0.3 ? x - 0.3 - 1e-30 : x - 0.3 + 1e-30", 0.29, 0.31),
                 Crossing::Kind::Jump);
        QCOMPARE(crossingOf("x*sqrt(x^2 - 1)", -2, 3), Crossing::Kind::Gap);
        QCOMPARE(crossingOf("x^2 + 1", -1, 1), Crossing::Kind::None);
    }
};

ROOTWALK_TEST(EvidenceTest)

} // namespace rootwalk::test

#include "evidence_test.moc"
