"""The canonical form is stored in git repositories, so its bytes must never change."""

import hashlib

import harness
from harness import run

START = (b"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
         b"FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n")
END = b"ENDSEC;\nEND-ISO-10303-21;\n"


def curve_sets(count):
    """Sets of which some are unique, some have the same outline, and some are wholly alike."""
    lines = []
    for number in range(count):
        first = 10 * number + 1
        x = number % 400 if number % 3 else number
        lines += [f"#{first}=CARTESIAN_POINT('',({x}.250,0.E+000,-1.5E-7));", f"#{first + 1}=DIRECTION('',(0.,{number % 5}.,1.));",
                  f"#{first + 2}=VECTOR('',#{first + 1},1.);", f"#{first + 3}=LINE('',#{first},#{first + 2});",
                  f"#{first + 4}=GEOMETRIC_SET('set {number % 7}',(#{first + 3},#{first}));"]
        if number % 100 == 1:
            lines.append(f"#{first + 5}=POLYLINE('',({','.join(f'#{10 * i + 1}' for i in range(number, number + number % 7 + 2))}));")
    return START + "\n".join(lines).encode() + END


class Canonical(harness.TestCase):
    def test_the_bytes_are_the_stored_ones_on_any_number_of_threads(self):
        text = curve_sets(6000)
        for threads in 1, 2, 5:
            output = run("step-cat", "--canonical", f"-j{threads}", stdin=text).stdout
            self.assertEqual(hashlib.sha256(output).hexdigest(), "8ce311db619b7d1ebbfe20d6fb5d05857bc1bfb7d56848181e238110c4784850")

    def test_a_real_is_spelled_the_same_with_and_without_an_exponent(self):
        reals = ["0.", "-0.0", "100.", "007.50", "-1.2500", "0.0001", "0.00009", "0.1000", "999999999999999.", "1000000000000000.",
                 "0.123456789012345", "0.30000000000000004", "0.10000000000000001", "9007199254740993.", "1234567.891234560"]
        plain, scaled = (run("step-cat", "--canonical", stdin=START + f"#1=X({','.join(real + end for real in reals)});".encode() + END).stdout
                         for end in ("", "E0"))
        self.assertEqual(plain, scaled)
        self.assertIn(b"=X(0.,0.,100.,7.5,-1.25,0.0001,9.E-05,0.1,", plain)


if __name__ == "__main__":
    harness.main()
