cmake_minimum_required(VERSION 3.20)
project(list-products LANGUAGES CXX)

find_package(stepkit REQUIRED)
add_executable(list-products list_products.cpp)
target_link_libraries(list-products PRIVATE stepkit::stepkit)
add_executable(bill bill.cpp)
target_link_libraries(bill PRIVATE stepkit::stepkit)
