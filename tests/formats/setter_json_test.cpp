#include "engine/run/ending.hpp"
#include "formats/variants/lz_string.hpp"
#include "tests/support/variant_reading.hpp"

namespace sudkit::test {
namespace {

using JsonCases = std::vector<std::pair<std::string, std::string>>;

std::string on_4x4(const std::string& rules) {
  return rules.starts_with('!') ? rules : rules.empty() ? "2x2" : "2x2; " + rules;
}

void check_fpuzzles(const JsonCases& cases) {
  for (const auto& [keys, expected] : cases) {
    check_variants(fpuzzles_json(keys), {on_4x4(expected)});
  }
}

void check_maker(const JsonCases& cases) {
  for (const auto& [types, expected] : cases) check_variants(maker_json(types), {on_4x4(expected)});
}

std::string line_key(const std::string& key) {
  return "'" + key + "':[{'lines':[['R1C1','R1C2','R1C3']]}]";
}

std::string pretty(const std::string& json) {
  std::string text;
  std::size_t depth = 0;
  for (const char c : json) {
    if (c == ']' || c == '}') text += '\n' + std::string(2 * --depth, ' ');
    text += c;
    if (c == '[' || c == '{') ++depth;
    if (c == '[' || c == '{' || c == ',') text += '\n' + std::string(2 * depth, ' ');
  }
  return text;
}

}  // namespace

TEST_CASE("every key of f-puzzles becomes its rules") {
  const std::string two = "'cells':['R1C1','R1C2']";
  check_fpuzzles({
      {"'diagonal+':true,'diagonal-':true", "rising diagonal; falling diagonal"},
      {"'antiknight':true,'antiking':true,'disjointgroups':true",
       "anti-knight; anti-king; disjoint groups"},
      {"'antiknight':false,'arrow':[],'future':null,'title':'x','solution':[1],'fogofwar':['R1C1']",
       ""},
      {"'killercage':[{" + two + ",'value':'5'},{" + two + ",'value':''}]",
       "killer cage{5} 11 12; killer cage{0} 11 12"},
      {"'killercage':[{" + two + ",'value':5.0}]", "killer cage{5} 11 12"},
      {"'extraregion':[{" + two + "}]", "extra region 11 12"},
      {"'difference':[{" + two + "},{" + two + ",'value':2}]",
       "white dot{1} 11 12; white dot{2} 11 12"},
      {"'nonconsecutive':true,'ratio':[{" + two + "}]",
       "black dot{2} 11 12; banned difference{1} 11 12"},
      {"'negative':['ratio'],'ratio':[{" + two + ",'value':'3'}]",
       "black dot{3} 11 12; banned ratio{2} 11 12; banned ratio{3} 11 12"},
      {"'negative':['difference']", "banned difference{1}"},
      {"'negative':['xv'],'xv':[{" + two + ",'value':'v'},{'cells':['R2C1','R2C2']}]",
       "X or V{5} 11 12; banned sum{5} 11 12; banned sum{10} 11 12"},
      {"'odd':[{'cell':'R1C1'},{'cell':'R2C2'}],'even':[{'cell':'R4C4'}]",
       "odd cell 11 22; even cell 44"},
      {"'minimum':[{'cell':'R1C1'},{'cell':'R1C2'}],'maximum':[{'cell':'R4C4'}]",
       "minimum 11 12; maximum 44"},
      {"'quadruple':[{'cells':['R1C1','R1C2','R2C1','R2C2'],'values':[1,2]}]",
       "quadruple{1,2} 11 12 21 22"},
      {"'clone':[{" + two + ",'cloneCells':['R3C3','R3C4']}]", "clone{2} 11 12 33 34"},
      {"'arrow':[{'cells':['R1C1'],'lines':[['R1C1','R1C2'],['R1C1','R2C1']]}]",
       "arrow{1} 11 12; arrow{1} 11 21"},
      {"'arrow':[{" + two + ",'lines':[['R1C2','R1C3']]}]", "arrow{2} 11 12 13"},
      {"'littlekillersum':[{'cell':'R5C2','direction':'UR','value':'3'},{'cell':'R0C0'}]",
       "little killer{3} 43 34"},
      {"'sandwichsum':[{'cell':'R0C2','value':'0'},{'cell':'R1C0'}]", "sandwich{0} 12 22 32 42"},
      {"'xsum':[{'cell':'R2C5','value':'5'}]", "X-sum{5} 24 23 22 21"},
      {"'skyscraper':[{'cell':'R5C1','value':'2'}]", "skyscraper{2} 41 31 21 11"},
      {"'columnindexer':[{" + two + "}],'rowindexer':[{" + two + "}],'boxindexer':[{" + two + "}]",
       "column indexer 11 12; row indexer 11 12; box indexer 11 12"},
      {line_key("thermometer"), "thermometer 11 12 13"},
      {line_key("slowthermometer"), "slow thermometer 11 12 13"},
      {line_key("palindrome"), "palindrome 11 12 13"},
      {line_key("betweenline"), "between line 11 12 13"},
      {line_key("whispers"), "whisper{2} 11 12 13"},
      {line_key("regionsumline"), "region sum line{0,0,1} 11 12 13"},
      {line_key("modularline"), "entropic or modular line{3,0,1,2,0} 11 12 13"},
      {line_key("entropicline"), "!three equal classes"},
      {line_key("zipperline"), "zipper 11 12 13"},
      {line_key("doublearrow"), "double arrow 11 12 13"},
      {line_key("nabner"), "nabner 11 12 13"},
      {line_key("lockout"), "lockout line{2} 11 12 13"},
      {"'renban':[{'lines':[['R1C1','R1C2','R2C2','R1C1']]}]", "renban 11 12 22"},
  });
  for (const auto& [cell, expected] :
       JsonCases{{"'value':3,'given':true,'givenPencilMarks':[1]", "11=3"},
                 {"'value':3,'centerPencilMarks':[1],'c':'#fff'", ""},
                 {"'givenPencilMarks':[1,4],'region':0", "11=14"},
                 {"'region':null", "!the region at r1c2 has 3 cells"},
                 {"'value':5,'given':true", "!r1c1: found the digit 5"},
                 {"'colour':2", "!'colour'"}}) {
    check_variants(fpuzzles_json("", cell), {on_4x4(expected)});
  }
}

TEST_CASE("faulty f-puzzles JSON is an error that names its key") {
  check_fpuzzles({
      {"'sweeper':[{'cell':'R1C1'}]", "!'sweeper': sudkit does not know this key"},
      {"'negative':['dots']", "!found 'dots'"},
      {"'antiknight':[1]", "!expected true or false"},
      {"'killercage':[{'cells':['R1C1']},{'cells':['R1C5']}]",
       "!'killercage' 2: r1c5 is off the 4x4 grid"},
      {"'killercage':[{'cells':['R1C1'],'value':'<5'}]", "!found '<5'"},
      {"'killercage':'R1C1'", "!expected a list"},
      {"'thermometer':[{'cells':['R1C1','R1C2']}]", "!lacks 'lines'"},
      {"'thermometer':[['R1C1','R1C2']]", "!expected an object"},
      {"'odd':[{'cell':'A1'}]", "!found 'A1'"},
      {"'xv':[{'cells':['R1C1','R1C2'],'value':'XV'}]", "!expected X or V"},
      {"'difference':[{'cells':['R1C1']}]", "!white dot at r1c1"},
      {"'clone':[{'cells':['R1C1'],'cloneCells':[]}]", "!differ in length"},
      {"'arrow':[{'cells':['R1C1'],'lines':[['R1C2','R1C3']]}]", "!does not start in the bulb"},
      {"'xsum':[{'cell':'R0C0','value':'5'}]", "!not beside a row or a column"},
      {"'littlekillersum':[{'cell':'R0C1','direction':'up','value':'3'}]", "!direction"},
  });
  const std::string empty = fpuzzles_json("'disjointgroups':true");
  check_variants(replaced(empty, "4", "6"), {"!found 4 rows, expected 6"});
  check_variants(replaced(empty, "{}", R"({"region":null})"), {"!needs the usual boxes"});
}

TEST_CASE("a drawing that may hide a rule gets a note") {
  check_note(fpuzzles_json(line_key("line")), "'line'");
  check_note(fpuzzles_json("'cage':[{'cells':['R1C1'],'value':'DR5'}]"), "'cage'");
  check_note(fpuzzles_json(line_key("line") + ',' + line_key("renban")), "");
  check_note(fpuzzles_json("'text':[{'cells':['R0C1'],'fromConstraint':'X Sum'}]"), "");
  check_note(fpuzzles_json("'cage':[{'value':'msgcorrect: yes'}]"), "");
  check_note(fpuzzles_json("", "'value':3"), "no value is marked as given");
  check_note(maker_json("{'type':2001,'cages':[{'cells':[0]}]}"), "type 2001");
  check_note(maker_json("{'type':13,'solverIgnored':true}"), "type 13");
  check_note(maker_json("{'type':4000,'cells':[0]}"), "");
}

TEST_CASE("every type of SudokuMaker becomes its rules") {
  const std::string line = ",'lines':[[0,1,2]]}";
  check_maker({
      {"{'type':10},{'type':11},{'type':12},{'type':13},{'type':14}",
       "falling diagonal; rising diagonal; anti-king; anti-knight; disjoint groups"},
      {"{'type':16,'groups':[6,24]}", "mixed 2x2 blocks{3,12}"},
      {"{'type':100,'cells':[0]},{'type':101,'cells':[5]},{'type':100}",
       "even cell 11; odd cell 22"},
      {"{'type':102,'cells':[0,1]},{'type':103,'cells':[15]}", "maximum 11 12; minimum 44"},
      {"{'type':200,'clues':[{'edge':1,'value':2},{'edge':4,'value':1}]}",
       "white dot{2} 11 12; white dot{1} 11 21"},
      {"{'type':202,'clues':[{'edge':9,'value':5}],'negative':[5]}",
       "X or V{5} 21 22; banned sum{5} 21 22"},
      {"{'type':300,'thermometers':[[1,0]]},{'type':300,'slow':true,'thermometers':[[4,5]]}",
       "thermometer 12 11; slow thermometer 21 22"},
      {"{'type':301,'cages':[{'cells':[0,1],'value':5},{'cells':[2,3],'value':0}]}",
       "killer cage{5} 11 12; killer cage{0} 13 14"},
      {"{'type':302,'groups':[[0,6,9]]}", "clone{3} 11 23 32"},
      {"{'type':303,'clues':[{'corner':6,'digits':[1,2]}]}", "quadruple{1,2} 11 12 21 22"},
      {"{'type':304,'cages':[{'cells':[0,6],'value':'2103'}]}", "look-and-say cage{2,1,0,3} 11 23"},
      {"{'type':305,'cells':[0,6]},{'type':306,'cells':[1,7]}",
       "extra region 11 23; counting circles 12 24"},
      {"{'type':400,'lines':[[0,1],[1,5],[14,15]]}", "renban 11 12 22; renban 43 44"},
      {"{'type':401,'minDifference':2" + line + ",{'type':401" + line,
       "whisper{2} 11 12 13; whisper{5} 11 12 13"},
      {"{'type':402" + line + ",{'type':405" + line, "palindrome 11 12 13; sequence line 11 12 13"},
      {"{'type':403,'lines':[[0,1],[0,1,2]]},{'type':409" + line,
       "between line 11 12 13; double arrow 11 12 13"},
      {"{'type':404,'lines':[[1,2,6,5]]}", "region sum line{0,1,1,2} 12 13 23 22"},
      {"{'type':404,'lines':[[1,2,6,5,1]]}", "region sum line{0,1,1,0} 12 13 23 22"},
      {"{'type':404,'singleRegionTotals':true,'lines':[[1,2,6,5]]}",
       "region sum line{0,1,1,0} 12 13 23 22"},
      {"{'type':406,'groups':[10,20]" + line, "entropic or modular line{2,0,1,0,1} 11 12 13"},
      {"{'type':407" + line, "lockout line{2} 11 12 13"},
      {"{'type':408,'bulbsWithArrows':[{'bulbCells':[1,0],'arrows':[[1,2,3]]}]}",
       "arrow{2} 11 12 13 14"},
      {"{'type':500,'clues':[{'outerCell':3,'diagonal':1,'value':3},{'outerCell':17,'diagonal':-1,'"
       "value':2}]}",
       "little killer{3} 12 21; little killer{2} 14"},
      {"{'type':501,'clues':[{'outerCell':1,'value':0},{'outerCell':2}]}",
       "sandwich{0} 11 21 31 41"},
      {"{'type':502,'clues':[{'outerCell':6,'value':5}]}", "X-sum{5} 11 12 13 14"},
      {"{'type':503,'clues':[{'outerCell':11,'value':2}]}", "skyscraper{2} 14 13 12 11"},
      {"{'type':504,'clues':[{'outerCell':31,'value':2}]}", "numbered room{2} 41 31 21 11"},
      {"{'type':600,'cells':[0]},{'type':601,'cells':[1]}", "row indexer 11; column indexer 12"},
      {"{'type':1000,'disabled':true},{'type':2003},{'type':4001}", ""},
  });
  check_variants(maker_json("", "'size':4,'cells':[{'value':1},null,{'value':3,'given':true}]"),
                 {"2x2; 13=3"});
  const std::string first =
      replaced(maker_json("{'type':502,'clues':[{'outerCell':6,'value':0}]}"), "1.5.0", "1.0.0");
  check_variants(replaced(first, "puzzle", "sudoku"), {"2x2"});
  check_variants(replaced(maker_json(""), R"("type":1,)", R"("type":0,)"),
                 {"2x2; regions ----------------"});
  CHECK(description_of(replaced(maker_json("{'type':14}"), "0,0,1,1,0,0,1,1", "0,0,0,1,0,1,1,1"))
            .starts_with("2x2; regions 0001011122332233; extra region 11 14 31 33;"));
}

TEST_CASE("SudokuMaker's dots lift its bans") {
  const std::string white = "{'type':200,'clues':[{'edge':1,'value':1}]";
  const std::string black = "{'type':201,'clues':[{'edge':2,'value':2}]";
  const std::string dots = "white dot{1} 11 12; black dot{2} 12 13; ";
  check_maker({
      {white + "}," + black + "},{'type':15}", dots + "banned difference{1} 11 12 12 13"},
      {white + "}," + black + ",'overrideNegativeDifferences':false},{'type':15}",
       dots + "banned difference{1} 11 12"},
      {white + "}," + black + "},{'type':200,'negative':[3]}", dots + "banned difference{3}"},
      {white + "}," + black + ",'negative':[2]}", dots + "banned ratio{2} 11 12 12 13"},
      {white + ",'overrideNegativeRatios':false}," + black + ",'negative':[2]}",
       dots + "banned ratio{2} 12 13"},
      {white + "}," + black + "},{'type':202,'negative':[5]}", dots + "banned sum{5}"},
  });
}

TEST_CASE("what SudokuMaker can say and we cannot is an error that names it") {
  check_maker({
      {"{'type':1000,'definition':{'name':'Ropes'}}", "!'Ropes' is custom code"},
      {"{'type':777}", "!type 777: sudkit does not know"},
      {"{'cells':[1]}", "!lacks its 'type'"},
      {"{'type':1,'regions':[0]}", "!has regions already"},
      {"{'type':2003,'areas':[[0]]}", "!'areas'"},
      {"{'type':100,'cells':[16]}", "!cell 16 is off the 4x4 grid"},
      {"{'type':200,'clues':[{'edge':8}]}", "!edge 8"},
      {"{'type':303,'clues':[{'corner':25,'digits':[1]}]}", "!corner 25"},
      {"{'type':304,'cages':[{'cells':[0],'value':'123'}]}", "!'123'"},
      {"{'type':406,'groups':[6,12]}", "!exactly one of its groups"},
      {"{'type':500,'clues':[{'outerCell':0,'diagonal':1,'value':3}]}", "!no such diagonal"},
      {"{'type':501,'clues':[{'outerCell':0,'value':3}]}", "!not beside"},
      {"{'type':502,'clues':[{'outerCell':3,'diagonal':1,'value':3}]}",
       "!cannot have the diagonal"},
  });
  const std::string custom = "'type':'custom','width':4,'height':4";
  check_variants(maker_json("{'type':2003}", custom + ",'maxDigit':4"), {"2x2"});
  check_variants(maker_json("", custom + ",'maxDigit':4"), {"!rows and columns"});
  check_variants(maker_json("{'type':2003}", custom), {"!digit set 1 to 9"});
  check_variants(maker_json("", "'size':4,'minDigit':0"), {"!digit set 0 to 4"});
  check_variants(maker_json("", "'size':4,'width':5"), {"!4x5 grid"});
  check_variants(maker_json("", "'size':6"), {"!regions for 16 cells, expected 36"});
  check_variants(replaced(maker_json(""), "1.5.0", "1.10.0"), {"!'1.10.0'"});
  check_variants(replaced(maker_json(""), "0,0,1,1,0", "0,0,0,1,0"), {"!has 5 cells"});
}

TEST_CASE("setters' JSON is read in any layout") {
  const std::string first = fpuzzles_json("'antiking':true", "'value':3,'given':true");
  const std::string second =
      maker_json("{'type':13}", "'size':4,'cells':[{},{'value':2,'given':true}]");
  const Lines both{"2x2; 11=3; anti-king", "2x2; 12=2; anti-knight"};
  const std::string array = '[' + first + ',' + second + ']';
  for (const std::string& text :
       {first + '\n' + second, pretty(first) + '\n' + pretty(second), array, pretty(array),
        replaced(pretty(array), " ", ""), "{\"puzzles\":" + array + '}',
        "{\"id\":1,\"puzzle\":" + first + "}\n{\"puzzle\":\"" + lz_compress(second) + "\"}"}) {
    check_variants(text, both);
  }
  // A long array is released as it comes, but never a part of one puzzle.
  const Lines many =
      descriptions_of('[' + joined(Lines(200, first + ',' + second), ",") + first + ']');
  CHECK(many.size() == 401);
  CHECK(std::ranges::count(many, both[1]) == 200);
  const std::string text =
      "'text':[" + joined(Lines(2000, "{'cells':['R1C1','R1C2']}"), ",") + "{}]";
  check_variants(fpuzzles_json(text + ",'antiking':true"), {"2x2; anti-king"});
  check_variants('[' + replaced(first, "true}", "true]") + ',' + first + ']',
                 {"!expected '}'", both[0]});
}

TEST_CASE("lz-string gives back what it took, and agrees with its definition") {
  // "a" as a new unit, then the end: 00 10000110 010, and zeros to fill the last letter.
  CHECK(lz_compress("a") == "IZA=");
  CHECK(lz_expand("IZA=") == "a");
  Random random(5);
  const Lines pieces{"a", "b", "ab", "{\"", "é", "数", "🍎", std::string(1, '\0')};
  for (int round = 0; round < 300; ++round) {
    std::string text;
    for (int count = 0; count < round; ++count) text += pieces[random.below(1 + round % 8)];
    CHECK(lz_expand(lz_compress(text)) == text);
  }
  CHECK_THROWS_AS(lz_expand(""), Refusal);
}

TEST_CASE("links are read as they are shared") {
  const std::string json =
      fpuzzles_json("'title':'Zürich 🍎','antiking':true,'ruleset':" + in_quotes(solved + sample));
  const std::string data = lz_compress(json);
  REQUIRE(data.find('+') != std::string::npos);
  const std::string escaped = replaced(replaced(data, "+", "%2B"), "/", "%2f");
  for (const std::string& link :
       Lines{data, "fpuzzles" + data, "https://f-puzzles.com/?load=" + data,
             "https:/sudokupad.ap/fpuzzles" + data,
             "www.f-puzzles.com/?load=" + replaced(data, "+", " "),
             "https://sudokupad.app/fpuzzles" + escaped + "?setting-nogrid=1",
             "https://beta.sudokupad.app/fpuz" + data + "#top",
             "https://sudokupad.app/?puzzleid=fpuzzles" + data + "&x=1",
             "https://app.crackingthecryptic.com/sudoku/fpuzzles" + data,
             "Try this one: https://sudokupad.app/fpuzzles" + data + " # hard"}) {
    check_variants(link, {"2x2; anti-king"});
  }
  const std::string maker =
      replaced(replaced(lz_compress(maker_json("{'type':12}")), "/", "-"), "=", "");
  check_variants("https://sudokumaker.app/?puzzle=" + maker, {"2x2; anti-king"});

  for (const char* link : {"https://f-puzzles.com/?id=y4abcdef", "https://tinyurl.com/2abcdefg",
                           "sudokupad.app/sclab3jqm1", "https://sudokumaker.app/p/abc"}) {
    check_variants(link, {"!is a short link"});
  }
  check_reads("From https://sudokupad.app/abcdefg\n" + sample);
  check_variants("https://sudokupad.app/scl" + data, {"!holds a drawing"});
  check_variants(data.substr(0, data.size() / 2), {"!cut short"});
  check_variants(std::string(data).insert(30, "!"), {"!character 31 of its data is '!'"});
  check_variants(lz_compress(json.substr(0, 70)), {"!no whole JSON object"});
  check_variants(lz_compress(R"({"name":1})"), {"!holds no puzzle"});
  check_variants(lz_compress(fpuzzles_json("'sweeper':true")), {"!1:1: 'sweeper'"});
  check_variants(lz_compress("{\"a" + std::string(max_link_expansion, 'a')),
                 {"!expands past the limit"});
}

}  // namespace sudkit::test
