#pragma once

namespace dodona {

/// One of `count` parts of a sample, from 0. They hold consecutive events, in numbers that differ by one at most.
struct Shard {
  int index = 0;
  int count = 1;
};

}  // namespace dodona
