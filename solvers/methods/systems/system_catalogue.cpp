#include "solvers/methods/automatic/automatic.h"
#include "solvers/methods/catalogue.h"
#include "solvers/methods/systems/system_method_list.h"
#include "solvers/methods/systems/system_stepper.h"

namespace rootwalk {
namespace {

template <template <class> class... Iterations>
std::vector<MethodPtr> instantiateForSystems(std::type_identity<MethodList<Iterations...>>) {
    return {std::make_shared<SystemMethod<Iterations>>()..., automaticSystemMethod()};
}

} // namespace

const std::vector<MethodPtr>& systemMethods() {
    static const std::vector<MethodPtr> methods =
        instantiateForSystems(std::type_identity<SystemMethodList>{});
    return methods;
}

} // namespace rootwalk
