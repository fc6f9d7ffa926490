// Highway compiles this file once for each instruction set, each time in a namespace of its own.
// Only those namespaces get the wider instructions, so no shared inline function can have them.

#include "solvers/dynamics/kernels.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>
#include <numbers>
#include <stdexcept>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/dynamics/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rootwalk::HWY_NAMESPACE {
namespace {

// Each part uses those before it.
// clang-format off
#include "solvers/dynamics/vector/arithmetic.h"
#include "solvers/dynamics/vector/functions.h"
#include "solvers/dynamics/vector/interpreter.h"
#include "solvers/dynamics/vector/lanes.h"
#include "solvers/dynamics/vector/pixel_block.h"
// clang-format on

void iterate(Workspace& workspace, Batch& batch) {
    if (batch.ownTargets != nullptr)
        PixelBlock<true>(workspace, batch).run();
    else
        PixelBlock<false>(workspace, batch).run();
}

void stepOnce(Workspace& workspace, PointColumns& points) {
    const BlockProgram& program = workspace.program();
    double* memory = workspace.memory();
    for (std::size_t first = 0; first < points.size(); first += blockLanes) {
        const std::size_t count = std::min(blockLanes, points.size() - first);
        beginLanes(workspace, points, first, count, 0);
        runPhase(workspace, program.advance, count);
        std::copy_n(memory + program.advance.results[0], count, &points.x[first]);
        std::copy_n(memory + program.advance.results[1], count, &points.y[first]);
    }
}

} // namespace

constexpr Kernels kernels{iterate, stepOnce};

} // namespace rootwalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rootwalk {
namespace {

/// The fastest first. Highway's own detection is in a shared library that takes milliseconds to
/// load, which every command would pay.
std::vector<std::pair<InstructionSet, Kernels>> detectKernels() {
    std::vector<std::pair<InstructionSet, Kernels>> found;
#if HWY_ARCH_X86
    [[maybe_unused]] const bool hasSse4 =
        __builtin_cpu_supports("ssse3") && __builtin_cpu_supports("sse4.2");
    [[maybe_unused]] const bool hasAvx2 =
        __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
        __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
#endif
#if HWY_TARGETS & HWY_AVX3
    if (hasAvx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw"))
        found.emplace_back(InstructionSet::Avx512, N_AVX3::kernels);
#endif
#if HWY_TARGETS & HWY_AVX2
    if (hasAvx2)
        found.emplace_back(InstructionSet::Avx2, N_AVX2::kernels);
#endif
#if HWY_TARGETS & HWY_SSE4
    if (hasSse4)
        found.emplace_back(InstructionSet::Sse4, N_SSE4::kernels);
#endif
    found.emplace_back(InstructionSet::Baseline, HWY_STATIC_DISPATCH(kernels));
    return found;
}

} // namespace

const std::vector<InstructionSet>& availableInstructionSets() {
    static const std::vector<InstructionSet> sets = [] {
        std::vector<InstructionSet> all;
        for (const auto& [set, kernels] : detectKernels())
            all.push_back(set);
        return all;
    }();
    return sets;
}

std::string_view nameOf(InstructionSet set) {
    constexpr std::array<std::string_view, 4> names{"baseline", "SSE4", "AVX2", "AVX-512"};
    return names.at(static_cast<std::size_t>(set));
}

Kernels kernelsFor(InstructionSet set) {
    for (const auto& [available, kernels] : detectKernels()) {
        if (available == set)
            return kernels;
    }
    throw std::invalid_argument("This processor lacks " + std::string(nameOf(set)) + ".");
}

Workspace::Workspace(const BlockProgram& program)
    : program_(program), lines_(program.memorySize / widestVector) {
    for (const auto& [offset, value] : program.constants) {
        std::fill_n(memory() + offset, widestVector, value.real());
        if (program.isComplex)
            std::fill_n(memory() + offset + columnPitch, widestVector, value.imag());
    }
}

} // namespace rootwalk
#endif
