#pragma once

#include "solvers/expression/graph.h"

#include <string_view>

namespace rootwalk {

/// Adds the exact derivative of `function` to the graph. The time is linear in the size of the
/// function, and a derivative that is identically zero is the literal "0".
NodeId differentiate(Graph& graph, NodeId function, std::string_view variable);

} // namespace rootwalk
