#pragma once

#include "ui/document/document_state.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace rootwalk::ui {

/// The window's only state. Panels edit it and redraw from it.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(DocumentState state = {}, QObject* parent = nullptr);

    const DocumentState& state() const { return state_; }
    QUndoStack& undoStack() { return undoStack_; }

    /// Makes an undoable change. Consecutive edits with the same `gesture`, if it is not empty,
    /// are one undo step until endGesture().
    void edit(const QString& description, const std::function<void(DocumentState&)>& change,
              const QString& gesture = {});
    void endGesture();
    /// The gesture that the latest edit belongs to, until it ends.
    const QString& gesture() const { return gesture_; }

    /// Makes a change that the latest edit calls for, such as a value for its new parameter. It is
    /// undone with that edit.
    void amend(const std::function<void(DocumentState&)>& change);
    /// Puts another document in this one's place, and forgets the edits.
    void reset(DocumentState state);

    /// Changes how the runs are looked at, which is saved but is not an undo step.
    void look(const std::function<void(ViewState&)>& change);

signals:
    void changed(const rootwalk::ui::DocumentState& before);

private:
    class Edit;

    void assign(DocumentState state);

    DocumentState state_;
    QString gesture_;
    /// Counts gestures, so that only the edits of one gesture merge.
    int gestureNumber_ = 0;
    QUndoStack undoStack_;
};

} // namespace rootwalk::ui
