// step-schema: check EXPRESS schemas.

#include <fmt/core.h>

#include "express/catalog.hpp"

int main(int argc, char** argv) {
  step::express::Catalog catalog;
  int status = 0;
  for (int i = 2; i < argc; ++i) {
    try {
      for (const step::Diagnostic& fault : catalog.check(argv[i])) {
        const bool is_error = fault.severity == step::Severity::error;
        fmt::print(stderr, "{}:{}:{}: {}: {}\n", fault.file, fault.position.line, fault.position.column,
                   is_error ? "error" : "warning", fault.message);
        if (!fault.hint.empty()) fmt::print(stderr, "hint: {}\n", fault.hint);
        if (is_error && status == 0) status = 1;
      }
    } catch (const step::Error& error) {
      fmt::print(stderr, "{}: error: {}\n", argv[i], error.what());
      status = 2;
    }
  }
  return status;
}
