version: 1
source: ISO/TS 10303-1099
entities:
  Physical_quantity_instance: {mim: physical_quantity_instance}
  Physical_quantity_symmetry: {mim: physical_quantity_symmetry}
  Physical_quantity_symmetry_by_library_reference:
    mim: physical_quantity_symmetry_by_library_reference
    attributes:
      item_id: .item_id :identifier
      source_id: .source .source_id :identifier
  Standard_physical_quantity_symmetry: {mim: standard_physical_quantity_symmetry}
  Space_for_physical_quantity: {mim: space_for_physical_quantity}
  Symmetry_for_physical_quantity: {mim: symmetry_for_physical_quantity}
