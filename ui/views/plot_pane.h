#pragma once

#include "ui/figures/build_figure.h"

#include <QWidget>

class QHBoxLayout;
class QStackedLayout;
class QTabBar;

namespace rootwalk::ui {

class Document;
class FigureView;

/// A plot under a strip of tabs and options. It follows the document's view and the active theme.
class PlotPane : public QWidget {
    Q_OBJECT

public:
    void setSolution(const Solution& solution);
    /// While the text is invalid.
    void setDimmed(bool dimmed);

    virtual FigureKind kind() const = 0;
    /// What is on show, zoom included. An export changes its theme, size and title.
    FigureRequest request() const;
    FigureView& figureView() const { return *view_; }

signals:
    void exportRequested(rootwalk::ui::FigureKind kind);
    void copyRequested(rootwalk::ui::FigureKind kind);

protected:
    PlotPane(Document& document, QWidget* parent);

private:
    FigureView* view_;
};

} // namespace rootwalk::ui
