#include "solvers/dynamics/step_planner.h"

#include <algorithm>

namespace rootwalk {
namespace {

BlockOp vectorFormOf(Op op) {
    static const std::map<Op, BlockOp> forms{
        {Op::Negate, BlockOp::Negate},
        {Op::Add, BlockOp::Add},
        {Op::Subtract, BlockOp::Subtract},
        {Op::Multiply, BlockOp::Multiply},
        {Op::Divide, BlockOp::Divide},
        {Op::Less, BlockOp::Less},
        {Op::LessEqual, BlockOp::LessEqual},
        {Op::Equal, BlockOp::Equal},
        {Op::Select, BlockOp::Select},
        {Op::Abs, BlockOp::Abs},
        {Op::Sqrt, BlockOp::Sqrt},
        {Op::Exp, BlockOp::Exp},
        {Op::Ln, BlockOp::Ln},
        {Op::Tan, BlockOp::Tan},
        {Op::Sin, BlockOp::SinCos},
        {Op::Cos, BlockOp::SinCos},
    };
    const auto found = forms.find(op);
    return found == forms.end() ? BlockOp::LaneByLane : found->second;
}

TraceNodes operandNodes(const Instruction& node) {
    return {node.operands.begin(), node.operands.begin() + arity(node.op)};
}

class StepPlanner {
public:
    StepPlanner(const Trace& trace, const TraceNodes& wanted)
        : nodes_(trace.nodes()), uses_(nodes_.size()) {
        for (const auto node : wanted)
            ++uses_[node];
        for (std::size_t node = nodes_.size(); node-- > 0;) {
            for (const auto operand : uses_[node] > 0 ? operandNodes(nodes_[node]) : TraceNodes{})
                ++uses_[operand];
        }
    }

    std::vector<PlannedStep> plan() {
        std::vector<PlannedStep> steps;
        // Backwards, so that a sum absorbs its product before the product's turn comes.
        for (auto node = static_cast<std::uint32_t>(nodes_.size()); node-- > 0;) {
            if (uses_[node] > 0 && arity(nodes_[node].op) > 0)
                steps.push_back(stepFor(node));
        }
        std::ranges::reverse(steps);
        pairSinesWithCosines(steps);
        return steps;
    }

private:
    /// If the operand is such an operation and has no other use, its operands take its place.
    bool absorb(PlannedStep& step, std::size_t operand, Op op) {
        const std::uint32_t node = step.operands[operand];
        if (nodes_[node].op != op || uses_[node] != 1)
            return false;
        uses_[node] = 0;
        const auto place = step.operands.begin() + static_cast<std::ptrdiff_t>(operand);
        *place = nodes_[node].operands[1];
        step.operands.insert(place, nodes_[node].operands[0]);
        return true;
    }

    PlannedStep stepFor(std::uint32_t node) {
        using enum BlockOp;
        PlannedStep step{vectorFormOf(nodes_[node].op), operandNodes(nodes_[node]), node};
        if (nodes_[node].op == Op::Cos)
            step.result.swap(step.secondResult);
        const auto fuse = [&](BlockOp outer, std::size_t operand, Op inner, BlockOp fused) {
            if (step.op != outer || !absorb(step, operand, inner))
                return;
            // A sum's or a difference's own operand goes last.
            if (operand == 1 && outer != Divide)
                std::ranges::rotate(step.operands, step.operands.begin() + 1);
            step.op = fused;
        };
        fuse(Subtract, 1, Op::Divide, MinusQuotient);
        fuse(Subtract, 1, Op::Multiply, MinusProduct);
        fuse(Subtract, 0, Op::Multiply, ProductMinus);
        fuse(Add, 1, Op::Multiply, ProductPlus);
        fuse(Add, 0, Op::Multiply, ProductPlus);
        fuse(Divide, 1, Op::Subtract, OverDifference);
        fuse(MinusProduct, 0, Op::Subtract, MinusScaledDifference);
        fuse(Select, 0, Op::Equal, SelectIfEqual);
        if ((step.op == Multiply || step.op == ProductPlus) &&
            step.operands[0] == step.operands[1]) {
            step.op = step.op == Multiply ? Square : SquarePlus;
            step.operands.erase(step.operands.begin());
        }
        return step;
    }

    static void pairSinesWithCosines(std::vector<PlannedStep>& steps) {
        std::map<std::uint32_t, PlannedStep*> byAngle;
        for (PlannedStep& step : steps) {
            if (step.op != BlockOp::SinCos)
                continue;
            const auto [first, isNew] = byAngle.emplace(step.operands[0], &step);
            if (isNew)
                continue;
            if (step.result)
                first->second->result.swap(step.result);
            else
                first->second->secondResult.swap(step.secondResult);
        }
        std::erase_if(steps, [](const auto& step) { return !step.result && !step.secondResult; });
    }

    const std::vector<Trace::Node>& nodes_;
    std::vector<int> uses_;
};

} // namespace

std::vector<PlannedStep> planSteps(const Trace& trace, const TraceNodes& wanted) {
    return StepPlanner(trace, wanted).plan();
}

} // namespace rootwalk
