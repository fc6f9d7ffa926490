#include "solvers/expression/tape.h"

#include "solvers/numbers/literal.h"

#include <algorithm>
#include <charconv>
#include <numeric>
#include <stdexcept>

namespace rootwalk {
namespace {

/// a/b in lowest terms, or none.
Ratio lowestTerms(long a, long b) {
    constexpr long limit = 1L << 62;
    if (b == 0 || a < -limit || a > limit || b < -limit || b > limit) {
        return {};
    }
    const long divisor = b < 0 ? -std::gcd(a, b) : std::gcd(a, b);
    return {a / divisor, b / divisor};
}

Ratio ratioProduct(Ratio a, Ratio b) {
    long numerator = 0;
    long denominator = 0;
    const bool overflows = __builtin_mul_overflow(a.numerator, b.numerator, &numerator) ||
                           __builtin_mul_overflow(a.denominator, b.denominator, &denominator);
    return overflows ? Ratio{} : lowestTerms(numerator, denominator);
}

Ratio ratioSum(Ratio a, Ratio b) {
    long first = 0;
    long second = 0;
    long numerator = 0;
    long denominator = 0;
    const bool overflows = __builtin_mul_overflow(a.numerator, b.denominator, &first) ||
                           __builtin_mul_overflow(b.numerator, a.denominator, &second) ||
                           __builtin_add_overflow(first, second, &numerator) ||
                           __builtin_mul_overflow(a.denominator, b.denominator, &denominator);
    return overflows ? Ratio{} : lowestTerms(numerator, denominator);
}

Ratio ratioInverse(Ratio a) {
    return a.denominator == 0 ? a : lowestTerms(a.denominator, a.numerator);
}

Ratio ratioPower(Ratio base, long exponent) {
    if (base.denominator == 0 || std::abs(exponent) > 64) {
        return {};
    }
    Ratio result{1, 1};
    for (long i = 0; i < std::abs(exponent); ++i) {
        result = ratioProduct(result, base);
    }
    return exponent < 0 ? ratioInverse(result) : result;
}

Ratio ratioOfLiteral(std::string_view text) {
    const auto literal = readDecimalLiteral(text);
    if (!literal || literal->digits.size() > 18) {
        return {};
    }
    long digits = 0;
    const std::string& all = literal->digits;
    std::from_chars(all.data(), all.data() + all.size(), digits);
    return ratioProduct({literal->negative ? -digits : digits, 1},
                        ratioPower({10, 1}, literal->exponent));
}

/// The exact value of a constant node, given those of its first two operands.
Ratio foldToRatio(const Node& node, Ratio a, Ratio b) {
    switch (node.op) {
    case Op::Literal:
        return ratioOfLiteral(node.text);
    case Op::Negate:
        return {-a.numerator, a.denominator};
    case Op::Abs:
        return {std::abs(a.numerator), a.denominator};
    case Op::Add:
        return ratioSum(a, b);
    case Op::Subtract:
        return ratioSum(a, {-b.numerator, b.denominator});
    case Op::Multiply:
        return ratioProduct(a, b);
    case Op::Divide:
        return ratioProduct(a, ratioInverse(b));
    case Op::Power:
        return b.denominator == 1 ? ratioPower(a, b.numerator) : Ratio{};
    default:
        return {};
    }
}

/// Puts the nodes that depend on no symbol first, keeping their order, and counts them.
std::size_t moveConstantsFirst(const Graph& graph, std::vector<NodeId>& nodes) {
    std::vector<bool> varies(graph.size());
    for (const NodeId id : nodes) {
        const Node& node = graph[id];
        varies[id] = node.op == Op::Symbol ||
                     std::any_of(node.operands.begin(), node.operands.begin() + arity(node.op),
                                 [&](NodeId operand) -> bool { return varies[operand]; });
    }
    const auto varying =
        std::ranges::stable_partition(nodes, [&](NodeId id) { return !varies[id]; });
    return nodes.size() - varying.size();
}

std::uint32_t indexOfInput(const std::vector<std::string>& inputs, const std::string& name) {
    const auto found = std::ranges::find(inputs, name);
    if (found == inputs.end()) {
        throw std::invalid_argument("The symbol " + name + " is not an input of the tape.");
    }
    return static_cast<std::uint32_t>(found - inputs.begin());
}

} // namespace

Tape compileTape(const Graph& graph, const std::vector<NodeId>& outputs,
                 const std::vector<std::string>& inputs) {
    Tape tape;
    std::vector<NodeId> nodes = graph.reachableFrom(outputs);
    tape.firstVarying = moveConstantsFirst(graph, nodes);

    std::vector<std::uint32_t> positions(graph.size());
    std::vector<Ratio> ratios(nodes.size());
    for (const NodeId id : nodes) {
        const Node& node = graph[id];
        const std::size_t position = tape.instructions.size();
        Instruction instruction{node.op};
        auto& operands = instruction.operands;
        for (std::size_t k = 0; k < static_cast<std::size_t>(arity(node.op)); ++k) {
            operands[k] = positions[node.operands[k]];
        }
        if (position < tape.firstVarying) {
            ratios[position] = foldToRatio(node, ratios[operands[0]], ratios[operands[1]]);
        }
        if (node.op == Op::Power) {
            instruction.exponent = ratios[operands[1]];
        } else if (node.op == Op::Multiply && operands[0] == operands[1]) {
            // A ball's square is never negative, though the product of two like it can be.
            instruction.exponent = {2, 1};
        } else if (node.op == Op::Symbol) {
            operands[0] = indexOfInput(inputs, node.text);
        } else if (node.op == Op::Literal) {
            operands[0] = static_cast<std::uint32_t>(tape.literals.size());
            tape.literals.push_back(node.text);
        }
        positions[id] = static_cast<std::uint32_t>(position);
        tape.instructions.push_back(instruction);
    }
    for (const NodeId output : outputs) {
        tape.outputs.push_back(positions[output]);
    }
    return tape;
}

} // namespace rootwalk
