#pragma once

#include "solvers/expression/notation/statements.h"

namespace rootwalk::notation {

/// Reads statements into a graph, once it is known what their names are.
class SideReader {
public:
    /// The graph must outlive this.
    explicit SideReader(Graph& graph) : graph_(graph) {}

    /// Each returns the key, and fixes how the name is spelled in the graph.
    std::string addUnknown(const Token& word, const std::string& spelling);
    std::string addParameter(const Token& word, const std::string& spelling);
    /// Passes over what is not a name, since no text can use it.
    void addParameters(const std::vector<std::string>& names);

    Scope& scope() { return scope_; }
    /// The name of the graph's symbol.
    std::string spellingOfKey(const std::string& key) const;

    /// The one or two sides. Throws InputError.
    std::vector<NodeId> read(const Statement& statement);

    /// A symbol that has been read, where it first appeared.
    struct Use {
        std::string key;
        Place place;
    };
    const std::vector<Use>& uses() const { return uses_; }

private:
    Tokens resolveNames(const Statement& statement);
    void resolveSymbol(Token token, const Source& source, bool isMathematica, Tokens& resolved);
    NodeId readSide(const Tokens& tokens, const Source& source);

    Graph& graph_;
    Scope scope_;
    std::map<std::string, std::string> spellings_;
    std::vector<Use> uses_;
    std::set<std::string> usedKeys_;
};

} // namespace rootwalk::notation
