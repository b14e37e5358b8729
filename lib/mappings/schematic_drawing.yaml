version: 1
source: ISO/TS 10303-1204
entities:
  Schematic_drawing:
    mim: schematic_drawing
    lost:
      items: A schematic element holds only placements, annotation and its relationships.
  Page_connector: {mim: page_connector}
  Intra_page_connector: {mim: intra_page_connector}
  Off_page_connector: {mim: off_page_connector}
  On_page_connector: {mim: on_page_connector}
  Reference_between_page_connectors: {mim: reference_between_page_connectors}
