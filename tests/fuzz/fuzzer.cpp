// For libFuzzer: dodona_fuzzer READER FOLDER [its options]. The folder is the corpus, and gets a first example.
#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "dodona/core/error.hpp"
#include "readers.hpp"

namespace {
const dodona::FuzzedReader* chosen = nullptr;
}

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const auto readers = dodona::fuzzed_readers();
  const auto found = std::ranges::find(readers, *argc > 2 ? (*argv)[1] : "", &dodona::FuzzedReader::name);
  if (found == readers.end()) {
    std::cerr << "usage: dodona_fuzzer card|lhef|slha|particles|grid FOLDER|FILE [options of libFuzzer]\n";
    std::exit(2);
  }
  chosen = &*found;
  if (const std::filesystem::path corpus = (*argv)[2]; !exists(corpus)) {
    create_directories(corpus);
    std::ofstream(corpus / "example") << chosen->example();
  }
  (*argv)[1] = (*argv)[0];
  ++*argv;
  --*argc;
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    chosen->read({reinterpret_cast<const char*>(data), size});
  } catch (const dodona::Error&) {
    return 0;  // a refusal is a good outcome
  }
  return 0;
}
