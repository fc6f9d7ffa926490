#include "ui/gallery/examples.h"

#include "ui/document/document_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QDirIterator>

#include <algorithm>

namespace rootwalk::ui {
namespace {

struct ExampleText {
    Q_DECLARE_TR_FUNCTIONS(Examples)
};

constexpr auto examplesFolder = ":/examples";

/// A lesson's file begins with its place in the group: "03-newton-cycle.rootwalk".
QString exampleName(const QFileInfo& file) {
    const QString name = file.completeBaseName();
    return name.front().isDigit() ? name.section('-', 1) : name;
}

Example readExample(const QFileInfo& file) {
    return {exampleName(file), loadDocument(file.filePath()).state};
}

ExampleGroup readGroup(const QString& folder, const QString& title, bool isFromPaper) {
    QFileInfoList files =
        QDir(QString(examplesFolder) + '/' + folder).entryInfoList(QDir::Files, QDir::Name);
    if (isFromPaper) {
        // T1.10 comes after T1.9.
        std::ranges::stable_sort(files, {},
                                 [](const QFileInfo& file) { return file.fileName().size(); });
    }
    ExampleGroup group{title, isFromPaper, {}};
    for (const QFileInfo& file : files)
        group.examples.push_back(readExample(file));
    return group;
}

} // namespace

const std::vector<ExampleGroup>& exampleGroups() {
    static const std::vector<ExampleGroup> groups{
        readGroup("brackets", ExampleText::tr("Brackets"), false),
        readGroup("fixed-points", ExampleText::tr("Fixed points"), false),
        readGroup("newton", ExampleText::tr("Newton's method and how it fails"), false),
        readGroup("speed", ExampleText::tr("Speed and accuracy"), false),
        readGroup("complex", ExampleText::tr("The complex plane"), false),
        readGroup("applications", ExampleText::tr("Applications and systems"), false),
        readGroup("table-1", ExampleText::tr("Table 1: real equations"), true),
        readGroup("table-2", ExampleText::tr("Table 2: complex equations"), true),
        readGroup("table-3", ExampleText::tr("Table 3: two unknowns"), true),
        readGroup("table-4", ExampleText::tr("Table 4: three unknowns"), true),
        readGroup("table-5", ExampleText::tr("Table 5: four unknowns"), true),
        readGroup("table-6", ExampleText::tr("Table 6: six unknowns"), true),
        readGroup("table-7", ExampleText::tr("Table 7: ten unknowns"), true),
    };
    return groups;
}

std::optional<Example> findExample(const QString& name) {
    QDirIterator files(examplesFolder, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext()) {
        const QFileInfo file = files.nextFileInfo();
        if (exampleName(file).compare(name, Qt::CaseInsensitive) == 0)
            return readExample(file);
    }
    return std::nullopt;
}

DocumentState openingExample() {
    return loadDocument(QString(examplesFolder) + "/opening.rootwalk").state;
}

} // namespace rootwalk::ui
