"""step-cat --anonymize takes out what is private, and changes nothing but what it reports."""

import json
import random
import re

import harness
from harness import run

WORDS = ["tighten", "to", "12", "N/mm", "1/4", "inch", "L/R", "and/or", "/EXPORT/B1", "/100-B-1/B1", "Größe", "вал", "部品",
         "(spare)", "v1.2", "4@12.5", "A:B", "https://example.org/a.pdf", "it's", "50%"]
ROOTS = ["C:\\", "d:/", "\\\\server\\share\\", "//server/share/", "/home/", "/projects/", "~/", "file:///C:/"]
FOLDERS = ["jdoe", "secret", "2024", "job-7", "v1.2", "Проект", "Program Files", "My Designs"]
FILES = ["spec.pdf", "arm.SLDPRT", "a_b.stp", "вал.prt"]


def exchange(instances, schema="AUTOMOTIVE_DESIGN", author="", system=""):
    return (f"ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',('{author}'),('{system}'),'','{system} 9','');"
            f"FILE_SCHEMA(('{schema}'));ENDSEC;DATA;\n{instances}\nENDSEC;END-ISO-10303-21;").encode()


def sentence(chance):
    """A text, and what is to remain of it."""
    given, kept = [], []
    for _ in range(chance.randrange(1, 7)):
        word = remains = chance.choice(WORDS)
        if chance.random() < 0.15:
            root, remains = chance.choice(ROOTS), chance.choice(FILES) + chance.choice(["", ";", ","])
            word = root + root[-1].join(chance.choices(FOLDERS, k=chance.randrange(1, 4)) + [remains])
        given.append(word)
        kept.append(remains)
    return " ".join(given), " ".join(kept)


class Anonymize(harness.TestCase):
    def test_a_text_loses_its_folders_or_is_kept_with_a_warning(self):
        for seed in range(4):
            chance = random.Random(seed)
            texts = dict(enumerate((sentence(chance) for _ in range(500)), 1))
            quoted = {number: given.replace("\\", "\\\\").replace("'", "''") for number, (given, _) in texts.items()}
            file = exchange("\n".join(f"#{number}=NOTE('{text}',{number}.5,#1);" for number, text in quoted.items()))
            result = run("step-cat", "--anonymize", "--to", "json", stdin=file)
            warned = set(map(int, re.findall(r"#(\d+) \(NOTE\) may hold a path", result.stderr.decode())))
            changed = 0
            for instance in json.loads(result.stdout)["instances"]:
                number, (text, *others) = instance["id"], instance["args"]
                given, kept = texts.pop(number)
                self.assertEqual(others, [number + 0.5, {"ref": 1}])
                changed += text != given
                if number not in warned:
                    self.assertEqual(text, kept, given)
                # Of several paths in a text, the sure ones go.
                self.assertRegex(text, "^" + ".*".join(map(re.escape, kept.split(" "))).join([".*", "$"]), given)
            self.assertEqual(texts, {})
            self.assertIn(f"changed {changed} texts", result.stderr.decode())
            self.assertGreater(changed, 10 * len(warned))

    def test_every_remaining_name_is_shown_and_fails_strict(self):
        file = exchange("\n".join(f"#{number}=NOTE('by MÜLLER with Acme');" for number in range(1, 31)),
                        author="Anna Müller", system="Acme")
        warnings = run("step-cat", "--anonymize", stdin=file).stderr.decode()
        self.assertEqual(re.findall(r"still mentions '(.*)'", warnings), ["Müller"] * 30)
        self.assertEqual(run("step-cat", "--anonymize", "--strict", stdin=file, status=2).stdout, b"")

    def test_a_placeholder_in_any_known_language_is_no_name(self):
        for word in "Unknown", "Nicht definiert", "Non défini":
            messages = run("step-cat", "--anonymize", stdin=exchange(f"#1=NOTE('{word}');", author=word)).stderr.decode()
            self.assertIn("changed", messages)
            self.assertNotIn("still mentions", messages)

    def test_a_site_loses_its_address_and_coordinates(self):
        file = exchange("""#1=IFCSITE('g',$,'plot',$,$,$,$,$,.ELEMENT.,(49,6,1),(8,26,1),110.,'LT-4711',#2);
            #2=IFCPOSTALADDRESS($,$,$,$,('Mill Lane 4'),$,'Oldtown',$,'4711',$);
            #3=IFCMAPCONVERSION($,$,458870.1,5438773.6,113.7,1.,0.,$);
            #4=IFCPROPERTYSINGLEVALUE('Contact',$,IFCTEXT('write to jo@example.org soon'),$);""", "IFC4")
        text = run("step-cat", "--anonymize", stdin=file).stdout.decode()
        self.assertEqual(re.findall(r"49,6|8,26|110\.|4711|Mill|Oldtown|4588|5438|113\.7|example", text), [])
        self.assertIn("'plot'", text)
        self.assertIn("'write to email-1 soon'", text)


harness.main()
