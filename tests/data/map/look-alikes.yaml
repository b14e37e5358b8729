# ARM entities that can come back from the MIM as others with the same attributes. step-map(1) names each.
Representation: Property_value_representation
State: State_observed
External_source_identification: Document_location_identification
External_item_identification: File_location_identification
