#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <string>

#include "pythia6.h"

/// Calls as a Fortran program makes them. Each test has a process of its own, and so fresh common blocks.
namespace host {

template <class T>
const T* at(const T& value) {
  return &value;
}

inline int& k(int line, int j) { return pyjets_.k[j - 1][line - 1]; }
inline double& p(int line, int j) { return pyjets_.p[j - 1][line - 1]; }
inline int& mstu(int i) { return pydat1_.mstu[i - 1]; }
inline int& msti(int i) { return pypars_.msti[i - 1]; }
inline double& pari(int i) { return pypars_.pari[i - 1]; }
inline double total(int j) { return pyp_(at(0), &j); }

inline void give(const std::string& commands) {
  mstu(13) = 0;
  pygive_(commands.data(), commands.size());
}

inline void init(const std::string& frame, const std::string& beam, const std::string& target, double win) {
  pyinit_(frame.data(), beam.data(), target.data(), &win, frame.size(), beam.size(), target.size());
}

/// Lines that exist and have this code.
inline int count_of(int id) {
  int count = 0;
  for (int line = 1; line <= pyjets_.n; ++line) count += pyk_(&line, at(8)) == id ? 1 : 0;
  return count;
}

/// The products of these point to the documentation lines instead.
inline bool is_resonance(int id) { return std::abs(id) < 91 || std::abs(id) > 1000000; }

/// No error, the right energy and charge, no parton left, and daughters that point back to their mothers.
inline testing::AssertionResult is_complete(double energy, int charge) {
  if (mstu(23) != 0 || std::abs(total(4) / energy - 1) > 1e-7 || std::abs(total(6) - charge) > 0.1)
    return testing::AssertionFailure() << mstu(23) << " errors, energy " << total(4) << ", charge " << total(6);
  for (int line = 1; line <= pyjets_.n; ++line) {
    if (pyk_(&line, at(7)) == 1 && pyk_(&line, at(12)) != 0)
      return testing::AssertionFailure() << "parton in line " << line;
    if (k(line, 1) != 11 || is_resonance(k(line, 2)) || pyk_(&line, at(12)) != 0) continue;
    for (int daughter = k(line, 4); daughter <= k(line, 5); ++daughter) {
      if (daughter <= line || k(daughter, 3) != line)
        return testing::AssertionFailure() << "daughters of line " << line;
    }
  }
  return testing::AssertionSuccess();
}

}  // namespace host
