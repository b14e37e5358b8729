"""The evaluator's short cuts give the answers of plain evaluation, and keep large populations within budget."""

import json
import random

import harness

HEADER = ("ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
          "FILE_SCHEMA(('S'));ENDSEC;DATA;\n")

DECLARATIONS = """
ENTITY node; name : STRING; next : OPTIONAL node; others : SET OF node;
INVERSE users : SET OF node FOR others;
END_ENTITY;
ENTITY marked SUBTYPE OF (node); mark : node; END_ENTITY;
FUNCTION reaches(a, b : node; steps : INTEGER) : BOOLEAN;
  IF SIZEOF(a.others * b.users) > 0 THEN RETURN (TRUE); END_IF;
  RETURN ((steps > 0) AND EXISTS(a.next) AND reaches(a.next, b, steps - 1));
END_FUNCTION;
FUNCTION below(start : node; visited : SET OF node) : SET OF node;
  LOCAL path : SET OF node := visited + start; found : SET OF node := []; END_LOCAL;
  REPEAT i := 1 TO SIZEOF(start.others);
    IF NOT (start.others[i] IN path) THEN found := found + start.others[i] + below(start.others[i], path); END_IF;
  END_REPEAT;
  RETURN (found);
END_FUNCTION;
"""

# Conditions on two nodes. With NVL(y, y) for @, the query has to try every y.
JOINS = ["x :=: @.next", "NOT (x :<>: @.next)", "x IN @.others", "@ IN x.others", "x.name = @.name", "x = @.next",
         "x :<>: @", "(@.name < 'n5') AND (x :=: @\\marked.mark)", "(x.next :=: @) OR (x IN @.users)",
         "reaches(x, @, 2)", "NOT (x.next.name <> @.next.name)", "(x IN @.others) XOR (x.next IN @.others)",
         "SIZEOF(QUERY(z <* x.others | z :=: @.next)) > 0"]


def random_nodes(chance: random.Random, count: int) -> list[str]:
    def node() -> str:
        return f"#{chance.randint(1, count)}"

    def record() -> str:
        others = ",".join(sorted({node() for _ in range(chance.randint(0, 2))}))
        common = f"'n{chance.randint(0, count // 2)}',{chance.choice([node(), node(), '$'])},({others})"
        return f"MARKED({common},{node()})" if chance.random() < 0.3 else f"NODE({common})"

    return [record() for _ in range(count)]


class ShortCuts(harness.TestCase):
    def validate(self, rules: str, records: list[str]) -> tuple[dict[str, list[int]], list[dict[str, str]]]:
        """The instances at fault for each label, and what is unchecked."""
        schema = self.folder / "s.exp"
        schema.write_text(f"SCHEMA s; {DECLARATIONS} {rules} END_SCHEMA;")
        data = "".join(f"#{number}={record};\n" for number, record in enumerate(records, 1))
        result = harness.run("step-validate", "--json", "--schema", schema, status=None,
                             stdin=(HEADER + data + "ENDSEC;END-ISO-10303-21;").encode())
        report = json.loads(result.stdout)
        faults: dict[str, list[int]] = {}
        for problem in report["problems"]:
            faults.setdefault(problem["rule"], []).append(problem["id"])
        return faults, report["unchecked"]

    def test_indexed_joins_agree_with_plain_ones(self) -> None:
        clauses = [f"{kind}{i} : SIZEOF(QUERY(x <* node | ODD(SIZEOF(QUERY(y <* node | {join.replace('@', y)}))))) = 0;"
                   for i, join in enumerate(JOINS) for kind, y in (("indexed", "y"), ("plain", "NVL(y, y)"))]
        rule = f"RULE joins FOR (node); WHERE {' '.join(clauses)} END_RULE;"
        seen = set()
        for seed in range(10):
            faults, unchecked = self.validate(rule, random_nodes(random.Random(seed), 40))
            self.assertEqual(unchecked, [])
            seen |= set(faults)
            for i, join in enumerate(JOINS):
                self.assertEqual(faults.get(f"indexed{i}"), faults.get(f"plain{i}"), f"{join}, seed {seed}")
        self.assertEqual(len(seen), len(clauses))

    def test_a_join_is_not_quadratic(self) -> None:
        """All pairs would take twenty times the budget."""
        count = 20_000
        records = [f"NODE('n{i}',$,(#{i % (count - 1) + 1}))" for i in range(1, count + 1)]
        rule = """RULE joins FOR (node); WHERE
                    used : SIZEOF(QUERY(x <* node | SIZEOF(QUERY(y <* node | x IN y.others)) = 0)) = 0;
                    near : SIZEOF(QUERY(x <* node | SIZEOF(QUERY(y <* node | reaches(x, y, 0))) = 0)) = 0;
                  END_RULE;"""
        self.assertEqual(self.validate(rule, records), ({"used": [count]}, []))

    def test_a_join_through_one_shared_instance_is_not_quadratic(self) -> None:
        records = ["MARKED('same',$,(),#1)"] + ["NODE('same',$,(#1))"] * 5000
        rule = """FUNCTION is_user(x, y : node) : BOOLEAN;
                    REPEAT i := 1 TO SIZEOF(x.users); IF x.users[i] :=: y THEN RETURN (TRUE); END_IF; END_REPEAT;
                    RETURN (FALSE);
                  END_FUNCTION;
                  RULE joins FOR (marked, node); WHERE
                    SIZEOF(QUERY(x <* marked |
                      SIZEOF(QUERY(y <* node | is_user(x, y) AND (x.name <> y.name))) > 0)) = 0;
                  END_RULE;"""
        self.assertEqual(self.validate(rule, records), ({}, []))

    def test_remembered_walks_agree_with_the_graph(self) -> None:
        rule = "RULE walks FOR (node); WHERE even : SIZEOF(QUERY(x <* node | ODD(SIZEOF(below(x, []))))) = 0; END_RULE;"
        for seed in range(20):
            chance = random.Random(seed)
            edges = {i: {chance.randint(1, 25) for _ in range(chance.randint(0, 2))} for i in range(1, 26)}
            odd = []
            for start in edges:
                reached = [start]
                for node in reached:
                    reached += edges[node] - set(reached)
                odd += [start] * ((len(reached) - 1) % 2)
            records = [f"NODE('',$,({','.join(f'#{to}' for to in targets)}))" for targets in edges.values()]
            self.assertEqual(self.validate(rule, records), ({"even": odd} if odd else {}, []), f"seed {seed}")

    def test_a_walk_is_not_exponential(self) -> None:
        """There are more than 10 ** 20 paths down this ladder."""
        records = [f"NODE('',$,(#{i + 1},#{i + 2}))" for i in range(1, 99)] + ["NODE('',$,())"] * 2
        rule = "RULE walks FOR (node); WHERE few : SIZEOF(QUERY(x <* node | SIZEOF(below(x, [])) = 99)) = 0; END_RULE;"
        self.assertEqual(self.validate(rule, records), ({"few": [1]}, []))

    def test_a_long_chain_is_unchecked_and_overflows_no_stack(self) -> None:
        count = 100_000
        records = [f"CHAIN(#{i + 1})" for i in range(1, count)] + ["CHAIN($)"]
        entity = """ENTITY chain; next : OPTIONAL chain; DERIVE depth : INTEGER := NVL(next.depth, 0) + 1;
                    WHERE deep : depth > 0; differs : SELF <> next; END_ENTITY;"""
        faults, unchecked = self.validate(entity, records)
        self.assertEqual(faults, {})
        self.assertEqual({entry["rule"] for entry in unchecked}, {"deep", "differs"})


harness.main()
