#pragma once

#include "ui/panels/method_list.h"

#include <QWidget>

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
    void revealSelection();

    Document& document_;
    MethodList* methods_;
    MethodView* view_;
    std::string revealed_;
};

} // namespace rootwalk::ui
