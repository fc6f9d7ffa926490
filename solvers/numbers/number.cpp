#include "solvers/numbers/number.h"
