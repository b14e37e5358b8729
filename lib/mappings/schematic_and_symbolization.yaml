version: 1
source: ISO/TS 10303-1203
entities:
  Drawing_revision_class_of_document: {mim: drawing_revision_class_of_document}
  Drawing_sheet_revision_class_of_document: {mim: drawing_sheet_revision_class_of_document}
