// Usage: bill FILE
// Prints the bill of materials of a file that is valid, and otherwise what is wrong with it.

#include <iostream>
#include <stepkit/check.hpp>
#include <stepkit/product.hpp>

int main(int argc, char** argv) {
  try {
    const stepkit::File file(argc > 1 ? argv[1] : "-");
    const stepkit::Validation validation = stepkit::validate(file);
    for (const stepkit::Problem& problem : validation.problems)
      std::cerr << "line " << problem.line << ": " << problem.message << '\n';
    if (!validation.is_valid) return 1;
    for (const stepkit::Item& item : stepkit::bill_of_materials(file))
      std::cout << item.quantity << " x " << item.name << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
