version: 1
source: ISO/TS 10303-1062
entities:
  Contract:
    mim: contract
    same: [purpose]
    attributes:
      id: .name
      kind: .kind .description
  Contract_assignment:
    mim: applied_contract_assignment
    same: [assigned_contract, items]
