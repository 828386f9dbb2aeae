// Random points that are the same for a seed on every platform and in every release. Documents depend on
// that, so nothing here may change what it draws. It uses only arithmetic that IEEE 754 fixes to the bit:
// no distributions of the standard library, no sine, no logarithm.
#pragma once

#include <cstdint>

#include "core/script/command.hpp"
#include "core/workspace/batch.hpp"

namespace treeplane {

/// The SplitMix64 generator.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
        return mixed ^ (mixed >> 31U);
    }
    /// From 0 to just below 1.
    double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
    std::size_t below(std::size_t count) { return static_cast<std::size_t>(next() % count); }

private:
    std::uint64_t state_;
};

/// Adds `count` new points in the world to a batch.
void add_random_points(Batch& batch, std::size_t count, Shape shape, const Box& world, std::uint64_t seed);

}  // namespace treeplane
