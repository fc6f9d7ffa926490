#pragma once

#include "ui/panels/method_list.h"

#include <QWidget>

class QToolButton;

namespace rootwalk::ui {

class MethodView;

/// The list of methods with its headings, cards and menu.
class MethodPicker : public QWidget {
    Q_OBJECT

public:
    MethodPicker(Document& document, const LiveSolution& live, QWidget* parent = nullptr);

private:
    QWidget* makeHeading();
    void showCard(const QModelIndex& index);
    void showMenu(QPoint position);
    QList<QAction*> formulaActions(const MethodList::Row& row, QObject* owner);
    void startFormula(const QString& name, const std::string& text);
    void revealSelection();

    Document& document_;
    MethodList* methods_;
    MethodView* view_;
    QToolButton* addFormula_;
    std::string revealed_;
};

} // namespace rootwalk::ui
