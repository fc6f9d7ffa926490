#include "tests/support/registry.h"

#include "solvers/numbers/decimal.h"
#include "solvers/numbers/interval.h"
#include "solvers/numbers/literal.h"
#include "solvers/numbers/sizes.h"

#include <bit>
#include <random>

namespace rootwalk::test {

class NumbersTest : public QObject {
    Q_OBJECT

    static Number big(std::string_view text, int digits) {
        return toNumber(
            RealBall::fromDecimal(text, 4000).withBits(Precision::ofDigits(digits).bits()));
    }

private slots:
    void magnitudesReachBeyondDouble() {
        const Magnitude tiny(1e-300);
        QCOMPARE((tiny * tiny * tiny).log10(), -900.0);
        QCOMPARE(sqrt(tiny * tiny).toDouble(), 1e-300);
        QVERIFY(Magnitude() < tiny * tiny && tiny * tiny < tiny && tiny < Magnitude::infinity());
        QVERIFY(tiny * tiny + Magnitude() == tiny * tiny);
        QVERIFY((Magnitude() / Magnitude()).isZero());
        QVERIFY(!(tiny / Magnitude()).isFinite());
        QVERIFY(!Magnitude(std::nan("")).isFinite());
        QCOMPARE(norm({3e300, 4e300}).toDouble(), 5e300);
        QCOMPARE(distance({-1e308}, {1e308}).log10(), 308 + std::log10(2.0));
    }

    void bigNumbersFailAsDoublesDo() {
        const BigReal one(RealBall(1, 100));
        QVERIFY(one / 0.0 > 1e308 && -one / 0.0 < -1e308);
        QVERIFY(!isFiniteValue(one / 0.0));
        const BigReal undefined = (one - 1.0) / 0.0;
        const BigReal alsoUndefined = (one - 1.0) / 0.0;
        QVERIFY(!(undefined == alsoUndefined) && !(undefined < one) && !(undefined > one));
        QVERIFY(!isFiniteValue(BigComplex(ComplexBall(Complex(1, 1), 100)) / 0.0));

        BigReal huge = one + one;
        BigReal tiny = one / 2.0;
        for (int squarings = 0; squarings < 31; ++squarings) {
            huge = huge * huge;
            tiny = tiny * tiny;
        }
        QVERIFY(!isFiniteValue(huge));
        QVERIFY(tiny == 0.0);
    }

    void bigArithmeticAt53BitsIsThatOfDouble() {
        std::mt19937 random(1);
        std::normal_distribution<double> normal;
        for (int trial = 0; trial < 2000; ++trial) {
            const double a = normal(random);
            const double b = normal(random) * 1e3;
            const BigReal x(RealBall(a, 53));
            QVERIFY(x + b == a + b && x - b == a - b && x * b == a * b && x / b == a / b);
            QVERIFY(sqrt(abs(x)) == std::sqrt(std::abs(a)));
        }
    }

    void numbersCompareByExactValue() {
        QVERIFY(big("0.5", 30) == Number(0.5));
        QVERIFY(big("0.1", 30) != Number(0.1));
        QVERIFY(!big("1e-400", 30).isZero() && big("1e400", 30).isFinite());
        QCOMPARE(big("-1e-400", 30).sign(), -1);
        QCOMPARE((big("1", 50) + Complex(0, 1)).bits(), Precision::ofDigits(50).bits());
    }

    void intervalsKeepTheirSign() {
        const RealBall unit = between(RealBall(0, 64), 1);
        for (const RealBall& ball : {unit * unit, unit + unit, 1 - unit, unit / 3, unit * 0.3})
            QVERIFY(isAtMost(0, ball));
        QVERIFY(!(1 / unit).isFinite());
        QVERIFY(!(0 * (1 / unit)).isFinite());
    }

    void literalsAreCorrectlyRounded() {
        QVERIFY(decimalToDouble("0.1") == 0.1);
        QVERIFY(decimalToDouble("9007199254740993.0000000000000000001") == 9007199254740994.0);
        QVERIFY(decimalToDouble("4.9e-324") > 0);
        QVERIFY(decimalToDouble("1e-999999999999999999999") == 0);
        QVERIFY(std::isinf(decimalToDouble("1e999")));
        QVERIFY(std::isnan(decimalToDouble("1,5")));
        QVERIFY(RealBall::fromDecimal("0.09375", 53).radius().isZero());
        QVERIFY(!RealBall::fromDecimal("0.1", 53).radius().isZero());
    }

    void printsDecimals() {
        QCOMPARE(toDecimal(0.1), "0.1");
        QCOMPARE(toDecimal(-1.5e-30, 6), "-1.5e-30");
        QCOMPARE(toDecimal(9.9996, 4), "10");
        QCOMPARE(toDecimal(123456.0, 3), "1.23e5");
        QCOMPARE(toDecimal(-0.0), "0");
        QCOMPARE(toDecimal(Complex(1, -2)), "1-2i");
        QCOMPARE(toDecimal(Complex(0, -1)), "-i");
        QCOMPARE(toDecimal(Number(-1.0) / 0.0), "-inf");
        QCOMPARE(toLatex(-1.5e-30, 6), R"(-1.5\times 10^{-30})");
        QCOMPARE(toDecimal(big("0.1", 40)), "0.1");
        QCOMPARE(toDecimal(big("1", 30) / 3.0), "0." + std::string(30, '3'));
        QCOMPARE(toDecimal(big("9.9999999e300000000", 30), 5), "1e300000001");
        QCOMPARE(toDecimal(Magnitude(1, -100000), 3), "1e-30103");
        QCOMPARE(decimalDigits(big("-250", 30), 5).digits, "25000");
    }

    void doublesReadBackExactly() {
        std::mt19937_64 random(2);
        for (int trial = 0; trial < 2000; ++trial) {
            const auto value = std::bit_cast<double>(random());
            if (!std::isfinite(value))
                continue;
            QVERIFY(decimalToDouble(toDecimal(value)) == value);
            const DecimalDigits fromArb = decimalDigits(toNumber(RealBall(value, 53)), 12);
            QCOMPARE(fromArb.digits, decimalDigits(value, 12).digits);
            QCOMPARE(fromArb.exponent, decimalDigits(value, 12).exponent);
        }
    }
};

ROOTWALK_TEST(NumbersTest)

} // namespace rootwalk::test

#include "numbers_test.moc"
