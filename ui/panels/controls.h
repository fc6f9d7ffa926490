#pragma once

#include "solvers/expression/input_error.h"
#include "ui/theme/look.h"

#include <QLabel>

#include <optional>

class QAction;
class QToolButton;

// Small pieces that the panels share.
namespace rootwalk::ui {

class NumberField;

/// A label that never takes its text for markup.
QLabel* plainLabel(const QString& text, Look look, QWidget* parent = nullptr);

/// A button that only the Tab key gives the focus to, so that a click leaves the step keys working.
QToolButton* quietButton(const QString& text, const QString& toolTip, Look look,
                         QWidget* parent = nullptr);

/// For a menu or a button, which would take "&" for a mnemonic: one short line.
QString asMenuText(const QString& text);
/// For a tooltip, which would take "<" for markup. It wraps.
QString asToolTip(const QString& text);

/// Explains an error under a group of fields, and takes no room without one.
class FieldMessage : public QLabel {
    Q_OBJECT

public:
    explicit FieldMessage(QWidget* parent = nullptr);

    /// Shows the error and marks `culprit`, or clears them all if that is null.
    void mark(const std::optional<InputError>& error, NumberField* culprit,
              const std::vector<NumberField*>& fields);
};

} // namespace rootwalk::ui
