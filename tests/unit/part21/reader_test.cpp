#include <doctest/doctest.h>

#include "base/limits.hpp"
#include "support/reading.hpp"

using namespace step;
using namespace step::testing;

namespace {

std::string text_of(const std::string& spelled) {
  DiagnosticList diagnostics;
  return part21::parse(file_with("#1=X('" + spelled + "');\n"), diagnostics).find(1)[0].string();
}

std::string messages_for(const std::string& instances) {
  return convert(file_with(instances), Format::p21).messages;
}

}  // namespace

TEST_CASE("every escape is decoded") {
  CHECK(text_of(R"(it''s a \\)") == "it's a \\");
  CHECK(text_of(R"(\X\C5land \S\Ere)") == "Åland Åre");
  CHECK(text_of(R"(\PG\\S\a\PA\\S\a)") == "αá");
  CHECK(text_of(R"(\X2\03B103B2\X0\\X4\0001F527\X0\)") == "αβ🔧");
  CHECK(text_of(R"(a\N\b\F\c)") == "abc");
  CHECK(text_of("split \\X2\\00\nE4\\X\r\n0\\") == "split ä");
}

TEST_CASE("an apostrophe is a character only after a real \\S\\ escape") {
  CHECK(text_of(R"(\S\' 4)") == "§ 4");
  CHECK(text_of(R"(\X2\00E4\X0\\S\')") == "ä§");
  CHECK(text_of(R"(C:\\S\\)") == "C:\\S\\");
  CHECK(text_of(R"(\X2\00E4\X0\S\)") == "äS\\");
}

TEST_CASE("an escape of no character is reported") {
  CHECK(text_of(R"(\X2\D83D\X0\)") == "\uFFFD");
  CHECK(messages_for("#1=X('\\X4\\00110000\\X0\\');\n") ==
        "8:7: an escape stands for no character; read as U+FFFD\n");
}

TEST_CASE("legal spellings survive, and blanks and comments in the data do not") {
  CHECK(rewrite(file_with("#007 = X ( +2. , 1.E-005 , 09 , '\\S\\d' /* c */ , #007 ) ;\n")).output ==
        file_with("#7=X(+2.,1.E-005,09,'\\S\\d',#7);\n"));
}

TEST_CASE("repairs are written in legal form") {
  CHECK(rewrite(file_with("#1=(b(.t.,1e5,-.5)a('C:\\tmp',\"0ff\"));\n")).output ==
        file_with("#1=(A('C:\\\\tmp',\"0FF\")B(.T.,1.E5,-0.5));\n"));
}

TEST_CASE("bytes that are not UTF-8 stay as they are, unless their encoding is named") {
  const std::string text = file_with("#1=X('\x95\x5C\\X\\E9');\n");
  CHECK(convert(text, Format::p21).output == text);
  for (const char* encoding : {"cp932", "shift_jis"}) {
    CHECK(convert(text, Format::p21, {.input = {.encoding = encoding}}).output ==
          file_with("#1=X('\\X2\\886800E9\\X0\\');\n"));
  }
}

TEST_CASE("the parts of edition 3 and the comments ahead of the data survive") {
  const std::string text =
      "ISO-10303-21;\nHEADER;\n/* licence "
      "*/\nFILE_DESCRIPTION((''),'4;3');\nFILE_NAME('','',(''),(''),'','','');\n"
      "FILE_SCHEMA(('S'));\nSECTION_LANGUAGE($,'eng');\n!MINE(1);\nENDSEC;\n"
      "ANCHOR;\n<a>=#1;\n<b>=(1.5,<other.stp#c>,@PI){unit:'mm'}{Note:$};\nENDSEC;\n"
      "REFERENCE;\n#5=<parts.stp#bolt>;\n@6=<sizes.stp#width>;\nENDSEC;\n"
      "DATA('one',('S'));\n#1=X(#5,@6,#ORIGIN);\nENDSEC;\nDATA('two',('S'));\n#2=X(#1);\nENDSEC;\n"
      "END-ISO-10303-21;\nSIGNATURE;\nQUJD\nREVG\nENDSEC;\n";
  CHECK(convert(text, Format::p21) == Outcome{.output = text});
  for (const Format format : {Format::json, Format::jsonl})
    CHECK(convert(convert(text, format).output, Format::p21).output == text);
}

TEST_CASE("what has no one reading is refused at its place") {
  CHECK(messages_for("#1=X(1 2);\n") == "8:8: expected ',' or ')' after a value in #1 (X)\n");
  CHECK(messages_for("#1=X(1\t2);\n") == "8:8: expected ',' or ')' after a value in #1 (X)\n");
  CHECK(messages_for("#1=X(1,);\n") == "8:8: expected a value in #1 (X)\n");
  CHECK(messages_for("#1=X(T(1,2));\n") == "8:9: expected ')' after the one value of T in #1 (X)\n");
  CHECK(messages_for("#1=X(T());\n") == "8:8: expected a value in #1 (X)\n");
  CHECK(messages_for("#1=X(1)\n#2=X(2);\n") == "9:1: expected ';' after the last ')' in #1 (X)\n");
  CHECK(messages_for("#1=();\n") == "8:5: expected a type name in #1\n");
  CHECK(messages_for("#1=X(1.E);\n") == "8:6: 1.E is no number in #1 (X)\n");
  CHECK(messages_for("X(1);\n") == "8:1: expected an instance or ENDSEC\n");
  CHECK(messages_for("#1=X();\n#01=Y();\n") == "9:1: #1 is defined a second time, as Y\n");
}

TEST_CASE("no prefix of a file passes for whole before its data is closed") {
  const std::string text = file_with("#1=X('a',(1.,#1));\n#2=(A()B(.T.));\n");
  for (std::size_t size = 0; size < text.rfind("ENDSEC;") + 7; ++size)
    CHECK(convert(text.substr(0, size), Format::p21).failed);
}

TEST_CASE("a second file after the first is refused, not dropped") {
  CHECK(convert(file_with("") + file_with("#1=X();\n"), Format::p21).messages ==
        "10:1: a second STEP file follows the end of the first\n");
}

TEST_CASE("salvage keeps the instances that a missing apostrophe swallowed") {
  const Outcome outcome = convert(file_with("#1=X('open);\n#2=X(2);\n#3=X('c');#4=X($$);#5=X(5);\n#2=Y();\n"),
                                  Format::p21, {.salvage = true});
  CHECK(outcome.output == file_with("#2=X(2);\n#3=X('c');\n#5=X(5);\n"));
}

TEST_CASE("the limits hold at their stated values") {
  const auto nested = [](std::size_t depth) {
    return "#1=X" + std::string(depth, '(') + std::string(depth, ')') + ";\n";
  };
  CHECK(rewrite(file_with(nested(limits::nesting))).output == file_with(nested(limits::nesting)));
  CHECK(messages_for(nested(limits::nesting + 1)) == "8:262: values nest more than 256 deep in #1 (X)\n");
  CHECK(messages_for("#9223372036854775807=X(#9223372036854775807);\n") == "");
  CHECK(messages_for("#9223372036854775808=X();\n") ==
        "8:2: an instance number is above the limit of 9223372036854775807\n");
}
