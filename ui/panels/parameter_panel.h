#pragma once

#include <QWidget>

#include <vector>

class QVBoxLayout;

namespace rootwalk::ui {

class Document;
class FieldMessage;
class LiveSolution;
class ParameterRow;

/// A slider for each of the equation's parameters. It hides itself when there are none.
class ParameterPanel : public QWidget {
    Q_OBJECT

public:
    ParameterPanel(Document& document, const LiveSolution& live, QWidget* parent = nullptr);

signals:
    void fieldsChanged();

private:
    void showReading();
    void makeRows(const std::vector<std::string>& names);

    Document& document_;
    const LiveSolution& live_;
    QVBoxLayout* rowLayout_;
    std::vector<ParameterRow*> rows_;
    FieldMessage* message_;
};

} // namespace rootwalk::ui
