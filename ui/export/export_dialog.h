#pragma once

#include "ui/jobs/solution.h"

class QWidget;

namespace rootwalk::ui {

/// Opens the export dialog on a copy of the state, starting with this figure, and returns at once.
void showExportDialog(QWidget* parent, const DocumentState& state, const Solution& solution,
                      FigureKind figure);

/// Draws the figure on a worker, as the dialog would by default, and puts it on the clipboard.
/// `done` is then called on the GUI thread with a sentence to show, unless `context` has gone.
void copyFigure(QObject* context, const DocumentState& state, const Solution& solution,
                FigureKind figure, std::function<void(const QString&)> done);

} // namespace rootwalk::ui
