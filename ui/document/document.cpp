#include "ui/document/document.h"

#include "ui/document/inheritance.h"

#include <utility>

namespace rootwalk::ui {
namespace {

constexpr int undoDepth = 500;

} // namespace

/// Swaps the document's state with the one that it holds, so it serves for undo and redo alike.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& description, DocumentState after)
        : QUndoCommand(description), document_(document), other_(std::move(after)),
          gestureNumber_(document.gestureNumber_),
          changesView_(other_.view != document.state_.view) {}

    void undo() override {
        document_.endGesture();
        swapStates();
    }

    void redo() override { swapStates(); }

    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Edit*>(command);
        if (next->gestureNumber_ != gestureNumber_)
            return false;
        changesView_ = changesView_ || next->changesView_;
        return true;
    }

private:
    void swapStates() {
        DocumentState next = std::exchange(other_, document_.state_);
        // Looking around is not an edit, so undoing an edit that left the view alone keeps it.
        if (!changesView_ && next.problem.equations == other_.problem.equations)
            next.view = other_.view;
        document_.assign(std::move(next));
    }

    Document& document_;
    DocumentState other_;
    int gestureNumber_;
    bool changesView_;
};

Document::Document(DocumentState state, QObject* parent)
    : QObject(parent), state_(std::move(state)) {
    undoStack_.setUndoLimit(undoDepth);
}

void Document::edit(const QString& description, const std::function<void(DocumentState&)>& change,
                    const QString& gesture) {
    DocumentState after = state_;
    change(after);
    if (after == state_)
        return;
    settleInheritance(state_, after);
    if (gesture.isEmpty() || gesture != gesture_)
        ++gestureNumber_;
    gesture_ = gesture;
    undoStack_.push(new Edit(*this, description, std::move(after)));
}

void Document::endGesture() {
    gesture_.clear();
}

void Document::amend(const std::function<void(DocumentState&)>& change) {
    DocumentState after = state_;
    change(after);
    assign(std::move(after));
}

void Document::reset(DocumentState state) {
    endGesture();
    undoStack_.clear();
    assign(std::move(state));
}

void Document::look(const std::function<void(ViewState&)>& change) {
    DocumentState after = state_;
    change(after.view);
    settleInheritance(state_, after);
    assign(std::move(after));
}

void Document::assign(DocumentState state) {
    if (state == state_)
        return;
    const DocumentState before = std::exchange(state_, std::move(state));
    emit changed(before);
}

} // namespace rootwalk::ui
