#pragma once

#include "ui/views/plot_pane.h"

namespace rootwalk::ui {

/// Each run's error, residual or order, against iterations or evaluations.
class ConvergencePane : public PlotPane {
    Q_OBJECT

public:
    explicit ConvergencePane(Document& document, QWidget* parent = nullptr);

    FigureKind kind() const override;
};

} // namespace rootwalk::ui
