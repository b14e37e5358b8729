"""step-map on damaged files: lifting always gives valid ARM, and lowering valid MIM or a refusal with its place."""

import random
import re
import unittest

import harness
from harness import run

EXAMPLES = harness.SOURCE / "examples"
VALUE = re.compile(r"(?<=[(,])(#\d+|'[^'\n]*'|\$|-?\d+\.?\d*|\.\w+\.)(?=[,)])")
ROUNDS = 3 if harness.SANITIZED else 12


def damaged(text: str, seed: int, count: int) -> bytes:
    """Replace values by other values of the file, mostly references by references."""
    chance = random.Random(seed)
    head, data = text.split("DATA;", 1)
    values = list(VALUE.finditer(data))
    references = [value[0] for value in values if value[0].startswith("#")]
    for value in sorted(chance.sample(values, count), key=lambda value: -value.start()):
        keeps_kind = value[0].startswith("#") and chance.random() < 0.8
        other = chance.choice(references if keeps_kind else ["$", "()", "#999999", chance.choice(values)[0]])
        data = data[:value.start()] + other + data[value.end():]
    return (head + "DATA;" + data).encode()


class Damage(unittest.TestCase):
    def setUp(self) -> None:
        rich = run("step-map", "--mim", harness.DATA / "ap239" / "imports.arm.stp").stdout
        files = [EXAMPLES / "bracket.stp", EXAMPLES / "plant" / "plant.stp"]
        self.sources = [rich.decode()] + [run("step-cat", path).stdout.decode() for path in files]

    def test_lifting_gives_valid_arm(self) -> None:
        for number, source in enumerate(self.sources):
            for seed in range(ROUNDS):
                with self.subTest(source=number, seed=seed):
                    arm = run("step-map", "--arm", stdin=damaged(source, seed, 40)).stdout
                    run("step-validate", stdin=arm)

    def test_lowering_gives_valid_mim_or_names_the_instance(self) -> None:
        for number, source in enumerate(self.sources):
            arm = run("step-map", "--arm", stdin=source.encode()).stdout.decode()
            for seed in range(ROUNDS):
                with self.subTest(source=number, seed=seed):
                    result = run("step-map", "--mim", stdin=damaged(arm, seed, 1), status=None)
                    if result.returncode == 0:
                        run("step-validate", stdin=result.stdout)
                    else:
                        self.assertRegex(result.stderr.decode(), r"<stdin>:\d+:1: error: #\d+ \(")
                        self.assertEqual(result.stdout, b"")


if __name__ == "__main__":
    harness.main()
