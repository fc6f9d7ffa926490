#include "ui/working/verdict_text.h"

#include "solvers/analysis/rounded_root.h"
#include "solvers/numbers/decimal.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace rootwalk::ui {
namespace {

QString powerOfTenText(long exponent) {
    QString text = "10";
    for (const QChar digit : QString::number(exponent))
        text += digit == u'-' ? QChar(u'⁻') : QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
    return text;
}

/// The leading digits of a real number, cut and not rounded, with an ellipsis if there are more.
QString leadingDigits(const Number& value, qsizetype count) {
    QString text = QString::fromStdString(toDecimal(value));
    QString scale;
    if (const qsizetype e = text.indexOf(u'e'); e >= 0) {
        scale = "×" + powerOfTenText(text.mid(e + 1).toLong());
        text.truncate(e);
    }
    const qsizetype first =
        std::ranges::find_if(text, [](QChar c) { return c.digitValue() > 0; }) - text.begin();
    const qsizetype point = text.indexOf(u'.');
    const qsizetype end = std::max(first + count + (point > first ? 1 : 0), point + 2);
    if (point >= 0 && text.size() > end)
        text = text.left(end) + "…";
    return text.replace(u'-', u'−') + scale;
}

QString briefNumber(const Number& value, qsizetype digits) {
    if (!value.isComplex() || value.imagPart().isZero())
        return leadingDigits(value.realPart(), digits);
    const qsizetype each = std::min<qsizetype>(digits, 7);
    QString imaginary = leadingDigits(value.imagPart(), each) + "i";
    if (value.realPart().isZero())
        return imaginary;
    const bool isNegative = imaginary.startsWith(u'−');
    return leadingDigits(value.realPart(), each) + (isNegative ? " − " : " + ") +
           imaginary.mid(isNegative ? 1 : 0);
}

QString briefPoint(const Point& point) {
    if (point.size() == 1)
        return briefNumber(point.front(), 12);
    constexpr std::size_t mostShown = 3;
    QStringList items;
    for (std::size_t i = 0; i < std::min(point.size(), mostShown); ++i)
        items.append(briefNumber(point[i], 7));
    if (point.size() > mostShown)
        items.append("…");
    return "(" + items.join(", ") + ")";
}

/// The library writes numbers for a terminal: -1.5e-20 becomes −1.5×10⁻²⁰.
QString withTypesetNumbers(const QString& sentences) {
    const QRegularExpression scientific(R"((?<![\w.])(\d[\d.]*)e([+-]?\d+))");
    QString text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : scientific.globalMatch(sentences)) {
        text += sentences.mid(copied, match.capturedStart() - copied);
        if (match.captured(1) != u"1")
            text += match.captured(1) + u'×';
        text += powerOfTenText(match.captured(2).toLong());
        copied = match.capturedEnd();
    }
    text += sentences.mid(copied);
    return text.replace(QRegularExpression(R"((?<![A-Za-z])-(?= ?\d))"), "−");
}

class VerdictWriter {
    Q_DECLARE_TR_FUNCTIONS(VerdictWriter)

public:
    static QString outcome(const Run& run) {
        if (!run.verdict)
            return tr("Solving: at iteration %1 so far.").arg(run.iterations());
        QString message = QString::fromStdString(run.verdict->message);
        if (!run.converged() || !run.verdict->best)
            return message;
        const Point& best = run.steps[*run.verdict->best]->x;
        // At full precision, what the iterate has beyond the root is only rounding.
        const Point shown = run.verdict->atFullPrecision && run.verdict->root
                                ? roundedRoot(*run.verdict->root, run.precision)
                                : best;
        if (const QString opening = "Converged "; message.startsWith(opening))
            message.insert(opening.size(), tr("to %1 ").arg(briefPoint(shown)));
        else
            message += " " + tr("The root is %1.").arg(briefPoint(shown));
        return message + " " + proof(run, best);
    }

private:
    /// The enclosure is centred on the run's own iterate, so it reaches across to the proved one.
    static QString proof(const Run& run, const Point& best) {
        const std::optional<Root>& root = run.verdict->root;
        if (!root || !root->provedRadius)
            return tr("Root not proved.");
        const Magnitude rounding = Magnitude::epsilon(run.precision.bits()) * norm(best);
        const Magnitude radius = *root->provedRadius + distance(best, root->point) + rounding;
        if (radius.isZero())
            return tr("Root proved, and exact.");
        return tr("Root proved to within %1.")
            .arg(powerOfTenText(static_cast<long>(std::floor(radius.log10())) + 1));
    }
};

} // namespace

QString describeVerdict(const Result& result) {
    const QString outcome = VerdictWriter::outcome(result.run);
    const QString remark = QString::fromStdString(result.analysis.remark);
    return withTypesetNumbers(outcome.contains(remark) ? outcome : outcome + " " + remark);
}

QString fullRootText(const Run& run) {
    if (!run.converged() || !run.verdict->best)
        return {};
    QStringList items;
    for (const Number& number : run.steps[*run.verdict->best]->x)
        items.append(QString::fromStdString(toDecimal(number)));
    return items.join(", ");
}

} // namespace rootwalk::ui
