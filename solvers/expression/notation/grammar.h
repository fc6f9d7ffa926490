#pragma once

#include "solvers/expression/notation/vocabulary.h"

#include <string>
#include <vector>

namespace rootwalk::notation {

struct Call {
    Form form = Form::Brackets;
    Op op = Op::Literal;
};

/// An expression in muparser's syntax. Every number and name is written v and every call or pair of
/// brackets f(…), so 2sin x is "v*f(v)". No literal is rounded, and no name can clash with
/// muparser's.
struct Skeleton {
    std::string text;
    /// What each v is, from left to right.
    std::vector<NodeId> leaves;
    /// What each f is, in the order in which their brackets close.
    std::vector<Call> calls;
};

inline constexpr std::size_t maxSkeletonLength = 19'999;

/// Has muparser settle the precedence, and adds the result to the graph that holds the leaves.
/// Throws std::invalid_argument, with a message for the user.
NodeId parse(const Skeleton& skeleton, Graph& graph);

} // namespace rootwalk::notation
