# Helpers for the output of step-to-json:
#
#   step-to-json bracket.stp | jq -L . 'include "recipes"; products'

# The instances of a type, also where it is a part of a complex one.
def of_type($type): .instances[] | select(.type == $type or any(.parts[]?; .type == $type));

# A table from instance numbers to instances, for `follow`.
def by_id: INDEX(.instances[]; .id);
def follow($table): $table[.ref | tostring];

def products: of_type("PRODUCT") | .attrs | {id, name};

# Each use of a part in an assembly, by the names of the two products.
def usages:
  by_id as $table
  | def name: follow($table).attrs.formation | follow($table).attrs.of_product | follow($table).attrs.name;
    of_type("NEXT_ASSEMBLY_USAGE_OCCURRENCE").attrs
  | {assembly: (.relating_product_definition | name), part: (.related_product_definition | name)};

# Renames a product; `step-cat --to p21` turns the result back into a STEP file.
def rename($old; $new): (of_type("PRODUCT").attrs.name | select(. == $old)) = $new;
