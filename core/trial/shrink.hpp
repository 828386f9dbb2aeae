// From a long trial that fails to a short one, with small numbers.
#pragma once

#include "core/trial/subject.hpp"

namespace treeplane::trial {

struct Shrunk {
    Failure example;
    bool smallest = true;  ///< False if shrinking was cut short, for the time that it took.
};

/// The example is always of a real run. Its fault is grave if the given one is, but may be another.
Shrunk shrink(const Subject& subject, const Failure& failure, const Rules& rules);

}  // namespace treeplane::trial
