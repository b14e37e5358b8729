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


class Threads(harness.TestCase):
    """The files are long enough to be checked in several portions."""

    def report(self, rules: str, records: list[str], *options: object) -> dict:
        schema = self.folder / "s.exp"
        schema.write_text(f"SCHEMA s; {DECLARATIONS} {rules} END_SCHEMA;")
        data = "".join(f"#{number}={record};\n" for number, record in enumerate(records, 1))
        text = (HEADER + data + "ENDSEC;END-ISO-10303-21;").encode()
        outputs = {harness.run("step-validate", "--json", "-j", threads, "--schema", schema, *options, status=None,
                               stdin=text).stdout for threads in (1, 2, 7)}
        self.assertEqual(len(outputs), 1)
        return json.loads(outputs.pop())

    def test_findings_keep_the_order_of_the_file_and_of_the_checks(self) -> None:
        rules = """ENTITY peg; size : INTEGER; UNIQUE lone : size; WHERE small : size < 1000000; END_ENTITY;
                   RULE pegs FOR (peg); WHERE few : SIZEOF(QUERY(p <* peg | p.size >= 1000000)) = 0; END_RULE;"""
        kinds = {"PEG(1000000.)": ["type", "small", "lone", "few"], "PEG(1,2)": ["count"], "PIG(1)": ["entity"]}
        chance = random.Random(1)
        records = [chance.choice(list(kinds)) if chance.random() < 0.01 else f"PEG({i})" for i in range(13_000)]
        expected = [(i, rule) for i, record in enumerate(records, 1) for rule in kinds.get(record, [])]
        expected.remove((records.index("PEG(1000000.)") + 1, "lone"))
        report = self.report(rules, records)
        self.assertEqual([(problem["id"], problem["rule"]) for problem in report["problems"]], expected)
        self.assertEqual([(entry["rule"], entry["instances"]) for entry in report["unchecked"]],
                         [("where", records.count("PEG(1,2)"))])

    def test_a_rule_is_given_up_after_three_instances_of_the_whole_file(self) -> None:
        rules = """FUNCTION ends(size : INTEGER) : BOOLEAN; REPEAT WHILE size = 0; ; END_REPEAT; RETURN (TRUE); END_FUNCTION;
                   ENTITY peg; size : INTEGER; WHERE slow : ends(size); END_ENTITY;"""
        report = self.report(rules, [f"PEG({i % 3000})" for i in range(1, 13_001)], "--budget", 1000)
        self.assertEqual([entry["instances"] for entry in report["unchecked"]], [3, 4000])

    def test_a_chain_that_one_pass_can_follow_stays_within_budget(self) -> None:
        rules = """ENTITY chain; before : OPTIONAL chain; DERIVE depth : INTEGER := NVL(before.depth, 0) + 1;
                   WHERE short : depth < 13000; END_ENTITY;"""
        report = self.report(rules, ["CHAIN($)"] + [f"CHAIN(#{i})" for i in range(1, 13_000)])
        self.assertEqual(([problem["id"] for problem in report["problems"]], report["unchecked"]), ([13_000], []))

    def test_a_tight_budget_gives_one_report(self) -> None:
        rules = """RULE walks FOR (node); WHERE even : SIZEOF(QUERY(x <* node | ODD(SIZEOF(x.users)))) = 0; END_RULE;
                   ENTITY root SUBTYPE OF (node); WHERE few : SIZEOF(below(SELF, [])) < 9; END_ENTITY;"""
        for seed, budget in enumerate((100, 1000, 100_000)):
            chance = random.Random(seed)
            records = [f"ROOT('',$,(#{chance.randint(1, 9000)}))" if chance.random() < 0.8 else "NODE('',$,())"
                       for _ in range(9000)]
            report = self.report(rules, records, "--budget", budget)
            self.assertTrue(report["problems"] if budget > 1000 else report["unchecked"])


class Assemblies(harness.TestCase):
    def usages_in_cycles(self, views: int, usages: list[tuple[int, int]]) -> list[int]:
        records = [f"PRODUCT_DEFINITION('{i}',$,$,$)" for i in range(views)]
        records += [f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{i}','',$,#{whole + 1},#{part + 1},$)"
                    for i, (whole, part) in enumerate(usages)]
        data = "".join(f"#{number}={record};\n" for number, record in enumerate(records, 1))
        result = harness.run("step-validate", "--json", "--schema", "cad_core", "--only", "product_definition_usage.wr1",
                             status=None, stdin=(HEADER + data + "ENDSEC;END-ISO-10303-21;").encode())
        report = json.loads(result.stdout)
        self.assertEqual([entry["reason"] for entry in report["unchecked"]], ["left out by --only"])
        return [problem["id"] - views - 1 for problem in report["problems"]]

    def test_cycles_agree_with_the_graph(self) -> None:
        for seed in range(12):
            chance = random.Random(seed)
            usages = [(chance.randrange(60), chance.randrange(60)) for _ in range(40 + 10 * seed)]
            in_cycles = []
            for i, (whole, part) in enumerate(usages):
                below = [part]
                for view in below:
                    below += {inner for outer, inner in usages if outer == view} - set(below)
                in_cycles += [i] * (whole in below)
            self.assertEqual(self.usages_in_cycles(60, usages), in_cycles, f"seed {seed}")

    def test_an_assembly_deeper_than_calls_may_nest_is_checked(self) -> None:
        chain = [(i, i + 1) for i in range(5000)]
        self.assertEqual(self.usages_in_cycles(5001, chain), [])
        self.assertEqual(self.usages_in_cycles(5001, [*chain, (5000, 4998)]), [4998, 4999, 5000])


harness.main()
