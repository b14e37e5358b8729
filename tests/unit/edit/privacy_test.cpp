#include <doctest/doctest.h>

#include "base/text.hpp"
#include "edit/privacy/folders.hpp"
#include "edit/privacy/mail.hpp"
#include "edit/privacy/name_finder.hpp"

namespace step::edit {
namespace {

TEST_CASE("a path loses its folders, and not one character more") {
  const std::pair<std::string, std::string> cases[] = {
      {R"(C:\docs\spec.pdf)", "spec.pdf"},
      {R"(See C:\docs\spec.pdf; tighten to 12 N/mm and do not reuse)",
       "See spec.pdf; tighten to 12 N/mm and do not reuse"},
      {R"(See C:\docs\spec.pdf and use 1/4 inch)", "See spec.pdf and use 1/4 inch"},
      {R"(C:\Program Files (x86)\Acme CAD\my part.prt)", "my part.prt"},
      {R"(C:\Users\jane doe\old designs\arm.prt)", "arm.prt"},
      {R"(from "D:\old jobs\big arm.prt" by hand)", R"(from "big arm.prt" by hand)"},
      {R"(C:\a\one.prt, D:\b\two.prt)", "one.prt, two.prt"},
      {R"(source:C:\a\one.prt)", "source:one.prt"},
      {"C:/jobs/2024/arm.stp", "arm.stp"},
      {R"(C:\jobs\arm.prt.3)", "arm.prt.3"},
      {R"(C:\jobs\arm)", "arm"},
      {R"(\\server\share$\team\arm.prt)", "arm.prt"},
      {R"(\\10.0.0.7\cad\arm.prt)", "arm.prt"},
      {R"(\\?\C:\long\arm.prt)", "arm.prt"},
      {"//server/share/arm.prt", "arm.prt"},
      {"smb://server/share/arm.prt", "arm.prt"},
      {"file:///C:/Users/jdoe/arm.prt", "arm.prt"},
      {"/home/jdoe/arm.stp", "arm.stp"},
      {"/projects/secret/arm.stp (rev 2)", "arm.stp (rev 2)"},
      {"/EXPORT/JOBS/ARM.STP", "ARM.STP"},
      {"~/cad/arm.stp", "arm.stp"},
      {"/home/jdoe", ""},
      {R"(saved in C:\Users\jdoe, then sent)", "saved in , then sent"},
      {R"(D:\Проекты\Иванов\вал.m3d)", "вал.m3d"},
      {"one /tmp/a.stp\ntwo /tmp/b.stp", "one a.stp\ntwo b.stp"},
  };
  for (const auto& entry : cases) {
    INFO(entry.first);
    const WithoutFolders result = remove_folders(entry.first, TextRole::prose);
    CHECK(result.text == entry.second);
    CHECK(result.unsure == "");
  }
}

TEST_CASE("text that is no path stays") {
  for (const std::string text : {"/EXPORT/B1", "/100-B-1/B1", "/DATA/PIPE-7/V1.2", "12 N/mm", "cover L/R",
                                 "and/or", "1/4 / 3/8", "2024/01/31", "https://example.org/a/b.pdf",
                                 "ratio A:/B", "parts/arm.stp", "~5/8 inch", "/", "\\", ""}) {
    INFO(text);
    const WithoutFolders result = remove_folders(text, TextRole::prose);
    CHECK(result.text == text);
    CHECK(result.unsure == "");
  }
}

TEST_CASE("a path whose end is unsure stays, and is told") {
  for (const std::string text : {"copied to /home/jdoe/old work and cut to 1/4 inch", "/projects/secret/arm",
                                 R"(see C:\jobs\the old one or else\the new one for more)"}) {
    INFO(text);
    const WithoutFolders result = remove_folders(text, TextRole::prose);
    CHECK(result.text == text);
    CHECK(result.unsure != "");
  }
}

TEST_CASE("any root starts a path in a text that names a file") {
  CHECK(remove_folders("/projects/secret/arm", TextRole::location).text == "arm");
  CHECK(remove_folders("/projects/wrap\rped/arm.stp", TextRole::location).text == "arm.stp");
}

TEST_CASE("e-mail addresses are found, and what only looks like one is not") {
  const auto found = [](std::string_view text) {
    const auto addresses = find_mail_addresses(text);
    return join(std::vector<std::string>(addresses.begin(), addresses.end()), " ");
  };
  CHECK(found("ask <j.o'neil+cad@mail.example.org>, or b@example.de.") ==
        "j.o'neil+cad@mail.example.org b@example.de");
  CHECK(found("mailto:jörg@müller.example") == "jörg@müller.example");
  CHECK(found("请联系li@example.cn谢谢") == "li@example.cn");
  CHECK(found("4@12.5 D1@Sketch1 bolt-1@frame.SLDASM") == "");
}

TEST_CASE("names are found as whole words, in any script and case") {
  NameFinder names;
  for (const char* name : {"Müller", "Иванов", "山田", "Jane Doe", "Doe", "unknown", "7", "ID_1"})
    names.add(name);
  const auto found = [&](std::string_view text) { return join(names.find_in(text), ","); };
  CHECK(found("geprüft: MÜLLER") == "Müller");
  CHECK(found("чертил ИВАНОВ_2") == "Иванов");
  CHECK(found("設計山田です") == "山田");
  CHECK(found("jane.doe and DOE") == "Jane Doe,Doe");
  CHECK(found("does an unknown Müllerin count 7 or ID_1") == "");
}

}  // namespace
}  // namespace step::edit
