#pragma once

#include "ui/theme/look.h"

#include <QAction>
#include <QLabel>
#include <QPointer>

namespace rootwalk {
struct Result;
}

namespace rootwalk::ui {

/// Says how a run ended, on a ground that is green for a root and amber for a failure.
class VerdictBanner : public QLabel {
    Q_OBJECT

public:
    explicit VerdictBanner(QWidget* parent = nullptr);

    /// Null hides it.
    void setResult(const Result* result);
    /// Offered as a link after a root.
    void setRootAction(QAction* action);

    const QString& sentences() const { return sentences_; }

private:
    void render();

    QString sentences_;
    QString root_;
    Look look_ = Look::Plain;
    QPointer<QAction> rootAction_;
    QAction* copyRoot_;
};

} // namespace rootwalk::ui
