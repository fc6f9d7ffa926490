#include "ui/export/table_file.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace rootwalk::ui {

TableFormat tableFormatOf(const QString& path) {
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        return TableFormat::Csv;
    return path.endsWith(".md", Qt::CaseInsensitive) ? TableFormat::Markdown : TableFormat::Latex;
}

void askForTableFile(QWidget* parent, const QString& title, const QString& suggestedName,
                     const std::function<void(const QString& path)>& save) {
    auto* chooser = new QFileDialog(
        parent, title, suggestedName,
        QCoreApplication::translate("Export", "LaTeX (*.tex);;CSV (*.csv);;Markdown (*.md)"));
    chooser->setAttribute(Qt::WA_DeleteOnClose);
    chooser->setAcceptMode(QFileDialog::AcceptSave);
    QObject::connect(chooser, &QFileDialog::fileSelected, parent, save);
    chooser->open();
}

} // namespace rootwalk::ui
