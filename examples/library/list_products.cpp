// Usage: list-products FILE [COPY]
// Prints the number and the name of each product, and writes a copy in the format that its name asks for.

#include <iostream>
#include <stepkit/stepkit.hpp>

int main(int argc, char** argv) {
  try {
    const stepkit::File file(argc > 1 ? argv[1] : "-");
    for (const std::uint64_t id : file.select("PRODUCT")) {
      const std::optional<stepkit::Instance> product = file.find(id);
      const stepkit::Value* name = product->attribute("name");
      std::cout << '#' << id << ' ' << (name ? name->text : "?") << '\n';
    }
    if (argc > 2) file.write(argv[2]);
    for (const std::string& warning : file.warnings()) std::cerr << warning << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
