# Puts the classes of unit.xml under those of a library. All but one are found by their URI or name.
library: urn:example:equipment
classes:
  file: equipment.csv
  columns: {id: Code, name: Class, subclass_of: Parent class, uri: Address}
write: used
rules:
  - {subclass: DosingUnit, class: metering pump}
